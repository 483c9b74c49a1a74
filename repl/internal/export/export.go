// Package export writes a view as Markdown, LaTeX, HTML or CSV. It works on the tables, traces
// and trees that the view draws for a screen, so no view knows of a format.
package export

import (
	"context"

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
		// LaTeX and HTML have ASCII names for the signs, so they need no other spelling.
		compose := func() draw.Document {
			return draw.Compose(ctx, v, p.ASCII && (format == draw.Markdown || format == draw.CSV))
		}
		switch w := (writer{ctx, p}); format {
		case draw.Markdown:
			markdown{w}.write(compose())
		case draw.LaTeX:
			latex{w}.write(compose())
		case draw.CSV:
			writeCSV(w, compose())
		case draw.HTML:
			page := webPage{w, draw.Clean(title)}
			if walkable, ok := v.(walk.View); ok {
				page.walk(walkable)
			} else {
				page.write(compose())
			}
		}
	}
	return draw.Renderings{AsText: text, AsJSON: v.JSON}
}

// A writer puts the lines of any format on a page, until its context is done.
type writer struct {
	ctx  context.Context
	page *draw.Page
}

func (w writer) line(text string) {
	if w.ctx.Err() == nil {
		w.page.Line(text)
	}
}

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
