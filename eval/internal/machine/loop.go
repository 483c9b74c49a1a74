package machine

import (
	"context"
	"slices"
	"strings"

	"opcalc/eval/internal/closure"
	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/ranges"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A clause is a range, prepared for one machine.
type clause struct {
	tree *oppparse.Tree
	node int // the For
	oppparse.Range
	locals []string // those of the enclosing routine, and then the variable of the range
	used   []bool   // for each enclosing local, whether the range mentions it

	routines map[int]*routine // for the parts that have been run, by their roots
}

func newClause(t *oppparse.Tree, node int, outer []string) *clause {
	c := &clause{tree: t, node: node, Range: t.Range(node), routines: map[int]*routine{}}
	c.locals = append(slices.Clip(outer), t.Text(c.Name))
	c.used = make([]bool, len(outer))
	enclosing := routine{locals: outer}
	for i := range names.Free(t, node) {
		if slot := enclosing.slot(t.Text(i)); slot >= 0 {
			c.used[slot] = true
		}
	}
	return c
}

func (c *clause) variable() string { return c.locals[len(c.locals)-1] }

// routine returns the subtree at root, which sees so many of the locals.
func (c *clause) routine(root, locals int) *routine {
	if c.routines[root] == nil {
		c.routines[root] = prepare(c.tree, root, c.locals[:locals])
	}
	return c.routines[root]
}

// A loop is one run of a clause, on a frozen machine. It is the ranges.Body of the range.
type loop struct {
	*clause
	machine *Machine
	values  []value.Value // of the locals; the last is the variable
	// body is the left side of an equation if less is its right, and less is otherwise nil.
	body, less *routine

	signature *closure.Signature // nil until it is asked for
}

// bind starts a run of c. Locals that it does not use are left out, so that a recipe that
// keeps the loop does not keep them.
func (c *clause) bind(m *Machine, outer []value.Value, takesEquation bool) *loop {
	l := &loop{clause: c, machine: m, values: make([]value.Value, len(c.locals))}
	for slot, used := range c.used {
		if used {
			l.values[slot] = outer[slot]
		}
	}
	if t := c.tree; takesEquation && t.Nodes[c.Body].Op == oppparse.Equal {
		l.body, l.less = c.routine(t.Left(c.Body), len(c.locals)), c.routine(t.Right(c.Body), len(c.locals))
	} else {
		l.body = c.routine(c.Body, len(c.locals))
	}
	return l
}

// outer returns the values of the locals of the enclosing routine.
func (l *loop) outer() []value.Value { return l.values[:len(l.used)] }

// makeRange evaluates the ends and the step, and returns the range of which l is the body.
func (l *loop) makeRange() (r *ranges.Range, err error) {
	t := l.tree
	ends := max(l.From, l.Name)
	if l.To >= 0 {
		ends = int(t.Nodes[l.To].Parent)
	}
	r = &ranges.Range{
		Body: l, Variable: l.variable(), HasStep: l.Step >= 0, HasNoEnds: l.To < 0,
		IsEquation: l.less != nil, IsBare: t.First(l.Body) == l.Body, HasLiteralEnds: isLiteral(t, ends),
		Places: ranges.Places{
			Call: t.Token(min(l.node+1, t.Root())).Span, Body: t.Token(l.Body).Span, Ends: t.Token(ends).Span,
		},
	}
	if l.From < 0 {
		r.HasNoEnds, r.Infinities = false, [2]int{-1, 1}
		return r, nil
	}
	r.From, r.Infinities[0], err = l.end(l.From)
	if err != nil {
		return nil, err
	}
	if r.HasNoEnds {
		if l.holdsShares(l.From) {
			l.checkShares(value.First(r.From))
		}
		return r, nil
	}
	written := func(end int) string { return strings.TrimSuffix(t.Span(end).In(t.Source), ".0") }
	r.IsUnitRange = written(l.From) == "0" && written(l.To) == "1"
	r.HasFixedEnd = !l.hasVariable(l.To)
	r.To, r.Infinities[1], err = l.end(l.To)
	if err != nil {
		return nil, err
	}
	r.From, r.To = value.ZeroBeside(r.From, r.To), value.ZeroBeside(r.To, r.From)
	if t.Nodes[l.From].Op == oppparse.Percent || t.Nodes[l.To].Op == oppparse.Percent {
		l.checkShares(r.To)
	}
	if r.HasStep {
		r.Places.Step, r.Places.StepWord = t.Token(l.Step).Span, t.Token(int(t.Nodes[l.Step].Parent)).Span
		r.Step, err = l.outside(l.Step)
	}
	return r, err
}

// isLiteral reports whether the subtree at root has no name and no call in it.
func isLiteral(t *oppparse.Tree, root int) bool {
	for i := t.First(root); i <= root; i++ {
		if t.Token(i).Kind == lexer.Name || t.Nodes[i].Op == oppparse.Call {
			return false
		}
	}
	return true
}

// hasVariable reports whether an end has a variable in it, or the last result.
func (l *loop) hasVariable(root int) bool {
	for i := range names.Free(l.tree, root) {
		name := l.tree.Text(i)
		if slices.Contains(l.locals[:len(l.used)], name) || l.machine.Names.Read(name).State != names.Unset {
			return true
		}
	}
	return false
}

// end returns the value of an end, or its sign if it is infinite.
func (l *loop) end(root int) (x value.Value, infinity int, err error) {
	t, name, sign := l.tree, root, 1
	switch t.Nodes[root].Op {
	case oppparse.Neg:
		name, sign = root-1, -1
	case oppparse.Pos:
		name = root - 1
	}
	if t.Token(name).Kind == lexer.Name && names.SpellsInfinity(t.Text(name)) && !l.hasVariable(name) {
		return value.Value{}, sign, nil
	}
	x, err = l.outside(root)
	return x, 0, err
}

// outside returns the value of an end or of the step, where the variable has no meaning yet.
func (l *loop) outside(root int) (value.Value, error) {
	x, failure := l.machine.runWith(l.routine(root, len(l.used)), l.outer())
	if failure != nil {
		return value.Value{}, failure
	}
	return x.Stored(), nil
}

// inside returns the value of r, a part of the body, where the variable is x.
func (l *loop) inside(r *routine, x value.Value) (value.Value, *lexer.Error) {
	l.values[len(l.used)] = x
	return l.machine.runWith(r, l.values)
}

func (l *loop) Context() *ranges.Context { return l.machine.ranges }

func (l *loop) At(x value.Value) (value.Value, *lexer.Error) {
	left, failure := l.inside(l.body, x)
	if l.less == nil || failure != nil {
		return left, failure
	}
	right, failure := l.inside(l.less, x)
	if failure != nil {
		return right, failure
	}
	left, right = left.Stored(), right.Stored()
	// As in a comparison, a bare 0 will do beside any unit whose scale starts at zero.
	if !value.IsReading(left) && !value.IsReading(right) {
		left, right = value.ZeroBeside(left, right), value.ZeroBeside(right, left)
	}
	difference, err := l.machine.Values.Apply(number.Sub, []value.Value{left, right})
	if err != nil {
		return difference, fault.Of(err)
	}
	return difference, nil
}

func (l *loop) Varies() bool { return slices.ContainsFunc(l.outer(), value.Value.Varies) }

func (l *loop) Reopen(ctx context.Context) ranges.Body {
	m := l.machine.frozenWith(ctx, l.machine.Names.Clone())
	return newClause(l.tree, l.node, l.locals[:len(l.used)]).bind(m, l.outer(), l.less != nil)
}

// Closure returns the body with what its names mean.
func (l *loop) Closure() *closure.Closure {
	outer := map[string]value.Value{}
	for slot, x := range l.outer() {
		outer[l.locals[slot]] = x
	}
	return &closure.Closure{
		Values: &l.machine.Values, Names: &l.machine.Names, Outer: outer,
		Body: names.Scope{Tree: l.tree, Root: l.Body, Locals: []string{l.variable()}},
	}
}

func (l *loop) Signature(axis value.Axis) (text string, reals []number.Value, ok bool) {
	if l.signature == nil {
		signature := l.Closure().Signature(axis)
		l.signature = &signature
	}
	return l.signature.Text, l.signature.Reals, l.signature.IsWhole
}
