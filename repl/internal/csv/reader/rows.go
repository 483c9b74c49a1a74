package reader

import (
	"fmt"
	"io"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/source"
)

// The limits on one row. They also end the search for a closing quote that is missing.
const (
	maxField  = 1 << 20
	maxRow    = 16 << 20
	maxFields = 100_000
)

// NoSeparator is the separator of a file with one column. No line holds it.
const NoSeparator = '\n'

// A Row is one record of a file.
type Row struct {
	Line   int    // where it starts, from 1
	Text   string // as the file has it; a quoted field may hold line ends
	Fields []string

	separator byte
}

// Field returns the field at index. A row may end early, and then the rest are empty.
func (r *Row) Field(index int) string {
	if index < len(r.Fields) {
		return r.Fields[index]
	}
	return ""
}

// WithoutFields returns a copy of r that can still place a fault when the next row has been read.
func (r *Row) WithoutFields() Row { return Row{Line: r.Line, Text: r.Text, separator: r.separator} }

// extent returns the number of fields up to the last one that is not empty.
func (r *Row) extent() int {
	n := len(r.Fields)
	for n > 0 && cell.Trim(r.Fields[n-1]) == "" {
		n--
	}
	return n
}

// isBlank reports whether the row has nothing but separators, or is the fence that
// comes with text copied from a Markdown page.
func (r *Row) isBlank() bool {
	return r.extent() == 0 || len(r.Fields) == 1 && strings.HasPrefix(r.Text, "```")
}

// isOrdinary is a quick test that most rows pass: they have so many fields, and are surely not blank.
func (r *Row) isOrdinary(width int) bool {
	return len(r.Fields) == width && r.Fields[0] != "" && isAlphanumeric(r.Fields[0][0])
}

func isAlphanumeric(b byte) bool { return isDigit(b) || 'a' <= b|lowerCase && b|lowerCase <= 'z' }

// isRule reports whether the row is the line that databases and Markdown draw beneath a header.
func (r *Row) isRule() bool {
	hasLine := strings.Contains(r.Text, "---") || strings.Contains(r.Text, "===")
	return hasLine && strings.Trim(r.Text, "-=+:| "+string(r.separator)) == ""
}

// span returns the place in Text of the field at index, with its quotes.
func (r *Row) span(index int) lexer.Span {
	start := 0
	for ; index > 0; index-- {
		start = min(fieldEnd(r.Text, start, r.separator)+1, len(r.Text))
	}
	return lexer.Span{Start: int32(start), End: int32(fieldEnd(r.Text, start, r.separator))}
}

// A splitter cuts lines into rows by the quoting of RFC 4180. It stands in for
// encoding/csv, which copies every record and alone takes longer than awk's whole job.
type splitter struct {
	queued    []string       // lines that come before those of input
	input     *source.Reader // nil if there are no more
	failure   error          // that ended the reading of queued lines, if one did
	separator byte
	line      int // the number of the last line taken
}

func (s *splitter) nextLine() (string, error) {
	s.line++
	switch {
	case len(s.queued) > 0:
		line := s.queued[0]
		s.queued = s.queued[1:]
		return line, nil
	case s.failure != nil:
		return "", s.failure
	case s.input == nil:
		return "", io.EOF
	}
	return s.input.Line()
}

// next replaces row with the one that follows, reusing its Fields. The error is io.EOF,
// a *Fault or one of reading.
func (s *splitter) next(row *Row) error {
	text, err := s.nextLine()
	row.Line, row.Text, row.Fields, row.separator = s.line, text, row.Fields[:0], s.separator
	if err == source.ErrTooLong || len(text) > maxRow {
		return rowTooLong(row)
	}
	if err != nil {
		return err
	}
	// A short line is within every limit.
	if len(text) < maxFields && row.splitSimply() {
		return nil
	}
	return s.splitQuoted(row)
}

// splitSimply cuts a row in one pass. It reports false unless every quote is one of a pair
// that encloses a whole field.
func (r *Row) splitSimply() bool {
	rest, fields, separator := r.Text, r.Fields, r.separator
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
func (s *splitter) splitQuoted(row *Row) error {
	row.Fields = row.Fields[:0]
	var joined strings.Builder
	for start := 0; start <= len(row.Text); {
		if quote := openingQuote(row.Text, start); quote >= 0 && closingQuote(row.Text, quote+1) < 0 {
			err := s.joinLines(row, quote, &joined)
			if err != nil {
				return err
			}
		}
		end := fieldEnd(row.Text, start, s.separator)
		switch {
		case end-start > maxField:
			return fieldTooLong(row)
		case len(row.Fields) == maxFields:
			return limitFault(row, fmt.Sprintf("has more fields than the limit of %s", draw.Count(maxFields)), "")
		}
		row.Fields = append(row.Fields, unquote(row.Text[start:end]))
		start = end + 1
	}
	return nil
}

// joinLines adds lines to the row's text up to the one that closes the quote at an offset.
func (s *splitter) joinLines(row *Row, quote int, joined *strings.Builder) error {
	if joined.Len() == 0 {
		joined.WriteString(row.Text)
	}
	for {
		line, err := s.nextLine()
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
		joined.WriteByte('\n')
		joined.WriteString(line)
		closing := closingQuote(line, 0)
		if closing < 0 {
			continue
		}
		// A quote that does not end its field opens another one, so the first was never
		// closed. Going on would swallow the rows between them.
		if rest := strings.TrimLeft(line[closing+1:], " "); rest != "" && rest[0] != s.separator {
			return unclosedQuote(row)
		}
		row.Text = joined.String()
		return nil
	}
}

// openingQuote returns the offset of the quote that opens the field at start, or -1.
func openingQuote(text string, start int) int {
	for start < len(text) && text[start] == ' ' {
		start++
	}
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
	if quote := openingQuote(text, start); quote >= 0 {
		start = max(start, closingQuote(text, quote+1))
	}
	i := strings.IndexByte(text[start:], separator)
	if i < 0 {
		return len(text)
	}
	return start + i
}

// unquote returns the content of a field. Quotes that do not enclose all of it, as in
// `5" nails` and `"big" saw`, are part of its text.
func unquote(field string) string {
	opening := openingQuote(field, 0)
	if opening < 0 {
		return field
	}
	closing := closingQuote(field, opening+1)
	if closing < 0 || strings.TrimLeft(field[closing+1:], " ") != "" {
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

func rowTooLong(row *Row) *Fault {
	return limitFault(row, fmt.Sprintf("starts a row longer than the limit of %d MiB", maxRow>>20), "")
}
