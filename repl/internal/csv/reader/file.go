// Package reader reads a table as people save it: it finds the separator, the header
// and the decimal mark, and hands out the rows one at a time. Its memory does not grow
// with the file. Where it had to guess, it says so.
package reader

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/source"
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
	Separator  byte // 0 to find it out
	Skip       int  // lines above the table; negative to find them out
	Header     Choice
	DropTotals Choice // whether rows that are labelled as totals are left out
	Mark       lexer.DecimalMark
}

// A File is a table that is being read.
type File struct {
	Separator byte
	Header    *Row // nil if there is none
	Columns   []Column

	splitter   splitter
	dropTotals Choice
	vocabulary *vocabulary
	row        Row   // the last one handed out
	ahead      []Row // rows that have been read, but not handed out
	aheadError error // that ended the reading ahead
	sample     []Row // the first rows of data
	padded     int   // how many fields a row may have if those past the columns are empty
	top        []Row // the rows above those of data
	// counted is the last label of a total whose row was taken as data.
	counted struct {
		text string
		line int
	}

	mark    lexer.DecimalMark
	markWhy string // the evidence for mark, as the end of a sentence

	guesses []guess
	doubts  []Doubt
}

// Open reads the start of a table, to find its layout. The error is a *Fault or one of reading.
func Open(input *source.Reader, options Options) (*File, error) {
	f := &File{Separator: options.Separator, dropTotals: options.DropTotals, vocabulary: newVocabulary()}
	f.SetMark(options.Mark)
	f.splitter.input = input
	for f.splitter.line < options.Skip && f.splitter.failure == nil {
		_, f.splitter.failure = f.splitter.nextLine()
	}
	f.queueSample()
	if fault := f.refuseBinary(); fault != nil {
		return nil, fault
	}
	f.chooseSeparator()
	s := newSample(sampleRows(f.splitter.queued, f.splitter.line+1, f.Separator))
	start, header := f.locateTable(s, options)
	if start == len(s.rows) {
		return nil, f.whyNoTable()
	}
	f.Columns = make([]Column, s.width(start, header))
	if header {
		f.Header = &s.rows[start]
		start++
	}
	if header && start < len(s.rows) && s.rows[start].isRule() {
		start++
	}
	f.nameColumns()
	f.top, f.sample = s.rows[:start], s.rows[start:]
	f.padded = f.usualFieldCount()
	for range start {
		if err := f.splitter.next(&f.row); err != nil {
			return nil, err
		}
	}
	return f, nil
}

// queueSample reads lines ahead. Blank ones do not count, up to the limit on bytes, and
// the sample goes on while a quoted field may be open.
func (f *File) queueSample() {
	s := &f.splitter
	filled, size, quotes := 0, 0, 0
	for s.failure == nil {
		enough := filled >= sampleLines || size >= sampleBytes
		if enough && (quotes%2 == 0 || size >= sampleBytes+maxField) {
			return
		}
		var line string
		line, s.failure = s.input.Line()
		if s.failure != nil {
			return
		}
		s.queued = append(s.queued, line)
		size += len(line) + len("\n")
		quotes += strings.Count(line, `"`)
		if line != "" {
			filled++
		}
	}
}

// binaryFormats are the files that are most often taken for CSV, by their first bytes
// as they read in Windows-1252.
var binaryFormats = [...]struct{ start, what, hint string }{
	{"PK\x03\x04", "a workbook or a ZIP archive", "save the sheet as CSV, or unpack the archive"},
	{"ÐÏ\x11à", "an Excel workbook", "save the sheet as CSV"},
	{"\x1f‹", "compressed with gzip", "pipe it through zcat, and give --csv -"},
	{"%PDF-", "a PDF document", "export the table as CSV"},
}

func (f *File) refuseBinary() *Fault {
	for _, format := range binaryFormats {
		if len(f.splitter.queued) > 0 && strings.HasPrefix(f.splitter.queued[0], format.start) {
			return &Fault{Place: Place{Line: 1}, Kind: lexer.SyntaxError,
				Message: "the file is not text: it is " + format.what, Hint: format.hint}
		}
	}
	return nil
}

func (f *File) chooseSeparator() {
	s := &f.splitter
	if len(s.queued) > 0 {
		if declared, ok := declaredSeparator(s.queued[0]); ok {
			s.queued = s.queued[1:]
			s.line++
			if f.Separator == 0 {
				f.Separator = declared
			}
		}
	}
	if f.Separator == 0 {
		f.Separator = f.findSeparator(s.queued, s.line+1)
	}
	s.separator = f.Separator
}

