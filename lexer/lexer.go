package lexer

import (
	"strings"
	"unicode/utf8"
)

// A Lexer reads statements. It reuses its memory, so reading a statement that is
// no longer than an earlier one allocates nothing. The zero Lexer is ready for use.
type Lexer struct {
	// Vocabulary has the operators. If it is nil they are those of oppparse.Standard,
	// or none in a program that does not import that package.
	Vocabulary *Vocabulary
	Mark       DecimalMark
	// MarkSetting is what the user writes to choose Mark, before the word "point" or
	// "comma". Messages about commas in numbers name it, unless it is empty.
	MarkSetting string
	// Names knows the session's names. If it is nil, no name has a meaning.
	Names Names
	// Lenient reads "0.(6)" as a product and "15% $200" as a remainder. They are refused
	// otherwise, but text that has been stored may hold them.
	//
	// Deprecated: It only serves package repl, when that loads a saved session.
	Lenient bool
	// Check, if not nil, is called now and then in a huge statement, with the place reached and
	// the tokens so far, closed by an End. Those are nil if a later pass may change them. A
	// fault that it returns is the statement's. See oppparse.Parser.Guard.
	//
	// Deprecated: It only connects this package to oppparse. eval.Calculate takes a context.
	Check func(src string, at Span, tokens []Token) *Error

	source
	tokens   []Token
	err      *Error
	warnings []Warning
	brackets []bracket // that are open
	scope    scope
	spare    []Token     // room for bindUnits
	places   []unitPlace // likewise
	progress
}

// A progress is what a Lexer has noted so far in one statement.
type progress struct {
	pos          int
	lastSpace    int  // the offset of the last plain space
	amountStart  int  // where the number after the last currency sign starts
	dateEnd      int  // of the last text that drew a warning as a date
	currency     rune // the first currency sign, or 0
	prev         Kind // of the last token; End before the first
	isFormula    bool // the statement starts with "=", as in a spreadsheet
	usedKeyword  bool // see namesAreOpen
	mayHaveUnits bool // a name stands where a unit could, so bindUnits has work to do
	hasUnitSigns bool // as in 3/4" or 10°45', so readSigns has too
	hasSquare    bool // a square bracket has been opened
	scopeKnown   bool
	seeksEnd     bool // the statement is huge and at fault, so only its end is still to be found
	isLast       bool // and that is the end of the line
}

// Statement reads the first statement of src, which is one line of less than
// 2 GiB. It returns the statement's tokens, closed by an End and valid until the
// next call; the offset at which the next statement starts, len(src) if there is
// none; and the first fault. After a fault the tokens go on, to at least
// 65,536 of them, with Bad ones for what could not be read.
func (l *Lexer) Statement(src string) (tokens []Token, next int, err *Error) {
	l.reset(src)
	if l.vocabulary == nil {
		l.vocabulary = defaultVocabulary()
	}
	end := 0 // of the statement so far, without the spaces after it
	for l.pos < len(src) {
		r, size := rune(src[l.pos]), 1
		if r >= utf8.RuneSelf {
			r, size = runeAt(src, l.pos)
		}
		// The commonest characters are tested first, although later cases cover them.
		switch {
		case isASCIIDigit(r):
			l.number()
		case r == ' ':
			l.lastSpace = l.pos
			l.pos++
			continue
		case r == '*' || r == '+' || r == '-' || r == '/':
			l.arithmeticSign(r)
		case r == '(':
			l.open(r, size)
		case r == ')':
			l.close(r, size)
		case isASCIILetter(r):
			l.word()
		case r == '=':
			l.symbol(r, size)
		case r == '$' && l.vocabulary.first[r] == 0:
			l.dollarSign()
		case isSpace(r):
			l.pos += size
			continue
		case r == '#':
			l.checker().checkShellLiteral()
			l.pos = len(src)
			continue
		case r == ';' && !l.inItems():
			return l.finish(end), l.pos + 1, l.err
		case l.startsNumber(l.pos):
			l.number()
		case r == ',' || r == ';':
			l.separator(r)
		case startsName(r):
			l.word()
		default:
			l.sign(r, size)
		}
		if l.isLast {
			return l.finish(len(src)), len(src), l.err
		}
		end = l.pos
	}
	return l.finish(end), len(src), l.err
}

// Currency returns the currency sign in the last statement read, or 0.
func (l *Lexer) Currency() rune { return l.currency }

func (l *Lexer) reset(src string) {
	if l.tokens == nil {
		// Less would share cache lines with the Lexer of another goroutine.
		l.tokens, l.brackets = make([]Token, 0, 32), make([]bracket, 0, 8)
	}
	l.source = source{src: src, vocabulary: l.Vocabulary, mark: l.Mark}
	l.err = nil
	l.tokens, l.warnings, l.brackets = l.tokens[:0], l.warnings[:0], l.brackets[:0]
	l.progress = progress{amountStart: -1}
}

// finish closes the tokens with an End just after the statement's last character.
func (l *Lexer) finish(end int) []Token {
	l.tokens = append(l.tokens, Token{Span: span(end, end)})
	if l.hasSquare {
		l.readSquares()
	}
	if l.mayHaveUnits {
		l.bindUnits()
	}
	return l.tokens
}

// emit adds a token for the next size bytes.
func (l *Lexer) emit(kind Kind, op uint16, size int) {
	if len(l.tokens) >= manyTokens {
		l.makeRoom()
	}
	l.tokens = append(l.tokens, Token{Span: span(l.pos, l.pos+size), Op: op, Kind: kind})
	l.pos += size
	l.prev = kind
}

// manyTokens is the count from which a statement is huge.
const manyTokens = 1 << 16

// makeRoom prepares a huge statement for one more token.
func (l *Lexer) makeRoom() {
	count := len(l.tokens)
	if l.err == nil && l.Check != nil && count%manyTokens == 0 {
		l.err = l.Check(l.src, span(l.pos, l.pos), l.settledTokens())
	}
	switch {
	case l.err != nil:
		l.tokens = l.tokens[:count-1] // finding the end needs just the last token
		if !l.seeksEnd {
			rest := l.src[l.pos:]
			l.seeksEnd, l.isLast = true, !strings.Contains(rest, ";") && !strings.Contains(rest, "#")
		}
	case count == cap(l.tokens):
		// Going straight to the likely total spares many copies, and memory from
		// make costs nothing until it is used.
		toCome := int(int64(count) * int64(len(l.src)-l.pos) / int64(l.pos))
		likely := count + max(toCome, count/4) + manyTokens
		l.tokens = append(make([]Token, 0, likely), l.tokens...)
	}
}

// settledTokens returns the tokens for Check.
func (l *Lexer) settledTokens() []Token {
	if l.mayHaveUnits || l.hasSquare {
		return nil
	}
	return append(l.tokens, Token{Span: span(l.pos, l.pos)})
}

// fail keeps the statement's first fault.
func (l *Lexer) fail(at Span, message, hint string) {
	if l.err == nil {
		l.err = &Error{Span: at, Kind: SyntaxError, Message: message, Hint: hint}
	}
}

// reject reports the next size bytes and covers them with a Bad token.
func (l *Lexer) reject(size int, message, hint string) {
	l.fail(span(l.pos, l.pos+size), message, hint)
	l.emit(Bad, 0, size)
}

// implyProduct inserts a product if the factor about to be read calls for one.
func (l *Lexer) implyProduct() {
	if l.prevTakesFactor() {
		l.emit(Implied, 0, 0)
	}
}
