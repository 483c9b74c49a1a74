package command

import (
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

// A topic is a page of help that is not about one name.
type topic struct {
	name    string
	also    string // other words that ask for it, separated by spaces
	show    func(*state.State, *draw.Page)
	example string // lines to demonstrate after it
}

func (t topic) goesBy(word string) bool {
	return word == t.name || slices.Contains(strings.Fields(t.also), word)
}

func topics() []topic {
	return []topic{
		{name: "functions", show: helpFunctions},
		{name: "operators", show: helpOperators},
		{name: "commands", show: helpCommands},
		{name: "numbers", show: helpTable(numbersHelp)},
		{name: "tape", show: helpTable(tapeHelp)},
		{name: "money", also: "currency currencies $ loan loans mortgage interest", show: helpTable(moneyHelp)},
		{name: "percent", also: "percentage percentages tip tax vat discount", show: helpTable(percentHelp)},
		{name: "units", show: helpTable(unitsHelp)},
		{name: "forms", show: func(_ *state.State, p *draw.Page) { helpForms(p) }},
		{name: "dates", also: "date today times zone zones timezone calendar am @", show: helpTable(datesHelp), example: datesExample},
		{name: "lists", also: "matrix matrices [", show: helpTable(listsHelp)},
		{name: "ranges", show: helpTable(rangesHelp)},
		{name: "csv", show: helpTable(csvHelp)},
		{name: "keys", also: "editing history clear", show: helpTable(keysHelp)},
	}
}

func helpTable(rows [][]string) func(*state.State, *draw.Page) {
	return func(_ *state.State, p *draw.Page) { p.Table(nil, rows) }
}

var tapeHelp = [][]string{
	{"Go on", "A line such as * 12, + 350 or to km goes on from the last value shown. " +
		"Leave a space after + or -, since -80 is a negative number."},
	{"Recall", "Results are numbered: _3 is the third, and ans is the last."},
	{"Add up", ":total adds the results since the last :total."},
}

var moneyHelp = [][]string{
	{"Split a bill", "$100/3", "$33.33"},
	{"Add a tip or tax", "$85.50 + 18%", "$100.89"},
	{"Large amounts", "$50K + $20,000", "$70000.00"},
	{"Pay for a time", "$25/h * 37.5 h", "$937.50"},
	{"Find a unit price", "$20 / 4 kg", "$5/kg"},
	{"By the year", "$1200/month to $/yr", "$14400/yr"},
	{"Change money", ":unit USD = 0.92 EUR, then 100 USD to EUR", "92.00 EUR"},
	{"Pay off a loan", "-pmt(5%/12, 360, $200000)", "$1073.64"},
	{"Add up a column", "one amount a line, then :total", ""},
}

var percentHelp = [][]string{
	{"Add a tip or tax", "200 + 10%", "220"},
	{"Take a discount", "80 - 20%, or 20% off 80", "64"},
	{"Find a share", "35% of 200", "70"},
	{"What percentage", "30/120 to %", "25%"},
	{"Change from 80 to 92", "92/80 - 1 to %", "15%"},
	{"Price before 20% tax", "120 / (1 + 20%)", "100"},
	{"Compound interest", "1000 * (1 + 5%)^2", "1102.5"},
	{"Remainder", "17 % 5, or 17 mod 5", "2"},
}

var unitsHelp = [][]string{
	{"Writing", `5 km   60 km/h   9.8 m/s^2   5 ft 11 in   20 degC   3.5M`},
	{"Short", `20/s   5%/yr   12 sq ft   5 m2   5'11"   1h30min`},
	{"Convert", "100 km / 2 h to mph   4.5 GB / 100 Mbit/s to min   180 cm to ft+in"},
	{"Names", "A word is a unit only after a number or a bracket, so a variable needs one: (x) km. " +
		"Your own variables come first."},
}

var datesHelp = [][]string{
	{"Dates", "A date is written @2026-12-18, 18 Dec 2026 or today. You can add days, weeks, months and years, " +
		"and subtract or compare two dates. There are also age, workdays, year, month, day and weekday."},
	{"Times", "1:30 is an hour and a half, and 1:30:05 has seconds too. 9am is 9:00, and 5:30pm is 17:30. " +
		"A time does not wrap at midnight; mod 24 h does that."},
	{"Instants", `now   @2026-12-18 14:30   2026-12-18T14:30+01:00   9:00 "Asia/Tokyo"`},
	{"Zones", `to "Europe/London"   to UTC   to local   to unix   1700000000 to date`},
}

const datesExample = "@2026-12-18 + 90 days\n@2026-12-18 - @2026-01-01\n17:10 - 8:45\n" +
	`@2026-06-01 9am UTC to "Asia/Tokyo"`

var numbersHelp = [][]string{
	{"Writing", "12  1.5  .5  1e-3  1_000  1,234.56  $9.99  0xff  0b101  0o17"},
	{"Exact", "+ - * / and whole powers never round: 0.1 + 0.2 is 0.3; 1/3*3 is 1."},
	{"Rounded", "Any other result is the true value, rounded once. " +
		"Raise :precision and ask again for more right digits."},
	{"Equal", "An equality is proved where it can be: sin(pi) is exactly 0, and sqrt(2)^2 is 2."},
	{"Unproven", "If two reals can be neither proved equal nor told apart, they are assumed equal, " +
		"and a warning says so. :warnings error refuses instead."},
	{"Refused", "What has two readings is an error that shows both: 1,234  1/2x  7%-3."},
}

var csvHelp = [][]string{
	{"Summary", "opcalc --csv orders.csv"},
	{"Total", "opcalc --csv orders.csv 'sum(qty * unit_price)'"},
	{"Groups", "opcalc --csv orders.csv --by region 'n = count(); sum(qty)'"},
	{"Some rows", `opcalc --csv orders.csv --where 'region == "north"' 'sum(qty)'`},
	{"By month", "opcalc --csv jan.csv --csv feb.csv --by 'month(date)' 'sum(debit)'"},
	{"Balance", "opcalc --csv jan.csv --empty zero 'b = running(credit - debit)'"},
	{"Each row", "opcalc --csv orders.csv 'qty * unit_price'"},
	{"New column", "opcalc --csv orders.csv 'total = qty * unit_price'"},
	{"Names", "A column's name is its heading, with _ for spaces and signs. " +
		"col(3) is the third column, and row() is the row's number."},
	{"Aggregates", "sum avg min max median stdev variance product count distinct, of one argument that " +
		"uses a column, and percentile(x, 90%)"},
}

var listsHelp = [][]string{
	{"Writing", "[1, 2, 3]   [5,]   [1..10]   [1, 2] km   v = [k^2 for k = 1..4]"},
	{"Each", "Operators, functions and to work on each element: [100, 200] + 10%"},
	{"Index", "v[1] is the first element, and sort(v)[1..3] the three least."},
	{"Totals", "sum(v)   avg(v)   stdevp(v)   percentile(v, 90%)   sum(x^2 for x = v)"},
	{"Matrices", "[[1, 2], [3, 4]], with dot, transpose, det, inverse and linsolve"},
	{"Loans", "pmt(5%/12, 360, 250000); also pv, fv, npv and irr"},
}

var rangesHelp = [][]string{
	{"Table", "x^2 for x = 0..1 step 0.25"},
	{"Sum", "sum(1/k^2 for k = 1..1000); also product, min, max, avg, median, stdev, variance and count"},
	{"Root", "solve(cos(x) == x for x = 0..1)"},
	{"Plot", ":plot sin(x), cos(x) for x = 0..2pi"},
}

// keysHelp is also the man page's section on keys.
var keysHelp = [][]string{
	{"Enter", "run the line, or the lines of a paste"},
	{"Tab", "complete a name, command, value or file; again, try each candidate"},
	{"Shift-Tab", "try the candidate before; Esc takes it out again"},
	{"Up, Down", "earlier and later entries that start with what is typed"},
	{"Ctrl-R", "search the history; Esc keeps the match, and Ctrl-G gives up"},
	{"Home, End", "go to the start or the end of the line; also Ctrl-A and Ctrl-E"},
	{"Alt-B, Alt-F", "go a word back or on; also Ctrl-Left and Ctrl-Right"},
	{"Ctrl-W, Alt-D", "cut the word before or after the cursor"},
	{"Ctrl-U, Ctrl-K", "cut everything before or after the cursor"},
	{"Ctrl-Y", "put back what was last cut"},
	{"Ctrl-T", "swap two characters"},
	{"Ctrl-_", "undo the last edit"},
	{"Ctrl-L", "clear the screen, as the word clear does"},
	{"Ctrl-C", "drop what is being typed, or stop a calculation"},
	{"Ctrl-Z", "suspend, under a shell with job control"},
	{"Ctrl-D", "leave, on an empty line; otherwise delete a character"},
}

func helpOverview(p *draw.Page) {
	names := func(sections ...section) string {
		var list []string
		for _, command := range All() {
			if slices.Contains(sections, command.section) {
				list = append(list, ":"+command.Name)
			}
		}
		return strings.Join(list, " ")
	}
	var pages []string
	for _, t := range topics() {
		pages = append(pages, t.name)
	}
	marks := p.Equals(true) + " is exact, " + p.Equals(false) + " is rounded"
	rows := [][]string{
		{"Calculate", "2^10   sqrt(2)   200 + 10%   x = 3; 2x"},
		{"Convert", "5 km to mi   255 to hex   17:10 - 8:45   today + 90 days"},
		{"Money", "$100/3   $25/h * 37.5 h   :unit USD = 0.92 EUR"},
		{"Ranges", "sum(k^2 for k = 1..9)   solve(x^2 = 2)   avg([3, 1, 2])"},
		{"Define", "f(x) = x^2 + 1"},
		{"Results", marks + "; ans is the last one, and _3 the third"},
		{"Go on", "+ 350   * 12   to km   work on the last result"},
		{"Session", names(sessionSection)},
		{"Settings", names(settingsSection)},
		{"Parsing", names(parseSection, grammarsSection)},
		{"Operators", names(operatorsSection)},
		{"More", ":help NAME, for any function, operator, command, unit or topic"},
		{"Topics", strings.Join(pages, " ")},
	}
	for _, row := range rows {
		row[0] = p.Paint(draw.Bold, row[0])
	}
	narrow := *p
	narrow.Width = p.Room()
	narrow.Table(nil, rows)
}

func helpFunctions(_ *state.State, p *draw.Page) {
	var rows [][]string
	for _, b := range eval.Builtins() {
		rows = append(rows, []string{b.Signature(), b.Summary})
	}
	p.Table(nil, rows)
}

func helpOperators(s *state.State, p *draw.Page) {
	var rows [][]string
	var last oppparse.Operator
	for _, op := range s.Parser.Language.Operators() {
		o := s.Parser.Language.Operator(op)
		if o.Level != last.Level || o.Fixity != last.Fixity {
			rows = append(rows, []string{o.Fixity.String(), ""})
		}
		rows[len(rows)-1][1] += draw.Clean(o.Usage()) + "   "
		last = o
	}
	p.Table([]string{"groups", "from loosest to tightest"}, rows)
}

func helpCommands(_ *state.State, p *draw.Page) {
	var heading section
	var rows [][]string
	for i, command := range All() {
		if command.section != heading {
			heading, rows = command.section, nil
			p.Line(p.Paint(draw.Bold, string(heading)))
		}
		rows = append(rows, []string{"  " + command.Usage(), command.Summary})
		if i+1 == len(All()) || All()[i+1].section != heading {
			p.Table(nil, rows)
		}
	}
}

func helpGrammar(p *draw.Page) {
	var rows [][]string
	for _, command := range GrammarForms() {
		rows = append(rows, []string{"  " + command.Arguments, command.Summary})
	}
	p.Line("")
	p.Table(nil, rows)
}
