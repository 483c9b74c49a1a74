package eval

import (
	"context"
	"slices"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// blankError is the kind of the fault that ends a Formula which has read a blank input.
// No caller ever sees it.
const blankError lexer.ErrorKind = "blank"

// A Formula is an expression that is evaluated many times with different inputs, as that
// of a spreadsheet's column is. It is much faster than running the statement anew. The zero
// Formula has no expression, so its Value is an error.
type Formula struct {
	env    *Env
	body   *routine
	names  []string // of the inputs
	inputs []*cell
}

// Prepare returns t, which must not be a definition, as a Formula of the names given.
// The functions that it calls see those as variables too. Every other name, and every
// setting, keeps the meaning that it has now.
func (e *Env) Prepare(t *oppparse.Tree, inputs ...string) *Formula {
	if len(t.Nodes) == 0 {
		return &Formula{}
	}
	return newFormula(e.Clone(), t.Clone(), slices.Clone(inputs))
}

func newFormula(e *Env, t *oppparse.Tree, names []string) *Formula {
	f := &Formula{env: e, body: prepare(t, t.Root(), nil), names: names}
	for _, name := range names {
		f.inputs = append(f.inputs, e.makeCell(name))
	}
	return f
}

// Fork returns a Formula that another goroutine may use at the same time as f, within the limits
// of [Env.Fork], or nil. It sees whatever the functions that f calls have assigned so far.
func (f *Formula) Fork() *Formula {
	if f.body == nil {
		return &Formula{}
	}
	fork := f.env.Fork()
	if fork == nil {
		return nil
	}
	return newFormula(fork, f.body.tree, f.names)
}

// Value evaluates f with one Result for each of its inputs, and returns a Result that is
// valid until the next call. An input that is nil is blank. If the evaluation comes to
// read one, the Result is nil too. An error is a *lexer.Error.
func (f *Formula) Value(ctx context.Context, inputs ...*Result) (*Result, error) {
	if f.body == nil {
		return nil, noExpression()
	}
	if len(inputs) != len(f.inputs) {
		return nil, checkArity("the formula", len(f.inputs), len(f.inputs), len(inputs))
	}
	e := f.env
	e.begin(ctx)
	e.Numbers.Assumption = nil
	e.statement.tree = f.body.tree
	for i, input := range inputs {
		if input == nil {
			f.inputs[i].variable = variable{state: blank}
		} else {
			f.inputs[i].hold(input)
		}
	}
	fault := e.run(frame{routine: f.body})
	if fault != nil && fault.Kind == blankError {
		return nil, nil
	}
	if fault != nil {
		return nil, e.withAssumption(fault)
	}
	x, r := e.top(), &e.result
	if x.kind != nil {
		*x = withoutPercentage(*x)
	}
	r.Value, r.kind = x.value, x.kind
	r.Assumed, r.assumption = e.Numbers.Assumed, e.Numbers.Assumption
	return r, nil
}
