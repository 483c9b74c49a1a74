package layout

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// MaxTitleRows is how far down a header is looked for.
const MaxTitleRows = 50

// A sample is the first rows of a file, from which its layout is found.
type sample struct {
	rows     []record.Row
	contents []record.Contents
}

func newSample(rows []record.Row) sample {
	s := sample{rows: rows, contents: make([]record.Contents, len(rows))}
	for i := range rows {
		s.contents[i] = rows[i].Contents()
	}
	return s
}

// nextFilled returns the index of the first row from start on that is not blank, or len(s.rows).
func (s sample) nextFilled(start int) int {
	for start < len(s.rows) && s.contents[start].Filled == 0 {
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
	start = s.nextFilled(0)
	for start < len(s.rows) && s.standsAlone(start) {
		start = s.nextFilled(start + 1)
	}
	return start, false
}

// standsAlone reports whether the row at index is one cell of words, with no separator or
// with a blank row beneath. Without a header, no other title can be told from a row of data.
func (s sample) standsAlone(index int) bool {
	isSetOff := len(s.rows[index].Fields) == 1 || s.nextFilled(index+1) > index+1
	return isSetOff && s.contents[index] == record.Contents{Filled: 1}
}

// headerCandidates lists the rows that read as headings and have only titles above them.
// A title is narrower than the header, or has a blank row between itself and the header.
func (s sample) headerCandidates() (candidates []int) {
	widest := 0 // of the rows since the last blank one
	for i, found := range s.contents[:min(len(s.rows), MaxTitleRows)] {
		if found.Filled == 0 {
			widest = 0
			continue
		}
		if s.readsAsTitle(i) {
			continue
		}
		isLast := s.nextFilled(i+1) == len(s.rows)
		if found.Filled > widest && s.readsAsHeadings(i) && (!isLast || s.countDataRows(0, i) == 0) {
			candidates = append(candidates, i)
		}
		widest = max(widest, found.Filled)
	}
	return candidates
}

// readsAsTitle reports whether the row at index, however wide, is a comment, a sentence or
// a dated line such as "Printed,2026-03-02", with a full row of headings over data after it.
func (s sample) readsAsTitle(index int) bool {
	next := index
	for next < min(len(s.rows), MaxTitleRows) && s.hasSignOfTitle(next) {
		next++
	}
	if next == index || next+1 >= len(s.rows) {
		return false
	}
	found := s.contents[next]
	return found.Values == 0 && found.Filled >= s.usualExtent(next+1) && s.countDataRows(next+1, len(s.rows)) > 0
}

func (s sample) hasSignOfTitle(index int) bool {
	row, last := &s.rows[index], &s.rows[len(s.rows)-1]
	first := cell.Trim(row.Fields[0])
	isComment := strings.HasPrefix(first, "# ") || strings.HasPrefix(first, "##")
	isSentence := len(row.Fields) > 1 && row.Separator == ',' && strings.HasPrefix(row.Fields[1], " ") &&
		index+1 < len(s.rows) && !strings.Contains(s.rows[index+1].Text, ", ")
	isDated := cell.Read(first).Kind == cell.Text && cell.Read(row.Field(1)).Kind == cell.Date &&
		cell.Read(last.Field(1)).Kind != cell.Date
	return isComment || isSentence || isDated || strings.HasSuffix(first, ":")
}

// usualExtent returns the commonest extent of the rows from start on that are not blank, or 0.
func (s sample) usualExtent(start int) (usual int) {
	counts := map[int]int{}
	for i := start; i < len(s.rows); i++ {
		if extent := s.rows[i].Extent(); extent > 0 {
			counts[extent]++
			if counts[extent] > counts[usual] {
				usual = extent
			}
		}
	}
	return usual
}

// isBetterHeader compares a candidate with an earlier one. A header that is repeated
// further down, as where two files were joined, never replaces the first.
func (s sample) isBetterHeader(later, earlier int, hasMoreRows bool) bool {
	if s.contents[later].Filled == s.contents[earlier].Filled {
		_, isRepeated := Match(Headings(&s.rows[earlier]), Headings(&s.rows[later]))
		return (hasMoreRows || s.hasSignOfTitle(earlier)) && !isRepeated
	}
	return s.contents[later].Filled > s.contents[earlier].Filled && !s.readsAsDataOf(later, earlier)
}

// readsAsDataOf reports whether a row of words is a row of the table whose header is at an
// earlier index: one with too many fields, or one of a table that has only words.
func (s sample) readsAsDataOf(index, header int) bool {
	isBlank := func(found record.Contents) bool { return found.Filled == 0 }
	if s.contents[header].Filled == 1 || slices.ContainsFunc(s.contents[header:index], isBlank) {
		return false
	}
	width := s.rows[header].Extent()
	if s.rows[index].Extent() <= width {
		return s.countDataRows(index, len(s.rows)) == 0
	}
	isWider := func(row record.Row) bool { return len(row.Fields) > width }
	return index+1 < len(s.rows) && !slices.ContainsFunc(s.rows[index+1:], isWider)
}

func (s sample) countDataRows(start, end int) int {
	count := 0
	for _, found := range s.contents[start:end] {
		if found.Values > 0 {
			count++
		}
	}
	return count
}

// readsAsHeadings reports whether the row at index holds words alone, or is as in
// "region,2025,2026", where the cells that are numbers or dates differ from those beneath.
func (s sample) readsAsHeadings(index int) bool {
	row, found := &s.rows[index], s.contents[index]
	if found.Values == 0 {
		return found.Filled > 1 || row.Separator == record.NoSeparator || cell.Trim(row.Fields[0]) == "" ||
			s.nextFilled(index+1) == len(s.rows) || s.usualExtent(index+1) == 1 && s.holdsOnlyValues(0, index+1)
	}
	below := s.nextFilled(index + 1)
	if below == len(s.rows) || s.rows[below].Extent() > len(row.Fields) {
		return false
	}
	if s.namesPeriods(index) && !s.hasDataAbove(index) {
		return true
	}
	if s.countDataRows(0, index) > 0 {
		return false
	}
	wordsOverValues, likeData := 0, 0
	for i, field := range row.Fields {
		kind := cell.Read(field).Kind
		switch {
		case kind == cell.Text && s.holdsOnlyValues(i, below):
			wordsOverValues++
		case kind == cell.Number && cell.Year(field) == 0, kind == cell.Date && !isAmount(s.rows[below].Field(i)):
			likeData++
		}
	}
	return wordsOverValues >= max(likeData, 1) || numbersItsColumns(row)
}

// hasDataAbove reports whether a row with values above the one at index could belong to the
// same table. A shorter one, such as "Updated,2026-01-25", is a title.
func (s sample) hasDataAbove(index int) bool {
	for i, found := range s.contents[:index] {
		isAsWide := len(s.rows[i].Fields) >= len(s.rows[index].Fields) && holdsAmounts(&s.rows[i])
		if found.Values > 0 && (isAsWide || found.Filled >= s.contents[index].Filled) {
			return true
		}
	}
	return false
}

// numbersItsColumns reports whether row is ",0,1,2", as pandas heads columns that have no names.
func numbersItsColumns(row *record.Row) bool {
	for i, field := range row.Fields[1:] {
		if field != strconv.Itoa(i) {
			return false
		}
	}
	return row.Fields[0] == ""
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

func isAmount(text string) bool { return cell.IsNumber(text) && cell.Year(text) == 0 }

// holdsAmounts reports whether row has a number that may be an amount. A year is none, unless
// it is round, and nor is a long run of bare digits, such as the number of an account.
func holdsAmounts(row *record.Row) bool {
	const shortestAccount = 7
	return slices.ContainsFunc(row.Fields, func(field string) bool {
		text := cell.Trim(field)
		isAccount := len(text) >= shortestAccount && strings.Trim(text, "0123456789 ") == ""
		return cell.IsNumber(text) && !looksLikeYear(text) && !isAccount
	})
}

// looksLikeYear leaves out a round number, as in "rent,2000".
func looksLikeYear(text string) bool { return !isRound(cell.Year(text)) }

func isRound(n int) bool { return n%50 == 0 }

// width returns how many columns are in use in the table whose first row is at start. Empty
// fields at the end of that row are trailing separators, unless a later row has a cell there.
func (s sample) width(start int) (width int) {
	for i := start; i < len(s.rows); i++ {
		width = max(width, s.rows[i].Extent())
	}
	return min(width, len(s.rows[start].Fields))
}

// usualFieldCount returns the most fields that half of the rows from start on have, or 0.
func (s sample) usualFieldCount(start int) int {
	var counts []int
	for i := start; i < len(s.rows); i++ {
		if s.contents[i].Filled > 0 {
			counts = append(counts, len(s.rows[i].Fields))
		}
	}
	if len(counts) == 0 {
		return 0
	}
	slices.Sort(counts)
	return counts[(len(counts)-1)/2]
}
