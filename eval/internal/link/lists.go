package link

import "context"

// MaxKeptDigits is the most digits that values may have between them, if they are kept together
// in a list, a table or a median. It is what bounds their memory.
const MaxKeptDigits = 200_000_000

// StepDigits is what one step in the recipe of a real counts for, which is about its first ball.
const StepDigits = 40

// ListServices are the Services that lists and matrices need.
type ListServices[C, V any] interface {
	// DigitCounter returns a function that estimates the digits that a value keeps in memory. What
	// the value shares with those that the function was given lately is not counted again.
	DigitCounter() func(v V) int
	// LeastSize returns the logarithm to base 2 of a lower bound on the size of v, without any
	// computing. It is -Inf if v is zero, or is not yet known to differ from it.
	LeastSize(v V) float64
	// Eliminate is given a square matrix A, with the rows of a matrix B after its own. It returns
	// the determinant of A and, unless that is 0, the X for which AX = B. It declines, by
	// reporting false, unless all entries are exact and of moderate length.
	Eliminate(ctx context.Context, c C, rows [][]V) (determinant V, x [][]V, ok bool, err error)
}

// Lists returns the services of package number for lists.
func Lists[C, V any]() ListServices[C, V] { return provided.(ListServices[C, V]) }
