package opprec

import (
	"context"
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/record"
	"opcalc/oppparse/internal/shift"
)

// A move is what is kept of one of the loop's steps.
type move struct {
	action  shift.Action
	top     grammar.Symbol // the topmost terminal
	operand shift.Operand  // above it
	next    int
	handle  int // its length
}

// Trace runs the shift/reduce loop on tokens, which end with $. A rule such as E -> T
// has no terminal and so takes no step, but it is in the tree.
func (t *Table) Trace(ctx context.Context, tokens []grammar.Token) (*grammar.Trace, error) {
	c, err := newChecker(ctx, t.g)
	if err != nil {
		return nil, err
	}
	moves := t.parse(c, tokens)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	// The steps are named only now: where several rules fit a handle, the rest of the
	// sentence decides between them.
	last := moves[len(moves)-1]
	var derivation []*grammar.Rule
	if last.action == shift.Accept && c.phrases[last.operand].derivers.Has(t.g.Start()) {
		if derivation, err = c.derive(last.operand); err != nil {
			return nil, err
		}
	}
	run, stack, phrases := record.Start(ctx, t.g, tokens), record.Push(nil, t.g.Name(t.g.End())), c.phrases
	for _, m := range moves[:len(moves)-1] {
		next := tokens[m.next].Symbol
		step := t.step(m, stack, next)
		if m.action == shift.Shift {
			step.Action, stack = grammar.Shift, record.Push(stack, t.g.Name(next))
		} else {
			step.Action, step.Rule, phrases = grammar.Reduce, phrases[0].rule, phrases[1:]
			stack = record.Push(record.Pop(stack, m.handle), t.g.Name(step.Rule.Left))
		}
		if err := run.Add(step); err != nil {
			return nil, err
		}
	}
	step := t.step(last, stack, tokens[last.next].Symbol)
	if derivation == nil {
		return t.reject(run, step, last, tokens[last.next].Symbol), nil
	}
	step.Why = "all is reduced"
	return run.Accept(step, derivation, record.Leftmost), nil
}

// parse runs the loop on a table in which unsettled conflicts are blank.
func (t *Table) parse(c *checker, tokens []grammar.Token) (moves []move) {
	table := shift.NewTable(len(t.cells))
	relation := [yields | same | takes + 1]shift.Relation{yields: shift.Yields, same: shift.Same, takes: shift.Takes}
	for _, top := range t.g.Terminals() {
		for _, next := range t.g.Terminals() {
			table.Set(terminal(t.g, top), terminal(t.g, next), relation[t.cells[top][next]])
		}
	}
	input := make([]shift.Terminal, len(tokens))
	for i, token := range tokens {
		input[i] = terminal(t.g, token.Symbol)
	}
	new(shift.Machine).Run(table, input, c, func(s shift.Step) {
		m := move{action: s.Action, top: t.g.End(), operand: s.Top, next: s.Pos}
		if pos := s.Stack[len(s.Stack)-1].Pos; pos >= 0 {
			m.top = tokens[pos].Symbol
		}
		if s.Action == shift.Reduce || s.Action == shift.BadHandle {
			m.handle = handleLength(s)
		}
		moves = append(moves, m)
	})
	return moves
}

func handleLength(s shift.Step) int {
	length := len(s.Stack) - s.Handle
	for _, item := range s.Stack[s.Handle:] {
		if item.Left != shift.None {
			length++
		}
	}
	if s.Top != shift.None {
		length++
	}
	return length
}

func (t *Table) step(m move, stack *grammar.Stack, next grammar.Symbol) grammar.Step {
	c := t.cells[m.top][next]
	step := grammar.Step{Stack: stack, Next: m.next, Relation: c.String(), Handle: m.handle}
	a, b := t.g.Name(m.top), t.g.Name(next)
	switch c {
	case yields:
		step.Why = a + " yields to " + b
	case same:
		step.Why = a + " and " + b + " share a handle"
	case takes:
		step.Why = a + " takes precedence"
	case 0:
		step.Why = "blank cell: " + a + " then " + b
	default:
		step.Why = "conflict: " + a + " then " + b
	}
	return step
}

func (t *Table) reject(run *record.Run, step grammar.Step, m move, next grammar.Symbol) *grammar.Trace {
	g := t.g
	switch {
	case m.action == shift.Accept:
		step.Why = step.Stack.Label + " is not " + g.Name(g.Start())
		return run.Fail(step, 0, "the input reduces to "+step.Stack.Label+", but not to the start symbol "+g.Name(g.Start()), "")
	case m.action == shift.BadHandle:
		step.Why = "no rule fits the handle"
		return run.Fail(step, m.next, "no rule fits the handle "+handleText(step), "")
	case t.cells[m.top][next].several():
		return run.Fail(step, m.next, "the grammar is not operator-precedence: "+g.Name(m.top)+" has several relations to "+g.Name(next),
			"%left and %right lines can settle a conflict between operators")
	case m.top == g.End() && next == g.End():
		return run.Fail(step, m.next, "the input is empty", "no operator grammar derives the empty string")
	case next == g.End():
		return run.Fail(step, m.next, "the input ends too soon: "+g.Name(m.top)+" has no relation to $", "")
	}
	return run.Fail(step, m.next, g.Name(m.top)+" has no relation to "+g.Name(next), "")
}

func handleText(step grammar.Step) string {
	const listed = 12
	var labels []string
	for s := step.Stack; len(labels) < min(step.Handle, listed); s = s.Below {
		labels = append(labels, s.Label)
	}
	if step.Handle > listed {
		labels = append(labels, "...")
	}
	slices.Reverse(labels)
	return strings.Join(labels, " ")
}
