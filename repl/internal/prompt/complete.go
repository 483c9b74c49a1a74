package prompt

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/chzyer/readline"
)

// A menu is the candidates for the word before the cursor, listed beneath the
// line. readline's completion mode is never entered: it panics on Ctrl-K and on
// a candidate wider than the terminal.
type menu struct {
	candidates []string
	chosen     int      // the index of the candidate in the line, or noChoice
	draft      snapshot // the line with no candidate chosen
	start      int      // where the word starts in it
}

const noChoice = -1

// complete handles Tab and Shift-Tab. The first extends the word before the
// cursor as far as its candidates agree, and opens a menu if there are several.
// The next ones cycle through the menu.
func (e *editor) complete(tab key) {
	if e.menu != nil {
		e.cycle(tab)
		return
	}
	draft := e.buf.snapshot()
	before := string(draft.line[:draft.cursor])
	before = before[strings.LastIndexByte(before, '\n')+1:]
	e.preview.stop()
	offset, candidates := e.candidates(before)
	word := before[offset:]
	typed := utf8.RuneCountInString(word)
	start := draft.cursor - typed

	common := commonPrefix(candidates)
	switch {
	case utf8.RuneCountInString(common) > typed, len(candidates) == 1 && common != word:
		e.insertCandidate(draft, start, common)
	case tab.beforeText:
		// This may be a paste that the terminal has not marked, and to drop the
		// tab would join its neighbours: 5 and 6 would become 56.
		e.buf.replace(draft.cursor, draft.cursor, " ")
		return
	case len(candidates) == 0:
		e.tty.write(bell)
	}
	if len(candidates) > 1 && !tab.beforeText {
		e.menu = &menu{candidates: candidates, chosen: noChoice, draft: e.buf.snapshot(), start: start}
	}
}

// cycle chooses the next candidate, or at Shift-Tab the one before.
func (e *editor) cycle(tab key) {
	m := e.menu
	count := len(m.candidates)
	if tab.code == keyBackTab {
		m.chosen = (max(m.chosen, 0) + count - 1) % count
	} else {
		m.chosen = (m.chosen + 1) % count
	}
	e.insertCandidate(m.draft, m.start, m.candidates[m.chosen])
}

// menuKey closes the menu at any key but Tab, and reports whether that used the
// key up. Esc and Ctrl-G also take the chosen candidate out of the line again.
func (e *editor) menuKey(next key) bool {
	m := e.menu
	if m == nil || next.code == readline.CharTab || next.code == keyBackTab {
		return false
	}
	e.menu = nil
	if next.code != keyEscape && next.code != readline.CharBell {
		return false
	}
	e.buf.set(m.draft.line, m.draft.cursor)
	return true
}

// insertCandidate makes the line that of draft, with candidate in place of the
// text from start to the cursor. A closing "(", "/" or space that is already
// there is not doubled.
func (e *editor) insertCandidate(draft snapshot, start int, candidate string) {
	word := []rune(sanitize(candidate))
	rest := draft.line[draft.cursor:]
	if len(rest) > 0 && len(word) > 0 && rest[0] == word[len(word)-1] &&
		!unicode.In(rest[0], unicode.Letter, unicode.Digit) {
		rest = rest[1:]
	}
	e.buf.set(slices.Concat(draft.line[:start], word, rest), start+len(word))
}

func commonPrefix(words []string) string {
	if len(words) == 0 {
		return ""
	}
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
	return string(common)
}

// rows lays the candidates out down columns, in at most maxRows rows narrower
// than width. If they do not all fit, it gives the page with the chosen one,
// and a last row that says which these are.
func (m *menu) rows(width, maxRows int) [][]cell {
	const gap = 2
	labels := make([]string, len(m.candidates))
	widest := 0
	for i, candidate := range m.candidates {
		labels[i] = tail(sanitize(candidate), width-1) // paths differ at their ends
		widest = max(widest, textWidth(labels[i]))
	}
	across := max((width-1+gap)/(widest+gap), 1)
	first, page := 0, labels
	if len(labels) > across*maxRows {
		perPage := across * max(maxRows-1, 1)
		first = max(m.chosen, 0) / perPage * perPage
		page = labels[first:min(first+perPage, len(labels))]
	}

	rows := make([][]cell, (len(page)+across-1)/across)
	for i, label := range page {
		row, column := i%len(rows), i/len(rows)
		style := ""
		if first+i == m.chosen {
			style = reversed
		}
		padding := strings.Repeat(" ", column*(widest+gap)-cellsWidth(rows[row]))
		rows[row] = slices.Concat(rows[row], styled(padding, ""), styled(label, style))
	}
	if len(page) < len(labels) && len(rows) < maxRows {
		which := fmt.Sprintf("%d to %d of %d", first+1, first+len(page), len(labels))
		rows = append(rows, styled(head(which, width-1), faint))
	}
	return rows
}
