package machine

import (
	"context"

	"opcalc/eval/internal/value"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// Steps evaluates a statement for show: watch sees each node that is evaluated, unknown
// names are no error, and no variable changes.
func (m *Machine) Steps(ctx context.Context, t *oppparse.Tree, watch func(node int, x value.Value)) *lexer.Error {
	// Single letters are units only if the statement then has a value. Otherwise, as in
	// "2m + b", they are unknown names like the rest.
	if m.mayBeAlgebra(t) {
		_, failure := m.Evaluate(ctx, t)
		m.Names.Undo()
		m.withoutUnits, m.callees = failure != nil, nil
	}
	m.watch = watch
	_, failure := m.Evaluate(ctx, t)
	m.Names.Undo()
	m.watch, m.withoutUnits = nil, false
	return failure
}

// mayBeAlgebra reports whether t has units, all of one letter, and no operator that
// makes sense only with units.
func (m *Machine) mayBeAlgebra(t *oppparse.Tree) bool {
	r := routine{tree: t}
	hasUnits := false
	for i, node := range t.Nodes {
		isUnit := m.namesUnit(&r, i) && m.inUnitPlace(&r, i)
		if isUnit && len(t.Text(i)) > 1 || node.Op == oppparse.To || isMeasure(t, i) {
			return false
		}
		hasUnits = hasUnits || isUnit
	}
	return hasUnits
}

// missing returns err, the error for a name without meaning, unless the evaluation
// is for show. Then the name, with its count arguments, becomes an unknown.
func (m *Machine) missing(count int, err error) error {
	if m.watch == nil {
		return err
	}
	m.replace(count, value.Unknown())
	return nil
}
