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
	isJoined bool // by ≐ to the item beneath, so that no handle starts here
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

// Position returns the index of the lookahead at which the last run ended.
func (m *Machine) Position() int { return m.last.Pos }

// Run parses input, whose last terminal and no other is End, and returns the
// final step, which is valid until the next run. If watch is not nil it sees every
// step, the final one included; it sees a Reduce after r has accepted the handle.
func (m *Machine) Run(t *Table, input []Terminal, r Reducer, watch func(Step)) *Step {
	stack := m.emptyStack(len(input))
	depth, top := 1, None
	for pos := 0; ; pos++ {
		next := input[pos]
		relation := t.At(stack[depth-1].Terminal, next)
		for relation == Takes && depth > 1 {
			handle := depth - 1
			for stack[handle].isJoined {
				handle--
			}
			reduced := r.Reduce(stack[handle:depth], top)
			if reduced == None {
				return m.end(BadHandle, relation, depth, top, handle, pos, watch)
			}
			if watch != nil {
				watch(Step{Reduce, Takes, stack[:depth], top, handle, pos})
			}
			depth, top = handle, reduced
			relation = t.At(stack[depth-1].Terminal, next)
		}
		switch {
		case next == End && depth == 1 && top != None:
			return m.end(Accept, relation, depth, top, 0, pos, watch)
		case depth == m.MaxDepth:
			return m.end(TooDeep, relation, depth, top, 0, pos, watch)
		case next == End || relation != Yields && relation != Same:
			return m.end(BlankCell, relation, depth, top, 0, pos, watch)
		}
		stack[depth] = Item{top, int32(pos), next, relation == Same && depth > 1}
		if watch != nil {
			watch(Step{Shift, relation, stack[:depth], top, 0, pos})
		}
		depth, top = depth+1, None
	}
}

// emptyStack returns room for the stack of an input of that length, with the opening $ at its
// bottom. Memory costs nothing until it is used, whereas growing a deep stack copies it many times.
func (m *Machine) emptyStack(length int) []Item {
	const least = 128 // less would share cache lines with the Machine of another goroutine
	if m.MaxDepth != 0 {
		length = min(length, m.MaxDepth)
	}
	if len(m.stack) < length {
		m.stack = make([]Item, max(length+length/8, least))
		m.stack[0] = Item{Left: None, Pos: -1, Terminal: End}
	}
	return m.stack
}

// end returns the final step. Setting its fields one by one spares a copy of the whole, which
// would show on a short line.
func (m *Machine) end(a Action, r Relation, depth int, top Operand, handle, pos int, watch func(Step)) *Step {
	last := &m.last
	last.Action, last.Relation = a, r
	last.Stack, last.Top = m.stack[:depth], top
	last.Handle, last.Pos = handle, pos
	if watch != nil {
		watch(*last)
	}
	return last
}
