package query

import (
	"fmt"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/evidence"
	"opcalc/repl/internal/csv/record"
)

// A currencyCheck sees to it that the amounts of a column are in one currency within each group.
// It goes either by their own signs, or by a column that names their currency.
type currencyCheck struct {
	amounts *variable // whose source is a cellValue
	column  int       // of the amounts
	named   int       // the column of currencies, or -1

	ofGroup []evidence.Currency // as far as the last group that has had one
	isOver  bool                // it has given its warning
}

// planCurrencyChecks makes the checks of the columns that the statements compute with.
func (j *Job) planCurrencyChecks() {
	addsUp := len(j.runningTotals) > 0 || slices.ContainsFunc(j.aggregates, func(a *aggregate) bool { return !a.counts })
	for _, v := range j.cells {
		source, isValue := v.source.(*cellValue)
		if !isValue || source.isDate {
			continue
		}
		j.checks = append(j.checks, &currencyCheck{amounts: v, column: source.column, named: -1})
		if named := j.currencyColumn(source.column); named >= 0 && addsUp {
			j.checks = append(j.checks, &currencyCheck{amounts: v, column: source.column, named: named})
		}
	}
}

// currencyColumn returns the column that names the currency of another, or -1. One that the
// user has grouped, filtered or computed by has been thought of, and needs no check.
func (j *Job) currencyColumn(amounts int) int {
	cells, words := j.cursor.cells, strings.Split(j.columns.All[amounts].Name, "_")
	if cells.Holds(amounts) == cell.Date || slices.ContainsFunc(words, rulesOutCurrency) {
		return -1
	}
	if named := cells.CurrencyColumn(amounts); named >= 0 && !j.heeded[named] {
		return named
	}
	return -1
}

// rulesOutCurrency reports whether a word of a column's name shows that it is no money, or
// money in a currency of its own, as in amount_usd.
func rulesOutCurrency(word string) bool {
	notMoney := []string{"qty", "quantity", "shares", "id"}
	return cell.IsCurrencyCode(strings.ToUpper(word)) || slices.Contains(notMoney, word)
}

// isDue reports whether k has anything to look at. Most tables have no currency at all.
func (k *currencyCheck) isDue(c *cursor) bool {
	return !k.isOver && (k.named >= 0 || c.cells.HasCurrencies())
}

// currency returns that of the cursor's row, whose amount is the value of amounts.
func (k *currencyCheck) currency(c *cursor, amounts *variable) evidence.Currency {
	switch {
	case amounts.value == nil:
		return 0
	case k.named >= 0:
		return c.cells.NamedCurrency(c.row, k.named)
	}
	return amounts.source.(*cellValue).amount.Currency
}

// admits reports whether a group has had no other currency. If it has had none, it takes this one.
func (k *currencyCheck) admits(group int, currency evidence.Currency) bool {
	if currency == 0 || k.isOver {
		return true
	}
	if group >= len(k.ofGroup) {
		k.ofGroup = append(k.ofGroup, make([]evidence.Currency, group+1-len(k.ofGroup))...)
	}
	if k.ofGroup[group] == 0 {
		k.ofGroup[group] = currency
	}
	return k.ofGroup[group] == currency
}

// checkCurrency deals with the currency of the driver's row. A second sign is a fault, and a
// second name draws a warning.
func (j *Job) checkCurrency(k *currencyCheck, currency evidence.Currency) *record.Fault {
	c := &j.cursor
	if k.admits(c.group, currency) {
		return nil
	}
	earlier := k.ofGroup[c.group]
	if k.named < 0 {
		return c.cells.TwoCurrencies(c.row, k.column, earlier, len(j.by) > 0)
	}
	k.isOver = true
	name, first := j.columns.Spelling(k.named), lexer.Excerpt(c.cells.CurrencyName(earlier))
	j.doubts.Add(record.Doubt{
		Place: c.row.Place(k.named), Topic: "currency",
		Message: fmt.Sprintf("amounts in different currencies are taken together%s: line %d is in %s, after some in %s",
			j.inGroup(c.group), c.row.Line, lexer.Excerpt(c.cells.CurrencyName(currency)), first),
		Hint: fmt.Sprintf(`keep them apart with --by %s, or keep one with --where '%s == "%s"'`,
			shellWord(name), name, lexer.Excerpt(c.cells.Text(c.row, k.named))),
	})
	return nil
}

// shellWord puts quotes round a spelling such as col(3).
func shellWord(spelling string) string {
	if lexer.IsName(spelling) {
		return spelling
	}
	return "'" + spelling + "'"
}
