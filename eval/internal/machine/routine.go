package machine

import (
	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/value"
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
	// ranges are indexed by the first node of their subtrees.
	ranges  map[int]*rangeSite
	lasting *oppparse.Tree // see lastingTree
}

// A frame is one run of a routine.
type frame struct {
	*routine
	base int // where the values of its locals start on the stack
}

// prepare returns the subtree at root as a routine that is cheap to run many times, by one
// machine. Its literals are parsed and its names are resolved when they are first reached,
// and again only after a name has been defined or removed. The tree must not change while
// the routine is in use.
func prepare(t *oppparse.Tree, root int, locals []string) *routine {
	first := t.First(root)
	r := &routine{tree: t, first: first, root: root, locals: locals, code: make([]instruction, root-first+1)}
	r.findRanges()
	return r
}

// slot returns the index of the local of that name, or -1.
func (r *routine) slot(name string) int {
	for i := len(r.locals) - 1; i >= 0; i-- {
		if r.locals[i] == name {
			return i
		}
	}
	return -1
}

// localsOf returns the values of the locals of f, valid until the stack next changes.
func (m *Machine) localsOf(f frame) []value.Value { return m.stack[f.base : f.base+len(f.locals)] }

// runWith returns the value of r, given one value for each of its locals. It must be called
// within a statement, which Begin starts. It may be called from within r itself.
func (m *Machine) runWith(r *routine, locals []value.Value) (value.Value, *lexer.Error) {
	if err := m.Values.Poll(len(r.code)); err != nil {
		return value.Value{}, fault.At(err, r.tree.Token(r.root).Span)
	}
	base := len(m.stack)
	m.stack = append(m.stack, locals...)
	m.bindLocals(base)
	if failure := m.run(frame{r, base}); failure != nil {
		m.stack = m.stack[:base]
		return value.Value{}, failure
	}
	result := value.WithoutPercentage(*m.top())
	m.stack = m.stack[:base]
	return result, nil
}
