// Package grammar reads and rewrites context-free grammars. The packages beneath
// it are the textbook's parsing methods: opprec, topdown and lr.
//
// A grammar is taken as it is written, useless symbols and repeated rules
// included, so that results match those worked by hand.
package grammar

import (
	"fmt"
	"slices"
)

// These bounds keep every analysis that is polynomial in the grammar quick.
const (
	maxSymbols    = 1000
	maxRules      = 2000
	maxRuleLength = 100
	maxSize       = 10000 // symbols on all right sides together
)

// A Symbol numbers a terminal or a nonterminal. The terminals come first, from 0
// and in order of appearance, then the end marker $, then the nonterminals.
type Symbol int

// A Rule is one production.
type Rule struct {
	Number int // from 1, in the order written; 0 for the augmenting rule
	Left   Symbol
	Right  []Symbol
	Prec   string // the name after %prec, or ""
}

// A Grammar never changes, and neither may the slices that it returns.
type Grammar struct {
	names        []string // of each symbol, and last of the augmenting rule's left side
	symbols      []Symbol
	end          Symbol
	rules        []*Rule
	alternatives [][]*Rule // by left side
	nullable     []bool
	levels       []Level
	level        map[string]int // an index in levels, by name
}

// A production is a rule in terms of names, before symbols have numbers.
type production struct {
	left  string
	right []string
	prec  string
}

// A tally checks productions against the limits as they are made.
type tally struct {
	names       map[string]bool
	rules, size int
}

func (t *tally) add(p production) *Error {
	if t.names == nil {
		t.names = map[string]bool{}
	}
	t.names[p.left] = true
	for _, name := range p.right {
		t.names[name] = true
	}
	t.rules++
	t.size += len(p.right)
	switch {
	case len(p.right) > maxRuleLength:
		return tooLarge(maxRuleLength, "symbols in one rule")
	case len(t.names) > maxSymbols:
		return tooLarge(maxSymbols, "different symbols")
	}
	return checkSize(t.rules, t.size)
}

func checkSize(rules, size int) *Error {
	switch {
	case rules > maxRules:
		return tooLarge(maxRules, "rules")
	case size > maxSize:
		return tooLarge(maxSize, "symbols on its right sides")
	}
	return nil
}

func tooLarge(limit int, what string) *Error {
	return &Error{Limit: true, Message: fmt.Sprintf("the grammar passes the limit of %d %s", limit, what)}
}

// build numbers the symbols of one or more productions that have passed a tally.
func build(productions []production, levels []Level) *Grammar {
	g := &Grammar{levels: levels, level: map[string]int{}}
	for i, level := range levels {
		for _, name := range level.Names {
			g.level[name] = i
		}
	}
	number := g.numberSymbols(productions)
	g.alternatives = make([][]*Rule, len(g.symbols))
	for i, p := range productions {
		rule := &Rule{Number: i + 1, Left: number[p.left], Prec: p.prec}
		for _, name := range p.right {
			rule.Right = append(rule.Right, number[name])
		}
		g.rules = append(g.rules, rule)
		g.alternatives[rule.Left] = append(g.alternatives[rule.Left], rule)
	}
	g.nullable = g.deriving(nil)
	return g
}

func (g *Grammar) numberSymbols(productions []production) map[string]Symbol {
	number, isLeft := map[string]Symbol{}, map[string]bool{}
	add := func(name string) {
		_, numbered := number[name]
		if !numbered {
			number[name] = Symbol(len(g.names))
			g.names = append(g.names, name)
			g.symbols = append(g.symbols, number[name])
		}
	}
	for _, p := range productions {
		isLeft[p.left] = true
	}
	for _, p := range productions {
		for _, name := range p.right {
			if !isLeft[name] {
				add(name)
			}
		}
	}
	add(endName)
	g.end = number[endName]
	for _, p := range productions {
		add(p.left)
	}
	g.names = append(g.names, primed(productions[0].left, g.usedNames()))
	return number
}

// usedNames returns the names that a new nonterminal must not take.
func (g *Grammar) usedNames() map[string]bool {
	used := map[string]bool{}
	for _, name := range g.names[:len(g.symbols)] {
		used[unquote(name)] = true
	}
	for name := range g.level {
		used[unquote(name)] = true
	}
	return used
}

// primed returns, and adds to used, a new name made from base. Beyond three primes
// a number is easier to read.
func primed(base string, used map[string]bool) string {
	const maxPrimes = 3
	name := base + "'"
	for n := 2; used[name]; n++ {
		if n <= maxPrimes {
			name += "'"
		} else {
			name = fmt.Sprintf("%s'%d", base, n)
		}
	}
	used[name] = true
	return name
}

// Name returns a symbol as the grammar's text spells it, with any quotes.
func (g *Grammar) Name(s Symbol) string { return g.names[s] }

// Symbols returns all symbols in order.
func (g *Grammar) Symbols() []Symbol { return g.symbols }

// Terminals returns the terminals, of which End is the last.
func (g *Grammar) Terminals() []Symbol { return slices.Clip(g.symbols[:g.end+1]) }

// Nonterminals returns the nonterminals, of which Start is the first.
func (g *Grammar) Nonterminals() []Symbol { return g.symbols[g.end+1:] }

// End returns the end marker $.
func (g *Grammar) End() Symbol { return g.end }

// Start returns the start symbol.
func (g *Grammar) Start() Symbol { return g.end + 1 }

// IsTerminal reports whether s is a terminal or End.
func (g *Grammar) IsTerminal(s Symbol) bool { return s <= g.end }

// Rules returns the rules in the order written.
func (g *Grammar) Rules() []*Rule { return g.rules }

// Alternatives returns the rules whose left side is s.
func (g *Grammar) Alternatives(s Symbol) []*Rule { return g.alternatives[s] }

// Augmenting returns the rule S' -> S that LR methods add. Its left side has a
// Name, but is not among the Symbols.
func (g *Grammar) Augmenting() *Rule {
	return &Rule{Left: Symbol(len(g.symbols)), Right: []Symbol{g.Start()}}
}
