package evidence

import (
	"context"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// An Amount is what a cell was found to be. Only a number has more than a Kind.
type Amount struct {
	Value    number.Value
	Kind     cell.Kind
	Currency Currency
}

// Amount reads the cell of row at index into a. The error is about a number that does not agree
// with the evidence. A cell that is no number is none, since the caller may have a use for it.
func (c *Cells) Amount(ctx context.Context, numbers *number.Context, row *record.Row, index int, a *Amount) error {
	text := row.Field(index)
	if c.options.Missing != nil && c.Text(row, index) == "" {
		text = ""
	}
	coefficient, exponent, tag, known := c.columns[index].patterns.Read(text, c.markSign())
	if known {
		a.Value, a.Kind, a.Currency = number.Scaled(coefficient, exponent), cell.Number, Currency(tag)
		return nil
	}
	found := cell.Read(text)
	*a = Amount{Kind: found.Kind}
	if found.Kind != cell.Number {
		return nil
	}
	return c.readNumber(ctx, numbers, row, index, found, a)
}

// KnownNumber is a shortcut for Amount. It sets value if the cell is a short number that is
// written as an earlier one was, and otherwise reports false.
func (c *Cells) KnownNumber(row *record.Row, index int, value *number.Value) bool {
	coefficient, exponent, _, known := c.columns[index].patterns.Read(row.Field(index), c.markSign())
	if !known || c.options.Missing != nil && c.Text(row, index) == "" {
		return false
	}
	*value = number.Scaled(coefficient, exponent)
	return true
}

// Plain is a shortcut for Amount in a Fork. It returns where the reader of the part keeps a column's
// cell of each row, or nil. If that cell is plain, it is a number that needs no more checks.
func (c *Cells) Plain(index int) *cell.Plain {
	if !c.columns[index].patterns.HasBare() || c.options.Missing != nil {
		return nil
	}
	return c.file.Plain(index, c.markSign())
}

// readNumber is Amount for a number of a pattern that is not known.
func (c *Cells) readNumber(ctx context.Context, numbers *number.Context, row *record.Row, index int,
	found cell.Cell, a *Amount) (err error) {
	numeral, fault := c.numeral(row, index, found)
	if fault != nil {
		return fault
	}
	a.Value, err = valueOf(ctx, numbers, numeral, found)
	if err != nil {
		return c.outOfRange(ctx, row, index, err)
	}
	isZero := a.Value == number.Value{}
	if fault := c.checkUnit(row, index, found, isZero); fault != nil {
		return fault
	}
	if found.Currency {
		a.Currency = c.currency(row, index, found)
	}
	// A bare zero is accepted in any column, so it vouches for no other number.
	if isZero {
		return nil
	}
	column := &c.columns[index]
	if found.Negative && !column.signed {
		column.signed = true
		c.learned++
	}
	column.patterns.Learn(row.Field(index), found, uint8(a.Currency))
	return nil
}

func valueOf(ctx context.Context, numbers *number.Context, numeral string, c cell.Cell) (number.Value, error) {
	value, err := numbers.Parse(ctx, numeral)
	if err == nil && c.Negative {
		value, err = numbers.Apply(ctx, number.Sub, []number.Value{number.Int(0), value})
	}
	if err == nil && c.Percent {
		value, err = numbers.Apply(ctx, number.Div, []number.Value{value, number.Int(100)})
	}
	return value, err
}

func (c *Cells) outOfRange(ctx context.Context, row *record.Row, index int, err error) error {
	if ctx.Err() != nil {
		return err
	}
	fault := c.Fault(row, index, "cannot be read: "+err.Error(), "")
	fault.Kind, fault.Cause = lexer.LimitError, err
	return fault
}

// HasMeasures reports whether the numbers of a column so far have had a unit that is no currency.
func (c *Cells) HasMeasures(index int) bool { return c.columns[index].unit.IsMeasure() }

// checkUnit refuses a second unit in one column. A bare number may stand among amounts of money,
// since ledgers often show the sign on their first line only, and among percentages, which
// are numbers like any other. Currencies are told apart by the caller, group by group.
func (c *Cells) checkUnit(row *record.Row, index int, found cell.Cell, isZero bool) *record.Fault {
	column := &c.columns[index]
	isBare := found.Unit == "" && !found.Percent
	var other *witness
	switch {
	case isBare && isZero:
		return nil
	case isBare && column.unit.IsMeasure():
		other = &column.unit
	case found.IsMeasure() && column.bare.line > 0:
		other = &column.bare
	case !isBare && column.unit.line > 0 && column.unit.Unit != found.Unit && !(found.Currency && column.unit.Currency):
		other = &column.unit
	}
	if other != nil {
		return c.Fault(row, index, "and "+other.seenFrom(row)+" are in different units",
			"convert one of them, or give each its own column")
	}
	first := &column.unit
	if isBare {
		first = &column.bare
	}
	if first.line == 0 {
		*first = newWitness(row, index, found)
		c.learned++
	}
	return nil
}
