package query

import (
	"slices"
	"sort"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// A subtree is a part of a statement, with the nodes in it that have become inputs. Each of
// those has a name, which is a span of the source. That of a call is its text, such as
// "sum(qty)", so no variable has it.
type subtree struct {
	tree  *oppparse.Tree
	root  int
	named map[int]lexer.Span
}

// bareName returns the name that is all of s, or "".
func (s subtree) bareName() string {
	if name, ok := s.named[s.root]; ok {
		return name.In(s.tree.Source)
	}
	if s.tree.Nodes[s.root].Op == oppparse.Operand {
		return s.tree.Text(s.root)
	}
	return ""
}

// tokens returns a copy of the tokens of s with an End after them, and the index of the first. One
// statement may have thousands of subtrees, which must not each copy all of it.
func (s subtree) tokens() (tokens []lexer.Token, first int32) {
	all, span := s.tree.Tokens, s.tree.Span(s.root)
	start := sort.Search(len(all), func(i int) bool { return all[i].Start >= span.Start })
	end := sort.Search(len(all)-1, func(i int) bool { return all[i].End > span.End })
	return append(slices.Clone(all[start:end]), all[len(all)-1]), int32(start)
}

// extract returns s as a tree of its own, in which each input is its name.
func (s subtree) extract() *oppparse.Tree {
	t, root := s.tree, s.root
	first := t.First(root)
	// Walking down from the root meets an outer call before those inside it.
	var kept []int
	for i := root; i >= first; i-- {
		kept = append(kept, i)
		if _, isNamed := s.named[i]; isNamed {
			i = t.First(i)
		}
	}
	slices.Reverse(kept)
	place := func(old int32) int32 {
		i, _ := slices.BinarySearch(kept, int(old))
		return int32(i)
	}
	tokens, firstToken := s.tokens()
	part := &oppparse.Tree{Language: t.Language, Source: t.Source, Tokens: tokens}
	for _, old := range kept {
		node := t.Nodes[old]
		node.First, node.Parent = place(node.First), place(node.Parent)
		node.Token -= firstToken
		if name, isNamed := s.named[old]; isNamed {
			node.Op = oppparse.Operand
			part.Tokens[node.Token] = lexer.Token{Span: name, Kind: lexer.Name}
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

// functionAt returns the name of the function that a call or a declared operator stands for, or "".
func functionAt(t *oppparse.Tree, node int) string {
	if t.Nodes[node].Op == oppparse.Call {
		return t.Text(node)
	}
	return t.Language.Operator(t.Nodes[node].Op).Function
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
