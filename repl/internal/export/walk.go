package export

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/walk"
)

//go:embed walk.js
var walkScript string

// maxSlides bounds the steps of a walk on a page. Each has its own drawing of the trees, so the
// page grows with the square of their number.
const maxSlides = 500

// walk writes a slide for each step, and the table once. The script only chooses the slide and
// lights its cell, so none of the user's text is in it. A run that is too long becomes its trace.
func (w webPage) walk(v walk.View) {
	signs := draw.Uncut()
	run := v.Walk(w.ctx, signs)
	if run == nil || run.Len() > maxSlides {
		d := draw.Compose(w.ctx, v, false)
		note := fmt.Sprintf("A page can step through at most %d steps, so here is the trace.", maxSlides)
		d.Blocks = slices.Insert(d.Blocks, 0, draw.Block(draw.Paragraph(note)))
		w.write(d)
		return
	}
	w.section("walk", func() {
		w.line(`<nav><button data-go="first">First</button> <button data-go="back">Back</button> ` +
			`<button data-go="next">Next</button> <button data-go="last">Last</button> ` +
			`<output aria-live="polite"></output></nav>`)
		for i := range run.Steps {
			w.state(run, i, signs)
		}
		w.line(`<div class="panes">` + "\n" + `<div class="consulted">`)
		w.table(consultedTable(run.Table, signs))
		w.line("</div>")
		for i := range run.Steps {
			w.forest(run.Forest(i))
		}
		w.line("</div>")
		w.line(`<p class="faint">` + w.escaped(run.Table.Key(signs)) + "</p>")
		w.line(`<p class="faint">Right or Space: on. Left: back. Home, End: jump.</p>`)
		w.line("<script>\n" + walkScript + "</script>")
	})
}

// state writes the stack, the input and the action of one step.
func (w webPage) state(run *walk.Walk, index int, signs *draw.Page) {
	step := run.Steps[index]
	cell := ""
	if step.Cell != nil {
		cell = fmt.Sprintf(` data-row="%d" data-column="%d"`, step.Cell.Row, step.Cell.Column)
	}
	stack, input := signs.Sides(step.Step)
	rows := [][2]string{
		{"stack", stack}, {"input", input}, {"action", run.Action(index, signs)}, {"why", draw.Clean(step.Why)},
	}
	if run.Fails(index) {
		cell += " data-fails"
		rows = append(rows, [2]string{"error", draw.Alarm.On(draw.Clean(run.Fault))})
	}
	var list strings.Builder
	for _, row := range rows {
		list.WriteString("<dt>" + row[0] + "</dt><dd>" + w.text(row[1]) + "</dd>")
	}
	w.line(`<dl class="step"` + cell + ">" + list.String() + "</dl>")
}

func consultedTable(t walk.Table, signs *draw.Page) draw.Matrix {
	rows := func(yield func([]string) bool) {
		for row, heading := range t.Rows {
			cells := []string{draw.Clean(heading)}
			for column := range t.Columns {
				text := t.Text(row, column, signs)
				if t.At(row, column) == "" {
					text = draw.Faint.On(text)
				}
				cells = append(cells, text)
			}
			if !yield(cells) {
				return
			}
		}
	}
	return draw.Matrix{Header: append([]string{""}, mapped(t.Columns, draw.Clean)...), Rows: rows, Labelled: true}
}

// forest draws the trees of one step, and marks the roots of the handle, or the node on which a
// top-down parser is working.
func (w webPage) forest(f walk.Forest) {
	w.line(`<div class="trees">`)
	for i, root := range f.Roots {
		var (
			tree   draw.Tree
			marked = -1
			add    func(node int) int
		)
		add = func(node int) int {
			children := slices.Clone(f.Nodes[node].Children)
			for k, child := range children {
				children[k] = add(child)
			}
			added := tree.Add(f.Nodes[node].Label, children...)
			inHandle := node == root && i >= len(f.Roots)-f.Handle
			if inHandle || f.Path != nil && node == f.Path[len(f.Path)-1] {
				marked = added
			}
			return added
		}
		add(root)
		w.tree(tree, marked)
	}
	w.line("</div>")
}
