package lexer_test

import (
	"fmt"
	"strings"
	"testing"
	"unicode"

	"opcalc/lexer"
	"opcalc/oppparse"
)

var language = oppparse.Standard()

// read describes the tokens of the first statement by their terminals, with
// numbers and names spelled out.
func read(src string, mark lexer.DecimalMark) (string, *lexer.Error) {
	l := lexer.Lexer{Vocabulary: language.Vocabulary(), Mark: mark, MarkSetting: "--decimal-mark"}
	tokens, _, err := l.Statement(src)
	var words []string
	for _, token := range tokens[:len(tokens)-1] {
		switch token.Kind {
		case lexer.Number:
			words = append(words, token.Numeral(src))
		case lexer.Name:
			words = append(words, token.In(src))
		default:
			words = append(words, language.Operator(oppparse.Terminal(token)).Name)
		}
	}
	return strings.Join(words, " "), err
}

func TestTokens(t *testing.T) {
	for mark, cases := range map[lexer.DecimalMark][][2]string{
		lexer.MarkUnset: {
			{"-1 - -2", "neg 1 - neg 2"}, {"(-a)-+b", "( neg a ) - pos b"},
			{"f(-1, -2)", "fn ( neg 1 , neg 2 )"},
			{"x=-1", "x = neg 1"}, {"3!-1", "3 ! - 1"}, {"~-1", "~ neg 1"}, {"not -1", "not neg 1"},
			{"2**-1", "2 ^ neg 1"},
			{"2pi", "2 imp pi"}, {"2 (3)(4)x", "2 imp ( 3 ) imp ( 4 ) imp x"}, {"2√3", "2 imp √ 3"},
			{"x y", "x y"},
			{"2e", "2 imp e"}, {"2e+3", "2e3"}, {"2e+x", "2 imp e + x"}, {"2exp(1)", "2 imp fn ( 1 )"},
			{"sin (1)", "fn ( 1 )"},
			{"7 % 3", "7 % 3"}, {"7%x", "7 % x"}, {"7%(3)", "7 % ( 3 )"}, {"7 % -3", "7 % neg 3"},
			{"7 %-3", "7 % neg 3"},
			{"7%", "7 pct"}, {"7% - 3", "7 pct - 3"}, {"7%*3", "7 pct * 3"}, {"7% of 3", "7 pct of 3"},
			{"7 % ~3", "7 % ~ 3"},
			{"1%+2%", "1 pct + 2 pct"}, {"5%-2.5%", "5 pct - 2.5 pct"}, {"1 % + 2 %", "1 pct + 2 pct"},
			{"1 MOD 2 Xor 3", "1 mod 2 xor 3"}, {"mod = of + 1", "mod = of + 1"}, {"android", "android"},
			{"1_000.000_1", "1000.0001"}, {"0xF_f 0B1 0o7", "0xFf 0B1 0o7"}, {".5+5.", ".5 + 5."},
			{"1,234.5", "1234.5"}, {"1,234,567", "1234567"}, {"1'234’567", ""}, {"1’234.5", "1234.5"},
			{"12\u202f345", "12345"},
			{"max(1,234)", "fn ( 1 , 234 )"}, {"max(1,2,3)", "fn ( 1 , 2 , 3 )"},
			{"max((1,234.5), 2)", "fn ( ( 1234.5 ) , 2 )"},
			{"max(a,b, 1.5,2.5)", "fn ( a , b , 1.5 , 2.5 )"},
			{"１２．５ × 2 − 1e–3 ÷ 4", "12.5 * 2 - 1e-3 / 4"}, {"1\u00a0+\u20092", "1 + 2"},
			{"$5 - $-3", "5 - neg 3"}, {"5 € + 3€", "5 + 3"}, {"-£2", "neg 2"},
			{"2 + 2 = # sum", "2 + 2"}, {"x =", "x ="}, {"powmod(2,100,1 + 6)", "fn ( 2 , 100 , 1 + 6 )"},
			{"5!=", "5 !"}, {"5!=6", "5 != 6"}, {"1; 2", "1"}, {"größe2 + π", "größe2 + π"},
		},
		lexer.MarkPoint: {{"1,234", "1234"}, {"max(1,5, 2)", "fn ( 1 , 5 , 2 )"}},
		lexer.MarkComma: {{"1.234,56", "1234.56"}, {"1.234", "1234"}, {",5", ".5"},
			{"max(1,5; 2); 3", "fn ( 1.5 , 2 )"}, {"1'234,5e2", "1234.5e2"}},
	} {
		for _, c := range cases {
			if got, err := read(c[0], mark); (err != nil) != (c[1] == "") || err == nil && got != c[1] {
				t.Errorf("%q: got %q, %v; want %q", c[0], got, err, c[1])
			}
		}
	}
}

