package repl

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/draw"
)

// recordsAnswers reports whether each answer is a line of JSON. Under Sum only
// the faults and the total are.
func (s *Session) recordsAnswers() bool { return s.config.JSON && !s.config.Sum }

// record answers st with one line of JSON: what fill writes, and then its fault if
// it has one. It reports whether there was none.
func (s *Session) record(st *statement, fill func(*draw.JSON) *lexer.Error) bool {
	var fault *lexer.Error
	s.page.Record(func(j *draw.JSON) {
		s.identify(j, st)
		if fault = fill(j); fault == nil {
			return
		}
		at := st.start + int(fault.Start)
		j.Key("error").Object(func() {
			j.Key("kind").String(string(fault.Kind))
			j.Key("message").String(fault.Message)
			if number, _, _ := s.line.Physical(at); number != s.lineOf(st) {
				j.Key("line").Int(number)
			}
			j.Key("column").Int(s.line.Column(at))
			if fault.Hint != "" {
				j.Key("hint").String(fault.Hint)
			}
		})
	})
	if fault != nil {
		s.markFailed()
	}
	return fault == nil
}

func (s *Session) lineOf(st *statement) int {
	number, _, _ := s.line.Physical(st.start + len(st.source) - len(strings.TrimLeft(st.source, " \t")))
	return number
}

func (s *Session) identify(j *draw.JSON, st *statement) {
	if s.loads > 0 {
		j.Key("file").String(s.line.File)
	}
	j.Key("line").Int(s.lineOf(st))
	j.Key("input").String(st.text())
}

// markFailed counts a fault against the run. At the prompt none ends or fails it.
func (s *Session) markFailed() {
	if s.screen == nil {
		s.failed, s.ended = true, s.ended || s.config.FailFast
	}
}

// report tells of a fault in st: where it is, what is wrong, the line with a caret
// under the place, and a hint.
func (s *Session) report(st *statement, fault *lexer.Error) {
	if s.config.JSON {
		s.record(st, func(*draw.JSON) *lexer.Error { return fault })
		return
	}
	if s.page.Out.Flush(); s.output.err != nil {
		return
	}
	s.markFailed()
	page := s.errorPage()
	at := st.start + int(fault.Start)
	number, start, end := s.line.Physical(at)
	place := ""
	if s.line.File != "" {
		place = fmt.Sprintf("%s:%d:%d: ", draw.Clean(s.line.File), number, s.line.Column(at))
	}
	page.Prose(page.Paint(draw.Bold, place) + page.Paint(draw.Alarm, "error:") + " " + draw.Clean(fault.Message))
	if text := s.line.Text; text != "" {
		faultEnd := min(max(st.start+int(fault.End), at), end)
		page.Excerpt(text[start:at], text[at:faultEnd], text[faultEnd:end])
	}
	if fault.Hint != "" {
		page.Hang("  hint: ", draw.Clean(fault.Hint))
	}
	page.Out.Flush()
}

// remark adds a line to the report of a fault.
func (s *Session) remark(text string) {
	if !s.config.JSON {
		io.WriteString(s.config.Err, "  "+text+"\n")
	}
}

// errorPage returns a page on the error output. Only the prompt is known to be
// able to show more than ASCII, and only there are lines wrapped.
func (s *Session) errorPage() *draw.Page {
	page := &draw.Page{Out: bufio.NewWriterSize(s.config.Err, 512),
		Color: s.config.ErrColor, ASCII: s.config.ASCII || s.screen == nil}
	if s.screen != nil {
		page.Width = s.page.Width
	}
	return page
}
