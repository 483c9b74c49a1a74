// Package eval computes the values of statements, and keeps the variables and
// functions that they define.
//
// [Evaluate] does the common job in one call, and [Env.Evaluate] does it with
// definitions that last. A program that parses statements itself, to show their
// trees or their warnings, gives each to [Env.Run] and its result to [Env.Show].
package eval

import (
	"context"
	"strings"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// An Env holds what a session has defined. Variables and functions have separate
// names, and both hide built-ins that are spelled exactly alike. The zero Env is
// empty and ready to use. An Env must not be used by two goroutines at once, and is
// copied only by Clone.
type Env struct {
	// Numbers does the arithmetic, under its settings.
	Numbers number.Context

	variables map[string]*cell
	functions map[string]*function // nil after a failed definition
	ans       cell
	// epoch grows whenever a name may have changed its meaning, but not when a
	// variable merely changes its value.
	epoch   uint64
	journal []change
	result  Result
	isFork  bool

	machine
}

// New returns an empty Env whose Numbers hold the default settings, ready to be changed.
func New() *Env {
	return &Env{Numbers: number.Context{Settings: number.Defaults()}}
}

// Clone returns an Env with the same settings and definitions, in which statements
// can be run without changing e. The two share their values, so they must not be used
// by two goroutines at once.
func (e *Env) Clone() *Env {
	clone := &Env{Numbers: e.Numbers, ans: cell{variable: e.ans.variable}}
	for name, c := range e.variables {
		clone.store(name, c.variable)
	}
	for name, f := range e.functions {
		if f != nil {
			f = &function{Function: f.Function}
		}
		clone.setFunction(name, f)
	}
	return clone
}

// Run carries out one statement, and returns a Result that is valid until the next
// call. If it fails, or ctx ends first, no variable has changed. It leaves Ans
// alone; see SetAns. To run text, use Evaluate.
func (e *Env) Run(ctx context.Context, t *oppparse.Tree) (*Result, *lexer.Error) {
	root, r := t.Root(), &e.result
	if root < 0 {
		return nil, noExpression()
	}
	if token := t.Token(root); isPlainNumber(token) {
		// A line of a column of amounts needs no stack.
		e.forgetChanges()
		value, err := e.Numbers.Parse(ctx, token.Numeral(t.Source))
		if err != nil {
			return nil, Locate(err, token.Span)
		}
		r.Name, r.Defined, r.warnings = "", false, nil
		r.Value, r.kind, r.Assumed, r.assumption = value, nil, false, nil
		return r, nil
	}
	if t.Defines(root) {
		if e.isFork {
			return nil, Locate(errForkChanged, t.Token(root).Span)
		}
		e.forgetChanges()
		*r = Result{Name: e.define(t), Defined: true}
		return r, nil
	}
	if fault := e.evaluate(ctx, t); fault != nil {
		e.Undo()
		return nil, e.withAssumption(fault)
	}
	x := e.top()
	if x.kind != nil {
		*x = withoutPercentage(*x)
	}
	r.Name, r.Defined = "", false
	r.Value, r.kind = x.value, x.kind
	r.Assumed, r.assumption = e.Numbers.Assumed, e.Numbers.Assumption
	if t.Nodes[root].Op.Assigns() {
		r.Name = t.Text(0)
	}
	return r, nil
}

// Invalidate records that the assignment of a variable, or the definition of a
// function, has failed. Until it is given anew, using it is an error.
func (e *Env) Invalidate(name string, function bool) {
	if function {
		e.setFunction(strings.Clone(name), nil)
	} else {
		e.store(name, variable{state: failed})
	}
}

// Unset removes the variable and the function of that name, and reports whether
// there was either.
func (e *Env) Unset(name string) bool {
	existed := e.HasFunction(name) || e.HasVariable(name)
	delete(e.functions, name)
	e.epoch++
	e.store(name, variable{})
	return existed
}

// warn adds a warning to the result of the statement that is running. Within a call its
// span lies in another text, so it moves to the call. One without a span goes under
// the statement's last operation.
func (e *Env) warn(w lexer.Warning) {
	switch t := e.statement.tree; {
	case e.depth > 0:
		w.Span = e.outermostCall
	case w.Span == lexer.Span{} && t != nil:
		w.Span = t.Token(t.Root()).Span
	}
	e.result.warn(w)
}
