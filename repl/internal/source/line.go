package source

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"opcalc/lexer"
)

// A Line is a logical line: physical lines, joined where one ends in a backslash.
type Line struct {
	File   string // "" at the prompt
	Number int    // of the first physical line
	Text   string

	joins []int // where each later physical line starts in Text
	// The last place found, from which the next is counted, so that a long line
	// with many faults is still counted through only once.
	lastOffset, lastColumn int
}

// Continued returns text without its trailing backslash, and whether it has one. A
// backslash in a comment or a text is part of that.
func Continued(text string) (string, bool) {
	end := len(text)
	for end > 0 && (text[end-1] == ' ' || text[end-1] == '\t') {
		end--
	}
	if end == 0 || text[end-1] != '\\' {
		return text, false
	}
	code, endsInText := lexer.Uncommented(text)
	isCommand := strings.HasPrefix(strings.TrimSpace(text), ":") // its quotes need not come in pairs
	if code != text || endsInText && !isCommand {
		return text, false
	}
	return text[:end-1], true
}

// Next replaces l with the logical line that follows it in r.
func (l *Line) Next(r *Reader) error {
	l.Number = l.LastNumber() + 1
	l.joins, l.lastOffset, l.lastColumn = l.joins[:0], 0, 0
	text, err := r.Line()
	l.Text = text
	if err == ErrTooSlow {
		return cmp.Or(l.join(r), err)
	}
	// A line that ends in a digit, as most do, cannot go on.
	if err != nil || text == "" || isDigit(text[len(text)-1]) {
		return err
	}
	return l.join(r)
}

// NextIn replaces l with the first line of text, which is from Reader.Lines, and returns the
// rest. It joins no lines.
func (l *Line) NextIn(text string) (rest string) {
	end := strings.IndexByte(text, '\n')
	l.Number++
	l.Text, l.lastOffset, l.lastColumn = strings.TrimSuffix(text[:end], "\r"), 0, 0
	return text[end+1:]
}

// LastNumber returns the number of the last physical line of l.
func (l *Line) LastNumber() int { return l.Number + len(l.joins) }

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// join adds to l the physical lines that its backslashes ask for.
func (l *Line) join(r *Reader) error {
	text := l.Text
	head, more := Continued(text)
	if !more {
		return nil
	}
	var joined strings.Builder
	var refusal error // once there is one, no more is kept
	for ; more; head, more = Continued(text) {
		next, err := r.Line()
		if err != nil && err != ErrTooLong && err != ErrTooSlow {
			// With no line to join, the backslash stays, and is reported. If the
			// input broke off, the next call says so.
			break
		}
		if joined.Len()+len(head)+len(next) > MaxLine {
			err = ErrTooLong
		}
		refusal = cmp.Or(refusal, err)
		if refusal == nil || joined.Len() == 0 {
			joined.WriteString(head)
			l.joins = append(l.joins, joined.Len())
		} else {
			l.Number++
		}
		text = next
	}
	if refusal != nil {
		l.Text = joined.String()
		return refusal
	}
	joined.WriteString(text)
	l.Text = joined.String()
	return nil
}

// Clone returns a copy that stays as it is when l goes on to the next line.
func (l *Line) Clone() *Line {
	clone := *l
	clone.joins = slices.Clone(l.joins)
	return &clone
}

// Physical returns the number of the physical line that holds offset, and where it
// starts and ends in Text.
func (l *Line) Physical(offset int) (number, start, end int) {
	i := sort.SearchInts(l.joins, offset+1)
	end = len(l.Text)
	if i < len(l.joins) {
		end = l.joins[i]
	}
	if i > 0 {
		start = l.joins[i-1]
	}
	return l.Number + i, start, end
}

// Column returns the place of offset in its physical line, in characters from 1.
func (l *Line) Column(offset int) int {
	if _, start, _ := l.Physical(offset); l.lastOffset <= start || l.lastOffset > offset {
		l.lastOffset, l.lastColumn = start, 0
	}
	l.lastColumn += utf8.RuneCountInString(l.Text[l.lastOffset:offset])
	l.lastOffset = offset
	return l.lastColumn + 1
}
