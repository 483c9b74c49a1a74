// Package walk draws the run of a parser one step to a screen: the stack, the
// input, the table with the cell that is consulted, and the trees built so far.
// It knows no parser, and nothing of the terminal but its size.
package walk

import (
	"context"
	"fmt"
	"strings"

	"opcalc/repl/internal/draw"
)

// MaxSteps is the length of the longest run that is kept for a walk.
const MaxSteps = 100_000

// A View is a trace that can also be walked through.
type View interface {
	draw.View
	// Walk returns the run in the spelling of p, or nil if it has more than
	// MaxSteps steps or ctx is done. It writes nothing on p.
	Walk(ctx context.Context, p *draw.Page) *Walk
}

// A Walk is the run of a parser. It owns all that it shows, so it stays valid
// when the session goes on.
type Walk struct {
	Title string
	Steps []Step // at least one; the last accepts or fails
	Table Table
	// Forest returns the trees as they are just before the action of a step. They
	// are made anew each time, and are the caller's to change.
	Forest func(step int) Forest
	Fault  string // why the input is wrong, or "" if it is not

	ASCII, Color bool
}

// A Step is a row of the trace, with the cell of the table that decides it.
type Step struct {
	draw.Step
	Cell *Cell // nil if the table is not consulted
}

// Len returns the number of steps.
func (w *Walk) Len() int { return len(w.Steps) }

// Fails reports whether a step is an error.
func (w *Walk) Fails(index int) bool { return w.Steps[index].Action == "error" }

// Action says what a step does in the spelling of p, and by which relation if it has one.
func (w *Walk) Action(index int, p *draw.Page) string {
	step := w.Steps[index]
	action := step.Action
	if step.Rule != "" {
		action += " " + p.Rule(step.Rule)
	}
	if step.Cell == nil || !w.Table.Relations || w.Fails(index) || step.Action == "accept" {
		return action
	}
	top, next := w.Table.Rows[step.Cell.Row], w.Table.Columns[step.Cell.Column]
	return fmt.Sprintf("%s %s %s, so %s", shortName(p, top), p.Relation(step.Relation), shortName(p, next), action)
}

// A screen draws one step. Its page gives only the spelling of signs.
type screen struct {
	*Walk
	page  *draw.Page
	index int
	step  Step
}

// These bound the screens that get the whole layout.
const (
	roomyHeight = 18 // a lower screen has no blank rows and no legend
	roomyWidth  = 50 // a narrower one has the trees below the table, not beside it
)

// Draw returns the rows that show a step, at most height of them and none wider than width.
func (w *Walk) Draw(index, width, height int) []string {
	s := screen{w, &draw.Page{ASCII: w.ASCII, Width: width}, index, w.Steps[index]}
	top, bottom := []string{s.heading()}, []string{s.keys()}
	if height >= roomyHeight {
		top = append(top, "")
		bottom = []string{s.paint(faint, s.page.Head(s.Table.Key(s.page), width)), s.keys()}
	}
	top = append(top, s.state()...)
	if height >= roomyHeight {
		top = append(top, s.faultRows(2)...)
	} else {
		top = append(top, s.faultRows(1)...)
	}
	if len(top)+len(bottom) > height {
		return top[:min(len(top), height)]
	}
	body := make([]string, height-len(top)-len(bottom))
	copy(body, s.body(width, len(body)))
	return append(append(top, body...), bottom...)
}

// A style is an ink, with what stands for it where there is no colour.
type style struct{ colored, plain draw.Ink }

var (
	bold   = style{draw.Bold, draw.Bold}
	faint  = style{draw.Faint, draw.Faint}
	marked = style{draw.Marked, draw.Marked}
	active = style{"1;36", draw.Bold}
	alarm  = style{draw.Alarm, draw.Bold}
	lit    = style{"1;7;36", "1;7"}
	failed = style{draw.Invalid, "1;7"}
)

