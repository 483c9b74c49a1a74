package walk

import (
	"strings"

	"opcalc/repl/internal/draw"
)

// longestName bounds the width of one symbol.
const longestName = 16

// shortName makes a symbol safe to show, and shortens a long one.
func shortName(p *draw.Page, symbol string) string { return draw.Clean(p.Head(symbol, longestName)) }

func (s screen) name(symbol string) string { return shortName(s.page, symbol) }

func (s screen) names(symbols []string) string {
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = s.name(symbol)
	}
	return strings.Join(names, " ")
}

// head and tail are the page's, but hold to a width that has no room for an ellipsis.
func (s screen) head(text string, width int) string { return cut(s.page.Head(text, width), width) }
func (s screen) tail(text string, width int) string { return cut(s.page.Tail(text, width), width) }

// cut returns as much of the start of text, which has no ink, as fits in width columns.
func cut(text string, width int) string {
	for i, r := range text {
		width -= draw.Width(string(r))
		if width < 0 {
			return text[:i]
		}
	}
	return text
}

func padded(text string, width int) string {
	return text + strings.Repeat(" ", max(width-draw.Width(text), 0))
}

func blockWidth(rows []string) (width int) {
	for _, row := range rows {
		width = max(width, draw.Width(row))
	}
	return width
}

// beside returns the rows of left, with those of right starting at a column.
func beside(left []string, column int, right []string) []string {
	rows := make([]string, max(len(left), len(right)))
	copy(rows, left)
	for i, row := range right {
		rows[i] = padded(rows[i], column) + row
	}
	return rows
}
