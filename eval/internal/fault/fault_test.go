package fault

import (
	"context"
	"errors"
	"strings"
	"testing"

	"opcalc/eval/number"
	"opcalc/lexer"
)

func TestOnlyAFailureOfArithmeticRestsOnAnAssumption(t *testing.T) {
	assumed := &number.Assumption{Claim: "two values are equal", Places: 1000}
	for _, c := range []struct {
		err   error
		rests bool
	}{
		{&number.Error{Message: "division by zero"}, true},
		{Limit("there are more", 9, ""), true},
		{Name("unknown name 'x'", ""), false},
		{context.Canceled, false},
	} {
		failure := After(c.err, assumed)
		if errors.Is(failure, ErrUnproven) != c.rests || strings.Contains(failure.Message, "unproven") != c.rests {
			t.Errorf("%v: got %+v", c.err, failure)
		}
		if !errors.Is(failure, c.err) {
			t.Errorf("%v is not the cause of %+v", c.err, failure)
		}
	}
}

func TestACopyOfWarningsStaysAsItWas(t *testing.T) {
	var warnings Warnings
	warnings.Add(lexer.Warning{Topic: "date"})
	copied := warnings
	warnings.Add(lexer.Warning{Topic: "share"})
	copied.Add(lexer.Warning{Topic: "count"})
	if got := warnings.All(); len(got) != 2 || got[1].Topic != "share" || copied.All()[1].Topic != "count" {
		t.Errorf("got %v and %v", got, copied.All())
	}
}
