package oppparse

import (
	"slices"
	"sync"

	"opcalc/lexer"
	"opcalc/oppparse/internal/shift"
)

// A Relation is one cell of the precedence table.
type Relation uint8

// The relations between the topmost terminal on the stack and the lookahead.
const (
	Blank  = Relation(shift.Blank)  // an error
	Yields = Relation(shift.Yields) // ⋖
	Same   = Relation(shift.Same)   // ≐
	Takes  = Relation(shift.Takes)  // ⋗
)

// String returns "<", "=" or ">", or "" for a blank cell.
func (r Relation) String() string { return [...]string{"", "<", "=", ">"}[r] }

// A Language is a set of operators and all that is derived from them. It never
// changes; Declare makes another. The zero Language is the standard one.
type Language struct {
	operators  []Operator
	table      shift.Table
	vocabulary *lexer.Vocabulary
}

var standard = sync.OnceValue(func() *Language { return newLanguage(builtIn[:]) })

// Standard returns the language of the built-in operators.
func Standard() *Language { return standard() }

func init() {
	lexer.RegisterDefault(func() *lexer.Vocabulary { return Standard().vocabulary })
}

func newLanguage(operators []Operator) *Language {
	l := &Language{operators: operators, table: shift.NewTable(len(operators))}
	for top := range Op(len(operators)) {
		for next := range Op(len(operators)) {
			l.table.Set(shift.Terminal(top), shift.Terminal(next), shift.Relation(l.derive(top, next)))
		}
	}
	l.vocabulary = newVocabulary(operators)
	return l
}

// orStandard lets a nil or zero Language stand for the standard one.
func (l *Language) orStandard() *Language {
	if l == nil || l.operators == nil {
		return Standard()
	}
	return l
}

// Vocabulary returns the spellings of the operators, for a lexer.
func (l *Language) Vocabulary() *lexer.Vocabulary { return l.orStandard().vocabulary }

// Operators returns the terminals that are operators, from loosest to tightest.
func (l *Language) Operators() []Op {
	l = l.orStandard()
	var ops []Op
	for i, o := range l.operators {
		if o.Fixity != 0 && !l.displaced(Op(i)) {
			ops = append(ops, Op(i))
		}
	}
	slices.SortStableFunc(ops, func(a, b Op) int { return l.operators[a].Level - l.operators[b].Level })
	return ops
}

// Operator returns the declaration of op.
func (l *Language) Operator(op Op) Operator { return l.orStandard().operators[op] }

// Relation returns a cell of the table that the parser consults.
func (l *Language) Relation(top, next Op) Relation {
	return Relation(l.orStandard().table.At(shift.Terminal(top), shift.Terminal(next)))
}

func (l *Language) startsOperand(op Op) bool {
	return op == Operand || op == Call || op == Open || op == List || l.operators[op].Fixity == Prefix
}

func (l *Language) endsOperand(op Op) bool {
	return op == Operand || op == Close || op == CloseList || l.operators[op].Fixity == Postfix
}

func closes(op Op) bool { return op == End || op == Close || op == CloseList || op == Comma }

// derive gives one cell of the table, from the declarations alone.
func (l *Language) derive(top, next Op) Relation {
	switch {
	case top == Call:
		return when(next == Open, Same)
	case l.endsOperand(top):
		return when(!l.startsOperand(next) && !twoReadings(top, next), Takes)
	case l.startsOperand(next):
		return Yields
	case top == End:
		return when(!closes(next), Yields)
	case top == Open || top == List || top == Comma:
		if closes(next) {
			isMismatched := top == Open && next == CloseList || top == List && next == Close
			return when(next != End && !isMismatched, Same)
		}
		return Yields
	case closes(next):
		return Takes
	}
	return l.betweenOperators(top, next)
}

// betweenOperators gives the cell for two operators that compete for the operand
// between them.
func (l *Language) betweenOperators(top, next Op) Relation {
	a, b := &l.operators[top], &l.operators[next]
	switch {
	case a.Level < b.Level || a.Level == b.Level && b.Fixity == InfixRight:
		return Yields
	case next == Implied:
		// Some read 1/2x as (1/2)x and some as 1/(2x).
		return when(top.sharesFactor(), Takes)
	}
	return when(a.Level > b.Level || a.Fixity != InfixNone || b.Fixity != InfixNone, Takes)
}

// sharesFactor reports whether an implied product may follow the right operand of op. An index is
// closed by its bracket, and after the others both readings have one value.
func (op Op) sharesFactor() bool {
	return op == Mul || op == Of || op == Off || op == Implied || op == Neg || op == Pos || op == Index
}

// twoReadings reports whether two postfix operators side by side have a second
// meaning in mathematics: a double factorial, or an exponent of two digits.
func twoReadings(top, next Op) bool {
	return top == Factorial && next == Factorial || top.isSuperscript() && next.isSuperscript()
}

func (op Op) isSuperscript() bool { return op == Square || op == Cube || op == Superscript }

// when returns r if the condition holds, and otherwise a blank cell.
func when(condition bool, r Relation) Relation {
	if condition {
		return r
	}
	return Blank
}
