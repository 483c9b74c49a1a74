package value

import (
	"math"
	"math/bits"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// This file has det, inverse and linsolve. A matrix of exact plain numbers goes to package number,
// which eliminates in integers. Any other is eliminated here, by the arithmetic of its kinds.

// The most rows of a square matrix: one of exact plain numbers, and any other. Each operation
// on a real stays in memory, and there are about rows³ of them.
const maxExactOrder, maxOrder = 500, 100

// squareOf returns the rows of x, if it is a square matrix.
func squareOf(function string, x Value) (matrix, error) {
	if !isSquare(x) {
		return nil, fault.Math(function+" takes a square matrix, not "+describeShape(x), matrixHint)
	}
	a := rowsOf(x)
	if len(a) > maxExactOrder {
		return nil, fault.Limit("the matrix has more rows", maxExactOrder, "")
	}
	return a, nil
}

func determinant(c *Context, args []Value) (Value, error) {
	const mostExpanded = 8 // rows; the work doubles with each
	a, err := squareOf("det", args[0])
	switch {
	case err != nil:
		return Value{}, err
	case len(a) <= mostExpanded:
		return c.expand(a)
	}
	d, _, err := c.eliminate(a, make(matrix, len(a)))
	return d, err
}

// expand returns the determinant by Laplace's expansion. That neither divides nor decides a
// sign, so it suits entries that depend on the variable of a solve.
func (c *Context) expand(a matrix) (Value, error) {
	chain := &Chain{Context: c}
	// Each minor is of a set of columns, which is its index, and as many of the first rows.
	minors := make([]Value, 1<<len(a))
	minors[0] = Int(1)
	for set := uint(1); set < uint(len(minors)); set++ {
		row := a[bits.OnesCount(set)-1]
		for j, entry := range row {
			if set>>j&1 == 0 {
				continue
			}
			op := number.Add
			if bits.OnesCount(set>>j)%2 == 0 {
				op = number.Sub
			}
			minors[set] = chain.addProduct(op, minors[set], entry, minors[set&^(1<<j)])
		}
	}
	return minors[len(minors)-1], chain.Err
}

func inverse(c *Context, args []Value) (Value, error) {
	a, err := squareOf("inverse", args[0])
	if err != nil {
		return Value{}, err
	}
	identity := make(matrix, len(a))
	for i := range identity {
		identity[i] = make([]Value, len(a))
		identity[i][i] = Int(1)
	}
	_, x, err := c.eliminate(a, identity)
	switch {
	case err != nil:
		return Value{}, err
	case x == nil:
		return Value{}, fault.Math("the matrix is singular, so it has no inverse", "")
	}
	return x.value()
}

func linsolve(c *Context, args []Value) (Value, error) {
	a, err := squareOf("linsolve", args[0])
	if err == nil {
		err = checkArrays("linsolve", args[1])
	}
	if err != nil {
		return Value{}, err
	}
	b := rowsOf(args[1])
	if isFlat(args[1]) {
		b = b.transposed()
	}
	if len(b) != len(a) {
		return Value{}, fault.Math("linsolve cannot take "+describeShape(args[0])+" and "+describeShape(args[1]),
			"the right side needs an element for each row")
	}
	_, x, err := c.eliminate(a, b)
	switch {
	case err != nil:
		return Value{}, err
	case x == nil:
		return Value{}, fault.Math("the matrix is singular, so the system has no solution, or many", "")
	case isFlat(args[1]):
		return List(withUnitOfOthers(x.transposed()[0]))
	}
	return x.value()
}

// eliminate returns the determinant of a, and the x for which ax = b, or nil if a is singular.
func (c *Context) eliminate(a, b matrix) (determinant Value, x matrix, err error) {
	rows := make(matrix, len(a))
	for i := range rows {
		rows[i] = slices.Concat(a[i], b[i])
	}
	if determinant, x, ok, err := c.eliminateExactly(rows); ok || err != nil {
		return determinant, x, err
	}
	if len(rows) > maxOrder || len(rows)*len(rows)*len(b[0]) > maxRealProducts {
		return Value{}, nil, fault.Limit("the system has more rows or right sides", maxOrder,
			"a larger one must have exact plain numbers of moderate length")
	}
	e := elimination{Chain: Chain{Context: c}, rows: rows}
	determinant, isRegular := e.triangulate()
	if isRegular {
		x = e.substitute()
	}
	return determinant, x, e.Err
}

// eliminateExactly is eliminate for the rows of both matrices, if package number takes them.
func (c *Context) eliminateExactly(rows matrix) (determinant Value, x matrix, ok bool, err error) {
	numbers := make([][]number.Value, len(rows))
	for i, row := range rows {
		for _, entry := range row {
			if !entry.IsPlain() {
				return Value{}, nil, false, nil
			}
			numbers[i] = append(numbers[i], entry.number)
		}
	}
	d, solved, ok, err := listServices().Eliminate(c.Ctx, c.Numbers, numbers)
	for _, row := range solved {
		entries := make([]Value, len(row))
		for j, n := range row {
			entries[j] = Plain(n)
		}
		x = append(x, entries)
	}
	return Plain(d), x, ok, err
}

// An elimination is Gauss's, on a square matrix that has the right sides after its rows.
type elimination struct {
	Chain
	rows matrix
}

// triangulate makes the matrix upper triangular, and returns its determinant. It stops, and
// reports false, at a failure or once the matrix is seen to be singular.
func (e *elimination) triangulate() (determinant Value, isRegular bool) {
	determinant = Int(1)
	for k := range e.rows {
		found := e.findPivot(k)
		if found < 0 || e.Err != nil {
			return Value{}, false
		}
		if found != k {
			e.rows[k], e.rows[found] = e.rows[found], e.rows[k]
			determinant = e.Do(number.Neg, determinant)
		}
		pivot := e.rows[k]
		if len(pivot) == len(e.rows) {
			// With right sides it is not wanted, and its unit could pass the limit on powers.
			determinant = e.Do(number.Mul, determinant, pivot[k])
		}
		for _, row := range e.rows[k+1:] {
			if row[k].IsZero() {
				continue
			}
			factor := e.Do(number.Div, row[k], pivot[k])
			for j := k + 1; j < len(row); j++ {
				row[j] = e.addProduct(number.Sub, row[j], factor, pivot[j])
			}
		}
	}
	return determinant, e.Err == nil
}

// findPivot returns a row from k on whose entry in column k is not zero, or -1. It takes the
// largest that is known not to be, and only if there is none does it have any proved.
func (e *elimination) findPivot(k int) int {
	best, bestSize := -1, math.Inf(-1)
	for i := k; i < len(e.rows); i++ {
		for _, n := range Reals(nil, e.rows[i][k]) {
			if size := listServices().LeastSize(n); size > bestSize {
				best, bestSize = i, size
			}
		}
	}
	if best >= 0 {
		return best
	}
	numbers := e.Context.Numbers
	assumed, assumption := numbers.Assumed, numbers.Assumption
	isNotZero := func(n number.Value) bool { return e.Holds(number.NotEqual, Plain(n), Int(0)) }
	for i := k; i < len(e.rows); i++ {
		if slices.ContainsFunc(Reals(nil, e.rows[i][k]), isNotZero) {
			// Nothing rests on the entries that were passed over, even if they were taken for zero.
			numbers.Assumed, numbers.Assumption = assumed, assumption
			return i
		}
	}
	return -1
}

// substitute returns the solution of the triangular system.
func (e *elimination) substitute() matrix {
	n := len(e.rows)
	x := make(matrix, n)
	for i, row := range slices.Backward(e.rows) {
		x[i] = row[n:]
		for column, sum := range x[i] {
			for j := i + 1; j < n; j++ {
				sum = e.addProduct(number.Sub, sum, row[j], x[j][column])
			}
			if !sum.IsZero() {
				sum = e.Do(number.Div, sum, row[i])
			}
			x[i][column] = sum
		}
	}
	return x
}
