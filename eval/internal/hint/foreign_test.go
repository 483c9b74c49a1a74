package hint

import (
	"strings"
	"testing"
)

func TestFunctionsOfListsInOtherProgramsNameOurs(t *testing.T) {
	for theirs, ours := range map[string]string{
		"len": "count(", "LENGTH": "count(", "sorted": "sort(", "inv": "inverse(", "MMULT": "dot(", "determinant": "det(",
	} {
		if got := ForeignFunction(theirs); !strings.Contains(got, ours) {
			t.Errorf("the hint for %s is %q, which does not name %s", theirs, got, ours)
		}
	}
}
