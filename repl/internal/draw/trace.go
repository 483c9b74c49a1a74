package draw

import (
	"context"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Step is one row of a parser's trace. Its slices need stay valid only until
// the next step.
type Step struct {
	Stack        []string // its top is last; at most Window symbols
	StackOmitted int      // symbols left out below Stack
	Handle       int      // how many symbols at the top are about to be reduced
	Relation     string   // as in Relations
	Input        []string // at most Window symbols
	InputOmitted int      // symbols left out after Input
	Action       string   // "shift", "reduce", "accept", "error", or a method's own word
	Rule         string   // the production, written with "->", or ""
	Why          string
}

// A Trace is the run of a parser. Steps is iterated more than once.
type Trace struct {
	Steps     iter.Seq[Step]
	Relations bool // the parser consults a table of Relations
}

// Window returns how many symbols of its stack and input a Step should carry
// for an input of n tokens. Long inputs get few, which keeps a trace linear.
func Window(n int) int {
	const whole, few = 200, 12
	if n <= whole {
		return 4 * whole
	}
	return few
}

// A traceLayout is one way to fit the columns of a trace.
type traceLayout struct {
	tightStack, tightInput bool // no spaces but those between words
	stack, input           int  // column widths
	action                 int
}

// Trace writes a row a step.
func (p *Page) Trace(ctx context.Context, t Trace) {
	layout, count := p.measure(ctx, t)
	relation := ""
	if t.Relations {
		relation = " "
	}
	bold := func(title string) string { return p.Paint(Bold, title) }
	p.traceRow(layout, bold("stack"), relation, bold("input"), bold("action"), bold("why"))
	n := 0
	for s := range t.Steps {
		if ctx.Err() != nil {
			return
		}
		n++
		if p.Width > 0 && n > screenHead && n <= count-screenTail {
			if n == screenHead+1 {
				p.Prose(p.leftOut(count))
			}
			continue
		}
		if t.Relations {
			relation = p.Relation(s.Relation)
			if s.Action == "accept" {
				relation = " "
			}
		}
		action := p.action(s)
		if s.Action == "error" {
			action = p.Paint(Alarm, action)
		}
		input := p.Head(p.inputText(s, layout.tightInput), layout.input)
		p.traceRow(layout, p.stackCell(s, layout), relation, input, action, Clean(s.Why))
	}
}

func (p *Page) traceRow(l traceLayout, stack, relation, input, action, why string) {
	symbols := padRight(stack, l.stack) + " " + relation + " " + padLeft(input, l.input)
	p.Hang(symbols+gap+padRight(action, l.action)+gap, why)
}

// maxSymbol bounds the width of one name or number in a drawing.
const maxSymbol = 24

func (p *Page) action(s Step) string {
	if s.Rule == "" {
		return s.Action
	}
	return s.Action + " " + p.Rule(s.Rule)
}

// join puts spaces between symbols; if tight, only where two words would merge.
func (p *Page) join(symbols []string, tight bool) string {
	var b strings.Builder
	last := ' '
	for i, symbol := range symbols {
		symbol = Clean(p.Head(symbol, maxSymbol))
		first, _ := utf8.DecodeRuneInString(symbol)
		if i > 0 && (!tight || wordy(last) && wordy(first) || symbol == "$" || symbols[i-1] == "$") {
			b.WriteByte(' ')
		}
		b.WriteString(symbol)
		last, _ = utf8.DecodeLastRuneInString(symbol)
	}
	return b.String()
}

func wordy(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("_.'", r)
}

func (p *Page) stackText(s Step, tight bool) string {
	if s.StackOmitted > 0 {
		return p.Ellipsis() + p.join(s.Stack, tight)
	}
	return p.join(s.Stack, tight)
}

func (p *Page) inputText(s Step, tight bool) string {
	if s.InputOmitted > 0 {
		return p.join(s.Input, tight) + p.Ellipsis()
	}
	return p.join(s.Input, tight)
}

// stackCell marks the handle: in ink, or on a terminal without colour in brackets.
func (p *Page) stackCell(s Step, l traceLayout) string {
	text := p.Tail(p.stackText(s, l.tightStack), l.stack-p.bracketRoom())
	if s.Handle == 0 {
		return text
	}
	handle := p.join(s.Stack[max(len(s.Stack)-s.Handle, 0):], l.tightStack)
	if !strings.HasSuffix(text, handle) {
		handle = text
	}
	below := strings.TrimSuffix(text, handle)
	if p.bracketRoom() > 0 {
		return below + "[" + handle + "]"
	}
	return below + p.Paint(Marked, handle)
}

func (p *Page) bracketRoom() int {
	if p.Width > 0 && !p.Color {
		return len("[]")
	}
	return 0
}

// measure picks the roomiest layout that fits: spaced, then tight, then with the
// far ends of the stack and the input cut off. It counts all the steps only on a
// terminal, where the middle of a long trace is left out.
func (p *Page) measure(ctx context.Context, t Trace) (l traceLayout, count int) {
	const sample, narrowest, widestPiped = 2000, 7, 40
	stack, input := [2]int{len("stack"), len("stack")}, [2]int{len("input"), len("input")}
	why := 0
	l.action = len("action")
	for s := range t.Steps {
		if ctx.Err() != nil || count == sample && p.Width == 0 {
			break
		}
		count++
		if count > sample {
			continue
		}
		for i, tight := range [2]bool{false, true} {
			stack[i] = max(stack[i], Width(p.stackText(s, tight))+p.bracketRoom())
			input[i] = max(input[i], Width(p.inputText(s, tight)))
		}
		l.action = max(l.action, Width(p.action(s)))
		why = max(why, Width(s.Why))
	}
	fixed := 2 + 2*len(gap) + l.action
	if t.Relations {
		fixed++
	}
	room := p.Room() - fixed - why
	l.tightInput = stack[0]+input[0] > room
	l.tightStack = stack[0]+input[1] > room
	l.stack, l.input = stack[0], input[0]
	if l.tightInput {
		l.input = input[1]
	}
	if l.tightStack {
		l.stack = stack[1]
	}
	if p.Width == 0 {
		l.stack, l.input = min(l.stack, widestPiped), min(l.input, widestPiped)
		return l, count
	}
	// The reasons wrap, or go below their rows, before symbols are cut.
	room = max(room, p.Width-fixed-minProse)
	if room < min(l.stack+l.input, 4*narrowest) {
		room = p.Width - fixed + len(gap)
	}
	for l.stack+l.input > room && max(l.stack, l.input) > narrowest {
		if l.stack > l.input {
			l.stack--
		} else {
			l.input--
		}
	}
	return l, count
}

// Trace writes the member "steps".
func (j *JSON) Trace(ctx context.Context, t Trace) {
	j.Key("steps").Array(func() {
		for s := range t.Steps {
			if ctx.Err() != nil {
				return
			}
			j.Object(func() { j.step(s, t.Relations) })
		}
	})
}

func (j *JSON) step(s Step, relations bool) {
	j.Key("stack").Strings(s.Stack)
	if s.StackOmitted > 0 {
		j.Key("stack_omitted").Int(s.StackOmitted)
	}
	if relations {
		j.Key("relation").String(s.Relation)
	}
	j.Key("input").Strings(s.Input)
	if s.InputOmitted > 0 {
		j.Key("input_omitted").Int(s.InputOmitted)
	}
	j.Key("action").String(s.Action)
	if s.Rule != "" {
		j.Key("rule").String(s.Rule)
	}
	j.Key("why").String(s.Why)
}
