package value_test

import (
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/oppparse"
)

// usesOfAPair returns statements that give a pair, which p, a and b hold, to everything that takes a value.
func usesOfAPair() []string {
	statements := []string{
		"if(p, 1, 2)", "(p) km", "2 km^p", "p to m", "1 to (p) places", "1 to base(p)", "today + p", "5 km * p", "p + 10%",
		"solve(p == 1 for x = 0..2)", "solve(x == 1 for x = p..p)", "solve(x + p == 1 for x = 0..2)",
		"sum(k for k = p..p)", "sum(k for k = 1..p)", "sum(k for k = 1..3 step p)",
		"sum(p for k = 1..3)", "sum(p for k = 1..3000)", "sum(if(k < 200, 1, p) for k = 1..300)",
	}
	language := oppparse.Standard()
	for _, op := range language.Operators() {
		o := language.Operator(op)
		isRange := op == oppparse.For || op == oppparse.StepBy || op == oppparse.Through
		if o.Spellings == "" || op.Assigns() || op == oppparse.To || op == oppparse.Pos || op == oppparse.Off || isRange {
			continue
		}
		statements = append(statements, o.Usage())
	}
	for _, form := range eval.Forms() {
		statements = append(statements, "p to "+strings.Replace(form.Usage, "N", "2", 1))
	}
	for _, op := range number.Ops() {
		if d := op.Describe(); d.Parameters != "" && !d.Internal && op != number.Solve { // which takes an equation
			least, _ := op.Arity()
			statements = append(statements, d.Names[0]+"("+strings.Repeat("p, ", max(least-1, 0))+"p)")
		}
	}
	return statements
}

func TestWhatCannotTakeANewKindRefusesItByName(t *testing.T) {
	env := eval.New()
	if _, err := env.Calculate(t.Context(), "p = pair(1, 2 km); a = p; b = p"); err != nil {
		t.Fatal(err)
	}
	refuses := func(what string, err error) {
		t.Helper()
		if err == nil || !strings.Contains(err.Error(), "a pair") {
			t.Errorf("%s: got %v", what, err)
		}
	}
	for _, statement := range usesOfAPair() {
		_, err := env.Calculate(t.Context(), statement)
		refuses(statement, err)
	}
	_, err := env.Evaluate(t.Context(), "p")
	refuses("Evaluate", err)

	p, _ := env.Variable("p")
	for _, name := range []string{"sum", "product", "min", "avg", "median", "stdev"} {
		column, _ := eval.NewAccumulator(name)
		refuses(name+" of a column", column.Add(t.Context(), env, &p))
	}
	for _, plot := range []string{"f(p for x = 0..1)", "f(x for x = p..p)"} {
		tree, err := oppparse.Parse(plot)
		if err != nil {
			t.Fatal(err)
		}
		_, failure := env.Plot(t.Context(), tree, number.Canvas{Columns: 8, Rows: 8, Across: 2, Up: 2})
		if failure == nil {
			t.Fatalf("%s is drawn", plot)
		}
		refuses(plot, failure)
	}
}

func TestANewKindGoesThroughFunctionsTablesAndSaving(t *testing.T) {
	env := eval.New()
	const want = "<<1|1.414213562373095048801688724209698 m>|2026-12-18>"
	answer, err := env.Calculate(t.Context(),
		"same(x) = x; p = same(pair(pair(1, sqrt(2) m), @2026-12-18)); p for k = 1..1")
	if err != nil || answer.String() != want {
		t.Fatalf("got %v, %v", answer, err)
	}
	statements, _, err := env.WriteVariables(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	answer, err = eval.Calculate(t.Context(), strings.Join(statements, "\n")+"\np")
	if err != nil || answer.String() != want || answer.Kind != "pair" {
		t.Errorf("%q: got %v, %v", statements, answer, err)
	}
}
