package value

import (
	"fmt"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// A matrix is no kind of its own. It is a list of equally long lists of single values, which are
// its rows. Its entries may be of any kinds that can be multiplied and added.

func init() {
	declare(
		Function{Name: "dot", Parameters: "a, b", Least: 2, Most: 2, TakesLists: true,
			Summary: "dot product of lists, or product of matrices", Example: "dot([1, 2, 3], [4, 5, 6])", Call: dot},
		Function{Name: "cross", Parameters: "a, b", Least: 2, Most: 2, TakesLists: true,
			Summary: "cross product of two lists of three", Example: "cross([1, 0, 0], [0, 1, 0])", Call: cross},
		Function{Name: "transpose", Parameters: "A", Least: 1, Most: 1, TakesLists: true,
			Summary: "the matrix with its columns as rows", Example: "transpose([[1, 2], [3, 4]])", Call: transpose},
		Function{Name: "det", Parameters: "A", Least: 1, Most: 1, TakesLists: true,
			Summary: "determinant of a square matrix", Example: "det([[1, 2], [3, 4]])", Call: determinant},
		Function{Name: "inverse", Parameters: "A", Least: 1, Most: 1, TakesLists: true,
			Summary: "inverse of a square matrix", Example: "inverse([[1, 2], [3, 4]])", Call: inverse},
		Function{Name: "linsolve", Parameters: "A, b", Least: 2, Most: 2, TakesLists: true,
			Summary: "the x for which dot(A, x) is b", Example: "linsolve([[1, 1], [1, -1]], [3, 1])", Call: linsolve},
	)
}

// A matrix has at least one row and one column. Its rows may be those of a list, and are then not changed.
type matrix [][]Value

// isFlat reports whether x is a list of single values, and has some.
func isFlat(x Value) bool {
	l, is := x.kind.(*list)
	return is && l.depth == 0 && len(l.elements) > 0
}

func isMatrix(x Value) bool {
	l, is := x.kind.(*list)
	if !is || l.depth != 1 {
		return false
	}
	_, err := commonLength(l.elements)
	return err == nil && !slices.ContainsFunc(l.elements, func(row Value) bool { return !isFlat(row) })
}

func isSquare(x Value) bool {
	rows, _ := Elements(x)
	return isMatrix(x) && len(rowsOf(x)[0]) == len(rows)
}

// rowsOf returns a matrix as it is, and a flat list as one row.
func rowsOf(x Value) matrix {
	elements, _ := Elements(x)
	if isFlat(x) {
		return matrix{elements}
	}
	rows := make(matrix, len(elements))
	for i, row := range elements {
		rows[i], _ = Elements(row)
	}
	return rows
}

// checkArrays refuses an argument of the function that is neither a flat list nor a matrix.
func checkArrays(function string, args ...Value) error {
	for _, x := range args {
		if !isFlat(x) && !isMatrix(x) {
			return fault.Math(function+" takes a list or a matrix, not "+describeShape(x), matrixHint)
		}
	}
	return nil
}

const matrixHint = "a matrix is a list of equally long rows, as in [[1, 2], [3, 4]]"

func describeShape(x Value) string {
	switch elements, isList := Elements(x); {
	case !isList:
		return Describe(x)
	case len(elements) == 0:
		return "an empty list"
	case isFlat(x):
		return fmt.Sprint("a list of ", len(elements))
	case isMatrix(x):
		return fmt.Sprintf("a %d by %d matrix", len(elements), len(rowsOf(x)[0]))
	}
	return "a list whose rows are not equally long lists of single values"
}

func (m matrix) transposed() matrix {
	columns := make(matrix, len(m[0]))
	for j := range columns {
		columns[j] = make([]Value, len(m))
		for i, row := range m {
			columns[j][i] = row[j]
		}
	}
	return columns
}

// value returns m as a list of lists.
func (m matrix) value() (Value, error) {
	rows := make([]Value, len(m))
	for i, row := range m {
		var err error
		if rows[i], err = List(row); err != nil {
			return Value{}, err
		}
	}
	return List(rows)
}

func isReal(n number.Value) bool {
	_, _, is := n.Recipe()
	return is
}

// hasReals reports whether an entry is no exact value, so that each operation on it is kept in a recipe.
func (m matrix) hasReals() bool {
	var reals []number.Value
	for _, row := range m {
		for _, x := range row {
			if reals = Reals(reals[:0], x); slices.ContainsFunc(reals, isReal) {
				return true
			}
		}
	}
	return false
}

// transpose takes a flat list for a row, and makes a column of it.
func transpose(_ *Context, args []Value) (Value, error) {
	if err := checkArrays("transpose", args...); err != nil {
		return Value{}, err
	}
	return rowsOf(args[0]).transposed().value()
}

// maxRealProducts bounds the multiplications in a product of matrices that have reals.
const maxRealProducts = 1_000_000

// dot takes a flat list for a row on the left, and for a column on the right.
func dot(c *Context, args []Value) (Value, error) {
	a, b := args[0], args[1]
	if err := checkArrays("dot", a, b); err != nil {
		return Value{}, err
	}
	rows, columns := rowsOf(a), rowsOf(b)
	if !isFlat(b) {
		columns = columns.transposed()
	}
	switch products := int64(len(rows)) * int64(len(columns)) * int64(len(rows[0])); {
	case len(rows[0]) != len(columns[0]):
		return Value{}, fault.Math("dot cannot take "+describeShape(a)+" and "+describeShape(b),
			"the first must have as many columns as the second has rows")
	case products > maxRealProducts && (rows.hasReals() || columns.hasReals()):
		return Value{}, fault.Limit("dot has more products of values that are not exact", maxRealProducts, "")
	}
	return collect(rows, isFlat(a), func(row []Value) (Value, error) {
		return collect(columns, isFlat(b), func(column []Value) (Value, error) { return c.sumOfProducts(row, column) })
	})
}

// collect returns the list of f of each line, or f of the only one if that stands for a flat list.
func collect(lines matrix, isOnly bool, f func(line []Value) (Value, error)) (Value, error) {
	if isOnly {
		return f(lines[0])
	}
	var results ListBuilder
	for _, line := range lines {
		result, err := f(line)
		if err == nil {
			err = results.Add(result)
		}
		if err != nil {
			return Value{}, err
		}
	}
	return results.List(), nil
}

func (c *Context) sumOfProducts(a, b []Value) (sum Value, err error) {
	chain := &Chain{Context: c}
	for k := 0; k < len(a) && chain.Err == nil; k++ {
		sum = chain.addProduct(number.Add, sum, a[k], b[k])
	}
	if sum.IsZero() {
		sum = chain.Do(number.Mul, sum, chain.Do(number.Mul, sampleOf(a), sampleOf(b)))
	}
	return sum, chain.Err
}

// sampleOf returns a value that has the unit of the first of values that is no plain 0.
func sampleOf(values []Value) Value {
	return values[max(slices.IndexFunc(values, func(x Value) bool { return !x.IsZero() }), 0)]
}

// addProduct adds x·y to sum, or subtracts it, as op says. A plain 0 is the zero of every unit
// here, so that a sum can start from it and a matrix of quantities can hold it.
func (chain *Chain) addProduct(op number.Op, sum, x, y Value) Value {
	if chain.Err == nil {
		chain.Err = chain.Context.Poll(1)
	}
	product := chain.Do(number.Mul, x, y) // which refuses what is no factor, even beside 0
	switch {
	case x.IsZero() || y.IsZero():
		return sum
	case !sum.IsZero():
		return chain.Do(op, sum, product)
	case op == number.Sub:
		return chain.Do(number.Neg, product)
	}
	return product
}

func cross(c *Context, args []Value) (Value, error) {
	const dimensions = 3
	for _, x := range args {
		if elements, _ := Elements(x); !isFlat(x) || len(elements) != dimensions {
			return Value{}, fault.Math("cross takes two lists of 3, not "+describeShape(x), "")
		}
	}
	a, b := rowsOf(args[0])[0], rowsOf(args[1])[0]
	chain, product := &Chain{Context: c}, make([]Value, dimensions)
	for i := range product {
		j, k := (i+1)%dimensions, (i+2)%dimensions
		product[i] = chain.addProduct(number.Sub, chain.addProduct(number.Add, Value{}, a[j], b[k]), a[k], b[j])
	}
	if chain.Err != nil {
		return Value{}, chain.Err
	}
	return List(withUnitOfOthers(product))
}

// withUnitOfOthers gives each plain 0 among values the kind of the others, if they all have one.
// It changes the slice.
func withUnitOfOthers(values []Value) []Value {
	var common Axis
	for _, x := range values {
		axis, err := AxisOf(x, "")
		switch {
		case x.IsZero():
		case err != nil || axis.IsPlain() || !common.IsPlain() && !axis.Same(common):
			return values
		default:
			common = axis
		}
	}
	for i, x := range values {
		if x.IsZero() {
			values[i] = common.At(number.Value{})
		}
	}
	return values
}
