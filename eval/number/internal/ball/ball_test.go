package ball

import (
	"context"
	"math/big"
	"math/rand"
	"strings"
	"testing"
)

func (x Ball) rat() *big.Rat {
	r := new(big.Rat).SetInt(x.mid)
	scale := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(max(x.exp, -x.exp))))
	if x.exp < 0 {
		return r.Quo(r, scale)
	}
	return r.Mul(r, scale)
}

func (x Ball) radius() Ball { return fromFloat(x.rad.m).Shift(x.rad.e) }

// holds reports whether r is in x, by exact arithmetic.
func (x Ball) holds(r *big.Rat) bool {
	gap := new(big.Rat).Sub(x.rat(), r)
	return x.rad.m == 0 && gap.Sign() == 0 || gap.Abs(gap).Cmp(x.radius().rat()) <= 0
}

// randomBall returns a ball within 2^top, and an exact point of it: its centre or one of its ends.
func randomBall(r *rand.Rand, prec, top int64) (x, point Ball) {
	size := []int64{3, 40, prec}[r.Intn(3)]
	x = Ball{mid: new(big.Int).Rand(r, new(big.Int).Lsh(big.NewInt(1), uint(size))), exp: top - size}
	if r.Intn(2) == 0 {
		x = x.Neg()
	}
	if r.Intn(2) == 0 {
		return x, x
	}
	x.rad = pow2(top - 1 - r.Int63n(prec+20))
	return x, Calc{context.Background(), 1 << 20}.Add(x.point(), Int(int64(r.Intn(3)-1)).Shift(x.rad.e-1))
}

func TestArithmeticEnclosesTheExactResult(t *testing.T) {
	r := rand.New(rand.NewSource(1))
	for range 3000 {
		c := Calc{t.Context(), minPrec + r.Int63n(200)}
		x, a := randomBall(r, c.Prec+30, r.Int63n(400)-200)
		y, b := randomBall(r, c.Prec+30, r.Int63n(400)-200)
		if !c.Add(x, y).holds(new(big.Rat).Add(a.rat(), b.rat())) ||
			!c.Sub(x, y).holds(new(big.Rat).Sub(a.rat(), b.rat())) ||
			!c.Mul(x, y).holds(new(big.Rat).Mul(a.rat(), b.rat())) {
			t.Fatalf("%+v and %+v at %d bits", x, y, c.Prec)
		}
		if q := c.Div(x, y); q.Known() && !q.holds(new(big.Rat).Quo(a.rat(), b.rat())) {
			t.Fatalf("%+v / %+v at %d bits", x, y, c.Prec)
		}
		lo, hi := x.Bounds()
		if a.rat().Cmp(new(big.Rat).SetInt(lo)) < 0 || a.rat().Cmp(new(big.Rat).SetInt(hi)) > 0 {
			t.Fatalf("%+v is not within %v and %v", x, lo, hi)
		}
	}
}

// The values at 0.75 are from PARI/GP or mpmath, rounded to 60 decimals.
var functionCases = []struct {
	name            string
	f               func(Calc, Ball) Ball
	least, great    int64 // the sizes of argument to try, as powers of two
	atThreeQuarters string
}{
	{"exp", Calc.Exp, -300, 14, "2.117000016612674668545369819837095610134491584702403421779133"},
	{"log", Calc.Log, -5000, 5000, "-0.287682072451780927439219005993827431503509710897761056506666"},
	{"sin", Calc.Sin, -300, 200, "0.681638760023334166733241952779893935338382394659229909213625"},
	{"atan", Calc.Atan, -300, 300, "0.643501108793284386802809228717322638041510591115312382865606"},
	{"sqrt", func(c Calc, x Ball) Ball { return c.Root(x, 2) }, -999, 999,
		"0.866025403784438646763723170752936183471402626905190314027903"},
	{"root7", func(c Calc, x Ball) Ball { return c.Root(x, 7) }, -999, 999,
		"0.959735609788702600120982840125601752080058851489809283928609"},
	{"cos", Calc.Cos, -300, 200, "0.731688868873820886311838753000084543840541276050772482507683"},
	{"log1p", Calc.Log1p, -5000, 0, "0.559615787935422686270888500526826593486084460861350680218030"},
	{"tan", Calc.Tan, -300, 100, "0.931596459944072461165202756573936428188691339972218997082376"},
	{"asin", Calc.Asin, -300, 0, "0.848062078981481008052944338998418080073366213263112642860718"},
	{"acos", Calc.Acos, -300, 0, "0.722734247813415611178377352641333362025218486424440267626754"},
	{"sinh", Calc.Sinh, -300, 12, "0.822316731935829980703661634446913848582144002782963369691738"},
	{"cosh", Calc.Cosh, -300, 12, "1.294683284676844687841708185390181761552347581919440052087395"},
	{"tanh", Calc.Tanh, -300, 12, "0.635148952387287319214434357312496495092481687161809233220110"},
	{"asinh", Calc.Asinh, -300, 300, "0.693147180559945309417232121458176568075500134360255254120680"},
	{"acosh1", func(c Calc, x Ball) Ball { return c.Acosh(c.Add(x.Abs(), Int(1))) }, -30, 300,
		"1.158810360429946811730872990878730193183684542054359054037667"},
	{"atanh", Calc.Atanh, -300, 0, "0.972955074527656652552676371721589864818542364790930594229695"},
	{"erf", Calc.Erf, -300, 7, "0.711155633653515131598937834591410777374205954096537232278133"},
	{"erfc", Calc.Erfc, -300, 9, "0.288844366346484868401062165408589222625794045903462767721867"},
	{"normInv", Calc.NormInv, -3000, 0, "0.674489750196081743202227014541307185386904415049861895662094"},
	{"power-5", func(c Calc, x Ball) Ball { return c.PowInt(x, -5) }, -99, 99,
		"4.213991769547325102880658436213991769547325102880658436213992"},
	{"self-power", func(c Calc, x Ball) Ball { return c.Pow(x, x) }, -99, 8,
		"0.805927448867656439665003617529447932852812215387951490666691"},
	{"pi-times", func(c Calc, x Ball) Ball { return c.Mul(c.Pi(), x) }, 0, 0,
		"2.356194490192344928846982537459627163147877049531329365731208"},
	{"gamma", func(c Calc, x Ball) Ball { return c.Gamma(x, Int(1)) }, -50, 12,
		"1.225416702465177645129098303362890526851239248108070611230119"},
	{"logGamma1", func(c Calc, x Ball) Ball { return c.LogGamma(c.Add(x.Abs(), Int(1))) }, -5, 80,
		"-0.084401121020485555957786034131397731743842395915182408432690"},
}

