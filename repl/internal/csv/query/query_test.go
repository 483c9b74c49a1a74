package query_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"opcalc/repl"
)

const (
	january = "Date,Text,Category,Debit,Credit\n02.01.2026,Corner Bakery,food,4.50,\n" +
		"15.01.2026,Salary,pay,,2000.00\n28.01.2026,BAKERY North,food,7.25,\n"
	february = "Date;Text;Category;Credit;Debit\n03.02.2026;Rent;home;;800,00\n14.02.2026;Market;food;;31,10\n"
)

// A question is a script on some files. What is wanted is all its output, after a part of
// its messages and " => " if it has any. The values are worked out from the files.
type question struct {
	csv          repl.CSV
	files        string // with a form feed between two
	script, want string
}

func ask(t *testing.T, questions []question) {
	t.Helper()
	for _, q := range questions {
		var out, messages strings.Builder
		for i, text := range strings.Split(q.files, "\f") {
			q.csv.More = append(q.csv.More, repl.CSVFile{Path: fmt.Sprintf("%d.csv", i+1), Input: strings.NewReader(text)})
		}
		q.csv.Path, q.csv.Input, q.csv.More = q.csv.More[0].Path, q.csv.More[0].Input, q.csv.More[1:]
		session := repl.New(repl.Config{Out: &out, Err: &messages})
		err := session.RunCSV(t.Context(), q.csv, func() error {
			return session.Run(t.Context(), "test", strings.NewReader(q.script))
		})
		if err := errors.Join(err, session.Finish(t.Context())); err != nil {
			messages.WriteString("usage: " + err.Error())
		}
		said, want, hasMessage := strings.Cut(q.want, " =>")
		if !hasMessage {
			said, want = "", q.want
		}
		if strings.TrimSuffix(out.String(), "\n") != strings.TrimPrefix(want, " ") ||
			hasMessage != (messages.Len() > 0) || !strings.Contains(messages.String(), said) {
			t.Errorf("%q %q %q on %.60q: got\n%s%s\nwant %q", q.csv.Where, q.csv.By, q.script, q.files, &out, &messages, q.want)
		}
	}
}

var plain repl.CSV

func where(conditions ...string) repl.CSV { return repl.CSV{Where: conditions} }
func by(keys ...string) repl.CSV          { return repl.CSV{By: keys} }

func TestSeveralFiles(t *testing.T) {
	const both = january + "\f" + february
	ask(t, []question{
		{plain, both, "sum(debit); sum(credit); count(); max(row())", "842.85\n2000\n5\n5"},
		{plain, "a,b\n1,2\n\fB,A\n3,4\n", "c = a + b", "a,b,c\n1,2,3\n4,3,7"},
		{plain, "a,b\n\fa,b\n1,2\n\fa,b\n", "sum(b)", "2"},
		{plain, "a,b\n1,2\n\fa,b,\n1,2,x\n", "c = 2b", "a,b,,c\n1,2,,4\n1,2,x,4"},
		{plain, "1,2.5\n\f3,4.5\n", "sum(col(2))", "7"},
		{plain, "k;x\na;1,250\n\fk;x\nb;2,5\n", "sum(x)", "3.75"},
		{plain, "d,x\n01/02/2026,1\n\fd,x\n13/01/2026,1\n", "max(d)", "2026-02-01"},
		{plain, "d,x\n01/02/2026,1\n01/13/2026,1\n\fd,x\n01/02/2026,1\n13/01/2026,1\n", "d",
			"2026-01-02\n2026-01-13\n2026-02-01\n2026-01-13"},
		{plain, "a,b\n1,2\n\fb,a\nx,1\n", "sum(b)", "2.csv:2:1: error: line 2, column b =>"},
		{plain, "a,b\n1,2\n\fa,b\n1,0\n", "sum(1/b)", "in line 2 of 2.csv =>"},
		{plain, "a\n$1\n\fa\n€2\n", "sum(a)", "'€2' and the '$1' of line 2 of 1.csv =>"},
		{plain, "k,x\na,1\n\fk,x\nb,2\nTotal,2\n", "sum(x)", "in 2.csv, line 3 is labelled => 3"},
		{plain, "a,b\n1,2\n\fa,c\n1,2\n", "a", "usage: the headings of 2.csv differ from those of 1.csv: it lacks 'b', and it has 'c' =>"},
		{plain, "Sum ($)\n1\n\fSum (€)\n2\n", "", "usage: the headings =>"},
		{plain, "a,b\n1,2\n\f3,4.5\n", "", "only one of them =>"},
		{plain, "k,x\na,1.5\n\fk;x\nb;2,5\n", "y = 2x", "decimal mark => k,x,y\na,1.5,3\nb,\"2,5\",5"},
	})
}

