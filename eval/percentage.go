package eval

import "opcalc/eval/number"

// A percentage is the kind of an operand that was written with %, or is a sum of
// such. Its value is already divided by 100. It differs from that value only on the
// right of + and -, where it is taken of the left side.
type percentage struct {
	of kind // what the operand is otherwise
}

// plainPercentage is made once, so that the usual percentage allocates nothing.
var plainPercentage kind = percentage{}

func asPercentage(x operand) operand {
	switch {
	case x.kind == nil:
		x.kind = plainPercentage
	case !isUnknown(x):
		x.kind = percentage{of: x.kind}
	}
	return x
}

func isPercentage(x operand) bool {
	_, is := x.kind.(percentage)
	return is
}

func withoutPercentage(x operand) operand {
	if p, is := x.kind.(percentage); is {
		x.kind = p.of
	}
	return x
}

func (percentage) rank() rank { return percentageRank }

func (p percentage) stored() kind { return operand{kind: p.of}.stored().kind }

func (p percentage) show(e *Env, dst []byte, v number.Value) (Shown, error) {
	return e.show(dst, operand{v, p.of})
}

func (percentage) apply(e *Env, op number.Op, args []operand) (operand, error) {
	addsShare := (op == number.Add || op == number.Sub) && isPercentage(args[1])
	staysPercentage := op == number.Neg || addsShare && isPercentage(args[0])
	for i := range args {
		args[i] = withoutPercentage(args[i])
	}
	switch {
	case staysPercentage:
		result, err := e.compute(op, args)
		return asPercentage(result), err
	case addsShare:
		// x·(1 ± p) uses x once, which keeps a chain of such steps a chain.
		whole := args[0]
		args[0] = plain(number.Int(1))
		factor, err := e.compute(op, args)
		if err != nil {
			return operand{}, err
		}
		args[0], args[1] = whole, factor
		return e.compute(number.Mul, args)
	}
	return e.compute(op, args)
}
