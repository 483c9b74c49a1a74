package reader

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/repl/internal/csv/cell"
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
	return isSetOff && s.contents[index] == contents{filled: 1}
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
		if s.readsAsTitle(i) {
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

// readsAsTitle reports whether the row at index, however wide, is a comment, a sentence or
// a dated line such as "Printed,2026-03-02", with a full row of headings over data after it.
func (s sample) readsAsTitle(index int) bool {
	next := index
	for next < min(len(s.rows), maxTitleRows) && s.hasSignOfTitle(next) {
		next++
	}
	if next == index || next+1 >= len(s.rows) {
		return false
	}
	found := s.contents[next]
	return found.values == 0 && found.filled >= s.usualExtent(next+1) && s.countDataRows(next+1, len(s.rows)) > 0
}

func (s sample) hasSignOfTitle(index int) bool {
	row, last := &s.rows[index], &s.rows[len(s.rows)-1]
	first := cell.Trim(row.Fields[0])
	isComment := strings.HasPrefix(first, "# ") || strings.HasPrefix(first, "##")
	isSentence := len(row.Fields) > 1 && row.separator == ',' && strings.HasPrefix(row.Fields[1], " ") &&
		index+1 < len(s.rows) && !strings.Contains(s.rows[index+1].Text, ", ")
	isDated := cell.Read(first).Kind == cell.Text && cell.Read(row.Field(1)).Kind == cell.Date &&
		cell.Read(last.Field(1)).Kind != cell.Date
	return isComment || isSentence || isDated || strings.HasSuffix(first, ":")
}

// usualExtent returns the commonest extent of the rows from start on that are not blank, or 0.
func (s sample) usualExtent(start int) (usual int) {
	counts := map[int]int{}
	for i := start; i < len(s.rows); i++ {
		if extent := s.rows[i].extent(); extent > 0 {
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
	if s.contents[later].filled == s.contents[earlier].filled {
		return (hasMoreRows || s.hasSignOfTitle(earlier)) && !slices.Equal(s.rows[later].Fields, s.rows[earlier].Fields)
	}
	return s.contents[later].filled > s.contents[earlier].filled && !s.readsAsDataOf(later, earlier)
}

// readsAsDataOf reports whether a row of words is a row of the table whose header is at an
// earlier index: one with too many fields, or one of a table that has only words.
func (s sample) readsAsDataOf(index, header int) bool {
	isBlank := func(found contents) bool { return found.filled == 0 }
	if s.contents[header].filled == 1 || slices.ContainsFunc(s.contents[header:index], isBlank) {
		return false
	}
	width := s.rows[header].extent()
	if s.rows[index].extent() <= width {
		return s.countDataRows(index, len(s.rows)) == 0
	}
	isWider := func(row Row) bool { return len(row.Fields) > width }
	return index+1 < len(s.rows) && !slices.ContainsFunc(s.rows[index+1:], isWider)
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
	wordsOverValues, likeData := 0, 0
	for i, field := range row.Fields {
		kind := cell.Read(field).Kind
		switch {
		case kind == cell.Text && s.holdsOnlyValues(i, below):
			wordsOverValues++
		case kind == cell.Number && yearOf(field) == 0, kind == cell.Date && !isAmount(s.rows[below].Field(i)):
			likeData++
		}
	}
	return wordsOverValues >= max(likeData, 1) || namesPeriods(row, &s.rows[below]) || numbersItsColumns(row)
}

// namesPeriods reports whether the values of row are several dates, or years that are near
// each other, and stand over amounts.
func namesPeriods(row, below *Row) bool {
	const widestStep = 10
	periods, lastYear := 0, 0
	for i, field := range row.Fields {
		kind := cell.Read(field).Kind
		if kind == cell.Empty || kind == cell.Text {
			continue
		}
		year := yearOf(field)
		isNear := lastYear == 0 || year != lastYear && max(year-lastYear, lastYear-year) <= widestStep
		if !isAmount(below.Field(i)) || kind != cell.Date && (year == 0 || !isNear) {
			return false
		}
		periods, lastYear = periods+1, year
	}
	return periods > 1
}

// numbersItsColumns reports whether row is ",0,1,2", as pandas heads columns that have no names.
func numbersItsColumns(row *Row) bool {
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

// yearOf returns the year that text may be, or 0.
func yearOf(text string) int {
	year, err := strconv.Atoi(cell.Trim(text))
	if err != nil || year < 1900 || year > 2100 {
		return 0
	}
	return year
}

func isAmount(text string) bool { return cell.IsNumber(text) && yearOf(text) == 0 }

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
