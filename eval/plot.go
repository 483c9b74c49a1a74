package eval

import (
	"context"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/link"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A Plot is the curves of some expressions.
//
// Deprecated: It serves the command :plot, which a program can run through package repl.
type Plot struct {
	number.Plot
	// The variable and the expressions are as they were written, with the unit of their axis.
	Variable    string
	Expressions []string
	Warnings    []lexer.Warning
}

// Plot follows the arguments of the call at the root of t, whatever its name, over the
// range with which the last of them ends. No variable changes.
//
// Deprecated: See the type [Plot].
func (e *Env) Plot(ctx context.Context, t *oppparse.Tree, canvas number.Canvas) (Plot, *lexer.Error) {
	root := t.Root()
	if root < 1 || t.Nodes[root].Op != oppparse.Call || t.Nodes[root-1].Op != oppparse.For {
		return Plot{}, fault.Syntax("a plot needs a range", "")
	}
	drawn, err := e.ready().Plot(ctx, t, canvas)
	if err != nil {
		return Plot{}, fault.Near(err, t.Token(root-1).Span)
	}
	p := Plot{Plot: drawn.Plot.Plot, Variable: caption(drawn.Variable, drawn.AcrossUnit), Warnings: e.machine.Warnings.All()}
	for i, expression := range drawn.Expressions {
		p.Expressions = append(p.Expressions, caption(expression, drawn.UpUnits[i]))
	}
	return p, nil
}

// caption returns the words by which a plot names something that it draws in a unit.
func caption(text string, unit units.Unit) string {
	if len(unit) == 0 {
		return text
	}
	return text + " [" + unit.String() + "]"
}

// WithProgress returns a context under which each pass through a range calls report, often,
// with the share of it that is done. The call comes from the goroutine that evaluates.
func WithProgress(ctx context.Context, report func(share float64)) context.Context {
	return link.WithProgress(ctx, report)
}
