package number

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
)

func newContext() *Context { return &Context{Settings: Defaults(), ctx: context.Background()} }

func pow10Rat(n int64) *big.Rat {
	r := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(max(n, -n)), nil))
	if n < 0 {
		return r.Inv(r)
	}
	return r
}

// rat converts an exact value, and checks its invariants on the way.
func rat(t *testing.T, v Value) *big.Rat {
	t.Helper()
	if !v.exact() {
		t.Fatal("the value is not exact")
	}
	r := v.ratio()
	shared := new(big.Int).GCD(nil, nil, new(big.Int).Mul(r.coef, big.NewInt(10)), r.den)
	padded := r.exp < 0 && new(big.Int).Mod(r.coef, big.NewInt(10)).Sign() == 0
	badWords := v.node == nil && (v.den == 1 || v.num == math.MinInt64 || v.num == 0 && v != zero)
	if r.den.Sign() <= 0 || shared.BitLen() != 1 || padded || badWords {
		t.Fatalf("%v·10^%d/%v is not in its normal form", r.coef, r.exp, r.den)
	}
	z := new(big.Rat).SetFrac(r.coef, r.den)
	return z.Mul(z, pow10Rat(r.exp))
}

// randomExact favours the edges of the machine-word path.
func randomExact(c *Context, r *rand.Rand) Value {
	integer := func() Value {
		switch r.IntN(7) {
		case 0:
			return Int(math.MaxInt64 - r.Int64N(3))
		case 1:
			return c.add(Int(1<<r.IntN(63)), Int(r.Int64N(3)-1))
		case 2:
			return c.pow(Int([]int64{2, 5, 10, 3}[r.IntN(4)]), Int(r.Int64N(70)))
		case 3:
			return c.mul(Int(r.Int64()), Int(r.Int64N(1<<r.IntN(63))))
		}
		return Int(r.Int64N(1 << r.IntN(40)))
	}
	v := c.mul(integer(), Value{num: int64(1 - 2*r.IntN(2)), exp: int32(r.IntN(3) * (r.IntN(22) - 14))})
	if den := integer(); r.IntN(2) == 0 && den != zero {
		return c.div(v, den)
	}
	return v
}

func floorRat(x *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom())) }

func TestExactArithmeticAgreesWithBigRat(t *testing.T) {
	c, r := newContext(), rand.New(rand.NewPCG(1, 1))
	for range 8000 {
		x, y := randomExact(c, r), randomExact(c, r)
		a, b := rat(t, x), rat(t, y)
		want := map[Op]*big.Rat{
			Add: new(big.Rat).Add(a, b), Sub: new(big.Rat).Sub(a, b), Mul: new(big.Rat).Mul(a, b),
			Less: rat(t, fromBool(a.Cmp(b) < 0)), Equal: rat(t, fromBool(a.Cmp(b) == 0)),
		}
		if y != zero {
			want[Div] = new(big.Rat).Quo(a, b)
			want[FloorDiv] = floorRat(want[Div])
			want[Mod] = new(big.Rat).Sub(a, new(big.Rat).Mul(b, want[FloorDiv]))
		}
		for op, z := range want {
			if got, err := c.Apply(t.Context(), op, []Value{x, y}); err != nil || rat(t, got).Cmp(z) != 0 {
				t.Fatalf("op %d on %v and %v: got %v, %v; want %v", op, a, b, rat(t, got), err, z)
			}
			// The general path must give the same where a faster one answered.
			if op <= Div && x != zero && y != zero {
				if got, ok := c.ratioArithmetic(op, x.ratio(), y.ratio()); !ok || rat(t, got).Cmp(z) != 0 {
					t.Fatalf("general op %d on %v and %v", op, a, b)
				}
			}
		}
	}
}

func TestExactPowersAndRoots(t *testing.T) {
	c, r := newContext(), rand.New(rand.NewPCG(2, 2))
	for range 1500 {
		x, n := c.abs(randomExact(c, r)), 2+r.Int64N(5)
		want := big.NewRat(1, 1)
		for range n {
			want.Mul(want, rat(t, x))
		}
		power := c.pow(x, Int(n))
		if rat(t, power).Cmp(want) != 0 || rat(t, c.root(power, Int(n))).Cmp(rat(t, x)) != 0 {
			t.Fatalf("%v to the power %d and back", rat(t, x), n)
		}
		if x != zero && c.root(c.mul(power, Int(7)), Int(n)).exact() {
			t.Fatalf("7·%v has no exact root of degree %d", want, n)
		}
	}
}

// roundRat rounds to an integer by the definition of each mode.
func roundRat(x *big.Rat, mode Rounding) *big.Rat {
	below := floorRat(x)
	above := new(big.Rat).Add(below, big.NewRat(1, 1))
	side := new(big.Rat).Sub(x, below).Cmp(big.NewRat(1, 2))
	up := map[Rounding]bool{
		HalfUp: side > 0 || side == 0 && x.Sign() > 0, HalfEven: side > 0 || side == 0 && above.Num().Bit(0) == 0,
		Down: x.Sign() < 0, Up: x.Sign() > 0, ToCeiling: true,
	}[mode]
	if up && !x.IsInt() {
		return above
	}
	return below
}

