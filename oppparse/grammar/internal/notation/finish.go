package notation

import (
	"slices"
	"strings"
)

// RuleHint goes with a text that has no rule where one was due.
const RuleHint = "a rule looks like E -> E + T | T"

// Finish settles the start symbol, gives each terminal one spelling, checks the
// declarations against the rules, and warns of what is doubtful in any notation.
func (g *Grammar) Finish() error {
	if len(g.Rules) == 0 {
		return Fault(1, "there are no rules", RuleHint)
	}
	if g.Start == "" {
		g.Start = g.Rules[0].Left
	}
	nonterminals := g.Nonterminals()
	if !nonterminals[g.Start] {
		return Fault(g.startLine, "the start symbol "+g.Start+" has no rule", "")
	}
	if err := g.dropEndMarkers(); err != nil {
		return err
	}
	if err := g.setAugmentingApart(nonterminals); err != nil {
		return err
	}
	g.unifySpellings(nonterminals)
	if err := g.checkPrecedence(nonterminals); err != nil {
		return err
	}
	g.warnOfRepeats()
	g.warnOfCommentBodies()
	g.warnOfIdleLevels()
	if g.startLine == 0 && !g.IsAugmented() {
		g.warnOfOtherStart()
	}
	slices.SortStableFunc(g.Warnings, func(a, b Warning) int { return a.Line - b.Line })
	return nil
}

// firstUse returns the first rule that has a name on its right side, or nil.
func (g *Grammar) firstUse(name string) *Rule {
	for i, rule := range g.Rules {
		if slices.Contains(rule.Right, name) {
			return &g.Rules[i]
		}
	}
	return nil
}

// dropEndMarkers accepts the S -> E $ of books that augment a grammar by hand. Every
// method supplies that $ itself, so dropping it changes nothing.
func (g *Grammar) dropEndMarkers() error {
	startIsUsed := g.firstUse(g.Start) != nil
	for i, rule := range g.Rules {
		at := slices.Index(rule.Right, End)
		if at < 0 {
			continue
		}
		if startIsUsed || rule.Left != g.Start || at != len(rule.Right)-1 {
			return Fault(rule.Line, "$ marks the end of the input, which cannot come here",
				"leave it out, or write '$' for a terminal")
		}
		g.Rules[i].Right = rule.Right[:at]
	}
	return nil
}

// setAugmentingApart takes the first rule out if %augmented says that it is the one that
// the LR methods would add. That rule may end in #, which some courses write for $.
func (g *Grammar) setAugmentingApart(nonterminals map[string]bool) error {
	if !g.IsAugmented() {
		return nil
	}
	const hint = "with %augmented, the first rule is like S -> E, and no other has S"
	first := g.Rules[0]
	g.Rules = g.Rules[1:]
	right := first.Right
	if len(right) == 2 && Unquote(right[1]) == "#" {
		right = right[:1]
	}
	switch {
	case first.Left != g.Start:
		return Fault(g.startLine, "%start and %augmented name different start symbols", hint)
	case len(right) != 1 || !nonterminals[right[0]] || right[0] == first.Left:
		return Fault(first.Line, "the right side of the augmenting rule must be one other nonterminal", hint)
	}
	for _, rule := range g.Rules {
		if rule.Left == first.Left || slices.Contains(rule.Right, first.Left) {
			return Fault(rule.Line, first.Left+" belongs to the augmenting rule alone", hint)
		}
	}
	g.Augmenting = first.Left
	g.Start = right[0]
	return nil
}

// unifySpellings makes '+', "+" and + one name: the bare one if that is used.
func (g *Grammar) unifySpellings(nonterminals map[string]bool) {
	var uses []*string
	for i := range g.Rules {
		rule := &g.Rules[i]
		for k := range rule.Right {
			uses = append(uses, &rule.Right[k])
		}
		if rule.Prec != "" {
			uses = append(uses, &rule.Prec)
		}
	}
	for _, level := range g.Levels {
		for k := range level.Names {
			uses = append(uses, &level.Names[k])
		}
	}
	// A quoted 'a' stays a terminal even where a is a nonterminal.
	uses = slices.DeleteFunc(uses, func(name *string) bool { return nonterminals[*name] })
	spelling := map[string]string{}
	for _, name := range uses {
		text := Unquote(*name)
		if spelling[text] == "" || text == *name {
			spelling[text] = *name
		}
	}
	for _, name := range uses {
		*name = spelling[Unquote(*name)]
	}
}

// checkPrecedence refuses declarations that do not fit the rules. As in bison, %prec may
// name a token that has no level, which leaves its rule without one.
func (g *Grammar) checkPrecedence(nonterminals map[string]bool) error {
	declared := map[string]bool{}
	for _, level := range g.Levels {
		for _, name := range level.Names {
			if nonterminals[name] {
				return Fault(level.Line, name+" is a nonterminal", "only terminals have a precedence")
			}
			if declared[name] {
				return Fault(level.Line, name+" is given a precedence twice", "")
			}
			declared[name] = true
		}
	}
	for _, rule := range g.Rules {
		if rule.Prec != "" && !declared[rule.Prec] && !g.Tokens[rule.Prec] {
			return Fault(rule.Line, rule.Prec+" has no precedence",
				"declare it in a %left, %right or %nonassoc line")
		}
	}
	return nil
}

// RightSide returns what follows the arrow in the plain notation.
func (r Rule) RightSide() string {
	right := strings.Join(r.Right, " ")
	if right == "" {
		right = "eps"
	}
	if r.Prec != "" {
		right += " %prec " + r.Prec
	}
	return right
}
