package rows

import (
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/record"
)

// A role is what a word says of the label that it stands in.
type role uint8

const (
	otherWord   role = iota
	fillerWord       // it adds nothing, or only says what was totalled
	leadingWord      // a filler that may come first, as in "Grand total EUR"
	summaryWord      // it often labels a row about those above it, but may as well be data
	sumWord          // it means a total only among fillers: "dim sum" is a dish
	totalWord        // it means a total among any words
)

// labelWords has the words of each role, in the languages whose spreadsheets are met most.
var labelWords = [...]string{
	fillerWord: `gross amount due of the for in to date year month week day quarter period q h fy ytd
		sales revenue cost costs expenses income spent spend paid owed payable value price credits debits
		hours items rows orders incl excl including excluding before after tax vat ttc ht
		général general geral generale complessivo netto brutto`,
	leadingWord: "grand sub net closing ending",
	summaryWord: "all overall average avg mean median count balance saldo result",
	sumWord:     "sum sums somme suma summa soma",
	totalWord: `total totals subtotal subtotals grandtotal summe summen gesamt gesamtsumme gesamtbetrag
		gesamtergebnis endsumme zwischensumme insgesamt totaal subtotaal eindtotaal totale totali totales
		totalt totalsumma totaux razem celkem spolu toplam yhteensä összesen végösszeg ukupno σύνολο
		итог итого всего разом всього
		合計 合计 总计 總計 総計 小計 小计 합계 총계 المجموع`,
}

// A word is looked up only if the key of its first or last bytes is that of a known one.
const (
	keyLength = len("sum")
	keyCount  = 1 << 12
)

// lowerCase is the bit that tells an ASCII letter from its capital.
const lowerCase = 0x20

// key hashes the first bytes of text, alike for either case of an ASCII letter.
func key(text string) uint {
	return (uint(text[0]|lowerCase)*677 + uint(text[1]|lowerCase)*26 + uint(text[2]|lowerCase)) % keyCount
}

func endKey(text string) uint { return key(text[len(text)-keyLength:]) }

// A vocabulary is labelWords, made ready for the test that every row must pass through.
type vocabulary struct {
	roles        map[string]role // of each word in lower case, with a capital, and in capitals
	starts, ends [keyCount]bool  // the keys of the words that a label may start or end with
}

var knownWords = sync.OnceValue(newVocabulary)

func newVocabulary() *vocabulary {
	v := &vocabulary{roles: map[string]role{}}
	for r, words := range labelWords {
		for word := range strings.FieldsSeq(words) {
			_, size := utf8.DecodeRuneInString(word)
			v.add(word, role(r))
			v.add(strings.ToUpper(word[:size])+word[size:], role(r))
			v.add(strings.ToUpper(word), role(r))
		}
	}
	return v
}

func (v *vocabulary) add(spelling string, r role) {
	v.roles[spelling] = r
	if r >= leadingWord {
		v.starts[key(spelling)] = true
	}
	if r == totalWord {
		v.ends[endKey(spelling)] = true
	}
}

// mayBeIn reports whether a label may be in row. It rules out nearly every row, by the
// first and the last word of its cells.
func (v *vocabulary) mayBeIn(row *record.Row) bool {
	for _, field := range row.Fields {
		if len(field) < keyLength || cell.IsDigit(field[0]) && cell.IsDigit(field[len(field)-1]) {
			continue
		}
		if !isLetter(field[0]) || !isLetter(field[len(field)-1]) {
			field = trimToLetters(field)
		}
		if len(field) < keyLength {
			continue
		}
		if v.starts[key(field)] && v.roleOf(firstWord(field)) >= leadingWord {
			return true
		}
		if v.ends[endKey(field)] && v.roleOf(lastWord(field)) == totalWord {
			return true
		}
	}
	return false
}

// roleOf puts a word in lower case only if it has mixed capitals, as "SubTotal" does.
func (v *vocabulary) roleOf(word string) role {
	r, found := v.roles[word]
	if !found && len(word) > 1 && strings.ContainsFunc(word[1:], unicode.IsUpper) {
		return v.roles[strings.ToLower(word)]
	}
	return r
}

func isLetter(b byte) bool { return (b|lowerCase)-'a' <= 'z'-'a' }

func isNoLetter(r rune) bool { return !unicode.IsLetter(r) }

