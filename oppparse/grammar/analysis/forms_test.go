package analysis

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func TestSentencesAgainstTheParser(t *testing.T) {
	const longest, count = 4, 12
	for s := range samples(t, 11, 150) {
		var want, got []string
		for _, input := range s.inputs(longest) {
			if len(want) < count && parse(t, s.Grammar, letters(s.Grammar, input)).Trees != nil {
				want = append(want, input)
			}
		}
		sentences, err := Sentences(t.Context(), s.Grammar, count)
		for _, sentence := range sentences {
			if len(sentence) <= longest {
				got = append(got, spell(s.Grammar, sentence...))
			}
		}
		if err != nil || !slices.Equal(got, want) {
			t.Fatalf("%sgot %q and %v, want %q", s.text, got, err, want)
		}
	}
}

func TestSentencesStopAtTheLimit(t *testing.T) {
	text := "S -> a | B\n"
	for c := 'B'; c < 'R'; c++ {
		text += string(c) + " ->" + strings.Repeat(" "+string(c+1), 4) + "\n"
	}
	sentences, err := Sentences(t.Context(), read(t, text), 5)
	wantLimit(t, err, "the search for sentences")
	if len(sentences) != 1 {
		t.Errorf("got %d sentences, want the one that is short", len(sentences))
	}
}

// forms returns the forms up to a length that come of expanding the nonterminals that pick allows.
func (s sample) forms(longest int, pick func(form string, at int) bool) map[string]bool {
	forms := map[string]bool{}
	explore("S", func(form string, reach func(string)) {
		forms[form] = true
		for at := range len(form) {
			for _, right := range s.rules[form[at]] {
				if pick(form, at) && len(form)+len(right) <= longest+1 {
					reach(form[:at] + right + form[at+1:])
				}
			}
		}
	})
	return forms
}

func TestSententialFormsAgainstBruteForce(t *testing.T) {
	const longest = 3
	hasNonterminal := func(text string) bool { return text != strings.ToLower(text) }
	for s := range samples(t, 12, 60) {
		// Without empty rules no form shrinks, so a search among short ones finds them all.
		if strings.Contains(s.text, "-> \n") {
			continue
		}
		all := s.forms(longest, func(string, int) bool { return true })
		strict := map[bool]map[string]bool{
			false: s.forms(longest, func(form string, at int) bool { return !hasNonterminal(form[at+1:]) }),
			true:  s.forms(longest, func(form string, at int) bool { return !hasNonterminal(form[:at]) }),
		}
		for _, form := range allStrings(strings.ReplaceAll(spell(s.Grammar, s.Symbols()...), "$", ""), longest) {
			for leftmost, want := range strict {
				f, err := ParseForm(t.Context(), s.Grammar, letters(s.Grammar, form), leftmost)
				if err != nil || (f.Trees != nil) != all[form] || all[form] && f.Loose == want[form] {
					t.Fatalf("%s%q, leftmost %v: got %+v and %v", s.text, form, leftmost, f, err)
				}
				if f.Trees == nil {
					continue
				}
				last := "S"
				for step := range f.Trees[0].Derivation(s.Grammar, leftmost, math.MaxInt) {
					last = spell(s.Grammar, slices.Concat(step.Before, step.Rule.Right, step.After)...)
					if !f.Loose && !want[last] {
						t.Fatalf("%sthe derivation of %q passes through %q", s.text, form, last)
					}
				}
				if last != form {
					t.Fatalf("%sthe derivation of %q ends in %q", s.text, form, last)
				}
			}
		}
	}
}
