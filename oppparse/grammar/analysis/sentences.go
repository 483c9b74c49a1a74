package analysis

import (
	"container/heap"
	"context"

	"opcalc/oppparse/grammar"
)

const maxSentencesWork = 30000000

// Sentences returns the first count sentences of g: the shorter first, and those of one length
// in the order of the terminals. There are fewer if the language has no more. With the error of
// a limit come those that were found before it.
//
// This is Dijkstra's algorithm over strings. A string comes no earlier than its own parts, so
// the strings of all the parts of the grammar are found in order. No part needs more than count.
func Sentences(ctx context.Context, g *grammar.Grammar, count int) ([][]grammar.Symbol, error) {
	m := &meter{ctx: ctx, search: "the search for sentences", limit: maxSentencesWork}
	parts := newEnumeration(useful(g).distinct(), m)
	s := sentenceSearch{meter: m, found: map[*part][]word{}, waiting: map[*part][]pairing{}}
	for _, j := range parts.joins {
		for _, p := range []*part{j.head, j.tail} {
			if p.short { // only literals are, before any measuring
				s.found[p] = []word{{len(p.shortest), pack(p.shortest...)}}
			}
		}
		s.offer(pairing{join: j})
	}
	for len(s.queue) > 0 && len(s.found[parts.start]) < count && m.err == nil {
		s.take(heap.Pop(&s.queue).(pairing), count)
	}
	var sentences [][]grammar.Symbol
	for _, w := range s.found[parts.start] {
		sentences = append(sentences, unpack(w.packed))
	}
	return sentences, m.err
}

// A word is a string of terminals.
type word struct {
	length int
	packed string
}

// A pairing is one string of a join's head followed by one of its tail, each given by its rank.
type pairing struct {
	join
	headRank, tailRank int
	word               // once both strings are known
}

type sentenceSearch struct {
	meter   *meter
	found   map[*part][]word    // in order
	waiting map[*part][]pairing // for the next string of a part
	queue   pairings
}

// offer queues a pairing, or has it wait for a string that it lacks.
func (s *sentenceSearch) offer(p pairing) {
	heads, tails := s.found[p.head], s.found[p.tail]
	switch {
	case p.headRank == len(heads):
		s.waiting[p.head] = append(s.waiting[p.head], p)
	case p.tailRank == len(tails):
		s.waiting[p.tail] = append(s.waiting[p.tail], p)
	default:
		head, tail := heads[p.headRank], tails[p.tailRank]
		if s.meter.spend(4*stringCost + head.length + tail.length) {
			p.word = word{head.length + tail.length, head.packed + tail.packed}
			heap.Push(&s.queue, p)
		}
	}
}

// take gives the string of the earliest pairing to its part, unless that has it or has enough,
// and offers the pairings that come next.
func (s *sentenceSearch) take(p pairing, enough int) {
	found := s.found[p.whole]
	if len(found) == enough {
		return
	}
	if len(found) == 0 || found[len(found)-1] != p.word {
		s.found[p.whole] = append(found, p.word)
		waiting := s.waiting[p.whole]
		s.waiting[p.whole] = nil
		for _, woken := range waiting {
			s.offer(woken)
		}
	}
	s.offer(pairing{join: p.join, headRank: p.headRank, tailRank: p.tailRank + 1})
	if p.tailRank == 0 {
		s.offer(pairing{join: p.join, headRank: p.headRank + 1})
	}
}

// pairings is a heap with the earliest string first.
type pairings []pairing

func (q pairings) Len() int      { return len(q) }
func (q pairings) Swap(i, j int) { q[i], q[j] = q[j], q[i] }
func (q *pairings) Push(p any)   { *q = append(*q, p.(pairing)) }

func (q pairings) Less(i, j int) bool {
	if q[i].length != q[j].length {
		return q[i].length < q[j].length
	}
	return q[i].packed < q[j].packed
}

func (q *pairings) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
