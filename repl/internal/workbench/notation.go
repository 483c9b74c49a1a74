package workbench

import (
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
)

// A notation spells the symbols and rules of a grammar. The grammar readers admit only
// graphic characters in names, so they are as draw.Clean would leave them.
type notation struct {
	g     *grammar.Grammar
	ascii bool
}

// plain returns the notation of JSON and of error messages, whose signs are ASCII.
func plain(g *grammar.Grammar) notation { return notation{g, true} }

func (n notation) sign(unicode, ascii string) string {
	if n.ascii {
		return ascii
	}
	return unicode
}

func (n notation) empty() string    { return n.sign("ε", "eps") }
func (n notation) arrow() string    { return n.sign("→", "->") }
func (n notation) ellipsis() string { return n.sign("…", "...") }
func (n notation) dot() string      { return n.sign("•", ".") }

// relation spells a cell of an operator-precedence table.
func (n notation) relation(cell string) string {
	page := draw.Page{ASCII: n.ascii}
	return page.Relation(cell)
}

func (n notation) name(s grammar.Symbol) string { return n.g.Name(s) }

func (n notation) names(symbols []grammar.Symbol) []string {
	names := make([]string, len(symbols))
	for i, s := range symbols {
		names[i] = n.name(s)
	}
	return names
}

func (n notation) words(symbols []grammar.Symbol) string { return strings.Join(n.names(symbols), " ") }

// form is words for a string that may be empty, such as a right side.
func (n notation) form(symbols []grammar.Symbol) string {
	if len(symbols) == 0 {
		return n.empty()
	}
	return n.words(symbols)
}

func (n notation) rule(rule *grammar.Rule) string {
	return n.name(rule.Left) + " " + n.arrow() + " " + n.form(rule.Right)
}

// dotted spells symbols with a dot before the one at index at.
func (n notation) dotted(symbols []grammar.Symbol, at int) string {
	return strings.Join(slices.Insert(n.names(symbols), at, n.dot()), " ")
}

// item spells a rule with a dot before the symbol at index dot of its right side.
func (n notation) item(rule *grammar.Rule, dot int) string {
	return n.name(rule.Left) + " " + n.arrow() + " " + n.dotted(rule.Right, dot)
}

// tree labels a parse tree. A nonterminal that derives the empty string gets a leaf that
// says so.
func (n notation) tree(nodes []grammar.Node) draw.Tree {
	var tree draw.Tree
	drawn := make([]int, len(nodes))
	for i, node := range nodes {
		var children []int
		for _, child := range node.Children {
			children = append(children, drawn[child])
		}
		if children == nil && !n.g.IsTerminal(node.Symbol) && !node.Unexpanded {
			children = []int{tree.Add(n.empty())}
		}
		drawn[i] = tree.Add(n.name(node.Symbol), children...)
	}
	return tree
}

// writtenTerminals returns the terminals without the end marker.
func writtenTerminals(g *grammar.Grammar) []grammar.Symbol { return g.Terminals()[:g.End()] }

// counted spells a count and its noun, whose plural must be regular.
func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return draw.Count(n) + " " + noun + "s"
}
