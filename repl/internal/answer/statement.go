package answer

import (
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/source"
)

// An Origin says who gave a line to the calculator.
type Origin uint8

// The origins of a line.
const (
	Script Origin = iota // a file, standard input or the arguments
	Loaded               // a script that :load is running
	Typed                // the user, at the prompt
)

// A Statement is the part of a line that is answered. The spans of its tokens, warnings
// and fault count from its start.
type Statement struct {
	Line   *source.Line
	Tokens []lexer.Token // closed by an End; nil if the statement is the whole line
	Start  int           // in the text of Line
	Origin Origin
}

// Source returns the line from the start of the statement on.
func (s *Statement) Source() string { return s.Line.Text[s.Start:] }

// Text returns the statement as it was written, without space or comment round it.
func (s *Statement) Text() string {
	if s.Tokens == nil {
		return strings.TrimSpace(s.Source())
	}
	return strings.TrimSpace(s.Source()[:s.Tokens[len(s.Tokens)-1].End])
}

// Span returns the place of Text.
func (s *Statement) Span() lexer.Span {
	text := s.Text()
	start := strings.Index(s.Source(), text)
	return lexer.Span{Start: int32(start), End: int32(start + len(text))}
}

// LineNumber returns the number of the physical line on which the statement starts.
func (s *Statement) LineNumber() int {
	indent := len(s.Source()) - len(strings.TrimLeft(s.Source(), " \t"))
	number, _, _ := s.Line.Physical(s.Start + indent)
	return number
}

// Place returns the physical line and the column at which a span starts.
func (s *Statement) Place(span lexer.Span) (line, column int) {
	at := s.offset(span.Start)
	line, _, _ = s.Line.Physical(at)
	return line, s.Line.Column(at)
}

// Around cuts the physical line on which a span starts into the span and its two sides.
func (s *Statement) Around(span lexer.Span) (before, place, after string) {
	at := s.offset(span.Start)
	_, lineStart, lineEnd := s.Line.Physical(at)
	end := min(max(s.offset(span.End), at), lineEnd)
	text := s.Line.Text
	return text[lineStart:at], text[at:end], text[end:lineEnd]
}

// offset turns a place in the statement into one in the line.
func (s *Statement) offset(at int32) int { return min(s.Start+int(at), len(s.Line.Text)) }
