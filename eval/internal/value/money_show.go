package value

import (
	"bytes"
	"slices"
	"strings"

	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// show writes a code as a unit, and a price as in $5/kg. A bare amount has its sign only if the
// Display asks for signs, since scripts rely on getting a number.
func (m *money) show(c *Context, dst []byte, x Value) (shown Shown, err error) {
	if m.members != nil && c.Display == (Display{}) && c.style == nil {
		shown.Text, shown.Exact, err = c.Numbers.Append(c.Ctx, dst, x.number)
		shown.Members = m.members
		return shown, err
	}
	isPrice, isSigned := m.isPrice(), allSigns(m.currency)
	switch {
	case m.isBare():
		shown, err = m.showAmount(c, dst, x.number)
	case !isSigned || !m.hasOneCurrency():
		shown, err = c.showWithUnit(dst, x.number, m.unit().String())
	case isPrice || c.Display.Signs && len(m.rest) > 1:
		shown, err = c.ShowNumber(dst, x.number)
		shown = m.withSign(shown, len(dst))
	default:
		shown, err = c.Show(dst, Value{x.number, kindOf(m.rest)})
	}
	if isSigned && (len(m.rest) > 1 || isPrice || !m.hasOneCurrency()) {
		shown.Unit = m.rest.String() // JSON has the sign in a member of its own
	}
	shown.Members = append(shown.Members, m.member())
	return shown, err
}

func (m *money) member() Member { return Member{Name: "currency", Text: m.currency.String()} }

// isPrice reports whether m is divided by some units, and multiplied by none.
func (m *money) isPrice() bool {
	return len(m.rest) > 0 && !slices.ContainsFunc(m.rest, func(t units.Term) bool { return t.Power > 0 })
}

// checkProduct warns of money times a unit, as in $25 * 7:30, which is a rate that lacks its "/h".
func (c *Context) checkProduct(x Value) {
	m, isMoney := x.kind.(*money)
	if !isMoney || !m.hasOneCurrency() || len(m.rest) == 0 || m.isPrice() {
		return
	}
	per, _ := m.rest.Singular().Pow(-1, 1)
	rate := (&money{currency: m.currency, rest: per}).withSign(Shown{Text: []byte("25")}, 0)
	c.Warn(lexer.Warning{
		Topic:   "rate",
		Message: "an amount of money was multiplied by " + m.rest.String() + ", so the result is no amount",
		Hint:    "write the price as a rate, as in " + string(rate.Text),
	})
}

func (m *money) showAmount(c *Context, dst []byte, n number.Value) (Shown, error) {
	sign := m.currency[0]
	shown, err := c.showCents(dst, n, sign.Atom)
	// A form such as hex or percent is no way to write an amount.
	isDecimal := len(bytes.Trim(shown.Text[min(len(dst), len(shown.Text)):], "0123456789.,-e")) == 0
	if err != nil || sign.IsSign() && (!c.Display.Signs || !isDecimal) {
		return shown, err
	}
	shown = m.withSign(shown, len(dst))
	if !sign.IsSign() {
		shown.Unit = sign.Name
	}
	return shown, nil
}

// withSign returns shown, whose text from start on is a number, with the currency and the unit of m.
func (m *money) withSign(shown Shown, start int) Shown {
	if len(shown.Text) <= start {
		return shown
	}
	shown.number = slices.Clone(shown.Text)
	sign, unit := m.currency[0], m.unit().String()
	text := bracketCompound(shown.Text, start)
	if !sign.IsSign() || sign.Trails || text[start] == '(' {
		shown.Text = append(append(text, ' '), unit...)
		return shown
	}
	if text[start] == '-' {
		start++
	}
	rest := strings.TrimPrefix(unit, sign.Name)
	if factors, isProduct := strings.CutPrefix(rest, "*"); isProduct {
		rest = " " + factors
	}
	shown.Text = append(slices.Insert(text, start, []byte(sign.Name)...), rest...)
	return shown
}

// showCents appends the digits of an amount. In a short answer they are rounded to the cents
// of the currency, unless the amount is so small that its digits matter, or is vast, or the
// user has chosen another way to write it.
func (c *Context) showCents(dst []byte, n number.Value, currency *units.Atom) (Shown, error) {
	settings := c.Numbers.Settings.OrDefaults()
	isChosen := c.isStyled || settings.Places != number.NoPlaces || settings.Format > number.Plain
	if !c.Display.Short || isChosen {
		return c.ShowNumber(dst, n)
	}
	const leastExponent, greatestExponent = -1, 29
	exponent, err := c.leadingExponent(n)
	if err != nil || exponent < leastExponent || exponent > greatestExponent {
		return c.ShowNumber(dst, n)
	}
	least, most := currency.Decimals()
	outer := c.Numbers.Settings
	defer func() { c.Numbers.Settings = outer }()
	c.Numbers.Settings = settings
	c.Numbers.Places = least
	text, exact, err := c.Numbers.Append(c.Ctx, dst, n)
	if err == nil && !exact && most > least {
		c.Numbers.Places = most
		text, exact, err = c.Numbers.Append(c.Ctx, dst, n)
	}
	return Shown{Text: text, Exact: exact}, err
}
