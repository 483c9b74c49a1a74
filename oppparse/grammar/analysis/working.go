package analysis

import (
	"context"
	"slices"

	"opcalc/oppparse/grammar"
)

// A Family names a set that each nonterminal has, or the one set of nullable nonterminals.
type Family string

// The families, in the order in which they are worked out.
const (
	Nullable Family = "Nullable"
	First    Family = "FIRST"
	Follow   Family = "FOLLOW"
	Leading  Family = "LEADING"
	Trailing Family = "TRAILING"
)

// An Addition is one line of the working: a rule puts new members in a set.
type Addition struct {
	Family  Family
	Pass    int            // from 1
	Of      grammar.Symbol // the nonterminal whose set grows, or which is found to be nullable
	Members []grammar.Symbol
	Rule    *grammar.Rule // nil for the $ that follows the start symbol

	// The members are copied from this set of another symbol. The Source is "" if they
	// stand in the rule itself.
	Source   Family
	SourceOf grammar.Symbol
}

const (
	maxAdditions   = 100000
	maxWorkingWork = 100000000 // in units of one member looked at
)

// Working finds the sets as is done by hand: it passes over the rules in order until a pass
// adds nothing. The empty string is left to Nullable, and is in no FIRST set. LEADING and
// TRAILING are worked out only if operator is set, for which g must be an operator grammar.
func Working(ctx context.Context, g *grammar.Grammar, operator bool) ([]Addition, error) {
	w := worksheet{
		g:        g,
		meter:    &meter{ctx: ctx, search: "the working", limit: maxWorkingWork},
		nullable: map[grammar.Symbol]bool{},
		sets:     map[setName][]grammar.Symbol{},
	}
	w.iterate(Nullable, w.findNullable)
	w.iterate(First, func(rule *grammar.Rule) { w.addFirst(rule.Left, rule, rule.Right) })
	w.family, w.pass = Follow, 1
	w.addTerminal(g.Start(), nil, g.End())
	w.iterate(Follow, w.findFollow)
	if operator {
		w.iterate(Leading, func(rule *grammar.Rule) { w.addEdge(rule, rule.Right) })
		w.iterate(Trailing, func(rule *grammar.Rule) {
			reversed := slices.Clone(rule.Right)
			slices.Reverse(reversed)
			w.addEdge(rule, reversed)
		})
	}
	return w.additions, w.meter.err
}

type setName struct {
	family Family
	of     grammar.Symbol
}

type worksheet struct {
	g         *grammar.Grammar
	meter     *meter
	nullable  map[grammar.Symbol]bool
	sets      map[setName][]grammar.Symbol // each sorted
	additions []Addition
	family    Family // that is being worked out
	pass      int
}

func (w *worksheet) iterate(family Family, apply func(*grammar.Rule)) {
	w.family = family
	for w.pass = 1; w.meter.spend(len(w.g.Rules())); w.pass++ {
		before := len(w.additions)
		for _, rule := range w.g.Rules() {
			apply(rule)
		}
		if len(w.additions) == before {
			return
		}
	}
}

func (w *worksheet) note(a Addition) {
	a.Family, a.Pass = w.family, w.pass
	w.additions = append(w.additions, a)
	if len(w.additions) > maxAdditions && w.meter.err == nil {
		w.meter.err = tooLarge("the working", maxAdditions, "lines")
	}
}

// add puts the members of a in its set, and notes those that were new.
func (w *worksheet) add(a Addition) {
	if !w.meter.spend(1 + len(a.Members)) {
		return
	}
	name := setName{w.family, a.Of}
	set := w.sets[name]
	a.Members = slices.DeleteFunc(slices.Clone(a.Members), func(s grammar.Symbol) bool {
		_, has := slices.BinarySearch(set, s)
		return has
	})
	if len(a.Members) > 0 {
		w.sets[name] = slices.Sorted(slices.Values(slices.Concat(set, a.Members)))
		w.note(a)
	}
}

func (w *worksheet) addTerminal(to grammar.Symbol, rule *grammar.Rule, terminal grammar.Symbol) {
	w.add(Addition{Of: to, Members: []grammar.Symbol{terminal}, Rule: rule})
}

func (w *worksheet) addSet(to grammar.Symbol, rule *grammar.Rule, from setName) {
	w.add(Addition{Of: to, Members: w.sets[from], Rule: rule, Source: from.family, SourceOf: from.of})
}

func (w *worksheet) findNullable(rule *grammar.Rule) {
	needsInput := func(s grammar.Symbol) bool { return !w.nullable[s] }
	if needsInput(rule.Left) && !slices.ContainsFunc(rule.Right, needsInput) {
		w.nullable[rule.Left] = true
		w.note(Addition{Of: rule.Left, Rule: rule})
	}
}

// addFirst adds FIRST of some symbols to a set, and reports whether they are all nullable.
func (w *worksheet) addFirst(to grammar.Symbol, rule *grammar.Rule, symbols []grammar.Symbol) bool {
	for _, s := range symbols {
		if w.g.IsTerminal(s) {
			w.addTerminal(to, rule, s)
			return false
		}
		w.addSet(to, rule, setName{First, s})
		if !w.nullable[s] {
			return false
		}
	}
	return true
}

func (w *worksheet) findFollow(rule *grammar.Rule) {
	for i, s := range rule.Right {
		if w.g.IsTerminal(s) {
			continue
		}
		canEndRule := w.addFirst(s, rule, rule.Right[i+1:])
		if canEndRule {
			w.addSet(s, rule, setName{Follow, rule.Left})
		}
	}
}

// addEdge adds what one end of a rule gives to LEADING or TRAILING. inward is the right side,
// read from that end.
func (w *worksheet) addEdge(rule *grammar.Rule, inward []grammar.Symbol) {
	if i := slices.IndexFunc(inward, w.g.IsTerminal); i >= 0 {
		w.addTerminal(rule.Left, rule, inward[i])
	}
	if !w.g.IsTerminal(inward[0]) {
		w.addSet(rule.Left, rule, setName{w.family, inward[0]})
	}
}
