package prompt

import (
	"slices"
	"strconv"
	"strings"
)

// A cell is a character with the SGR parameters that it is drawn in, such as "1;31".
type cell struct {
	r     rune
	style string
}

// These styles are not colours, so NO_COLOR leaves them alone.
const (
	faint    = "2"
	reversed = "7"
)

// styled returns the cells of text, which holds no SGR codes, all in one style.
func styled(text, style string) []cell {
	cells := make([]cell, 0, len(text))
	for _, r := range text {
		cells = append(cells, cell{r, style})
	}
	return cells
}

// parseStyles returns the cells of text, which may hold SGR codes.
func parseStyles(text string) []cell {
	var cells []cell
	style := ""
	for text != "" {
		run, rest, _ := strings.Cut(text, "\x1b[")
		cells = append(cells, styled(run, style)...)
		var parameters string
		parameters, text, _ = strings.Cut(rest, "m")
		if parameters == "" || parameters == "0" {
			style = ""
		} else {
			style = strings.TrimPrefix(style+";"+parameters, ";")
		}
	}
	return cells
}

// withoutStyles removes the SGR codes from text.
func withoutStyles(text string) string {
	var plain strings.Builder
	for text != "" {
		run, rest, _ := strings.Cut(text, "\x1b[")
		plain.WriteString(run)
		_, text, _ = strings.Cut(rest, "m")
	}
	return plain.String()
}

// A Styling says how much of each style reaches the terminal.
type Styling uint8

// The stylings, from the most to the least.
const (
	Colored Styling = iota
	Marked          // keeps the attributes, such as bold and underline, as NO_COLOR allows
	Plain
)

// reduce returns what s keeps of a style.
func (s Styling) reduce(style string) string {
	switch {
	case s == Plain:
		return ""
	case s == Colored || style == "":
		return style
	}
	const firstColor = 30
	attributes := slices.DeleteFunc(strings.Split(style, ";"), func(parameter string) bool {
		n, _ := strconv.Atoi(parameter)
		return n >= firstColor
	})
	return strings.Join(attributes, ";")
}

// render returns what to write to draw cells, which hold no line end. It starts
// and ends in the plain style.
func (s Styling) render(cells []cell) string {
	var out strings.Builder
	style := ""
	for _, c := range cells {
		c.style = s.reduce(c.style)
		if c.style != style && style != "" {
			out.WriteString(resetStyle)
		}
		if c.style != style && c.style != "" {
			out.WriteString("\x1b[" + c.style + "m")
		}
		style = c.style
		out.WriteRune(visible(c.r))
	}
	if style != "" {
		out.WriteString(resetStyle)
	}
	return out.String()
}

func cellsWidth(cells []cell) (width int) {
	for _, c := range cells {
		width += runeWidth(c.r)
	}
	return width
}
