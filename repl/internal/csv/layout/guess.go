package layout

import (
	"fmt"
	"slices"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// A Usage is how the statements have asked for columns, which may confirm a guess.
type Usage struct {
	// Heading says that a column was asked for by its heading, which shows that the header
	// was read as the user knows it.
	Heading bool
	// LaterColumn says that a column other than the first was asked for.
	LaterColumn bool
}

// A guess is a doubt that a Usage may settle.
type guess struct {
	record.Doubt
	settled func(Usage) bool
}

func never(Usage) bool             { return false }
func usesHeading(u Usage) bool     { return u.Heading }
func usesLaterColumn(u Usage) bool { return u.LaterColumn }

func (l *Layout) guess(settled func(Usage) bool, d record.Doubt) {
	l.guesses = append(l.guesses, guess{d, settled})
}

// TakeDoubts returns the guesses that usage does not settle, and forgets them all.
func (l *Layout) TakeDoubts(usage Usage) (doubts []record.Doubt) {
	for _, g := range l.guesses {
		if !g.settled(usage) {
			doubts = append(doubts, g.Doubt)
		}
	}
	l.guesses = nil
	return doubts
}

const headerHint = "settle it with --header yes or --header no"

// doubtYear records what could be wrong in taking a row such as "region,2026" as the first of the data.
func (l *Layout) doubtYear(s sample, start int) {
	row := &s.rows[start]
	if s.contents[start].Values > 1 || s.nextFilled(start+1) == len(s.rows) {
		return
	}
	for i, field := range row.Fields {
		hasYear := func(below record.Row) bool { return cell.Year(below.Field(i)) != 0 }
		if looksLikeYear(field) && !slices.ContainsFunc(s.rows[start+1:], hasYear) {
			l.guess(never, record.Doubt{
				Place: row.Place(i), Topic: "header", Hint: headerHint,
				Message: fmt.Sprintf("line %d was taken as data, though its %s could be a heading",
					row.Line, cell.Trim(field)),
			})
		}
	}
}

// doubtHeader records what could be wrong in taking the row at start as the header.
func (l *Layout) doubtHeader(s sample, start int) {
	header := &s.rows[start]
	if s.contents[start].Values > 0 && !countsYears(header) {
		l.guess(usesHeading, record.Doubt{
			Place: header.Place(0), Topic: "header", Hint: headerHint,
			Message: fmt.Sprintf("line %d was taken as the header, though it has numbers or dates", header.Line),
		})
	}
	if !l.doubtTitlesWithAmounts(s, start) {
		l.doubtTitles(s, start)
	}
}

// doubtTitlesWithAmounts records a doubt that nothing settles, if rows above the header at start
// hold amounts, and reports whether they do.
func (l *Layout) doubtTitlesWithAmounts(s sample, start int) bool {
	rows := slices.DeleteFunc(slices.Clone(s.rows[:start]), func(row record.Row) bool { return !holdsAmounts(&row) })
	if len(rows) == 0 {
		rows = s.numberedRunAbove(start)
	}
	if len(rows) == 0 {
		return false
	}
	first, last, header := rows[0].Line, rows[len(rows)-1].Line, s.rows[start].Line
	message := fmt.Sprintf("lines %d to %d hold amounts, but were left out as titles", first, last)
	if first == last {
		message = fmt.Sprintf("line %d holds amounts, but was left out as a title", first)
	}
	l.guess(never, record.Doubt{
		Place: rows[0].Place(0), Topic: "titles", Hint: skipHint(header),
		Message: fmt.Sprintf("%s above the header on line %d", message, header),
	})
	return true
}

// numberedRunAbove returns the rows that stand right above the one at index, if there are several
// and each has a number. Then even one that looks like a year or an account may be an amount.
func (s sample) numberedRunAbove(index int) []record.Row {
	first := index
	for first > 0 && slices.ContainsFunc(s.rows[first-1].Fields, cell.IsNumber) && !s.hasSignOfTitle(first-1) {
		first--
	}
	if index-first < 2 {
		return nil
	}
	return s.rows[first:index]
}

// doubtTitles records a doubt if a row above the header at start, which holds no amounts, is as
// wide as the header and has values or reads as a title, or has values and is no name with its value.
func (l *Layout) doubtTitles(s sample, start int) {
	header := &s.rows[start]
	isHeading := func(field string) bool { return field != "" && slices.Contains(header.Fields, field) }
	settled, doubtful := usesHeading, -1
	for i, found := range s.contents[:start] {
		isAsWide := found.Filled >= s.contents[start].Filled
		// A heading confirms nothing if a row above has it too, as that of an earlier table may.
		if isAsWide && slices.ContainsFunc(s.rows[i].Fields, isHeading) {
			settled = never
		}
		isDetail := !isAsWide && found.Filled == 2 && cell.Read(s.rows[i].Fields[0]).Kind == cell.Text
		if doubtful < 0 && (found.Values > 0 && !isDetail || isAsWide && s.readsAsTitle(i)) {
			doubtful = i
		}
	}
	if doubtful >= 0 {
		l.guess(settled, record.Doubt{
			Place: s.rows[doubtful].Place(0), Topic: "header", Hint: skipHint(header.Line),
			Message: fmt.Sprintf("the lines above the header on line %d were left out as titles, but may be data",
				header.Line),
		})
	}
}

func skipHint(headerLine int) string {
	return fmt.Sprintf("settle it with --skip %d, or with --skip 0 to read them", headerLine-1)
}
