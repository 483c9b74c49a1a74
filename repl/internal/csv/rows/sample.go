package rows

import (
	"slices"
	"strings"
	"unicode"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// A sample is the first rows of a file, which show what a row of data is like.
type sample struct {
	rows     []record.Row // none is blank
	columns  []profile
	lastLine int
	// isSpaced says that blank rows stand between full ones, so that one sets nothing apart.
	isSpaced bool
}

// A profile is what the sample has in one column.
type profile struct {
	numbers, dates int
	times          int // those of the dates that are only a time
	words          int // cells of text that have a letter
	// withPoint and withComma count the numbers that can be read with that decimal mark only.
	withPoint, withComma int
	// These two are about the full rows, which cannot be notes.
	hasWords  bool
	mostWords int // in one cell
}

func (p profile) holdsAmounts() bool { return p.numbers > p.words+p.dates }
func (p profile) holdsDates() bool   { return p.dates > p.words+p.numbers }
func (p profile) holdsTimes() bool   { return p.holdsDates() && 2*p.times > p.dates }

func newSample(entries []entry, width int) *sample {
	s := &sample{columns: make([]profile, width)}
	afterBlank := false
	for _, e := range entries {
		s.lastLine = e.Line
		if e.isHeader || e.IsBlank() {
			afterBlank = len(s.rows) > 0 && !e.isHeader
			continue
		}
		filled := filledCells(&e.Row)
		hasNumber := slices.ContainsFunc(e.Fields, cell.IsNumber)
		isFull := filled > mostNoteCells || filled > 1 && (filled == width || hasNumber)
		s.isSpaced = s.isSpaced || afterBlank && isFull
		afterBlank = false
		s.rows = append(s.rows, e.Row)
		for i, field := range e.Fields[:min(len(e.Fields), width)] {
			s.columns[i].add(field, isFull)
		}
	}
	return s
}

func (p *profile) add(field string, inFullRow bool) {
	switch c := cell.Read(field); {
	case c.Kind == cell.Date:
		p.dates++
		if isTime(field) {
			p.times++
		}
	case c.Kind == cell.Number:
		p.numbers++
		if c.WithComma == "" {
			p.withPoint++
		} else if c.WithPoint == "" {
			p.withComma++
		}
	case c.Kind == cell.Text && strings.ContainsFunc(field, unicode.IsLetter):
		p.words++
		if inFullRow {
			p.hasWords, p.mostWords = true, max(p.mostWords, len(strings.Fields(field)))
		}
	}
}

func isTime(field string) bool {
	if !strings.Contains(field, ":") {
		return false // without the work of reading a date
	}
	m, ok := cell.ReadMoment(field)
	return ok && m.IsOnlyTime()
}

// hasUnusualGap reports whether row has an empty cell where each sampled row above it has none.
func (s *sample) hasUnusualGap(row *record.Row) bool {
	if len(s.rows) == 0 || s.rows[0].Line >= row.Line {
		return false
	}
	for column := range s.columns {
		isEmpty := func(r record.Row) bool { return cell.Trim(r.Field(column)) == "" }
		hasGapAbove := func(r record.Row) bool { return r.Line < row.Line && isEmpty(r) }
		if isEmpty(*row) && !slices.ContainsFunc(s.rows, hasGapAbove) {
			return true
		}
	}
	return false
}

func filledCells(row *record.Row) (count int) {
	for _, field := range row.Fields {
		if cell.Trim(field) != "" {
			count++
		}
	}
	return count
}

// firstCell returns the first cell of row that is not empty, and its index. That is -1 if there is none.
func firstCell(row *record.Row) (text string, index int) {
	for i, field := range row.Fields {
		if text := cell.Trim(field); text != "" {
			return text, i
		}
	}
	return "", -1
}
