package query

import (
	"context"
	"errors"
	"fmt"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/csv/evidence"
	"opcalc/repl/internal/csv/record"
)

// A variable holds the value that something has for the current row or group.
type variable struct {
	value  *eval.Result // nil if it is blank
	source source       // nil for an aggregate, whose value comes from its group
	row    int          // the position of the row that value is of
	// isRunning says that a statement has computed it from a running total.
	isRunning bool
}

// A source finds the value of a variable in a row.
type source interface {
	// read returns the value in the cursor's row, or nil if it is blank. It is valid until the next call.
	read(ctx context.Context, c *cursor) (*eval.Result, error)
	// fork returns a source for another goroutine, whose inputs are their copies in f, or nil if
	// there can be none.
	fork(f *forks) source
}

// A cursor is a place in the table, with what one goroutine needs to read the row there.
type cursor struct {
	row      *record.Row
	position int // of the row among those of data, from 1
	group    int // of the row, once that is known

	cells   *evidence.Cells
	numbers number.Context
	// plain has none of the user's names and settings. It makes dates of cells, and keys of values.
	plain    *eval.Env
	truth    *eval.Formula // see isTrue
	isHelper bool

	key, room []byte // for the key of the row's group, and for one text of it
}

// errNotShared stops a helper at something that only the driver may deal with.
var errNotShared = errors.New("this row cannot be shared")

// need gives v its value in the current row, unless it has that already. So a cell is read only
// if something needs it, and a row that --where drops may hold anything in its other cells.
func (c *cursor) need(ctx context.Context, v *variable) (err error) {
	if v.row != c.position {
		v.row = c.position
		v.value, err = v.source.read(ctx, c)
	}
	return err
}

// inLine ends a message about a value of the current row.
func (c *cursor) inLine() string { return inLine(c.row.File, c.row.Line) }

func inLine(file string, line int) string { return fmt.Sprintf(", in line %d of %s", line, file) }

// forks are the copies of a plan's variables that one goroutine uses.
type forks struct {
	copies map[*variable]*variable
	failed bool // a source could not be forked
}

func newForks() *forks { return &forks{copies: map[*variable]*variable{}} }

// of returns the copy of v, which may be nil.
func (f *forks) of(v *variable) *variable {
	if v != nil && f.copies[v] == nil {
		fork := &variable{source: v.source.fork(f)}
		f.copies[v], f.failed = fork, f.failed || fork.source == nil
	}
	return f.copies[v]
}

func (f *forks) ofAll(variables []*variable) []*variable {
	copies := make([]*variable, len(variables))
	for i, v := range variables {
		copies[i] = f.of(v)
	}
	return copies
}

// A rowNumber is the source of row().
type rowNumber struct{ result eval.Result }

func (r *rowNumber) read(_ context.Context, c *cursor) (*eval.Result, error) {
	r.result.Value = number.Int(int64(c.position))
	return &r.result, nil
}

// fork returns nil, since a helper does not know how many rows come before its own.
func (*rowNumber) fork(*forks) source { return nil }

// A formula is a part of a statement, with the variables that it reads.
type formula struct {
	*eval.Formula
	statement *statement
	inputs    []*variable
	values    []*eval.Result // room for the values of inputs
	// within is the call that a fault is placed at, if the formula is part of a function's body.
	within *lexer.Span

	// cacheBy is the column of text or dates on which alone the formula depends, or -1. Such cells
	// come again and again, and cache has the value for each.
	cacheBy int
	cache   resultCache
}

func (f *formula) read(ctx context.Context, c *cursor) (*eval.Result, error) {
	if f.cacheBy < 0 {
		return f.evaluate(ctx, c)
	}
	field := c.row.Field(f.cacheBy)
	if known := f.cache.find(c.row.File, field); known != nil {
		return known, nil
	}
	result, err := f.evaluate(ctx, c)
	if result == nil {
		return nil, err
	}
	return f.cache.keep(c.row.File, field, result), nil
}

func (f *formula) evaluate(ctx context.Context, c *cursor) (*eval.Result, error) {
	for i, input := range f.inputs {
		if err := c.need(ctx, input); err != nil {
			return nil, err
		}
		f.values[i] = input.value
	}
	result, err := f.Value(ctx, f.values...)
	switch {
	case err != nil:
		return nil, f.statement.failure(err, f.within, c.inLine())
	case result == nil || result.Warnings() == nil:
	case c.isHelper:
		return nil, errNotShared
	default:
		f.passOnWarnings(result)
	}
	return result, nil
}

// readGroup is read for a formula of aggregates, which have their values.
func (f *formula) readGroup(ctx context.Context) (*eval.Result, error) {
	for i, input := range f.inputs {
		f.values[i] = input.value
	}
	result, err := f.Value(ctx, f.values...)
	if result != nil {
		f.passOnWarnings(result)
	}
	return result, err
}

func (f *formula) passOnWarnings(result *eval.Result) {
	for _, w := range result.Warnings() {
		if f.within != nil {
			w.Span = *f.within
		}
		f.statement.warn(w)
	}
}

func (f *formula) fork(forks *forks) source {
	fork := *f
	fork.Formula, fork.inputs, fork.values = f.Fork(), forks.ofAll(f.inputs), make([]*eval.Result, len(f.inputs))
	fork.cache = resultCache{}
	if fork.Formula == nil {
		return nil
	}
	return &fork
}

// blankColumn returns the column of an empty cell that v has read in the current row, or -1.
func (v *variable) blankColumn() int {
	if v.value != nil {
		return -1
	}
	switch source := v.source.(type) {
	case *cellValue:
		return source.column
	case *formula:
		for _, input := range source.inputs {
			if column := input.blankColumn(); column >= 0 {
				return column
			}
		}
	}
	return -1
}
