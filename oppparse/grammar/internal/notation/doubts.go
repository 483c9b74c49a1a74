package notation

import (
	"slices"
	"strings"
	"unicode"
)

func (g *Grammar) warnOfRepeats() {
	seen := map[string]bool{}
	for _, rule := range g.Rules {
		key := rule.Left + "\n" + strings.Join(rule.Right, "\n")
		if seen[key] {
			text := rule.Left + " -> " + rule.RightSide()
			g.Warn(rule.Line, "the rule "+text+" is repeated, which makes the grammar ambiguous",
				"remove the repetition, unless that is what you mean to show")
		}
		seen[key] = true
	}
}

// WarnOfUndefined warns of the terminals that are spelled like nonterminals, according to
// the function given, and that no declaration names.
func (g *Grammar) WarnOfUndefined(looksDefined func(name string) bool) {
	settled := g.Nonterminals()
	for _, level := range g.Levels {
		for _, name := range level.Names {
			settled[name] = true
		}
	}
	var (
		names []string
		line  int
	)
	for _, rule := range g.Rules {
		if g.mayBeEmpty(rule) {
			continue // WarnOfEmptySigns has the likelier cause.
		}
		for _, name := range rule.Right {
			if settled[name] || g.Tokens[name] || IsQuoted(name) || !looksDefined(name) {
				continue
			}
			settled[name] = true
			names = append(names, name)
			if line == 0 {
				line = rule.Line
			}
		}
	}
	switch {
	case len(names) == 1:
		g.Warn(line, names[0]+" has no rule, so it is read as a terminal",
			"give it a rule, or declare it with %token "+names[0])
	case len(names) > 1:
		g.Warn(line, List(names)+" have no rules, so they are read as terminals",
			"give them rules, or declare them with %token")
	}
}

// mayBeEmpty reports whether a right side is just a sign or a name that some books write for ε.
func (g *Grammar) mayBeEmpty(rule Rule) bool {
	if len(rule.Right) != 1 || g.Tokens[rule.Right[0]] {
		return false
	}
	opening, text, _ := Unbracket(rule.Right[0])
	if opening == "" {
		return text == "^" || text == "∧" || text == "@"
	}
	return saysEmpty(text) && !strings.Contains(text, " ") || strings.EqualFold(text, "empty string")
}

// WarnOfEmptySigns warns of a whole alternative such as ^ or <empty>. Beside other lone signs,
// as in op -> + | ^, a sign is plainly an operator.
func (g *Grammar) WarnOfEmptySigns() {
	isLoneSign := func(rule Rule) bool {
		return len(rule.Right) == 1 && !strings.ContainsFunc(rule.Right[0], IsNamePart)
	}
	loneSigns := map[string]int{}
	for _, rule := range g.Rules {
		if isLoneSign(rule) {
			loneSigns[rule.Left]++
		}
	}
	nonterminals := g.Nonterminals()
	for _, rule := range g.Rules {
		if !g.mayBeEmpty(rule) || nonterminals[rule.Right[0]] || isLoneSign(rule) && loneSigns[rule.Left] > 1 {
			continue
		}
		name := rule.Right[0]
		g.Warn(rule.Line, name+" is read as a terminal, and not as ε",
			"write eps for the empty string, or declare the terminal with %token "+name)
	}
}

// saysEmpty reports whether a comment or a name has a word for the empty string.
func saysEmpty(text string) bool {
	words := strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
	return slices.ContainsFunc(words, func(word string) bool {
		return IsEmptyString(word, true) || slices.Contains([]string{"empty", "nothing", "null", "lambda"}, word)
	})
}

// NoteCommentBody records a rule that has a comment and nothing else, as standards have where
// they describe a token in words. The comment may be "", and may say that ε is meant.
func (g *Grammar) NoteCommentBody(line int, left, comment string) {
	const longestRemark = 3 // words, as in "can be empty"
	isRemark := saysEmpty(comment) && len(strings.Fields(strings.Trim(comment, "/*()#"))) <= longestRemark
	if comment != "" && !isRemark {
		g.described = append(g.described, Rule{Left: left, Line: line})
	}
}

func (g *Grammar) warnOfCommentBodies() {
	var names []string
	for _, rule := range g.described {
		names = append(names, rule.Left)
	}
	switch {
	case len(names) == 1:
		g.Warn(g.described[0].Line, "the rule for "+names[0]+" has only a comment, so it is read as empty",
			"for a terminal, remove the rule and declare %token "+names[0]+"; for the empty string, write %empty")
	case len(names) > 1:
		g.Warn(g.described[0].Line, "the rules for "+List(names)+" have only comments, so they are read as empty",
			"for terminals, remove the rules and declare the names with %token; for the empty string, write %empty")
	}
}

// warnOfIdleLevels warns of a precedence that can settle nothing, which is most often a slip.
func (g *Grammar) warnOfIdleLevels() {
	used := map[string]bool{}
	for _, rule := range g.Rules {
		used[rule.Prec] = true
		for _, name := range rule.Right {
			used[name] = true
		}
	}
	var (
		idle []string
		line int
	)
	for _, level := range g.Levels {
		for _, name := range level.Names {
			if used[name] {
				continue
			}
			if idle == nil {
				line = level.Line
			}
			idle = append(idle, name)
		}
	}
	if idle == nil {
		return
	}
	hint := "spell it as the rules do, or take it out"
	if slices.ContainsFunc(idle, func(name string) bool { return !IsQuoted(name) && strings.Contains(name, ",") }) {
		hint = "put spaces between the names, and no commas"
	}
	g.Warn(line, "no rule uses "+List(idle)+", so that precedence settles nothing", hint)
}
