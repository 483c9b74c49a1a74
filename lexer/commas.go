package lexer

import "strings"

// A commaEvidence is what the commas directly inside the brackets of a call or a list say about
// their job. They separate items, but the writer may have meant some as part of a number.
type commaEvidence struct {
	count     int32
	grouping  int32 // how many of them stand where one that groups thousands would
	thousands Span  // the first number that they would group
	joined    Span  // the last two arguments round a comma that could be one number
	twoJobs   bool  // something shows that joined, if there is one, was meant as a number
}

// commaJoins reports whether a comma between digits belongs to the number here, as in
// "1,234.5". In "max(1,234)" it separates, and in "[1,234]" it may be that of a list.
func (l *Lexer) commaJoins() bool {
	b := l.innermost()
	return l.Mark == MarkComma || b == nil || !b.call && b.closer == ')'
}

// separator reads a "," or a ";" that is no part of a number and ends no statement: that
// of "max(1, 2)", or of "max(1; 2)" with a decimal comma.
func (l *Lexer) separator(r rune) {
	b := l.innermost()
	inList := l.inItems() && !b.call
	switch {
	case r == ';' && l.Mark != MarkComma && inList:
		l.reject(1, "';' inside square brackets",
			"for a list write [1, 2]; for a matrix write [[1, 2], [3, 4]]; ';' separates elements "+l.adviser().withMark("comma"))
	case r == ';' && l.Mark != MarkComma && l.text(b.open-1) == "for":
		l.reject(1, "';' inside the brackets of a call",
			"there are no loops; write a range, as in k^2 for k = 1..10")
	case r == ';' && l.Mark != MarkComma && l.isSolve(l.text(b.open-1)):
		l.reject(1, "';' inside the brackets of a call", "name the unknown after 'for', as in solve(2x + 3 = 7 for x)")
	case r == ';' && l.Mark != MarkComma:
		l.reject(1, "';' inside the brackets of a call",
			"arguments are separated by ',', or by ';' "+l.adviser().withMark("comma"))
	case r == ',' && l.Mark == MarkComma:
		l.reject(1, l.adviser().withMark("comma")+", a comma stands only before decimals", l.adviser().strayMarkHint())
	default:
		if inList && l.err == nil {
			l.tokens[b.open].Op = ofList
		}
		if r == ',' && l.inItems() && l.err == nil {
			l.checker().weighComma(b)
		}
		l.emit(Comma, 0, 1)
	}
}

// strayMarkHint says what was meant by a decimal comma that no digit follows, as in "0,(3)"
// or "max(1, 2)".
func (l adviser) strayMarkHint() string {
	if l.prev == Number && !l.spaceBefore() {
		period := l.periodAt(l.pos + 1)
		fraction := repeatingDecimal(l.last().Numeral(l.src)+".", period)
		if fraction != nil {
			return "for the repeating decimal, write " + fraction.RatString()
		}
	}
	if b := l.innermost(); l.inItems() && !b.call {
		return "separate elements with ';'"
	}
	return "separate arguments with ';'"
}

// weighComma notes what the comma at the position says, and refuses an argument list
// whose commas look as if they did two jobs: some have a space after them, while one
// could be inside a number, as in "sum(1,234.50, 20)". A currency sign before such a number
// is the same evidence, as in "abs($1,234)", and so is a group of thousands that starts with
// a zero, as in "sqrt(1,000)".
func (l checker) weighComma(b *bracket) {
	c := &b.commas
	next, _ := runeAt(l.src, l.pos+1)
	c.count++
	c.twoJobs = c.twoJobs || isSpace(next)
	before := l.lastWritten()
	if before.Kind == Number && int(before.End) == l.pos && isDigit(next) {
		pair := span(int(before.Start), l.digitsEnd(l.pos+1, false))
		isAmount := int(before.Start) == l.amountStart
		if isAmount {
			// Two arguments are too few to show the grouping of ₹1,23,456.
			whole := span(int(before.Start), l.digitsEnd(l.pos+1, true))
			if isLakhGrouped(whole.In(l.src)) {
				pair = whole
			}
		}
		grouped := wellFormed(pair.In(l.src), MarkPoint)
		if grouped || l.Mark == MarkUnset && wellFormed(pair.In(l.src), MarkComma) {
			c.joined = pair
			c.twoJobs = c.twoJobs || isAmount || grouped && next == '0'
		}
		if grouped {
			c.addThousands(pair)
		}
	}
	if c.twoJobs && c.joined != (Span{}) {
		l.ambiguousComma(b)
	}
}

func (c *commaEvidence) addThousands(pair Span) {
	c.grouping++
	switch {
	case c.grouping == 1:
		c.thousands = pair
	case pair.Start < c.thousands.End:
		c.thousands.End = pair.End
	}
}

// checkCommas judges the commas of the call or list whose bracket b has just been closed. A writer
// who puts spaces elsewhere in the list, but none after a comma, may mean one number. With
// decimals, as in sum(1,200.50 + 3), that is refused; without, it draws a warning.
func (l checker) checkCommas(b *bracket) {
	c := &b.commas
	open, closing := l.tokens[b.open], l.last()
	if c.joined == (Span{}) || l.lastSpace < int(open.End) {
		return
	}
	if strings.Contains(c.joined.In(l.src), ".") {
		l.ambiguousComma(b)
		return
	}
	// There is no doubt if some comma cannot group thousands, if the only spaces pad the
	// brackets, as in "max( 1,500 )", or if the function needs more than one argument.
	onlyPadding := l.lastSpace == int(open.End) || l.lastSpace == int(closing.Start)-1
	if c.grouping < c.count || onlyPadding || b.call && l.Names != nil && !l.Names.Accepts(l.text(b.open-1), 1) {
		return
	}
	written := Excerpt(c.thousands.In(l.src))
	l.warn(c.thousands, "comma", written+" was read as separate "+b.items()+", and not as one number",
		"for one number write "+strings.ReplaceAll(written, ",", "")+
			"; for "+b.items()+" write "+strings.ReplaceAll(written, ",", ", "))
}

func (l checker) ambiguousComma(b *bracket) {
	at := b.commas.joined
	l.fail(at, "ambiguous comma: "+Excerpt(at.In(l.src))+" could be one number or two "+b.items(),
		"put a space after every comma between "+b.items()+", and write no comma inside a number; "+
			"a comma marks decimals only "+l.adviser().withMark("comma"))
}
