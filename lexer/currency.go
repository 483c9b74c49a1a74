package lexer

import (
	"cmp"
	"slices"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A currency sign beside a number has no token of its own, so that "$5" is one operand. The
// Number keeps the sign in its Op. Elsewhere a sign is the Name of a unit, as in "to $/h".

// currencySigns lists the signs, so that one fits in the Op of a token.
var currencySigns = sync.OnceValue(func() []rune {
	var signs []rune
	for _, r := range unicode.Sc.R16 {
		for sign := rune(r.Lo); sign <= rune(r.Hi); sign += rune(r.Stride) {
			signs = append(signs, sign)
		}
	}
	for _, r := range unicode.Sc.R32 {
		for sign := rune(r.Lo); sign <= rune(r.Hi); sign += rune(r.Stride) {
			signs = append(signs, sign)
		}
	}
	return signs
})

// Currency returns the sign that a Number was written with, or 0, and whether it follows the number.
func (t Token) Currency() (sign rune, trails bool) {
	if t.Kind != Number || t.Op == 0 {
		return 0, false
	}
	return currencySigns()[(t.Op-1)/2], t.Op%2 == 0
}

// markAmount gives the last token, a Number, its sign. It is the reverse of Token.Currency.
func (l *Lexer) markAmount(sign rune, trails bool) {
	op := 2*slices.Index(currencySigns(), sign) + 1
	if trails {
		op++
	}
	l.tokens[len(l.tokens)-1].Op = uint16(op)
}

// currencyNames is implemented by Names that know currencies.
type currencyNames interface {
	// BaseCurrency returns "" unless word is a currency, and the same for any two with a rate between them.
	BaseCurrency(word string) string
}

func (l *Lexer) baseCurrency(word string) string {
	if names, ok := l.Names.(currencyNames); ok {
		return names.BaseCurrency(word)
	}
	return ""
}

// dollarSign is currencySign for a "$". Nearly all cling to the digits after them, in a statement
// with no other currency, and those need none of its questions.
func (l *Lexer) dollarSign() {
	start := l.pos + len("$")
	clings := start < len(l.src) && isASCIIDigit(rune(l.src[start]))
	if !clings || l.prev == Number || l.currency != 0 && l.currency != '$' {
		l.currencySign('$', len("$"))
		return
	}
	l.currency, l.amountStart, l.pos = '$', start, start
	l.numberOfAmount('$')
	if l.prev == Number {
		l.markAmount('$', false)
	}
}

// currencySign reads the sign of "$5", "$-5", "5 €" or "to $".
func (l *Lexer) currencySign(written rune, size int) {
	sign := narrowed(written)
	next, at := l.peek(l.pos + size)
	if isSign(next) {
		at += utf8.RuneLen(next)
	}
	trails := l.prev == Number && skip(l.src, int(l.last().End), isSpace) == l.pos
	switch {
	case !trails && !l.startsLiteral(at) && sign == written && l.signIsUnit(size):
		l.implyProduct()
		l.emitUnit(l.pos+size, plainForm)
	case !trails && !l.startsLiteral(at):
		l.reject(size, "the currency sign '"+string(written)+"' is not beside a number", "")
	case l.currency != 0 && l.currency != sign && !l.haveRate(l.currency, sign):
		l.reject(size, "two currencies in one statement: "+string(l.currency)+" and "+string(written),
			rateHint(l.currency, sign))
	case trails:
		l.currency, l.amountStart = cmp.Or(l.currency, sign), at
		l.pos += size
		l.markAmount(sign, true)
	default:
		l.currency, l.amountStart = cmp.Or(l.currency, sign), at
		l.amount(sign, size)
	}
}

func rateHint(first, second rune) string {
	if first == '¢' {
		first, second = second, first
	}
	if second == '¢' {
		return "give the rate with :unit ¢ = 0.01 " + string(first)
	}
	return "give the rate with :unit " + string(first) + " = RATE " + string(second)
}

// haveRate reports whether two signs may stand in one statement. In stored text they may, since
// the rate need only be known when that is evaluated.
func (l *Lexer) haveRate(a, b rune) bool {
	base := l.baseCurrency(string(a))
	return l.Lenient || base != "" && base == l.baseCurrency(string(b))
}

// signIsUnit reports whether the sign at the position, which has no number beside it, stands where
// a unit does: in "to $", "km/$", "(a + b) €" and "2 million €".
func (l *Lexer) signIsUnit(size int) bool {
	if next, _ := runeAt(l.src, l.pos+size); l.units() == nil || startsName(next) || isOpening(next) {
		return false
	}
	if l.prev == Infix {
		operator := l.last().In(l.src)
		return l.startsTarget(len(l.tokens)) || operator == "/" && !l.spaceBefore() || isOneOf(operator, "per")
	}
	return l.prev == Close || l.prev == Name && (l.last().form == scaleForm || isScaleWord(l.last().In(l.src)))
}

// amount reads a sign and the number after it.
func (l *Lexer) amount(sign rune, size int) {
	next, at := l.peek(l.pos + size)
	l.pos = at
	if isSign(next) {
		l.symbol(next, utf8.RuneLen(next))
	}
	if l.startsNumber(l.pos) {
		l.numberOfAmount(sign)
	} else {
		_, size = runeAt(l.src, l.pos)
		l.fractionSign(size)
	}
	if l.prev == Number {
		l.markAmount(sign, false)
	}
}

// numberOfAmount reads the number after a currency sign.
func (l *Lexer) numberOfAmount(sign rune) {
	mark := l.Mark
	if mark == MarkUnset && groupsByCommas(sign) && l.commaJoins() {
		l.Mark = MarkPoint
	}
	l.number()
	l.Mark = mark
}

// groupsByCommas reports whether commas group thousands wherever sign leads, so that $1,200 has one reading.
func groupsByCommas(sign rune) bool {
	return sign == '$' || sign == '£' || sign == '¥' || sign == '₹'
}

// amountScales are the words that scale an amount to which they cling, with their other spellings.
// After any other number K, m and B are units.
var amountScales = [...]struct{ word, scale string }{
	{"K", "thousand"}, {"m", "million"}, {"B", "billion"}, {"bn", "billion"},
}

// amountScale returns the scale that a word stands for on an amount, or "".
func amountScale(word string) string {
	for _, s := range amountScales {
		if s.word == word {
			return s.scale
		}
	}
	return ""
}

// scaleOfAmount reads the "K" of "$50K" or of "50K USD", which follows a number and ends at offset
// end, and reports whether it did.
func (l *Lexer) scaleOfAmount(end int) bool {
	word := l.src[l.pos:end]
	if amountScale(word) == "" || int(l.last().End) != l.pos || l.units() == nil || l.isVariable(word) {
		return false
	}
	next, at := l.peek(end)
	code := l.src[at:l.nameEnd(at)]
	hasCurrency := l.last().Op != 0 || isCurrency(next) || !l.isVariable(code) && l.baseCurrency(code) != ""
	if !hasCurrency || l.opensAt(at) {
		return false
	}
	l.implyProduct()
	l.emitUnit(end, scaleForm)
	return true
}

// narrowed returns the ordinary form of a full-width currency sign, and any other as it is.
func narrowed(sign rune) rune {
	switch sign {
	case '＄', '﹩':
		return '$'
	case '￠':
		return '¢'
	case '￡':
		return '£'
	case '￥':
		return '¥'
	case '￦':
		return '₩'
	}
	return sign
}
