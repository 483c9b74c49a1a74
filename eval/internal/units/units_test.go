package units

import (
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestEveryFactorAgreesWithGNUUnits(t *testing.T) {
	data, err := os.ReadFile("testdata/factors.tsv")
	if err != nil {
		t.Fatal(err)
	}
	checked := map[string]bool{}
	for _, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		fields := strings.Split(line, "\t")
		want, _ := strconv.ParseFloat(fields[1], 64)
		u := Of(Find(fields[0]))
		factor := u.In(u.Base())
		got, _ := factor.Ratio.Float64()
		got *= math.Pow(math.Pi, float64(factor.Pi))
		if math.Abs(got/want-1) > 1e-14 || u.Base().String() != fields[2] {
			t.Errorf("%s: got %v %s, want %v %s", fields[0], got, u.Base(), want, fields[2])
		}
		checked[u[0].Symbol] = true
	}
	for _, listing := range List("") {
		if symbol := slices.Concat(listing.Symbols, listing.Names)[0]; !checked[symbol] {
			t.Errorf("%s has no row in testdata/factors.tsv", symbol)
		}
	}
}

// A saved session may write a unit by its Symbol, and a result prints its Name.
func TestEverySpellingLeadsBackToItsUnit(t *testing.T) {
	owners := map[string]string{}
	for _, g := range table {
		for _, r := range g.rows {
			symbols, names := r.spellings()
			words := slices.Concat(symbols, names)
			for _, word := range words {
				if owner, taken := owners[word]; taken && owner != words[0] {
					t.Errorf("%s spells both %s and %s", word, owner, words[0])
				}
				owners[word] = words[0]
			}
			for _, p := range prefixes {
				if r.traits&p.class != 0 && len(names) > 0 {
					words = append(words, p.name+names[0])
				}
			}
			for _, word := range words {
				a := Find(word)
				for _, again := range []*Atom{Find(a.Symbol), Find(a.Name)} {
					if again == nil || again.dimension != a.dimension || again.factor.Ratio.Cmp(a.factor.Ratio) != 0 {
						t.Errorf("%s does not read back as %s and %s", word, a.Symbol, a.Name)
					}
				}
			}
		}
	}
}

// A word that is a row's own symbol, or one prefix and a symbol, has no second such reading.
func TestNoPrefixedSymbolHasTwoMeanings(t *testing.T) {
	meanings := map[string]*Atom{}
	note := func(word string, a *Atom) {
		other := meanings[word]
		if other != nil && (other.dimension != a.dimension || other.factor.Ratio.Cmp(a.factor.Ratio) != 0) {
			t.Errorf("%s is both %s and %s", word, other.Symbol, a.Symbol)
		}
		meanings[word] = a
	}
	for symbol, e := range index().symbols {
		note(symbol, e.atom)
		for _, p := range prefixes {
			if e.traits&p.class != 0 {
				note(strings.Fields(p.symbols)[0]+symbol, p.on(e.atom))
			}
		}
	}
}

func TestFind(t *testing.T) {
	for word, want := range map[string]string{
		"µm": "um", "kΩ": "kohm", "°F": "degF", "Miles": "mi", "Mbits": "Mbit", "min": "min", "Pa": "Pa",
		"ft": "ft", "dam": "dam", "Calories": "kcal", "calories": "cal", "KILOMETERS": "km",
		"kbytes": "kB", "MBps": "MBps", "kts": "kn", "Gib": "",
		"kwh": "kWh", "PSI": "psi", "kilohms": "kohm", "mℓ": "mL", "k\u2126": "kohm", "\u212b": "angstrom",
		"kDa": "kDa", "µM": "uM", "dB": "", "mw": "", "kft": "", "Kim": "", "am": "", "gal": "", "mb": "", "": "", "kkm": "",
	} {
		got := ""
		if a := Find(word); a != nil {
			got = a.Symbol
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", word, got, want)
		}
	}
}

func TestEveryChoiceAndEveryOfferedWordIsAUnit(t *testing.T) {
	words := Words()
	for _, a := range ambiguous {
		words = append(words, strings.Fields(a.choices)...)
	}
	for _, word := range words {
		if _, isScale := Scale(word); !isScale && Find(word) == nil {
			t.Errorf("%s is no unit", word)
		}
	}
}

func TestList(t *testing.T) {
	for word, want := range map[string]string{
		"data": "bit nibble B bps Bps", "KB": "bit nibble B", "yr": "mo yr decade century millennium", "and": "",
	} {
		var got []string
		for _, listing := range List(word) {
			got = append(got, slices.Concat(listing.Symbols, listing.Names)[0])
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %v", word, got)
		}
	}
}

func TestEveryVariantIsAnotherSpellingOfItsUnit(t *testing.T) {
	for _, v := range variants {
		for word := range strings.FieldsSeq(v.words) {
			if a := Find(word); a == nil || a.Symbol != v.unit {
				t.Errorf("%s is %v, want %s", word, a, v.unit)
			}
		}
	}
}

func TestRaised(t *testing.T) {
	for word, want := range map[string]int{
		"m2": 2, "cm3": 3, "feet2": 2, "s2": 2, "deg^2": 2, "m": 0, "m4": 0, "m22": 0, "h2": 0, "x2": 0, "s3": 0, "2": 0, "": 0,
	} {
		if _, power, ok := Raised(word); ok != (want != 0) || ok && power != want {
			t.Errorf("%q: got %d, %v", word, power, ok)
		}
	}
}
