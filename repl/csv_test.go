package repl_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"opcalc/repl"
)

const orders = `id,Region,item,Qty,Unit Price
1,north,"bolts, long",10,0.35
2,south,glue,3,4.10
3,north,"the ""big"" saw",1,129.99
4,east,tape,,2.00
`

// runCSV runs a script on a table. An error of usage is returned as the outcome's errs.
func runCSV(t testing.TB, config repl.Config, csv repl.CSV, table, script string) outcome {
	var out, errs strings.Builder
	config.Out, config.Err = &out, &errs
	csv.Path, csv.Input = "t.csv", strings.NewReader(table)
	session := repl.New(config)
	err := session.RunCSV(t.Context(), csv, func() error {
		return session.Run(t.Context(), "test", strings.NewReader(script))
	})
	if err := errors.Join(err, session.Finish(t.Context())); err != nil {
		return outcome{out.String(), err.Error(), true}
	}
	return outcome{out.String(), errs.String(), session.Failed()}
}

// The expected values are worked out from the table. outcome.meets has their format.
func TestStatementsOnColumns(t *testing.T) {
	for script, want := range map[string]string{
		"sum(unit_price); min(ID); max(id); median(unit_price)": "136.44\n1\n4\n3.05",
		"product(id); 3variance(id); stdev(id > 2)^2 * 3":       "24\n5\n1",
		"count(); count(item); mean(id); sum(row())":            "4\n4\n2.5\n10",
		"sum(qty * unit_price); count(qty)": "warning: 1 row out of sum(qty * unit_price), " +
			"and 1 row out of count(qty) => 145.79\n3",
		"sum(if(id < 4, qty, 0))":                      "14",
		"rate = 20%; round(sum(col(2 + 3)) * rate, 2)": "27.29",
		"n = count(); s = sum(id); s / n; ans * 2; 7":  "2.5\n5\n7",
		"n = count()":                               "4",
		"k = 1; sum(k * id); k = 2; sum(k * id)":    "10\n20",
		":places 1\nsum(id)\n:places 2\nsum(id)":    "10.0\n10.00",
		"twice = 2id; sum(twice)":                   "20",
		"id = sum(id); id + sum(id)":                "20",
		"f(x) = x * col(1); g() = sum(f(id)); g()":  "30",
		"f(n) = if(n, id + f(n - 1), 0); sum(f(2))": "20",
		"f(id) = id + 1; sum(f(2) * id)":            "30",
		"sum(x) = 7; max(sum(id))":                  "7",
		"sum(sum(k * id for k = 1..3))":             "60",
		"sum(id for id = 1..3) + sum(id)":           "16",
		"sum(id) to hex":                            "0xa",
		"qty * 2":                                   "20\n6\n2\n",
		"qty to hex":                                "0xa\n0x3\n0x1\n",
		"sum(k * qty for k = 1..2)":                 "30\n9\n3\n",
		"max(id, qty)":                              "10\n3\n3\n",
		"row(); -id":                                "row(),'-id\n1,-1\n2,-2\n3,-3\n4,-4",
		"2 + 2":                                     "4",

		"t = sum(id); t = 3":                     "10\n3",
		"t = sum(id)\n:reset\nt":                 "error: unknown name 't'",
		"sum(id)\n:quit\nsum(qty)":               "10",
		"t = 0; f(x) = (t += x); max(f(id)); t":  "warning: its old value => 10\n0",
		"f(x) = (x += 1); sum(f(id))":            "14",
		"f(n) = sum(k for k = 1..n); sum(f(id))": "20",
		"f(x) = (t = 2x) + t; sum(f(id))":        "40",
		"count(1)":                               "warning: write count() => 1",
		"count(*)":                               "error: write count()",
		"sum(Unit Price)":                        "error: for the column 'Unit Price', write unit_price",
		`sum("qty")`:                             "error: for the column 'Qty', write qty",
		"f(k) = k * cost; sum(f(id))":            "error: the columns are",
		"sum(id + $2)":                           "warning: col(2) => 18",
		"sum(id + $2.00)":                        "18",
		"count(id > 2)":                          "warning: write sum => 4",
		"qty = 2; sum(qty * id)":                 "warning: col(4) => 20",

		"sum(qyt)": "error: did you mean qty? the columns are id, " +
			"region, item, qty, unit_price",
		"sum(id * cost)":                       "error: the columns are",
		"sum(id); sum(item)":                   "error: line 2, column item: 'bolts, long' is text",
		"sum(1 / (id - 3))":                    "error: division by zero, in line 4 of t.csv",
		"id / sum(id)":                         "error: read once",
		"max(sum(id))":                         "error: another one",
		"id; sum(id)":                          "error: run the two apart",
		"t = 0; t += id":                       "error: t = sum(...)",
		"a = b = id":                           "error: a statement of its own",
		"sum(col(6))":                          "error: from 1 to 5",
		"sum(col(1.5))":                        "error: from 1 to 5",
		"sum(col(id))":                         "error: from 1 to 5",
		"r(x) = max(x) - min(x); r(id)":        "error: one row at a time",
		"r(x) = max(x); s(x) = r(x); s(id)":    "error: one row at a time",
		"f(k) = sum(k * id); f(2)":             "error: 'k', which is local",
		"k = 1; sum(sum(k * id) for k = 1..2)": "error: 'k', which is local",
	} {
		if got := runCSV(t, repl.Config{}, repl.CSV{}, orders, script); !got.meets(want) {
			t.Errorf("%s: got %q, %q; want %q", script, got.out, got.errs, want)
		}
	}
}

