package machine

import (
	"context"
	"slices"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/ranges"
	"opcalc/eval/internal/value"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// The machine must not evaluate the parts of a range, "BODY for NAME = A..B step S", from left
// to right. This file finds ranges, freezes the names that they use, and hands them to package
// ranges. A range stands alone as a table, in a list, or in a call of a function that takes one.

// A rangeSite is where a range stands in a routine.
type rangeSite struct {
	node, root int     // the For, and the call or list that it stands in, or else the For again
	clause     *clause // made when a frozen machine first runs the range
	// inner is the next site that starts at the same node, for a call of solve that has no For and may
	// turn out to be the user's own function. Its node is then -1.
	inner *rangeSite
}

// findRanges makes the machine hand over each range in r, with the call that it stands in. Of
// two that start at one node, the outer counts.
func (r *routine) findRanges() {
	nodes := r.tree.Nodes[r.first : r.root+1]
	mayBeSite := func(n oppparse.Node) bool { return n.Op == oppparse.For || n.Op == oppparse.Call }
	if !slices.ContainsFunc(nodes, mayBeSite) {
		return // a loop that makes no calls is much quicker for plain arithmetic
	}
	for offset, node := range nodes {
		switch i := r.first + offset; {
		case node.Op == oppparse.For:
			r.addSite(&rangeSite{node: i, root: min(i+1, r.root)})
		case node.Op == oppparse.Call && names.SolvesWithoutFor(r.tree, i):
			r.addSite(&rangeSite{node: -1, root: i})
		}
	}
}

func (r *routine) addSite(site *rangeSite) {
	if r.ranges == nil {
		r.ranges = map[int]*rangeSite{}
	}
	first := r.tree.First(site.root)
	site.inner, r.ranges[first] = r.ranges[first], site
}

// siteAt returns the range that starts at node i, or nil.
func (m *Machine) siteAt(r *routine, i int) *rangeSite {
	site := r.ranges[i]
	for site != nil && site.node < 0 && m.Names.HasFunction(r.tree.Text(site.root)) {
		site = site.inner
	}
	return site
}

// runRange pushes the value of the range at a site.
func (m *Machine) runRange(f frame, site *rangeSite) error {
	if site.node < 0 {
		return m.solve(f, site.root)
	}
	run := m.runFrozen
	if m.ranges != nil {
		run = m.useRange
	}
	x, err := run(f, site)
	if err == nil {
		m.push(x)
	}
	return err
}

// runFrozen runs a range on a machine that has a frozen copy of what it uses.
func (m *Machine) runFrozen(f frame, site *rangeSite) (value.Value, error) {
	if m.watch != nil && site.root == site.node {
		return value.Unknown(), nil
	}
	return m.runOnFrozen(f, f.lastingTree(), site.root)
}

// runOnFrozen runs the subtree at root in that way, with the locals of f.
func (m *Machine) runOnFrozen(f frame, t *oppparse.Tree, root int) (value.Value, error) {
	frozen, err := m.freeze(names.Scope{Tree: t, Root: root, Locals: f.locals})
	if err != nil {
		return value.Value{}, err
	}
	x, failure := frozen.runWith(prepare(t, root, f.locals), m.localsOf(f))
	m.adopt(frozen)
	switch {
	case failure == nil:
		return x, nil
	case m.watch != nil && failure.Kind == lexer.NameError:
		return value.Unknown(), nil
	}
	return value.Value{}, failure
}

// lastingTree returns a copy of the tree of r, which may be a parser's, for a recipe to keep.
func (r *routine) lastingTree() *oppparse.Tree {
	if r.lasting == nil {
		r.lasting = r.tree.Clone()
	}
	return r.lasting
}

// freeze returns a machine, ready to run, that has the settings of m and everything that s can reach.
func (m *Machine) freeze(s names.Scope) (*Machine, error) {
	table, err := m.Names.Freeze(s)
	if err != nil {
		return nil, err
	}
	frozen := m.frozenWith(m.Values.Ctx, table)
	frozen.depth = m.depth
	return frozen, nil
}

// frozenWith returns a machine for ranges among the given names, with the settings and the time of m.
func (m *Machine) frozenWith(ctx context.Context, table names.Table) *Machine {
	frozen, numbers := &Machine{Names: table}, *m.Values.Numbers
	frozen.Attach(&numbers)
	frozen.Begin(ctx)
	frozen.Values.SetNow(m.Values.Now())
	frozen.ranges = &ranges.Context{Values: &frozen.Values}
	return frozen
}

// adopt takes over what a frozen machine has assumed and warned of.
func (m *Machine) adopt(frozen *Machine) {
	if numbers := frozen.Values.Numbers; numbers.Assumed {
		m.Values.Numbers.Assume(numbers.Assumption)
	}
	for _, w := range frozen.Warnings.All() {
		m.Warn(w)
	}
}

// useRange carries out the use that is made of a range. The names of m are frozen.
func (m *Machine) useRange(f frame, site *rangeSite) (value.Value, error) {
	t := f.tree
	if site.clause == nil {
		site.clause = newClause(t, site.node, f.locals)
	}
	use := ranges.Use{Compute: func(r *ranges.Range) (value.Value, error) {
		return r.Tabulate(t.Span(site.clause.Body).In(t.Source))
	}}
	if t.Nodes[site.root].Op == oppparse.List {
		use.Compute = (*ranges.Range).List
	} else if site.root != site.node {
		var err error
		use, err = m.findUse(t.Text(site.root), t.ChildCount(site.root))
		if err != nil {
			return value.Value{}, err
		}
	}
	if site.clause.From < 0 && !use.TakesEquation {
		return value.Value{}, noEnds(t, site)
	}
	r, err := site.clause.bind(m, m.localsOf(f), use.TakesEquation).makeRange()
	if err != nil {
		return value.Value{}, err
	}
	if r.Infinities != [2]int{} && !use.TakesInfinity {
		return value.Value{}, fault.At(infiniteEnd(), r.Places.Ends)
	}
	return use.Compute(r)
}

// noEnds is the fault of a "for" that only names its variable, in a call that needs more.
func noEnds(t *oppparse.Tree, site *rangeSite) error {
	message, hint := "'for' must be followed by NAME = FIRST..LAST", "for example sum(k^2 for k = 1..10)"
	if b := names.FindBuiltin(t.Text(site.root)); b != nil && strings.Contains(b.Example, " for ") {
		message, hint = b.Name+" needs to be told where: it gives a number, and no symbolic answer", "for example "+b.Example
	}
	return fault.At(fault.Syntax(message, hint), t.Token(site.clause.Name).Span)
}

func infiniteEnd() error {
	return fault.Math("this range needs finite ends: there are no infinite sums, and no limits",
		"only integral and solve take inf as an end; otherwise write a large number")
}

// findUse returns what the function of that name, with so many arguments, makes of a range.
func (m *Machine) findUse(name string, arguments int) (ranges.Use, error) {
	b, shown := names.FindBuiltin(name), lexer.Excerpt(name)
	switch isOwn := m.Names.HasFunction(name); {
	case isOwn && b != nil:
		return ranges.Use{}, fault.Name("your own function '"+shown+"' cannot take a range",
			"for the built-in one, write "+value.OwnPrefix+b.Name)
	case !isOwn && b == nil:
		return ranges.Use{}, m.Names.FunctionError(name)
	case b != nil && b.Function != nil && b.Function.TakesLists && b.Function.Least == 1 && arguments == 1:
		return m.listUse(b.Function), nil
	case b == nil || !takesRange(b):
		return ranges.Use{}, fault.Name("'"+shown+"' cannot take a range",
			"for a list, put the range in square brackets; these take one as it is: "+rangeTakers())
	case arguments > 1:
		return ranges.Use{}, fault.Name("a range must be the only argument of "+b.Name, "")
	}
	use, _ := ranges.UseOf(b.Op)
	return use, nil
}

func takesRange(b *names.Builtin) bool {
	_, takes := ranges.UseOf(b.Op)
	return takes
}

func rangeTakers() string {
	var takers []string
	for _, b := range names.Builtins() {
		if takesRange(&b) {
			takers = append(takers, b.Name)
		}
	}
	return strings.Join(takers, ", ")
}
