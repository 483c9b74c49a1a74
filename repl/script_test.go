package repl_test

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"
	"time"
	"unicode/utf16"

	"opcalc/repl"
)

func TestPlainlyExactResultsAreMarkedSo(t *testing.T) {
	for want, expressions := range map[bool]string{
		true: "sqrt(6.25); cbrt(27); 8^(2/3); log(1000); log(8, 4); log(0.99999999^3, 0.99999999); " +
			"log(1e-999999999); log2(1/8); sin(30°); ln(e); exp(0); hypot(3, 4); gamma(5); floor(pi); " +
			"sin(pi); sqrt(2)^2; floor(sqrt(2)^2); sqrt(2)^2 == 2; " +
			"pi > 3; 0*pi; 1e999999999; isprime(2^61 - 1); isprime(2^101 - 1)",
		false: "1/3; sqrt(2); x = isprime(2^127 - 1); x + 1; ans; 1e999999999 + 1; isprime(2^127 - 1)",
	} {
		for i, r := range records(t, output(t, "--json", expressions)) {
			if r.Exact != want {
				t.Errorf("%s: exact is %v", strings.Split(expressions, ";")[i], r.Exact)
			}
		}
	}
}

func TestAFailedStatementLeavesNoStaleValue(t *testing.T) {
	const setup = "x = 1; y = 2; f(a) = a; 3\n"
	for failing, gone := range map[string]string{
		"x = 1/0": "x", "x += nope": "x", "x = 1 +": "x", "x = 1,5": "x", "x = y = 1/0": "x y",
		"(y = 5) + 1/0": "y ans",
		"f(a) = a +":    "f(1)", "1 +": "ans", "x + y = 3": "ans", ":precision 0": "",
	} {
		for use, value := range map[string]string{"x": "1", "y": "2", "f(1)": "1", "ans": "3"} {
			want := "3\n" + value + "\n"
			if strings.Contains(gone, use) {
				want = "3\n"
			}
			if got := run(t, "", setup+failing+"\n"+use); got.out != want || !got.failed {
				t.Errorf("%s after %q: got %q", use, failing, got.out)
			}
		}
	}
}

func encodeUTF16(text string, bigEndian bool) string {
	var b []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		if bigEndian {
			unit = unit<<8 | unit>>8
		}
		b = append(b, byte(unit), byte(unit>>8))
	}
	return string(b)
}

func TestScriptsAsPeopleSaveThem(t *testing.T) {
	const script = "größe = €1,200.50 # prix\n\ngröße – 0.5 \\\n× 3²\n£2\u00a0+ 1\n"
	legacy := strings.NewReplacer("ö", "\xf6", "ß", "\xdf", "€", "\x80", "–", "\x96",
		"×", "\xd7", "²", "\xb2", "£", "\xa3", "\u00a0", "\xa0")
	for name, saved := range map[string]string{
		"plain": script, "byte-order mark": "\ufeff" + script, "Windows-1252": legacy.Replace(script),
		"CRLF": strings.ReplaceAll(script, "\n", "\r\n"), "CR": strings.ReplaceAll(script, "\n", "\r"),
		"UTF-16LE":     encodeUTF16(strings.ReplaceAll(script, "\n", "\r\n"), false),
		"UTF-16BE":     encodeUTF16(script, true),
		"stray spaces": strings.ReplaceAll(script, "\n", " \t\n  "), "no last line end": strings.TrimSpace(script),
	} {
		for _, in := range []io.Reader{strings.NewReader(saved), iotest.OneByteReader(strings.NewReader(saved))} {
			var out strings.Builder
			session := repl.New(repl.Config{Out: &out, Err: &out})
			err := errors.Join(session.Run(t.Context(), name, in), session.Finish(t.Context()))
			if err != nil || out.String() != "1196\n3\n" {
				t.Errorf("%s: got %q, %v", name, out.String(), err)
			}
		}
	}
	for saved, want := range map[string]string{
		encodeUTF16("12", false)[2:]:    "UTF-16 without",
		"\xff\xfe\x00\x001\x00\x00\x00": "UTF-32",
	} {
		err := repl.New(repl.Config{Out: io.Discard}).Run(t.Context(), "f", strings.NewReader(saved))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v", saved, err)
		}
	}
}

func TestCarriageReturnsLeftByPasteAreNotLineEnds(t *testing.T) {
	for _, terms := range []int{1, 2, 30_000} {
		got := run(t, "", strings.Repeat("100\r+", terms)+"100\r\n")
		if got.out != "" || !strings.Contains(got.errs, "U+000D") {
			t.Errorf("%d terms: got %.50q and %.200q", terms, got.out, got.errs)
		}
	}
	if got := output(t, "--sum", "1\r+2\r-3\r+4\r"); got != "4" {
		t.Errorf("a file with CR line ends gave %s", got)
	}
}

