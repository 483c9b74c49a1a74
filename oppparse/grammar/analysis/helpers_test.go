package analysis

import (
	"errors"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
)

const expr = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"

func read(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	g, err := grammar.Read(text)
	if err != nil {
		t.Fatalf("reading %q: %v", text, err)
	}
	return g
}

// symbols returns the symbols that have the names.
func symbols(g *grammar.Grammar, names []string) []grammar.Symbol {
	var found []grammar.Symbol
	for _, name := range names {
		named := func(s grammar.Symbol) bool { return g.Name(s) == name }
		found = append(found, grammar.Symbol(slices.IndexFunc(g.Symbols(), named)))
	}
	return found
}

func letters(g *grammar.Grammar, text string) []grammar.Symbol {
	return symbols(g, strings.Split(text, ""))
}

// spell runs the names of symbols together.
func spell(g *grammar.Grammar, symbols ...grammar.Symbol) string {
	text := ""
	for _, s := range symbols {
		text += g.Name(s)
	}
	return text
}

func wantLimit(t *testing.T, err error, mention string) {
	t.Helper()
	e, ok := errors.AsType[*grammar.Error](err)
	if !ok || !e.Limit || !strings.Contains(e.Message, mention) {
		t.Errorf("got %v, want the limit of %s", err, mention)
	}
}

// A sample is a random grammar. The brute-force references see only its rules, as strings
// of letters in which the capitals are the nonterminals and S is the start.
type sample struct {
	*grammar.Grammar
	text  string
	rules map[byte][]string
}

func isTerminal(letter byte) bool { return letter >= 'a' }

// samples yields seeded grammars. Many have empty rules, cycles or useless symbols.
func samples(t *testing.T, seed uint64, count int) iter.Seq[sample] {
	return func(yield func(sample) bool) {
		r := rand.New(rand.NewPCG(seed, seed))
		for range count {
			s := sample{rules: map[byte][]string{}}
			nonterminals := "SAB"[:1+r.IntN(3)]
			alphabet := nonterminals + "aabb"
			for _, left := range []byte(nonterminals) {
				for range 1 + r.IntN(3) {
					right := make([]byte, r.IntN(4))
					for i := range right {
						right[i] = alphabet[r.IntN(len(alphabet))]
					}
					s.add(left, string(right))
				}
			}
			s.Grammar = read(t, s.text)
			if !yield(s) {
				return
			}
		}
	}
}

func (s *sample) add(left byte, right string) {
	if !slices.Contains(s.rules[left], right) {
		s.rules[left] = append(s.rules[left], right)
		s.text += string(left) + " -> " + strings.Join(strings.Split(right, ""), " ") + "\n"
	}
}

// allStrings returns every string of the letters up to a length, the shortest first.
func allStrings(alphabet string, longest int) []string {
	all := []string{""}
	for i := 0; i < len(all) && len(all[i]) < longest; i++ {
		for _, letter := range alphabet {
			all = append(all, all[i]+string(letter))
		}
	}
	return all
}

func (s sample) inputs(longest int) []string {
	return allStrings(spell(s.Grammar, s.Terminals()[:s.End()]...), longest)
}

// explore visits all that can be reached from start. visit calls reach for each successor.
func explore[T comparable](start T, visit func(from T, reach func(T))) {
	seen := map[T]bool{start: true}
	for queue := []T{start}; len(queue) > 0; queue = queue[1:] {
		visit(queue[0], func(next T) {
			if !seen[next] {
				seen[next] = true
				queue = append(queue, next)
			}
		})
	}
}
