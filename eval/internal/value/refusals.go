package value

import (
	"cmp"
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
	return fault.Math(message, mismatchHint(UnitOf(x), UnitOf(y)))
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
