package tape

import (
	"testing"

	"opcalc/eval"
	"opcalc/oppparse"
)

func TestATallyRemembersAFullForkAfterAFailedTotal(t *testing.T) {
	ctx, env := t.Context(), eval.New()
	add := func(tally *Tally, text string) {
		tree, err := oppparse.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		result, fault := env.Run(ctx, tree)
		if fault != nil {
			t.Fatal(fault)
		}
		tally.Add(ctx, env, result)
	}
	var tally Tally
	add(&tally, "5 km")
	add(&tally, "3 kg")
	if _, _, err := tally.Take(ctx, env); err == nil {
		t.Fatal("a length and a mass were added")
	}

	fork := tally.Fork()
	for range mostWaiting + 1 {
		add(&fork, "sqrt(2)")
	}
	tally.Join(ctx, env, &fork)
	add(&tally, "1")
	if _, _, err := tally.Take(ctx, env); err == nil {
		t.Error("the total leaves out the results of the fork, and is no error")
	}
}
