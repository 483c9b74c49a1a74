package oppparse

import (
	"slices"
	"strings"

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
// changes; Declare makes another.
type Language struct {
	operators  []Operator
	table      shift.Table
	vocabulary *lexer.Vocabulary
}

// Standard returns the language of the built-in operators.
func Standard() *Language { return newLanguage(builtIn[:]) }

func newLanguage(operators []Operator) *Language {
	l := &Language{operators: operators, table: shift.NewTable(len(operators))}
	spellings := make([]lexer.Spelling, 0, 2*len(operators))
	for i, o := range operators {
		top := Op(i)
		for next := range Op(len(operators)) {
			l.table.Set(shift.Terminal(top), shift.Terminal(next), shift.Relation(l.derive(top, next)))
		}
		for text := range strings.FieldsSeq(o.Spellings) {
			spellings = append(spellings, lexer.Spelling{
				Text: text, Kind: o.Fixity.kind(), Op: uint16(top), AnyCase: top < builtInOps, Factor: top == Sqrt,
			})
		}
	}
	l.vocabulary = lexer.NewVocabulary(spellings)
	return l
}

// Vocabulary returns the spellings of the operators, for a lexer.
func (l *Language) Vocabulary() *lexer.Vocabulary { return l.vocabulary }

// Operators returns the terminals that are operators, from loosest to tightest.
func (l *Language) Operators() []Op {
	var ops []Op
	for op := Assign; int(op) < len(l.operators); op++ {
		ops = append(ops, op)
	}
	slices.SortStableFunc(ops, func(a, b Op) int { return l.operators[a].Level - l.operators[b].Level })
	return ops
}

// Operator returns the declaration of op.
func (l *Language) Operator(op Op) Operator { return l.operators[op] }

// Relation returns a cell of the table that the parser consults.
func (l *Language) Relation(top, next Op) Relation {
	return Relation(l.table.At(shift.Terminal(top), shift.Terminal(next)))
}

func (l *Language) startsOperand(op Op) bool {
	return op == Operand || op == Call || op == Open || l.operators[op].Fixity == Prefix
}

func (l *Language) endsOperand(op Op) bool {
	return op == Operand || op == Close || l.operators[op].Fixity == Postfix
}

func closes(op Op) bool { return op == End || op == Close || op == Comma }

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
	case top == Open || top == Comma:
		if closes(next) {
			return when(next != End, Same)
		}
		return Yields
	case closes(next):
		return Takes
	}
	a, b := &l.operators[top], &l.operators[next]
	switch {
	case a.Level < b.Level || a.Level == b.Level && b.Fixity == InfixRight:
		return Yields
	case next == Implied:
		// Some read 1/2x as (1/2)x and some as 1/(2x). After these operators both
		// readings have one value.
		return when(top == Mul || top == Of || top == Implied || top == Neg || top == Pos, Takes)
	}
	return when(a.Level > b.Level || a.Fixity != InfixNone || b.Fixity != InfixNone, Takes)
}

// twoReadings reports whether two postfix operators side by side have a second
// meaning in mathematics: a double factorial, or an exponent of two digits.
func twoReadings(top, next Op) bool {
	return top == Factorial && next == Factorial || (top == Square || top == Cube) && (next == Square || next == Cube)
}

func when(condition bool, r Relation) Relation {
	if condition {
		return r
	}
	return Blank
}
