package query

import (
	"context"
	"errors"
	"strconv"

	"opcalc/eval"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/reader"
	"opcalc/repl/internal/draw"
)

// summaryFunctions are the aggregates that the summary shows, after the counts.
var summaryFunctions = [...]string{"sum", "min", "avg", "max"}

// A columnSummary is what has been seen of one column.
type columnSummary struct {
	filled, empty int
	aggregates    [len(summaryFunctions)]eval.Accumulator
	// spoiled says that a cell is not one of the column's numbers, so that the column has
	// only its counts. mixed says that it holds numbers all the same.
	spoiled, mixed bool
	why            *reader.Fault // about the first such cell
}

// explainedColumns is how many columns can have a warning. Finding the place of a cell
// takes a walk along its row, which is too slow for each of many thousands.
const explainedColumns = 1000

// writeSummary writes a row for each column of the file.
func (j *Job) writeSummary(ctx context.Context) error {
	summaries := make([]columnSummary, len(j.file.Columns))
	for i := range summaries {
		for k, name := range summaryFunctions {
			summaries[i].aggregates[k], _ = eval.NewAccumulator(name)
		}
	}
	err := j.newProgress().eachRow(ctx, j.file, func(row *reader.Row) error {
		for i := range summaries {
			if err := j.summarize(ctx, &summaries[i], row, i); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	t := &table{
		format: j.format(), member: "columns", recordRow: recordSummary,
		textHeadings: []string{"column"}, valueHeadings: append([]string{"count", "empty"}, summaryFunctions[:]...),
	}
	for i := range summaries {
		values, err := j.showSummary(ctx, &summaries[i], i)
		if err != nil {
			return err
		}
		t.rows = append(t.rows, tableRow{[]string{j.file.Label(i)}, values})
	}
	return j.writeTable(ctx, t)
}

// summarize adds the cell that a row has in a column to that column's summary.
func (j *Job) summarize(ctx context.Context, s *columnSummary, row *reader.Row, column int) error {
	if cell.Trim(row.Field(column)) == "" {
		s.empty++
		return nil
	}
	s.filled++
	if s.spoiled {
		s.mixed = s.mixed || cell.IsNumber(row.Field(column))
		return nil
	}
	if column >= explainedColumns && !cell.IsNumber(row.Field(column)) {
		s.spoiled = true
		return nil
	}
	env := j.calculator.State.Env
	number, _, err := j.file.Number(ctx, &env.Numbers, column)
	if fault, ok := errors.AsType[*reader.Fault](err); ok && !fault.OpenMark {
		s.spoiled, s.why, s.mixed = true, fault, s.filled > 1 || cell.IsNumber(row.Field(column))
		return ctx.Err()
	}
	result := eval.Result{Value: number}
	for i := 0; i < len(s.aggregates) && err == nil; i++ {
		err = s.aggregates[i].Add(ctx, env, &result)
	}
	return err
}

// showSummary returns the cells of one column's summary: its two counts, and then its
// aggregates, which stay empty unless it holds numbers.
func (j *Job) showSummary(ctx context.Context, s *columnSummary, column int) ([]value, error) {
	values := make([]value, 2+len(s.aggregates))
	values[0], values[1] = countValue(s.filled), countValue(s.empty)
	if s.mixed && column < explainedColumns {
		j.file.Doubt(reader.Doubt{
			Place: s.why.Place, Topic: "column " + j.file.Label(column),
			Message: s.why.Message + ", so the column is only counted", Hint: s.why.Hint,
		})
	}
	if s.spoiled || s.filled == 0 {
		return values, nil
	}
	env := j.calculator.State.Env
	for i := range s.aggregates {
		result, err := s.aggregates[i].Result(ctx, env)
		if err != nil {
			return nil, err
		}
		shown, err := env.Show(ctx, nil, result)
		if err != nil {
			return nil, err
		}
		values[2+i] = value{shown, env.Numbers.DecimalComma}
	}
	return values, nil
}

// recordSummary writes a column's heading, its two counts as numbers, and its values.
func recordSummary(j *draw.JSON, t *table, row tableRow) {
	const counts = 2
	j.Key("column").String(row.texts[0])
	for i, v := range row.values[:counts] {
		count, _ := strconv.Atoi(string(v.Text))
		j.Key(t.valueHeadings[i]).Int(count)
	}
	recordValues(j, t.valueHeadings[counts:], row.values[counts:])
}
