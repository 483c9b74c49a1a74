package calculator

import (
	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// invalidate keeps the later lines of a script from using what a failed statement should
// have replaced. It goes by the tokens, since there may be no tree.
func invalidate(env *eval.Env, source string, tokens []lexer.Token) {
	if startsDefinition(tokens) {
		env.Invalidate(tokens[0].In(source), true)
		return
	}
	for i, token := range tokens {
		if isAssigned(tokens, i) {
			env.Invalidate(token.In(source), false)
		}
	}
	if !isAssigned(tokens, 0) {
		env.Invalidate(eval.Ans, false)
	}
}

// startsDefinition reports whether the tokens start as in "f(x) =".
func startsDefinition(tokens []lexer.Token) bool {
	if tokens[0].Kind != lexer.Call {
		return false
	}
	depth := 0
	for i, token := range tokens {
		switch token.Kind {
		case lexer.Open:
			depth++
		case lexer.Close:
			depth--
			if depth == 0 {
				return oppparse.Terminal(tokens[i+1]) == oppparse.Assign
			}
		}
	}
	return false
}

// isAssigned reports whether token i is a name on the left of an assignment. It must stand
// where one can start: "a + b = 3" was never going to set b.
func isAssigned(tokens []lexer.Token, i int) bool {
	if tokens[i].Kind != lexer.Name || !oppparse.Terminal(tokens[i+1]).Assigns() {
		return false
	}
	if i == 0 {
		return true
	}
	before := tokens[i-1]
	return before.Kind == lexer.Open || before.Kind == lexer.Comma || oppparse.Terminal(before).Assigns()
}
