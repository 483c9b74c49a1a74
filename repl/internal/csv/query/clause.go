package query

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"opcalc/eval"
	"opcalc/eval/number"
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
			return nil, 0, &statementFault{s, syntaxError(t.Token(i).Span, s.Line.File+" cannot assign", "to compare, write ==")}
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

// A condition says whether a row is kept. One that reads an empty cell does not hold, so "and" and
// "or" are taken apart here: "credit > 0 or debit > 0" must hold where only one has a value.
type condition struct {
	parts []condition
	isOr  bool // one of the parts has to hold, and otherwise all

	test      *variable // nil if there are parts
	statement *statement
}

func (j *Job) planCondition(ctx context.Context, s *statement, t *oppparse.Tree, root int) (condition, error) {
	op := t.Nodes[root].Op
	if op != oppparse.And && op != oppparse.Or {
		test, _, err := j.planClause(ctx, s, t, root)
		return condition{test: test, statement: s}, err
	}
	whole := condition{isOr: op == oppparse.Or}
	for _, child := range t.Children(root) {
		part, err := j.planCondition(ctx, s, t, child)
		if err != nil {
			return whole, err
		}
		whole.parts = append(whole.parts, part)
	}
	return whole, nil
}

// holds reports whether the cursor's row meets the condition.
func (k *condition) holds(ctx context.Context, c *cursor) (bool, error) {
	if k.test == nil {
		for i := range k.parts {
			if holds, err := k.parts[i].holds(ctx, c); err != nil || holds == k.isOr {
				return holds, err
			}
		}
		return !k.isOr, nil
	}
	if err := c.need(ctx, k.test); err != nil || k.test.value == nil {
		return false, err
	}
	if value := k.test.value; value.IsPlain() && value.Value.IsSmall() {
		return value.Value != number.Value{}, nil
	}
	holds, err := isTrue(ctx, c, k.test.value)
	if err != nil {
		return false, k.statement.failure(err, nil, c.inLine())
	}
	return holds, nil
}

// isTrue decides on any value as the language's "not" does, which refuses what is no number.
func isTrue(ctx context.Context, c *cursor, value *eval.Result) (bool, error) {
	if c.truth == nil {
		tree, err := oppparse.Parse("not x")
		if err != nil {
			return false, err
		}
		c.truth = c.plain.Prepare(tree, "x")
	}
	opposite, err := c.truth.Value(ctx, value)
	if fault, ok := errors.AsType[*lexer.Error](err); ok && fault.Kind == lexer.MathError {
		return false, &lexer.Error{Kind: lexer.MathError, Message: "this is no condition, since it is not a plain number",
			Hint: "compare it with something, by == or > or the like"}
	}
	return err == nil && opposite.Value == number.Value{}, err
}

func (k condition) fork(f *forks) condition {
	k.test, k.parts = f.of(k.test), slices.Clone(k.parts)
	for i, part := range k.parts {
		k.parts[i] = part.fork(f)
	}
	return k
}

// groupBy adds a column or an expression to what makes a group, or a list of them with commas between.
func (j *Job) groupBy(ctx context.Context, text string) error {
	position, err := strconv.Atoi(strings.TrimSuffix(strings.TrimPrefix(text, "col("), ")"))
	indexes := j.columns.Find(text)
	parts := splitList(text)
	switch {
	case len(indexes) > 1:
		return fmt.Errorf("--by: %s", sharedName(text, indexes))
	case len(indexes) == 1:
		j.groupByColumn(indexes[0], true)
	case err == nil && 1 <= position && position <= len(j.columns.All):
		j.groupByColumn(position-1, false)
	case len(parts) > 1:
		for _, part := range parts {
			if err := j.groupBy(ctx, strings.TrimSpace(part)); err != nil {
				return err
			}
		}
	default:
		return j.groupByExpression(ctx, text)
	}
	return nil
}

func (j *Job) groupByColumn(column int, byName bool) {
	j.use(column, byName)
	j.by = append(j.by, groupKey{label: j.columns.Label(column), column: column})
}

// groupByExpression takes "m = month(date)" for an expression with its heading.
func (j *Job) groupByExpression(ctx context.Context, text string) error {
	noColumn := fmt.Errorf("--by: there is no column '%s'; %s", lexer.Excerpt(text), j.columnsHint(text))
	s, t, err := j.parseClause("--by", text)
	if err != nil && !strings.ContainsAny(text, "()<>=+*/") {
		return noColumn
	}
	if err != nil {
		return err
	}
	label, root := s.Text(), t.Root()
	if t.Nodes[root].Op == oppparse.Assign && !t.Defines(root) && !j.hasName(t.Text(0)) {
		label, root = t.Text(0), t.Right(root)
	}
	value, l, err := j.planClause(ctx, s, t, root)
	switch {
	case err != nil && !strings.HasPrefix(text, "col("):
		return err
	case err != nil || l == fixed:
		return noColumn
	}
	j.by = append(j.by, groupKey{label: label, column: -1, value: value, statement: s})
	return nil
}

// splitList cuts text at the commas that are outside brackets and quotes.
func splitList(text string) (parts []string) {
	depth, start, isQuoted := 0, 0, false
	for i, r := range text {
		switch {
		case r == '"':
			isQuoted = !isQuoted
		case isQuoted:
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case r == ',' && depth == 0:
			parts, start = append(parts, text[start:i]), i+1
		}
	}
	return append(parts, text[start:])
}
