package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Line is the words of one line in the plain notation. Every kind of arrow has become
// the word Arrow, and quoted words keep their quotes.
type Line struct {
	Number  int
	Words   []string
	Comment string // from its # on, if it follows words
	Remark  string // the start of a /* comment on this line, or of an indented one after it
	BNF     bool   // an arrow was spelled ::=
	Glued   bool   // a word follows a closing quote with no space between
	Stray   bool   // a quote stands alone, and was taken for a terminal
}

// Scan returns the lines of text that hold words.
func Scan(text string) ([]Line, error) {
	var (
		s     scanner
		lines []Line
	)
	for text := range strings.Lines(strings.Map(PlainQuote, text)) {
		s.line = Line{Number: s.line.Number + 1}
		if err := s.scanLine(text); err != nil {
			return nil, err
		}
		if len(s.line.Words) > 0 {
			lines = append(lines, s.line)
		} else if last := len(lines) - 1; last >= 0 && s.line.Remark != "" && !strings.HasPrefix(text, "/*") {
			lines[last].Remark = s.line.Remark
		}
	}
	if s.openComment > 0 {
		return nil, Fault(s.openComment, "this /* comment is never closed",
			"end it with */, or write '/*' for a terminal")
	}
	return lines, nil
}

type scanner struct {
	line        Line
	words       int // on all lines
	openComment int // the line of a /* that is not yet closed, or 0
}

// scanLine adds the words of rest to the current line. A /* comment may be open from an
// earlier line, and may stay open.
func (s *scanner) scanLine(rest string) error {
	for {
		if s.openComment > 0 {
			_, after, closed := strings.Cut(rest, "*/")
			if !closed {
				return nil
			}
			rest = after
			s.openComment = 0
		}
		rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
		// After a word, // is an operator that a grammar may well have.
		if rest == "" || rest[0] == '#' || len(s.line.Words) == 0 && strings.HasPrefix(rest, "//") {
			s.line.Comment = rest
			return nil
		}
		if after, ok := strings.CutPrefix(rest, "/*"); ok {
			s.line.Remark, _, _ = strings.Cut(rest, "*/")
			rest = after
			s.openComment = s.line.Number
			continue
		}
		s.words++
		if s.words > MaxWords {
			return TooLarge(s.line.Number, MaxWords, "words")
		}
		word, size, err := s.firstWord(rest)
		if err != nil {
			return err
		}
		s.line.Words = append(s.line.Words, word)
		rest = rest[size:]
	}
}

// firstWord returns the word that starts text, and how many bytes it takes there.
func (s *scanner) firstWord(text string) (word string, size int, err error) {
	size = ArrowLength(text)
	if size > 0 {
		s.line.BNF = s.line.BNF || text[0] == ':'
		return Arrow, size, nil
	}
	if !IsQuoted(text) {
		size = max(bareLength(text), len(Bar))
		if size > 1 && isQuotedBar(text[size-1:]) {
			size--
		}
		return text[:size], size, CheckName(s.line.Number, text[:size])
	}
	size = QuotedLength(text)
	switch {
	case size > 0:
		s.line.Glued = s.line.Glued || !endsWord(text[size:])
		return text[:size], size, CheckName(s.line.Number, text[:size])
	case endsWord(text[1:]):
		s.line.Stray = true
		return Quote(text[:1]), 1, nil
	}
	return "", 0, Fault(s.line.Number, "the quote "+text[:1]+" is not closed at the end of its symbol",
		`as terminals, the quotes are written "'" and '"'`)
}

// isQuotedBar tells the '|' of R'|'R from a prime, a bar and a quoted word, as in E'|'a'.
func isQuotedBar(text string) bool {
	return strings.HasPrefix(text, "'|'") && QuotedLength(text[len("'|"):]) == 0
}

// endsWord reports whether a word that comes before text ends there, but for a mark that
// may close its rule.
func endsWord(text string) bool {
	size := bareLength(text)
	return size == 0 || size == 1 && strings.Contains(".;,", text[:1])
}

// ArrowLength measures the arrow that starts text, if one does.
func ArrowLength(text string) int {
	for _, spelling := range [...]string{Arrow, "-->", "→", "⟶", "::="} {
		if strings.HasPrefix(text, spelling) {
			return len(spelling)
		}
	}
	return 0
}

// OperatorLength measures the operator of several characters that starts text, if one does.
func OperatorLength(text string) int {
	const operators = "... === <= >= == != <> := += -= *= /= ++ -- ** && || << >> // :: .. =>"
	for operator := range strings.FieldsSeq(operators) {
		if strings.HasPrefix(text, operator) {
			return len(operator)
		}
	}
	return 0
}

// bareLength measures a word without quotes. An arrow or a lone bar ends it, but ||
// does not, and neither do the spaces in a name such as <if statement>.
func bareLength(text string) int {
	at := BracketedLength(text)
	for at < len(text) {
		r, size := utf8.DecodeRuneInString(text[at:])
		if strings.HasPrefix(text[at:], Bar+Bar) {
			size++
		} else if r == '|' || unicode.IsSpace(r) || ArrowLength(text[at:]) > 0 {
			break
		}
		at += size
	}
	return at
}

// angleBrackets are the pairs that may enclose a name. Typeset books have the second.
var angleBrackets = [...][2]string{{"<", ">"}, {"⟨", "⟩"}}

// BracketedLength measures the name such as <if statement> that starts text, if one does.
func BracketedLength(text string) int {
	for _, pair := range angleBrackets {
		rest, opens := strings.CutPrefix(text, pair[0])
		if !opens {
			continue
		}
		after := strings.TrimLeftFunc(rest, func(r rune) bool { return IsWordy(r) || r == ' ' || r == '-' })
		inside := rest[:len(rest)-len(after)]
		if inside != "" && strings.HasPrefix(after, pair[1]) && strings.Trim(inside, " -") == inside {
			return len(pair[0]) + len(inside) + len(pair[1])
		}
	}
	return 0
}

// Unbracket divides a name into its text and the angle brackets round that, which may be empty.
func Unbracket(name string) (opening, text, closing string) {
	for _, pair := range angleBrackets {
		if BracketedLength(name) == len(name) && strings.HasPrefix(name, pair[0]) {
			return pair[0], name[len(pair[0]) : len(name)-len(pair[1])], pair[1]
		}
	}
	return "", name, ""
}

// QuotedLength measures the word in quotes that starts text, if one does. There are no
// escapes: a quote is written inside quotes of the other kind.
func QuotedLength(text string) int {
	if !IsQuoted(text) {
		return 0
	}
	inside, after, closed := strings.Cut(text[1:], text[:1])
	trimmed := strings.TrimSpace(inside)
	if !closed || trimmed != inside && trimmed != "" {
		return 0
	}
	return len(text) - len(after)
}
