package repl

import (
	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/draw"
)

// A total is the sum of the results so far.
type total struct {
	eval.Result
	count    int
	currency rune            // that any of them had, or 0
	operands [2]number.Value // room for an addition, so that none is allocated
}

func (s *Session) addToTotal(r *eval.Result) (err error) {
	if sign := s.lexer.Currency(); sign != 0 && s.total.currency != 0 && sign != s.total.currency {
		return &lexer.Error{Kind: lexer.SyntaxError, Message: "two currencies in one total: " + string(s.total.currency) + " and " + string(sign)}
	} else if sign != 0 {
		s.total.currency = sign
	}
	s.total.operands[0], s.total.operands[1] = s.total.Value, r.Value
	s.total.Value, err = s.env.Numbers.Apply(s.clock, number.Add, s.total.operands[:])
	s.total.Assumed = s.total.Assumed || r.Assumed
	s.total.count++
	return err
}

func (s *Session) printTotal() {
	text, exact, err := s.format(nil, &s.total.Result)
	switch {
	case err != nil:
		s.report(&statement{}, eval.Locate(err, lexer.Span{}))
	case s.config.JSON:
		s.page.Record(func(j *draw.JSON) {
			j.Key("count").Int(s.total.count)
			writeValue(j, text, exact)
		})
	default:
		s.page.Out.Write(append(text, '\n'))
	}
}
