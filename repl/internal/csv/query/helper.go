package query

import (
	"context"
	"io"
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/repl/internal/csv/evidence"
	"opcalc/repl/internal/csv/rows"
	"opcalc/repl/internal/share"
)

// A helper reads a part of a long file on another goroutine, and computes the terms that its
// rows bring to the aggregates. The tally then adds those in the order of the rows, so its
// totals are the very same as on one core. A helper gives up at a fault, a warning, a row that
// bears on other parts, and a term that an eval.Column cannot hold.
type helper struct {
	tally  *tally
	file   *rows.Reader    // a fork
	cells  *evidence.Cells // a fork
	plan   *rowPlan
	checks []*currencyCheck
	// mindsBlank says of each aggregate that it has yet to leave out a row. The first such row is
	// named in a warning, so the driver has to read that one itself.
	mindsBlank []bool

	cursor cursor
	batch  *batch // nil until the first part
	part   *rows.Reader

	// These are about the rows of the part that --where has kept.
	read       int                   // how many rows there were in all
	lines      []int                 // where each starts
	terms      []eval.Column         // for each aggregate
	currencies [][]evidence.Currency // for each check
	groups     []int32               // the index in keys of each row's key; only with --by
	keys       []string
	keyIndexes textMap[int32]
}

// A rowPlan is the part of a plan that is evaluated for each row.
type rowPlan struct {
	filter    condition
	by        []groupKey
	needs     []*variable
	arguments []*variable // for each aggregate; nil if it has none
	amounts   []*variable // for each currency check
}

// fork returns a copy of p for another goroutine, or nil if there can be none.
func (p *rowPlan) fork() *rowPlan {
	f := newForks()
	fork := &rowPlan{
		filter: p.filter.fork(f), by: slices.Clone(p.by),
		needs: f.ofAll(p.needs), arguments: f.ofAll(p.arguments), amounts: f.ofAll(p.amounts),
	}
	for i := range fork.by {
		fork.by[i].value = f.of(p.by[i].value)
	}
	if f.failed {
		return nil
	}
	return fork
}

// newHelper returns a helper, or false if the plan cannot be shared.
func (t *tally) newHelper() (share.Helper, bool) {
	j := t.job
	h := &helper{tally: t, terms: make([]eval.Column, len(j.aggregates))}
	own := rowPlan{filter: j.filter, by: j.by, needs: j.eachRowNeeds}
	for _, a := range j.aggregates {
		if a.seen != nil {
			return nil, false
		}
		own.arguments = append(own.arguments, a.argument)
		h.mindsBlank = append(h.mindsBlank, a.blanks == 0)
	}
	for _, k := range j.checks {
		// A part that meets the table's first currency is read again anyway.
		if k.isDue(&j.cursor) {
			h.checks, own.amounts = append(h.checks, k), append(own.amounts, k.amounts)
		}
	}
	if h.plan = own.fork(); h.plan == nil {
		return nil, false
	}
	h.file = t.file.Fork()
	h.cells = j.cursor.cells.Fork(h.file)
	h.cursor = cursor{numbers: j.cursor.numbers.Fork(), isHelper: true}
	h.currencies = make([][]evidence.Currency, len(h.checks))
	return h, true
}

// Run implements share.Helper.
func (h *helper) Run(ctx context.Context, linesBefore int, text string) bool {
	// Small objects that are made together share cache lines. So what a helper writes to all the
	// time is made here, or the cores that run two helpers would hold each other up.
	if h.batch == nil {
		h.plan, h.cursor.plain = h.plan.fork(), eval.New()
		h.batch = newBatch(h.plan, h.tally.job.aggregates, h.cells)
	}
	h.part = h.file.Part(linesBefore, text)
	h.cursor.cells = h.cells.Fork(h.part)
	h.batch.enter(h.cursor.cells)
	h.makeRoom(strings.Count(text, "\n"))
	for {
		if !h.readBatch(ctx) {
			return false
		}
		if h.batch.rows == 0 {
			return h.cells.KnowsAllOf(h.cursor.cells)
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
	for i := range h.currencies {
		h.currencies[i] = h.currencies[i][:0]
	}
	h.read, h.lines, h.groups, h.keys = 0, h.lines[:0], h.groups[:0], h.keys[:0]
	h.keyIndexes.clear()
}

// readBatch fills the batch with the next rows of the part, and reports whether it could.
func (h *helper) readBatch(ctx context.Context) bool {
	c := &h.cursor
	h.batch.clear()
	for h.batch.rows < batchRows {
		row, err := h.part.Next()
		if err != nil {
			return err == io.EOF
		}
		c.row = row
		c.position++
		h.read++
		isKept := true
		if h.plan.filter.parts != nil {
			isKept, err = h.plan.filter.holds(ctx, c)
		}
		if err != nil || isKept && !h.keepRow(ctx) {
			return false
		}
	}
	return true
}

// keepRow adds the cursor's row to the batch, and reports whether it could.
func (h *helper) keepRow(ctx context.Context) bool {
	j, c := h.tally.job, &h.cursor
	c.cells.Watch(c.row)
	if len(h.plan.by) > 0 && !h.keepKey(ctx) || !h.batch.read(ctx, j, c) {
		return false
	}
	for i, amounts := range h.plan.amounts {
		if c.need(ctx, amounts) != nil {
			return false
		}
		h.currencies[i] = append(h.currencies[i], h.checks[i].currency(c, amounts))
	}
	h.lines = append(h.lines, c.row.Line)
	return true
}

func (h *helper) keepKey(ctx context.Context) bool {
	c := &h.cursor
	var err error
	if c.key, err = c.appendKey(ctx, c.key[:0], h.plan.by); err != nil {
		return false
	}
	index, found := h.keyIndexes.find(string(c.key))
	if !found {
		index = int32(len(h.keys))
		h.keys = append(h.keys, string(c.key))
		h.keyIndexes.add(h.keys[index], index)
	}
	h.groups = append(h.groups, index)
	return true
}

// keepTerms adds the terms of the batch to those of the part, unless an aggregate meets its first blank.
func (h *helper) keepTerms() bool {
	for i, computed := range h.batch.terms {
		if h.mindsBlank[i] && slices.Contains(computed.Blank, true) {
			return false
		}
		kept := &h.terms[i]
		kept.Values = append(kept.Values, computed.Values...)
		kept.Blank = append(kept.Blank, computed.Blank...)
	}
	return true
}
