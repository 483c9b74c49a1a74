package oppparse

import (
	"io"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse/internal/shift"
)

func syntaxError(at lexer.Token, message, hint string) *lexer.Error {
	return &lexer.Error{Span: at.Span, Kind: lexer.SyntaxError, Message: message, Hint: hint}
}

// text returns the source of the tokens from first up to, but not including, end.
func (b *builder) text(first, end int) string {
	return lexer.Excerpt(strings.TrimSpace(b.Source[b.Tokens[first].Start:b.Tokens[max(end-1, first)].End]))
}

// quote returns a token as it was written. For the bracket that ends "sqrt 16", which
// was not written, it returns the token before.
func (b *builder) quote(token int) string {
	for b.isUnwrittenClose(token) {
		token--
	}
	return "'" + b.text(token, token+1) + "'"
}

func (b *builder) isUnwrittenClose(token int) bool {
	t := b.Tokens[token]
	return t.Kind == lexer.Close && t.Start == t.End
}

// explain puts the step at which the loop gave up into a user's words.
func (b *builder) explain(s shift.Step) *lexer.Error {
	switch s.Action {
	case shift.BadHandle:
		return b.explainHandle(s)
	case shift.TooDeep:
		return &lexer.Error{Span: b.Tokens[s.Pos].Span, Kind: lexer.LimitError,
			Message: "more operators or arguments are waiting than the limit of " + lexer.Grouped(maxPending)}
	}
	return b.explainBlank(s)
}

func (b *builder) missingBefore(token int) *lexer.Error {
	return syntaxError(b.Tokens[token], "missing operand before "+b.quote(token), b.foreignHint(token))
}

func (b *builder) missingAfter(token int) *lexer.Error {
	fault := syntaxError(b.Tokens[token+1], "missing operand after "+b.quote(token), b.foreignHint(token))
	if Terminal(b.Tokens[token+1]) == End {
		fault.Cause = io.ErrUnexpectedEOF
	}
	return fault
}

func (b *builder) strayComma(token int) *lexer.Error {
	return syntaxError(b.Tokens[token], b.quote(token)+" outside the arguments of a function",
		b.commaHint(token))
}

func (b *builder) unclosed(open int) *lexer.Error {
	closer := strings.NewReplacer("(", ")", "（", ")", "[", "]", "{", "}").Replace(b.quote(open))
	fault := syntaxError(b.Tokens[open], "unclosed "+b.quote(open)+": its "+closer+" is missing", "")
	fault.Cause = io.ErrUnexpectedEOF
	return fault
}

func (b *builder) explainHandle(s shift.Step) *lexer.Error {
	handle := s.Stack[s.Handle:]
	head := handle[0]
	op, at := Op(head.Terminal), int(head.Pos)
	fixity := b.Language.operators[op].Fixity
	switch {
	case op == Open && len(handle) > 2:
		return b.strayComma(int(handle[1].Pos))
	case op == Open:
		return syntaxError(b.Tokens[at+1], "missing operand: the brackets are empty", "")
	case op == List:
		return b.explainList(handle)
	case op == Call && b.isUnwrittenClose(int(handle[len(handle)-1].Pos)):
		return b.ambiguousCall(at, int(handle[len(handle)-1].Pos))
	case op == Call:
		ends := argumentEnds(handle)
		gap := int(ends[missingArgument(ends)].Pos)
		return syntaxError(b.Tokens[gap], "missing argument before "+b.quote(gap), "")
	case fixity != Prefix && head.Left == shift.None:
		return b.missingBefore(at)
	case s.Top == shift.None:
		return b.missingAfter(at)
	}
	return b.checkTarget(op, int(head.Left))
}

func (b *builder) explainList(handle []shift.Item) *lexer.Error {
	ends := elementEnds(handle)
	if missing := missingArgument(ends); missing >= 0 {
		gap := int(ends[missing].Pos)
		return syntaxError(b.Tokens[gap], "missing element before "+b.quote(gap), "")
	}
	return syntaxError(b.Token(b.rangeAmongElements(handle)), "a range must be alone in the brackets of a list",
		"for example [1..5], or [k^2 for k = 1..5]")
}

// explainBlank returns the fault for a blank cell of the table, which lies between the topmost
// terminal and the lookahead.
func (b *builder) explainBlank(s shift.Step) *lexer.Error {
	item := s.Stack[len(s.Stack)-1]
	top, at := Op(item.Terminal), int(item.Pos)
	token := b.Tokens[s.Pos]
	next := Terminal(token)
	fixity := b.Language.operators[top].Fixity
	switch {
	case top == End && next == End:
		return syntaxError(token, "missing operand: there is no expression", "")
	case top == End && (next == Close || next == CloseList):
		return syntaxError(token, "unmatched "+b.quote(s.Pos)+": no bracket is open here", "")
	case top == End:
		return b.strayComma(s.Pos)
	case closes(next) && (fixity == 0 || next == End):
		open := len(s.Stack) - 1
		for Op(s.Stack[open].Terminal) == Comma {
			open--
		}
		return b.unclosed(int(s.Stack[open].Pos))
	case fixity != 0 && fixity != Prefix && item.Left == shift.None:
		return b.missingBefore(at)
	case b.Language.startsOperand(next):
		return syntaxError(token, "missing operator between "+b.quote(at)+" and "+b.quote(s.Pos),
			b.operatorHint(at))
	case top == Factorial:
		return syntaxError(token,
			"ambiguous '!!': it could be a double factorial, or the factorial of a factorial",
			"for the second, write (n!)!")
	case fixity == Postfix:
		return syntaxError(token, "ambiguous superscripts: they could be one exponent, or a power of a power",
			"write the power with ^")
	case s.Top == shift.None:
		return b.missingAfter(at)
	case next == Implied:
		return b.ambiguousProduct(s)
	}
	hint := "put brackets round one of them"
	switch {
	case top == For:
		hint = "put the inner range in a call, as in sum(i*j for j = 1..i) for i = 1..4"
	case top.inRange():
		hint = rangeExample
	case top < builtInOps && next < builtInOps:
		hint = "for both to hold, write a < b and b < c"
	}
	return syntaxError(token, b.quote(at)+" and "+b.quote(s.Pos)+" cannot be chained", hint)
}
