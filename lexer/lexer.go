package lexer

import (
	"strings"
	"unicode/utf8"
)

// maxNesting is how deep brackets may nest.
const maxNesting = 100_000

// A Lexer reads statements. It reuses its memory, so reading a statement that is
// no longer than an earlier one allocates nothing.
type Lexer struct {
	Vocabulary *Vocabulary
	Mark       DecimalMark

	src       string
	pos       int
	tokens    []Token
	prev      Kind // of the last token; End before the first
	brackets  []bracket
	currency  rune // the first currency sign of the statement, or 0
	priced    int  // where the number after the last currency sign starts
	lastSpace int
	err       *Error
}

// Statement reads the first statement of src, which is one line of less than
// 2 GiB. It returns the statement's tokens, closed by an End and valid until the
// next call; the offset at which the next statement starts, len(src) if there is
// none; and the first fault. After a fault the tokens go on, to at least
// 65,536 of them, with Bad ones for what could not be read.
func (l *Lexer) Statement(src string) (tokens []Token, next int, err *Error) {
	l.src, l.pos, l.prev, l.currency, l.priced, l.err = src, 0, End, 0, -1, nil
	l.tokens, l.brackets = l.tokens[:0], l.brackets[:0]
	l.lastSpace = 0
	end := 0
	for l.pos < len(src) {
		r, size := rune(src[l.pos]), 1
		if r >= utf8.RuneSelf {
			r, size = runeAt(src, l.pos)
		}
		switch {
		case '0' <= r && r <= '9':
			l.number()
		case r == ' ':
			l.lastSpace = l.pos
			l.pos++
			continue
		case '*' <= r && r <= '/' && r != ',' && r != '.':
			l.symbol(r, size) // + - * / come this early only for speed
		case isSpace(r):
			l.pos += size
			continue
		case r == '(' || r == '（':
			l.open(size)
		case r == ')' || r == '）':
			l.close(size)
		case r == '#':
			l.pos = len(src)
			continue
		case r == ';' && !l.inCall():
			return l.finish(end), l.pos + 1, l.err
		case l.startsNumber(l.pos):
			l.number()
		case r == ',' || r == ';':
			l.separator(r)
		case startsName(r):
			l.name()
		case isCurrency(r):
			l.currencySign(r, size)
		default:
			l.symbol(r, size)
		}
		end = l.pos
	}
	return l.finish(end), len(src), l.err
}

// Currency returns the currency sign in the last statement read, or 0.
func (l *Lexer) Currency() rune { return l.currency }

// finish closes the tokens with an End just after the statement's last character.
func (l *Lexer) finish(end int) []Token {
	l.tokens = append(l.tokens, Token{Span: span(end, end)})
	return l.tokens
}

func span(start, end int) Span { return Span{int32(start), int32(end)} }

// emit adds a token for the next size bytes.
func (l *Lexer) emit(kind Kind, op uint16, size int) {
	if len(l.tokens) >= manyTokens {
		l.makeRoom()
	}
	l.tokens = append(l.tokens, Token{Span: span(l.pos, l.pos+size), Op: op, Kind: kind})
	l.pos += size
	l.prev = kind
}

const manyTokens = 1 << 16

// makeRoom prepares a huge statement for one more token.
func (l *Lexer) makeRoom() {
	switch n := len(l.tokens); {
	case l.err != nil:
		// Only its end is still to be found, and that needs just the last token.
		l.tokens = l.tokens[:n-1]
	case n == cap(l.tokens):
		// Going straight to the likely total spares many copies, and memory from
		// make costs nothing until it is used.
		likely := n + max(int(int64(n)*int64(len(l.src)-l.pos)/int64(l.pos)), n/4) + manyTokens
		l.tokens = append(make([]Token, 0, likely), l.tokens...)
	}
}

// fail keeps the statement's first fault.
func (l *Lexer) fail(at Span, message, hint string) {
	if l.err == nil {
		l.err = &Error{at, SyntaxError, message, hint}
	}
}

// reject reports the next size bytes and covers them with a Bad token.
func (l *Lexer) reject(size int, message, hint string) {
	l.fail(span(l.pos, l.pos+size), message, hint)
	l.emit(Bad, 0, size)
}

