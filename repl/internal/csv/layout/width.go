package layout

import (
	"fmt"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// SafeFields returns how many fields a row may have without any need of CheckWidth.
func (l *Layout) SafeFields() int {
	return min(len(l.Columns.All), max(l.usualFields, l.Columns.headed))
}

// CheckWidth refuses a row that has a cell past the columns. Past the headings it accepts trailing
// separators and the cells of columns without a heading. But a comma inside a number pushes
// cells out there too, so that is looked for in a row that is longer than usual.
func (l *Layout) CheckWidth(row *record.Row) *record.Fault {
	width, extent := len(l.Columns.All), row.Extent()
	split := -1
	if len(row.Fields) > max(l.usualFields, l.Columns.headed) || extent > width {
		split = splitNumber(row)
	}
	// A row may have as many trailing separators as the first row has.
	isOnlyPadded := len(row.Fields) <= width && (extent <= l.Columns.headed || l.Header == nil)
	if extent <= width && (split < 0 || isOnlyPadded) {
		return nil
	}
	if len(row.Fields) <= width {
		width = l.Columns.headed
	}
	message := fmt.Sprintf("line %d has %d fields, but the table has %d", row.Line, len(row.Fields), width)
	if extent > width {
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
func splitNumber(row *record.Row) int {
	if row.Separator != ',' {
		return -1
	}
	for i := len(row.Fields) - 2; i >= 0; i-- {
		left, right := row.Fields[i], row.Fields[i+1]
		if digitsMeet(left, right) && cell.Read(left+","+right).WithPoint != "" {
			return i
		}
	}
	return -1
}
