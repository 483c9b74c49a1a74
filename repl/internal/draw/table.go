package draw

import (
	"fmt"
	"slices"
	"strings"
)

// gap separates the columns of a table.
const gap = "  "

// minProse is the narrowest column in which wrapped text is still readable.
const minProse = 20

// On a terminal, a listing longer than this shows only its ends.
const screenHead, screenTail = 150, 20

func (p *Page) leftOut(rows int) string {
	return fmt.Sprintf("%s %d rows left out; a pipe gets them all", p.Ellipsis(), rows-screenHead-screenTail)
}

// Ends returns the rows of a listing, without its middle if that is too long for a terminal.
func (p *Page) Ends(rows [][]string) [][]string {
	if p.Width == 0 || len(rows) <= screenHead+screenTail {
		return rows
	}
	return slices.Concat(rows[:screenHead], [][]string{{p.leftOut(len(rows))}}, rows[len(rows)-screenTail:])
}

// List is Table for rows that need no header on a screen. An export has it.
func (p *Page) List(header []string, rows [][]string) {
	if !p.Exports() {
		header = nil
	}
	p.Table(header, rows)
}

// Table writes rows in left-aligned columns, under header unless that is nil.
// On a terminal the last column wraps, or moves below its row where too little
// room is left for it.
func (p *Page) Table(header []string, rows [][]string) {
	if p.Exports() && header != nil {
		p.document.add(listMatrix(header, rows))
		return
	}
	if header != nil {
		bold := make([]string, len(header))
		for i, title := range header {
			bold[i] = p.Paint(Bold, title)
		}
		rows = append([][]string{bold}, rows...)
	}
	var leads [][]string
	for _, row := range rows {
		leads = append(leads, row[:len(row)-1])
	}
	widths := columnWidths(leads)
	for _, row := range rows {
		var lead strings.Builder
		for i, cell := range row[:len(row)-1] {
			lead.WriteString(padRight(cell, widths[i]) + gap)
		}
		p.Hang(lead.String(), row[len(row)-1])
	}
}

// Hang writes lead and then text, which wraps beneath itself.
func (p *Page) Hang(lead, text string) {
	indent, ink := Width(lead), Plain
	goesOn := strings.TrimSpace(lead) == "" // from the row before
	cramped := p.Width > 0 && p.Width-indent < minProse
	if cramped && text != "" && (goesOn || indent+Width(text) > p.Width) {
		if !goesOn {
			p.Line(lead)
		}
		indent, ink = 2*len(gap), Faint
		lead = spaces(indent)
	}
	for _, line := range wrap(text, p.Width-indent) {
		p.Line(lead + p.Paint(ink, line))
		lead = spaces(indent)
	}
}

func columnWidths(rows [][]string) []int {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], Width(cell))
		}
	}
	return widths
}
