package eval

import (
	"context"
	"iter"
	"slices"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A long sum and a root are reals whose recipe is their range. It is run again whenever more
// digits are needed, perhaps long after its variables and functions have changed. So every
// range runs in a frozen Env, which holds what the range uses and never changes.

// freeNames yields the nodes of the subtree at root that are names, other than those that
// a range inside it binds. The target of an assignment is among them.
func freeNames(t *oppparse.Tree, root int) iter.Seq[int] {
	return func(yield func(int) bool) {
		var open []oppparse.Range // that enclose the node, the outermost first
		for i := root; i >= t.First(root); i-- {
			for len(open) > 0 && i < t.First(open[len(open)-1].Body) {
				open = open[:len(open)-1]
			}
			if t.Nodes[i].Op == oppparse.For {
				open = append(open, t.Range(i))
			}
			binds := func(r oppparse.Range) bool {
				return i == r.Name || i <= r.Body && t.Text(r.Name) == t.Text(i)
			}
			if t.Token(i).Kind == lexer.Name && !slices.ContainsFunc(open, binds) && !yield(i) {
				return
			}
		}
	}
}

// calledAt returns the name of the function that node i calls, or "" if it calls none.
func calledAt(t *oppparse.Tree, i int) string {
	if op := t.Nodes[i].Op; op != oppparse.Call {
		return t.Language.Operator(op).Function
	}
	return t.Text(i)
}

// A scope is a subtree, with the names that are local to it.
type scope struct {
	tree   *oppparse.Tree
	root   int
	locals []string
}

// reach returns s, and the body of each function that it may call, however indirectly.
// It also returns the names of those functions, even of any whose definition failed.
func (e *Env) reach(s scope) (scopes []scope, functions []string) {
	scopes = []scope{s}
	seen := map[string]bool{}
	for next := 0; next < len(scopes); next++ {
		s := scopes[next]
		for i := s.tree.First(s.root); i <= s.root; i++ {
			name := calledAt(s.tree, i)
			if !e.HasFunction(name) || seen[name] {
				continue
			}
			seen[name] = true
			functions = append(functions, name)
			if f := e.functions[name]; f != nil {
				scopes = append(scopes, scope{f.Definition, f.Definition.Body(), f.Parameters})
			}
		}
	}
	return scopes, functions
}

// globals yields the nodes of s that are names, and are not local.
func (s scope) globals() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range freeNames(s.tree, s.root) {
			if !slices.Contains(s.locals, s.tree.Text(i)) && !yield(i) {
				return
			}
		}
	}
}

// freeze returns an Env, ready to run, that has the settings of e and everything that the
// subtree at root can reach. It fails if the subtree could change any of that.
func (e *Env) freeze(t *oppparse.Tree, root int, locals []string) (*Env, error) {
	frozen := &Env{Numbers: e.Numbers}
	complete := true // every name has a meaning
	scopes, functions := e.reach(scope{t, root, locals})
	for _, s := range scopes {
		if err := s.checkFrozen(); err != nil {
			return nil, err
		}
		for i := range s.globals() {
			name := s.tree.Text(i)
			if c := e.cell(name); c != nil {
				frozen.store(name, c.variable)
			} else if b := builtinNamed(name); b != nil && b.Name == Ans {
				frozen.store(Ans, e.ans.variable)
			} else if b == nil {
				complete = false
			}
		}
	}
	for _, name := range functions {
		if f := e.functions[name]; f != nil {
			frozen.setFunction(name, &function{Function: f.Function})
		} else {
			frozen.setFunction(name, nil)
		}
	}
	if !complete {
		// The hint for a misspelled name looks among all the others.
		frozen = e.Clone()
	}
	frozen.beginFrozen(e.ctx)
	frozen.depth = e.depth
	if !complete {
		frozen.now = e.presentTime() // one of the other names may be "today"
	}
	return frozen, nil
}

func (e *Env) beginFrozen(ctx context.Context) {
	e.begin(ctx)
	e.Numbers.Assumption = nil
	e.ranges = rangeState{frozen: true, keeping: 1}
}

// checkFrozen refuses an assignment to a variable that is not local, and ranges that nest too deeply.
func (s scope) checkFrozen() error {
	t := s.tree
	for i := range s.globals() {
		if parent := int(t.Nodes[i].Parent); i != s.root && t.Nodes[parent].Op.Assigns() && t.Left(parent) == i {
			name := lexer.Excerpt(t.Text(i))
			return &lexer.Error{
				Kind:    lexer.SyntaxError,
				Message: "a range cannot assign to '" + name + "', nor call a function that does",
				Hint:    "it may be run again, for more digits",
			}
		}
	}
	var firsts []int // of the ranges that enclose the node
	for i := s.root; i >= t.First(s.root); i-- {
		for len(firsts) > 0 && i < firsts[len(firsts)-1] {
			firsts = firsts[:len(firsts)-1]
		}
		if t.Nodes[i].Op == oppparse.For {
			firsts = append(firsts, t.First(i))
		}
		if len(firsts) > maxRangeNesting {
			return limitError("ranges nest deeper", maxRangeNesting, "")
		}
	}
	return nil
}

// adopt takes over what a frozen Env has assumed and warned of.
func (e *Env) adopt(frozen *Env) {
	if frozen.Numbers.Assumed {
		e.Numbers.Assume(frozen.Numbers.Assumption)
	}
	for _, w := range frozen.result.Warnings() {
		e.warn(w)
	}
}

// A recipe is a loop as package number keeps it, in a real.
type recipe struct {
	*loop
	from, to operand
	grid     grid // of a series
	// evaluator returns the function of the recipe, as a run of its loop computes it.
	evaluator func(*loop) number.Evaluator
}

// Open implements number.Function. The loop's own Env may be in the middle of a term, so
// the work goes to a copy.
func (r *recipe) Open(ctx context.Context) number.Evaluator {
	e := r.env.Clone()
	e.beginFrozen(ctx)
	e.now = r.env.now
	outer := len(r.used)
	return r.evaluator(newClause(r.tree, r.node, r.locals[:outer]).bind(e, r.values[:outer]))
}
