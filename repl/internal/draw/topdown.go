package draw

import "strings"

// A box is the room that a subtree takes in a top-down drawing.
type box struct {
	width  int
	center int // the column of its root, from its left edge
	offset int // its left edge, from its parent's
}

// roomySpacing is the usual number of columns between neighbouring subtrees.
const roomySpacing = 3

// topDown draws t with each node centred over its children, and reports whether
// there was room to.
func (p *Page) topDown(t Tree, spacing int) bool {
	const maxNodes = 1000
	if len(t) > maxNodes {
		return false
	}
	boxes := p.placeBoxes(t, spacing)
	if boxes[len(t)-1].width > p.Room() {
		return false
	}
	for level := []int{len(t) - 1}; len(level) > 0; {
		var labels, branches row
		var below []int
		for _, i := range level {
			label, center := p.label(t[i]), boxes[i].offset+boxes[i].center
			labels.put(center-(Width(label)-1)/2, label)
			stems := make([]int, len(t[i].Children))
			for k, child := range t[i].Children {
				boxes[child].offset += boxes[i].offset
				stems[k] = boxes[child].offset + boxes[child].center
			}
			if len(stems) > 0 {
				branches.put(stems[0], p.branch(center, stems))
			}
			below = append(below, t[i].Children...)
		}
		p.Line(labels.String())
		level = below
		if len(level) > 0 {
			p.Line(branches.String())
		}
	}
	return true
}

// placeBoxes returns the box of each node, with its offset within that of its parent. A node
// stands over its middle child, or between its middle two.
func (p *Page) placeBoxes(t Tree, spacing int) []box {
	boxes := make([]box, len(t))
	for i, n := range t {
		b := &boxes[i]
		for k, child := range n.Children {
			if k > 0 {
				b.width += spacing
			}
			boxes[child].offset = b.width
			b.width += boxes[child].width
		}
		if count := len(n.Children); count > 0 {
			left, right := boxes[n.Children[(count-1)/2]], boxes[n.Children[count/2]]
			b.center = (left.offset + left.center + right.offset + right.center) / 2
		}
		width := max(Width(p.label(n)), 1)
		overhang := max((width-1)/2-b.center, 0)
		for _, child := range n.Children {
			boxes[child].offset += overhang
		}
		b.center += overhang
		b.width = max(b.width+overhang, b.center+width/2+1)
	}
	return boxes
}

// branch joins a parent at column center to its children at the columns stems.
func (p *Page) branch(center int, stems []int) string {
	if len(stems) == 1 {
		return p.Pick("│", "|")
	}
	signs := []rune(p.Pick("─┌┐┬┴┼", "-+++++"))
	first, last := stems[0], stems[len(stems)-1]
	line := []rune(strings.Repeat(string(signs[0]), last-first+1))
	line[center-first] = signs[4]
	for _, stem := range stems {
		switch stem {
		case first:
			line[0] = signs[1]
		case last:
			line[last-first] = signs[2]
		case center:
			line[stem-first] = signs[5]
		default:
			line[stem-first] = signs[3]
		}
	}
	return string(line)
}

// A row is a line of text filled from left to right.
type row struct {
	strings.Builder
	width int
}

func (r *row) put(column int, s string) {
	r.WriteString(spaces(column-r.width) + s)
	r.width = max(column, r.width) + Width(s)
}
