package machine

import (
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/ranges"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// This file carries out the syntax of lists. What operations do to them is in package value.

// HoldsList reports whether name is a variable whose value is a list. It is one of the three
// questions that a lexer asks about lists.
func (m *Machine) HoldsList(name string) bool { return m.Names.HoldsList(name) }

// MayGiveList reports whether a function has to do with lists.
func (m *Machine) MayGiveList(function string) bool { return m.Names.MayGiveList(function) }

// TakesRange reports whether a function works on a range itself, as sum does.
func (m *Machine) TakesRange(function string) bool {
	b := m.builtinCalled(function)
	return b != nil && takesRange(b)
}

// builtinCalled returns the built-in that a call of that name means, or nil.
func (m *Machine) builtinCalled(function string) *names.Builtin {
	if m.Names.HasFunction(function) {
		return nil
	}
	return names.FindBuiltin(function)
}

// takesList reports whether b takes a list whole, and does not work on each element.
func takesList(b *names.Builtin) bool {
	if b.Function != nil {
		return b.Function.TakesLists
	}
	return value.IsAggregate(b.Op)
}

// makeList replaces the elements of the List at node i with the list.
func (m *Machine) makeList(t *oppparse.Tree, i int) error {
	count := t.ChildCount(i)
	if count == 1 && isSequence(t.Nodes[i-1].Op) {
		return nil
	}
	list, err := value.List(slices.Clone(m.stack[len(m.stack)-count:]))
	m.replace(count, list)
	return err
}

func isSequence(op oppparse.Op) bool { return op == oppparse.Through || op == oppparse.StepBy }

// awaitsStep reports whether node i is the ".." of "A..B step S".
func awaitsStep(t *oppparse.Tree, i int) bool {
	parent := t.Nodes[i].Parent
	return parent >= 0 && t.Nodes[parent].Op == oppparse.StepBy
}

// makeSequence replaces the ends of a range without "for", and its step if node i is that, with the
// list of its values. For one that is too long for that, it may give the result of its aggregate.
func (m *Machine) makeSequence(t *oppparse.Tree, i int) error {
	if err := m.checkSequencePlace(t, int(t.Nodes[i].Parent)); err != nil {
		return err
	}
	r, count, ends := &ranges.Range{HasStep: t.Nodes[i].Op == oppparse.StepBy}, 2, i
	if r.HasStep {
		r.Step, count, ends = m.top().Stored(), 3, t.Left(i)
		r.Places.Step = t.Token(t.Right(i)).Span
	}
	parts := m.stack[len(m.stack)-count:]
	if slices.ContainsFunc(parts, value.IsUnknown) {
		return m.missing(count, nil)
	}
	r.From, r.To = parts[0].Stored(), parts[1].Stored()
	r.HasLiteralEnds, r.Places.Ends = isLiteral(t, ends), t.Token(ends).Span
	if op, is := m.aggregateOver(t, i); is {
		if result, ok, err := r.Summarize(&m.Values, op); ok || err != nil {
			m.replace(count, result)
			return err
		}
	}
	list, err := r.Sequence(&m.Values, value.IsPercentage(parts[1]))
	m.replace(count, list)
	return err
}

// aggregateOver returns the aggregate whose argument is the range at node i, if there is one.
func (m *Machine) aggregateOver(t *oppparse.Tree, i int) (op number.Op, is bool) {
	parent := int(t.Nodes[i].Parent)
	if parent < 0 || t.Nodes[parent].Op != oppparse.Call {
		return op, false
	}
	b := m.builtinCalled(t.Text(parent))
	if b == nil || b.Function != nil {
		return op, false
	}
	return b.Op, true
}

// checkSequencePlace refuses a range without "for" under the node parent, unless it is a list there.
// The argument of an aggregate over the rows of a file has no parent.
func (m *Machine) checkSequencePlace(t *oppparse.Tree, parent int) error {
	if parent < 0 || t.Nodes[parent].Op == oppparse.List || m.Names.IndexedAt(t, parent) != "" {
		return nil
	}
	b, shown := m.builtinCalled(t.Text(parent)), lexer.Excerpt(t.Text(parent))
	switch {
	case b == nil || !takesList(b):
		return fault.Syntax("'"+shown+"' cannot take a bare range",
			"for a list write [1..10]; for a range with a variable write k^2 for k = 1..10")
	case b.Function == nil && t.ChildCount(parent) > 1:
		return fault.Syntax("a range must be the only argument of "+b.Name, "")
	}
	return nil
}

// takeIndex carries out the Index at node i. After a single value it is a product.
func (m *Machine) takeIndex(t *oppparse.Tree, i int) error {
	x, index := m.stack[len(m.stack)-2], *m.top()
	elements, isList := value.Elements(x)
	switch {
	case value.IsUnknown(x) || value.IsUnknown(index):
		return m.missing(2, nil)
	case !isList:
		return m.multiplyForIndex(t, i)
	}
	element, err := m.Values.Element(elements, index)
	m.replace(2, element)
	return err
}

func (m *Machine) multiplyForIndex(t *oppparse.Tree, i int) error {
	left := t.Left(i)
	if err := m.Values.Poll(i - t.First(i)); err != nil {
		return err
	}
	switch before := t.Tokens[t.Nodes[i].Token-1]; {
	case before.Kind == lexer.Name:
		name := lexer.Excerpt(t.Text(left))
		return fault.Math("'"+name+"' is "+value.Describe(m.stack[len(m.stack)-2])+", and no list",
			"for a product, write "+name+"*(...)")
	case !t.IndexMayMultiply(i):
		return fault.Syntax("ambiguous product: a single value stands before this bracket, so it is no index",
			"put '*' before it, and brackets round what the factor goes with")
	case t.Nodes[left].Op == oppparse.Index && stoodAfterList(t, left), m.mayHaveSeveral(t, left):
		m.Values.Warn(lexer.Warning{Span: t.Tokens[t.Nodes[i].Token+1].Span, Topic: "index",
			Message: "this bracket was read as a factor, and not as an index, since a single value stands before it",
			Hint:    "for the product, write '*' before it"})
	}
	return m.apply(number.Mul, 2)
}

// stoodAfterList reports whether the chain of indexes that ends at node i starts with a name or a
// list, and so is no run of factors such as "(a)[b][c]".
func stoodAfterList(t *oppparse.Tree, i int) bool {
	for t.Nodes[t.Left(i)].Op == oppparse.Index {
		i = t.Left(i)
	}
	before := t.Tokens[t.Nodes[i].Token-1]
	return before.Kind == lexer.Name || before.IsListBracket()
}

// mayHaveSeveral reports whether node i calls a built-in that gives a list only if it finds
// several values.
func (m *Machine) mayHaveSeveral(t *oppparse.Tree, i int) bool {
	b := m.builtinCalled(t.Text(i))
	return t.Nodes[i].Op == oppparse.Call && b != nil && b.MayGiveSeveral()
}

// multiplyUnlessList carries out an implied product whose right side starts with a square bracket
// that clings. After a list that bracket would be an index, which the lexer could not foresee.
func (m *Machine) multiplyUnlessList() error {
	if value.IsList(m.stack[len(m.stack)-2]) {
		return fault.Syntax("ambiguous bracket after a list: it could be an index, or a factor",
			"put brackets round the list and its index, as in ((v + w)[1])^2; for a product write '*'")
	}
	return m.apply(number.Mul, 2)
}

// mayIndex reports whether node i is such a product.
func mayIndex(t *oppparse.Tree, i int) bool {
	return t.Nodes[i].Op == oppparse.Implied && t.Token(i).MayIndex()
}

// decodeListCall decodes the call at node i again if it has another meaning for a list. Otherwise
// it returns err, which is that of decodeCall.
func (m *Machine) decodeListCall(r *routine, i int, in *instruction, err error) error {
	t := r.tree
	b, slot := m.builtinCalled(t.Text(i)), r.slot(t.Text(i))
	switch {
	case slot >= 0 && t.Token(i).MayIndex() && t.ChildCount(i) == 1:
		in.action, in.count = callUnlessList, slot
	case m.Names.IndexedAt(t, i) != "":
		in.action = indexVariable
	case b != nil && b.Function == nil && takesList(b) && t.ChildCount(i) == 1:
		in.action, in.op = aggregateList, b.Op
	default:
		return err
	}
	return nil
}

// indexVariable carries out the call at node i, which has turned out to be an index when it was
// decoded. The variable may have changed since.
func (m *Machine) indexVariable(f frame, i int) error {
	name, index := f.tree.Text(i), *m.top()
	if m.Names.IndexedAt(f.tree, i) == "" {
		return m.Names.FunctionError(name)
	}
	if err := m.pushVariable(m.Names.Cell(name), f, i); err != nil {
		return err
	}
	elements, _ := value.Elements(*m.top())
	element, err := m.Values.Element(elements, index)
	m.replace(2, element)
	return err
}

// callUnlessList carries out a call such as "f[1]" at node i, where f is a local as well.
func (m *Machine) callUnlessList(f frame, i int, local value.Value) error {
	name := f.tree.Text(i)
	if value.IsList(local) {
		shown := lexer.Excerpt(name)
		return fault.Syntax("ambiguous '"+shown+"': it could be the list, or the function of that name",
			"give the list another name, or put brackets round it")
	}
	var call instruction
	switch err := m.decodeCall(name, 1, &call); {
	case err != nil:
		return err
	case call.action == callFunction:
		return m.call(call.callee, 1)
	case call.action == callBuiltin:
		return m.callBuiltin(call.builtin, 1)
	case call.action == pushUnknown:
		return m.missing(1, nil)
	}
	return m.apply(call.op, 1)
}

// aggregateList carries out the call at node i, of an aggregate with one argument. One such as
// stdev needs more values than that, unless the argument is a list.
func (m *Machine) aggregateList(t *oppparse.Tree, i int, op number.Op) error {
	if !value.IsList(*m.top()) && !value.IsUnknown(*m.top()) {
		if isSequence(t.Nodes[i-1].Op) {
			return nil // makeSequence has given the result
		}
		if _, _, failure := m.Names.Resolve(t.Text(i), 1); failure != nil {
			return failure
		}
	} else if op == number.Count && oppparse.Equal <= t.Nodes[i-1].Op && t.Nodes[i-1].Op <= oppparse.GreaterEqual {
		m.Values.Warn(ranges.CountWarning(t.Token(i).Span))
	}
	return m.apply(op, 1)
}

// keepOutcome ends an "and" or an "or" with the outcome of the side that settles it.
func (m *Machine) keepOutcome() error {
	if value.IsList(*m.top()) {
		_, err := m.Values.Holds(*m.top())
		return err
	}
	return m.Values.ApplyTo(number.NotEqual, m.top(), new(value.Value))
}

// runListAction carries out an action of this file.
func (m *Machine) runListAction(f frame, i int, in *instruction) error {
	switch in.action {
	case makeList:
		return m.makeList(f.tree, i)
	case makeSequence:
		return m.makeSequence(f.tree, i)
	case takeIndex:
		return m.takeIndex(f.tree, i)
	case multiplyUnlessList:
		return m.multiplyUnlessList()
	case indexVariable:
		return m.indexVariable(f, i)
	case callUnlessList:
		return m.callUnlessList(f, i, m.localsOf(f)[in.count])
	default:
		return m.aggregateList(f.tree, i, in.op)
	}
}

// holdsShares reports whether the node, which gives the list that l goes through, shows that its
// elements are percentages.
func (l *loop) holdsShares(node int) bool {
	t := l.tree
	if t.Nodes[node].Op == oppparse.List && t.ChildCount(node) > 0 {
		node--
	}
	return t.Nodes[node].Op == oppparse.Percent || l.machine.namesShare(frame{routine: l.body}, node)
}

// listUse returns the use that is made of a range by a built-in that takes a list.
func (m *Machine) listUse(f *value.Function) ranges.Use {
	return ranges.Use{Compute: func(r *ranges.Range) (value.Value, error) {
		list, err := r.List()
		if err != nil {
			return value.Value{}, err
		}
		return f.Call(&m.Values, []value.Value{list.Stored()})
	}}
}
