package draw

import (
	"strings"
	"unicode/utf8"
)

// Shortened returns a number's text or, if that is longer than the screen at the
// prompt, its two ends and on a second line its digit count. lead is the width of what
// will stand before it.
func (p *Page) Shortened(text []byte, lead int) (shown string, cut bool) {
	if p.fitsScreen(len(text)) {
		return string(text), false
	}
	end := min(max((p.Width-lead-signRoom)/2, 1), len(text))
	ends := string(text[:end]) + p.Ellipsis() + string(text[len(text)-end:])
	return ends + "\n  " + p.Paint(Faint, Count(countDigits(string(text)))+" digits"), true
}

// ShortenedText is Shortened for a value that is no number, so it counts characters.
func (p *Page) ShortenedText(text []byte, lead int) (shown string, cut bool) {
	length := utf8.RuneCount(text)
	if p.fitsScreen(length) {
		return string(text), false
	}
	return p.Abridge(string(text), max(p.Width-lead-signRoom, 2)) + "\n  " + p.Paint(Faint, Count(length)+" characters"), true
}

// signRoom is the columns that a shortened value leaves for the signs round it.
const signRoom = 7

func (p *Page) fitsScreen(length int) bool {
	const promptLines = 2
	return p.Height == 0 || length <= p.Width*max(p.Height-promptLines, 2)
}

// countDigits leaves out a base prefix, zeros that only place the point, an exponent
// and a unit.
func countDigits(number string) int {
	mantissa, _, _ := strings.Cut(strings.TrimPrefix(number, "-"), " ")
	if prefix := mantissa[:min(len(mantissa), 2)]; prefix == "0x" || prefix == "0b" || prefix == "0o" {
		mantissa = mantissa[len(prefix):]
	} else {
		mantissa, _, _ = strings.Cut(strings.TrimLeft(mantissa, "0.,"), "e")
	}
	signs := strings.Count(mantissa, ".") + strings.Count(mantissa, ",") + strings.Count(mantissa, "/")
	return len(mantissa) - signs
}

// Abridge shortens the text of a value to about width columns. It leaves out the middle,
// since the end may hold an exponent or a unit.
func (p *Page) Abridge(text string, width int) string {
	if fits(text, width) {
		return text
	}
	head := p.Head(text, width/2)
	return head + strings.TrimPrefix(p.Tail(text, width-Width(head)), p.Ellipsis())
}