func TestALineOverTheLimitIsRefusedAlone(t *testing.T) {
	got := run(t, "", "x = 1\nx = 2"+strings.Repeat(" ", 64<<20)+"\n5\nx")
	const refusal = "test:2:1: error: the line is longer than the limit of 64 MiB"
	if got.out != "5\n" || !strings.Contains(got.errs, refusal) ||
		!strings.Contains(got.errs, "test:4:1") {
		t.Errorf("got %.300q and %.600q", got.out, got.errs)
	}
}

func TestALongLineIsShownAsAWindow(t *testing.T) {
	terms := strings.Repeat("1 + ", 200_000)
	lines := strings.Split(run(t, "", terms+"1/0 + "+terms+"1").errs, "\n")
	if !strings.HasPrefix(lines[0], "test:1:800002:") || len(lines[1]) > 80 || lines[1][len(lines[2])-1] != '/' {
		t.Errorf("got %.200q", lines)
	}
}

func TestResultsReadBackAsTheNumbersTheyShow(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	pick := func(words ...string) string { return words[r.IntN(len(words))] }
	for range 1500 {
		mark := pick("point", "comma")
		format := pick("auto", "plain", "sci", "eng", "exact", "hex", "bin", "oct")
		flags := "--decimal-mark " + mark + " --format " + format +
			pick("", " --group") + pick("", " -p 1", " -p 5", " -p 60", " --places 0", " --places 3")
		number := func() string { return strconv.FormatInt(r.Int64N(1<<r.IntN(63)), 10) }
		mantissa := pick("", "-") + number() + pick("", "/(1+"+number()+")", "*sqrt(2)", "^3")
		text := output(t, flags, mantissa+"*1e"+pick("0", "0", "-3", "-40", "45"))
		// math/big is the judge of what the text shows.
		bare := strings.ReplaceAll(text, ",", "")
		if mark == "comma" {
			bare = strings.NewReplacer(".", "", ",", ".").Replace(text)
		}
		want, ok := new(big.Rat).SetString(bare)
		readBack := output(t, "--format exact --decimal-mark "+mark, "x = "+text+"\n:decimal-mark point\nx")
		got, _ := new(big.Rat).SetString(readBack)
		if !ok || got.Cmp(want) != 0 {
			t.Fatalf("%s: %s read back as %v", flags, text, got)
		}
	}
}

func TestMoneyLinesDoNotAllocate(t *testing.T) {
	script := strings.Repeat("(12345.67 + 8901.23) * 456 - 78901.23 / 7\n($12.34 + $5) * 6 - $7.89\n", 10_000)
	session := repl.New(repl.Config{Out: io.Discard})
	allocations := testing.AllocsPerRun(2, func() { session.Run(t.Context(), "", strings.NewReader(script)) })
	// The lines are shared out in parts, and each part takes a few.
	if allocations > 2000 {
		t.Errorf("20,000 lines took %v allocations", allocations)
	}
}

// FuzzStatement runs any text but the commands that touch files. Every fault must
// be reported, and under JSON every line of output must be JSON.
func FuzzStatement(f *testing.F) {
	for _, seed := range []string{
		"f(n) = if(n < 2, 1, n*f(n-1)); f(20) + 5% - 2pi",
		"x = sqrt(2)^2; floor(x) mod -0.3; gamma(-x/3); (-8)^(1/3)",
		":places 3\n:format eng\n1e-999999999 * atan2(1,234, 7°)",
		":trace 1 + * 2\n:steps a or 1/0\n:climb -f(1, 2)!\n:derive (a)",
		":infixl || like * max\n:parens fortran 1 || 2\n:table all\n:help ||",
		"comb(1e9, 3) << 2 xor ~powmod(2, -1, 9); round(tan(1e22), -2)",
		":grammar example expr\n:grammar trace lalr id + id",
		":angle deg\n:rounding floor\nacos(sin(90))^0.5 // 1e-30 \\\n+ stdev(1, e)",
	} {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, script string, asJSON bool) {
		lower := strings.ToLower(script)
		if strings.Contains(lower, "save") || strings.Contains(lower, "load") || strings.Contains(script, "\x00") {
			t.Skip()
		}
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		defer cancel()
		var out, errs strings.Builder
		session := repl.New(repl.Config{Out: &out, Err: &errs, JSON: asJSON, Width: len(script) % 3 * 20})
		session.Run(ctx, "fuzz", strings.NewReader(script))
		session.Finish(ctx)
		if !asJSON && session.Failed() != (errs.Len() > 0) {
			t.Errorf("failed is %v, with the messages %q", session.Failed(), errs.String())
		}
		for line := range strings.Lines(out.String()) {
			if asJSON && !json.Valid([]byte(line)) {
				t.Errorf("not JSON: %q", line)
			}
		}
	})
}
