package lr

import (
	"context"
	"encoding/binary"
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/shortest"
)

// These bound the pairs of parsers that are tried. Each conflict gets a few first, so that the
// hard ones do not use up the time of the easy ones.
const (
	fewPairs    = 2000
	manyPairs   = 20000
	maxAllPairs = 400000
)

// longestExample bounds the terminals of the ambiguous phrase, and those round it.
const longestExample = 100

// A Counterexample shows that a conflict comes from ambiguity. It is a sentence with two parse
// trees, whose parses are the same until they take different entries of the conflict's cell.
type Counterexample struct {
	Sentence []grammar.Symbol
	Trees    [2][]grammar.Node // in the order of those entries; each node comes after its children
}

// Counterexamples returns a short one for each of the conflicts, or nil where a bounded search
// finds none. That proves nothing, since no search can settle ambiguity. Declared precedence
// plays no part beyond the cell itself.
//
// The search follows Isradisaikul and Myers, as bison's does. Two parsers leave the cell by
// different entries, and then read the same symbols until both have made one nonterminal of
// them. What lies lower on their common stack is chosen only when a reduction reaches it.
func (t *Table) Counterexamples(ctx context.Context, conflicts []Conflict) ([]*Counterexample, error) {
	found := make([]*Counterexample, len(conflicts))
	if len(conflicts) == 0 {
		return found, nil
	}
	s := &unifier{Table: t, yields: shortest.NewYields(t.g), sources: make([][]int, len(t.states))}
	for from, state := range t.states {
		for _, edge := range state.edges {
			s.sources[edge.To] = append(s.sources[edge.To], from)
		}
	}
	for _, limit := range [...]int{fewPairs, manyPairs} {
		for i := 0; i < len(conflicts) && s.allPairs < maxAllPairs; i++ {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if found[i] == nil {
				found[i] = s.search(conflicts[i], limit)
			}
		}
	}
	return found, nil
}

// A unifier searches for counterexamples, shortest first.
type unifier struct {
	*Table
	yields     *shortest.Yields
	sources    [][]int // for each state, those with an edge into it
	placements map[slot]placement
	allPairs   int

	// These are about the conflict at hand.
	next   grammar.Symbol
	queues [][]pair       // by their least final length
	least  int            // the first of the queues that may have a pair
	seen   map[string]int // the least length for each key
	pairs  int
}

// A frame is a state on a stack, with the tree of the symbol that led to it. The lowest has none.
type frame struct {
	state int
	tree  *shortest.Tree
}

// A side is one of the two parsers.
type side struct {
	stack []frame
	owed  Entry // of the conflict, until it has been taken
}

func (s side) top() int { return s.stack[len(s.stack)-1].state }

// A pair is two parsers that have read the same symbols, on stacks with the same lowest state.
type pair struct {
	sides   [2]side
	hasRead bool // They have shifted the conflict's terminal.
	length  int  // of the shortest string for those symbols, with a little more for each that is empty or a detour
}

func (s *unifier) search(c Conflict, limit int) *Counterexample {
	s.next, s.queues, s.least, s.seen, s.pairs = c.Next, nil, 0, map[string]int{}, 0
	entries := s.At(c.State, c.Next)
	if c.Settled != "" {
		entries = s.Candidates(c.State, c.Next)
	}
	stack := []frame{{state: c.State}}
	for i, first := range entries[:min(len(entries), maxEntries)] {
		for _, second := range entries[i+1 : min(len(entries), maxEntries)] {
			if !isRepeat(first.Rule, second.Rule) {
				s.offer(pair{sides: [2]side{{stack, first}, {stack, second}}})
			}
		}
	}
	for s.least < len(s.queues) && s.pairs < limit {
		if len(s.queues[s.least]) == 0 {
			s.least++
			continue
		}
		p := s.queues[s.least][0]
		s.queues[s.least] = s.queues[s.least][1:]
		if example := s.finish(p); example != nil {
			return example
		}
		s.advance(p)
	}
	return nil
}

// maxEntries bounds the entries of one cell that are set against each other.
const maxEntries = 10

// isRepeat reports whether two rules, which may be nil, give the same trees.
func isRepeat(a, b *grammar.Rule) bool {
	return a != nil && b != nil && a.Left == b.Left && slices.Equal(a.Right, b.Right)
}

// offer queues a pair, unless it is too long or no shorter than one like it.
func (s *unifier) offer(p pair) {
	key := p.key()
	if length, isSeen := s.seen[key]; isSeen && length <= p.length {
		return
	}
	s.seen[key] = p.length
	s.pairs++
	s.allPairs++
	final := max(p.length+max(s.missing(p.sides[0]), s.missing(p.sides[1])), s.least)
	if final > longestExample {
		return
	}
	for len(s.queues) <= final {
		s.queues = append(s.queues, nil)
	}
	s.queues[final] = append(s.queues[final], p)
}

// missing returns how many terminals a parser needs at least to finish a rule that it has begun.
func (s *unifier) missing(of side) int {
	if len(of.stack) == 2 { // This may be the nonterminal that ends the search.
		return 0
	}
	least := -1
	for _, it := range s.states[of.top()].kernel {
		c := s.cores.all[it.core]
		before, _ := s.yields.Length(c.rule.Right[:max(c.dot+1-len(of.stack), 0)]...)
		after, _ := s.yields.Length(c.rule.Right[c.dot:]...)
		if least < 0 || before+after < least {
			least = before + after
		}
	}
	return least
}

