package value

import (
	"fmt"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// This file has the two rules by which anything is computed on lists. Whatever takes a fixed
// number of values works on each element. Whatever takes any number of them, as sum does, takes
// the elements of a list that is its only argument.

func (*list) apply(c *Context, op number.Op, args []Value) (Value, error) {
	if len(args) == 1 && IsAggregate(op) {
		elements, _ := Elements(args[0])
		return c.Aggregate(op, elements)
	}
	if err := c.checkShapes(op, args); err != nil {
		return Value{}, err
	}
	return c.applyToEach(op, slices.Clone(args))
}

// IsAggregate reports whether op takes any number of values.
func IsAggregate(op number.Op) bool {
	_, most := op.Arity()
	return most < 0
}

// Aggregate returns op on values, which it does not change. Those that are lists count as one
// value each, so the sum of the rows of a matrix is a row.
func (c *Context) Aggregate(op number.Op, values []Value) (Value, error) {
	switch least, _ := op.Arity(); {
	case op == number.Count:
		return Int(int64(len(values))), nil
	case len(values) == 0 && op == number.Sum:
		return Int(0), nil
	case len(values) == 0 && op == number.Product:
		return Int(1), nil
	case len(values) < least:
		return Value{}, tooFewValues(operationName(op), least, len(values))
	}
	return c.applyToEach(op, slices.Clone(values))
}

func tooFewValues(function string, least, count int) error {
	if count == 0 {
		return fault.Math(function+" needs values, and the list has none", "")
	}
	return fault.Math(fmt.Sprintf("%s needs at least %d values, and the list has %d", function, least, count), "")
}

func (c *Context) applyToEach(op number.Op, args []Value) (Value, error) {
	return c.Each(args, func(singles []Value) (Value, error) { return c.Apply(op, singles) })
}

// checkShapes refuses, or warns of, an operation on lists that people mean in two ways.
func (c *Context) checkShapes(op number.Op, args []Value) error {
	hasMatrix := slices.ContainsFunc(args, isMatrix)
	switch {
	case op == number.Count:
		return fault.Math("count takes one list, or single values", "for two lists, write count(v) + count(w)")
	case !hasMatrix:
	case op == number.Pow && isMatrix(args[0]):
		return fault.Math("ambiguous power of a matrix: it could be a matrix product, or the power of each entry",
			"for the first write dot(A, A), or inverse(A); for the second write B = [row^2 for row = A]")
	case op == number.Mul && IsList(args[0]) && IsList(args[1]):
		return fault.Math("ambiguous product with a matrix: it could be the matrix product, or that of each pair of entries",
			"for the first write dot(A, B); for the second write product(A, B)")
	case !IsAggregate(op) && slices.ContainsFunc(args, isSquare) && slices.ContainsFunc(args, isFlat):
		c.Warn(lexer.Warning{Topic: "rows",
			Message: "each element of the list went with a row of the matrix, and not with a column",
			Hint:    "to take the whole list with each row, write B = [row + v for row = A]"})
	}
	return nil
}

func errListCondition() error {
	return fault.Math("a list is no condition",
		"to choose for each element, write w = [if(x > 0, x, 0) for x = v]; to join comparisons, write (v > 0) & (v < 9)")
}

// Each returns f of args, if none is a list. Otherwise it returns the list of its results for
// their first elements, their second, and so on. A single value goes with every element. So f
// never meets a list. It may overwrite the slice that it is given, which may be args.
func (c *Context) Each(args []Value, f func(singles []Value) (Value, error)) (Value, error) {
	result, path, err := c.each(args, f)
	if err == nil || path == "" {
		return result, err
	}
	failure := fault.Of(err)
	if failure.Kind == lexer.MathError {
		failure.Message += ", at element " + path
	}
	return Value{}, failure
}

// each is Each. With an error it returns the indexes that lead to its place, such as "[2][1]".
func (c *Context) each(args []Value, f func([]Value) (Value, error)) (_ Value, path string, _ error) {
	if !slices.ContainsFunc(args, IsList) {
		result, err := f(args)
		return result, "", err
	}
	length, err := commonLength(args)
	if err != nil {
		return Value{}, "", err
	}
	results := ListBuilder{elements: make([]Value, 0, length)}
	column := make([]Value, len(args))
	for k := range length {
		for i, x := range args {
			if elements, is := Elements(x); is {
				x = elements[k]
			}
			column[i] = x
		}
		if err := c.Poll(len(args)); err != nil {
			return Value{}, "", err
		}
		result, path, err := c.each(column, f)
		if err != nil {
			return Value{}, fmt.Sprint("[", k+1, "]", path), err
		}
		if err := results.Add(result); err != nil {
			return Value{}, "", err
		}
	}
	return results.List(), "", nil
}

// commonLength returns the length that all the lists among args have.
func commonLength(args []Value) (int, error) {
	length := -1
	for _, x := range args {
		elements, is := Elements(x)
		if is && length >= 0 && len(elements) != length {
			return 0, fault.Math(fmt.Sprintf("the lists differ in length: %d and %d", length, len(elements)), "")
		}
		if is {
			length = len(elements)
		}
	}
	return length, nil
}

// Call returns the result of a built-in, on each element unless the built-in takes lists whole. It
// may overwrite args.
func (c *Context) Call(f *Function, args []Value) (Value, error) {
	if f.TakesLists {
		return f.Call(c, args)
	}
	return c.Each(args, func(singles []Value) (Value, error) { return f.Call(c, singles) })
}
