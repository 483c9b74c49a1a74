package yacc

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

// warnOfUndefined warns of the names that have neither a rule nor a declaration. A file that
// declares no tokens at all, as on a slide, means such a name as one unless it is written
// like a nonterminal.
func (r *reader) warnOfUndefined(g *notation.Grammar) {
	declaresTokens := len(r.isToken) > len(newSymbols().isToken)
	styles := map[nameStyle]bool{}
	for _, rule := range g.Rules {
		if !strings.HasPrefix(rule.Left, midRulePrefix) {
			styles[styleOf(rule.Left)] = true
		}
	}
	g.WarnOfUndefined(func(name string) bool {
		isTextbookToken := !r.hasDivider && (name == "id" || name == "num")
		return declaresTokens || styles[styleOf(name)] && !isTextbookToken
	})
}

// A nameStyle is a way to write names, by which a reader can tell tokens from nonterminals.
type nameStyle int

const (
	smallLetters nameStyle = iota // expr, exprList
	oneCapital                    // E, E1
	capitalized                   // Expr
	allCapitals                   // NUM
)

// styleOf returns the style of a name.
func styleOf(name string) nameStyle {
	initial, size := utf8.DecodeRuneInString(name)
	switch {
	case !unicode.IsUpper(initial):
		return smallLetters
	case !strings.ContainsFunc(name[size:], unicode.IsLetter):
		return oneCapital
	case strings.ContainsFunc(name, unicode.IsLower):
		return capitalized
	}
	return allCapitals
}
