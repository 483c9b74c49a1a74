package value

import (
	"cmp"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// This file has the statistics that are not operations of package number.

func init() {
	declare(
		Function{Name: "stdevp", Parameters: "x, ...", Least: 1, Most: -1, TakesLists: true,
			Summary: "standard deviation of a whole population", Example: "stdevp([2, 4, 4, 4, 5, 5, 7, 9])",
			Call: ofPopulation("stdevp", number.Stdev)},
		Function{Name: "variancep", Parameters: "x, ...", Least: 1, Most: -1, TakesLists: true,
			Summary: "variance of a whole population", Example: "variancep([1, 2, 3, 4])",
			Call: ofPopulation("variancep", number.Variance)},
		Function{Name: "percentile", Parameters: "list, p", Least: 2, Most: 2, TakesLists: true,
			Summary: "the value p of the way through the sorted list", Example: "percentile([15, 20, 35, 40, 50], 40%)",
			Call: percentile},
	)
}

// ofPopulation returns the built-in that is like ofSample, Stdev or Variance, but divides by the
// count of the values.
func ofPopulation(name string, ofSample number.Op) func(*Context, []Value) (Value, error) {
	return func(c *Context, args []Value) (Value, error) {
		if len(args) == 1 && !IsList(args[0]) {
			return Value{}, fault.Math(name+" takes a list, or at least 2 values", "")
		}
		values := slices.Clone(valuesOf(args))
		if len(values) == 0 {
			return Value{}, tooFewValues(name, 1, 0)
		}
		// With its own mean added, a population is a sample that has the same spread.
		return c.Each(values, func(singles []Value) (Value, error) {
			mean, err := c.Apply(number.Avg, slices.Clone(singles))
			if err != nil {
				return Value{}, err
			}
			return c.Apply(ofSample, append(slices.Clip(singles), mean))
		})
	}
}

func percentile(c *Context, args []Value) (Value, error) {
	values, isList := Elements(args[0])
	if !isList {
		return Value{}, fault.Math("percentile takes a list first, not "+Describe(args[0]),
			"for example percentile([15, 20, 35], 40%)")
	}
	if len(values) == 0 {
		return Value{}, tooFewValues("percentile", 1, 0)
	}
	return c.Percentile(slices.Clone(values), args[1])
}

// Percentile returns the value that lies p of the way through some values, which it may reorder.
// There must be at least one.
func (c *Context) Percentile(values []Value, p Value) (Value, error) {
	return c.Each(values, func(singles []Value) (Value, error) {
		if err := c.sort(singles); err != nil {
			return Value{}, err
		}
		return c.Each([]Value{p}, func(p []Value) (Value, error) { return c.shareOfTheWay(singles, p[0]) })
	})
}

// shareOfTheWay is the PERCENTILE.INC of spreadsheets. The sorted values stand at equal
// distances from 0 to 100%, and straight lines join them.
func (c *Context) shareOfTheWay(sorted []Value, p Value) (Value, error) {
	if err := c.checkShare(p); err != nil {
		return Value{}, err
	}
	chain := &Chain{Context: c}
	last := int64(len(sorted) - 1)
	place := chain.Do(number.Mul, p, Int(last))
	k := chain.floorWithin(place, 0, last)
	beyond := chain.Do(number.Sub, place, Int(k))
	if k == last || chain.Holds(number.Equal, beyond, Int(0)) || chain.Err != nil {
		return sorted[k], chain.Err
	}
	gap := chain.Do(number.Sub, sorted[k+1], sorted[k])
	return chain.Do(number.Add, sorted[k], chain.Do(number.Mul, beyond, gap)), chain.Err
}

// checkShare refuses a p that is not from 0 to 100%.
func (c *Context) checkShare(p Value) error {
	if _, err := p.Number("the p of percentile"); err != nil {
		return err
	}
	chain := &Chain{Context: c}
	if chain.Holds(number.GreaterEqual, p, Int(0)) && chain.Holds(number.LessEqual, p, Int(1)) {
		return nil
	}
	failure := fault.Math("percentile takes a p from 0 to 100%", "")
	// A p just above 1, such as 101%, has its sign already.
	if !p.Varies() && chain.Holds(number.GreaterEqual, p, Int(2)) && chain.Holds(number.LessEqual, p, Int(100)) {
		if shown, err := c.Show(nil, p); err == nil && shown.Exact {
			failure.Hint = "write " + string(shown.Text) + "%"
		}
	}
	return cmp.Or(chain.Err, error(failure))
}
