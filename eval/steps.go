package eval

import (
	"context"

	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A Step is the value of one node of a tree.
//
// Deprecated: It serves the command :steps, which a program can run through package repl.
type Step struct {
	Node       int
	Value      number.Value
	Percentage bool // when added or subtracted, it is taken of the other side
	Known      bool // false if the node depends on a name that has no meaning

	result Result // with the warnings that the statement has drawn so far
}

// Result returns the value of the step in the form that Show takes.
func (s Step) Result() *Result {
	s.result.Value = s.Value
	return &s.result
}

// IsUnit reports whether the step is a unit or a scale, which has yet to meet its number.
func (s Step) IsUnit() bool { return value.IsUnitWord(s.result.value()) }

// Steps evaluates a tree for show: watch sees each node that is evaluated, unknown
// names are no error, and no variable changes. It reports nothing for a definition.
//
// Deprecated: See [Step].
func (e *Env) Steps(ctx context.Context, t *oppparse.Tree, watch func(Step)) *lexer.Error {
	if len(t.Nodes) == 0 {
		return noExpression()
	}
	if t.Defines(t.Root()) {
		return nil
	}
	return e.ready().Steps(ctx, t, func(node int, x value.Value) {
		r := resultOf(value.WithoutPercentage(x), e.Numbers.Assumed, e.Numbers.Assumption)
		r.warnings = e.machine.Warnings
		watch(Step{Node: node, Value: r.Value, Percentage: value.IsPercentage(x), Known: !value.IsUnknown(x), result: r})
	})
}
