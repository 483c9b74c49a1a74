package repl_test

import (
	"encoding/json"
	"encoding/xml"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"opcalc/repl/internal/draw"
)

// The expected digits are those of the session that was saved, at a precision that it had
// not used before; testdata/cases/ranges.tsv holds such values to mpmath.
func TestRangesAreSavedToEveryDigit(t *testing.T) {
	for name, script := range map[string]string{
		"sum":       "a = sqrt(3); v = sum(a/sqrt(k) for k = 1..200); a = 5",
		"product":   "v = 1 + product(cos(1/k) for k = 400..1 step -2)",
		"stdev":     "v = stdev(ln(k) for k = 1..200)",
		"functions": "c = pi; f(n) = if(n, c + f(n - 1), 0); v = sum(f(k mod 3)/k for k = 1..200); f(n) = 0; c = 1",
		"parameter": "f(p, n) = sum(k^-p for k = 1..n); v = f(1.5, 150)",
		"nested":    "v = sum(sum(sqrt(i + j) for j = 3..1 step -2) for i = 1..130)",
		"ans":       "sqrt(2); v = solve(x^3 == ans for x = 0..2); 7",
		"root":      "a = solve(cos(x) == x for x = 0..1); v = solve(x^2 == a + 10% for x = 0..pi); a = 1",
		"names":     "v = solve(e^2 == sin(1) + tau for e = 0..9); sin(x) = 0; tau = 0; step(x) = 0; for = 1",
		"degrees":   ":angle deg\nv = solve(sin(x) == 0.3 for x = 0..90)\n:angle rad",
		"rounding":  ":rounding down\nv = sum(sqrt(round(k/2)) for k = 1..200)\n:rounding up",
		"operators": "p(a, b) = a*b/(a + b)\n:infixl || like * p\nv = solve(x || 3 == ln(2) for x = 0..9)",
		"length":    "v = solve(x^2 == 2 m^2 for x = 0 m..200 cm)",
		"celsius":   "v = solve(c - 0 °C == pi*1 K for c = 0 °C..100 °C)",
		"time":      "v = solve(t/(1 h) == sqrt(2) for t = 0:00..3:00)",
		"units":     "v = sum(sqrt(k)*1 km/(1 mi) for k = 1..200); km = 2",
		"for":       "v = solve(x^2 == 3 for x = 0..9)\n:infixl for like + max",
	} {
		t.Run(name, func(t *testing.T) {
			const show = "\n:precision 70\nv"
			path := filepath.Join(t.TempDir(), "saved.calc")
			lines := strings.Split(output(t, "", script+"\n:save "+path+show), "\n")
			want := lines[len(lines)-1]
			if got := output(t, "", ":load "+path+show); got != want || len(want) < 65 {
				t.Errorf("got %s, want %s", got, want)
			}
			again := filepath.Join(t.TempDir(), "again.calc")
			listed := output(t, "", ":load "+path+"\n:vars\n:funcs\n:save "+again)
			if got := output(t, "", ":load "+again+show); got != want || strings.Contains(listed, "__") {
				t.Errorf("saved twice, got %s, want %s, with\n%s", got, want, listed)
			}
		})
	}
}

const plotRows = 16

// plotted returns the picture of an ASCII plot without its axes, a string for each column
// with the top row first.
func plotted(t *testing.T, arguments string) []string {
	t.Helper()
	lines := strings.Split(output(t, "--ascii", ":plot "+arguments), "\n")
	axis := lines[plotRows]
	left := strings.IndexByte(axis, '+') + 1
	columns := make([]string, len(axis)-left)
	for _, line := range lines[:plotRows] {
		line += strings.Repeat(" ", len(axis))
		for i := range columns {
			columns[i] += strings.ReplaceAll(line[left+i:left+i+1], ".", " ")
		}
	}
	return columns
}

func countColumns(columns []string, holds func(column string) bool) int {
	count := 0
	for _, column := range columns {
		if holds(column) {
			count++
		}
	}
	return count
}

func TestPlotsMissNoSpike(t *testing.T) {
	for _, expression := range []string{
		"exp(-1e12*(x - 0.3)^2)", "1/(1 + 1e60*(x - 0.3)^2)", "if(abs(x - 0.3) < 1e-40, 5, 0)", "x == 0.3",
	} {
		columns := plotted(t, expression+" for x = 0..1")
		reachesTop := func(column string) bool { return column[0] == '*' }
		if countColumns(columns, reachesTop) != 1 || !reachesTop(columns[len(columns)*3/10]) {
			t.Errorf("%s: %q", expression, columns)
		}
	}
}