func TestWhere(t *testing.T) {
	const table = "k,x\na,1\nb,2\nc,3\n"
	ask(t, []question{
		{where("x > 1"), table, "sum(x); sum(row())", "5\n5"},
		{where("x > 1", "x < 3"), table, "2x", "4"},
		{where("x != 2"), table, "y = 2x", "k,x,y\na,1,2\nc,3,6"},
		{where("x > 2"), table, "", "column,count,empty,sum,min,avg,max\nk,1,0,,,,\nx,1,0,3,3,3,3"},
		{repl.CSV{Where: []string{"x > 2"}, By: []string{"k"}}, table, "", "k,count()\nc,1"},
		{where("big(y)"), table, "limit = 3; big(v) = v > limit; y = 2x; sum(y)", "10"},
		{where("x > 1"), table, "x = -x", "k,x\nb,-2\nc,-3"},
		{where("sqrt(x) - 1"), table, "count()", "2"},
		{where("debit > 5 or credit > 5"), january, "count()", "2"},
		{where("not debit > 5"), january, "count()", "1"},
		{where("ok and x > 1"), "ok,x,y\n0,n/a,n/a\n1,2,3\n", "sum(y)", "3"},
		{where("date >= @2026-01-15"), january, "count(); min(date)", "2\n2026-01-15"},
		{where("x > 9"), table, "sum(x)", "no row matched => 0"},
		{where("x > 9"), table, "avg(x)", "no row matched =>"},
		{where("x > 9"), table, "y = 2x", "no row matched => k,x,y"},
		{where("x > 9"), table, "2x", "no row matched =>"},
		{where("debit > $5"), january, "count()", "1"},
		{where("$4 > 5"), january, "count()", "col(4) => 0"},
		{where("date > 2026-01-15"), january, "count()", "@2026-01-15 =>"},
		{where(`date > "2026-01-15"`), january, "count()", "@2026-01-15 =>"},
		{where("x = 1"), table, "sum(x)", "to compare, write == =>"},
		{where("x > avg(x)"), table, "sum(x)", "read once =>"},
		{where("t > 1"), table, "t = running(x)", "cannot use a running total =>"},
		{where("x > 1; x < 3"), table, "sum(x)", "one expression =>"},
		{where("y > 1"), table, "sum(x)", "the columns are k, x =>"},
		{where("date"), january, "count()", "this is no condition =>"},
		{where("1 / (x - 2)"), table, "count()", "division by zero, in line 3 =>"},
		{plain, table, "sum(x where x > 1)", "--where =>"},
		{plain, table, "sum(x) WHERE x > 1", "--where =>"},
		{plain, table, "SUMIF(k, x)", "--where =>"},
		{plain, table, "sumif(a, b) = a * b; sum(sumif(x > 1, x))", "5"},
	})
}

func TestGroupsByExpressions(t *testing.T) {
	const table = "k,x\na,1\nb,2\na,3\n"
	ask(t, []question{
		{by("x > 1"), table, "sum(x)", "x > 1,sum(x)\n0,1\n1,5"},
		{by("k,max(x, 2)"), table, "", "k,\"max(x, 2)\",count()\na,2,1\nb,2,1\na,3,1"},
		{by("odd = x mod 2"), table, "sum(x)", "odd,sum(x)\n1,4\n0,2"},
		{by("odd"), table, "odd = x mod 2", "odd,count()\n1,2\n0,1"},
		{by("x / 4"), table, ":places 0\nsum(x)", "x / 4,sum(x)\n0.25,1\n0.5,2\n0.75,3"},
		{by("x / 2"), "k;x\na;1,5\nb;\n", "", "x / 2;count()\n0,75;1\n;1"},
		{by("kk"), table, "", "usage: --by: there is no column 'kk' =>"},
		{by("month(dat)"), january, "", "no column 'dat'; did you mean date? =>"},
		{by("the kind"), table, "", "usage: --by: there is no column =>"},
		{by("col(7)"), table, "", "usage: --by: there is no column =>"},
		{by("sum(x)"), table, "", "needs all of them =>"},
	})
}

