package ebnf

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

type kind int

const (
	none    kind = iota // past either end of a rule
	name                // term, <term> or 12
	literal             // "+", #x20, or ISO's ? special sequence ?
	class               // W3C's [a-z]
	definer             // = or an arrow
	sign                // any other punctuation
)

type token struct {
	kind       kind
	text       string // of a literal or a class, what is between its delimiters
	line       int
	spaced     bool // a space or a comment comes before it
	startsLine bool
	comment    string // the last that follows it, or ""
}

// is reports whether the token is one of the signs, which are given apart by spaces.
func (t token) is(signs string) bool {
	return t.kind == sign && strings.Contains(" "+signs+" ", " "+t.text+" ")
}

func (t token) startsItem() bool {
	return t.kind == name || t.kind == literal || t.kind == class || t.is("( [ {")
}

func (t token) endsItem() bool {
	return t.kind == name || t.kind == literal || t.kind == class || t.is(") ] }")
}

// read fills in the kind and the text of the token that comes next.
func (s *scanner) read(t *token) error {
	line := s.restOfLine()
	if size := s.definerLength(line); size > 0 {
		t.kind = definer
		t.text = s.take(size)
		return nil
	}
	if size := codeLength(line); size > 0 {
		t.kind = literal
		t.text = string(codePoint(s.take(size)))
		s.hasQuotes = true
		return nil
	}
	if size := s.nameLength(line); size > 0 {
		t.kind = name
		t.text = s.take(size)
		s.hasOptions = s.hasOptions || notation.BracketedLength(t.text) > 0
		return notation.CheckName(t.line, t.text)
	}
	if notation.IsQuoted(line) || line[0] == '`' {
		return s.readLiteral(t, line)
	}
	inside, _, closed := strings.Cut(line[1:], "?")
	isPostfix := s.previous().endsItem() && !t.spaced
	if line[0] == '?' && closed && s.definer == "=" && !isPostfix && strings.TrimSpace(inside) != "" {
		t.kind = literal
		t.text = strings.TrimSpace(inside)
		s.take(len(inside) + len("??"))
		return nil
	}
	inside, _, closed = strings.Cut(line[1:], "]")
	if line[0] == '[' && closed && s.isClass(inside) {
		t.kind = class
		t.text = inside
		s.take(len(inside) + len("[]"))
		return nil
	}
	t.kind = sign
	size := signLength(line)
	if t.spaced && !s.isISO() {
		size = max(size, loneOperatorLength(line))
	}
	t.text = s.take(size)
	s.hasOptions = s.hasOptions || t.text == "{"
	s.takeISOBracket(t)
	return notation.CheckName(t.line, t.text)
}

// definerLength measures the sign between the sides of a rule. The first in a file decides
// which it is, since the others may be terminals.
func (s *scanner) definerLength(line string) int {
	if size := notation.ArrowLength(line); size > 0 && (s.definer == "" || s.definer == notation.Arrow) {
		s.definer = notation.Arrow
		return size
	}
	for _, spelling := range []string{"=", ":=", ":"} {
		if strings.HasPrefix(line, spelling) && (s.definer == "" || s.definer == spelling) {
			s.definer = spelling
			return len(spelling)
		}
	}
	return 0
}

// nameLength measures a name, which may have hyphens inside. A prime is part of it only if
// a rule has that left side; otherwise it opens a literal.
func (s *scanner) nameLength(line string) int {
	if size := notation.BracketedLength(line); size > 0 {
		return size
	}
	if strings.HasPrefix(line, "%empty") {
		return len("%empty")
	}
	rest := strings.TrimLeftFunc(line, notation.IsNamePart)
	for len(rest) < len(line) && strings.HasPrefix(rest, "-") {
		further := strings.TrimLeftFunc(rest[1:], notation.IsNamePart)
		if further == rest[1:] {
			break
		}
		rest = further
	}
	size := len(line) - len(rest)
	for size > 0 && strings.HasPrefix(line[size:], "'") && s.defined[line[:size+1]] {
		size++
	}
	return size
}

// readLiteral takes a terminal in quotes. Neither standard has escapes, but "\"" and
// Wirth's """" and """ can mean only one thing.
func (s *scanner) readLiteral(t *token, line string) error {
	t.kind = literal
	s.hasQuotes = true
	quote := line[:1]
	for _, spelling := range []string{`Q\QQ`, "QQQQ", "QQQ"} {
		if strings.HasPrefix(line, strings.ReplaceAll(spelling, "Q", quote)) {
			t.text = quote
			s.take(len(spelling))
			return nil
		}
	}
	inside, _, closed := strings.Cut(line[1:], quote)
	if !closed {
		return notation.Fault(t.line, "the quote "+quote+" is not closed on its line",
			`as terminals, the quotes are written "'" and '"'`)
	}
	t.text = inside
	s.quotesParenthesis = s.quotesParenthesis || inside == "("
	s.take(len(inside) + 2*len(quote))
	return nil
}

// isClass tells the character class [a-z] from the option [sign].
func (s *scanner) isClass(inside string) bool {
	isOneItem := s.defined[inside] || notation.BracketedLength(inside) == len(inside) ||
		len(inside) > len(`""`) && notation.IsQuoted(inside) && inside[0] == inside[len(inside)-1]
	switch {
	case isOneItem:
		return false
	case inside[0] == '^':
		return true
	case strings.Contains(inside, " "):
		return hasRange(inside) && s.isW3C() && !strings.ContainsAny(inside, `'"`) && inside[0] != ' '
	}
	return hasRange(inside) || s.isW3C()
}

func (s *scanner) isW3C() bool { return s.definer == notation.Arrow && !s.hasOptions }

// signLength measures one of the signs of EBNF, or a run of other punctuation such as <=.
func signLength(line string) int {
	for _, dots := range []string{"...", ".."} {
		if strings.HasPrefix(line, dots) {
			return len(dots)
		}
	}
	size := 0
	for size < len(line) && strings.Contains("<>=!:&", line[size:size+1]) {
		if notation.BracketedLength(line[size:]) > 0 {
			break
		}
		size++
	}
	if size == 0 {
		_, size = utf8.DecodeRuneInString(line)
	}
	return size
}

// loneOperatorLength measures an operator such as || or ++ that has a space after it. That is
// one terminal, and not two signs of EBNF.
func loneOperatorLength(line string) int {
	size := notation.OperatorLength(line)
	next, _ := utf8.DecodeRuneInString(line[size:])
	if size < len(line) && !unicode.IsSpace(next) {
		return 0
	}
	return size
}

// takeISOBracket turns ISO's (/ /) and (: :), for keyboards that lack brackets, into [ ] and
// { }, and its / and ! into |.
func (s *scanner) takeISOBracket(t *token) {
	if !s.isISO() || s.rest == "" {
		return
	}
	bracket := map[string]string{"(/": "[", "/)": "]", "(:": "{", ":)": "}"}[t.text+s.rest[:1]]
	if bracket != "" {
		t.text = bracket
		s.take(1)
	} else if t.is("/ !") {
		t.text = "|"
	}
}
