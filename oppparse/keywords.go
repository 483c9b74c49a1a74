package oppparse

import (
	"slices"
	"strings"

	"opcalc/lexer"
)

// reserved lists the names and spellings that no declared operator may take. It must
// never grow, since a user's script may declare anything else. Every other spelling of
// a built-in operator is a lexer.Keyword, which gives way to the user.
const reserved = " = += -= −= –= *= ×= /= ÷= or and not == != ≠ < <= ≤ > >= ≥ | xor & << >> + ＋ - − – － " +
	"* × · ⋅ ＊ / ÷ ／ // % ％ mod of imp neg pos ~ √ ^ ** ↑ ! pct ° ² ³ "

func isReserved(text string) bool { return strings.Contains(reserved, " "+strings.ToLower(text)+" ") }

// placeOf says where a keyword is read as an infix operator.
func placeOf(word string) lexer.Place {
	switch word {
	case "to", "in", "->", "→":
		return lexer.BeforeUnsigned
	case "x":
		return lexer.BeforeNumber
	}
	return lexer.BeforeOperand
}

func newVocabulary(operators []Operator) *lexer.Vocabulary {
	spellings := make([]lexer.Spelling, 0, 2*len(operators))
	var keywords []lexer.Keyword
	for i, o := range operators {
		op := Op(i)
		for text := range strings.FieldsSeq(o.Spellings) {
			s := lexer.Spelling{
				Text: text, Kind: o.Fixity.kind(), Op: uint16(op), AnyCase: op < builtInOps, Factor: op == Sqrt,
			}
			if op < builtInOps && !isReserved(text) {
				keywords = append(keywords, lexer.Keyword{Spelling: s, Place: placeOf(text)})
			} else {
				spellings = append(spellings, s)
			}
		}
	}
	return lexer.NewVocabulary(spellings).With(keywords)
}

// giveUp hands a symbol over to a declared operator. The built-in o loses it as a
// spelling, and takes another name if that was its name, so that names stay unique.
func (o *Operator) giveUp(symbol string) {
	rest := slices.DeleteFunc(strings.Fields(o.Spellings), func(s string) bool { return s == symbol })
	o.Spellings = strings.Join(rest, " ")
	if o.Name != symbol {
		return
	}
	o.Name = o.sign()
	if o.Name == "" || !lexer.IsName(o.Name) {
		o.Name = symbol + "'"
	}
}

// displaced reports whether op is a built-in that has given up all its spellings.
func (l *Language) displaced(op Op) bool {
	return op < builtInOps && l.operators[op].Spellings == "" && builtIn[op].Spellings != ""
}
