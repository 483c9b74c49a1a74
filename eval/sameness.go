package eval

import (
	"slices"
	"strings"

	"opcalc/eval/number"
	"opcalc/lexer"
)

// Two long sums, or two roots, that were made in the same way are equal. This file finds out
// whether they were. A wrong yes would be a false proof, so whatever is in doubt gives a no:
// a value with a unit, the date, or another spelling.

// Same implements number.ComparableFunction.
func (r *recipe) Same(g number.Function, sameValue func(x, y number.Value) bool) bool {
	other, ok := g.(*recipe)
	if !ok {
		return false
	}
	sameOperand := func(x, y operand) bool {
		return x.kind == nil && y.kind == nil && sameValue(x.value, y.value)
	}
	mine, theirs := &r.env.Numbers.Settings, &other.env.Numbers.Settings
	if mine.Degrees != theirs.Degrees || mine.Rounding != theirs.Rounding ||
		!slices.EqualFunc(r.bounds(), other.bounds(), sameOperand) {
		return false
	}
	scopes, functions := r.env.reach(r.body())
	otherScopes, otherFunctions := other.env.reach(other.body())
	if !slices.Equal(functions, otherFunctions) || !slices.EqualFunc(scopes, otherScopes, scope.same) {
		return false
	}
	for _, s := range scopes {
		for i := range s.globals() {
			name := s.tree.Text(i)
			x, y := r.variable(name), other.variable(name)
			if strings.EqualFold(name, Today) || x.state != y.state || !sameOperand(x.operand, y.operand) {
				return false
			}
		}
	}
	return true
}

// same reports whether s and o are written alike, but for spaces.
func (s scope) same(o scope) bool {
	a, b := s.tree, o.tree
	size := s.root - a.First(s.root)
	if a.Language != b.Language || size != o.root-b.First(o.root) || !slices.Equal(s.locals, o.locals) {
		return false
	}
	for back := range size + 1 {
		i, j := s.root-back, o.root-back
		if a.Nodes[i].Op != b.Nodes[j].Op || i-a.First(i) != j-b.First(j) || a.Text(i) != b.Text(j) {
			return false
		}
		// A bracket has no node, but it takes up a token, and it can change what a unit belongs to.
		if a.Nodes[i].Token-a.Nodes[s.root].Token != b.Nodes[j].Token-b.Nodes[o.root].Token {
			return false
		}
		// The same digits may have been read with different decimal marks.
		x, y := a.Token(i), b.Token(j)
		if x.Kind != y.Kind || x.Kind == lexer.Number && x.Numeral(a.Source) != y.Numeral(b.Source) {
			return false
		}
	}
	return true
}
