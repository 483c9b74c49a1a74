// Package evidence reads the cells of a table in the light of its other cells. One cell cannot show
// whether 1,250 has a decimal comma, whether 01/02/2026 starts with its day, or whether its
// unit is the column's. This package keeps what the cells so far, and some ahead, have shown.
package evidence

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/csv/rows"
)

// Evidence is looked for in the rows ahead up to these limits.
const (
	evidenceRows  = 100_000
	evidenceBytes = 16 << 20
)

// Options settle what would otherwise be found out from the cells.
type Options struct {
	Mark    lexer.DecimalMark
	Order   cell.Order
	Missing []string // the texts that stand for an empty cell
}

// Cells reads the cells of a table, which may lie in several files.
type Cells struct {
	Doubts record.Doubts

	options Options
	layout  *layout.Columns
	files   []*rows.Reader
	file    *rows.Reader // the one that is being read
	columns []column

	mark       finding[lexer.DecimalMark] // of the file that is being read
	currencies []witness                  // the first cell in each Currency
	markers    []int                      // the columns that may hold CR or DR
	marker     marker

	// learned counts the findings that bear on later cells.
	learned int
}

// A column is what has been learned of the cells of one.
type column struct {
	numeric bool // its cells are read as numbers
	signed  bool // one has been negative
	// unit is the first cell that had a currency, a unit or a percent sign, and bare is
	// the first that had none and was not zero.
	unit, bare witness
	// patterns are those of cells that have been accepted, and so of others that would be.
	patterns cell.Patterns
	order    finding[cell.Order] // in the file that is being read
}

// A finding is an answer with its reason, as the end of a sentence.
type finding[T any] struct {
	answer T
	why    string
}

// A witness is an earlier cell, which a later one has to agree with.
type witness struct {
	cell.Cell
	text, file string
	line       int // 0 if there has been no such cell
}

func newWitness(row *record.Row, index int, c cell.Cell) witness {
	return witness{c, lexer.Excerpt(cell.Trim(row.Field(index))), row.File, row.Line}
}

// seenFrom names w in a message about a row.
func (w witness) seenFrom(row *record.Row) string {
	if w.file != row.File {
		return fmt.Sprintf("the '%s' of line %d of %s", w.text, w.line, w.file)
	}
	return fmt.Sprintf("the '%s' of line %d", w.text, w.line)
}

// New returns the Cells of a table, at the first of its files.
func New(columns *layout.Columns, files []*rows.Reader, options Options) *Cells {
	c := &Cells{options: options, layout: columns, files: files, columns: make([]column, len(columns.All))}
	c.Enter(files[0])
	return c
}

// Enter goes on to a file of the table. Each file has its own decimal mark and order of dates.
func (c *Cells) Enter(file *rows.Reader) {
	if file == c.file {
		return
	}
	c.file = file
	c.mark = finding[lexer.DecimalMark]{c.options.Mark, "--decimal-mark says so"}
	for i := range c.columns {
		c.columns[i].order = finding[cell.Order]{c.options.Order, "--date-order says so"}
	}
	c.findMarkerColumns()
}

// ComputesWith records that the cells of a column will be read as numbers.
func (c *Cells) ComputesWith(index int) {
	if c.columns[index].numeric {
		return
	}
	c.columns[index].numeric = true
	for _, file := range c.files {
		file.ComputesWith(index)
	}
}

// Holds returns what the first rows mostly have in a column; see [rows.Reader.Holds]. Where
// those of the file that is being read do not show it, another file's may.
func (c *Cells) Holds(index int) cell.Kind {
	kind := c.file.Holds(index)
	for i := 0; kind == cell.Empty && i < len(c.files); i++ {
		kind = c.files[i].Holds(index)
	}
	return kind
}

// HoldsTimes reports whether the first rows mostly have times without a date in a column.
func (c *Cells) HoldsTimes(index int) bool {
	return slices.ContainsFunc(c.files, func(file *rows.Reader) bool { return file.HoldsTimes(index) })
}

