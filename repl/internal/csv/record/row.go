// Package record cuts the lines of a CSV file into rows and fields, places messages in them,
// and writes fields back. It does not know which rows are data.
package record

import (
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
)

// NoSeparator is the separator of a file with one column. No line holds it.
const NoSeparator = '\n'

// A Row is one record of a file.
type Row struct {
	File      string // its name, for messages
	Line      int    // where it starts, from 1
	Text      string // as the file has it; a quoted field may hold line ends
	Fields    []string
	Separator byte

	order []int // where in Text each of the first fields stands; nil unless Reorder has moved them
}

// Field returns the field at index. A row may end early, and then the rest are empty.
func (r *Row) Field(index int) string {
	if index < len(r.Fields) {
		return r.Fields[index]
	}
	return ""
}

// Reorder makes the field at order[i] the one at i. The order is a permutation, and any
// fields past it stay where they are. Messages still point at the right part of Text.
func (r *Row) Reorder(order []int) {
	original := Row{Fields: slices.Clone(r.Fields)}
	for len(r.Fields) < len(order) {
		r.Fields = append(r.Fields, "")
	}
	for i, from := range order {
		r.Fields[i] = original.Field(from)
	}
	r.order = order
}

// Extent returns the number of fields up to the last one that is not empty.
func (r *Row) Extent() int {
	n := len(r.Fields)
	for n > 0 && cell.Trim(r.Fields[n-1]) == "" {
		n--
	}
	return n
}

// IsUndivided reports whether the row was written as one field, with no separator after it.
func (r *Row) IsUndivided() bool { return fieldEnd(r.Text, 0, r.Separator) == len(r.Text) }

// IsBlank reports whether the row has nothing but separators, or is the fence that
// comes with text copied from a Markdown page.
func (r *Row) IsBlank() bool {
	return r.Extent() == 0 || strings.HasPrefix(r.Text, "```") && r.IsUndivided()
}

// IsRule reports whether the row is the line that databases and Markdown draw beneath a header.
func (r *Row) IsRule() bool {
	hasLine := strings.Contains(r.Text, "---") || strings.Contains(r.Text, "===")
	return hasLine && strings.Trim(r.Text, "-=+:| "+string(r.Separator)) == ""
}

// Contents counts the cells of a row that are filled, and those of them that are data rather
// than words.
type Contents struct{ Filled, Values int }

// Contents reads every cell of the row, which is too slow to do for each row of a long file.
func (r *Row) Contents() (found Contents) {
	if r.IsBlank() {
		return found
	}
	for _, field := range r.Fields {
		kind := cell.Read(field).Kind
		if kind != cell.Empty {
			found.Filled++
		}
		if kind != cell.Empty && kind != cell.Text {
			found.Values++
		}
	}
	return found
}

// span returns the place in Text of the field at index, with its quotes.
func (r *Row) span(index int) lexer.Span {
	if index < len(r.order) {
		index = r.order[index]
	}
	start := 0
	for ; index > 0; index-- {
		start = min(fieldEnd(r.Text, start, r.Separator)+1, len(r.Text))
	}
	return lexer.Span{Start: int32(start), End: int32(fieldEnd(r.Text, start, r.Separator))}
}
