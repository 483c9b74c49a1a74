package eval

import (
	"opcalc/lexer"
	"opcalc/oppparse"
)

// convert carries out the "to" at node i. Its left side is on the stack. Its right
// side, the target, is no value and has not been evaluated.
func (e *Env) convert(f frame, i int) *lexer.Error {
	x, target := *e.top(), f.tree.Right(i)
	if isUnknown(x) {
		return nil
	}
	result, err := e.convertTo(f, withoutPercentage(x), target)
	if err != nil {
		return placed(err, f.tree.Token(i).Span)
	}
	*e.top() = result
	return nil
}

func (e *Env) convertTo(f frame, x operand, target int) (operand, error) {
	t := f.tree
	if t.Nodes[target].Op == oppparse.Mul && t.Text(t.Left(target)) == "1" {
		target = t.Right(target) // as a saved function has it; see oppparse.Printer
	}
	form, countNode := findForm(t, target)
	// "bits" is a picture of a number, but a unit for a quantity.
	if form == nil || countNode < 0 && unitOf(x.stored()) != nil && e.IsUnit(t.Text(target)) {
		unit, err := e.targetUnit(f, target)
		if err != nil {
			return operand{}, err
		}
		converted, err := e.convertToUnit(x.stored(), unit)
		return styledLike(x, converted), err
	}
	if isDate(x.stored()) {
		return operand{}, mathError("a date has no form '"+form.name+"'", "")
	}
	if form.usage() != form.name && countNode < 0 {
		fault := nameError("'"+form.name+"' needs a number", "write to "+form.usage())
		return operand{}, Locate(fault, t.Token(target).Span)
	}
	var count operand
	if countNode >= 0 {
		var fault *lexer.Error
		count, fault = e.evaluatePart(f, countNode)
		if fault != nil {
			return operand{}, fault
		}
	}
	if isUnknown(count) {
		return count, nil
	}
	return form.convert(e, x, count.stored())
}

// findForm returns the form that the subtree at target names, or nil, and the node of
// its count, or -1.
func findForm(t *oppparse.Tree, target int) (_ *form, countNode int) {
	named := func(node int) *form {
		if kind := t.Token(node).Kind; kind != lexer.Name && kind != lexer.Call {
			return nil
		}
		all := forms()
		for i := range all {
			if all[i].isNamed(t.Text(node)) {
				return &all[i]
			}
		}
		return nil
	}
	switch op := t.Nodes[target].Op; {
	case op == oppparse.Operand:
		return named(target), -1
	case op == oppparse.Call && t.ChildCount(target) == 1:
		if f := named(target); f != nil && f.count != noCount {
			return f, t.Operand(target)
		}
	case op == oppparse.Implied || op == oppparse.Mul: // a saved function has "*"
		left, right := t.Left(target), t.Right(target)
		if f := named(right); f != nil && f.count == countBefore && t.Nodes[right].Op == oppparse.Operand {
			return f, left
		}
		if f := named(left); f != nil && f.count == countAfter && t.Nodes[left].Op == oppparse.Operand {
			return f, right
		}
	}
	return nil, -1
}

// evaluatePart returns the value of a subtree that the machine has skipped.
func (e *Env) evaluatePart(f frame, root int) (operand, *lexer.Error) {
	part := routine{tree: f.tree, first: f.tree.First(root), root: root, locals: f.locals}
	part.overrideRanges()
	if fault := e.run(frame{&part, f.base}); fault != nil {
		return operand{}, fault
	}
	x := *e.top()
	e.drop()
	return x, nil
}
