package repl

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"opcalc/repl/internal/share"
)

// csvTranscript returns all that a script writes on a table, with both streams in one.
func csvTranscript(t *testing.T, how share.Policy, csv CSV, table io.Reader, script string) string {
	var all bytes.Buffer
	session := sharingSession(Config{Out: &all, Err: &all}, how)
	csv.Path, csv.Input = "t.csv", table
	err := session.RunCSV(t.Context(), csv, func() error {
		return session.Run(t.Context(), "script", strings.NewReader(script))
	})
	if err := errors.Join(err, session.Finish(t.Context())); err != nil {
		t.Fatal(err)
	}
	return all.String()
}

// oddRows are those that a helper must either read as the driver does, or leave to it.
var oddRows = []string{
	"east,,1.50", "EAST,2,", "west,0,3", "west,2,n/a", "#N/A,1,1", "north,1,2,3", "north,1,2,,", "", ",,", "north",
	"Total,9,9", "Total Wine,1,1", "Total,9,9\nTotal,9,9", "Total Wine,1,1\nTotal Wine,1,1",
	"Average,1,1", "\"Regions, total\",1,1", "Printed by Ann", "\"a\nb\",,1", "\"x\nnorth,1,1\ny\",1,1",
	"5\" nails,1,1", "north,1,\"2", "south,2,$4.00", "south,2,€4.00", "south,2 kg,1", "south,-2,(3)", "south,5%,1",
	"south,1,\"1,250\"", "south,1,\"2,5\"", "south,1,2.5", "south,1,123456789012345678901234567890",
	"south,999999999999,999999999999", "s\xfcd,1,1", "east,1,1\reast,2,2", "```", "region,qty,price", "price,qty,region", "Checked by the office,,", "\nAnn,,", "south,1,¥4", "NA,NA,1",
}

func totalQuantity(rows []string) (total int) {
	for _, row := range rows {
		_, rest, _ := strings.Cut(row, ",")
		var qty int
		fmt.Sscan(strings.ReplaceAll(rest, ",", " x "), &qty)
		total += qty
	}
	return total
}

// longOrders returns a table that goes on well past its sample, with a few kinds of odd row in it.
func longOrders(r *rand.Rand) string {
	const sampled, more = 500, 150
	rows := []string{"region,qty,price"}
	decimals := []string{"", ".25"}[r.IntN(2)] // without any, an odd row settles the decimal mark
	for range sampled + more {
		region := []string{"north", "south", "east"}[r.IntN(3)]
		rows = append(rows, fmt.Sprintf("%s,%d,%d%s", region, 1+r.IntN(99), r.IntN(999), decimals))
	}
	for range r.IntN(4) {
		odd := oddRows[r.IntN(len(oddRows))]
		for range 1 + r.IntN(4) {
			rows[len(rows)-1-r.IntN(more)] = odd
		}
		if r.IntN(4) == 0 {
			rows = append(rows, odd)
		}
	}
	if r.IntN(4) == 0 {
		rows = append(rows, fmt.Sprintf("I alt,%d,", totalQuantity(rows)))
	}
	end := []string{"\n", "\r\n"}[r.IntN(2)]
	return strings.Join(rows, end) + end[:len(end)*r.IntN(2)]
}

func isSemicolon(r rune) bool { return r == ';' }

