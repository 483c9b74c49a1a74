package lexer

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A bare call is one without brackets, as in "sqrt 16". The lexer supplies the brackets
// as tokens without text, round a single operand. Whether the operator after them could
// be meant as part of the argument is a question of precedence, and left to the parser.

// bareCall reads a bare call whose function ends at offset end, and reports whether
// there is one. Such calls may nest, as in "ln sqrt 16".
func (l *Lexer) bareCall(end int) bool {
	calls := 0
	for l.startsBareCall(end) {
		calls++
		l.implyProduct()
		l.emit(Call, 0, end-l.pos)
		l.emit(Open, 0, 0)
		next, at := l.peek(l.pos)
		l.pos = at
		if isSign(next) {
			l.symbol(next, utf8.RuneLen(next))
		}
		end = l.nameEnd(l.pos)
	}
	if calls > 0 {
		l.bareArgument(calls)
	}
	return calls > 0
}

// startsBareCall reports whether the word from the position to offset end is a built-in
// function of one argument, with that argument after it. The "base" of "to base 36" is
// read in the same way.
func (l *Lexer) startsBareCall(end int) bool {
	next, at := l.peek(end)
	if at == end || end == l.pos {
		return false
	}
	signed := isSign(next)
	if signed {
		sign := l.vocabulary.symbol(l.src[at:])
		if sign == nil || sign.text != string(next) {
			return false
		}
		at += len(sign.text)
	}
	name := l.src[l.pos:end]
	if !l.startsBareArgument(at) {
		return false
	}
	if strings.EqualFold(name, "base") && l.startsTarget(len(l.tokens)) {
		return true
	}
	if !l.takesOneArgument(name) || l.isVariable(name) || l.isFunction(name) {
		return false
	}
	if name == "day" || name == "month" || name == "year" {
		return false // they are units too, as in "1 day 2 h"
	}
	// With a variable of that name, "exp -1" is a subtraction. And "sin x = 0.5" is an
	// equation, which must not pass for the definition of a function.
	return !(signed && l.namesAreOpen()) && !l.assignsAt(l.operandEnd(at))
}

// takesOneArgument reports whether a function may go without brackets: sqrt may, and round
// may not, since "round 2.5, 1" could mean two arguments. The base of log is seldom given.
func (l *Lexer) takesOneArgument(function string) bool {
	return l.Names != nil && l.Names.Accepts(function, 1) &&
		(!l.Names.Accepts(function, 2) || strings.EqualFold(function, "log"))
}

// startsBareArgument reports whether a number or a name starts at offset i. The "to" of
// "exp to hex" is neither.
func (s *source) startsBareArgument(i int) bool {
	r, _ := runeAt(s.src, i)
	if !startsName(r) {
		return s.startsLiteral(i)
	}
	e := s.wordAt(i)
	return e == nil || e.keyword && s.wordsEndInOperand(i)
}

// bareArgument reads the operand of that many bare calls, and ends them. The operand takes
// its angle unit along, as in "sin 30°". If it is a call, as in "ln sqrt(2)", the bare calls
// end with its bracket.
func (l *Lexer) bareArgument(calls int) {
	r, size := runeAt(l.src, l.pos)
	switch {
	case startsName(r):
		l.name(l.nameEnd(l.pos))
	case l.startsNumber(l.pos):
		l.number()
	default:
		l.fractionSign(size)
	}
	next, at := l.peek(l.pos)
	if l.prev == Call {
		l.pos = at
		l.open(next, utf8.RuneLen(next))
		l.innermost().bareCalls = calls
		return
	}
	e := l.vocabulary.symbol(l.src[at:])
	switch {
	case e != nil && e.text == "°":
		l.pos = at
		l.operator(e)
	case l.prev == Number && l.isAngleUnit(at):
		l.pos = at
		l.name(l.nameEnd(at))
	}
	l.endBareCalls(calls)
}

// isAngleUnit reports whether the word at offset i does for a number what "°" does, as in
// "sin 30 deg".
func (l *Lexer) isAngleUnit(i int) bool {
	end := l.nameEnd(i)
	word := l.src[i:end]
	_, next := l.peek(end)
	return slices.Contains([]string{"deg", "degrees", "rad", "radians"}, word) &&
		!l.opensAt(next) && !l.isVariable(word)
}

func (l *Lexer) endBareCalls(calls int) {
	for range calls {
		l.emit(Close, 0, 0)
	}
}

// checkMissingBrackets refuses a function that ends at offset end, stands before an
// operand, and is not one that may go without brackets: "round 2.5", "max 1, 2".
func (l checker) checkMissingBrackets(end int) {
	_, at := l.peek(end)
	if at == end || l.Names == nil || l.prev.EndsOperand() || !l.startsBareArgument(at) {
		return
	}
	name := l.src[l.pos:end]
	isFunction := l.Names.Accepts(name, 1) || l.Names.Accepts(name, 2)
	if isFunction && !l.isVariable(name) && !l.assignsAt(l.operandEnd(at)) {
		shown := Excerpt(name)
		l.fail(span(l.pos, end), "the function '"+shown+"' needs brackets round its arguments",
			"write "+shown+"(...)")
	}
}
