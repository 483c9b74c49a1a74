package yacc

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

type kind int

const (
	endOfText   kind = iota
	identifier       // expr
	character        // '+'
	text             // "number"
	number           // 258
	directive        // %left
	divider          // %%
	code             // { ... }, %{ ... %} or %?{ ... }
	tag              // <int>
	reference        // [name]
	punctuation      // any other character
)

type token struct {
	kind kind
	text string // as written; empty for code
	line int
	// comment is the last one before it, or "".
	comment string
}

func (t token) is(mark string) bool { return t.kind == punctuation && t.text == mark }

func (t token) isSymbol() bool { return t.kind == identifier || t.kind == character || t.kind == text }

// A scanner divides a file into tokens.
type scanner struct {
	rest string
	line int
	// comment is the last one that was skipped since the token before.
	comment string
}

// scan returns the tokens up to the second %%, after which a file holds only code. The last
// is endOfText.
func scan(source string) ([]token, error) {
	s := scanner{rest: source, line: 1}
	var tokens []token
	for dividers := 0; ; {
		t, err := s.next()
		if err != nil {
			return nil, err
		}
		if t.kind == divider {
			dividers++
		}
		if t.kind == endOfText || dividers == 2 {
			last := t.line
			if t.kind == endOfText && len(tokens) > 0 {
				last = tokens[len(tokens)-1].line
			}
			return append(tokens, token{kind: endOfText, line: last, comment: t.comment}), nil
		}
		tokens = append(tokens, t)
		if len(tokens) > notation.MaxWords {
			return nil, notation.TooLarge(t.line, notation.MaxWords, "words")
		}
	}
}

// take moves past so many bytes, and returns them.
func (s *scanner) take(size int) string {
	taken := s.rest[:size]
	s.rest = s.rest[size:]
	s.line += strings.Count(taken, "\n")
	return taken
}

func (s *scanner) next() (token, error) {
	if err := s.skipSpace(); err != nil {
		return token{}, err
	}
	if s.rest == "" {
		return token{kind: endOfText, line: s.line, comment: s.comment}, nil
	}
	t := token{line: s.line, comment: s.comment}
	var size int
	t.kind, size = measure(s.rest)
	if size == 0 {
		return t, notation.Fault(t.line, "this "+opening(s.rest)+" is never closed", "")
	}
	t.text = s.take(size)
	if t.kind == code {
		t.text = ""
	}
	return t, nil
}

// opening names what starts source, for the error that it is not closed.
func opening(source string) string {
	if strings.HasPrefix(source, "%") {
		return source[:2]
	}
	if notation.IsQuoted(source) {
		return "quote"
	}
	return source[:1]
}

// skipSpace moves past spaces, comments, and the #line directives of generated files.
func (s *scanner) skipSpace() error {
	s.comment = ""
	for {
		s.take(len(s.rest) - len(strings.TrimLeftFunc(s.rest, unicode.IsSpace)))
		size := commentLength(s.rest)
		switch {
		case strings.HasPrefix(s.rest, "#line "):
			size = lineLength(s.rest)
		case size == 0 && strings.HasPrefix(s.rest, "/*"):
			return notation.Fault(s.line, "this /* comment is never closed", "end it with */")
		case size == 0:
			return nil
		default:
			s.comment = s.rest[:size]
		}
		s.take(size)
	}
}

// measure returns the kind and the length of the token that starts source. The length is
// 0 if the token is not closed.
func measure(source string) (kind, int) {
	first, size := utf8.DecodeRuneInString(source)
	switch {
	case strings.HasPrefix(source, "%%"):
		return divider, len("%%")
	case strings.HasPrefix(source, "%{"):
		return code, prologueLength(source)
	case first == '{', strings.HasPrefix(source, "%?"):
		return code, bracedLength(source)
	case first == '%' && nameLength(source[1:]) > 0:
		return directive, 1 + nameLength(source[1:])
	case first == '\'':
		return character, literalLength(source)
	case first == '"':
		return text, literalLength(source)
	case first == '<':
		return tag, tagLength(source)
	case first == '[':
		return measureReference(source)
	case unicode.IsDigit(first):
		return number, nameLength(source)
	case first != '-' && nameLength(source) > 0:
		return identifier, nameLength(source)
	}
	return punctuation, size
}

func nameLength(source string) int {
	inName := func(c rune) bool { return notation.IsNamePart(c) || c == '.' || c == '-' }
	return len(source) - len(strings.TrimLeftFunc(source, inName))
}

// measureReference measures a name in square brackets. Anything else in them is no label, and to
// pass over it would drop an option of EBNF.
func measureReference(source string) (kind, int) {
	end := strings.IndexAny(source, "]\n")
	if end < 0 || source[end] != ']' {
		return reference, 0
	}
	if name := strings.TrimSpace(source[1:end]); nameLength(name) < len(name) {
		return punctuation, len("[")
	}
	return reference, end + 1
}

func lineLength(source string) int {
	line, _, _ := strings.Cut(source, "\n")
	return len(line)
}

// tagLength measures a type such as <std::vector<int>>.
func tagLength(source string) int {
	depth := 0
	for at := 0; at < len(source); at++ {
		switch {
		case strings.HasPrefix(source[at:], "->"):
			at++
		case source[at] == '<':
			depth++
		case source[at] == '>':
			depth--
			if depth == 0 {
				return at + 1
			}
		}
	}
	return 0
}
