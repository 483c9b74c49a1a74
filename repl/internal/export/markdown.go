package export

import (
	"slices"
	"strings"
	"unicode"

	"opcalc/repl/internal/draw"
)

// markdown writes GitHub's dialect. Each block ends in a blank line, so views can follow one another.
type markdown struct{ writer }

func (w markdown) write(d draw.Document) {
	for _, block := range d.Blocks {
		switch b := block.(type) {
		case draw.Heading:
			w.line("### " + markdownText(string(b)))
		case draw.Paragraph:
			w.line(markdownParagraph(string(b)))
		case draw.Lines:
			w.code(mapped(b, draw.Unpainted))
		case draw.Matrix:
			w.table(b)
		case draw.Trees:
			var rows []string
			for _, tree := range b {
				rows = append(append(rows, ""), tree.Rows(w.ctx, w.page.ASCII)...)
			}
			w.code(rows[1:])
		}
		w.line("")
	}
}

// code writes lines in a fence that is longer than any run of backticks in them.
func (w markdown) code(lines []string) {
	longest := 2
	for _, line := range lines {
		for run := range strings.FieldsFuncSeq(line, func(r rune) bool { return r != '`' }) {
			longest = max(longest, len(run))
		}
	}
	fence := strings.Repeat("`", longest+1)
	w.line(fence + "text")
	for _, line := range lines {
		w.line(line)
	}
	w.line(fence)
}

func (w markdown) table(m draw.Matrix) {
	row := func(cells []string) { w.line("| " + strings.Join(cells, " | ") + " |") }
	rule := slices.Repeat([]string{"---"}, len(m.Header))
	if m.FlushRight > 0 {
		rule[m.FlushRight] = "---:"
	}
	row(mapped(m.Header, markdownText))
	row(rule)
	w.eachRow(m, func(cells []string) { row(mapped(cells, markdownText)) })
}

// markdownParagraph is markdownText for a text that starts a line, where more signs have a meaning.
func markdownParagraph(text string) string {
	text = markdownText(text)
	rest := strings.TrimLeft(text, "0123456789")
	// In -3 and 2.5 the sign starts no list.
	beforeDigit := len(rest) > 1 && unicode.IsDigit(rune(rest[1]))
	if rest != "" && strings.Contains("-+=.)", rest[:1]) && !beforeDigit {
		return text[:len(text)-len(rest)] + `\` + rest
	}
	return text
}

// markdownText escapes a text, and sets its handle or its conflict in bold.
func markdownText(text string) string {
	var b strings.Builder
	for ink, part := range draw.Spans(text) {
		if ink == draw.Marked || ink == draw.Alarm {
			b.WriteString("**" + markdownEscaped(part) + "**")
		} else {
			b.WriteString(markdownEscaped(part))
		}
	}
	return b.String()
}

// markdownEscaped also keeps GitHub from making a formula of $, or a link of an address.
func markdownEscaped(text string) string {
	var b strings.Builder
	for i, r := range text {
		startsLink := r == ':' && strings.HasPrefix(text[i:], "://") || r == '.' && strings.HasSuffix(text[:i], "www")
		switch {
		case r == '<':
			b.WriteString("&lt;")
		case r == '>':
			b.WriteString("&gt;")
		case r == '&':
			b.WriteString("&amp;")
		case startsLink || strings.ContainsRune("\\`*_[]|~$#", r):
			b.WriteString(`\` + string(r))
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
