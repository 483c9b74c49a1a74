package prompt

import (
	"strings"

	"github.com/chzyer/readline"
)

// maxQuery bounds the work of a paste into a search, as readline goes through
// the history once for each character.
const maxQuery = 100

// A search mirrors readline's incremental search, whose state is private.
type search struct {
	query  []rune
	failed bool

	line   []rune // what was being typed before
	cursor int
}

// label returns what to show before the line: prompt, if s is nil.
func (s *search) label(prompt string) string {
	switch {
	case s == nil:
		return prompt
	case s.failed:
		return "no match '" + string(s.query) + "': "
	}
	return "search '" + string(s.query) + "': "
}

// searchKey starts, continues or ends a search, and reports whether that used
// the key up. A key with no meaning in a search ends it and keeps the match;
// Ctrl-G ends it and brings back what was being typed.
func (e *editor) searchKey(next key) bool {
	if e.search == nil {
		if next.code != readline.CharBckSearch {
			return false
		}
		e.search = &search{line: e.buf.line, cursor: e.buf.cursor}
	}
	s := e.search
	switch next.code {
	case readline.CharBckSearch, readline.CharFwdSearch:
		e.buf.press(next.code)
	case readline.CharBackspace, readline.CharCtrlH:
		s.query = s.query[:max(len(s.query)-1, 0)]
		e.buf.press(next.code)
	case keyText:
		for _, r := range next.text {
			if len(s.query) == maxQuery {
				break
			}
			s.query = append(s.query, r)
			e.buf.press(r)
		}
	default:
		e.search = nil
		e.buf.endSearch()
		if next.code != readline.CharBell {
			return false
		}
		e.buf.reset(s.line, s.cursor)
		return true
	}
	s.failed = !strings.Contains(strings.ToLower(string(e.buf.line)), strings.ToLower(string(s.query)))
	return true
}
