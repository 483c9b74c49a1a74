package eval

import (
	"context"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A Step is the value of one node of a tree.
type Step struct {
	Node       int
	Value      number.Value
	Percentage bool // when added or subtracted, it is taken of the other side
	Known      bool // false if the node depends on a name that has no meaning

	kind       kind
	assumed    bool
	assumption *number.Assumption
}

// Result returns the value of the step in the form that Show takes.
func (s Step) Result() *Result {
	return &Result{Value: s.Value, Assumed: s.assumed, kind: s.kind, assumption: s.assumption}
}

// Steps evaluates a tree for show: watch sees each node that is evaluated, unknown
// names are no error, and no variable changes. It reports nothing for a definition.
func (e *Env) Steps(ctx context.Context, t *oppparse.Tree, watch func(Step)) *lexer.Error {
	if t.Defines(t.Root()) {
		return nil
	}
	e.watch = watch
	fault := e.evaluate(ctx, t)
	e.watch = nil
	e.Undo()
	if fault != nil {
		return e.withAssumption(fault)
	}
	return nil
}

// report tells the watcher that a node has the value on top of the stack.
func (e *Env) report(node int) {
	x := *e.top()
	e.watch(Step{
		Node: node, Value: x.value, Percentage: isPercentage(x), Known: !isUnknown(x),
		kind: withoutPercentage(x).kind, assumed: e.Numbers.Assumed, assumption: e.Numbers.Assumption,
	})
}

// missing returns err, the error for a name without meaning, unless the evaluation
// is for show. Then the name, with its count arguments, becomes an unknown.
func (e *Env) missing(count int, err error) error {
	if e.watch == nil {
		return err
	}
	e.replace(count, operand{kind: unknown{}})
	return nil
}

// unknown is the kind of an operand that has no value. It arises only in Steps, and
// whatever is computed from it is unknown too.
type unknown struct{}

func isUnknown(x operand) bool {
	_, is := x.kind.(unknown)
	return is
}

func (unknown) rank() rank { return unknownRank }

func (u unknown) stored() kind { return u }

func (u unknown) apply(*Env, number.Op, []operand) (operand, error) { return operand{kind: u}, nil }

func (unknown) show(*Env, []byte, number.Value) (Shown, error) {
	return Shown{}, nameError("the value depends on an unknown name", "")
}
