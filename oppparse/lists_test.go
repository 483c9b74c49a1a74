package oppparse_test

import (
	"strings"
	"testing"

	"opcalc/oppparse"
)

func TestSquareBracketsAreReadByTheirJob(t *testing.T) {
	for _, c := range [][2]string{
		{"[1 + 2] * 3", "((1 + 2) * 3)"},
		{"[2][3]^2", "(2 * (3 ^ 2))"},
		{"f[2, 3]", "f(2, 3)"},
		{"[1, 2 + 3, [4,], [],]", "[1, (2 + 3), [4,], []]"},
		{"-[[1, 2], [3, 4]][1][2]^2", "(-((([[1, 2], [3, 4]][1])[2]) ^ 2))"},
		{"1/[1, 2][2]", "(1 / ([1, 2][2]))"},
		{"[1..9 step 2]", "[(1 .. 9) step 2]"},
		{"[k for k = 1..3]", "(k for k = (1 .. 3))"},
		{"v = [k for k = [1, 2]]", "(v = [k for k = [1, 2]])"},
	} {
		tree, err := oppparse.Parse(c[0])
		if err != nil || tree.String() != c[1] {
			t.Fatalf("%s: got %v, %v, want %s", c[0], tree, err, c[1])
		}
		if again, err := oppparse.Parse(c[1]); err != nil || again.String() != c[1] {
			t.Errorf("%s reads back as %v, %v", c[1], again, err)
		}
	}
}

func TestAMalformedListIsExplained(t *testing.T) {
	for _, c := range [][2]string{
		{"[,]", "missing element"},
		{"[1,,]", "missing element"},
		{"[1, 2", "unclosed '['"},
		{"[1, 2 +]", "missing operand"},
		{"[1..2,]", "alone"},
		{"[1 step 2]", "belongs in a range"},
		{"[1, 2][1] = 3", "cannot be assigned"},
	} {
		if _, err := oppparse.Parse(c[0]); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%s: got %v, want %q", c[0], err, c[1])
		}
	}
}