func TestTablesThatAreWritten(t *testing.T) {
	by := func(columns ...string) repl.CSV { return repl.CSV{By: columns} }
	for _, c := range []struct {
		csv                 repl.CSV
		table, script, want string
	}{
		{repl.CSV{}, "a,b,c\n1,x,\n2,y,\n6,,\n", "",
			"column,count,empty,sum,min,avg,max\na,3,0,9,1,3,6\nb,2,1,,,,\nc,0,3,,,,"},
		{repl.CSV{}, "a;b\n1,5;x\n?;y\n", "",
			"warning: only counted => column;count;empty;sum;min;avg;max\na;2;0;;;;\nb;2;0;;;;"},
		{repl.CSV{}, "a;b\n1,250;x\n", "", "error: --decimal-mark"},
		{repl.CSV{}, "a,b\n", "count()", "error: no rows"},
		{repl.CSV{}, "a,b\n,1\n", "avg(a)", "error: avg(a) has too few values"},
		{repl.CSV{}, "a,b\n,1\n", "sum(a)", "0"},
		{repl.CSV{}, "a,A\n1,2\n", "sum(a)", "error: col(1) and col(2)"},
		{repl.CSV{}, "e,pi,min,to\n1,2,3,4\n", "sum(e + pi + 2min + to + __pi - __pi)", "13"},
		{repl.CSV{}, "a\n1\n2\nTotal\n", "sum(a)", "warning: total => 3"},
		{repl.CSV{}, "a,b\n1,2\nTotal,2\n", ":warnings error\nsum(b); count()", "error: total"},

		{repl.CSV{}, "a;b\n\"x;y\";1,5\n z ;\n", "c = b/2; d = row()", "a;b;c;d\n\"x;y\";1,5;0,75;1\n z ;;;2"},
		{repl.CSV{}, "a\n1,5\n", "c = 3a", "a;c\n1,5;4,5"},
		{repl.CSV{}, "x,1\ny,2\n", "c = col(2) * 2", "x,1,2\ny,2,4"},
		{repl.CSV{}, "a,B\nx,1\n", "b *= 2; c = 1; c = b; c = c + 1", "a,B,c\nx,2,3"},
		{repl.CSV{}, "=a,n\n=1+1,-2\n", "m = n * 2", "'=a,n,m\n'=1+1,-2,-4"},
		{repl.CSV{Verbatim: true}, "=a,n\n=1+1,-2\n", "m = n * 2", "=a,n,m\n=1+1,-2,-4"},

		{by("region"), orders, "n = count(); sum(id)", "Region,n,sum(id)\nnorth,2,4\nsouth,1,2\neast,1,4"},
		{by("2"), orders, "", "Region,count()\nnorth,2\nsouth,1\neast,1"},
		{by("a,b"), "a,b,c\nx,y,1\nxy,,2\n x,y ,3\n", "sum(c)", "a,b,sum(c)\nx,y,4\nxy,,2"},
		{by("a", "col(2)"), "a,b,c\né,@x,1\ne\u0301,@x,2\n", "sum(c)", "a,b,sum(c)\né,'@x,3"},
		{by("a"), "a,c\nx,1\nX,2\n", "sum(c)", "warning: almost alike => a,sum(c)\nx,1\nX,2"},
		{by("a"), "a,c\nx,1\nx,3\ny,2\n", "variance(c)", "warning: too few => a,variance(c)\nx,2\ny,"},
		{by("a"), "a,c\nx,1\ny,0\n", "1/sum(c)", "error: division by zero, in the group 'y'"},
		{by("a"), "a,c\nx,1\n", "c", "error: put it in an aggregate"},
		{by("z"), "a,c\nx,1\n", "sum(c)", "error: the columns are a, c"},
		{by("a"), "a,c\nx,1\n", "d = 2c", "error: put it in an aggregate"},
		{by("a"), "a;c\n1.5;2,5\n", "sum(c)", "a;sum(c)\n1.5;2,5"},
		{repl.CSV{}, "a\n1\n", "z = a; z = 3", "a,z\n1,3"},
		{repl.CSV{}, "Report\ncost\n1\n", "sum(cost)", "error: if line 2 is the header, give --skip 1"},
		{repl.CSV{Separator: "dash"}, orders, "", "error: --separator takes"},
		{repl.CSV{Skip: "-1"}, orders, "", "error: --skip takes"},
	} {
		if got := runCSV(t, repl.Config{}, c.csv, c.table, c.script); !got.meets(c.want) {
			t.Errorf("%q on %q: got %q, %q; want %q", c.script, c.table, got.out, got.errs, c.want)
		}
	}
}

