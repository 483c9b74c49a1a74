package query

import (
	"context"
	"io"
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/repl/internal/csv/reader"
	"opcalc/repl/internal/share"
)

// A helper reads a part of a long file on another goroutine, and computes the terms that its
// rows bring to the aggregates. The tally then adds those in the order of the rows, so its
// totals are the very same as on one core. A helper gives up at a fault, a warning, a row that
// does not stand alone, and a value that an eval.Column cannot hold.
type helper struct {
	tally *tally
	file  *reader.File // a fork
	batch *batch
	by    []int

	lines []int         // where each row of the part starts
	terms []eval.Column // for each aggregate
	// hadBlank says of each aggregate that it has left out a row. The first such row is named
	// in a warning, so the tally has to read that one itself.
	hadBlank []bool

	// The rest is for --by. A row is kept, without its fields, since it may start a group.
	keys    []byte
	keyEnds []int
	rows    []reader.Row
}

// newHelper returns a helper, or false if the plan cannot be shared.
func (t *tally) newHelper() (share.Helper, bool) {
	j := t.job
	b := j.newBatch()
	if b == nil {
		return nil, false
	}
	h := &helper{tally: t, file: j.file.Fork(), batch: b, by: j.by, terms: make([]eval.Column, len(j.aggregates))}
	for _, a := range j.aggregates {
		h.hadBlank = append(h.hadBlank, a.blanks > 0)
	}
	return h, true
}

// Run implements share.Helper.
func (h *helper) Run(ctx context.Context, linesBefore int, text string) bool {
	h.makeRoom(strings.Count(text, "\n"))
	// These two are made here, on the core that will use them, for the reason that prepare gives.
	part := h.file.Part(linesBefore, text)
	h.batch.prepare()
	for {
		if !h.readBatch(ctx, part) {
			return false
		}
		if h.batch.rows == 0 {
			return h.file.IsIndependent(part)
		}
		if !h.batch.compute(ctx) || !h.keepTerms() {
			return false
		}
	}
}

// makeRoom empties h for a part of so many rows.
func (h *helper) makeRoom(rows int) {
	if rows > cap(h.lines) {
		// Parts grow by small steps, which must not each leave garbage.
		room := 2 * rows
		h.lines = make([]int, 0, room)
		for i := range h.terms {
			h.terms[i] = eval.Column{Values: make([]number.Value, 0, room), Blank: make([]bool, 0, room)}
		}
	}
	for i, c := range h.terms {
		h.terms[i] = eval.Column{Values: c.Values[:0], Blank: c.Blank[:0]}
	}
	h.lines, h.keys, h.keyEnds, h.rows = h.lines[:0], h.keys[:0], h.keyEnds[:0], h.rows[:0]
}

// readBatch fills the batch with the next rows of a part, and reports whether it could.
func (h *helper) readBatch(ctx context.Context, part *reader.File) bool {
	h.batch.clear()
	for range batchRows {
		row, err := part.Next()
		if err != nil {
			return err == io.EOF
		}
		if !h.batch.read(ctx, part) {
			return false
		}
		h.lines = append(h.lines, row.Line)
		if len(h.by) > 0 {
			h.keys = appendKey(h.keys, row, h.by)
			h.keyEnds = append(h.keyEnds, len(h.keys))
			h.rows = append(h.rows, row.WithoutFields())
		}
	}
	return true
}

// keepTerms adds the terms of the batch to those of the part, unless an aggregate meets its first blank.
func (h *helper) keepTerms() bool {
	for i, computed := range h.batch.terms {
		if !h.hadBlank[i] && slices.Contains(computed.Blank, true) {
			return false
		}
		kept := &h.terms[i]
		kept.Values = append(kept.Values, computed.Values...)
		kept.Blank = append(kept.Blank, computed.Blank...)
	}
	return true
}

// Deliver implements share.Helper. If it fails, the tally has a fault that ends the pass.
func (h *helper) Deliver(ctx context.Context) bool {
	t := h.tally
	t.fault = h.addTerms(ctx)
	if t.fault == nil {
		t.progress.rows += len(h.lines)
		t.fault = t.progress.look(ctx)
	}
	return t.fault == nil
}

// addTerms adds each row of the part to its group.
func (h *helper) addTerms(ctx context.Context) error {
	t, keyStart := h.tally, 0
	var term eval.Result
	for row, line := range h.lines {
		g := t.whole
		if g == nil {
			var err error
			g, err = t.grouping.find(h.keys[keyStart:h.keyEnds[row]], &h.rows[row])
			if err != nil {
				return err
			}
			keyStart = h.keyEnds[row]
		}
		g.rows++
		for i := range h.terms {
			if h.terms[i].Blank[row] {
				t.job.aggregates[i].blanks++
				continue
			}
			term.Value = h.terms[i].Values[row]
			if err := t.addTerm(ctx, g, i, &term, line); err != nil {
				return err
			}
		}
	}
	return nil
}
