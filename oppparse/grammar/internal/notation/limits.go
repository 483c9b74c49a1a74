package notation

import "fmt"

// These bounds leave room for the grammars of SQL dialects, which are the largest in use,
// and keep every analysis that is polynomial in the grammar quick.
const (
	maxSymbols = 3000
	maxRules   = 10000
	maxSize    = 30000 // symbols on all right sides together
	maxName    = 100   // bytes

	// MaxRuleLength bounds the symbols on one right side.
	MaxRuleLength = 100
	// MaxWords bounds the words of a text, apart from comments and code. It leaves room for
	// the arrows, bars and declarations of the largest grammar.
	MaxWords = 4 * maxSize
	// MaxVocabulary bounds the bytes of all the different words together.
	MaxVocabulary = maxSymbols * maxName
)

// checkLimits counts the rule that was added last, and returns the limit that it passes, if any.
func (g *Grammar) checkLimits(rule Rule) error {
	if g.names == nil {
		g.names = map[string]bool{}
	}
	g.names[rule.Left] = true
	for _, name := range rule.Right {
		g.names[name] = true
	}
	g.size += len(rule.Right)
	switch {
	case len(rule.Right) > MaxRuleLength:
		return RuleTooLong(rule.Line)
	case len(g.names) > maxSymbols:
		return TooLarge(rule.Line, maxSymbols, "different symbols")
	}
	return CheckSize(rule.Line, len(g.Rules), g.size)
}

// CheckSize returns the limit that so many rules, with so many symbols on their right
// sides, pass, if any.
func CheckSize(line, rules, size int) error {
	switch {
	case rules > maxRules:
		return TooLarge(line, maxRules, "rules")
	case size > maxSize:
		return TooLarge(line, maxSize, "symbols on its right sides")
	}
	return nil
}

// RuleTooLong returns the error of a right side that passes MaxRuleLength.
func RuleTooLong(line int) error { return TooLarge(line, MaxRuleLength, "symbols in one rule") }

// TooLarge returns the error of a limit that is passed on a line.
func TooLarge(line, limit int, what string) error {
	message := fmt.Sprintf("the grammar passes the limit of %d %s", limit, what)
	return &Error{Line: line, Message: message, Limit: true}
}
