package lexer

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// This file knows the notations of other tools that are also valid here, with another
// meaning. Each check runs only once a rare token has been met, so ordinary arithmetic
// pays nothing for it.

// checkShellLiteral warns about the "#" of "16#ff" or "6#100", which starts a comment. Above
// base 16 nearly any word would pass for digits.
func (l checker) checkShellLiteral() {
	const highestBase, mostDigits = 16, 1000
	if l.prev != Number || l.spaceBefore() {
		return
	}
	base, _ := strconv.Atoi(l.last().In(l.src))
	end := skip(l.src, l.pos+1, continuesName)
	digits := l.src[l.pos+1 : end]
	next, at := l.peek(end)
	// In "16#add the tax" more words follow, which no literal would have after it.
	isProse := startsName(next) && l.wordAt(at) == nil
	if base < 2 || base > highestBase || isProse || len(digits) > mostDigits {
		return
	}
	value, isNumber := new(big.Int).SetString(strings.ReplaceAll(digits, "_", ""), base)
	if !isNumber {
		return
	}
	number := value.String()
	prefix, hasPrefix := map[int]string{2: "0b", 8: "0o", 10: "", 16: "0x"}[base]
	if hasPrefix {
		number = prefix + strings.Join(strings.FieldsFunc(digits, func(r rune) bool { return r == '_' }), "_")
	}
	l.warn(span(int(l.last().Start), end), "comment",
		"#"+Excerpt(digits)+" was read as a comment, and not as digits in base "+strconv.Itoa(base),
		"for the number write "+Excerpt(number)+"; for a comment put a space before the #")
}

// checkFactorial warns about the "!=" of "4!=24". A comparison of two literals that has
// nothing of a factorial about it, such as "1!=2", stays silent.
func (l checker) checkFactorial() {
	const leastTelling = 3 // the factorials of 1 and 2 are the numbers themselves
	if l.prev != Number || l.spaceBefore() {
		return
	}
	left := l.last().In(l.src)
	n, err := strconv.ParseUint(left, 10, 16)
	_, start := l.peek(l.pos + len("!="))
	if err != nil || !l.startsNumber(start) {
		return
	}
	end := l.exponentEnd(l.operandEnd(start))
	right, _ := strconv.ParseFloat(respell(l.src[start:end], l.Mark == MarkComma), 64)
	factorial := math.Gamma(float64(n) + 1)
	next, _ := l.peek(end)
	standsAlone := len(l.tokens) == 1 || l.tokens[len(l.tokens)-2].Kind != Infix
	followsFactorial := len(l.tokens) > 2 && l.text(len(l.tokens)-3) == "!" // as in 3!+4!=30
	switch {
	case right == factorial && n != 1 && n != 2, followsFactorial: // 4!=24
	case standsAlone && n > leastTelling && right >= factorial/2: // 5!=100, a fair guess
	case standsAlone && n >= leastTelling && l.sameInfix(string(next), "*"): // 4!=4*3*2
	default:
		return
	}
	l.warn(span(l.pos, l.pos+len("!=")), "factorial",
		"'"+left+"!=' was read as \""+left+" is not equal to\", and not as a factorial",
		"for the factorial write "+left+"! == ...; for the comparison write "+left+" != ...")
}

// checkBitwise warns if the hexadecimal, octal or binary literal just read follows another
// and an operator that other languages apply to bits, as in "0xff and 0x0f" or "0b11 ^ 0b10".
func (l checker) checkBitwise() {
	at := len(l.tokens) - 2
	if at >= 0 && l.text(at) == "~" {
		at--
	}
	if at < 1 || l.tokens[at].Kind != Infix || l.tokens[at-1].form != basedForm {
		return
	}
	// In "x > 0x10 and 0x20 > x" the first literal belongs to a comparison.
	isOperand := at < 2 ||
		!slices.Contains([]string{"==", "!=", "≠", "<", "<=", "≤", ">", ">=", "≥"}, l.text(at-2))
	left, right := Excerpt(l.text(at-1)), Excerpt(l.src[l.tokens[at+1].Start:l.pos])
	logical := func(word, sign string) {
		l.warn(l.tokens[at].Span, "bits", "'"+word+"' was read as the logical operator, which gives 1 or 0",
			"for the bits write "+left+" "+sign+" "+right+"; for logic write "+left+" != 0 "+word+" "+right+
				" != 0")
	}
	operator := strings.ToLower(l.text(at))
	switch {
	case operator == "^":
		l.warn(l.tokens[at].Span, "bits", "'^' was read as a power, and not as exclusive or",
			"for the bits write "+left+" xor "+right+"; for the power write "+left+" ** "+right)
	case operator == "and" && isOperand:
		logical("and", "&")
	case operator == "or" && isOperand:
		logical("or", "|")
	}
}

// checkNot warns if the hexadecimal, octal or binary literal just read follows "not", as in
// "0xF0 & not 0x30".
func (l checker) checkNot() {
	at := len(l.tokens) - 2
	if at < 0 || l.tokens[at].Kind != Prefix || !strings.EqualFold(l.text(at), "not") {
		return
	}
	literal := Excerpt(l.text(at + 1))
	l.warn(l.tokens[at].Span, "bits", "'not' was read as the logical operator, which gives 1 or 0",
		"for the bits write ~"+literal+"; for logic write ("+literal+" == 0)")
}

// checkBCSetting warns about the "=" of a statement such as "scale=2", which sets an
// option in bc. It stays silent if the line goes on to use the variable, and for
// "scale = 2", since that word is also a usual name for a factor.
func (l checker) checkBCSetting() {
	name := l.text(0)
	if name != "scale" && name != "ibase" && name != "obase" {
		return
	}
	_, start := l.peek(l.pos + 1)
	end := asciiDigitsEnd(l.src, start)
	value := Excerpt(l.src[start:end])
	isSpaced := l.spaceBefore() || start > l.pos+1
	if value == "" || !l.endsAt(end) || name == "scale" && isSpaced {
		return
	}
	rest := l.src[end:]
	mention := strings.Index(rest, name)
	if mention >= 0 && !strings.Contains(rest[:mention], "#") {
		return
	}
	variable := name + " = " + value
	if name != "scale" {
		variable = name + " = (" + value + ")"
	}
	l.warn(span(int(l.tokens[0].Start), end), "bc",
		name+"="+value+" sets a variable, and not an option as in bc",
		bcAdvice(name, value)+"; for a variable write "+variable)
}

func bcAdvice(name, value string) string {
	format := map[string]string{"2": "bin", "8": "oct", "10": "auto", "16": "hex"}[value]
	switch {
	case name == "scale":
		return "for that many decimals write :places " + value
	case name == "ibase":
		return "give each number its base, as in 0xff, 0o17 or 0b101"
	case format != "":
		return "for results in that base write :format " + format
	}
	return "for a result in that base write 'to base " + value + "' after it"
}
