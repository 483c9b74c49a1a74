package walk

import (
	"slices"
	"strings"

	"opcalc/repl/internal/draw"
)

// A Forest is the trees that a parser has built so far. Its nodes may be in any order.
type Forest struct {
	Nodes []draw.Node
	Roots []int // from left to right
	// Handle is how many of the last roots are about to be reduced.
	Handle int
	// Path leads from the root to the node on which a top-down parser is working.
	Path []int
}

// Shift adds a tree that is one leaf.
func (f *Forest) Shift(label string) { f.Reduce(label, 0) }

// Reduce puts the last count trees under a new root.
func (f *Forest) Reduce(label string, count int) {
	split := len(f.Roots) - count
	f.Nodes = append(f.Nodes, draw.Node{Label: label, Children: slices.Clone(f.Roots[split:])})
	f.Roots = append(f.Roots[:split], len(f.Nodes)-1)
}

// A treeSize says how much of a tree is drawn, and how roomily.
type treeSize struct {
	depth   int // in levels
	spacing int // the columns between neighbouring trees
}

// treeSizes returns the sizes to try, best first, for a number of levels from most to least.
func treeSizes(most, least int) []treeSize {
	var sizes []treeSize
	for depth := most; depth >= least; depth-- {
		for spacing := 3; spacing > 0; spacing-- {
			sizes = append(sizes, treeSize{depth, spacing})
		}
	}
	return sizes
}

// forest draws the trees side by side, so that their roots read as the stack
// does. If they do not fit, they move closer, then they lose their lowest levels,
// and then the trees on the left go.
func (s screen) forest(width, height int) []string {
	f := s.Forest(s.index)
	if height < 1 || len(f.Roots) == 0 {
		return nil
	}
	levels := (height + 1) / 2 // a row of branches stands between two of labels
	if f.Path != nil {
		return s.growingTree(f, width, levels)
	}
	first := max(len(f.Roots)-width, 0) // no more trees than columns can fit
	for _, size := range treeSizes(levels, 1) {
		if rows := s.trees(f, first, size, width); rows != nil {
			return rows
		}
	}
	for ; first < len(f.Roots); first++ {
		if rows := s.trees(f, first, treeSize{depth: 1, spacing: 1}, width); rows != nil {
			return rows
		}
	}
	return nil
}

// trees draws the roots from first on, or returns nil if they do not fit.
func (s screen) trees(f Forest, first int, size treeSize, width int) []string {
	var rows []string
	column := 0
	if first > 0 {
		rows = []string{s.page.Ellipsis()}
		column = blockWidth(rows) + 1
	}
	for i := first; i < len(f.Roots); i++ {
		tree := s.tree(f, f.Roots[i], size, width-column)
		if len(tree) == 0 {
			return nil
		}
		if i >= len(f.Roots)-f.Handle {
			label := strings.TrimLeft(tree[0], " ")
			tree[0] = strings.TrimSuffix(tree[0], label) + s.paint(marked, label)
		}
		rows = beside(rows, column, tree)
		column += blockWidth(tree) + size.spacing
	}
	return rows
}

// growingTree draws the largest subtree in which the end of f.Path can be seen.
// An ellipsis before its root says that it is not the whole tree.
func (s screen) growingTree(f Forest, width, levels int) []string {
	focus := &f.Nodes[f.Path[len(f.Path)-1]]
	focus.Label = "[" + s.name(focus.Label) + "]"
	for top := max(len(f.Path)-levels, 0); top < len(f.Path); top++ {
		root := f.Path[top]
		if top > 0 {
			f.Nodes[root].Label = s.page.Ellipsis() + f.Nodes[root].Label
		}
		for _, size := range treeSizes(levels, len(f.Path)-top) {
			if rows := s.tree(f, root, size, width); len(rows) > 0 {
				return rows
			}
		}
	}
	return nil
}

// tree draws the tree under root, and returns no rows if it is wider than width.
// An ellipsis marks each node whose children are left out.
func (s screen) tree(f Forest, root int, size treeSize, width int) []string {
	var pruned draw.Tree
	leaves := 0
	var add func(node, depth int) int
	add = func(node, depth int) int {
		n := f.Nodes[node]
		if len(n.Children) > 0 && depth == 1 {
			n = draw.Node{Label: n.Label + s.page.Ellipsis()}
		}
		if len(n.Children) == 0 {
			leaves++
		}
		var children []int
		for _, child := range n.Children {
			if leaves <= width { // past that the tree cannot fit, and the work would be wasted
				children = append(children, add(child, depth-1))
			}
		}
		return pruned.Add(n.Label, children...)
	}
	add(root, size.depth)
	if leaves > width {
		return nil
	}
	return s.page.TreeRows(pruned, size.spacing, width)
}
