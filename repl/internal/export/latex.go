package export

import (
	"fmt"
	"slices"
	"strings"

	"opcalc/repl/internal/draw"
)

// latex writes a fragment for pdflatex, all in ASCII. Each block ends in a blank line.
type latex struct{ writer }

// fitted opens a box that shrinks what it holds to the width of a line, if that is wider.
const fitted = `\noindent\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%`

func (w latex) write(d draw.Document) {
	if len(d.Blocks) > 0 {
		w.line(`% Needs \usepackage{amssymb,graphicx,forest}`)
	}
	for _, block := range d.Blocks {
		switch b := block.(type) {
		case draw.Heading:
			w.paragraph(`\textbf{` + latexText(string(b)) + `}\nopagebreak`)
		case draw.Paragraph:
			w.paragraph(latexText(string(b)))
		case draw.Lines:
			w.lines(b)
		case draw.Matrix:
			w.table(b)
		case draw.Trees:
			w.trees(b)
		}
	}
}

func (w latex) paragraph(text string) {
	w.line(`\noindent ` + text)
	w.endBlock()
}

func (w latex) endBlock() {
	w.line(`\par\medskip`)
	w.line("")
}

// deepestIndent is in spaces, of which two make an em.
const deepestIndent = 40

// lines makes a paragraph of each line, so that a long one wraps and a page can end after any.
func (w latex) lines(lines []string) {
	w.line(`{\raggedright`)
	for _, line := range lines {
		text := strings.TrimLeft(line, " ")
		indent := ""
		if spaces := len(line) - len(text); spaces > 0 {
			indent = fmt.Sprintf(`\hspace*{%.1fem}`, float64(min(spaces, deepestIndent))/2)
		}
		w.line(`\noindent ` + indent + latexText(text) + `\par`)
	}
	w.line("}")
	w.endBlock()
}

// A tabular cannot run over a page, nor be shrunk without end. So a large table is set in parts
// of at most so many lines and columns, each with its headings.
const (
	partLines   = 36
	partColumns = 24
	// A column with a cell of more characters than this wraps.
	widestCell = 70
)

func (w latex) table(m draw.Matrix) {
	for first := 1; first == 1 || first < len(m.Header); first += partColumns {
		w.columns(columnsOf(m, first, min(first+partColumns, len(m.Header))))
	}
}

// columnsOf returns the first column of a table, and those from one index up to another.
func columnsOf(m draw.Matrix, from, to int) draw.Matrix {
	pick := func(cells []string) []string { return slices.Concat(cells[:1], cells[from:to]) }
	part := m
	part.Header = pick(m.Header)
	if m.Groups != nil {
		part.Groups = pick(m.Groups)
	}
	part.Rows = func(yield func([]string) bool) {
		for row := range m.Rows {
			if !yield(pick(row)) {
				return
			}
		}
	}
	return part
}

// columns writes a table that is narrow enough, as one tabular for each page.
func (w latex) columns(m draw.Matrix) {
	var (
		rows  [][]string
		lines int
	)
	w.eachRow(m, func(cells []string) {
		height := 1
		for _, cell := range cells {
			height = max(height, 1+draw.Width(cell)/widestCell)
		}
		if rows != nil && lines+height > partLines {
			w.tabular(m, rows)
			rows, lines = nil, 0
		}
		rows = append(rows, cells)
		lines += height
	})
	w.tabular(m, rows)
}

func (w latex) tabular(m draw.Matrix, rows [][]string) {
	row := func(cells []string) { w.line(strings.Join(cells, " & ") + ` \\`) }
	w.line(fitted)
	w.line(`\begin{tabular}{` + columnTypes(m, rows) + `}`)
	w.line(`\hline`)
	if m.Groups != nil {
		var titles []string
		for i, g := range groupsOf(m.Groups) {
			alignment := "|c"
			if i <= 1 {
				alignment = [...]string{"c|", "c"}[i]
			}
			titles = append(titles, fmt.Sprintf(`\multicolumn{%d}{%s}{%s}`, g.columns, alignment, latexText(g.title)))
		}
		row(titles)
	}
	row(mapped(m.Header, latexText))
	w.line(`\hline`)
	for _, cells := range rows {
		row(mapped(cells, latexText))
	}
	w.line(`\hline`)
	w.line(`\end{tabular}}`)
	w.endBlock()
}

// columnTypes returns the argument of tabular.
func columnTypes(m draw.Matrix, rows [][]string) string {
	var types strings.Builder
	for i := range m.Header {
		if m.Labelled && i == 1 || i > 1 && m.Groups != nil && m.Groups[i] != m.Groups[i-1] {
			types.WriteString("|")
		}
		switch {
		case slices.ContainsFunc(rows, func(row []string) bool { return draw.Width(row[i]) > widestCell }):
			types.WriteString("p{32em}")
		case m.Labelled:
			types.WriteString("c")
		case i > 0 && i == m.FlushRight:
			types.WriteString("r")
		default:
			types.WriteString("l")
		}
	}
	return types.String()
}

// trees draws by forest. That runs out of TeX's memory or dimensions on a large tree, which is
// therefore set as an indented list.
func (w latex) trees(trees draw.Trees) {
	if slices.ContainsFunc(trees, isTooLargeForForest) {
		for _, tree := range trees {
			w.outline(tree)
		}
		return
	}
	w.line(fitted)
	for i, tree := range trees {
		if i > 0 {
			w.line(`\qquad`)
		}
		w.line(`\begin{forest}`)
		w.node(tree, len(tree)-1, "")
		w.line(`\end{forest}%`)
	}
	w.line("}")
	w.endBlock()
}

func isTooLargeForForest(tree draw.Tree) bool {
	const mostNodes, mostLevels, mostColumns = 300, 50, 700
	places, width := tree.Places()
	isDeep := func(p draw.Place) bool { return p.Level >= mostLevels }
	return len(tree) > mostNodes || width > mostColumns || slices.ContainsFunc(places, isDeep)
}

// node writes a subtree. The braces keep forest from reading a comma or a bracket in a label.
func (w latex) node(tree draw.Tree, node int, indent string) {
	opening := indent + "[{" + latexText(draw.Clean(tree[node].Label)) + "}"
	if len(tree[node].Children) == 0 {
		w.line(opening + "]")
		return
	}
	w.line(opening)
	for _, child := range tree[node].Children {
		w.node(tree, child, indent+"  ")
	}
	w.line(indent + "]")
}

// outline lists the nodes, each below its parent and after the number of its level.
func (w latex) outline(tree draw.Tree) {
	places, _ := tree.Places()
	var lines []string
	for stack := []int{len(tree) - 1}; len(stack) > 0; {
		node := stack[len(stack)-1]
		level := places[node].Level
		indent := strings.Repeat(" ", min(level, deepestIndent))
		lines = append(lines, fmt.Sprintf("%s%d: %s", indent, level, draw.Clean(tree[node].Label)))
		stack = stack[:len(stack)-1]
		for _, child := range slices.Backward(tree[node].Children) {
			stack = append(stack, child)
		}
	}
	w.lines(lines)
}
