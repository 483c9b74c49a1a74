package topdown

import (
	"context"
	"fmt"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/record"
)

// A position is all that recursive descent must restore when it backtracks.
type position struct {
	stack       *prediction
	at          int // in the input
	alternative int // the next to try for the top of the stack
	derived     int // rules in the derivation
}

// Descend runs recursive descent on tokens, which end with $. It tries alternatives in
// the order written, and can return into a nonterminal that has already matched, so it
// finds a parse if there is one. It refuses a left-recursive grammar.
func Descend(ctx context.Context, g *grammar.Grammar, tokens []grammar.Token) (*grammar.Trace, error) {
	if err := record.CheckInput(g, tokens); err != nil {
		return nil, err
	}
	if chain := g.LeftRecursion(); chain != nil {
		message := "recursive descent would never end: " + g.Name(chain[0].Left) + " is left recursive"
		return nil, &grammar.Error{Message: message}
	}
	d := descent{
		expander: expander{g: g, run: record.Start(ctx, g, tokens)},
		position: position{stack: initial(g)},
		expected: map[grammar.Symbol]bool{},
	}
	for {
		step := grammar.Step{Stack: d.stack.shown, Next: d.at}
		top, next := d.stack.top, tokens[d.at].Symbol
		var err error
		switch {
		case top == next && top == g.End():
			return d.accept(step), nil
		case top == next:
			err = d.match(step)
			d.stack = d.stack.below
			d.at++
		case !g.IsTerminal(top):
			err = d.tryAlternative(step)
		default:
			d.noteExpected(top)
			if len(d.untried) == 0 {
				return d.reject(step), nil
			}
			step.Why = mismatch(g, top, next)
			err = d.backtrack(step)
		}
		if err != nil {
			return nil, err
		}
	}
}

// A descent is a run of recursive descent.
type descent struct {
	expander
	position
	untried []position // where to go on after a failure; the latest choice is last

	// The failure that is reported is the one that got farthest into the input.
	farthest int
	expected map[grammar.Symbol]bool // the terminals that would have matched there
}

// tryAlternative expands the top of the stack by its next rule, and remembers the one after.
func (d *descent) tryAlternative(step grammar.Step) error {
	rules := d.g.Alternatives(d.stack.top)
	step.Rule = rules[d.alternative]
	step.Why = fmt.Sprintf("alternative %d of %d", d.alternative+1, len(rules))
	if d.alternative+1 < len(rules) {
		d.untried = append(d.untried, position{d.stack, d.at, d.alternative + 1, len(d.derivation)})
	}
	d.alternative = 0
	var err error
	d.stack, err = d.expand(d.stack, step)
	return err
}

func (d *descent) noteExpected(terminal grammar.Symbol) {
	if d.at > d.farthest {
		d.farthest = d.at
		clear(d.expected)
	}
	if d.at == d.farthest {
		d.expected[terminal] = true
	}
}

// backtrack records step, and returns to the latest choice that has an alternative left.
func (d *descent) backtrack(step grammar.Step) error {
	last := len(d.untried) - 1
	d.position = d.untried[last]
	d.untried = d.untried[:last]
	d.derivation = d.derivation[:d.derived]
	step.Action = grammar.Backtrack
	return d.run.Add(step)
}

func (d *descent) reject(step grammar.Step) *grammar.Trace {
	step.Why = "no alternative is left"
	return d.run.Unexpected(step, d.farthest, func(s grammar.Symbol) bool { return d.expected[s] })
}
