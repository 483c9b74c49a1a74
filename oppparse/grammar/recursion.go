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
	if unproductive, _ := g.Useless(); len(unproductive) == 0 {
		if result, err = g.unwound(ctx); err != nil || result.LeftRecursion() == nil {
			return result, false, err
		}
	}
	result = g
	for _, step := range [...]func(*Grammar, context.Context) (*Grammar, error){
		(*Grammar).onlyProductive, (*Grammar).withoutEmptyRules, (*Grammar).withoutCycles, (*Grammar).unwound,
	} {
		if result, err = step(result, ctx); err != nil {
			return nil, false, err
		}
	}
	return result, true, nil
}

// unwound turns left recursion into right recursion, a nonterminal at a time. Every
// nonterminal must be productive, so that each recursion has a way out.
func (g *Grammar) unwound(ctx context.Context) (*Grammar, error) {
	d := g.copied(ctx)
	together := g.mutual(g.leftCorners)
	for i, a := range g.Nonterminals() {
		for _, earlier := range g.Nonterminals()[:i] {
			// Substituting any other nonterminal would only make the grammar larger.
			if together(a, earlier) {
				d.substitute(g.names[a], g.names[earlier])
			}
		}
		d.unwind(g.names[a])
	}
	return d.finish()
}

// mutual returns a test of whether two nonterminals each lead to the other.
func (g *Grammar) mutual(leadsTo relation) func(a, b Symbol) bool {
	via := make([][]*Rule, len(g.symbols))
	for _, a := range g.Nonterminals() {
		via[a] = g.explore(a, leadsTo)
	}
	return func(a, b Symbol) bool { return via[a][b] != nil && via[b][a] != nil }
}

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
			if d.add(left, q.right, p.right[1:]); d.err != nil {
				return
			}
		}
	}
}

// unwind turns A -> A x | y into A -> y A' and A' -> x A' | ε.
func (d *draft) unwind(left string) {
	if !d.startsWith(left, left) {
		return
	}
	for _, p := range d.take(left) {
		if !slices.Equal(p.right, []string{left}) {
			d.keep(p)
		}
	}
	if !d.startsWith(left, left) {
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
}
