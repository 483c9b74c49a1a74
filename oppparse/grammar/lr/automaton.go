package lr

import (
	"encoding/binary"
	"slices"

	"opcalc/oppparse/grammar"
)

// An Edge is a transition to another state.
type Edge struct {
	Symbol grammar.Symbol
	To     int
}

// A state is an item set. Only its kernel is stored, since the rest follows from that.
type state struct {
	kernel   []item
	edges    []Edge
	target   []int32 // the edges by symbol; 0 stands for none, since no edge enters state 0
	complete []item  // in the order of their rules
}

// items returns the closure of a state, and the work that took.
func (t *Table) items(s *state) ([]item, int) {
	items, work := t.cores.closure(s.kernel)
	if t.method == LR1 {
		// An LR(1) item is a core and a terminal; without the terminal there is none.
		items = slices.DeleteFunc(items, func(it item) bool { return it.lookahead.Empty() })
	}
	return items, work
}

// buildStates makes the canonical collection. Going breadth first, with symbols in the
// order that the items have them, numbers the states as Aho, Sethi and Ullman do.
func (t *Table) buildStates(m *meter) error {
	start := item{}
	if t.method == LR1 {
		start.lookahead = t.cores.newSet()
		start.lookahead.Add(t.g.End())
	}
	t.states = []*state{{kernel: []item{start}}}
	known := kernelIndex{numbers: map[string]int{}}
	kernels := make([][]item, len(t.g.Symbols()))
	for i := 0; i < len(t.states); i++ {
		s := t.states[i]
		items, work := t.items(s)
		s.target = make([]int32, len(t.g.Symbols()))
		for _, x := range t.advance(items, kernels) {
			to := known.number(kernels[x], len(t.states))
			if to == len(t.states) {
				t.states = append(t.states, &state{kernel: slices.Clone(kernels[x])})
				work += kernelCost * len(kernels[x]) * (1 + len(start.lookahead))
			}
			s.edges = append(s.edges, Edge{x, to})
			s.target[x] = int32(to)
			kernels[x] = kernels[x][:0]
		}
		t.keepComplete(s, items)
		if len(t.states) > maxStates {
			return tooLarge(maxStates, "states")
		}
		if err := m.spend(work + 2*len(items) + cellCost*len(s.target)); err != nil {
			return err
		}
	}
	return nil
}

// A kernelIndex finds a state by its kernel, in whatever order the items come.
type kernelIndex struct {
	numbers map[string]int
	sorted  []item // room that each call reuses
	key     []byte // likewise
}

// number returns the state that has a kernel. A new kernel is given the number unused.
func (k *kernelIndex) number(kernel []item, unused int) int {
	k.sorted = append(k.sorted[:0], kernel...)
	slices.SortFunc(k.sorted, byCore)
	k.key = k.key[:0]
	for _, it := range k.sorted {
		k.key = binary.AppendUvarint(k.key, uint64(it.core))
		for _, word := range it.lookahead {
			k.key = binary.AppendUvarint(k.key, word)
		}
	}
	if number, ok := k.numbers[string(k.key)]; ok {
		return number
	}
	k.numbers[string(k.key)] = unused
	return unused
}

// advance sorts items by the symbol after the dot into kernels, whose room it reuses, and
// returns the symbols that it met.
func (t *Table) advance(items []item, kernels [][]item) (symbols []grammar.Symbol) {
	for _, it := range items {
		if next := t.cores.all[it.core].next; next != none {
			if len(kernels[next]) == 0 {
				symbols = append(symbols, next)
			}
			kernels[next] = append(kernels[next], item{it.core + 1, it.lookahead})
		}
	}
	return symbols
}

func byCore(a, b item) int { return a.core - b.core }

// keepComplete stores in a state those of its items that have the dot at the end.
func (t *Table) keepComplete(s *state, items []item) {
	s.complete = nil
	for _, it := range items {
		if t.cores.all[it.core].next == none {
			s.complete = append(s.complete, it)
		}
	}
	slices.SortFunc(s.complete, byCore)
}

// States returns the number of states. There is none for shifting $.
func (t *Table) States() int { return len(t.states) }

// An Item is a rule with a dot before the symbol at index Dot.
type Item struct {
	Rule      *grammar.Rule
	Dot       int
	Lookahead []grammar.Symbol // for LALR and LR1
}

// Items returns the item set of a state, of which the first few are its kernel.
func (t *Table) Items(state int) (items []Item, kernel int) {
	closure, _ := t.items(t.states[state])
	for _, it := range closure {
		c := t.cores.all[it.core]
		items = append(items, Item{c.rule, c.dot, it.lookahead.Members()})
	}
	return items, len(t.states[state].kernel)
}

// Edges returns the transitions from a state.
func (t *Table) Edges(state int) []Edge { return t.states[state].edges }

// Goto returns the state that a symbol leads to, if there is one.
func (t *Table) Goto(state int, s grammar.Symbol) (to int, ok bool) {
	to = int(t.states[state].target[s])
	return to, to != 0
}

// Inadequate reports whether a state needs lookahead: it has a complete item, and also
// another or a terminal to shift. The item S' -> S • counts, though it is in no
// conflict with a shift, since every table accepts only at $.
func (t *Table) Inadequate(state int) bool {
	s := t.states[state]
	shifts := slices.ContainsFunc(s.edges, func(e Edge) bool { return t.g.IsTerminal(e.Symbol) })
	return len(s.complete) > 1 || len(s.complete) == 1 && shifts
}
