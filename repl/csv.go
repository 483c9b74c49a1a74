package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/evidence"
	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/query"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/source"
)

// CSV says which files' columns the statements of a session can use, and how to read them.
// Its strings are the values of the flags of the same names; "" has the file itself decide.
type CSV struct {
	Path  string
	Input io.Reader // if not nil, it is read in place of Path, which then only names it

	By                              []string
	Separator, Skip, Header, Totals string
	Verbatim                        bool
	// Progress, if not nil, is a terminal on which a long read shows how far it has come.
	Progress io.Writer

	More             []CSVFile // further files with the same headings, whose rows follow
	Where, Missing   []string
	Empty, DateOrder string
}

// A CSVFile is a further file of a CSV. Its fields are like those of the first.
type CSVFile struct {
	Path  string
	Input io.Reader
}

// RunCSV reads the start of each CSV file, and calls statements, which gives the session its
// scripts by Run and RunFile. Then it reads the rows, and answers the statements that use
// columns. Faults in the statements and in the files are reported as a script's are. The
// error returned is one of usage or of reading, or that of statements.
func (s *Session) RunCSV(ctx context.Context, csv CSV, statements func() error) error {
	s.prepare()
	options, err := csv.options(s.calculator.State.Lexer.Mark)
	if err != nil {
		return err
	}
	options.RowsAreSeen, options.Sharing = s.config.Width > 0, s.scripts.sharing
	opener := &csvOpener{session: s, options: options, clock: csvClock{s.calculator.StartClock(ctx)}}
	defer opener.close()
	for _, file := range append([]CSVFile{{csv.Path, csv.Input}}, csv.More...) {
		if isAdded, err := opener.add(ctx, file); !isAdded {
			return err
		}
	}
	job := query.Start(s.calculator, opener.table, options.Options)
	defer job.Close()
	if err := statements(); err != nil {
		return err
	}
	stop := s.scripts.begin(ctx)
	defer stop()
	if err := job.PlanClauses(s.scripts.ctx); err != nil {
		return errors.New(draw.Clean(err.Error()))
	}
	return job.Finish(s.scripts.ctx, func(pass context.Context) { opener.clock.ctx = pass })
}

// A csvOpener gathers the files of a table. All are opened before any row is read, so that
// nothing is printed of a table with a file that is missing or does not fit.
type csvOpener struct {
	session *Session
	options csvOptions
	clock   csvClock
	table   query.Table
	opened  []io.Closer
}

// add finds the layout of a file, and reports whether it has joined the table. If not, its
// fault has been reported or is returned.
func (o *csvOpener) add(ctx context.Context, file CSVFile) (bool, error) {
	calc := o.session.calculator
	if file.Input == nil {
		o.session.output.Flush()
		opened, err := o.clock.open(file.Path)
		if errors.Is(err, context.DeadlineExceeded) {
			err = query.Report(ctx, calc, file.Path, err)
		}
		if opened == nil {
			return false, err
		}
		file.Input, o.opened = opened, append(o.opened, opened)
	}
	splitter := record.NewSplitter(file.Path, o.newReader(ctx, file.Input))
	found, err := layout.Find(file.Path, splitter, o.options.layout)
	if err != nil {
		return false, query.Report(ctx, calc, file.Path, err)
	}
	if err := o.table.Add(splitter, found, o.options.dropTotals); err != nil {
		return false, errors.New(draw.Clean(err.Error()))
	}
	return true, nil
}

// newReader is that of a script, but it waits for input only within the time limit.
func (o *csvOpener) newReader(ctx context.Context, r io.Reader) *source.Reader {
	in := newInput(ctx, r)
	if !in.isRegular {
		in.reader = &timedReader{clock: &o.clock, input: r}
	}
	return in.lines(o.session.output)
}

func (o *csvOpener) close() {
	for _, file := range o.opened {
		file.Close()
	}
}

// csvOptions are the strings of a CSV, once they have been read.
type csvOptions struct {
	query.Options
	layout     layout.Options
	dropTotals layout.Choice
}

func csvRefusal(flag, takes, value string) error {
	return fmt.Errorf("--%s takes %s, not '%s'", flag, takes, draw.Clean(lexer.Excerpt(value)))
}

// options reads the strings of csv, and says of a wrong one what it takes.
func (csv CSV) options(mark lexer.DecimalMark) (o csvOptions, err error) {
	o.Options = query.Options{Where: csv.Where, By: csv.By, Verbatim: csv.Verbatim, Progress: csv.Progress}
	o.Cells = evidence.Options{Mark: mark}
	for _, text := range csv.Missing {
		o.Cells.Missing = append(o.Cells.Missing, cell.Trim(text))
	}
	if o.layout, err = csv.layoutOptions(mark); err != nil {
		return o, err
	}
	var ok bool
	if o.dropTotals, ok = choice(csv.Totals, "drop", "keep"); !ok {
		return o, csvRefusal("totals", "drop or keep", csv.Totals)
	}
	if o.EmptyIsZero = csv.Empty == "zero"; !o.EmptyIsZero && csv.Empty != "" && csv.Empty != "skip" {
		return o, csvRefusal("empty", "skip or zero", csv.Empty)
	}
	orders := map[string]cell.Order{"": cell.OrderOpen, "dmy": cell.DayFirst, "mdy": cell.MonthFirst}
	if o.Cells.Order, ok = orders[csv.DateOrder]; !ok {
		return o, csvRefusal("date-order", "dmy or mdy", csv.DateOrder)
	}
	return o, nil
}

func (csv CSV) layoutOptions(mark lexer.DecimalMark) (layout.Options, error) {
	options := layout.Options{Skip: -1, Mark: mark}
	var ok bool
	if csv.Separator != "" {
		options.Separator, ok = layout.SeparatorNamed(csv.Separator)
		if !ok {
			return options, csvRefusal("separator", "comma, semicolon, tab, bar or none", csv.Separator)
		}
	}
	if csv.Skip != "" {
		lines, err := strconv.Atoi(csv.Skip)
		if err != nil || lines < 0 {
			return options, csvRefusal("skip", "a number of lines", csv.Skip)
		}
		options.Skip = lines
	}
	options.Header, ok = choice(csv.Header, "yes", "no")
	if !ok {
		return options, csvRefusal("header", "yes or no", csv.Header)
	}
	return options, nil
}

func choice(value, yes, no string) (layout.Choice, bool) {
	switch value {
	case yes:
		return layout.Yes, true
	case no:
		return layout.No, true
	}
	return layout.Auto, value == ""
}
