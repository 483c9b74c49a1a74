package eval

import (
	"strings"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A range, "BODY for NAME = A..B step S", is an override: the machine must not evaluate
// its parts from left to right. It stands alone as a table, or in a call of an aggregate
// or of solve. This file finds ranges and runs their bodies; each use has a file of its own.

// maxRangeNesting bounds how many ranges may stand one inside another in one text. Each
// keeps instructions for all that it contains.
const maxRangeNesting = 16

// rangeState is what an Env knows of the ranges that it is running.
type rangeState struct {
	frozen  bool         // no variable or function of this Env will change; see freeze
	keeping int64        // the product of the lengths of the enclosing ranges that keep their values
	located *lexer.Error // the last fault to which the value of a variable was added
}

// overrideRanges makes the machine hand over each range in r, with the call that it stands in.
func (r *routine) overrideRanges() {
	for _, node := range r.tree.Nodes[r.first : r.root+1] {
		if node.Op == oppparse.For {
			r.overrideEachRange()
			return
		}
	}
}

// overrideEachRange is kept apart, so that a line without a range allocates nothing.
func (r *routine) overrideEachRange() {
	var lasting *oppparse.Tree // a copy of the tree, which may be a parser's, made once at most
	for i := r.first; i <= r.root; i++ {
		if r.tree.Nodes[i].Op != oppparse.For {
			continue
		}
		root := min(i+1, r.root)
		var prepared *clause
		r.override(root, func(e *Env, f frame) (operand, error) {
			if !e.ranges.frozen {
				if lasting == nil {
					lasting = f.tree.Clone()
				}
				return e.runFrozen(lasting, root, f)
			}
			if prepared == nil {
				prepared = newClause(f.tree, i, f.locals)
			}
			return e.runRange(prepared, root, e.localsOf(f))
		})
	}
}

// runFrozen runs the range at root, or the call of one, in a frozen copy of what it uses.
func (e *Env) runFrozen(t *oppparse.Tree, root int, f frame) (operand, error) {
	isTable := t.Nodes[root].Op == oppparse.For
	if e.watch != nil && isTable {
		return operand{kind: unknown{}}, nil
	}
	frozen, err := e.freeze(t, root, f.locals)
	if err != nil {
		return operand{}, err
	}
	x, fault := frozen.runWith(prepare(t, root, f.locals), e.localsOf(f)...)
	e.adopt(frozen)
	switch {
	case fault == nil:
		return x, nil
	case e.watch != nil && fault.Kind == lexer.NameError:
		return operand{kind: unknown{}}, nil
	}
	return operand{}, fault
}

// runRange carries out the use that the node root makes of a clause.
func (e *Env) runRange(c *clause, root int, locals []operand) (operand, error) {
	t := c.tree
	if root == c.node {
		return e.tabulate(c.bind(e, locals))
	}
	name := t.Text(root)
	b := builtinNamed(name)
	switch {
	case e.HasFunction(name) && b != nil:
		return operand{}, nameError("your own function '"+lexer.Excerpt(name)+"' cannot take a range",
			"for the built-in one, write "+ownPrefix+b.Name)
	case b == nil && !e.HasFunction(name):
		return operand{}, e.functionError(name, false)
	case b == nil || !takesRange(b):
		return operand{}, nameError("'"+lexer.Excerpt(name)+"' cannot take a range",
			"these can: "+strings.Join(rangeTakers(), ", "))
	case t.ChildCount(root) > 1:
		return operand{}, nameError("a range must be the only argument of "+b.Name, "")
	case b.op == number.Solve:
		return e.solve(c.bind(e, locals))
	}
	return e.aggregate(b, c.bind(e, locals))
}

func takesRange(b *Builtin) bool {
	switch b.op {
	case number.Sum, number.Product, number.Min, number.Max, number.Avg, number.Median,
		number.Stdev, number.Variance, number.Count, number.Solve:
		return true
	default:
		return false
	}
}

func rangeTakers() []string {
	var names []string
	for _, b := range builtins() {
		if takesRange(&b) {
			names = append(names, b.Name)
		}
	}
	return names
}

// A clause is a range, prepared for one Env.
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
	c.locals = append(outer[:len(outer):len(outer)], t.Text(c.Name))
	c.used = make([]bool, len(outer))
	enclosing := routine{locals: outer}
	for i := range freeNames(t, node) {
		if slot := enclosing.slot(t.Text(i)); slot >= 0 {
			c.used[slot] = true
		}
	}
	return c
}

