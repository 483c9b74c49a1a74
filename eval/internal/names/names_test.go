package names

import (
	"slices"
	"testing"

	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/oppparse"
)

func holding(n int64) Variable { return Variable{Value: value.Int(n), State: Set} }

func parse(t *testing.T, text string) *oppparse.Tree {
	t.Helper()
	tree, err := oppparse.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func TestUndoTakesBackAllChangesSinceTheLastCommit(t *testing.T) {
	var table Table
	table.Change("kept").Variable = holding(1)
	table.Commit()
	table.Change("kept").Variable = holding(2)
	table.Change("kept").Variable = holding(3)
	table.Change("new").Variable = holding(4)
	epoch := table.Epoch()
	table.Undo()
	if table.Load("kept") != holding(1) || table.HasVariable("new") || table.Epoch() == epoch {
		t.Errorf("the names are %v, and kept is %+v", table.VariableNames(), table.Load("kept"))
	}
}

func TestARangeBindsItsVariableOnlyInItsBody(t *testing.T) {
	tree := parse(t, "sum(k + sum(j*k*a for j = 1..j) for k = k..n)")
	var free []string
	for i := range Free(tree, tree.Root()) {
		free = append(free, tree.Text(i))
	}
	if want := []string{"n", "k", "j", "a"}; !slices.Equal(free, want) {
		t.Errorf("got %v, want %v", free, want)
	}
}

func TestFrozenNamesAreThoseInReachAndNeverChange(t *testing.T) {
	var table Table
	table.Store("near", holding(1))
	table.Store("far", holding(2))
	table.Store("unused", holding(3))
	table.Define(parse(t, "f(x) = g(x)"))
	table.Define(parse(t, "g(x) = x * far"))
	tree := parse(t, "sum(f(k) + near for k = 1..9)")
	frozen, err := table.Freeze(Scope{Tree: tree, Root: tree.Root()})
	table.Store("far", holding(4))
	table.Unset("g")
	if err != nil || !slices.Equal(frozen.VariableNames(), []string{"far", "near"}) {
		t.Fatalf("got %v, %v", frozen.VariableNames(), err)
	}
	if frozen.Load("far") != holding(2) || frozen.Function("g") == nil {
		t.Error("a later change has reached the frozen names")
	}
	table.Define(parse(t, "g(x) = far = x"))
	if _, err := table.Freeze(Scope{Tree: tree, Root: tree.Root()}); err == nil {
		t.Error("a range may call a function that assigns")
	}
}

func TestASecondNameMeansTheBuiltInUnit(t *testing.T) {
	var table Table
	if err := table.DeclareUnit("day", units.Definition{}); err != nil {
		t.Fatal(err)
	}
	if !table.FindUnit("days").IsOwn() || table.FindUnit("__day").IsOwn() || table.SavedWord("day") != "unit_day" {
		t.Error("the user's day and the built-in one are mixed up")
	}
}
