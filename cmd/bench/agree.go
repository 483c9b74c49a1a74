package main

import (
	"fmt"
	"math/big"
	"strings"
)

// answers splits a program's output into numbers or cells, undoing bc's wrapping of long
// lines and gp's space before an exponent.
func answers(output string) []string {
	return strings.Fields(strings.NewReplacer("\\\n", "", " E", "e", ",", " ").Replace(output))
}

// agree compares two outputs, number by number, with arithmetic that is not opcalc's.
func agree(ourOutput, theirOutput string, digits int) error {
	ours, theirs := answers(ourOutput), answers(theirOutput)
	if len(ours) != len(theirs) || len(ours) == 0 {
		return fmt.Errorf("%d answers against %d", len(ours), len(theirs))
	}
	power := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(digits)), nil)
	bits := uint(4*digits + 64) // a decimal digit takes less than four bits
	scale := new(big.Float).SetPrec(bits).SetInt(power)
	for i := range ours {
		if ours[i] != theirs[i] && !near(ours[i], theirs[i], scale) {
			return fmt.Errorf("answer %d is %.50s against %.50s", i+1, ours[i], theirs[i])
		}
	}
	return nil
}

// near reports whether a and b are numbers with |a - b| * scale < max(1, |a|).
// It works at the precision of scale.
func near(a, b string, scale *big.Float) bool {
	x, xIsNumber := new(big.Float).SetPrec(scale.Prec()).SetString(a)
	y, yIsNumber := new(big.Float).SetPrec(scale.Prec()).SetString(b)
	if !xIsNumber || !yIsNumber {
		return false
	}
	gap := new(big.Float).Sub(x, y)
	gap.Abs(gap)
	gap.Mul(gap, scale)
	size := new(big.Float).Abs(x)
	return gap.Cmp(big.NewFloat(1)) < 0 || gap.Cmp(size) < 0
}