func TestRunningAndDistinct(t *testing.T) {
	const table = "k,x\na,1\nb,2\na,\na,2.0\n"
	ask(t, []question{
		{plain, table, "100 + running(x)", "101\n103\n103\n105"},
		{plain, table, "max(running(x - 1.5)); sum(running(1))", "--empty zero => 0.5\n10"},
		{by("k"), table, "t = running(x)", "k,x,t\na,1,1\nb,2,2\na,,1\na,2.0,3"},
		{by("k"), table, "sum(running(x))", "k,sum(running(x))\na,5\nb,2"},
		{where("x > 1"), table, "running(x)", "2\n4"},
		{plain, "x\n1\n2\n", "b = 100; b = b + x", "b = running( => x,b\n1,101\n2,102"},
		{plain, "x\n1\n2\n", "b = b + x", "b = running( =>"},
		{plain, "x\n1\n2\n", "b = 9; f(v) = b + v; b = f(x)", "b = running( => x,b\n1,10\n2,11"},
		{plain, table, "distinct(k, x)", "takes one value of each =>"},
		{plain, "x\n1\n2\n", "x = x + 1", "x\n2\n3"},
		{plain, "x\n1\n2\n", "running(v) = 7; running(x)", "7\n7"},
		{plain, table, "distinct(k); distinct(x); distinct(x > 0)", "2\n2\n1"},
		{plain, "id\n007\n7\n07\n", "distinct(id)", "3"},
		{by("k"), table, "distinct(x)", "k,distinct(x)\na,2\nb,1"},
	})
}

func TestEmptyAndMissingCells(t *testing.T) {
	const table = "k,x\na,1\nb,NA\nc,3\nd,-\n"
	zero, missing := repl.CSV{Empty: "zero"}, repl.CSV{Missing: []string{"NA", "-"}}
	ask(t, []question{
		{plain, table, "sum(x)", "give --missing NA =>"},
		{repl.CSV{Missing: []string{"NA"}}, table, "sum(x)", "give --missing - =>"},
		{missing, table, "sum(x)", "4"},
		{missing, table, "avg(x)", "2 rows out of avg(x) => 2"},
		{missing, table, "y = 2x", "k,x,y\na,1,2\nb,NA,\nc,3,6\nd,-,"},
		{repl.CSV{Missing: missing.Missing, Empty: "zero"}, table, "avg(x); count(x)", "1\n4"},
		{zero, january, "sum(credit - debit)", "1988.25"},
		{zero, "x,y\n3,\n,1\n", "", "column,count,empty,sum,min,avg,max\nx,1,1,3,0,1.5,3\ny,1,1,1,0,0.5,1"},
		{zero, "d,t\n2026-01-01,1:00\n2026-01-02,\n", "avg(t); count(t)", "0:30\n2"},
		{zero, "d,t\n2026-01-01,1\n,2\n", "min(d)", "1 row out of min(d) => 2026-01-01"},
		{plain, january, "sum(credit - debit)", "--empty zero => 0"},
		{plain, january, "avg(credit - debit)", "--empty zero =>"},
		{plain, january, "credit - debit", "--empty zero => \n\n"},
	})
}

func TestCurrencies(t *testing.T) {
	const named, signed = "purse,Currency,x,qty\na,USD,10,1\nb,JPY,1000,1\na,USD,5,1\n", "purse,x\na,$5\nb,€7\na,$1\n"
	ask(t, []question{
		{plain, named, "sum(x)", "line 3 is in JPY, after some in USD => 1015"},
		{plain, named, "running(x)", "currencies => 10\n1010\n1015"},
		{plain, named, "sum(qty); count(x)", "3\n3"},
		{plain, named, "distinct(currency); sum(x)", "currencies => 2\n1015"},
		{plain, "x,CurrencyPrimary\n1,USD\n2,CHF\n", "sum(x)", "currencies => 3"},
		{plain, "Valuta;Betrag\n01.02.2026;1,50\n03.02.2026;2,50\n", "sum(betrag)", "4"},
		{plain, "Valuta;Belopp\nSEK;1,50\nEUR;2,50\n", "sum(belopp)", "currencies => 4"},
		{plain, "Saldo;Währung;Betrag;Währung\n1;EUR;1;EUR\n2;EUR;2;USD\n", "sum(betrag)", "line 3 is in USD => 3"},
		{plain, "Saldo;Währung;Betrag;Währung\n1;EUR;1;EUR\n2;EUR;2;USD\n", "sum(saldo)", "3"},
		{plain, "Currency,Local amount,Local currency\nGBP,1,EUR\nGBP,2,USD\n", "sum(local_amount)", "is in USD => 3"},
		{plain, named, "2x", "20\n2000\n10"},
		{by("currency"), named, "sum(x)", "Currency,sum(x)\nUSD,15\nJPY,1000"},
		{by("purse"), named, "sum(x)", "purse,sum(x)\na,15\nb,1000"},
		{by("qty"), named, "sum(x)", "in the group '1' => qty,sum(x)\n1,1015"},
		{where("x < 99"), named, "sum(x)", "15"},
		{plain, "currency,x\nUSD,1\nEUR,2\n", "", "currencies => column,count,empty,sum,min,avg,max\ncurrency,2,0,,,,\nx,2,0,3,1,1.5,2"},
		{by("purse"), signed, "sum(x)", "purse,sum(x)\na,6\nb,7"},
		{where("row() != 2"), signed, "sum(x)", "6"},
		{plain, signed, "sum(x)", "'€7' and the '$5' of line 2 are in different currencies =>"},
		{by("purse"), signed + "b,$2\n", "sum(x)", "in its group are in different currencies =>"},
		{by("purse"), "purse,x\na,5 kg\nb,7 g\n", "sum(x)", "different units =>"},
	})
}

