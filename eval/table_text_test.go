package eval

import (
	"errors"
	"testing"

	"opcalc/eval/internal/link"
	"opcalc/lexer"
	"opcalc/oppparse"
)

func TestTheTextOfATableIsLimitedAsAWhole(t *testing.T) {
	tree, err := oppparse.Parse("100*k for k = 1..3")
	if err != nil {
		t.Fatal(err)
	}
	env := New()
	result, fault := env.Run(t.Context(), tree)
	if fault != nil {
		t.Fatal(fault)
	}
	table, _ := result.Table()
	var errs []error
	for _, y := range table.Rows {
		if errs == nil {
			*y.tableText = link.MaxKeptDigits - len("100200")
		}
		_, err := env.Show(t.Context(), nil, y)
		errs = append(errs, err)
	}
	var failure *lexer.Error
	if errs[0] != nil || errs[1] != nil || !errors.As(errs[2], &failure) || failure.Kind != lexer.LimitError {
		t.Errorf("got %v, want a limit at the third row", errs)
	}
}
