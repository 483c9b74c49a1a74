package query

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
)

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
	j.heeded[column] = true
	j.by = append(j.by, groupKey{label: j.columns.Label(column), column: column})
}

// groupByExpression takes "m = month(date)" for an expression with its heading.
func (j *Job) groupByExpression(ctx context.Context, text string) error {
	s, t, err := j.parseClause("--by", text)
	if err != nil && !strings.ContainsAny(text, "()<>=+*/") {
		return j.noColumn(text)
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
	case err != nil:
		return j.noColumn(text)
	case l == fixed:
		return j.noColumn(cmp.Or(j.misspeltColumn(t), text))
	}
	j.by = append(j.by, groupKey{label: label, column: -1, value: value, statement: s})
	return nil
}

func (j *Job) noColumn(name string) error {
	return fmt.Errorf("--by: there is no column '%s'; %s", lexer.Excerpt(name), j.columnsHint(name))
}

// misspeltColumn returns the first name in t that is near that of a column, or "".
func (j *Job) misspeltColumn(t *oppparse.Tree) string {
	for _, token := range t.Tokens {
		if name := token.In(t.Source); token.Kind == lexer.Name && j.suggestion(name) != "" {
			return name
		}
	}
	return ""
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
