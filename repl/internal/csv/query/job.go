// Package query is the driver that runs statements on the rows of CSV files.
//
// The statements come first. One that uses no column runs at once, as in any script.
// Any other is planned: it becomes formulas that are evaluated for each row, aggregates
// that take their values, and a formula that is evaluated once for each group of rows.
// Then one pass over the files serves them all.
package query

import (
	"context"
	"io"
	"strings"
	"time"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/calculator"
	"opcalc/repl/internal/csv/evidence"
	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/share"
)

// Options say how a Job reads, chooses, groups and writes the rows.
type Options struct {
	Cells       evidence.Options
	EmptyIsZero bool
	Where       []string // the conditions that a row must meet
	By          []string // the columns or expressions that make a group
	Verbatim    bool     // texts that look like formulas are written as they are
	// Progress, if not nil, is a terminal on which a long read counts its rows.
	Progress io.Writer
	// RowsAreSeen says that the output is a terminal, where a line for each row is progress enough.
	RowsAreSeen bool
	Sharing     share.Policy // of the rows that aggregates run down
}

// A Job is a table with the statements that are to be run on it.
type Job struct {
	Table
	calculator *calculator.Calculator
	options    Options
	now        time.Time // for every row

	plan
	statements []*statement
	clauses    []*statement
	session    *eval.Env // in which the planned names were assigned
	answered   bool      // an expression has been run at once
	heeded     []bool    // for each column, whether anything does more with its cells than count them
	usage      layout.Usage

	// The rest is the state of the pass.
	cursor cursor
	kept   int // the rows that --where has kept so far
	groups *groups
	checks []*currencyCheck
	doubts record.Doubts
	memory memoryGauge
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

// Start makes calc hand its statements to a new Job. The table must have a file.
func Start(calc *calculator.Calculator, table Table, options Options) *Job {
	j := &Job{Table: table, calculator: calc, options: options, plan: newPlan()}
	j.heeded = make([]bool, len(table.columns.All))
	j.cursor = cursor{cells: evidence.New(table.columns, table.files, options.Cells), plain: eval.New()}
	j.memory.limit = maxKept
	j.now = time.Now()
	calc.Planner = j
	calc.State.SetOuterNames(j.hasName)
	return j
}

// Close gives the calculator its statements back.
func (j *Job) Close() {
	j.memory.release()
	j.calculator.Planner = nil
	j.calculator.State.SetOuterNames(nil)
}

// use records that a column has been asked for, by its name or by its number.
func (j *Job) use(column int, byName bool) {
	j.usage.Heading = j.usage.Heading || byName
	j.usage.LaterColumn = j.usage.LaterColumn || column > 0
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
	return j.columns.Find(name)
}

// Run implements calculator.Planner. It runs a statement that uses no column, and plans any other.
func (j *Job) Run(ctx context.Context, a *answer.Answer, tree *oppparse.Tree) (*eval.Result, *lexer.Error) {
	j.noticeReset()
	a.Warnings = append(a.Warnings, j.numeralWarnings(tree)...)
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
