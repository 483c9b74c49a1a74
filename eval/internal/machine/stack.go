package machine

import (
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

func (m *Machine) push(x value.Value) { m.stack = append(m.stack, x) }

// pushCopy is push for the inner loop; see value.Value.Set.
func (m *Machine) pushCopy(x *value.Value) {
	height := len(m.stack)
	if height == cap(m.stack) {
		m.stack = append(m.stack, value.Value{})
	}
	m.stack = m.stack[:height+1]
	m.stack[height].Set(x)
}

func (m *Machine) top() *value.Value { return &m.stack[len(m.stack)-1] }

func (m *Machine) drop() { m.stack = m.stack[:len(m.stack)-1] }

// replace puts x in place of the top count operands.
func (m *Machine) replace(count int, x value.Value) {
	m.stack = append(m.stack[:len(m.stack)-count], x)
}

// dropPercentage makes the top operand a mere number if it is a percentage, since only one
// that is in sight may be taken of another operand.
func (m *Machine) dropPercentage() {
	if x := m.top(); !x.IsPlain() {
		*x = value.WithoutPercentage(*x)
	}
}

// keepTop puts the top operand in place of the top count, and out of sight as a percentage.
func (m *Machine) keepTop(count int) {
	x := m.top()
	if !x.IsPlain() {
		*x = value.WithoutPercentage(*x)
	}
	m.stack = m.stack[:len(m.stack)-count+1]
	m.top().Set(x)
}

// bindLocals makes the operands from base up the locals of a routine.
func (m *Machine) bindLocals(base int) {
	for i := base; i < len(m.stack); i++ {
		if x := &m.stack[i]; !x.IsPlain() {
			*x = x.Stored()
		}
	}
}

// apply replaces the top count operands with the result of op on them.
func (m *Machine) apply(op number.Op, count int) error {
	result, err := m.Values.Apply(op, m.stack[len(m.stack)-count:])
	m.replace(count, result)
	return err
}
