package calculator

import (
	"context"

	"opcalc/eval"
	"opcalc/lexer"
)

// An adder is a Writer that only adds results up, and so needs no Answer for a bare numeral.
type adder interface {
	// Add does what Prepare and Write would for a line that is nothing but the plain number r. If
	// it reports false, it has done nothing.
	Add(ctx context.Context, env *eval.Env, r *eval.Result) bool
}

// addNumeral is a shortcut for a line of a total that is one bare numeral, as nearly all in a column
// of amounts are. Such a line has nothing to parse and can draw no warning. If it reports false it
// has changed nothing, and the line is to be run like any other.
func (c *Calculator) addNumeral(ctx context.Context, total adder, text string) bool {
	s := c.State
	if c.Planner != nil || s.Tracing || s.Timeout != 0 || !isBareNumeral(text, s.Lexer.Mark) {
		return false
	}
	var err error
	c.numeral.Value, err = s.Env.Numbers.Parse(ctx, text)
	if err != nil || !total.Add(ctx, s.Env, &c.numeral) {
		return false
	}
	c.keep(ctx, &c.numeral)
	return true
}

// isBareNumeral reports whether text is a few ASCII digits, with at most one point after the first.
// Where the decimal mark is a comma a point groups thousands, and that is for the lexer to read.
func isBareNumeral(text string, mark lexer.DecimalMark) bool {
	const longest = 18
	mayHavePoint := mark != lexer.MarkComma
	for i := range len(text) {
		if text[i]-'0' <= 9 { // a byte below '0' wraps round to above 9
			continue
		}
		if text[i] != '.' || i == 0 || !mayHavePoint {
			return false
		}
		mayHavePoint = false
	}
	return text != "" && len(text) <= longest
}
