package evidence_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/evidence"
	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/csv/rows"
	"opcalc/repl/internal/source"
)

// These tests read whole files, and so go through the layout and the rows too.

type Options struct {
	Separator          byte
	Skip               int
	Header, DropTotals layout.Choice
	Mark               lexer.DecimalMark
	Order              cell.Order
	Missing            []string
}

// readColumn returns the values of a column, which is given by its name or as a digit,
// and then the topics of the doubts.
func readColumn(text, name string, o Options) (string, error) {
	splitter := record.NewSplitter("t.csv", source.NewReader(strings.NewReader(text)))
	l, err := layout.Find("t.csv", splitter, layout.Options{Separator: o.Separator, Skip: o.Skip, Header: o.Header, Mark: o.Mark})
	if err != nil {
		return "", err
	}
	indexes, byName := []int{int(name[0] - '1')}, len(name) > 1
	if byName {
		indexes = l.Columns.Find(name)
	}
	if len(indexes) != 1 || indexes[0] >= len(l.Columns.All) {
		return "", fmt.Errorf("there is not just one column %s", name)
	}
	file := rows.New(splitter, l, l, o.DropTotals)
	cells := evidence.New(l.Columns, []*rows.Reader{file}, evidence.Options{Mark: o.Mark, Order: o.Order, Missing: o.Missing})
	words, err := readCells(file, cells, indexes[0])
	cells.DoubtSigns(func(int) bool { return false })
	for _, d := range slices.Concat(l.TakeDoubts(layout.Usage{Heading: byName, LaterColumn: indexes[0] > 0}), file.Doubts, cells.Doubts) {
		words = append(words, "!"+d.Topic)
	}
	return strings.Join(words, " "), err
}

func readCells(file *rows.Reader, cells *evidence.Cells, index int) (words []string, err error) {
	cells.ComputesWith(index)
	numbers := number.Context{Settings: number.Defaults()}
	for {
		row, err := file.Next()
		if err == io.EOF {
			return words, nil
		}
		var amount evidence.Amount
		if err == nil {
			cells.Watch(row)
			err = cells.Amount(context.Background(), &numbers, row, index, &amount)
		}
		word := "_"
		switch {
		case err != nil, amount.Kind == cell.Empty:
		case amount.Kind == cell.Number:
			word = amount.Value.String()
		case amount.Kind == cell.Date:
			word, err = cells.Moment(row, index)
		default:
			err = cells.NotANumber(row, index)
		}
		if err != nil {
			return nil, err
		}
		words = append(words, word)
	}
}

var found = Options{Skip: -1}

