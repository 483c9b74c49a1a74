package eval

import (
	"context"
	"slices"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A machine evaluates the nodes of a tree in their postfix order, on a stack. Only
// calls of the user's functions recurse, and those to a fixed depth.
type machine struct {
	ctx     context.Context
	values  []number.Value
	tags    []tag // one for each value
	depth   int   // of calls
	journal map[string]variable
	watch   func(Step)
}

// A tag says what a value on the stack is, beyond a number.
type tag uint8

const (
	plain      tag = iota
	percentage     // written with %, or a sum of such
	unknown        // has no value; only in Steps
)

// A frame is one evaluation of a tree: a statement, or the body of a function.
type frame struct {
	*oppparse.Tree
	parameters []string
	base       int // where their values are on the stack
}

func (m *machine) push(v number.Value, t tag) {
	m.values, m.tags = append(m.values, v), append(m.tags, t)
}

// replace puts a result in place of the top count values.
func (m *machine) replace(count int, v number.Value, t tag) {
	if count == 0 {
		m.push(v, t)
		return
	}
	m.drop(count - 1)
	m.values[len(m.values)-1], m.tags[len(m.tags)-1] = v, t
}

// keepTop puts the top value, as a mere number, in place of the top count values.
func (m *machine) keepTop(count int) {
	t := plain
	if m.anyUnknown(1) {
		t = unknown
	}
	m.replace(count, m.top(1)[0], t)
}

func (m *machine) drop(count int) {
	m.values, m.tags = m.values[:len(m.values)-count], m.tags[:len(m.tags)-count]
}

func (m *machine) top(count int) []number.Value { return m.values[len(m.values)-count:] }

// anyUnknown reports whether one of the top count values is unknown.
func (m *machine) anyUnknown(count int) bool {
	return m.watch != nil && slices.Contains(m.tags[len(m.tags)-count:], unknown)
}

// evaluate leaves the value of t alone on the stack.
func (e *Env) evaluate(ctx context.Context, t *oppparse.Tree) *lexer.Error {
	e.ctx, e.values, e.tags, e.depth = ctx, e.values[:0], e.tags[:0], 0
	e.Numbers.Assumed = false
	if len(e.journal) > 0 {
		clear(e.journal)
	}
	return e.run(&frame{Tree: t}, 0, t.Root())
}

// rollBack undoes the assignments of the statement.
func (e *Env) rollBack() {
	for name, old := range e.journal {
		e.store(name, old)
	}
}

// run evaluates the subtree that spans the nodes first to last, and pushes its value.
func (e *Env) run(f *frame, first, last int) *lexer.Error {
	const pollEvery = 1 << 12
	for i := first; i <= last; i++ {
		node := f.Nodes[i]
		var err error
		switch {
		case i%pollEvery == pollEvery-1 && e.ctx.Err() != nil:
			err = e.ctx.Err()
		case node.Op == oppparse.Operand:
			err = e.operand(f, i)
		case node.Op == oppparse.Call:
			err = e.call(f.Text(i), countChildren(f.Tree, i))
		default:
			err = e.operator(f, i)
		}
		if err != nil {
			return Locate(err, f.Token(i).Span)
		}
		if e.watch != nil && e.depth == 0 {
			e.watch(Step{i, e.top(1)[0], e.tags[len(e.tags)-1] == percentage, !e.anyUnknown(1)})
		}
		if parent := int(node.Parent); parent > i+1 && e.lazy(f, parent) {
			if i, err = e.branch(f, i, parent); err != nil {
				return Locate(err, f.Token(parent).Span)
			}
		}
	}
	return nil
}

func countChildren(t *oppparse.Tree, i int) int {
	count := 0
	for child := i - 1; child > t.Before(i); child = t.Before(child) {
		count++
	}
	return count
}

// lazy reports whether node i decides which of its children are evaluated.
func (e *Env) lazy(f *frame, i int) bool {
	op := f.Nodes[i].Op
	return op == oppparse.And || op == oppparse.Or || op == oppparse.Call && e.isIf(f.Text(i))
}

// branch is called when child, not the last of a lazy parent, has its value. It
// returns the node after which evaluation goes on. When the parent is reached, just
// one value is left for it: that of the last child that was evaluated.
func (e *Env) branch(f *frame, child, parent int) (int, error) {
	op := f.Nodes[parent].Op
	if op == oppparse.Call {
		if err := e.CheckCall(f.Text(parent), countChildren(f.Tree, parent)); err != nil {
			return 0, err
		}
	}
	if f.Nodes[child].First != f.Nodes[parent].First || e.anyUnknown(1) {
		return parent - 1, nil
	}
	truth, err := e.Numbers.Apply(e.ctx, number.Sign, e.top(1))
	holds := truth != number.Value{}
	if op == oppparse.And && !holds || op == oppparse.Or && holds {
		return parent - 1, err
	}
	e.drop(1)
	if op == oppparse.Call && !holds {
		return f.Before(parent - 1), err
	}
	return child, err
}

func (e *Env) operand(f *frame, i int) error {
	token := f.Token(i)
	if token.Kind == lexer.Number {
		v, err := e.Numbers.Parse(e.ctx, token.Numeral(f.Source))
		e.push(v, plain)
		return err
	}
	if parent := int(f.Nodes[i].Parent); parent > i+1 && f.Nodes[parent].Op == oppparse.Assign {
		e.push(number.Value{}, plain) // a place for the result; the target is not read
		return nil
	}
	name := token.In(f.Source)
	if p := slices.Index(f.parameters, name); p >= 0 {
		e.push(e.values[f.base+p], plain)
		return nil
	}
	return e.name(name)
}

// name pushes a variable or a constant.
func (e *Env) name(name string) error {
	v := e.load(name)
	if v.state == unset {
		switch b := builtinNamed(name); {
		case b == nil || b.Parameters != "":
		case b.Name == Ans:
			v = e.ans
		default:
			return e.apply(b.op, 0)
		}
	}
	if v.state != set {
		return e.missing(0, e.variableError(name, v.state))
	}
	e.Numbers.Assumed = e.Numbers.Assumed || v.assumed
	e.push(v.value, plain)
	return nil
}

// missing returns the error for a name without meaning, unless the evaluation is
// for show. Then the name, with its count arguments, becomes an unknown.
func (e *Env) missing(count int, err error) error {
	if e.watch == nil {
		return err
	}
	e.replace(count, number.Value{}, unknown)
	return nil
}

// apply replaces the top count values with the result of op on them.
func (e *Env) apply(op number.Op, count int) error {
	if e.anyUnknown(count) {
		return e.missing(count, nil)
	}
	v, err := e.Numbers.Apply(e.ctx, op, e.top(count))
	e.replace(count, v, plain)
	return err
}

// applyWith is apply to the top value and a constant.
func (e *Env) applyWith(op number.Op, constant int64) error {
	e.push(number.Int(constant), plain)
	return e.apply(op, 2)
}
