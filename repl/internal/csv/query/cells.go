package query

import (
	"cmp"
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/oppparse"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/evidence"
)

// A cellValue is the source of a column whose cells are numbers, dates, instants or times.
type cellValue struct {
	column      int
	emptyIsZero bool
	isDate      bool // whatever the cell looks like, as 20260131 does like a number

	amount         evidence.Amount // of the last cell read
	result, moment eval.Result
	moments        resultCache
}

func (v *cellValue) read(ctx context.Context, c *cursor) (*eval.Result, error) {
	if known := v.moments.find(c.row.File, c.row.Field(v.column)); known != nil {
		v.amount.Currency = 0
		return known, nil
	}
	if v.isDate {
		if c.cells.Text(c.row, v.column) == "" {
			return nil, nil
		}
		return v.readMoment(ctx, c)
	}
	if err := c.cells.Amount(ctx, &c.numbers, c.row, v.column, &v.amount); err != nil {
		return nil, err
	}
	switch v.amount.Kind {
	case cell.Number:
		v.result.Value = v.amount.Value
		return &v.result, nil
	case cell.Empty:
		return v.readEmpty(ctx, c)
	case cell.Date:
		return v.readMoment(ctx, c)
	}
	return nil, c.cells.NotANumber(c.row, v.column)
}

func (v *cellValue) readMoment(ctx context.Context, c *cursor) (*eval.Result, error) {
	literal, err := c.cells.Moment(c.row, v.column)
	if err != nil {
		return nil, err
	}
	return v.readLiteral(ctx, c, literal)
}

// readEmpty gives an empty cell the zero of its column, if that was asked for. Dates have none.
func (v *cellValue) readEmpty(ctx context.Context, c *cursor) (*eval.Result, error) {
	switch {
	case !v.emptyIsZero:
		return nil, nil
	case c.cells.Holds(v.column) != cell.Date:
		v.result = eval.Result{}
		return &v.result, nil
	case c.cells.HoldsTimes(v.column):
		return v.readLiteral(ctx, c, "0:00:00")
	}
	return nil, nil
}

// readLiteral gives the current cell the value of a literal of the language, so that dates
// and zones have the same rules in a file as in a statement.
func (v *cellValue) readLiteral(ctx context.Context, c *cursor, literal string) (*eval.Result, error) {
	tree, err := oppparse.Parse(literal)
	if err != nil {
		return nil, c.cells.Fault(c.row, v.column, "cannot be read: "+err.Error(), "")
	}
	result, fault := c.plain.Run(ctx, tree)
	if fault != nil {
		return nil, cmp.Or[error](ctx.Err(), c.cells.Fault(c.row, v.column, "cannot be read: "+fault.Message, fault.Hint))
	}
	v.moment = *result // the next literal, of any column, overwrites that
	return v.moments.keep(c.row.File, c.row.Field(v.column), &v.moment), nil
}

func (v *cellValue) holdsDates(cells *evidence.Cells) bool {
	return v.isDate || cells.Holds(v.column) == cell.Date
}

func (v *cellValue) fork(*forks) source {
	return &cellValue{column: v.column, emptyIsZero: v.emptyIsZero, isDate: v.isDate}
}

// A cellText is the source of a column whose cells are text. An empty one is the empty text.
type cellText struct {
	column int
	texts  resultCache
}

func (t *cellText) read(_ context.Context, c *cursor) (*eval.Result, error) {
	field := c.row.Field(t.column)
	if known := t.texts.find(c.row.File, field); known != nil {
		return known, nil
	}
	text := strings.Clone(composed(c.cells.Text(c.row, t.column)))
	return t.texts.keep(c.row.File, field, eval.TextResult(text)), nil
}

func (t *cellText) fork(*forks) source { return &cellText{column: t.column} }

// A resultCache has values by the text of the cell that they come from. Dates and categories
// come again and again, and are slow to make. It stops once it has seen that the cells of its
// column hardly do.
type resultCache struct {
	file    string // another one may have its dates in another order
	results textMap[*eval.Result]
	hits    int // since results was last emptied
	isOff   bool
}

func (r *resultCache) find(file, field string) *eval.Result {
	if r.isOff || file != r.file {
		return nil
	}
	known, _ := r.results.find(field)
	if known != nil {
		r.hits++
	}
	return known
}

// keep returns result, or a copy of it that it has kept.
func (r *resultCache) keep(file, field string, result *eval.Result) *eval.Result {
	const mostResults, longestField = 1 << 13, 64
	if file != r.file {
		*r = resultCache{file: file}
	}
	if len(r.results.all) == mostResults {
		r.isOff, r.hits = r.hits < mostResults/8, 0
		r.results.clear()
	}
	if r.isOff || len(field) > longestField {
		return result
	}
	kept := *result
	r.results.add(strings.Clone(field), &kept)
	return &kept
}
