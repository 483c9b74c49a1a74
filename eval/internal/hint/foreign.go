// Package hint guesses what an unknown name was meant to be. A wrong hint is worse than
// none, so each function returns "" unless its hint is likely to be right.
package hint

import (
	"strings"

	"opcalc/lexer"
)

// ForeignFunction says how a function of bc, Python, C or a spreadsheet is written here.
func ForeignFunction(name string) string {
	name = strings.ToLower(name)
	ours := map[string]string{
		"l": "ln(x)", "s": "sin(x)", "c": "cos(x)", "a": "atan(x)", "x": "'*' for a product",

		"print": "the expression alone, and its value is printed", "quit": ":quit", "exit": ":quit",
		"help": ":help", "now": "today", "date": "@2026-12-18",

		"bin": "x to bin", "hex": "x to hex", "oct": "x to oct", "dec2bin": "x to bin", "dec2hex": "x to hex",
		"factor": "n to factors", "fraction": "x to fraction", "float": "x to f64",
		"and": "a and b", "or": "a or b", "xor": "a xor b",
		"bitand": "a & b", "bitor": "a | b", "bitxor": "a xor b",

		"quotient": "trunc(a/b)", "divmod": "a // b and a mod b apart", "fmod": "rem(a, b)",
		"int": "trunc(x) as in Python, or floor(x) as in a spreadsheet", "ceiling": "ceil(x)",
		"roundup": "round(x, places) after :rounding up", "rounddown": "round(x, places) after :rounding down",
		"mround": "round(x/m) * m", "fabs": "abs(x)", "sgn": "sign(x)",

		"fsum": "sum(...)", "prod": "product(...)", "var": "variance(...)", "std": "stdev(...)",
		"sd": "stdev(...)", "range": "a range, as in sum(k for k = 1..10)",
		"combin": "comb(n, k)", "permut": "perm(n, k)", "gcf": "gcd(a, b)", "hcf": "gcd(a, b)",

		"len": "count(list)", "size": "count(list)", "numel": "count(list)", "sorted": "sort(list)",
		"length":   "count(list), for the number of its elements",
		"reversed": "reverse(list)", "norm": "sqrt(dot(v, v))", "inv": "inverse(A)", "minverse": "inverse(A)",
		"determinant": "det(A)", "mdeterm": "det(A)", "mmult": "dot(A, B)", "matmul": "dot(A, B)",

		"squareroot": "sqrt(x)", "cuberoot": "cbrt(x)", "nthroot": "root(x, n)",
		"lg": "log10(x) or log2(x)", "log1p": "ln(1 + x)", "expm1": "exp(x) - 1", "exp2": "2^x",
		"exp10": "10^x", "lgamma": "ln(gamma(x))", "tgamma": "gamma(x)",

		"sind": "sin(x°)", "cosd": "cos(x°)", "tand": "tan(x°)", "asind": "asin(x) after :angle deg",
		"acosd": "acos(x) after :angle deg", "atand": "atan(x) after :angle deg",
		"radians": "x*pi/180", "degrees": "x*180/pi", "sine": "sin(x)", "cosine": "cos(x)", "tg": "tan(x)",
		"cosec": "csc(x)", "ctg": "cot(x)",

		"real": "re(z)", "imag": "im(z)", "conjugate": "conj(z)", "phase": "arg(z)", "polar": "z to polar",
		"complex": "a + b*i", "normsdist": "normcdf(x)", "normsinv": "norminv(p)", "invnorm": "norminv(p)",
		"normpdf": "exp(-x^2/2) / sqrt(2pi)", "erfinv": "norminv((1 + x)/2) / sqrt(2)", "rsqrt": "1/sqrt(x)",
		"acoth": "atanh(1/x)", "asech": "acosh(1/x)", "acsch": "asinh(1/x)",
	}[name]
	base, isLogarithm := strings.CutPrefix(name, "log")
	base = strings.TrimPrefix(base, "_")
	switch {
	case ours != "":
		return "write " + ours
	case isRandom(name):
		return noRandom
	case isLogarithm && isDigits(base):
		return "write log(x, " + lexer.Excerpt(base) + ")"
	}
	return ""
}

// ForeignArguments explains a call of a built-in with a count of arguments that
// only its namesake in Python takes.
func ForeignArguments(builtin string, count int) string {
	if builtin == "pow" && count == 3 {
		return "for a power modulo m, write powmod(b, e, m)"
	}
	return ""
}

// ForeignName says how a value of another language, or a command without its colon, is
// written here.
func ForeignName(name string) string {
	if isRandom(strings.ToLower(name)) {
		return noRandom
	}
	if name == "c" {
		return "the speed of light is speed_of_light, and Celsius is degC"
	}
	switch strings.ToLower(name) {
	case "last":
		return "the last result is ans"
	case "true", "false":
		return "true is 1, and false is 0"
	case "inf", "infinity", "nan":
		return "there is no infinity and no NaN"
	case "vars", "funcs", "reset", "settings":
		return "a command starts with a colon, as in :" + strings.ToLower(name)
	}
	return ""
}

const noRandom = "there are no random numbers: a line may be computed more than once, " +
	"for its preview or for more digits, and must always give the same"

func isRandom(name string) bool {
	switch name {
	case "random", "rand", "rnd", "randint", "randbetween", "randn", "irand":
		return true
	}
	return false
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
