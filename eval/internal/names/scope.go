package names

import (
	"iter"
	"slices"
	"strings"

	"opcalc/eval/internal/value"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// Free yields the nodes of the subtree at root that are names, other than those that
// a range inside it binds. The target of an assignment is among them.
func Free(t *oppparse.Tree, root int) iter.Seq[int] {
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

// CalledAt returns the name of the function that node i calls, or "" if it calls none.
func CalledAt(t *oppparse.Tree, i int) string {
	if op := t.Nodes[i].Op; op != oppparse.Call {
		return t.Language.Operator(op).Function
	}
	return t.Text(i)
}

// A Scope is a subtree, with the names that are local to it.
type Scope struct {
	Tree   *oppparse.Tree
	Root   int
	Locals []string
}

// Reach returns s, and the body of each function that it may call, however indirectly.
// It also returns the names of those functions, even of any whose definition failed.
func (t *Table) Reach(s Scope) (scopes []Scope, functions []string) {
	scopes = []Scope{s}
	seen := map[string]bool{}
	for next := 0; next < len(scopes); next++ {
		s := scopes[next]
		for i := s.Tree.First(s.Root); i <= s.Root; i++ {
			name := CalledAt(s.Tree, i)
			if !t.HasFunction(name) || seen[name] {
				continue
			}
			seen[name] = true
			functions = append(functions, name)
			if f := t.functions[name]; f != nil {
				scopes = append(scopes, f.Scope())
			}
		}
	}
	return scopes, functions
}

// Globals yields the nodes of s that are names, and are not local.
func (s Scope) Globals() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range Free(s.Tree, s.Root) {
			if !slices.Contains(s.Locals, s.Tree.Text(i)) && !yield(i) {
				return
			}
		}
	}
}

// Infinity is the word for an infinite end of a range. It has no value anywhere else.
const Infinity = "inf"

// SpellsInfinity reports whether a name means Infinity, unless the user has taken it.
func SpellsInfinity(name string) bool {
	word := strings.TrimPrefix(strings.ToLower(name), value.OwnPrefix)
	return word == Infinity || word == "infinity" || word == "∞"
}

// SolvesWithoutFor reports whether the call at node i is of a function named solve, on one argument
// that is no range. Unless that is the user's own function, it has to find its unknown.
func SolvesWithoutFor(t *oppparse.Tree, i int) bool {
	name := strings.TrimPrefix(t.Text(i), value.OwnPrefix)
	return len(name) == len("solve") && strings.EqualFold(name, "solve") &&
		t.ChildCount(i) == 1 && t.Nodes[i-1].Op != oppparse.For
}