func (c *clause) name() string { return c.locals[len(c.locals)-1] }

// routine returns the subtree at root, which sees so many of the locals.
func (c *clause) routine(root, locals int) *routine {
	if c.routines[root] == nil {
		c.routines[root] = prepare(c.tree, root, c.locals[:locals])
	}
	return c.routines[root]
}

// A loop is one run of a clause, in a frozen Env.
type loop struct {
	*clause
	env    *Env
	values []operand // of the locals; the last is the variable
}

// bind starts a run of c. Locals that it does not use are left out, so that a recipe that
// keeps the loop does not keep them.
func (c *clause) bind(e *Env, outer []operand) *loop {
	l := &loop{clause: c, env: e, values: make([]operand, len(c.locals))}
	for slot, used := range c.used {
		if used {
			l.values[slot] = outer[slot]
		}
	}
	return l
}

// varies reports whether the loop depends on the variable of an enclosing solve or plot.
func (l *loop) varies() bool {
	for _, x := range l.values[:len(l.used)] {
		if x.value.Varies() {
			return true
		}
	}
	return false
}

// outside returns the value of an end or of the step, where the variable has no meaning yet.
func (l *loop) outside(root int) (operand, error) {
	x, fault := l.env.runWith(l.routine(root, len(l.used)), l.values[:len(l.used)]...)
	if fault != nil {
		return operand{}, fault
	}
	return x.stored(), nil
}

// ends returns the first and the last value that the range names.
func (l *loop) ends() (from, to operand, err error) {
	from, err = l.outside(l.From)
	if err != nil {
		return from, to, err
	}
	to, err = l.outside(l.To)
	if err == nil && (l.tree.Nodes[l.From].Op == oppparse.Percent || l.tree.Nodes[l.To].Op == oppparse.Percent) {
		l.checkShares(to)
	}
	return from, to, err
}

// checkShares is for a variable that runs through percentages. Like any other it holds them as
// plain numbers, so it draws the same warning where it is added to an amount.
func (l *loop) checkShares(sample operand) {
	t, e := l.tree, l.env
	for i := range freeNames(t, l.Body) {
		if t.Text(i) != l.name() || i == l.Body {
			continue
		}
		if op := t.Nodes[i+1].Op; op != oppparse.Add && op != oppparse.Sub {
			continue
		}
		if amount, fault := l.inside(l.routine(t.Before(i), len(l.locals)), sample); fault == nil {
			e.push(amount)
			e.checkShare(t, i)
			e.drop()
		}
	}
}

// inside returns the value of r, a part of the body, where the variable is x.
func (l *loop) inside(r *routine, x operand) (operand, *lexer.Error) {
	l.values[len(l.used)] = x
	return l.env.runWith(r, l.values...)
}

// locate adds to the message of a fault that it happened where the variable was x.
func (l *loop) locate(fault *lexer.Error, x operand) *lexer.Error {
	e, equation := l.env, " "+lexer.Excerpt(l.name())+" = "
	// In a recursion only the innermost value of a variable is given.
	repeated := fault == e.ranges.located && strings.Contains(fault.Message, equation)
	if e.ctx.Err() != nil || fault.Kind == lexer.NameError || repeated {
		return fault
	}
	shown, err := e.show(nil, x)
	if err != nil {
		return fault
	}
	link := ", when"
	if fault == e.ranges.located {
		link = " and"
	}
	e.ranges.located = fault
	fault.Message += link + equation + lexer.Excerpt(string(shown.Text))
	return fault
}

// at places err at a node of the range.
func (c *clause) at(node int, err error) error { return Locate(err, c.tree.Token(node).Span) }

// solveHint returns a hint for the unknown name at node i, if that stands in a call of solve
// that has no range. The name is then most likely meant as the variable.
func (e *Env) solveHint(t *oppparse.Tree, i int) string {
	const farthest = 100 // operators above the name; a long line may have many unknown names
	node := int(t.Nodes[i].Parent)
	for range farthest {
		if node < 0 || t.Nodes[node].Op == oppparse.For {
			break
		}
		if t.Nodes[node].Op == oppparse.Call && !e.HasFunction(t.Text(node)) {
			if b := builtinNamed(t.Text(node)); b != nil && b.op == number.Solve {
				return "solve needs a range to search, as in " + b.Example
			}
		}
		node = int(t.Nodes[node].Parent)
	}
	return ""
}
