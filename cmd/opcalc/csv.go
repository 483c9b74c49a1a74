package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"opcalc/cmd/internal/cli"
	"opcalc/repl"
)

// checkCSVFlags refuses a flag that --csv would make useless, or that is useless without it.
func checkCSVFlags(command cli.Command) error {
	if !command.Has(cli.CSV) {
		for _, flag := range []string{cli.By, cli.Separator, cli.Skip, cli.Header, cli.Totals, cli.Verbatim} {
			if command.Has(flag) {
				return fmt.Errorf("--%s goes with --csv FILE", flag)
			}
		}
		return nil
	}
	switch {
	case command.Has(cli.Sum):
		return errors.New("--sum does not go with --csv; total a column with 'sum(NAME)'")
	case command.Has(cli.Grammar):
		return errors.New("--grammar does not go with --csv")
	case command.Values[cli.CSV] == "-" && slices.Contains(command.Files, "-"):
		return errors.New("standard input cannot be both the CSV file and a script")
	}
	return nil
}

// csvOf returns the file that --csv names, and what the other flags say about it.
func csvOf(command cli.Command) repl.CSV {
	values := command.Values
	csv := repl.CSV{
		Path: values[cli.CSV], By: command.By, Separator: values[cli.Separator], Skip: values[cli.Skip],
		Header: values[cli.Header], Totals: values[cli.Totals], Verbatim: command.Has(cli.Verbatim),
	}
	if csv.Path == "-" {
		csv.Path, csv.Input = "<stdin>", os.Stdin
	}
	if repl.TerminalWidth(os.Stderr) > 0 {
		csv.Progress = os.Stderr
	}
	return csv
}
