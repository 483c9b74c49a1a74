package topdown

import (
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/record"
)

// A prediction is the stack of symbols that the rest of the input must match. It never
// changes, so to backtrack is to take up an old one.
type prediction struct {
	top   grammar.Symbol
	below *prediction
	shown *grammar.Stack // the same symbols, as a trace has them
}

// initial returns the stack that every run starts with: the start symbol above $.
func initial(g *grammar.Grammar) *prediction {
	bottom := &prediction{top: g.End(), shown: record.Push(nil, g.Name(g.End()))}
	return bottom.push(g, g.Start())
}

func (p *prediction) push(g *grammar.Grammar, s grammar.Symbol) *prediction {
	return &prediction{s, p, record.Push(p.shown, g.Name(s))}
}

// maxPredicted bounds the memory of a run whose few steps each push a long rule.
const maxPredicted = 1000000

// An expander replaces nonterminals with right sides, and keeps the derivation.
type expander struct {
	g          *grammar.Grammar
	run        *record.Run
	derivation []*grammar.Rule
	pushed     int
}

// expand records step, which has a rule for the top of p, and returns what it leaves.
func (e *expander) expand(p *prediction, step grammar.Step) (*prediction, error) {
	e.pushed += len(step.Rule.Right)
	if e.pushed > maxPredicted {
		return nil, record.Limit(maxPredicted, "symbols pushed")
	}
	step.Action = grammar.Expand
	e.derivation = append(e.derivation, step.Rule)
	p = p.below
	for _, s := range slices.Backward(step.Rule.Right) {
		p = p.push(e.g, s)
	}
	return p, e.run.Add(step)
}

// match records step, at which the top of the stack is the lookahead.
func (e *expander) match(step grammar.Step) error {
	step.Action = grammar.Match
	step.Why = step.Stack.Label + " is next"
	return e.run.Add(step)
}

func (e *expander) accept(step grammar.Step) *grammar.Trace {
	step.Why = "all is matched"
	return e.run.Accept(step, e.derivation, record.Leftmost)
}

func mismatch(g *grammar.Grammar, top, next grammar.Symbol) string {
	return g.Name(top) + " does not match " + g.Name(next)
}