func TestFaults(t *testing.T) {
	for _, c := range []struct {
		mark          lexer.DecimalMark
		src, at, want string
	}{
		{0, "1 + 2 ? 3", "?", "'?' (U+003F)"},
		{0, "5 — 3", "—", "U+2014"},
		{0, "1\u200b0", "\u200b", "character U+200B"},
		{0, "1 \x1b[31m", "\x1b", "character U+001B"},
		{0, "😀", "😀", "U+1F600"},
		{0, "1 \xff", "\xff", "not UTF-8"},
		{0, "1.2.3", "1.2.3", "more than one decimal point"},
		{0, "2e1.5", "2e1.5", "exponent"},
		{0, "1__0", "1__0", "'_'"},
		{0, "1_", "1_", "'_'"},
		{0, "0x", "0x", "hexadecimal"},
		{0, "0b102", "0b102", "binary"},
		{0, "0x1.8", "0x1.8", "hexadecimal"},
		{0, "1,234", "1,234", "1234 with --decimal-mark point, and 1.234 with --decimal-mark comma"},
		{0, "1,5", "1,5", "1.5 with --decimal-mark comma"},
		{0, "0,123", "0,123", "0.123 with --decimal-mark comma"},
		{0, "1.234,56", "1.234,56", "1234.56 with --decimal-mark comma"},
		{0, "1,23,45", "1,23,45", "--decimal-mark"},
		{0, "1234,567.8", "1234,567.8", "--decimal-mark"},
		{lexer.MarkPoint, "1,5", "1,5", "--decimal-mark comma"},
		{lexer.MarkComma, "1.5", "1.5", "1.5 with --decimal-mark point"},
		{lexer.MarkComma, "max(1, 2)", ",", "decimals"},
		{0, "max(1; 2)", ";", "';'"},
		{0, "sum(1,234.50, 20)", "1,234.50", "ambiguous"},
		{0, "sum(20, 1,234)", "1,234", "ambiguous"},
		{0, "max(1,5, 2)", "1,5", "ambiguous"},
		{0, "abs($1,234.50)", "1,234.50", "ambiguous"},
		{0, "sum(1,000,000)", "1,000", "ambiguous"},
		{0, "sum(1,200.50 + 3)", "1,200.50", "ambiguous"},
		{0, "7%-3", "%", "modulo, 7 % -3, or percent, 7% - 3"},
		{0, "7% -3", "%", "ambiguous"},
		{0, "7 % - 3", "%", "ambiguous"},
		{0, "7%-3%2", "%", "ambiguous"},
		{0, "$5 + €5", "€", "two currencies"},
		{0, "$x", "$", "not beside a number"},
		{0, strings.Repeat("(", 100_001), "(", "limit of 100,000"},
	} {
		if _, err := read(c.src, c.mark); err == nil || err.In(c.src) != c.at ||
			!strings.Contains(err.Message, c.want) {
			t.Errorf("%.40q: got %+v; want %q at %q", c.src, err, c.want, c.at)
		}
	}
}

func TestTheStatementAfterAHugeFaultyOneIsFound(t *testing.T) {
	l := lexer.Lexer{Vocabulary: language.Vocabulary()}
	src := "?" + strings.Repeat("+1", 100_000) + ";2"
	if tokens, next, err := l.Statement(src); err == nil || src[next:] != "2" || len(tokens) > 70_000 {
		t.Errorf("got %d tokens, %v, and then %.9q", len(tokens), err, src[next:])
	}
}

// FuzzStatement checks that the tokens tile the statement: no character is dropped
// but space, comments, currency signs and a leading or trailing "=".
func FuzzStatement(f *testing.F) {
	for _, seed := range []string{
		"x = -1,234.5e−3 % -2; f(1,2, 3) # c", "１'２３４ $5€ 0x_f 7%-3 not√2²", "max(1;,5)= ", "5!=;\xff",
		"=sqrt -5 3/8 x ½[2⁻¹²]", "ln sin(2x3x4) 0.(6) 1 (2) 3 E-4", "2026-03-02 15% off 16#f",
		"f(a) = 0x1^0b1 4!=24",
	} {
		f.Add(seed, uint8(0))
		f.Add(seed, uint8(2))
	}
	mayBeDropped := func(r rune) bool {
		return r == '=' || unicode.IsSpace(r) || unicode.In(r, unicode.Sc, unicode.Zs)
	}
	f.Fuzz(func(t *testing.T, src string, mark uint8) {
		l := lexer.Lexer{Mark: lexer.DecimalMark(mark % 3), Names: session{}}
		var p oppparse.Parser
		for src != "" {
			tokens, next, err := l.Statement(src)
			if next <= 0 || tokens[len(tokens)-1].Kind != lexer.End {
				t.Fatalf("%q: next %d, tokens %v", src, next, tokens)
			}
			end := int32(0)
			for _, token := range tokens {
				gap := src[end:token.Start]
				if strings.TrimFunc(gap, mayBeDropped) != "" {
					t.Fatalf("%q: dropped %q", src, gap)
				}
				badNumeral := token.Kind == lexer.Number &&
					strings.Trim(token.Numeral(src), "0123456789abcdefABCDEFxXoO.-/:@") != ""
				if badNumeral || token.Kind == lexer.Bad && err == nil {
					t.Fatalf("%q: bad token %q", src, token.In(src))
				}
				end = token.End
			}
			if err == nil {
				_, err = p.Parse(src, tokens)
			}
			if err != nil && (err.Message == "" || int(err.End) > next) {
				t.Fatalf("%q: next %d, %+v", src, next, err)
			}
			for _, warning := range l.Warnings() {
				if warning.In(src) == "" || warning.Hint == "" {
					t.Fatalf("%q: %+v", src, warning)
				}
			}
			src = src[next:]
		}
	})
}

func ExampleLexer() {
	const minus, negate = 1, 2
	l := lexer.Lexer{Vocabulary: lexer.NewVocabulary([]lexer.Spelling{
		{Text: "-", Kind: lexer.Infix, Op: minus},
		{Text: "-", Kind: lexer.Prefix, Op: negate},
	})}
	const src = "1,250.5 - -x"
	tokens, _, _ := l.Statement(src)
	fmt.Println(tokens[0].Numeral(src), tokens[1].Op == minus, tokens[2].Op == negate, tokens[3].In(src))
	// Output: 1250.5 true true x
}
