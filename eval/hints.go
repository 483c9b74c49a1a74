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
	ours := map[string]string{
		"l": "ln(x)", "s": "sin(x)", "c": "cos(x)", "a": "atan(x)", "x": "'*' for a product",

		"bin": "x to bin", "hex": "x to hex", "oct": "x to oct", "dec2bin": "x to bin", "dec2hex": "x to hex",
		"factor": "n to factors", "fraction": "x to fraction", "float": "x to f64", "xor": "a xor b",
		"and": "a and b", "or": "a or b",
		"bitand": "a & b", "bitor": "a | b", "bitxor": "a xor b", "quotient": "trunc(a/b)",
		"divmod": "a // b and a mod b apart", "fmod": "rem(a, b)", "fabs": "abs(x)", "fsum": "sum(...)",
		"prod": "product(...)", "int": "trunc(x)", "ceiling": "ceil(x)", "sgn": "sign(x)",
		"var":   "variance(...)",
		"isqrt": "floor(sqrt(n))", "nthroot": "root(x, n)", "lg": "log10(x) or log2(x)", "log1p": "ln(1 + x)",
		"expm1": "exp(x) - 1", "exp2": "2^x", "exp10": "10^x", "lgamma": "ln(gamma(x))", "tgamma": "gamma(x)",

		"sind": "sin(x°)", "cosd": "cos(x°)", "tand": "tan(x°)",
		"asind": "asin(x) after :angle deg", "acosd": "acos(x) after :angle deg",
		"atand":   "atan(x) after :angle deg",
		"radians": "x*pi/180", "degrees": "x*180/pi", "sine": "sin(x)", "cosine": "cos(x)", "tg": "tan(x)",
		"cosec": "csc(x)", "ctg": "cot(x)", "coth": "1/tanh(x)", "sech": "1/cosh(x)", "csch": "1/sinh(x)",
	}[strings.ToLower(name)]
	if ours == "" {
		return ""
	}
	return "write " + ours
}

// foreignName says how a value of another language is written here.
func foreignName(name string) string {
	switch strings.ToLower(name) {
	case "last":
		return "the last result is ans"
	case "true", "false":
		return "true is 1, and false is 0"
	case "inf", "infinity", "nan":
		return "there is no infinity and no NaN"
	}
	function := strings.TrimRight(name, "0123456789")
	b := builtinNamed(function)
	if b != nil && b.Parameters != "" && function != name {
		return "write " + function + "(" + lexer.Excerpt(name[len(function):]) + ")"
	}
	return ""
}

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
	switch {
	case strings.EqualFold(name, "x") && standsApart && clingsToOperand:
		return "for a product, write '*'"
	case name == "squared" || name == "cubed":
		return "write the power with ^"
	case digits == "" || strings.Trim(digits, "0123456789") != "":
		return ""
	case letter == "e":
		return "for one number, write " + before + "e" + digits
	case letter == "x":
		return "for a product, write " + before + "*" + digits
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
		return word[0] == builtin[0]
	}
	// A short word may have two letters swapped, or one doubled, but no other letters.
	return strings.Trim(word, builtin) == "" && strings.Trim(builtin, word) == ""
}