func TestRowsComeOutAsOnOneCore(t *testing.T) {
	t.Parallel()
	scripts := []string{
		"sum(qty * price)", "avg(qty); min(price)", "max(price / qty); count(region); count(price); count()",
		"cost = qty * price; median(cost); stdev(cost); count(cost)", "sum(row() * qty)",
		"rate = 20%; f(x) = round(x * rate, 1); sum(if(qty > 50, f(price), 0))", "rate = 20%; sum(if(qty, 1, 1 + rate))",
		"t = 0; f(x) = (t = t + x); sum(f(qty))", "t = 0; f(x) = if(x == 9, t = t + 1, t); sum(f(qty))",
		"sum(if(qty, price, 1 km))", "sum(if(price > 9999, 1, 1 km))",
		"product(if(qty > 95, qty, 1)); max(if(qty, 1, sqrt(2)))",
	}
	for seed := range uint64(250) {
		r := rand.New(rand.NewPCG(seed, 17))
		table, script := longOrders(r), scripts[r.IntN(len(scripts))]
		oneOf := func(choices ...string) []string {
			return strings.FieldsFunc(choices[r.IntN(len(choices))], isSemicolon)
		}
		csv := CSV{
			By: oneOf("", "", "region", "qty > 50"), Where: oneOf("", "", "qty > 20", "qty < 9 or price > 500;1 / qty"),
			Missing: oneOf("", "NA;n/a"), Totals: []string{"", "", "drop", "keep"}[r.IntN(4)],
			Empty: []string{"", "", "zero"}[r.IntN(3)],
		}
		how := eagerSharing
		how.PartSize = 20 + r.IntN(200)
		want := csvTranscript(t, noSharing, csv, strings.NewReader(table), script)
		var input io.Reader = trickle{strings.NewReader(table), r}
		if r.IntN(2) == 0 {
			input = openScript(t, table)
		}
		got := csvTranscript(t, how, csv, input, script)
		if got != want {
			t.Fatalf("seed %d, %+v, %s: got\n%s\nand on one core\n%s", seed, csv, script, got, want)
		}
	}
}

// usualSharing is the policy of a machine with two cores.
func usualSharing() share.Policy {
	how := share.DefaultPolicy()
	how.Helpers, how.PartTimeout = 6, time.Hour
	return how
}

func TestTotalsOfALongFile(t *testing.T) {
	var table strings.Builder
	table.WriteString("Region;Note;Qty;Price\r\n")
	var cents, counts [2]int
	blanks := 0
	r := rand.New(rand.NewPCG(2, 17))
	for i := range 30_000 {
		region, qty, price := i%2, r.IntN(199)-99, 100_000+r.IntN(900_000)
		qtyCell := fmt.Sprint(qty)
		if i%1000 == 999 {
			qty, qtyCell = 0, ""
			blanks++
		}
		fmt.Fprintf(&table, "%c;%s;%s;%d.%03d,%02d €\r\n", 'a'+region, []string{"ok", "\"two;\nlines\""}[i%2], qtyCell,
			price/100_000, price/100%1000, price%100)
		cents[region] += qty * price
		counts[region]++
	}
	got := csvTranscript(t, usualSharing(), CSV{By: []string{"region"}}, openScript(t, table.String()),
		"cents = 100sum(qty * price); n = count()")
	for _, want := range []string{
		fmt.Sprintf("Region;cents;n\na;%d;%d\nb;%d;%d\n", cents[0], counts[0], cents[1], counts[1]),
		fmt.Sprintf("left %d rows out", blanks), "the first is in line 1501, column Qty",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("got\n%s\nwant %q", got, want)
		}
	}
}

func TestABareNumberInALongFileBarsAUnit(t *testing.T) {
	zeros := strings.Repeat("0\n", 50_000)
	got := csvTranscript(t, usualSharing(), CSV{}, strings.NewReader("x\n"+zeros+"1\n"+zeros+"1 kg\n"), "sum(x)")
	if !strings.Contains(got, "'1 kg' and the '1' of line 50002 are in different units") {
		t.Errorf("got %s", got)
	}
}

func TestFirstFaultOfALongFile(t *testing.T) {
	ones := strings.Repeat("1\n", 50_000)
	for _, c := range []struct{ script, rest, want string }{
		{"sum(1 / x)", "0\nn/a\n", "division by zero, in line 50002"},
		{"sum(1 / x)", "0\n" + ones + ones + "n/a\n", "division by zero, in line 50002"},
		{"sum(1 / x)", "n/a\n0\n", "line 50002, column x: 'n/a'"},
		{"sum(1 / x)", "$1\n" + ones + "€1\n", "'€1' and the '$1' of line 50002"},
		{"sum(if(x > 1, 1, 1 km))", "2\n" + ones, "in line 50002"},
	} {
		got := csvTranscript(t, usualSharing(), CSV{}, strings.NewReader("x\n"+ones+c.rest), c.script)
		firstLine, _, _ := strings.Cut(got, "\n")
		if !strings.Contains(firstLine, c.want) || strings.Count(got, "error:") != 1 {
			t.Errorf("got %s, want %q", got, c.want)
		}
	}
}

