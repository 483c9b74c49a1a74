package repl_test

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"
)

// A complaint is an error or a warning, as JSON gives it.
type complaint struct{ Message, Hint string }

// complaintsOf runs a script, and returns its warnings and errors in order.
func complaintsOf(t *testing.T, flags, script string) (all []complaint, failed bool) {
	got := run(t, flags+" --json", script)
	for line := range strings.Lines(got.out) {
		var record struct {
			Error    *complaint
			Warnings []complaint
		}
		if err := json.Unmarshal([]byte(line), &record); err != nil {
			t.Fatalf("%q: %v", script, err)
		}
		all = append(all, record.Warnings...)
		if record.Error != nil {
			all = append(all, *record.Error)
		}
	}
	return all, got.failed
}

var (
	// offer matches the words that introduce a spelling, and all up to the end of their clause.
	offer = regexp.MustCompile(`^.*(?:\bwrite|\bas in|for example|could be|did you mean|divide by|multiply by) (.*?)\??$`)
	// aside matches the words that may follow a spelling.
	aside = regexp.MustCompile(`(, (since|as one word|without)| (as in|as a|after|before|for a|on the|where|and use) ).*`)
	// prose matches what describes a spelling, or gives a pattern for one, and so cannot be typed.
	prose = regexp.MustCompile(`\.\.\.|YYYY| N$|^(a|an|the|it|its|one|no|each|and|use|set|brackets|hours) ([a-z]{2}|/ )`)
)

// spellingsIn returns the text that a complaint tells the user to type.
func spellingsIn(c complaint) (spellings []string) {
	text := c.Hint
	if text == "write the one you mean" {
		text = c.Message
	}
	for clause := range strings.SplitSeq(text, "; ") {
		match := offer.FindStringSubmatch(clause)
		if match == nil {
			continue
		}
		choices := regexp.MustCompile(`,? or `).Split(aside.ReplaceAllString(match[1], ""), -1)
		if strings.Contains(match[1], "!= 0 or") || strings.HasPrefix(match[1], "a or") {
			choices = match[1:] // here the word is the operator
		}
		for _, choice := range choices {
			if !strings.ContainsAny(choice, "([") {
				spellings = append(spellings, strings.Split(choice, ", ")...)
			} else {
				spellings = append(spellings, choice)
			}
		}
	}
	for i, spelling := range spellings {
		if strings.HasPrefix(spelling, "'") {
			spellings[i] = strings.Trim(spelling, "'")
		}
	}
	return slices.DeleteFunc(spellings, prose.MatchString)
}

// placeholders gives a value to each name that hints use for "your number".
const placeholders = "x = 0.5; y = 2; a = 3; b = 2; n = 5; k = 2; m = 7; e = 3; c = 4; places = 1; condition = 1\n" +
	"v = [1, 2]; w = [3, 4]; A = [v, w]; B = [w, v]\n"

// works reports whether a spelling ends the complaint about a script: typed alone, or in place of
// some stretch of the script's last line. Its x may stand for a number, a quantity or a date.
func works(t *testing.T, flags, script, spelling string, c complaint) bool {
	isClean := func(script string) bool {
		complaints, failed := complaintsOf(t, flags, script)
		return !failed && !slices.Contains(complaints, c)
	}
	if isClean(spelling) {
		return true
	}
	for _, values := range []string{"", "x = 6\n", "x = 300 K\n", "x = today\n"} {
		// A lone name would pass as a placeholder, whatever it was offered as.
		if strings.ContainsAny(spelling, "([ ^*") && isClean(placeholders+values+spelling) {
			return true
		}
	}
	cuts := wordEdges(script)
	for i, start := range cuts {
		for _, end := range cuts[i:] {
			for _, gap := range []string{"", " "} {
				mended := script[:start] + gap + spelling + gap + script[end:]
				if isClean(mended) || isClean("y = 2\n"+mended) {
					return true
				}
			}
		}
	}
	return false
}

