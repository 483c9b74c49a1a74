package value

import (
	"slices"

	"opcalc/eval/number"
)

// A percentage is the kind of a value that was written with %, or is a sum of
// such. Its value is already divided by 100. It differs from that value only on the
// right of + and -, where it is taken of the left side.
type percentage struct {
	neverStored
	of Kind // what the value is otherwise
}

const percentageRank rank = 800

func init() {
	declare(Function{Name: "percentage", Parameters: "x", Least: 1, Most: 1, Internal: true,
		Call: func(_ *Context, args []Value) (Value, error) { return AsPercentage(args[0]), nil }})
}

// SavePercentage returns an expression for a percentage, given one for what it stands for.
func SavePercentage(s Saver, expression string) string { return SaveCall(s, "percentage", expression) }

// plainPercentage is made once, so that the usual percentage allocates nothing.
var plainPercentage Kind = percentage{}

// AsPercentage returns x, which has been divided by 100, as a percentage.
func AsPercentage(x Value) Value {
	switch l, isList := x.kind.(*list); {
	case x.kind == nil:
		x.kind = plainPercentage
	case isList:
		return l.rewrapped(AsPercentage)
	case !IsUnknown(x):
		x.kind = percentage{of: x.kind}
	}
	return x
}

// IsPercentage reports whether x is a percentage, or a list of nothing else.
func IsPercentage(x Value) bool {
	if l, isList := x.kind.(*list); isList {
		return l.hasTemporary && !slices.ContainsFunc(l.elements, func(x Value) bool { return !IsPercentage(x) })
	}
	_, is := x.kind.(percentage)
	return is
}

// WithoutPercentage returns x as the mere number that it stands for, if it is a percentage.
func WithoutPercentage(x Value) Value {
	if p, is := x.kind.(percentage); is {
		x.kind = p.of
	} else if l, isList := x.kind.(*list); isList && l.hasTemporary {
		return l.rewrapped(WithoutPercentage)
	}
	return x
}

func (percentage) rank() rank { return percentageRank }

func (percentage) noun() string { return "percentage" }

func (p percentage) stored() Kind { return Value{kind: p.of}.Stored().kind }

func (p percentage) show(c *Context, dst []byte, x Value) (Shown, error) {
	return c.Show(dst, Value{x.number, p.of})
}

func (percentage) apply(c *Context, op number.Op, args []Value) (Value, error) {
	addsShare := (op == number.Add || op == number.Sub) && IsPercentage(args[1])
	staysPercentage := op == number.Neg || addsShare && IsPercentage(args[0])
	for i := range args {
		args[i] = WithoutPercentage(args[i])
	}
	switch {
	case staysPercentage:
		result, err := c.Apply(op, args)
		return AsPercentage(result), err
	case addsShare:
		// x·(1 ± p) uses x once, which keeps a chain of such steps a chain.
		whole := args[0]
		args[0] = Int(1)
		factor, err := c.Apply(op, args)
		if err != nil {
			return Value{}, err
		}
		args[0], args[1] = whole, factor
		return c.Apply(number.Mul, args)
	}
	return c.Apply(op, args)
}

// IsAmount reports whether a percentage that is added to x is likely to be meant of it: x is
// exact, and at least 2 in size. A smaller number is more likely a rate or a growth factor, as
// in "1 + rate", and a real is no sum of money.
func (c *Context) IsAmount(x Value) bool {
	const least = 2
	x = First(x)
	if _, _, isReal := x.number.Recipe(); isReal || x.number == number.Int(1) {
		return false
	}
	calc := calculation{context: c}
	return calc.holds(number.GreaterEqual, x.number, number.Int(least)) ||
		calc.holds(number.LessEqual, x.number, number.Int(-least))
}