func roundRatTo(x *big.Rat, places int64, mode Rounding) *big.Rat {
	z := roundRat(new(big.Rat).Mul(x, pow10Rat(places)), mode)
	return z.Mul(z, pow10Rat(-places))
}

// disguised returns x as a real that only a proof shows to be rational.
func disguised(c *Context, x Value) Value {
	root := c.sqrt(two)
	return c.mul(x, c.mul(c.mul(root, root), half))
}

func TestRoundingAgreesWithItsDefinition(t *testing.T) {
	c, r := newContext(), rand.New(rand.NewPCG(3, 3))
	for i := range 6000 {
		c.Settings = Defaults()
		x := randomExact(c, r)
		if i%2 == 0 { // ties, and runs of nines
			x = c.mul(Int([]int64{5, 15, -25, 995, -9995, 1, 1000, 49999}[r.IntN(8)]),
				Value{num: 1, exp: int32(r.IntN(9) - 7)})
		}
		a, places := rat(t, x), int64(r.IntN(6))
		if i%10 < 2 {
			x = disguised(c, x)
		}
		c.Rounding = Rounding(r.IntN(6))
		if got := c.roundToPlaces(x, Int(places-2)); rat(t, got).Cmp(roundRatTo(a, places-2, c.Rounding)) != 0 {
			t.Fatalf("round(%v, %d) in mode %d: got %v", a, places-2, c.Rounding, rat(t, got))
		}
		c.Places = int(places)
		if r.IntN(2) == 0 && a.Sign() != 0 {
			c.Places, c.Precision, c.Format = NoPlaces, 1+r.IntN(40)/(1+i%7), Scientific
			size, tooLong := new(big.Rat).Abs(a), pow10Rat(int64(c.Precision))
			places = 200
			for new(big.Rat).Mul(size, pow10Rat(places)).Cmp(tooLong) >= 0 {
				places--
			}
		}
		text, exact, err := c.Append(t.Context(), nil, x)
		want := roundRatTo(a, places, c.Rounding)
		got, ok := new(big.Rat).SetString(string(text))
		if err != nil || !ok || got.Cmp(want) != 0 || exact != (want.Cmp(a) == 0) {
			t.Fatalf("%v under %+v: got %s, exact %v, %v; want %v", a, c.Settings, text, exact, err, want)
		}
	}
}

func TestCombinatoricsAgreeWithMathBig(t *testing.T) {
	c := newContext()
	for _, n := range []int64{0, 1, 7, 64, 1000, math.MaxInt64} {
		for _, k := range []int64{0, 1, 2, 7, 33, 500} {
			comb, perm := new(big.Int), new(big.Int)
			if k <= n {
				perm.SetInt64(1)
				for i := range k {
					perm.Mul(perm, big.NewInt(n-i))
				}
				comb.Quo(perm, new(big.Int).MulRange(1, k))
			}
			gotComb, gotPerm := c.choose(Comb, Int(n), Int(k)), c.choose(Perm, Int(n), Int(k))
			if rat(t, gotComb).Num().Cmp(comb) != 0 || rat(t, gotPerm).Num().Cmp(perm) != 0 {
				t.Errorf("%d of %d", k, n)
			}
		}
	}
	if rat(t, c.factorial(Int(3000))).Num().Cmp(new(big.Int).MulRange(1, 3000)) != 0 {
		t.Error("3000!")
	}
}

func TestParseAgreesWithBigRat(t *testing.T) {
	c := newContext()
	for _, numeral := range []string{"0", "0.0", "007", "5.", ".5", "1.50", "1200",
		"999999999999999999", "9223372036854775808", "0.000000000000000000010",
		"1e3", "1.20E-7", "120e+2", "0e9", "0xFF", "0b101", "0o17", strings.Repeat("12345", 900) + ".25"} {
		want, _ := new(big.Rat).SetString(numeral)
		if got, err := c.Parse(t.Context(), numeral); err != nil || rat(t, got).Cmp(want) != 0 {
			t.Errorf("%.30s: %v", numeral, err)
		}
	}
	for want, numerals := range map[string][]string{
		"not a number": {"", ".", "1.2.3", "-1", "1e", "0x", "0b2"},
		"overflow":     {"1e1000000000"},
		"underflow":    {"1e-99999999999999999999"},
	} {
		for _, numeral := range numerals {
			_, err := c.Parse(t.Context(), numeral)
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%q: got %v, want %s", numeral, err, want)
			}
		}
	}
}

func ExampleContext() {
	ctx, c := context.Background(), Context{Settings: Defaults()}
	root, _ := c.Apply(ctx, Sqrt, []Value{Int(2)})
	for _, c.Precision = range []int{5, 40} {
		text, exact, _ := c.Append(ctx, nil, root)
		fmt.Println(string(text), exact)
	}
	// Output:
	// 1.4142 false
	// 1.41421356237309504880168872420969807857 false
}
