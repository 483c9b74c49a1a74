package lexer_test

import (
	"slices"
	"strings"
	"testing"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// session stands for a calculator in which the user has these names. One that ends in
// "(" is a function of one argument.
type session []string

func (s session) HasVariable(name string) bool { return slices.Contains(s, name) }

func (s session) HasFunction(name string) bool { return slices.Contains(s, name+"(") }

func (s session) Accepts(function string, arguments int) bool {
	switch strings.ToLower(function) {
	case "sqrt", "sin", "cos", "ln", "exp", "abs", "frac":
		return arguments == 1
	case "log", "round":
		return arguments == 1 || arguments == 2
	case "gcd", "min", "max", "sum":
		return arguments >= 1
	case "comb":
		return arguments == 2
	}
	return s.HasFunction(function) && arguments == 1
}

// A reader reads one statement as a calculator would.
type reader struct {
	mark     lexer.DecimalMark
	names    session
	language *oppparse.Language // nil for the standard one
}

// reading returns the statement fully bracketed, or "error: ", the message and the hint.
func (r reader) reading(src string) (string, []lexer.Warning) {
	l := lexer.Lexer{Vocabulary: r.language.Vocabulary(), Mark: r.mark, Names: r.names}
	tokens, _, err := l.Statement(src)
	var tree *oppparse.Tree
	if err == nil {
		p := oppparse.Parser{Language: r.language}
		tree, err = p.Parse(src, tokens)
	}
	if err != nil {
		return "error: " + err.Message + " | " + err.Hint, nil
	}
	return tree.String(), l.Warnings()
}

// reads checks pairs of a statement and its bracketing. None may draw a warning.
func (r reader) reads(t *testing.T, pairs ...string) {
	t.Helper()
	for pair := range slices.Chunk(pairs, 2) {
		got, warnings := r.reading(pair[0])
		if got != pair[1] || len(warnings) > 0 {
			t.Errorf("%s: got %s %v, want %s", pair[0], got, warnings, pair[1])
		}
	}
}

// refuses checks that each statement fails, with the words in its message or hint.
func (r reader) refuses(t *testing.T, words string, statements ...string) {
	t.Helper()
	for _, src := range statements {
		got, _ := r.reading(src)
		if !strings.HasPrefix(got, "error: ") || !strings.Contains(got, words) {
			t.Errorf("%s: got %s, want an error with %q", src, got, words)
		}
	}
}

func having(names ...string) reader { return reader{names: names} }

var plain reader

func TestFractions(t *testing.T) {
	plain.reads(t,
		"½", "(1/2)", "⅒ + ⅞", "((1/10) + (7/8))", "5½", "(11/2)", "5 ⅓", "(16/3)", "5 3/8", "(43/8)",
		"-1 1/2", "(-(3/2))", "2 - 1 1/2", "(2 - (3/2))", "1,000,000 1/2", "(2000001/2)", "0 15/16", "(15/16)",
		"10 / 2 1/2", "(10 / (5/2))", "2 1/2 / 5", "((5/2) / 5)", "5½/2", "((11/2) / 2)",
		"2*5 3/8", "(2 * (43/8))",
		"2^½", "(2 ^ (1/2))", "½²", "((1/2)²)", "1/½", "(1 / (1/2))", "½x", "((1/2) * x)",
		"5 3/8%", "((43/8)%)",
		"22 1/2°", "((45/2)°)", "1 1/2 x", "((3/2) * x)", "$5 3/8", "(43/8)", "max(1,2 1/2)", "max(1, (5/2))",
		"(5 3/8)^2", "((43/8) ^ 2)", "7 % ½", "(7 % (1/2))")
	plain.refuses(t, "ambiguous fraction",
		"5 3/8^2", "5 3/8 ** 2", "2^5 3/8", "2 ^ -5 3/8", "2^5½", "1/5½", "1/5 3/8", "1÷-5½", "5½²", "5½⁴",
		"5 3/8!",
		"√2¼", "√2 1/4", "1 2/3/4", "1 12/25/2000", "1 1/2x", "1 1/2(3)")
	plain.refuses(t, "missing operator",
		"31 500/12", "5 9/8", "5 8/8", "5 0/8", "5 03/8", "5 3/08", "5 3 / 8", "5 3/8.5",
		"5 3/8e2", "5.5 1/2", "5.5½",
		"0x5 1/2", "1e3 1/2", "5\t3/8", "5  3/8", "5$ 3/8", "½½", "½ 2", "1 1/2 1/4", "x½", "5 3/x", "5 3/8_0")
	plain.refuses(t, "(5 + 9/8)", "5 9/8")
}

func TestSuperscripts(t *testing.T) {
	plain.reads(t,
		"2⁴", "(2 ^ 4)", "x²³", "(x ^ 23)", "2¹²³⁴⁵⁶⁷⁸⁹⁰", "(2 ^ 1234567890)", "2⁺³", "(2 ^ 3)", "x²", "(x²)",
		"2.5×10⁻⁴", "(2.5 * (10 ^ -4))", "-2⁴", "(-(2 ^ 4))", "10⁻¹²!", "((10 ^ -12)!)",
		"1/2⁴", "(1 / (2 ^ 4))",
		"2⁴-1", "((2 ^ 4) - 1)")
	plain.refuses(t, "ambiguous superscripts", "2² ³", "2³⁺¹", "2⁴⁻¹", "2⁻¹ ²")
	plain.refuses(t, "no raised digits", "2⁻", "2⁻⁻¹", "2⁻1")
	plain.refuses(t, "missing operand", "⁴", "2¹·⁵", "³√8")
	plain.refuses(t, "write asin(x)", "sin⁻¹(0.5)")
	plain.refuses(t, "write sin(x)²", "sin²(1)")
}

func TestTimesAndOff(t *testing.T) {
	plain.reads(t,
		"12 x 3", "(12 * 3)", "640x480", "(640 * 480)", "2X3", "(2 * 3)", "2x3x4", "((2 * 3) * 4)",
		"12x 3", "(12 * 3)",
		"1.5x2.5x2", "((1.5 * 2.5) * 2)", "2.5x10^-4", "(2.5 * (10 ^ (-4)))", "0x10", "0x10",
		"0 x 5", "(0 * 5)",
		"10x0", "(10 * 0)", "10x0x5", "(10 * x0x5)", "6 / 2 x 3", "((6 / 2) * 3)", "3 x $4", "(3 * 4)",
		"(1 + 2) x 3", "((1 + 2) * 3)", "50% x 80", "((50%) * 80)", "12 x -3", "((12 * x) - 3)",
		"2x3y", "(2 * x3y)",
		"2x3(4)", "(2 * x3(4))", "3 ✕ 4 ∕ 2 ∗ 5", "(((3 * 4) / 2) * 5)",
		"20% off 80", "((20%) off 80)", "20% OFF $80", "((20%) off 80)",
		"20% off (a + b)", "((20%) off (a + b))",
		"20% off 2x", "(((20%) off 2) * x)", "3 off", "(3 * off)", "off = 2", "(off = 2)")
	plain.refuses(t, "ambiguous product", "1920x1080/640x480", "2^3x4")
}

func TestBareCalls(t *testing.T) {
	plain.reads(t,
		"sqrt 16", "sqrt(16)", "sqrt 16 + 1", "(sqrt(16) + 1)", "sin 30°", "sin((30°))",
		"LOG 1000", "LOG(1000)",
		"sqrt -4", "sqrt((-4))", "sqrt - 4", "(sqrt - 4)", "2 sqrt 16", "(2 * sqrt(16))",
		"1/sqrt 2", "(1 / sqrt(2))",
		"ln sqrt x", "ln(sqrt(x))", "ln max(1, 2) - 1", "(ln(max(1, 2)) - 1)", "sqrt ¼", "sqrt((1/4))",
		"max(sqrt 4, 1)", "max(sqrt(4), 1)", "sin x == 0", "(sin(x) == 0)", "sqrt 4 =", "sqrt(4)",
		"f(x) = sin x", "f(x) = sin(x)", "sqrt 4 and 1", "(sqrt(4) and 1)")
	plain.refuses(t, "ambiguous call",
		"sin 2x", "ln 2^3", "sqrt 4*9", "sqrt 4 * 9", "sin pi/2", "sqrt 4!", "sin x²", "sqrt 25%",
		"sqrt 9+16", "ln 1-x",
		"sin x cos x", "sqrt 16 mod 3", "log 2 (8)", "sqrt 16 x 2", "ln sqrt(2)^2", "sin 30° / 2")
	plain.refuses(t, "sin(2)*x or sin(2x)", "sin 2x + 1")
	plain.refuses(t, "ln(2)^3 or ln(2^3)", "ln 2^3")
	plain.refuses(t, "between '2' and '8'", "log 2 8")
	plain.refuses(t, "needs brackets", "round 2.5", "max 1, 2", "comb 5 2")
	plain.refuses(t, "== to compare", "sin x = 0.5")
	plain.refuses(t, "ambiguous comma", "max(sqrt 1,000)")
}

func TestBracketsAndFormulas(t *testing.T) {
	plain.reads(t,
		"[1 + 2] * {3 + 4}", "((1 + 2) * (3 + 4))", "2[3]", "(2 * 3)", "2^{10}", "(2 ^ 10)",
		"sqrt[16]", "sqrt(16)",
		"{[(1)]}", "1", "（1)", "1", "=2+2", "(2 + 2)", " = sum(1, 2) =", "sum(1, 2)", "=-(2^2)", "(-(2 ^ 2))",
		"=(-2)^2", "((-2) ^ 2)", "=1-2^-2", "(1 - (2 ^ (-2)))")
	plain.refuses(t, "mismatched", "[1 + 2)", "(1]", "{[1}]", "max(1, 2]")
	plain.refuses(t, "unclosed '['", "[1 + 2")
	plain.refuses(t, "unmatched '}'", "1}")
	plain.refuses(t, "one number or a list", "sum([1,234])", "[1,234.5]")
	plain.refuses(t, "ambiguous brackets", "sqrt[3]{8}", "frac{1}{2}")
	plain.refuses(t, "ambiguous formula", "=-2^2", "=2^3^2", "=-(1+1)^2")
	plain.refuses(t, "ambiguous '='", "=a=3")
	plain.refuses(t, "missing operand", "=", "==2", "= =2")
}

func TestAmounts(t *testing.T) {
	plain.reads(t,
		"¥500 + ￥20", "(500 + 20)", "5 ₽ - ₽1", "(5 - 1)", "₹1,23,456.50", "123456.50",
		"12,34,56,789", "123456789",
		"$100 % $30", "(100 % 30)", "100 € % 30 €", "(100 % 30)")
	plain.refuses(t, "two currencies", "¥5 + ₩5", "$5 + 50¢")
	plain.refuses(t, "not a number", "1,23,45", "123,45,678", "01,23,456", "1,234,56,789")
	plain.refuses(t, "ambiguous comma", "sum(₹1,23,456)")
	plain.refuses(t, "15% of $200", "15% $200", "15%$200")
	plain.refuses(t, "ambiguous '%'", "15% 200 €", "15% ¥200")
	plain.refuses(t, "write 31500", "31 500 + 50", "31 500/12")
	plain.refuses(t, "write 1234567.5", "1 234 567.5")

	comma := reader{mark: lexer.MarkComma}
	comma.reads(t, "1 234,5 + 1", "(1234.5 + 1)", "max(1 000 000; 2)", "max(1000000, 2)", "1 234 1/2",
		"(2469/2)")
	comma.refuses(t, "missing operator", "1 23", "1 2345", "1,5 234")
	comma.refuses(t, "not a number", "1234 567", "1.234 567", "1,23,456")
	comma.refuses(t, "write 2/3", "0,(6)")
}

func TestTornExponentsAndRepeatingDecimals(t *testing.T) {
	plain.refuses(t, "ambiguous exponent", "3.3 E-4", "2.5 E+03", "1 + 3.3 e−4")
	plain.refuses(t, "write 3.3e-4", "3.3 E-4")
	plain.refuses(t, "write 2/3", "0.(6)")
	plain.refuses(t, "write 22/7", "3.(142857)")
	plain.reads(t, "2 e - 1", "((2 * e) - 1)", "2 e-1.5", "((2 * e) - 1.5)", "2.(3 + 4)", "(2. * (3 + 4))")
}

func TestUsersNamesComeFirst(t *testing.T) {
	having("E", "x3", "off", "exp").reads(t,
		"3 E-4", "((3 * E) - 4)", "12x3", "(12 * x3)", "3 off - 1", "((3 * off) - 1)", "exp -1", "(exp - 1)",
		"20% off 80", "((20%) off 80)")
	having("off(").reads(t, "3 off (4)", "(3 * off(4))")
	having("x").reads(t, "2x3", "(2 * x3)")
	having("x", "abs", "sin(").refuses(t, "error", "12 x 3", "abs 4", "sin 4")

	// So do names that the statement itself sets, and any name in the body of a function.
	plain.reads(t,
		"(x3 = 2) + 12x3", "((x3 = 2) + (12 * x3))", "f(a) = 12x3", "f(a) = (12 * x3)",
		"f(a) = 3 E-4", "f(a) = ((3 * E) - 4)", "f(a) = exp -1", "f(a) = (exp - 1)",
		"f(a) = 3 off - 1", "f(a) = ((3 * off) - 1)", "f(a) = 3 off (a)", "f(a) = (3 * off(a))",
		"f(a) = 20% off a", "f(a) = ((20%) off a)", "f(a) = a x 3", "f(a) = (a * 3)")
	plain.refuses(t, "missing operator", "f(x) = 2 x 3", "f(abs) = abs 3")
}

func TestDeclaredOperatorsComeFirst(t *testing.T) {
	var r reader
	for fixity, symbols := range map[oppparse.Fixity]string{
		oppparse.InfixLeft: "off x [ ✕ ¥ ∕∕", oppparse.Postfix: "⁴ ½ ²²", oppparse.Prefix: "⁻",
	} {
		for symbol := range strings.FieldsSeq(symbols) {
			var err error
			r.language, err = r.language.Declare(oppparse.Declaration{
				Symbol: symbol, Fixity: fixity, Placement: oppparse.Like, Anchor: "+", Function: "f",
			})
			if err != nil {
				t.Fatal(err)
			}
		}
	}
	r.reads(t,
		"1 off 2 * 3", "(1 off (2 * 3))", "1 x 2 * 3", "(1 x (2 * 3))", "2x3", "(2 * x3)", "a [ b", "(a [ b)",
		"1 ✕ 2", "(1 ✕ 2)", "1 ¥ 2", "(1 ¥ 2)", "1 ∕∕ 2 ∕ 3", "(1 ∕∕ (2 / 3))", "2²⁴", "((2²)⁴)", "5½", "(5½)",
		"2²²", "(2²²)", "⁻2", "(⁻2)", "2⁵", "(2 ^ 5)", "15% ¥ 2", "((15%) ¥ 2)")
	seen := map[string]bool{}
	for _, op := range r.language.Operators() {
		name := r.language.Operator(op).Name
		if seen[name] {
			t.Errorf("two operators are named %s", name)
		}
		seen[name] = true
	}
}
