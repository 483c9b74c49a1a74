package lr

import (
	"context"
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/shortest"
)

// maxTrials bounds the table entries that a search tries.
const maxTrials = 50000

// A search runs the parser on every input at once, shortest first, taking each side of
// every conflict. Unlike a path in the automaton, what it finds takes account of
// lookaheads and of precedence.
type search struct {
	*Table
	wanted map[cell]*Conflict
	stacks map[stack]*stack // so that equal stacks are one pointer
	trials int
}

type cell struct {
	state int
	next  grammar.Symbol
}

type stack struct {
	state int
	below *stack
}

// A prefix is an input, and a stack that the parser can have just after shifting it.
type prefix struct {
	stack  *stack
	last   grammar.Symbol
	before *prefix
}

// FindInputs gives the first hundred unsettled conflicts their Input.
func (t *Table) FindInputs(ctx context.Context) error {
	s := search{Table: t, wanted: map[cell]*Conflict{}, stacks: map[stack]*stack{}}
	for i := range t.Conflicts {
		c := &t.Conflicts[i]
		if c.Settled == "" && len(s.wanted) < shortest.Examples {
			s.wanted[cell{c.State, c.Next}] = c
		}
	}
	start := &prefix{stack: s.push(nil, 0)}
	seen := map[*stack]bool{}
	for queue := []*prefix{start}; len(queue) > 0 && len(s.wanted) > 0; queue = queue[1:] {
		for _, next := range t.g.Terminals() {
			for _, shifted := range s.read(queue[0], next) {
				if !seen[shifted] {
					seen[shifted] = true
					queue = append(queue, &prefix{shifted, next, queue[0]})
				}
			}
		}
		if s.trials > maxTrials {
			s.followEdges()
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

func (s *search) push(below *stack, state int) *stack {
	key := stack{state, below}
	if s.stacks[key] == nil {
		s.stacks[key] = &stack{state, below}
	}
	return s.stacks[key]
}

// read returns the stacks that come of reducing and then shifting next, and notes the
// wanted cells that it passes.
func (s *search) read(p *prefix, next grammar.Symbol) (shifted []*stack) {
	seen := map[*stack]bool{p.stack: true}
	for queue := []*stack{p.stack}; len(queue) > 0 && s.trials <= maxTrials; queue = queue[1:] {
		top := queue[0]
		if c := s.wanted[cell{top.state, next}]; c != nil {
			c.Input = p.input(next)
			delete(s.wanted, cell{top.state, next})
		}
		s.trials += 1 + len(s.states[top.state].complete)
		for _, e := range s.At(top.state, next) {
			switch e.Action {
			case grammar.Shift:
				shifted = append(shifted, s.push(top, e.State))
			case grammar.Reduce:
				below := top
				for range e.Rule.Right {
					below = below.below
				}
				to, _ := s.Goto(below.state, e.Rule.Left)
				reduced := s.push(below, to)
				if !seen[reduced] {
					seen[reduced] = true
					queue = append(queue, reduced)
				}
			}
		}
	}
	return shifted
}

// input returns the terminals of the prefix, and then next.
func (p *prefix) input(next grammar.Symbol) []grammar.Symbol {
	input := []grammar.Symbol{next}
	for ; p.before != nil; p = p.before {
		input = append(input, p.last)
	}
	slices.Reverse(input)
	return input
}

// followEdges serves the cells that the search had no time for with a shortest input
// that leads through the automaton to their state.
func (s *search) followEdges() {
	edges := func(from int, visit func(int, []grammar.Symbol)) {
		for _, edge := range s.states[from].edges {
			visit(edge.To, s.g.Symbols()[edge.Symbol:edge.Symbol+1])
		}
	}
	paths := shortest.NewYields(s.g).From(0, len(s.states), edges)
	for _, c := range s.wanted {
		c.Input = paths.Input(c.State, c.Next)
	}
	clear(s.wanted)
}
