package analysis

import (
	"context"
	"slices"

	"opcalc/oppparse/grammar"
)

const (
	// MaxSentence is the length of the longest sentence that Ambiguity tries.
	MaxSentence = 200
	// MaxAmbiguityWork bounds its search. A string costs stringCost and its length.
	MaxAmbiguityWork = 30000000
	stringCost       = 8
)

// A Finding is the outcome of a search for an ambiguous sentence.
type Finding struct {
	Ambiguous bool
	Sentence  []grammar.Symbol // a shortest one with several trees, if there is one
	// Cleared is the length up to which every sentence has one tree. It is -1 if not even
	// the empty sentence is known to.
	Cleared   int
	Exhausted bool // The language has no longer sentence, so the grammar is unambiguous.
}

// Ambiguity looks for a shortest sentence with several parse trees. No search can settle
// that for every grammar, so to meet a limit is no error here.
//
// It builds all the strings that each part of the grammar derives, in order of the shortest
// sentence in which they can stand. The first string that some part derives twice, put in
// the shortest surroundings of that part, is the answer.
func Ambiguity(ctx context.Context, g *grammar.Grammar) (Finding, error) {
	found := searchAmbiguity(useful(g).distinct(), &meter{ctx: ctx, limit: MaxAmbiguityWork})
	return found, ctx.Err()
}

func searchAmbiguity(rules ruleSet, m *meter) Finding {
	s := newEnumeration(rules, m)
	s.measure()
	s.surround()
	found := Finding{Cleared: -1}
	for length := 0; length <= MaxSentence && !found.Exhausted; length++ {
		found.Sentence, found.Ambiguous = s.reach(length)
		if found.Ambiguous || s.meter.err != nil {
			break
		}
		found.Cleared = length
		found.Exhausted = length >= s.start.longest
	}
	return found
}

// A part is a symbol, the empty string, or the start of a right side.
type part struct {
	// A part is short if it derives a string of at most MaxSentence terminals.
	short    bool
	shortest []grammar.Symbol
	longest  int // the length of its longest string, or MaxSentence+1 if that is less

	// A part is placed if it can stand in a sentence of at most that length.
	placed        bool
	before, after []grammar.Symbol // the rest of a shortest such sentence

	strings map[int][]string // what it is known to derive, packed, by length
}

func (p *part) surroundings() int { return len(p.before) + len(p.after) }

// A join says that whole derives any string of head followed by any string of tail. Each
// rule is a chain of joins.
type join struct{ whole, head, tail *part }

type enumeration struct {
	meter *meter
	start *part
	joins []join
}

func newPart() *part { return &part{strings: map[int][]string{}} }

// literal returns the part that derives just the given terminals.
func literal(terminals ...grammar.Symbol) *part {
	p := &part{short: true, shortest: terminals, longest: len(terminals)}
	p.strings = map[int][]string{len(terminals): {pack(terminals...)}}
	return p
}

func newEnumeration(rules ruleSet, m *meter) *enumeration {
	g := rules.g
	parts := make([]*part, len(g.Symbols()))
	for _, t := range g.Terminals() {
		parts[t] = literal(t)
	}
	for _, a := range g.Nonterminals() {
		parts[a] = newPart()
	}
	s := &enumeration{meter: m, start: parts[g.Start()]}
	empty := literal()
	for _, rule := range rules.all {
		head, tail := empty, empty
		for _, symbol := range rule.Right {
			head = s.joined(head, tail, empty)
			tail = parts[symbol]
		}
		s.joins = append(s.joins, join{parts[rule.Left], head, tail})
	}
	return s
}

// joined returns a part for head followed by tail.
func (s *enumeration) joined(head, tail, empty *part) *part {
	if head == empty {
		return tail
	}
	whole := newPart()
	s.joins = append(s.joins, join{whole, head, tail})
	return whole
}

// untilSettled applies step to every join, over and over, until it reports no change.
func (s *enumeration) untilSettled(step func(join) (changed bool)) {
	for changed := true; changed && s.meter.spend(len(s.joins)); {
		changed = false
		for _, j := range s.joins {
			if step(j) {
				changed = true
			}
		}
	}
}

