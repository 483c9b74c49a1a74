package query

import (
	"context"
	"slices"

	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/state"
)

// writeResults answers each statement that runs down all the rows, as a script's would be answered.
func (j *Job) writeResults(ctx context.Context) error {
	if err := j.tallyRows(ctx); err != nil {
		return err
	}
	lacking, err := j.evaluateGroup(ctx, 0)
	if err != nil {
		return err
	}
	answered := j.statementsAt(perGroup)
	if slices.ContainsFunc(answered, func(s *statement) bool { return s.value.value == nil }) {
		return j.refuseLacking(lacking)
	}
	if j.calculator.State.Warnings == state.WarningsFail {
		if err := j.reportWarnings(ctx); err != nil {
			return err
		}
	}
	if err := j.reportWarningsOf(ctx, j.clauses); err != nil {
		return err
	}
	j.giveDoubtsTo(answered[0])
	onlyAssignments := j.firstExpression(perGroup) == nil
	for _, s := range j.statements {
		j.writeResult(ctx, s, onlyAssignments)
	}
	return nil
}

// refuseLacking returns the fault of an aggregate that has had too few values, and says why.
func (j *Job) refuseLacking(a *aggregate) error {
	fault := &lexer.Error{Span: a.at, Kind: lexer.MathError, Message: a.tooFewValues()}
	if j.kept == 0 {
		fault.Message += ", since no row matched --where"
	} else if a.blanks > 0 {
		fault.Hint = "empty cells have left " + j.rowsWord(a.blanks) + " out; " + emptyHint
	}
	return &statementFault{a.statement, fault}
}

// writeResult prints an assignment's value only if nothing else would be printed.
func (j *Job) writeResult(ctx context.Context, s *statement, printAssignment bool) {
	calc := j.calculator
	if calc.FailFast && calc.Failed() {
		return
	}
	if s.level == perRow {
		calc.Report(ctx, s.Statement, s.warnings, nil)
		return
	}
	result := *s.value.value
	result.Name = s.name
	a := &answer.Answer{Statement: s.Statement, Kind: answer.Result, At: s.at, Result: &result}
	// The result brings the warnings of its own formula with it.
	a.Warnings = slices.DeleteFunc(s.warnings, func(w lexer.Warning) bool {
		return slices.ContainsFunc(result.Warnings(), func(own lexer.Warning) bool { return own.Topic == w.Topic })
	})
	if s.name != "" && !printAssignment {
		a.Kind = answer.Assignment
	}
	current := calc.State.Env
	calc.State.Env = s.env
	calc.Answer(ctx, a)
	calc.State.Env = current
}

func (j *Job) statementsAt(l level) []*statement {
	return slices.DeleteFunc(slices.Clone(j.statements), func(s *statement) bool { return s.level != l })
}

// show returns a statement's current value as the settings show it, with its text in room.
func (s *statement) show(ctx context.Context, room []byte) (value, error) {
	result := s.value.value
	if result == nil {
		return value{}, nil
	}
	shown, err := s.env.Show(ctx, room, result)
	for _, w := range result.Warnings() {
		s.warn(w)
	}
	text, isText := result.Text()
	return value{Shown: shown, isFilled: true, isText: isText, text: text, decimalComma: s.env.Numbers.DecimalComma}, err
}
