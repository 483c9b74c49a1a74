package grammar

import "slices"

// A Level is one line of precedence declarations.
type Level struct {
	Keyword string // "%left", "%right", "%nonassoc" or "%precedence"
	Names   []string
}

// Levels returns the declarations, from loosest to tightest.
func (g *Grammar) Levels() []Level { return g.levels }

// Expected returns the counts of conflicts that %expect and %expect-rr declare for the LALR(1)
// table, and reports whether the grammar has either declaration.
func (g *Grammar) Expected() (shiftReduce, reduceReduce int, declared bool) {
	if g.expected == nil {
		return 0, 0, false
	}
	return g.expected.ShiftReduce, g.expected.ReduceReduce, true
}

// A Ruling is what declared precedence makes of a shift/reduce conflict. Its
// Action is Shift, Reduce, Fail, or "" if the declarations do not settle it.
type Ruling struct {
	Action Action
	Why    string
}

// Settle chooses, as yacc does, between reducing by a rule and shifting next. A rule
// has the precedence of the name after its %prec, or else of its last terminal.
func (g *Grammar) Settle(rule *Rule, next Symbol) Ruling {
	a, b := g.precedenceName(rule), g.names[next]
	levelA, declaredA := g.level[a]
	levelB, declaredB := g.level[b]
	switch {
	case !declaredA || !declaredB:
		return Ruling{}
	case levelA > levelB:
		return Ruling{Reduce, a + " binds tighter than " + b}
	case levelA < levelB:
		return Ruling{Shift, b + " binds tighter than " + a}
	}
	keyword := g.levels[levelA].Keyword
	why := a + " and " + b + " are " + keyword
	if a == b {
		why = a + " is " + keyword
	}
	switch keyword {
	case "%left":
		return Ruling{Reduce, why}
	case "%right":
		return Ruling{Shift, why}
	case "%precedence":
		return Ruling{} // It gives a level, and says nothing of grouping.
	}
	return Ruling{Fail, why}
}

// precedenceName returns the name whose precedence a rule has, or "" if there is none.
func (g *Grammar) precedenceName(rule *Rule) string {
	if rule.Prec != "" {
		return rule.Prec
	}
	for _, s := range slices.Backward(rule.Right) {
		if g.IsTerminal(s) {
			return g.names[s]
		}
	}
	return ""
}
