package value

import (
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// money is the kind of a value that has a currency, and perhaps a unit as well, as $25/h has.
// An operation is done on the rest, and the currencies are worked out beside it.
//
// People write a currency once, as in $12.50 + 3.20, so money mixes with plain numbers. A sign
// is lighter still than a code: it is dropped where it would mean nothing, as in sqrt($16).
type money struct {
	currency units.Unit // not empty; only a rate of exchange has two terms
	rest     units.Unit
	// members are those that its JSON has. They are kept only for a bare amount with a sign, as
	// AmountKind makes it, so that long columns of those are known at a glance and need no memory.
	members []Member
}

const moneyRank rank = 200

// AmountKind returns the kind of a numeral that is written with a currency sign.
func (c *Context) AmountKind(numeral lexer.Token) Kind {
	// The amounts of a long column share their kind.
	written := writtenSign{numeral.Op, c.units()}
	if c.lastSign != written {
		sign, trails := numeral.Currency()
		atom := written.units.Sign(sign)
		if trails {
			atom = atom.Trailing()
		}
		kind := &money{currency: units.Of(atom)}
		kind.members = []Member{kind.member()}
		c.lastSign, c.lastAmount = written, kind
	}
	return c.lastAmount
}

// A writtenSign is all that decides the kind of an amount.
type writtenSign struct {
	sign  uint16 // as a token has it
	units *units.Set
}

// IsNumber reports whether x is a plain number, or is one but for a currency sign. Such an
// amount serves wherever a plain number does.
func IsNumber(x Value) bool {
	m, isMoney := x.kind.(*money)
	return x.kind == nil || isMoney && m.isSignedAmount()
}

func (m *money) isSignedAmount() bool {
	return m.members != nil || m.isBare() && m.currency[0].IsSign()
}

// AddAlike reports whether x and y are added, and ordered, as their numbers are: both are plain,
// or both have the same sign and no unit.
func AddAlike(x, y Value) bool {
	a, aIsMoney := x.kind.(*money)
	b, bIsMoney := y.kind.(*money)
	if !aIsMoney || !bIsMoney {
		return x.kind == nil && y.kind == nil
	}
	return a == b && a.members != nil || a.isBare() && b.isBare() && a.currency[0].Symbol == b.currency[0].Symbol
}

// MoneyOf returns the currency of x and the rest of its unit, as text. It reports whether x is money.
func MoneyOf(x Value) (currency, rest string, isMoney bool) {
	m, isMoney := x.Stored().kind.(*money)
	if !isMoney {
		return "", "", false
	}
	return m.currency.String(), m.rest.String(), true
}

// hasOneCurrency reports whether m is an amount or a price, and not, say, litres to the dollar.
func (m *money) hasOneCurrency() bool { return len(m.currency) == 1 && m.currency[0].Power == 1 }

// isBare reports whether m is an amount without any unit.
func (m *money) isBare() bool { return len(m.rest) == 0 && m.hasOneCurrency() }

func (m *money) unit() units.Unit { return slices.Concat(m.currency, m.rest) }

// wholeUnit is UnitOf, but for money too.
func wholeUnit(x Value) units.Unit {
	if m, isMoney := x.kind.(*money); isMoney {
		return m.unit()
	}
	return UnitOf(x)
}

func allSigns(currency units.Unit) bool {
	return !slices.ContainsFunc(currency, func(t units.Term) bool { return !t.IsSign() })
}

func (*money) rank() rank { return moneyRank }

func (*money) noun() string { return "money" }

func (*money) takesStyles() {}

func (m *money) describe() string { return m.unit().String() + " (money)" }

func (m *money) save(s Saver, x Value) string { return (&quantity{unit: m.unit()}).save(s, x) }

// position puts x on the line by adding it to nothing, so that it is converted, mixed in or
// refused just as it would be in a sum.
func (m *money) position(c *Context, x Value) (number.Value, error) {
	if AddAlike(Value{kind: m}, x) {
		return x.number, nil
	}
	sum, err := c.Apply(number.Add, []Value{{kind: m}, x})
	return sum.number, err
}

// withoutCurrency returns the currency of x, which may be the empty unit, and what is left.
func withoutCurrency(x Value) (units.Unit, Value) {
	m, isMoney := x.kind.(*money)
	if !isMoney {
		return nil, x
	}
	return m.currency, Value{x.number, kindOf(m.rest)}
}

// withCurrency is the reverse of withoutCurrency. It drops signs that would mean nothing, as
// those of $5 * $5 and 1/$4 would.
func withCurrency(x Value, currency units.Unit) (Value, error) {
	rest := UnitOf(x)
	if len(currency) == 0 {
		return x, nil
	}
	isMeaningful := len(currency) > 1 || currency[0].Power == 1 || currency[0].Power == -1 && len(rest) > 0
	if !isMeaningful && allSigns(currency) {
		return x, nil
	}
	if x.kind != nil && rest == nil {
		return Value{}, fault.Math(Describe(x)+" cannot have a currency", "")
	}
	return WithUnit(x.number, slices.Concat(currency, rest))
}
