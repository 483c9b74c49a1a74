package draw

import (
	"context"
	"iter"
	"slices"
	"strings"
)

// A Format is a language in which a view can be exported.
type Format uint8

// The formats. NoFormat is the text of a terminal or a pipe.
const (
	NoFormat Format = iota
	Markdown
	LaTeX
	HTML
	CSV
)

// A Document is what a view draws, before any of it is laid out. Its texts have been through
// Clean, and may have inks, which Spans finds.
type Document struct {
	Blocks []Block
	// Main is the table for which the view exists, if it has named one. It need not be a block.
	Main *Matrix

	inLines bool // The last block is Lines, and no blank line has ended it.
}

// A Block is a Heading, a Paragraph, Lines, a Matrix or Trees.
type Block interface{ block() }

type (
	// A Heading names what follows it.
	Heading string
	// A Paragraph is prose.
	Paragraph string
	// Lines keep their ends and their spaces.
	Lines []string
	// Trees stand side by side.
	Trees []Tree
)

// A Matrix is a table with all its cells. Its rows may be made as they are read, so they are valid
// only until the view's next statement runs.
type Matrix struct {
	Groups []string // the title over each column, or nil
	Header []string
	Rows   iter.Seq[[]string]
	// Labelled says that the first column holds headings too, as in a parse table.
	Labelled bool
	// FlushRight is the column that is set to the right, as a trace's input is, or 0 for none.
	FlushRight int
}

func (Heading) block()   {}
func (Paragraph) block() {}
func (Lines) block()     {}
func (Matrix) block()    {}
func (Trees) block()     {}

// Compose returns what a view draws. Nothing in it is cut to a width.
func Compose(ctx context.Context, v View, ascii bool) Document {
	var d Document
	v.Text(ctx, &Page{ASCII: ascii, Color: true, uncut: true, document: &d})
	return d
}

// Exports reports whether the page gathers a Document. A view may then arrange its facts in one
// table, where a screen has room only for a list.
func (p *Page) Exports() bool { return p.document != nil }

// Data names the table that holds a view's facts, for a format that has nothing but one table.
// It draws nothing, and only the first counts.
func (p *Page) Data(header []string, rows [][]string) {
	if p.Exports() {
		p.document.setMain(listMatrix(header, rows))
	}
}

func (d *Document) add(b Block) {
	d.Blocks = append(d.Blocks, b)
	d.inLines = false
}

func (d *Document) addMain(m Matrix) {
	d.add(m)
	d.setMain(m)
}

func (d *Document) setMain(m Matrix) {
	if d.Main == nil {
		d.Main = &m
	}
}

func (d *Document) addLine(text string) {
	if text == "" {
		d.inLines = false
		return
	}
	if !d.inLines {
		d.add(Lines{})
		d.inLines = true
	}
	last := &d.Blocks[len(d.Blocks)-1]
	*last = slices.AppendSeq((*last).(Lines), strings.SplitSeq(text, "\n"))
}

func (d *Document) addProse(text string) {
	if plain := Unpainted(text); text == Bold.On(plain) {
		d.add(Heading(plain))
	} else {
		d.add(Paragraph(strings.TrimSpace(text)))
	}
}

// listMatrix drops the spaces that indent a cell on a screen.
func listMatrix(header []string, rows [][]string) Matrix {
	trimmed := func(yield func([]string) bool) {
		for _, row := range rows {
			cells := make([]string, len(header))
			for i, cell := range row {
				cells[i] = strings.TrimSpace(cell)
			}
			if !yield(cells) {
				return
			}
		}
	}
	return Matrix{Header: header, Rows: trimmed}
}

// gridMatrix fills in the blank cells of each row as that is read.
func gridMatrix(groups []string, rows [][]Cell) Matrix {
	dense := func(row []Cell) []string {
		cells := make([]string, len(groups))
		for _, cell := range row {
			cells[cell.Column] = cell.Text
		}
		return cells
	}
	m := Matrix{Header: dense(rows[0]), Labelled: true}
	m.Rows = func(yield func([]string) bool) {
		for _, row := range rows[1:] {
			if !yield(dense(row)) {
				return
			}
		}
	}
	if slices.Max(groups) != "" {
		m.Groups = groups
	}
	return m
}

// traceMatrix has the columns of a trace's rows.
func (p *Page) traceMatrix(t Trace) Matrix {
	columns := func(row traceRow) []string {
		var cells []string
		if t.Matched {
			cells = append(cells, row.matched)
		}
		cells = append(cells, row.stack)
		if t.Relations {
			cells = append(cells, strings.TrimSpace(row.relation))
		}
		return append(cells, row.input, row.action, row.why)
	}
	header := columns(traceRow{"matched", "stack", "relation", "input", "action", "why"})
	rows := func(yield func([]string) bool) {
		for s := range t.Steps {
			if !yield(columns(p.traceRow(traceLayout{}, t, s))) {
				return
			}
		}
	}
	return Matrix{Header: header, Rows: rows, FlushRight: slices.Index(header, "input")}
}

// Spans yields the parts of a text, each with its ink.
func Spans(text string) iter.Seq2[Ink, string] {
	return func(yield func(Ink, string) bool) {
		ink := Plain
		for text != "" {
			part, rest, _ := strings.Cut(text, "\x1b[")
			if part != "" && !yield(ink, part) {
				return
			}
			var parameter string
			parameter, text, _ = strings.Cut(rest, "m")
			ink = Ink(strings.TrimPrefix(parameter, "0"))
		}
	}
}

// Unpainted returns a text without its inks.
func Unpainted(text string) string {
	var plain strings.Builder
	for _, part := range Spans(text) {
		plain.WriteString(part)
	}
	return plain.String()
}
