package eval

import (
	"opcalc/eval/number"
)

// An operand is what the machine computes with: a number, and what kind of thing
// that number stands for. The zero operand is the plain number 0.
type operand struct {
	value number.Value
	kind  kind // nil for a plain number
}

// A kind gives a number a meaning beyond itself, such as a percentage. Each kind has
// a file of its own, and the machine asks nothing of it but these methods. A kind
// never changes, and must be comparable, since Results are.
type kind interface {
	// rank says which kind carries out an operation on operands of several kinds.
	rank() rank
	// apply carries out op, on operands among which this kind has the highest rank.
	// It may overwrite args. An operation that it does not know is an error.
	apply(e *Env, op number.Op, args []operand) (operand, error)
	// stored returns the kind that is left when the operand is given a name.
	stored() kind
	// show appends the text of v to dst.
	show(e *Env, dst []byte, v number.Value) (Shown, error)
}

// A savedKind is a kind that a variable can hold, and that a saved session must restore.
type savedKind interface {
	kind
	// saved returns an expression for the operand that means the same in any session.
	// digits is such an expression for v, in brackets.
	saved(v number.Value, digits string) string
}

// A rank orders the kinds. A kind need know only those that rank below it.
type rank uint8

const (
	quantityRank rank = iota
	dateRank
	unitWordRank
	percentageRank
	stylingRank
	unknownRank
)

func plain(v number.Value) operand { return operand{value: v} }

// word returns x if it is a plain number that is held as a small integer.
func (x *operand) word() (int64, bool) {
	n, isWord := x.value.Word()
	return n, isWord && x.kind == nil
}

// stored returns x as a variable or a parameter holds it.
func (x operand) stored() operand {
	if x.kind != nil {
		x.kind = x.kind.stored()
	}
	return x
}

// compute returns the result of op on operands of any kinds. It may overwrite args.
func (e *Env) compute(op number.Op, args []operand) (operand, error) {
	var leader kind
	e.arguments = e.arguments[:0]
	for i := range args {
		k := args[i].kind
		if k != nil && (leader == nil || k.rank() > leader.rank()) {
			leader = k
		}
		e.arguments = append(e.arguments, args[i].value)
	}
	if leader != nil {
		return leader.apply(e, op, args)
	}
	v, err := e.Numbers.Apply(e.ctx, op, e.arguments)
	return plain(v), err
}

// holds reports whether x counts as true, which is whether it is not zero.
func (e *Env) holds(x *operand) (bool, error) {
	if n, isWord := x.word(); isWord {
		return n != 0, nil
	}
	e.pushCopy(x)
	err := e.apply(number.Sign, 1)
	sign := e.top().value
	e.drop()
	return sign != number.Value{}, err
}

// show appends the text of an operand of any kind to dst.
func (e *Env) show(dst []byte, x operand) (Shown, error) {
	if x.kind != nil {
		return x.kind.show(e, dst, x.value)
	}
	return e.showNumber(dst, x.value)
}
