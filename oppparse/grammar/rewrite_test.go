package grammar_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
)

func TestWithoutLeftRecursion(t *testing.T) {
	for _, c := range []struct {
		text, want string
		cleaned    bool
	}{
		{Expr, ExprLL1, false},
		{ExprLL1, ExprLL1, false},
		{"S -> A a | b\nA -> A c | S d | ε", "S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | eps", false},
		{"S -> S a | S'\nS' -> b", "S -> S' S''\nS' -> b\nS'' -> a S'' | eps", false},
		{"S -> S | a", "S -> a", false},
		{"S -> A S b | c\nA -> a | ε", "S -> A S b S' | c S'\nS' -> b S' | eps\nA -> a", true},
		{"S -> a | B\nB -> B b", "S -> a", true},
	} {
		g, cleaned, err := Read(t, c.text).WithoutLeftRecursion(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		Equal(t, c.text, Text(g), c.want)
		Equal(t, c.text+": cleaned", cleaned, c.cleaned)
	}
}

func TestLeftFactored(t *testing.T) {
	for text, want := range map[string]string{
		"A -> a b | a c":                         "A -> a A'\nA' -> b | c",
		"S -> i E t S | i E t S e S | a\nE -> b": DanglingElse,
		"A -> a b c | a b d | a e | f":           "A -> a A' | f\nA' -> b A'' | e\nA'' -> c | d",
		"A -> a | a":                             "A -> a",
		ExprLL1:                                  ExprLL1,
	} {
		g, err := Read(t, text).LeftFactored(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		Equal(t, text, Text(g), want)
	}
}

// leftRecursive takes the transitive closure of "can stand first in", by Warshall's method.
func leftRecursive(g *grammar.Grammar) bool {
	first := map[[2]grammar.Symbol]bool{}
	for _, rule := range g.Rules() {
		for _, s := range rule.Right {
			first[[2]grammar.Symbol{rule.Left, s}] = true
			if !g.Nullable(s) {
				break
			}
		}
	}
	for _, via := range g.Nonterminals() {
		for _, from := range g.Nonterminals() {
			for _, to := range g.Nonterminals() {
				if first[[2]grammar.Symbol{from, via}] && first[[2]grammar.Symbol{via, to}] {
					first[[2]grammar.Symbol{from, to}] = true
					if from == to {
						return true
					}
				}
			}
		}
	}
	return false
}

func sharesPrefix(g *grammar.Grammar) bool {
	seen := map[[2]grammar.Symbol]bool{}
	for _, rule := range g.Rules() {
		if len(rule.Right) > 0 {
			key := [2]grammar.Symbol{rule.Left, rule.Right[0]}
			if seen[key] {
				return true
			}
			seen[key] = true
		}
	}
	return false
}

func TestRewritesKeepTheLanguage(t *testing.T) {
	const longest = 5
	r := rand.New(rand.NewPCG(2, 2))
	outcomes := map[string]int{}
	for range 600 {
		text := Shape{Nonterminals: 3, Terminals: 2, Alternatives: 3, Length: 3}.Random(r)
		g := Read(t, text)
		language := Language(g, longest)
		Equal(t, text+"is left recursive", g.LeftRecursion() != nil, leftRecursive(g))
		Equal(t, text+"is nullable", g.Nullable(g.Start()), language[""])
		factored, err := g.LeftFactored(t.Context())
		if err != nil || sharesPrefix(factored) || !maps.Equal(Language(factored, longest), language) {
			t.Fatalf("left factoring fails on\n%s%v", text, err)
		}
		unwound, cleaned, err := g.WithoutLeftRecursion(t.Context())
		if err != nil {
			if len(language) > 0 || !strings.Contains(err.Error(), "derives no sentence") {
				t.Fatalf("%s%v", text, err)
			}
			continue
		}
		if leftRecursive(unwound) || !maps.Equal(Language(Read(t, Text(unwound)), longest), language) {
			t.Fatalf("%sbecomes\n%s", text, Text(unwound))
		}
		outcomes[fmt.Sprint("changed ", unwound != g, ", cleaned ", cleaned)]++
	}
	if outcomes["changed true, cleaned false"] < 50 || outcomes["changed true, cleaned true"] < 50 {
		t.Errorf("too few grammars take each path: %v", outcomes)
	}
}

func TestRewriteLimits(t *testing.T) {
	doubling := "N0 -> N30 a | c\n"
	for i := range 30 {
		doubling += fmt.Sprintf("N%d -> N%d a | N%[2]d b\n", i+1, i)
	}
	optional := "S ->" + numbered(40, " A%d") + " S x | y\n" + numbered(40, "A%d -> a | eps\n")
	for _, text := range []string{doubling, optional} {
		_, _, err := Read(t, text).WithoutLeftRecursion(t.Context())
		Limit(t, err, "once rewritten")
	}
	_, err := Read(t, numbered(1600, "N%d -> a b | a c\n")).LeftFactored(t.Context())
	Limit(t, err, "3000 different symbols")
}
