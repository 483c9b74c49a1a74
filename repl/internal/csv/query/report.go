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
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/files"
	lines "opcalc/repl/internal/source"
)

// A statementFault is a fault in a planned statement or a clause.
type statementFault struct {
	statement *statement
	fault     *lexer.Error
}

func (f *statementFault) Error() string { return f.fault.Message }

// A fileError is an error that was met while a file was being read.
type fileError struct {
	name  string
	cause error
}

func (f *fileError) Error() string { return f.cause.Error() }
func (f *fileError) Unwrap() error { return f.cause }

// errReported ends a pass whose fault has been written.
var errReported = errors.New("the fault has been reported")

// reportFault writes err if it is a statementFault, and reports whether it is.
func (j *Job) reportFault(ctx context.Context, err error) bool {
	failure, ok := errors.AsType[*statementFault](err)
	if ok {
		j.explain(failure.fault, failure.statement.Source())
		// A warning of how the statement was read may be what explains the fault.
		s := failure.statement
		j.calculator.Report(ctx, s.Statement, s.warnings[s.reported:], failure.fault)
	}
	return ok
}

// Report writes err if it is a fault in the file of that name. Any other it returns as an error of
// reading, unless the run has been stopped.
func Report(ctx context.Context, calc *calculator.Calculator, name string, err error) error {
	fault, isFault := errors.AsType[*record.Fault](err)
	_, isArithmetic := errors.AsType[*number.Error](err)
	switch {
	case err == nil || ctx.Err() != nil:
	case isFault:
		calc.Report(ctx, placeIn(fault.Place), nil, &lexer.Error{
			Span: fault.Span, Kind: fault.Kind, Message: fault.Message, Hint: fault.Hint, Cause: fault.Cause,
		})
	case isArithmetic || errors.Is(err, context.DeadlineExceeded):
		calc.Report(ctx, placeIn(record.Place{File: name, Line: 1}), nil, eval.Locate(err, lexer.Span{}))
	default:
		return files.Error("read", name, err)
	}
	return nil
}

// placeIn presents a line of a file as the statement that an answer is about.
func placeIn(p record.Place) answer.Statement {
	return answer.Statement{Line: &lines.Line{File: p.File, Number: p.Line, Text: p.Text}, Origin: answer.Loaded}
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

// takeDoubts returns what could be wrong in the reading so far, and was not returned before.
func (j *Job) takeDoubts() (doubts []record.Doubt) {
	for _, file := range j.files {
		doubts = append(doubts, file.Layout.TakeDoubts(j.usage)...)
		doubts = append(doubts, file.Doubts.Take()...)
	}
	return append(append(doubts, j.cursor.cells.Doubts.Take()...), j.doubts.Take()...)
}

// reportWarnings writes the doubts about the files, and the warnings of the clauses and the
// statements. It returns errReported if the settings have made one of them a fault.
func (j *Job) reportWarnings(ctx context.Context) error {
	for _, d := range j.takeDoubts() {
		warning := lexer.Warning{Span: d.Span, Topic: d.Topic, Message: d.Message, Hint: d.Hint}
		if !j.calculator.Report(ctx, placeIn(d.Place), []lexer.Warning{warning}, nil) {
			return errReported
		}
	}
	if err := j.reportWarningsOf(ctx, j.clauses); err != nil {
		return err
	}
	return j.reportWarningsOf(ctx, j.statements)
}

func (j *Job) reportWarningsOf(ctx context.Context, statements []*statement) error {
	for _, s := range statements {
		if len(s.warnings) > s.reported && !j.calculator.Report(ctx, s.Statement, s.warnings[s.reported:], nil) {
			return errReported
		}
		s.reported = len(s.warnings)
	}
	return nil
}

// giveDoubtsTo makes the doubts warnings of a statement, so that its record holds all that
// qualifies its value. They lose their places, so among several files each names its own.
func (j *Job) giveDoubtsTo(s *statement) {
	for _, d := range j.takeDoubts() {
		if len(j.files) > 1 && d.File != whereFlag {
			d.Message = "in " + d.File + ", " + d.Message
		}
		s.warnings = append(s.warnings, lexer.Warning{Span: s.Span(), Topic: d.Topic, Message: d.Message, Hint: d.Hint})
	}
}
