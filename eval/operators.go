package eval

import (
	"slices"

	"opcalc/eval/number"
	"opcalc/oppparse"
)

// A meaning is an operation on the top count values. The operators that need more
// than that have a count of 0.
type meaning struct {
	op    number.Op
	count int
}

var meanings = [...]meaning{
	oppparse.Equal: {number.Equal, 2}, oppparse.NotEqual: {number.NotEqual, 2},
	oppparse.Less: {number.Less, 2}, oppparse.LessEqual: {number.LessEqual, 2},
	oppparse.Greater: {number.Greater, 2}, oppparse.GreaterEqual: {number.GreaterEqual, 2},
	oppparse.BitOr: {number.BitOr, 2}, oppparse.BitXor: {number.BitXor, 2}, oppparse.BitAnd: {number.BitAnd, 2},
	oppparse.ShiftLeft: {number.ShiftLeft, 2}, oppparse.ShiftRight: {number.ShiftRight, 2},
	oppparse.Mul: {number.Mul, 2}, oppparse.Of: {number.Mul, 2}, oppparse.Implied: {number.Mul, 2},
	oppparse.Div: {number.Div, 2}, oppparse.FloorDiv: {number.FloorDiv, 2},
	oppparse.Modulo: {number.Mod, 2}, oppparse.ModWord: {number.Mod, 2},
	oppparse.Pow: {number.Pow, 2}, oppparse.BitNot: {number.BitNot, 1}, oppparse.Sqrt: {number.Sqrt, 1},
	oppparse.Factorial: {number.Factorial, 1}, oppparse.Degrees: {number.FromDegrees, 1},
}

func (e *Env) operator(f *frame, i int) error {
	op := f.Nodes[i].Op
	if int(op) < len(meanings) && meanings[op].count > 0 {
		return e.apply(meanings[op].op, meanings[op].count)
	}
	switch op {
	case oppparse.Add:
		return e.sum(number.Add)
	case oppparse.Sub:
		return e.sum(number.Sub)
	case oppparse.Pos:
		return nil
	case oppparse.Neg:
		was := e.tags[len(e.tags)-1]
		return e.tagged(was, e.apply(number.Neg, 1))
	case oppparse.Percent:
		return e.tagged(percentage, e.applyWith(number.Div, 100))
	case oppparse.Square:
		return e.applyWith(number.Pow, 2)
	case oppparse.Cube:
		return e.applyWith(number.Pow, 3)
	case oppparse.Not:
		return e.applyWith(number.Equal, 0)
	case oppparse.And, oppparse.Or:
		return e.applyWith(number.NotEqual, 0)
	}
	if op.Assigns() {
		return e.assign(f, op, f.Text(f.Before(i-1)))
	}
	return e.call(f.Language.Operator(op).Function, countChildren(f.Tree, i))
}

// tagged tags the result of the operation that returned err.
func (e *Env) tagged(t tag, err error) error {
	if !e.anyUnknown(1) {
		e.tags[len(e.tags)-1] = t
	}
	return err
}

// sum adds or subtracts. A percentage on the right is taken of the left side,
// unless that is a percentage too.
func (e *Env) sum(op number.Op) error {
	left := len(e.tags) - 2
	if e.tags[left+1] != percentage {
		return e.apply(op, 2)
	}
	if e.tags[left] == percentage {
		return e.tagged(percentage, e.apply(op, 2))
	}
	// x·(1 ± p) uses x once, which keeps a chain of such steps a chain.
	share := e.values[left+1]
	e.replace(1, number.Int(1), plain)
	e.push(share, plain)
	if err := e.apply(op, 2); err != nil {
		return err
	}
	return e.apply(number.Mul, 2)
}

// assign finds the old value, or for "=" a placeholder, beneath the right side.
func (e *Env) assign(f *frame, op oppparse.Op, name string) (err error) {
	switch op {
	case oppparse.AddAssign:
		err = e.sum(number.Add)
	case oppparse.SubAssign:
		err = e.sum(number.Sub)
	case oppparse.MulAssign:
		err = e.apply(number.Mul, 2)
	case oppparse.DivAssign:
		err = e.apply(number.Div, 2)
	default:
		e.keepTop(2)
	}
	if err != nil {
		return err
	}
	value := e.top(1)[0]
	if p := slices.Index(f.parameters, name); p >= 0 {
		e.values[f.base+p] = value
		return nil
	}
	if name == "_" {
		name = Ans
	}
	if _, recorded := e.journal[name]; !recorded {
		if e.journal == nil {
			e.journal = map[string]variable{}
		}
		e.journal[name] = e.load(name)
	}
	v := variable{value, e.Numbers.Assumed, set}
	if e.anyUnknown(1) {
		v.state = failed
	}
	e.store(name, v)
	return nil
}
