package bigmath

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand"
	"testing"
)

// sample returns a number of about the given bits: random, or with the long runs
// of ones or zeros that stress carries.
func sample(r *rand.Rand, size int) *big.Int {
	x := pow2(size)
	switch r.Intn(5) {
	case 0:
		x.Sub(x, big.NewInt(1))
	case 1:
		x.Add(x, big.NewInt(r.Int63n(3)))
	default:
		x.Add(x, new(big.Int).Rand(r, x))
	}
	if r.Intn(2) == 0 {
		x.Neg(x)
	}
	return x
}

func TestMulAndQuoRemAgreeWithMathBig(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	sizes := [][2]int{
		{10, 5}, {50_000, 45_000}, {110_000, 110_000}, {400_000, 170_000}, {420_000, 300_000},
		{900_000, 200_000}, {3_000_000, 90_000},
	}
	for _, size := range sizes {
		for range 3 {
			x, y := sample(r, size[0]+r.Intn(999)), sample(r, size[1]+r.Intn(999))
			if Mul(t.Context(), x, y).Cmp(new(big.Int).Mul(x, y)) != 0 ||
				Mul(t.Context(), y, y).Cmp(new(big.Int).Mul(y, y)) != 0 {
				t.Errorf("wrong product at %v bits", size)
			}
			q, rem := QuoRem(t.Context(), x, y)
			if wantQ, wantR := new(big.Int).QuoRem(x, y, new(big.Int)); q.Cmp(wantQ) != 0 || rem.Cmp(wantR) != 0 {
				t.Errorf("wrong quotient at %v bits", size)
			}
		}
	}
}

// The lengths cover each way in which a transform is cut short, and the factors whose
// bits are all ones have the largest coefficients.
func TestMulAtEveryTruncation(t *testing.T) {
	r := rand.New(rand.NewSource(6))
	for size := transformWords * wordBits; size < 4*transformWords*wordBits; size += 997 {
		x, y := sample(r, transformWords*wordBits), sample(r, size)
		ones := new(big.Int).Sub(pow2(size), big.NewInt(1))
		for _, factors := range []pair{{x, y}, {ones, ones}} {
			if Mul(t.Context(), factors[0], factors[1]).Cmp(new(big.Int).Mul(factors[0], factors[1])) != 0 {
				t.Fatalf("wrong product at %d bits", size)
			}
		}
	}
}

func TestMatrixProductsAgreeWithMathBig(t *testing.T) {
	r := rand.New(rand.NewSource(7))
	for range 150 {
		size := 1 + r.Intn(3*sharedTransformBits)
		entry := func() *big.Int {
			x := sample(r, size)
			return x.Rsh(x, uint(r.Intn(4)/3*r.Intn(2*size)))
		}
		m := matrix{{entry(), entry()}, {entry(), entry()}}
		size = 1 + r.Intn(3*sharedTransformBits)
		columns := []pair{{entry(), entry()}, {sample(r, size), new(big.Int)}}
		for i, product := range m.applyByTransform(t.Context(), columns) {
			for row, got := range product {
				want := new(big.Int).Mul(m[0][row], columns[i][0])
				want.Add(want, new(big.Int).Mul(m[1][row], columns[i][1]))
				if got.Cmp(want) != 0 {
					t.Fatalf("wrong row %d of column %d at %d bits", row, i, size)
				}
			}
		}
	}
}

func TestDigitsOfWords(t *testing.T) {
	r := rand.New(rand.NewSource(8))
	limit := uint64(1)
	for count := 1; count <= PaddedDigits; count++ {
		limit *= 10
		for i := range uint64(10_000) {
			for _, n := range []uint64{i * 1_0001_0001_0001 % limit, r.Uint64() % limit} {
				got := AppendUint(AppendPadded([]byte("="), n, count), n*n)
				want := fmt.Sprintf("=%0*d%d", count, n, n*n)
				if string(got) != want {
					t.Fatalf("got %s, want %s", got, want)
				}
			}
		}
	}
}

