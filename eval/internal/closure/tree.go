package closure

import (
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// A treeBuilder makes a tree for the printer, from its nodes in postfix order. Each node has a
// token of its own, and an empty one before that by which a "*" can cling or not.
type treeBuilder struct {
	tree   oppparse.Tree
	source strings.Builder
	end    int32   // of the last token
	roots  []int32 // the nodes that have no parent yet
}

// addSpace keeps the token of the next node from clinging.
func (b *treeBuilder) addSpace() { b.source.WriteByte(' ') }

// add appends a node whose children are the last so many roots.
func (b *treeBuilder) add(op oppparse.Op, token lexer.Token, text string, children int) {
	t, gap := &b.tree, lexer.Token{Span: lexer.Span{Start: b.end, End: b.end}}
	token.Start = int32(b.source.Len())
	b.source.WriteString(text)
	token.End = int32(b.source.Len())
	t.Tokens, b.end = append(t.Tokens, gap, token), token.End

	self, others := int32(len(t.Nodes)), len(b.roots)-children
	node := oppparse.Node{Op: op, Token: int32(len(t.Tokens) - 1), First: self, Parent: -1}
	for _, child := range b.roots[others:] {
		t.Nodes[child].Parent = self
		node.First = min(node.First, t.Nodes[child].First)
	}
	t.Nodes, b.roots = append(t.Nodes, node), append(b.roots[:others], self)
}

func (b *treeBuilder) finish() *oppparse.Tree {
	b.tree.Source = b.source.String()
	return &b.tree
}
