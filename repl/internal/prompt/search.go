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
	failed bool     // the line shown does not hold the query
	draft  snapshot // what was being typed before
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
// the key up.
func (e *editor) searchKey(next key) bool {
	if e.search == nil {
		if next.code != readline.CharBckSearch {
			return false
		}
		e.search = &search{draft: e.buf.snapshot()}
		e.menu = nil
	}
	s := e.search
	switch next.code {
	case readline.CharBckSearch, readline.CharFwdSearch:
		e.buf.press(next.code)
	case readline.CharBackspace, readline.CharCtrlH:
		s.query = s.query[:max(len(s.query)-1, 0)]
		e.buf.press(next.code)
	case keyText, keyPasted:
		for _, r := range strings.ReplaceAll(strings.Trim(next.text, "\n"), "\n", " ") {
			if len(s.query) == maxQuery {
				break
			}
			s.query = append(s.query, r)
			e.buf.press(r)
		}
	default:
		return e.endSearch(next)
	}
	s.failed = !strings.Contains(strings.ToLower(string(e.buf.line)), strings.ToLower(string(s.query)))
	return true
}

// endSearch leaves the search at a key that has no meaning in it, and reports
// whether that used the key up. The match stays as the line. Ctrl-G brings back
// the draft instead, and so does any key after a failed search, because the line
// shown then is only what matched a part of the query.
func (e *editor) endSearch(next key) bool {
	s := e.search
	e.search = nil
	e.buf.endSearch()
	if s.failed || next.code == readline.CharBell {
		e.buf.reset(s.draft)
		e.recall = nil
		return next.code != readline.CharInterrupt
	}
	if !s.draft.sameText(e.buf.snapshot()) {
		e.undo.note(s.draft, readline.CharBckSearch, true)
		e.recall = &recall{}
	}
	return next.code == keyEscape
}
