// Package query is the driver that runs statements on the rows of a CSV file.
//
// The statements come first. One that uses no column runs at once, as in any script.
// Any other is planned: it becomes formulas that are evaluated for each row, aggregates
// that take their values, and a formula that is evaluated once for each group of rows.
// Then one pass over the file serves them all.
package query

import (
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/calculator"
	"opcalc/repl/internal/csv/reader"
	"opcalc/repl/internal/share"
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
	Sharing     share.Policy // of the rows that aggregates run down
}

// A Job is a file with the statements that are to be run on it.
type Job struct {
	calculator *calculator.Calculator
	file       *reader.File
	options    Options
	by         []int          // indexes of columns
	numbers    number.Context // reads the cells

	plan
	statements []*statement
	session    *eval.Env // in which the planned names were assigned
	answered   bool      // an expression has been run at once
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
func Start(calc *calculator.Calculator, file *reader.File, options Options) (*Job, error) {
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
		return fmt.Errorf("--by: %s", sharedName(name, indexes))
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
	j.noticeReset()
	return j.names[perRow][name] != nil || j.names[perGroup][name] != nil || len(j.columnsNamed(name)) > 0
}

// noticeReset forgets the planned names once :reset has replaced the session's own.
func (j *Job) noticeReset() {
	if j.session != j.calculator.State.Env {
		j.session = j.calculator.State.Env
		clear(j.names[perRow])
		clear(j.names[perGroup])
	}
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
	j.noticeReset()
	a.Warnings = append(a.Warnings, dollarWarnings(tree)...)
	env := j.calculator.State.Env
	if tree.Defines(tree.Root()) {
		return env.Run(ctx, tree)
	}
	planned, fault := j.planStatement(ctx, a, tree)
	if planned || fault != nil {
		return nil, fault
	}
	result, fault := env.Run(ctx, tree)
	if fault != nil {
		return nil, fault
	}
	j.forget(result.Name)
	j.answered = j.answered || result.Name == ""
	return result, nil
}
