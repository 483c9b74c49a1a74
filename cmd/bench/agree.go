package main

import (
	"fmt"
	"math/big"
	"strings"
)

// answers splits a program's output into numbers, undoing bc's wrapping of long
// lines and gp's space before an exponent.
func answers(output string) []string {
	return strings.Fields(strings.NewReplacer("\\\n", "", " E", "e").Replace(output))
}

// agree compares two outputs, number by number, with arithmetic that is not opcalc's.
func agree(ours, theirs string, digits int) error {
	a, b := answers(ours), answers(theirs)
	if len(a) != len(b) || len(a) == 0 {
		return fmt.Errorf("%d answers against %d", len(a), len(b))
	}
	prec := uint(4*digits + 64)
	tolerance := new(big.Float).SetPrec(prec).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(digits)), nil))
	for i := range a {
		if a[i] == b[i] {
			continue
		}
		x, xOK := new(big.Float).SetPrec(prec).SetString(a[i])
		y, yOK := new(big.Float).SetPrec(prec).SetString(b[i])
		if xOK && yOK {
			gap := y.Abs(y.Mul(y.Sub(x, y), tolerance))
			if gap.Cmp(big.NewFloat(1)) < 0 || gap.Cmp(x.Abs(x)) < 0 {
				continue
			}
		}
		return fmt.Errorf("answer %d is %.50s against %.50s", i+1, a[i], b[i])
	}
	return nil
}
