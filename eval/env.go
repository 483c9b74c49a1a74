// Package eval computes the value of a syntax tree, and keeps the variables and
// functions that statements define.
package eval

import (
	"context"
	"maps"
	"slices"
	"strings"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// Ans is the name of the last result. "_" is another.
const Ans = "ans"

// An Env holds what a session has defined. Variables and functions have separate
// names, and both hide built-ins that are spelled exactly alike.
type Env struct {
	// Numbers does the arithmetic, under its settings.
	Numbers number.Context

	variables map[string]variable
	functions map[string]*Function // nil after a failed definition
	ans       variable
	result    Result

	machine
}

type state uint8

const (
	unset state = iota
	set
	failed // its last assignment failed; this also keeps a built-in from standing in
)

type variable struct {
	value   number.Value
	assumed bool
	state   state
}

// A Function is one that the user has defined.
type Function struct {
	Name       string
	Parameters []string
	// Definition is the whole statement. The body is the right side of its root.
	Definition *oppparse.Tree
}

// New returns an empty Env with the default settings.
func New() *Env {
	return &Env{
		Numbers:   number.Context{Settings: number.Defaults()},
		variables: map[string]variable{},
		functions: map[string]*Function{},
	}
}

// Run carries out one statement, and returns a Result that is valid until the next
// call. If it fails, or ctx ends first, no variable has changed. It leaves Ans
// alone; see SetAns.
func (e *Env) Run(ctx context.Context, t *oppparse.Tree) (*Result, *lexer.Error) {
	root, r := t.Root(), &e.result
	r.warnings = nil
	if token := &t.Tokens[t.Nodes[root].Token]; token.Kind == lexer.Number {
		// A line of a column of amounts needs no stack.
		value, err := e.Numbers.Parse(ctx, token.Numeral(t.Source))
		if err != nil {
			return nil, Locate(err, token.Span)
		}
		r.Name, r.Defined, r.Value, r.Assumed = "", false, value, false
		return r, nil
	}
	if t.Defines(root) {
		*r = e.define(t)
		return r, nil
	}
	if err := e.evaluate(ctx, t); err != nil {
		e.rollBack()
		return nil, err
	}
	r.Name, r.Defined, r.Value, r.Assumed = "", false, e.values[0], e.Numbers.Assumed
	if t.Nodes[root].Op.Assigns() {
		r.Name = t.Text(0)
	}
	return r, nil
}

// A Step is the value of one node of a tree.
type Step struct {
	Node       int
	Value      number.Value
	Percentage bool // when added or subtracted, it is taken of the other side
	Known      bool // false if the node depends on a name that has no meaning
}

// Steps evaluates a tree for show: watch sees each node that is evaluated, unknown
// names are no error, and no variable changes. It reports nothing for a definition.
func (e *Env) Steps(ctx context.Context, t *oppparse.Tree, watch func(Step)) *lexer.Error {
	if t.Defines(t.Root()) {
		return nil
	}
	e.watch = watch
	err := e.evaluate(ctx, t)
	e.watch = nil
	e.rollBack()
	return err
}

func (e *Env) define(t *oppparse.Tree) Result {
	t = t.Clone()
	head := t.Before(t.Root() - 1)
	f := &Function{Name: t.Text(head), Definition: t}
	for _, parameter := range t.Children(head) {
		f.Parameters = append(f.Parameters, t.Text(parameter))
	}
	e.functions[f.Name] = f
	return Result{Name: f.Name, Defined: true}
}

func isAns(name string) bool { return name == Ans || name == "_" }

func (e *Env) load(name string) variable {
	if isAns(name) {
		return e.ans
	}
	return e.variables[name]
}

func (e *Env) store(name string, v variable) {
	switch {
	case isAns(name):
		e.ans = v
	case v.state == unset:
		delete(e.variables, name)
	default:
		// The name may be a slice of a large buffer, which a key would keep alive.
		e.variables[strings.Clone(name)] = v
	}
}

// SetAns makes r the last result.
func (e *Env) SetAns(r *Result) { e.ans.value, e.ans.assumed, e.ans.state = r.Value, r.Assumed, set }

// Invalidate records that the assignment of a variable, or the definition of a
// function, has failed. Until it is given anew, using it is an error.
func (e *Env) Invalidate(name string, function bool) {
	if function {
		e.functions[strings.Clone(name)] = nil
	} else {
		e.store(name, variable{state: failed})
	}
}

// Unset removes the variable and the function of that name, and reports whether
// there was either.
func (e *Env) Unset(name string) bool {
	_, existed := e.functions[name]
	existed = existed || e.load(name).state != unset
	delete(e.functions, name)
	e.store(name, variable{})
	return existed
}

// Variable returns what Variables lists under that name.
func (e *Env) Variable(name string) (Result, bool) {
	v := e.variables[name]
	if name == Ans {
		v = e.ans
	}
	return Result{Name: name, Value: v.value, Assumed: v.assumed}, v.state == set
}

// Variables returns the variables in order of name, and then Ans if it is set.
func (e *Env) Variables() []Result {
	var all []Result
	for _, name := range append(slices.Sorted(maps.Keys(e.variables)), Ans) {
		if v, ok := e.Variable(name); ok {
			all = append(all, v)
		}
	}
	return all
}

// Functions returns the user's functions in order of name.
func (e *Env) Functions() []Function {
	var all []Function
	for _, name := range slices.Sorted(maps.Keys(e.functions)) {
		if f := e.functions[name]; f != nil {
			all = append(all, *f)
		}
	}
	return all
}

// warn adds a warning to the result of the statement that is running.
func (e *Env) warn(w lexer.Warning) { e.result.warn(w) }
