package analysis

import (
	"context"
	"math/big"
	"slices"

	"opcalc/oppparse/grammar"
)

const (
	maxParseWork = 10000000
	maxTreeNodes = 100000
	// MaxCountDigits bounds a count of trees. With empty rules, a small grammar can have a
	// count that no memory would hold.
	MaxCountDigits = 1000
)

// A Tree is a parse tree in the order of a shift/reduce parser's moves: from left to
// right, with each node after its children.
type Tree []grammar.Node

// rule returns the rule that was applied at a node, without its number.
func (t Tree) rule(node int) *grammar.Rule {
	rule := &grammar.Rule{Left: t[node].Symbol}
	for _, child := range t[node].Children {
		rule.Right = append(rule.Right, t[child].Symbol)
	}
	return rule
}

// A Count is a number of parse trees.
type Count struct {
	Exact    *big.Int // nil if the count is infinite, or has more than MaxCountDigits digits
	Infinite bool
}

// A Forest holds what a grammar makes of one string of terminals.
type Forest struct {
	Count Count
	Trees []Tree // none, the only one, or two of several
	Loose bool   // No derivation of the form is in the order that was asked for.

	// If there is no tree, Read is the length of the longest start of the input that also
	// starts a sentence. Expected holds the terminals, $ among them, that can come after it.
	Read     int
	Expected []grammar.Symbol

	input []grammar.Symbol
	chart *chart
}

// Parse finds the parse trees of a string of terminals, which has no end marker. A repeated
// rule counts once.
func Parse(ctx context.Context, g *grammar.Grammar, input []grammar.Symbol) (*Forest, error) {
	return parseInOrder(ctx, useful(g).distinct(), input, anyOrder)
}

// ParseForm is Parse for a sentential form, whose nonterminals stay leaves. It finds the trees
// of the form's rightmost derivations, or of its leftmost. If there are none of those, it finds
// any others, and the forest is Loose.
func ParseForm(ctx context.Context, g *grammar.Grammar, form []grammar.Symbol, leftmost bool) (*Forest, error) {
	strict := anyOrder
	for at, s := range form {
		switch {
		case g.IsTerminal(s):
		case leftmost:
			strict.lastStart = min(strict.lastStart, at)
		default:
			strict.firstEnd = at + 1
		}
	}
	rules := newRuleSet(g, g.Rules()).distinct()
	f, err := parseInOrder(ctx, rules, form, strict)
	if err != nil || f.Trees != nil {
		return f, err
	}
	f, err = parseInOrder(ctx, rules, form, anyOrder)
	if err == nil {
		f.Loose = true
	}
	return f, err
}

func parseInOrder(ctx context.Context, rules ruleSet, input []grammar.Symbol, o order) (*Forest, error) {
	m := &meter{ctx: ctx, search: "the parse", limit: maxParseWork}
	c := runChart(rules, m, input, o)
	if m.err != nil {
		return nil, m.err
	}
	f := &Forest{Count: Count{Exact: new(big.Int)}, Read: c.position(), input: input, chart: c}
	if !c.accepts(len(input)) {
		f.Expected = c.expected()
		return f, nil
	}
	f.Count = countTrees(m, c.root())
	if m.err != nil {
		return nil, m.err
	}
	first := treeBuilder{g: rules.g}
	first.children(c.root())
	f.Trees = []Tree{first.tree}
	if first.err == nil && first.metChoice {
		second := treeBuilder{g: rules.g, detour: true}
		second.children(c.root())
		f.Trees = append(f.Trees, second.tree)
		return f, second.err
	}
	return f, first.err
}

func (c *chart) expected() []grammar.Symbol {
	g := c.rules.g
	var terminals []grammar.Symbol
	for _, t := range g.Terminals() {
		if c.waiting[c.position()][t] != nil || t == g.End() && c.root() != nil {
			terminals = append(terminals, t)
		}
	}
	return terminals
}

// A counter adds up the trees of each node, once. Every node has at least one tree, so a
// node that lies beneath itself has infinitely many, and so has the root.
type counter struct {
	meter   *meter
	counts  map[*node]*big.Int // nil for a node that is being counted
	ceiling *big.Int           // stands for itself and every larger count
	cyclic  bool
}

func countTrees(m *meter, root *node) Count {
	ceiling := new(big.Int).Exp(big.NewInt(10), big.NewInt(MaxCountDigits), nil)
	c := counter{meter: m, counts: map[*node]*big.Int{}, ceiling: ceiling}
	count := c.count(root)
	if c.cyclic || count.Cmp(ceiling) == 0 {
		return Count{Infinite: c.cyclic}
	}
	return Count{Exact: count}
}

var one = big.NewInt(1)

// count returns how many trees n has, up to the ceiling. A nil in c.counts marks a node that
// is still being counted, so meeting one shows a cycle.
func (c *counter) count(n *node) *big.Int {
	if n == nil || n.ways == nil || c.cyclic || !c.meter.spend(0) {
		return one
	}
	known, seen := c.counts[n]
	if seen && known == nil {
		c.cyclic = true
		return one
	}
	if seen {
		return known
	}
	c.counts[n] = nil
	total := new(big.Int)
	var product big.Int
	for _, w := range n.ways {
		total.Add(total, product.Mul(c.count(w.item), c.count(w.symbol)))
	}
	if total.Cmp(c.ceiling) > 0 {
		total = c.ceiling
	}
	c.counts[n] = total
	return total
}

// A treeBuilder takes one tree from a forest, by following the first way of each node.
type treeBuilder struct {
	g         *grammar.Grammar
	detour    bool // At the first node that has several ways, it follows the second instead.
	metChoice bool // It has been at such a node.
	tree      Tree
	err       error
}

func (b *treeBuilder) way(n *node) way {
	if len(n.ways) == 1 || b.metChoice {
		return n.ways[0]
	}
	b.metChoice = true
	if b.detour {
		return n.ways[1]
	}
	return n.ways[0]
}

// symbol adds the subtree of a symbol, and returns the index of its root.
func (b *treeBuilder) symbol(n *node) int {
	if len(b.tree) >= maxTreeNodes {
		b.err = tooLarge("the tree", maxTreeNodes, "nodes")
		return 0
	}
	var children []int
	if n.ways != nil {
		children = b.children(b.way(n).item)
	}
	unexpanded := n.ways == nil && !b.g.IsTerminal(n.symbol)
	b.tree = append(b.tree, grammar.Node{Symbol: n.symbol, Children: children, Unexpanded: unexpanded})
	return len(b.tree) - 1
}

// children adds the subtrees of the symbols before an item's dot, and returns their roots.
func (b *treeBuilder) children(item *node) []int {
	if item.ways == nil || b.err != nil {
		return nil
	}
	w := b.way(item)
	earlier := b.children(w.item)
	return append(earlier, b.symbol(w.symbol))
}

// farthestStack returns the subtrees that a shift/reduce parser can have on its stack just
// after it has shifted the last terminal that was read.
func (c *chart) farthestStack() (Tree, error) {
	var open []*node // the items whose rules have been started and not finished
	for item := c.agenda[0]; item != nil; item = item.predictor {
		open = append(open, item)
	}
	b := treeBuilder{g: c.rules.g}
	for _, item := range slices.Backward(open) {
		b.children(item)
	}
	return b.tree, b.err
}
