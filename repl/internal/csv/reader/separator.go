package reader

import (
	"fmt"
	"slices"
	"strings"

	"opcalc/repl/internal/csv/cell"
)

// A namedSeparator is a separator with the word by which --separator takes it.
type namedSeparator struct {
	name string
	sign byte
}

// separators lists the comma after the others, since it is the likeliest to stand inside cells.
var separators = [...]namedSeparator{
	{"tab", '\t'}, {"semicolon", ';'}, {"bar", '|'}, {"comma", ','}, {"none", NoSeparator},
}

// SeparatorNamed returns the separator that a name such as "tab", or the sign itself, stands for.
func SeparatorNamed(name string) (sign byte, ok bool) {
	if name == `\t` {
		return '\t', true
	}
	for _, s := range separators {
		if strings.EqualFold(name, s.name) || name == string(s.sign) {
			return s.sign, true
		}
	}
	return 0, false
}

// declaredSeparator reads the "sep=;" by which a first line tells Excel the separator.
func declaredSeparator(line string) (sign byte, ok bool) {
	const prefix = "sep="
	line = strings.TrimPrefix(line, `"`)
	if len(line) <= len(prefix) || !strings.EqualFold(line[:len(prefix)], prefix) {
		return 0, false
	}
	sign, rest := line[len(prefix)], line[len(prefix)+1:]
	return sign, sign != '"' && strings.Trim(rest, `" `+string(sign)) == ""
}

// sampleRows splits lines as far as they are well formed. The first is line number first.
func sampleRows(lines []string, first int, separator byte) []Row {
	s := splitter{queued: lines, separator: separator, line: first - 1}
	rows := make([]Row, 0, len(lines))
	width := 0 // of the last row, which the next is likely to have too
	for {
		row := Row{Fields: make([]string, 0, width)}
		if s.next(&row) != nil {
			return rows
		}
		rows = append(rows, row)
		width = len(row.Fields)
	}
}

// findSeparator chooses the separator that cuts the most of the sample's lines into rows of one width.
// Of two that do as well, it passes over one that leaves nothing but words.
func (f *File) findSeparator(lines []string, first int) byte {
	var best, rival namedSeparator
	bestScore := 0
	for _, candidate := range separators {
		isIn := func(line string) bool { return strings.IndexByte(line, candidate.sign) >= 0 }
		if !slices.ContainsFunc(lines, isIn) {
			continue
		}
		score := regularRows(sampleRows(lines, first, candidate.sign))
		if score > bestScore {
			best, rival, bestScore = candidate, namedSeparator{}, score
		} else if score == bestScore {
			rival = candidate
		}
	}
	hasData := func(candidate namedSeparator) bool {
		s := newSample(sampleRows(lines, first, candidate.sign))
		return s.countDataRows(0, len(s.rows)) > 0
	}
	if bestScore > 0 && rival.name != "" && !hasData(best) && hasData(rival) {
		best, rival = rival, best
	}
	if bestScore == 0 {
		return NoSeparator
	}
	rows := slices.DeleteFunc(sampleRows(lines, first, best.sign), func(row Row) bool { return row.isBlank() })
	if isOneColumn(rows) || best.sign == ',' && f.commasAreInNumbers(rows, bestScore) {
		return NoSeparator
	}
	if rival.name != "" {
		f.guesses = append(f.guesses, guess{Doubt: Doubt{
			Place: rows[0].Place(0), Topic: "separator",
			Message: fmt.Sprintf("the %s was taken as the separator, but the %s fits as well", best.name, rival.name),
			Hint:    fmt.Sprintf("settle it with --separator %s or --separator %s", best.name, rival.name),
		}, settled: usesHeading})
	}
	return best.sign
}

// regularRows counts the rows of the commonest width above one.
func regularRows(rows []Row) int {
	counts := map[int]int{}
	most := 0
	for _, row := range rows {
		if len(row.Fields) > 1 && !row.isBlank() && !isCutInsideNumbers(row) {
			counts[len(row.Fields)]++
			most = max(most, counts[len(row.Fields)])
		}
	}
	return most
}

// isCutInsideNumbers reports whether a row such as "tea;1,5" has another separator, and
// was cut only at commas that have a digit on each side.
func isCutInsideNumbers(row Row) bool {
	if row.separator != ',' || !strings.ContainsAny(row.Text, "\t;|") {
		return false
	}
	for i := 1; i < len(row.Fields); i++ {
		if !endsInDigit(row.Fields[i-1]) || !startsWithDigit(row.Fields[i]) {
			return false
		}
	}
	return true
}

func endsInDigit(text string) bool { return text != "" && isDigit(text[len(text)-1]) }

func startsWithDigit(text string) bool { return text != "" && isDigit(text[0]) }

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// isOneColumn reports whether rows are a lone heading over numbers such as 12,50, so that
// the separators at which they were cut are in those numbers, or in titles above.
func isOneColumn(rows []Row) bool {
	for i, heading := range rows[:min(len(rows), maxTitleRows)] {
		startsBlock := i == 0 || heading.Line > rows[i-1].Line+1
		if !startsBlock || len(heading.Fields) > 1 {
			continue
		}
		numbers, others := countNumbers(rows[i+1:])
		if numbers > others && numbers >= i && !slices.ContainsFunc(rows[i+1:], isWideHeading) {
			return true
		}
	}
	return false
}

// countNumbers counts the rows that are one number as a whole, and the others that have several fields.
func countNumbers(rows []Row) (numbers, others int) {
	for _, row := range rows {
		if cell.IsNumber(unquote(row.Text)) {
			numbers++
		} else if len(row.Fields) > 1 {
			others++
		}
	}
	return numbers, others
}

// commasAreInNumbers reports whether rows with no heading, which were cut at commas and of
// which so many have one width, are better read as one column of numbers.
func (f *File) commasAreInNumbers(rows []Row, regular int) bool {
	if numbers, _ := countNumbers(rows); numbers < len(rows) {
		return false
	}
	// The halves of (12,50) are no numbers.
	hasBrokenNumber := func(row Row) bool { return !cell.IsNumber(row.Fields[0]) }
	if regular < len(rows) || f.markIsComma() || slices.ContainsFunc(rows, hasBrokenNumber) {
		return true
	}
	f.guesses = append(f.guesses, guess{Doubt: Doubt{
		Place: rows[0].Place(0), Topic: "separator",
		Message: "the commas were taken as separators, but each line could also be one number",
		Hint:    "settle it with --separator comma or --separator none",
	}, settled: usesLaterColumn})
	return false
}

func isWideHeading(row Row) bool {
	found := survey(&row)
	return found.filled > 1 && found.values == 0 && !cell.IsNumber(row.Text)
}
