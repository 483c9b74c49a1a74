package writer

import (
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/export"
)

// Text writes each result as one bare line, for a script or a pipe.
type Text struct {
	reporter
	line []byte // the prepared result; its memory is reused
}

// NewText returns a Text that writes to out.
func NewText(out *Output) *Text { return &Text{reporter: reporter{out: out}} }

// Prepare finds the digits of a result. Assignments print nothing, so theirs are never computed.
func (w *Text) Prepare(ctx context.Context, env *eval.Env, a *answer.Answer) error {
	w.line = w.line[:0]
	if a.Kind != answer.Result && a.Kind != answer.Total {
		return nil
	}
	shown, err := env.Show(ctx, w.line, a.Result)
	if err == nil {
		w.line = append(shown.Text, '\n')
	}
	return err
}

// Write puts views and results on the standard output, and the rest on the error output.
func (w *Text) Write(ctx context.Context, a *answer.Answer) error {
	if format := a.Export; format != draw.NoFormat && w.out.Page.Embed == nil && w.out.Page.Width == 0 {
		w.out.Page.Embed = func(p *draw.Page, line string) { export.Escape(p, format, line) }
	}
	if a.View != nil {
		a.View.Text(ctx, &w.out.Page)
		a.Stopped(ctx)
	}
	if w.out.Page.Embed != nil {
		w.embed(a)
	} else if a.Fault == nil && len(w.line) > 0 {
		w.out.Page.Out.Write(w.line)
	}
	w.line = w.line[:0]
	if a.Fault != nil || a.Warnings != nil {
		w.report(a)
	}
	return w.out.err
}

// embed writes a result within an export. An export ends with its statement, unless it is a page
// that stays open.
func (w *Text) embed(a *answer.Answer) {
	page := &w.out.Page
	if a.Fault == nil {
		for line := range strings.Lines(string(w.line)) {
			page.Line(strings.TrimSuffix(line, "\n"))
		}
	}
	if page.Closing == "" {
		page.Close()
	}
}

// Closing returns nil.
func (w *Text) Closing() *answer.Answer { return nil }

// writeSummed writes the trace and the warnings of a statement whose value went into a total.
func (w *Text) writeSummed(ctx context.Context, a *answer.Answer) { w.Write(ctx, a) }

// writeTotal writes a total like any result.
func (w *Text) writeTotal(ctx context.Context, a *answer.Answer, _ int) { w.Write(ctx, a) }
