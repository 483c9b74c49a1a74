package analysis

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
)

// treeCounts returns the number of trees of each sentence up to a length, which may be
// infinite. It counts the trees of each height in turn; a count that still grows once they
// are taller than any tree without a cycle can be is infinite.
func (s sample) treeCounts(longest int) map[string]float64 {
	const huge = 1e12
	tallest := len(s.rules)*(longest+1) + 1
	counts := map[byte]map[string]float64{}
	var settled map[string]float64
	for height := 1; height <= 2*tallest; height++ {
		taller := map[byte]map[string]float64{'a': {"a": 1}, 'b': {"b": 1}}
		for left, rights := range s.rules {
			taller[left] = map[string]float64{}
			for _, right := range rights {
				for text, count := range products(counts, right, longest) {
					taller[left][text] = min(taller[left][text]+count, huge)
				}
			}
		}
		counts = taller
		if height == tallest {
			settled = counts['S']
		}
	}
	for text, count := range counts['S'] {
		if count == huge || count > settled[text] {
			settled[text] = math.Inf(1)
		}
	}
	return settled
}

func products(counts map[byte]map[string]float64, right string, longest int) map[string]float64 {
	heads := map[string]float64{"": 1}
	for _, letter := range []byte(right) {
		joined := map[string]float64{}
		for head, m := range heads {
			for tail, n := range counts[letter] {
				if len(head)+len(tail) <= longest {
					joined[head+tail] += m * n
				}
			}
		}
		heads = joined
	}
	return heads
}

func (c Count) float() float64 {
	if c.Infinite {
		return math.Inf(1)
	}
	f, _ := c.Exact.Float64()
	return f
}

