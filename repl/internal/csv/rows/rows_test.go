package rows

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/source"
)

// firstFields returns the first field of each row of data, and then the topic and the line of each doubt.
func firstFields(text string, dropTotals layout.Choice) string {
	splitter := record.NewSplitter("t.csv", source.NewReader(strings.NewReader(text)))
	l, err := layout.Find("t.csv", splitter, layout.Options{Skip: -1})
	if err != nil {
		return err.Error()
	}
	r := New(splitter, l, l, dropTotals)
	var words []string
	for {
		row, err := r.Next()
		if err == io.EOF {
			break
		}
		if err != nil {
			return err.Error()
		}
		words = append(words, row.Fields[0])
	}
	for _, d := range r.Doubts {
		words = append(words, fmt.Sprintf("!%s%d", d.Topic, d.Line))
	}
	return strings.Join(words, " ")
}

type rowsCase struct {
	what       string
	dropTotals layout.Choice
	text, want string
}

func check(t *testing.T, cases []rowsCase) {
	t.Helper()
	for _, c := range cases {
		if got := firstFields(c.text, c.dropTotals); got != c.want {
			t.Errorf("%s: got %q, want %q", c.what, got, c.want)
		}
	}
}

const auto, drop, keep = layout.Auto, layout.Yes, layout.No

func TestTotalsByTheirAmounts(t *testing.T) {
	const table, dated = "k,n,x\na,1,10.50\nb,2,21.25\nc,3,47\n", "k,day,x\na,2026-01-01,1\nb,2026-01-02,2\nc,2026-01-03,3\n"
	check(t, []rowsCase{
		{"an unknown label", auto, table + "alt,6,78.75\n", "a b c alt !sum5"},
		{"hours", auto, "k,day,took\na,2026-01-01,1:00\nb,2026-01-02,2:30:30\nc,2026-01-03,0:44:30\nalt,,4:15\n", "a b c alt !sum5"},
		{"a time of day", auto, "k,at,x\na,9:00,1\nb,9:30,2\nc,9:45,3\nd,10:00,6\n", "a b c d"},
		{"dropped", drop, table + "alt,6,78.75\n", "a b c !sum5"},
		{"kept", keep, table + "alt,6,78.75\n", "a b c alt"},
		{"no label, and a column without a total", drop, table + ",,78.75\n\nPrinted by Ann\n", "a b c !sum5"},
		{"another amount in one column", drop, table + "d,7,78.75\n", "a b c d"},
		{"not the last", drop, table + "d,6,78.75\ne,1,1\n", "a b c d e"},
		{"too few terms", drop, "k,x\na,0\nb,1\nc,1\nd,2\n", "a b c d"},
		{"terms in two columns", auto, "k,in,out\na,1,\nb,,2\nc,3,\nalt,4,2\n", "a b c alt !sum5"},
		{"a date like the others", drop, dated + "d,2026-01-04,6\n", "a b c d"},
		{"no date", drop, dated + "d,,6\n", "a b c !sum5"},
		{"decimal commas", auto, "k;x\na;1.000,5\nb;-0,25\nc;2\nalt;1.002,25\n", "a b c alt !sum5"},
		{"a label that may be data", auto, table + "All,6,78.75\n", "a b c All !sum5"},
	})
}

func TestLabelsThatMarkNoTotal(t *testing.T) {
	check(t, []rowsCase{
		{"shared by most rows", drop, "k,x\nNet total,1\nNet total,5\nNet total,9\nTotal,15\n", "Net total Net total Net total"},
		{"a measure in a later cell", drop, "k,what,x\na,\"Ships, total\",1\nb,Men,\nc,Cars,2\n", "a b c"},
		{"several measures", drop, "k,x\n\"Men, total\",1\n\"Cars, total\",5\n", "Men, total Cars, total"},
		{"one measure", drop, "k,x\na,1\nb,3\n\"Cars, total\",5\n", "a b Cars, total !subtotal4"},
	})
}

func TestNotes(t *testing.T) {
	const dated, named = "day,what,x\n2026-01-01,tea,5\n", "who,x\nAnn,5\n"
	check(t, []rowsCase{
		{"words among dates", auto, dated + "Downloaded,,\n", "2026-01-01 !footer3"},
		{"a name with its value", auto, dated + "Printed,2026-03-02,\n", "2026-01-01 !footer3"},
		{"set apart", auto, named + ",\nProvisional,\nUnchecked,\n", "Ann !footer4"},
		{"a sentence", auto, named + "All amounts are in euros,\n", "Ann !footer3"},
		{"past the last column", auto, dated + ",,,For information only\n", "2026-01-01 !footer3"},
		{"kept", keep, dated + "Downloaded,,\n", "2026-01-01 Downloaded"},
		{"a name with no amount", auto, named + "Bob Smith,\n", "Ann Bob Smith"},
		{"the same in a file with blank lines", auto, named + "\nEve,1\n\nBob,\n", "Ann Eve Bob"},
		{"a date with no amount", auto, dated + "2026-01-02,tea,\n", "2026-01-01 2026-01-02"},
		{"not below the table", auto, dated + "Pending,,\n2026-01-02,tea,1\n", "2026-01-01 Pending 2026-01-02"},
	})
}

func TestJoinedFiles(t *testing.T) {
	const titled = "Statement for %s\nAccount,%d\n\nk,x\n%s,1\nTotal,1\n"
	check(t, []rowsCase{
		{"the header again", auto, "k,x\na,1\nk,x\nb,2\n", "a b"},
		{"with a byte-order mark", auto, "\uFEFF\"k\",\"x\"\na,1\n\uFEFF\"k\",\"x\"\nb,2\n", "a b"},
		{"in another order", auto, "k,x\na,1\nX,K\n2,b\nk,x\nc,3\n", "a b c"},
		{"with an empty first heading", auto, ",x\n0,1\n,x\n1,2\n", "0 1"},
		{"with titles and totals", drop, fmt.Sprintf(titled, "May", 1, "a") + fmt.Sprintf(titled, "June", 2, "b"), "a b"},
		{"with titles alone", auto, "Account,1\n\nk,x\na,1\nb,\nAccount,2\n\nk,x\nc,1\n", "a b c"},
		{"each with its sum", drop, strings.Repeat("k,x\na,1\nb,2\nc,3\nalt,6\n", 2), "a b c a b c !sum5 !sum10"},
		{"a cell like a heading", auto, "k,x\na,1\nk,2\n", "a k"},
	})
}

func TestCellsUnderNoHeading(t *testing.T) {
	long := "k,x,\n" + strings.Repeat(",1,\n", 600)
	if got := firstFields(long+"z,2,CR\n", auto); strings.TrimSpace(got) != "z" {
		t.Errorf("a late cell gave %q", got)
	}
	if got := firstFields("k,x,\na,1\nb,2\nc,1,250\n", auto); !strings.Contains(got, "line 4 has 3 fields, but the table has 2") {
		t.Errorf("a number without its quotes gave %q", got)
	}
}
