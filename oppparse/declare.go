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

// Find returns the operators that are named or spelled as text. If the user has
// declared one, it is the only one.
func (l *Language) Find(text string) []Op {
	l = l.orStandard()
	for op := builtInOps; int(op) < len(l.operators); op++ {
		if l.operators[op].Name == text {
			return []Op{op}
		}
	}
	if strings.EqualFold(text, l.operators[Per].Name) {
		return []Op{Per} // the word also spells Div, which has a name of its own
	}
	var found []Op
	matches := func(s string) bool { return strings.EqualFold(s, text) }
	for op, o := range l.operators[:builtInOps] {
		spelled := matches(o.Name) || slices.ContainsFunc(strings.Fields(o.Spellings), matches)
		if spelled && o.Fixity != 0 && !l.displaced(Op(op)) {
			found = append(found, Op(op))
		}
	}
	return found
}

// Declare returns l with one more operator. Every Op of l keeps its number. The symbol
// may be that of a keyword, which then gives way.
func (l *Language) Declare(d Declaration) (*Language, error) {
	l = l.orStandard()
	if err := l.checkDeclaration(d); err != nil {
		return nil, err
	}
	level := l.operators[l.anchorOf(d)].Level
	if d.Placement == Above {
		level++
	}
	operators := slices.Clone(l.operators)
	for i, o := range operators {
		switch {
		case d.Placement != Like && o.Level >= level:
			operators[i].Level++
		case o.Level == level && o.Fixity.Infix() && d.Fixity.Infix() && o.Fixity != d.Fixity:
			return nil, fmt.Errorf(
				"mixed associativity at one level: that of '%s' is %s, and that of '%s' would be %s",
				o.Name, o.Fixity, lexer.Excerpt(d.Symbol), d.Fixity)
		}
	}
	for i := range operators[:builtInOps] {
		operators[i].giveUp(d.Symbol)
	}
	return newLanguage(append(operators, Operator{
		Name: d.Symbol, Spellings: d.Symbol, Level: level, Fixity: d.Fixity,
		Summary: "calls " + d.Function, Function: d.Function,
	})), nil
}

func (l *Language) checkDeclaration(d Declaration) error {
	symbol := lexer.Excerpt(d.Symbol)
	declared := l.operators[builtInOps:]
	switch {
	case d.Fixity < InfixLeft || d.Fixity > Postfix || d.Function == "":
		return errors.New("an operator needs a fixity and a function")
	case !lexer.IsSymbol(d.Symbol) && !lexer.IsName(d.Symbol):
		return fmt.Errorf("'%s' cannot be an operator: use a word, or signs other than "+
			"round brackets, quotes and $ € £ . , ; # \\ _", symbol)
	case isReserved(d.Symbol) || d.Symbol == builtIn[Operand].Name || d.Symbol == builtIn[Call].Name,
		slices.ContainsFunc(declared, func(o Operator) bool { return o.Name == d.Symbol }):
		return fmt.Errorf("the symbol '%s' is already in use", symbol)
	case len(declared) == maxDeclared:
		return fmt.Errorf("the limit of %d declared operators is reached", maxDeclared)
	case len(l.Find(d.Anchor)) == 0:
		return fmt.Errorf("there is no operator '%s' to take a level from", lexer.Excerpt(d.Anchor))
	}
	return nil
}

// anchorOf returns the operator from which d takes its level. "-" and "%" are two
// operators each, and a unary operator is placed by the unary one.
func (l *Language) anchorOf(d Declaration) Op {
	anchors := l.Find(d.Anchor)
	for _, op := range anchors {
		if l.operators[op].Fixity == d.Fixity {
			return op
		}
	}
	return anchors[0]
}