func parse(t *testing.T, g *grammar.Grammar, input []grammar.Symbol) *Forest {
	t.Helper()
	f, err := Parse(t.Context(), g, input)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// checkDerivation replays a derivation on a string, and returns its forms.
func (s sample) checkDerivation(t *testing.T, tree Tree, leftmost bool, sentence string) string {
	t.Helper()
	form, all := "S", ""
	for step := range tree.Derivation(s.Grammar, leftmost, math.MaxInt) {
		at := strings.LastIndexAny(form, "SAB")
		if leftmost {
			at = strings.IndexAny(form, "SAB")
		}
		right := spell(s.Grammar, step.Rule.Right...)
		if !slices.Contains(s.rules[form[at]], right) ||
			spell(s.Grammar, step.Before...) != form[:at] || spell(s.Grammar, step.After...) != form[at+1:] {
			t.Fatalf("%s%v does not follow %s", s.text, step, form)
		}
		form = form[:at] + right + form[at+1:]
		all += " " + form
	}
	if form != sentence {
		t.Fatalf("%sthe derivation of %q ends in %q", s.text, sentence, form)
	}
	return all
}

func TestTreesAgainstBruteForce(t *testing.T) {
	const longest = 4
	kinds := map[string]int{}
	for s := range samples(t, 1, 250) {
		want := s.treeCounts(longest)
		for _, input := range s.inputs(longest) {
			f := parse(t, s.Grammar, letters(s.Grammar, input))
			if f.Count.float() != want[input] || float64(len(f.Trees)) != min(want[input], 2) {
				t.Fatalf("%s%q has %v trees, not %v", s.text, input, want[input], f.Count)
			}
			kinds[fmt.Sprint(len(f.Trees), f.Count.Infinite)]++
			derivations := map[string]bool{}
			for _, tree := range f.Trees {
				s.checkDerivation(t, tree, false, input)
				derivations[s.checkDerivation(t, tree, true, input)] = true
			}
			if len(derivations) != len(f.Trees) {
				t.Fatalf("%sthe two trees of %q are the same", s.text, input)
			}
		}
	}
	if min(kinds["0 false"], kinds["1 false"], kinds["2 false"], kinds["2 true"]) < 50 {
		t.Errorf("too few sentences of some kind: %v", kinds)
	}
}

func TestCountsAreCatalanNumbers(t *testing.T) {
	const operators = 60
	g := read(t, "E -> E + E | a")
	want := new(big.Int).Binomial(2*operators, operators)
	want.Div(want, big.NewInt(operators+1))
	got := parse(t, g, letters(g, "a"+strings.Repeat("+a", operators))).Count
	if got.Exact.Cmp(want) != 0 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestARepeatedRuleGivesNoOtherTree(t *testing.T) {
	g := read(t, "S -> a | a")
	if f := parse(t, g, letters(g, "a")); f.Count.float() != 1 {
		t.Errorf("got %v trees", f.Count)
	}
}

// doubling returns rules by which N0 derives 2^levels copies of last.
func doubling(levels int, last string) string {
	text := ""
	for i := range levels {
		text += fmt.Sprintf("N%d -> N%d N%[2]d\n", i, i+1)
	}
	return text + fmt.Sprintf("N%d -> %s\n", levels, last)
}

func TestParseLimits(t *testing.T) {
	// There are 2^4096 trees, which has 1,234 digits.
	if count := parse(t, read(t, doubling(12, "A | eps\nA -> eps")), nil).Count; count != (Count{}) {
		t.Errorf("a count past the limit is %v", count)
	}
	_, err := Parse(t.Context(), read(t, doubling(60, "eps")), nil)
	wantLimit(t, err, "100000 nodes")

	g := read(t, "S -> S S | a")
	m := &meter{ctx: t.Context(), limit: 1000}
	runChart(useful(g), m, letters(g, strings.Repeat("a", 100)), anyOrder)
	wantLimit(t, m.err, "1000 units")
}

func TestAmbiguityAgainstBruteForce(t *testing.T) {
	const longest = 4
	kinds := map[string]int{}
	for s := range samples(t, 2, 300) {
		counts := s.treeCounts(longest)
		shortest := longest + 1
		for text, count := range counts {
			if count > 1 {
				shortest = min(shortest, len(text))
			}
		}
		found := searchAmbiguity(useful(s.Grammar), &meter{ctx: t.Context(), limit: 20000})
		kinds[fmt.Sprint(found.Ambiguous, found.Exhausted)]++
		switch {
		case found.Ambiguous:
			if min(len(found.Sentence), longest+1) != shortest || len(parse(t, s.Grammar, found.Sentence).Trees) < 2 {
				t.Fatalf("%s%q is no shortest ambiguous sentence", s.text, spell(s.Grammar, found.Sentence...))
			}
		case shortest <= longest:
			t.Fatalf("%shas an ambiguous sentence of length %d, but got %+v", s.text, shortest, found)
		case found.Exhausted:
			for text := range counts {
				if len(text) > found.Cleared {
					t.Fatalf("%sderives %q, but got %+v", s.text, text, found)
				}
			}
		}
	}
	if min(kinds["true false"], kinds["false true"], kinds["false false"]) < 30 {
		t.Errorf("too few grammars of some kind: %v", kinds)
	}
}

func TestAmbiguityBeyondTheLongestSentenceIsUnknown(t *testing.T) {
	found, err := Ambiguity(t.Context(), read(t, doubling(8, "a | A\nA -> a")))
	if err != nil || found.Ambiguous || found.Exhausted || found.Cleared != MaxSentence {
		t.Errorf("got %+v, %v", found, err)
	}
}

// canAccept tries every run of a shift/reduce parser, with a bounded stack.
func (s sample) canAccept(stack, input string) (accepts bool) {
	const deepest = 7
	explore([2]string{stack, input}, func(from [2]string, reach func([2]string)) {
		stack, input := from[0], from[1]
		accepts = accepts || stack == "S" && input == ""
		if accepts || len(stack) > deepest {
			return
		}
		if input != "" {
			reach([2]string{stack + input[:1], input[1:]})
		}
		for left, rights := range s.rules {
			for _, right := range rights {
				if below, ok := strings.CutSuffix(stack, right); ok {
					reach([2]string{below + string(left), input})
				}
			}
		}
	})
	return accepts
}

func TestDeadEndsAgainstBruteForce(t *testing.T) {
	tried := map[bool]int{}
	for s := range samples(t, 3, 120) {
		for _, input := range s.inputs(3) {
			f := parse(t, s.Grammar, letters(s.Grammar, input))
			trace, others, err := f.ShiftReduce()
			if err != nil {
				t.Fatal(err)
			}
			stack, rest := "", input
			after := func(m *grammar.Rule) (string, string) {
				if m == nil {
					return stack + rest[:1], rest[1:]
				}
				below, ok := strings.CutSuffix(stack, spell(s.Grammar, m.Right...))
				if !ok {
					t.Fatalf("%s%v does not fit %s", s.text, m, stack)
				}
				return below + s.Name(m.Left), rest
			}
			for i, step := range trace.Steps {
				for _, m := range slices.Concat(others[i].DeadEnds, others[i].Open) {
					open := slices.Contains(others[i].Open, m)
					if f.Trees != nil && s.canAccept(after(m)) != open {
						t.Fatalf("%sstep %d on %q is wrong about %v", s.text, i, input, m)
					}
					tried[open]++
				}
				if i < len(trace.Steps)-1 {
					stack, rest = after(step.Rule)
				}
			}
			if (stack == "S" && rest == "") != (f.Trees != nil) || rest != input[f.Read:] {
				t.Fatalf("%sthe run on %q ends with %q and %q", s.text, input, stack, rest)
			}
		}
	}
	if min(tried[true], tried[false]) < 100 {
		t.Errorf("too few moves of some kind: %v", tried)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	g := read(t, expr)
	id := symbols(g, []string{"id"})
	errs := map[string]error{}
	_, errs["Parse"] = Parse(ctx, g, id)
	_, errs["Ambiguity"] = Ambiguity(ctx, g)
	_, errs["IsLL"] = IsLL(ctx, g, 2)
	_, errs["IsLR"] = IsLR(ctx, g, 2)
	_, errs["Working"] = Working(ctx, g, true)
	_, _, errs["ValidItems"] = ValidItems(ctx, g, id)
	for name, err := range errs {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
