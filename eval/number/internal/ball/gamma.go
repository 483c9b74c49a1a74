package ball

import (
	"math"
	"math/big"
	"sort"
	"sync/atomic"

	"opcalc/eval/number/internal/bigmath"
)

// Gamma returns Γ(x/den), for a positive whole den, or Unknown near a pole. An
// argument that is given as a short fraction is far cheaper at high precision.
func (c Calc) Gamma(x, den Ball) Ball {
	w := c.more(hugeArgument + 24)
	s := w.Div(x, den)
	switch {
	case s.Sign() == 0:
		return Unknown
	case s.Sign() < 0:
		// Γ(s)·Γ(1-s) = π/sin(πs)
		pi := w.Pi()
		return c.Div(pi, w.Mul(w.Sin(w.Mul(pi, s)), c.Gamma(w.Sub(den, x), den)))
	case !s.lower().under(hugeArgument):
		return beyond(1)
	case !s.rad.under(-4):
		return Unknown
	case s.Top() <= 0:
		return c.Div(c.Gamma(w.Add(x, den), den), s)
	}
	if log, ok := w.stirling(s); ok {
		return c.Round(w.Exp(log))
	}
	power, sum := w.gammaSum(x, den)
	return c.Mul(w.Exp(power), sum)
}

// shiftPrec is the precision up to which it pays to move an argument up to where Stirling's series serves.
const shiftPrec = 1500

// LogGamma returns ln Γ(x) for x ≥ 1, where Γ(x) itself may be out of range.
func (c Calc) LogGamma(x Ball) Ball {
	if x.Sign() <= 0 {
		return Unknown
	}
	if log, ok := c.stirling(x); ok {
		return log
	}
	if c.Prec <= shiftPrec {
		// Γ(x) = Γ(x+n)/(x(x+1)…(x+n-1)), and Stirling's series soon gets there at x+n.
		work, product, n := c.more(16), Int(1), c.Prec/5+8
		for k := range n {
			product = work.Mul(product, work.Add(x, Int(k)))
		}
		if log, ok := work.stirling(work.Add(x, Int(n))); ok {
			return c.Sub(log, work.Log(product))
		}
	}
	power, sum := c.gammaSum(x, Int(1))
	return c.Add(power, c.Log(sum))
}

// Digamma returns the slope of ln Γ, or Unknown near a pole.
//
// From 2 on, the second derivative of ln Γ is between 0 and 1/(x-1). So its chord from the midpoint
// to x·2^-Prec further on has the slope of the midpoint, to within 2^(1-Prec).
func (c Calc) Digamma(x Ball) Ball {
	switch {
	case x.Sign() == 0 || !x.rad.under(x.Top()-8):
		return Unknown
	case x.Sign() < 0:
		// ψ(x) = ψ(1-x) - π/tan(πx)
		sin, cos := c.sinCos(c.Mul(c.Pi(), x))
		return c.Sub(c.Digamma(c.Sub(Int(1), x)), c.Div(c.Mul(c.Pi(), cos), sin))
	case x.Top() <= 3:
		return c.Sub(c.Digamma(c.Add(x, Int(1))), c.Div(Int(1), x))
	}
	work, step := c.more(c.Prec+64), x.Top()-2-c.Prec
	rise := work.Sub(work.LogGamma(work.Add(x.point(), Int(1).Shift(step))), work.LogGamma(x.point()))
	return c.Round(rise.Shift(-step)).Within(1 - c.Prec).widen(x.rad.div(x.lower()).shift(2))
}

func lgamma(x float64) float64 {
	y, _ := math.Lgamma(x)
	return y
}

// stirling returns ln Γ(x) for a positive x, if Stirling's series gets there for
// less work than gammaSum. Its error is below the first term left out. With the
// tangent numbers T, term k is ±T(k)/((2k-1)·4^k·(4^k-1)·x^(2k-1)).
func (c Calc) stirling(x Ball) (Ball, bool) {
	_, log2x := x.Log2Range()
	prec := float64(c.Prec)
	terms := 1
	for ; ; terms++ {
		k := float64(terms)
		log2Term := lgamma(2*k-1)/math.Ln2 + 1 - 2*k*math.Log2(2*math.Pi) - (2*k-1)*log2x
		if log2Term < -prec {
			break
		}
		diverges := math.Log2(k/math.Pi) > log2x
		tooCostly := k*k > 16*(prec+math.Exp2(log2x/2)*math.Sqrt(prec))
		if diverges || tooCostly {
			return Unknown, false
		}
	}
	sum := c.Sub(c.Mul(c.Sub(x, Int(1).Shift(-1)), c.Log(x)), x)
	sum = c.Add(sum, c.Log(c.Pi().Shift(1)).Shift(-1))
	power := c.Div(Int(1), x)
	step := c.square(power).Neg()
	for i, tangent := range c.tangentNumbers(terms) {
		k := int64(i + 1)
		divisor := c.Mul(Int(2*k-1).Shift(2*k), c.Sub(Int(1).Shift(2*k), Int(1)))
		term := c.Div(c.Mul(FromInt(tangent), power), divisor)
		if !term.Known() {
			return Unknown, true
		}
		if i == terms-1 {
			sum = sum.widen(term.upper())
		} else {
			sum, power = c.Add(sum, term), c.Mul(power, step)
		}
	}
	return sum, true
}

