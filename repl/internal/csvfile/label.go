package csvfile

import (
	"slices"
	"strings"
	"unicode"

	"opcalc/repl/internal/csvfile/cell"
)

// The words by which a row of totals is known, in the languages whose spreadsheets are met most.
var (
	// totalWords mean a total among any other words.
	totalWords = strings.Fields(`total totals subtotal subtotals grandtotal summe summen gesamt gesamtsumme
		gesamtbetrag gesamtergebnis endsumme zwischensumme insgesamt totaal subtotaal eindtotaal totale totali
		totales totalt totalsumma totaux razem celkem spolu toplam yhteensä összesen végösszeg ukupno σύνολο
		итог итого всего разом всього 合計 合计 总计 總計 総計 小計 小计 합계 총계 المجموع`)
	// sumWords mean one only among fillerWords: "dim sum" is a dish.
	sumWords = strings.Fields("sum sums somme suma summa soma")
	// summaryWords often label a row that is about those above it, but may as well be data.
	summaryWords = strings.Fields("all overall average avg mean median count balance saldo result")
	// fillerWords add nothing to a label, or only say what was totalled. A label of the
	// other lists may start with one of the leadingWords.
	leadingWords = strings.Fields("grand sub net closing ending")
	fillerWords  = append(strings.Fields(`gross amount due of the for in to date year month week day quarter
		period q h fy ytd sales revenue cost costs expenses income spent spend paid owed payable value price
		credits debits hours items rows orders incl excl including excluding before after tax vat ttc ht
		général general geral generale complessivo netto brutto genel`), leadingWords...)
)

// A likelihood says how surely a label is that of a total.
type likelihood uint8

const (
	noTotal  likelihood = iota
	summary             // as "Average" is: it may be about the rows above
	possible            // as "Total Wine" is, which may be a shop
	certain
)

// A label is the cell of a row that looks most like a total's.
type label struct {
	field int
	likelihood
}

// findLabel weighs the cells of words in row. The first of them is the row's label, so a
// later one is never more than possible.
func (f *File) findLabel(row *Row) (best label) {
	most := certain
	for i, field := range row.Fields {
		if !strings.ContainsFunc(field, unicode.IsLetter) || cell.Read(field).Kind != cell.Text {
			continue
		}
		found := f.weighLabel(field)
		if most < certain && found < certain {
			continue
		}
		if min(found, most) > best.likelihood {
			best = label{i, min(found, most)}
		}
		most = possible
	}
	return best
}

func (f *File) weighLabel(text string) likelihood {
	text, _, _ = strings.Cut(text, "(")
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
	has := func(list []string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(list, word) })
	}
	if !has(totalWords) && !has(sumWords) && !has(summaryWords) {
		return noTotal
	}
	hasOtherWords := slices.ContainsFunc(words, func(word string) bool { return !f.belongsInLabel(word) })
	switch {
	case !hasOtherWords && (has(totalWords) || has(sumWords)):
		return certain
	case !hasOtherWords:
		return summary
	case slices.Contains(totalWords, words[len(words)-1]):
		return certain
	case !slices.Contains(totalWords, words[0]):
		return noTotal
	case words[1] == "for" || words[1] == "of" || strings.HasSuffix(cell.Trim(text), ":"):
		return certain
	}
	return possible
}

// belongsInLabel reports whether word is of the lists above, a month, a currency or a column's name.
func (f *File) belongsInLabel(word string) bool {
	for _, list := range [...][]string{totalWords, sumWords, summaryWords, fillerWords} {
		if slices.Contains(list, word) {
			return true
		}
	}
	return cell.IsMonth(word) || cell.IsCurrencyCode(strings.ToUpper(word)) || len(f.Find(word)) > 0
}

// keyCount is how many values a key has.
const keyCount = 1 << 12

// keyLength is how many bytes at each end of a cell tell whether it could be a label.
const keyLength = len("sum")

// labelStarts and labelEnds have a true at the key of each word that a label may start or end with.
var labelStarts, labelEnds = func() (starts, ends [keyCount]bool) {
	for i, word := range slices.Concat(totalWords, sumWords, summaryWords, leadingWords) {
		capital := string(unicode.ToUpper([]rune(word)[0])) + string([]rune(word)[1:])
		for _, spelling := range [...]string{word, capital, strings.ToUpper(word)} {
			starts[key(spelling)] = true
			if i < len(totalWords) {
				ends[key(spelling[len(spelling)-keyLength:])] = true
			}
		}
	}
	return starts, ends
}()

// key hashes the first bytes of text, alike for either case of an ASCII letter.
func key(text string) uint {
	const lowerCase = 0x20
	return (uint(text[0]|lowerCase)*677 + uint(text[1]|lowerCase)*26 + uint(text[2]|lowerCase)) % keyCount
}

// mayHaveLabel is a quick test that every row must pass through. It rules out most of them.
func mayHaveLabel(row *Row) bool {
	for _, field := range row.Fields {
		if len(field) < keyLength || isDigit(field[0]) && isDigit(field[len(field)-1]) {
			continue
		}
		if !isASCIILetter(field[0]) || !isASCIILetter(field[len(field)-1]) {
			field = strings.TrimFunc(field, func(r rune) bool { return !unicode.IsLetter(r) })
		}
		if len(field) >= keyLength && (labelStarts[key(field)] || labelEnds[key(field[len(field)-keyLength:])]) {
			return true
		}
	}
	return false
}

func isASCIILetter(b byte) bool { return 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z' }
