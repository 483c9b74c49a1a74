package topdown_test

import (
	"fmt"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
	"opcalc/oppparse/grammar/topdown"
)

func newTable(t *testing.T, g *grammar.Grammar) *topdown.Table {
	t.Helper()
	table, err := topdown.NewTable(t.Context(), g)
	if err == nil {
		err = table.FindInputs(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestTextbookSetsAndTable(t *testing.T) {
	g := Read(t, ExprLL1)
	table := newTable(t, g)
	entries := 0
	// FIRST, FOLLOW, and the row's rule numbers under + * ( ) id $.
	for name, want := range map[string]string{
		"E":  "( id; ) $; ..1.1.",
		"E'": "+; ) $; 2..3.3",
		"T":  "( id; + ) $; ..4.4.",
		"T'": "*; + ) $; 65.6.6",
		"F":  "( id; + * ) $; ..7.8.",
	} {
		a, row := Symbol(g, name), ""
		for _, next := range g.Terminals() {
			cell := "."
			for _, rule := range table.At(a, next) {
				cell = fmt.Sprint(rule.Number)
				entries++
			}
			row += cell
		}
		Equal(t, name, Words(g, table.First(a))+"; "+Words(g, table.Follow(a))+"; "+row, want)
	}
	Equal(t, "entries", entries, 13)
	Equal(t, "conflicts", len(table.Conflicts), 0)
}

func TestConflicts(t *testing.T) {
	for text, want := range map[string]string{
		Expr:         "E: (; E: id; T: (; T: id; ",
		DanglingElse: "S': i b t a e; ",
		// After p the lookahead x is an error, and after q q it is a conflict.
		"S -> p A y | q q A x\nA -> B | C\nB -> eps\nC -> eps": "A: p y; A: q q x; ",
		"S -> a\nA -> b | b": "A: ; ",
	} {
		g, got := Read(t, text), ""
		for _, c := range newTable(t, g).Conflicts {
			got += g.Name(c.Top) + ": " + Words(g, c.Input) + "; "
		}
		Equal(t, text, got, want)
	}
}

func TestPredictiveTrace(t *testing.T) {
	for _, c := range []struct{ text, sentence, actions, fault string }{
		{ExprLL1, "id + id * id",
			"T E', F T', id, match, eps, + T E', match, F T', id, " +
				"match, * F T', match, id, match, eps, eps, accept", ""},
		{ExprLL1, "*", "error", "expected '(' or 'id', but found '*'"},
		{ExprLL1, "id )", "T E', F T', id, match, eps, eps, error", "expected the end of the input, but found ')'"},
		{Expr, "id", "error", "the grammar is not LL(1): the cell [E, id] has 2 rules"},
	} {
		g := Read(t, c.text)
		run, err := newTable(t, g).Trace(t.Context(), Tokens(t, g, c.sentence))
		if err != nil {
			t.Fatal(err)
		}
		Equal(t, c.sentence, Actions(g, run), c.actions)
		if c.fault != "" {
			Equal(t, c.sentence, Outcome(g, run), c.fault)
		}
	}
}

func TestDescend(t *testing.T) {
	const cad = "S -> c A d\nA -> a b | a"
	for _, c := range [][3]string{
		{cad, "c a d", "c A d, match, a b, match, backtrack, a, match, match, accept: [c a d]"},
		{cad, "c a", "c A d, match, a b, match, backtrack, a, match, error: " +
			"expected 'd' or 'b', but found the end of the input"},
		// A has matched by the time that d fails to.
		{"S -> A d\nA -> a | a b", "a b d",
			"A d, a, match, backtrack, a b, match, match, match, accept: [[a b] d]"},
	} {
		g := Read(t, c[0])
		run, err := topdown.Descend(t.Context(), g, Tokens(t, g, c[1]))
		if err != nil {
			t.Fatal(err)
		}
		Equal(t, c[1], Actions(g, run)+": "+Outcome(g, run), c[2])
	}
}

func TestDescendRefusesLeftRecursion(t *testing.T) {
	for _, text := range []string{Expr, "E -> A id\nA -> E | id", "E -> A E id | id\nA -> eps"} {
		g := Read(t, text)
		_, err := topdown.Descend(t.Context(), g, Tokens(t, g, "id"))
		Equal(t, text, fmt.Sprint(err), "recursive descent would never end: E is left recursive")
	}
}

func TestLimits(t *testing.T) {
	g := Read(t, "S -> a S b | a S c | eps")
	_, err := topdown.Descend(t.Context(), g, Tokens(t, g, strings.Repeat("a", 40)))
	Limit(t, err, "100000 steps")

	g = Read(t, "S -> a S | a S | b"+strings.Repeat(" b", 99))
	_, err = topdown.Descend(t.Context(), g, Tokens(t, g, strings.Repeat("a", 40)))
	Limit(t, err, "1000000 symbols pushed")

	doubling := ""
	for i := range 40 {
		doubling += fmt.Sprintf("N%d -> N%d N%[2]d\n", i, i+1)
	}
	g = Read(t, doubling+"N40 -> eps")
	_, err = newTable(t, g).Trace(t.Context(), Tokens(t, g, ""))
	Limit(t, err, "100000 steps")
}
