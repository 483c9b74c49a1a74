package query

import (
	"slices"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// extract returns the subtree at root as a tree of its own, in which each of the marked
// calls is a name. That name is the call's text, such as "sum(qty)", so no variable has it.
func extract(t *oppparse.Tree, root int, named map[int]bool) *oppparse.Tree {
	first := t.First(root)
	// Walking down from the root meets an outer call before those inside it.
	var kept []int
	for i := root; i >= first; i-- {
		kept = append(kept, i)
		if named[i] {
			i = t.First(i)
		}
	}
	slices.Reverse(kept)
	place := func(old int32) int32 {
		i, _ := slices.BinarySearch(kept, int(old))
		return int32(i)
	}
	part := &oppparse.Tree{Language: t.Language, Source: t.Source, Tokens: slices.Clone(t.Tokens)}
	for _, old := range kept {
		node := t.Nodes[old]
		node.First, node.Parent = place(node.First), place(node.Parent)
		if named[old] {
			node.Op = oppparse.Operand
			part.Tokens[node.Token] = lexer.Token{Span: t.Span(old), Kind: lexer.Name}
		}
		part.Nodes = append(part.Nodes, node)
	}
	part.Nodes[part.Root()].Parent = -1
	return part
}

// givesTruth reports whether the value of node is 1 or 0, as that of a comparison is.
func givesTruth(t *oppparse.Tree, node int) bool {
	switch t.Nodes[node].Op {
	case oppparse.Equal, oppparse.NotEqual, oppparse.Less, oppparse.LessEqual, oppparse.Greater,
		oppparse.GreaterEqual, oppparse.And, oppparse.Or, oppparse.Not:
		return true
	}
	return false
}

// compoundOf returns the largest product, quotient or power that has the name at node as a factor.
func compoundOf(t *oppparse.Tree, node int) int {
	for {
		parent := int(t.Nodes[node].Parent)
		if parent < 0 {
			return node
		}
		switch op := t.Nodes[parent].Op; {
		case op == oppparse.Mul, op == oppparse.Div, op == oppparse.Pow && node == t.Left(parent),
			op == oppparse.Square, op == oppparse.Cube, op == oppparse.Superscript:
			node = parent
		default:
			return node
		}
	}
}

// bindsRange reports whether node is the "=" after "for".
func bindsRange(t *oppparse.Tree, node int) bool {
	parent := int(t.Nodes[node].Parent)
	return parent == node+1 && t.Nodes[parent].Op == oppparse.For
}

// rangeScopes returns, for each node up to root, the innermost range whose variable it
// can see, or -1. That is so for a range's body, and for the name after its "for".
func rangeScopes(t *oppparse.Tree, root int) []int {
	scopes := slices.Repeat([]int{-1}, root+1)
	for i := root - 1; i >= t.First(root); i-- {
		parent := int(t.Nodes[i].Parent)
		switch {
		case t.Nodes[parent].Op == oppparse.For && i == t.Left(parent):
			scopes[i] = parent
		case bindsRange(t, parent) && i == t.Left(parent):
			scopes[i] = parent + 1
		default:
			scopes[i] = scopes[parent]
		}
	}
	return scopes
}