func TestWhatIsEasilyMisread(t *testing.T) {
	const years, head = "Port,2023,2024\nAden,1,2\n", "column,count,empty,sum,min,avg,max\n"
	ask(t, []question{
		{plain, "Port,2019 [YR2019]\nAden,1\n", "sum(2019)", "write _2019_yr2019 => 2019"},
		{plain, "k,2021,2022,2023\na,,2010,5\nb,,2011,6\n", "sum(col(4))", "11"},
		{plain, "k,2022,2023\na,2010,5\nb,7,6\n", "sum(_2023)", "11"},
		{plain, "a,1234567\nb,2024\nk,x,y\nc,3,4\n", "sum(x)", "lines 1 to 2 hold amounts => 3"},
		{plain, "Bank:,1234567\nAccount:,7654321\nk,x,y\nc,3,4\n", "sum(x)", "3"},
		{plain, "k,x\nNorth,1\nSouth,2\n\"Regions, total\",3\n", "sum(x)", "left out as a total => 3"},
		{plain, "k,x\nNorth,1\nSouth,2\n\"Regions, total\",4\n", "sum(x)", "counted as a row of data => 7"},
		{plain, "k,2021,2022,2023\na,,,\nb,,,\n", "sum(col(4))", "0"},
		{plain, "x,side\n1,CR\n2,DR\n", "count(side); sum(x)", "the signs may be there => 2\n3"},
		{plain, years, "sum(_2023 + 2024)", "write _2024 => 2025"},
		{plain, years, "sum($2024)", "write _2024 => 2024"},
		{where("2024 > 1"), years, "sum(_2023)", "write _2024 => 1"},
		{plain, years, "sum(_2023 + 2024.0 + 2025)", "4050"},
		{plain, "job,took\na,01:16:00\nb,02:50:30\n", "sum(took)", "4:06:30"},
		{plain, "d,x\n30.02.2026,1\n", "max(d)", "line 2, column d: '30.02.2026' cannot be read =>"},
		{plain, "k,x\n\"a\r\nb\",1\r\n", "y = x", "k,x,y\n\"a\r\nb\",1,1"},
		{plain, "shop,x\n7 Eleven,1\nBakery,1\n", "", head + "shop,2,0,,,,\nx,2,0,2,1,1,1"},
		{plain, "shop,x\nA,1\nB,1\n24,1\n", "", head + "shop,3,0,,,,\nx,3,0,3,1,1,1"},
		{plain, "k,x\na,NA\nb,NA\nc,1\n", "", "--missing NA => " + head + "k,3,0,,,,\nx,3,0,,,,"},
	})
}

func TestText(t *testing.T) {
	const codes = "code,other,x\n007,007,1\n7,tea,2\n,,4\ntea,tea,8\n"
	ask(t, []question{
		{where(`category == "food"`), january + "\f" + february, "count(); sum(debit)", "3\n42.85"},
		{where(`contains(text, "bakery")`), january, "sum(debit)", "11.75"},
		{where(`"pay" != category`), january, "count()", "2"},
		{where("category == wanted"), january, `wanted = "pay"; sum(credit)`, "2000"},
		{where(`category == "Food"`), january, "sum(debit)", "no row matched => 0"},
		{where(`date == "15.01.2026"`), january, "count()", "1"},
		{where(`col(1) == "007"`), codes, "sum(x)", "1"},
		{where(`code != "7"`), codes, "sum(x)", "13"},
		{where(`code == ""`), codes, "sum(x)", "4"},
		{repl.CSV{Where: []string{`code == ""`}, Missing: []string{"tea"}}, codes, "sum(x)", "12"},
		{plain, codes, `sum(if(x == "2", x, 0))`, "2"},
		{plain, "a,b\ntea,tea\ntea,jam\n", "sum(a == b)", "1"},
		{plain, january, `isFood(c) = c == "food"; sum(isFood(category))`, "2"},
		{plain, january, `isFood() = category == "food"; sum(isFood())`, "2"},
		{by(`if(category == "pay", "in", category)`), january, "",
			"\"if(category == \"\"pay\"\", \"\"in\"\", category)\",count()\nfood,2\nin,1"},
		{plain, "k;x\n=1.5+A1;1,5\n", `y = if(x > 1, k, "")`, "k;x;y\n'=1.5+A1;1,5;'=1.5+A1"},
		{plain, "k,x\n\"a\nb\",1\n", `y = if(x, k, "")`, "k,x,y\n\"a\nb\",1,\"a\nb\""},
		{where(`currency == "USD"`), "currency,x\nUSD,$1\nEUR,€2\n", "sum(x)", "1"},
		{plain, "x,\n5,\n7,CR\n", "sum(x)", `if(col(2) == "CR", -x, x) => 12`},
		{plain, "x,\n5,\n7,CR\n", `sum(if(col(2) == "CR", -x, x))`, "-2"},
		{where("category == food"), january, "count()", `write "food" =>`},
		{where("category == 'food'"), january, "count()", "double quotes =>"},
		{where(`"category" == "food"`), january, "count()", "for the column 'Category', write category => 0"},
	})
}