func TestFilesAsTheyAreSaved(t *testing.T) {
	for _, c := range []struct{ what, text, column, want string }{
		{"plain", "item,cost\na,1.5\nb,2\n", "cost", "1.5 2"},
		{"CRLF", "item,cost\r\na,1.5\r\nb,2", "cost", "1.5 2"},
		{"semicolons", "item;cost\nMay, Ann;1,5\nb;2\n", "cost", "1.5 2"},
		{"tabs", "item\tcost\na, b\t1.5\n", "cost", "1.5"},
		{"bars", "item|cost\na|1.5\n", "cost", "1.5"},
		{"semicolons in a cell", "tags,cost\na;b,1\nc;d,2\n", "cost", "1 2"},
		{"sep line", "sep=:\nitem:cost\na:1.5\n", "cost", "1.5"},
		{"quotes", "item,cost\n\"a,\n\"\"b\"\"\",\"1,200.5\"\n5\" nails, \"2\"\n", "cost", "1200.5 2"},
		{"blank rows", "\nitem,cost\n\na,1\n \nb,2\n,\n\n", "cost", "1 2"},
		{"trailing separators", "item,cost,\na,1,\nb,2,\n", "cost", "1 2"},
		{"trailing separators in the data", "id,cost\n1,100,\n2,200,\n", "cost", "100 200"},
		{"a short row", "item,cost\na\nb,2\n", "cost", "_ 2"},
		{"titles", "Report, March\nBy Ann\n\nitem;cost\na;1,5\nb;2\nc;3\n", "cost", "1.5 2 3"},
		{"padded titles", "Report,,\n,,\nid,item,cost\n1,a,5\n", "3", "5"},
		{"details", "Account,12345678\nOwner,Ann\nid,item,cost\n1,a,5\n", "cost", "5"},
		{"details, unconfirmed", "Account,123\nid,item,cost\n1,a,5\n", "3", "5 !titles"},
		{"details as wide as the table", "Owner,Ann\nBank,Main\n\nitem,cost\na,5\n", "cost", "5"},
		{"an earlier table", "item,cost\na,1\n\nitem,price\nb,2\nc,3\n", "price", "2 3 !titles"},
		{"group names", "Order,,Money\nid,item,cost\n1,a,5\n", "cost", "5"},
		{"no header", "a,1\nb,2\n", "2", "1 2"},
		{"no header, and an empty cell", "a,\nb,2\n", "2", "_ 2"},
		{"no header, but a title", "Report\na,1\nb,2\n", "2", "1 2"},
		{"no header, with semicolons", "1,5;2,5\n3,5;4,5\n", "2", "2.5 4.5"},
		{"no header, and two readings", "1,5\n2,5\n", "1", "1 2 !separator"},
		{"years as headings", "region,2025,2026\nnorth,1,2\n", "3", "2 !header"},
		{"a year as a heading, by name", "id,2025\n1,5\n", "_2025", "5"},
		{"an unnamed first column", ",cost\n0,5\n", "cost", "5"},
		{"one column", "cost\n1,200.50\n3\n", "cost", "1200.5 3"},
		{"one column with commas", "cost\n1,5\n2,25\n", "cost", "1.5 2.25"},
		{"one column with no header", "1,200.50\n3\n", "1", "1200.5 3"},
		{"one column with brackets", "cost\n(29,80)\n1,5\n", "cost", "-29.8 1.5"},
		{"one column with brackets and no header", "(29,80)\n1,5\n", "1", "-29.8 1.5"},
		{"one column beneath details", "Account;123\n\ncost\n1,5\n2\n", "cost", "1.5 2"},
		{"one column beneath a sentence", "Sales, March\n\ncost\n1,5\n2\n", "cost", "1.5 2"},
		{"details with a number, as wide as the table", "Account,123\n\nitem,cost\na,5\n", "cost", "5 !titles"},
		{"no header, and a cell like an amount", "7,tea,1.5\n8,12 eggs,2\n", "3", "1.5 2"},
		{"a point in euros", "item,cost\na,1.250 €\n", "cost", "1.25 !mark"},
		{"no header, but a padded title", "Report,\n,\n1,2.5\n2,4\n", "1", "1 2"},
		{"no header, and semicolons in a cell", "a;b,1\nc;d,2\n", "2", "1 2 !separator"},
		{"a fence", "```csv\nitem,cost\na,1\n```\n", "cost", "1"},
		{"names", "Item, Unit-Price (€) \na,1\n", "UNIT_price", "1"},
		{"decomposed accents", "Stu\u0308ck\n1\n", "stück", "1"},
		{"a total", "item,cost\na,1\nGrand Total:,1\n\nPrinted today\n", "cost", "1 !total"},
		{"a note", "item,cost\na,1\n\nPrinted today\n", "cost", "1 !footer"},
		{"a total with gaps", "id,item,cost\n1,a,1\nTotal widgets,,1\n", "cost", "1 !total"},
		{"no label", "item,cost\na,1\nb,2\nc,3\n", "cost", "1 2 3"},
		{"a shop", "item,cost\na,1\nTotal Wine,5\n", "cost", "1 5 !subtotal"},
		{"a dish", "item,cost\na,1\ndim sum,5\n", "cost", "1 5"},
		{"a total after a month", "when,item,cost\n1,a,1\nMarch,Total,1\n", "cost", "1 1 !subtotal"},
		{"a total in a later cell", "who,item,n,cost\nx,a,1,1\nMarch,Total,,1\n", "cost", "1 !total"},
		{"a shop with no memo", "item,memo,cost\na,,1\nTotal Wine,,5\n", "cost", "1 5 !subtotal"},
		{"a total and an average", "item,cost\na,1\nTotal,1\nAverage,1\n\nPrinted,2026-03-02\n", "cost", "1 !total"},
		{"the margins of pandas", "item,cost\na,1\nAll,1\n", "cost", "1 1 !subtotal"},
		{"the subtotals of Excel", "item,cost\nn,1\nn Total,1\ns,2\nGrand Total,3\n", "cost", "1 1 2 !subtotal !total"},
		{"a category named total", "kind,cost\n" + strings.Repeat("total,1\n", 30),
			"cost", strings.Repeat("1 ", 29) + "1"},
		{"psql", " id | cost\n----+-----\n  1 | 1.50\n(1 row)\n\n", "1", "1 !footer"},
		{"Markdown", "| id | cost |\n|---|---:|\n| 1 | 1.50 |\n", "cost", "1.5"},
		{"the end of a DOS file", "item,cost\r\na,1\r\n\x1a", "cost", "1"},
		{"an empty cell alone", "cost\n1\n\"\"\n\n2\n", "cost", "1 _ 2"},
		{"a title with a comma", "Sales, March\nitem,cost\na,1\nb,2\n", "cost", "1 2"},
		{"a title with a comma, unconfirmed", "Sales, north, March\nitem,cost\na,1\nb,2\n", "2", "1 2 !header"},
		{"a title with a date", "Printed,2026-03-02\nitem,cost\na,1\n", "cost", "1"},
		{"comments", "# made by Ann\n# on Monday,at noon\nitem,cost\na,1\n", "cost", "1"},
		{"a header that is a comment", "# item,cost\na,1\nb,2\n", "cost", "1 2"},
		{"only years as headings", "2025,2026\n1,2\n", "2", "2 !header"},
		{"amounts like years", "rent,2000,1950\nfood,300,200\n", "2", "2000 300"},
		{"one year", "region,2026\nnorth,5\n", "2", "2026 5 !header"},
		{"numbered columns", ",0,1\n0,5.5,2.5\n", "3", "2.5 !header"},
		{"one name for two headings", "Cost %,Cost\n1,2\n", "cost", "2"},
		{"a subtotal", "item,cost\na,1\nSubtotal,1\nb,2\n", "cost", "1 1 2 !subtotal"},
		{"later evidence", "item;cost\na;1,250\n" + strings.Repeat("\n", 900) + "b;2,5\n", "cost", "1.25 2.5"},
		{"evidence for a point", "item;cost\na;1,250\nb;2.5\n", "cost", "1250 2.5"},
		{"evidence next door", "rate;cost\n0,5;1.250\n", "cost", "1250"},
		{"a point after commas", "item,cost\na,1.250\n", "cost", "1.25"},
		{"a point after tabs", "item\tcost\na\t1.250\n", "cost", "1.25 !mark"},
		{"a sign on the first line", "cost\n$5\n6\n(7)\n", "cost", "5 6 -7"},
		{"one unit", "mass\n5 kg\n0\n6kg\n", "mass", "5 0 6"},
	} {
		got, err := readColumn(c.text, c.column, found)
		if got != c.want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", c.what, got, err, c.want)
		}
	}
}