func (s screen) paint(st style, text string) string {
	if s.Color {
		return st.colored.On(text)
	}
	return st.plain.On(text)
}

func (s screen) fails() bool { return s.Fails(s.index) }

func (s screen) heading() string {
	count := fmt.Sprintf("step %d of %d", s.index+1, s.Len())
	room := s.page.Width - len(count) - 1
	if room < len(":walk ...") {
		return cut(count, s.page.Width)
	}
	title := s.page.Head(draw.Clean(s.page.Head(s.Title, room)), room)
	return s.paint(bold, padded(title, room+1)) + count
}

// labelWidth is the room for the word at the start of a row of the state.
const labelWidth = len("action  ")

// state returns the rows that a trace has as columns.
func (s screen) state() []string {
	room := max(s.page.Width-labelWidth, 0)
	actionStyle := active
	if s.fails() {
		actionStyle = alarm
	}
	return []string{
		s.labelled("stack", s.stack(room)),
		s.labelled("input", s.input(room)),
		s.labelled("action", s.paint(actionStyle, s.head(s.Action(s.index, s.page), room))),
		s.labelled("why", s.head(draw.Clean(s.step.Why), room)),
	}
}

func (s screen) labelled(label, text string) string {
	return s.paint(faint, cut(padded(label, labelWidth), s.page.Width)) + text
}

// stack keeps the top of the stack in sight, with the handle in brackets.
func (s screen) stack(room int) string {
	split := max(len(s.step.Stack)-s.step.Handle, 0)
	below, handle := s.names(s.step.Stack[:split]), s.names(s.step.Stack[split:])
	if s.step.StackOmitted > 0 {
		below = s.page.Ellipsis() + below
	}
	if handle == "" {
		return s.tail(below, room)
	}
	handle = s.tail("["+handle+"]", room)
	return s.tail(below+" ", room-draw.Width(handle)) + s.paint(marked, handle)
}

// input keeps the lookahead in sight, and marks it.
func (s screen) input(room int) string {
	next := s.head(s.name(s.step.Input[0]), room)
	rest := " " + s.names(s.step.Input[1:])
	if s.step.InputOmitted > 0 {
		rest += s.page.Ellipsis()
	}
	return s.paint(bold, next) + s.head(rest, room-draw.Width(next))
}

// faultRows returns count rows, which are blank except at a step that fails.
func (s screen) faultRows(count int) []string {
	rows := make([]string, count)
	if !s.fails() {
		return rows
	}
	room := max(s.page.Width-labelWidth, 0)
	text := draw.Clean(s.Fault)
	first, rest := text, ""
	if end := strings.LastIndexByte(cut(text, room+1), ' '); count > 1 && end > 0 && draw.Width(text) > room {
		first, rest = text[:end], text[end+1:]
	}
	rows[0] = s.labelled("error", s.head(first, room))
	if rest != "" {
		rows[1] = s.labelled("", s.head(rest, room))
	}
	return rows
}

// body returns the table and the trees.
func (s screen) body(width, height int) []string {
	if width < roomyWidth {
		table := s.table(width, (height+1)/2)
		rest := height - len(table) - 1
		return append(append(table, ""), s.forest(width, rest)...)
	}
	const gutter = 4
	table := s.table(width/2, height)
	left := blockWidth(table) + gutter
	if len(s.Table.Rows) >= height || left > width/2 { // it scrolls, and the trees should not move with it
		left = width/2 + gutter/2
	}
	return beside(table, left, s.forest(width-left, height))
}

// keys returns the longest reminder of the keys that fits.
func (s screen) keys() string {
	text := "Right or Space: on   Left: back   Home, End: jump   q or Esc: leave"
	if len(text) > s.page.Width {
		text = "Right, Left: step   q: leave"
	}
	if len(text) > s.page.Width {
		text = "q: leave"
	}
	return s.paint(faint, cut(text, s.page.Width))
}
