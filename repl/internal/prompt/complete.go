package prompt

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// complete extends the word before the cursor as far as its candidates agree,
// or else lists them. readline's completion mode is never entered: it panics
// on Ctrl-K and on a candidate wider than the terminal.
func (e *editor) complete(prompt string) {
	line, cursor := e.buf.line, e.buf.cursor
	before := string(line[:cursor])
	start, candidates := e.candidates(before)
	if len(candidates) == 0 {
		e.view.tty.write(bell)
		return
	}
	typed := utf8.RuneCountInString(before[start:])
	common := commonPrefix(candidates)
	if len(candidates) > 1 && len(common) <= typed {
		e.view.finish(prompt, line, "")
		width, height := Size(e.view.tty.out)
		e.view.tty.write(columns(candidates, width, max(height-3, 1)))
		return
	}
	// A closing "(", "/" or space that is already there is not doubled.
	end := cursor
	if end < len(line) && len(common) > 0 && line[end] == common[len(common)-1] &&
		!unicode.In(line[end], unicode.Letter, unicode.Digit) {
		end++
	}
	e.buf.replace(cursor-typed, end, sanitize(string(common)))
}

func commonPrefix(words []string) []rune {
	common := []rune(words[0])
	for _, word := range words[1:] {
		n := 0
		for _, r := range word {
			if n == len(common) || common[n] != r {
				break
			}
			n++
		}
		common = common[:n]
	}
	return common
}

// columns lays words out down columns, in at most maxRows rows narrower than
// width, and then says how many did not fit.
func columns(words []string, width, maxRows int) string {
	const gap = 2
	cells := make([]string, len(words))
	widest := 0
	for i, word := range words {
		runes := []rune(sanitize(word))
		if fitBefore(runes, width-1) < len(runes) { // paths differ at their ends
			runes = append([]rune(ellipsis), runes[len(runes)-fitBefore(runes, width-1-len(ellipsis)):]...)
		}
		cells[i] = strings.Map(visible, string(runes))
		widest = max(widest, textWidth(cells[i]))
	}
	across := max((width-1+gap)/(widest+gap), 1)
	cells = cells[:min(len(cells), across*maxRows)]
	rows := (len(cells) + across - 1) / across

	var list strings.Builder
	for row := range rows {
		for i := row; i < len(cells); i += rows {
			list.WriteString(cells[i])
			if i+rows < len(cells) {
				list.WriteString(strings.Repeat(" ", widest+gap-textWidth(cells[i])))
			}
		}
		list.WriteByte('\n')
	}
	if more := len(words) - len(cells); more > 0 {
		fmt.Fprintf(&list, "and %d more\n", more)
	}
	return list.String()
}
