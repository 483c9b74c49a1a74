package writer

import (
	"cmp"
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/listing"
)

// Screen writes for a person at the prompt. It says whether each value is exact, and
// shortens what would not fit.
type Screen struct {
	reporter
	value    *eval.Shown     // the prepared value, if there is one to show
	table    *shownTable     // in place of value
	settings number.Settings // under which it was written
	formula  string          // the exact form of a rounded value, or ""
}

// NewScreen returns a Screen that writes to out.
func NewScreen(out *Output) *Screen { return &Screen{reporter: reporter{out: out, onScreen: true}} }

// Prepare finds the digits of a result, or of an assignment that was typed.
func (w *Screen) Prepare(ctx context.Context, env *eval.Env, a *answer.Answer) error {
	w.value, w.table, w.settings = nil, nil, env.Numbers.Settings
	if a.Kind != answer.Result && a.Tape == nil {
		return nil
	}
	var err error
	w.value, w.table, err = showResult(ctx, env, a.Result)
	if w.value == nil {
		return err
	}
	w.formula = ""
	if !w.value.Exact {
		w.formula = shortFormula(ctx, env, a)
	}
	return nil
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
		switch line := cmp.Or(a.Tape, &answer.TapeLine{}); {
		case w.table != nil:
			w.table.write(page, line.Name)
		case w.value != nil && !a.Withheld:
			w.writeValue(*w.value, line)
		}
		w.writeNotes(a)
	}
	w.value, w.table = nil, nil
	w.report(a)
	return w.out.err
}

// writeValue writes a line of the tape, such as "_2 = $15.70  ($12.50 + $3.20)".
func (w *Screen) writeValue(value eval.Shown, line *answer.TapeLine) {
	page := &w.out.Page
	faint := func(text string) string { return page.Paint(draw.Faint, text) }
	lead := strings.TrimSpace(draw.Clean(lexer.Excerpt(line.Name)) + " " + page.Equals(value.Exact))
	written := value.ForPeople()
	shorten := page.Shortened
	if value.IsText {
		shorten = page.ShortenedText
	}
	text, cut := shorten(written, draw.Width(lead))
	if value.Elements() != nil {
		var omission string
		if text, omission = listing.Text(page, value, draw.Width(lead), w.settings.DecimalComma); omission != "" {
			text += "\n  " + faint(omission+"; :full prints it all")
		}
	} else if value.InForm {
		// It is shown whole, since :full would not know the form. The rows of a picture
		// stay beneath one another.
		text = strings.ReplaceAll(string(written), "\n", "\n"+strings.Repeat(" ", draw.Width(lead)+1))
	} else if cut {
		text += faint("; :full prints them all")
	}
	if w.formula != "" {
		text += "  " + faint("= "+w.formula)
	}
	if value.Remark != "" {
		text += "  " + faint(value.Remark)
	}
	if line.From != "" {
		text += "  " + faint(line.Origin(page))
	}
	page.Line(faint(lead) + " " + text)
}

// writeNotes leaves out those of a script, such as init.calc, whose every setting would echo.
func (w *Screen) writeNotes(a *answer.Answer) {
	if a.Origin != answer.Typed {
		return
	}
	for _, note := range a.Notes {
		w.out.Page.Prose(draw.Clean(note))
	}
}

// Closing returns nil.
func (w *Screen) Closing() *answer.Answer { return nil }
