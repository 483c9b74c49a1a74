package eval

import (
	"strings"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A meaning is the instruction that a built-in operator stands for.
type meaning struct {
	action   action
	op       number.Op
	constant int64 // the second operand, for applyWith and takePercent
}

// meanings has a row for every built-in operator, which a test checks.
var meanings = [...]meaning{
	oppparse.Assign:    {action: assignName},
	oppparse.AddAssign: {action: assignName, op: number.Add},
	oppparse.SubAssign: {action: assignName, op: number.Sub},
	oppparse.MulAssign: {action: assignName, op: number.Mul},
	oppparse.DivAssign: {action: assignName, op: number.Div},

	oppparse.To: {action: convert},

	// "and" and "or" find only the side that settles them; see sequel.
	oppparse.Or:  {action: applyWith, op: number.NotEqual, constant: 0},
	oppparse.And: {action: applyWith, op: number.NotEqual, constant: 0},
	oppparse.Not: {action: applyWith, op: number.Equal, constant: 0},

	oppparse.Equal:        {action: applyBinary, op: number.Equal},
	oppparse.NotEqual:     {action: applyBinary, op: number.NotEqual},
	oppparse.Less:         {action: applyBinary, op: number.Less},
	oppparse.LessEqual:    {action: applyBinary, op: number.LessEqual},
	oppparse.Greater:      {action: applyBinary, op: number.Greater},
	oppparse.GreaterEqual: {action: applyBinary, op: number.GreaterEqual},
	oppparse.BitOr:        {action: applyBinary, op: number.BitOr},
	oppparse.BitXor:       {action: applyBinary, op: number.BitXor},
	oppparse.BitAnd:       {action: applyBinary, op: number.BitAnd},
	oppparse.ShiftLeft:    {action: applyBinary, op: number.ShiftLeft},
	oppparse.ShiftRight:   {action: applyBinary, op: number.ShiftRight},
	oppparse.Add:          {action: applyBinary, op: number.Add},
	oppparse.Sub:          {action: applyBinary, op: number.Sub},
	oppparse.Mul:          {action: applyBinary, op: number.Mul},
	oppparse.Of:           {action: applyBinary, op: number.Mul},
	oppparse.Off:          {action: takeOff},
	oppparse.Implied:      {action: applyBinary, op: number.Mul},
	oppparse.Div:          {action: applyBinary, op: number.Div},
	oppparse.FloorDiv:     {action: applyBinary, op: number.FloorDiv},
	oppparse.Modulo:       {action: applyBinary, op: number.Mod},
	oppparse.ModWord:      {action: applyBinary, op: number.Mod},
	oppparse.Pow:          {action: applyBinary, op: number.Pow},

	oppparse.Mixed:   {action: addParts},
	oppparse.Measure: {action: joinUnit, op: number.Mul},
	oppparse.Per:     {action: joinUnit, op: number.Div},

	oppparse.Neg:       {action: applyOp, op: number.Neg},
	oppparse.Pos:       {action: keepOperand},
	oppparse.BitNot:    {action: applyOp, op: number.BitNot},
	oppparse.Sqrt:      {action: applyOp, op: number.Sqrt},
	oppparse.Factorial: {action: applyOp, op: number.Factorial},
	oppparse.Percent:   {action: takePercent, op: number.Div, constant: 100},
	oppparse.Degrees:   {action: applyOp, op: number.FromDegrees},
	oppparse.Square:    {action: applyWith, op: number.Pow, constant: 2},
	oppparse.Cube:      {action: applyWith, op: number.Pow, constant: 3},

	// The exponent is in the token.
	oppparse.Superscript: {action: applyWith, op: number.Pow},
}

func (e *Env) decodeOperator(r *routine, i int, in *instruction) error {
	t := r.tree
	op := t.Nodes[i].Op
	if int(op) < len(meanings) && meanings[op].action != 0 {
		m := &meanings[op]
		in.action, in.op, in.count = m.action, m.op, 1
		if m.action != applyBinary {
			in.constant = plain(number.Int(m.constant))
		}
		if m.action == applyBinary && isMeasure(t, t.Right(i)) && divides(m.op) {
			in.action = divideByMeasure
		}
		if op == oppparse.Superscript {
			return e.decodeExponent(t.Token(i).Numeral(t.Source), in)
		}
		return nil
	}
	declared := t.Language.Operator(op)
	if declared.Function == "" {
		return &lexer.Error{Kind: lexer.SyntaxError, Message: "'" + declared.Name + "' has no meaning here"}
	}
	return e.decodeCall(declared.Function, t.ChildCount(i), in)
}

// decodeExponent makes the numeral of a superscript, which may have a minus sign, the
// constant of in.
func (e *Env) decodeExponent(numeral string, in *instruction) error {
	digits, negative := strings.CutPrefix(numeral, "-")
	exponent, err := e.Numbers.Parse(e.ctx, digits)
	if err == nil && negative {
		exponent, err = e.Numbers.Apply(e.ctx, number.Neg, []number.Value{exponent})
	}
	in.constant = plain(exponent)
	return err
}

// applyToWords carries out the commonest operations on small integers without a call
// into package number. It reports false for the others, and for those that fail.
func applyToWords(op number.Op, a, b int64) (result int64, ok bool) {
	var holds bool
	switch op {
	case number.Add:
		return a + b, true
	case number.Sub:
		return a - b, true
	case number.Mul:
		return a * b, a == int64(int32(a)) && b == int64(int32(b))
	case number.Mod:
		if a < 0 || b <= 0 {
			return 0, false
		}
		return a % b, true
	case number.Equal:
		holds = a == b
	case number.NotEqual:
		holds = a != b
	case number.Less:
		holds = a < b
	case number.LessEqual:
		holds = a <= b
	case number.Greater:
		holds = a > b
	case number.GreaterEqual:
		holds = a >= b
	default:
		return 0, false
	}
	if holds {
		return 1, true
	}
	return 0, true
}

// assign carries out the assignment at node i. Beneath its right side lies the old
// value, which op combines with it, or for "=" a placeholder.
func (e *Env) assign(f frame, i int, op number.Op) error {
	t := f.tree
	isShare := t.Nodes[i].Op == oppparse.Assign && isPercentage(*e.top())
	if t.Nodes[i].Op == oppparse.Assign {
		e.keepTop(2)
	} else if err := e.apply(op, 2); err != nil {
		return err
	}
	name, x := t.Text(t.Left(i)), e.top().stored()
	if slot := f.slot(name); slot >= 0 {
		e.stack[f.base+slot] = x
		return nil
	}
	if e.isFork {
		return errForkChanged
	}
	v := variable{operand: x, isShare: isShare, state: set}
	v.assumed, v.assumption = e.Numbers.Assumed, e.Numbers.Assumption
	if isUnknown(x) {
		v = variable{state: failed}
	}
	e.change(name, v)
	return nil
}
