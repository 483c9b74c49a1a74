package record

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/source"
)

// The limits on one row. They also end the search for a closing quote that is missing.
const (
	maxField  = 1 << 20
	maxRow    = 16 << 20
	maxFields = 100_000
)

// ErrTooWide is the cause of the Fault of a row with more fields than the limit.
var ErrTooWide = errors.New("too many fields")

// A Splitter cuts lines into rows by the quoting of RFC 4180. It stands in for
// encoding/csv, which copies every record and alone takes longer than awk's whole job.
type Splitter struct {
	Separator byte

	file    string
	queued  []queuedLine   // lines that come before those of input
	input   *source.Reader // nil if there are no more
	failure error          // that ended the reading of queued lines, if one did
	line    int            // the number of the last line taken
}

// A queuedLine is a line that has been read ahead, with the end of the line before it.
type queuedLine struct{ text, endBefore string }

// NewSplitter returns a Splitter of a file, which messages call name. Its Separator must be
// set before the first row is taken.
func NewSplitter(name string, input *source.Reader) *Splitter {
	return &Splitter{file: name, input: input}
}

// LinesRead returns the number of the last line that has been taken.
func (s *Splitter) LinesRead() int { return s.line }

// SkipLine drops the next line, and reports whether there was one.
func (s *Splitter) SkipLine() bool {
	_, err := s.nextLine()
	if err != nil {
		s.failure = err
	}
	return err == nil
}

// ReadAhead queues about so many lines or bytes, and returns the lines with the error that
// ended the input, if one did. Blank lines do not count, and it goes on while a quoted
// field may be open.
func (s *Splitter) ReadAhead(mostLines, mostBytes int) (lines []string, failure error) {
	filled, size, quotes := 0, 0, 0
	for s.failure == nil {
		enough := filled >= mostLines || size >= mostBytes
		if enough && (quotes%2 == 0 || size >= mostBytes+maxField) {
			break
		}
		var line string
		line, s.failure = s.input.Line()
		if s.failure != nil {
			break
		}
		lines = append(lines, line)
		s.queued = append(s.queued, queuedLine{line, s.input.EndBefore()})
		size += len(line) + len("\n")
		quotes += strings.Count(line, `"`)
		if line != "" {
			filled++
		}
	}
	return lines, s.failure
}

// Preview splits the lines that have been read ahead at a separator, as far as they are well
// formed, and leaves them to be taken. It also returns the error that it stopped at.
func (s *Splitter) Preview(separator byte) ([]Row, error) {
	trial := Splitter{Separator: separator, file: s.file, queued: s.queued, line: s.line}
	rows := make([]Row, 0, len(s.queued))
	width := 0 // of the last row, which the next is likely to have too
	for {
		row := Row{Fields: make([]string, 0, width)}
		if err := trial.Next(&row); err != nil {
			return rows, err
		}
		rows = append(rows, row)
		width = len(row.Fields)
	}
}

func (s *Splitter) nextLine() (string, error) {
	s.line++
	switch {
	case len(s.queued) > 0:
		line := s.queued[0]
		s.queued = s.queued[1:]
		return line.text, nil
	case s.failure != nil:
		return "", s.failure
	case s.input == nil:
		return "", io.EOF
	}
	return s.input.Line()
}

// continuation is nextLine for a quoted field, of which the line end before it is a part.
func (s *Splitter) continuation() (endBefore, line string, err error) {
	if len(s.queued) > 0 {
		endBefore = s.queued[0].endBefore
	}
	line, err = s.nextLine()
	if endBefore == "" && err == nil {
		endBefore = s.input.EndBefore()
	}
	return endBefore, line, err
}

// Next replaces row with the one that follows, reusing its Fields. The error is io.EOF,
// a *Fault or one of reading.
func (s *Splitter) Next(row *Row) error {
	text, err := s.nextLine()
	row.File, row.Line, row.Text, row.Separator = s.file, s.line, text, s.Separator
	row.Fields, row.order = row.Fields[:0], nil
	if err == source.ErrTooLong || len(text) > maxRow {
		return rowTooLong(row)
	}
	if err != nil {
		return err
	}
	// A short line is within every limit.
	if len(text) < maxFields && (row.splitUnquoted() || row.splitSimply()) {
		return nil
	}
	return s.splitQuoted(row)
}

// splitSimply cuts a row in one pass. It reports false unless every quote is one of a pair
// that encloses a whole field.
func (r *Row) splitSimply() bool {
	rest, fields, separator := r.Text, r.Fields, r.Separator
	for {
		end := 0
		for end < len(rest) && rest[end] != separator && rest[end] != '"' {
			end++
		}
		field := rest[:end]
		if end < len(rest) && rest[end] == '"' {
			length := strings.IndexByte(rest[1:], '"')
			if end > 0 || length < 0 {
				return false
			}
			field, end = rest[1:1+length], length+len(`""`)
		}
		fields = append(fields, field)
		if end == len(rest) {
			r.Fields = fields
			return true
		}
		if rest[end] != separator {
			return false
		}
		rest = rest[end+1:]
	}
}

