// Package grammar reads and rewrites context-free grammars. The packages beneath
// it are the textbook's parsing methods: opprec, topdown and lr.
//
// A grammar is taken as it is written, useless symbols and repeated rules
// included, so that results match those worked by hand.
package grammar

import (
	"fmt"
	"slices"

	"opcalc/oppparse/grammar/internal/notation"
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

// A Grammar never changes, and neither may the slices that it returns. The zero Grammar has
// no symbols and no rules, and the parsing methods refuse it.
type Grammar struct {
	names        []string // of each symbol, and last of the augmenting rule's left side
	symbols      []Symbol
	end          Symbol
	rules        []*Rule
	alternatives [][]*Rule // by left side
	nullable     []bool
	levels       []Level
	level        map[string]int // an index in levels, by name
	augmented    bool           // the text had the augmenting rule
	aliases      []notation.Alias
	expected     *notation.Conflicts
}

// build numbers the symbols of a grammar that a reader or a rewrite has made.
func build(read *notation.Grammar) *Grammar {
	g := &Grammar{level: map[string]int{}, augmented: read.Augmenting != "", expected: read.Expected}
	for i, level := range read.Levels {
		g.levels = append(g.levels, Level{level.Keyword, level.Names})
		for _, name := range level.Names {
			g.level[name] = i
		}
	}
	number := g.numberSymbols(read)
	g.alternatives = make([][]*Rule, len(g.symbols))
	for i, r := range read.Rules {
		rule := &Rule{Number: i + 1, Left: number[r.Left], Prec: r.Prec}
		for _, name := range r.Right {
			rule.Right = append(rule.Right, number[name])
		}
		g.rules = append(g.rules, rule)
		g.alternatives[rule.Left] = append(g.alternatives[rule.Left], rule)
	}
	for _, alias := range read.Aliases {
		s, isUsed := number[alias.Name]
		if isUsed && s < g.end {
			g.aliases = append(g.aliases, alias)
		}
	}
	g.nullable = g.deriving(nil)
	return g
}

// numberSymbols fills in the names and the symbols, and returns the symbol of each name.
func (g *Grammar) numberSymbols(read *notation.Grammar) map[string]Symbol {
	number := map[string]Symbol{}
	add := func(name string) {
		_, numbered := number[name]
		if !numbered {
			number[name] = Symbol(len(g.names))
			g.names = append(g.names, name)
			g.symbols = append(g.symbols, number[name])
		}
	}
	isLeft := read.Nonterminals()
	for _, rule := range read.Rules {
		for _, name := range rule.Right {
			if !isLeft[name] {
				add(name)
			}
		}
	}
	add(notation.End)
	g.end = number[notation.End]
	add(read.Start)
	for _, rule := range read.Rules {
		add(rule.Left)
	}
	augmenting := read.Augmenting
	if augmenting == "" {
		augmenting = primed(read.Start, g.usedNames())
	}
	g.names = append(g.names, augmenting)
	return number
}

// usedNames returns the names that a new nonterminal must not take.
func (g *Grammar) usedNames() map[string]bool {
	used := map[string]bool{}
	for _, name := range g.names[:len(g.symbols)] {
		used[notation.Unquote(name)] = true
	}
	for name := range g.level {
		used[notation.Unquote(name)] = true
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
func (g *Grammar) Terminals() []Symbol { return slices.Clip(g.symbols[:g.terminalCount()]) }

// Nonterminals returns the nonterminals, of which Start is the first.
func (g *Grammar) Nonterminals() []Symbol { return g.symbols[g.terminalCount():] }

func (g *Grammar) terminalCount() int { return min(int(g.end)+1, len(g.symbols)) }

// End returns the end marker $.
func (g *Grammar) End() Symbol { return g.end }

// Start returns the start symbol, which need not be the left side of the first rule.
func (g *Grammar) Start() Symbol { return g.end + 1 }

// IsTerminal reports whether s is a terminal or End.
func (g *Grammar) IsTerminal(s Symbol) bool { return s <= g.end }

// Rules returns the rules in the order written.
func (g *Grammar) Rules() []*Rule { return g.rules }

// Alternatives returns the rules whose left side is s.
func (g *Grammar) Alternatives(s Symbol) []*Rule { return g.alternatives[s] }

// Augmenting returns the rule S' -> S that LR methods add, or the one that %augmented
// names. Its left side has a Name, but is not among the Symbols.
func (g *Grammar) Augmenting() *Rule {
	return &Rule{Left: Symbol(len(g.symbols)), Right: []Symbol{g.Start()}}
}
