package query

import (
	"context"
	"errors"
	"slices"
)

// Finish reads the rows and answers the statements that wait, unless one has already failed. The
// pass has the time of one statement, and started is given the context that ends with it. Faults
// go to the calculator's writer. The error is one of reading.
func (j *Job) Finish(ctx context.Context, started func(context.Context)) error {
	calc := j.calculator
	if calc.Failed() || ctx.Err() != nil {
		return nil
	}
	j.cursor.cells.SetMark(calc.State.Lexer.Mark)
	j.cursor.numbers = calc.State.Env.Numbers.Fork()
	timed := calc.StartClock(ctx)
	started(timed)
	err := j.pass(timed)
	if j.reportFault(ctx, err) || errors.Is(err, errReported) {
		return nil
	}
	name := j.files[0].Layout.File
	if inFile, ok := errors.AsType[*fileError](err); ok {
		name, err = inFile.name, inFile.cause
	}
	return Report(ctx, calc, name, err)
}

// pass chooses the form of the output by what the statements are.
func (j *Job) pass(ctx context.Context) error {
	rowExpression := j.firstExpression(perRow)
	ofGroups := len(j.statementsAt(perGroup)) > 0
	// With running totals and no aggregate, --by only says which rows each total is of.
	byGroups := len(j.by) > 0 && (ofGroups || len(j.runningTotals) == 0)
	switch {
	case rowExpression != nil && byGroups:
		return rowExpression.refusal("this has a value for each row, but --by answers for each group",
			"put it in an aggregate, such as sum(...) or max(...)")
	case rowExpression != nil && j.firstExpression(perGroup) != nil:
		return rowExpression.refusal("this has a value for each row, but another statement has one for all of them",
			"run the two apart, or give this one a name so that it is not printed")
	case byGroups && !ofGroups && j.firstUngrouped() != nil:
		return j.firstUngrouped().refusal("this makes a new column, but --by answers for each group",
			"put it in an aggregate, such as sum(...) or max(...)")
	case byGroups:
		return j.writeGroups(ctx)
	case rowExpression != nil:
		return j.writeRows(ctx, j.rowExpressions())
	case ofGroups:
		return j.writeResults(ctx)
	case j.answered:
		return nil
	case len(j.statements) > 0:
		return j.writeRows(ctx, j.fileWithNewColumns())
	}
	return j.writeSummary(ctx)
}

// firstUngrouped returns the first statement, unless one of them is what --by groups by. Then
// it returns nil, since the others may have served that one.
func (j *Job) firstUngrouped() *statement {
	for _, s := range j.statements {
		if slices.ContainsFunc(j.by, func(key groupKey) bool { return key.value == s.value }) {
			return nil
		}
	}
	if len(j.statements) == 0 {
		return nil
	}
	return j.statements[0]
}

// firstExpression returns the first statement of a level that assigns no name, or nil.
func (j *Job) firstExpression(l level) *statement {
	for _, s := range j.statementsAt(l) {
		if s.name == "" {
			return s
		}
	}
	return nil
}
