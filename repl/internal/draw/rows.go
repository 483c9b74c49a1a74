package draw

import "context"

// TreeRows returns t drawn from the top down, for a caller that puts it beside
// something else. spacing is the least room between neighbouring subtrees. There
// are no rows if the drawing would be wider than width, which must be positive.
func (p *Page) TreeRows(t Tree, spacing, width int) []string {
	narrow := Page{Width: width, ASCII: p.ASCII}
	return narrow.drawing(func(p *Page, t Tree) { p.topDown(t, spacing) }, t)
}

// Rows returns t as a page draws it, but with its labels whole.
func (t Tree) Rows(ctx context.Context, ascii bool) []string {
	wide := Page{ASCII: ascii, uncut: true}
	return wide.drawing(func(p *Page, t Tree) { p.Tree(ctx, t) }, t)
}

// A Place is where a node stands in a drawing from the top down.
type Place struct {
	Column int // of the middle of its label
	Level  int // 0 for the root
}

// Places returns the place of each node, with its label whole, and the width of the drawing.
func (t Tree) Places() (places []Place, width int) {
	boxes := (&Page{uncut: true}).placeBoxes(t, roomySpacing)
	places = make([]Place, len(t))
	for i := len(t) - 1; i >= 0; i-- {
		places[i].Column = boxes[i].offset + boxes[i].center
		for _, child := range t[i].Children {
			boxes[child].offset += boxes[i].offset
			places[child].Level = places[i].Level + 1
		}
	}
	return places, boxes[len(t)-1].width
}
