package grammar_test

import (
	"maps"
	"math/rand/v2"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
)

func TestInOperatorForm(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"E -> E A E | ( E ) | - E | id\nA -> + | - | * | / | ^",
			"E -> E + E | E - E | E * E | E / E | E ^ E | ( E ) | - E | id"},
		{"E -> E A E | id\nA -> P | M\nP -> +\nM -> *", "E -> E + E | E * E | id"},
		{"S -> A B\nA -> a A | a\nB -> b B | b", "S -> A b B | A b\nA -> a A | a\nB -> b B | b"},
		{"S -> S S | a", "S -> S a S' | S a | a\nS' -> S' a S' | S' a | S"},
		{"S -> a S b | eps", "S' -> S | eps\nS -> a S b | a b"},
		{"S -> A A\nA -> a\nU -> A", "S -> a A\nA -> a\nU -> A"},
		{Expr, Expr},
	} {
		g, err := Read(t, c.text).InOperatorForm(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		Equal(t, c.text, Text(g), c.want)
	}
}

// breaksOperatorForm allows an empty rule only to a start symbol that no rule uses.
func breaksOperatorForm(g *grammar.Grammar) bool {
	for _, rule := range g.Rules() {
		if len(rule.Right) == 0 && rule.Left != g.Start() {
			return true
		}
		for i, s := range rule.Right {
			if g.Nullable(s) || i > 0 && !g.IsTerminal(s) && !g.IsTerminal(rule.Right[i-1]) {
				return true
			}
		}
	}
	return false
}

func TestOperatorFormKeepsTheLanguage(t *testing.T) {
	const longest = 5
	r := rand.New(rand.NewPCG(7, 7))
	parted := 0
	ctx := grammar.WithWatcher(t.Context(), func(c grammar.Change) {
		if strings.HasPrefix(c.Why, "Substitution alone") {
			parted++
		}
	})
	for range 400 {
		text := Shape{Nonterminals: 3, Terminals: 2, Alternatives: 3, Length: 3}.Random(r)
		g := Read(t, text)
		language := Language(g, longest)
		result, err := g.InOperatorForm(ctx)
		if err != nil {
			if len(language) > 0 || !strings.Contains(err.Error(), "derives no sentence") {
				t.Fatalf("%s%v", text, err)
			}
			continue
		}
		if breaksOperatorForm(result) || !maps.Equal(Language(Read(t, Text(result)), longest), language) {
			t.Fatalf("%sbecomes\n%s", text, Text(result))
		}
	}
	if parted < 50 {
		t.Errorf("only %d grammars needed new nonterminals", parted)
	}
}

func TestOperatorFormLimit(t *testing.T) {
	_, err := Read(t, "S -> a | b | c |"+strings.Repeat(" S", 40)).InOperatorForm(t.Context())
	Limit(t, err, "once rewritten")
}
