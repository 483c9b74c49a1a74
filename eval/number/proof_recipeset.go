package number

import "slices"

// A recipeSet picks one representative for all the recipes that are made in the same way.
type recipeSet struct {
	chosen map[*node]Value
	byKey  map[recipeKey]Value
	// These have no key: long exact values, and long series and roots.
	longs, opaques []Value
	// visible, unless it is nil, lists the only reals whose recipes are looked into.
	visible []*node
}

// hides reports whether the recipe of a real is not to be looked into.
func (s *recipeSet) hides(x *node) bool {
	return s.visible != nil && x.long == nil && !slices.Contains(s.visible, x)
}

func (s *recipeSet) inputs(x *node) []Value {
	if s.hides(x) {
		return nil
	}
	return x.inputs()
}

// A recipeKey is an operation, and the representatives of its one or two operands.
type recipeKey struct {
	op       Op
	operands [2]Value
}

// representative returns the first value that s has seen with the recipe of v. Where a
// simpler recipe has been proved equal, that one counts. It never recurses.
func (s *recipeSet) representative(v Value) Value {
	if s.chosen == nil {
		s.chosen, s.byKey = map[*node]Value{}, map[recipeKey]Value{}
	}
	seen := func(x *node) bool {
		_, ok := s.chosen[x]
		return ok
	}
	for x := range postorder(v, s.inputs, seen) {
		s.chosen[x] = s.choose(x)
	}
	return s.lookUp(v)
}

func (s *recipeSet) lookUp(v Value) Value {
	if v.node == nil {
		return v
	}
	return s.chosen[v.node]
}

// choose finds the representative of x, whose inputs have theirs.
func (s *recipeSet) choose(x *node) Value {
	v, key := Value{node: x}, recipeKey{op: x.op}
	switch {
	case x.long != nil:
		return firstLike(&s.longs, v, func(old Value) bool { return old.node.long.same(x.long) })
	case s.hides(x):
		return v
	case x.replaced():
		return s.lookUp(x.inputs()[0])
	case x.op.entry().opaque:
		return firstLike(&s.opaques, v, func(old Value) bool { return sameRecipe(old, v) })
	case len(x.args) > len(key.operands):
		return v
	}
	for i, arg := range x.args {
		key.operands[i] = s.lookUp(arg)
	}
	if old, ok := s.byKey[key]; ok {
		return old
	}
	s.byKey[key] = v
	return v
}

// firstLike returns the first value in a list that is like v, or else adds v and returns that.
func firstLike(list *[]Value, v Value, like func(Value) bool) Value {
	const longest = 256 // because it is searched from end to end
	if i := slices.IndexFunc(*list, like); i >= 0 {
		return (*list)[i]
	}
	if len(*list) < longest {
		*list = append(*list, v)
	}
	return v
}

// same reports whether l and m are written alike.
func (l *long) same(m *long) bool {
	if l.bits != m.bits || l.num.Exponent() != m.num.Exponent() || (l.den == nil) != (m.den == nil) {
		return false
	}
	return l.num.Equal(m.num) && (l.den == nil || l.den.Cmp(m.den) == 0)
}
