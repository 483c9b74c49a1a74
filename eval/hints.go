package eval

import (
	"strings"
	"unicode/utf8"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// This file guesses what an unknown name was meant to be. A wrong hint is worse than
// none, so each function returns "" unless its hint is likely to be right.

// foreignFunction says how a function of bc, Python, C or a spreadsheet is written here.
func foreignFunction(name string) string {
	name = strings.ToLower(name)
	ours := map[string]string{
		"l": "ln(x)", "s": "sin(x)", "c": "cos(x)", "a": "atan(x)", "x": "'*' for a product",

		"print": "the expression alone, and its value is printed", "quit": ":quit", "exit": ":quit",
		"help": ":help", "today": "today, without brackets", "now": "today", "date": "@2026-12-18",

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

		"squareroot": "sqrt(x)", "cuberoot": "cbrt(x)", "isqrt": "floor(sqrt(n))", "nthroot": "root(x, n)",
		"lg": "log10(x) or log2(x)", "log1p": "ln(1 + x)", "expm1": "exp(x) - 1", "exp2": "2^x",
		"exp10": "10^x", "lgamma": "ln(gamma(x))", "tgamma": "gamma(x)",

		"sind": "sin(x°)", "cosd": "cos(x°)", "tand": "tan(x°)", "asind": "asin(x) after :angle deg",
		"acosd": "acos(x) after :angle deg", "atand": "atan(x) after :angle deg",
		"radians": "x*pi/180", "degrees": "x*180/pi", "sine": "sin(x)", "cosine": "cos(x)", "tg": "tan(x)",
		"cosec": "csc(x)", "ctg": "cot(x)", "coth": "1/tanh(x)", "sech": "1/cosh(x)", "csch": "1/sinh(x)",
	}[name]
	base, isLogarithm := strings.CutPrefix(name, "log")
	base = strings.TrimPrefix(base, "_")
	switch {
	case ours != "":
		return "write " + ours
	case isLogarithm && isDigits(base):
		return "write log(x, " + lexer.Excerpt(base) + ")"
	}
	return ""
}

// foreignArguments explains a call of the built-in b with a count of arguments that
// only its namesake in Python takes.
func foreignArguments(b *Builtin, count int) string {
	if b.Name == "pow" && count == 3 {
		return "for a power modulo m, write powmod(b, e, m)"
	}
	return ""
}

// foreignName says how a value of another language, or a command without its colon, is
// written here.
func foreignName(name string) string {
	switch strings.ToLower(name) {
	case "last":
		return "the last result is ans"
	case "true", "false":
		return "true is 1, and false is 0"
	case "inf", "infinity", "nan":
		return "there is no infinity and no NaN"
	case "vars", "funcs", "reset", "settings":
		return "a command starts with a colon, as in :" + strings.ToLower(name)
	case "usd", "eur", "gbp", "jpy", "inr", "dollars", "euros":
		return "there are no exchange rates; write a currency as its sign, as in $5"
	}
	function := strings.TrimRight(name, "0123456789")
	b := builtinNamed(function)
	if b != nil && b.Parameters != "" && function != name {
		return "write " + function + "(" + lexer.Excerpt(name[len(function):]) + ")"
	}
	return ""
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// afterNumberHint explains the unknown name at node i of t, if it follows a number and
// was meant as a part of it, or as an operator.
func afterNumberHint(t *oppparse.Tree, i int) string {
	at := int(t.Nodes[i].Token)
	if at < 2 || t.Tokens[at-1].Kind != lexer.Implied {
		return ""
	}
	before, name := lexer.Excerpt(t.Tokens[at-2].In(t.Source)), t.Text(i)
	letter, digits := strings.ToLower(name[:1]), lexer.Excerpt(name[1:])
	next := t.Tokens[at+1]
	clingsToOperand := next.Kind == lexer.Open || next.Kind == lexer.Infix && t.Tokens[at+2].Start == next.End
	standsApart := t.Tokens[at-2].End < t.Tokens[at].Start && t.Tokens[at].End < next.Start
	clings := t.Tokens[at-2].End == t.Tokens[at].Start
	switch {
	case strings.EqualFold(name, "x") && standsApart && clingsToOperand:
		return "for a product, write '*'"
	case name == "squared" || name == "cubed":
		return "write the power with ^"
	case name == "percent":
		return "write %"
	case letter == "x" && isDigits(digits) && t.Tokens[at-2].Kind == lexer.Close:
		return "for a product, write '*'"
	case t.Tokens[at-2].Kind != lexer.Number:
		return ""
	case name == "b" && clings && len(before) > 3 && strings.Trim(before, "01") == "":
		return "for a binary number, write 0b" + before
	case !isDigits(digits):
		return ""
	case letter == "e":
		return "for one number, write " + before + "e" + digits
	case letter == "x":
		return "for a product, write " + before + "*" + digits
	case name[0] == 'C' && clings:
		return "write comb(" + before + ", " + digits + ")"
	case name[0] == 'P' && clings:
		return "write perm(" + before + ", " + digits + ")"
	}
	return ""
}

// suggest offers the name that an unknown one is a slip for: one of the user's, or else
// a built-in function or constant.
func suggest[V *cell | *function](name string, own map[string]V, functions bool) string {
	// Searching a vast session for each of many faults would take quadratic time.
	const mostNames = 1000
	var names []string
	if len(own) <= mostNames {
		for candidate := range own {
			names = append(names, candidate)
		}
	}
	for _, b := range builtins() {
		if functions == (b.Parameters != "") && mayBeSlipFor(strings.ToLower(name), b.Name) {
			names = append(names, b.Name)
		}
	}
	return DidYouMean(name, names)
}

// mayBeSlipFor reports whether a word that is near the name of a built-in is likely to be
// a slip of the fingers. Short names lie close together, and a letter before or after a
// name makes another function, so "bin" is no slip for min, nor "sinc" for sin.
func mayBeSlipFor(word, builtin string) bool {
	const longestShort = 4
	length := utf8.RuneCountInString(word)
	switch {
	case strings.Contains(word, builtin):
		return word == builtin+builtin[len(builtin)-1:] || word == builtin[:1]+builtin
	case length > longestShort:
		return true
	case length < len(builtin):
		return strings.HasPrefix(word, builtin[:1])
	}
	// A short word may have two letters swapped, or one doubled, but no other letters.
	return strings.Trim(word, builtin) == "" && strings.Trim(builtin, word) == ""
}
