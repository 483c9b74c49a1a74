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
	operand shift.Operand  // the phrase above that terminal
	next    int            // the index of the lookahead
	handle  int            // the length of the handle
}

// Trace runs the shift/reduce loop on tokens, which end with $. A rule such as E -> T
// has no terminal and so takes no step, but it is in the tree.
func (t *Table) Trace(ctx context.Context, tokens []grammar.Token) (*grammar.Trace, error) {
	if err := record.CheckInput(t.g, tokens); err != nil {
		return nil, err
	}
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
		derivation, err = c.derive(last.operand)
		if err != nil {
			return nil, err
		}
	}
	run := record.Start(ctx, t.g, tokens)
	stack := record.Push(nil, t.g.Name(t.g.End()))
	phrases := c.phrases // in the order of their reductions
	for _, m := range moves[:len(moves)-1] {
		next := tokens[m.next].Symbol
		step := t.step(m, stack, next)
		if m.action == shift.Shift {
			step.Action = grammar.Shift
			stack = record.Push(stack, t.g.Name(next))
		} else {
			step.Action = grammar.Reduce
			step.Rule = phrases[0].rule
			phrases = phrases[1:]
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
	for _, top := range t.g.Terminals() {
		for _, next := range t.g.Terminals() {
			table.Set(terminal(t.g, top), terminal(t.g, next), t.cells[top][next].relation())
		}
	}
	input := make([]shift.Terminal, len(tokens))
	for i, token := range tokens {
		input[i] = terminal(t.g, token.Symbol)
	}
	new(shift.Machine).Run(&table, input, c, func(s shift.Step) {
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

// relation returns the cell as the loop has it, which is blank for a conflict.
func (c cell) relation() shift.Relation {
	switch c {
	case yields:
		return shift.Yields
	case same:
		return shift.Same
	case takes:
		return shift.Takes
	}
	return shift.Blank
}

// handleLength counts the terminals and the nonterminals of a step's handle.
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

// step describes a move, all but its action.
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

// reject ends a run with its last move, which did not leave the start symbol.
func (t *Table) reject(run *record.Run, step grammar.Step, m move, next grammar.Symbol) *grammar.Trace {
	g := t.g
	at := m.next
	var message, hint string
	switch {
	case m.action == shift.Accept:
		reached, start := step.Stack.Label, g.Name(g.Start())
		at = 0
		step.Why = reached + " is not " + start
		message = "the input reduces to " + reached + ", but not to the start symbol " + start
	case m.action == shift.BadHandle:
		step.Why = "no rule fits the handle"
		message = step.Why + " " + handleText(step)
	case t.cells[m.top][next].several():
		message = "the grammar is not operator-precedence: " +
			g.Name(m.top) + " has several relations to " + g.Name(next)
		hint = "%left and %right lines can settle a conflict between operators"
	case m.top == g.End() && next == g.End():
		message = "the input is empty"
		hint = "no operator grammar derives the empty string"
	case next == g.End():
		message = "the input ends too soon: " + g.Name(m.top) + " has no relation to $"
	default:
		message = g.Name(m.top) + " has no relation to " + g.Name(next)
	}
	return run.Fail(step, at, message, hint)
}

// handleText spells the handle of a step, or the end of a long one.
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
