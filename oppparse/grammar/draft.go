package grammar

import (
	"context"
	"slices"
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
)

// A production is a rule in terms of names.
type production struct {
	left  string
	right []string
	prec  string
}

// A draft is a grammar that is being rewritten. It holds names and not symbols, since a
// rewrite adds nonterminals and drops others.
type draft struct {
	ctx    context.Context
	source *Grammar
	order  []string // the nonterminals
	rules  map[string][]production
	used   map[string]bool // the names that a new nonterminal must not take
	count  int             // of all the productions in rules
	size   int             // of their right sides
	err    error           // once it is set, nothing more is added
}

// emptyDraft returns a draft with the nonterminals of g and none of its rules.
func (g *Grammar) emptyDraft(ctx context.Context) *draft {
	d := &draft{ctx: ctx, source: g, rules: map[string][]production{}, used: g.usedNames()}
	if g.augmented {
		d.used[g.Name(g.Augmenting().Left)] = true
	}
	for _, a := range g.Nonterminals() {
		d.order = append(d.order, g.names[a])
	}
	return d
}

func (g *Grammar) production(rule *Rule) production {
	p := production{left: g.names[rule.Left], prec: rule.Prec}
	for _, s := range rule.Right {
		p.right = append(p.right, g.names[s])
	}
	return p
}

// fullDraft returns a draft with the rules of g, each only once.
func (g *Grammar) fullDraft(ctx context.Context) *draft {
	d := g.emptyDraft(ctx)
	for _, rule := range g.rules {
		d.keep(g.production(rule))
	}
	return d
}

// keep adds a production, unless the draft has it already.
func (d *draft) keep(p production) {
	if d.err == nil {
		d.err = d.ctx.Err()
	}
	if d.err != nil || d.has(p) {
		return
	}
	d.rules[p.left] = append(d.rules[p.left], p)
	d.count++
	d.size += len(p.right)
	if err := notation.CheckSize(0, d.count, d.size); err != nil {
		d.err = rewriteLimit(err)
	}
}

func (d *draft) has(p production) bool {
	same := func(q production) bool { return slices.Equal(p.right, q.right) }
	return slices.ContainsFunc(d.rules[p.left], same)
}

// add adds the production whose right side is the parts in turn.
func (d *draft) add(left string, parts ...[]string) {
	d.keep(production{left: left, right: slices.Concat(parts...)})
}

// take removes and returns the productions of a nonterminal.
func (d *draft) take(left string) []production {
	taken := d.rules[left]
	delete(d.rules, left)
	for _, p := range taken {
		d.count--
		d.size -= len(p.right)
	}
	return taken
}

// invent returns a new nonterminal, which is listed after base and its other primes.
func (d *draft) invent(base string) string {
	stem := strings.TrimRight(base, "'")
	name := primed(stem, d.used)
	at := slices.Index(d.order, base) + 1
	for at < len(d.order) && strings.HasPrefix(d.order[at], stem+"'") {
		at++
	}
	d.order = slices.Insert(d.order, at, name)
	return name
}

// finish returns the grammar. Every nonterminal that is used must have a rule.
func (d *draft) finish() (*Grammar, error) {
	if d.err != nil {
		return nil, d.err
	}
	rewritten := &notation.Grammar{Start: d.order[0], Aliases: d.source.aliases}
	if d.source.augmented {
		rewritten.Augmenting = d.source.Name(d.source.Augmenting().Left)
	}
	for _, level := range d.source.levels {
		rewritten.Levels = append(rewritten.Levels, notation.Level{Keyword: level.Keyword, Names: level.Names})
	}
	for _, left := range d.order {
		for _, p := range d.rules[left] {
			if err := rewritten.Add(notation.Rule{Left: p.left, Right: p.right, Prec: p.prec}); err != nil {
				return nil, rewriteLimit(err)
			}
		}
	}
	return build(rewritten), nil
}

func rewriteLimit(err error) *Error {
	limit := exported(err)
	limit.Message = "once rewritten, " + limit.Message
	return limit
}
