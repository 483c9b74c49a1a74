package lexer

import (
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"
)

// vulgarFraction returns the fraction that the one character r stands for, or "".
func vulgarFraction(r rune) string {
	switch {
	case '¼' <= r && r <= '¾':
		return [...]string{"1/4", "1/2", "3/4"}[r-'¼']
	case '⅐' <= r && r <= '⅞':
		return [...]string{
			"1/7", "1/9", "1/10", "1/3", "2/3", "1/5", "2/5", "3/5", "4/5", "1/6", "5/6",
			"1/8", "3/8", "5/8", "7/8",
		}[r-'⅐']
	}
	return ""
}

// The most digits in the parts of a mixed number. With three in the numerator, as in
// 31 500/12, the space would more likely stand between thousands.
const (
	maxNumeratorDigits = 2
	maxPartDigits      = 30
)

// fractionSign reads a character such as "½", alone or as the end of a mixed number.
func (l *Lexer) fractionSign(size int) {
	if l.followsWholeNumber() {
		l.endMixedNumber(l.pos + size)
		return
	}
	l.emitNumber(l.pos+size, fractionForm)
}

// mixedNumber reads the "3/8" of "5 3/8", and reports whether that is what stands here.
// The fraction must be proper, and written without spaces or leading zeros.
func (l *Lexer) mixedNumber() bool {
	slash := asciiDigitsEnd(l.src, l.pos)
	if !l.followsWholeNumber() || !strings.HasPrefix(l.src[slash:], "/") {
		return false
	}
	end := asciiDigitsEnd(l.src, slash+1)
	numerator, denominator := l.src[l.pos:slash], l.src[slash+1:end]
	plain := func(digits string, most int) bool {
		return digits != "" && digits[0] != '0' && len(digits) <= most
	}
	proper := len(numerator) < len(denominator) || len(numerator) == len(denominator) && numerator < denominator
	goesOn := l.exponentEnd(l.digitsEnd(end, l.commaJoins())) > end // as in 5 3/8.5 or 5 3/8e2
	if !plain(numerator, maxNumeratorDigits) || !plain(denominator, maxPartDigits) || !proper || goesOn {
		return false
	}
	l.endMixedNumber(end)
	return true
}

// followsWholeNumber reports whether the last token is a whole decimal number, with at
// most one space after it, as in "5½" and "5 3/8". A tab does not count, since it stands
// between pasted cells.
func (l *Lexer) followsWholeNumber() bool {
	if l.prev != Number {
		return false
	}
	gap := l.src[l.last().End:l.pos]
	r, size := runeAt(gap, 0)
	if gap != "" && (size != len(gap) || !isSpace(r) || r == '\t') {
		return false
	}
	whole := l.last().Numeral(l.src)
	return allDigits(whole) && len(whole) <= maxPartDigits
}

// endMixedNumber joins the fraction that ends at offset end to the number before it, so that
// "5 3/8" is one token.
func (l *Lexer) endMixedNumber(end int) {
	token := &l.tokens[len(l.tokens)-1]
	whole, fraction := token.In(l.src), l.src[l.pos:end]
	token.End, token.form = int32(end), fractionForm
	l.pos = end
	if l.err == nil && (l.checker().takesWholePart() || l.checker().takesFraction(fraction)) {
		l.fail(token.Span, "ambiguous fraction: "+token.In(l.src)+
			" could be one number, or the sign beside it could take only a part",
			"for one number write ("+whole+" + "+fraction+")")
	}
}

// takesWholePart reports whether an operator before the mixed number just read could be
// meant for its whole part alone, as in "2^5 3/8", "√2¼" and "1/5½".
func (l checker) takesWholePart() bool {
	i := len(l.tokens) - 2
	for i >= 0 && l.tokens[i].Kind == Prefix && isSign(l.firstRune(i)) {
		i--
	}
	if i < 0 {
		return false
	}
	clings := l.tokens[i].End == l.tokens[i+1].Start
	return isPowerSign(l.text(i)) || l.text(i) == "√" || clings && l.sameInfix(l.text(i), "/")
}

// takesFraction reports whether what follows a mixed number could be meant for its
// fraction, or its denominator, alone: "5 3/8^2", "5½!", "1 2/3/4", "1 1/2x".
func (l checker) takesFraction(fraction string) bool {
	next, at := l.peek(l.pos)
	clingsToDenominator := at == l.pos && strings.Contains(fraction, "/")
	e := l.vocabulary.symbol(l.src[at:])
	if e == nil {
		return clingsToDenominator && (startsName(next) || isOpening(next))
	}
	// A percent or degree sign is a unit of the whole, as in "5 3/8%".
	isUnit := e.infix != 0 || e.text == "°"
	return isPowerSign(e.text) || e.postfix != 0 && !isUnit || clingsToDenominator && l.sameInfix(e.text, "/")
}

func isPowerSign(text string) bool { return slices.Contains([]string{"^", "**", "↑"}, text) }

// improperFraction spells a literal such as "½", "5½" or "5 3/8" as one fraction.
func improperFraction(text string) string {
	last, size := utf8.DecodeLastRuneInString(text)
	whole, fraction := text[:len(text)-size], vulgarFraction(last)
	if fraction == "" {
		whole = strings.TrimRightFunc(text, func(r rune) bool { return !isSpace(r) })
		fraction = text[len(whole):]
	}
	numerator, denominator, _ := strings.Cut(fraction, "/")
	total := decimalInteger(whole)
	total.Mul(total, decimalInteger(denominator))
	total.Add(total, decimalInteger(numerator))
	return total.String() + "/" + denominator
}

// decimalInteger returns the number that the digits of text spell, whatever groups them.
func decimalInteger(text string) *big.Int {
	n, _ := new(big.Int).SetString("0"+strings.ReplaceAll(respell(text, false), ".", ""), 10)
	return n
}
