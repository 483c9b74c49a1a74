// Package shortcut lets a test switch off each of the fast paths that stand in for the plain
// evaluator. A shortcut may decline a case, but may not differ, so every result must be the
// same without it.
package shortcut

// A Shortcut is one fast path.
type Shortcut uint8

// The shortcuts.
const (
	// SeriesTerms computes the terms of a long sum as fractions of machine words.
	SeriesTerms Shortcut = iota
	// ColumnSweep computes a CSV formula one operator at a time, for many rows.
	ColumnSweep
	// WordArithmetic does exact arithmetic in machine words, and writes short decimals from those.
	WordArithmetic
	// FixedPoint finds the first digits of a function in three machine words.
	FixedPoint

	count
)

// All returns every shortcut.
func All() []Shortcut { return []Shortcut{SeriesTerms, ColumnSweep, WordArithmetic, FixedPoint} }

// String returns the name of s.
func (s Shortcut) String() string {
	return [count]string{"series terms", "the column sweep", "word arithmetic", "fixed point"}[s]
}

// off is a plain variable, so that asking costs one load in the innermost loops.
var off [count]bool

// Off reports whether s must decline every case.
func (s Shortcut) Off() bool { return off[s] }

// Without runs f with some shortcuts switched off. It is for tests, and nothing else may be
// computing when it starts or ends.
func Without(f func(), shortcuts ...Shortcut) {
	before := off
	defer func() { off = before }()
	for _, s := range shortcuts {
		off[s] = true
	}
	f()
}
