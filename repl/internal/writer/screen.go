package writer

import (
	"context"

	"opcalc/eval"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
)

// Screen writes for a person at the prompt. It says whether each value is exact, and
// shortens what would not fit.
type Screen struct {
	reporter
	value *eval.Shown // the prepared value, if there is one to show
}

// NewScreen returns a Screen that writes to out.
func NewScreen(out *Output) *Screen { return &Screen{reporter: reporter{out: out, onScreen: true}} }

// Prepare finds the digits of a result.
func (w *Screen) Prepare(ctx context.Context, env *eval.Env, a *answer.Answer) error {
	w.value = nil
	if a.Kind != answer.Result {
		return nil
	}
	shown, err := env.Show(ctx, nil, a.Result)
	if err == nil {
		w.value = &shown
	}
	return err
}

// Write shows an answer.
func (w *Screen) Write(ctx context.Context, a *answer.Answer) error {
	page := &w.out.Page
	switch view := a.View.(type) {
	case draw.ScreenView:
		view.Screen(ctx, page)
	case draw.View:
		view.Text(ctx, page)
	}
	a.Stopped(ctx)
	if a.Fault == nil {
		if w.value != nil {
			w.writeValue(*w.value)
		}
		for _, note := range a.Notes {
			page.Prose(draw.Clean(note))
		}
	}
	w.value = nil
	w.report(a)
	return w.out.err
}

func (w *Screen) writeValue(value eval.Shown) {
	page := &w.out.Page
	text, cut := page.Shortened(value.Text)
	if cut {
		text += page.Paint(draw.Faint, "; :full prints them all")
	}
	if value.Remark != "" {
		text += "  " + page.Paint(draw.Faint, value.Remark)
	}
	page.Line(page.Paint(draw.Faint, page.Equals(value.Exact)) + " " + text)
}

// Closing returns nil.
func (w *Screen) Closing() *answer.Answer { return nil }
