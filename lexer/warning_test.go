package lexer_test

import (
	"strings"
	"testing"
)

func TestWarnings(t *testing.T) {
	for _, c := range []struct{ src, at, topic, hint string }{
		{"2026-03-02", "2026-03-02", "date", "@2026-03-02; for subtraction write 2026 - 03 - 02"},
		{"d = 2026-12-18 + 30", "2026-12-18", "date", "@2026-12-18"},
		{"2026–3–2", "2026–3–2", "date", "@2026-03-02"},
		{"1776/07/04", "1776/07/04", "date", "@1776-07-04"},
		{"12/25/2000", "12/25/2000", "date", "@2000-12-25; for division write 12 / 25 / 2000"},
		{"25-12-1999", "25-12-1999", "date", "@1999-12-25"},
		{"3/4/2026", "3/4/2026", "date", "@YYYY-MM-DD"},
		{"03/04/26", "03/04/26", "date", "@YYYY-MM-DD"},
		{"12/25/26", "12/25/26", "date", "@YYYY-MM-DD"},
		{"7/4/1776", "7/4/1776", "date", "@YYYY-MM-DD"},
		{"6/15/2060", "6/15/2060", "date", "@2060-06-15"},
		{"1492-10-12", "1492-10-12", "date", "@1492-10-12"},
		{"17 %% 5", "%%", "percent", "write mod"},
		{"3!+4!=30", "!=", "factorial", "4! == "},
		{"0xff and ~0x0f", "and", "bits", "0xff & ~0x0f"},
		{"0x1 + 0x2 or 0x4", "or", "bits", "0x2 | 0x4"},
		{"obase = 16", "obase = 16", "bc", ":format hex"},
		{"15% price", "%", "percent", "15% of price; for the remainder write 15 mod price"},
		{"15% 200", "%", "percent", "15% of 200"},
		{"25%(60+20)", "%", "percent", "25% of (...)"},
		{"15 % $200", "%", "percent", "15% of $200"},
		{"4!=24", "!=", "factorial", "4! == "},
		{"0!=1", "!=", "factorial", "0! == "},
		{"5!= 100", "!=", "factorial", "5! == "},
		{"4!=4*3*2", "!=", "factorial", "4! == "},
		{"0x0F and 0x33", "and", "bits", "0x0F & 0x33"},
		{"x = 0o7 OR 0b1", "OR", "bits", "0o7 | 0b1"},
		{"0b11 ^ 0b10", "^", "bits", "0b11 xor 0b10; for the power write 0b11 ** 0b10"},
		{"16#ff", "16#ff", "comment", "0xff"},
		{"1 + 2#101 + 1", "2#101", "comment", "0b101"},
		{"10#08", "10#08", "comment", "write 08"},
		{"scale=2; 10/4", "scale=2", "bc", ":places 2"},
		{"obase=16", "obase=16", "bc", ":format hex"},
		{"obase=36", "obase=36", "bc", "to base 36"},
		{"ibase=2", "ibase=2", "bc", "0b101"},
		{"round(1,500 / 4)", "1,500", "comma", "1500; for arguments write 1, 500"},
		{"sum(3 + 1,500,250)", "1,500,250", "comma", "1500250"},
		{"100 (45.00)", "100 (45.00)", "cells", "100 - 45.00; for the product write 100 * 45.00"},
		{"$100\t($45)", "100\t($45)", "cells", "100 - 45"},
		{"(20.00) (45.00)", "(20.00) (45.00)", "cells", "(20.00) * 45.00"},
		{"1.6e -19", "1.6e -19", "exponent", "1.6e-19; for the constant write 1.6*e - 19"},
		{"1.6 E+ 19", "1.6 E+ 19", "exponent", "1.6e+19"},
		{"9.1 x 10-31", "9.1 x 10-31", "exponent", "9.1e-31; for the subtraction write 9.1*10 - 31"},
		{"1.6×10−19 * 2", "1.6×10−19", "exponent", "1.6e-19"},
		{"6.67x10-11", "6.67x10-11", "exponent", "6.67e-11"},
		{"15% sqrt(4)", "%", "percent", "15% of sqrt(...)"},
		{"0.1(6)", "0.1(6)", "repeating", "1/6"},
		{"0.58(3)", "0.58(3)", "repeating", "7/12"},
	} {
		reading, warnings := plain.reading(c.src)
		if len(warnings) != 1 || warnings[0].In(c.src) != c.at || warnings[0].Topic != c.topic ||
			!strings.Contains(warnings[0].Hint, c.hint) {
			t.Errorf("%s: got %s, %+v", c.src, reading, warnings)
		}
	}
}

