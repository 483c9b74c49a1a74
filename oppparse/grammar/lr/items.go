package lr

import (
	"context"
	"fmt"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/bitset"
	"opcalc/oppparse/grammar/internal/lookahead"
)

// A core is a rule with a dot in it. Moving the dot leads to the next core.
type core struct {
	rule *grammar.Rule
	dot  int
	next grammar.Symbol // after the dot, or none
	// first and nullable are of what follows the symbol after the dot.
	first    bitset.Set
	nullable bool
}

// none follows the dot of a complete core. Like a terminal, it adds nothing to a closure.
const none grammar.Symbol = -1

// An item is the index of a core, with its lookaheads unless it is an LR(0) item.
type item struct {
	core int
	look bitset.Set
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
	items = append(items, kernel...)
	added := make([]int32, len(c.g.Symbols())) // where the items of each nonterminal start
	for i := 0; i < len(items); i++ {
		next := c.all[items[i].core].next
		if c.g.IsTerminal(next) || added[next] > 0 {
			continue
		}
		var look bitset.Set
		if kernel[0].look != nil {
			look = c.newSet()
		}
		added[next] = int32(len(items))
		for _, rule := range c.g.Alternatives(next) {
			items = append(items, item{c.initial[rule.Number], look})
		}
	}
	work = len(items)
	for grew := kernel[0].look != nil; grew; work += len(items) * len(kernel[0].look) {
		grew = false
		for _, it := range items {
			if from := &c.all[it.core]; !c.g.IsTerminal(from.next) && !it.look.Empty() {
				look := items[added[from.next]].look
				grew = look.Merge(from.first) || grew
				grew = from.nullable && look.Merge(it.look) || grew
			}
		}
	}
	return items, work
}

// A meter bounds the time and memory that go into one table.
type meter struct {
	ctx   context.Context
	spent int
}

const (
	maxStates = 10000
	// maxWork is in units of one item looked at. Whatever is kept costs in proportion
	// to its size.
	maxWork      = 10000000
	cellCost     = 5
	kernelCost   = 4
	conflictCost = 40
)

func (m *meter) spend(work int) error {
	if m.spent += work; m.spent > maxWork {
		return tooLarge(maxWork, "units of work")
	}
	return m.ctx.Err()
}

func tooLarge(limit int, what string) error {
	return &grammar.Error{Limit: true, Message: fmt.Sprintf("the automaton passes the limit of %d %s", limit, what)}
}
