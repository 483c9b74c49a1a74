package number

import (
	"cmp"
	"strings"
	"sync"

	"opcalc/eval/number/internal/ball"
)

// An Op is an operation on Values. The numbers mean nothing outside one run of a
// program.
type Op uint8

// An operation is one entry of the table in operations.go.
type operation struct {
	// A function or a constant has names, separated by spaces, and help. The first name
	// is the one that is listed and saved; the others are aliases.
	names      string
	parameters string // as help shows them; "" for a constant
	summary    string
	example    string

	// An operator has a symbol, and may have names as well. The help on the symbol is in
	// the parser's list of operators.
	symbol  string
	postfix bool

	// exact is what applying the operation does, and fixes how many operands it takes.
	exact exactRule

	// An operation has a ball rule if its exact rule can return c.real(op, ...), a
	// recipe of this very operation. Otherwise it says that it is composed: its result
	// is exact, or is built from other operations.
	ball     ballRule
	composed bool

	// Calculus applies an operation to stand-ins, so whatever a user can apply to their variable needs
	// rules for those, even if it is composed. Either expand states it by other operations, or interval
	// applies it over a whole interval and slope applies the chain rule.
	expand   expansion
	interval intervalRule
	slope    slopeRule

	// normal is optional. It lets proofs see into a recipe, which is otherwise an atom.
	normal normalRule

	// words is optional, for an operation of one or two operands. It lets a long series compute its
	// terms in machine words, which is otherwise declined.
	words wordRule

	// internal marks a function that only saved sessions call. Help does not list it.
	internal bool

	// opaque marks a recipe whose value depends on more than its operands, so that
	// two of them with equal operands may differ.
	opaque bool
}

var (
	operations     [opCount]operation
	operationsOnce sync.Once
)

// entry returns the entry of op. The table is filled when it is first needed, which for
// arithmetic on machine words is never.
func (op Op) entry() *operation {
	operationsOnce.Do(fillOperations)
	return &operations[op]
}

// name returns the usual name of o, or else its symbol.
func (o *operation) name() string {
	name, _, _ := strings.Cut(o.names, " ")
	return cmp.Or(name, o.symbol)
}

// An exactRule checks the domain of an operation, and returns its result: exact if
// that is possible, and otherwise a real. It must not keep or change args.
type exactRule struct {
	least, most int // operands; most is unlimited if there is no limit
	apply       func(c *Context, args []Value) Value
}

const unlimited = -1

// The functions below make a rule and its arity together, so the two cannot disagree.

func constant(f func(*Context) Value) exactRule {
	return between(0, 0, func(c *Context, _ []Value) Value { return f(c) })
}

func unary(f func(c *Context, x Value) Value) exactRule {
	return between(1, 1, func(c *Context, args []Value) Value { return f(c, args[0]) })
}

func binary(f func(c *Context, x, y Value) Value) exactRule {
	return between(2, 2, func(c *Context, args []Value) Value { return f(c, args[0], args[1]) })
}

func atLeast(least int, f func(c *Context, args []Value) Value) exactRule {
	return between(least, unlimited, f)
}

func between(least, most int, f func(c *Context, args []Value) Value) exactRule {
	return exactRule{least, most, f}
}

// A ballRule returns a ball that contains the value of a recipe, or ball.Unknown if
// the precision of c is too low to find one. The operands are in the operation's
// domain, their balls are up to that precision, and angles are in radians.
type ballRule func(c ball.Calc, args []Value) ball.Ball

func ballOfOne(f func(c ball.Calc, x ball.Ball) ball.Ball) ballRule {
	return func(c ball.Calc, args []Value) ball.Ball { return f(c, args[0].ball(c)) }
}

func ballOfTwo(f func(c ball.Calc, x, y ball.Ball) ball.Ball) ballRule {
	return func(c ball.Calc, args []Value) ball.Ball { return f(c, args[0].ball(c), args[1].ball(c)) }
}

// Ops returns every operation, in the order in which help lists them.
func Ops() []Op {
	all := make([]Op, opCount)
	for i := range all {
		all[i] = Op(i)
	}
	return all
}

// Arity returns the least and the most operands that op takes; most is -1 if
// there is no limit.
func (op Op) Arity() (least, most int) {
	if op >= opCount {
		return 0, 0
	}
	rule := &op.entry().exact
	return rule.least, rule.most
}

// A Description says how an operation is written. A function or a constant has Names
// and help, and an operator has a Symbol.
type Description struct {
	Names      []string // the usual name, and then any aliases
	Parameters string   // as help shows them; "" for a constant
	Summary    string
	Example    string
	Internal   bool // It is not for users to call.

	Symbol  string
	Postfix bool // the Symbol follows its one operand
}

// Describe returns how op is written, or the zero Description if op is no operation.
func (op Op) Describe() Description {
	if op >= opCount {
		return Description{}
	}
	o := op.entry()
	return Description{strings.Fields(o.names), o.parameters, o.summary, o.example, o.internal, o.symbol, o.postfix}
}