// imply inserts a product if the factor about to be read follows a number or ")".
func (l *Lexer) imply() {
	if l.prev == Number || l.prev == Close {
		l.emit(Implied, 0, 0)
	}
}

// peek returns the first character at or after i that is not a space, and its offset.
func (l *Lexer) peek(i int) (rune, int) {
	i = skip(l.src, i, isSpace)
	r, _ := runeAt(l.src, i)
	return r, i
}

// endsAt reports whether nothing of the statement is left at offset i.
func (l *Lexer) endsAt(i int) bool {
	r, _ := l.peek(i)
	return r < 0 || r == '#' || r == ';' && !l.inCall()
}

func (l *Lexer) name() {
	end := skip(l.src, l.pos, continuesName)
	next, at := l.peek(end)
	// An infix or postfix word is an operator only where one could stand, which
	// leaves the word free to be a name. Before an operand it can be neither, and
	// is best reported as an operator that lacks its left side.
	e := l.Vocabulary.word(l.src[l.pos:end])
	opens := next == '(' || next == '（'
	if e != nil && (e.prefix != 0 || l.prev.EndsOperand() || !opens && l.startsOperand(at)) {
		l.operator(e)
		return
	}
	l.imply()
	if opens {
		l.emit(Call, 0, end-l.pos)
	} else {
		l.emit(Name, 0, end-l.pos)
	}
}

// startsOperand reports whether an operand without a sign starts at offset i.
func (l *Lexer) startsOperand(i int) bool {
	r, _ := runeAt(l.src, i)
	if startsName(r) {
		e := l.Vocabulary.word(l.src[i:skip(l.src, i, continuesName)])
		return e == nil || e.prefix != 0
	}
	if e := l.Vocabulary.symbol(l.src[i:]); e != nil {
		return e.prefix != 0 && e.infix == 0
	}
	return r == '(' || r == '（' || isCurrency(r) || l.startsNumber(i)
}

func (l *Lexer) symbol(r rune, size int) {
	e := l.Vocabulary.symbol(l.src[l.pos:])
	if e == nil {
		if l.err != nil {
			l.emit(Bad, 0, size)
			return
		}
		message, hint := unexpected(r, size)
		l.reject(size, message, hint)
		return
	}
	// "2 + 2 =" asks for the result, and so does "5!=". But "x =" may be an
	// assignment whose value went missing.
	if e.text[len(e.text)-1] == '=' && l.prev.EndsOperand() && (l.prev != Name || len(l.tokens) > 1) && l.endsAt(l.pos+len(e.text)) {
		rest := strings.TrimSuffix(e.text, "=")
		if rest == "" {
			l.pos++
			return
		}
		if short := l.Vocabulary.symbol(rest); short != nil && short.postfix != 0 {
			e = short
		}
	}
	l.operator(e)
}

// operator picks among the meanings of e. A sign is binary after an operand, and
// otherwise unary.
func (l *Lexer) operator(e *entry) {
	switch {
	case e.infix != 0 && e.postfix != 0:
		l.percent(e)
	case e.infix != 0 && (e.prefix == 0 || l.prev.EndsOperand()):
		l.emit(Infix, e.infix, len(e.text))
	case e.postfix != 0:
		l.emit(Postfix, e.postfix, len(e.text))
	default:
		if e.factor {
			l.imply()
		}
		l.emit(Prefix, e.prefix, len(e.text))
	}
}

// currencySign passes over a sign that stands beside a number.
func (l *Lexer) currencySign(sign rune, size int) {
	next, at := l.peek(l.pos + size)
	if isSign(next) {
		at += len(string(next))
	}
	follows := l.prev == Number && skip(l.src, int(l.tokens[len(l.tokens)-1].End), isSpace) == l.pos
	switch {
	case !follows && !l.startsNumber(at):
		l.reject(size, "the currency sign '"+string(sign)+"' is not beside a number", "")
	case l.currency != 0 && l.currency != sign:
		l.reject(size, "two currencies in one statement: "+string(l.currency)+" and "+string(sign),
			"convert one of them with a rate of your own")
	default:
		l.currency, l.priced = sign, at
		l.pos += size
	}
}