// wordEdges returns the offsets in the last line of a script that lie within no word or number.
func wordEdges(script string) (edges []int) {
	lineStart := strings.LastIndexByte(script, '\n') + 1
	var last rune
	for i, r := range script {
		inWord := unicode.IsLetter(r) && unicode.IsLetter(last) || unicode.IsDigit(r) && unicode.IsDigit(last)
		if i >= lineStart && !inWord {
			edges = append(edges, i)
		}
		last = r
	}
	return append(edges, len(script))
}

// hinted has the inputs whose hints no row of the cases draws, separated by "|".
const hinted = "5 k ohm|5 M ohm|5 k ft|2 m squared|2 m cubed|5 ft 11|6' 2|5 foot 11|1m80|x = 3; x/hour|20 per cent|100 f|" +
	"50 ft lb to N*m|60 rpm to Hz|50 Hz to rpm|5 kW / 3000 rpm to N*m|0.3 m * 3000 rpm to m/s|100 F to C|km|sq ft|" +
	"pi rad|2pi rad|255 as hex|5 KPA|5 kilomters|2k^2|1:30 min|5000 to time|5 m to k|m = 2; 5 ft to m|1/2 kg|1/2k|" +
	"1 gal|1 pt|1 mbps|9 GB / 2 Mbit / s|5 cm 3 ft|30° + 15 deg|ln(20 degC)|0.25 to|1:5|@2026/1/2|1.5 to hex|popcount(-1)|" +
	"3 kms^-1|x = 2; 1/2x|6/2(1+2)|sqrt 4*9|5 plus 2|5 div 2|5 choose 2|1 <> 2|x = 1; x++|!1|∜16|⌊2|∑|5‰|1 — 2|" +
	"x := 2|def f(x): return x|sin²(1)|sin⁻¹(1)|9.1×10-31|5 9/8|2^5½|17 %% 5|0x1 or 0x2|obase=36|ibase=2"

// foreignFunctions are those of other programs for which a hint gives our spelling.
const foreignFunctions = "l s c a quit help today date bin hex oct factor fraction float and or xor bitand bitor " +
	"quotient fmod ceiling roundup mround fabs sgn range combin permut gcf squareroot cuberoot nthroot lg " +
	"log1p expm1 exp2 exp10 lgamma tgamma sind cosd tand asind acosd atand radians sine cosine tg cosec ctg normsdist " +
	"normpdf erfinv rsqrt acoth asech acsch"

// Every row of the cases that draws a hint joins this test by itself.
func TestEverySpellingThatAHintOffersWorks(t *testing.T) {
	t.Parallel()
	var scripts [][2]string // flags and text
	for script := range strings.SplitSeq(hinted, "|") {
		scripts = append(scripts, [2]string{"", script})
	}
	for function := range strings.FieldsSeq(foreignFunctions) {
		scripts = append(scripts, [2]string{"", function + "(1)"})
	}
	eachFile(t, "testdata/cases/*.tsv", func(_ *testing.T, content string) {
		for row := range strings.Lines(content) {
			fields := strings.Split(strings.ReplaceAll(row, `\n`, "\n"), "\t")
			complains := row[0] != '#' && (strings.HasPrefix(fields[2], "error") || strings.HasPrefix(fields[2], "warning"))
			// A row about a limit is slow, and a hint under --sum is about a file.
			if complains && !strings.Contains(row, "limit") && !strings.Contains(fields[0], "--sum") {
				scripts = append(scripts, [2]string{fields[0], fields[1]})
			}
		}
	})
	tried := 0
	for _, script := range scripts {
		complaints, _ := complaintsOf(t, script[0], script[1])
		if len(complaints) == 0 {
			continue
		}
		for _, spelling := range spellingsIn(complaints[0]) {
			tried++
			if !works(t, script[0], script[1], spelling, complaints[0]) {
				t.Errorf("%q: %q does not work, from %+v", script[1], spelling, complaints[0])
			}
		}
	}
	if tried < 250 {
		t.Errorf("only %d spellings were found", tried)
	}
}