// measure finds the shortest string of each part, and the length of its longest.
func (s *enumeration) measure() {
	s.untilSettled(func(j join) bool {
		length := len(j.head.shortest) + len(j.tail.shortest)
		possible := j.head.short && j.tail.short && length <= MaxSentence
		if !possible || j.whole.short && len(j.whole.shortest) <= length {
			return false
		}
		j.whole.short = true
		j.whole.shortest = slices.Concat(j.head.shortest, j.tail.shortest)
		return true
	})
	s.untilSettled(func(j join) bool {
		length := min(j.head.longest+j.tail.longest, MaxSentence+1)
		grows := length > j.whole.longest
		j.whole.longest = max(j.whole.longest, length)
		return grows
	})
}

// surround finds the shortest surroundings of each part.
func (s *enumeration) surround() {
	s.start.placed = true
	s.untilSettled(func(j join) bool {
		if !j.whole.placed || !j.head.short || !j.tail.short {
			return false
		}
		headMoved := j.head.place(j.whole, nil, j.tail.shortest)
		tailMoved := j.tail.place(j.whole, j.head.shortest, nil)
		return headMoved || tailMoved
	})
}

// place puts p between left and right within whole, if that is its best place so far.
func (p *part) place(whole *part, left, right []grammar.Symbol) bool {
	length := whole.surroundings() + len(left) + len(right)
	if length > MaxSentence || p.placed && p.surroundings() <= length {
		return false
	}
	p.placed = true
	p.before, p.after = slices.Concat(whole.before, left), slices.Concat(right, whole.after)
	return true
}

// A split is a join with a length for each side. It remembers how many strings of the two
// sides it has paired, so that it makes each pair once however often it is visited.
type split struct {
	join
	headLength, tailLength int
	heads, tails           int
}

// splits returns all the ways to make a string whose shortest sentence has a length.
func (s *enumeration) splits(sentence int) []split {
	var splits []split
	for _, j := range s.joins {
		if !j.whole.placed || !j.head.short || !j.tail.short {
			continue
		}
		length := sentence - j.whole.surroundings()
		least := max(len(j.head.shortest), length-j.tail.longest)
		most := min(j.head.longest, length-len(j.tail.shortest))
		for head := least; head <= most; head++ {
			splits = append(splits, split{join: j, headLength: head, tailLength: length - head})
		}
	}
	return splits
}

// A fact is a string that a part derives.
type fact struct {
	part *part
	text string
}

// reach builds the strings whose shortest sentence has a length, given those of all lesser
// lengths. It stops at one that is built twice, and returns that sentence. The new strings
// can be made of one another, so it goes round until a round adds none.
func (s *enumeration) reach(length int) (sentence []grammar.Symbol, ambiguous bool) {
	splits := s.splits(length)
	known := map[fact]bool{}
	for count := -1; count < len(known) && s.meter.spend(len(splits)); {
		count = len(known)
		for i := range splits {
			text, twice := s.pair(&splits[i], known)
			if twice {
				whole := splits[i].whole
				return slices.Concat(whole.before, unpack(text), whole.after), true
			}
		}
	}
	return nil, false
}

// pair makes the strings of a split that it has not made before. It stops at one that is
// already known, and returns that.
func (s *enumeration) pair(sp *split, known map[fact]bool) (text string, twice bool) {
	heads, tails := sp.head.strings[sp.headLength], sp.tail.strings[sp.tailLength]
	if len(tails) == 0 || len(heads) == sp.heads && len(tails) == sp.tails {
		return "", false
	}
	length := sp.headLength + sp.tailLength
	for i, head := range heads {
		unpaired := tails
		if i < sp.heads {
			unpaired = tails[sp.tails:]
		}
		for _, tail := range unpaired {
			if !s.meter.spend(stringCost + length) {
				return "", false
			}
			made := fact{sp.whole, head + tail}
			if known[made] {
				return made.text, true
			}
			known[made] = true
			sp.whole.strings[length] = append(sp.whole.strings[length], made.text)
		}
	}
	sp.heads, sp.tails = len(heads), len(tails)
	return "", false
}