// locateTable returns the index of the table's first row in the sample, and whether it is a header.
func (f *File) locateTable(s sample, options Options) (start int, header bool) {
	start = s.nextFilled(0)
	switch {
	case start == len(s.rows) || options.Header == No:
		return start, false
	case options.Skip >= 0:
		header = s.readsAsHeadings(start)
	default:
		start, header = s.findTable()
	}
	if options.Header == Yes {
		return start, true
	}
	if header {
		f.guesses = append(f.guesses, s.headerGuesses(start)...)
	} else if start < len(s.rows) {
		f.guesses = append(f.guesses, s.yearGuesses(start)...)
	}
	return start, header
}

// whyNoTable returns the fault that kept the sample from having a row, or ErrNoRows.
func (f *File) whyNoTable() error {
	for {
		err := f.splitter.next(&f.row)
		switch {
		case err == io.EOF:
			return ErrNoRows
		case err != nil:
			return err
		case len(f.splitter.queued) == 0 && f.splitter.failure == nil:
			return f.row.Fault(0, fmt.Sprintf("no table starts in the first %d lines", f.row.Line),
				"say how many lines stand above it with --skip")
		}
	}
}

// usualFieldCount returns the most fields that the header, or half of the first rows, have.
func (f *File) usualFieldCount() int {
	var counts []int
	for _, row := range f.sample {
		if !row.isBlank() {
			counts = append(counts, len(row.Fields))
		}
	}
	usual := len(f.Columns)
	if f.Header != nil {
		usual = len(f.Header.Fields)
	}
	if len(counts) == 0 {
		return usual
	}
	slices.Sort(counts)
	return max(usual, counts[(len(counts)-1)/2])
}

// Next returns the next row of data, which is valid until the next call. The error is
// io.EOF, a *Fault or one of reading.
func (f *File) Next() (*Row, error) {
	for {
		if err := f.take(); err != nil {
			return nil, err
		}
		if f.row.isOrdinary(len(f.Columns)) && !f.vocabulary.mayHaveLabel(&f.row) {
			return &f.row, nil
		}
		// A file of one column writes an empty cell as two quotes, to tell it from a blank line.
		if f.row.isBlank() && (len(f.Columns) > 1 || f.row.Text != `""`) {
			continue
		}
		if len(f.row.Fields) > len(f.Columns) {
			if fault := f.checkWidth(&f.row); fault != nil {
				return nil, fault
			}
		}
		if f.dropTotals == No || !f.leavesOut() {
			return &f.row, nil
		}
	}
}

// take makes the next row of the file the current one.
func (f *File) take() error {
	switch {
	case len(f.ahead) > 0:
		f.row = f.ahead[0]
		f.ahead = f.ahead[1:]
		return nil
	case f.aheadError != nil:
		return f.aheadError
	}
	return f.splitter.next(&f.row)
}

// peek returns the row that is so many rows after the next one, or nil if there is none.
func (f *File) peek(distance int) *Row {
	for len(f.ahead) <= distance {
		if f.aheadError != nil {
			return nil
		}
		var row Row
		f.aheadError = f.splitter.next(&row)
		if f.aheadError == nil {
			f.ahead = append(f.ahead, row)
		}
	}
	return &f.ahead[distance]
}

// checkWidth accepts a row with more fields than columns only for its trailing separators.
// A comma inside a number pushes an empty last cell out too, so that is looked for.
func (f *File) checkWidth(row *Row) *Fault {
	width := len(f.Columns)
	split := -1
	if len(row.Fields) > f.padded || row.extent() > width {
		split = splitNumber(row)
	}
	if row.extent() <= width && split < 0 {
		return nil
	}
	message := fmt.Sprintf("line %d has %d fields, but the table has %d", row.Line, len(row.Fields), width)
	if extent := row.extent(); extent > width {
		message += fmt.Sprintf("; field %d is '%s'", extent, lexer.Excerpt(row.Fields[extent-1]))
	}
	if split >= 0 {
		number := lexer.Excerpt(row.Fields[split] + "," + row.Fields[split+1])
		return row.Fault(split, message, fmt.Sprintf(`if %s is one number, it needs quotes: "%s"`, number, number))
	}
	return row.Fault(width, message, "a cell that holds the separator needs quotes; --separator names another one")
}

// splitNumber returns the index of a field that makes one number with the next if the
// comma between them is put back, or -1.
func splitNumber(row *Row) int {
	if row.separator != ',' {
		return -1
	}
	for i := len(row.Fields) - 2; i >= 0; i-- {
		left, right := row.Fields[i], row.Fields[i+1]
		if endsInDigit(left) && startsWithDigit(right) && cell.Read(left+","+right).WithPoint != "" {
			return i
		}
	}
	return -1
}