// The expected values are those of Python's statistics module, whose "inclusive" quantiles are a spreadsheet's.
func TestPercentilesAndPopulations(t *testing.T) {
	const table = "k,x\na,35\nb,20\na,15\nb,50\na,40\nc,\n"
	ask(t, []question{
		{where("x"), table, "percentile(x, 40%); percentile(x, 0); p = 1; percentile(2x, p)", "29\n15\n100"},
		{where("x"), table, "percentile((x) km, 0.9) to m", "46000 m"},
		{by("k"), table, "q = percentile(x, 25%)", "too few => k,q\na,25\nb,27.5\nc,"},
		{plain, january, "percentile(date, 50%)", "2026-01-15"},
		{plain, "a,b\n1,3\n2,6\n", "percentile([a, b], 50%); sum([a, b])", "\"percentile([a, b], 50%)\",\"sum([a, b])\"\n2,4\n4,8"},
		{plain, table, "percentile(x, 90)", "write 90% =>"},
		{plain, table, "percentile(x, x)", "cannot use a column =>"},
		{where("x"), table, "variancep(x); stdevp((x) m)^2", "166\n166 m^2"},
		{by("x > 40"), "x\n2\n4\n50\n", "stdevp(x)", "x > 40,stdevp(x)\n0,1\n1,0"},
	})
}

func TestCalendarCells(t *testing.T) {
	const stamps = "at,x\n2026-01-31T23:30:00Z,1\n2026-02-01 00:15:00+01:00,2\n2026-02-01 08:00:00.5 UTC,4\n"
	ask(t, []question{
		{by("month(date)"), january + "\f" + february, "sum(debit)", "month(date),sum(debit)\n1,11.75\n2,831.1"},
		{by("day(day)"), "day,x\n12-Dec-2019,1\n\"Dec 12, 2020\",2\n", "sum(x)", "day(day),sum(x)\n12,3"},
		{by("year(year)"), "year,x\n01/13/26,1\n,2\n", "sum(x)", "year(year),sum(x)\n2026,1\n,2"},
		{where("weekday(date) == 4"), january, "count()", "1"},
		{plain, stamps, "min(at) to UTC; (max(at) - min(at)) to s", "2026-01-31T23:15:00Z\n31500.5 s"},
		{where("at > @2026-01-31T23:20Z"), stamps, "sum(x)", "5"},
		{plain, "d,x\n2026-01-05,1\n2026-01-09 10:00Z,2\n2026-01-02,2\n2026-01-07,1\n", "min(d) to date; max(d) to UTC",
			"2026-01-02\n2026-01-09T10:00:00Z"},
		{plain, "d,x\n2026-01-05,1\n10:00,2\n", "max(d)", "in line 3 =>"},
		{by("month(d)"), "d,x\n20260131,1\n20260201,2\n,4\n", "n = max(d)", "left 1 row => month(d),n\n1,20260131\n2,20260201\n,"},
		{where("d >= @2026-02-01"), "d,x\n20260131,1\n20260201,2\n", "sum(x)", "2"},
		{plain, "d,x\n20260131,1\n", "d - day(d)", "20260100"},
		{plain, "d,x\n20260131,1\n20261301,2\n", "sum(day(d))", "'20261301' is not a date =>"},
		{plain, "d,x\n31012026,1\n", "day(d)", "not a plain number =>"},
		{plain, "from,until\n9:00 AM,5:30 PM\n", "until - from", "8:30"},
	})
}
