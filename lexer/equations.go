package lexer

import "strings"

// Anywhere inside the brackets of solve, "=" compares, as in "solve(2x + 3 = 7)". Only one that
// follows "for x" names a variable there. A function of the user's that is called solve takes
// assignments, as any other does.

// isSolve reports whether a call of that name is one of the built-in solve.
func (l *Lexer) isSolve(name string) bool {
	return l.isBuiltIn(name, "solve")
}

// isBuiltIn reports whether a call of name is one of that built-in function, and not of the user's own.
func (l *Lexer) isBuiltIn(name, builtIn string) bool {
	return strings.EqualFold(strings.TrimPrefix(name, "__"), builtIn) && (l.Names == nil || !l.Names.HasFunction(name))
}

func (l *Lexer) inSolve() bool {
	b := l.innermost()
	return b != nil && b.inSolve
}

// equates reports whether an "=" at the position is that of an equation.
func (l *Lexer) equates() bool {
	if !l.inSolve() {
		return false
	}
	before := len(l.tokens) - 2
	namesVariable := l.prev == Name && l.tokens[before].Kind == Infix && strings.EqualFold(l.text(before), "for")
	return !namesVariable && l.vocabulary.symbol("==") != nil
}

// checkCondition warns of the "=" in "if(k = 2, a, b)", which assigns where a comparison is likely meant.
func (l checker) checkCondition() {
	b := l.innermost()
	if b == nil || !b.call || l.prev != Name || b.open != len(l.tokens)-2 || !l.isBuiltIn(l.text(b.open-1), "if") {
		return
	}
	l.warn(span(l.pos, l.pos+1), "condition", "this assigns to '"+Excerpt(l.last().In(l.src))+"', and does not compare",
		"to compare, write ==; to assign, put the assignment in brackets of its own")
}
