package csvfile

import (
	"fmt"
	"slices"
	"strconv"

	"opcalc/repl/internal/csvfile/cell"
)

// maxTitleRows is how far down a header is looked for.
const maxTitleRows = 50

// contents counts the cells of a row that are filled, and those of them that are data
// rather than words.
type contents struct{ filled, values int }

func survey(row *Row) (found contents) {
	if row.isBlank() {
		return found
	}
	for _, field := range row.Fields {
		kind := cell.Read(field).Kind
		if kind != cell.Empty {
			found.filled++
		}
		if kind != cell.Empty && kind != cell.Text {
			found.values++
		}
	}
	return found
}

// A sample is the first rows of a file, from which its layout is found.
type sample struct {
	rows     []Row
	contents []contents
}

func newSample(rows []Row) sample {
	s := sample{rows: rows, contents: make([]contents, len(rows))}
	for i := range rows {
		s.contents[i] = survey(&rows[i])
	}
	return s
}

// nextFilled returns the index of the first row from start on that is not blank, or len(s.rows).
func (s sample) nextFilled(start int) int {
	for start < len(s.rows) && s.contents[start].filled == 0 {
		start++
	}
	return start
}

// findTable returns the index of the table's first row, below any titles, and whether that is a header.
func (s sample) findTable() (start int, header bool) {
	candidates := s.headerCandidates()
	best, bestRows := -1, 0
	for i, candidate := range candidates {
		end := len(s.rows)
		if i+1 < len(candidates) {
			end = candidates[i+1]
		}
		rows := s.countDataRows(candidate+1, end)
		if best < 0 || s.isBetterHeader(candidate, best, rows > bestRows) {
			best, bestRows = candidate, rows
		}
	}
	if best >= 0 {
		return best, true
	}
	// With no header, only a line of words alone can be told from a row of data.
	start = s.nextFilled(0)
	for start < len(s.rows) && len(s.rows[start].Fields) == 1 && s.contents[start].values == 0 {
		start = s.nextFilled(start + 1)
	}
	return start, false
}

// headerCandidates lists the rows that read as headings and have only titles above them.
// A title is narrower than the header, or has a blank row between itself and the header.
func (s sample) headerCandidates() (candidates []int) {
	widest := 0 // of the rows since the last blank one
	for i, found := range s.contents[:min(len(s.rows), maxTitleRows)] {
		if found.filled == 0 {
			widest = 0
			continue
		}
		isLast := s.nextFilled(i+1) == len(s.rows)
		if found.filled > widest && s.readsAsHeadings(i) && (!isLast || s.countDataRows(0, i) == 0) {
			candidates = append(candidates, i)
		}
		widest = max(widest, found.filled)
	}
	return candidates
}

// isBetterHeader compares a candidate with an earlier one. A header that is repeated
// further down, as where two files were joined, never replaces the first.
func (s sample) isBetterHeader(later, earlier int, hasMoreRows bool) bool {
	if s.contents[later].filled != s.contents[earlier].filled {
		return s.contents[later].filled > s.contents[earlier].filled
	}
	return hasMoreRows && !slices.Equal(s.rows[later].Fields, s.rows[earlier].Fields)
}

func (s sample) countDataRows(start, end int) int {
	count := 0
	for _, found := range s.contents[start:end] {
		if found.values > 0 {
			count++
		}
	}
	return count
}

// readsAsHeadings reports whether the row at index holds words alone, or is as in
// "region,2025,2026", where the cells that are numbers or dates differ from those beneath.
func (s sample) readsAsHeadings(index int) bool {
	row, found := &s.rows[index], s.contents[index]
	if found.values == 0 {
		return found.filled > 1 || row.separator == NoSeparator || cell.Trim(row.Fields[0]) == "" ||
			s.nextFilled(index+1) == len(s.rows)
	}
	below := s.nextFilled(index + 1)
	if below == len(s.rows) || s.countDataRows(0, index) > 0 || s.rows[below].extent() > len(row.Fields) {
		return false
	}
	wordOverValue, periodsOverAmounts := false, found.values < found.filled || cell.Trim(row.Fields[0]) == ""
	for i, field := range row.Fields {
		kind, beneath := cell.Read(field).Kind, s.rows[below].Field(i)
		overAmount := cell.Read(beneath).Kind == cell.Number && !isYear(beneath)
		switch kind {
		case cell.Text:
			wordOverValue = wordOverValue || s.holdsOnlyValues(i, below)
		case cell.Number, cell.Date, cell.Failure:
			periodsOverAmounts = periodsOverAmounts && overAmount && (kind == cell.Date || isYear(field))
		}
	}
	return wordOverValue || periodsOverAmounts && found.values > 1
}

// holdsOnlyValues reports whether a column has numbers or dates, and no words, from a row on.
func (s sample) holdsOnlyValues(column, start int) bool {
	found := false
	for i := start; i < len(s.rows); i++ {
		kind := cell.Read(s.rows[i].Field(column)).Kind
		if kind == cell.Text {
			return false
		}
		found = found || kind == cell.Number || kind == cell.Date
	}
	return found
}

func isYear(text string) bool {
	year, err := strconv.Atoi(cell.Trim(text))
	return err == nil && 1900 <= year && year <= 2100
}

// headerGuesses returns what could be wrong in taking the row at start as the header.
func (s sample) headerGuesses(start int) (guesses []guess) {
	header := &s.rows[start]
	if s.contents[start].values > 0 {
		guesses = append(guesses, guess{Doubt: Doubt{
			Place: header.Place(0), Topic: "header",
			Message: fmt.Sprintf("line %d was taken as the header, though it has numbers or dates", header.Line),
			Hint:    "settle it with --header yes or --header no",
		}, settled: usesHeading})
	}
	for i, found := range s.contents[:start] {
		if found.values == 0 {
			continue
		}
		settled := usesHeading
		if found.filled >= s.contents[start].filled {
			settled = never
		}
		return append(guesses, guess{Doubt: Doubt{
			Place: s.rows[i].Place(0), Topic: "header",
			Message: fmt.Sprintf("the lines above the header on line %d were left out as titles, though they hold data",
				header.Line),
			Hint: fmt.Sprintf("settle it with --skip %d, or with --skip 0 to read them", header.Line-1),
		}, settled: settled})
	}
	return guesses
}

// width returns how many columns the table has whose first row is at start. Empty fields
// at the end of a header are trailing separators, unless most rows have a cell there.
func (s sample) width(start int, header bool) int {
	first := &s.rows[start]
	reach := make([]int, len(first.Fields)+1) // how many rows have each extent
	rows := 0
	for i := start; i < len(s.rows); i++ {
		if s.contents[i].filled > 0 {
			reach[min(s.rows[i].extent(), len(first.Fields))]++
			rows++
		}
	}
	width, reaching := len(first.Fields), 0
	for ; width > first.extent(); width-- {
		reaching += reach[width]
		if !header && reaching > 0 || 2*reaching >= rows {
			break
		}
	}
	return width
}
