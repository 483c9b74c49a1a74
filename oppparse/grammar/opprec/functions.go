package opprec

// Functions returns the least precedence functions, by terminal: f[a] compares with
// g[b] as a relates to b. If the table has none, or has an unsettled conflict, both
// are nil.
//
// As in the textbook, each value is the longest path from its node in a graph that has
// an edge for each ⋖ and ⋗, and one node for all that ≐ joins. A cycle means failure.
func (t *Table) Functions() (f, g []int) {
	n := len(t.cells)
	group := make(groups, 2*n) // f's nodes, then g's
	for i := range group {
		group[i] = i
	}
	for a, row := range t.cells {
		for b, c := range row {
			if c.several() {
				return nil, nil
			}
			if c == same {
				group[group.find(a)] = group.find(n + b)
			}
		}
	}
	above, waiting := make([][]int, 2*n), make([]int, 2*n)
	for a, row := range t.cells {
		for b, c := range row {
			low, high := group.find(a), group.find(n+b)
			if c == takes {
				low, high = high, low
			}
			if c == takes || c == yields {
				above[low] = append(above[low], high)
				waiting[high]++
			}
		}
	}
	height := heights(above, waiting)
	if height == nil {
		return nil, nil
	}
	for a := range n {
		f, g = append(f, height[group.find(a)]), append(g, height[group.find(n+a)])
	}
	return f, g
}

// groups is a union-find forest.
type groups []int

func (g groups) find(i int) int {
	for g[i] != i {
		g[i] = g[g[i]]
		i = g[i]
	}
	return i
}

// heights returns the longest path down from each node, or nil if there is a cycle.
// waiting counts how often each node is listed in above.
func heights(above [][]int, waiting []int) []int {
	height := make([]int, len(above))
	var done []int
	for i, count := range waiting {
		if count == 0 {
			done = append(done, i)
		}
	}
	for i := 0; i < len(done); i++ {
		for _, high := range above[done[i]] {
			height[high] = max(height[high], height[done[i]]+1)
			if waiting[high]--; waiting[high] == 0 {
				done = append(done, high)
			}
		}
	}
	if len(done) < len(above) {
		return nil
	}
	return height
}
