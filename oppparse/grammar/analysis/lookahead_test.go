package analysis

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
	"opcalc/oppparse/grammar/topdown"
)

// The references in this file follow the definitions, over all derivations whose forms have
// at most this many symbols that are still to be worked on.
const longestForm = 9

type decider func(context.Context, *grammar.Grammar, int) (bool, error)

func cut(text string, k int) string { return text[:min(len(text), k)] }

// rightmost calls apply for each step αAw ⇒ αβw of the rightmost derivations, with w cut to k.
func (s sample) rightmost(k int, apply func(alpha string, left byte, beta, w string)) {
	explore([2]string{"S", ""}, func(from [2]string, reach func([2]string)) {
		form, w := from[0], from[1]
		if form == "" || len(form) > longestForm {
			return
		}
		alpha, last := form[:len(form)-1], form[len(form)-1]
		if isTerminal(last) {
			reach([2]string{alpha, cut(string(last)+w, k)})
		}
		for _, beta := range s.rules[last] {
			apply(alpha, last, beta, w)
			reach([2]string{alpha + beta, w})
		}
	})
}

// isLR checks that a stack and k terminals always decide whether to reduce, and by which rule.
func (s sample) isLR(k int) bool {
	moves := map[[2]string]string{{"S", ""}: "accept"}
	decided := true
	note := func(stack, ahead, move string) {
		key := [2]string{stack, cut(ahead, k)}
		decided = decided && (moves[key] == "" || moves[key] == move)
		moves[key] = move
	}
	s.rightmost(k, func(alpha string, left byte, beta, w string) {
		stack := alpha + beta
		note(stack, w, string(left)+beta)
		for end := len(stack) - 1; end >= 0 && isTerminal(stack[end]); end-- {
			note(stack[:end], stack[end:]+w, "shift")
		}
	})
	return decided
}

// starts returns the first k terminals of all that each symbol derives.
func (s sample) starts(k int) func(form string) map[string]bool {
	known := map[byte]map[string]bool{'a': {"a": true}, 'b': {"b": true}}
	of := func(form string) map[string]bool {
		heads := map[string]bool{"": true}
		for _, letter := range []byte(form) {
			joined := map[string]bool{}
			for head := range heads {
				for tail := range known[letter] {
					joined[cut(head+tail, k)] = true
				}
			}
			heads = joined
		}
		return heads
	}
	for range 20 {
		for left, rights := range s.rules {
			found := map[string]bool{}
			for _, right := range rights {
				maps.Copy(found, of(right))
			}
			known[left] = found
		}
	}
	return of
}

// isLL checks that in each leftmost form, k terminals decide between the rules.
func (s sample) isLL(k int) bool {
	const longest = 6
	starts := s.starts(k)
	decided := true
	explore("S", func(form string, reach func(string)) {
		if form == "" || len(form) > longest || !decided {
			return
		}
		if isTerminal(form[0]) {
			reach(form[1:])
		}
		taken := map[string]bool{}
		for _, right := range s.rules[form[0]] {
			reach(right + form[1:])
			for start := range starts(right + form[1:]) {
				decided = decided && !taken[start]
				taken[start] = true
			}
		}
	})
	return decided
}

func TestLookaheadAgainstTheDefinitions(t *testing.T) {
	least := map[string]int{}
	for s := range samples(t, 4, 700) {
		if unproductive, _ := s.Useless(); unproductive != nil {
			continue
		}
		for name, test := range map[string]struct {
			got  decider
			want func(int) bool
		}{"LL": {IsLL, s.isLL}, "LR": {IsLR, s.isLR}} {
			for k := 1; k <= MaxLookahead; k++ {
				got, err := test.got(t.Context(), s.Grammar, k)
				if err != nil || got != test.want(k) {
					t.Fatalf("%s%s(%d): got %v, %v", s.text, name, k, got, err)
				}
				if got {
					least[fmt.Sprint(name, k)]++
					break
				}
			}
		}
	}
	if len(least) != 2*MaxLookahead {
		t.Errorf("some least k was never met: %v", least)
	}
}

func TestKnownLookaheads(t *testing.T) {
	const none = MaxLookahead + 1
	for text, want := range map[string][2]int{
		"S -> A x y | B x z\nA -> a\nB -> a":         {3, 2},
		"S -> A x x y | B x x z\nA -> a\nB -> a":     {none, 3},
		"S -> A x x x y | B x x x z\nA -> a\nB -> a": {none, none},
		expr: {none, 1},
		// This is the usual example of an LL(2) grammar that is not strong LL(2).
		"S -> a A a a | b A b a\nA -> b | eps": {2, 2},
		"S -> a S a | b S b | eps":             {none, none},
		"S -> a | a B\nB -> B b":               {1, 1},
	} {
		g := read(t, text)
		for i, decide := range []decider{IsLL, IsLR} {
			for k := 1; k <= MaxLookahead; k++ {
				got, err := decide(t.Context(), g, k)
				if err != nil || got != (k >= want[i]) {
					t.Errorf("%s\n%s(%d): got %v, %v", text, []string{"LL", "LR"}[i], k, got, err)
				}
			}
		}
	}
}

