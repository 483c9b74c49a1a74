package opprec

import (
	"context"
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/bitset"
	"opcalc/oppparse/grammar/internal/record"
	"opcalc/oppparse/internal/shift"
)

// A checker is the Reducer of the shift/reduce loop. The relations see only terminals,
// and would let through much that the grammar does not derive. So the checker keeps, for
// each phrase, every nonterminal that derives it, and takes a handle only if those fit
// a rule.
//
// The shape of a rule or a handle is its terminals in order, with a gap for each
// nonterminal. It is held as a string of runes, so that it can be the key of a map.
type checker struct {
	ctx     context.Context
	g       *grammar.Grammar
	byShape map[string][]*grammar.Rule
	above   []bitset.Set // for each symbol, itself and what derives it by unit rules
	phrases []phrase     // by Operand
}

// A phrase is a part of the input that has been reduced.
type phrase struct {
	shaped   []*grammar.Rule // the rules with its terminals in their places
	operands []shift.Operand
	derivers bitset.Set    // the nonterminals that derive the phrase
	rule     *grammar.Rule // one that fits; after derive, the one in the tree
}

// gap stands for any nonterminal in the shape of a handle. No terminal has its number.
const gap = 0xFFFF

func newChecker(ctx context.Context, g *grammar.Grammar) (*checker, error) {
	c := &checker{ctx: ctx, g: g, byShape: map[string][]*grammar.Rule{}}
	for _, s := range g.Symbols() {
		c.above = append(c.above, bitset.New(len(g.Symbols())))
		c.above[s].Add(s)
	}
	var flows []bitset.Flow
	for _, rule := range g.Rules() {
		if c.isUnit(rule) {
			flows = append(flows, bitset.Flow{From: c.above[rule.Left], To: c.above[rule.Right[0]]})
			continue
		}
		shape := slices.Repeat([]rune{gap}, len(rule.Right))
		for i, s := range rule.Right {
			if g.IsTerminal(s) {
				shape[i] = rune(terminal(g, s))
			}
		}
		c.byShape[string(shape)] = append(c.byShape[string(shape)], rule)
	}
	return c, bitset.Spread(ctx, flows)
}

// terminal renumbers a terminal for the loop, which wants $ first.
func terminal(g *grammar.Grammar, s grammar.Symbol) shift.Terminal {
	return shift.Terminal(g.End() - s)
}

// isUnit reports whether the right side of a rule is a single nonterminal.
func (c *checker) isUnit(rule *grammar.Rule) bool {
	return len(rule.Right) == 1 && !c.g.IsTerminal(rule.Right[0])
}

// Reduce returns the phrase that a handle makes, or None if no rule fits it. It also
// refuses a handle once the context is done, which ends the loop.
func (c *checker) Reduce(handle []shift.Item, last shift.Operand) shift.Operand {
	p := phrase{derivers: bitset.New(len(c.above))}
	var shape []rune
	add := func(operand shift.Operand) {
		if operand != shift.None {
			shape = append(shape, gap)
			p.operands = append(p.operands, operand)
		}
	}
	for _, item := range handle {
		add(item.Left)
		shape = append(shape, rune(item.Terminal))
	}
	add(last)
	p.shaped = c.byShape[string(shape)]
	for _, rule := range slices.Backward(p.shaped) {
		if c.fits(rule, p) {
			p.rule = rule
			p.derivers.Merge(c.above[rule.Left])
		}
	}
	if p.rule == nil || c.ctx.Err() != nil {
		return shift.None
	}
	c.phrases = append(c.phrases, p)
	return shift.Operand(len(c.phrases) - 1)
}

// fits reports whether the nonterminals of a rule of the right shape derive the operands.
func (c *checker) fits(rule *grammar.Rule, p phrase) bool {
	operands := p.operands
	for _, s := range rule.Right {
		if c.g.IsTerminal(s) {
			continue
		}
		if !c.phrases[operands[0]].derivers.Has(s) {
			return false
		}
		operands = operands[1:]
	}
	return true
}

// derive returns a leftmost derivation of a phrase that the start symbol derives. It
// sets the rule of each phrase to the one that the derivation uses.
func (c *checker) derive(root shift.Operand) ([]*grammar.Rule, error) {
	// A task is a nonterminal that has yet to be expanded into its phrase.
	type task struct {
		symbol  grammar.Symbol
		operand shift.Operand
	}
	var derivation []*grammar.Rule
	tasks := []task{{c.g.Start(), root}}
	for len(tasks) > 0 {
		if err := c.ctx.Err(); err != nil {
			return nil, err
		}
		top := tasks[len(tasks)-1]
		tasks = tasks[:len(tasks)-1]
		p := &c.phrases[top.operand]
		derivation = append(derivation, c.chain(top.symbol, *p)...)
		if len(derivation) > record.MaxSteps {
			return nil, record.TooLong()
		}
		p.rule = derivation[len(derivation)-1]
		nonterminals := slices.DeleteFunc(slices.Clone(p.rule.Right), c.g.IsTerminal)
		for i, s := range slices.Backward(nonterminals) {
			tasks = append(tasks, task{s, p.operands[i]})
		}
	}
	return derivation, nil
}

// chain returns the fewest unit rules that lead from a deriver of a phrase to a rule
// that fits it, and then that rule.
func (c *checker) chain(from grammar.Symbol, p phrase) []*grammar.Rule {
	via := map[grammar.Symbol]*grammar.Rule{from: nil}
	for queue := []grammar.Symbol{from}; ; queue = queue[1:] {
		left := queue[0]
		for _, rule := range p.shaped {
			if rule.Left == left && c.fits(rule, p) {
				return pathTo(rule, via)
			}
		}
		for _, rule := range c.g.Alternatives(left) {
			below := rule.Right[0]
			_, seen := via[below]
			if !seen && c.isUnit(rule) && p.derivers.Has(below) {
				via[below] = rule
				queue = append(queue, below)
			}
		}
	}
}

// pathTo returns the rules that end with last, given the rule that leads to each left side.
func pathTo(last *grammar.Rule, via map[grammar.Symbol]*grammar.Rule) []*grammar.Rule {
	var rules []*grammar.Rule
	for rule := last; rule != nil; rule = via[rule.Left] {
		rules = append(rules, rule)
	}
	slices.Reverse(rules)
	return rules
}
