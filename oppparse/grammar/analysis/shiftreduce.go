package analysis

import (
	"slices"

	"opcalc/oppparse/grammar"
)

// A move is a reduction by Rule, or a shift if Rule is nil.
type move struct{ Rule *grammar.Rule }

// Others holds the moves that a step could have made and did not. Each is the rule of a
// reduction, or nil for a shift.
type Others struct {
	DeadEnds []*grammar.Rule // No run that makes one of these accepts.
	Open     []*grammar.Rule // These lead to other trees.
}

// ShiftReduce returns the run of a shift/reduce parser that has no states and always guesses
// right, with the other moves of each step. It builds the forest's first tree. If there is
// none, it goes as far as any run that could still have accepted something, and fails.
//
// The trace has no Fault, and its steps have no Why.
func (f *Forest) ShiftReduce() (*grammar.Trace, []Others, error) {
	if f.chart == nil {
		return nil, nil, &grammar.Error{Message: "the forest is not that of a parse"}
	}
	g := f.chart.rules.g
	trace := &grammar.Trace{}
	var tree Tree
	last := grammar.Fail
	if f.Trees != nil {
		tree, last = f.Trees[0], grammar.Accept
		trace.Tree = tree
	} else {
		var err error
		tree, err = f.chart.farthestStack()
		if err != nil {
			return nil, nil, err
		}
	}
	p := guesser{
		Forest: f,
		rules:  newRuleSet(g, g.Rules()).distinct().all,
		shown:  &grammar.Stack{Label: g.Name(g.End()), Depth: 1},
	}
	var others []Others
	for node := 0; node < len(tree) && f.chart.meter.err == nil; node++ {
		step := grammar.Step{Stack: p.shown, Next: p.next, Action: grammar.Shift}
		if !g.IsTerminal(tree[node].Symbol) {
			step.Action = grammar.Reduce
			step.Rule = p.numbered(tree.rule(node))
			step.Handle = len(step.Rule.Right)
		}
		trace.Steps = append(trace.Steps, step)
		others = append(others, p.others(step))
		p.make(move{step.Rule})
	}
	step := grammar.Step{Stack: p.shown, Next: p.next, Action: last}
	trace.Steps = append(trace.Steps, step)
	others = append(others, p.others(step))
	return trace, others, f.chart.meter.err
}

// A guesser is the state of that parser.
type guesser struct {
	*Forest
	rules []*grammar.Rule // It can reduce by useless rules too.
	stack []grammar.Symbol
	shown *grammar.Stack // the same stack, as a trace has it
	next  int
}

// numbered returns the grammar's own rule for one that was read off a tree.
func (p *guesser) numbered(rule *grammar.Rule) *grammar.Rule {
	alternatives := p.chart.rules.alternatives[rule.Left]
	same := func(other *grammar.Rule) bool { return slices.Equal(other.Right, rule.Right) }
	return alternatives[slices.IndexFunc(alternatives, same)]
}

// effect returns how many symbols a move pops, what it pushes, and how much input it reads.
func (p *guesser) effect(m move) (pops int, pushes grammar.Symbol, reads int) {
	if m.Rule == nil {
		return 0, p.input[p.next], 1
	}
	return len(m.Rule.Right), m.Rule.Left, 0
}

func (p *guesser) make(m move) {
	pops, pushes, reads := p.effect(m)
	p.stack = append(p.stack[:len(p.stack)-pops], pushes)
	p.next += reads
	for range pops {
		p.shown = p.shown.Below
	}
	p.shown = &grammar.Stack{Label: p.chart.rules.g.Name(pushes), Depth: p.shown.Depth + 1, Below: p.shown}
}

// others sorts the moves that are possible beside the one that a step makes.
func (p *guesser) others(step grammar.Step) Others {
	var moves []move
	if p.next < len(p.input) && step.Action != grammar.Shift {
		moves = append(moves, move{})
	}
	for _, rule := range p.rules {
		below := len(p.stack) - len(rule.Right)
		if rule != step.Rule && below >= 0 && slices.Equal(p.stack[below:], rule.Right) {
			moves = append(moves, move{rule})
		}
	}
	p.chart.meter.spend(len(moves))
	var others Others
	for _, m := range moves {
		if p.canAcceptAfter(m) {
			others.Open = append(others.Open, m.Rule)
		} else {
			others.DeadEnds = append(others.DeadEnds, m.Rule)
		}
	}
	return others
}

// canAcceptAfter is asked of moves that the run does not make. Each accepting run builds
// another tree, so the answer can be yes only if there are several trees.
func (p *guesser) canAcceptAfter(m move) bool {
	if len(p.Trees) < 2 {
		return false
	}
	pops, pushes, reads := p.effect(m)
	kept := p.stack[:len(p.stack)-pops]
	form := slices.Concat(kept, []grammar.Symbol{pushes}, p.input[p.next+reads:])
	return runChart(p.chart.rules, p.chart.meter, form, afterStack(len(kept)+1)).accepts(len(form))
}
