package lexer

import (
	"slices"
	"strings"
)

// A number and its unit are an implied product wherever that has one reading, as in
// "2 kW * 3 h". So a statement has the same tokens whether "m" is the metre or the
// user's. This file is about the places where an implied product would be refused, or
// none is written:
//
//	100 km / 2 h     in a divisor, and      Measure
//	3*10^8 m/s       after a power; then    Per, for a "/" within the unit
//	5 ft 11 in       between two parts      Mixed
//	2 million km     after a scale          Implied
//	3 kg m           between two units      "*", whose text is the space
//	20/s, x per h    in a rate              "/", and the unit has rateForm

// A binder rewrites the tokens of a statement that has a unit after an operand.
type binder struct {
	*Lexer
	in    []Token
	out   []Token
	place unitPlace
	outer []unitPlace // of each bracket that is open

	// The latest unit that belongs to a number or a target starts and ends at these tokens.
	// They differ if it has a power.
	unitStart, unitEnd int
	rateUnit           int // the token after the "/" of the latest rate
}

// noToken is an index that no token has, or is next to.
const noToken = -10

// A unitPlace says what the operand that is being read belongs to.
type unitPlace struct {
	inDivisor  bool
	standsOff  bool // that divisor has a space before it, as in "100 / 20/s"
	afterPer   bool // or it follows "per", so that another "per" divides again
	inExponent bool
	inCompound bool // it follows a Measure, so more of the same unit binds as tightly
}

// mayBeUnit is a quick test of a name where a unit could stand, which spares a statement such
// as "2x + 3pi" the work of bindUnits. One that starts with a call may be a definition.
func (l *Lexer) mayBeUnit(word string) bool {
	units := l.units()
	return units != nil && (l.tokens[0].Kind == Call || !l.Names.HasVariable(word)) && units.IsUnit(word)
}

// mayStartRate is a quick test of the name that follows an infix operator and ends at offset
// end: whether it could be the unit of "20/s", "x per s" or "x to m/s".
func (l *Lexer) mayStartRate(end int) bool {
	afterSlash := l.src[l.pos-1] == '/'
	if l.Names == nil || !afterSlash && !(l.usedKeyword && isOneOf(l.last().In(l.src), "per")) {
		return false
	}
	word := l.src[l.pos:end]
	afterLiteral := len(l.tokens) > 1 && slices.Contains([]Kind{Number, Postfix}, l.tokens[len(l.tokens)-2].Kind)
	return (afterLiteral || l.usedKeyword) && !l.Names.HasVariable(word) && !l.ownScope().names[word]
}

// bindUnits is the last step of a statement, since the meaning of a number may depend
// on the word two tokens on.
func (l *Lexer) bindUnits() {
	if l.units() == nil || l.err != nil {
		return
	}
	b := binder{
		Lexer: l, in: l.tokens, out: l.spare[:0], outer: l.places[:0],
		unitStart: noToken, unitEnd: noToken, rateUnit: noToken,
	}
	if l.hasUnitSigns {
		b.readSigns()
	}
	for i := range b.in {
		b.take(i)
	}
	l.tokens, l.spare, l.places = b.out, b.in, b.outer
}

// isUnit reports whether token i is a unit or a scale.
func (b *binder) isUnit(i int) bool {
	return b.kindAt(i) == Name && (b.in[i].form != plainForm || b.isUnitWord(b.word(i)))
}

func (b *binder) isScale(i int) bool {
	return b.isUnit(i) && (b.in[i].form == scaleForm || isScaleWord(b.word(i)))
}

func (b *binder) kindAt(i int) Kind {
	if i < 0 || i >= len(b.in) {
		return End
	}
	return b.in[i].Kind
}

// word returns the text of token i, or "" if there is none.
func (b *binder) word(i int) string {
	if b.kindAt(i) == End {
		return ""
	}
	return b.in[i].In(b.src)
}

// between returns, for a message, the text from token first to token last.
func (b *binder) between(first, last int) string {
	return Excerpt(b.src[b.in[first].Start:b.in[last].End])
}

// clings reports whether the operator at i has no space on either side.
func (b *binder) clings(i int) bool {
	before := b.src[:b.in[i].Start]
	next, _ := runeAt(b.src, int(b.in[i].End))
	return !isSpace(next) && strings.TrimRightFunc(before, isSpace) == before
}

// isOperator reports whether token i is the infix operator with one of the spellings.
func (b *binder) isOperator(i int, spellings ...string) bool {
	if b.kindAt(i) != Infix {
		return false
	}
	for _, text := range spellings {
		if e := b.vocabulary.spelled(text); e != nil && e.infix == b.in[i].Op {
			return true
		}
	}
	return false
}

