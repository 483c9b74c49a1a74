package cell

import (
	"math/big"
	"strings"
	"testing"
)

// spelled writes a number cell as "point reading|comma reading|unit".
func spelled(c Cell) string {
	reading := func(numeral string) string {
		if numeral != "" && c.Negative {
			numeral = "-" + numeral
		}
		if numeral != "" && c.Percent {
			numeral += "%"
		}
		return numeral
	}
	return reading(c.WithPoint) + "|" + reading(c.WithComma) + "|" + c.Unit
}

func TestNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"12":             "12|12|",
		" 007\u00a0":     "007|007|",
		"+5":             "5|5|",
		"5.":             "5||",
		".5":             ".5||",
		"-,5":            "|-.5|",
		"−3.5":           "-3.5||",
		"\u20115":        "-5|-5|",
		"TL 5":           "5|5|TL",
		"(20.00)":        "-20.00||",
		"20.00-":         "-20.00||",
		"($850.00)":      "-850.00||$",
		"$(850.00)":      "-850.00||$",
		"-$5":            "-5|-5|$",
		"$-5":            "-5|-5|$",
		"$.50":           ".50||$",
		"5- €":           "-5|-5|EUR",
		"5 €-":           "-5|-5|EUR",
		"-34,5 €":        "|-34.5|EUR",
		"EUR 5":          "5|5|EUR",
		"5USD":           "5|5|USD",
		"$5 USD":         "5|5|USD",
		"R$ 1.234,56":    "|1234.56|R$",
		"Rs.500":         "500|500|Rs.",
		"12 zł":          "12|12|zł",
		" $ -   ":        "0|0|$",
		"12.5%":          "12.5%||",
		"12,5 %":         "|12.5%|",
		"(5%)":           "-5%|-5%|",
		"1.2E+03":        "1.2E+03||",
		"1.250e-3":       "1.250e-3||",
		"1,2E+03":        "|1.2E+03|",
		"1,250":          "1250|1.250|",
		"1.250":          "1.250|1250|",
		"0,250":          "|0.250|",
		"1234.567":       "1234.567||",
		"1,234,567":      "1234567||",
		"1.234.567":      "|1234567|",
		"1'234.5":        "1234.5||",
		"1’234":          "1234|1234|",
		"1\u202f234,5":   "|1234.5|",
		"1_000":          "1000|1000|",
		"₹1,23,456.50":   "123456.50||INR",
		"3.141 592 65":   "3.14159265||",
		"１２．５":           "12.5||",
		"5 kg":           "5|5|kg",
		"-4.5°C":         "-4.5||°C",
		"90 km/h":        "90|90|km/h",
		"\ufeff12\u200e": "12|12|",
	} {
		c := Read(text)
		if c.Kind != Number || spelled(c) != want {
			t.Errorf("%q is kind %d, %s; want %s", text, c.Kind, spelled(c), want)
		}
	}
}

func TestWhatIsNoNumber(t *testing.T) {
	for kind, texts := range map[Kind][]string{
		Empty: {"", "  ", "\u00a0", "\x00"},
		Date: {"2026-03-02", "02.03.2026", "3/2/26", "12:30", "2 Mar", "Mar 2026",
			"2-Mar-26", "2026-03-02T10:00", "3 pm", "1/2"},
		Failure: {"#N/A", "#DIV/0!", "#NAME?", "#WERT!", "####", "NaN", "n/a", "NULL", "inf"},
		Text: {"-", "$", "1+1", "=5", "2*3", "--5", "(-5)", "-5-", "(5", "5)",
			"1,23,4", "12 34", "1.2,3", "about 5", "A1",
			"5k", "1.2M", "1.2B", "5 млн", "2 million", "3 bn", "100 CR", "100 DR",
			"0x1f", "1e", "5-star", "$5 kg", "€5 USD", "$5%", "'5",
			"<5", "~5", "5?", "2pi", "1,234.5.6", "5 1/2", "1,000E3 5", "5%%"},
	} {
		for _, text := range texts {
			if got := Read(text).Kind; got != kind {
				t.Errorf("%q is kind %d, want %d", text, got, kind)
			}
		}
	}
}

// FuzzRead checks that a reading keeps exactly the digits of its cell, and is a numeral.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{"($1,200.50)", "1.234,5 €", "12.5%", "1.2E+03", "2026-03-02", "#N/A", "Rs.5", "$ -"} {
		f.Add(seed)
	}
	digits := func(text string) string {
		return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r < '0' || r > '9' }), "")
	}
	f.Fuzz(func(t *testing.T, text string) {
		c := Read(text)
		if c.Kind != Number || digits(tidy(text)) == "" {
			return
		}
		if !IsNumber(text) {
			t.Errorf("%q is read as a number, but is said to be none", text)
		}
		for _, numeral := range []string{c.WithPoint, c.WithComma} {
			if numeral == "" {
				continue
			}
			mantissa, _, _ := strings.Cut(strings.ToLower(numeral), "e")
			if _, ok := new(big.Rat).SetString(mantissa); !ok || digits(numeral) != digits(tidy(text)) {
				t.Errorf("%q was read as %q", text, numeral)
			}
		}
	})
}
