package fixed

import (
	"math"
	"sync"
)

// inverseFactorials holds 1/k!, each off by less than 2u.
var inverseFactorials = sync.OnceValue(func() []Num {
	table := []Num{one}
	for k := uint64(1); k <= 40; k++ {
		table = append(table, table[k-1].over(k))
	}
	return table
})

// horner returns the sum of x^i/(first+i·stride)! for the factorials up to last.
// Each step adds less than 4u, and later steps shrink it by |x|.
func horner(x Num, first, stride, last int) Num {
	table := inverseFactorials()
	sum := table[last]
	for k := last - stride; k >= first; k -= stride {
		sum = sum.mul(x).add(table[k])
	}
	return sum
}

// Exp returns m and k such that exp(x) = m·2^k, with m between 0.7 and 1.42.
//
// The reduced argument is at most 0.35 and off by |k| < 5,910u, which becomes less
// than 8,400u in m. The series' tail is below 0.35^34/34! < u, and summing it adds
// less than 7u.
func Exp(x Num) (m Num, k int64) {
	k = int64(math.Round(x.float() / math.Ln2))
	return horner(x.sub(ln2.times(k)), 0, 1, 33), k
}

// Sin returns sin(x + quarters·π/2).
//
// The reduced argument is at most 0.79 and off by less than 2,610u, and the slope
// is at most 1. The tail is below 0.79^41/41! < u, and the sum adds less than 16u.
func Sin(x Num, quarters int64) Num {
	k := int64(math.Round(x.float() / (math.Pi / 2)))
	r := x.sub(halfPi.times(k))
	minusSquare := r.mul(r).Neg()
	var y Num
	k += quarters
	if k&1 == 0 {
		y = horner(minusSquare, 1, 2, 39).mul(r)
	} else {
		y = horner(minusSquare, 0, 2, 40)
	}
	if k&2 != 0 {
		return y.Neg()
	}
	return y
}

// seedBits is how good a float64 first guess must prove to be. Below it the
// correction's fourth power is under u.
const seedBits = 44

// Log returns ln(m·2^e) for m in [1, 2), or false if the first guess was poor.
//
// With y near ln m and z = m·exp(-y) - 1, ln m = y + z - z²/2 + z³/3 - …. z is off
// by less than 32u, the tail is below u, and e·ln 2 is off by less than 4,096u.
func Log(m Num, e int64) (Num, bool) {
	y := fromFloat(math.Log(m.float()))
	scale, k := Exp(y.Neg())
	z := m.mul(scale).over(1 << -k).sub(one)
	square := z.mul(z)
	third := one.over(3)
	taylor := z.sub(square.over(2)).add(square.mul(z).mul(third))
	return y.add(taylor).add(ln2.times(e)), z.below(seedBits)
}

// Atan returns atan x, or false if the first guess was poor.
//
// With y near atan x, z = (x·cos y - sin y)/(cos y + x·sin y) is the tangent of
// the difference, which is z - z³/3 + …. The sine and cosine are off by less than
// 20u each, so the numerator by less than 22u·(1+|x|); the denominator is near
// √(1+x²), which leaves less than 40u in z. Its reciprocal is checked to 2^-44 and
// then squared twice, far more than so small a z needs.
func Atan(x Num) (Num, bool) {
	y := fromFloat(math.Atan(x.float()))
	sin, cos := Sin(y, 0), Sin(y, 1)
	denominator := cos.add(x.mul(sin))
	r := fromFloat(1 / denominator.float())
	miss := one.sub(denominator.mul(r))
	r = r.add(r.mul(miss))
	r = r.add(r.mul(miss.mul(miss)))
	z := x.mul(cos).sub(sin).mul(r)
	return y.add(z).sub(z.mul(z).mul(z).mul(one.over(3))), z.below(seedBits) && miss.below(seedBits)
}

// Sqrt returns √m for m in [1, 4), or false if the first guess was poor.
//
// With r near 1/√m and d = 1 - m·r², √m = m·r·(1 + d/2 + 3d²/8 + 5d³/16 + …). The
// tail is below u, and the products leave less than 32u.
func Sqrt(m Num) (Num, bool) {
	r := fromFloat(1 / math.Sqrt(m.float()))
	root := m.mul(r)
	d := one.sub(root.mul(r))
	// The series is summed by Horner's rule, in sixteenths.
	taylor := d.times(5).add(one.times(6))
	taylor = taylor.mul(d).add(one.times(8))
	taylor = taylor.mul(d).add(one.times(16)).over(16)
	return root.mul(taylor), d.below(seedBits)
}
