package layout

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// A namedSeparator is a separator with the word by which --separator takes it.
type namedSeparator struct {
	name string
	sign byte
}

// separators lists the comma after the others, since it is the likeliest to stand inside cells.
var separators = [...]namedSeparator{
	{"tab", '\t'}, {"semicolon", ';'}, {"bar", '|'}, {"comma", ','}, {"none", record.NoSeparator},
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

// A trial is the first lines of a file, cut at one separator.
type trial struct {
	namedSeparator
	rows    []record.Row
	regular int  // how many of the rows have the commonest width
	tooWide bool // the rows end at one that has more fields than the limit
}

// trySeparators cuts the lines that have been read ahead at each separator that they hold.
func trySeparators(splitter *record.Splitter, lines []string) (trials []trial) {
	for _, candidate := range separators {
		isIn := func(line string) bool { return strings.IndexByte(line, candidate.sign) >= 0 }
		if slices.ContainsFunc(lines, isIn) {
			rows, err := splitter.Preview(candidate.sign)
			trials = append(trials, trial{candidate, rows, regularRows(rows), errors.Is(err, record.ErrTooWide)})
		}
	}
	return trials
}

func (t trial) hasData() bool { return newSample(t.rows).countDataRows(0, len(t.rows)) > 0 }

// chooseSeparator takes the one that cuts the most lines into rows of one width. Of two that
// do as well, it passes over one that leaves nothing but words.
func (l *Layout) chooseSeparator(trials []trial, mark lexer.DecimalMark) byte {
	var best, rival trial
	for _, t := range trials {
		if t.regular > best.regular {
			best, rival = t, trial{}
		} else if t.regular == best.regular {
			rival = t
		}
	}
	// A header that is too wide leaves no rows to count, and must be refused for what it is.
	if i := slices.IndexFunc(trials, func(t trial) bool { return t.tooWide }); i >= 0 && !best.hasData() {
		return trials[i].sign
	}
	if best.regular == 0 {
		return record.NoSeparator
	}
	if rival.name != "" && !best.hasData() && rival.hasData() {
		best, rival = rival, best
	}
	rows := slices.DeleteFunc(best.rows, func(row record.Row) bool { return row.IsBlank() })
	if isOneColumn(rows) || best.sign == ',' && l.commasAreInNumbers(rows, best.regular, mark) {
		return record.NoSeparator
	}
	if rival.name != "" {
		l.guess(usesHeading, record.Doubt{
			Place: rows[0].Place(0), Topic: "separator",
			Message: fmt.Sprintf("the %s was taken as the separator, but the %s fits as well", best.name, rival.name),
			Hint:    fmt.Sprintf("settle it with --separator %s or --separator %s", best.name, rival.name),
		})
	}
	return best.sign
}

// regularRows counts the rows of the commonest width above one.
func regularRows(rows []record.Row) int {
	counts := map[int]int{}
	most := 0
	for _, row := range rows {
		if len(row.Fields) > 1 && !row.IsBlank() && !isCutInsideNumbers(row) && !isCutAtPadding(row) {
			counts[len(row.Fields)]++
			most = max(most, counts[len(row.Fields)])
		}
	}
	return most
}

// isCutAtPadding reports whether a row was cut at a tab that only stands between a closing quote
// and another separator.
func isCutAtPadding(row record.Row) bool {
	return row.Separator == '\t' && (strings.Contains(row.Text, "\"\t,") || strings.Contains(row.Text, "\"\t;"))
}

// isCutInsideNumbers reports whether a row such as "tea;1,5" has another separator, and
// was cut only at commas that have a digit on each side.
func isCutInsideNumbers(row record.Row) bool {
	if row.Separator != ',' || !strings.ContainsAny(row.Text, "\t;|") {
		return false
	}
	for i := 1; i < len(row.Fields); i++ {
		if !digitsMeet(row.Fields[i-1], row.Fields[i]) {
			return false
		}
	}
	return true
}

// digitsMeet reports whether left ends in a digit and right starts with one.
func digitsMeet(left, right string) bool {
	return left != "" && right != "" && cell.IsDigit(left[len(left)-1]) && cell.IsDigit(right[0])
}

// isOneColumn reports whether rows are a lone heading over numbers such as 12,50, so that
// the separators at which they were cut are in those numbers, or in titles above.
func isOneColumn(rows []record.Row) bool {
	for i, heading := range rows[:min(len(rows), MaxTitleRows)] {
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
func countNumbers(rows []record.Row) (numbers, others int) {
	for _, row := range rows {
		if cell.IsNumber(record.Unquote(row.Text)) {
			numbers++
		} else if len(row.Fields) > 1 {
			others++
		}
	}
	return numbers, others
}

// commasAreInNumbers reports whether rows with no heading, which were cut at commas and of
// which so many have one width, are better read as one column of numbers.
func (l *Layout) commasAreInNumbers(rows []record.Row, regular int, mark lexer.DecimalMark) bool {
	if numbers, _ := countNumbers(rows); numbers < len(rows) {
		return false
	}
	// The halves of (12,50) are no numbers.
	hasBrokenNumber := func(row record.Row) bool { return !cell.IsNumber(row.Fields[0]) }
	if regular < len(rows) || mark == lexer.MarkComma || slices.ContainsFunc(rows, hasBrokenNumber) {
		return true
	}
	l.guess(usesLaterColumn, record.Doubt{
		Place: rows[0].Place(0), Topic: "separator",
		Message: "the commas were taken as separators, but each line could also be one number",
		Hint:    "settle it with --separator comma or --separator none",
	})
	return false
}

func isWideHeading(row record.Row) bool {
	found := row.Contents()
	return found.Filled > 1 && found.Values == 0 && !cell.IsNumber(row.Text)
}
