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
	warnings   *[]lexer.Warning // that the statement has drawn so far
}

// Result returns the value of the step in the form that Show takes.
func (s Step) Result() *Result {
	return &Result{Value: s.Value, Assumed: s.assumed, kind: s.kind,
		assumption: s.assumption, warnings: s.warnings}
}

// IsUnit reports whether the step is a unit or a scale, which has yet to meet its number.
func (s Step) IsUnit() bool {
	_, is := s.kind.(*unitWord)
	return is
}

// Steps evaluates a tree for show: watch sees each node that is evaluated, unknown
// names are no error, and no variable changes. It reports nothing for a definition.
func (e *Env) Steps(ctx context.Context, t *oppparse.Tree, watch func(Step)) *lexer.Error {
	if len(t.Nodes) == 0 {
		return noExpression()
	}
	if t.Defines(t.Root()) {
		return nil
	}
	// Single letters are units only if the statement then has a value. Otherwise, as in
	// "2m + b", they are unknown names like the rest.
	if e.mayBeAlgebra(t) {
		e.withoutUnits = e.evaluate(ctx, t) != nil
		e.Undo()
		e.epoch++
	}
	e.watch = watch
	fault := e.evaluate(ctx, t)
	e.watch = nil
	e.Undo()
	e.withoutUnits = false
	if fault != nil {
		return e.withAssumption(fault)
	}
	return nil
}

// mayBeAlgebra reports whether t has units, all of one letter, and no operator that
// makes sense only with units.
func (e *Env) mayBeAlgebra(t *oppparse.Tree) bool {
	r := routine{tree: t}
	hasUnits := false
	for i, node := range t.Nodes {
		isUnit := e.namesUnit(&r, i) && e.inUnitPlace(&r, i)
		if isUnit && len(t.Text(i)) > 1 || node.Op == oppparse.To || isMeasure(t, i) {
			return false
		}
		hasUnits = hasUnits || isUnit
	}
	return hasUnits
}

// report tells the watcher that a node has the value on top of the stack.
func (e *Env) report(node int) {
	x := *e.top()
	e.watch(Step{
		Node: node, Value: x.value, Percentage: isPercentage(x), Known: !isUnknown(x),
		kind: withoutPercentage(x).kind, assumed: e.Numbers.Assumed, assumption: e.Numbers.Assumption,
		warnings: e.result.warnings,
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
