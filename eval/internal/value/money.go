package value

import (
	"errors"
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
}

const moneyRank rank = 200

// Amount returns n with a currency sign, which trails if it is written after the number.
func (c *Context) Amount(n number.Value, sign rune, trails bool) Value {
	// The amounts of a long column share their kind.
	written := writtenSign{sign, trails, c.units()}
	if c.lastSign != written {
		atom := written.units.Sign(sign)
		if trails {
			atom = atom.Trailing()
		}
		c.lastSign, c.lastAmount = written, &money{currency: units.Of(atom)}
	}
	return Value{n, c.lastAmount}
}

// A writtenSign is all that decides the kind of an amount.
type writtenSign struct {
	sign   rune
	trails bool
	units  *units.Set
}

// IsNumber reports whether x is a plain number, or is one but for a currency sign. Such an
// amount serves wherever a plain number does.
func IsNumber(x Value) bool {
	m, isMoney := x.kind.(*money)
	return x.kind == nil || isMoney && m.isBare() && m.currency[0].IsSign()
}

// AddAlike reports whether x and y are added, and ordered, as their numbers are: both are plain,
// or both have the same sign and no unit.
func AddAlike(x, y Value) bool {
	a, aIsMoney := x.kind.(*money)
	b, bIsMoney := y.kind.(*money)
	if !aIsMoney || !bIsMoney {
		return x.kind == nil && y.kind == nil
	}
	return a.isBare() && b.isBare() && a.currency[0].Symbol == b.currency[0].Symbol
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

func (*money) apply(c *Context, op number.Op, args []Value) (Value, error) {
	if kind, isSimple := simpleKind(op, args); isSimple {
		c.pair[0], c.pair[1] = args[0].number, args[1].number
		n, err := c.Numbers.Apply(c.Ctx, op, c.pair[:])
		return Value{n, kind}, err
	}
	first, last := args[0], args[len(args)-1]
	coded := slices.IndexFunc(args, func(x Value) bool {
		currency, _ := withoutCurrency(x)
		return !allSigns(currency)
	})
	power, aligns := currencyPower(op)
	if power == noCurrency && coded >= 0 {
		return Value{}, notPlain(operationName(op), args[coded])
	}
	currencies := make([]units.Unit, len(args))
	for i := range args {
		currencies[i], args[i] = withoutCurrency(args[i])
	}
	if coded < 0 && !c.signsMix(currencies) {
		return c.Apply(op, args)
	}
	calc := &calculation{context: c}
	var currency units.Unit
	switch {
	case aligns:
		currency = calc.alignCurrencies(args, currencies)
		if op == number.FloorDiv && currencies[1] == nil {
			power = 1
		}
		currency, _ = currency.Pow(power, 1)
	case op == number.Mul || op == number.Div || op == number.Product:
		currency = calc.multiplyCurrencies(op, args, currencies)
	case power != noCurrency:
		currency, _ = currencies[0].Pow(power, 1)
	}
	if calc.err != nil {
		return Value{}, calc.err
	}
	rest, err := c.Apply(op, args)
	if aligns && len(args) == 2 && errors.Is(err, ErrKind) {
		err = mismatch(op, first, last) // which names the money too
	}
	if err != nil {
		return Value{}, err
	}
	return withCurrency(rest, currency)
}

// simpleKind returns the kind of the result for the commonest operations on amounts, which need
// no memory, and reports whether op on args is one of them.
func simpleKind(op number.Op, args []Value) (Kind, bool) {
	if len(args) != 2 || !IsNumber(args[0]) || !IsNumber(args[1]) {
		return nil, false
	}
	x, y := args[0], args[1]
	switch adds := op == number.Add || op == number.Sub; {
	case x.kind == nil:
		return y.kind, adds || op == number.Mul
	case y.kind == nil:
		return x.kind, adds || op == number.Mul || op == number.Div
	default:
		return x.kind, adds && AddAlike(x, y)
	}
}

// noCurrency is the currencyPower of an operation that takes only plain numbers.
const noCurrency = -1

// currencyPower returns the power that the currency of the first operand has in the result of
// op, and whether the other operands must be brought into that currency first.
func currencyPower(op number.Op) (power int, aligns bool) {
	switch op {
	case number.Add, number.Sub, number.Sum, number.Min, number.Max, number.Avg, number.Median,
		number.Stdev, number.Hypot, number.Mod, number.Rem:
		return 1, true
	case number.Variance:
		return 2, true
	case number.Equal, number.NotEqual, number.Less, number.LessEqual, number.Greater, number.GreaterEqual,
		number.FloorDiv, number.Atan2:
		return 0, true
	case number.Neg, number.Abs, number.Floor, number.Ceil, number.Trunc, number.Frac, number.Round,
		number.Mul, number.Div, number.Product:
		return 1, false
	case number.Sign, number.Count:
		return 0, false
	default:
		return noCurrency, false
	}
}

// signsMix reports whether the currencies, which are all signs, have rates between them. If not,
// it warns that the amounts are taken as plain numbers. Scripts rely on getting an answer there.
func (c *Context) signsMix(currencies []units.Unit) bool {
	signs := slices.Concat(currencies...)
	for _, t := range signs {
		if t.BaseCurrency() != signs[0].BaseCurrency() {
			c.Warn(lexer.Warning{
				Topic: "currency",
				Message: "two currencies, " + signs[0].Name + " and " + t.Name +
					", were taken as plain numbers, since there is no rate between them",
				Hint: rateHint(signs[0], t),
			})
			return false
		}
	}
	return true
}

// rateHint names the currencies that have no rate yet, so that following it undoes no other.
func rateHint(a, b units.Term) string {
	return "give the rate with :unit " + a.BaseCurrency() + " = RATE " + b.BaseCurrency()
}

// alignCurrencies converts the numbers of args to the first of the currencies, and returns that.
func (calc *calculation) alignCurrencies(args []Value, currencies []units.Unit) units.Unit {
	var first units.Unit
	for i, currency := range currencies {
		if first == nil {
			first = currency
		} else if currency != nil {
			args[i].number = calc.exchange(args[i].number, currency, first)
		}
	}
	return first
}

// exchange returns an amount in another currency.
func (calc *calculation) exchange(n number.Value, from, to units.Unit) number.Value {
	switch {
	case calc.err != nil:
	case from.Dimension() == to.Dimension():
		return calc.rescale(n, from, to)
	case len(from) == 1 && len(to) == 1 && from[0].Power == to[0].Power:
		calc.err = fault.Math("there is no rate between the currencies "+from[0].Name+" and "+to[0].Name,
			rateHint(from[0], to[0]))
	default:
		calc.err = fault.Math("the currencies "+from.String()+" and "+to.String()+" do not match", "")
	}
	return n
}

// multiplyCurrencies returns the currency of a product or a quotient. Two currencies with a rate
// between them cancel, as in 46 EUR / 100 USD, and the first of args is scaled to make up for
// that. In a product they stay apart, since one may yet cancel as it is, as in €250 * 1.08 $/€.
func (calc *calculation) multiplyCurrencies(op number.Op, args []Value, currencies []units.Unit) units.Unit {
	if op == number.Div {
		currencies[1], _ = currencies[1].Pow(-1, 1)
	}
	var product units.Unit
	for _, currency := range currencies {
		written := product.Join(currency)
		cancels := len(product) == 1 && len(currency) == 1 && written.Dimension() == units.Dimension{}
		product = written
		if cancels {
			args[0].number, product = calc.rescale(args[0].number, written, nil), nil
		}
	}
	return product
}

// convertMoney is ConvertToUnit where x or the target has a currency. A target may leave out
// the currency, or all but that, and the part left out stays as it is.
func (c *Context) convertMoney(x Value, target units.Unit) (Value, error) {
	from, rest := withoutCurrency(x)
	to, unit := target.SplitCurrency()
	if from == nil {
		return Value{}, cannotConvert(x, target.String(), "give it a currency first, as in 5 "+to[0].Name)
	}
	calc := calculation{context: c}
	if to == nil {
		to = from
	}
	rest.number = calc.exchange(rest.number, from, to)
	if calc.err != nil {
		return Value{}, calc.err
	}
	if rest.kind == nil && len(unit) > 0 {
		return Value{}, cannotConvert(x, target.String(), "") // though a plain number would be an angle
	}
	converted, err := c.ConvertToUnit(rest, unit)
	if err != nil && len(unit) == 0 {
		converted, err = rest, nil
	}
	if err != nil {
		failure := fault.Of(err)
		if failure.Kind == lexer.MathError {
			return Value{}, cannotConvert(x, target.String(), failure.Hint)
		}
		return Value{}, err
	}
	return withCurrency(converted, to)
}
