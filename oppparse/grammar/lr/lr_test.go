package lr_test

import (
	"fmt"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
	"opcalc/oppparse/grammar/lr"
)

const notLALR = "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c"

func tableOf(t *testing.T, g *grammar.Grammar, method lr.Method) *lr.Table {
	t.Helper()
	table, err := lr.NewTable(t.Context(), g, method)
	if err == nil {
		err = table.FindInputs(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
	return table
}

// rows writes a table with a dot for each blank cell.
func rows(g *grammar.Grammar, table *lr.Table) (lines []string) {
	for state := range table.States() {
		var cells []string
		for _, s := range g.Symbols() {
			cell := "."
			if to, ok := table.Goto(state, s); !g.IsTerminal(s) && ok {
				cell = fmt.Sprint(to)
			} else if g.IsTerminal(s) && len(table.At(state, s)) > 0 {
				cell = strings.Trim(fmt.Sprint(table.At(state, s)), "[]")
			}
			cells = append(cells, cell)
		}
		lines = append(lines, strings.Join(cells, " "))
	}
	return lines
}

func TestTextbookTables(t *testing.T) {
	const pairs = "S -> C C\nC -> c C | d"
	for _, c := range []struct {
		text   string
		method lr.Method
		want   []string
	}{
		{Expr, lr.SLR, []string{ // + * ( ) id $ E T F
			". . s4 . s5 . 1 2 3", "s6 . . . . acc . . .", "r2 s7 . r2 . r2 . . .", "r4 r4 . r4 . r4 . . .",
			". . s4 . s5 . 8 2 3", "r6 r6 . r6 . r6 . . .", ". . s4 . s5 . . 9 3", ". . s4 . s5 . . . 10",
			"s6 . . s11 . . . . .", "r1 s7 . r1 . r1 . . .", "r3 r3 . r3 . r3 . . .", "r5 r5 . r5 . r5 . . ."}},
		{pairs, lr.LR1, []string{ // c d $ S C
			"s3 s4 . 1 2", ". . acc . .", "s6 s7 . . 5", "s3 s4 . . 8", "r3 r3 . . .",
			". . r1 . .", "s6 s7 . . 9", ". . r3 . .", "r2 r2 . . .", ". . r2 . ."}},
		{pairs, lr.LALR, []string{
			"s3 s4 . 1 2", ". . acc . .", "s3 s4 . . 5", "s3 s4 . . 6", "r3 r3 r3 . .", ". . r1 . .", "r2 r2 r2 . ."}},
	} {
		g := Read(t, c.text)
		Equal(t, string(c.method), strings.Join(rows(g, tableOf(t, g, c.method)), "\n"), strings.Join(c.want, "\n"))
	}
}

func TestStatesAndConflicts(t *testing.T) {
	for _, c := range []struct {
		text      string
		method    lr.Method
		states    int
		conflicts string
	}{
		{Expr, lr.LR0, 12, "2: id *; 9: id + id *; "},
		{Expr, lr.SLR, 12, ""},
		{Expr, lr.LALR, 12, ""},
		{Expr, lr.LR1, 22, ""},
		{Assignment, lr.SLR, 10, "2: id =; "},
		{Assignment, lr.LALR, 10, ""},
		{Assignment, lr.LR1, 14, ""},
		{notLALR, lr.LALR, 13, "6: a c d; 6: a c e; "},
		{notLALR, lr.LR1, 14, ""},
		{Ambiguous, lr.SLR, 10, "7: id + id +; 7: id + id *; 8: id * id +; 8: id * id *; "},
		{"%left +\n%left *\n" + Ambiguous, lr.SLR, 10,
			"7: + is %left; 7: * binds tighter than +; 8: * binds tighter than +; 8: * is %left; "},
		{"%left +\n" + Ambiguous, lr.LALR, 10, "7: + is %left; 7: id + id *; 8: id * id +; 8: id * id *; "},
	} {
		g := Read(t, c.text)
		table, got := tableOf(t, g, c.method), ""
		for _, conflict := range table.Conflicts {
			got += fmt.Sprintf("%d: %s%s; ", conflict.State, conflict.Settled, Words(g, conflict.Input))
		}
		Equal(t, c.text+" states", table.States(), c.states)
		Equal(t, c.text+" conflicts", got, c.conflicts)
	}
}

func TestInadequateStates(t *testing.T) {
	table := tableOf(t, Read(t, Expr), lr.LR0)
	for state := range table.States() {
		Equal(t, fmt.Sprint("state ", state), table.Inadequate(state), state == 1 || state == 2 || state == 9)
	}
}

func TestItems(t *testing.T) {
	g := Read(t, Assignment)
	items, kernel := tableOf(t, g, lr.LR1).Items(0)
	got := ""
	for _, it := range items {
		got += fmt.Sprintf("%d.%d %s; ", it.Rule.Number, it.Dot, Words(g, it.Lookahead))
	}
	Equal(t, "state 0", got, "0.0 $; 1.0 $; 2.0 $; 3.0 = $; 4.0 = $; 5.0 $; ")
	Equal(t, "kernel", kernel, 1)
}

func TestTraces(t *testing.T) {
	const settled = "%nonassoc <\n%left + -\n%right ^\n%left U\nE -> E < E | E + E | E - E | E ^ E | - E %prec U | id"
	for _, c := range []struct {
		text, sentence string
		view           func(*grammar.Grammar, *grammar.Trace) string
		want           string
	}{
		// 7 shifts and 11 reductions.
		{Expr, "( id + id ) * id", Actions,
			"shift, shift, id, F, T, shift, shift, id, F, E + T, shift, ( E ), F, shift, shift, id, T * F, T, accept"},
		{"S -> a S b | ε", "a a b b", Actions, "shift, shift, eps, shift, a S b, shift, a S b, accept"},
		{Expr, "id + )", Outcome, "expected '(' or 'id', but found ')'"},
		{settled, "id - id + id ^ id ^ id", Outcome, "[[id - id] + [id ^ [id ^ id]]]"},
		{settled, "- id ^ id", Outcome, "[[- id] ^ id]"},
		{settled, "id < id < id", Outcome, "expected '+', '-', '^' or the end of the input, but found '<'"},
		{Ambiguous, "id + id", Outcome, "[id + id]"},
		{Ambiguous, "id + id * id", Actions, "shift, id, shift, shift, id, error"},
	} {
		g := Read(t, c.text)
		for _, method := range []lr.Method{lr.SLR, lr.LALR, lr.LR1} {
			run, err := tableOf(t, g, method).Trace(t.Context(), Tokens(t, g, c.sentence))
			if err != nil {
				t.Fatal(err)
			}
			Equal(t, string(method)+" on "+c.sentence, c.view(g, run), c.want)
		}
	}
}

// The inputs that are shorter than this conflict's are too many to try.
func TestExampleOfADistantConflict(t *testing.T) {
	g := Read(t, "S -> T | "+strings.Repeat("x ", 30)+"A\nT -> a T a | b T b | c T c | d\nA -> y | y")
	conflicts := tableOf(t, g, lr.LALR).Conflicts
	Equal(t, "input", Words(g, conflicts[0].Input), strings.Repeat("x ", 30)+"y $")
}

func TestLimits(t *testing.T) {
	// A state must remember which of the letters it has seen.
	const letters = 14
	text := ""
	for i := range letters {
		text = fmt.Sprintf("S -> A%d\n%sA%[1]d -> end\n", i, text)
		for k := range letters {
			if k != i {
				text += fmt.Sprintf("A%d -> a%d A%[1]d\n", i, k)
			}
		}
	}
	_, err := lr.NewTable(t.Context(), Read(t, text), lr.LR0)
	Limit(t, err, "30000 states")

	// With many terminals, each of those states is costly.
	text += "Unused -> t"
	for i := range 2900 {
		text += fmt.Sprintf(" | t%d", i)
	}
	_, err = lr.NewTable(t.Context(), Read(t, text), lr.LR0)
	Limit(t, err, "150000000 units of work")

	// Precedence makes this parser reduce by the empty rule for ever.
	g := Read(t, "%left a\n%left HIGH\nS -> A S | a\nA -> %prec HIGH")
	_, err = tableOf(t, g, lr.LALR).Trace(t.Context(), Tokens(t, g, "a"))
	Limit(t, err, "100000 steps")
}
