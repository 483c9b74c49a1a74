package analysis

import (
	"iter"
	"slices"

	"opcalc/oppparse/grammar"
)

// A Form is a sentential form, just after a rule has been applied. It consists of Before,
// the right side of Rule, and After. In a rightmost derivation that right side is the handle.
type Form struct {
	Rule                        *grammar.Rule
	Before, After               []grammar.Symbol
	BeforeOmitted, AfterOmitted int // how many symbols are left out at the two far ends
}

// Derivation yields the forms that follow the start symbol in the tree's rightmost
// derivation, or in its leftmost. Before and After hold at most window symbols each, which
// keeps a long derivation linear in size.
func (t Tree) Derivation(g *grammar.Grammar, leftmost bool, window int) iter.Seq[Form] {
	return func(yield func(Form) bool) {
		// The two stacks hold the nodes on either side of the place of work, the nearest on top.
		var pending, derived []int
		if len(t) > 0 {
			pending = []int{len(t) - 1}
		}
		for len(pending) > 0 {
			node := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			if g.IsTerminal(t[node].Symbol) || t[node].Unexpanded {
				derived = append(derived, node)
				continue
			}
			before, after := pending, derived
			children := slices.Clone(t[node].Children)
			if leftmost {
				before, after = derived, pending
				slices.Reverse(children)
			}
			form := Form{Rule: t.rule(node)}
			form.Before, form.BeforeOmitted = t.topSymbols(before, window)
			form.After, form.AfterOmitted = t.topSymbols(after, window)
			slices.Reverse(form.After)
			if !yield(form) {
				return
			}
			pending = append(pending, children...)
		}
	}
}

// topSymbols returns the symbols of the top nodes of a stack, and how many lie beneath them.
func (t Tree) topSymbols(stack []int, count int) (symbols []grammar.Symbol, omitted int) {
	omitted = max(len(stack)-count, 0)
	for _, node := range stack[omitted:] {
		symbols = append(symbols, t[node].Symbol)
	}
	return symbols, omitted
}
