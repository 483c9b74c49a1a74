package lexer_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"opcalc/lexer"
	"opcalc/oppparse"
)

func TestTimesDatesAndInstantsAreOneTokenEach(t *testing.T) {
	l := lexer.Lexer{Vocabulary: oppparse.Standard().Vocabulary()}
	for text, want := range map[string]string{
		"9 AM":                           "9:00am",
		"5:30:01.5pm":                    "5:30:01.5pm",
		"December 5, 2026":               "@2026-12-05",
		"25 dec 2026 5pm":                "2026-12-25T5:00pm",
		"@2026-1-2 14:30 UTC":            "2026-1-2T14:30Z",
		"2026-12-18t14:30−05:00":         "2026-12-18T14:30-05:00",
		`5pm  "Asia/Tokyo"`:              `5:00pm "Asia/Tokyo"`,
		"9:00Z":                          `9:00 "UTC"`,
		`"1,5; ""a"" # 2026-12-18T1:00"`: `"1,5; ""a"" # 2026-12-18T1:00"`,
	} {
		tokens, _, err := l.Statement(text)
		if err != nil || len(tokens) != 2 || tokens[0].Numeral(text) != want {
			t.Errorf("%s: got %v, %v; want %s", text, tokens, err, want)
		}
	}
}

// Saved functions are written with numerals, so each must read back as the same.
func TestTheNumeralOfAnyTimeReadsBack(t *testing.T) {
	pieces := []string{"@", "2026-12-18", "2026", "T", " ", " ", "9", "14:30", "05:00", ":05", ".5", ",5", "am", "pm", "PM",
		"Z", "UTC", "+", "-", "−", `"`, `"a/b"`, "Dec", "25", ", ", "９", "\u00a0"}
	r := rand.New(rand.NewPCG(26, 1))
	vocabulary, checked := oppparse.Standard().Vocabulary(), 0
	for range 50_000 {
		var b strings.Builder
		for range 2 + r.IntN(6) {
			b.WriteString(pieces[r.IntN(len(pieces))])
		}
		l := lexer.Lexer{Vocabulary: vocabulary, Mark: lexer.DecimalMark(r.IntN(3))}
		tokens, _, err := l.Statement(b.String())
		first := tokens[0]
		if err != nil || !first.IsTime() && !first.IsDate() && !first.IsInstant() {
			continue
		}
		checked++
		numeral := first.Numeral(b.String())
		l.Mark = lexer.MarkPoint
		again, _, err := l.Statement(numeral)
		if err != nil || len(again) != 2 || again[0].Numeral(numeral) != numeral || again[0].IsInstant() != first.IsInstant() {
			t.Fatalf("%q has the numeral %q, which gives %v, %v", b.String(), numeral, again, err)
		}
	}
	if checked < 100 {
		t.Errorf("only %d texts were times", checked)
	}
}
