package eval

import (
	"context"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/machine"
	"opcalc/eval/internal/value"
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
	// Display asks for short answers. It changes only what is shown.
	Display Display

	machine machine.Machine
	result  Result
	pair    [2]number.Value // room for the operands of Accumulate
}

// A Display says how values are shown, beyond the settings of their numbers. The zero Display
// is that of a script.
type Display struct {
	// Short rounds money to its cents, and shows a product of SI units by its name, with a prefix.
	Short bool
	// Digits, unless it is 0, is how many are shown of a number that must be rounded anyway.
	Digits int
	// Signs shows the currency sign of a bare amount.
	Signs bool
}

// New returns an empty Env whose Numbers hold the default settings, ready to be changed.
func New() *Env {
	return &Env{Numbers: number.Context{Settings: number.Defaults()}}
}

// Clone returns an Env with the same settings and definitions, in which statements
// can be run without changing e. The two share their values, so they must not be used
// by two goroutines at once.
func (e *Env) Clone() *Env {
	return &Env{Numbers: e.Numbers, Display: e.Display, machine: machine.Machine{Names: e.machine.Names.Clone()}}
}

// ready returns the machine of e. It is attached at its first use, so that the zero Env works.
func (e *Env) ready() *machine.Machine {
	if e.machine.Values.Numbers != &e.Numbers {
		e.machine.Attach(&e.Numbers)
	}
	return &e.machine
}

// values returns what values are computed under, outside any statement.
func (e *Env) values(ctx context.Context) *value.Context {
	c := &e.ready().Values
	c.Ctx, c.Display = ctx, value.Display(e.Display)
	return c
}

// Run carries out one statement, and returns a Result that is valid until the next
// call. If it fails, or ctx ends first, no variable has changed. It leaves Ans
// alone; see SetAns. To run text, use Calculate.
func (e *Env) Run(ctx context.Context, t *oppparse.Tree) (*Result, *lexer.Error) {
	root, r := t.Root(), &e.result
	if root < 0 {
		return nil, noExpression()
	}
	if token := &t.Tokens[t.Nodes[root].Token]; machine.IsNumeral(token) {
		// A line of a column of amounts needs no stack.
		e.machine.Names.Commit()
		n, err := e.Numbers.Parse(ctx, token.Numeral(t.Source))
		if err != nil {
			return nil, fault.At(err, token.Span)
		}
		r.Name, r.Defined, r.SolvedFor, r.warnings = "", false, "", fault.Warnings{}
		r.Value, r.kind, r.Assumed, r.assumption = n, nil, false, nil
		if token.Op != 0 {
			r.kind = e.ready().Values.AmountKind(*token)
		}
		return r, nil
	}
	if t.Defines(root) {
		return e.define(t)
	}
	x, failure := e.ready().Evaluate(ctx, t)
	if failure != nil {
		return nil, failure
	}
	e.keepResult(x)
	if t.Nodes[root].Op.Assigns() {
		r.Name = t.Text(0)
	}
	return r, nil
}

func noExpression() *lexer.Error { return fault.Syntax("there is no expression", "") }

func (e *Env) define(t *oppparse.Tree) (*Result, *lexer.Error) {
	if e.machine.IsFork {
		return nil, fault.At(machine.ErrForkChanged, t.Token(t.Root()).Span)
	}
	e.machine.Names.Commit()
	e.result = Result{Name: e.machine.Names.Define(t), Defined: true}
	return &e.result, nil
}

// keepResult makes x, which the machine has just computed, the result of e.
func (e *Env) keepResult(x *value.Value) {
	r := &e.result
	r.Name, r.Defined, r.SolvedFor, r.warnings = "", false, e.machine.SolvedFor, e.machine.Warnings
	r.Value, r.kind = value.Split(x)
	r.Assumed, r.assumption = e.Numbers.Assumed, e.Numbers.Assumption
}

// Undo takes back the assignments of the last statement that was run. It must be
// called before any other change to the Env.
func (e *Env) Undo() { e.machine.Names.Undo() }

// Fork returns an Env that another goroutine may use at the same time as e, or nil if e
// has more than a thousand names. A statement that succeeds in the fork has the result that
// it would have in e. One fails there if it assigns or defines, or if it uses a variable
// that is anything but a plain number or an amount in machine words.
//
// Deprecated: It serves the calculator's sharing of lines. Give each goroutine an Env of its own.
func (e *Env) Fork() *Env {
	const mostNames = 1000 // which keeps a fork cheap beside the work that it is made for
	if e.machine.Names.Count() > mostNames {
		return nil
	}
	fork := e.Clone()
	fork.Numbers, fork.machine.IsFork = e.Numbers.Fork(), true
	fork.machine.Names.WithholdUnshareable()
	return fork
}
