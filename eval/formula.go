package eval

import (
	"context"
	"slices"
	"time"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/machine"
	"opcalc/eval/internal/names"
	"opcalc/oppparse"
)

// A Formula is an expression that is evaluated many times with different inputs, as that
// of a spreadsheet's column is. It is much faster than running the statement anew. The zero
// Formula has no expression, so its Value is an error.
type Formula struct {
	env      *Env
	tree     *oppparse.Tree
	names    []string // of the inputs
	prepared *machine.Formula
}

// Prepare returns t, which must not be a definition, as a Formula of the names given.
// The functions that it calls see those as variables too. Every other name, and every
// setting, keeps the meaning that it has now.
func (e *Env) Prepare(t *oppparse.Tree, inputs ...string) *Formula {
	if len(t.Nodes) == 0 {
		return &Formula{}
	}
	// The source is shared and not copied, since one long line may yield thousands of formulas.
	own := &oppparse.Tree{Language: t.Language, Source: t.Source}
	own.Tokens, own.Nodes = slices.Clone(t.Tokens), slices.Clone(t.Nodes)
	return newFormula(e.Clone(), own, slices.Clone(inputs))
}

func newFormula(e *Env, t *oppparse.Tree, inputs []string) *Formula {
	return &Formula{env: e, tree: t, names: inputs, prepared: e.ready().Prepare(t, inputs)}
}

// Fork returns a Formula that another goroutine may use at the same time as f, within the limits
// of [Env.Fork], or nil. It sees whatever the functions that f calls have assigned so far.
//
// Deprecated: It serves the calculator's sharing of rows. Prepare a Formula for each goroutine.
func (f *Formula) Fork() *Formula {
	if f.prepared == nil {
		return &Formula{}
	}
	fork := f.env.Fork()
	if fork == nil {
		return nil
	}
	forked := newFormula(fork, f.tree, f.names)
	forked.SetNow(f.prepared.Now)
	return forked
}

// SetNow fixes the instant that now and today stand for, so that all the rows of a table see
// the same. Without it, or after the zero time, each call of Value reads the clock.
func (f *Formula) SetNow(now time.Time) {
	if f.prepared != nil {
		f.prepared.Now = now
	}
}

// Value evaluates f with one Result for each of its inputs, and returns a Result that is
// valid until the next call. An input that is nil is blank. If the evaluation comes to
// read one, the Result is nil too. An error is a *lexer.Error.
func (f *Formula) Value(ctx context.Context, inputs ...*Result) (*Result, error) {
	if f.prepared == nil {
		return nil, noExpression()
	}
	if len(inputs) != len(f.names) {
		return nil, fault.Arity("the formula", len(f.names), len(f.names), len(inputs))
	}
	for i, cell := range f.prepared.Inputs {
		if inputs[i] == nil {
			cell.Variable = names.Variable{State: names.Blank}
		} else {
			inputs[i].storeIn(cell)
		}
	}
	x, failure := f.prepared.Run(ctx)
	switch {
	case failure != nil:
		return nil, failure
	case x == nil:
		return nil, nil
	}
	f.env.keepResult(x)
	return &f.env.result, nil
}
