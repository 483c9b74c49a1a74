// Package lexer turns the text of a statement into tokens with spans.
//
// Every decision that depends on context is made here, so that the parser sees
// a different terminal for each meaning: unary or binary minus, percent or
// modulo, a call or a variable, an implied product, and what a comma does. The
// lexer knows how operators are spelled, from a Vocabulary, but not how tightly
// they bind.
package lexer

// A Span is a range of byte offsets in a statement.
type Span struct{ Start, End int32 }

func span(start, end int) Span { return Span{int32(start), int32(end)} }

// In returns the text that the span covers.
func (s Span) In(src string) string { return src[s.Start:s.End] }

// A Kind is the role of a token.
type Kind uint8

// The kinds of token.
const (
	End     Kind = iota // closes every statement; it has no text
	Number              // see Token.Numeral
	Name                // a variable or constant
	Call                // a name before an Open
	Open                // "(", "[" or "{"; without text in "sqrt 16"
	Close               // the bracket that matches an Open
	Comma               // between arguments or elements
	Infix               // an operator between two operands
	Prefix              // an operator before its operand
	Postfix             // an operator after its operand
	Implied             // the product in "2pi", without text; or the "x" of "640x480"
	Bad                 // text that is reported as an error

	// These take the place of Implied, "*" and "/" where a unit must bind tightly.
	Measure // the product in the "2 h" of "100 km / 2 h"
	Per     // a "/" within such a unit
	Mixed   // the sum in "5 ft 11 in"; it has no text

	Index // between a list and its index, as in "v[1]"; it has no text
)

// EndsOperand reports whether a token of this kind can be the last of an
// operand. A sign that follows one is binary, and any other is unary.
func (k Kind) EndsOperand() bool {
	return k == Number || k == Name || k == Close || k == Postfix
}

// A Token is one word of a statement.
type Token struct {
	Span
	Op   uint16 // for Infix, Prefix and Postfix, the Op of its Spelling; for a Number, see Currency; see also IsListBracket
	Kind Kind
	form numeralForm
}

// A DecimalMark says which sign separates a number from its decimals.
type DecimalMark uint8

// With MarkUnset the point is the mark, and a number that a decimal comma could
// explain as well is refused.
const (
	MarkUnset DecimalMark = iota
	MarkPoint
	MarkComma
)
