// Package shortest finds the shortest input that takes a parser to some place. Each
// method describes its places as a graph whose edges are strings of symbols.
package shortest

import (
	"slices"

	"opcalc/oppparse/grammar"
)

// Examples is how many conflicts of one table are given an input.
const Examples = 100

// tooLong is the least length of an input that is too long to be an example. A small
// grammar can have a shortest sentence of astronomical length.
const tooLong = 200

// Yields knows a shortest string of terminals that each symbol derives.
type Yields struct {
	g      *grammar.Grammar
	length []int           // of each symbol's shortest string; at most tooLong
	rule   []*grammar.Rule // the rule by which each nonterminal derives that string
}

// NewYields returns the yields of g.
func NewYields(g *grammar.Grammar) *Yields {
	y := &Yields{
		g:      g,
		length: slices.Repeat([]int{tooLong}, len(g.Symbols())),
		rule:   make([]*grammar.Rule, len(g.Symbols())),
	}
	for _, t := range g.Terminals() {
		y.length[t] = 1
	}
	// Only a strict gain changes a choice, so the chosen rules form no cycle.
	for changed := true; changed; {
		changed = false
		for _, rule := range g.Rules() {
			length := y.measure(rule.Right)
			if length < y.length[rule.Left] {
				y.length[rule.Left] = length
				y.rule[rule.Left] = rule
				changed = true
			}
		}
	}
	return y
}

// measure returns the length of the shortest string that the symbols derive.
func (y *Yields) measure(symbols []grammar.Symbol) int {
	total := 0
	for _, s := range symbols {
		total += y.length[s]
	}
	return total
}

// expand returns the terminals that the symbols on a stack, top first, derive.
func (y *Yields) expand(stack []grammar.Symbol) (terminals []grammar.Symbol) {
	for len(stack) > 0 {
		s := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if y.g.IsTerminal(s) {
			terminals = append(terminals, s)
		} else if y.length[s] > 0 {
			stack = pushReversed(stack, y.rule[s].Right)
		}
	}
	return terminals
}

func pushReversed(stack, symbols []grammar.Symbol) []grammar.Symbol {
	for _, s := range slices.Backward(symbols) {
		stack = append(stack, s)
	}
	return stack
}

// A Visit is told of one edge: where it leads, and the symbols that are read on it.
type Visit = func(to int, read []grammar.Symbol)

// Edges calls visit for each edge that leaves a node.
type Edges func(from int, visit Visit)

// Paths holds a shortest path from one node to each of the others.
type Paths struct {
	yields   *Yields
	start    int
	arrivals []arrival
}

// An arrival is the last edge of the shortest path to a node, and the length of that path.
type arrival struct {
	length, from int
	read         []grammar.Symbol
}

// From finds the paths from start in a graph of the nodes below size. It is Dijkstra's
// algorithm, with a bucket of nodes for each length.
func (y *Yields) From(start, size int, edges Edges) Paths {
	arrivals := slices.Repeat([]arrival{{length: tooLong}}, size)
	arrivals[start].length = 0
	buckets := [tooLong][]int{{start}}
	for length := range tooLong {
		for i := 0; i < len(buckets[length]); i++ {
			from := buckets[length][i]
			if arrivals[from].length < length {
				continue // A shorter path has been found since the node was put here.
			}
			edges(from, func(to int, read []grammar.Symbol) {
				total := length + y.measure(read)
				if total < arrivals[to].length {
					arrivals[to] = arrival{total, from, read}
					buckets[total] = append(buckets[total], to)
				}
			})
		}
	}
	return Paths{y, start, arrivals}
}

// Input returns the terminals that lead to a node and then next, or nil if there is no
// path or it is too long.
func (p Paths) Input(node int, next grammar.Symbol) []grammar.Symbol {
	if p.arrivals[node].length == tooLong {
		return nil
	}
	stack := []grammar.Symbol{next}
	for ; node != p.start; node = p.arrivals[node].from {
		stack = pushReversed(stack, p.arrivals[node].read)
	}
	return p.yields.expand(stack)
}
