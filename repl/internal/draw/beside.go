package draw

import (
	"bufio"
	"context"
	"strings"
)

// TreesBeside draws two trees side by side, in the roomiest style that fits. If none does,
// one goes below the other.
func (p *Page) TreesBeside(ctx context.Context, left, right Tree) {
	if p.Exports() {
		p.document.add(Trees{left, right})
		return
	}
	var styles []func(*Page, Tree)
	for spacing := roomySpacing; spacing > 0; spacing-- {
		styles = append(styles, func(p *Page, t Tree) { p.topDown(t, spacing) })
	}
	styles = append(styles, func(p *Page, t Tree) { p.outline(ctx, t) })
	for _, style := range styles {
		if p.beside(p.drawing(style, left), p.drawing(style, right)) {
			return
		}
	}
	p.Tree(ctx, left)
	p.Line("")
	p.Tree(ctx, right)
}

// drawing returns the lines in which a style draws a tree. There are none if it has no room.
func (p *Page) drawing(style func(*Page, Tree), t Tree) []string {
	var text strings.Builder
	scratch := *p
	scratch.Out, scratch.Embed = bufio.NewWriter(&text), nil
	style(&scratch, t)
	scratch.Out.Flush()
	return strings.FieldsFunc(text.String(), func(r rune) bool { return r == '\n' })
}

// beside writes two drawings next to each other, and reports whether there was room to.
func (p *Page) beside(left, right []string) bool {
	const between = 4
	offset := widest(left) + between
	if len(left) == 0 || len(right) == 0 || offset+widest(right) > p.Room() {
		return false
	}
	for i := range max(len(left), len(right)) {
		var line row
		if i < len(left) {
			line.put(0, left[i])
		}
		if i < len(right) {
			line.put(offset, right[i])
		}
		p.Line(line.String())
	}
	return true
}

func widest(lines []string) int {
	width := 0
	for _, line := range lines {
		width = max(width, Width(line))
	}
	return width
}

// Around joins the text before and after a place of interest. On a terminal it keeps what
// is nearest to that place if the whole is wider than room.
func (p *Page) Around(before, after string, room int) string {
	if p.Width > 0 {
		before = p.Tail(before, max(room/2, room-Width(after)-1))
		after = p.Head(after, room-Width(before)-1)
	}
	return strings.TrimSpace(before + " " + after)
}
