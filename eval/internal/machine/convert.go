package machine

import (
	"opcalc/eval/internal/forms"
	"opcalc/eval/internal/value"
	"opcalc/oppparse"
)

// convert carries out the "to" at node i. Its left side is on the stack. Its right side, the
// target, is no value and has not been evaluated.
func (m *Machine) convert(f frame, i int) error {
	x := value.WithoutPercentage(*m.top())
	if value.IsUnknown(x) {
		return nil
	}
	site := forms.Site{
		Values: &m.Values, Names: &m.Names, Tree: f.tree, Locals: f.locals,
		Evaluate: func(node int) (value.Value, error) { return m.evaluatePart(f, node) },
		Exponent: func(node int) (value.Value, error) { return m.exponent(f, node) },
	}
	result, err := m.Values.Each([]value.Value{x}, func(single []value.Value) (value.Value, error) {
		return site.Convert(single[0], f.tree.Right(i))
	})
	*m.top() = result
	return err
}

// exponent returns the exponent of the power at node i, which the machine has skipped.
func (m *Machine) exponent(f frame, i int) (value.Value, error) {
	if f.tree.Nodes[i].Op == oppparse.Pow {
		return m.evaluatePart(f, f.tree.Right(i))
	}
	var power instruction // a superscript's exponent is the constant of its instruction
	err := m.decodeOperator(f.routine, i, &power)
	return power.constant, err
}

// evaluatePart returns the value of a subtree that the machine has skipped.
func (m *Machine) evaluatePart(f frame, root int) (value.Value, error) {
	part := routine{tree: f.tree, first: f.tree.First(root), root: root, locals: f.locals}
	part.findRanges()
	if failure := m.run(frame{&part, f.base}); failure != nil {
		return value.Value{}, failure
	}
	x := *m.top()
	m.drop()
	return x, nil
}
