package lexer

// maxNesting is how deep brackets may nest.
const maxNesting = 100_000

// A bracket is one that is open, and what is known of its inside.
type bracket struct {
	open      int  // the index of its token
	closer    rune // the ASCII bracket that matches it
	call      bool
	inSolve   bool // it is the bracket of the built-in solve, or lies inside that
	bareCalls int  // how many calls without brackets end with it, as ln does in "ln sqrt(2)"
	commas    commaEvidence
}

// items returns the word for what the commas of b separate.
func (b *bracket) items() string {
	if b.call {
		return "arguments"
	}
	return "elements"
}

// innermost returns the innermost open bracket, or nil.
func (l *Lexer) innermost() *bracket {
	if len(l.brackets) == 0 {
		return nil
	}
	return &l.brackets[len(l.brackets)-1]
}

// inItems reports whether the innermost bracket may hold several items: arguments or elements.
func (l *Lexer) inItems() bool {
	b := l.innermost()
	return b != nil && (b.call || b.closer == ']')
}

// open reads the opening bracket r. After a number, as in "2(3 + 4)", it implies a product.
func (l *Lexer) open(r rune, size int) {
	if len(l.brackets) == maxNesting {
		l.tooDeep(size)
		return
	}
	call := l.prev == Call
	if r == '[' {
		l.beforeSquare()
	}
	l.implyProduct()
	l.emit(Open, 0, size)
	open := len(l.tokens) - 1
	inSolve := l.inSolve() || call && l.isSolve(l.text(open-1))
	l.brackets = append(l.brackets, bracket{open: open, closer: closerOf(r), call: call, inSolve: inSolve})
}

func (l *Lexer) tooDeep(size int) {
	if l.err == nil {
		l.err = &Error{Span: span(l.pos, l.pos+size), Kind: LimitError,
			Message: "brackets nest deeper than the limit of " + Grouped(maxNesting)}
	}
	l.emit(Bad, 0, len(l.src)-l.pos)
}

// close reads the closing bracket r, and refuses one of another pair, as in "[1 + 2)". One
// that closes nothing is left to the parser.
func (l *Lexer) close(r rune, size int) {
	b := l.innermost()
	if b == nil {
		l.emit(Close, 0, size)
		return
	}
	l.brackets = l.brackets[:len(l.brackets)-1]
	if l.err != nil {
		// The tokens of a huge statement are not all kept after a fault.
		l.emit(Close, 0, size)
		return
	}
	if closerOf(r) != b.closer {
		l.reject(size, "mismatched brackets: '"+string(r)+"' cannot close '"+l.text(b.open)+"'",
			"close it with '"+string(b.closer)+"'")
		return
	}
	l.emit(Close, 0, size)
	if l.err != nil {
		return
	}
	if b.call {
		l.checker().checkCall(b)
		l.endBareCalls(b.bareCalls)
		return
	}
	if b.closer == ']' {
		l.closeSquare(b)
	}
	if b.open == len(l.tokens)-tokensOfCell {
		l.checker().checkBracketedNumber(b.open)
	}
}

// checkCall looks for a second reading of the call whose bracket b has just been closed.
func (l checker) checkCall(b *bracket) {
	l.checkCommas(b)
	_, next := l.peek(l.pos)
	if b.closer != ')' && l.opensAt(next) && !l.mayBeLaterList(b) {
		// These are how LaTeX writes a cube root and a fraction: sqrt[3]{8}, frac{1}{2}.
		l.fail(span(next, next+1), "ambiguous brackets: they could be a factor, or another argument",
			"write '*' before a factor, and put all arguments in one pair of brackets, as in root(8, 3)")
	}
}
