package number

import (
	"math"
	"time"
)

// The budgets say how much work one evaluation of a recipe may take, in the time that
// work.at estimates. No clock is read, so every machine gives the same answers. The
// precision doubles each time, and the earlier evaluations take about as long again.
const (
	// markBudget is for a proof that would only earn the exact mark, or simplify a form.
	markBudget = 10 * time.Millisecond
	// searchBudget is for a difference that may not be there.
	searchBudget = 600 * time.Millisecond
	// proofBudget is for a difference that is known to be there, or a bound that will decide.
	proofBudget = 10 * time.Second
)

// work counts the steps of a recipe by how their cost grows with the precision.
type work struct {
	sums     float64 // take time in proportion to it
	products float64 // take as long as so many long multiplications
	squares  float64 // take time in proportion to its square
}

// add counts the work of evaluating the step x, apart from that of its operands.
func (w *work) add(x *node) {
	// These are about how many multiplications each kind of step takes.
	const division, constant, taylor, rationalGamma = 3, 30, 150, 1000
	shortOperand := len(x.args) == 2 && (x.args[1].node == nil || x.op == Mul && x.args[0].node == nil)
	w.sums++
	for _, arg := range append([]Value{{node: x}}, x.args...) {
		w.products += scaling(arg)
	}
	switch {
	case x.long != nil:
		w.products += division
	case x.op == Add, x.op == Sub, x.op == Neg, x.op == Abs, (x.op == Mul || x.op == Div) && shortOperand:
	case x.op == Mul:
		w.products++
	case x.op == Div, x.op == Sqrt:
		w.products += division
	case x.op == Pi, x.op == FromDegrees:
		w.products += constant
	case x.op == Pow && shortOperand:
		p, q, _ := x.args[1].lowestTerms()
		w.products += min(2*math.Log2(2+math.Abs(float64(p)*float64(q))), 2*taylor)
	case x.op == Gamma && x.args[0].node == nil && !x.args[0].whole():
		w.products += rationalGamma
	case x.op == Gamma, x.op == Comb, x.op == Perm, x.op == Erf, x.op == Erfc, x.op == NormInv:
		w.squares++
	case hasShortTaylor(x):
		w.products += constant
	case x.source != nil: // The survey adds what it knows of the work inside.
	default:
		w.products += taylor
	}
}

// hasShortTaylor reports whether x is a function of an argument so near zero that a few terms
// of its Taylor series reach any precision that is allowed.
func hasShortTaylor(x *node) bool {
	const tinyExponent = -workingDigits / 40
	switch x.op {
	case Sin, Cos, Tan, Asin, Atan, Exp, Sinh, Cosh, Tanh:
		argument := x.args[0]
		return argument.node == nil && argument.exp < tinyExponent
	}
	return false
}

func (w *work) join(more work) {
	w.sums += more.sums
	w.products += more.products
	w.squares += more.squares
}

// scaling returns about how many multiplications it takes to apply the power of ten of an
// exact value. The first squarings are of short numbers.
func scaling(v Value) float64 {
	const shortExponent, shortSquarings, division = 100, 16, 3
	if !v.exact() || max(v.exponent(), -v.exponent()) < shortExponent {
		return 0
	}
	return division + max(math.Log2(math.Abs(float64(v.exponent())))-shortSquarings, 0)
}

// at estimates the nanoseconds of one evaluation at so many bits. The figures are fitted
// to package ball on the hardware of docs/performance.md.
func (w work) at(prec int64) float64 {
	words := float64(prec) / 64
	product := 300 + min(4*math.Pow(words, 1.55), 600*words)
	return w.sums*(500+10*words) + w.products*product + w.squares*6000*words*words
}

// reach returns the highest precision, of the steps that nextPrecision takes, that a
// budget pays for.
func (w work) reach(budget time.Duration) int64 {
	prec := int64(basePrec)
	for prec < maxWorkingBits {
		next := min(nextPrecision(basePrec, prec), maxWorkingBits)
		if w.at(next) > float64(budget) {
			break
		}
		prec = next
	}
	return prec
}
