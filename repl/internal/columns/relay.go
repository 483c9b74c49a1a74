package columns

import (
	"cmp"
	"context"
	"runtime"

	"opcalc/repl/internal/csvfile"
)

// The work on a row has two halves of about one size: reading it and its cells, and then
// computing its formulas and aggregates. In a long file a second goroutine takes the second
// half, a batch of rows at a time. It touches only the plan and the groups' running values, and
// the first touches neither. Each half goes through the rows in order, so totals, warnings and
// the first fault are the same as with one goroutine.

const (
	rowsAlone  = 1 << 12  // are computed as soon as they are read
	batchBytes = 32 << 10 // of the rows' text, and one more for each cell
	batches    = 4
)

// A batch is rows that have been read, and are yet to be computed. It is kept small, since
// every byte of it moves from the cache of one core to that of the other.
type batch struct {
	first    csvfile.Row // without its fields; the other rows differ in their line and text
	position int         // of the first row
	rows     []readRow
	cells    []cellValue // for each row, those of the plan's cells
	counted  []bool      // for each row and each count of a column, whether that cell is filled
	bytes    int
}

type readRow struct {
	line  int
	text  string
	group *group
}

// aggregateRows adds each row of the file to the group that groupOf finds for it.
func (j *Job) aggregateRows(ctx context.Context, groupOf func(*csvfile.Row) (*group, error)) error {
	reader := j.newCellReader()
	current := new(batch)
	var second *relay
	err := j.eachRow(ctx, func(row *csvfile.Row, position int) error {
		err := current.read(ctx, reader, row, position, groupOf)
		if position == rowsAlone && runtime.GOMAXPROCS(0) > 1 {
			second = startRelay(func(b *batch) error { return j.compute(ctx, b) })
		}
		switch {
		case err != nil:
		case second == nil:
			err = j.compute(ctx, current)
		case current.bytes >= batchBytes:
			err = second.pass(current)
		}
		return err
	})
	if second == nil {
		return err
	}
	// A fault in computing is in an earlier row than any in reading.
	return cmp.Or(second.finish(current), err)
}

// read adds the file's current row to b, unless it is at fault.
func (b *batch) read(ctx context.Context, reader *cellReader, row *csvfile.Row, position int,
	groupOf func(*csvfile.Row) (*group, error)) error {
	var err error
	b.cells, err = reader.appendNumbers(ctx, b.cells)
	if err != nil {
		return err
	}
	g, err := groupOf(row)
	if err != nil {
		return err
	}
	b.counted, err = reader.appendCounted(b.counted)
	if err != nil {
		return err
	}
	if len(b.rows) == 0 {
		b.first, b.position = *row, position
		b.first.Fields = nil // the next row will overwrite them
	}
	b.rows = append(b.rows, readRow{row.Line, row.Text, g})
	b.bytes += len(row.Text) + len(reader.columns)
	return nil
}

// compute adds the rows of b to their groups, and empties it.
func (j *Job) compute(ctx context.Context, b *batch) error {
	row, position, cells, counted := b.first, b.position, b.cells, b.counted
	for i, read := range b.rows {
		row.Line, row.Text = read.line, read.text
		err := j.evaluateRow(ctx, &row, position+i, cells)
		if err != nil {
			return err
		}
		cells = cells[len(j.cells):]
		counted, err = j.addRow(ctx, read.group, &row, counted)
		if err != nil {
			return err
		}
	}
	b.clear()
	return nil
}

func (b *batch) clear() { *b = batch{rows: b.rows[:0], cells: b.cells[:0], counted: b.counted[:0]} }

// A relay is the second goroutine, with the batches that go round between it and the first.
type relay struct {
	full  chan *batch
	empty chan *batch // is closed when the goroutine ends
	err   error       // that ended it
}

func startRelay(compute func(*batch) error) *relay {
	// Either channel can hold every batch, so no send waits.
	r := &relay{full: make(chan *batch, batches), empty: make(chan *batch, batches)}
	for range batches {
		r.empty <- new(batch)
	}
	go func() {
		defer close(r.empty)
		for b := range r.full {
			r.err = compute(b)
			if r.err != nil {
				return
			}
			r.empty <- b
		}
	}()
	return r
}

// pass moves the rows of b to the second goroutine, or returns the fault of earlier ones. They
// are copied, since memory that another core has just read is far slower to fill piecemeal.
func (r *relay) pass(b *batch) error {
	room, running := <-r.empty
	if !running {
		return r.err
	}
	room.first, room.position = b.first, b.position
	room.rows = append(room.rows, b.rows...)
	room.cells = append(room.cells, b.cells...)
	room.counted = append(room.counted, b.counted...)
	r.full <- room
	b.clear()
	return nil
}

// finish passes the last rows, and returns the first fault once all are computed.
func (r *relay) finish(last *batch) error {
	r.pass(last)
	close(r.full)
	for range r.empty {
	}
	return r.err
}
