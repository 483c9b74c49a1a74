package query

import (
	"context"
	"errors"
	"slices"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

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
