package query

import (
	"context"

	"opcalc/eval"
	"opcalc/repl/internal/csv/reader"
	"opcalc/repl/internal/share"
)

// A tally adds the rows of the file to the aggregates of their groups. Now and then it tries
// to have helpers read and compute the rows that follow.
type tally struct {
	job      *Job
	progress *progress

	whole    *group    // of all the rows; nil with --by
	grouping *grouping // nil without --by
	key      []byte    // that of the current row

	fault error // that was met in adding a helper's terms
}

// tallyRows reads all the rows, and returns their groups in order of appearance. Without --by
// there is one.
func (j *Job) tallyRows(ctx context.Context) ([]*group, error) {
	t := &tally{job: j, progress: j.newProgress()}
	if len(j.by) == 0 {
		t.whole = j.newGroup(nil)
		err := t.run(ctx)
		return []*group{t.whole}, err
	}
	t.grouping = newGrouping(j)
	err := t.run(ctx)
	return t.grouping.groups, err
}

func (t *tally) run(ctx context.Context) error {
	file, policy := t.job.file, t.job.options.Sharing
	// A helper holds a term for each aggregate in each row, so more aggregates take smaller parts.
	policy.PartSize /= max(1, len(t.job.aggregates)/2)
	schedule := share.NewSchedule(policy)
	return t.progress.eachRow(ctx, file, func(row *reader.Row) error {
		err := t.addRow(ctx, row)
		if err != nil || !schedule.Due(file.LinesRead()) {
			return err
		}
		pool := share.Pool{Policy: policy, Source: file, NeverWaits: file.NeverWaits(), NewHelper: t.newHelper}
		shared := pool.Run(ctx, file.LinesRead())
		file.Skip(shared)
		schedule.Record(shared, file.LinesRead())
		return t.fault
	})
}

// addRow adds the current row of the file to its group.
func (t *tally) addRow(ctx context.Context, row *reader.Row) error {
	err := t.job.evaluateRow(ctx, row, t.progress.rows)
	if err != nil {
		return err
	}
	g := t.whole
	if g == nil {
		t.key = appendKey(t.key[:0], row, t.job.by)
		g, err = t.grouping.find(t.key, row)
		if err != nil {
			return err
		}
	}
	g.rows++
	for i, a := range t.job.aggregates {
		filled, err := t.job.hasTerm(a, row)
		if filled {
			err = t.addTerm(ctx, g, i, a.term(), row.Line)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// addTerm gives the aggregate at index the value that it has in a line of the file.
func (t *tally) addTerm(ctx context.Context, g *group, index int, value *eval.Result, line int) error {
	a := t.job.aggregates[index]
	if a.counts {
		g.running[index].counted++
		return nil
	}
	if err := g.running[index].Add(ctx, a.statement.env, value); err != nil {
		return a.statement.failure(err, &a.at, t.job.inLine(line))
	}
	return nil
}