// knownTangents holds the longest list of tangent numbers so far that is short enough to keep.
var knownTangents atomic.Pointer[[]*big.Int]

// tangentNumbers returns the first n of 1, 2, 16, 272, …, by the recurrence of
// Brent and Harvey.
func (c Calc) tangentNumbers(n int) []*big.Int {
	if known := knownTangents.Load(); known != nil && len(*known) >= n {
		return (*known)[:n]
	}
	t := []*big.Int{big.NewInt(1)}
	for k := 1; k < n; k++ {
		bigmath.Poll(c.Ctx)
		t = append(t, new(big.Int).Mul(t[k-1], big.NewInt(int64(k))))
	}
	var factor, product big.Int
	for k := 1; k < n; k++ {
		for j := k; j < n; j++ {
			bigmath.Poll(c.Ctx)
			product.Mul(t[j-1], factor.SetInt64(int64(j-k)))
			t[j].Mul(t[j], factor.SetInt64(int64(j-k+2)))
			t[j].Add(t[j], &product)
		}
	}
	if n <= shiftPrec {
		knownTangents.Store(&t)
	}
	return t
}

// gammaSum returns power and sum such that Γ(s) = exp(power)·sum, for
// s = x/den of about 1 or more. It cuts Euler's integral at some N ≥ s:
//
//	Γ(s) = N^(s-1)·e^-N·(Σ N^(k+1)/(s(s+1)…(s+k)) + R),  0 < R ≤ N
//
// Once s+k passes N the terms fall geometrically, and the tail is below N times
// the last term taken.
func (c Calc) gammaSum(x, den Ball) (power, sum Ball) {
	s := c.Div(x, den)
	if s.Sign() <= 0 || !s.rad.under(-1) {
		return Unknown, Unknown
	}
	f := s.Float()
	first := func(holds func(float64) bool) int64 {
		return int64(sort.Search(math.MaxInt32, func(i int) bool { return holds(float64(i)) }))
	}
	start := int64(f) + 2
	n := start + first(func(i float64) bool {
		cut := float64(start) + i
		return lgamma(f)-f*math.Log(cut)+cut >= float64(c.Prec)*math.Ln2
	})
	terms := n - start + 4
	terms += first(func(i float64) bool {
		k := float64(terms) + i
		return k*math.Log(float64(n))+lgamma(f) <= lgamma(f+k)
	})
	var r run
	const shortBits = 256
	if x.mid.BitLen() <= shortBits && den.mid.BitLen() <= shortBits {
		p := c.Mul(Int(n), den)
		r = c.split(0, terms, func(k int64) run { return run{p, c.Add(x, c.Mul(Int(k), den)), p} })
	} else {
		r = c.gammaBlocks(s, n, terms)
	}
	last := c.Div(r.p, r.q)
	if !last.Known() {
		return Unknown, Unknown
	}
	sum = c.Div(r.t, r.q).widen(last.upper().add(pow2(0)).mul(Int(n).upper()))
	return c.Sub(c.Mul(c.Sub(s, Int(1)), c.Log(Int(n))), Int(n)), sum
}

// gammaBlocks sums at least the given terms of gammaSum for a long s. A block of
// terms is a pair of polynomials in s with short coefficients, so with the powers
// of s at hand it costs no long product (rectangular splitting).
func (c Calc) gammaBlocks(s Ball, n, terms int64) run {
	size := int64(math.Sqrt(float64(c.Prec))/8) + 1
	powers := []Ball{Int(1)}
	for i := range size {
		powers = append(powers, c.Mul(powers[i], s))
	}
	at := func(polynomial []*big.Int) Ball {
		value := Int(0)
		for i, coefficient := range polynomial {
			value = c.Add(value, c.Mul(FromInt(coefficient), powers[i]))
		}
		return value
	}
	return c.split(0, (terms+size-1)/size, func(block int64) run {
		p, q, t := big.NewInt(1), []*big.Int{big.NewInt(1)}, []*big.Int{new(big.Int)}
		for k := block * size; k < (block+1)*size; k++ {
			p.Mul(p, big.NewInt(n))
			q, t = timesLinear(q, k), timesLinear(t, k)
			t[0].Add(t[0], p)
		}
		return run{FromInt(p), at(q), at(t)}
	})
}

// timesLinear multiplies a polynomial in s, lowest coefficient first, by s+k in place.
func timesLinear(polynomial []*big.Int, k int64) []*big.Int {
	polynomial = append(polynomial, new(big.Int))
	factor := big.NewInt(k)
	for i := len(polynomial) - 1; i > 0; i-- {
		polynomial[i].Mul(polynomial[i], factor)
		polynomial[i].Add(polynomial[i], polynomial[i-1])
	}
	polynomial[0].Mul(polynomial[0], factor)
	return polynomial
}
