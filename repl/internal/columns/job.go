// Package columns is the driver that runs statements on the rows of a CSV file.
//
// The statements come first. One that uses no column runs at once, as in any script.
// Any other is planned: it becomes formulas that are evaluated for each row, aggregates
// that take their values, and a formula that is evaluated once for each group of rows.
// Then one pass over the file serves them all.
package columns

import (
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/calculator"
	"opcalc/repl/internal/csvfile"
)

// Options say how a Job groups and writes.
type Options struct {
	Name     string   // of the file, for messages
	By       []string // the columns whose cells make a group
	Verbatim bool     // texts that look like formulas are written as they are
	// Progress, if not nil, is a terminal on which a long read counts its rows.
	Progress io.Writer
	// RowsAreSeen says that the output is a terminal, where a line for each row is progress enough.
	RowsAreSeen bool
}

// A Job is a file with the statements that are to be run on it.
type Job struct {
	calculator *calculator.Calculator
	file       *csvfile.File
	options    Options
	by         []int // indexes of columns

	plan
	statements []*statement
	answered   bool // an expression has been run at once
}

// A statement is one that waits for the pass over the file.
type statement struct {
	answer.Statement
	at       lexer.Span // of its last operator
	name     string     // that it assigns; "" for an expression
	level    level
	env      *eval.Env // with the settings under which its value is shown
	value    *variable
	warnings []lexer.Warning
	reported int // how many of the warnings have been written
}

// label returns the heading of the statement's column in the output.
func (s *statement) label() string {
	if s.name != "" {
		return s.name
	}
	return s.Text()
}

// Start makes calc hand its statements to a new Job. It fails if a column to group by is unknown.
func Start(calc *calculator.Calculator, file *csvfile.File, options Options) (*Job, error) {
	j := &Job{calculator: calc, file: file, options: options, plan: newPlan()}
	for _, name := range options.By {
		if err := j.groupBy(name); err != nil {
			return nil, err
		}
	}
	calc.Planner = j
	calc.State.SetOuterNames(j.hasName)
	return j, nil
}

// Close gives the calculator its statements back.
func (j *Job) Close() {
	j.calculator.Planner = nil
	j.calculator.State.SetOuterNames(nil)
}

// groupBy adds a column, or a list of them apart by commas, to those that make a group.
func (j *Job) groupBy(name string) error {
	position, err := strconv.Atoi(strings.TrimSuffix(strings.TrimPrefix(name, "col("), ")"))
	indexes := j.file.Find(name)
	switch {
	case len(indexes) > 1:
		return fmt.Errorf("--by: %s", j.sharedName(name, indexes))
	case len(indexes) == 1:
		j.file.Use(indexes[0], true)
		j.by = append(j.by, indexes[0])
	case err == nil && 1 <= position && position <= len(j.file.Columns):
		j.file.Use(position-1, false)
		j.by = append(j.by, position-1)
	case strings.Contains(name, ","):
		for part := range strings.SplitSeq(name, ",") {
			if err := j.groupBy(strings.TrimSpace(part)); err != nil {
				return err
			}
		}
	default:
		return fmt.Errorf("--by: there is no column '%s'; %s", lexer.Excerpt(name), j.columnsHint(name))
	}
	return nil
}

// hasName reports whether name stands for a column, or for something computed from one.
func (j *Job) hasName(name string) bool {
	return j.names[perRow][name] != nil || j.names[perGroup][name] != nil || len(j.columnsNamed(name)) > 0
}

// columnsNamed leaves alone the names such as __pi, by which saved sessions reach the built-ins.
func (j *Job) columnsNamed(name string) []int {
	if strings.HasPrefix(name, "__") {
		return nil
	}
	return j.file.Find(name)
}

// Run implements calculator.Planner. It runs a statement that uses no column, and plans any other.
func (j *Job) Run(ctx context.Context, a *answer.Answer, tree *oppparse.Tree) (*eval.Result, *lexer.Error) {
	a.Warnings = append(a.Warnings, j.dollarWarnings(tree)...)
	env := j.calculator.State.Env
	if tree.Defines(tree.Root()) {
		return env.Run(ctx, tree)
	}
	planned, fault := j.planStatement(ctx, a, tree)
	if planned || fault != nil {
		return nil, j.explained(fault)
	}
	result, fault := env.Run(ctx, tree)
	if fault != nil {
		return nil, j.explained(fault)
	}
	j.forget(result.Name)
	j.answered = j.answered || result.Name == ""
	return result, nil
}

// dollarWarnings finds the $3 by which awk would mean the third column.
func (j *Job) dollarWarnings(tree *oppparse.Tree) (warnings []lexer.Warning) {
	const mostDigits = 2
	for _, token := range tree.Tokens {
		digits := token.In(tree.Source)
		if token.Kind != lexer.Number || !strings.HasSuffix(tree.Source[:token.Start], "$") ||
			len(digits) > mostDigits || strings.Trim(digits, "0123456789") != "" {
			continue
		}
		warnings = append(warnings, lexer.Warning{
			Span: lexer.Span{Start: token.Start - 1, End: token.End}, Topic: "dollar",
			Message: fmt.Sprintf("$%s was read as an amount of dollars, not as a column", digits),
			Hint:    fmt.Sprintf("for the column write col(%s), and for the amount %s", digits, digits),
		})
	}
	return warnings
}

// explained adds the names of the columns to a fault about a name that means no value.
func (j *Job) explained(fault *lexer.Error) *lexer.Error {
	if fault == nil || fault.Kind != lexer.NameError {
		return fault
	}
	if strings.Contains(fault.Message, "unknown name '") || strings.Contains(fault.Message, "' is a function, not a value") {
		fault.Hint = j.columnsHint(strings.Split(fault.Message, "'")[1])
	}
	return fault
}

// columnsHint lists the columns, after the one that name may be a misspelling of.
func (j *Job) columnsHint(name string) string {
	const mostListed = 60
	if j.file.Header == nil {
		return fmt.Sprintf("no header was found, so the columns are col(1) to col(%d); see --header and --skip",
			len(j.file.Columns))
	}
	names := make([]string, len(j.file.Columns))
	for i, column := range j.file.Columns {
		names[i] = lexer.Excerpt(column.Name)
		if column.Name == "" {
			names[i] = fmt.Sprintf("col(%d)", i+1)
		}
	}
	hint := "the columns are " + strings.Join(names[:min(len(names), mostListed)], ", ")
	if len(names) > mostListed {
		hint += fmt.Sprintf(" and %d more", len(names)-mostListed)
	}
	if suggestion := eval.DidYouMean(name, names); suggestion != "" {
		return suggestion + " " + hint
	}
	return hint
}

func (j *Job) sharedName(name string, indexes []int) string {
	return fmt.Sprintf("more than one column is named '%s': col(%d) and col(%d)",
		lexer.Excerpt(name), indexes[0]+1, indexes[1]+1)
}
