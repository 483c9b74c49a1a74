package writer

import (
	"context"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
)

// JSON writes each answer as one record on the standard output, faults included.
type JSON struct {
	out   *Output
	value *eval.Shown // the prepared value, if there is one to show

	table *shownTable // in place of value
	// Under a total, the statements have no records, so their warnings wait for the total's.
	held  []placedWarning
	tally tally
}

// A placedWarning is a warning that no longer needs its line.
type placedWarning struct {
	lexer.Warning
	line, column int
}

// NewJSON returns a JSON that writes to out, without colour.
func NewJSON(out *Output) *JSON {
	out.Page.Color = false
	return &JSON{out: out}
}

// Prepare finds the digits of a value.
func (w *JSON) Prepare(ctx context.Context, env *eval.Env, a *answer.Answer) error {
	w.value, w.table = nil, nil
	if a.Kind == answer.Comment {
		return nil
	}
	var err error
	w.value, w.table, err = showResult(ctx, env, a.Result)
	return err
}

// Write writes the record of an answer.
func (w *JSON) Write(ctx context.Context, a *answer.Answer) error {
	w.out.Page.Record(func(j *draw.JSON) {
		if a.Origin == answer.Loaded {
			j.Key("file").String(a.Line.File)
		}
		j.Key("line").Int(a.LineNumber())
		j.Key("input").String(a.Text())
		if a.View != nil {
			a.View.JSON(ctx, j)
			a.Stopped(ctx)
		}
		if a.Fault == nil && a.Result != nil {
			w.recordResult(j, a)
		}
		recordWarnings(j, place(a), a.LineNumber())
		if a.Fault != nil {
			if eval.Unproven(a.Fault) {
				j.Key("assumed").Bool(true)
			}
			j.Key("error").Object(func() { recordFault(j, a) })
		}
	})
	w.value, w.table = nil, nil
	return w.out.err
}

func (w *JSON) recordResult(j *draw.JSON, a *answer.Answer) {
	if a.Result.Name != "" {
		j.Key("name").String(a.Result.Name)
	}
	if w.table != nil {
		w.table.record(j)
	}
	if w.value != nil && !a.Withheld {
		answer.RecordValue(j, *w.value)
	}
}

func recordFault(j *draw.JSON, a *answer.Answer) {
	line, column := a.Place(a.Fault.Span)
	j.Key("kind").String(string(a.Fault.Kind))
	recordProblem(j, a.Fault.Message, a.Fault.Hint, line, column, a.LineNumber())
}

// recordProblem writes the members that faults and warnings share. The line is left out
// if it is that of the record.
func recordProblem(j *draw.JSON, message, hint string, line, column, recordLine int) {
	j.Key("message").String(message)
	if line != recordLine {
		j.Key("line").Int(line)
	}
	j.Key("column").Int(column)
	if hint != "" {
		j.Key("hint").String(hint)
	}
}

func place(a *answer.Answer) []placedWarning {
	var placed []placedWarning
	for _, w := range a.Warnings {
		line, column := a.Place(w.Span)
		placed = append(placed, placedWarning{w, line, column})
	}
	return placed
}

func recordWarnings(j *draw.JSON, warnings []placedWarning, recordLine int) {
	if len(warnings) == 0 {
		return
	}
	j.Key("warnings").Array(func() {
		for _, w := range warnings {
			j.Object(func() { recordProblem(j, w.Message, w.Hint, w.line, w.column, recordLine) })
		}
	})
}

// Closing returns nil.
func (w *JSON) Closing() *answer.Answer { return nil }

// Finish does nothing, since every record has all its warnings.
func (w *JSON) Finish() {}

// writeSummed keeps the first few warnings of each kind for the record of the total.
func (w *JSON) writeSummed(_ context.Context, a *answer.Answer) {
	for _, warning := range place(a) {
		if w.tally.admit(warning.Warning) {
			w.held = append(w.held, warning)
		}
	}
}

func (w *JSON) writeTotal(ctx context.Context, a *answer.Answer, count int) {
	const noLine = 0
	w.writeSummed(ctx, a)
	omitted := 0
	for _, topic := range w.tally.drain() {
		omitted += topic.count
	}
	w.out.Page.Record(func(j *draw.JSON) {
		j.Key("count").Int(count)
		answer.RecordValue(j, *w.value)
		recordWarnings(j, w.held, noLine)
		if omitted > 0 {
			j.Key("warnings_omitted").Int(omitted)
		}
	})
	w.value, w.held = nil, nil
}
