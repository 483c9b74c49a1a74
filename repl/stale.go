package repl

import (
	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// invalidate keeps the later lines of a script from using what the failed statement
// st should have replaced. It goes by the tokens, since there may be no tree.
func (s *Session) invalidate(st *statement) {
	if s.typed() || s.ctx.Err() != nil {
		return
	}
	var calls []int // for each open bracket, the token before it
	expression := true
	for i, token := range st.tokens {
		switch token.Kind {
		case lexer.Open:
			calls = append(calls, i-1)
		case lexer.Close:
			if len(calls) == 0 {
				continue
			}
			head := calls[len(calls)-1]
			if calls = calls[:len(calls)-1]; head == 0 && st.tokens[0].Kind == lexer.Call && oppparse.Terminal(st.tokens[i+1]) == oppparse.Assign {
				s.env.Invalidate(st.tokens[0].In(st.source), true)
				return
			}
		case lexer.Name:
			// Only where an assignment can start: "a + b = 3" was never going to set b.
			starts := i == 0 || st.tokens[i-1].Kind == lexer.Open || st.tokens[i-1].Kind == lexer.Comma || oppparse.Terminal(st.tokens[i-1]).Assigns()
			if starts && oppparse.Terminal(st.tokens[i+1]).Assigns() {
				s.env.Invalidate(token.In(st.source), false)
				expression = expression && i > 0
			}
		}
	}
	if expression {
		s.env.Invalidate(eval.Ans, false)
	}
}
