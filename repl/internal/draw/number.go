package draw

import "strings"

// Shortened returns a number's text or, if that is longer than the screen at the
// prompt, its two ends and on a second line its digit count.
func (p *Page) Shortened(text []byte) (shown string, cut bool) {
	const promptLines, leadRoom = 2, 8
	if p.Height == 0 || len(text) <= p.Width*max(p.Height-promptLines, 2) {
		return string(text), false
	}
	end := min(max((p.Width-leadRoom)/2, 1), len(text))
	ends := string(text[:end]) + p.Ellipsis() + string(text[len(text)-end:])
	return ends + "\n  " + p.Paint(Faint, Count(countDigits(string(text)))+" digits"), true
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