// key returns what decides the future of a pair.
func (p pair) key() string {
	key := []byte{0}
	if p.hasRead {
		key[0] = 1
	}
	for _, side := range p.sides {
		key = append(key, side.owed.Action...)
		if side.owed.Rule != nil {
			key = binary.AppendUvarint(key, uint64(side.owed.Rule.Number))
		}
		for _, f := range side.stack {
			key = binary.AppendUvarint(append(key, 1), uint64(f.state))
		}
		key = append(key, 0)
	}
	return string(key)
}

// advance offers each pair that is one move further.
func (s *unifier) advance(p pair) {
	needsDeeperStack := false
	for i := range p.sides {
		for _, rule := range s.reductions(p, i) {
			if len(rule.Right) < len(p.sides[i].stack) {
				s.reduce(p, i, rule)
			} else {
				needsDeeperStack = true
			}
		}
	}
	if needsDeeperStack {
		s.deepen(p)
	}
	if p.sides[0].owed.Action == grammar.Reduce || p.sides[1].owed.Action == grammar.Reduce {
		return
	}
	for _, edge := range s.states[p.sides[0].top()].edges {
		if p.hasRead || edge.Symbol == s.next {
			s.shift(p, edge.Symbol)
		}
	}
}

// reductions returns the rules by which one of the parsers may reduce.
func (s *unifier) reductions(p pair, index int) (rules []*grammar.Rule) {
	switch owed := p.sides[index].owed; owed.Action {
	case grammar.Reduce:
		return []*grammar.Rule{owed.Rule}
	case grammar.Shift, grammar.Accept:
		return nil
	}
	for _, it := range s.states[p.sides[index].top()].complete {
		rule := s.cores.all[it.core].rule
		if rule.Number != augmentingRule && (p.hasRead || s.reducesOn(it, s.next)) {
			rules = append(rules, rule)
		}
	}
	return rules
}

func (s *unifier) reduce(p pair, index int, rule *grammar.Rule) {
	stack := p.sides[index].stack
	kept := stack[:len(stack)-len(rule.Right)]
	tree := &shortest.Tree{Symbol: rule.Left, Rule: rule}
	for _, f := range stack[len(kept):] {
		tree.Children = append(tree.Children, f.tree)
	}
	to, ok := s.Goto(kept[len(kept)-1].state, rule.Left)
	if !ok {
		return
	}
	if len(rule.Right) == 0 {
		p.length++ // or else the stack could grow for ever at no cost
	}
	p.sides[index] = side{stack: append(slices.Clip(kept), frame{to, tree})}
	s.offer(p)
}

// shift has both parsers read a symbol, if they can. A nonterminal stands for its shortest string.
func (s *unifier) shift(p pair, symbol grammar.Symbol) {
	length, isShort := s.yields.Length(symbol)
	if p.hasRead && !s.continues(p.sides[0], symbol) && !s.continues(p.sides[1], symbol) {
		p.length += detour
	}
	for i, before := range p.sides {
		to, ok := s.Goto(before.top(), symbol)
		if !ok || !isShort {
			return
		}
		p.sides[i] = side{stack: append(slices.Clip(before.stack), frame{to, &shortest.Tree{Symbol: symbol}})}
	}
	p.hasRead = true
	p.length += max(length, 1)
	s.offer(p)
}

// detour is the cost of a symbol that starts a new rule for both parsers. There are many such
// symbols, and most lead where the nonterminal of that rule would.
const detour = 3

// continues reports whether a symbol comes next in a rule that a parser has begun.
func (s *unifier) continues(of side, symbol grammar.Symbol) bool {
	isNext := func(it item) bool { return s.cores.all[it.core].next == symbol }
	return slices.ContainsFunc(s.states[of.top()].kernel, isNext)
}

// deepen puts each state that can stand there beneath both stacks.
func (s *unifier) deepen(p pair) {
	lowest := p.sides[0].stack[0].state
	if lowest == 0 {
		return
	}
	entering := s.cores.all[s.states[lowest].kernel[0].core]
	symbol := entering.rule.Right[entering.dot-1]
	length, isShort := s.yields.Length(symbol)
	if !isShort {
		return
	}
	for _, source := range s.sources[lowest] {
		deeper := p
		deeper.length += max(length, 1)
		base := []frame{{state: source}, {lowest, &shortest.Tree{Symbol: symbol}}}
		for i, side := range p.sides {
			deeper.sides[i].stack = slices.Concat(base, side.stack[1:])
		}
		s.offer(deeper)
	}
}

// finish returns the counterexample of two parsers that each hold one tree for the same
// nonterminal, or else nil.
func (s *unifier) finish(p pair) *Counterexample {
	a, b := p.sides[0], p.sides[1]
	if len(a.stack) != 2 || len(b.stack) != 2 || a.top() != b.top() || b.owed.Action != "" {
		return nil
	}
	at := slot{a.stack[0].state, a.stack[1].tree.Symbol}
	atEnd := s.next == s.g.End() && at == slot{0, s.g.Start()} && a.owed.Action != grammar.Reduce
	if !p.hasRead && !atEnd {
		return nil
	}
	var example Counterexample
	for i, side := range p.sides {
		whole := s.surround(at, side.stack[1].tree)
		if whole == nil {
			return nil
		}
		example.Trees[i] = s.yields.Nodes(whole)
	}
	if example.Trees[0] == nil || example.Trees[1] == nil {
		return nil
	}
	for _, node := range example.Trees[0] {
		if s.g.IsTerminal(node.Symbol) {
			example.Sentence = append(example.Sentence, node.Symbol)
		}
	}
	return &example
}
