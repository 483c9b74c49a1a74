package query

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"opcalc/eval"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/evidence"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/draw"
)

// summaryFunctions are the aggregates that the summary shows, after the counts.
var summaryFunctions = [...]string{"sum", "min", "avg", "max"}

// A columnSummary is what has been seen of one column.
type columnSummary struct {
	filled, empty int
	aggregates    [len(summaryFunctions)]eval.Accumulator
	signs, names  currencyCheck

	// onlyCounted says that a cell is not one of the column's numbers, and why is about the first such.
	onlyCounted bool
	why         *record.Fault
	// These tell a column of numbers with a stray word from one of words with a stray number.
	amounts, measures, words int
}

// looksNumeric reports whether a reader would expect the column to have a sum.
func (s *columnSummary) looksNumeric() bool {
	return s.amounts > 0 && s.amounts >= s.words || s.amounts+s.measures > s.words
}

// explainedColumns is how many columns can have a warning. Finding the place of a cell
// takes a walk along its row, which is too slow for each of many thousands.
const explainedColumns = 1000

// writeSummary writes a row for each column of the table.
func (j *Job) writeSummary(ctx context.Context) error {
	t := &table{
		format: j.format(), member: "columns", recordRow: recordSummary,
		textHeadings: []string{"column"}, valueHeadings: append([]string{"count", "empty"}, summaryFunctions[:]...),
	}
	summaries := j.newSummaries()
	err := j.newScan(func(ctx context.Context) error {
		for i := range summaries {
			if err := j.summarize(ctx, &summaries[i], i); err != nil {
				return err
			}
		}
		return nil
	}).run(ctx)
	if err != nil {
		return err
	}
	var rows []tableRow
	for i := range summaries {
		if i >= j.columns.InUse && summaries[i].filled == 0 {
			continue
		}
		values, err := j.showSummary(ctx, &summaries[i], i)
		if err != nil {
			return err
		}
		rows = append(rows, tableRow{[]string{j.columns.Label(i)}, values})
	}
	t.rows = slices.Values(rows)
	return j.writeTable(ctx, t)
}

func (j *Job) newSummaries() []columnSummary {
	summaries := make([]columnSummary, len(j.columns.All))
	for i := range summaries {
		s := &summaries[i]
		for k, name := range summaryFunctions {
			s.aggregates[k], _ = eval.NewAccumulator(name)
		}
		s.signs = currencyCheck{column: i, named: -1}
		s.names = currencyCheck{column: i, named: -1}
		if j.cursor.cells.Holds(i) == cell.Number {
			s.names.named = j.currencyColumn(i)
		}
	}
	return summaries
}

// summarize adds the cell that the driver's row has in a column to that column's summary.
func (j *Job) summarize(ctx context.Context, s *columnSummary, column int) error {
	c := &j.cursor
	text := c.cells.Text(c.row, column)
	if text == "" {
		s.empty++
		return nil
	}
	s.filled++
	if s.onlyCounted || column >= explainedColumns && !cell.IsNumber(text) {
		s.onlyCounted = true
		s.weigh(text)
		return nil
	}
	var amount evidence.Amount
	err := j.readAmount(ctx, s, column, &amount)
	if fault, ok := errors.AsType[*record.Fault](err); ok && !errors.Is(fault, evidence.ErrOpenMark) {
		s.onlyCounted, s.why = true, fault
		s.weighEarlier(c.cells.HasMeasures(column))
		s.weigh(text)
		return ctx.Err()
	}
	if err != nil {
		return err
	}
	return s.add(ctx, j.calculator.State.Env, &eval.Result{Value: amount.Value})
}

// readAmount reads a cell of the driver's row. It is a fault if that is not one of the column's numbers.
func (j *Job) readAmount(ctx context.Context, s *columnSummary, column int, amount *evidence.Amount) error {
	c := &j.cursor
	if err := c.cells.Amount(ctx, &c.numbers, c.row, column, amount); err != nil {
		return err
	}
	if amount.Kind != cell.Number {
		return c.cells.NotANumber(c.row, column)
	}
	if fault := j.checkCurrency(&s.signs, amount.Currency); fault != nil {
		return fault
	}
	if s.names.named >= 0 {
		j.checkCurrency(&s.names, c.cells.NamedCurrency(c.row, s.names.named))
	}
	return nil
}

func (s *columnSummary) add(ctx context.Context, env *eval.Env, term *eval.Result) error {
	for i := range s.aggregates {
		if err := s.aggregates[i].Add(ctx, env, term); err != nil {
			return err
		}
	}
	return nil
}

// weighEarlier counts the cells before the current one, which were all numbers.
func (s *columnSummary) weighEarlier(areMeasures bool) {
	if areMeasures {
		s.measures = s.filled - 1
	} else {
		s.amounts = s.filled - 1
	}
}

// weigh counts a cell of a column that has no sum. What marks a missing value counts for neither side.
func (s *columnSummary) weigh(text string) {
	const longestMark = len("#GETTING_DATA")
	switch {
	case !cell.IsNumber(text):
		isMark := len(text) <= longestMark && (cell.IsFailure(text) || strings.Trim(text, "-–—.?") == "")
		if !isMark {
			s.words++
		}
	case strings.ContainsFunc(text, unicode.IsLetter) && cell.Read(text).IsMeasure():
		s.measures++
	default:
		s.amounts++
	}
}

// showSummary returns the cells of one column's summary: its two counts, and then its
// aggregates, which stay empty unless it holds numbers.
func (j *Job) showSummary(ctx context.Context, s *columnSummary, column int) ([]value, error) {
	values := make([]value, 2+len(s.aggregates))
	values[0], values[1] = countValue(s.filled), countValue(s.empty)
	if s.why != nil && s.looksNumeric() && column < explainedColumns {
		j.doubts.Add(record.Doubt{
			Place: s.why.Place, Topic: "column " + j.columns.Label(column),
			Message: s.why.Message + ", so the column is only counted", Hint: s.why.Hint,
		})
	}
	if s.onlyCounted || s.filled == 0 {
		return values, nil
	}
	env := j.calculator.State.Env
	for left := s.empty; left > 0 && j.options.EmptyIsZero; left-- {
		if err := s.add(ctx, env, &eval.Result{}); err != nil {
			return nil, err
		}
	}
	for i := range s.aggregates {
		result, err := s.aggregates[i].Result(ctx, env)
		if err != nil {
			return nil, err
		}
		shown, err := env.Show(ctx, nil, result)
		if err != nil {
			return nil, err
		}
		values[2+i] = value{Shown: shown, isFilled: true, decimalComma: env.Numbers.DecimalComma}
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