func TestLabelsOfTotals(t *testing.T) {
	for want, labels := range map[string][]string{
		"1 !total": {"TOTAL", "Sum", "Total EUR", "Total for Ann", "Monthly total", "Total March 2026", "Total Q1",
			"Total cost", "Total widgets:", "Net total (USD)", "=== TOTAL ===", "\u00a0Total\u00a0", "Gesamtbetrag",
			"Summe EUR", "TOTAL TTC", "Общий итог", "ИТОГО:", "Összesen", "合計", "Total Result", "SubTotal"},
		"1 5 !subtotal": {"Total Wine & More", "Average", "Closing balance"},
		"1 5": {"TotalEnergies", "Summer sale", "dim sum", "All Saints",
			"Hotel", "New Balance", "Net", "May", "Netflix"},
	} {
		for _, label := range labels {
			got, err := readColumn("item,cost\na,1\n"+label+",5\n", "cost", found)
			if got != want || err != nil {
				t.Errorf("%s: got %q, %v; want %q", label, got, err, want)
			}
		}
	}
}

func TestOptionsSettleGuesses(t *testing.T) {
	for _, c := range []struct {
		options            Options
		text, column, want string
	}{
		{Options{Skip: -1, Separator: record.NoSeparator}, "1,5\n2,5\n", "1", "1.5 2.5"},
		{Options{Skip: -1, Separator: ','}, "1,5\n2,5\n", "1", "1 2"},
		{Options{Skip: -1, Mark: lexer.MarkComma}, "1,5\n2,5\n", "1", "1.5 2.5"},
		{Options{Skip: -1, Mark: lexer.MarkPoint}, "a;b\nx;1,250\n", "2", "1250"},
		{Options{Skip: -1, Header: layout.No}, "a,2025,2026\nb,1,2\n", "2", "2025 1"},
		{Options{Skip: -1, Header: layout.Yes}, "10,20\n1,2\n", "2", "2"},
		{Options{Skip: 2}, "item,cost\na,1\nitem,price\nb,2\n", "price", "2"},
		{Options{Skip: -1, DropTotals: layout.Yes}, "item,cost\nTotal Wine,1\nb,2\nAll,3\n", "cost", "1 2"},
		{Options{Skip: -1, DropTotals: layout.No}, "item,cost\na,1\nTotal,1\n", "cost", "1 1"},
		{Options{Skip: -1, DropTotals: layout.Yes}, "item,cost\na,1\nSubtotal,1\nb,2\nTotal,3\n", "cost", "1 2"},
	} {
		got, err := readColumn(c.text, c.column, c.options)
		if got != c.want || err != nil {
			t.Errorf("%q: got %q, %v; want %q", c.text, got, err, c.want)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"":                                    "has no rows",
		"PK\x03\x04\x14,\xff\n":               "it is a workbook",
		"\x1f\x8b\x08,\xff\n":                 "compressed with gzip",
		"item,cost\na,b,c\nd,1\n":             "line 2 has 3 fields",
		"item,cost\na,x\n":                    "line 2, column cost: 'x' is text",
		"item,cost\na,1\n\"b\nc\",#REF!\n":    "line 4, column cost: '#REF!' marks an error",
		"item,cost\na,1\nb,2\nc,2026-03-02\n": "'2026-03-02' is a date",
		"item,cost\na,5 kg\nb,5 g\n":          "different units",
		"item,cost\na,5\nb,5 g\n":             "different units",
		"item,cost\na,5 g\nb,5\n":             "different units",
		"item,cost\na,5%\nb,$5\n":             "different units",
		"item;cost\na;1,250\n":                "is ambiguous",
		"item;cost\na;1.250\n":                "is ambiguous",
		"item,cost\na,\"1,250\"\n":            "is ambiguous",
		"a;b;cost\n1.5;2,5;1,250\n":           "is ambiguous",
		"item;cost\na;1.5\nb;2,5\n": "'2,5' is not a number with a decimal point, " +
			"which the file has: line 2 has '1.5'",
		"item,cost\na,1,250\nb,2,300\n":                         "line 2 has 3 fields, but the table has 2",
		"item,cost,note\na,5,\nb,1,250,\n":                      "line 3 has 4 fields",
		"item,cost\n\"a,1\nb,2\n":                               "line 2 opens a quote that is never closed",
		"item,cost\n\"a,1\nb,2\n\"c\",3\n":                      "line 2 opens a quote that is never closed",
		"item,cost\na,1e9999999999999\n":                        "cannot be read",
		"item,cost\na," + strings.Repeat("1", 1<<20+1):          "a field longer than the limit of 1 MiB",
		"item,cost\n\"" + strings.Repeat("a,1\n", 1<<20):        "a field longer than the limit of 1 MiB",
		"item,cost\na,1\n" + strings.Repeat(",", 100_000) + "1": "more fields than the limit of 100,000",
	} {
		_, err := readColumn(text, "cost", found)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v; want %q", lexer.Excerpt(text), err, want)
		}
	}
}

