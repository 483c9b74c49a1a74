package writer

import (
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
)

// A shownTable is the result of a range that stands alone, with the digits of both its columns.
type shownTable struct {
	variable, expression string
	rows                 []shownRow
}

type shownRow struct{ at, value eval.Shown }

// showResult returns the text of a result, or its rows if it is a table.
func showResult(ctx context.Context, env *eval.Env, r *eval.Result) (*eval.Shown, *shownTable, error) {
	table, err := showTable(ctx, env, r)
	if table != nil || err != nil {
		return nil, table, err
	}
	shown, err := env.Show(ctx, nil, r)
	if err != nil {
		return nil, nil, err
	}
	return &shown, nil, nil
}

// showTable finds the digits of a result that is a table. For any other it returns nil.
func showTable(ctx context.Context, env *eval.Env, r *eval.Result) (*shownTable, error) {
	table, ok := r.Table()
	if !ok {
		return nil, nil
	}
	shown := &shownTable{variable: table.Variable, expression: table.Expression}
	for at, value := range table.Rows {
		var row shownRow
		err := ctx.Err()
		if err == nil {
			row.at, err = env.Show(ctx, nil, at)
		}
		if err == nil {
			row.value, err = env.Show(ctx, nil, value)
		}
		if err != nil {
			return nil, err
		}
		shown.rows = append(shown.rows, row)
	}
	return shown, nil
}

// write draws two columns. The last value is the one that goes on the tape, under the given name.
func (t *shownTable) write(page *draw.Page, name string) {
	const gap = "  "
	variable := page.Head(draw.Clean(t.variable), page.Room()/3)
	width := draw.Width(variable)
	for _, row := range t.rows {
		width = max(width, len(row.at.Text))
	}
	lead := func(text string) string { return strings.Repeat(" ", width-draw.Width(text)) + text + gap }
	expression := page.Head(draw.Clean(t.expression), max(page.Room()-width-len(gap), page.Room()/3))
	page.Line(page.Paint(draw.Bold, lead(variable)+expression))
	for i, row := range t.rows {
		line := lead(string(row.at.Text)) + page.Paint(draw.Faint, page.Equals(row.value.Exact)) + " " +
			string(row.value.Text)
		if row.value.Remark != "" {
			line += gap + page.Paint(draw.Faint, row.value.Remark)
		}
		if i == len(t.rows)-1 && name != "" {
			line += gap + page.Paint(draw.Faint, "("+name+")")
		}
		page.Line(line)
	}
}

// record writes the members of a table. Each row has those of a value, and "at" for the variable.
func (t *shownTable) record(j *draw.JSON) {
	j.Key("variable").String(t.variable)
	j.Key("rows").Array(func() {
		for _, row := range t.rows {
			j.Object(func() {
				j.Key("at").String(string(row.at.Text))
				answer.RecordValue(j, row.value)
			})
		}
	})
}
