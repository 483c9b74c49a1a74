package machine

import (
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/ranges"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// Two shortcuts run plain arithmetic faster than the machine can: the terms of a long series,
// and the columns of a formula. Neither reads a tree. Both are given the machine's own
// instructions as steps, so they cannot have another idea of what an operator means.

// A step is one of a postfix program of plain arithmetic. It pushes an input or a constant, or
// applies an operation to the operands that were pushed last.
type step struct {
	operands int // of op, or 0 to push
	op       number.Op
	input    int // its index, or noInput for the constant
	constant number.Value
}

const noInput = -1

// A stepper turns the instructions of a routine into steps.
type stepper struct {
	// inputOf returns the index of the input that an instruction pushes, or noInput.
	inputOf func(in *instruction) int
	locals  []value.Value // the values of those that are no inputs
	steps   []step
}

// arithmetic returns r as steps. It reports false if r does anything but apply operations to
// its inputs and to plain numbers, or if it could draw a warning.
func (m *Machine) arithmetic(r *routine, s stepper) ([]step, bool) {
	const mostNodes = 200 // because a shortcut does not look at the context
	if r.root-r.first >= mostNodes {
		return nil, false
	}
	for i := r.first; i <= r.root; i++ {
		var in instruction
		if m.decode(r, i, &in) != nil || in.sequel != goOn || !s.add(&in) {
			return nil, false
		}
		i += in.action.furtherNodes()
	}
	return s.steps, true
}

// add adds the steps of an instruction, and reports whether it has any.
func (s *stepper) add(in *instruction) bool {
	switch in.action {
	case pushConstant:
		return s.push(in.constant)
	case pushLocal, pushVariable:
		return s.pushName(in)
	case applyBinary:
		return s.apply(in.op, 2)
	case applyOp:
		return in.count > 0 && s.apply(in.op, in.count)
	case applyWith, applyNextWith:
		return s.push(in.constant) && s.apply(in.op, 2)
	case applyLocalWith:
		return s.pushName(in) && s.push(in.constant) && s.apply(in.op, 2)
	default:
		return false
	}
}

func (s *stepper) apply(op number.Op, operands int) bool {
	s.steps = append(s.steps, step{operands: operands, op: op})
	return true
}

func (s *stepper) push(x value.Value) bool {
	n, isPlain := x.PlainNumber()
	s.steps = append(s.steps, step{input: noInput, constant: n})
	return isPlain
}

func (s *stepper) pushName(in *instruction) bool {
	if input := s.inputOf(in); input != noInput {
		s.steps = append(s.steps, step{input: input})
		return true
	}
	if in.action != pushVariable {
		return s.push(s.locals[in.count])
	}
	v := in.cell.Variable
	return v.State == names.Set && !v.Assumed && !v.IsShare && s.push(v.Value)
}

// Shortcut implements ranges.Body.
func (l *loop) Shortcut(from, stride value.Value) *ranges.WordTerm {
	first, isPlainStart := from.PlainNumber()
	distance, isPlainStride := stride.PlainNumber()
	steps, ok := l.machine.arithmetic(l.body, stepper{locals: l.values, inputOf: func(in *instruction) int {
		if in.action != pushVariable && in.count == len(l.used) {
			return 0
		}
		return noInput
	}})
	ok = ok && isPlainStart && isPlainStride
	f := new(ranges.WordTerm)
	for _, s := range steps {
		switch {
		case s.operands > 0:
			least, most := s.op.Arity()
			ok = ok && least == most && f.Apply(s.op)
		case s.input == noInput:
			ok = ok && f.Constant(s.constant)
		default:
			f.Index()
			ok = ok && (distance == number.Int(1) || f.Constant(distance) && f.Apply(number.Mul))
			ok = ok && f.Constant(first) && f.Apply(number.Add)
		}
	}
	if !ok {
		return nil
	}
	return f
}
