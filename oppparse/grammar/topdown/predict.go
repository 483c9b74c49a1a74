package topdown

import (
	"context"
	"fmt"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/record"
)

// Trace runs the predictive parser on tokens, which end with $.
func (t *Table) Trace(ctx context.Context, tokens []grammar.Token) (*grammar.Trace, error) {
	g := t.g
	e := expander{g: g, run: record.Start(ctx, g, tokens)}
	var err error
	for p, at := initial(g), 0; err == nil; {
		step := grammar.Step{Stack: p.shown, Next: at}
		top, next := p.top, tokens[at].Symbol
		switch {
		case top == next && top == g.End():
			return e.accept(step), nil
		case top == next:
			p, at, err = p.below, at+1, e.match(step)
			continue
		case g.IsTerminal(top):
			step.Why = mismatch(g, top, next)
			return e.run.Unexpected(step, at, func(s grammar.Symbol) bool { return s == top }), nil
		}
		rules := t.At(top, next)
		if len(rules) == 1 {
			step.Rule = rules[0]
			_, step.Why = t.Why(rules[0], next)
			p, err = e.expand(p, step)
			continue
		}
		cell := fmt.Sprintf("[%s, %s]", g.Name(top), g.Name(next))
		if len(rules) == 0 {
			step.Why = cell + " is blank"
			return e.run.Unexpected(step, at, func(s grammar.Symbol) bool { return len(t.At(top, s)) > 0 }), nil
		}
		step.Why = fmt.Sprintf("%s has %d rules", cell, len(rules))
		return e.run.Fail(step, at, "the grammar is not LL(1): the cell "+step.Why,
			"removing left recursion or left factoring may help"), nil
	}
	return nil, err
}
