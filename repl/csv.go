package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/query"
	"opcalc/repl/internal/csv/reader"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/files"
)

// CSV says which file's columns the statements of a session can use, and how to read it.
// Its strings are the values of the flags of the same names; "" has the file itself decide.
type CSV struct {
	Path  string
	Input io.Reader // if not nil, it is read in place of Path, which then only names it

	By                              []string
	Separator, Skip, Header, Totals string
	Verbatim                        bool
	// Progress, if not nil, is a terminal on which a long read shows how far it has come.
	Progress io.Writer
}

// RunCSV reads the start of a CSV file, and calls statements, which gives the session its
// scripts by Run and RunFile. Then it reads the rows, and answers the statements that use
// columns. Faults in the statements and in the file are reported as a script's are. The
// error returned is one of usage or of reading, or that of statements.
func (s *Session) RunCSV(ctx context.Context, csv CSV, statements func() error) error {
	s.prepare()
	options, err := csv.fileOptions()
	if err != nil {
		return err
	}
	options.Mark = s.calculator.State.Lexer.Mark
	table := csv.Input
	if table == nil {
		opened, _, err := s.scripts.open(files.Expand(csv.Path))
		if err != nil {
			return err
		}
		defer opened.Close()
		table = opened
	}
	file, err := reader.Open(newReader(ctx, table, s.output), options)
	if err != nil {
		return csv.readError(ctx, query.Report(ctx, s.calculator, csv.Path, err))
	}
	job, err := query.Start(s.calculator, file, query.Options{
		Name: csv.Path, By: csv.By, Verbatim: csv.Verbatim,
		Progress: csv.Progress, RowsAreSeen: s.config.Width > 0, Sharing: s.scripts.sharing,
	})
	if err != nil {
		return errors.New(draw.Clean(err.Error()))
	}
	defer job.Close()
	if err := statements(); err != nil {
		return err
	}
	stop := s.scripts.begin(ctx)
	defer stop()
	return csv.readError(ctx, job.Finish(s.scripts.ctx))
}

// readError words an error of reading, unless the run has been stopped.
func (csv CSV) readError(ctx context.Context, err error) error {
	if err == nil || ctx.Err() != nil {
		return nil
	}
	return files.Error("read", csv.Path, err)
}

// fileOptions reads the strings of csv, and says of a wrong one what it takes.
func (csv CSV) fileOptions() (reader.Options, error) {
	refusal := func(flag, takes, value string) error {
		return fmt.Errorf("--%s takes %s, not '%s'", flag, takes, draw.Clean(lexer.Excerpt(value)))
	}
	options := reader.Options{Skip: -1}
	var ok bool
	if csv.Separator != "" {
		options.Separator, ok = reader.SeparatorNamed(csv.Separator)
		if !ok {
			return options, refusal("separator", "comma, semicolon, tab, bar or none", csv.Separator)
		}
	}
	if csv.Skip != "" {
		lines, err := strconv.Atoi(csv.Skip)
		if err != nil || lines < 0 {
			return options, refusal("skip", "a number of lines", csv.Skip)
		}
		options.Skip = lines
	}
	options.Header, ok = choice(csv.Header, "yes", "no")
	if !ok {
		return options, refusal("header", "yes or no", csv.Header)
	}
	options.DropTotals, ok = choice(csv.Totals, "drop", "keep")
	if !ok {
		return options, refusal("totals", "drop or keep", csv.Totals)
	}
	return options, nil
}

func choice(value, yes, no string) (reader.Choice, bool) {
	switch value {
	case yes:
		return reader.Yes, true
	case no:
		return reader.No, true
	}
	return reader.Auto, value == ""
}
