package walk

import (
	"fmt"

	"opcalc/repl/internal/draw"
)

// A Table is what a parser consults.
type Table struct {
	Rows, Columns []string // the headings
	// At returns the text of a cell, which is "" if it is blank.
	At func(row, column int) string
	// Relations says that the cells are those of draw.Relations, which need no Legend.
	Relations bool
	Legend    string // one line on how to read it
}

// RelationTable returns an operator-precedence table as a Table.
func RelationTable(r draw.Relations) Table {
	end := len(r.Terminals) - 1
	at := func(row, column int) string {
		if row == end && column == end {
			return accept
		}
		return r.At(row, column)
	}
	return Table{Rows: r.Terminals, Columns: r.Terminals, At: at, Relations: true}
}

// Text returns a cell in the spelling of p, with a mark for one that is blank.
func (t Table) Text(row, column int, p *draw.Page) string {
	text := t.At(row, column)
	if t.Relations && text != accept || text == "" {
		return p.Relation(text)
	}
	return text
}

// Key returns the line that says how to read the table.
func (t Table) Key(p *draw.Page) string {
	if !t.Relations {
		return t.Legend
	}
	return fmt.Sprintf("Row: topmost terminal. Column: next input. %s and %s shift, %s reduces, %s fails.",
		p.Relation("<"), p.Relation("="), p.Relation(">"), p.Relation(""))
}

// accept is the text of the cell where the two ends of the input meet.
const accept = "acc"

// A Cell is a place in a Table.
type Cell struct{ Row, Column int }

// table draws as much of the table as fits around the cell that is consulted.
// That cell is lit, and is also in brackets for a terminal that has no styles.
func (s screen) table(width, height int) []string {
	if height < 2 { // the headings and one row
		return nil
	}
	focus := s.focus()
	count := min(height-1, len(s.Table.Rows))
	first := min(max(focus.Row-count/2, 0), len(s.Table.Rows)-count)
	rows := span{first, first + count}

	headings := 0
	for row := rows.from; row < rows.to; row++ {
		headings = max(headings, draw.Width(s.name(s.Table.Rows[row])))
	}
	headings = min(headings+1, width/3)
	// Each column has a space before it, and the last has one after it. The
	// brackets take the place of those spaces.
	room := width - headings - 1 - draw.Width(s.page.Ellipsis())
	if room < 2 {
		return nil
	}
	columns, widths := s.fitColumns(rows, focus.Column, room)

	lines := []string{s.columnHeadings(columns, headings, widths)}
	for row := rows.from; row < rows.to; row++ {
		lines = append(lines, s.tableRow(row, columns, headings, widths))
	}
	return lines
}

// A span is the indexes from one up to, and not including, another.
type span struct{ from, to int }

// focus returns the cell that was last consulted, so that the table stays in
// place during the steps that consult none.
func (s screen) focus() Cell {
	for i := s.index; i >= 0; i-- {
		if cell := s.Steps[i].Cell; cell != nil {
			return *cell
		}
	}
	return Cell{}
}

// fitColumns returns the columns around focus that fit in room, with the width of each.
func (s screen) fitColumns(rows span, focus, room int) (span, map[int]int) {
	widths := map[int]int{}
	widest := room - 1
	take := func(column int) bool {
		if column < 0 || column == len(s.Table.Columns) {
			return false
		}
		width := draw.Width(s.name(s.Table.Columns[column]))
		for row := rows.from; row < rows.to; row++ {
			width = max(width, draw.Width(s.Table.Text(row, column, s.page)))
		}
		const narrowest = 2 // so that single signs stand apart
		width = min(max(width, narrowest), widest)
		if width+1 > room {
			return false
		}
		widths[column] = width
		room -= width + 1
		return true
	}
	take(focus)
	columns := span{focus, focus + 1}
	for before := (span{}); columns != before; {
		before = columns
		if take(columns.from - 1) {
			columns.from--
		}
		if take(columns.to) {
			columns.to++
		}
	}
	return columns, widths
}

// columnHeadings ends in an ellipsis if some columns are left out.
func (s screen) columnHeadings(columns span, headings int, widths map[int]int) string {
	line := padded("", headings)
	for column := columns.from; column < columns.to; column++ {
		st := bold
		if s.step.Cell != nil && s.step.Cell.Column == column {
			st = active
		}
		text := s.head(s.name(s.Table.Columns[column]), widths[column])
		line += " " + padded(s.paint(st, text), widths[column])
	}
	if len(widths) < len(s.Table.Columns) {
		line += " " + s.paint(faint, s.page.Ellipsis())
	}
	return line
}

// tableRow draws one row of the table, with the cell that this step consults in brackets.
func (s screen) tableRow(row int, columns span, headings int, widths map[int]int) string {
	consulted := s.step.Cell != nil && s.step.Cell.Row == row
	st := bold
	if consulted {
		st = active
	}
	line := s.paint(st, s.head(s.name(s.Table.Rows[row]), headings))
	start := headings // of the space before the column
	for column := columns.from; column < columns.to; column++ {
		text := s.head(s.Table.Text(row, column, s.page), widths[column])
		switch {
		case consulted && s.step.Cell.Column == column && s.fails():
			line = padded(line, start) + s.paint(failed, "["+text+"]")
		case consulted && s.step.Cell.Column == column:
			line = padded(line, start) + s.paint(lit, "["+text+"]")
		case s.Table.At(row, column) == "":
			line = padded(line, start+1) + s.paint(faint, text)
		default:
			line = padded(line, start+1) + text
		}
		start += 1 + widths[column]
	}
	return line
}
