package grammar

import (
	"context"
	"slices"
)

// WithoutLeftRecursion returns a grammar of the same language that is not left
// recursive; g itself if it is not.
//
// The method is Aho, Sethi and Ullman's, which is only sure to work without empty
// rules, cycles and unproductive symbols. Books use it regardless, so it is tried on
// g as it stands; if that fails, those are removed first and cleaned is true.
func (g *Grammar) WithoutLeftRecursion(ctx context.Context) (result *Grammar, cleaned bool, err error) {
	if g.LeftRecursion() == nil {
		return g, false, nil
	}
	unproductive, _ := g.Useless()
	if len(unproductive) == 0 {
		result, err = g.rightRecursive(ctx)
		if err != nil || result.LeftRecursion() == nil {
			return result, false, err
		}
		g.emptyDraft(ctx).report("That leaves left recursion, so start again from the original grammar.")
	}
	steps := []func(*Grammar, context.Context) (*Grammar, error){
		(*Grammar).onlyProductive,
		(*Grammar).withoutEmptyRules,
		(*Grammar).withoutCycles,
		(*Grammar).rightRecursive,
	}
	result = g
	for _, step := range steps {
		result, err = step(result, ctx)
		if err != nil {
			return nil, false, err
		}
	}
	return result, true, nil
}

// rightRecursive turns left recursion into right recursion, a nonterminal at a time. Every
// nonterminal must be productive, so that each recursion has a way out.
func (g *Grammar) rightRecursive(ctx context.Context) (*Grammar, error) {
	d := g.fullDraft(ctx)
	shareCycle := g.mutuallyReachable(g.leftCorners)
	for i, a := range g.Nonterminals() {
		for _, earlier := range g.Nonterminals()[:i] {
			// Substituting any other nonterminal would only make the grammar larger.
			if shareCycle(a, earlier) {
				d.substitute(g.names[a], g.names[earlier])
			}
		}
		d.removeImmediateRecursion(g.names[a])
	}
	return d.finish()
}

// startsWith reports whether first starts an alternative of left.
func (d *draft) startsWith(left, first string) bool {
	return slices.ContainsFunc(d.rules[left], func(p production) bool { return p.first() == first })
}

// substitute expands first wherever it starts an alternative of left.
func (d *draft) substitute(left, first string) {
	if !d.startsWith(left, first) {
		return
	}
	for _, p := range d.take(left) {
		if p.first() != first {
			d.keep(p)
			continue
		}
		for _, q := range d.rules[first] {
			d.add(left, q.right, p.right[1:])
			if d.err != nil {
				return
			}
		}
	}
	d.report("Substitute for "+first+" where it starts a rule of "+left+".", left)
}

// removeImmediateRecursion turns A -> A x | y into A -> y A' and A' -> x A' | ε.
func (d *draft) removeImmediateRecursion(left string) {
	if !d.startsWith(left, left) {
		return
	}
	// A -> A adds nothing to the language, and would become the left-recursive A' -> A'.
	for _, p := range d.take(left) {
		if !slices.Equal(p.right, []string{left}) {
			d.keep(p)
		}
	}
	if !d.startsWith(left, left) {
		d.report("Drop the rule by which "+left+" derives just itself.", left)
		return
	}
	tail := d.invent(left)
	for _, p := range d.take(left) {
		if p.first() == left {
			d.add(tail, p.right[1:], []string{tail})
		} else {
			d.add(left, p.right, []string{tail})
		}
	}
	d.add(tail)
	d.report("Remove the immediate left recursion of "+left+".", left, tail)
}
