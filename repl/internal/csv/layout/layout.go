// Package layout finds out, once and from its first lines, how a CSV file is laid out: its
// separator, its titles, its header and its columns. Where it had to guess, it says so.
package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/record"
)

// The layout of a file is found from its start, up to these limits.
const (
	sampleLines = 500
	sampleBytes = 1 << 20
)

// A Choice answers a question about a file, or leaves it to be found out.
type Choice uint8

// The choices.
const (
	Auto Choice = iota
	Yes
	No
)

// Options settle what would otherwise be found out from the file.
type Options struct {
	Separator byte // 0 to find it out
	Skip      int  // lines above the table; negative to find them out
	Header    Choice
	Mark      lexer.DecimalMark
}

// A Layout is what the start of a file shows of the rest.
type Layout struct {
	File      string
	Separator byte
	Titles    []record.Row // the rows above the table
	Header    *record.Row  // nil if there is none
	Columns   *Columns
	// SampleRows is how many rows beneath the header have been read already, so that taking
	// them cannot wait.
	SampleRows int

	usualFields int // the most fields that half of those rows have
	guesses     []guess
}

// Find reads the start of a file, which messages call name, and leaves the splitter at the first
// row beneath the header. The error is a *record.Fault or one of reading.
func Find(name string, splitter *record.Splitter, options Options) (*Layout, error) {
	l := &Layout{File: name, Separator: options.Separator}
	for splitter.LinesRead() < options.Skip && splitter.SkipLine() {
	}
	lines, failure := splitter.ReadAhead(sampleLines, sampleBytes)
	if errors.Is(failure, context.DeadlineExceeded) {
		return nil, failure
	}
	if fault := refuseBinary(name, lines); fault != nil {
		return nil, fault
	}
	l.findSeparator(splitter, lines, options.Mark)
	splitter.Separator = l.Separator
	rows, stop := splitter.Preview(l.Separator)
	s := newSample(rows)
	if errors.Is(stop, record.ErrTooWide) && s.countDataRows(0, len(rows)) == 0 {
		return nil, stop
	}
	start, header := l.locateTable(s, options)
	if start == len(rows) {
		return nil, whyNoTable(name, splitter, len(rows))
	}
	var row record.Row
	for range l.describeTable(s, start, header) {
		if err := splitter.Next(&row); err != nil {
			return nil, err
		}
	}
	return l, nil
}

// describeTable fills in l for the table that starts at an index of the sample, and returns
// the index of its first row of data.
func (l *Layout) describeTable(s sample, start int, header bool) (first int) {
	l.Titles, first = s.rows[:start], start
	headings := make([]string, len(s.rows[start].Fields))
	if header {
		l.Header, first = &s.rows[start], start+1
		copy(headings, Headings(l.Header))
	}
	if header && first < len(s.rows) && s.rows[first].IsRule() {
		first++
	}
	l.Columns = newColumns(headings, s.width(start))
	l.SampleRows, l.usualFields = len(s.rows)-first, s.usualFieldCount(first)
	return first
}

// binaryFormats are the files that are most often taken for CSV, by their first bytes
// as they read in Windows-1252.
var binaryFormats = [...]struct{ start, what, hint string }{
	{"PK\x03\x04", "a workbook or a ZIP archive", "save the sheet as CSV, or unpack the archive"},
	{"ÐÏ\x11à", "an Excel workbook", "save the sheet as CSV"},
	{"\x1f‹", "compressed with gzip", "pipe it through zcat, and give --csv -"},
	{"%PDF-", "a PDF document", "export the table as CSV"},
}

func refuseBinary(name string, lines []string) *record.Fault {
	for _, format := range binaryFormats {
		if len(lines) > 0 && strings.HasPrefix(lines[0], format.start) {
			return &record.Fault{Place: record.Place{File: name, Line: 1}, Kind: lexer.SyntaxError,
				Message: "the file is not text: it is " + format.what, Hint: format.hint}
		}
	}
	return nil
}

// findSeparator sets l.Separator unless the options have, and drops a first line that declares it.
func (l *Layout) findSeparator(splitter *record.Splitter, lines []string, mark lexer.DecimalMark) {
	if len(lines) > 0 {
		if declared, ok := declaredSeparator(lines[0]); ok {
			splitter.SkipLine()
			l.Separator = cmp.Or(l.Separator, declared)
		}
	}
	if l.Separator == 0 {
		l.Separator = l.chooseSeparator(trySeparators(splitter, lines), mark)
	}
}

// locateTable returns the index of the table's first row in the sample, and whether it is a header.
func (l *Layout) locateTable(s sample, options Options) (start int, header bool) {
	start = s.nextFilled(0)
	switch {
	case start == len(s.rows) || options.Header == No:
		return start, false
	case options.Skip >= 0:
		header = s.readsAsHeadings(start)
	default:
		start, header = s.findTable()
	}
	switch {
	case start == len(s.rows):
	case options.Header == Yes:
		l.doubtTitlesWithAmounts(s, start)
		return start, true
	case header:
		l.doubtHeader(s, start)
	default:
		l.doubtYear(s, start)
	}
	return start, header
}

// whyNoTable returns the fault of a file whose sample, of so many rows, holds no table.
func whyNoTable(name string, splitter *record.Splitter, sampled int) error {
	var row record.Row
	for range sampled + 1 {
		switch err := splitter.Next(&row); {
		case err == io.EOF:
			return record.NoRows(name)
		case err != nil:
			return err
		}
	}
	return row.Fault(0, fmt.Sprintf("no table starts in the first %d lines", row.Line-1),
		"say how many lines stand above it with --skip")
}
