package value

import (
	"fmt"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// This file has what goes by the places of a list's elements: an index, sort and reverse.

func init() {
	declare(
		Function{Name: "sort", Parameters: "list", Least: 1, Most: -1, TakesLists: true,
			Summary: "the elements in rising order", Example: "sort([3, 1, 2])", Call: sortList},
		Function{Name: "reverse", Parameters: "list", Least: 1, Most: -1, TakesLists: true,
			Summary: "the elements from last to first", Example: "reverse([1, 2, 3])", Call: reverseList},
		Function{Name: "list", Parameters: "x, ...", Most: -1, TakesLists: true, Internal: true,
			Call: func(_ *Context, args []Value) (Value, error) { return List(slices.Clone(args)) }},
		Function{Name: "element", Parameters: "list, k", Least: 2, Most: 2, TakesLists: true, Internal: true,
			Call: elementOrProduct},
	)
}

// valuesOf returns the values that a function of any number of them was given: the elements of
// its only argument if that is a list, and otherwise the arguments. The caller does not change them.
func valuesOf(args []Value) []Value {
	if elements, is := Elements(args[0]); is && len(args) == 1 {
		return elements
	}
	return args
}

func sortList(c *Context, args []Value) (Value, error) {
	values := slices.Clone(valuesOf(args))
	if slices.ContainsFunc(values, IsList) {
		return Value{}, fault.Math("sort takes one list of single values, since lists have no order",
			"to sort each row, write B = [sort(row) for row = A]")
	}
	if err := c.sort(values); err != nil {
		return Value{}, err
	}
	return List(values)
}

// sort puts single values in rising order.
func (c *Context) sort(values []Value) (err error) {
	isLess := func(x, y Value) bool {
		if err == nil {
			err = c.Poll(1)
		}
		if err == nil {
			err = c.ApplyTo(number.Less, &x, &y)
		}
		return err == nil && !x.IsZero()
	}
	slices.SortFunc(values, func(x, y Value) int {
		switch {
		case isLess(x, y):
			return -1
		case isLess(y, x):
			return 1
		}
		return 0
	})
	return err
}

func reverseList(_ *Context, args []Value) (Value, error) {
	values := slices.Clone(valuesOf(args))
	slices.Reverse(values)
	return List(values)
}

// elementOrProduct is what "(x)[k]" does, for text that must mean the same in any session.
func elementOrProduct(c *Context, args []Value) (Value, error) {
	if elements, is := Elements(args[0]); is {
		return c.Element(elements, args[1])
	}
	return c.Apply(number.Mul, args)
}

// Element returns the element that has an index, counting from 1. A list of indexes gives a list.
func (c *Context) Element(elements []Value, index Value) (Value, error) {
	return c.Each([]Value{index}, func(singles []Value) (Value, error) {
		k, err := c.indexWithin(singles[0].Stored(), len(elements))
		if err != nil {
			return Value{}, err
		}
		return elements[k-1], nil
	})
}

// indexWithin returns index, if it is a whole number from 1 to length.
func (c *Context) indexWithin(index Value, length int) (int64, error) {
	if k, isWord := index.Word(); isWord && 1 <= k && k <= int64(length) {
		return k, nil
	}
	if _, err := index.Number("an index"); err != nil {
		return 0, err
	}
	chain := &Chain{Context: c}
	missing := fmt.Sprintf("there is no such element: the list has %d", length)
	var failure error
	switch {
	case chain.Holds(number.Less, index, Int(1)):
		failure = fault.Math(missing+", counted from 1", "the first is v[1], and the last is v[count(v)]")
	case chain.Holds(number.Greater, index, Int(int64(length))):
		failure = fault.Math(missing, "")
	case chain.Holds(number.NotEqual, index, chain.Do(number.Floor, index)):
		failure = fault.Math("an index must be a whole number", "")
	}
	if failure != nil {
		return 0, failure
	}
	k := chain.floorWithin(index, 1, int64(length))
	return k, chain.Err
}

// floorWithin rounds down a plain number that has been checked to lie from least to most. The bitwise
// operation writes out a number such as 1e3, and makes a solve or a plot try each whole number in turn.
// Those try it whatever the checks came to, so the result is held to the bounds again.
func (chain *Chain) floorWithin(x Value, least, most int64) int64 {
	whole := chain.Do(number.BitOr, chain.Do(number.Floor, x), Int(0))
	n, _ := whole.Word()
	return min(max(n, least), most)
}
