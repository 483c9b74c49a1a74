package grammar_test

import (
	"strings"
	"testing"

	. "opcalc/oppparse/grammar/internal/grammartest"
)

const g0 = "E -> E + T | T ## T -> T * F | F ## F -> ( E ) | id"

func TestStartAndAugmented(t *testing.T) {
	CheckReadings(t, File(""), []Reading{
		{"%start B\nA -> a\nB -> A", "B -> A ## A -> a", ""},
		{"%augmented\nS -> E #\n" + Expr, g0, ""},
		{"%augmented\nS -> E$\nE -> a", "E -> a", ""},
		{"%start X\nA -> a", "1: the start symbol X has no rule", ""},
		{"%augmented\n" + Expr, "2: the right side of the augmenting rule must be one other nonterminal", ""},
		{"%augmented\nS -> E\nE -> ( S ) | a", "3: S belongs to the augmenting rule alone", ""},
	})
	g := Read(t, "%augmented\nS -> E\n"+Expr)
	Equal(t, "the augmenting left side", g.Name(g.Augmenting().Left), "S")
	rewritten, _, err := g.WithoutLeftRecursion(t.Context())
	Equal(t, "error", err, nil)
	Equal(t, "once rewritten", strings.HasPrefix(FileText(rewritten), "%augmented\nS → E\nE → T E'\n"), true)
}

func TestPlainFileNamedEBNF(t *testing.T) {
	CheckReadings(t, File("g.ebnf"), []Reading{
		{Expr, g0, ""},
		{"S -> ( S ) S | \"a\" | eps", `S -> ( S ) S | "a" | eps`, ""},
		{"S -> a\nS -> ( S ]", "S -> a | ( S ]",
			"2: the file is read in the plain notation, since as EBNF this ( is not"},
		{"S -> a\nS -> a [ S ]", "S -> a | a S_opt ## S_opt -> S | eps", "2: this rule is read as EBNF only because"},
		// These show that they are EBNF.
		{"%ebnf\nS -> a [ S ]", "S -> a S_opt ## S_opt -> S | eps", ""},
		{"S -> a { , a }", "S -> a S_rep ## S_rep -> , a S_rep | eps", ""},
		{"S ::= ( a | b",
			"1: this ( is not closed by a ); put it in quotes if it is a terminal; if this is not EBNF", ""},
	})
}
