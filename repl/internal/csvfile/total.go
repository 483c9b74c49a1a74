package csvfile

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"opcalc/lexer"
	"opcalc/repl/internal/csvfile/cell"
)

// totalWords label a row of totals, in the languages whose spreadsheets are met most.
var totalWords = [...]string{
	"total", "totals", "subtotal", "sum", "summe", "gesamt", "gesamtsumme", "gesamtergebnis", "zwischensumme",
	"totaal", "totale", "totalt", "totaux", "somme", "suma", "summa", "soma", "razem", "celkem", "toplam",
	"итого", "всего", "合計", "合计", "总计", "総計", "합계", "총계",
}

// fillerWords leave no doubt that a label with one of the totalWords is a total's.
var fillerWords = [...]string{
	"grand", "sub", "net", "gross", "overall", "all", "amount", "due", "of", "the", "général", "general",
	"geral", "sales", "revenue", "cost", "costs", "expenses", "income", "items", "rows",
}

// totalStarts has a true at the startKey of each word that a total's label may start with.
var totalStarts = func() (starts [1 << 10]bool) {
	for _, word := range totalWords {
		starts[startKey(word)] = true
	}
	for _, word := range [...]string{"grand", "Итого", "ИТОГО", "Всего", "ВСЕГО"} {
		starts[startKey(word)] = true
	}
	return starts
}()

const keyLength = len("sum")

// startKey hashes the first bytes of text, alike for either case of an ASCII letter.
func startKey(text string) uint {
	const lowerCase = 0x20
	return (uint(text[0]|lowerCase)*97 + uint(text[1]|lowerCase)*13 + uint(text[2]|lowerCase)) % (1 << 10)
}

// mayBeTotal is a quick test that every row must pass through. It rules out most of them.
func mayBeTotal(row *Row) bool {
	for _, field := range row.Fields {
		if len(field) < keyLength {
			continue
		}
		if totalStarts[startKey(field)] || field[0] == ' ' || field[0] == '*' {
			return true
		}
		if last := field[len(field)-1]; last == 'l' || last == 'L' || last == ':' {
			return true
		}
	}
	return false
}

// A totalLabel is the first cell of words in a row, if it has one of the totalWords.
type totalLabel struct {
	field   int
	certain bool // unlike "Total Wine", it can hardly be anything else
}

func findTotalLabel(row *Row) (label totalLabel, found bool) {
	label.field = slices.IndexFunc(row.Fields, func(field string) bool {
		return mayHoldWords(field) && cell.Read(field).Kind == cell.Text
	})
	if label.field < 0 {
		return label, false
	}
	text, _, _ := strings.Cut(strings.ToLower(row.Fields[label.field]), "(")
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
	label.certain = true
	for _, word := range words {
		if slices.Contains(totalWords[:], word) {
			found = true
		} else if !slices.Contains(fillerWords[:], word) {
			label.certain = false
		}
	}
	// Among other words only "total" counts: "dim sum" is a dish.
	return label, found && (label.certain || words[0] == "total" || words[len(words)-1] == "total")
}

func mayHoldWords(field string) bool { return strings.ContainsFunc(field, unicode.IsLetter) }

// leavesOutTotal decides on the current row, if it is labelled as a total, and says what it did.
func (f *File) leavesOutTotal() bool {
	row := &f.row
	label, found := findTotalLabel(row)
	if !found {
		return false
	}
	if f.dropTotals == Yes {
		return true
	}
	isLast := f.onlyTotalsAndNotesFollow()
	certain := label.certain || survey(row).filled < len(f.Columns)
	if !isLast && !label.certain {
		return false
	}
	d := Doubt{Place: row.Place(label.field), Hint: totalsHint}
	d.Message = fmt.Sprintf("line %d is labelled '%s'", row.Line, lexer.Excerpt(cell.Trim(row.Fields[label.field])))
	if isLast && certain {
		d.Topic = "total"
		d.Message += ", so it was left out as a total"
		f.ahead = nil
	} else {
		d.Topic = "subtotal"
		d.Message += ", but was counted as a row of data; it may be a total"
	}
	f.Doubt(d)
	return isLast && certain
}

// leavesOutNote decides on the current row, which has no separator. If it is a line of
// words below the table, such as "Printed by Ann", it is left out, with a word to say so.
func (f *File) leavesOutNote() bool {
	row := &f.row
	if cell.Read(row.Text).Kind != cell.Text || !f.onlyTotalsAndNotesFollow() {
		return false
	}
	if f.dropTotals == Auto {
		f.Doubt(Doubt{Place: row.Place(0), Topic: "footer", Hint: totalsHint,
			Message: fmt.Sprintf("line %d has no separator, so it was left out as a note below the table", row.Line)})
	}
	return true
}

const totalsHint = "settle it with --totals drop or --totals keep"

// onlyTotalsAndNotesFollow reports whether the current row is the last of the table's rows.
func (f *File) onlyTotalsAndNotesFollow() bool {
	const mostFooterRows = 1000
	for distance := range mostFooterRows {
		row := f.peek(distance)
		if row == nil {
			return true
		}
		found := survey(row)
		isNote := found.filled <= 1 && found.values == 0
		if label, isTotal := findTotalLabel(row); !isNote && (!isTotal || !label.certain) {
			return false
		}
	}
	return false
}
