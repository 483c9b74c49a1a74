package names

import (
	"slices"

	"opcalc/eval/internal/value"
	"opcalc/oppparse"
)

// This file answers what the lexer asks, to tell an index from a factor or an argument.

// HoldsList reports whether name is a variable, or ans, whose value is a list.
func (t *Table) HoldsList(name string) bool { return value.IsList(t.Read(name).Value) }

// MayGiveList reports whether a function has to do with lists. One of the user's has if its body,
// or that of any that it calls, mentions one.
func (t *Table) MayGiveList(function string) bool {
	f := t.functions[function]
	if f == nil {
		return t.isListBuiltin(function)
	}
	scopes, _ := t.Reach(f.Scope())
	return slices.ContainsFunc(scopes, t.mentionsList)
}

func (t *Table) isListBuiltin(name string) bool {
	b := FindBuiltin(name)
	return b != nil && !t.HasFunction(name) && (b.MayGiveSeveral() || b.Function != nil && b.Function.TakesLists)
}

func (t *Table) mentionsList(s Scope) bool {
	for i := s.Tree.First(s.Root); i <= s.Root; i++ {
		op, text := s.Tree.Nodes[i].Op, s.Tree.Text(i)
		if op == oppparse.List || t.HoldsList(text) || op == oppparse.Call && t.isListBuiltin(text) {
			return true
		}
	}
	return false
}

// IndexedAt returns the name of the list that node i takes an element of, although it was read as
// a call. That happens in a function that was defined before the list. Otherwise it returns "".
func (t *Table) IndexedAt(tree *oppparse.Tree, i int) string {
	isCall := tree.Nodes[i].Op == oppparse.Call && tree.Token(i).MayIndex() && tree.ChildCount(i) == 1
	if name := tree.Text(i); isCall && t.HoldsList(name) && !t.HasFunction(name) && FindBuiltin(name) == nil {
		return name
	}
	return ""
}

// MayGiveSeveral reports whether b gives a list if it finds several values, and otherwise just one.
func (b *Builtin) MayGiveSeveral() bool {
	return b.Name == "solve" || b.Name == "argmax" || b.Name == "argmin" || b.Name == "irr"
}
