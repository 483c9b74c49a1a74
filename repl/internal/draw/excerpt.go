package draw

import (
	"strings"
	"unicode/utf8"
)

// Excerpt writes a line of users' text in its three parts, with a caret under the
// middle one. Of a long line it shows a window round that place.
func (p *Page) Excerpt(before, place, after string, caret Ink) {
	const indent = "  "
	room := max(p.Room()-len(indent)-1, 12)
	// Cutting comes before cleaning, so that the work does not grow with the line.
	reach := utf8.UTFMax * (room + 1)
	place = p.Head(Clean(place[:min(len(place), reach)]), room/2)
	before = Clean(before[max(len(before)-reach, 0):])
	after = Clean(after[:min(len(after), reach)])
	room -= Width(place)
	before = p.Tail(before, max(room*2/3, room-Width(after)))
	after = p.Head(after, room-Width(before))
	p.Line(indent + before + place + after)
	p.Line(indent + spaces(Width(before)) + p.Paint(caret, "^"+strings.Repeat("~", max(Width(place)-1, 0))))
}
