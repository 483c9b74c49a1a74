package ebnf

import (
	"strconv"
	"strings"
	"unicode"

	"opcalc/oppparse/grammar/internal/notation"
)

// A scanner divides a text into tokens, and takes in the declarations among them.
type scanner struct {
	g       *notation.Grammar
	rest    string
	line    int
	tokens  []token
	defined map[string]bool // the left sides, as far as a glance at each line can tell
	style
}

// A style is what a file shows of its dialect.
type style struct {
	definer   string // "=", ":=", ":", or notation.Arrow for any arrow
	hasQuotes bool
	// quotesParenthesis is set if the file has the terminal '(', so that a bare ( is none.
	quotesParenthesis bool
	// hasOptions is set if [ ] is likely an option and not a character class: the file has
	// braces or names in angle brackets, which W3C's notation lacks.
	hasOptions bool
}

// isISO reports whether every terminal must be in quotes, which frees the signs for ISO's uses.
func (s style) isISO() bool { return s.definer == "=" && s.hasQuotes }

func scan(g *notation.Grammar, text string) (*scanner, error) {
	// A first pass learns the style and the left sides, which decide what [ ] and ? mean.
	first := &scanner{g: &notation.Grammar{}, rest: text, line: 1, defined: leftSides(text)}
	_ = first.run() // The second pass meets any error again.
	s := &scanner{g: g, rest: text, line: 1, defined: first.defined, style: first.style}
	return s, s.run()
}

// leftSides returns the set of what stands before the first = or arrow of each line.
func leftSides(text string) map[string]bool {
	defined := map[string]bool{}
	for _, part := range strings.FieldsFunc(text, func(c rune) bool { return c == '\n' || c == ';' }) {
		if end := strings.IndexAny(part, "=:→⟶"); end > 0 {
			part = part[:end]
		} else if before, _, found := strings.Cut(part, "->"); found {
			part = strings.TrimRight(before, "-")
		}
		part = part[strings.LastIndexAny(part, "])")+1:]
		defined[strings.TrimSpace(part)] = true
	}
	return defined
}

// run turns the rest of the text into tokens. A declaration takes effect at once, and leaves
// no token.
func (s *scanner) run() error {
	for {
		before := len(s.rest)
		if err := s.skipSpace(); err != nil {
			return err
		}
		if s.rest == "" {
			return nil
		}
		t := token{line: s.line, spaced: len(s.rest) < before, startsLine: s.atLineStart()}
		if t.startsLine && notation.IsDirective(s.rest) && !strings.HasPrefix(s.rest, "%empty") {
			if err := s.declare(); err != nil {
				return err
			}
			continue
		}
		if err := s.read(&t); err != nil {
			return err
		}
		s.tokens = append(s.tokens, t)
		if len(s.tokens) > notation.MaxWords {
			return notation.TooLarge(s.line, notation.MaxWords, "words")
		}
	}
}

func (s *scanner) atLineStart() bool { return len(s.tokens) == 0 || s.previous().line < s.line }

func (s *scanner) previous() token {
	if len(s.tokens) == 0 {
		return token{}
	}
	return s.tokens[len(s.tokens)-1]
}

// take moves past so many bytes, and returns them.
func (s *scanner) take(size int) string {
	taken := s.rest[:size]
	s.rest = s.rest[size:]
	s.line += strings.Count(taken, "\n")
	return taken
}

// restOfLine returns what is left of the line, or as much as any one token could need.
func (s *scanner) restOfLine() string {
	const enough = 1000
	line, _, _ := strings.Cut(s.rest[:min(len(s.rest), enough)], "\n")
	return line
}

// declare takes a declaration. It ends with its line, or at a semicolon before a space, as
// in rules that are typed in.
func (s *scanner) declare() error {
	line, _, _ := strings.Cut(s.rest, "\n")
	if strings.HasPrefix(line, "%ebnf") {
		s.take(len("%ebnf"))
		s.rest = strings.TrimPrefix(strings.TrimLeft(s.rest, " "), ";")
		return nil
	}
	declaration, _, _ := strings.Cut(line, "; ")
	s.take(min(len(declaration)+len(";"), len(line)))
	lines, err := notation.Scan(declaration)
	if err != nil {
		return notation.Fault(s.line, "this declaration cannot be read", "put spaces between its names")
	}
	lines[0].Number = s.line
	return s.g.Declare(lines[0])
}

// skipSpace moves past spaces and comments.
func (s *scanner) skipSpace() error {
	for {
		s.take(len(s.rest) - len(strings.TrimLeftFunc(s.rest, unicode.IsSpace)))
		var closing string
		switch {
		case strings.HasPrefix(s.rest, "(*"):
			closing = "*)"
		case strings.HasPrefix(s.rest, "/*"):
			closing = "*/"
		case s.atAnnotation():
			s.take(strings.IndexByte(s.rest, ']') + 1)
			continue
		case strings.HasPrefix(s.rest, "#") && codeLength(s.rest) == 0 && (s.atLineStart() || s.hasQuotes),
			strings.HasPrefix(s.rest, "//") && (s.atLineStart() || s.hasQuotes):
			comment, _, _ := strings.Cut(s.rest, "\n")
			s.takeComment(len(comment))
			continue
		default:
			return nil
		}
		_, after, closed := strings.Cut(s.rest[2:], closing)
		if !closed {
			return notation.Fault(s.line, "this "+s.rest[:2]+" comment is never closed",
				"end it with "+closing+", or put terminals in quotes")
		}
		s.takeComment(len(s.rest) - len(after))
	}
}

// takeComment moves past a comment, and leaves it with the token before it.
func (s *scanner) takeComment(size int) {
	comment := s.take(size)
	if len(s.tokens) > 0 {
		s.tokens[len(s.tokens)-1].comment = comment
	}
}

// atAnnotation reports whether one of the notes of W3C's documents comes next: the [12]
// before a rule, or a [WFC: ...] or [VC: ...] after it.
func (s *scanner) atAnnotation() bool {
	inside, opened := strings.CutPrefix(s.restOfLine(), "[")
	inside, after, closed := strings.Cut(inside, "]")
	if !opened || !closed {
		return false
	}
	_, err := strconv.Atoi(strings.TrimRight(inside, "abcdefs"))
	label, _, isLabelled := strings.Cut(strings.ToLower(strings.TrimSpace(inside)), ":")
	isNumber := err == nil && s.atLineStart() && strings.Contains(after, "::=")
	return isNumber || isLabelled && (label == "wfc" || label == "vc")
}
