package opprec_test

import (
	"fmt"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
	"opcalc/oppparse/grammar/opprec"
)

const arithmetic = "%left + -\n%left * /\n%right neg\n%right ^\n" +
	"E -> E + E | E - E | E * E | E / E | E ^ E | id | ( E )"

func build(t *testing.T, text string) (*grammar.Grammar, *opprec.Table) {
	t.Helper()
	g := Read(t, text)
	table, err := opprec.NewTable(t.Context(), g)
	if err == nil {
		err = table.FindInputs(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
	return g, table
}

func TestTextbookTable(t *testing.T) {
	g, table := build(t, arithmetic)
	Equal(t, "columns", Words(g, g.Terminals()), "+ - * / ^ id ( ) $")
	for top, want := range []string{
		">><<<<<>>", ">><<<<<>>", ">>>><<<>>", ">>>><<<>>", ">>>><<<>>",
		">>>>>..>>", "<<<<<<<=.", ">>>>>..>>", "<<<<<<<..",
	} {
		got := ""
		for _, next := range g.Terminals() {
			got += (table.At(grammar.Symbol(top), next) + ".")[:1]
		}
		Equal(t, g.Name(grammar.Symbol(top)), got, want)
	}
}

func TestRelations(t *testing.T) {
	for text, relations := range map[string][]string{
		"E -> E + T | T\nT -> T * V | V\nV -> a | b | c | d": {"+ < *", "* > +", "+ > +", "* > *"},
		arithmetic + " | neg E": {
			"neg > *", "neg < ^", "^ < neg", "+ < neg",
		},
		Ambiguous:                        {"+ <> *", "( = )"},
		"%nonassoc ==\nE -> E == E | id": {"==  =="},
		"%right t e\nS -> i S t S | i S t S e S | a":                       {"t = e"},
		"%left -\n%left *\n%left U\nE -> E - E | E * E | - E %prec U | id": {"- <> *", "- > -"},
	} {
		g, table := build(t, text)
		for _, relation := range relations {
			parts := strings.Split(relation, " ")
			Equal(t, text+": "+relation, table.At(Symbol(g, parts[0]), Symbol(g, parts[2])), parts[1])
		}
	}
}

func TestOnlyOperatorGrammars(t *testing.T) {
	for text, offender := range map[string]int{
		"E -> E A E | ( E ) | - E | id\nA -> + | *": 1,
		"S -> a S b | eps":                          2,
	} {
		g := Read(t, text)
		Equal(t, text, opprec.Offender(g).Number, offender)
		_, err := opprec.NewTable(t.Context(), g)
		if err == nil || !strings.Contains(err.Error(), "not an operator grammar") {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestLeadingAndTrailing(t *testing.T) {
	g := Read(t, Expr)
	sets, err := opprec.NewSets(t.Context(), g)
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"E": "+ * ( id; + * ) id", "T": "* ( id; * ) id", "F": "( id; ) id"} {
		a := Symbol(g, name)
		Equal(t, name, Words(g, sets.Leading(a))+"; "+Words(g, sets.Trailing(a)), want)
	}
}

func TestFunctions(t *testing.T) {
	for text, want := range map[string]string{
		arithmetic: "[2 2 4 4 4 6 0 6 0] [1 1 3 3 5 5 5 0 0]",
		"%left +\n%left *\nE -> E + E | E * E | id": "[2 4 4 0] [1 3 5 0]",
		Ambiguous: "[] []",
		// a = c, b = c and b = d make f(a) equal g(d), but a > d.
		"S -> a c | b c | b d | A d\nA -> a": "[] []",
	} {
		_, table := build(t, text)
		Equal(t, text, fmt.Sprint(table.Functions()), want)
	}
}

func trace(t *testing.T, text, sentence string) (*grammar.Grammar, *grammar.Trace) {
	t.Helper()
	g, table := build(t, text)
	run, err := table.Trace(t.Context(), Tokens(t, g, sentence))
	if err != nil {
		t.Fatal(err)
	}
	return g, run
}

func TestTextbookTrace(t *testing.T) {
	got := Actions(trace(t, arithmetic, "id + id * ( id + id ) - id"))
	Equal(t, "shifts", strings.Count(got, "shift"), 11)
	Equal(t, "reductions", strings.ReplaceAll(got, "shift, ", ""),
		"id, id, id, id, E + E, ( E ), E * E, E + E, id, E - E, accept")
}

func TestOutcomes(t *testing.T) {
	const twins = "S -> A + B\nA -> x | y\nB -> x"
	for _, c := range []struct{ text, sentence, want string }{
		{Expr, "id + id * id", "[id + [id * id]]"},
		{arithmetic, "id ^ id ^ id - id - id", "[[[id ^ [id ^ id]] - id] - id]"},
		{Expr, "id + * id", "no rule fits the handle * F"},
		{Expr, "( )", "no rule fits the handle ( )"},
		{Expr, "id id", "id has no relation to id"},
		{Expr, "( id", "the input ends too soon: ( has no relation to $"},
		{Expr, "", "the input is empty"},
		{Ambiguous, "id + id * id", "the grammar is not operator-precedence: + has several relations to *"},
		{twins, "x + x", "[x + x]"},
		// The terminals are all in order in these; only the nonterminals are wrong.
		{"S -> a A b | c A d | c B b\nA -> x\nB -> x y", "c x b", "no rule fits the handle c A b"},
		{"S -> A + A\nA -> x", "x", "the input reduces to A, but not to the start symbol S"},
	} {
		Equal(t, c.sentence, Outcome(trace(t, c.text, c.sentence)), c.want)
	}
	g, run := trace(t, twins, "x + x")
	Equal(t, "the second x reduces to", g.Name(run.Steps[4].Rule.Left), "B")
}

func TestConflicts(t *testing.T) {
	for text, want := range map[string]string{
		Ambiguous: "id + id +: <1 >1; id + id *: <1 >2; " +
			"id * id +: <2 >1; id * id *: <2 >2; ",
		"S -> i x t S | i x t S e S | a":           "i x t a e: =2 >2; ",
		"S -> p q A | p r r a b\nA -> a B\nB -> b": "p q a b: <3 =2; ",
	} {
		g, table := build(t, text)
		got := ""
		for _, c := range table.Conflicts {
			got += Words(g, c.Input) + ":"
			for _, cause := range table.Causes(c) {
				got += fmt.Sprint(" ", cause.Relation, cause.Rule.Number)
			}
			got += "; "
		}
		Equal(t, text, got, want)
	}
}

func TestUnitRulesCountTowardsTheLimit(t *testing.T) {
	text := "N50 -> ( N0 ) | x\n"
	for i := 49; i >= 0; i-- {
		text = fmt.Sprintf("N%d -> N%d\n", i, i+1) + text
	}
	g, table := build(t, text)
	_, err := table.Trace(t.Context(), Tokens(t, g, strings.Repeat("(", 2000)+"x"+strings.Repeat(")", 2000)))
	Limit(t, err, "100000 steps")
}