// isPer reports whether token i is the word "per", which divides.
func (b *binder) isPer(i int) bool { return b.isOperator(i, "/") && IsName(b.word(i)) }

func (b *binder) insert(kind Kind, before Token) {
	b.out = append(b.out, Token{Span: Span{before.Start, before.Start}, Kind: kind})
}

// take passes token i on, changed or after a new one if need be.
func (b *binder) take(i int) {
	token := b.in[i]
	switch token.Kind {
	case Open:
		b.outer = append(b.outer, b.place)
		b.place = unitPlace{}
	case Close:
		if last := len(b.outer) - 1; last >= 0 {
			b.place, b.outer = b.outer[last], b.outer[:last]
		}
	case Prefix:
		if first, _ := runeAt(b.src, int(token.Start)); !isSign(first) {
			b.place = unitPlace{}
		}
	case Comma:
		b.place = unitPlace{}
	case Infix:
		token = b.infix(i)
	case Implied:
		token = b.implied(i)
	case Number:
		if b.followsPart(i) {
			b.insert(Mixed, token)
		} else if i-1 == b.unitEnd {
			b.checkLastPart(i)
		}
	case Name:
		token = b.name(i)
	}
	b.out = append(b.out, token)
}

// implied returns the token for the implied product at i.
func (b *binder) implied(i int) Token {
	token := b.in[i]
	endsBareCall := b.in[i-1].Start == b.in[i-1].End
	isPart := b.followsPart(i-1) || b.followsPart(i+2)
	switch {
	case i-1 == b.unitEnd && !b.place.inCompound && b.isUnit(i+1) && !b.isScale(i+1):
		return b.productOfUnits(i + 1) // m^2 kg
	case isPart || !endsBareCall && (b.place.inDivisor || b.place.inExponent) && b.isUnit(i+1):
		token.Kind, b.place.inCompound = Measure, true
	}
	return token
}

// name returns the token for the name at i, after any product that it needs before it.
func (b *binder) name(i int) Token {
	token := b.in[i]
	isUnit, hasOwner := b.isUnit(i), true
	switch {
	case isUnit && b.takesUnit(i-1):
		kind := Implied
		if b.place.inDivisor || b.place.inExponent {
			kind, b.place.inCompound = Measure, true
		}
		b.insert(kind, token)
	case isUnit && i-1 == b.unitEnd && !b.isScale(i) && b.word(i) != "as": // "5 km as mi" has no attoseconds
		b.out = append(b.out, b.productOfUnits(i))
	case b.kindAt(i-1) == Name:
		b.checkStrayUnit(i)
	case i == b.rateUnit && token.form == plainForm:
		token.form = rateForm
	case isUnit && b.isMinutes(i):
		token.form = minuteForm
	default:
		hasOwner = b.kindAt(i-1) == Implied || i == b.rateUnit || b.startsTarget(i) || b.continuesCompound(i)
	}
	if isUnit && hasOwner && !b.isScale(i) {
		b.unitStart, b.unitEnd = i, b.powerEnd(i)
		b.checkLostSlash(i)
	}
	return token
}

// continuesCompound reports whether an operator joins token i to the latest unit, as in "m/s",
// "N*m" and "J/(kg*K)".
func (b *binder) continuesCompound(i int) bool {
	operator := b.unitEnd + 1
	if b.isOperator(operator, "/") {
		return i == operator+1 || i == operator+2 && b.kindAt(i-1) == Open
	}
	return i == operator+1 && b.isOperator(operator, "*") && b.clings(operator)
}

// powerEnd returns the last token of the power after the name at i, as in "s^-2" or "s⁻²", or
// i if it has none.
func (b *binder) powerEnd(i int) int {
	first, _ := runeAt(b.word(i+1), 0)
	switch {
	case b.kindAt(i+1) == Postfix && fromSuperscript(first) != 0:
		return i + 1
	case !b.isOperator(i+1, "^"):
	case b.kindAt(i+2) == Number:
		return i + 2
	case b.kindAt(i+2) == Prefix && b.kindAt(i+3) == Number:
		return i + 3
	}
	return i
}

// productOfUnits returns the operator for the space between the latest unit and that at i.
// It joins them as a "*" without spaces would.
func (b *binder) productOfUnits(i int) Token {
	b.checkProductOfUnits(i)
	space := Span{b.in[b.unitEnd].End, b.in[i].Start}
	times := b.vocabulary.symbol("*")
	if b.place.inCompound || times == nil {
		return Token{Span: space, Kind: Measure}
	}
	return Token{Span: space, Kind: Infix, Op: times.infix}
}

