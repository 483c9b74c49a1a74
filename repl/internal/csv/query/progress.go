package query

import (
	"context"
	"io"

	"opcalc/repl/internal/csv/reader"
	"opcalc/repl/internal/draw"
)

// A progress is how far the pass over a file has come.
type progress struct {
	rows   int // that have been read, the current one included
	status *draw.Status
}

func (j *Job) newProgress() *progress { return &progress{status: draw.NewStatus(j.options.Progress)} }

// eachRow calls visit for each row of file, while that is the file's current row.
func (p *progress) eachRow(ctx context.Context, file *reader.File, visit func(*reader.Row) error) error {
	const rowsPerLook = 1 << 10
	defer p.status.Erase()
	for {
		row, err := file.Next()
		switch {
		case err == io.EOF && p.rows == 0:
			return reader.ErrNoRows
		case err == io.EOF:
			return nil
		case err != nil:
			return err
		}
		p.rows++
		err = visit(row)
		if err == nil && p.rows%rowsPerLook == 0 {
			err = p.look(ctx)
		}
		if err != nil {
			return err
		}
	}
}

// look shows the count if that is due, and returns the error of ctx.
func (p *progress) look(ctx context.Context) error {
	if p.status.Due() {
		p.status.Show(draw.Count(p.rows) + " rows read")
	}
	return ctx.Err()
}
