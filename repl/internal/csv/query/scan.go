package query

import (
	"context"
	"io"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/csv/rows"
	"opcalc/repl/internal/draw"
)

// A scan is the one pass over the rows of all the files.
type scan struct {
	job    *Job
	status *draw.Status
	// visit is called for each row that --where keeps, while the job's cursor is at it.
	visit func(context.Context) error
	// share, if not nil, is called after each row, and may have helpers read those that follow.
	share func(context.Context, *rows.Reader) error
}

func (j *Job) newScan(visit func(context.Context) error) *scan {
	j.groups = newGroups(slices.Concat(j.runningTotals, j.aggregates))
	if len(j.by) == 0 {
		j.groups.add("", "")
	}
	j.planCurrencyChecks()
	return &scan{job: j, status: draw.NewStatus(j.options.Progress), visit: visit}
}

func (s *scan) run(ctx context.Context) error {
	defer s.status.Erase()
	j := s.job
	for _, file := range j.files {
		j.cursor.cells.Enter(file)
		if err := s.readFile(ctx, file); err != nil {
			return &fileError{file.Layout.File, err}
		}
	}
	if j.cursor.position == 0 {
		return record.NoRows(j.files[0].Layout.File)
	}
	if j.kept == 0 {
		j.doubtFilter()
	}
	j.cursor.cells.DoubtSigns(func(column int) bool { return j.heeded[column] })
	j.warnOfBlanks()
	return nil
}

func (s *scan) readFile(ctx context.Context, file *rows.Reader) error {
	const rowsPerLook = 1 << 10
	c := &s.job.cursor
	for {
		row, err := file.Next()
		if err == io.EOF {
			return nil
		}
		if err != nil {
			return err
		}
		c.row = row
		c.position++
		err = s.readRow(ctx)
		if err == nil && c.position%rowsPerLook == 0 {
			err = s.look(ctx, row.Line)
		}
		if err == nil && s.share != nil {
			err = s.share(ctx, file)
		}
		if err != nil {
			return err
		}
	}
}

// readRow evaluates the driver's row and visits it, if --where keeps it.
func (s *scan) readRow(ctx context.Context) error {
	j, c := s.job, &s.job.cursor
	if j.filter.parts != nil {
		if isKept, err := j.filter.holds(ctx, c); !isKept || err != nil {
			return err
		}
	}
	j.kept++
	c.cells.Watch(c.row)
	if len(j.by) > 0 {
		var err error
		if c.key, err = c.appendKey(ctx, c.key[:0], j.by); err != nil {
			return err
		}
		if c.group, err = j.findGroup(c.key, c.row); err != nil {
			return err
		}
	}
	for _, v := range j.eachRowNeeds {
		if err := c.need(ctx, v); err != nil {
			return err
		}
	}
	for _, k := range j.checks {
		if !k.isDue(c) {
			continue
		}
		if fault := j.checkCurrency(k, k.currency(c, k.amounts)); fault != nil {
			return fault
		}
	}
	return s.visit(ctx)
}

// look shows the count of rows if that is due, and returns the error of ctx or of the memory.
func (s *scan) look(ctx context.Context, line int) error {
	j := s.job
	if s.status.Due() {
		s.status.Show(draw.Count(j.cursor.position) + " rows read")
	}
	if j.memory.check() {
		return tooMuchMemory(record.Place{File: j.cursor.row.File, Line: line})
	}
	return ctx.Err()
}

func (j *Job) doubtFilter() {
	text := strings.Join(j.options.Where, " and ")
	j.doubts.Add(record.Doubt{
		Place: record.Place{File: whereFlag, Line: 1, Text: text, Span: lexer.Span{End: int32(len(text))}},
		Topic: "where", Message: "no row matched --where",
		Hint: "== minds letter case, contains(text, part) does not, and an empty number or date meets no condition",
	})
}
