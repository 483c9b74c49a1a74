package lexer

import "strings"

// maxNesting is how deep brackets may nest.
const maxNesting = 100_000

// A bracket is an open "(" and what is known of the commas directly inside it.
type bracket struct {
	call   bool
	start  int
	spaced bool // a comma here is followed by a space
	joined Span // the last two numbers round a comma that could be one number
}

func (l *Lexer) inCall() bool { return len(l.brackets) > 0 && l.brackets[len(l.brackets)-1].call }

// commaJoins reports whether a comma between digits belongs to the number here.
func (l *Lexer) commaJoins() bool { return l.Mark == MarkComma || !l.inCall() }

func (l *Lexer) open(size int) {
	if len(l.brackets) == maxNesting {
		if l.err == nil {
			l.err = &Error{Span: span(l.pos, l.pos+size), Kind: LimitError,
				Message: "brackets nest deeper than the limit of " + Grouped(maxNesting)}
		}
		l.emit(Bad, 0, len(l.src)-l.pos)
		return
	}
	l.brackets = append(l.brackets, bracket{call: l.prev == Call, start: l.pos})
	l.implyProduct()
	l.emit(Open, 0, size)
}

func (l *Lexer) close(size int) {
	if len(l.brackets) > 0 {
		// In a list that has spaces anywhere, as in sum(1,200.50 + 3), digits with a
		// comma and decimals look like one amount.
		b := &l.brackets[len(l.brackets)-1]
		if l.lastSpace > b.start && strings.Contains(b.joined.In(l.src), ".") {
			l.ambiguousComma(b)
		}
		l.brackets = l.brackets[:len(l.brackets)-1]
	}
	l.emit(Close, 0, size)
}

// separator reads a "," or a ";" that is no part of a number and ends no statement.
func (l *Lexer) separator(r rune) {
	switch {
	case r == ';' && l.Mark != MarkComma:
		l.reject(1, "';' inside the brackets of a call",
			"arguments are separated by ',', or by ';' "+l.withMark("comma"))
	case r == ',' && l.Mark == MarkComma:
		l.reject(1, l.withMark("comma")+", a comma stands only before decimals",
			"separate arguments with ';'")
	default:
		if r == ',' && l.inCall() {
			l.checkSpacing(&l.brackets[len(l.brackets)-1])
		}
		l.emit(Comma, 0, 1)
	}
}

// checkSpacing refuses an argument list whose commas look as if they did two
// jobs: some have a space after them, while one could be inside a number. A
// currency sign before such a number is the same evidence, and so is a group of
// thousands that starts with a zero.
func (l *Lexer) checkSpacing(b *bracket) {
	next, _ := runeAt(l.src, l.pos+1)
	b.spaced = b.spaced || isSpace(next)
	last := l.last()
	if last.Kind == Number && int(last.End) == l.pos && isDigit(next) {
		pair := span(int(last.Start), l.digitsEnd(l.pos+1, false))
		grouped := wellFormed(pair.In(l.src), MarkPoint)
		if grouped || l.Mark == MarkUnset && wellFormed(pair.In(l.src), MarkComma) {
			b.joined = pair
			b.spaced = b.spaced || int(last.Start) == l.amountStart || grouped && next == '0'
		}
	}
	if b.spaced && b.joined != (Span{}) {
		l.ambiguousComma(b)
	}
}

func (l *Lexer) ambiguousComma(b *bracket) {
	l.fail(b.joined, "ambiguous comma: "+Excerpt(b.joined.In(l.src))+" could be one number or two arguments",
		"put a space after every comma between arguments, and write no comma inside a number; "+
			"a comma marks decimals only "+l.withMark("comma"))
}
