package plain

import (
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
)

const fullStopHint = "write '.' in quotes where it is a terminal, and end every rule with . or none"

// A markCensus says where a mark stands among the statements.
type markCensus struct {
	ending    int // how many statements end with it
	attached  int // how many of those have no space before it
	elsewhere int // the line of its first other use, or 0
	lacking   int // the line of the first statement that does not end with it, or 0
}

// census counts how the statements use a mark, which shows whether it ends rules or is a
// terminal.
func (r *reader) census(mark string) markCensus {
	var c markCensus
	for _, s := range r.statements {
		ends := false
		for i, w := range s.words {
			if r.isWhole(w.text) {
				continue
			}
			text := w.text
			if i == len(s.words)-1 {
				text, ends = strings.CutSuffix(text, mark)
				if ends && text != "" {
					c.attached++
				}
			}
			if c.elsewhere == 0 && strings.Contains(text, mark) && !r.isWhole(text) {
				c.elsewhere = w.line
			}
		}
		if ends {
			c.ending++
		} else if c.lacking == 0 {
			c.lacking = s.line
		}
	}
	return c
}

// dropTerminators drops a full stop or a semicolon that ends every one of several
// statements and stands nowhere else. Only then may a statement run over lines freely.
// In typed text the semicolons between rules are gone already.
func (r *reader) dropTerminators(typed bool) error {
	count := len(r.statements)
	if count == 0 {
		return nil
	}
	line := r.statements[0].line
	stops, semicolons, commas := r.census("."), r.census(";"), r.census(",")
	terminates := func(c markCensus) bool { return count > 1 && c.ending == count && c.elsewhere == 0 }
	switch {
	case terminates(stops):
		r.dropMarks(".")
		return nil
	case terminates(semicolons) && !typed:
		r.Warn(line, "the ; that ends every rule is dropped", semicolonHint)
		r.dropMarks(";")
		return nil
	case count == 1 && stops.attached == 1 && stops.elsewhere == 0:
		r.Warn(line, "the . that ends the rule is dropped", fullStopHint)
		r.dropMarks(".")
		return nil
	case count > 1 && commas.attached == count-1 && commas.elsewhere == 0 && stops.elsewhere == 0 &&
		commas.lacking == r.statements[count-1].line:
		// The rules are punctuated as a sentence, as in a book's display.
		r.Warn(line, "the , after each rule is dropped", "write ',' in quotes where it is a terminal")
		r.dropMarks(",.")
	case count > 1 && stops.ending == count:
		r.Warn(stops.elsewhere, "every . is read as a terminal, since this one ends no rule", fullStopHint)
	case stops.ending > 1 && 2*stops.ending > count:
		r.Warn(stops.lacking, "every . is read as a terminal, since this rule does not end with one",
			fullStopHint)
	case count == 1 && stops.ending == 1 && stops.elsewhere == 0 && r.statements[0].hasBar():
		r.Warn(line, "the . that ends the only rule is read as a terminal", fullStopHint)
	}
	for _, s := range r.statements {
		if s.looseLine > 0 {
			return noArrow(s.looseLine)
		}
	}
	return nil
}

// dropMarks drops whichever of the marks ends each statement.
func (r *reader) dropMarks(marks string) {
	for i, s := range r.statements {
		last := len(s.words) - 1
		if last < 0 || !endsWith(s.words[last].text, marks) {
			continue
		}
		w := s.words[last]
		r.statements[i].words = s.words[:last]
		for _, rest := range withoutLastByte([]string{w.text}) {
			r.statements[i].words = append(r.statements[i].words, word{rest, w.line})
		}
	}
}

func (s statement) hasBar() bool { return s.count(notation.Bar) > 0 }

// count returns how many of the statement's words are text.
func (s statement) count(text string) (n int) {
	for _, w := range s.words {
		if w.text == text {
			n++
		}
	}
	return n
}
