package opprec

// Functions returns the least precedence functions, by terminal: f[a] compares with
// g[b] as a relates to b. If the table has none, or has an unsettled conflict, both
// are nil.
//
// As in the textbook, each value is the longest path from its node in a graph that has
// an edge for each ⋖ and ⋗, and one node for all that ≐ joins. A cycle means failure.
func (t *Table) Functions() (f, g []int) {
	// The node of f(a) is a, and the node of g(b) is n+b.
	n := len(t.cells)
	group := newGroups(2 * n)
	for a, row := range t.cells {
		for b, c := range row {
			if c.several() {
				return nil, nil
			}
			if c == same {
				group.join(a, n+b)
			}
		}
	}
	above := make([][]int, 2*n)
	for a, row := range t.cells {
		for b, c := range row {
			ofF, ofG := group.find(a), group.find(n+b)
			switch c {
			case yields:
				above[ofF] = append(above[ofF], ofG)
			case takes:
				above[ofG] = append(above[ofG], ofF)
			}
		}
	}
	height := heights(above)
	if height == nil {
		return nil, nil
	}
	for a := range n {
		f = append(f, height[group.find(a)])
		g = append(g, height[group.find(n+a)])
	}
	return f, g
}

// groups is a union-find forest, which holds the parent of each node.
type groups []int

func newGroups(size int) groups {
	g := make(groups, size)
	for i := range g {
		g[i] = i
	}
	return g
}

func (g groups) join(a, b int) { g[g.find(a)] = g.find(b) }

// find returns the node that stands for the group of node i.
func (g groups) find(i int) int {
	for g[i] != i {
		g[i] = g[g[i]]
		i = g[i]
	}
	return i
}

// heights returns the longest path down from each node, or nil if there is a cycle.
// above lists, for each node, the nodes that must be higher.
func heights(above [][]int) []int {
	waiting := make([]int, len(above)) // the lower nodes whose heights are not yet known
	for _, higher := range above {
		for _, high := range higher {
			waiting[high]++
		}
	}
	var done []int
	for i, count := range waiting {
		if count == 0 {
			done = append(done, i)
		}
	}
	height := make([]int, len(above))
	for i := 0; i < len(done); i++ {
		low := done[i]
		for _, high := range above[low] {
			height[high] = max(height[high], height[low]+1)
			waiting[high]--
			if waiting[high] == 0 {
				done = append(done, high)
			}
		}
	}
	if len(done) < len(above) {
		return nil
	}
	return height
}
