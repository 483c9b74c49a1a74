package machine

import (
	"testing"

	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

func TestEveryOperatorHasAMeaning(t *testing.T) {
	language := oppparse.Standard()
	for _, op := range language.Operators() {
		if op == oppparse.For || op == oppparse.StepBy || op == oppparse.Through {
			continue // A range is handed over whole, so its operators are never decoded.
		}
		if int(op) >= len(meanings) || meanings[op].action == 0 {
			t.Errorf("%s has no row in meanings", language.Operator(op).Name)
		}
	}
}

func newMachine(t *testing.T) *Machine {
	m := &Machine{}
	m.Attach(&number.Context{})
	m.Begin(t.Context())
	return m
}

func TestAPreparedSubtreeRunsWithItsLocals(t *testing.T) {
	tree, err := oppparse.Parse("0 and if(limit > 2, k*k, 1/k)")
	if err != nil {
		t.Fatal(err)
	}
	// The later k hides the earlier.
	r, m := prepare(tree, tree.Right(tree.Root()), []string{"k", "limit", "k"}), newMachine(t)
	for _, c := range []struct {
		limit, k int64
		want     string
	}{{3, 5, "25"}, {2, 4, "0.25"}, {9, 6, "36"}} {
		x, failure := m.runWith(r, []value.Value{value.Int(-1), value.Int(c.limit), value.Int(c.k)})
		if got, _ := x.PlainNumber(); failure != nil || got.String() != c.want {
			t.Errorf("%+v: got %v, %v", c, got, failure)
		}
	}
	_, failure := m.runWith(r, make([]value.Value, 3))
	if failure == nil || failure.In(tree.Source) != "/" || len(m.stack) > 0 {
		t.Errorf("got %+v, with %d operands left", failure, len(m.stack))
	}
}

func TestAWarningIsGivenOnceForEachPlace(t *testing.T) {
	m := newMachine(t)
	for _, start := range []int32{1, 1, 2} {
		m.Warn(lexer.Warning{Span: lexer.Span{Start: start, End: 3}, Topic: "date"})
	}
	if got := m.Warnings.All(); len(got) != 2 {
		t.Errorf("got %v", got)
	}
	m.Begin(t.Context())
	if got := m.Warnings.All(); len(got) != 0 {
		t.Errorf("the next statement has %v", got)
	}
}

func TestACallIsRefusedOnAFullStack(t *testing.T) {
	m := newMachine(t)
	m.stack = make([]value.Value, maxOperands+1) // untouched, so it costs no memory
	err := m.call(&callee{}, 0)
	if err == nil || err.Error() != "more values are waiting than the limit of 8,000,000" {
		t.Errorf("got %v", err)
	}
}
