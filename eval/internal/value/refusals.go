package value

import (
	"cmp"
	"errors"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// operationName names op for a message.
func operationName(op number.Op) string {
	d := op.Describe()
	if len(d.Names) > 0 {
		return d.Names[0]
	}
	return "'" + d.Symbol + "'"
}

// mismatch is the error for two operands that op cannot take together.
func mismatch(op number.Op, x, y Value) error {
	var message string
	switch op {
	case number.Add, number.Sum:
		message = "cannot add " + Describe(x) + " and " + Describe(y)
	case number.Sub:
		message = "cannot subtract " + Describe(y) + " from " + Describe(x)
	case number.Mul:
		message = "cannot multiply " + Describe(x) + " by " + Describe(y)
	case number.Div:
		message = "cannot divide " + Describe(x) + " by " + Describe(y)
	default:
		message = operationName(op) + " cannot take both " + Describe(x) + " and " + Describe(y)
	}
	return wrongKind(message, mismatchHint(UnitOf(x), UnitOf(y)))
}

// needsPlainNumbers is the error for an operation that takes none of the other kinds among
// args. It names the one of the highest rank.
func needsPlainNumbers(op number.Op, args []Value) error {
	return notPlain(operationName(op), slices.MaxFunc(args, byRank))
}

func byRank(x, y Value) int {
	rankOf := func(x Value) rank {
		if x.kind == nil {
			return 0
		}
		return x.kind.rank()
	}
	return cmp.Compare(rankOf(x), rankOf(y))
}

// ErrKind is the cause of a fault that lies in the kind of a value. Unlike a division by zero,
// that is no mere gap in a function's domain, which a search could pass over.
var ErrKind = errors.New("the value is of the wrong kind")

func wrongKind(message, hint string) error {
	failure := fault.Math(message, hint)
	failure.Cause = ErrKind
	return failure
}