func TestKnownValues(t *testing.T) {
	for _, fn := range functionCases {
		want, _ := new(big.Rat).SetString(fn.atThreeQuarters)
		for _, prec := range []int64{WordPrec, 190, 2000} {
			got := fn.f(Calc{t.Context(), prec}, Int(3).Shift(-2))
			if !got.widen(pow2(-198)).holds(want) || got.RadiusTop() > 16-prec {
				t.Errorf("%s(0.75) at %d bits: %s, to 2^%d", fn.name, prec, got.rat().FloatString(60), got.RadiusTop())
			}
		}
	}
}

// The precisions cover the machine-word path, the plain series and the bit-burst
// series, and each is checked against the next.
func TestBallsContainTheValueAtMuchHigherPrecision(t *testing.T) {
	r := rand.New(rand.NewSource(2))
	for _, fn := range functionCases {
		known := 0
		for prec, runs := range map[int64]int{minPrec: 60, WordPrec: 250, 400: 20, 1700: 3} {
			r.Seed(prec)
			for range runs / (1 + 4*strings.Count(fn.name, "amma")) {
				top := fn.least + r.Int63n(fn.great-fn.least+1)
				if r.Intn(2) == 0 {
					top = min(r.Int63n(16)-2, fn.great)
				}
				x, point := randomBall(r, prec, top)
				got := fn.f(Calc{t.Context(), prec}, x)
				if !got.Known() || got.exp > 1<<20 || got.exp < -1<<20 {
					continue
				}
				known++
				want := fn.f(Calc{t.Context(), 2*prec + 500}, point)
				if want.Known() && !got.widen(want.rad).holds(want.rat()) {
					t.Fatalf("%s(%+v) at %d bits misses the value at %+v", fn.name, x, prec, point)
				}
			}
		}
		if known < 10 {
			t.Errorf("%s had only %d results", fn.name, known)
		}
	}
}

// The word path is at its least accurate at the top of its range, and next to the
// points where its reductions change.
func TestWordPathAtItsEdges(t *testing.T) {
	low, high := Calc{t.Context(), WordPrec}, Calc{t.Context(), 400}
	pi, ln2 := high.Pi(), high.Log(Int(2))
	edges := []Ball{
		Int(1), Int(2), Int(4), Int(4096), Int(1).Shift(4095), Int(1).Shift(-4095), pi.Shift(-2), pi,
		high.Mul(pi, Int(5213)).Shift(-2), ln2.Shift(-1), high.Mul(ln2, Int(11817)).Shift(-1),
	}
	for _, edge := range edges {
		for _, nudge := range []int64{-1, 0, 1} {
			for _, bit := range []int64{-20, -60, -175, -200} {
				x := high.Add(edge, Int(nudge).Shift(edge.Top()+bit)).point()
				for _, fn := range functionCases[:5] {
					if got := fn.f(low, x); got.Known() && x.Top() < 20 && !got.holds(fn.f(high, x).rat()) {
						t.Errorf("%s(%s)", fn.name, x.rat().FloatString(60))
					}
				}
			}
		}
	}
}

func TestGammaByEveryMethodAgrees(t *testing.T) {
	c := Calc{t.Context(), 900}
	third := c.Div(Int(1000), Int(3))
	power, sum := c.gammaSum(Int(1000), Int(3))
	long, longSum := c.gammaSum(third, Int(1))
	stirling, ok := c.stirling(third)
	for _, log := range []Ball{c.Add(power, c.Log(sum)), c.Add(long, c.Log(longSum))} {
		if gap := c.Sub(log, stirling); !ok || gap.Sign() != 0 || gap.Top() > -850 {
			t.Errorf("the series and Stirling's differ by 2^%d", gap.Top())
		}
	}
}
