package eval

import (
	"slices"
	"strings"
	"sync"

	"opcalc/eval/number"
)

// A Builtin is a function or constant that every session has.
type Builtin struct {
	Name       string
	Parameters string // as help shows them; "" for a constant
	Summary    string
	Example    string

	op number.Op // which also gives the arity; not used by ans and if
}

// builtins is the one list behind evaluation, completion, help and the manual.
var builtins = [...]Builtin{
	{Name: Ans, Summary: "the last result; also written _", Example: "6*7; ans + 1"},
	{"pi", "", "a circle's circumference over its diameter; also written π", "2pi", number.Pi},
	{"e", "", "the base of natural logarithms", "e^2", number.E},
	{"tau", "", "twice pi", "tau", number.Tau},
	{"phi", "", "the golden ratio", "phi", number.Phi},

	{"abs", "x", "absolute value", "abs(-2.5)", number.Abs},
	{"sign", "x", "-1, 0 or 1", "sign(-2.5)", number.Sign},
	{"floor", "x", "the greatest integer not above x", "floor(-2.5)", number.Floor},
	{"ceil", "x", "the least integer not below x", "ceil(-2.5)", number.Ceil},
	{"trunc", "x", "x without its decimals", "trunc(-2.5)", number.Trunc},
	{"frac", "x", "the decimals of x, with its sign", "frac(-2.5)", number.Frac},
	{"round", "x[, places]", "rounds by the rounding setting; places may be negative", "round(2.675, 2)", number.Round},
	{"rem", "a, b", "remainder, with the sign of a", "rem(-7, 2)", number.Rem},

	{"min", "x, ...", "the least", "min(3, 1, 2)", number.Min},
	{"max", "x, ...", "the greatest", "max(3, 1, 2)", number.Max},
	{"sum", "x, ...", "the total", "sum(3, 1, 2)", number.Sum},
	{"avg", "x, ...", "the mean", "avg(1, 2, 6)", number.Avg},
	{"median", "x, ...", "the middle value, or the mean of the middle two", "median(5, 1, 2, 9)", number.Median},
	{"stdev", "x, y, ...", "standard deviation of a sample", "stdev(2, 4, 6)", number.Stdev},

	{"gcd", "n, ...", "greatest common divisor", "gcd(12, 18)", number.GCD},
	{"lcm", "n, ...", "least common multiple", "lcm(4, 6)", number.LCM},
	{"comb", "n, k", "ways to choose k of n", "comb(52, 5)", number.Comb},
	{"perm", "n, k", "ways to arrange k of n", "perm(10, 3)", number.Perm},
	{"powmod", "b, n, m", "b^n mod m, for any size of n", "powmod(7, 10^20, 13)", number.PowMod},
	{"isprime", "n", "1 if n is prime; from 2^81 on, a 1 is not marked exact", "isprime(2^61 - 1)", number.IsPrime},

	{"sqrt", "x", "square root", "sqrt(6.25)", number.Sqrt},
	{"cbrt", "x", "cube root", "cbrt(-27)", number.Cbrt},
	{"root", "x, n", "n-th root", "root(32, 5)", number.Root},
	{"hypot", "x, ...", "root of the sum of squares", "hypot(3, 4)", number.Hypot},
	{"exp", "x", "e to the power x", "exp(1)", number.Exp},
	{"ln", "x", "natural logarithm", "ln(2)", number.Ln},
	{"log", "x[, base]", "logarithm, to base 10 unless given", "log(243, 3)", number.Log},
	{"log2", "x", "logarithm to base 2", "log2(1024)", number.Log2},
	{"log10", "x", "logarithm to base 10", "log10(0.001)", number.Log10},

	{"sin", "angle", "sine", "sin(30°)", number.Sin},
	{"cos", "angle", "cosine", "cos(1)", number.Cos},
	{"tan", "angle", "tangent", "tan(45°)", number.Tan},
	{"asin", "x", "inverse sine", "asin(0.5)", number.Asin},
	{"acos", "x", "inverse cosine", "acos(0.5)", number.Acos},
	{"atan", "x", "inverse tangent", "4*atan(1)", number.Atan},
	{"atan2", "y, x", "the angle of the point (x, y)", "atan2(1, -1)", number.Atan2},
	{"sinh", "x", "hyperbolic sine", "sinh(1)", number.Sinh},
	{"cosh", "x", "hyperbolic cosine", "cosh(1)", number.Cosh},
	{"tanh", "x", "hyperbolic tangent", "tanh(1)", number.Tanh},
	{"asinh", "x", "inverse hyperbolic sine", "asinh(1)", number.Asinh},
	{"acosh", "x", "inverse hyperbolic cosine", "acosh(2)", number.Acosh},
	{"atanh", "x", "inverse hyperbolic tangent", "atanh(0.5)", number.Atanh},
	{"gamma", "x", "the gamma function: (x-1)! for whole x", "gamma(0.5)", number.Gamma},

	{Name: ifName, Parameters: "c, a, b", Summary: "a if c is not 0, else b; evaluates only that one",
		Example: "f(n) = if(n < 2, 1, n*f(n-1)); f(5)"},
}

var builtinIndex = sync.OnceValue(func() map[string]*Builtin {
	index := make(map[string]*Builtin, len(builtins)+2)
	for i := range builtins {
		index[builtins[i].Name] = &builtins[i]
	}
	index["_"], index["π"] = index[Ans], index["pi"]
	return index
})

// ownPrefix gives each built-in a second name that users do not take by chance.
// Saved recipes use it, to mean the same in whatever session loads them.
const ownPrefix = "__"

func builtinNamed(name string) *Builtin {
	return builtinIndex()[strings.ToLower(strings.TrimPrefix(name, ownPrefix))]
}

// Builtins returns the constants and then the functions.
func Builtins() []Builtin { return slices.Clone(builtins[:]) }

// FindBuiltin returns the built-in of that name, in any letter case.
func FindBuiltin(name string) (Builtin, bool) {
	if b := builtinNamed(name); b != nil {
		return *b, true
	}
	return Builtin{}, false
}

// Signature returns the name, with its parameters if it is a function.
func (b Builtin) Signature() string {
	if b.Parameters == "" {
		return b.Name
	}
	return b.Name + "(" + b.Parameters + ")"
}
