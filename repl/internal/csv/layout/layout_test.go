package layout

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/source"
)

// describe returns the line of the header, the columns in use, and the doubts that a heading leaves.
func describe(text string) string {
	splitter := record.NewSplitter("t.csv", source.NewReader(strings.NewReader(text)))
	l, err := Find("t.csv", splitter, Options{Skip: -1})
	if err != nil {
		return err.Error()
	}
	words := []string{"none"}
	if l.Header != nil {
		words[0] = fmt.Sprint(l.Header.Line)
	}
	for i := range l.Columns.InUse {
		words = append(words, l.Columns.Spelling(i))
	}
	for _, d := range l.TakeDoubts(Usage{Heading: true}) {
		words = append(words, "! "+d.Message)
	}
	return strings.Join(words, " ")
}

func TestLayouts(t *testing.T) {
	const download = "\"Source\",\"Harbour office\",\n\n\"Updated\",\"2026-01-25\",\n\n" +
		"\"Port\",\"2023\",\"2024\",\"2025\",\n\"Aden\",\"\",\"\",\"\",\n\"Bari\",\"10\",\"7\",\"\",\n\"Cork\",\"1\",\"2\",\"\",\n"
	for _, c := range []struct{ what, text, want string }{
		{"years, one with no cells", "Port,2023,2024\nAden,10.5,\nBari,1.5,\n", "1 port _2023 _2024"},
		{"years with marks of no value", "Port,2023,2024\nAden,..,..\nBari,1.5,2\n", "1 port _2023 _2024"},
		{"years far apart", "Port,1990,2000,2023\nAden,1,2,3\n", "1 port _1990 _2000 _2023"},
		{"round amounts", "rent,1900,1950,2000\nfood,1,2,3\n", "none col(1) col(2) col(3) col(4)"},
		{"one heading and a trailing separator", "x,\n5,\n6,\n7,CR\n", "1 x col(2)"},
		{"one year", "state,2022\nOhio,5\n",
			"none col(1) col(2) ! line 1 was taken as data, though its 2022 could be a heading"},
		{"years as data", "Ann,2001,2005\nBob,1999,2003\n", "none col(1) col(2) col(3)"},
		{"years among data", "a,5,6\nb,2023,2024\nc,1,2\n", "none col(1) col(2) col(3)"},
		{"two short titles and trailing commas", download, "5 port _2023 _2024 _2025"},
		{"the same as a spreadsheet saves it", "Source,Office,,\n,,,\nUpdated,25/01/2026,,\n,,,\nPort,2023,2024,2025\nAden,1,2,\n",
			"5 port _2023 _2024 _2025"},
		{"a last column with no heading", "day,amount,\n1,5,\n2,7,\n3,9,CR\n", "1 day amount col(3)"},
		{"a trailing separator", "day,amount,\n1,5,\n", "1 day amount"},
		{"a tab after each quote", "\"n\"\t,\"place\"\n\"1.5\"\t,east\n", "1 n place"},
		{"data above a wider header", "day,amount\n2026-01-01,100\n2026-01-02,5\nid,day,amount\n1,2026-01-03,1\n",
			"4 id day amount ! lines 2 to 3 hold amounts, but were left out as titles above the header on line 4"},
		{"a header that comes again in another order", "a,b\n1,2\n\nB,A\n3,4\n5,6\n", "1 a b"},
		{"too many columns", strings.Repeat("a,", 100_000) + "a\n" + strings.Repeat("1,", 100_000) + "1\n",
			"line 1 has more fields than the limit of 100,000"},
		{"too many beneath a title", "Report; March\n" + strings.Repeat("a,", 100_000) + "a\n",
			"line 2 has more fields than the limit of 100,000"},
	} {
		if got := describe(c.text); got != c.want {
			t.Errorf("%s: got %.200q, want %q", c.what, got, c.want)
		}
	}
}

func TestMatch(t *testing.T) {
	for _, c := range []struct {
		other string
		order []int
		ok    bool
	}{
		{"A,b,a", nil, true}, {"b,a,a", []int{1, 0, 2}, true}, {"a,b,b", nil, false}, {"a,b", nil, false},
	} {
		order, ok := Match([]string{"a", "b", "a"}, strings.Split(c.other, ","))
		if !slices.Equal(order, c.order) || ok != c.ok {
			t.Errorf("%s: got %v, %v", c.other, order, ok)
		}
	}
}
