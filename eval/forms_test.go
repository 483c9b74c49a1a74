package eval_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"opcalc/eval"
)

func TestNotations(t *testing.T) {
	expectScripts(t, [][2]string{
		{"-255 to hex; 10 to bin; 8 to oct; 0 to hex; 0x1f to hex to dec", "-0xff | 0b1010 | 0o10 | 0x0 | 31"},
		{"sqrt(2)^2 * 2^128 to hex", "0x2" + strings.Repeat("0", 32)},
		{"0.5 to hex", "error: only a whole number"},
		{"1295 to base 36; -5 to base 3; n = 7; 49 to base n; 8 to base(1 + 1)", "zz | -12 | 100 | 1000"},
		{"5 to binary; 255 in Hexadecimal; 0x10 to decimal; pi to 1 place", "0b101 | 0xff | 16 | 3.1"},
		{"base = 5; 25 to base base", "100"},
		{"5 to base 37", "error: from 2 to 36"},
		{"5 to base -2", "error: from 2 to 36"},
		{"5 to base 2.5", "error: from 2 to 36"},
		{"5 to base", "error: write to base N"},
		{"10^200000 to base 7", "error: limit of 100,000"},
		{"12345 to sci; 12345 to eng; 0.00012 to eng", "1.2345e4 | 12.345e3 | 120e-6"},
		{"pi to 5 places; 2.5 to 2 places; 2.5 to 0 places; ans", "3.14159 | 2.50 | 3 | 2.5"},
		{"n = 3; pi to n places; pi to (n + 1) digits", "3.142 | 3.142"},
		{"123456 to 3 digits; 123 to 3 digits; 999.9 to 3 digits; 1/3 to 40 digits",
			"1.23e5 | 123 | 1e3 | 0." + strings.Repeat("3", 40)},
		{"12345 to sci to 2 digits; 12345 to 2 digits to eng; 255 to hex to 1 places", "1.2e4 | 12e3 | 255.0"},
		{"255 to 1 digits to hex; 123 to percent to 2 digits; 123 to 1 digits to 1 places",
			"0xff | 1.2e4% | 123.0"},
		{"pi to 0 digits", "error: from 1 to 1,000,000"},
		{"pi to 1e7 places", "error: from 0 to 1,000,000"},
		{"0.256 to percent; ans; -2 to percent; 5% to percent", "25.6% | 0.256 | -200% | 5%"},
		{"1/3 to percent to 1 places; 2/3 to 2 digits to percent", "33.3% | 67%"},
		{"0.375 to fraction; -2.5 to fraction; 1/3 + 0.1 to fraction; 4 to fraction", "3/8 | -5/2 | 13/30 | 4"},
		{"sqrt(2)^2/3 to fraction; 1e-3 to fraction", "2/3 | 1/1000"},
		{"pi to fraction", "error: not known to be a fraction"},
		{"1e-999999 to fraction", "error: limit of 100,000"},
		{"sqrt(8) to exact; atan(1) to exact; 2/6 to exact", "2*sqrt(2) | pi/4 | 1/3"},
	})
}

func TestFactors(t *testing.T) {
	expectScripts(t, [][2]string{
		{"360 to factors; ans", "2^3 * 3^2 * 5 | 360"},
		{"1 to factors; -1 to factors; -12 to factors; 97 to factors", "1 | -1 | -2^2 * 3 | 97"},
		{"2^64 + 1 to factors", "274177 * 67280421310721"},
		{"21e999999 to factors", "2^999999 * 3 * 5^999999 * 7"},
		{"20! to factors", "2^18 * 3^8 * 5^4 * 7^2 * 11 * 13 * 17 * 19"},
		{"0 to factors", "error: no product of primes"},
		{"1.5 to factors", "error: only a whole number"},
		{"2^44497 - 1 to factors", "error: limit of 10,000 digits"},
	})
}

