package oppparse

import (
	"slices"
	"strings"

	"opcalc/lexer"
)

// A Tree is the syntax tree of one statement. Its nodes are in the order of their
// reductions, which is postfix order: a subtree is a run of nodes that ends with
// its root. So a tree of any depth is walked by a plain loop. Brackets leave no
// node.
type Tree struct {
	Language *Language
	Source   string
	Tokens   []lexer.Token
	Nodes    []Node
}

// A Node is an Operand, a Call or an operator, with indexes into its Tree.
type Node struct {
	Op     Op
	Token  int32 // the operand, the function's name or the operator
	First  int32 // the first node of its subtree
	Parent int32 // -1 at the root
}

// Root returns the index of the root.
func (t *Tree) Root() int { return len(t.Nodes) - 1 }

// Token returns the token of node i, whose span places the node in the source.
func (t *Tree) Token(i int) lexer.Token { return t.Tokens[t.Nodes[i].Token] }

// Text returns the token of node i as it was written.
func (t *Tree) Text(i int) string { return t.Token(i).In(t.Source) }

// Before returns the node just before the subtree of node i: its left sibling, if
// it has one. The last child of node i is i-1.
func (t *Tree) Before(i int) int { return int(t.Nodes[i].First) - 1 }

// Children returns the children of node i, from left to right.
func (t *Tree) Children(i int) []int {
	var children []int
	for child := i - 1; child > t.Before(i); child = t.Before(child) {
		children = append(children, child)
	}
	slices.Reverse(children)
	return children
}

// Defines reports whether node i is the "=" of a function definition.
func (t *Tree) Defines(i int) bool {
	return t.Nodes[i].Op == Assign && t.Nodes[t.Before(i-1)].Op == Call
}

// Clone returns a copy that shares no memory with a Parser, a Lexer or the rest
// of the line.
func (t *Tree) Clone() *Tree {
	source := t.Source[:t.Tokens[len(t.Tokens)-1].End]
	return &Tree{t.Language, strings.Clone(source), slices.Clone(t.Tokens), slices.Clone(t.Nodes)}
}
