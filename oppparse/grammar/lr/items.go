package lr

import (
	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/bitset"
	"opcalc/oppparse/grammar/internal/lookahead"
)

// A core is a rule with a dot in it. Moving the dot leads to the next core.
type core struct {
	rule *grammar.Rule
	dot  int
	next grammar.Symbol // after the dot, or none
	// first is FIRST of the symbols after next, and nullable says whether they can all vanish.
	first    bitset.Set
	nullable bool
}

// none follows the dot of a complete core. Like a terminal, it adds nothing to a closure.
const none grammar.Symbol = -1

// An item is the index of a core, with its lookaheads unless it is an LR(0) item.
type item struct {
	core      int
	lookahead bitset.Set
}

// cores holds all the cores of a grammar, that of S' -> • S first.
type cores struct {
	g       *grammar.Grammar
	all     []core
	initial []int // by the number of a rule, its core with the dot at the start
}

func newCores(g *grammar.Grammar, sets *lookahead.Sets) *cores {
	c := &cores{g: g}
	for _, rule := range append([]*grammar.Rule{g.Augmenting()}, g.Rules()...) {
		c.initial = append(c.initial, len(c.all))
		for dot, next := range rule.Right {
			first, nullable := sets.Of(rule.Right[dot+1:])
			c.all = append(c.all, core{rule, dot, next, first, nullable})
		}
		c.all = append(c.all, core{rule: rule, dot: len(rule.Right), next: none})
	}
	return c
}

func (c *cores) newSet() bitset.Set { return bitset.New(len(c.g.Terminals())) }

// closure returns the kernel and then the items that it implies, in the order that books
// list them, and the work that took. The items of one nonterminal share their
// lookaheads. Those stay empty where what must follow derives no sentence.
func (c *cores) closure(kernel []item) (items []item, work int) {
	withLookaheads := kernel[0].lookahead != nil
	items = append(items, kernel...)
	firstItem := make([]int32, len(c.g.Symbols())) // of each nonterminal; 0 until it is added
	for i := 0; i < len(items); i++ {
		next := c.all[items[i].core].next
		if c.g.IsTerminal(next) || firstItem[next] > 0 {
			continue
		}
		var shared bitset.Set
		if withLookaheads {
			shared = c.newSet()
		}
		firstItem[next] = int32(len(items))
		for _, rule := range c.g.Alternatives(next) {
			items = append(items, item{c.initial[rule.Number], shared})
		}
	}
	work = len(items)
	for grew := withLookaheads; grew; {
		grew = c.passLookaheads(items, firstItem)
		work += len(items) * len(kernel[0].lookahead)
	}
	return items, work
}

// passLookaheads gives the items of B the terminals FIRST(β a) for each item A -> α • B β
// with lookahead a. It reports whether any was new.
func (c *cores) passLookaheads(items []item, firstItem []int32) (grew bool) {
	for _, it := range items {
		from := &c.all[it.core]
		if c.g.IsTerminal(from.next) || it.lookahead.Empty() {
			continue
		}
		to := items[firstItem[from.next]].lookahead
		grew = to.Merge(from.first) || grew
		if from.nullable {
			grew = to.Merge(it.lookahead) || grew
		}
	}
	return grew
}