func TestLookaheadLimit(t *testing.T) {
	text := "S -> A A A\nA -> t"
	for i := range 200 {
		text += fmt.Sprintf(" | t%d", i)
	}
	_, err := IsLL(t.Context(), read(t, text), 3)
	wantLimit(t, err, "3000000 units")
}

func TestValidItemsAgainstTheDefinition(t *testing.T) {
	const longest = 3
	viable := map[bool]int{}
	for s := range samples(t, 5, 150) {
		want := map[string]map[string]bool{"": {"S'.S": true}, "S": {"S'S.": true}}
		s.rightmost(0, func(alpha string, left byte, beta, _ string) {
			for dot := range len(beta) + 1 {
				prefix := alpha + beta[:dot]
				if want[prefix] == nil {
					want[prefix] = map[string]bool{}
				}
				want[prefix][string(left)+beta[:dot]+"."+beta[dot:]] = true
			}
		})
		alphabet := strings.ReplaceAll(spell(s.Grammar, s.Symbols()...), "$", "")
		for _, prefix := range allStrings(alphabet, longest) {
			length, items, err := ValidItems(t.Context(), s.Grammar, letters(s.Grammar, prefix))
			got := map[string]bool{}
			for _, it := range items {
				before, after := it.Rule.Right[:it.Dot], it.Rule.Right[it.Dot:]
				got[s.Name(it.Rule.Left)+spell(s.Grammar, before...)+"."+spell(s.Grammar, after...)] = true
			}
			isViable := length == len(prefix)
			if err != nil || isViable != (want[prefix] != nil) || !maps.Equal(got, want[prefix[:length]]) {
				t.Fatalf("%s%q: got %d, %v, %v; want %v", s.text, prefix, length, got, err, want[prefix])
			}
			viable[isViable]++
		}
	}
	if min(viable[true], viable[false]) < 500 {
		t.Errorf("too few prefixes of some kind: %v", viable)
	}
}

func TestWorkingEndsWithTheSets(t *testing.T) {
	for s := range samples(t, 6, 300) {
		additions, err := Working(t.Context(), s.Grammar, false)
		if err != nil {
			t.Fatal(err)
		}
		table, err := topdown.NewTable(t.Context(), s.Grammar)
		if err != nil {
			t.Fatal(err)
		}
		sets := map[setName][]grammar.Symbol{}
		for _, a := range additions {
			name := setName{a.Family, a.Of}
			sets[name] = slices.Sorted(slices.Values(append(sets[name], a.Members...)))
		}
		for _, a := range s.Nonterminals() {
			_, nullable := sets[setName{Nullable, a}]
			if nullable != s.Nullable(a) || !slices.Equal(sets[setName{First, a}], table.First(a)) ||
				!slices.Equal(sets[setName{Follow, a}], table.Follow(a)) {
				t.Fatalf("%sthe working is wrong about %s: %v", s.text, s.Name(a), sets)
			}
		}
	}
}

func TestLookaheadsAreThoseOfTheCanonicalStates(t *testing.T) {
	for s := range samples(t, 13, 100) {
		table, err := lr.NewTable(t.Context(), s.Grammar, lr.LR1)
		if err != nil || slices.Concat(s.Useless()) != nil {
			continue
		}
		for _, text := range allStrings(strings.ReplaceAll(spell(s.Grammar, s.Symbols()...), "$", ""), 2) {
			prefix := letters(s.Grammar, text)
			length, items, _ := ValidItems(t.Context(), s.Grammar, prefix)
			if length < len(prefix) {
				continue
			}
			state := 0
			for _, symbol := range prefix {
				state, _ = table.Goto(state, symbol)
			}
			want, _ := table.Items(state)
			got, err := Lookaheads(t.Context(), s.Grammar, prefix, items)
			for i, it := range items {
				same := func(w lr.Item) bool {
					return w.Rule.Number == it.Rule.Number && w.Dot == it.Dot && slices.Equal(w.Lookahead, got[i])
				}
				if err != nil || len(items) != len(want) || !slices.ContainsFunc(want, same) {
					t.Fatalf("%safter %q item %d has %v, and the state is %v", s.text, text, i, got[i], want)
				}
			}
		}
	}
}
