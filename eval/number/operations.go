package number

import "opcalc/eval/number/internal/ball"

// The operations. Comparisons and IsPrime give 1 or 0, and angles follow
// Settings.Degrees. Help lists the named ones in this order, and Op.Describe tells
// the operands of each.
const (
	// These four come first, because Apply tries them on machine words.
	Add Op = iota
	Sub
	Mul
	Div

	Pow
	Neg
	FloorDiv // rounds down
	Mod      // has the divisor's sign
	Factorial
	FromDegrees // the angle of so many degrees

	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual

	BitAnd
	BitOr
	BitXor
	BitNot
	ShiftLeft
	ShiftRight

	Pi
	E
	Tau
	Phi

	Abs
	Sign
	Floor
	Ceil
	Trunc
	Frac
	Round // x, places (0)
	Rem   // has the dividend's sign

	Min
	Max
	Sum
	Product
	Avg
	Median
	Stdev
	Variance
	Count

	GCD
	LCM
	Comb
	Perm
	PowMod
	IsPrime
	NextPrime
	Fib
	ISqrt
	Numerator
	Denominator
	PopCount
	BitLen

	Sqrt
	Cbrt
	Root // x, degree
	Hypot
	Exp
	Ln
	Log // x, base (10)
	Log2
	Log10

	Sin
	Cos
	Tan
	Cot
	Sec
	Csc
	Asin
	Acos
	Atan
	Atan2 // y, x
	Sinh
	Cosh
	Tanh
	Coth
	Sech
	Csch
	Asinh
	Acosh
	Atanh
	Gamma

	Erf
	Erfc
	NormCDF // x, mean (0), deviation (1)
	NormInv // p, mean (0), deviation (1)

	// These take a Function. The evaluator knows them by their names.
	Solve
	integral
	derivative
	maximize
	minimize
	argmax
	argmin
	loop

	unproven      // x, places; marks x as resting on an assumption
	digamma       // the slope of ln Γ
	powerNearZero // Pow, of a base that could not be told from zero

	opCount
)

