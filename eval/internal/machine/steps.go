package machine

import (
	"context"
	"slices"

	"opcalc/eval/internal/value"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// Steps evaluates a statement for show: watch sees each node that is evaluated, unknown
// names are no error, and no variable changes.
func (m *Machine) Steps(ctx context.Context, t *oppparse.Tree, watch func(node int, x value.Value)) *lexer.Error {
	// Single letters are units, and i is the imaginary unit, only if the statement then has a value.
	// Otherwise, as in "2m + b" and "i < n", they are unknown names like the rest.
	if hasUnits, hasI := m.mayBeAlgebra(t), m.namesImaginaryUnit(t); hasUnits || hasI {
		_, failure := m.Evaluate(ctx, t)
		m.Names.Undo()
		m.withoutUnits, m.withoutI, m.callees = failure != nil && hasUnits, failure != nil && hasI, nil
	}
	m.watch = watch
	_, failure := m.Evaluate(ctx, t)
	m.Names.Undo()
	m.watch, m.withoutUnits, m.withoutI = nil, false, false
	return failure
}

// namesImaginaryUnit reports whether t has the name i, and the user has no such variable.
func (m *Machine) namesImaginaryUnit(t *oppparse.Tree) bool {
	isI := func(token lexer.Token) bool {
		return token.Kind == lexer.Name && token.In(t.Source) == value.ImaginaryUnit
	}
	return !m.Names.HasVariable(value.ImaginaryUnit) && slices.ContainsFunc(t.Tokens, isI)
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
