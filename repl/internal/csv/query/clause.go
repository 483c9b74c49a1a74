package query

import (
	"context"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	lines "opcalc/repl/internal/source"
)

// The expressions of --where and --by are the clauses of a job. They are planned after the statements, so
// that they can use the user's variables and functions, and the new columns too.

const whereFlag = "--where"

// PlanClauses plans --where and --by. A fault in an expression goes to the calculator's writer.
// The error is one of usage.
func (j *Job) PlanClauses(ctx context.Context) error {
	if j.calculator.Failed() || ctx.Err() != nil {
		return nil
	}
	j.noticeReset()
	j.eachRowNeeds = slices.Concat(j.cells, j.formulas[perRow])
	statementCells := len(j.cells)
	err := j.planClauses(j.calculator.StartClock(ctx))
	j.cells = j.cells[:statementCells]
	if j.reportFault(ctx, err) {
		return nil
	}
	return err
}

func (j *Job) planClauses(ctx context.Context) error {
	for _, text := range j.options.Where {
		s, tree, err := j.parseClause(whereFlag, text)
		if err != nil {
			return err
		}
		part, err := j.planCondition(ctx, s, tree, tree.Root())
		if err != nil {
			return err
		}
		j.filter.parts = append(j.filter.parts, part)
	}
	for _, text := range j.options.By {
		if err := j.groupBy(ctx, text); err != nil {
			return err
		}
	}
	return nil
}

// parseClause returns the text of a flag as a statement, and its tree.
func (j *Job) parseClause(flag, text string) (*statement, *oppparse.Tree, error) {
	state := j.calculator.State
	s := &statement{Statement: answer.Statement{Line: &lines.Line{File: flag, Number: 1, Text: text}}, level: perRow}
	scanner := state.NewLexer()
	tokens, length, fault := scanner.Statement(text)
	if fault != nil {
		return nil, nil, &statementFault{s, fault}
	}
	s.Tokens, s.warnings = tokens, scanner.Warnings()
	if strings.TrimSpace(text[length:]) != "" {
		return nil, nil, s.refusal(flag+" takes one expression", "give the flag again for another")
	}
	parser := oppparse.Parser{Language: state.Parser.Language}
	tree, fault := parser.Parse(text, tokens)
	if fault != nil {
		return nil, nil, &statementFault{s, fault}
	}
	s.at, s.warnings = tree.Token(tree.Root()).Span, append(s.warnings, j.numeralWarnings(tree)...)
	j.clauses = append(j.clauses, s)
	return s, tree, nil
}

// planClause returns the variable of the subtree of a clause at root, and how often it has a new value.
func (j *Job) planClause(ctx context.Context, s *statement, t *oppparse.Tree, root int) (*variable, level, error) {
	for i := t.First(root); i <= root; i++ {
		if t.Nodes[i].Op.Assigns() && !bindsRange(t, i) {
			fault := syntaxError(t.Token(i).Span, s.Line.File+" cannot assign", "to compare, write ==")
			return nil, 0, &statementFault{s, fault}
		}
	}
	b := newBinder(ctx, j, s)
	b.isClause = true
	w, fault := b.walk(t, root, nil, true)
	if fault != nil {
		return nil, 0, &statementFault{s, fault}
	}
	if w.usages[root].level == perGroup {
		return nil, 0, s.refusal(s.Line.File+" looks at one row, but this needs all of them",
			"the file is read once: find the total first, and write it as a number")
	}
	if w.usages[root].isRunning {
		return nil, 0, s.refusal(s.Line.File+" cannot use a running total, which is of the rows that it chooses",
			"make the total a new column, and pipe that to another opcalc --csv -")
	}
	if at := t.Span(root); w.usages[root].level != fixed {
		// In "amount > $5" the column has its name, so the $5 is no column as awk writes one.
		s.warnings = slices.DeleteFunc(s.warnings, func(w lexer.Warning) bool {
			return w.Topic == dollarTopic && at.Start < w.End && w.End <= at.End
		})
	}
	s.warnings = append(s.warnings, b.warnings...)
	return b.finish(w.subtree(root), perRow), w.usages[root].level, nil
}
