package shortest

import "opcalc/oppparse/grammar"

// A Tree is a parse tree that may share its subtrees with others.
type Tree struct {
	Symbol   grammar.Symbol
	Rule     *grammar.Rule // nil for a leaf, which may be a nonterminal
	Children []*Tree
}

// Length returns the length of the shortest string that the symbols derive, and reports whether
// that is short enough for an example.
func (y *Yields) Length(symbols ...grammar.Symbol) (length int, isShort bool) {
	length = y.measure(symbols)
	return length, length < tooLong
}

// Nodes returns a tree with each node after its children, and with a shortest derivation for
// each nonterminal that is a leaf. Each of those must be short. It returns nil for a tree that
// is too large for an example, as empty rules can make that of a short sentence.
func (y *Yields) Nodes(tree *Tree) []grammar.Node {
	const mostNodes = 10 * tooLong
	var (
		nodes []grammar.Node
		add   func(t *Tree) int
	)
	add = func(t *Tree) int {
		children := t.Children
		if t.Rule == nil && !y.g.IsTerminal(t.Symbol) {
			children = Leaves(y.rule[t.Symbol].Right)
		}
		node := grammar.Node{Symbol: t.Symbol}
		for _, child := range children {
			if len(nodes) < mostNodes {
				node.Children = append(node.Children, add(child))
			}
		}
		nodes = append(nodes, node)
		return len(nodes) - 1
	}
	if add(tree) >= mostNodes {
		return nil
	}
	return nodes
}

// Leaves returns a tree of one node for each symbol.
func Leaves(symbols []grammar.Symbol) []*Tree {
	var leaves []*Tree
	for _, s := range symbols {
		leaves = append(leaves, &Tree{Symbol: s})
	}
	return leaves
}
