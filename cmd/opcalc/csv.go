package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"opcalc/cmd/internal/cli"
	"opcalc/repl"
)

// csvFlags are those that say something about the files of --csv.
var csvFlags = [...]string{
	cli.Where, cli.By, cli.Missing, cli.Empty, cli.DateOrder,
	cli.Separator, cli.Skip, cli.Header, cli.Totals, cli.Verbatim,
}

// checkCSVFlags refuses a flag that --csv would make useless, or that is useless without it.
func checkCSVFlags(command cli.Command) error {
	if !command.Has(cli.CSV) {
		for _, flag := range csvFlags {
			if command.Has(flag) {
				return fmt.Errorf("--%s goes with --csv FILE", flag)
			}
		}
		return nil
	}
	paths := command.Repeated[cli.CSV]
	standardInput := slices.Index(paths, "-")
	switch {
	case command.Has(cli.Sum):
		return errors.New("--sum does not go with --csv; total a column with 'sum(NAME)'")
	case command.Has(cli.Grammar):
		return errors.New("--grammar does not go with --csv")
	case slices.Contains(paths[standardInput+1:], "-"):
		return errors.New("standard input can be only one of the CSV files")
	case standardInput >= 0 && slices.Contains(command.Files, "-"):
		return errors.New("standard input cannot be both the CSV file and a script")
	}
	return nil
}

// csvOf returns the files that --csv names, and what the other flags say about them.
func csvOf(command cli.Command) repl.CSV {
	var files []repl.CSVFile
	for _, path := range command.Repeated[cli.CSV] {
		file := repl.CSVFile{Path: path}
		if path == "-" {
			file = repl.CSVFile{Path: "<stdin>", Input: os.Stdin}
		}
		files = append(files, file)
	}
	values, repeated := command.Values, command.Repeated
	csv := repl.CSV{
		Path: files[0].Path, Input: files[0].Input, More: files[1:],
		Where: repeated[cli.Where], By: repeated[cli.By], Missing: repeated[cli.Missing],
		Empty: values[cli.Empty], DateOrder: values[cli.DateOrder],
		Separator: values[cli.Separator], Skip: values[cli.Skip],
		Header: values[cli.Header], Totals: values[cli.Totals], Verbatim: command.Has(cli.Verbatim),
	}
	if repl.TerminalWidth(os.Stderr) > 0 {
		csv.Progress = os.Stderr
	}
	return csv
}