// An idlePipe fails the test where a read would wait for ever.
type idlePipe struct{ t *testing.T }

func (p idlePipe) Read([]byte) (int, error) {
	p.t.Error("a read waits, though a fault has arrived")
	return 0, io.EOF
}

func TestAFaultIsReportedWhileThePipeIsIdle(t *testing.T) {
	table := "x\n" + strings.Repeat("12.5\n", 5000) + "n/a\n1\n"
	got := csvTranscript(t, usualSharing(), CSV{}, io.MultiReader(strings.NewReader(table), idlePipe{t}), "sum(x)")
	if !strings.Contains(got, "line 5002, column x: 'n/a'") {
		t.Errorf("got %s", got)
	}
}

func TestAnEndlessRowHidesNoEarlierFault(t *testing.T) {
	filler := strings.Repeat("1,1\n", 1100)
	how := usualSharing()
	how.PartTimeout = 10 * time.Millisecond
	got := csvTranscript(t, how, CSV{}, openScript(t, "n,d\n"+filler+"1,0\n99,1\n"+filler+filler),
		":timeout 1m\nf(n) = if(n < 1, 0, f(n-1) + f(n-1)); sum(f(n)); sum(1/d)")
	if !strings.Contains(got, "division by zero, in line 1102") {
		t.Errorf("got %s", got)
	}
}

func TestCurrenciesOfALongFile(t *testing.T) {
	table := "purse,currency,x\n" + strings.Repeat("a,USD,$1\nb,EUR,€2\n", 9000)
	for _, c := range []struct{ last, want string }{
		{"c,USD,$4\n", "purse,sum(x)\na,9000\nb,18000\nc,4\n"},
		{"b,EUR,$4\n", "line 18002, column x: '$4' and the amounts in EUR before it in its group"},
		{"b,USD,4\n", "in the group 'b': line 18002 is in USD, after some in EUR"},
	} {
		got := csvTranscript(t, usualSharing(), CSV{By: []string{"purse"}}, openScript(t, table+c.last), "sum(x)")
		if !strings.Contains(got, c.want) {
			t.Errorf("got %s, want %q", got, c.want)
		}
	}
}

func TestUnlabelledTotalOfALongFile(t *testing.T) {
	table := "vare,pris\n" + strings.Repeat("te,1.25\n", 20_000) + "I alt,25000\n"
	got := csvTranscript(t, usualSharing(), CSV{Totals: "drop"}, openScript(t, table), "sum(pris)")
	if !strings.Contains(got, "line 20002 is the sum of the rows above it") || !strings.HasPrefix(got, "25000\n") {
		t.Errorf("got %s", got)
	}
}

func TestTheTimeLimitEndsAWaitForAPipe(t *testing.T) {
	for _, sent := range []string{"", "x\n1\n", "x\n" + strings.Repeat("1\n", 5000)} {
		stalled, feeder := io.Pipe()
		defer feeder.Close()
		var all bytes.Buffer
		session := New(Config{Out: &all, Err: &all})
		csv := CSV{Path: "t.csv", Input: io.MultiReader(strings.NewReader(sent), stalled)}
		err := errors.Join(session.Set("timeout", "50ms"), session.RunCSV(t.Context(), csv, func() error {
			return session.Run(t.Context(), "script", strings.NewReader("sum(x)"))
		}), session.Finish(t.Context()))
		if err != nil || !session.Failed() || !strings.HasSuffix(all.String(), "time limit (--timeout)\n") {
			t.Errorf("after %d bytes: got %v, %s", len(sent), err, &all)
		}
	}
}
