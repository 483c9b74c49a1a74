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
	Symbol       string   // what the action is done to, if it has no Rule and that needs saying
	Why          string

	Matched        []string    // the input that has been read; at most Window symbols
	MatchedOmitted int         // symbols left out before Matched
	Members        func(*JSON) // if not nil, writes further members of the step's object
}

// A Trace is the run of a parser. Steps is iterated more than once.
type Trace struct {
	Steps     iter.Seq[Step]
	Relations bool // the parser consults a table of Relations
	Matched   bool // the steps have a column for the input that has been read
	States    bool // the stack has states between its symbols, so it must keep its spaces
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

// Trace writes a row a step. On a terminal where that does not fit a line, it takes two.
func (p *Page) Trace(ctx context.Context, t Trace) {
	if p.Exports() {
		p.document.addMain(p.traceMatrix(t))
		return
	}
	layout, count := p.measure(ctx, t)
	layout = p.fit(layout, t)
	bold := func(title string) string { return p.Paint(Bold, title) }
	heading := traceRow{bold("matched"), bold("stack"), "", bold("input"), bold("action"), bold("why")}
	if t.Relations {
		heading.relation = " "
	}
	p.writeRow(layout, heading)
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
		p.writeRow(layout, p.traceRow(layout, t, s))
	}
}

// A traceRow holds the cells of one row of a trace.
type traceRow struct{ matched, stack, relation, input, action, why string }

// traceRow returns the cells of a step.
func (p *Page) traceRow(l traceLayout, t Trace, s Step) traceRow {
	if l.shape == sharedLine {
		l = p.forStep(l, t, s)
	}
	row := traceRow{
		matched: p.Tail(p.matchedText(s, l.matched.tight), l.matched.width),
		stack:   p.stackCell(s, l.stack),
		input:   p.Head(p.inputText(s, l.input.tight), l.input.width),
		action:  p.action(s),
		why:     Clean(s.Why),
	}
	if t.Relations && s.Action == "accept" {
		row.relation = " "
	} else if t.Relations {
		row.relation = p.Relation(s.Relation)
	}
	if s.Action == "error" {
		row.action = p.Paint(Alarm, row.action)
	}
	return row
}

func (p *Page) writeRow(l traceLayout, row traceRow) {
	if l.shape == sharedLine {
		p.writeSharedLine(row)
		return
	}
	symbols := padRight(row.stack, l.stack.width) + " " + row.relation + " " + padLeft(row.input, l.input.width)
	if l.matched.width > 0 {
		symbols = padRight(row.matched, l.matched.width) + gap + symbols
	}
	if l.shape == oneLine {
		p.Hang(symbols+gap+padRight(row.action, l.action)+gap, row.why)
		return
	}
	p.Line(symbols)
	p.Hang(gap, row.action+": "+row.why)
}

// writeSharedLine sets the input flush right, beside the stack if it fits and otherwise beneath it.
func (p *Page) writeSharedLine(row traceRow) {
	input := strings.TrimLeft(row.relation+" "+p.wholeSymbols(row.input), " ")
	if room := p.Width - Width(row.stack); Width(gap+input) <= room {
		p.Line(row.stack + padLeft(input, room))
	} else {
		p.Prose(row.stack)
		p.Line(padLeft(input, p.Width))
	}
	p.Hang(gap, row.action+": "+row.why)
}

// Sides returns the stack of a step with its handle marked, and its input, for a page that is Uncut.
func (p *Page) Sides(s Step) (stack, input string) {
	return p.stackCell(s, symbolColumn{}), p.inputText(s, false)
}

// maxSymbol bounds the width of one name or number in a drawing.
const maxSymbol = 24

func (p *Page) action(s Step) string {
	if s.Symbol != "" {
		return s.Action + " " + Clean(p.Head(s.Symbol, maxSymbol))
	}
	if s.Rule == "" {
		return s.Action
	}
	if p.Width > 0 { // A long rule goes on a second line, which wraps.
		return s.Action + " " + p.ruleWithin(s.Rule, 2*p.Width)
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

func (p *Page) matchedText(s Step, tight bool) string {
	if s.MatchedOmitted > 0 {
		return p.Ellipsis() + p.join(s.Matched, tight)
	}
	return p.join(s.Matched, tight)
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
func (p *Page) stackCell(s Step, c symbolColumn) string {
	text := p.Tail(p.stackText(s, c.tight), c.width-p.bracketRoom())
	if s.Handle == 0 {
		return text
	}
	handle := p.join(s.Stack[max(len(s.Stack)-s.Handle, 0):], c.tight)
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

// Trace writes the member "steps".
func (j *JSON) Trace(ctx context.Context, t Trace) {
	j.Key("steps").Array(func() {
		for s := range t.Steps {
			if ctx.Err() != nil {
				return
			}
			j.Object(func() { j.step(s, t) })
		}
	})
}

// step writes the members of one step of t, and leaves out those that its method does not
// have.
func (j *JSON) step(s Step, t Trace) {
	if t.Matched {
		j.Key("matched").Strings(s.Matched)
	}
	if s.MatchedOmitted > 0 {
		j.Key("matched_omitted").Int(s.MatchedOmitted)
	}
	j.Key("stack").Strings(s.Stack)
	if s.StackOmitted > 0 {
		j.Key("stack_omitted").Int(s.StackOmitted)
	}
	if t.Relations {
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
	if s.Symbol != "" {
		j.Key("symbol").String(s.Symbol)
	}
	j.Key("why").String(s.Why)
	if s.Members != nil {
		s.Members(j)
	}
}
