package workbench

import (
	"context"
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
)

// A report is what a subcommand has found out about a grammar. It is made without
// knowing which of its two renderings will be called.
type report interface {
	text(sheet)
	json(record)
}

// A view makes a draw.View of a report and the grammar that it is about.
type view struct {
	report report
	g      *grammar.Grammar
}

func (v view) Text(ctx context.Context, p *draw.Page) {
	v.report.text(sheet{p, notation{v.g, p.ASCII}, ctx})
}

func (v view) JSON(ctx context.Context, j *draw.JSON) {
	v.report.json(record{j, plain(v.g), ctx})
}

// A sheet is a page on which a report writes its text.
type sheet struct {
	*draw.Page
	notation
	ctx context.Context
}

// A record is a JSON object in which a report writes its members.
type record struct {
	*draw.JSON
	notation
	ctx context.Context
}

// A graph is a report in the language of Graphviz. As JSON it is the member "dot".
// The function returns the text, and writes nothing on the sheet.
type graph func(sheet) string

func (g graph) text(s sheet) {
	dot := g(s)
	if s.ctx.Err() == nil {
		s.Line(dot)
	}
}

func (g graph) json(r record) {
	r.Key("dot").String(g(sheet{r.Page(), r.notation, r.ctx}))
}

// atTerminal reports whether a person is reading, rather than a file or a pipe.
func (s sheet) atTerminal() bool { return s.Width > 0 }

// paragraph writes text after a blank line.
func (s sheet) paragraph(text string) {
	s.Line("")
	s.Prose(text)
}

func (s sheet) heading(text string) { s.Prose(s.Paint(draw.Bold, text)) }

// gap separates columns, and indents a row.
const gap = "  "

// columns is Table for cells that can be long in any column. If the columns before the last
// do not fit a terminal, each cell gets a line of its own.
func (s sheet) columns(header []string, rows [][]string) {
	var widths []int
	for _, row := range slices.Concat([][]string{header}, rows) {
		for i := 0; i < len(row)-1; i++ {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], draw.Width(row[i]+gap))
		}
	}
	total := 0
	for _, width := range widths {
		total += width
	}
	if !s.atTerminal() || total <= s.Width {
		s.Table(header, rows)
		return
	}
	for _, row := range rows {
		s.Prose(row[0])
		for _, cell := range row[1:] {
			if cell != "" {
				s.Hang(gap, cell)
			}
		}
	}
}

// set spells a set without braces or commas, because those are common terminals.
func (s sheet) set(members []string) string {
	if len(members) == 0 {
		return s.Paint(draw.Faint, "(none)")
	}
	return strings.Join(members, " ")
}

// cells gives the entries of a table by the index of a row and the symbol of a column.
type cells func(row int, column grammar.Symbol) []string

// grid draws a table with a row for each label and a column for each symbol.
func (s sheet) grid(corner string, labels []string, columns []grammar.Symbol, at cells) {
	s.groupedGrid(make([]string, 1+len(columns)), corner, labels, columns, at)
}

// groupedGrid is grid under titles, of which there is one for the labels and each column.
func (s sheet) groupedGrid(titles []string, corner string, labels []string, columns []grammar.Symbol, at cells) {
	headings := []draw.Cell{{Text: corner}}
	for k, column := range columns {
		headings = append(headings, draw.Cell{Column: 1 + k, Text: s.name(column)})
	}
	rows := [][]draw.Cell{headings}
	var row []draw.Cell
	for i, label := range labels {
		if s.ctx.Err() != nil {
			return
		}
		row = append(row[:0], draw.Cell{Text: label})
		for k, column := range columns {
			entries := at(i, column)
			if len(entries) > 0 {
				row = append(row, draw.Cell{Column: 1 + k, Text: s.cell(entries)})
			}
		}
		rows = append(rows, slices.Clone(row))
	}
	s.GroupedGrid(s.ctx, titles, rows)
}

// cell spells the entries of one cell. Several entries are a conflict.
func (s sheet) cell(entries []string) string {
	const listed = 4
	if len(entries) > listed && !s.Exports() {
		entries = append(entries[:listed-1], s.Ellipsis())
	}
	text := strings.Join(entries, "/")
	if len(entries) > 1 {
		return s.Paint(draw.Alarm, text)
	}
	return text
}

// row writes an object with a member for each cell of a row that is not blank.
func (r record) row(row int, columns []grammar.Symbol, at cells) {
	r.Object(func() {
		if r.ctx.Err() != nil {
			return
		}
		for _, column := range columns {
			entries := at(row, column)
			if len(entries) > 0 {
				r.Key(r.name(column)).Strings(entries)
			}
		}
	})
}

// symbols writes a member that lists symbols by name.
func (r record) symbols(key string, symbols []grammar.Symbol) { r.Key(key).Strings(r.names(symbols)) }

// objects writes a member that is an array with an object for each of the values.
func objects[T any](r record, key string, values []T, members func(T)) {
	r.Key(key).Array(func() {
		for _, value := range values {
			if r.ctx.Err() != nil {
				return
			}
			r.Object(func() { members(value) })
		}
	})
}
