// Package oppparse parses tokens by operator precedence, as the textbook does.
//
// Each operator is declared once, with a level and a grouping. A Language derives
// the table of the relations ⋖, ≐ and ⋗ from those declarations. A Parser looks up
// the topmost terminal of its stack and the lookahead in that table, shifts on ⋖
// or ≐, and on ⋗ pops a handle and checks it against a production. Nothing
// recurses on the depth of the input.
package oppparse

import (
	"strings"

	"opcalc/lexer"
)

// An Op is a terminal of the grammar: an operator, or one of the eight that are not.
// The numbers mean nothing outside one run of a program.
type Op uint16

// Assigns reports whether op is "=" or a compound assignment.
func (op Op) Assigns() bool { return Assign <= op && op <= DivAssign }

// A Fixity says where an operator stands and how it groups with its own level.
type Fixity uint8

// The fixities. Terminals that are not operators have the zero Fixity.
const (
	InfixLeft Fixity = iota + 1
	InfixRight
	InfixNone // two of one level need brackets
	Prefix
	Postfix
)

// Infix reports whether an operator of this fixity has two operands.
func (f Fixity) Infix() bool { return InfixLeft <= f && f <= InfixNone }

// String describes the fixity in words.
func (f Fixity) String() string {
	return [...]string{"", "left", "right", "none", "prefix", "postfix"}[f]
}

func (f Fixity) kind() lexer.Kind {
	switch f {
	case Prefix:
		return lexer.Prefix
	case Postfix:
		return lexer.Postfix
	}
	return lexer.Infix
}

// An Operator is the declaration of a terminal.
type Operator struct {
	Name      string // as tables and traces show it; unique
	Spellings string // separated by spaces, the usual one first
	Level     int    // higher binds tighter; only the order of levels has a meaning
	Fixity    Fixity
	Summary   string
	Example   string
	Function  string // what a declared operator calls
}

// sign returns the usual spelling, or "" if the operator is not written.
func (o Operator) sign() string {
	sign, _, _ := strings.Cut(o.Spellings, " ")
	return sign
}

// Usage shows the operator with its operands, as in "a + b".
func (o Operator) Usage() string {
	sign := o.sign()
	switch {
	case o.Name == builtIn[Mixed].Name && sign == "":
		return "1 h 2 s"
	case o.Name == builtIn[Measure].Name && sign == "":
		return "a/2 h"
	case o.Name == builtIn[Per].Name && sign == "":
		return "a/2 m/s"
	case o.Summary == builtIn[Index].Summary:
		return "a[k]"
	case sign == "":
		return "2a"
	case o.Fixity.Infix():
		return "a " + sign + " b"
	case lexer.IsName(sign):
		sign = " " + sign + " "
	}
	if o.Fixity == Prefix {
		return strings.TrimSpace(sign + "a")
	}
	return strings.TrimSpace("a" + sign)
}
