package lexer

import (
	"math/big"
	"strings"
	"unicode/utf8"
)

// tokensOfCell is how many tokens a number in brackets has.
const tokensOfCell = 3

// checkBracketedNumber looks at a bracket just closed, whose token is open and which
// holds one token. After a number that may be a repeating decimal, as in "0.1(6)", or a
// second cell with a negative amount, as in "100 (45.00)".
func (l checker) checkBracketedNumber(open int) {
	if open < 2 || l.tokens[open-1].Kind != Implied || l.tokens[open+1].Kind != Number {
		return
	}
	before, inside := l.tokens[open-2], l.text(open+1)
	gap := l.src[before.End:l.tokens[open].Start]
	if before.Kind == Number && gap == "" {
		if digits := l.periodAt(int(before.End)); digits != "" && l.scientificEnd(l.pos) > l.pos {
			l.checkUncertainty(before, digits)
		} else {
			l.checkRepeating(before, digits)
		}
		return
	}
	first := open - 2
	if before.Kind == Close {
		first = open - 1 - tokensOfCell
	}
	// The first cell is a number, bare or in brackets that are no call's: "(20.00) (45.00)".
	isCell := before.Kind == Number || first >= 0 && l.tokens[first].Kind == Open &&
		l.tokens[first+1].Kind == Number && (first == 0 || l.tokens[first-1].Kind != Call)
	// Nobody pastes "2 (3)", or a cell with a power on it.
	_, next := l.peek(l.pos)
	e := l.vocabulary.symbol(l.src[next:])
	isFormula := before.End-before.Start == 1 && before.Kind == Number && len(inside) == 1 ||
		e != nil && (isPowerSign(e.text) || e.postfix != 0)
	if !isCell || isFormula || !strings.ContainsFunc(gap, isSpace) {
		return
	}
	left, right := Excerpt(l.src[l.tokens[first].Start:before.End]), Excerpt(inside)
	l.warn(span(int(l.tokens[first].Start), l.pos), "cells",
		left+" ("+right+") was read as a product, and not as two amounts",
		"for a negative amount write "+left+" - "+right+"; for the product write "+left+" * "+right)
}

// checkRepeating looks at a number with the digits period in brackets right after it.
// "0.(6)" is refused. "0.1(6)" is a fair product, so it draws a warning, and only if the
// repeating decimal would be one of the fractions that are met in school.
func (l checker) checkRepeating(number Token, period string) {
	numeral := number.Numeral(l.src)
	fraction := repeatingDecimal(numeral, period)
	if fraction == nil {
		return
	}
	at := span(int(number.Start), l.pos)
	hint := "for the repeating decimal write " + fraction.RatString() +
		"; for the product write " + strings.TrimSuffix(number.In(l.src), ".") + " * " + period
	switch {
	case strings.HasSuffix(numeral, ".") && !l.Lenient:
		l.fail(at, "ambiguous brackets: "+at.In(l.src)+" could be a repeating decimal, or a product", hint)
	case isFamiliar(fraction, numeral):
		l.warn(at, "repeating", at.In(l.src)+" was read as a product, and not as a repeating decimal", hint)
	}
}

// isFamiliar reports whether a repeating decimal that starts as numeral does is a fraction with
// a small denominator, or would be without the zeros after its point, as 0.0(27) would be 3/11.
func isFamiliar(fraction *big.Rat, numeral string) bool {
	const largestDenominator = 14
	_, decimals, _ := strings.Cut(numeral, ".")
	zeros := len(decimals) - len(strings.TrimLeft(decimals, "0"))
	_, ends := fraction.FloatPrec()
	shifted := new(big.Rat).Set(fraction)
	for range zeros + 1 {
		if shifted.Denom().Cmp(big.NewInt(largestDenominator)) <= 0 {
			return !ends
		}
		shifted.Mul(shifted, big.NewRat(10, 1))
	}
	return false
}

// checkUncertainty looks at a number with digits in brackets and then a power of ten, as in
// "6.67430(15)e-11". That is how a measured value gives the uncertainty of its last digits.
func (l checker) checkUncertainty(number Token, digits string) {
	if !strings.Contains(number.Numeral(l.src), ".") {
		return
	}
	end := l.scientificEnd(l.pos)
	mantissa, digits := Excerpt(number.In(l.src)), Excerpt(digits)
	l.warn(span(int(number.Start), end), "uncertainty",
		"("+digits+") was read as a factor, and not as an uncertainty",
		"for the measured value write "+mantissa+Excerpt(l.src[l.pos:end])+
			"; for the product write "+mantissa+" * "+digits)
}

// scientificEnd returns the end of an "e-11", "×10^-11" or "×10⁻¹¹" at offset i, or i if there is none.
func (s *source) scientificEnd(i int) int {
	if end := s.exponentEnd(i); end > i {
		return end
	}
	times, at := s.peek(i)
	if !strings.ContainsRune("×x*·", times) {
		return i
	}
	_, at = s.peek(at + utf8.RuneLen(times))
	if !strings.HasPrefix(s.src[at:], "10") {
		return i
	}
	at += len("10")
	end := skip(s.src, at, func(r rune) bool { return fromSuperscript(r) != 0 })
	if strings.HasPrefix(s.src[at:], "^") {
		end = skip(s.src, skip(s.src, at+1, isSign), isDigit)
	}
	if end == at {
		return i
	}
	return end
}

// periodAt returns the digits of a "(142857)" at offset i, or "".
func (s *source) periodAt(i int) string {
	if !strings.HasPrefix(s.src[i:], "(") {
		return ""
	}
	end := asciiDigitsEnd(s.src, i+1)
	if !strings.HasPrefix(s.src[end:], ")") {
		return ""
	}
	return s.src[i+1 : end]
}

// repeatingDecimal returns the value of a numeral with a point, followed by the digits
// period for ever. It returns nil if the two are not of that shape, or are very long.
func repeatingDecimal(numeral, period string) *big.Rat {
	const mostDigits = 200
	whole, decimals, hasPoint := strings.Cut(numeral, ".")
	if !hasPoint || period == "" || !allDigits(whole+decimals) || len(numeral)+len(period) > mostDigits {
		return nil
	}
	numerator := decimalInteger(whole + decimals + period)
	numerator.Sub(numerator, decimalInteger(whole+decimals))
	denominator := decimalInteger(strings.Repeat("9", len(period)) + strings.Repeat("0", len(decimals)))
	return new(big.Rat).SetFrac(numerator, denominator)
}