// fillOperations writes the table that holds the whole of each operation. The type of an
// entry, in op.go, says what each field is for.
func fillOperations() {
	operations = [opCount]operation{
		Add: {
			symbol: "+", exact: binary((*Context).add), ball: ballOfTwo(ball.Calc.Add),
			normal:   normalOfTwo((*normalizer).add),
			interval: overEach((*path).Add), words: wordFraction.plus, slope: linearSlope,
		},
		Sub: {
			symbol: "-", exact: binary((*Context).sub), ball: ballOfTwo(ball.Calc.Sub),
			normal:   normalOfTwo((*normalizer).sub),
			interval: overEach((*path).Sub), words: wordFraction.minus, slope: linearSlope,
		},
		Mul: {
			symbol: "*", exact: binary((*Context).mul), ball: productBall,
			normal:   normalOfTwo((*normalizer).mul),
			interval: overEach((*path).Mul), words: wordFraction.times, slope: productSlope,
		},
		Div: {
			symbol: "/", exact: binary((*Context).div), ball: quotientBall,
			normal:   normalOfTwo((*normalizer).div),
			interval: overEach((*path).Div), words: wordFraction.over, slope: quotientSlope,
		},

		Pow: {
			symbol: "^", names: "pow power", parameters: "x, y", example: "pow(2, 10)",
			summary: "x^y; also written power",
			exact:   binary((*Context).pow), ball: powerBall,
			normal:   normalOfTwo((*normalizer).pow),
			interval: enclosure.pow, words: wordFraction.power, slope: powerSlope,
		},
		Neg: {
			symbol: "-", exact: unary((*Context).neg), ball: negativeBall,
			normal:   normalOfOne((*normalizer).neg),
			interval: overOne((*path).Neg), words: wordFraction.negated, slope: linearSlope,
		},
		FloorDiv: {
			symbol: "//", exact: binary((*Context).floorDiv), composed: true,
			expand: expandFloorDiv,
		},
		Mod: {
			symbol: "%", names: "mod", parameters: "a, b", example: "mod(-7, 2)",
			summary: "a mod b, with the sign of b",
			exact:   binary((*Context).mod), composed: true,
			interval: enclosure.mod, slope: remainderSlope,
		},
		Factorial: {
			symbol: "!", postfix: true, names: "factorial fact", parameters: "n", example: "factorial(5)",
			summary: "n!; also written fact",
			exact:   unary((*Context).factorial), composed: true,
			interval: overIntegers(Factorial), slope: wholeSlope,
		},
		FromDegrees: {
			symbol: "°", postfix: true, exact: unary((*Context).degrees), ball: radiansBall,
			normal: normalOfOne((*normalizer).radians),
			expand: expandDegrees,
		},

		Equal: {
			symbol: "==", exact: comparison(0), composed: true,
			interval: overComparison(0), slope: comparisonSlope,
		},
		NotEqual: {
			symbol: "!=", exact: comparison(-1, 1), composed: true,
			interval: overComparison(-1, 1), slope: comparisonSlope,
		},
		Less: {
			symbol: "<", exact: comparison(-1), composed: true,
			interval: overComparison(-1), slope: comparisonSlope,
		},
		LessEqual: {
			symbol: "<=", exact: comparison(-1, 0), composed: true,
			interval: overComparison(-1, 0), slope: comparisonSlope,
		},
		Greater: {
			symbol: ">", exact: comparison(1), composed: true,
			interval: overComparison(1), slope: comparisonSlope,
		},
		GreaterEqual: {
			symbol: ">=", exact: comparison(0, 1), composed: true,
			interval: overComparison(0, 1), slope: comparisonSlope,
		},

		BitAnd: {
			symbol: "&", exact: binary((*Context).bitAnd), composed: true,
			interval: overIntegers(BitAnd), slope: wholeSlope,
		},
		BitOr: {
			symbol: "|", exact: binary((*Context).bitOr), composed: true,
			interval: overIntegers(BitOr), slope: wholeSlope,
		},
		BitXor: {
			symbol: "xor", exact: binary((*Context).bitXor), composed: true,
			interval: overIntegers(BitXor), slope: wholeSlope,
		},
		BitNot: {
			symbol: "~", exact: unary((*Context).bitNot), composed: true,
			interval: overIntegers(BitNot), slope: wholeSlope,
		},
		ShiftLeft: {
			symbol: "<<", exact: binary((*Context).shiftLeft), composed: true,
			interval: overIntegers(ShiftLeft), slope: wholeSlope,
		},
		ShiftRight: {
			symbol: ">>", exact: binary((*Context).shiftRight), composed: true,
			interval: overIntegers(ShiftRight), slope: wholeSlope,
		},

		Pi: {
			names: "pi π", example: "2pi",
			summary: "a circle's circumference over its diameter; also written π",
			exact:   constant((*Context).pi), ball: piBall, normal: (*normalizer).pi,
		},
		E: {
			names: "e", example: "e^2",
			summary: "the base of natural logarithms",
			exact:   constant((*Context).euler), composed: true,
		},
		Tau: {
			names: "tau τ", example: "tau",
			summary: "twice pi; also written τ",
			exact:   constant((*Context).tau), composed: true,
		},
		Phi: {
			names: "phi", example: "phi",
			summary: "the golden ratio",
			exact:   constant((*Context).phi), composed: true,
		},

		Abs: {
			names: "abs", parameters: "x", example: "abs(-2.5)",
			summary: "absolute value",
			exact:   unary((*Context).abs), ball: absoluteBall, normal: normalOfOne((*normalizer).abs),
			interval: overOne((*path).Abs), slope: extremeSlope,
		},
		Sign: {
			names: "sign", parameters: "x", example: "sign(-2.5)",
			summary: "-1, 0 or 1",
			exact:   unary((*Context).signum), composed: true,
			interval: enclosure.signum, slope: comparisonSlope,
		},
		Floor: {
			names: "floor", parameters: "x", example: "floor(-2.5)",
			summary: "the greatest integer not above x",
			exact:   rounding(ToFloor), composed: true,
			interval: overRounding(ToFloor), slope: roundingSlope,
		},
		Ceil: {
			names: "ceil", parameters: "x", example: "ceil(-2.5)",
			summary: "the least integer not below x",
			exact:   rounding(ToCeiling), composed: true,
			interval: overRounding(ToCeiling), slope: roundingSlope,
		},
		Trunc: {
			names: "trunc", parameters: "x", example: "trunc(-2.5)",
			summary: "x without its decimals",
			exact:   rounding(Down), composed: true,
			interval: overRounding(Down), slope: roundingSlope,
		},
		Frac: {
			names: "frac", parameters: "x", example: "frac(-2.5)",
			summary: "the decimals of x, with its sign",
			exact:   unary((*Context).frac), composed: true,
			interval: enclosure.frac, slope: remainderSlope,
		},
		Round: {
			names: "round", parameters: "x[, places]", example: "round(2.675, 2)",
			summary: "rounds by the rounding setting; places may be negative",
			exact:   between(1, 2, (*Context).roundBySetting), composed: true,
			interval: enclosure.round, slope: roundingSlope,
		},
		Rem: {
			names: "rem", parameters: "a, b", example: "rem(-7, 2)",
			summary: "remainder, with the sign of a",
			exact:   binary((*Context).rem), composed: true,
			interval: enclosure.rem, slope: remainderSlope,
		},

		Min: {
			names: "min", parameters: "x, ...", example: "min(3, 1, 2)",
			summary: "the least",
			exact:   atLeast(1, (*Context).least), composed: true,
			interval: overEach((*path).Min), slope: extremeSlope,
		},
		Max: {
			names: "max", parameters: "x, ...", example: "max(3, 1, 2)",
			summary: "the greatest",
			exact:   atLeast(1, (*Context).greatest), composed: true,
			interval: overEach((*path).Max), slope: extremeSlope,
		},
		Sum: {
			names: "sum", parameters: "x, ...", example: "sum(3, 1, 2)",
			summary: "the total",
			exact:   atLeast(1, (*Context).sum), composed: true,
			expand: joinedBy(Add),
		},
		Product: {
			names: "product", parameters: "x, ...", example: "product(2, 3, 4)",
			summary: "the product",
			exact:   atLeast(1, (*Context).product), composed: true,
			expand: joinedBy(Mul),
		},
		Avg: {
			names: "avg mean average", parameters: "x, ...", example: "avg(1, 2, 6)",
			summary: "the mean; also written mean or average",
			exact:   atLeast(1, (*Context).mean), composed: true,
			expand: expandMean,
		},
		Median: {
			names: "median", parameters: "x, ...", example: "median(5, 1, 2, 9)",
			summary: "the middle value, or the mean of the middle two",
			exact:   atLeast(1, (*Context).median), composed: true,
			expand: expandMedian,
		},
		Stdev: {
			names: "stdev", parameters: "x, y, ...", example: "stdev(2, 4, 6)",
			summary: "standard deviation of a sample",
			exact:   atLeast(2, (*Context).stdev), composed: true,
			expand: expandStdev,
		},
		Variance: {
			names: "variance", parameters: "x, y, ...", example: "variance(2, 4, 6)",
			summary: "variance of a sample",
			exact:   atLeast(2, (*Context).variance), composed: true,
			expand: expandVariance,
		},
		Count: {
			names: "count", parameters: "x, ...", example: "count(5, 0, 7)",
			summary: "how many values there are",
			exact:   atLeast(1, (*Context).count), composed: true,
			expand: (*Context).count,
		},

		GCD: {
			names: "gcd", parameters: "n, ...", example: "gcd(12, 18)",
			summary: "greatest common divisor",
			exact:   atLeast(1, (*Context).commonDivisor), composed: true,
			interval: overIntegers(GCD), slope: wholeSlope,
		},
		LCM: {
			names: "lcm", parameters: "n, ...", example: "lcm(4, 6)",
			summary: "least common multiple",
			exact:   atLeast(1, (*Context).commonMultiple), composed: true,
			interval: overIntegers(LCM), slope: wholeSlope,
		},
		Comb: {
			names: "comb choose binomial ncr", parameters: "n, k", example: "comb(52, 5)",
			summary: "ways to choose k of n; also written choose, binomial or ncr",
			exact:   binary((*Context).comb), ball: combBall,
			interval: overIntegers(Comb), slope: wholeSlope,
		},
		Perm: {
			names: "perm npr", parameters: "n, k", example: "perm(10, 3)",
			summary: "ways to arrange k of n; also written npr",
			exact:   binary((*Context).perm), ball: permBall,
			interval: overIntegers(Perm), slope: wholeSlope,
		},
		PowMod: {
			names: "powmod", parameters: "b, n, m", example: "powmod(7, 10^20, 13)",
			summary: "b^n mod m, for any size of n",
			exact:   between(3, 3, (*Context).powMod), composed: true,
			interval: overIntegers(PowMod), slope: wholeSlope,
		},
		IsPrime: {
			names: "isprime", parameters: "n", example: "isprime(2^61 - 1)",
			summary: "1 if n is prime; from 2^81 on, a 1 is not marked exact",
			exact:   unary((*Context).isPrime), composed: true,
			interval: overIntegers(IsPrime), slope: wholeSlope,
		},
		NextPrime: {
			names: "nextprime", parameters: "n", example: "nextprime(100)",
			summary: "the least prime above n; from 2^81 on, it is not marked exact",
			exact:   unary((*Context).nextPrime), composed: true,
			interval: overIntegers(NextPrime), slope: wholeSlope,
		},
		Fib: {
			names: "fib fibonacci", parameters: "n", example: "fib(100)",
			summary: "the n-th Fibonacci number; also written fibonacci",
			exact:   unary((*Context).fib), composed: true,
			interval: overIntegers(Fib), slope: wholeSlope,
		},
		ISqrt: {
			names: "isqrt", parameters: "n", example: "isqrt(99)",
			summary: "the square root of a whole number, rounded down",
			exact:   unary((*Context).isqrt), composed: true,
			interval: overIntegers(ISqrt), slope: wholeSlope,
		},
		Numerator: {
			names: "numerator", parameters: "x", example: "numerator(0.375)",
			summary: "the top of a fraction in lowest terms, with its sign",
			exact:   unary((*Context).numerator), composed: true,
			expand: ofFractionsOnly,
		},
		Denominator: {
			names: "denominator", parameters: "x", example: "denominator(0.375)",
			summary: "the bottom of a fraction in lowest terms",
			exact:   unary((*Context).denominator), composed: true,
			expand: ofFractionsOnly,
		},
		PopCount: {
			names: "popcount", parameters: "n", example: "popcount(0b1011)",
			summary: "how many bits of n are 1",
			exact:   unary((*Context).popCount), composed: true,
			interval: overIntegers(PopCount), slope: wholeSlope,
		},
		BitLen: {
			names: "bitlen", parameters: "n", example: "bitlen(256)",
			summary: "how many bits it takes to write n",
			exact:   unary((*Context).bitLen), composed: true,
			interval: overIntegers(BitLen), slope: wholeSlope,
		},

		Sqrt: {
			names: "sqrt", parameters: "x", example: "sqrt(6.25)",
			summary: "square root",
			exact:   unary((*Context).sqrt), ball: sqrtBall, normal: normalOfOne((*normalizer).sqrt),
			interval: overOne((*path).Sqrt), slope: chained(sqrtSlope),
		},
		Cbrt: {
			names: "cbrt", parameters: "x", example: "cbrt(-27)",
			summary: "cube root",
			exact:   unary((*Context).cbrt), composed: true,
			expand: withConstant(Root, Int(3)),
		},
		Root: {
			names: "root", parameters: "x, n", example: "root(32, 5)",
			summary: "n-th root",
			exact:   binary((*Context).root), composed: true,
			expand: expandRoot,
		},
		Hypot: {
			names: "hypot", parameters: "x, ...", example: "hypot(3, 4)",
			summary: "root of the sum of squares",
			exact:   atLeast(1, (*Context).hypot), ball: hypotBall,
			expand: expandHypot,
		},
		Exp: {
			names: "exp", parameters: "x", example: "exp(1)",
			summary: "e to the power x",
			exact:   unary((*Context).exp), ball: ballOfOne(ball.Calc.Exp),
			normal:   normalOfOne((*normalizer).exp),
			interval: overOne((*path).Exp), slope: chained(expSlope),
		},
		Ln: {
			names: "ln", parameters: "x", example: "ln(2)",
			summary: "natural logarithm",
			exact:   unary((*Context).ln), ball: lnBall,
			normal:   normalOfOne((*normalizer).ln),
			interval: overOne((*path).Ln), slope: chained(lnSlope),
		},
		Log: {
			names: "log", parameters: "x[, base]", example: "log(243, 3)",
			summary: "logarithm, to base 10 unless given",
			exact:   between(1, 2, (*Context).logToBase), composed: true,
			expand: expandLog,
		},
		Log2: {
			names: "log2", parameters: "x", example: "log2(1024)",
			summary: "logarithm to base 2",
			exact:   unary((*Context).log2), composed: true,
			expand: withConstant(Log, two),
		},
		Log10: {
			names: "log10", parameters: "x", example: "log10(0.001)",
			summary: "logarithm to base 10",
			exact:   unary((*Context).log10), composed: true,
			expand: expandLog,
		},

		Sin: {
			names: "sin", parameters: "angle", example: "sin(30°)",
			summary: "sine",
			exact:   unary((*Context).sin), ball: ballOfOne(ball.Calc.Sin),
			normal:   normalOfOne((*normalizer).sin),
			interval: overAngle((*path).Sin), slope: chained(sinSlope),
		},
		Cos: {
			names: "cos", parameters: "angle", example: "cos(1)",
			summary: "cosine",
			exact:   unary((*Context).cos), ball: ballOfOne(ball.Calc.Cos),
			normal:   normalOfOne((*normalizer).cos),
			interval: overAngle((*path).Cos), slope: chained(cosSlope),
		},
		Tan: {
			names: "tan", parameters: "angle", example: "tan(45°)",
			summary: "tangent",
			exact:   unary((*Context).tan), ball: ballOfOne(ball.Calc.Tan),
			normal: normalOfOne((*normalizer).tan),
			expand: quotientOf(Sin, Cos),
		},
		Cot: {
			names: "cot", parameters: "angle", example: "cot(1)",
			summary: "cotangent",
			exact:   unary((*Context).cot), composed: true,
			expand: quotientOf(Cos, Sin),
		},
		Sec: {
			names: "sec", parameters: "angle", example: "sec(60°)",
			summary: "secant",
			exact:   unary((*Context).sec), composed: true,
			expand: reciprocalOf(Cos),
		},
		Csc: {
			names: "csc", parameters: "angle", example: "csc(30°)",
			summary: "cosecant",
			exact:   unary((*Context).csc), composed: true,
			expand: reciprocalOf(Sin),
		},
		Asin: {
			names: "asin arcsin", parameters: "x", example: "asin(0.5)",
			summary: "inverse sine; also written arcsin",
			exact:   unary((*Context).asin), ball: ballOfOne(ball.Calc.Asin),
			normal:   normalOfOne((*normalizer).asin),
			interval: overToAngle(overOne((*path).Asin)), slope: chained(asinSlope),
		},
		Acos: {
			names: "acos arccos", parameters: "x", example: "acos(0.5)",
			summary: "inverse cosine; also written arccos",
			exact:   unary((*Context).acos), ball: ballOfOne(ball.Calc.Acos),
			normal:   normalOfOne((*normalizer).acos),
			interval: overToAngle(overOne((*path).Acos)), slope: chained(acosSlope),
		},
		Atan: {
			names: "atan arctan", parameters: "x", example: "4*atan(1)",
			summary: "inverse tangent; also written arctan",
			exact:   unary((*Context).atan), ball: ballOfOne(ball.Calc.Atan),
			normal:   normalOfOne((*normalizer).atan),
			interval: overToAngle(overOne((*path).Atan)), slope: chained(atanSlope),
		},
		Atan2: {
			names: "atan2 arctan2", parameters: "y, x", example: "atan2(1, -1)",
			summary: "the angle of the point (x, y); also written arctan2",
			exact:   binary((*Context).atan2), ball: atan2Ball,
			interval: overToAngle(overEach((*path).Atan2)), slope: atan2Slope,
		},
		Sinh: {
			names: "sinh", parameters: "x", example: "sinh(1)",
			summary: "hyperbolic sine",
			exact:   unary((*Context).sinh), ball: ballOfOne(ball.Calc.Sinh),
			normal:   normalOfOne((*normalizer).sinh),
			interval: overOne((*path).Sinh), slope: chained(sinhSlope),
		},
		Cosh: {
			names: "cosh", parameters: "x", example: "cosh(1)",
			summary: "hyperbolic cosine",
			exact:   unary((*Context).cosh), ball: ballOfOne(ball.Calc.Cosh),
			normal:   normalOfOne((*normalizer).cosh),
			interval: overOne((*path).Cosh), slope: chained(coshSlope),
		},
		Tanh: {
			names: "tanh", parameters: "x", example: "tanh(1)",
			summary: "hyperbolic tangent",
			exact:   unary((*Context).tanh), ball: ballOfOne(ball.Calc.Tanh),
			normal:   normalOfOne((*normalizer).tanh),
			interval: overOne((*path).Tanh), slope: chained(tanhSlope),
		},
		Coth: {
			names: "coth", parameters: "x", example: "coth(1)",
			summary: "hyperbolic cotangent",
			exact:   unary((*Context).coth), composed: true,
			expand: reciprocalOf(Tanh),
		},
		Sech: {
			names: "sech", parameters: "x", example: "sech(1)",
			summary: "hyperbolic secant",
			exact:   unary((*Context).sech), composed: true,
			expand: reciprocalOf(Cosh),
		},
		Csch: {
			names: "csch", parameters: "x", example: "csch(1)",
			summary: "hyperbolic cosecant",
			exact:   unary((*Context).csch), composed: true,
			expand: reciprocalOf(Sinh),
		},
		Asinh: {
			names: "asinh arcsinh arsinh", parameters: "x", example: "asinh(1)",
			summary: "inverse hyperbolic sine; also written arcsinh or arsinh",
			exact:   unary((*Context).asinh), ball: ballOfOne(ball.Calc.Asinh),
			normal:   normalOfOne((*normalizer).asinh),
			interval: overOne((*path).Asinh), slope: chained(asinhSlope),
		},
		Acosh: {
			names: "acosh arccosh arcosh", parameters: "x", example: "acosh(2)",
			summary: "inverse hyperbolic cosine; also written arccosh or arcosh",
			exact:   unary((*Context).acosh), ball: ballOfOne(ball.Calc.Acosh),
			normal:   normalOfOne((*normalizer).acosh),
			interval: overOne((*path).Acosh), slope: chained(acoshSlope),
		},
		Atanh: {
			names: "atanh arctanh artanh", parameters: "x", example: "atanh(0.5)",
			summary: "inverse hyperbolic tangent; also written arctanh or artanh",
			exact:   unary((*Context).atanh), ball: ballOfOne(ball.Calc.Atanh),
			normal:   normalOfOne((*normalizer).atanh),
			interval: overOne((*path).Atanh), slope: chained(atanhSlope),
		},
		Gamma: {
			names: "gamma", parameters: "x", example: "gamma(0.5)",
			summary: "the gamma function: (x-1)! for whole x",
			exact:   unary((*Context).gamma), ball: gammaBall, normal: normalOfOne((*normalizer).gamma),
			interval: overOne((*path).Gamma), slope: chained(gammaSlope),
		},

		Erf: {
			names: "erf", parameters: "x", example: "erf(1)",
			summary: "the error function",
			exact:   unary((*Context).erf), ball: ballOfOne(ball.Calc.Erf),
			normal:   normalOfOne((*normalizer).erf),
			interval: overOne((*path).Erf), slope: chained(erfSlope),
		},
		Erfc: {
			names: "erfc", parameters: "x", example: "erfc(30)",
			summary: "1 - erf(x)",
			exact:   unary((*Context).erfc), ball: ballOfOne(ball.Calc.Erfc),
			normal:   normalOfOne((*normalizer).erfc),
			interval: overOne((*path).Erfc), slope: chained(erfcSlope),
		},
		NormCDF: {
			names: "normcdf", parameters: "x[, mean, sd]", example: "normcdf(1.96)",
			summary: "the chance that a normal variable is below x",
			exact:   between(1, 3, (*Context).normCDF), composed: true,
			expand: (*Context).normCDF,
		},
		NormInv: {
			names: "norminv", parameters: "p[, mean, sd]", example: "norminv(0.975)",
			summary: "the x at which normcdf is p",
			exact:   between(1, 3, (*Context).normInv), ball: ballOfOne(ball.Calc.NormInv),
			normal:   normalOfOne((*normalizer).normInv),
			interval: enclosure.normInv, slope: normInvSlope,
		},

		Solve: overRange("solve", "a = b[ for x[ = first..last]]", "solve(x^2 - 5x + 6 = 0)",
			"the real roots of an equation, with proof"),
		integral: overRange("integral", "f for x = first..last", "integral(sin(x) for x = 0..pi)",
			"the area under f; an end may be inf or -inf"),
		derivative: overRange("derivative", "f for x = place", "derivative(x^3 for x = 2)",
			"the slope of f at a place"),
		maximize: overRange("maximize", "f for x = first..last", "maximize(x*(1 - x) for x = 0..1)",
			"the greatest value of f between the ends"),
		minimize: overRange("minimize", "f for x = first..last", "minimize(x^2 - x for x = 0..1)",
			"the least value of f between the ends"),
		argmax: overRange("argmax", "f for x = first..last", "argmax(x*exp(-x) for x = 0..5)",
			"where f is greatest between the ends"),
		argmin: overRange("argmin", "f for x = first..last", "argmin(x^2 - x for x = 0..1)",
			"where f is least between the ends"),
		loop: {symbol: "for", exact: needsRange("a sum needs a range"), composed: true, opaque: true},

		unproven: {
			names: "unproven", parameters: "x, places", example: "__unproven(2, 1000)", internal: true,
			summary: "x, marked as resting on an equality that was checked to so many places",
			exact:   binary((*Context).unproven), composed: true,
		},
		digamma: {
			names: "digamma", parameters: "x", example: "__digamma(1)", internal: true,
			summary: "the slope of ln(gamma(x)), which the derivative of gamma needs",
			exact:   unary((*Context).digammaOf), ball: digammaBall,
			interval: overOne((*path).Digamma),
		},
		powerNearZero: {symbol: "^", exact: binary((*Context).pow), ball: nearZeroBall},
	}
}
