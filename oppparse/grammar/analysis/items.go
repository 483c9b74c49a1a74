package analysis

import (
	"context"
	"slices"

	"opcalc/oppparse/grammar"
)

// An Item is a rule with a dot before the symbol at index Dot.
type Item struct {
	Rule *grammar.Rule
	Dot  int
}

// Complete reports whether the dot is at the end.
func (it Item) Complete() bool { return it.Dot == len(it.Rule.Right) }

// Next returns the symbol after the dot of an item that is not complete.
func (it Item) Next() grammar.Symbol { return it.Rule.Right[it.Dot] }

// advanced returns the item with its dot moved over the next symbol.
func (it Item) advanced() Item { return Item{it.Rule, it.Dot + 1} }

// An ItemAutomaton is the nondeterministic automaton whose states are a grammar's items.
// An item that is not complete leads on its next symbol to the item numbered after it.
type ItemAutomaton struct {
	Items []Item // in the order of their rules; item 0 is the start, and item 1 accepts

	g     *grammar.Grammar
	first []int // by the number of a rule, its item with the dot at the start
}

const maxEmptyMoves = 100000

// NewItemAutomaton returns the automaton of g, or an error if it is too large to list.
func NewItemAutomaton(g *grammar.Grammar) (*ItemAutomaton, error) {
	a := &ItemAutomaton{g: g}
	emptyMoves := 0
	for _, rule := range slices.Concat([]*grammar.Rule{g.Augmenting()}, g.Rules()) {
		a.first = append(a.first, len(a.Items))
		for dot, next := range rule.Right {
			a.Items = append(a.Items, Item{rule, dot})
			emptyMoves += len(g.Alternatives(next))
		}
		a.Items = append(a.Items, Item{rule, len(rule.Right)})
	}
	if emptyMoves > maxEmptyMoves {
		return nil, tooLarge("the item automaton", maxEmptyMoves, "empty moves")
	}
	return a, nil
}

// Number returns the index of an item in Items.
func (a *ItemAutomaton) Number(it Item) int { return a.first[it.Rule.Number] + it.Dot }

// EmptyMoves returns the items to which an item leads by ε: those that start a rule of the
// nonterminal after its dot.
func (a *ItemAutomaton) EmptyMoves(item int) []int {
	if a.Items[item].Complete() {
		return nil
	}
	var targets []int
	for _, rule := range a.g.Alternatives(a.Items[item].Next()) {
		targets = append(targets, a.first[rule.Number])
	}
	return targets
}

// A Transition of the item pushdown automaton replaces the items on top of its stack.
type Transition struct {
	Action   grammar.Action // Expand, Shift or Reduce; a Shift reads the next symbol of its item
	Old, New []int          // numbers of items, with the top last
}

// Pushdown returns the transitions of the item pushdown automaton, sorted by their action.
func (a *ItemAutomaton) Pushdown() []Transition {
	var expansions, shifts, reductions []Transition
	for i, it := range a.Items {
		if !it.Complete() && a.g.IsTerminal(it.Next()) {
			shifts = append(shifts, Transition{grammar.Shift, []int{i}, []int{i + 1}})
		}
		for _, started := range a.EmptyMoves(i) {
			complete := started + len(a.Items[started].Rule.Right)
			expansions = append(expansions, Transition{grammar.Expand, []int{i}, []int{i, started}})
			reductions = append(reductions, Transition{grammar.Reduce, []int{i, complete}, []int{i + 1}})
		}
	}
	return slices.Concat(expansions, shifts, reductions)
}

// ValidItems returns how many of the symbols form a viable prefix, and the items that are
// valid for that prefix. The items that have read its last symbol come first.
func ValidItems(ctx context.Context, g *grammar.Grammar, symbols []grammar.Symbol) (int, []Item, error) {
	unproductive, _ := g.Useless()
	isUnproductive := among(g, unproductive)
	items := closure(g, []Item{{g.Augmenting(), 0}}, isUnproductive)
	for length, s := range symbols {
		if err := ctx.Err(); err != nil {
			return 0, nil, err
		}
		var kernel []Item
		for _, it := range items {
			if !it.Complete() && it.Next() == s {
				kernel = append(kernel, it.advanced())
			}
		}
		if kernel == nil {
			return length, items, nil
		}
		items = closure(g, kernel, isUnproductive)
	}
	return len(symbols), items, nil
}

// Lookaheads returns, for each of the items that are valid for a viable prefix, the terminals
// with which it is valid as an LR(1) item. An item that is in no sentence's parse has none.
func Lookaheads(
	ctx context.Context, g *grammar.Grammar, prefix []grammar.Symbol, items []Item,
) ([][]grammar.Symbol, error) {
	m := &meter{ctx: ctx, search: "the search for the lookaheads", limit: 10 * maxLookaheadWork}
	first := newFirstSets(useful(g), m, 1)
	valid := first.closure([]lrItem{{Item{g.Augmenting(), 0}, onlyEmpty}})
	for _, s := range prefix {
		var kernel []lrItem
		for _, it := range valid {
			if !it.Complete() && it.Next() == s {
				kernel = append(kernel, lrItem{it.advanced(), it.follow})
			}
		}
		m.spend(len(valid))
		valid = first.closure(kernel)
	}
	type place struct{ rule, dot int }
	follow := map[place]lookaheadSet{}
	for _, it := range valid {
		follow[place{it.Rule.Number, it.Dot}] = it.follow
	}
	lookaheads := make([][]grammar.Symbol, len(items))
	for i, it := range items {
		for _, l := range follow[place{it.Rule.Number, it.Dot}] {
			lookaheads[i] = append(lookaheads[i], l.terminal(g))
		}
		slices.Sort(lookaheads[i])
	}
	return lookaheads, m.err
}

// closure adds the items to which the ε-moves lead. A rightmost derivation expands a
// nonterminal only once all to its right is terminals, so an unproductive symbol there
// bars the move.
func closure(g *grammar.Grammar, items []Item, isUnproductive func(grammar.Symbol) bool) []Item {
	started := map[grammar.Symbol]bool{}
	for i := 0; i < len(items); i++ {
		it := items[i]
		if it.Complete() || started[it.Next()] || slices.ContainsFunc(it.Rule.Right[it.Dot+1:], isUnproductive) {
			continue
		}
		started[it.Next()] = true
		for _, rule := range g.Alternatives(it.Next()) {
			items = append(items, Item{rule, 0})
		}
	}
	return items
}
