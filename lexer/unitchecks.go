package lexer

import "strings"

// This file has the binder's checks: the units that have a second reading, and those that
// stand where none can.

// checkProductOfUnits looks at the unit at i, which has only a space between it and the latest one.
func (b *binder) checkProductOfUnits(i int) {
	before, unit := b.between(b.unitStart, b.unitEnd), b.between(i, b.powerEnd(i))
	at := Span{b.in[b.unitStart].Start, b.in[b.powerEnd(i)].End}
	switch {
	case b.isOperator(b.unitStart-1, "/"): // J/mol K
		b.fail(at, "ambiguous unit: "+unit+" could be a part of the divisor, or a factor",
			divisorHint(before, unit))
	case b.followsPart(b.unitStart-2) || b.in[b.unitStart].isUnitSign(): // 10°45' N, 5' cm
		b.fail(b.in[i].Span, "missing operator before '"+unit+"'", "")
	case before == "m" && b.kindAt(b.unitStart-1) == Implied && b.units().IsUnit("m"+unit): // 5 m A
		b.fail(at, "ambiguous unit: m could be the metre, or the prefix milli",
			"for the prefix write m"+unit+"; for the product write m*"+unit)
	}
}

func divisorHint(divisor, factor string) string {
	return "for one divisor write /(" + divisor + "*" + factor + "); for a factor, put " + factor + " before the /"
}

// checkSecondDivisor looks at the operator at i, which clings or is "per", for a unit that people
// group otherwise than arithmetic does: "J/mol*K", and the divisor of "40 L / 5 L/100km".
func (b *binder) checkSecondDivisor(i int) {
	const count = 3 // tokens up to the unit of "/100km"
	switch {
	case i-1 != b.unitEnd:
	case b.isOperator(i, "*") && b.isOperator(b.unitStart-1, "/") && b.isUnit(i+1) && !b.isVariable(b.word(i+1)):
		divisor, factor := b.between(b.unitStart, b.unitEnd), b.between(i+1, b.powerEnd(i+1))
		b.warn(Span{b.in[b.unitStart].Start, b.in[b.powerEnd(i+1)].End}, "divisor",
			factor+" was read as a factor, and not as a part of the divisor", divisorHint(divisor, factor))
	case b.isOperator(i, "/") && b.place.inDivisor && b.place.inCompound && b.place.standsOff &&
		b.kindAt(i+1) == Number && b.kindAt(i+2) == Implied && b.isUnit(i+count):
		b.warn(Span{b.in[i].Start, b.in[i+count].End}, "divisor",
			b.between(i, i+count)+" was read as a second division, and not as a part of the divisor's unit",
			"put brackets round the divisor, as in 40 L / (5 L/100km); for a second division write a / with spaces")
	}
}

// checkLostSlash warns about the unit at i if it is the "ms" of "3 ms^-1", which textbooks
// print for metres per second.
func (b *binder) checkLostSlash(i int) {
	word := b.word(i)
	if word != "ms" && word != "kms" && word != "cms" {
		return
	}
	written := b.between(i, b.unitEnd)
	power, isInverse := map[string]string{
		"^-1": "", "^−1": "", "⁻¹": "", "^-2": "^2", "^−2": "^2", "⁻²": "^2",
	}[strings.Join(strings.Fields(written[len(word):]), "")]
	if isInverse {
		length := strings.TrimSuffix(word, "s")
		b.warn(Span{b.in[i].Start, b.in[b.unitEnd].End}, "slash",
			written+" was read as a power of the one unit "+word+", and not as "+length+"/s"+power,
			"for "+length+" and s write "+length+"/s"+power+"; for the one unit write /"+word+power)
	}
}

// checkLastPart refuses the number at i, which follows a unit and has none, as in 5'11 or "5 ft 11".
func (b *binder) checkLastPart(i int) {
	unit := b.word(i - 1)
	smaller := map[string]string{
		"'": `"`, "’": `"`, "′": "″", "ft": " in", "foot": " in", "feet": " in", "lb": " oz", "lbs": " oz",
		"st": " lb", "stone": " lb", "h": " min", "hr": " min", "hour": " min", "hours": " min", "min": " s",
	}[unit]
	if smaller != "" && b.kindAt(i+1) != Implied && b.kindAt(i-3) == Number {
		if smaller == " in" && b.word(i+1) == "in" { // the word converts, as in "6 ft 2 in cm"
			smaller += " to " + Excerpt(b.word(i+2))
		}
		b.fail(b.in[i].Span, "missing operator before "+Excerpt(b.word(i))+", or a unit after it",
			"give each part its unit, as in "+b.between(i-3, i)+smaller)
	}
}

// checkStrayUnit refuses the name at i, which follows another, if one of them is a unit and
// it knows what was meant. Otherwise the parser reports the missing operator.
func (b *binder) checkStrayUnit(i int) {
	before, word := Excerpt(b.word(i-1)), Excerpt(b.word(i))
	var hint string
	switch {
	case before == "as" || word == "as" || before == "into" || word == "into":
		hint = "to convert, write 'to'"
	case before == "pm" && b.kindAt(i-3) == Number && word == strings.ToUpper(word): // 3pm EST
		hint = "before a zone, a time has its minutes: 3:00pm"
	case i-1 == b.unitEnd && word == "squared":
		hint = "write " + before + "^2"
	case i-1 == b.unitEnd && word == "cubed":
		hint = "write " + before + "^3"
	case b.isUnit(i):
		hint = b.strayUnitHint(i, before, word)
	}
	if hint != "" {
		b.fail(b.in[i].Span, "missing operator between '"+before+"' and '"+word+"'", hint)
	}
}

// strayUnitHint says how to write the unit at i and the word before it, or returns "".
func (b *binder) strayUnitHint(i int, before, unit string) string {
	followsNumber := b.kindAt(i-2) == Implied && b.kindAt(i-3) == Number
	switch {
	case followsNumber && !b.isVariable(before) && b.units().IsUnit(before+unit): // 5 k ohm
		return "write " + before + unit + ", as one word"
	case followsNumber && isOneOf(before, "a", "an", "each", "every") && !b.isVariable(before): // $15 a day
		return "for a rate, write " + Excerpt(b.word(i-3)) + "/" + unit
	case followsNumber && b.isScale(i-1): // 5 k ft
		return "write " + Excerpt(b.word(i-3)) + before + " " + unit
	case followsNumber && before == "i" && !b.isVariable(before): // 4i V
		before = b.between(i-3, i-1)
	case len(unit) == 1 || b.isUnit(i-1):
		return "" // a single letter is more likely a variable than a unit
	case followsNumber:
		before = b.between(i-3, i-1) // the whole of "2pi"
	}
	return "a unit follows a number or a bracket: write (" + before + ") " + unit
}
