package draw

import (
	"context"
	"fmt"
	"strings"
)

// A Tree is a list of nodes in which each comes after its children, so the root
// is last. Every drawing of it is iterative and linear in its size.
type Tree []Node

// A Node is a label and the indexes of its children.
type Node struct {
	Label    string
	Children []int
}

// Add appends a node and returns its index.
func (t *Tree) Add(label string, children ...int) int {
	*t = append(*t, Node{label, children})
	return len(*t) - 1
}

// walk calls enter before a node's children and leave after them. last tells
// whether the node is its parent's last child.
func (t Tree) walk(ctx context.Context, enter func(node, depth int, last bool), leave func(node int)) {
	type frame struct{ node, next int }
	stack := []frame{{len(t) - 1, 0}}
	enter(len(t)-1, 0, true)
	for len(stack) > 0 {
		top := &stack[len(stack)-1]
		children := t[top.node].Children
		if top.next == len(children) || ctx.Err() != nil {
			leave(top.node)
			stack = stack[:len(stack)-1]
			continue
		}
		child := children[top.next]
		top.next++
		enter(child, len(stack), top.next == len(children))
		stack = append(stack, frame{child, 0})
	}
}

// Tree draws t from the top down, as books do, or as an outline if that would
// be too wide.
func (p *Page) Tree(ctx context.Context, t Tree) {
	if p.Exports() {
		p.document.add(Trees{t})
	} else if !p.topDown(t, roomySpacing) {
		p.outline(ctx, t)
	}
}

func (p *Page) label(n Node) string { return Clean(p.Head(n.Label, maxSymbol)) }

// outline draws a node a line. Below a depth that the width allows, a number
// stands for the outer levels.
func (p *Page) outline(ctx context.Context, t Tree) {
	const indent = 3
	levels := max((p.Room()-maxSymbol)/indent, 4)
	var rails []string
	t.walk(ctx, func(node, depth int, last bool) {
		if depth == 0 {
			p.Line(p.label(t[node]))
			return
		}
		rails = rails[:depth-1]
		branch, rail := p.Pick("├─ ", "|- "), p.Pick("│  ", "|  ")
		if last {
			branch, rail = p.Pick("└─ ", "`- "), spaces(indent)
		}
		lead := ""
		if hidden := len(rails) - levels; hidden > 0 {
			lead = fmt.Sprintf("[+%d] ", hidden)
		}
		p.Line(lead + strings.Join(rails[max(len(rails)-levels, 0):], "") + branch + p.label(t[node]))
		rails = append(rails, rail)
	}, func(int) {})
}

// Dot returns t in the language of Graphviz.
func (p *Page) Dot(t Tree) string {
	var b strings.Builder
	b.WriteString("digraph tree {\n  ordering=out;\n  node [shape=plain];\n  edge [arrowhead=none];\n")
	for i, n := range t {
		fmt.Fprintf(&b, "  n%d [label=%s];\n", i, p.DotLabel(n.Label))
		for _, child := range n.Children {
			fmt.Fprintf(&b, "  n%d -> n%d;\n", i, child)
		}
	}
	return b.String() + "}"
}

// DotLabel quotes a label for Graphviz. Several lines are set flush left.
// Graphviz reads backslash escapes and character entities in a label, and
// cannot lay out a very long one, so all three are dealt with here.
func (p *Page) DotLabel(lines ...string) string {
	const longest = 200
	var b strings.Builder
	b.WriteByte('"')
	for _, line := range lines {
		for _, r := range Clean(p.Head(line, longest)) {
			switch {
			case r == '"' || r == '\\':
				b.WriteString(`\` + string(r))
			case r == '&' || r > '~' && p.ASCII:
				fmt.Fprintf(&b, "&#%d;", r)
			default:
				b.WriteRune(r)
			}
		}
		if len(lines) > 1 {
			b.WriteString(`\l`)
		}
	}
	return b.String() + `"`
}

// Tree writes t as nested objects with a "label" and, unless leaves, "children".
func (j *JSON) Tree(ctx context.Context, t Tree) {
	t.walk(ctx, func(node, _ int, _ bool) {
		j.open('{')
		j.Key("label").String(t[node].Label)
		if len(t[node].Children) > 0 {
			j.Key("children").open('[')
		}
	}, func(node int) {
		if len(t[node].Children) > 0 {
			j.close(']')
		}
		j.close('}')
	})
}
