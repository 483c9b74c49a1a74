package reader

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
)

// A Column is one column of a file, with what has been learned of its cells.
type Column struct {
	Heading string // as the header has it, trimmed; "" if there is none
	Name    string // by which statements know it; "" if they have only col(N)

	used, named, numeric bool
	// unit is the first cell that had a currency, a unit or a percent sign, and bare is
	// the first that had none and was not zero.
	unit, bare witness
	// patterns are those of cells that have been accepted, and so of others that would be.
	patterns cell.Patterns
}

// A witness is an earlier cell, which a later one has to agree with.
type witness struct {
	cell.Cell
	text string
	line int // 0 if there has been no such cell
}

func (f *File) nameColumns() {
	if f.Header == nil {
		return
	}
	for i := range f.Columns {
		c := &f.Columns[i]
		c.Heading = cell.Trim(f.Header.Field(i))
		c.Name = nameOf(c.Heading)
	}
}

// nameOf spells a heading as a name: in lower case, with one underscore for each run of
// spaces and signs inside it, and one before a first digit.
func nameOf(heading string) string {
	words := strings.FieldsFunc(norm.NFKC.String(strings.ToLower(heading)), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsMark(r) && (r < '0' || r > '9')
	})
	name := strings.Join(words, "_")
	if name != "" && !lexer.IsName(name) {
		return "_" + name
	}
	return name
}

// Find returns the indexes of the columns that a name or a heading stands for. Among
// "Price" and "Price %", which have one name, the one that is spelled out is meant.
func (f *File) Find(spelling string) (indexes []int) {
	name := nameOf(spelling)
	var spelledOut []int
	for i, c := range f.Columns {
		if c.Name != name || name == "" {
			continue
		}
		indexes = append(indexes, i)
		if strings.EqualFold(strings.ReplaceAll(c.Heading, " ", "_"), strings.ReplaceAll(spelling, " ", "_")) {
			spelledOut = append(spelledOut, i)
		}
	}
	if len(spelledOut) == 1 {
		return spelledOut
	}
	return indexes
}

// LineWithHeading returns the number of a line near the top that would have a column of that
// name if it were the header, or 0.
func (f *File) LineWithHeading(name string) int {
	hasName := func(field string) bool { return name != "" && nameOf(field) == nameOf(name) }
	for _, row := range slices.Concat(f.top, f.sample[:min(len(f.sample), maxTitleRows)]) {
		if slices.ContainsFunc(row.Fields, hasName) && survey(&row).values == 0 {
			return row.Line
		}
	}
	return 0
}

// Use records that the column at index will be read, and whether it was asked for by name.
func (f *File) Use(index int, byName bool) {
	c := &f.Columns[index]
	c.used = true
	c.named = c.named || byName
}

// UseNumbers records that the cells of the column at index will be read as numbers.
func (f *File) UseNumbers(index int) { f.Columns[index].numeric = true }

// Label returns the words by which messages and summaries know the column at index.
func (f *File) Label(index int) string {
	if heading := f.Columns[index].Heading; heading != "" {
		return heading
	}
	return fmt.Sprintf("col(%d)", index+1)
}

// Describe starts a message about a cell with its line and column.
func (f *File) Describe(row *Row, index int) string {
	return fmt.Sprintf("line %d, column %s", row.Place(index).Line, lexer.Excerpt(f.Label(index)))
}

// Filled reports whether the cell of the current row at index holds anything, for
// counting. It is an error if the cell only says that a value is missing.
func (f *File) Filled(index int) (bool, error) {
	text := cell.Trim(f.row.Field(index))
	if strings.HasPrefix(text, "#") && cell.Read(text).Kind == cell.Failure {
		return false, f.notANumber(index, cell.Failure)
	}
	return text != "", nil
}

// Number returns the value of the cell of the current row at index, or false if it is empty.
func (f *File) Number(ctx context.Context, numbers *number.Context, index int) (number.Value, bool, error) {
	coefficient, exponent, known := f.Columns[index].patterns.Read(f.row.Field(index), f.markSign())
	if known {
		return number.Scaled(coefficient, exponent), true, nil
	}
	return f.readNumber(ctx, numbers, index)
}

