// Package draw lays out tables, traces and trees as text, DOT and JSON. For an export it
// gathers them in a Document instead. It knows nothing of what they show.
package draw

import (
	"bufio"
	"strings"
)

// defaultWidth is the width aimed for when the output is not a terminal.
const defaultWidth = 80

// exportWidth takes its place in an export, where a drawing can shrink or scroll.
const exportWidth = 120

// A Page is a destination for drawings, with what is known about its reader.
// Write errors stay in Out, where the owner finds them when it flushes.
type Page struct {
	Out    *bufio.Writer
	Width  int // of the terminal; 0 for a file or pipe, where nothing is wrapped
	Height int // of the terminal at the prompt, and otherwise 0
	ASCII  bool
	Color  bool
	// Closing is what an export has left to be written when the run ends, or "".
	Closing string
	// Embed, if not nil, takes each line in place of Out. An export sets it, so that what follows
	// in its document stays text. It is given the page, since a copy has an Out of its own.
	Embed func(p *Page, line string)

	uncut    bool      // No text is shortened.
	document *Document // gathers what is drawn, in place of Out
}

// Uncut returns a page that spells signs and symbols for an export. Nothing is to be written on it.
func Uncut() *Page { return &Page{Color: true, uncut: true} }

// Close ends an export, and writes its Closing if it has one.
func (p *Page) Close() {
	p.Embed = nil
	if p.Closing != "" {
		p.Line(p.Closing)
		p.Closing = ""
	}
}

// An Ink is the parameter of an SGR escape sequence. Only the terminal's own
// palette and attributes are used, so its theme keeps them readable.
type Ink string

// The inks, by purpose.
const (
	Plain    Ink = ""
	Bold     Ink = "1"
	Faint    Ink = "2"
	Marked   Ink = "1;4"
	Alarm    Ink = "1;31"
	Caution  Ink = "1;33"
	Invalid  Ink = "1;7;31"
	Literal  Ink = "36"
	Function Ink = "32"
	Operator Ink = "35"
)

// On returns s in the ink.
func (i Ink) On(s string) string {
	if i == Plain || s == "" {
		return s
	}
	return "\x1b[" + string(i) + "m" + s + "\x1b[0m"
}

// Paint returns s in the ink if the page has colour.
func (p *Page) Paint(ink Ink, s string) string {
	if !p.Color {
		return s
	}
	return ink.On(s)
}

// Pick returns the spelling of a sign that suits the page.
func (p *Page) Pick(unicode, ascii string) string {
	if p.ASCII {
		return ascii
	}
	return unicode
}

// Arrow separates the sides of a production.
func (p *Page) Arrow() string { return p.Pick("→", "->") }

// Rule returns a production that is written with "->" as the page shows it.
func (p *Page) Rule(rule string) string { return p.ruleWithin(rule, 2*maxSymbol) }

func (p *Page) ruleWithin(rule string, width int) string {
	return Clean(p.Head(strings.Replace(rule, "->", p.Arrow(), 1), width))
}

// Equals stands before a value, and says whether the text is the whole of it.
func (p *Page) Equals(exact bool) string {
	if exact {
		return "="
	}
	return p.Pick("≈", "~")
}

// Ellipsis stands for text that is left out.
func (p *Page) Ellipsis() string { return p.Pick("…", "...") }

// Room returns the width to aim for.
func (p *Page) Room() int {
	if p.uncut {
		return exportWidth
	}
	if p.Width == 0 {
		return defaultWidth
	}
	return p.Width
}

// Line writes s, in which users' text has been through Clean, and a line end.
func (p *Page) Line(s string) {
	if p.Exports() {
		p.document.addLine(strings.TrimRight(s, " "))
		return
	}
	if p.Embed != nil {
		p.Embed(p, s)
		return
	}
	p.Out.WriteString(strings.TrimRight(s, " "))
	p.Out.WriteByte('\n')
}

// Prose writes a paragraph, broken between words to fit a terminal.
func (p *Page) Prose(s string) {
	if p.Exports() {
		p.document.addProse(s)
		return
	}
	for _, line := range wrap(s, p.Width) {
		p.Line(line)
	}
}
