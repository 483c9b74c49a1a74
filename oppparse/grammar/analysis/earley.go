package analysis

import (
	"math"

	"opcalc/oppparse/grammar"
)

// A node of a parse forest stands for all the ways in which something derives one stretch
// of the input. That is either a symbol, or an item: the part of a rule before its dot.
type node struct {
	symbol    grammar.Symbol // if the node is no item
	item      Item           // Its Rule is nil if the node is a symbol.
	from      int            // where the stretch starts
	predictor *node          // of an item: the first item that waited for its left side
	// ways is empty for a leaf and for an item whose dot is first. The first way consists
	// of older nodes, so following first ways always ends, even in a cyclic grammar.
	ways []way
}

// A way to derive an item is the item with its dot one place earlier, and the symbol
// between the two places. A way to derive a nonterminal is one complete item.
type way struct{ item, symbol *node }

// A node takes about as much memory as this many ways.
const nodeCost = 5

// A chart is a run of Earley's parser, which follows every parse at once.
type chart struct {
	rules   ruleSet
	meter   *meter
	order   order
	start   *grammar.Rule
	waiting []map[grammar.Symbol][]*node // by position, the items that need each symbol next

	// These fields are about the latest position.
	agenda   []*node // its items, in the order in which they were found
	items    map[itemKey]*node
	finished map[symbolKey]*node
}

type itemKey struct {
	item Item
	from int
}

type symbolKey struct {
	symbol grammar.Symbol
	from   int
}

// An order restricts the parses of an input that has nonterminals. In a rightmost derivation no
// rule ends before the last of those, and in a leftmost one no rule starts after the first.
// The stack of a shift/reduce parser is like a rightmost form, whatever its symbols are.
type order struct{ firstEnd, lastStart int }

// anyOrder allows every parse.
var anyOrder = order{lastStart: math.MaxInt}

// afterStack returns the order of a parser that has so many of the input's symbols on its stack.
func afterStack(count int) order { return order{count, math.MaxInt} }

// runChart reads input, which may have nonterminals, until it ends or cannot go on.
func runChart(rules ruleSet, m *meter, input []grammar.Symbol, o order) *chart {
	c := &chart{rules: rules, meter: m, order: o, start: rules.g.Augmenting()}
	c.nextPosition()
	c.add(Item{c.start, 0}, 0, nil)
	for at := 0; ; at++ {
		c.close(at >= o.firstEnd)
		if at == len(input) || m.err != nil {
			return c
		}
		readers := c.waiting[at][input[at]]
		if readers == nil {
			return c
		}
		c.nextPosition()
		leaf := &node{symbol: input[at], from: at}
		for _, item := range readers {
			c.advance(item, leaf)
		}
	}
}

func (c *chart) nextPosition() {
	c.waiting = append(c.waiting, map[grammar.Symbol][]*node{})
	c.agenda = nil
	c.items = map[itemKey]*node{}
	c.finished = map[symbolKey]*node{}
}

// position returns how many symbols have been read.
func (c *chart) position() int { return len(c.waiting) - 1 }

// root returns the complete item of the augmenting rule if the start symbol derives what has
// been read, and else nil.
func (c *chart) root() *node { return c.items[itemKey{Item{c.start, 1}, 0}] }

// accepts reports whether the whole of an input of some length is a sentence.
func (c *chart) accepts(length int) bool { return c.position() == length && c.root() != nil }

// add returns the node of an item at the latest position, and makes it if it is new.
func (c *chart) add(item Item, from int, predictor *node) *node {
	key := itemKey{item, from}
	n := c.items[key]
	if n == nil {
		n = &node{item: item, from: from, predictor: predictor}
		c.items[key] = n
		c.agenda = append(c.agenda, n)
		c.meter.spend(nodeCost)
	}
	return n
}

// advance moves the dot of an item over a symbol that ends at the latest position.
func (c *chart) advance(item, symbol *node) {
	moved := c.add(item.item.advanced(), item.from, item.predictor)
	moved.ways = append(moved.ways, way{item, symbol})
	c.meter.spend(1)
}

// close finds all the items of the latest position.
func (c *chart) close(mayComplete bool) {
	for i := 0; i < len(c.agenda) && c.meter.err == nil; i++ {
		n := c.agenda[i]
		switch {
		case !n.item.Complete():
			c.predict(n)
		case mayComplete && n.item.Rule != c.start:
			c.complete(n)
		}
	}
}

// predict has an item wait for its next symbol, and starts the rules of that symbol.
func (c *chart) predict(n *node) {
	here, next := c.position(), n.item.Next()
	if c.waiting[here][next] == nil && here <= c.order.lastStart {
		for _, rule := range c.rules.alternatives[next] {
			c.add(Item{rule, 0}, here, n)
		}
	}
	c.waiting[here][next] = append(c.waiting[here][next], n)
	// The symbol may have derived the empty string here before this item came to wait.
	if empty := c.finished[symbolKey{next, here}]; empty != nil {
		c.advance(n, empty)
	}
}

// complete notes a way to derive the left side of a complete item. The first such way
// advances the items that wait for that symbol.
func (c *chart) complete(n *node) {
	key := symbolKey{n.item.Rule.Left, n.from}
	symbol := c.finished[key]
	if symbol == nil {
		symbol = &node{symbol: key.symbol, from: key.from}
		c.finished[key] = symbol
		c.meter.spend(nodeCost)
		for _, item := range c.waiting[key.from][key.symbol] {
			c.advance(item, symbol)
		}
	}
	symbol.ways = append(symbol.ways, way{item: n})
}
