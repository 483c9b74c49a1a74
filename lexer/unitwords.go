package lexer

import (
	"slices"
	"strings"
)

// This file reads the units whose words are not one to a unit: "sq ft" has two words for
// one, and the "h30min" of "1h30min" is one word for two.

// unitNames is implemented by Names that know units. Without it a unit is a name like
// any other, and follows its number as an implied product.
type unitNames interface {
	// IsUnit reports whether word is a unit or a scale, if the user has no such name.
	IsUnit(word string) bool
}

// units returns what knows the units, or nil.
func (l *Lexer) units() unitNames {
	units, _ := l.Names.(unitNames)
	return units
}

// isUnitWord reports whether word is a unit or a scale here. The body of a function finds its
// names when it is called, so there only the statement's own names are known to come first.
func (l *Lexer) isUnitWord(word string) bool {
	scope := l.ownScope()
	isOwn := scope.names[word] || !scope.defines && l.isVariable(word)
	return !isOwn && l.units().IsUnit(word)
}

// UnitWord returns the unit that a Name stands for, if the lexer has settled that, and
// otherwise "". It is "ft" for the sign of 5', "ft^2" for "sq ft", and "s" for the name in
// "20/s", where a variable s still comes first. For the sign of "to %" it is "percent".
func (t Token) UnitWord(src string) string {
	switch t.form {
	case rateForm:
		return t.In(src)
	case wordsForm:
		return joinWords(strings.Fields(strings.Replace(t.In(src), "°", "deg ", 1)))
	case footForm:
		return "ft"
	case inchForm:
		return "in"
	case arcminuteForm:
		return "arcmin"
	case arcsecondForm:
		return "arcsec"
	case minuteForm:
		return "min"
	case scaleForm:
		return amountScale(t.In(src))
	case percentForm:
		return "percent"
	}
	return ""
}

// emitUnit adds a Name of that form, which ends at offset end.
func (l *Lexer) emitUnit(end int, form numeralForm) {
	l.mayHaveUnits = true
	l.emit(Name, 0, end-l.pos)
	l.tokens[len(l.tokens)-1].form = form
}

func isOneOf(word string, choices ...string) bool {
	return slices.ContainsFunc(choices, func(choice string) bool { return strings.EqualFold(choice, word) })
}

func isDegreesWord(word string) bool { return isOneOf(word, "deg", "degree", "degrees") }

func isTemperatureScale(word string) bool {
	return isOneOf(word, "C", "F", "celsius", "centigrade", "fahrenheit")
}

// isScaleWord reports whether a word for which IsUnit holds scales a number, and is no unit.
func isScaleWord(word string) bool {
	return word == "k" || word == "M" || word == "G" || strings.HasSuffix(strings.ToLower(word), "illion") ||
		isOneOf(word, "thousand", "dozen", "dozens", "ppm", "ppb")
}

// powerOfWord returns "^2" for a word such as "square", "^3" for "cubic", and "" for any other.
func powerOfWord(word string) string {
	switch {
	case isOneOf(word, "sq", "square"):
		return "^2"
	case isOneOf(word, "cu", "cubic"):
		return "^3"
	}
	return ""
}

// joinWords spells the words of a unit as one: "ft^2" for "sq ft", "degF" for "degrees F",
// and "usgal" for "US gal".
func joinWords(words []string) string {
	first, rest := words[0], strings.Join(words[1:], "")
	switch {
	case rest == "":
		return first // the sign of 10°45'
	case powerOfWord(first) != "":
		return rest + powerOfWord(first)
	case !isDegreesWord(first):
		return strings.ToLower(first) + rest
	case isOneOf(rest, "C", "F"):
		return "deg" + strings.ToUpper(rest)
	}
	return rest
}

// unitOfWords reads a unit of several words, whose first ends at offset end, and reports whether
// there is one. Two names side by side have no other meaning.
func (l *Lexer) unitOfWords(end int) bool {
	const mostWords = 3 // as in "US fl oz"
	if l.units() == nil {
		return false
	}
	words, unitEnd := []string{l.src[l.pos:end]}, 0
	for len(words) < mostWords {
		_, start := l.peek(end)
		end = l.nameEnd(start)
		if !l.continuesUnit(start, end) {
			break
		}
		words = append(words, l.src[start:end])
		if l.spellOneUnit(words) {
			unitEnd = end
		}
	}
	if unitEnd == 0 || slices.ContainsFunc(words[:2], l.isVariable) {
		return false
	}
	l.implyProduct()
	l.emitUnit(unitEnd, wordsForm)
	return true
}

// continuesUnit reports whether a word stands from offset start to end that is no call and no
// operator. The "in" of "2 sq in" is such a word, and that of "2 km in m" is not.
func (l *Lexer) continuesUnit(start, end int) bool {
	_, next := l.peek(end)
	e := l.wordAt(start)
	return end > start && !l.opensAt(next) && (e == nil || e.converts() && !l.isInfixKeyword(e, start, true))
}

// spellOneUnit reports whether two or more words are a unit together.
func (l *Lexer) spellOneUnit(words []string) bool {
	first, second := words[0], words[1]
	units := l.units()
	switch {
	case powerOfWord(first) != "":
		base := strings.Join(words[1:], "")
		return !isScaleWord(base) && units.IsUnit(base)
	case isDegreesWord(first):
		return len(words) == 2 && (isTemperatureScale(second) || second == "K" || isOneOf(second, "kelvin", "rankine"))
	case len(first) == 1 || len(second) == 1:
		return false // "volt s" is not "volts", nor "a mp" an amp
	case units.IsUnit(first) && units.IsUnit(second) && !isOneOf(first, "us", "fl", "kilo", "foot", "inch"):
		return false // "lb ft" is a product, but "us gal" has nothing to do with microseconds
	}
	return units.IsUnit(joinWords(words))
}

// firstPart reads the "h" of "1h30min", where the word after the number ends at offset end, and
// reports whether it did. The rest is then read as it is in "1h 30min".
func (l *Lexer) firstPart(end int) bool {
	const longestRun = 60 // of parts; the rest of the word is scanned again for each
	word := l.src[l.pos:end]
	if len(word) == 1 || len(word) > longestRun {
		return false
	}
	size := strings.IndexFunc(word, isASCIIDigit)
	if size < 0 || l.units() == nil || l.isVariable(word) || !l.units().IsUnit(word[:size]) {
		return false
	}
	numberEnd := l.digitsEnd(l.pos+size, l.Mark == MarkComma)
	nextUnit := l.src[numberEnd:skip(l.src, numberEnd, isASCIILetter)]
	if _, next := l.peek(end); l.opensAt(next) {
		return false
	}
	if nextUnit == "" || !l.units().IsUnit(nextUnit) {
		l.checker().checkHeight(word)
		return false
	}
	l.implyProduct()
	l.emitUnit(l.pos+size, plainForm)
	return true
}

// checkHeight refuses the word at the position if it is the "ft2" of "5ft2". With a space or a
// larger number, as in "5 ft2" and "500ft2", that is an area.
func (l checker) checkHeight(word string) {
	feet := l.last().In(l.src)
	if word != "ft2" && word != "ft3" || l.spaceBefore() || len(feet) > 1 {
		return
	}
	l.fail(span(int(l.last().Start), l.pos+len(word)),
		"ambiguous unit: "+feet+word+" could be a height, or a power of the foot",
		"for the height write "+feet+word+"in; for the power write "+feet+" ft^"+word[len("ft"):])
}
