package writer

import (
	"context"
	"strings"
	"time"

	"opcalc/eval"
	"opcalc/repl/internal/answer"
)

// shortFormula returns the exact form of a rounded result, such as "2*sqrt(2)", if it is
// worth showing beside the digits. It must be short, quick to find, and news to the user.
func shortFormula(ctx context.Context, env *eval.Env, a *answer.Answer) string {
	const longest, patience = 24, 500 * time.Millisecond
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	formula := env.Formula(ctx, a.Result)
	if len(formula) > longest {
		return ""
	}
	bare := strings.NewReplacer(" ", "", "*", "").Replace
	typed := a.Text()
	typed = typed[strings.LastIndexByte(typed, '=')+1:]
	if strings.EqualFold(bare(typed), bare(formula)) {
		return ""
	}
	return formula
}