// readNumber is Number for any cell.
func (f *File) readNumber(ctx context.Context, numbers *number.Context, index int) (number.Value, bool, error) {
	text := f.row.Field(index)
	found := cell.Read(text)
	if found.Kind == cell.Empty {
		return number.Value{}, false, nil
	}
	if found.Kind != cell.Number {
		return number.Value{}, false, f.notANumber(index, found.Kind)
	}
	numeral, fault := f.numeral(index, found)
	if fault != nil {
		return number.Value{}, false, fault
	}
	value, err := valueOf(ctx, numbers, numeral, found)
	if err != nil {
		return value, false, f.outOfRange(ctx, index, err)
	}
	isZero := value == number.Value{}
	if fault := f.checkUnit(index, found, isZero); fault != nil {
		return value, false, fault
	}
	// A bare zero is accepted in any column, so it vouches for no other number.
	if !isZero {
		f.Columns[index].patterns.Learn(text, found)
	}
	return value, true, nil
}

func valueOf(ctx context.Context, numbers *number.Context, numeral string, c cell.Cell) (number.Value, error) {
	value, err := numbers.Parse(ctx, numeral)
	if err == nil && c.Negative {
		value, err = numbers.Apply(ctx, number.Sub, []number.Value{number.Int(0), value})
	}
	if err == nil && c.Percent {
		value, err = numbers.Apply(ctx, number.Div, []number.Value{value, number.Int(100)})
	}
	return value, err
}

// cellFault returns a fault whose message names the line, the column and the cell.
func (f *File) cellFault(index int, predicate, hint string) *Fault {
	text := lexer.Excerpt(cell.Trim(f.row.Field(index)))
	return f.row.Fault(index, fmt.Sprintf("%s: '%s' %s", f.Describe(&f.row, index), text, predicate), hint)
}

func (f *File) outOfRange(ctx context.Context, index int, err error) error {
	if ctx.Err() != nil {
		return err
	}
	fault := f.cellFault(index, "cannot be read: "+err.Error(), "")
	fault.Kind = lexer.LimitError
	return fault
}

func (f *File) notANumber(index int, kind cell.Kind) *Fault {
	switch {
	case kind == cell.Date:
		return f.cellFault(index, "is a date or a time, not a number", "")
	case kind == cell.Failure:
		return f.cellFault(index, "marks an error or a missing value", "mend the cell, or empty it to have it left out")
	case f.Header != nil && cell.Trim(f.row.Field(index)) == f.Columns[index].Heading:
		return f.cellFault(index, "is text, not a number", "the header is repeated here; remove this line")
	case f.Header != nil && f.row.Line == f.Header.Line+1 && survey(&f.row).values == 0:
		return f.cellFault(index, "is text, not a number",
			fmt.Sprintf("if this row is part of the header, give --skip %d --header yes and use col(%d)",
				f.Header.Line, index+1))
	}
	return f.cellFault(index, "is text, not a number", "")
}

// checkUnit refuses a second currency or unit in one column. A bare number may stand
// among amounts of money, since ledgers often show the sign on their first line only,
// and among percentages, which are numbers like any other.
func (f *File) checkUnit(index int, found cell.Cell, isZero bool) *Fault {
	c := &f.Columns[index]
	isBare := found.Unit == "" && !found.Percent
	var other *witness
	switch {
	case isBare && isZero:
		return nil
	case isBare && isMeasure(c.unit.Cell):
		other = &c.unit
	case isMeasure(found) && c.bare.line > 0:
		other = &c.bare
	case !isBare && c.unit.line > 0 && c.unit.Unit != found.Unit:
		other = &c.unit
	}
	if other != nil {
		what := "units"
		if found.Currency && other.Currency {
			what = "currencies"
		}
		predicate := fmt.Sprintf("and the '%s' of line %d are in different %s", other.text, other.line, what)
		return f.cellFault(index, predicate, "convert one of them, or give each its own column")
	}
	first := &c.unit
	if isBare {
		first = &c.bare
	}
	if first.line == 0 {
		*first = witness{found, lexer.Excerpt(cell.Trim(f.row.Field(index))), f.row.Line}
	}
	return nil
}

func isMeasure(c cell.Cell) bool { return c.Unit != "" && !c.Currency }
