package machine

import (
	"errors"
	"slices"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/hint"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/ranges"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// In "solve(2x + 3 = 7)" no "for" names the unknown. This file finds it, and runs the call as if one did.

// usualUnknown is the name that most people solve for.
const usualUnknown = "x"

// solve pushes the roots of the equation that is the argument of the call at node i.
func (m *Machine) solve(f frame, call int) error {
	t := f.tree
	if t.Nodes[call-1].Op != oppparse.Equal {
		return fault.At(ranges.NoEquation(), t.Token(call-1).Span)
	}
	unknown, err := m.findUnknown(f.routine, call-1)
	if err != nil {
		return m.missing(0, err)
	}
	name := t.Text(unknown)
	m.checkUsualUnknown(f.routine, call-1, name)
	named := withFor(f.lastingTree(), call, unknown)
	roots, failure := m.runOnFrozen(f, named, named.Root())
	if failure != nil {
		return failure
	}
	if m.depth == 0 {
		m.SolvedFor = name
	}
	m.push(roots)
	return nil
}

// findUnknown returns a node of the one name in an equation that has no value, and cannot be a unit
// where it stands.
func (m *Machine) findUnknown(r *routine, equation int) (int, *lexer.Error) {
	t := r.tree
	var unknowns []int
	for _, i := range slices.Sorted(names.Free(t, equation)) {
		isKnown := func(old int) bool { return t.Text(old) == t.Text(i) }
		if m.hasNoMeaning(r, i, equation) && len(unknowns) < 2 && !slices.ContainsFunc(unknowns, isKnown) {
			unknowns = append(unknowns, i)
		}
	}
	switch len(unknowns) {
	case 0:
		name := lexer.Excerpt(likelyUnknown(r, equation))
		return 0, fault.At(fault.Name("the equation has no unknown: each name in it has a value, or can be a unit",
			"name the unknown after the equation, as in solve(... for "+name+")"), t.Token(equation).Span)
	case 1:
		return unknowns[0], nil
	}
	first, second := lexer.Excerpt(t.Text(unknowns[0])), lexer.Excerpt(t.Text(unknowns[1]))
	return 0, fault.At(fault.Name("the equation has two unknowns, '"+first+"' and '"+second+"', and solve finds one",
		"give one of them a value; "+hint.LinearSystem), t.Token(unknowns[1]).Span)
}

// hasNoMeaning reports whether reading the name at node i, in an equation, would find it unknown.
func (m *Machine) hasNoMeaning(r *routine, i, equation int) bool {
	t := r.tree
	name, parent := t.Text(i), int(t.Nodes[i].Parent)
	isEnd := t.Nodes[parent].Op == oppparse.Through || t.Nodes[t.Nodes[parent].Parent].Op == oppparse.Through
	if r.slot(name) >= 0 || isEnd && names.SpellsInfinity(name) {
		return false
	}
	for node := i; node < equation; node = int(t.Nodes[node].Parent) {
		if above := int(t.Nodes[node].Parent); t.Nodes[above].Op == oppparse.To && node == t.Right(above) {
			return false // It is a unit or a form to convert to.
		}
	}
	var in instruction
	var err error
	m.Values.Quietly(func() { err = m.decodeName(r, i, &in) })
	return errors.Is(err, names.ErrUnknown) || err == nil && in.action == pushUnknown
}

// likelyUnknown returns the name that an equation without an unknown is most likely to be solved for:
// x, or else its first name of one letter, or else its first name.
func likelyUnknown(r *routine, equation int) string {
	var all []string
	for _, i := range slices.Sorted(names.Free(r.tree, equation)) {
		all = append(all, r.tree.Text(i))
	}
	if len(all) == 0 || slices.Contains(all, usualUnknown) {
		return usualUnknown
	}
	return all[max(slices.IndexFunc(all, func(name string) bool { return len(name) == 1 }), 0)]
}

// checkUsualUnknown warns if an equation that is solved for another name takes x at its value.
func (m *Machine) checkUsualUnknown(r *routine, equation int, unknown string) {
	if unknown == usualUnknown || r.slot(usualUnknown) >= 0 {
		return
	}
	for _, i := range slices.Sorted(names.Free(r.tree, equation)) {
		if r.tree.Text(i) == usualUnknown && m.Names.HasVariable(usualUnknown) {
			shown := lexer.Excerpt(unknown)
			m.Values.Warn(lexer.Warning{
				Span: r.tree.Token(i).Span, Topic: "unknown",
				Message: "this was solved for " + shown + ", and x was taken at its value",
				Hint:    "to say which you mean, write for " + shown + " or for x after the equation",
			})
			return
		}
	}
}

// withFor returns the subtree of a call of one argument as a tree that has "for" and the name at
// node unknown after that argument. The new nodes borrow tokens, since they have no text.
func withFor(t *oppparse.Tree, call, unknown int) *oppparse.Tree {
	first := int32(t.First(call))
	nodes := slices.Clone(t.Nodes[first:call])
	for i := range nodes {
		nodes[i].First -= first
		nodes[i].Parent -= first
	}
	name, token := int32(len(nodes)), t.Nodes[call].Token
	nodes[name-1].Parent = name + 1
	nodes = append(nodes,
		oppparse.Node{Op: oppparse.Operand, Token: t.Nodes[unknown].Token, First: name, Parent: name + 1},
		oppparse.Node{Op: oppparse.For, Token: token, Parent: name + 2},
		oppparse.Node{Op: oppparse.Call, Token: token, Parent: -1})
	return &oppparse.Tree{Language: t.Language, Source: t.Source, Tokens: t.Tokens, Nodes: nodes}
}
