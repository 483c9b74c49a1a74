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

type state struct {
	kernel   []item
	edges    []Edge
	target   []int32 // by symbol; 0, which no edge enters, for none
	complete []item  // in the order of their rules
}

// items returns the closure of a state, and the work that took.
func (t *Table) items(s *state) ([]item, int) {
	items, work := t.cores.closure(s.kernel)
	if t.method == LR1 {
		// An LR(1) item is a core and a terminal; without the terminal there is none.
		items = slices.DeleteFunc(items, func(it item) bool { return it.look.Empty() })
	}
	return items, work
}

// buildStates makes the canonical collection. Going breadth first, with symbols in the
// order that the items have them, numbers the states as Aho, Sethi and Ullman do.
func (t *Table) buildStates(m *meter) error {
	start := item{}
	if t.method == LR1 {
		start.look = t.cores.newSet()
		start.look.Add(t.g.End())
	}
	t.states = []*state{{kernel: []item{start}}}
	numbers, kernels := map[string]int{}, make([][]item, len(t.g.Symbols()))
	var (
		sorted []item
		key    []byte
	)
	for i := 0; i < len(t.states); i++ {
		s := t.states[i]
		items, work := t.items(s)
		s.target = make([]int32, len(t.g.Symbols()))
		for _, x := range t.advance(items, kernels) {
			sorted = append(sorted[:0], kernels[x]...)
			slices.SortFunc(sorted, byCore)
			key = appendKey(key[:0], sorted)
			to := numbers[string(key)]
			if to == 0 {
				to, t.states = len(t.states), append(t.states, &state{kernel: slices.Clone(kernels[x])})
				numbers[string(key)] = to
				work += kernelCost * len(sorted) * (1 + len(start.look))
			}
			s.edges, s.target[x], kernels[x] = append(s.edges, Edge{x, to}), int32(to), kernels[x][:0]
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

// advance sorts items by the symbol after the dot into kernels, whose room it reuses, and
// returns the symbols that it met.
func (t *Table) advance(items []item, kernels [][]item) (symbols []grammar.Symbol) {
	for _, it := range items {
		if next := t.cores.all[it.core].next; next != none {
			if len(kernels[next]) == 0 {
				symbols = append(symbols, next)
			}
			kernels[next] = append(kernels[next], item{it.core + 1, it.look})
		}
	}
	return symbols
}

func byCore(a, b item) int { return a.core - b.core }

func appendKey(key []byte, kernel []item) []byte {
	for _, it := range kernel {
		key = binary.AppendUvarint(key, uint64(it.core))
		for _, word := range it.look {
			key = binary.AppendUvarint(key, word)
		}
	}
	return key
}

func (t *Table) keepComplete(s *state, items []item) {
	s.complete = nil
	for _, it := range items {
		if t.cores.all[it.core].next == none {
			s.complete = append(s.complete, it)
		}
	}
	slices.SortFunc(s.complete, byCore)
}

// spreadLookaheads gives LR(0) states their LALR(1) lookaheads, by passing them along
// the edges until nothing changes. That equals merging the canonical LR(1) states of
// each core, without having to build them.
func (t *Table) spreadLookaheads(m *meter) error {
	queue, queued := make([]int, len(t.states)), slices.Repeat([]bool{true}, len(t.states))
	for i, s := range t.states {
		queue[i] = i
		for k := range s.kernel {
			s.kernel[k].look = t.cores.newSet()
		}
		if err := m.spend(len(s.kernel) * len(s.kernel[0].look)); err != nil {
			return err
		}
	}
	t.states[0].kernel[0].look.Add(t.g.End())
	place := make([]int, len(t.cores.all)) // of an item in the closure at hand, by core
	for ; len(queue) > 0; queue = queue[1:] {
		s := t.states[queue[0]]
		queued[queue[0]] = false
		items, work := t.items(s)
		for i, it := range items {
			place[it.core] = i
		}
		for _, edge := range s.edges {
			for _, it := range t.states[edge.To].kernel {
				if it.look.Merge(items[place[it.core-1]].look) && !queued[edge.To] {
					queue, queued[edge.To] = append(queue, edge.To), true
				}
			}
		}
		t.keepComplete(s, items)
		if err := m.spend(work); err != nil {
			return err
		}
	}
	return nil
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
		items = append(items, Item{c.rule, c.dot, it.look.Members()})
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