func TestOrdinaryArithmeticIsSilent(t *testing.T) {
	for _, src := range []string{
		"2000 - 10 - 20", "100-10-20", "120/4/3", "2026-13-02", "2026-12-32", "2000/10/2", "2000-5-3",
		"1/2/2048", "1500-10-20", "1/24/60", "3/4/16", "30-12-15", "obase = (16)", "ibase = 2; 3*ibase",
		"24/12/10", "2000-10-20-5", "5000-2000-10-20", "2000-10-20*3", "2026-12-1.5", "2026-12/18",
		"1000-10-20", "10-5-1", "12/25/20000",
		"a%(b+1)", "17 % (2+3)", "17%5", "17%n", "17 % 5", "n% 5", "15% of 200", "15% + 1",
		"n!=24", "4 != 24", "1!=2", "2!=2", "3!=4", "5!=3", "x%2!=0", "1/3!=0.333", "4!=n", "4! == 24",
		"0x2^8", "2^0x8", "0x2 ** 0x8", "0x1 & 0x2", "1 and 0x1", "x > 0x10 and 0x20 > x",
		"5 # ff", "16 #ff", "36#months", "16#fg", "2#2", "16#", "16#add the tax", "116#ff",
		"scale = 2", "scale=1.5", "scale=2*x", "scale=2; 3*scale", "Scale=2", "x=scale=2",
		"gcd(12,180)", "round(1,500/4)", "gcd( 12,180 )", "comb(n + 1,100)", "max(0,100 - x)",
		"max(2,100,1 + 6)",
		"max(1, 500 / 4)",
		"1.05(200)", "0.5(4)", "2(3)", "2 (3)", "2 (3 + 4)", "2 (x)", "1000 (1.05)^10", "f(2) (30)",
		"(1 + 2) (30)",
		"2e - 1", "2e-1", "2e -x", "1e3e -1",
		"2×10-3", "2.5*10-4", "2.5×10 - 4", "2.5×100-4", "2.5×10-4.5", "12.5×10-4", "2.5×10^-4",
	} {
		reading, warnings := plain.reading(src)
		if len(warnings) > 0 || strings.HasPrefix(reading, "error") {
			t.Errorf("%s: got %s, %+v", src, reading, warnings)
		}
	}
}

func TestHintsAreGivenOnlyWhereLikely(t *testing.T) {
	for hint, statements := range map[string][]string{
		"f(x) = x^2":        {"define f(x) { return x }", "def f(x): return x", "g = lambda x: x"},
		"without 'let'":     {"let x = 2"},
		"leave out 'print'": {"print 2"},
		"leave out 'math.'": {"math.sqrt(2)"},
		"importing":         {"import math"},
		"if(condition":      {"1 if a else 2", "a > 0 ? 1 : 2"},
		"ranges of cells":   {"SUM(A1:A5)"},
		"to assign":         {"x := 2"},
		"abs(x)":            {"|x|", "1 + |-2|"},
		"not x":             {"!x"},
		"x += 1":            {"x++"},
		"choose(n, k)":      {"5 choose 2"},
		"write *":           {"5 times 2"},
		"sign alone":        {"US$5", "R$ 5"},
		"@2026-12-25":       {"25.12.2026"},
		"for a product":     {"x y", "(1 + 2)3", "3! x", "r² h", "pi r"},
	} {
		plain.refuses(t, hint, statements...)
	}
	for _, src := range []string{"1 2", "what is 2", "hello world", "1.2.3", "1 ~ 2", "2 ? 3", `\frac{1}{2}`} {
		reading, _ := plain.reading(src)
		if !strings.HasPrefix(reading, "error") || !strings.HasSuffix(reading, " | ") {
			t.Errorf("%s: got %s, want an error without a hint", src, reading)
		}
	}
}
