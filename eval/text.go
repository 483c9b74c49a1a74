package eval

import "opcalc/eval/internal/value"

// TextResult returns s as a value of the kind text, which a variable can be given.
func TextResult(s string) *Result {
	r := resultOf(value.Text(s), false, nil)
	return &r
}

// Text returns the content of a text, and reports whether r is one.
func (r *Result) Text() (string, bool) { return value.TextOf(r.value()) }

// Text returns the content of a text, and reports whether the answer is one. Unlike String it
// leaves control characters as they are.
func (a Answer) Text() (string, bool) { return value.TextOf(a.value) }
