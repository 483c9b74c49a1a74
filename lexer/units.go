package lexer

import "strings"

// unitNames is implemented by Names that know units. Without it a unit is a name like
// any other, and follows its number as an implied product.
type unitNames interface {
	// IsUnit reports whether word is a unit or a scale, if the user has no such name.
	IsUnit(word string) bool
}

// A number and its unit are an implied product wherever that has one reading, as in
// "2 kW * 3 h". So a statement has the same tokens whether "m" is the metre or the
// user's. This file is about the places where an implied product would be refused, or
// none is written:
//
//	100 km / 2 h     in a divisor, and      Measure
//	3*10^8 m/s       after a power; then    Per, for a "/" within the unit
//	5 ft 11 in       between two parts      Mixed
//	2 million km     after a scale          Implied

// A binder rewrites the tokens of a statement that has a unit after an operand.
type binder struct {
	*Lexer
	units unitNames
	in    []Token
	out   []Token
	place unitPlace
	outer []unitPlace // of each bracket that is open
}

// A unitPlace says what the operand that is being read belongs to.
type unitPlace struct {
	inDivisor  bool
	inExponent bool
	inCompound bool // it follows a Measure, so more of the same unit binds as tightly
}

// mayBeUnit is a quick test of a name after an operand, which spares a statement such as
// "2x + 3pi" the work of bindUnits. One that starts with a call may be a definition.
func (l *Lexer) mayBeUnit(word string) bool {
	units, knowsUnits := l.Names.(unitNames)
	return knowsUnits && (l.tokens[0].Kind == Call || !l.Names.HasVariable(word)) && units.IsUnit(word)
}

// bindUnits is the last step of a statement, since the meaning of a number may depend
// on the word two tokens on.
func (l *Lexer) bindUnits() {
	units, knowsUnits := l.Names.(unitNames)
	if !knowsUnits || l.err != nil {
		return
	}
	b := binder{Lexer: l, units: units, in: l.tokens, out: l.spare[:0], outer: l.places[:0]}
	for i := range b.in {
		b.take(i)
	}
	l.tokens, l.spare, l.places = b.out, b.in, b.outer
}

// isUnit reports whether token i is a unit. The body of a function finds its names when
// it is called, so there only the statement's own names are known to come first.
func (b *binder) isUnit(i int) bool {
	if i < 0 || i >= len(b.in) || b.in[i].Kind != Name {
		return false
	}
	word, scope := b.in[i].In(b.src), b.ownScope()
	if scope.names[word] || !scope.defines && b.isVariable(word) {
		return false
	}
	return b.units.IsUnit(word)
}

func (b *binder) kindAt(i int) Kind {
	if i < 0 || i >= len(b.in) {
		return End
	}
	return b.in[i].Kind
}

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
		endsBareCall := b.in[i-1].Start == b.in[i-1].End
		isPart := b.followsPart(i-1) || b.followsPart(i+2)
		if isPart || !endsBareCall && (b.place.inDivisor || b.place.inExponent) && b.isUnit(i+1) {
			token.Kind, b.place.inCompound = Measure, true
		}
	case Number:
		if b.followsPart(i) {
			b.insert(Mixed, token)
		}
	case Name:
		if b.takesUnit(i-1) && b.isUnit(i) {
			kind := Implied
			if b.place.inDivisor || b.place.inExponent {
				kind, b.place.inCompound = Measure, true
			}
			b.insert(kind, token)
		} else if b.kindAt(i-1) == Name {
			b.checkStrayUnit(i)
		}
	}
	b.out = append(b.out, token)
}

// checkStrayUnit refuses the name at i, which follows another, if one of them is a unit and
// it knows what was meant. Otherwise the parser reports the missing operator.
func (b *binder) checkStrayUnit(i int) {
	before, word := Excerpt(b.in[i-1].In(b.src)), Excerpt(b.in[i].In(b.src))
	var hint string
	switch {
	case before == "as" || word == "as":
		hint = "to convert, write 'to'"
	case b.isUnit(i):
		hint = b.strayUnitHint(i, before, word)
	}
	if hint != "" {
		b.fail(b.in[i].Span, "missing operator between '"+before+"' and '"+word+"'", hint)
	}
}

