package lexer

import "strings"

// This file reads the units that are written as signs: °C, 5'11" and 10°45'36".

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
	if isTemperatureScale(s.src[start:end]) && s.wordAt(start) == nil {
		return end
	}
	return i
}

// degrees reads a unit that starts with a degree sign as a name, and reports whether
// there is one. The bare sign is a unit only as a target, as in "1 rad to °".
func (l *Lexer) degrees(r rune, size int) bool {
	end := l.degreesEnd(l.pos)
	if end == l.pos && r == '°' && l.startsTarget(len(l.tokens)) {
		end += size
	}
	if end == l.pos {
		return false
	}
	l.implyProduct()
	form := plainForm
	if scale := strings.TrimSpace(l.src[l.pos+size : end]); scale != "" && scale != "C" && scale != "F" {
		form = wordsForm // "° Celsius" and "°f" are in no table
	}
	l.emitUnit(end, form)
	return true
}

func (t Token) isUnitSign() bool { return footForm <= t.form && t.form <= arcsecondForm }

// unitSign reads r as the sign for feet or inches after a number, and reports whether it is
// one. After degrees, as in 10°45'36", the same signs are minutes and seconds of arc.
func (l *Lexer) unitSign(r rune, size int) bool {
	isDouble := strings.ContainsRune(`"”″`, r)
	if !isDouble && !strings.ContainsRune("'’′", r) || l.prev != Number || l.units() == nil {
		return false
	}
	if next, _ := runeAt(l.src, l.pos+size); !isDouble && next == r {
		isDouble, size = true, 2*size
	}
	var form numeralForm
	switch isArc := l.endsArcPart(len(l.tokens) - 2); {
	case isArc && isDouble:
		form = arcsecondForm
	case isArc:
		form = arcminuteForm
	case isDouble:
		form = inchForm
	default:
		form = footForm
	}
	l.hasUnitSigns = true
	l.implyProduct()
	l.emitUnit(l.pos+size, form)
	return true
}

// endsArcPart reports whether token i, if there is one, stands for degrees or minutes of arc.
func (l *Lexer) endsArcPart(i int) bool {
	return i >= 0 && (l.text(i) == "°" || isDegreesWord(l.text(i)) || l.tokens[i].form == arcminuteForm)
}

// readSigns rewrites what stands near such signs. It makes one number of the fraction in 3/4",
// since nobody means 3 divided by four inches. And in a statement that has minutes or seconds of
// arc it makes the unit of every "°" after a number, so that 90° - 10°45' has two like sides.
func (b *binder) readSigns() {
	hasArc := false
	for _, token := range b.in {
		hasArc = hasArc || token.form == arcminuteForm || token.form == arcsecondForm
	}
	for i := 0; i < len(b.in); i++ {
		token := b.in[i]
		switch {
		case b.startsInchFraction(i):
			i += 2
			token.End, token.form = b.in[i].End, fractionForm
		case hasArc && token.Kind == Postfix && b.word(i) == "°" && b.kindAt(i-1) == Number:
			b.insert(Implied, token)
			token.Kind, token.Op, token.form = Name, 0, wordsForm
		case token.form == footForm:
			b.checkDashAfterFeet(i)
		}
		b.out = append(b.out, token)
	}
	b.in, b.out = b.out, b.in[:0]
	b.tokens = b.in
}

// startsInchFraction reports whether token i is the 3 of 3/4". In 1/3/4" and 2^3/4" it
// belongs to the operator before it.
func (b *binder) startsInchFraction(i int) bool {
	const signAt = 4 // after the two numbers, the slash and the implied product
	if i+signAt >= len(b.in) || b.in[i+signAt].form != inchForm {
		return false
	}
	isFraction := allDigits(b.word(i)) && b.word(i+1) == "/" && b.clings(i+1) && allDigits(b.word(i+2))
	return isFraction && strings.Trim(b.word(i+2), "0") != "" && !b.isOperator(i-1, "/", "^")
}

// checkDashAfterFeet refuses 5'-11", whose foot sign is token i. On a drawing that is a sum.
func (b *binder) checkDashAfterFeet(i int) {
	if !b.isOperator(i+1, "-") || !b.clings(i+1) || b.kindAt(i+2) != Number {
		return
	}
	inches := i + 4 // after the dash, the number and the implied product
	if b.startsInchFraction(i + 2) {
		inches += 2
	}
	if inches < len(b.in) && b.in[inches].form == inchForm {
		left, right := b.between(i-2, i), b.between(i+2, inches)
		b.fail(b.in[i+1].Span, "ambiguous '-': it could join feet and inches, or subtract",
			"for one length write "+left+right+"; to subtract write "+left+" - "+right)
	}
}