// splitQuoted cuts any row, and takes more lines while a quoted field is open.
func (s *Splitter) splitQuoted(row *Row) error {
	row.Fields = row.Fields[:0]
	var joined strings.Builder
	for start := 0; start <= len(row.Text); {
		if quote := openingQuote(row.Text, start, s.Separator); quote >= 0 && closingQuote(row.Text, quote+1) < 0 {
			err := s.joinLines(row, quote, &joined)
			if err != nil {
				return err
			}
		}
		end := fieldEnd(row.Text, start, s.Separator)
		switch {
		case end-start > maxField:
			return fieldTooLong(row)
		case len(row.Fields) == maxFields:
			return tooManyFields(row)
		}
		row.Fields = append(row.Fields, Unquote(row.Text[start:end]))
		start = end + 1
	}
	return nil
}

// joinLines adds lines to the row's text up to the one that closes the quote at an offset.
func (s *Splitter) joinLines(row *Row, quote int, joined *strings.Builder) error {
	if joined.Len() == 0 {
		joined.WriteString(row.Text)
	}
	for {
		endBefore, line, err := s.continuation()
		switch {
		case err == io.EOF:
			return unclosedQuote(row)
		case err == source.ErrTooLong || joined.Len()+len(line) > maxRow:
			return rowTooLong(row)
		case err != nil:
			return err
		case joined.Len()-quote > maxField:
			return fieldTooLong(row)
		}
		joined.WriteString(endBefore)
		joined.WriteString(line)
		closing := closingQuote(line, 0)
		if closing < 0 {
			continue
		}
		// A quote that does not end its field opens another one, so the first was never
		// closed. Going on would swallow the rows between them.
		if rest := trimPadding(line[closing+1:], s.Separator); rest != "" && rest[0] != s.Separator {
			return unclosedQuote(row)
		}
		row.Text = joined.String()
		return nil
	}
}

// trimPadding removes the spaces and tabs that text starts with. They may stand outside the
// quotes of a field, unless they are the separator.
func trimPadding(text string, separator byte) string {
	for text != "" && (text[0] == ' ' || text[0] == '\t') && text[0] != separator {
		text = text[1:]
	}
	return text
}

// openingQuote returns the offset of the quote that opens the field at start, or -1.
func openingQuote(text string, start int, separator byte) int {
	start = len(text) - len(trimPadding(text[start:], separator))
	if start < len(text) && text[start] == '"' {
		return start
	}
	return -1
}

// closingQuote returns the offset of the first quote from start on that is not doubled, or -1.
func closingQuote(text string, start int) int {
	for {
		i := strings.IndexByte(text[start:], '"')
		if i < 0 {
			return -1
		}
		start += i
		if !strings.HasPrefix(text[start:], `""`) {
			return start
		}
		start += len(`""`)
	}
}

// fieldEnd returns the offset of the separator that ends the field at start, or the length of text.
func fieldEnd(text string, start int, separator byte) int {
	if quote := openingQuote(text, start, separator); quote >= 0 {
		start = max(start, closingQuote(text, quote+1))
	}
	i := strings.IndexByte(text[start:], separator)
	if i < 0 {
		return len(text)
	}
	return start + i
}

// Unquote returns the content of a field. Quotes that do not enclose all of it, as in
// `5" nails` and `"big" saw`, are part of its text.
func Unquote(field string) string {
	opening := openingQuote(field, 0, NoSeparator)
	if opening < 0 {
		return field
	}
	closing := closingQuote(field, opening+1)
	if closing < 0 || trimPadding(field[closing+1:], NoSeparator) != "" {
		return field
	}
	return strings.ReplaceAll(field[opening+1:closing], `""`, `"`)
}

func unclosedQuote(row *Row) *Fault {
	return row.Fault(len(row.Fields), fmt.Sprintf("line %d opens a quote that is never closed", row.Line),
		`inside a quoted field, a quote is written twice: "5"" nails"`)
}

func fieldTooLong(row *Row) *Fault {
	return limitFault(row, fmt.Sprintf("has a field longer than the limit of %d MiB", maxField>>20),
		"a closing quote may be missing")
}

func tooManyFields(row *Row) *Fault {
	fault := limitFault(row, "has more fields than the limit of "+draw.Count(maxFields), "")
	fault.Cause = ErrTooWide
	return fault
}

func rowTooLong(row *Row) *Fault {
	return limitFault(row, fmt.Sprintf("starts a row longer than the limit of %d MiB", maxRow>>20), "")
}
