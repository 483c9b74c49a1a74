package topdown

import (
	"context"
	"fmt"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/record"
)

// Trace runs the predictive parser on tokens, which end with $.
func (t *Table) Trace(ctx context.Context, tokens []grammar.Token) (*grammar.Trace, error) {
	if err := record.CheckInput(t.g, tokens); err != nil {
		return nil, err
	}
	g := t.g
	e := expander{g: g, run: record.Start(ctx, g, tokens)}
	stack, at := initial(g), 0
	for {
		step := grammar.Step{Stack: stack.shown, Next: at}
		top, next := stack.top, tokens[at].Symbol
		rules := t.At(top, next)
		var err error
		switch {
		case top == next && top == g.End():
			return e.accept(step), nil
		case top == next:
			err = e.match(step)
			stack = stack.below
			at++
		case len(rules) == 1:
			step.Rule = rules[0]
			_, step.Why = t.Why(step.Rule, next)
			stack, err = e.expand(stack, step)
		default:
			return t.reject(e.run, step, top, next), nil
		}
		if err != nil {
			return nil, err
		}
	}
}

// reject ends a run at a terminal that does not match, or at a cell without exactly one rule.
func (t *Table) reject(run *record.Run, step grammar.Step, top, next grammar.Symbol) *grammar.Trace {
	if t.g.IsTerminal(top) {
		step.Why = mismatch(t.g, top, next)
		return run.Unexpected(step, step.Next, func(s grammar.Symbol) bool { return s == top })
	}
	cell := fmt.Sprintf("[%s, %s]", t.g.Name(top), t.g.Name(next))
	rules := t.At(top, next)
	if len(rules) == 0 {
		step.Why = cell + " is blank"
		return run.Unexpected(step, step.Next, func(s grammar.Symbol) bool { return len(t.At(top, s)) > 0 })
	}
	step.Why = fmt.Sprintf("%s has %d rules", cell, len(rules))
	return run.Fail(step, step.Next, "the grammar is not LL(1): the cell "+step.Why,
		"removing left recursion or left factoring may help")
}
