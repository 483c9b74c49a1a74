package machine

import (
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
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
	oppparse.Or:  {action: keepOutcome},
	oppparse.And: {action: keepOutcome},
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

	oppparse.List:  {action: makeList},
	oppparse.Index: {action: takeIndex},
	// After a "for" these two are parts of its range, and are not run.
	oppparse.Through: {action: makeSequence},
	oppparse.StepBy:  {action: makeSequence},

	// The exponent is in the token.
	oppparse.Superscript: {action: applyWith, op: number.Pow},
}

func (m *Machine) decodeOperator(r *routine, i int, in *instruction) error {
	t := r.tree
	op := t.Nodes[i].Op
	if int(op) < len(meanings) && meanings[op].action != 0 {
		row := &meanings[op]
		in.action, in.op, in.count = row.action, row.op, 1
		if row.action != applyBinary {
			in.constant = value.Int(row.constant)
		}
		if row.action == applyBinary && isMeasure(t, t.Right(i)) && divides(row.op) {
			in.action = divideByMeasure
		}
		switch {
		case op == oppparse.Superscript:
			return m.decodeExponent(t.Token(i).Numeral(t.Source), in)
		case op == oppparse.Through && awaitsStep(t, i):
			in.action = awaitStep
		case mayIndex(t, i):
			in.action = multiplyUnlessList
		}
		return nil
	}
	declared := t.Language.Operator(op)
	if declared.Function == "" {
		return fault.Syntax("'"+declared.Name+"' has no meaning here", "")
	}
	return m.decodeCall(declared.Function, t.ChildCount(i), in)
}

// decodeExponent makes the numeral of a superscript, which may have a minus sign, the
// constant of in.
func (m *Machine) decodeExponent(numeral string, in *instruction) error {
	digits, negative := strings.CutPrefix(numeral, "-")
	exponent, err := m.Values.Numbers.Parse(m.Values.Ctx, digits)
	if err == nil && negative {
		exponent, err = m.Values.Numbers.Apply(m.Values.Ctx, number.Neg, []number.Value{exponent})
	}
	in.constant = value.Plain(exponent)
	return err
}
