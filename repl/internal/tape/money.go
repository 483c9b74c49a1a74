package tape

import (
	"strings"

	"opcalc/eval"
	"opcalc/eval/number"
)

// Money is how the user writes an amount. It affects only how the prompt shows a value, and
// the zero Money stands for a plain number.
type Money struct {
	Sign  rune
	After bool // the sign follows the number, as in 12,50 €
	Cents bool // an amount was written with two decimals or more
}

// Write returns the text of a value with the sign and the cents of an amount. It never
// rounds, and adds zeros only to an exact value. Text that is not a plain decimal, such as
// a fraction or a quantity, is returned as it is.
func (m Money) Write(value eval.Shown, settings number.Settings) []byte {
	const longest = 200
	if m.Sign == 0 || len(value.Text) > longest {
		return value.ForPeople()
	}
	digits, negative := strings.CutPrefix(string(value.Text), "-")
	if strings.Trim(digits, "0123456789.,") != "" {
		return value.Text
	}
	if value.Exact && settings.Places == number.NoPlaces {
		digits = m.withCents(digits, settings.DecimalComma)
	}
	if m.After {
		digits += " " + string(m.Sign)
	} else {
		digits = string(m.Sign) + digits
	}
	if negative {
		digits = "-" + digits
	}
	return []byte(digits)
}

func (m Money) withCents(digits string, decimalComma bool) string {
	mark := "."
	if decimalComma {
		mark = ","
	}
	_, decimals, _ := strings.Cut(digits, mark)
	switch {
	case len(decimals) == 1:
		return digits + "0"
	case decimals == "" && m.Cents:
		return digits + mark + "00"
	}
	return digits
}
