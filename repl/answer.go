package repl

import (
	"fmt"
	"strings"

	"opcalc/eval"
	"opcalc/repl/internal/draw"
)

// format appends the value of r, and reports whether the text is known to be all of it.
func (s *Session) format(dst []byte, r *eval.Result) (text []byte, exact bool, err error) {
	text, exact, err = s.env.Numbers.Append(s.clock, dst, r.Value)
	return text, exact && !r.Assumed, err
}

func (s *Session) answer(r *eval.Result) error {
	if s.screen != nil {
		return s.answerOnScreen(r)
	}
	text, _, err := s.format(s.page.Out.AvailableBuffer(), r)
	if err == nil {
		s.page.Out.Write(append(text, '\n'))
	}
	return err
}

func (s *Session) answerJSON(j *draw.JSON, r *eval.Result) error {
	if r.Name != "" {
		j.Key("name").String(r.Name)
	}
	if r.Defined {
		return nil
	}
	text, exact, err := s.format(nil, r)
	if err == nil {
		writeValue(j, text, exact)
	} else if r.Name != "" {
		return nil // the assignment holds, though its value cannot be shown
	}
	return err
}

func writeValue(j *draw.JSON, text []byte, exact bool) {
	j.Key("value").String(string(text))
	j.Key("exact").Bool(exact)
}

func (s *Session) answerOnScreen(r *eval.Result) error {
	text, exact, err := s.format(nil, r)
	if err != nil {
		return err
	}
	shown, cut := s.shortened(text)
	if cut {
		shown += s.page.Paint(draw.Faint, "; :full prints them all")
	}
	s.page.Line(s.page.Paint(draw.Faint, s.page.Equals(exact)) + " " + shown)
	return nil
}

// shortened returns a number's text or, if that is longer than the screen, its ends
// and on a second line its digit count.
func (s *Session) shortened(text []byte) (shown string, cut bool) {
	if s.screen == nil || len(text) <= s.page.Width*max(s.screen.height-2, 2) {
		return string(text), false
	}
	mantissa := strings.TrimPrefix(string(text), "-")
	if mantissa[0] == '0' && mantissa[1] > '9' {
		mantissa = mantissa[len("0x"):]
	} else {
		mantissa, _, _ = strings.Cut(strings.TrimLeft(mantissa, "0.,"), "e")
	}
	digits := len(mantissa) - strings.Count(mantissa, ".") - strings.Count(mantissa, ",") - strings.Count(mantissa, "/")
	end := max((s.page.Width-8)/2, 1)
	return fmt.Sprintf("%s%s%s\n  %s", text[:min(end, len(text))], s.page.Ellipsis(), text[max(len(text)-end, 0):],
		s.page.Paint(draw.Faint, draw.Count(digits)+" digits")), true
}
