package query

import (
	"context"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/evidence"
	"opcalc/repl/internal/draw"
)

// The functions that have rules of their own in a table.
const (
	sumName        = "sum"
	countName      = "count"
	distinctName   = "distinct"
	runningName    = "running"
	percentileName = "percentile"
)

// An aggregate is one call that runs down the rows. Its state is in each group.
type aggregate struct {
	variable
	statement *statement
	at        lexer.Span
	text      string // of the call
	function  string // its usual name
	counts    bool   // it is count or distinct, and needs no Accumulator
	slot      int    // among the counts of a group, or among its Accumulators

	start    eval.Accumulator // of no values
	argument *variable        // nil for count(), and where it counts a column as it stands
	counted  int              // that column, or -1

	seen map[string]struct{} // for distinct: each group's number, followed by each of its values
	key  []byte              // room for one of those

	blanks     int    // rows that were left out
	firstBlank string // where the first of them is, and what can be done about it
	isWarnedOf bool   // a group has had too few values for it
}

// addRow gives an aggregate what the driver's row brings to it.
func (j *Job) addRow(ctx context.Context, a *aggregate) error {
	c := &j.cursor
	filled, err := j.isFilled(c, a.argument, a.counted)
	switch {
	case err != nil:
		return err
	case !filled:
		j.leaveOut(a)
		return nil
	case a.seen != nil:
		return j.addDistinct(ctx, a)
	case a.counts:
		*j.groups.count(c.group, a)++
		return nil
	}
	if err := j.groups.total(c.group, a).Add(ctx, a.statement.env, a.argument.value); err != nil {
		return a.statement.failure(err, &a.at, c.inLine())
	}
	return nil
}

// isFilled reports whether a row has a value for an argument, or a cell in a counted column.
func (j *Job) isFilled(c *cursor, argument *variable, counted int) (bool, error) {
	if counted < 0 {
		return argument == nil || argument.value != nil, nil
	}
	filled, err := c.cells.Filled(c.row, counted)
	return filled || j.options.EmptyIsZero && c.hasZero(counted), err
}

// hasZero reports whether --empty zero can fill the cells of a column. Text and dates have no zero.
func (c *cursor) hasZero(column int) bool {
	holds := c.cells.Holds(column)
	return holds != cell.Text && (holds != cell.Date || c.cells.HoldsTimes(column))
}

// leaveOut counts the driver's row among the blanks of an aggregate.
func (j *Job) leaveOut(a *aggregate) {
	a.blanks++
	if a.blanks > 1 {
		return
	}
	column := a.counted
	if column < 0 {
		column = max(a.argument.blankColumn(), 0)
	}
	a.firstBlank = j.columns.Describe(j.cursor.row, column) + " of " + j.cursor.row.File
	if j.cursor.hasZero(column) {
		a.firstBlank += "; " + emptyHint
	}
}

// mindsBlanks reports whether a row that is left out could make the result wrong. The sum of
// a bare column loses nothing by an empty cell.
func (a *aggregate) mindsBlanks() bool {
	if a.function == sumName || a.function == runningName {
		_, isBare := a.argument.source.(*cellValue)
		return !isBare
	}
	return a.function != distinctName
}

const emptyHint = "--empty zero makes empty cells 0"

// warnOfBlanks gives one warning for all the empty cells that aggregates have left out.
func (j *Job) warnOfBlanks() {
	const mostListed = 8
	minding := slices.DeleteFunc(slices.Concat(j.runningTotals, j.aggregates), func(a *aggregate) bool {
		return a.blanks == 0 || !a.mindsBlanks()
	})
	if len(minding) == 0 {
		return
	}
	var parts []string
	for _, a := range minding[:min(len(minding), mostListed)] {
		parts = append(parts, fmt.Sprintf("%s out of %s", j.rowsWord(a.blanks), lexer.Excerpt(a.text)))
	}
	if len(minding) > mostListed {
		parts = append(parts, fmt.Sprintf("some out of %s more", draw.Count(len(minding)-mostListed)))
	}
	first := minding[0]
	first.statement.warn(lexer.Warning{
		Span: first.at, Topic: "empty",
		Message: "empty cells have left " + strings.Join(parts, ", and "),
		Hint:    "the first is in " + first.firstBlank,
	})
}

func (j *Job) rowsWord(count int) string {
	switch count {
	case 1:
		return "1 row"
	case j.kept:
		return "all " + draw.Count(count) + " rows"
	}
	return draw.Count(count) + " rows"
}

// addDistinct counts the value in the driver's row, unless its group has had it before.
func (j *Job) addDistinct(ctx context.Context, a *aggregate) (err error) {
	c := &j.cursor
	a.key = binary.AppendUvarint(a.key[:0], uint64(c.group))
	if a.counted >= 0 {
		a.key = c.appendCell(ctx, a.key, a.counted)
	} else if a.key, err = c.appendValue(ctx, a.key, a.argument.value); err != nil {
		return a.statement.failure(err, &a.at, c.inLine())
	}
	if _, isSeen := a.seen[string(a.key)]; !isSeen {
		a.seen[string(a.key)] = struct{}{}
		*j.groups.count(c.group, a)++
	}
	return nil
}

// appendCell appends what makes a cell distinct. That is its text, but among amounts 5 and 5.00 are
// one. A code such as 007 keeps its zeros.
func (c *cursor) appendCell(ctx context.Context, key []byte, column int) []byte {
	text := c.cells.Text(c.row, column)
	isCode := len(text) > 1 && text[0] == '0' && cell.IsDigit(text[1])
	if c.cells.Holds(column) != cell.Number || isCode {
		return append(key, composed(text)...)
	}
	var amount evidence.Amount
	err := c.cells.Amount(ctx, &c.numbers, c.row, column, &amount)
	if err != nil || amount.Kind != cell.Number && amount.Kind != cell.Empty {
		return append(key, composed(text)...)
	}
	return append(append(key, byte(amount.Currency)), amount.Value.String()...)
}

// appendValue appends a value as the default settings show it, so that --places merges no two.
func (c *cursor) appendValue(ctx context.Context, key []byte, value *eval.Result) ([]byte, error) {
	if text, isText := value.Text(); isText {
		return append(key, text...), nil
	}
	shown, err := c.plain.Show(ctx, key, value)
	return shown.Text, err
}

// finish gives an aggregate its value for a group.
func (j *Job) finish(ctx context.Context, a *aggregate, group int) (err error) {
	if a.counts {
		a.value = &eval.Result{Value: number.Int(int64(*j.groups.count(group, a)))}
		return nil
	}
	a.value, err = j.groups.total(group, a).Result(ctx, a.statement.env)
	return err
}

func (a *aggregate) tooFewValues() string { return lexer.Excerpt(a.text) + " has too few values" }

// A runningTotal is the source of running(x), which is the sum of x so far in the row's group.
type runningTotal struct {
	job       *Job
	aggregate *aggregate
}

func (r runningTotal) read(ctx context.Context, c *cursor) (*eval.Result, error) {
	a := r.aggregate
	if err := c.need(ctx, a.argument); err != nil {
		return nil, err
	}
	if err := r.job.addRow(ctx, a); err != nil {
		return nil, err
	}
	total, err := r.job.groups.total(c.group, a).Result(ctx, a.statement.env)
	if err != nil {
		return nil, a.statement.failure(err, &a.at, c.inLine())
	}
	return total, nil
}

// fork returns nil, since each row depends on all those before it.
func (runningTotal) fork(*forks) source { return nil }