func TestColumnsWithUnits(t *testing.T) {
	const table = "x,m,s,km,h,time,today,hex\n1,100,20,3,2,45,7,255\n2,300,60,4,2,45,8,1\n"
	for script, want := range map[string]string{
		"sum(m) / sum(s); sum(today); sum(2m)": "5\n15\n800",
		"sum(x * 1 mi) to m":                   "4828.032 m",
		"sum(time * 1 min) to time":            "1:30",
		"time * 1 min to time":                 "0:45\n0:45",
		"sum(hex) to hex":                      "0x100",
		"sum(x * 1 mph) to km/h":               "4.828032 km/h",
		"sum(x) to base max(h)":                "11",
		"avg((x) degC)":                        "1.5 degC",
		"@2026-02-27 + (x) days":               "2026-02-28\n2026-03-01",
		"sum(km * 1 __km)":                     "7 km",
		"sum(km * 1 km)":                       "warning: for the unit write __km => 25",
		"sum(x * 60 mi/h)":                     "warning: 'h' is the column => 90 mi",
		"sum((x) degC)":                        "error: cannot add degC",
		"sum(if(x > 1, 1 kg, 1 mi))":           "error: cannot add mi (length) and kg (mass), in line 3",
	} {
		if got := runCSV(t, repl.Config{}, repl.CSV{}, table, script); !got.meets(want) {
			t.Errorf("%s: got %q, %q; want %q", script, got.out, got.errs, want)
		}
	}
}

func TestTheFlagSettlesTheMarkOfTheFileWhateverAScriptSets(t *testing.T) {
	var out strings.Builder
	session := repl.New(repl.Config{Out: &out, Err: &out})
	run := func(script string) error { return session.Run(t.Context(), "", strings.NewReader(script)) }
	err := errors.Join(run(":decimal-mark comma"), session.RunCSV(t.Context(),
		repl.CSV{Input: strings.NewReader("a;b\n1,500;x\n")},
		func() error { return run(":decimal-mark auto\nsum(a)") }))
	if err := errors.Join(err, session.Finish(t.Context())); err != nil || out.String() != "1.5\n" {
		t.Errorf("got %q, %v", out.String(), err)
	}
}

