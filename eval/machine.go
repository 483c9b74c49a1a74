package eval

import (
	"context"
	"fmt"
	"strings"
	"time"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A machine evaluates the nodes of a tree in their postfix order, on a stack. It
// decodes each node into an instruction and carries that out. A statement's
// instructions are used once and dropped, and a prepared routine keeps its own. Only
// calls and overrides recurse, and calls to a fixed depth.
type machine struct {
	ctx       context.Context
	stack     []operand
	arguments []number.Value  // room for the operands of one operation
	pair      [2]number.Value // and for those of a binary one
	statement routine
	depth     int // of calls
	work      int // nodes run since the last look at ctx
	watch     func(Step)
	ranges    rangeState

	withoutUnits bool      // units are unknown names; see Steps
	now          time.Time // when the statement first asked for the date

	writeNumber   numberWriter // of the style in force while a result is shown, or nil
	assumed       placedAssumption
	outermostCall lexer.Span // the call in the statement that led to where the machine is
}

// pollEvery is about how many nodes are run between two looks at the context.
const pollEvery = 1 << 12

func (m *machine) push(x operand) { m.stack = append(m.stack, x) }

// pushCopy is push for the inner loop. An operand is too large for the compiler to keep
// in registers, but its two fields are not, and copying them singly is much faster.
func (m *machine) pushCopy(x *operand) {
	value, kind := x.value, x.kind
	height := len(m.stack)
	if height == cap(m.stack) {
		m.stack = append(m.stack, operand{})
	}
	m.stack = m.stack[:height+1]
	top := &m.stack[height]
	top.value, top.kind = value, kind
}

func (m *machine) top() *operand { return &m.stack[len(m.stack)-1] }

func (m *machine) drop() { m.stack = m.stack[:len(m.stack)-1] }

// replace puts x in place of the top count operands.
func (m *machine) replace(count int, x operand) { m.stack = append(m.stack[:len(m.stack)-count], x) }

// keepTop puts the top operand in place of the top count. A percentage becomes a mere
// number, since only one that is in sight may be taken of another operand.
func (m *machine) keepTop(count int) {
	x := m.top()
	if x.kind != nil {
		*x = withoutPercentage(*x)
	}
	m.stack = m.stack[:len(m.stack)-count]
	m.pushCopy(x)
}

// bindLocals makes the operands from base up the locals of a routine.
func (m *machine) bindLocals(base int) {
	for i := base; i < len(m.stack); i++ {
		if x := &m.stack[i]; x.kind != nil {
			x.kind = x.kind.stored()
		}
	}
}

// poll counts so many nodes as run, and now and then returns the context's error.
func (m *machine) poll(nodes int) error {
	m.work += nodes
	if m.work < pollEvery {
		return nil
	}
	m.work = 0
	return m.ctx.Err()
}

// begin starts a statement: the machine is empty, and nothing is assumed, warned of
// or waiting to be undone.
func (e *Env) begin(ctx context.Context) {
	e.ctx, e.stack, e.depth = ctx, e.stack[:0], 0
	e.epoch = max(e.epoch, 1) // an instruction that was never decoded has the epoch 0
	e.Numbers.Assumed, e.Numbers.Assumption = false, nil
	e.result.warnings, e.assumed.what = nil, nil
	e.now = time.Time{}
	e.statement.tree, e.statement.overrides = nil, nil
	e.forgetChanges()
}

// evaluate leaves the value of a statement, not a definition, alone on the stack.
func (e *Env) evaluate(ctx context.Context, t *oppparse.Tree) *lexer.Error {
	e.begin(ctx)
	e.statement.tree, e.statement.root = t, t.Root()
	if strings.HasSuffix(t.Source, oldSavedMark) {
		e.Numbers.Assume(&oldAssumption)
	}
	e.statement.overrideRanges()
	fault := e.run(frame{routine: &e.statement})
	if fault == nil && e.assumed.what != nil {
		e.result.warnUnprovenAt(e.assumed.where, e.assumed.what)
	}
	return fault
}

// run evaluates a routine and pushes its value.
func (e *Env) run(f frame) *lexer.Error {
	var once instruction
	outermost := f.routine == &e.statement
	for i := f.first; i <= f.root; i++ {
		in := &once
		if f.code != nil {
			in = &f.code[i-f.first]
		}
		if in == &once || in.epoch != e.epoch {
			if err := e.decode(f.routine, i, in); err != nil {
				return Locate(err, f.tree.Token(i).Span)
			}
		}

		var err error
		switch in.action {
		case pushConstant:
			e.pushCopy(&in.constant)
		case pushLocal:
			e.pushCopy(&e.stack[f.base+in.count])
		case pushVariable:
			err = e.pushVariable(in.cell, f, i)
		case pushToday:
			e.push(e.today())
		case pushUnknown:
			e.replace(in.count, operand{kind: unknown{}})
		case applyBinary:
			y := e.top()
			e.drop()
			err = e.applyWith(in.op, y)
		case applyOp:
			err = e.apply(in.op, in.count)
		case applyWith:
			err = e.applyWith(in.op, &in.constant)
		case applyNextWith:
			i++
			err = e.applyWith(in.op, &in.constant)
		case applyLocalWith:
			i += 2
			e.pushCopy(&e.stack[f.base+in.count])
			err = e.applyWith(in.op, &in.constant)
		case joinUnit:
			err = e.joinUnit(f.tree, i, in.op)
		case divideByMeasure:
			err = e.divideByMeasure(f, i, in.op)
		case addParts:
			err = e.addParts(f.tree, i)
		case takePercent:
			err = e.applyWith(in.op, &in.constant)
			*e.top() = asPercentage(*e.top())
		case takeOff:
			err = e.takeOff(f, i)
		case keepOperand:
		case keepBranch:
			if e.top().kind != nil {
				e.keepTop(1)
			}
		case callFunction:
			if e.depth == 0 {
				e.outermostCall = f.tree.Token(i).Span
			}
			err = e.call(in.function, in.count)
		case assignName:
			err = e.assign(f, i, in.op)
		case convert:
			if fault := e.convert(f, i); fault != nil {
				return fault
			}
		case runOverride:
			o := f.overrides[i]
			i = o.root
			if fault := e.runOverride(f, o); fault != nil {
				return fault
			}
		default:
			panic(fmt.Sprint("eval: no rule for the action ", in.action))
		}
		if err != nil {
			return Locate(err, f.tree.Token(i).Span)
		}

		if outermost {
			if e.Numbers.Assumption != e.assumed.what {
				e.placeAssumption(f.tree.Token(i).Span)
			}
			if e.watch != nil {
				e.report(i)
			}
		}
		if in.sequel == goOn {
			continue
		}
		if n, isWord := e.top().word(); isWord && in.sequel == chooseBranch {
			// This is follow for its commonest case.
			e.drop()
			if n == 0 {
				i = in.resume
			}
			continue
		}
		next, err := e.follow(f.tree, i, in)
		if err != nil {
			return Locate(err, f.tree.Token(int(f.tree.Nodes[i].Parent)).Span)
		}
		if outermost && e.Numbers.Assumption != e.assumed.what {
			e.placeAssumption(f.tree.Token(int(f.tree.Nodes[i].Parent)).Span)
		}
		i = next
	}
	return nil
}

// follow carries out the sequel of node i, and returns the node after which
// evaluation goes on.
func (e *Env) follow(t *oppparse.Tree, i int, in *instruction) (int, error) {
	if in.sequel == skipRest {
		return in.resume, nil
	}
	parent := int(t.Nodes[i].Parent)
	if in.sequel == refuseCall {
		return 0, checkArity(t.Text(parent), ifArguments, ifArguments, t.ChildCount(parent))
	}
	if isUnknown(*e.top()) {
		return parent - 1, nil
	}
	holds, err := e.holds(e.top())
	if err != nil {
		return 0, err
	}
	if in.sequel == skipIfFalse && !holds || in.sequel == skipIfTrue && holds {
		return in.resume, nil
	}
	e.drop()
	if in.sequel == chooseBranch && !holds {
		return in.resume, nil
	}
	return i, nil
}

// pushVariable pushes the content of c, which node i names.
func (e *Env) pushVariable(c *cell, f frame, i int) error {
	if c.state != set {
		return e.missing(0, e.variableError(f.tree.Text(i), c.state))
	}
	if c.assumed {
		e.Numbers.Assume(c.assumption)
	}
	if c.isShare {
		e.checkShare(f.tree, i)
	}
	e.pushCopy(&c.operand)
	return nil
}

// apply replaces the top count operands with the result of op on them.
func (e *Env) apply(op number.Op, count int) error {
	result, err := e.compute(op, e.stack[len(e.stack)-count:])
	e.replace(count, result)
	return err
}

// applyWith replaces the top operand with the result of op on it and y. It is apply
// with shortcuts for plain numbers.
func (e *Env) applyWith(op number.Op, y *operand) error {
	x := e.top()
	if x.kind != nil || y.kind != nil {
		e.push(*y)
		return e.apply(op, 2)
	}
	if a, aIsWord := x.value.Word(); aIsWord {
		b, bIsWord := y.value.Word()
		if n, ok := applyToWords(op, a, b); ok && bIsWord {
			x.value = number.Int(n)
			return nil
		}
	}
	e.pair[0], e.pair[1] = x.value, y.value
	var err error
	x.value, err = e.Numbers.Apply(e.ctx, op, e.pair[:])
	return err
}

// runOverride pushes the value of an override.
func (e *Env) runOverride(f frame, o override) *lexer.Error {
	x, err := o.compute(e, f)
	if err != nil {
		return placed(err, f.tree.Token(o.root).Span)
	}
	e.push(x)
	return nil
}
