package export

import (
	_ "embed"
	"fmt"
	"html"
	"strings"
	"unicode"

	"opcalc/repl/internal/draw"
)

//go:embed page.css
var styleSheet string

// A webPage writes HTML that needs no other file. All the views of one run go on one page, each
// in a section under the line that asked for it.
type webPage struct {
	writer
	title string
}

// section writes what fill does as a section, and first the head of the page if that is not open.
func (w webPage) section(class string, fill func()) {
	if w.page.Closing == "" {
		w.always("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n" +
			`<meta name="viewport" content="width=device-width, initial-scale=1">`)
		w.always("<title>" + w.escaped(w.title) + "</title>")
		w.always("<style>\n" + styleSheet + "</style>\n</head>\n<body>")
		w.page.Closing = "</body>\n</html>"
	}
	w.always(`<section class="` + class + `">`)
	w.always("<h1>" + w.escaped(w.title) + "</h1>")
	fill()
	w.always("</section>")
}

func (w webPage) write(d draw.Document) {
	if len(d.Blocks) > 0 {
		w.section("view", func() { w.blocks(d) })
	}
}

func (w webPage) blocks(d draw.Document) {
	for _, block := range d.Blocks {
		switch b := block.(type) {
		case draw.Heading:
			w.line("<h2>" + w.text(string(b)) + "</h2>")
		case draw.Paragraph:
			w.line("<p>" + w.text(string(b)) + "</p>")
		case draw.Lines:
			w.line("<pre>" + strings.Join(mapped(b, w.text), "\n") + "</pre>")
		case draw.Matrix:
			w.table(b)
		case draw.Trees:
			w.line(`<div class="trees">`)
			for _, tree := range b {
				w.tree(tree, -1)
			}
			w.line("</div>")
		}
	}
}

func (w webPage) table(m draw.Matrix) {
	if m.Labelled {
		w.line(`<table class="grid">`)
	} else {
		w.line("<table>")
	}
	w.line("<thead>")
	if m.Groups != nil {
		var titles strings.Builder
		for _, g := range groupsOf(m.Groups) {
			fmt.Fprintf(&titles, `<th colspan="%d">%s</th>`, g.columns, w.text(g.title))
		}
		w.line("<tr>" + titles.String() + "</tr>")
	}
	w.row(m, m.Header, len(m.Header))
	w.line("</thead>\n<tbody>")
	headings := 0
	if m.Labelled {
		headings = 1
	}
	w.eachRow(m, func(cells []string) { w.row(m, cells, headings) })
	w.line("</tbody>\n</table>")
}

// row writes cells, of which the first few are headings.
func (w webPage) row(m draw.Matrix, cells []string, headings int) {
	var row strings.Builder
	for i, cell := range cells {
		tag, class := "td", ""
		if i < headings {
			tag = "th"
		}
		if i > 0 && i == m.FlushRight {
			class = ` class="right"`
		}
		row.WriteString("<" + tag + class + ">" + w.text(cell) + "</" + tag + ">")
	}
	w.line("<tr>" + row.String() + "</tr>")
}

// tree draws a tree as SVG, with one node marked unless that is -1.
func (w webPage) tree(tree draw.Tree, marked int) {
	// In pixels, for the font that the style sheet gives a tree.
	const columnWidth, levelHeight, baseline, descent = 10, 44, 16, 6
	places, columns := tree.Places()
	x := func(node int) int { return (places[node].Column + 1) * columnWidth }
	y := func(node int) int { return places[node].Level * levelHeight }
	bottom := 0
	for node := range tree {
		bottom = max(bottom, y(node)+baseline+descent)
	}
	w.line(fmt.Sprintf(`<svg width="%d" height="%d">`, (columns+1)*columnWidth, bottom))
	for node, n := range tree {
		var edges strings.Builder
		for _, child := range n.Children {
			fmt.Fprintf(&edges, "M%d %dL%d %d", x(node), y(node)+baseline+descent, x(child), y(child))
		}
		shapes, class := "", ""
		if edges.Len() > 0 {
			shapes = `<path d="` + edges.String() + `"/>`
		}
		if node == marked {
			class = ` class="handle"`
		}
		label := w.escaped(draw.Clean(n.Label))
		w.line(fmt.Sprintf(`%s<text x="%d" y="%d"%s>%s</text>`, shapes, x(node), y(node)+baseline, class, label))
	}
	w.line("</svg>")
}

// text escapes a text, and gives its inks their tags.
func (w webPage) text(text string) string {
	var b strings.Builder
	for ink, part := range draw.Spans(text) {
		part = w.escaped(part)
		switch ink {
		case draw.Marked:
			part = `<span class="handle">` + part + "</span>"
		case draw.Alarm:
			part = `<span class="alarm">` + part + "</span>"
		case draw.Faint:
			part = `<span class="faint">` + part + "</span>"
		}
		b.WriteString(part)
	}
	return b.String()
}

// escaped also writes by number what an ASCII page cannot hold.
func (w webPage) escaped(text string) string {
	text = html.EscapeString(text)
	if !w.page.ASCII {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		if r > unicode.MaxASCII {
			fmt.Fprintf(&b, "&#%d;", r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
