package value

import (
	"encoding/hex"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// text is the kind of a value such as "Asia/Tokyo". It is never a number, whatever it spells.
type text string

const textRank rank = 400

func init() {
	declare(
		Function{Name: "contains", Parameters: "text, part", Least: 2, Most: 2, Call: contains,
			Summary: "1 if the text has the part in it, in any letter case", Example: `contains("Green Tea", "tea")`},
		Function{Name: "text", Parameters: "hex", Least: 1, Most: 1, Internal: true, Call: textOfHex},
	)
}

// Text returns s as a value.
func Text(s string) Value { return Value{kind: text(s)} }

// TextOf returns the content of x, and reports whether x is text.
func TextOf(x Value) (string, bool) {
	s, isText := x.Stored().kind.(text)
	return string(s), isText
}

// ParseText returns the text of a literal that the lexer has found to be well formed.
func ParseText(literal string) Value { return Text(unquote(literal)) }

func unquote(literal string) string { return strings.ReplaceAll(literal[1:len(literal)-1], `""`, `"`) }

func quote(s string) string { return `"` + strings.ReplaceAll(s, `"`, `""`) + `"` }

func contains(_ *Context, args []Value) (Value, error) {
	var folded [2]string
	for i, x := range args {
		s, isText := TextOf(x)
		if !isText {
			return Value{}, fault.Math("contains takes text, not "+Describe(x), `text stands in quotes, as in "tea"`)
		}
		folded[i] = foldCase(s)
	}
	return truth(strings.Contains(folded[0], folded[1])), nil
}

// foldCase gives one spelling to all that differ only in letter case. Going through the
// capitals joins the letters that have two small forms, as σ and ς do.
func foldCase(s string) string {
	return strings.ReplaceAll(strings.ToLower(strings.ToUpper(s)), "ß", "ss")
}

func truth(holds bool) Value {
	if holds {
		return Int(1)
	}
	return Int(0)
}

// textOfHex reads what save writes for a text that no line of a script can hold.
func textOfHex(_ *Context, args []Value) (Value, error) {
	digits, isText := TextOf(args[0])
	content, err := hex.DecodeString(digits)
	if !isText || err != nil {
		return Value{}, fault.Math("the saved text is damaged", "")
	}
	return Text(string(content)), nil
}

func (text) rank() rank { return textRank }

func (text) noun() string { return "text" }

func (text) describe() string { return "text" }

// apply says whether two texts are the same, and refuses all else.
func (text) apply(_ *Context, op number.Op, args []Value) (Value, error) {
	x, y := args[0], args[len(args)-1]
	switch op {
	case number.Equal, number.NotEqual:
		_, leftIsText := x.kind.(text)
		_, rightIsText := y.kind.(text)
		if !leftIsText || !rightIsText {
			return Value{}, mismatch(op, x, y)
		}
		return truth((x.kind == y.kind) == (op == number.Equal)), nil
	case number.Add, number.Sub, number.Mul, number.Div:
		failure := fault.Of(mismatch(op, x, y))
		failure.Hint = "text is only compared, by ==, != and contains; a number has no quotes"
		if op == number.Mul && (isClock(UnitOf(x)) || IsInstant(x)) {
			failure.Hint = `write out the zone after a time, as in 9:00 "Asia/Tokyo"; a variable can stand for one only after 'to'`
		}
		return Value{}, failure
	}
	return Value{}, needsPlainNumbers(op, args)
}

// CheckUnaryPlus refuses text, which a plus before it would pass off as a number.
func CheckUnaryPlus(x Value) error {
	if _, isText := TextOf(x); isText {
		return notPlain("'+'", x)
	}
	return nil
}

// show spells out what a terminal would act on, as in <U+001B>, so that no writer can pass
// it on. JSON has the content as it is, and its member "text" tells "1" from 1.
func (s text) show(_ *Context, dst []byte, _ Value) (Shown, error) {
	start := len(dst)
	for _, r := range s {
		if isControl(r) {
			dst = fmt.Appendf(dst, "<U+%04X>", r)
		} else {
			dst = utf8.AppendRune(dst, r)
		}
	}
	return Shown{Text: dst, Exact: true, IsText: true, Members: []Member{{Name: "text", Text: string(s)}},
		number: []byte(s), other: &spellings{typed: quote(string(dst[start:]))}}, nil
}

// isControl reports whether r could move a terminal's cursor, end a line or reorder one.
func isControl(r rune) bool {
	return r != '\t' && unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control)
}

func (s text) save(saver Saver, _ Value) string {
	if strings.ContainsFunc(string(s), isControl) || !utf8.ValidString(string(s)) {
		return SaveCall(saver, "text", quote(hex.EncodeToString([]byte(s))))
	}
	return quote(string(s))
}
