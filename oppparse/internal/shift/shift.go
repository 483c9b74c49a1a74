// Package shift is the operator-precedence shift/reduce loop, free of any one
// language. The calculator and loaded grammars both run it.
package shift

// An Operand is the caller's number for a nonterminal on the stack.
type Operand int32

// None stands where the stack has no nonterminal.
const None Operand = -1

// An Item is a terminal on the stack. An operator grammar never has two
// nonterminals side by side, so each terminal carries the one to its left.
type Item struct {
	Left     Operand
	Pos      int32 // index in the input; -1 for the opening $
	Terminal Terminal
}

// An Action is what the loop does in one step.
type Action uint8

// Every action but the first two ends a run.
const (
	Shift Action = iota
	Reduce
	Accept
	BlankCell // the table has no relation, or the input is empty
	BadHandle // the handle matches no production
	TooDeep   // the stack holds MaxDepth items
)

// A Step is the state of the loop just before an action. Stack is valid only
// until the loop goes on.
type Step struct {
	Action   Action
	Relation Relation
	Stack    []Item
	Top      Operand // the nonterminal above the last item
	Handle   int     // where the handle starts in Stack, for Reduce and BadHandle
	Pos      int     // index of the lookahead in the input
}

// A Reducer checks handles against the productions of a language.
type Reducer interface {
	// Reduce returns the nonterminal that replaces the handle, or None if no
	// production matches. The handle is the items, each after its Left, and
	// then last.
	Reduce(handle []Item, last Operand) Operand
}

// A Machine runs the loop. It keeps its stack between runs, so a run that is
// no deeper than an earlier one allocates nothing.
type Machine struct {
	MaxDepth int // 0 for no limit
	stack    []Item
	last     Step
}

// Reserve makes room for a stack of that depth. Memory costs nothing until it is used, whereas
// growing a deep stack copies it many times.
func (m *Machine) Reserve(depth int) { m.stack = make([]Item, 0, depth) }

// Position returns the index of the lookahead at which the last run ended.
func (m *Machine) Position() int { return m.last.Pos }

// Run parses input, whose last terminal and no other is End, and returns the
// final step, which is valid until the next run. If watch is not nil it sees every
// step, the final one included; it sees a Reduce after r has accepted the handle.
func (m *Machine) Run(t Table, input []Terminal, r Reducer, watch func(Step)) *Step {
	stack := append(m.stack[:0], Item{Left: None, Pos: -1, Terminal: End})
	top, pos := None, 0
	for {
		next := input[pos]
		handle := len(stack) - 1
		relation := t.At(stack[handle].Terminal, next)
		action := BlankCell
		switch {
		case handle == 0 && next == End:
			if top != None {
				action = Accept
			}
		case relation == Takes && handle > 0:
			// The handle reaches down for as long as its terminals are joined by ≐.
			for handle > 1 && t.At(stack[handle-1].Terminal, stack[handle].Terminal) == Same {
				handle--
			}
			action = BadHandle
			reduced := r.Reduce(stack[handle:], top)
			if reduced != None {
				if watch != nil {
					watch(Step{Reduce, relation, stack, top, handle, pos})
				}
				stack, top = stack[:handle], reduced
				continue
			}
		case len(stack) == m.MaxDepth:
			action = TooDeep
		case (relation == Yields || relation == Same) && next != End:
			if watch != nil {
				watch(Step{Shift, relation, stack, top, 0, pos})
			}
			stack = append(stack, Item{top, int32(pos), next})
			top = None
			pos++
			continue
		}
		// No case went on, so this step is the last. Setting its fields one by one
		// spares a copy of the whole, which would show on a short line.
		m.stack = stack
		last := &m.last
		last.Action, last.Relation = action, relation
		last.Stack, last.Top = stack, top
		last.Handle, last.Pos = handle, pos
		if watch != nil {
			watch(*last)
		}
		return last
	}
}
