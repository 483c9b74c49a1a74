package oppparse

import (
	"slices"
	"strings"

	"opcalc/lexer"
)

// A Tree is the syntax tree of one statement. Its nodes are in the order of their
// reductions, which is postfix order: a subtree is a run of nodes that ends with
// its root. So a tree of any depth is walked by a plain loop. Brackets leave no
// node, unless they are a list's.
type Tree struct {
	Language *Language
	Source   string
	Tokens   []lexer.Token
	Nodes    []Node
}

// A Node is an Operand, a Call, a List or an operator, with indexes into its Tree.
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
func (t *Tree) Text(i int) string { return t.Tokens[t.Nodes[i].Token].In(t.Source) }

// First returns the first node of the subtree of node i.
func (t *Tree) First(i int) int { return int(t.Nodes[i].First) }

// Before returns the node just before the subtree of node i: its left sibling, if
// it has one.
func (t *Tree) Before(i int) int { return int(t.Nodes[i].First) - 1 }

// Left returns the left operand of node i, which is an infix operator.
func (t *Tree) Left(i int) int { return t.Before(t.Right(i)) }

// Right returns the right operand of node i, which is an infix operator.
func (t *Tree) Right(i int) int { return i - 1 }

// Operand returns the operand of node i, which is a prefix or postfix operator.
func (t *Tree) Operand(i int) int { return i - 1 }

// Body returns the right side of a function definition. The left side is a Call whose
// children are the parameters.
func (t *Tree) Body() int { return t.Right(t.Root()) }

// Children returns the children of node i, from left to right.
func (t *Tree) Children(i int) []int {
	var children []int
	for child := i - 1; child > t.Before(i); child = t.Before(child) {
		children = append(children, child)
	}
	slices.Reverse(children)
	return children
}

// ChildCount returns how many children node i has, without allocating.
func (t *Tree) ChildCount(i int) int {
	count := 0
	for child := i - 1; child > t.Before(i); child = t.Before(child) {
		count++
	}
	return count
}

// Span returns the place of the subtree of node i, without any brackets round it.
func (t *Tree) Span(i int) lexer.Span {
	first, last := t.Nodes[i].Token, t.Nodes[i].Token
	for _, node := range t.Nodes[t.First(i):i] {
		first, last = min(first, node.Token), max(last, node.Token)
	}
	for _, node := range t.Nodes[t.First(i) : i+1] {
		if node.Op == Call {
			last = max(last, node.Token+1) // its "(", which no argument may follow
		}
	}
	// Brackets leave no node, so those that are unmatched within lie just outside.
	var depth int32
	for _, token := range t.Tokens[first : last+1] {
		switch {
		case token.Kind == lexer.Open:
			depth++
		case token.Kind == lexer.Close && depth > 0:
			depth--
		case token.Kind == lexer.Close:
			first--
		}
	}
	return lexer.Span{Start: t.Tokens[first].Start, End: t.Tokens[last+depth].End}
}

// Clings reports whether the token of node i, an infix operator, has no space round it.
//
// Deprecated: It only connects this package to eval. The spans of Tokens show the spacing.
func (t *Tree) Clings(i int) bool {
	at := int(t.Nodes[i].Token)
	after := at+1 == len(t.Tokens) || t.Tokens[at].End == t.Tokens[at+1].Start
	return after && t.Tokens[at-1].End == t.Tokens[at].Start
}

// Defines reports whether node i is the "=" of a function definition.
func (t *Tree) Defines(i int) bool {
	return t.Nodes[i].Op == Assign && t.Nodes[t.Left(i)].Op == Call
}

// String returns the statement with brackets round every operation, as in "(a + (b * c))".
func (t *Tree) String() string { return Printer{}.Print(t) }

// Clone returns a copy that shares no memory with a Parser, a Lexer or the rest
// of the line.
func (t *Tree) Clone() *Tree {
	if len(t.Tokens) == 0 {
		return &Tree{Language: t.Language}
	}
	source := t.Source[:t.Tokens[len(t.Tokens)-1].End]
	return &Tree{
		Language: t.Language,
		Source:   strings.Clone(source),
		Tokens:   slices.Clone(t.Tokens),
		Nodes:    slices.Clone(t.Nodes),
	}
}
