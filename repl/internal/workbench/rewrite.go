package workbench

import (
	"context"
	"fmt"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/opprec"
)

// A rewrite gives a grammar of the same language, and a remark if it has one.
type rewrite struct {
	word  string
	apply func(context.Context, *grammar.Grammar) (*grammar.Grammar, string, error)
}

func (r rewrite) name() string { return r.word }

func rewrites() []rewrite {
	return []rewrite{
		{"left-recursion", removeLeftRecursion},
		{"left-factor", leftFactor},
		{"operator", toOperatorForm},
	}
}

func removeLeftRecursion(ctx context.Context, g *grammar.Grammar) (*grammar.Grammar, string, error) {
	result, cleaned, err := g.WithoutLeftRecursion(ctx)
	remark := ""
	if result == g {
		remark = "Unchanged: there is no left recursion."
	} else if cleaned {
		remark = "The usual method fails on this grammar, " +
			"so any empty rules, cycles and unproductive symbols were removed first."
	}
	return result, remark, err
}

func leftFactor(ctx context.Context, g *grammar.Grammar) (*grammar.Grammar, string, error) {
	result, err := g.LeftFactored(ctx)
	if result == g {
		return g, "Unchanged: no two alternatives start with the same symbol.", nil
	}
	return result, "", err
}

func toOperatorForm(ctx context.Context, g *grammar.Grammar) (*grammar.Grammar, string, error) {
	result, err := g.InOperatorForm(ctx)
	switch {
	case err != nil:
		return nil, "", err
	case opprec.Offender(result) != nil:
		return result, "No operator grammar derives the empty string, so one empty rule has to stay.", nil
	case result == g:
		return g, "Unchanged: this is an operator grammar.", nil
	}
	return result, "", nil
}

// rewrite replaces the loaded grammar with a rewritten one. If the rewrite fails or is
// stopped, the grammar stays as it was.
func (c *call) rewrite() (report, error) {
	r, err := choose(c, "rewrite", rewrites())
	if err != nil {
		return nil, err
	}
	withSteps := c.option(stepsOption)
	if err := c.done(); err != nil {
		return nil, err
	}
	ctx, stop := context.WithCancelCause(c.ctx)
	defer stop(nil)
	var history rewriting
	if withSteps {
		ctx = grammar.WithWatcher(ctx, func(change grammar.Change) { history.add(change, stop) })
	}
	rewritten, remark, err := r.apply(ctx, c.g)
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	if err != nil {
		return nil, err
	}
	c.g = rewritten
	history.result = listing{remark: remark}
	if withSteps {
		return history, nil
	}
	return history.result, nil
}

// A rewriting is the report of the steps of a rewrite, and then of its result.
type rewriting struct {
	changes []grammar.Change
	rules   int // in all the changes
	result  listing
}

// add keeps a change, or stops a rewrite whose steps have grown too long.
func (w *rewriting) add(change grammar.Change, stop context.CancelCauseFunc) {
	const maxRules = 100000
	w.changes = append(w.changes, change)
	for _, d := range change.Definitions {
		w.rules += len(d.Alternatives)
	}
	if w.rules > maxRules {
		stop(&grammar.Error{Limit: true, Message: fmt.Sprintf("the steps pass the limit of %d rules", maxRules)})
	}
}

// definition spells a nonterminal with all its alternatives.
func (n notation) definition(d grammar.Definition) (lead, alternatives string) {
	var rights []string
	for _, right := range d.Alternatives {
		rights = append(rights, n.joinForm(strings.Join(right, " ")))
	}
	return d.Left + " " + n.arrow() + " ", strings.Join(rights, " | ")
}

func (w rewriting) text(s sheet) {
	for i, change := range w.changes {
		if s.ctx.Err() != nil {
			return
		}
		number := fmt.Sprintf("%d. ", i+1)
		s.Hang(number, change.Why)
		for _, d := range change.Definitions {
			lead, alternatives := s.definition(d)
			s.Hang(strings.Repeat(" ", len(number))+lead, alternatives)
		}
		s.Line("")
	}
	w.result.text(s)
}

func (w rewriting) json(r record) {
	objects(r, "steps", w.changes, func(change grammar.Change) {
		r.Key("why").String(change.Why)
		var lines []string
		for _, d := range change.Definitions {
			lead, alternatives := r.definition(d)
			lines = append(lines, lead+alternatives)
		}
		r.Key("rules").Strings(lines)
	})
	w.result.json(r)
}
