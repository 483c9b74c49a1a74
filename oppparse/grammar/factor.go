package grammar

import (
	"context"
	"slices"
	"strings"
)

// LeftFactored returns a grammar of the same language in which no two alternatives
// start with the same symbol. That is g itself if it has no such pair.
func (g *Grammar) LeftFactored(ctx context.Context) (*Grammar, error) {
	if len(g.rules) == 0 {
		return g, nil
	}
	d := g.fullDraft(ctx)
	// The nonterminals that are invented come later in the order, and get their turn.
	for i := 0; i < len(d.order) && d.err == nil; i++ {
		d.factor(d.order[i])
	}
	factored, err := d.finish()
	if err == nil && len(factored.rules) == len(g.rules) && len(factored.symbols) == len(g.symbols) {
		return g, nil
	}
	return factored, err
}

// factor gives each group of alternatives that start alike one alternative, in the place of
// the group's first.
func (d *draft) factor(left string) {
	alternatives := d.take(left)
	groups := map[string][]production{}
	changed := []string{left}
	var prefixes []string
	for _, p := range alternatives {
		groups[p.first()] = append(groups[p.first()], p)
	}
	for _, p := range alternatives {
		group := groups[p.first()]
		delete(groups, p.first())
		if len(group) == 1 {
			d.keep(p)
		} else if len(group) > 1 {
			prefix, rest := d.factorGroup(left, group)
			prefixes = append(prefixes, strings.Join(prefix, " "))
			changed = append(changed, rest)
		}
	}
	if prefixes != nil {
		d.report("Factor "+strings.Join(prefixes, " and ")+" out of "+left+".", changed...)
	}
}

// factorGroup replaces alternatives with their common prefix and a new nonterminal for the
// rest, and returns those two.
func (d *draft) factorGroup(left string, group []production) (prefix []string, rest string) {
	prefix = group[0].right
	for _, p := range group {
		for len(p.right) < len(prefix) || !slices.Equal(p.right[:len(prefix)], prefix) {
			prefix = prefix[:len(prefix)-1]
		}
	}
	rest = d.invent(left)
	d.add(left, prefix, []string{rest})
	hasEmpty := false
	for _, p := range group {
		if len(p.right) == len(prefix) {
			hasEmpty = true
		} else {
			d.add(rest, p.right[len(prefix):])
		}
	}
	// Books write the empty alternative last.
	if hasEmpty {
		d.add(rest)
	}
	return prefix, rest
}

// first returns the symbol that starts the right side, or "" if that is empty.
func (p production) first() string {
	if len(p.right) == 0 {
		return ""
	}
	return p.right[0]
}