// FuzzFile checks that no file causes a panic, and that a fault lies within its line.
func FuzzFile(f *testing.F) {
	for _, seed := range []string{"a,b\n1,\"2\n\"\nTotal,3\n", "sep=;\nT\n\nx;y\n1,5;2.500\n", "1,5\n2\n"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, err := readColumn(text, "1", found)
		fault, ok := errors.AsType[*record.Fault](err)
		if ok && (fault.Span.Start > fault.Span.End || int(fault.Span.End) > len(fault.Text)) {
			t.Errorf("%q: the fault is at %v of %q", text, fault.Span, fault.Text)
		}
	})
}

func TestOrderOfDayAndMonth(t *testing.T) {
	dmy, mdy := Options{Skip: -1, Order: cell.DayFirst}, Options{Skip: -1, Order: cell.MonthFirst}
	for _, c := range []struct {
		options     Options
		cells, want string
	}{
		{found, "01/02/2026 31/01/2026", "@2026-02-01 @2026-01-31"},
		{found, "01/02/2026 01/31/2026", "@2026-01-02 @2026-01-31"},
		{found, "01.02.2026 1.3.26", "@2026-02-01 @2026-03-01"},
		{found, "01/01/2026 12-Dec-2019 2026/03/04", "@2026-01-01 @2019-12-12 @2026-03-04"},
		{found, "01/02/2026 03/02/2026", "--date-order dmy"},
		{found, "01/02/2026 31.01.2026", "--date-order dmy"},
		{found, "13/01/2026 01/13/2026", "is no date with its day first, as it must be: line 2 has '13/01/2026'"},
		{found, "01.13.2026", "it is written with points"},
		{found, "26-01-31", "its year could be first or last"},
		{dmy, "26-01-31", "@2031-01-26"},
		{mdy, "01/02/2026 01.13.2026", "@2026-01-02 @2026-01-13"},
		{mdy, "31/01/2026", "--date-order says so"},
		{found, "2026-01", "is not a date or a time that can be read"},
	} {
		got, err := readColumn("when,n\n"+strings.ReplaceAll(c.cells+" ", " ", ",1\n"), "when", c.options)
		if err == nil && got != c.want || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %q, %v; want %q", c.cells, got, err, c.want)
		}
	}
	late := "when,n\n" + strings.Repeat("01/02/2026,1\n", 900) + "02/13/2026,1\n"
	if got, err := readColumn(late, "when", found); !strings.HasPrefix(got, "@2026-01-02 ") {
		t.Errorf("with the evidence far below: got %.40q, %v", got, err)
	}
}

func TestMissingValuesAndSigns(t *testing.T) {
	options := Options{Skip: -1, Missing: []string{"NA", "-999"}}
	for text, want := range map[string]string{
		"k,cost\na,-1\nb, NA\nc,-999\n":                 "-1 _ _",
		"k,cost,\na,1,\nb,2,CR\n":                       "1 2 !sign",
		"k,cost,side\na,1,Dr\nb,2,Cr.\n":                "1 2 !sign",
		"k,cost,side\na,-1,DR\nb,2,CR\n":                "-1 2",
		"k,cost,land\na,1,US\nb,2,CR\nc,4,DE\n":         "1 2 4",
		"k,cost,\n" + strings.Repeat("\n", 9) + "a,1,x": "1",
	} {
		if got, err := readColumn(text, "cost", options); got != want || err != nil {
			t.Errorf("%q: got %q, %v; want %q", text, got, err, want)
		}
	}
}
