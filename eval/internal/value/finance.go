package value

import (
	"cmp"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// The functions of loans and investments have the arguments and the signs of spreadsheets: money
// that is paid out is negative. They compute by the arithmetic of the amounts' own kind, so that
// money stays money.

func init() {
	declare(
		Function{Name: "pmt", Parameters: "rate, n, pv[, fv[, start]]", Least: 3, Most: 5,
			Summary: "payment in each of n periods", Example: "pmt(10%, 2, 210)", Call: payment},
		Function{Name: "pv", Parameters: "rate, n, pmt[, fv[, start]]", Least: 3, Most: 5,
			Summary: "present value of n payments", Example: "pv(10%, 2, -121)", Call: presentValue},
		Function{Name: "fv", Parameters: "rate, n, pmt[, pv[, start]]", Least: 3, Most: 5,
			Summary: "future value of n payments", Example: "fv(5%, 10, -100)", Call: futureValue},
		Function{Name: "npv", Parameters: "rate, flows", Least: 2, Most: -1, TakesLists: true,
			Summary: "net present value; the first flow is a period away", Example: "npv(25%, [100, 200])",
			Call: netPresentValue},
	)
}

// An annuity is a run of equal payments. It balances when pv·growth + pmt·worth + fv is 0.
type annuity struct {
	Chain
	growth Value // what 1 at the start has become at the end
	worth  Value // what a payment of 1 in each period has
	// first and second are the two amounts that were given. The second is 0 unless it was.
	first, second Value
}

// newAnnuity reads the arguments that pmt, pv and fv share.
func newAnnuity(c *Context, function string, args []Value) *annuity {
	var all [5]Value
	copy(all[:], args)
	rate, periods, atStart := all[0], all[1], all[4]
	a := &annuity{Chain: Chain{Context: c}, first: all[2], second: all[3]}
	_, err := periods.Number("the count of periods in " + function)
	a.Err = cmp.Or(c.checkRate(function, rate), err)
	factor := a.Do(number.Add, Int(1), rate)
	a.growth, a.worth = a.Do(number.Pow, factor, periods), periods
	if a.Holds(number.NotEqual, rate, Int(0)) {
		a.worth = a.Do(number.Div, a.Do(number.Sub, a.growth, Int(1)), rate)
	}
	switch {
	case a.Holds(number.Equal, atStart, Int(1)):
		a.worth = a.Do(number.Mul, a.worth, factor)
	case a.Holds(number.NotEqual, atStart, Int(0)):
		a.Err = fault.Math("the last argument of "+function+" is 0 or 1",
			"1 is for payments at the start of each period, and 0 for payments at its end")
	}
	return a
}

// checkRate refuses a rate by which nothing can be discounted.
func (c *Context) checkRate(function string, rate Value) error {
	if _, err := rate.Number("the rate of " + function); err != nil {
		return err
	}
	chain := &Chain{Context: c}
	if chain.Holds(number.LessEqual, rate, Int(-1)) {
		return fault.Math("the rate of "+function+" must be above -100%", "")
	}
	return chain.Err
}

// balance returns the amount that cancels the two that were given. Each has its weight in the balance.
func (a *annuity) balance(firstWeight, secondWeight, ownWeight Value) (Value, error) {
	sum := a.addProduct(number.Sub, Value{}, a.first, firstWeight)
	sum = a.addProduct(number.Sub, sum, a.second, secondWeight)
	if sum.IsZero() {
		sum = a.Do(number.Mul, sum, sampleOf([]Value{a.first, a.second}))
	}
	return a.Do(number.Div, sum, ownWeight), a.Err
}

func payment(c *Context, args []Value) (Value, error) {
	a := newAnnuity(c, "pmt", args)
	if a.Holds(number.Equal, args[1], Int(0)) {
		return Value{}, fault.Math("pmt needs a count of periods other than 0", "")
	}
	return a.balance(a.growth, Int(1), a.worth)
}

func presentValue(c *Context, args []Value) (Value, error) {
	a := newAnnuity(c, "pv", args)
	return a.balance(a.worth, Int(1), a.growth)
}

func futureValue(c *Context, args []Value) (Value, error) {
	a := newAnnuity(c, "fv", args)
	return a.balance(a.worth, a.growth, Int(1))
}

// cashFlows returns the flows among args, in order. As in a spreadsheet, a list stands for its elements.
func cashFlows(function string, args []Value) ([]Value, error) {
	var flows []Value
	for _, x := range args {
		if IsList(x) && !isFlat(x) {
			return nil, fault.Math(function+" takes a list of cash flows, not "+describeShape(x), "")
		}
		flows = append(flows, valuesOf([]Value{x})...)
		if len(flows) > MaxKept {
			return nil, fault.Limit("there are more cash flows", MaxKept, "")
		}
	}
	return flows, nil
}

func netPresentValue(c *Context, args []Value) (Value, error) {
	flows, err := cashFlows("npv", args[1:])
	if err != nil {
		return Value{}, err
	}
	return c.Each(args[:1], func(rate []Value) (Value, error) {
		chain := &Chain{Context: c, Err: c.checkRate("npv", rate[0])}
		factor := chain.Do(number.Add, Int(1), rate[0])
		var sum Value
		for _, flow := range slices.Backward(flows) {
			sum = chain.Do(number.Div, chain.addProduct(number.Add, sum, flow, Int(1)), factor)
		}
		return sum, chain.Err
	})
}
