package eval

import (
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// formula returns the terms of l over g as a number.Formula, or nil if they are more than
// plain arithmetic on plain numbers, or are too few to repay the work.
func (l *loop) formula(g grid) *number.Formula {
	const fewestTerms = 1000
	const mostNodes = 200 // because a formula does not look at the context
	if g.count < fewestTerms || l.Body-l.tree.First(l.Body) >= mostNodes {
		return nil
	}
	f, t := new(number.Formula), l.tree
	for i := t.First(l.Body); i <= l.Body; i++ {
		var ok bool
		switch op := t.Nodes[i].Op; {
		case op == oppparse.Operand:
			ok = l.addOperand(f, i, g)
		case int(op) >= len(meanings):
		case meanings[op].action == applyBinary || meanings[op].action == applyOp:
			ok = f.Apply(meanings[op].op)
		case meanings[op].action == applyWith:
			ok = f.Constant(number.Int(meanings[op].constant)) && f.Apply(meanings[op].op)
		}
		if !ok {
			return nil
		}
	}
	return f
}

// addOperand adds the number or the name at node i, and reports whether it could.
func (l *loop) addOperand(f *number.Formula, i int, g grid) bool {
	t, e := l.tree, l.env
	constant := func(x operand) bool { return x.kind == nil && f.Constant(x.value) }
	if token := t.Token(i); token.Kind == lexer.Number {
		value, err := e.Numbers.Parse(e.ctx, token.Numeral(t.Source))
		return err == nil && f.Constant(value)
	}
	scope := routine{locals: l.locals}
	switch slot := scope.slot(t.Text(i)); {
	case slot < 0:
		v := e.load(t.Text(i))
		return v.state == set && constant(v.operand)
	case slot < len(l.used):
		return constant(l.values[slot])
	}
	f.Index()
	if g.step != integer(1) && !(constant(g.step) && f.Apply(number.Mul)) {
		return false
	}
	return constant(g.from) && f.Apply(number.Add)
}
