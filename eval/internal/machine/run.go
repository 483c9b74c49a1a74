package machine

import (
	"fmt"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// run evaluates a routine and pushes its value.
func (m *Machine) run(f frame) *lexer.Error {
	var once instruction
	outermost := f.routine == &m.statement
	for i := f.first; i <= f.root; i++ {
		in := &once
		if f.code != nil {
			in = &f.code[i-f.first]
		}
		if in == &once || in.epoch != m.Names.Epoch() {
			if err := m.decode(f.routine, i, in); err != nil {
				return fault.At(err, f.tree.Token(i).Span)
			}
		}

		var err error
		switch in.action {
		case pushConstant:
			m.pushCopy(&in.constant)
		case pushLocal:
			m.pushCopy(&m.stack[f.base+in.count])
		case pushVariable:
			err = m.pushVariable(in.cell, f, i)
		case pushUnknown:
			m.replace(in.count, value.Unknown())
		case applyBinary:
			y := m.top()
			m.drop()
			err = m.Values.ApplyTo(in.op, m.top(), y)
		case applyOp:
			err = m.apply(in.op, in.count)
		case applyWith:
			err = m.Values.ApplyTo(in.op, m.top(), &in.constant)
		case applyNextWith:
			i++
			err = m.Values.ApplyTo(in.op, m.top(), &in.constant)
		case applyLocalWith:
			i += 2
			m.pushCopy(&m.stack[f.base+in.count])
			err = m.Values.ApplyTo(in.op, m.top(), &in.constant)
		case joinUnit:
			err = m.joinUnit(f.tree, i, in.op)
		case divideByMeasure:
			err = m.divideByMeasure(f, i, in.op)
		case addParts:
			err = m.addParts(f.tree, i)
		case takePercent:
			err = m.Values.ApplyTo(in.op, m.top(), &in.constant)
			*m.top() = value.AsPercentage(*m.top())
		case takeOff:
			err = m.takeOff(f, i)
		case keepOperand:
			err = value.CheckUnaryPlus(*m.top())
		case keepBranch:
			if !m.top().IsPlain() { // which spares a recursion the call
				m.dropPercentage()
			}
		case callFunction:
			if m.depth == 0 {
				m.outermostCall = f.tree.Token(i).Span
			}
			err = m.call(in.callee, in.count)
		case callBuiltin:
			err = m.callBuiltin(in.builtin, in.count)
		case assignName:
			err = m.assign(f, i, in.op)
		case convert:
			if err := m.convert(f, i); err != nil {
				return fault.Near(err, f.tree.Token(i).Span)
			}
		case keepOutcome:
			err = m.keepOutcome()
		case awaitStep:
			continue
		case makeList, makeSequence, takeIndex, multiplyUnlessList, indexVariable, callUnlessList, aggregateList:
			if err := m.runListAction(f, i, in); err != nil {
				return fault.Near(err, f.tree.Token(i).Span)
			}
		case runRange:
			site := m.siteAt(f.routine, i)
			i = site.root
			if err := m.runRange(f, site); err != nil {
				return fault.Near(err, f.tree.Token(i).Span)
			}
		default:
			panic(fmt.Sprint("machine: no rule for the action ", in.action))
		}
		if err != nil {
			return fault.At(err, f.tree.Token(i).Span)
		}

		if outermost {
			m.noteAssumption(f.tree, i)
			if m.watch != nil {
				m.watch(i, *m.top())
			}
		}
		if in.sequel == goOn {
			continue
		}
		if n, isWord := m.top().Word(); isWord && in.sequel == chooseBranch {
			// This is follow for its commonest case.
			m.drop()
			if n == 0 {
				i = in.resume
			}
			continue
		}
		parent := int(f.tree.Nodes[i].Parent)
		i, err = m.follow(f.tree, i, in)
		if err != nil {
			return fault.At(err, f.tree.Token(parent).Span)
		}
		if outermost {
			m.noteAssumption(f.tree, parent)
		}
	}
	return nil
}

// follow carries out the sequel of node i, and returns the node after which
// evaluation goes on.
func (m *Machine) follow(t *oppparse.Tree, i int, in *instruction) (int, error) {
	if in.sequel == skipRest {
		return in.resume, nil
	}
	parent := int(t.Nodes[i].Parent)
	if in.sequel == refuseCall {
		return 0, fault.Arity(t.Text(parent), names.IfArguments, names.IfArguments, t.ChildCount(parent))
	}
	if value.IsUnknown(*m.top()) {
		return parent - 1, nil
	}
	holds, err := m.Values.Holds(*m.top())
	if err != nil {
		return 0, err
	}
	if in.sequel == skipIfFalse && !holds || in.sequel == skipIfTrue && holds {
		return in.resume, nil
	}
	m.drop()
	if in.sequel == chooseBranch && !holds {
		return in.resume, nil
	}
	return i, nil
}

// pushVariable pushes the content of c, which node i names.
func (m *Machine) pushVariable(c *names.Cell, f frame, i int) error {
	if c.State != names.Set {
		return m.missing(0, m.Names.VariableError(f.tree.Text(i), c.State))
	}
	if c.Assumed {
		m.Values.Numbers.Assume(c.Assumption)
	}
	if c.IsShare {
		m.checkShare(f.tree, i)
	}
	m.pushCopy(&c.Value)
	return nil
}

// assign carries out the assignment at node i. Beneath its right side lies the old
// value, which op combines with it, or for "=" a placeholder.
func (m *Machine) assign(f frame, i int, op number.Op) error {
	t := f.tree
	isShare := t.Nodes[i].Op == oppparse.Assign && value.IsPercentage(*m.top())
	if t.Nodes[i].Op == oppparse.Assign {
		m.keepTop(2)
	} else if err := m.apply(op, 2); err != nil {
		return err
	}
	name, x := t.Text(t.Left(i)), m.top().Stored()
	if slot := f.slot(name); slot >= 0 {
		m.stack[f.base+slot] = x
		return nil
	}
	if m.IsFork {
		return ErrForkChanged
	}
	c := m.Names.Change(name)
	if value.IsUnknown(x) {
		c.Variable = names.Variable{State: names.Failed}
		return nil
	}
	c.Value, c.IsShare, c.State = x, isShare, names.Set
	c.Assumed, c.Assumption = m.Values.Numbers.Assumed, m.Values.Numbers.Assumption
	return nil
}
