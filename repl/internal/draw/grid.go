package draw

import (
	"context"
	"sort"
)

// Grid writes a matrix whose first row and first column are its headings. If it
// is wider than the terminal it is cut into blocks that each repeat the first
// column.
func (p *Page) Grid(ctx context.Context, rows [][]string) {
	sparse := make([][]Cell, len(rows))
	for r, texts := range rows {
		for column, text := range texts {
			sparse[r] = append(sparse[r], Cell{column, text})
		}
	}
	p.GroupedGrid(ctx, make([]string, len(rows[0])), sparse)
}

// A Cell is the text in one column of a row.
type Cell struct {
	Column int
	Text   string
}

// GroupedGrid is Grid with a title over each run of columns that belong together. groups
// holds the title of each column, or "". A row lists its cells from the left, and after the
// first it may leave out the blank ones, of which a large parse table has millions.
func (p *Page) GroupedGrid(ctx context.Context, groups []string, rows [][]Cell) {
	if p.Exports() {
		p.document.addMain(gridMatrix(groups, rows))
		return
	}
	g := grid{page: p, groups: groups, rows: rows, widths: make([]int, len(groups)), space: len(gap)}
	for _, cells := range rows {
		for _, cell := range cells {
			g.widths[cell.Column] = max(g.widths[cell.Column], Width(cell.Text))
		}
	}
	// Single spaces are harder to read, so they are used only where they save a cut.
	total, gaps := sum(g.widths), len(g.widths)-1
	if total+g.space*gaps > p.Room() && total+gaps <= p.Room() {
		g.space = 1
	}
	for first := 1; first < len(g.widths) && ctx.Err() == nil; {
		if first > 1 {
			p.Line("")
		}
		offsets, titles := g.block(first)
		if titles != "" {
			p.Line(titles)
		}
		g.write(ctx, first, offsets)
		first += len(offsets)
	}
}

type grid struct {
	page   *Page
	groups []string
	rows   [][]Cell
	widths []int
	space  int // between columns
}

// block places as many columns as fit, from first on. It returns where each starts, and the
// line of their titles.
func (g grid) block(first int) (offsets []int, titleLine string) {
	var titles row
	used := g.widths[0]
	for c := first; c < len(g.widths); c++ {
		offset, title := used+g.space, ""
		if c == first || g.groups[c] != g.groups[c-1] {
			offset, title = max(used, titles.width)+g.space, g.groups[c]
		}
		if c > first && g.page.Width > 0 && offset+max(g.widths[c], Width(title)) > g.page.Width {
			break
		}
		if c > first && title != "" && g.page.Width > 0 && offset+g.widthOfGroup(c) > g.page.Width {
			break // A group that will be cut starts a block of its own.
		}
		if title != "" {
			titles.put(offset, g.page.Paint(Bold, title))
		}
		offsets = append(offsets, offset)
		used = offset + g.widths[c]
	}
	return offsets, titles.String()
}

// widthOfGroup measures the columns from first on that have its title.
func (g grid) widthOfGroup(first int) int {
	width := -g.space
	for c := first; c < len(g.widths) && g.groups[c] == g.groups[first]; c++ {
		width += g.space + g.widths[c]
	}
	return width
}

// write writes the rows of a block. One that is split off from the first group of columns, as
// GOTO is from ACTION, has only the rows in which it has a cell.
func (g grid) write(ctx context.Context, first int, offsets []int) {
	isSplitOff := g.groups[first] != g.groups[1]
	for r, cells := range g.rows {
		if ctx.Err() != nil {
			return
		}
		var line row
		line.put(0, g.page.Paint(Bold, cells[0].Text))
		start := sort.Search(len(cells), func(i int) bool { return cells[i].Column >= first })
		if isSplitOff && (start == len(cells) || cells[start].Column >= first+len(offsets)) {
			continue
		}
		for _, cell := range cells[start:] {
			if cell.Column >= first+len(offsets) {
				break
			}
			if r == 0 {
				cell.Text = g.page.Paint(Bold, cell.Text)
			}
			line.put(offsets[cell.Column-first], cell.Text)
		}
		g.page.Line(line.String())
	}
}

func sum(values []int) int {
	total := 0
	for _, v := range values {
		total += v
	}
	return total
}
