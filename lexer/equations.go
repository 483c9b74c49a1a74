package lexer

import "strings"

// Directly inside the brackets of solve, "=" compares, as in "solve(2x + 3 = 7)". Only the one that
// follows "for x" names a variable there. A function of the user's that is called solve takes
// assignments, as any other does.

// isSolve reports whether a call of that name is one of the built-in solve.
func (l *Lexer) isSolve(name string) bool {
	return strings.EqualFold(strings.TrimPrefix(name, "__"), "solve") && (l.Names == nil || !l.Names.HasFunction(name))
}

// equates reports whether an "=" at the position is that of an equation.
func (l *Lexer) equates() bool {
	if b := l.innermost(); b == nil || !b.call || !l.isSolve(l.text(b.open-1)) {
		return false
	}
	before := len(l.tokens) - 2
	namesVariable := l.prev == Name && l.tokens[before].Kind == Infix && strings.EqualFold(l.text(before), "for")
	return !namesVariable && l.vocabulary.symbol("==") != nil
}
