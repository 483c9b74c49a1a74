package query

import (
	"context"
	"errors"
	"slices"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/calculator"
	"opcalc/repl/internal/csv/reader"
	"opcalc/repl/internal/source"
)

// A statementFault is a fault in a planned statement, which has been met during the pass.
type statementFault struct {
	statement *statement
	fault     *lexer.Error
}

func (f *statementFault) Error() string { return f.fault.Message }

// errReported ends a pass whose fault has been written.
var errReported = errors.New("the fault has been reported")

// Finish reads the rows and answers the statements that wait, unless one has already
// failed. Faults go to the calculator's writer. The error is one of reading.
func (j *Job) Finish(ctx context.Context) error {
	calc := j.calculator
	if calc.Failed() || ctx.Err() != nil {
		return nil
	}
	j.file.SetMark(calc.State.Lexer.Mark)
	j.numbers = calc.State.Env.Numbers.Fork()
	err := j.pass(calc.StartClock(ctx))
	if failure, ok := errors.AsType[*statementFault](err); ok {
		j.explain(failure.fault, failure.statement.Source())
		calc.Report(ctx, failure.statement.Statement, nil, failure.fault)
		return nil
	}
	if err == errReported || ctx.Err() != nil {
		return nil
	}
	return Report(ctx, calc, j.options.Name, err)
}

// Report writes err if it is a fault in the file of that name, and otherwise returns it.
func Report(ctx context.Context, calc *calculator.Calculator, name string, err error) error {
	fault, ok := errors.AsType[*reader.Fault](err)
	_, isArithmetic := errors.AsType[*number.Error](err)
	start := placeIn(name, reader.Place{Line: 1})
	switch {
	case ok:
		calc.Report(ctx, placeIn(name, fault.Place), nil,
			&lexer.Error{Span: fault.Span, Kind: fault.Kind, Message: fault.Message, Hint: fault.Hint})
	case errors.Is(err, reader.ErrNoRows):
		calc.Report(ctx, start, nil, &lexer.Error{Kind: lexer.MathError, Message: err.Error()})
	case isArithmetic || errors.Is(err, context.DeadlineExceeded):
		calc.Report(ctx, start, nil, eval.Locate(err, lexer.Span{}))
	default:
		return err
	}
	return nil
}

// placeIn presents a line of the file as the statement that an answer is about.
func placeIn(name string, p reader.Place) answer.Statement {
	return answer.Statement{Line: &source.Line{File: name, Number: p.Line, Text: p.Text}, Origin: answer.Loaded}
}

// pass chooses the form of the output by what the statements are.
func (j *Job) pass(ctx context.Context) error {
	rowExpression := j.firstExpression(perRow)
	ofGroups := len(j.statementsAt(perGroup)) > 0
	switch {
	case rowExpression != nil && len(j.by) > 0:
		return rowExpression.refusal("this has a value for each row, but --by answers for each group",
			"put it in an aggregate, such as sum(...) or max(...)")
	case rowExpression != nil && j.firstExpression(perGroup) != nil:
		return rowExpression.refusal("this has a value for each row, but another statement has one for all of them",
			"run the two apart, or give this one a name so that it is not printed")
	case len(j.by) > 0 && !ofGroups && len(j.statements) > 0:
		return j.statements[0].refusal("this makes a new column, but --by answers for each group",
			"put it in an aggregate, such as sum(...) or max(...)")
	case len(j.by) > 0:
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

// firstExpression returns the first statement of a level that assigns no name, or nil.
func (j *Job) firstExpression(l level) *statement {
	for _, s := range j.statementsAt(l) {
		if s.name == "" {
			return s
		}
	}
	return nil
}

func (s *statement) refusal(message, hint string) error {
	return &statementFault{s, syntaxError(s.Span(), message, hint)}
}

// failure places an error of evaluation in the statement, and adds where it was met.
func (s *statement) failure(err error, within *lexer.Span, where string) error {
	fault, ok := errors.AsType[*lexer.Error](err)
	if !ok || fault.Span == (lexer.Span{}) {
		fault = eval.Locate(err, s.at)
	}
	if within != nil {
		fault.Span = *within
	}
	if fault.Kind != lexer.NameError {
		fault.Message += where
	}
	return &statementFault{s, fault}
}

// warn keeps the first warning on each topic.
func (s *statement) warn(w lexer.Warning) {
	if w.Span == (lexer.Span{}) {
		w.Span = s.at
	}
	if !slices.ContainsFunc(s.warnings, func(old lexer.Warning) bool { return old.Topic == w.Topic }) {
		s.warnings = append(s.warnings, w)
	}
}

// reportWarnings writes the doubts about the file and the statements' own warnings. It
// returns errReported if the settings have made one of them a fault.
func (j *Job) reportWarnings(ctx context.Context) error {
	for _, d := range j.file.Doubts() {
		warning := lexer.Warning{Span: d.Span, Topic: d.Topic, Message: d.Message, Hint: d.Hint}
		if !j.calculator.Report(ctx, placeIn(j.options.Name, d.Place), []lexer.Warning{warning}, nil) {
			return errReported
		}
	}
	for _, s := range j.statements {
		if len(s.warnings) > s.reported && !j.calculator.Report(ctx, s.Statement, s.warnings[s.reported:], nil) {
			return errReported
		}
		s.reported = len(s.warnings)
	}
	return nil
}