func TestRadixConversionAgreesWithMathBig(t *testing.T) {
	r := rand.New(rand.NewSource(2))
	power := new(big.Int).Exp(big.NewInt(10), big.NewInt(90_000), nil)
	values := []*big.Int{big.NewInt(0), power, new(big.Int).Sub(power, big.NewInt(1)), pow2(leafWords * wordBits * 32)}
	for _, size := range []int{100, 7000, 204_000, 300_000, 420_000, 700_000} {
		values = append(values, new(big.Int).Abs(sample(r, size)))
	}
	for leaves := 12; leaves <= 17; leaves++ {
		full := pow2(leaves * leafWords * wordBits)
		values = append(values, full, new(big.Int).Sub(full, big.NewInt(1)))
	}
	for _, x := range values {
		if string(AppendDecimal(t.Context(), []byte("="), x)) != "="+x.String() {
			t.Errorf("wrong digits at %d bits", x.BitLen())
		}
		for _, base := range []int{8, 10} {
			if Parse(t.Context(), x.Text(base), base).Cmp(x) != 0 {
				t.Errorf("misread %d bits in base %d", x.BitLen(), base)
			}
		}
	}
}

func TestGCD(t *testing.T) {
	r := rand.New(rand.NewSource(3))
	sizes := [][3]int{
		{140_000, 3000, 2000}, {100, 160_000, 160_000}, {70_000, 150_000, 80_000}, {130_000, 5000, 5000},
	}
	for _, size := range sizes {
		common := sample(r, size[0])
		x, y := new(big.Int).Rand(r, pow2(size[1])), sample(r, size[2])
		x, y = x.Mul(x, common), y.Mul(y, common)
		if got := GCD(t.Context(), x, y, math.MaxInt); got.Cmp(new(big.Int).GCD(nil, nil, x, y)) != 0 {
			t.Errorf("wrong divisor at %v bits", size)
		}
		if size[0] > 100_000 && GCD(t.Context(), x, y, 500) != nil {
			t.Errorf("went on past the limit at %v bits", size)
		}
	}
}

func TestGCDWithAWord(t *testing.T) {
	r := rand.New(rand.NewSource(12))
	for range 2000 {
		common := sample(r, r.Intn(20))
		x, y := sample(r, r.Intn(500)), sample(r, r.Intn(46))
		x, y = x.Mul(x, common), y.Mul(y, common)
		if r.Intn(2) == 0 {
			x, y = y, x
		}
		got := GCD(t.Context(), x, y, math.MaxInt)
		if got.Cmp(new(big.Int).GCD(nil, nil, x, y)) != 0 {
			t.Fatalf("the divisor of %v and %v is not %v", x, y, got)
		}
	}
}

// A pair that is built from its quotients has a known divisor. Quotients of 1 make the most
// steps, and long ones make steps that the leading bits do not determine.
func TestGCDOfChosenQuotients(t *testing.T) {
	r := rand.New(rand.NewSource(9))
	for _, longOneIn := range []int{1, 3, 50, 2000, math.MaxInt32} {
		for _, longBits := range []int{2, 70, 300, 9000} {
			want := new(big.Int).Abs(sample(r, 15_000+r.Intn(10_000)))
			x, y := new(big.Int).Set(want), new(big.Int)
			for x.BitLen() < 30_000 {
				q := big.NewInt(1)
				if r.Intn(longOneIn) == 0 {
					q.Abs(sample(r, 1+r.Intn(longBits)))
				}
				x, y = y.Add(y, q.Mul(q, x)), x
			}
			x0, y0 := new(big.Int).Set(x), new(big.Int).Set(y)
			if GCD(t.Context(), x, y, math.MaxInt).Cmp(want) != 0 || x.Cmp(x0) != 0 || y.Cmp(y0) != 0 {
				t.Errorf("wrong divisor with one quotient in %d of up to %d bits", longOneIn, longBits)
			}
		}
	}
}

