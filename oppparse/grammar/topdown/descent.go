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
	if chain := g.LeftRecursion(); chain != nil {
		return nil, &grammar.Error{Message: "recursive descent would never end: " + g.Name(chain[0].Left) + " is left recursive"}
	}
	e := expander{g: g, run: record.Start(ctx, g, tokens)}
	var (
		untried  []position
		farthest int                         // the last token at which a match failed
		expected = map[grammar.Symbol]bool{} // there
		err      error
	)
	for p := (position{stack: initial(g)}); err == nil; {
		step := grammar.Step{Stack: p.stack.shown, Next: p.at}
		top, next := p.stack.top, tokens[p.at].Symbol
		switch {
		case top == next && top == g.End():
			return e.accept(step), nil
		case top == next:
			p.stack, p.at, err = p.stack.below, p.at+1, e.match(step)
		case !g.IsTerminal(top):
			rules := g.Alternatives(top)
			step.Rule, step.Why = rules[p.alternative], fmt.Sprintf("alternative %d of %d", p.alternative+1, len(rules))
			if p.alternative+1 < len(rules) {
				untried = append(untried, position{p.stack, p.at, p.alternative + 1, len(e.derivation)})
			}
			p.alternative = 0
			p.stack, err = e.expand(p.stack, step)
		default:
			if p.at > farthest {
				farthest = p.at
				clear(expected)
			}
			if p.at == farthest {
				expected[top] = true
			}
			step.Action, step.Why = grammar.Backtrack, mismatch(g, top, next)
			if len(untried) == 0 {
				step.Why = "no alternative is left"
				return e.run.Unexpected(step, farthest, func(s grammar.Symbol) bool { return expected[s] }), nil
			}
			p, untried = untried[len(untried)-1], untried[:len(untried)-1]
			e.derivation, err = e.derivation[:p.derived], e.run.Add(step)
		}
	}
	return nil, err
}
