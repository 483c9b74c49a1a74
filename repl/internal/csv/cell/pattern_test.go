package cell

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
)

func learned(texts ...string) *Patterns {
	p := new(Patterns)
	for _, text := range texts {
		if c := Read(text); c.Kind == Number {
			p.Learn(text, c, 0)
		}
	}
	return p
}

func TestCellsLikeAnEarlierOne(t *testing.T) {
	const leftToRead = ""
	for _, c := range []struct {
		earlier, text string
		mark          byte
		want          string
	}{
		{"1", "007", 0, "7e0"},
		{"1", "2.50", '.', "250e-2"},
		{"1", "2,50", ',', "250e-2"},
		{"1", "1,234,567.8", '.', "12345678e-1"},
		{"-1", "-1.234,5", ',', "-12345e-1"},
		{"($1.00)", "($1,200.50)", '.', "-120050e-2"},
		{"3 €", "1 234,5 €", ',', "12345e-1"},
		{"5%", "12.5%", '.', "125e-3"},
		{"Rs.5", "Rs.1.5", '.', "15e-1"},
		{"1", "999999999999999999", 0, "999999999999999999e0"},

		{"1", "9999999999999999999", 0, leftToRead},
		{"1", "2.50", 0, leftToRead},
		{"1", "2,50", '.', leftToRead},
		{"1", "0,250", '.', leftToRead},
		{"1", "1234,567", '.', leftToRead},
		{"1", "1,234 567", '.', leftToRead},
		{"1", "1.2.3", '.', leftToRead},
		{"1", "2026-03-02", '.', leftToRead},
		{"1", "1\x002", 0, leftToRead},
		{"1", "", '.', leftToRead},
		{"1", "-1", '.', leftToRead},
		{"$1", "1", '.', leftToRead},
		{"$1", "€1", '.', leftToRead},
		{"-1", "-", '.', leftToRead},
		{".5", ".1.5", '.', leftToRead},
		{"5.", "1.5.", '.', leftToRead},
		{"5．", "1.5．", '.', leftToRead},
		{"1e3", "2e3", '.', leftToRead},
		{"１2", "１3", '.', leftToRead},
	} {
		got := leftToRead
		if coefficient, exponent, _, ok := learned(c.earlier).Read(c.text, c.mark); ok {
			got = fmt.Sprintf("%de%d", coefficient, exponent)
		}
		if got != c.want {
			t.Errorf("%q after %q, with the mark %q: got %q, want %q", c.text, c.earlier, c.mark, got, c.want)
		}
	}
}

// checkPattern holds what the pattern of one cell makes of another to what Read makes of it. It
// reports whether the pattern made anything.
func checkPattern(t *testing.T, earlier, text string) (matched bool) {
	patterns, first, c := learned(earlier), Read(earlier), Read(text)
	for mark, numerals := range map[byte][]string{
		'.': {c.WithPoint}, ',': {c.WithComma}, 0: {c.WithPoint, c.WithComma},
	} {
		coefficient, exponent, _, ok := patterns.Read(text, mark)
		if !ok {
			continue
		}
		matched = true
		got, _ := new(big.Rat).SetString(fmt.Sprintf("%de%d", coefficient, exponent))
		if c.Negative {
			got.Neg(got)
		}
		if c.Percent {
			got.Mul(got, big.NewRat(100, 1))
		}
		for _, numeral := range numerals {
			want, isNumber := new(big.Rat).SetString(numeral)
			if !isNumber || got.Cmp(want) != 0 || c.Unit != first.Unit || c.Percent != first.Percent {
				t.Errorf("%q after %q is %de%d with the mark %q, but %s", text, earlier,
					coefficient, exponent, mark, spelled(c))
			}
		}
	}
	return matched
}

func TestPatternsAgreeWithRead(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 17))
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	numeral := func() string {
		text := pick("0", "7", "42", "905", "1234")
		for range r.IntN(3) {
			text += pick(".", ",", ".", ",", " ", "'", "_", "-", "e", "\u00a0") + pick("5", "25", "000", "250", "1234")
		}
		return text
	}
	matches := 0
	for range 20_000 {
		before := pick("", "", "", "-", "(", "$", "-$", "Rs.", ".", " ", "USD ", "−", "０", "．", "\ufeff")
		after := pick("", "", "", "-", ")", "%", " €", " kg", ".", " ", "e3", " kr.", "０", "．", " Mar")
		if checkPattern(t, before+numeral()+after, before+numeral()+after) {
			matches++
		}
	}
	if matches < 1000 {
		t.Errorf("only %d cells had a known pattern", matches)
	}
}

func FuzzPatterns(f *testing.F) {
	f.Add("(", "1", "1,200.50", ")")
	f.Add("", "2,5", "1.234,5", " €")
	f.Add("Rs.", "5", "1 000", "")
	f.Fuzz(func(t *testing.T, before, first, second, after string) {
		checkPattern(t, before+first+after, before+second+after)
	})
}
