// Package listing lays out a list for the prompt. A matrix has its columns aligned, and what would
// not fit loses its middle.
package listing

import (
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/repl/internal/draw"
)

// The most lines that a flat list takes, and the most rows of a matrix that are shown.
const mostListLines, mostMatrixRows = 4, 20

// Text returns a list as the prompt shows it after a lead of that width and a space. If it leaves
// anything out, it returns the size of the whole too, such as "100 elements".
func Text(page *draw.Page, list eval.Shown, lead int, hasDecimalComma bool) (text, omission string) {
	// A list in a form is shown whole, since :full would not know the form.
	layout := listLayout{page: page, lead: lead + 1, separator: ", ", isWhole: page.Height == 0 || list.InForm}
	if hasDecimalComma {
		layout.separator = "; "
	}
	return layout.layOut(list)
}

// A listLayout writes the elements of a list after a lead, such as "_1 = ".
type listLayout struct {
	page      *draw.Page
	lead      int    // its width
	separator string // between elements, with its space
	// isWhole says that nothing may be left out, as where the output is no screen.
	isWhole bool
}

// layOut returns the lines of a list, joined, and says what they leave out, if anything.
func (l listLayout) layOut(list eval.Shown) (text, omission string) {
	elements := list.Elements()
	if rows := matrixCells(elements); rows != nil {
		return l.matrix(rows)
	}
	room := l.page.Width*mostListLines - l.lead
	if l.isWhole || draw.Width(string(list.Text[:min(len(list.Text), 4*room+4)])) <= room {
		return string(list.Text), ""
	}
	return l.ends(elements), draw.Count(len(elements)) + " " + plural(len(elements), "element")
}

func plural(count int, noun string) string {
	if count == 1 {
		return noun
	}
	return noun + "s"
}

// ends returns as many of the first and the last elements as fit on one line, and at least one of each.
func (l listLayout) ends(elements []eval.Shown) string {
	const signs = len("[, ..., ]")
	room := max((l.page.Width-l.lead-signs)/2, narrowestCell)
	fitting := func(from, step int) (texts []string) {
		for i, used := from, 0; len(texts) < max(len(elements)/2, 1); i += step {
			text := l.page.Abridge(string(elements[i].Typed()), room)
			if used += draw.Width(text); used > room && len(texts) > 0 {
				break
			}
			texts, used = append(texts, text), used+len(l.separator)
		}
		return texts
	}
	head, tail := fitting(0, 1), fitting(len(elements)-1, -1)
	slices.Reverse(tail)
	switch {
	case len(elements) == 1:
		return "[" + head[0] + l.separator[:1] + "]"
	case len(head)+len(tail) < len(elements):
		head = append(head, l.page.Ellipsis())
	}
	return "[" + strings.Join(append(head, tail...), l.separator) + "]"
}

// matrixCells returns the text of each entry, if rows are two or more equally long lists of single values.
func matrixCells(rows []eval.Shown) (cells [][]string) {
	if len(rows) < 2 {
		return nil
	}
	for _, row := range rows {
		entries := row.Elements()
		if len(entries) == 0 || len(entries) != len(rows[0].Elements()) {
			return nil
		}
		texts := make([]string, len(entries))
		for j, entry := range entries {
			if entry.Elements() != nil {
				return nil
			}
			texts[j] = string(entry.Typed())
		}
		cells = append(cells, texts)
	}
	return cells
}

// narrowestCell is the width to which an entry may be shortened, before whole ones are left out.
const narrowestCell = 12

func (l listLayout) matrix(rows [][]string) (text, omission string) {
	if !l.isWhole {
		size, isCut := draw.Count(len(rows))+" by "+draw.Count(len(rows[0])), false
		if rows, isCut = l.fitted(rows); isCut {
			omission = size
		}
	}
	widths, lines := columnWidths(rows), make([]string, len(rows))
	for i, row := range rows {
		for j, cell := range row {
			row[j] = strings.Repeat(" ", widths[j]-draw.Width(cell)) + cell
		}
		lines[i] = "[" + strings.Join(row, l.separator)
		if len(row) == 1 {
			lines[i] += l.separator[:1]
		}
	}
	return "[" + strings.Join(lines, "]"+l.separator[:1]+"\n"+strings.Repeat(" ", l.lead+1)) + "]]", omission
}

func columnWidths(rows [][]string) []int {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for j, cell := range row {
			widths[j] = max(widths[j], draw.Width(cell))
		}
	}
	return widths
}

// fitted returns rows so that they fit the screen, and reports whether that has cut anything. It
// shortens long entries first, and then leaves out columns.
func (l listLayout) fitted(rows [][]string) (_ [][]string, isCut bool) {
	if len(rows) > mostMatrixRows {
		gap := slices.Repeat([]string{l.page.Ellipsis()}, len(rows[0]))
		rows, isCut = withoutMiddle(rows, mostMatrixRows/2, gap), true
	}
	room, widths := l.page.Width-l.lead-len("[[]],"), columnWidths(rows)
	fits := func(widths []int, widest int) bool {
		total := -len(l.separator)
		for _, width := range widths {
			total += min(width, widest) + len(l.separator)
		}
		return total <= room
	}
	if fits(widths, slices.Max(widths)) {
		return rows, isCut
	}
	widest, kept := max(room, narrowestCell), min(len(widths), room)
	for widest > narrowestCell && !fits(widths, widest) {
		widest--
	}
	gap := l.page.Ellipsis()
	for kept > 2 && !fits(withoutMiddle(widths, kept, draw.Width(gap)), widest) {
		kept--
	}
	for i, row := range rows {
		rows[i] = withoutMiddle(row, max(kept, 2), gap)
		for j, cell := range rows[i] {
			rows[i][j] = l.page.Abridge(cell, widest)
		}
	}
	return rows, true
}

// withoutMiddle returns so many of the first and the last items, with gap in place of the others.
func withoutMiddle[T any](items []T, kept int, gap T) []T {
	if kept >= len(items) {
		return items
	}
	return slices.Concat(items[:kept-kept/2], []T{gap}, items[len(items)-kept/2:])
}