// HoldsDigitDates reports whether a column holds numbers that start with one such as 20260131.
func (c *Cells) HoldsDigitDates(index int) bool {
	for _, row := range c.file.Sample() {
		if cell.IsNumber(row.Field(index)) {
			_, isDate := cell.ReadMoment(row.Field(index))
			return isDate && c.Holds(index) == cell.Number
		}
	}
	return false
}

// Text returns the cell of row at index without the spaces round it, or "" if it stands for
// a missing value.
func (c *Cells) Text(row *record.Row, index int) string {
	text := cell.Trim(row.Field(index))
	if c.options.Missing != nil && slices.Contains(c.options.Missing, text) {
		return ""
	}
	return text
}

// Filled reports whether a cell holds anything, for counting. It is an error if the cell is a
// spreadsheet's error.
func (c *Cells) Filled(row *record.Row, index int) (bool, error) {
	text := c.Text(row, index)
	if strings.HasPrefix(text, "#") && cell.Read(text).Kind == cell.Failure {
		return false, c.NotANumber(row, index)
	}
	return text != "", nil
}

// Fault returns a fault whose message names the line, the column and the cell.
func (c *Cells) Fault(row *record.Row, index int, predicate, hint string) *record.Fault {
	text := lexer.Excerpt(cell.Trim(row.Field(index)))
	return row.Fault(index, fmt.Sprintf("%s: '%s' %s", c.layout.Describe(row, index), text, predicate), hint)
}

// NotANumber returns the fault of a cell that holds something else.
func (c *Cells) NotANumber(row *record.Row, index int) *record.Fault {
	text, header := cell.Trim(row.Field(index)), c.file.Layout.Header
	switch kind := cell.Read(text).Kind; {
	case kind == cell.Date:
		return c.Fault(row, index, "is a date or a time, not a number", "")
	case kind == cell.Failure:
		return c.Fault(row, index, "marks an error or a missing value", missingHint(text))
	case header != nil && text == c.layout.All[index].Heading:
		return c.Fault(row, index, "is text, not a number",
			"a header with other headings starts here; give each table a file of its own")
	case strings.ContainsFunc(text, unicode.IsDigit):
		return c.Fault(row, index, "is text, not a number", "")
	case c.Holds(index) == cell.Text:
		return c.Fault(row, index, "is text, not a number",
			"text can be counted, grouped by, or compared with text in quotes; "+missingHint(text))
	case header != nil && row.Line == header.Line+1 && row.Contents().Values == 0 && strings.Trim(text, "-.?") != "":
		return c.Fault(row, index, "is text, not a number",
			fmt.Sprintf("if this row is part of the header, give --skip %d --header yes and use col(%d); %s",
				header.Line, index+1, missingHint(text)))
	}
	return c.Fault(row, index, "is text, not a number", missingHint(text))
}

// missingHint names the flag that makes text an empty cell, as a shell would take it.
func missingHint(text string) string {
	const longest = 20
	if len(text) > longest || strings.ContainsAny(text, "'\r\n") {
		return "if it means that there is no value, name it with --missing"
	}
	if strings.ContainsFunc(text, func(r rune) bool { return r > '~' || !cell.IsAlphanumeric(byte(r)) && r != '-' }) {
		text = "'" + text + "'"
	}
	return "if it means that there is no value, give --missing " + text
}

// Fork returns a copy of c that learns apart from it, and reads the rows of part.
func (c *Cells) Fork(part *rows.Reader) *Cells {
	fork := *c
	fork.file, fork.columns, fork.currencies = part, slices.Clone(c.columns), slices.Clip(c.currencies)
	for i := range fork.columns {
		fork.columns[i].patterns = c.columns[i].patterns.Clone()
	}
	return &fork
}

// KnowsAllOf reports whether a Fork of c has learned nothing that bears on later cells.
func (c *Cells) KnowsAllOf(fork *Cells) bool { return fork.learned == c.learned }
