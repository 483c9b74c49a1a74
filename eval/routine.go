package eval

import (
	"slices"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// A routine is a subtree that the machine can run: a statement, the body of a
// function, or an expression that is repeated with different local values.
type routine struct {
	tree        *oppparse.Tree
	first, root int
	locals      []string // the name of each slot; a later one hides an earlier

	// code keeps the instruction of each node from one run to the next. A statement
	// runs once and has none, so a long one costs no memory beyond its tree.
	code []instruction
	// overrides are indexed by the first node of their subtrees.
	overrides map[int]override
}

// An override computes a whole subtree in place of the machine. It serves a construct
// whose parts must not simply be evaluated first, from left to right.
type override struct {
	root    int
	compute func(e *Env, f frame) (operand, error)
}

// A frame is one run of a routine.
type frame struct {
	*routine
	base int // where the values of its locals start on the stack
}

// prepare returns the subtree at root as a routine that is cheap to run many times,
// by one Env. Its literals are parsed and its names are resolved when they are first
// reached, and again only after a name has been defined or removed. The tree must
// not change while the routine is in use.
func prepare(t *oppparse.Tree, root int, locals []string) *routine {
	first := t.First(root)
	r := &routine{tree: t, first: first, root: root, locals: locals, code: make([]instruction, root-first+1)}
	r.overrideRanges()
	return r
}

// override makes compute give the value of the subtree at root, whose nodes are then
// never run. Of two nested subtrees the outer counts. It must be called before the
// routine first runs.
func (r *routine) override(root int, compute func(e *Env, f frame) (operand, error)) {
	first := r.tree.First(root)
	if other, taken := r.overrides[first]; taken && other.root > root {
		return
	}
	if r.overrides == nil {
		r.overrides = map[int]override{}
	}
	r.overrides[first] = override{root, compute}
}

// slot returns the index of the local of that name, or -1.
func (r *routine) slot(name string) int {
	for i, local := range slices.Backward(r.locals) {
		if local == name {
			return i
		}
	}
	return -1
}

// localsOf returns the values of the locals of f, valid until the stack next changes.
func (e *Env) localsOf(f frame) []operand { return e.stack[f.base : f.base+len(f.locals)] }

// runWith returns the value of r, given one value for each of its locals. It must be
// called within a statement, which begin starts. It may be called from an override,
// and from within r itself.
func (e *Env) runWith(r *routine, locals ...operand) (operand, *lexer.Error) {
	if err := e.poll(len(r.code)); err != nil {
		return operand{}, Locate(err, r.tree.Token(r.root).Span)
	}
	base := len(e.stack)
	e.stack = append(e.stack, locals...)
	e.bindLocals(base)
	if fault := e.run(frame{r, base}); fault != nil {
		e.stack = e.stack[:base]
		return operand{}, fault
	}
	result := withoutPercentage(*e.top())
	e.stack = e.stack[:base]
	return result, nil
}
