package lexer

import "strings"

// checkExponent looks at the word at the position, after a number, for an exponent
// that a space has torn apart. "3.3 E-4" is refused and "1.6e -19" draws a warning.
func (l checker) checkExponent() {
	torn, found := findTornExponent(l.src, l.last(), l.pos)
	switch {
	case !found || l.isVariable(l.src[l.pos:l.pos+1]):
	case !torn.whole:
		l.warn(torn.Span, "exponent", Excerpt(torn.In(l.src))+
			" was read with the constant e, and not with an exponent",
			torn.hint)
	case !l.namesAreOpen():
		l.fail(torn.Span, torn.refusal(l.src), torn.hint)
	}
}

// TornExponent returns an Error if token i, a Name, is the "E" of a number such as
// "3.3 E-4", and otherwise nil. A Lexer refuses these itself, except in the body of a
// function, where it is not known until the call whether E is the user's.
//
// Deprecated: It only connects this package to eval, which reports the fault by itself.
func TornExponent(src string, tokens []Token, i int) *Error {
	const numberAndProduct = 2
	if i < numberAndProduct || tokens[i-1].Kind != Implied {
		return nil
	}
	torn, found := findTornExponent(src, tokens[i-numberAndProduct], int(tokens[i].Start))
	if !found || !torn.whole {
		return nil
	}
	return &Error{Span: torn.Span, Kind: SyntaxError, Message: torn.refusal(src), Hint: torn.hint}
}

// A tornExponent is a number in scientific notation with spaces inside.
type tornExponent struct {
	Span
	whole bool // the only space is before the "e"
	hint  string
}

func (t tornExponent) refusal(src string) string {
	return "ambiguous exponent: " + Excerpt(t.In(src)) + " could be one number, or a multiple of the constant e"
}

// findTornExponent looks for one whose "e" is at offset at, after the token number. With
// spaces on both sides of the sign, as in "2e - 1", it is ordinary arithmetic.
func findTornExponent(src string, number Token, at int) (torn tornExponent, found bool) {
	if number.Kind != Number || src[at] != 'e' && src[at] != 'E' {
		return torn, false
	}
	signStart := skip(src, at+1, isSpace)
	sign, size := runeAt(src, signStart)
	start := skip(src, signStart+size, isSpace)
	end := skip(src, start, isDigit)
	next, _ := runeAt(src, end)
	spaceBefore, spaceAfter := signStart > at+1, start > signStart+size
	// An exponent is a sign and a whole number, so "2e -1.5" and "2e -3x" have none.
	hasExponent := isSign(sign) && end > start && !isPoint(next) && !continuesName(next)
	// A number that has an exponent or a base, or is a fraction, cannot take one.
	if !hasExponent || spaceBefore && spaceAfter || strings.ContainsAny(number.Numeral(src), "eExXbBoO/") {
		return torn, false
	}
	mantissa, exponent := Excerpt(number.In(src)), Excerpt(src[start:end])
	return tornExponent{
		Span:  span(int(number.Start), end),
		whole: !spaceBefore && !spaceAfter,
		hint: "for one number write " + mantissa + "e" + string(sign) + exponent +
			"; for the constant write " + mantissa + "*e " + string(sign) + " " + exponent,
	}, true
}

// checkFlatPower looks at the multiplication sign of that size at the position. Pasted text
// often loses its raised digits, so that 9.1×10⁻³¹ arrives as 9.1×10-31.
func (l checker) checkFlatPower(size int) {
	_, at := l.peek(l.pos + size)
	if l.prev != Number || !strings.HasPrefix(l.src[at:], "10") {
		return
	}
	sign, signSize := runeAt(l.src, at+len("10"))
	start := at + len("10") + signSize
	end := asciiDigitsEnd(l.src, start)
	// The mantissa has one digit before its point, and the exponent is a whole number.
	isScientific := strings.IndexByte(l.last().Numeral(l.src), '.') == 1
	if !isMinus(sign) || end == start || l.operandEnd(start) > end || !isScientific {
		return
	}
	mantissa, exponent := Excerpt(l.last().In(l.src)), Excerpt(l.src[start:end])
	whole := span(int(l.last().Start), end)
	l.warn(whole, "exponent",
		Excerpt(whole.In(l.src))+" was read with a subtraction, and not with an exponent",
		"for one number write "+mantissa+"e-"+exponent+"; for the subtraction write "+mantissa+"*10 - "+exponent)
}
