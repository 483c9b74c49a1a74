package reader

import (
	"fmt"
	"slices"

	"opcalc/repl/internal/csv/cell"
)

// A Doubt is a reading of the file that could be wrong. Its Hint says how to settle it.
type Doubt struct {
	Place
	Topic         string // see lexer.Warning
	Message, Hint string
}

// A guess is a Doubt that the way in which the columns are used may settle.
type guess struct {
	Doubt
	settled func(*File) bool
}

func never(*File) bool { return false }

// usesHeading reports whether a column was asked for by its heading, which shows that
// the header was read as the user knows it.
func usesHeading(f *File) bool {
	return slices.ContainsFunc(f.Columns, func(c Column) bool { return c.named })
}

func usesLaterColumn(f *File) bool {
	return slices.ContainsFunc(f.Columns[1:], func(c Column) bool { return c.used })
}

// Doubts returns what could be wrong in the reading so far, and was not returned
// before. The columns that will be used must have been asked for by then.
func (f *File) Doubts() []Doubt {
	var doubts []Doubt
	for _, g := range f.guesses {
		if !g.settled(f) {
			doubts = append(doubts, g.Doubt)
		}
	}
	doubts = append(doubts, f.doubts...)
	f.guesses, f.doubts = nil, nil
	return doubts
}

// Doubt records d, unless one on its topic is waiting. So a file cannot fill the memory with them.
func (f *File) Doubt(d Doubt) {
	if !f.hasDoubt(d.Topic) {
		f.doubts = append(f.doubts, d)
	}
}

func (f *File) hasDoubt(topic string) bool {
	return slices.ContainsFunc(f.doubts, func(d Doubt) bool { return d.Topic == topic })
}

// yearGuesses returns what could be wrong in taking a row such as "region,2026" as the
// first of the data. A round number, as in "rent,2000", is no cause for doubt.
func (s sample) yearGuesses(start int) (guesses []guess) {
	const round = 50
	row := &s.rows[start]
	if s.contents[start].values > 1 || s.nextFilled(start+1) == len(s.rows) {
		return nil
	}
	for i, field := range row.Fields {
		isYear := func(below Row) bool { return yearOf(below.Field(i)) != 0 }
		if yearOf(field)%round == 0 || slices.ContainsFunc(s.rows[start+1:], isYear) {
			continue
		}
		guesses = append(guesses, guess{Doubt: Doubt{
			Place: row.Place(i), Topic: "header", Hint: headerHint,
			Message: fmt.Sprintf("line %d was taken as data, though its %s could be a heading",
				row.Line, cell.Trim(field)),
		}, settled: never})
	}
	return guesses
}

const headerHint = "settle it with --header yes or --header no"

// headerGuesses returns what could be wrong in taking the row at start as the header.
func (s sample) headerGuesses(start int) (guesses []guess) {
	header := &s.rows[start]
	if s.contents[start].values > 0 {
		guesses = append(guesses, guess{Doubt: Doubt{
			Place: header.Place(0), Topic: "header",
			Message: fmt.Sprintf("line %d was taken as the header, though it has numbers or dates", header.Line),
			Hint:    headerHint,
		}, settled: usesHeading})
	}
	// A heading confirms nothing if a row above has it too, as that of an earlier table may.
	isHeading := func(field string) bool { return field != "" && slices.Contains(header.Fields, field) }
	settled := usesHeading
	for i, found := range s.contents[:start] {
		if found.filled >= s.contents[start].filled && slices.ContainsFunc(s.rows[i].Fields, isHeading) {
			settled = never
		}
	}
	for i, found := range s.contents[:start] {
		if found.values > 0 || found.filled >= s.contents[start].filled && s.readsAsTitle(i) {
			return append(guesses, guess{Doubt: Doubt{
				Place: s.rows[i].Place(0), Topic: "header",
				Message: fmt.Sprintf("the lines above the header on line %d were left out as titles, but may be data",
					header.Line),
				Hint: fmt.Sprintf("settle it with --skip %d, or with --skip 0 to read them", header.Line-1),
			}, settled: settled})
		}
	}
	return guesses
}
