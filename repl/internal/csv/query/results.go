package query

import (
	"context"
	"slices"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

// writeResults answers each statement that runs down all the rows, as a script's would be answered.
func (j *Job) writeResults(ctx context.Context) error {
	groups, err := j.tallyRows(ctx)
	if err != nil {
		return err
	}
	starved, err := j.evaluateGroup(ctx, groups[0])
	if err != nil {
		return err
	}
	j.warnOfBlanks()
	answered := j.statementsAt(perGroup)
	for _, s := range answered {
		if s.value.value == nil {
			return &statementFault{starved.statement,
				&lexer.Error{Span: starved.at, Kind: lexer.MathError, Message: starved.tooFewValues()}}
		}
	}
	if j.calculator.State.Warnings == state.WarningsFail {
		if err := j.reportWarnings(ctx); err != nil {
			return err
		}
	}
	// The doubts go with the first answer, so that a record holds all that qualifies its value.
	for _, d := range j.file.Doubts() {
		answered[0].warn(lexer.Warning{Span: answered[0].Span(), Topic: d.Topic, Message: d.Message, Hint: d.Hint})
	}
	onlyAssignments := j.firstExpression(perGroup) == nil
	for _, s := range j.statements {
		j.writeResult(ctx, s, onlyAssignments)
	}
	return nil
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

// show returns the text of a statement's current value. Its Text is nil if that is blank.
func (s *statement) show(ctx context.Context, room []byte) (eval.Shown, error) {
	result := s.value.value
	if result == nil {
		return eval.Shown{}, nil
	}
	shown, err := s.env.Show(ctx, room, result)
	for _, w := range result.Warnings() {
		s.warn(w)
	}
	return shown, err
}

// writeGroups writes a row for each group. With no aggregate to show, it counts their rows.
func (j *Job) writeGroups(ctx context.Context) error {
	groups, err := j.tallyRows(ctx)
	if err != nil {
		return err
	}
	j.warnOfBlanks()
	shown := j.statementsAt(perGroup)
	t := &table{format: j.format(), member: "groups", recordRow: recordGroup}
	for _, column := range j.by {
		t.textHeadings = append(t.textHeadings, j.file.Label(column))
	}
	for _, s := range shown {
		t.valueHeadings = append(t.valueHeadings, s.label())
	}
	if len(shown) == 0 {
		t.valueHeadings = []string{"count()"}
	}
	for _, g := range groups {
		values, err := j.showGroup(ctx, g, shown)
		if err != nil {
			return err
		}
		t.rows = append(t.rows, tableRow{g.cells, values})
		g.running = nil
	}
	return j.writeTable(ctx, t)
}

func (j *Job) showGroup(ctx context.Context, g *group, statements []*statement) ([]value, error) {
	if len(statements) == 0 {
		return []value{countValue(g.rows)}, nil
	}
	starved, err := j.evaluateGroup(ctx, g)
	if err != nil {
		return nil, err
	}
	values := make([]value, len(statements))
	for i, s := range statements {
		shown, err := s.show(ctx, nil)
		if err != nil {
			return nil, s.failure(err, nil, g.where())
		}
		values[i] = value{shown, s.env.Numbers.DecimalComma}
		if shown.Text == nil {
			starved.statement.warn(lexer.Warning{Span: starved.at, Topic: "few",
				Message: starved.tooFewValues() + g.where() + ", so its cell is empty"})
		}
	}
	return values, nil
}

func countValue(count int) value {
	return value{Shown: eval.Shown{Text: []byte(number.Int(int64(count)).String()), Exact: true}}
}

// recordGroup writes the cells that make a group, and then its values.
func recordGroup(j *draw.JSON, t *table, row tableRow) {
	j.Key("by").Object(func() {
		for i, heading := range t.textHeadings {
			j.Key(heading).String(row.texts[i])
		}
	})
	j.Key("values").Object(func() { recordValues(j, t.valueHeadings, row.values) })
}
