package draw

import "context"

// A symbolColumn is the layout of a column of a trace that holds symbols.
type symbolColumn struct {
	width int
	tight bool // It has no spaces but those between words.
	// tightWidth is the width that it needs if it is tight.
	tightWidth int
}

func newSymbolColumn(title string) symbolColumn {
	return symbolColumn{width: len(title), tightWidth: len(title)}
}

// hold widens the column for one cell, given its spaced and its tight spelling.
func (c *symbolColumn) hold(spell func(tight bool) string, extra int) {
	c.width = max(c.width, Width(spell(false))+extra)
	c.tightWidth = max(c.tightWidth, Width(spell(true))+extra)
}

// A traceLayout is one way to fit the columns of a trace.
type traceLayout struct {
	matched, stack, input symbolColumn // A trace without the first gives it no width.
	action, why           int          // widths
	actionBelow           bool         // The action goes on the next line, before the reason.
}

func (l *traceLayout) symbols() int { return l.matched.width + l.stack.width + l.input.width }

// measure returns the widths that the first steps need. It counts all the steps only on a
// terminal, where the middle of a long trace is left out.
func (p *Page) measure(ctx context.Context, t Trace) (l traceLayout, count int) {
	const sample = 2000
	l = traceLayout{stack: newSymbolColumn("stack"), input: newSymbolColumn("input"), action: len("action")}
	if t.Matched {
		l.matched = newSymbolColumn("matched")
	}
	for s := range t.Steps {
		if ctx.Err() != nil || count == sample && p.Width == 0 {
			break
		}
		count++
		if count > sample {
			continue
		}
		l.matched.hold(func(tight bool) string { return p.matchedText(s, tight) }, 0)
		l.stack.hold(func(tight bool) string { return p.stackText(s, tight) }, p.bracketRoom())
		l.input.hold(func(tight bool) string { return p.inputText(s, tight) }, 0)
		l.action = max(l.action, Width(p.action(s)))
		l.why = max(l.why, Width(s.Why))
	}
	return l, count
}

// fit picks the roomiest layout that fits: spaced, then tight, then with the far ends of
// the symbols cut off.
func (p *Page) fit(l *traceLayout, t Trace) {
	const (
		narrowest   = 7
		widestPiped = 40
		// An LR stack has twice the labels, and keeps its spaces.
		widestPipedStates = 4 * widestPiped
	)
	fixed := 2 + 2*len(gap) + l.action // all but the symbols and the reason
	if t.Relations {
		fixed++
	}
	if t.Matched {
		fixed += len(gap)
	}
	room := p.Room() - fixed - l.why
	for _, c := range []*symbolColumn{&l.matched, &l.input, &l.stack} {
		if l.symbols() > room && (c != &l.stack || !t.States) {
			c.tight, c.width = true, c.tightWidth
		}
	}
	if p.Width == 0 {
		l.matched.width = min(l.matched.width, widestPiped)
		l.input.width = min(l.input.width, widestPiped)
		if t.States {
			l.stack.width = min(l.stack.width, widestPipedStates)
		} else {
			l.stack.width = min(l.stack.width, widestPiped)
		}
		return
	}
	// The reasons wrap, or go below their rows, before symbols are cut.
	room = max(room, p.Width-fixed-minProse)
	if room < min(l.symbols(), 4*narrowest) {
		room = p.Width - fixed + len(gap)
	}
	least := min(l.matched.width, narrowest) + min(l.stack.width, narrowest) + min(l.input.width, narrowest)
	if room < least {
		l.actionBelow = true
		room += len(gap) + l.action
	}
	for l.symbols() > room {
		widest := &l.input
		for _, c := range []*symbolColumn{&l.stack, &l.matched} {
			if c.width > widest.width {
				widest = c
			}
		}
		if widest.width <= narrowest {
			return
		}
		widest.width--
	}
}