// followsPart reports whether token i is the "11" of "5 ft 11 in".
func (b *binder) followsPart(i int) bool {
	return b.kindAt(i) == Number && b.kindAt(i-1) == Name && b.kindAt(i+1) == Implied &&
		b.kindAt(i-2) == Implied && b.kindAt(i-3) == Number && b.isUnit(i-1) && b.isUnit(i+2)
}

// isMinutes reports whether token i is the "m" of "2h 15m" or "15m 30s". Metres cannot be a
// part of a time. In "100 m 10 s" an operator is more likely missing.
func (b *binder) isMinutes(i int) bool {
	const part = 3 // tokens: a number, a product and a unit
	if b.word(i) != "m" {
		return false
	}
	afterHours := b.followsPart(i-2) && isOneOf(b.word(i-part), "h", "hr", "hrs", "hour", "hours")
	beforeSeconds := b.followsPart(i+1) && isOneOf(b.word(i+part), "s", "sec") && b.in[i-2].End == b.in[i].Start
	return afterHours || beforeSeconds
}

// takesUnit reports whether a unit can follow token i, although no product is implied
// there: it is the scale in "2 million km" or "5k km", or the exponent in "10⁸ m".
func (b *binder) takesUnit(i int) bool {
	switch b.kindAt(i) {
	case Name:
		// In "5 k m" the letter may be a stray prefix.
		return b.kindAt(i-1) == Implied && b.isScale(i) && (len(b.word(i)) > 1 || b.in[i-2].End == b.in[i].Start)
	case Postfix:
		first, _ := runeAt(b.src, int(b.in[i].Start))
		return fromSuperscript(first) != 0 && b.kindAt(i-1) == Number && i != b.unitEnd
	}
	return false
}

// infix returns the token for the infix operator at i, and notes what follows it.
func (b *binder) infix(i int) Token {
	token := b.in[i]
	if b.isOperator(i, "^") {
		b.place.inExponent = b.place.inExponent || !b.isUnit(i-1)
		return token
	}
	divides := b.isOperator(i, "/")
	unitFollows := b.isUnit(i+1) || divides && b.kindAt(i+1) == Open && b.isUnit(i+2)
	continuesUnit := b.place.inCompound && unitFollows
	clings := b.clings(i) || b.isPer(i)
	if clings {
		b.checkSecondDivisor(i)
	}
	if b.isPer(i) && b.place.afterPer {
		b.place, continuesUnit = unitPlace{}, false // 5 L per 100 km per day
	}
	isRate := divides && clings && b.startsRate(i)
	if isRate {
		b.rateUnit = i + 1
	}
	switch {
	case continuesUnit && clings && divides, isRate && b.place.inDivisor:
		token.Kind, token.Op, b.place.inCompound = Per, 0, true
	case continuesUnit && clings && b.isOperator(i, "*"):
		token.Kind, token.Op = Measure, 0
	case continuesUnit && divides && b.place.inDivisor:
		b.fail(token.Span, "ambiguous '/': it could be a part of the divisor's unit, or a second division",
			"write a unit without spaces, as in Mbit/s, or use brackets")
	default:
		b.place = unitPlace{
			inDivisor: b.isOperator(i, "/", "//", "%", "mod"), standsOff: !b.clings(i), afterPer: b.isPer(i),
		}
	}
	return token
}

// startsRate reports whether the division at i, which clings or is "per", has a unit after it
// and none before it. A "/" needs a literal before it, as in "20/s", "5%/yr" and "50k/yr", since
// in "w/h" the h may be a forgotten variable.
func (b *binder) startsRate(i int) bool {
	// In "1/k" the letter is far more often a variable than a thousand.
	if i-1 == b.unitEnd || !b.isUnit(i+1) || b.isScale(i+1) && len(b.word(i+1)) == 1 {
		return false
	}
	literal := i - 1
	if b.kindAt(literal) == Postfix {
		literal--
	} else if b.isScale(literal) {
		literal -= 2
	}
	switch {
	case b.isPer(i):
		if b.place.inDivisor && !(b.place.standsOff && b.kindAt(literal) == Number) { // 1/2 per h
			b.fail(b.in[i].Span, "ambiguous 'per': it could go with the divisor, or with the whole quotient",
				"put brackets round the one you mean")
		}
		return true
	case b.kindAt(literal) != Number:
		return false
	case b.in[literal].IsTime() && strings.Count(b.word(literal), ":") == 1:
		return false // the pace 5:30/km is not meant in hours
	case b.isOperator(literal-1, "^"):
		return b.kindAt(literal-2) == Number // 10^3/s, but not v^2/g
	case b.place.inDivisor:
		// Only spacing shows that "100 / 20/s" is no run of divisions. In the body of a function
		// s may yet become a variable, and then it is one.
		return b.place.standsOff && !b.namesAreOpen()
	}
	return true
}
