package query

import (
	"context"

	"opcalc/repl/internal/csv/rows"
	"opcalc/repl/internal/share"
)

// A tally adds the rows to the aggregates of their groups. Now and then it tries to have
// helpers read and compute the rows that follow.
type tally struct {
	job    *Job
	scan   *scan
	policy share.Policy

	file     *rows.Reader // that schedule is for
	schedule share.Schedule
	fault    error // that was met in adding a helper's terms
}

// tallyRows reads all the rows into the job's groups.
func (j *Job) tallyRows(ctx context.Context) error {
	t := &tally{job: j, policy: j.options.Sharing}
	// A helper holds a term for each aggregate in each row, so more aggregates take smaller parts.
	t.policy.PartSize /= max(1, len(j.aggregates)/2)
	// A helper computes a column at a time, which pays even on one core.
	t.policy.Helpers = max(t.policy.Helpers, 1)
	t.scan = j.newScan(t.addRow)
	t.scan.share = t.share
	return t.scan.run(ctx)
}

// addRow adds the driver's row to its group.
func (t *tally) addRow(ctx context.Context) error {
	j := t.job
	*j.groups.rows(j.cursor.group)++
	for _, a := range j.aggregates {
		if err := j.addRow(ctx, a); err != nil {
			return err
		}
	}
	return nil
}

// share hands the lines that follow to helpers, if a try is due, for as long as they succeed.
func (t *tally) share(ctx context.Context, file *rows.Reader) error {
	if file != t.file {
		t.file, t.schedule = file, share.NewSchedule(t.policy)
	}
	if !t.schedule.Due(file.LinesRead()) {
		return nil
	}
	pool := share.Pool{Policy: t.policy, Source: file, NeverWaits: file.NeverWaits(), NewHelper: t.newHelper}
	shared := pool.Run(ctx, file.LinesRead())
	file.Skip(shared)
	t.schedule.Record(shared, file.LinesRead())
	return t.fault
}
