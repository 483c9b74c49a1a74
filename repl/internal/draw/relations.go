package draw

import (
	"context"
	"strings"
)

// Relations is an operator-precedence table. Its last terminal is the end marker, and the
// cell where that meets itself has no relation: there the parser accepts.
type Relations struct {
	Terminals []string
	// At returns the cell for two indexes into Terminals: "<", "=", ">", ""
	// if it is blank, or several signs where they conflict.
	At func(top, next int) string
}

// Relation returns the page's spelling of a cell of Relations.
func (p *Page) Relation(cell string) string {
	if cell == "" {
		return p.Pick("·", ".")
	}
	if p.ASCII {
		return cell
	}
	return strings.Map(func(r rune) rune {
		switch r {
		case '<':
			return '⋖'
		case '=':
			return '≐'
		}
		return '⋗'
	}, cell)
}

// Relations writes the table and its legend.
func (p *Page) Relations(ctx context.Context, t Relations) {
	header := []string{""}
	for _, name := range t.Terminals {
		header = append(header, Clean(name))
	}
	rows := [][]string{header}
	for top := range t.Terminals {
		if ctx.Err() != nil {
			return
		}
		row := []string{header[top+1]}
		for next := range t.Terminals {
			cell := t.At(top, next)
			ink := Plain
			if cell == "" {
				ink = Faint
			} else if len(cell) > 1 {
				ink = Alarm
			}
			row = append(row, p.Paint(ink, p.Relation(cell)))
		}
		if top == len(t.Terminals)-1 {
			row[len(row)-1] = "accept"
		}
		rows = append(rows, row)
	}
	p.Grid(ctx, rows)
	p.Line("")
	p.Prose("Row: the topmost terminal on the stack. Column: the next input.")
	p.List([]string{"cell", "meaning"}, [][]string{
		{p.Relation("<"), "the row yields to the column: shift"},
		{p.Relation("="), "both belong to one handle: shift"},
		{p.Relation(">"), "the row takes precedence: reduce"},
		{p.Relation(""), "blank: an error"},
	})
}

// Relations writes the members "terminals" and "relations", without the cells that have no
// relation.
func (j *JSON) Relations(ctx context.Context, t Relations) {
	j.Key("terminals").Strings(t.Terminals)
	j.Key("relations").Object(func() {
		for top, row := range t.Terminals {
			if ctx.Err() != nil {
				return
			}
			j.Key(row).Object(func() {
				for next, column := range t.Terminals {
					if cell := t.At(top, next); cell != "" {
						j.Key(column).String(cell)
					}
				}
			})
		}
	})
}
