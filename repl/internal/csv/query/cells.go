package query

import (
	"cmp"
	"context"
	"strings"

	"golang.org/x/text/unicode/norm"

	"opcalc/eval"
	"opcalc/oppparse"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/evidence"
)

// A cellValue is the source of a column whose cells are numbers, dates, instants or times.
type cellValue struct {
	column      int
	emptyIsZero bool

	amount  evidence.Amount // of the last cell read
	result  eval.Result
	moments resultCache
}

func (v *cellValue) read(ctx context.Context, c *cursor) (*eval.Result, error) {
	if v.moments.results != nil {
		if known := v.moments.find(c.row.File, c.row.Field(v.column)); known != nil {
			return known, nil
		}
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
		literal, err := c.cells.Moment(c.row, v.column)
		if err != nil {
			return nil, err
		}
		return v.readLiteral(ctx, c, literal)
	}
	return nil, c.cells.NotANumber(c.row, v.column)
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
	return v.moments.keep(c.row.File, c.row.Field(v.column), new(*result)), nil
}

func (v *cellValue) fork(*forks) source {
	return &cellValue{column: v.column, emptyIsZero: v.emptyIsZero}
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
	text := strings.Clone(norm.NFC.String(c.cells.Text(c.row, t.column)))
	return t.texts.keep(c.row.File, field, textResult(text)), nil
}

func (t *cellText) fork(*forks) source { return &cellText{column: t.column} }

// A resultCache has the values of some cells of one column, by their text. Dates and
// categories come again and again, and are slow to make.
type resultCache struct {
	file    string // another one may have its dates in another order
	results map[string]*eval.Result
}

func (r *resultCache) find(file, field string) *eval.Result {
	if file != r.file {
		return nil
	}
	return r.results[field]
}

func (r *resultCache) keep(file, field string, result *eval.Result) *eval.Result {
	const mostResults, longestField = 1 << 12, 64
	if r.results == nil || file != r.file {
		r.file, r.results = file, map[string]*eval.Result{}
	}
	if len(r.results) == mostResults {
		clear(r.results)
	}
	if len(field) <= longestField {
		r.results[strings.Clone(field)] = result
	}
	return result
}