func TestRemoveFives(t *testing.T) {
	for fives := range int64(40) {
		x := new(big.Int).Exp(big.NewInt(5), big.NewInt(fives), nil)
		rest, count := RemoveFives(t.Context(), x.Mul(x, big.NewInt(-7)), 30)
		want := new(big.Int).Exp(big.NewInt(5), big.NewInt(max(fives-30, 0)), nil)
		if count != min(fives, 30) || rest.Cmp(want.Mul(want, big.NewInt(-7))) != 0 {
			t.Errorf("-7·5^%d: got %v and %d", fives, rest, count)
		}
	}
}

func TestRemoveFivesFromLongNumbers(t *testing.T) {
	r := rand.New(rand.NewSource(11))
	five := big.NewInt(5)
	for range 300 {
		fives, limit := r.Int63n(1<<r.Intn(16)), r.Int63n(1<<r.Intn(20))
		cofactor := new(big.Int).Mul(sample(r, r.Intn(1<<r.Intn(14))), five)
		cofactor.Add(cofactor, big.NewInt(1+r.Int63n(4)))
		times := func(fives int64) *big.Int {
			x := new(big.Int).Exp(five, big.NewInt(fives), nil)
			return x.Mul(x, cofactor)
		}
		rest, count := RemoveFives(t.Context(), times(fives), limit)
		if count != min(fives, limit) || rest.Cmp(times(fives-count)) != 0 {
			t.Fatalf("%d fives, of which at most %d were wanted: got %d", fives, limit, count)
		}
	}
}

func TestModularArithmeticAgreesWithMathBig(t *testing.T) {
	r := rand.New(rand.NewSource(4))
	x, n, m := sample(r, 9000), new(big.Int).Abs(sample(r, 600)), new(big.Int).Abs(sample(r, 8000))
	if PowMod(t.Context(), x, n, m).Cmp(new(big.Int).Exp(x, n, m)) != 0 {
		t.Error("wrong modular power")
	}
	// A strong pseudoprime to the first 12 prime bases, and a composite Mersenne
	// number, which passes the strong test to base 2.
	twelve, _ := new(big.Int).SetString("318665857834031151167461", 10)
	candidates := []*big.Int{
		twelve, new(big.Int).Sub(pow2(101), big.NewInt(1)), new(big.Int).Sub(pow2(127), big.NewInt(1)),
	}
	for _, size := range []int{3, 64, 80, 100, 200} {
		for i := range int64(400) {
			candidates = append(candidates, new(big.Int).Add(pow2(size), big.NewInt(i-20)))
		}
	}
	for _, n := range candidates {
		want := n.Sign() > 0 && n.ProbablyPrime(10)
		if prime, proven := IsPrime(t.Context(), n); prime != want || proven != (!want || n.BitLen() <= 81) {
			t.Errorf("IsPrime(%v) = %v, %v", n, prime, proven)
		}
	}
}

func TestCancellationUnwindsBothGoroutines(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	err := func() (err error) {
		defer Catch(&err)
		Product(ctx, 1, 1<<20, func(i uint64) *big.Int {
			cancel()
			return new(big.Int).SetUint64(i)
		})
		return nil
	}()
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkMul(b *testing.B) {
	r := rand.New(rand.NewSource(5))
	for _, words := range []int{300, 400, 500, 700, 900, 1500, 5200, 44_000} {
		x, y := new(big.Int).Rand(r, pow2(words*64)), new(big.Int).Rand(r, pow2(words*64))
		b.Run(fmt.Sprint(words), func(b *testing.B) {
			for b.Loop() {
				Mul(b.Context(), x, y)
			}
		})
	}
}

func BenchmarkAppendDecimal(b *testing.B) {
	x := Pow(b.Context(), big.NewInt(7), 1_000_000)
	for b.Loop() {
		AppendDecimal(b.Context(), nil, x)
	}
}

func BenchmarkGCD(b *testing.B) {
	r := rand.New(rand.NewSource(10))
	for _, words := range []int{500, 2000, 22_000} {
		x, y := new(big.Int).Rand(r, pow2(words*64)), new(big.Int).Rand(r, pow2(words*64))
		b.Run(fmt.Sprint(words), func(b *testing.B) {
			for b.Loop() {
				GCD(b.Context(), x, y, math.MaxInt)
			}
		})
	}
}
