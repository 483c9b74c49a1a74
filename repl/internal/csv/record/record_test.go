package record

import (
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"opcalc/repl/internal/source"
)

func TestDefuse(t *testing.T) {
	for _, text := range []string{"=1+1", "+1+1", "-2+3", "@SUM(A1)", " =A1", "\t=A1", "＝1+1"} {
		if got := Defuse(text); got != "'"+text {
			t.Errorf("%q became %q", text, got)
		}
	}
	for _, text := range []string{"", "-", "-2", "+5", "-$1,200.50", "-34,5 €", "a=b"} {
		if got := Defuse(text); got != text {
			t.Errorf("%q became %q", text, got)
		}
	}
}

// FuzzSplit checks that a line which can be cut in one pass has the fields that any line would.
func FuzzSplit(f *testing.F) {
	for _, seed := range []string{
		"", "a,,b,", `"a,b","",c`, `"a"`, `"a",`, `"a""b",c`, `5" nails,"x"`, ` "a",b`, `"a" ,b`, `"a"b`, `a,"b`,
		"1234567,", ",,,,,,,,,", "12345678,-,é\xac,,0123456,x", `12345678,"a,b"`, "1234,678,0123456",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		simple, general := Row{Text: text, Separator: ','}, Row{Text: text, Separator: ','}
		if len(text) >= maxFields || !simple.splitUnquoted() && !simple.splitSimply() {
			return
		}
		err := (&Splitter{Separator: ','}).splitQuoted(&general)
		if err != nil || !slices.Equal(simple.Fields, general.Fields) {
			t.Errorf("%q has the fields %q, or %q and %v", text, simple.Fields, general.Fields, err)
		}
	})
}

func TestPartsEndOutsideQuotes(t *testing.T) {
	for text, want := range map[string]string{
		"":                        "",
		"a\n\"b\nc\"\n":           "a\n\"b\nc\"\n",
		"a\n\"b\nc\",1\n\"d\ne\n": "a\n\"b\nc\",1\n",
		"5\" nails\nb\n":          "5\" nails\nb\n",
	} {
		if got := text[:likelyRowEnd(text)]; got != want {
			t.Errorf("%q was cut to %q, want %q", text, got, want)
		}
	}
}

func TestFields(t *testing.T) {
	for text, want := range map[string][]string{
		"a,\"b\"\t,c\n":           {"a", "b", "c"},
		"a,\t\"b,c\" ,d\n":        {"a", "b,c", "d"},
		"\"a\nb\"\t,c\n":          {"a\nb", "c"},
		"\"a\r\nb\nc\rd\",e\r\n":  {"a\r\nb\nc\rd", "e"},
		"\"a\r\n\r\nb\",c\n":      {"a\r\n\r\nb", "c"},
		"\"big\" saw,5\" nails\n": {"\"big\" saw", "5\" nails"},
	} {
		// A line end may be cut in two by a read, and may have been read ahead or not.
		for _, input := range []func(io.Reader) io.Reader{iotest.OneByteReader, iotest.DataErrReader} {
			for ahead := range 2 {
				s := NewSplitter("t.csv", source.NewReader(input(strings.NewReader(text))))
				s.Separator = ','
				s.ReadAhead(ahead, 100)
				var row Row
				if err := s.Next(&row); err != nil || !slices.Equal(row.Fields, want) {
					t.Errorf("%q has the fields %q, %v; want %q", text, row.Fields, err, want)
				}
			}
		}
	}
}

func TestAReorderedFieldKeepsItsPlace(t *testing.T) {
	row := Row{Text: "aa,b", Fields: []string{"aa", "b"}, Separator: ','}
	row.Reorder([]int{2, 0, 1})
	if place := row.Place(2); !slices.Equal(row.Fields, []string{"", "aa", "b"}) || place.Span.In(place.Text) != "b" {
		t.Errorf("the fields are %q, and the last is at %v", row.Fields, place.Span)
	}
}