func TestPlotsHaveNoFalseLines(t *testing.T) {
	for _, arguments := range []string{
		"tan(x) for x = -5..5", "1/(x - 0.3) for x = -1..2", "floor(x) for x = 0.3..2.9", "atan(1/x) for x = -1..2",
		"x*ln(x) for x = -1..1", "x^x for x = -1..1", "sin(x)/x for x = -9..10", "(1 - cos(x))/x^2 for x = -9..10",
	} {
		isLine := func(column string) bool { return strings.Contains(column, strings.Repeat("*", plotRows/2)) }
		if columns := plotted(t, arguments); countColumns(columns, isLine) > 0 {
			t.Errorf("%s: %q", arguments, columns)
		}
	}
}

func TestPlotsHaveGapsWhereThereIsNoValue(t *testing.T) {
	columns := plotted(t, "sqrt(x^2 - 1) for x = -2..2")
	for i, column := range columns {
		from, to := 4*float64(i)/float64(len(columns))-2, 4*float64(i+1)/float64(len(columns))-2
		if drawn := strings.Contains(column, "*"); drawn != (from <= -1 || to >= 1) {
			t.Errorf("from %.2f to %.2f the column is %q", from, to, column)
		}
	}
}

func TestAPoleDoesNotFlattenThePlot(t *testing.T) {
	rows := map[int]bool{}
	columns := plotted(t, "sin(x) + 0.001/(x - 1)^2 for x = 0..7")
	for _, column := range columns[len(columns)/2:] {
		rows[strings.IndexByte(column, '*')] = true
	}
	if len(rows) < plotRows/4 {
		t.Errorf("away from the pole the curve has %d rows: %q", len(rows), columns)
	}
}

func TestPlotsFitTheTerminal(t *testing.T) {
	for width, flags := range map[int]string{40: "--width 40 --color", 132: "--width 132 --ascii", 80: ""} {
		for _, arguments := range []string{"x, -x for x = -1..1", "1e6 + x/1000 for x = 0..1"} {
			text, widest := output(t, flags, ":plot "+arguments), 0
			for line := range strings.Lines(text) {
				widest = max(widest, draw.Width(strings.TrimSuffix(line, "\n")))
			}
			if widest > width || widest < width-7 || strings.Contains(text, "\x1b[") != (width == 40) {
				t.Errorf("%s at %s is %d wide:\n%s", arguments, flags, widest, text)
			}
		}
	}
}

func TestPlotsSayWhereTheyAreUnproven(t *testing.T) {
	for arguments, want := range map[string]bool{"(1 - cos(x))/x^2": true, "sin(x)/x": false, "tan(x)": false} {
		for _, form := range []string{"", "svg "} {
			text := output(t, "", ":plot "+form+arguments+" for x = -3..4")
			if strings.Contains(text, "? unproven") != want {
				t.Errorf("%s%s:\n%.3000s", form, arguments, text)
			}
		}
	}
}

func TestTextInAnSVGPlotStaysText(t *testing.T) {
	const script = "f(a, b) = a + b\n:infixl </ like + f\n"
	const expression = "(π</x)<(1&1)"
	var record struct{ SVG string }
	records := strings.Split(run(t, "--json", script+":plot svg "+expression+" for x = -9..9").out, "\n")
	if err := json.Unmarshal([]byte(records[len(records)-2]), &record); err != nil {
		t.Fatal(err)
	}
	var texts []string
	for decoder := xml.NewDecoder(strings.NewReader(record.SVG)); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			break
		}
		if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			texts = append(texts, string(text))
		}
	}
	if !strings.Contains(strings.Join(texts, "|"), "|"+expression+"|") {
		t.Errorf("the texts are %q", texts)
	}
}

func TestAVariableNamedSVGIsPlotted(t *testing.T) {
	if text := output(t, "", "svg = 2\n:plot svg * x for x = 0..1"); !strings.Contains(text, " svg * x ") {
		t.Error(text)
	}
}

func TestPlotsDrawEachKindOfQuantityInOneUnit(t *testing.T) {
	got := plotted(t, "if(x < 1, 1 km, 500 m), x*250 m for x = 0..2")
	if want := plotted(t, "if(x < 1, 1, 0.5), x/4 for x = 0..2"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	text := output(t, "", ":plot t*3 m/s, 1 km for t = 0 s..1 min")
	for _, caption := range []string{"t*3 m/s [m]", "1 km [m]", "against t [s]"} {
		if !strings.Contains(text, caption) {
			t.Errorf("%q is not in\n%s", caption, text)
		}
	}
}
