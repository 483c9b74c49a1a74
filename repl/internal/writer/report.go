package writer

import (
	"bufio"
	"errors"
	"fmt"
	"syscall"

	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
)

// A reporter writes warnings and faults as text on the error output.
type reporter struct {
	out *Output
	// onScreen says that the error output is the prompt's terminal. Only that is known to
	// take more than ASCII, and only there are lines wrapped.
	onScreen bool
	warnings tally
}

// A severity is the label of a report, and its ink.
type severity struct {
	label string
	ink   draw.Ink
}

var (
	asError   = severity{"error:", draw.Alarm}
	asWarning = severity{"warning:", draw.Caution}
)

// report writes the warnings of an answer, and then its fault with the notes on it.
func (r *reporter) report(a *answer.Answer) {
	for _, w := range a.Warnings {
		if r.warnings.admit(w) {
			r.write(func(p *draw.Page) { describe(p, a, asWarning, w.Span, w.Message, w.Hint) })
		}
	}
	if a.Fault == nil {
		return
	}
	r.write(func(p *draw.Page) {
		describe(p, a, asError, a.Fault.Span, a.Fault.Message, a.Fault.Hint)
		for _, note := range a.Notes {
			p.Hang("  ", draw.Clean(note))
		}
	})
}

// describe writes where a problem is and what it is, the line with a caret under the
// place, and a hint.
func describe(p *draw.Page, a *answer.Answer, level severity, span lexer.Span, message, hint string) {
	place := ""
	if a.Line.File != "" {
		line, column := a.Place(span)
		place = fmt.Sprintf("%s:%d:%d: ", draw.Clean(a.Line.File), line, column)
	}
	p.Prose(p.Paint(draw.Bold, place) + p.Paint(level.ink, level.label) + " " + draw.Clean(message))
	if a.Line.Text != "" {
		before, at, after := a.Around(span)
		p.Excerpt(before, at, after, level.ink)
	}
	if hint != "" {
		p.Hang("  hint: ", draw.Clean(hint))
	}
}

// Finish ends an exported page, and counts the warnings that were not shown.
func (r *reporter) Finish() {
	r.out.Page.Close()
	for _, omitted := range r.warnings.drain() {
		message := fmt.Sprintf("%s more of the kind '%s' not shown", draw.Count(omitted.count), omitted.topic)
		r.write(func(p *draw.Page) { p.Prose(p.Paint(asWarning.ink, asWarning.label) + " " + message) })
	}
}

// write gives fill a page on the error output, after all earlier results have gone out.
// If nobody reads those any more, the run is ending quietly and nothing is written.
func (r *reporter) write(fill func(*draw.Page)) {
	const bufferSize = 512
	r.out.Flush()
	if r.out.err != nil {
		return
	}
	page := &draw.Page{Out: bufio.NewWriterSize(r.out.errOut, bufferSize), Color: r.out.ErrColor, ASCII: true}
	if r.onScreen {
		page.ASCII, page.Width = r.out.Page.ASCII, r.out.Page.Width
	}
	fill(page)
	if errors.Is(page.Out.Flush(), syscall.EPIPE) {
		r.out.fail(errUnheard)
	}
}
