package evidence

import (
	"math"
	"slices"
	"strings"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// A Currency stands for one of those that a table has shown, by a sign or in a column of their
// own. The zero Currency is none.
type Currency uint8

// currency returns the Currency of a cell whose Unit names one. The last stands for all that
// are too many.
func (c *Cells) currency(row *record.Row, index int, found cell.Cell) Currency {
	for i := range c.currencies {
		if strings.EqualFold(c.currencies[i].Unit, found.Unit) {
			return Currency(i + 1)
		}
	}
	if len(c.currencies) < math.MaxUint8 {
		found.Unit = strings.Clone(found.Unit)
		c.currencies = append(c.currencies, newWitness(row, index, found))
		c.learned++
	}
	return Currency(len(c.currencies))
}

// NamedCurrency returns the Currency that a cell of a column of currencies names. One with a digit
// names none: in German and Italian files, "Valuta" heads the date on which an amount counts.
func (c *Cells) NamedCurrency(row *record.Row, index int) Currency {
	text := c.Text(row, index)
	if text == "" || strings.ContainsAny(text, "0123456789") {
		return 0
	}
	return c.currency(row, index, cell.Cell{Unit: cell.CurrencyName(text)})
}

// HasCurrencies reports whether any cell so far has had one.
func (c *Cells) HasCurrencies() bool { return len(c.currencies) > 0 }

// CurrencyName returns the sign or the code of a Currency other than zero.
func (c *Cells) CurrencyName(currency Currency) string { return c.currencies[currency-1].Unit }

// TwoCurrencies returns the fault of a cell that is not in the Currency of earlier ones. It
// names the column's first amount, if that is one of them.
func (c *Cells) TwoCurrencies(row *record.Row, index int, earlier Currency, inGroup bool) *record.Fault {
	name, first := c.CurrencyName(earlier), c.columns[index].unit
	other := "the amounts in " + name + " before it"
	if inGroup {
		other += " in its group"
	} else if first.Unit == name {
		other = first.seenFrom(row)
	}
	return c.Fault(row, index, "and "+other+" are in different currencies",
		"keep them apart with --by or --where, or convert one of them")
}

const currencyHeadings = `currency currency_code currencycode currencyprimary ccy währung waehrung devise
	divisa moneda moeda munt měna waluta valuutta валюта valuta`

// CurrencyColumn returns the column that says which currency the amounts of another are in, or -1.
// For "Local amount" that is "Local currency" rather than "Currency". Of several with one heading,
// it is the one beside the amounts.
func (c *Cells) CurrencyColumn(amounts int) int {
	name := c.layout.All[amounts].Name
	names := []string{name + "_currency", "currency_" + name}
	if last := strings.LastIndexByte(name, '_'); last > 0 {
		names = append(names, name[:last]+"_currency")
	}
	for _, name := range append(names, strings.Fields(currencyHeadings)...) {
		found := c.layout.Find(name)
		if len(found) > 1 {
			found = beside(amounts, found)
		}
		if len(found) == 1 && found[0] != amounts && c.Holds(found[0]) != cell.Number {
			return found[0]
		}
	}
	return -1
}

// beside returns the one of some columns that follows another, or else the one before it, or none.
func beside(column int, others []int) []int {
	for _, neighbour := range []int{column + 1, column - 1} {
		if slices.Contains(others, neighbour) {
			return []int{neighbour}
		}
	}
	return nil
}
