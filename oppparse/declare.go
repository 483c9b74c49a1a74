package oppparse

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"opcalc/lexer"
)

// maxDeclared bounds the table, whose size is the square of its terminals.
const maxDeclared = 200

// A Placement sets the level of a new operator against that of another.
type Placement uint8

// Above and Below open a new level, next to the other operator's.
const (
	Like Placement = iota
	Above
	Below
)

// A Declaration adds an operator that calls a function.
type Declaration struct {
	Symbol    string // signs, or a word
	Fixity    Fixity
	Placement Placement
	Anchor    string // the operator that Placement refers to
	Function  string
}

// Find returns the operators that are named or spelled as text.
func (l *Language) Find(text string) []Op {
	var found []Op
	for i, o := range l.operators {
		same := func(s string) bool { return s == text || Op(i) < builtInOps && strings.EqualFold(s, text) }
		if o.Fixity != 0 && (same(o.Name) || slices.ContainsFunc(strings.Fields(o.Spellings), same)) {
			found = append(found, Op(i))
		}
	}
	return found
}

// Declare returns l with one more operator. Every Op of l keeps its number.
func (l *Language) Declare(d Declaration) (*Language, error) {
	symbol := lexer.Excerpt(d.Symbol)
	switch {
	case d.Fixity < InfixLeft || d.Fixity > Postfix || d.Function == "":
		return nil, errors.New("an operator needs a fixity and a function")
	case !lexer.IsSymbol(d.Symbol) && !lexer.IsName(d.Symbol):
		return nil, fmt.Errorf("'%s' cannot be an operator: use a word, or signs other than brackets, quotes, currencies and . , ; # \\ _", symbol)
	case len(l.Find(d.Symbol)) > 0 || d.Symbol == builtIn[Operand].Name || d.Symbol == builtIn[Call].Name:
		return nil, fmt.Errorf("the symbol '%s' is already in use", symbol)
	case len(l.operators) == int(builtInOps)+maxDeclared:
		return nil, fmt.Errorf("the limit of %d declared operators is reached", maxDeclared)
	}
	anchors := l.Find(d.Anchor)
	if len(anchors) == 0 {
		return nil, fmt.Errorf("there is no operator '%s' to take a level from", lexer.Excerpt(d.Anchor))
	}
	// "-" and "%" are two operators each: a unary one is placed by the unary one.
	anchor := anchors[max(slices.IndexFunc(anchors, func(op Op) bool { return l.operators[op].Fixity == d.Fixity }), 0)]
	level := l.operators[anchor].Level
	if d.Placement == Above {
		level++
	}
	operators := slices.Clone(l.operators)
	for i, o := range operators {
		if d.Placement != Like && o.Level >= level {
			operators[i].Level++
		} else if o.Level == level && o.Fixity.Infix() && d.Fixity.Infix() && o.Fixity != d.Fixity {
			return nil, fmt.Errorf("mixed associativity at one level: that of '%s' is %s, and that of '%s' would be %s",
				o.Name, o.Fixity, symbol, d.Fixity)
		}
	}
	return newLanguage(append(operators, Operator{
		Name: d.Symbol, Spellings: d.Symbol, Level: level, Fixity: d.Fixity,
		Summary: "calls " + d.Function, Function: d.Function,
	})), nil
}
