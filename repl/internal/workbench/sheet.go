package workbench

import (
	"context"
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
)

// A sheet is a page on which a grammar is spelled out. The grammar reader admits only
// graphic characters in names, so they are as draw.Clean would leave them.
type sheet struct {
	*draw.Page
	Ctx  context.Context
	JSON bool // signs are spelled for a record
	g    *grammar.Grammar
}

// Stopped reports whether the command has been interrupted or has run out of time.
func (s sheet) Stopped() bool { return s.Ctx.Err() != nil }

// sign is Pick for what also goes into JSON, which has the ASCII spellings.
func (s sheet) sign(unicode, ascii string) string {
	if s.JSON {
		return ascii
	}
	return s.Pick(unicode, ascii)
}

func (s sheet) empty() string { return s.sign("ε", "eps") }
func (s sheet) arrow() string { return s.sign("→", "->") }
func (s sheet) dot() string   { return s.sign("•", ".") }

func (s sheet) names(symbols []grammar.Symbol) []string {
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = s.g.Name(symbol)
	}
	return names
}

func (s sheet) words(symbols []grammar.Symbol) string { return strings.Join(s.names(symbols), " ") }

func (s sheet) right(rule *grammar.Rule) string {
	if len(rule.Right) == 0 {
		return s.empty()
	}
	return s.words(rule.Right)
}

func (s sheet) rule(rule *grammar.Rule) string {
	return s.g.Name(rule.Left) + " " + s.arrow() + " " + s.right(rule)
}

// dotted writes symbols with a dot before the one at index at.
func (s sheet) dotted(symbols []grammar.Symbol, at int) string {
	return strings.Join(slices.Insert(s.names(symbols), at, s.dot()), " ")
}

// paragraph writes text after a blank line.
func (s sheet) paragraph(text string) {
	s.Line("")
	s.Prose(text)
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return draw.Count(n) + " " + noun + "s"
}

// grid draws a table with a row for each label and a column for each symbol. A cell with
// several entries is a conflict.
func (s sheet) grid(corner string, labels []string, columns []grammar.Symbol, at func(row int, column grammar.Symbol) []string) {
	const listed = 4
	rows := [][]string{append([]string{corner}, s.names(columns)...)}
	for i, label := range labels {
		if s.Stopped() {
			return
		}
		row := []string{label}
		for _, column := range columns {
			entries := at(i, column)
			if len(entries) > listed {
				entries = append(entries[:listed-1], s.Ellipsis())
			}
			cell := strings.Join(entries, "/")
			if len(entries) > 1 {
				cell = s.Paint(draw.Alarm, cell)
			}
			row = append(row, cell)
		}
		rows = append(rows, row)
	}
	s.Grid(s.Ctx, rows)
}

// recordRow writes a member for each cell of a row that is not blank.
func (s sheet) recordRow(j *draw.JSON, columns []grammar.Symbol, at func(grammar.Symbol) []string) {
	if s.Stopped() {
		return
	}
	for _, column := range columns {
		if entries := at(column); len(entries) > 0 {
			j.Key(s.g.Name(column)).Strings(entries)
		}
	}
}
