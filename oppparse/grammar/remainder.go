package grammar

import (
	"context"
	"slices"
)

// A remainder is what can follow a first terminal in the strings that a symbol derives.
// Only remainders that are not empty count.
type remainder struct{ of, after Symbol }

// A parting rewrites a grammar so that no nonterminal follows another. Where B follows one,
// it becomes each terminal that can start B, followed by a new nonterminal for the remainder.
type parting struct {
	*draft
	whole   map[remainder]bool // The symbol derives just the terminal.
	longer  map[remainder]bool // The symbol derives the terminal and then more.
	names   map[remainder]string
	pending []remainder // those that have a name, in order
}

// parted returns a grammar without adjacent nonterminals. Every nonterminal of g must be
// productive, and none that is on a right side may be nullable.
func (g *Grammar) parted(ctx context.Context) (*Grammar, error) {
	p := parting{
		draft:  g.emptyDraft(ctx),
		whole:  map[remainder]bool{},
		longer: map[remainder]bool{},
		names:  map[remainder]string{},
	}
	p.findStarts()
	var changed []string
	for _, rule := range g.rules {
		left := g.names[rule.Left]
		if g.adjacentPairs(rule.Right) == 0 {
			p.keep(g.production(rule))
			continue
		}
		p.addParted(left, nil, rule.Right, false)
		if !slices.Contains(changed, left) {
			changed = append(changed, left)
		}
	}
	p.report("Substitution alone does not part these. Replace each nonterminal that follows another "+
		"by its first terminal and a new nonterminal for the rest.", changed...)
	for i := 0; i < len(p.pending) && p.err == nil; i++ {
		p.define(p.pending[i])
	}
	return p.finish()
}

// findStarts fills whole and longer, by passing each terminal up through the rules.
func (p *parting) findStarts() {
	g := p.source
	startedBy := make([][]*Rule, len(g.symbols))
	for _, rule := range g.rules {
		if len(rule.Right) > 0 {
			startedBy[rule.Right[0]] = append(startedBy[rule.Right[0]], rule)
		}
	}
	var mark func(r remainder, isWhole bool)
	mark = func(r remainder, isWhole bool) {
		marks := p.longer
		if isWhole {
			marks = p.whole
		}
		if marks[r] {
			return
		}
		marks[r] = true
		for _, rule := range startedBy[r.of] {
			mark(remainder{rule.Left, r.after}, isWhole && len(rule.Right) == 1)
		}
	}
	for _, t := range g.Terminals() {
		p.err = p.ctx.Err()
		if p.err != nil {
			return
		}
		mark(remainder{t, t}, true)
	}
}

// name returns the nonterminal of a remainder, and invents it the first time.
func (p *parting) name(r remainder) string {
	if p.names[r] == "" {
		p.names[r] = p.invent(p.source.names[r.of])
		p.pending = append(p.pending, r)
	}
	return p.names[r]
}

// addParted adds the rules of left that consist of done and then what rest derives.
// crowded says that done ends with a nonterminal.
func (p *parting) addParted(left string, done []string, rest []Symbol, crowded bool) {
	g := p.source
	if p.err != nil {
		return
	}
	if len(rest) == 0 {
		p.add(left, done)
		return
	}
	goOn := func(crowded bool, names ...string) {
		p.addParted(left, slices.Concat(done, names), rest[1:], crowded)
	}
	next := rest[0]
	if !crowded || g.IsTerminal(next) {
		goOn(!g.IsTerminal(next), g.names[next])
		return
	}
	for _, t := range g.Terminals() {
		r := remainder{next, t}
		if p.longer[r] {
			goOn(true, g.names[t], p.name(r))
		}
		if p.whole[r] {
			goOn(false, g.names[t])
		}
	}
}

// define adds the rules of a remainder.
func (p *parting) define(r remainder) {
	g, left := p.source, p.names[r]
	for _, rule := range g.alternatives[r.of] {
		inner, rest := remainder{rule.Right[0], r.after}, rule.Right[1:]
		if p.longer[inner] {
			p.addParted(left, []string{p.name(inner)}, rest, true)
		}
		if p.whole[inner] && len(rest) > 0 {
			p.addParted(left, nil, rest, false)
		}
	}
	p.report(left+" is the rest of "+g.names[r.of]+" after a first "+g.names[r.after]+".", left)
}
