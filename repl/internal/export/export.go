// Package export writes a view as Markdown, LaTeX, HTML or CSV. It works on the tables, traces
// and trees that the view draws for a screen, so no view knows of a format.
package export

import (
	"context"
	"strings"

	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/walk"
)

// View returns a view whose text is that of v in a format. Its JSON is that of v. The title is
// the line that asked for it. A nil v stays nil.
func View(v draw.View, format draw.Format, title string) draw.View {
	if v == nil || format == draw.NoFormat {
		return v
	}
	text := func(ctx context.Context, p *draw.Page) {
		if format != draw.HTML {
			p.Close()
		}
		w := writer{ctx, p}
		if walkable, ok := v.(walk.View); ok && format == draw.HTML {
			webPage{w, draw.Clean(title)}.walk(walkable)
		} else {
			// LaTeX and HTML have ASCII names for the signs, so they need no other spelling.
			ascii := p.ASCII && (format == draw.Markdown || format == draw.CSV)
			w.document(draw.Compose(ctx, v, ascii), format, title)
		}
		isAtPrompt := p.Height > 0
		if !isAtPrompt && (format != draw.HTML || p.Closing != "") {
			p.Embed = func(p *draw.Page, line string) { embed(p, format, line) }
		}
	}
	return draw.Renderings{AsText: text, AsJSON: v.JSON}
}

func (w writer) document(d draw.Document, format draw.Format, title string) {
	switch format {
	case draw.Markdown:
		markdown{w}.write(d)
	case draw.LaTeX:
		latex{w}.write(d)
	case draw.CSV:
		writeCSV(w, d)
	case draw.HTML:
		webPage{w, draw.Clean(title)}.write(d)
	}
}

// embed writes a line that follows a view, such as the value after a trace, as a block of its own.
func embed(p *draw.Page, format draw.Format, line string) {
	w := writer{context.Background(), p}
	switch format {
	case draw.Markdown:
		markdown{w}.write(draw.Document{Blocks: []draw.Block{draw.Lines{line}}})
	case draw.LaTeX:
		latex{w}.lines([]string{line})
	case draw.CSV:
		writeCell(w, line)
	case draw.HTML:
		webPage{writer: w}.blocks(draw.Document{Blocks: []draw.Block{draw.Lines{line}}})
	}
}

// Escape writes a line that stands outside any view, such as a result. It stays as it is unless
// the format would take some of it for markup.
func Escape(p *draw.Page, format draw.Format, line string) {
	w := writer{context.Background(), p}
	line = strings.TrimRight(draw.Unpainted(line), " ")
	switch format {
	case draw.Markdown:
		w.line(markdownParagraph(line))
	case draw.LaTeX:
		w.line(latexLine(line))
	case draw.CSV:
		writeCell(w, line)
	case draw.HTML:
		w.line(webPage{writer: w}.escaped(line))
	}
}

// A writer puts the lines of any format on a page, until its context is done.
type writer struct {
	ctx  context.Context
	page *draw.Page
}

func (w writer) line(text string) {
	if w.ctx.Err() == nil {
		w.always(text)
	}
}

// always writes a line even after that, as one that closes a tag must be.
func (w writer) always(text string) { w.page.Out.WriteString(text + "\n") }

// eachRow visits the rows of a table.
func (w writer) eachRow(m draw.Matrix, visit func(cells []string)) {
	for row := range m.Rows {
		if w.ctx.Err() != nil {
			return
		}
		visit(row)
	}
}

// mapped returns the cells as spell has them.
func mapped(cells []string, spell func(string) string) []string {
	spelled := make([]string, len(cells))
	for i, cell := range cells {
		spelled[i] = spell(cell)
	}
	return spelled
}

// A group is a run of columns under one title.
type group struct {
	title   string
	columns int
}

func groupsOf(titles []string) []group {
	var groups []group
	for i, title := range titles {
		if i == 0 || title != titles[i-1] {
			groups = append(groups, group{title: title})
		}
		groups[len(groups)-1].columns++
	}
	return groups
}
