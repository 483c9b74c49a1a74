package draw

// TreeRows returns t drawn from the top down, for a caller that puts it beside
// something else. spacing is the least room between neighbouring subtrees. There
// are no rows if the drawing would be wider than width, which must be positive.
func (p *Page) TreeRows(t Tree, spacing, width int) []string {
	narrow := Page{Width: width, ASCII: p.ASCII}
	return narrow.drawing(func(p *Page, t Tree) { p.topDown(t, spacing) }, t)
}