// trimToLetters takes ASCII signs off a byte at a time, which is far quicker than by runes.
func trimToLetters(text string) string {
	isSign := func(b byte) bool { return b < utf8.RuneSelf && !isLetter(b) }
	for text != "" && isSign(text[0]) {
		text = text[1:]
	}
	for text != "" && isSign(text[len(text)-1]) {
		text = text[:len(text)-1]
	}
	if text != "" && max(text[0], text[len(text)-1]) >= utf8.RuneSelf {
		return strings.TrimFunc(text, isNoLetter)
	}
	return text
}

func firstWord(text string) string {
	if end := strings.IndexFunc(text, isNoLetter); end >= 0 {
		return text[:end]
	}
	return text
}

func lastWord(text string) string { return text[len(strings.TrimRightFunc(text, unicode.IsLetter)):] }

// A likelihood says how surely a label is that of a total.
type likelihood uint8

const (
	noTotal   likelihood = iota
	qualified            // as "Population, total" is: far more often the name of a measure
	summary              // as "Average" is: it may be about the rows above
	possible             // as "Total Wine" is, which may be a shop
	certain
)

// A label is the cell of a row that looks most like a total's.
type label struct {
	field int
	likelihood
}

// labels tell which rows of one file are labelled as totals.
type labels struct {
	*vocabulary
	columns *layout.Columns
	shared  map[sharedLabel]bool // those that most rows have, and that so mark no total
}

type sharedLabel struct {
	field int
	text  string
}

func newLabels(columns *layout.Columns, s *sample) *labels {
	l := &labels{vocabulary: knownWords(), columns: columns, shared: map[sharedLabel]bool{}}
	counts := map[sharedLabel]int{}
	for i := range s.rows {
		if !l.mayBeIn(&s.rows[i]) {
			continue
		}
		for index, field := range s.rows[i].Fields {
			if found := l.weigh(field); found != noTotal {
				counts[sharedKey(index, field, found)]++
			}
		}
	}
	for key, count := range counts {
		l.shared[key] = count > 1 && 2*count > len(s.rows)
	}
	return l
}

// sharedKey counts all qualified labels of a column as one, since they share their ending.
func sharedKey(index int, field string, found likelihood) sharedLabel {
	if found == qualified {
		return sharedLabel{field: index}
	}
	return sharedLabel{index, cell.Trim(field)}
}

// find weighs the first cells of words in row. The very first is the row's label. A
// later one counts only if it would be certain there, and then it is merely possible.
func (l *labels) find(row *record.Row) (best label) {
	const mostCells = 8
	weighed := 0
	for i := 0; i < len(row.Fields) && weighed < mostCells && best.likelihood < possible; i++ {
		field := row.Fields[i]
		if !strings.ContainsFunc(field, unicode.IsLetter) || cell.Read(field).Kind != cell.Text {
			continue
		}
		found := l.weigh(field)
		if found != noTotal && l.shared[sharedKey(i, field, found)] {
			found = noTotal
		}
		if weighed == 0 {
			best = label{i, found}
		} else if found == certain {
			best = label{i, possible}
		}
		weighed++
	}
	return best
}

func (l *labels) weigh(text string) likelihood {
	text, _, _ = strings.Cut(text, "(")
	words := strings.FieldsFunc(text, isNoLetter)
	strongest := otherWord
	for _, word := range words {
		strongest = max(strongest, l.roleOf(word))
	}
	if strongest < summaryWord {
		return noTotal
	}
	hasOtherWords := slices.ContainsFunc(words, l.isOtherWord)
	comma := strings.LastIndexByte(text, ',')
	switch {
	case comma > 0 && l.roleOf(trimToLetters(text[comma:])) == totalWord:
		return qualified
	case !hasOtherWords && strongest == summaryWord:
		return summary
	case !hasOtherWords, l.roleOf(words[len(words)-1]) == totalWord:
		return certain
	case l.roleOf(words[0]) != totalWord:
		return noTotal
	case strings.EqualFold(words[1], "for"), strings.EqualFold(words[1], "of"), strings.HasSuffix(cell.Trim(text), ":"):
		return certain
	}
	return possible
}

// isOtherWord reports whether word has no role, and names no month, currency or column.
func (l *labels) isOtherWord(word string) bool {
	return l.roleOf(word) == otherWord && !cell.IsMonth(strings.ToLower(word)) &&
		!cell.IsCurrencyCode(word) && len(l.columns.Find(word)) == 0
}
