package value

import (
	"errors"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// This file says what each operation does to currencies.

func (*money) apply(c *Context, op number.Op, args []Value) (Value, error) {
	if len(args) == 2 {
		if kind := simpleKind(op, args[0].kind, args[1].kind); kind != nil {
			c.pair[0], c.pair[1] = args[0].number, args[1].number
			n, err := c.Numbers.Apply(c.Ctx, op, c.pair[:])
			return Value{n, kind}, err
		}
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
// no memory and keep the sign. It returns nil for any other operation on operands of these kinds.
func simpleKind(op number.Op, x, y Kind) Kind {
	a, _ := x.(*money)
	b, _ := y.(*money)
	switch adds := op == number.Add || op == number.Sub; {
	case x == nil && b != nil && (adds || op == number.Mul) && b.isSignedAmount():
		return y
	case a == nil || !a.isSignedAmount():
		return nil
	case y == nil && (adds || op == number.Mul || op == number.Div),
		b != nil && adds && (a == b || AddAlike(Value{kind: x}, Value{kind: y})):
		return x
	}
	return nil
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