func TestMachineIntegers(t *testing.T) {
	expectScripts(t, [][2]string{
		{"-1 to u8; 256 to u8; 127 to i8; 128 to i8; -129 to i8", "255 | 0 | 127 | -128 | 127"},
		{"-1 to u32; ans + 1; 0xffff to i16; -2 to u16 to hex", "4294967295 | 4294967296 | -1 | 0xfffe"},
		{"2^63 to i64; -1 to U64", "-9223372036854775808 | 18446744073709551615"},
		{"(-1 to u128) == 2^128 - 1; (2^127 to i128) == -2^127", "1 | 1"},
		{"x = 300 to u8; x; 300 to hex to u8", "44 | 44"},
		{"2.5 to u8", "error: only a whole number"},
	})
}

func TestMachineFloats(t *testing.T) {
	expectScripts(t, [][2]string{
		{"0.1 to f32; 0.1 to f64 to fraction",
			"0.100000001490116119384765625 | 3602879701896397/36028797018963968"},
		{"2^24 + 1 to f32; 2^24 + 3 to f32; 2^53 + 1 to f64", "16777216 | 16777220 | 9007199254740992"},
		{"pi to f64 to fraction", "884279719003555/281474976710656"},
		{"2^-1075 to f64; (1.5*2^-1074 to f64) == 2^-1073; 1e-999999999 to f32; 0 to f64", "0 | 1 | 0 | 0"},
		{"(2^128 - 2^103 - 1 to f32) == 2^128 - 2^104", "1"},
		{"2^128 - 2^103 to f32", "error: infinite"},
		{"-9^9^9 to f64", "error: infinite"},
	})
}

// strconv rounds decimals to floats correctly, and shares no code with the calculator.
func TestFloatsAgreeWithStrconv(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for width, span := range map[int]int{32: 70, 64: 350} {
		for range 300 {
			numeral := fmt.Sprintf("%de%d", r.Int64()-math.MaxInt64/2, r.IntN(2*span-50)-span)
			want, err := strconv.ParseFloat(numeral, width)
			if err != nil {
				continue
			}
			v, err := eval.Evaluate(t.Context(), fmt.Sprintf("%s to f%d", numeral, width))
			got, _ := v.Decimal()
			if err != nil || got.Rat().Cmp(new(big.Rat).SetFloat64(want)) != 0 {
				t.Fatalf("%s to f%d: got %v, %v; want %g", numeral, width, v, err, want)
			}
		}
	}
}

func TestPicturesOfBits(t *testing.T) {
	lines := func(lines ...string) string { return strings.Join(lines, "\n") }
	expectScripts(t, [][2]string{
		{"0 to bits", lines("7       0", "0000 0000")},
		{"500 to bits", lines("15      8  7       0", "0000 0001  1111 0100")},
		{"5 to u16 to bits", lines("15      8  7       0", "0000 0000  0000 0101")},
		{"-128 to bits", lines("7       0", "1000 0000", "negative, in two's complement")},
		{"-129 to bits", lines("15      8  7       0", "1111 1111  0111 1111",
			"negative, in two's complement")},
		{"2^32 + 1 to bits", lines(
			"63     56  55     48  47     40  39     32", "0000 0000  0000 0000  0000 0000  0000 0001",
			"31     24  23     16  15      8  7       0", "0000 0000  0000 0000  0000 0000  0000 0001")},
		{"-0.1 to f32 to bits", lines( // 0xbdcccccd
			"31     24  23     16  15      8  7       0", "1011 1101  1100 1100  1100 1100  1100 1101",
			"seee eeee  efff ffff  ffff ffff  ffff ffff", "s: sign, e: exponent, f: fraction")},
		{"0.1 to bits", "error: to f64 to bits"},
		{"2^4096 to bits", "error: limit of 4,096"},
	})
}

func TestEveryFormHasHelpAndAnExampleThatUsesIt(t *testing.T) {
	for _, form := range eval.Forms() {
		got := script(t, eval.New(), form.Example)
		if form.Summary == "" || !strings.HasSuffix(form.Example, form.Name) && form.Usage != "base N" ||
			strings.HasPrefix(got, "error") {
			t.Errorf("%+v gives %s", form, got)
		}
	}
}
