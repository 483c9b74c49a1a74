package draw

import (
	"context"
	"strings"
)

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

// A traceShape says how the cells of a step are put on lines.
type traceShape int

const (
	oneLine     traceShape = iota
	actionBelow            // The action goes on a second line, before the reason.
	// sharedLine is actionBelow for symbols that are too wide for columns. The stack takes as much
	// of its line as it needs, and the input has the rest. What has been matched is left out.
	sharedLine
)

// A traceLayout is one way to fit the columns of a trace.
type traceLayout struct {
	matched, stack, input symbolColumn // A trace without the first gives it no width.
	action, why           int          // widths
	shape                 traceShape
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

// fit returns the roomiest layout that fits. On a terminal a step gets a second line before it
// loses any symbol.
func (p *Page) fit(l traceLayout, t Trace) traceLayout {
	between := len("  ") // the spaces among the columns of symbols
	if t.Relations {
		between++
	}
	if t.Matched {
		between += len(gap)
	}
	room := p.Room() - between - 2*len(gap) - l.action // for the symbols and the reason
	one := l.tightened(t, room-l.why)
	if p.Width == 0 {
		return one.piped(t)
	}
	if one.symbols()+min(l.why, minProse) <= room {
		return one
	}
	two := l.tightened(t, p.Width-between)
	if two.symbols() <= p.Width-between {
		two.shape = actionBelow
		return two
	}
	l.shape, l.matched = sharedLine, symbolColumn{}
	return l
}

// tightened takes the spaces out of one column after another, until the symbols fit in room.
func (l traceLayout) tightened(t Trace, room int) traceLayout {
	for _, c := range []*symbolColumn{&l.matched, &l.input, &l.stack} {
		if l.symbols() > room && (c != &l.stack || !t.States) {
			c.tight, c.width = true, c.tightWidth
		}
	}
	return l
}

// piped bounds the columns for a file, where lines are never broken.
func (l traceLayout) piped(t Trace) traceLayout {
	const widest = 40
	l.matched.width = min(l.matched.width, widest)
	l.input.width = min(l.input.width, widest)
	if t.States {
		// An LR stack has twice the labels, and keeps its spaces.
		l.stack.width = min(l.stack.width, 4*widest)
	} else {
		l.stack.width = min(l.stack.width, widest)
	}
	return l
}

// forStep gives the widths of a shared line to one step. The input yields to the stack, and goes
// on a line of its own if its first symbol would not fit. A deep stack wraps before it is cut.
func (p *Page) forStep(l traceLayout, t Trace, s Step) traceLayout {
	const stackLines = 3
	brackets := 0
	if s.Handle > 0 {
		brackets = p.bracketRoom()
	}
	stack := min(Width(p.stackText(s, false))+brackets, stackLines*p.Width)
	l.stack.width = stack - brackets + p.bracketRoom() // The width of a column always counts them.
	room := p.Width - len(gap)
	if t.Relations {
		room -= len("< ")
	}
	least := Width(p.join(s.Input[:min(len(s.Input), 1)], false) + " " + p.Ellipsis())
	l.input.width = room - stack
	if l.input.width < min(least, Width(p.inputText(s, false))) {
		l.input.width = room
	}
	return l
}

// wholeSymbols returns an input that has been shortened, without a last symbol that was cut.
func (p *Page) wholeSymbols(input string) string {
	end := strings.LastIndexByte(input, ' ')
	if end < 0 || !strings.HasSuffix(input, p.Ellipsis()) {
		return input
	}
	return input[:end+1] + p.Ellipsis()
}
