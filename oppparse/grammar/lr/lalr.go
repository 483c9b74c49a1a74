package lr

import "slices"

// spreadLookaheads gives LR(0) states their LALR(1) lookaheads, by passing them along
// the edges until nothing changes. That equals merging the canonical LR(1) states of
// each core, without having to build them.
func (t *Table) spreadLookaheads(m *meter) error {
	queue := make([]int, len(t.states))
	queued := slices.Repeat([]bool{true}, len(t.states))
	for i, s := range t.states {
		queue[i] = i
		for k := range s.kernel {
			s.kernel[k].lookahead = t.cores.newSet()
		}
		if err := m.spend(len(s.kernel) * len(s.kernel[0].lookahead)); err != nil {
			return err
		}
	}
	t.states[0].kernel[0].lookahead.Add(t.g.End())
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
				source := items[place[it.core-1]] // the same item before its dot moved
				grew := it.lookahead.Merge(source.lookahead)
				if grew && !queued[edge.To] {
					queue = append(queue, edge.To)
					queued[edge.To] = true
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