func TestAPlannedStatementIsTraced(t *testing.T) {
	got := runCSV(t, repl.Config{}, repl.CSV{}, orders, ":trace on\nsum(id)")
	if !strings.Contains(got.out, "accept") || !strings.HasSuffix(got.out, "\n10\n") {
		t.Errorf("got\n%s%s", got.out, got.errs)
	}
}

// endlessRows is a file that has rows for as long as it is read.
type endlessRows struct{}

func (endlessRows) Read(p []byte) (int, error) { return copy(p, strings.Repeat("1\n", len(p)/2)), nil }

func TestTheTimeLimitIsReportedOnce(t *testing.T) {
	for _, statement := range []string{"2x", "sum(x)", ""} {
		var errs strings.Builder
		session := repl.New(repl.Config{Out: io.Discard, Err: &errs})
		csv := repl.CSV{Input: io.MultiReader(strings.NewReader("x\n"), endlessRows{})}
		err := session.RunCSV(t.Context(), csv, func() error {
			return session.Run(t.Context(), "", strings.NewReader(":timeout 50ms\n"+statement))
		})
		if err != nil || strings.Count(errs.String(), "time limit") != 1 {
			t.Errorf("%q: got %v, %.300s", statement, err, errs.String())
		}
	}
}

func TestColumnsAsJSON(t *testing.T) {
	const table, place = "a,b\nx,1\nx,\n", `{"file":"t.csv","line":`
	for _, c := range []struct{ by, script, want string }{
		{"", "n = count()", `{"line":1,"input":"n = count()","name":"n","value":"2","exact":true}`},
		{"", "2b",
			place + `2,"input":"x,1","row":1,"value":"2","exact":true}` + "\n" + place + `3,"input":"x,","row":2}`},
		{"a", "n = count()",
			place + `1,"input":"a,b","groups":[{"by":{"a":"x"},"values":{"n":{"value":"2","exact":true}}}]}`},
	} {
		got := runCSV(t, repl.Config{JSON: true}, repl.CSV{By: strings.Fields(c.by)}, table, c.script)
		if !got.meets(c.want) {
			t.Errorf("%s: got %s%s\nwant %s", c.script, got.out, got.errs, c.want)
		}
	}
}

func TestGroupsAreAlignedAndHarmlessOnATerminal(t *testing.T) {
	got := runCSV(t, repl.Config{Width: 80}, repl.CSV{By: []string{"a"}}, "a,b\nnorth,1.25\n\x1b[2J,130\n", "sum(b)")
	lines := strings.Split(got.out, "\n")
	if strings.Contains(got.out, "\x1b") || len(lines) != 4 ||
		strings.Index(lines[1], "1.25")+len("1") != strings.Index(lines[2], "130")+len("130") {
		t.Errorf("got\n%s%s", got.out, got.errs)
	}
}

func BenchmarkCSV(b *testing.B) {
	const rows = 200_000
	var table strings.Builder
	table.WriteString("id,region,qty,price\n")
	for i := range rows {
		fmt.Fprintf(&table, "%d,%s,%d,%d.%02d\n", i, []string{"north", "south", "east"}[i%3],
			1+i*7%99, 1+i*31%997, i*13%100)
	}
	for b.Loop() {
		session := repl.New(repl.Config{Out: io.Discard, Err: io.Discard})
		session.RunCSV(b.Context(), repl.CSV{Input: strings.NewReader(table.String())}, func() error {
			return session.Run(b.Context(), "", strings.NewReader("sum(qty * price)"))
		})
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*rows), "ns/row")
}

// FuzzColumns checks that no statement on any table causes a panic.
func FuzzColumns(f *testing.F) {
	f.Add(orders, "n = count(); sum(qty * unit_price) / n to percent")
	f.Add("a;km\n1,5;(2 €)\nTotal;3\n", "f(x) = x * km/h; z = f(col(1)); max(k * z for k = 1..2)")
	f.Add("Sales, March\n\na\tb\n1\t\n", "")
	f.Fuzz(func(t *testing.T, table, script string) {
		if strings.Contains(script, ":") {
			t.Skip("a command could write a file")
		}
		for _, csv := range []repl.CSV{{}, {By: []string{"1"}}} {
			runCSV(t, repl.Config{}, csv, table, ":timeout 100ms\n"+script)
		}
	})
}