// strayUnitHint says how to write the unit at i and the word before it, or returns "".
func (b *binder) strayUnitHint(i int, before, unit string) string {
	lower := strings.ToLower(before)
	isDegrees := lower == "deg" || lower == "degree" || lower == "degrees"
	switch {
	case lower == "per":
		return "write /" + unit
	case lower == "sq" || lower == "square":
		return "write " + unit + "^2"
	case lower == "cu" || lower == "cubic":
		return "write " + unit + "^3"
	case isDegrees && len(unit) > 1:
		return "write " + unit + " alone"
	case isDegrees:
		return "write deg" + unit
	case len(before) > 1 && b.units.IsUnit(lower+unit):
		return "write " + lower + unit + ", as one word"
	case b.kindAt(i-2) == Implied && b.isUnit(i-1):
		return "for a product of units, write " + before + "*" + unit
	case len(unit) == 1:
		return "" // more likely a variable than a unit
	case b.kindAt(i-2) == Implied && b.kindAt(i-3) == Number:
		before = Excerpt(b.src[b.in[i-3].Start:b.in[i-1].End]) // the whole of "2pi"
	}
	return "a unit follows a number or a bracket: write (" + before + ") " + unit
}

// followsPart reports whether token i is the "11" of "5 ft 11 in".
func (b *binder) followsPart(i int) bool {
	return b.kindAt(i) == Number && b.kindAt(i-1) == Name && b.kindAt(i+1) == Implied &&
		b.kindAt(i-2) == Implied && b.kindAt(i-3) == Number && b.isUnit(i-1) && b.isUnit(i+2)
}

// takesUnit reports whether a unit can follow token i, although no product is implied
// there: it is the scale in "2 million km" or "5k km", or the exponent in "10⁸ m".
func (b *binder) takesUnit(i int) bool {
	switch b.kindAt(i) {
	case Name:
		if b.kindAt(i-1) != Implied || !b.isUnit(i) {
			return false
		}
		word := b.in[i].In(b.src)
		if word == "k" || word == "M" || word == "G" {
			return b.in[i-2].End == b.in[i].Start // in "5 k m" it may be a stray prefix
		}
		word = strings.ToLower(word)
		return word == "thousand" || strings.HasSuffix(word, "illion")
	case Postfix:
		first, _ := runeAt(b.src, int(b.in[i].Start))
		return fromSuperscript(first) != 0 && b.kindAt(i-1) == Number
	}
	return false
}

// isOperator reports whether token i is the infix operator with one of the spellings.
func (b *binder) isOperator(i int, spellings ...string) bool {
	for _, text := range spellings {
		e := b.vocabulary.symbol(text)
		if e == nil {
			e = b.vocabulary.word(text)
		}
		if e != nil && e.infix == b.in[i].Op {
			return true
		}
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
	continuesUnit := b.place.inCompound && (b.isUnit(i+1) || divides && b.kindAt(i+1) == Open && b.isUnit(i+2))
	clings := i > 0 && b.in[i-1].End == token.Start && token.End == b.in[i+1].Start
	switch {
	case continuesUnit && clings && divides:
		token.Kind, token.Op = Per, 0
	case continuesUnit && clings && b.isOperator(i, "*"):
		token.Kind, token.Op = Measure, 0
	case continuesUnit && divides && b.place.inDivisor:
		b.fail(token.Span, "ambiguous '/': it could be a part of the divisor's unit, or a second division",
			"write a unit without spaces, as in Mbit/s, or use brackets")
	default:
		b.place = unitPlace{inDivisor: b.isOperator(i, "/", "//", "%", "mod")}
	}
	return token
}

// degreesEnd returns the end of a unit of temperature such as "°C" at offset i, or i if
// there is none. The user's own operators come first.
func (s *source) degreesEnd(i int) int {
	r, size := runeAt(s.src, i)
	e := s.vocabulary.symbol(s.src[i:])
	switch {
	case (r == '℃' || r == '℉') && e == nil:
		return i + size
	case r != '°' || e == nil || e.text != "°":
		return i
	}
	_, start := s.peek(i + size)
	end := s.nameEnd(start)
	if scale := s.src[start:end]; (scale == "C" || scale == "F") && s.wordAt(start) == nil {
		return end
	}
	return i
}

// degrees reads a unit that starts with a degree sign as a name, and reports whether
// there is one. The bare sign is a unit only after a keyword, as in "1 rad to °".
func (l *Lexer) degrees(r rune, size int) bool {
	end := l.degreesEnd(l.pos)
	if end == l.pos && r == '°' && l.prev == Infix && l.usedKeyword && IsName(l.text(len(l.tokens)-1)) {
		end += size
	}
	if end == l.pos {
		return false
	}
	l.mayHaveUnits = true
	l.implyProduct()
	l.emit(Name, 0, end-l.pos)
	return true
}
