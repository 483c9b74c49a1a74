// Package view shows how an expression was read. Every view draws on the real
// lexer, table and parser, and takes time in proportion to the expression.
package view

import (
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// An Expression is a lexed statement, and where to show it.
type Expression struct {
	Ctx  context.Context
	Page *draw.Page
	JSON *draw.JSON // the open record, or nil for text

	Env    *eval.Env
	Parser *oppparse.Parser
	Mark   lexer.DecimalMark
	Source string
	Tokens []lexer.Token
}

func (e *Expression) parse() (*oppparse.Tree, *lexer.Error) {
	return e.Parser.Parse(e.Source, e.Tokens)
}

// spell gives the terminals that are not ASCII a name on a page that must be.
func (e *Expression) spell(text string) string {
	if !e.Page.ASCII || e.JSON != nil {
		return text
	}
	for _, pair := range [...][2]string{{"√", "sqrt"}, {"°", "deg"}, {"²", "sq"}, {"³", "cube"}, {"π", "pi"}} {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return text
}

func (e *Expression) name(op oppparse.Op) string {
	return e.spell(e.Parser.Language.Operator(op).Name)
}

// terminal returns the name of the terminal of token i, or E.
func (e *Expression) terminal(i int) string {
	if i == oppparse.Nonterminal {
		return "E"
	}
	return e.name(oppparse.Terminal(e.Tokens[i]))
}

// symbol is terminal, but with numbers and names as they were written.
func (e *Expression) symbol(i int) string {
	if i != oppparse.Nonterminal {
		switch token := e.Tokens[i]; token.Kind {
		case lexer.Number:
			return lexer.Excerpt(numeral(token, e.Source, e.Mark))
		case lexer.Name, lexer.Call:
			return e.spell(lexer.Excerpt(token.In(e.Source)))
		}
	}
	return e.terminal(i)
}

// numeral spells a number in ASCII, so that it reads back under the mark.
func numeral(token lexer.Token, src string, mark lexer.DecimalMark) string {
	if mark == lexer.MarkComma {
		return strings.Replace(token.Numeral(src), ".", ",", 1)
	}
	return token.Numeral(src)
}

// window returns the top of a step's stack and the start of its input, each named
// by name, in the fields of a draw.Step.
func (e *Expression) window(s oppparse.Step, name func(int) string, row *draw.Step) {
	size := draw.Window(len(e.Tokens))
	row.Stack, row.StackOmitted = row.Stack[:0], max(len(s.Stack)+1-size, 0)
	if row.StackOmitted == 0 {
		row.Stack = append(row.Stack, "$")
	}
	for _, symbol := range s.Stack[max(row.StackOmitted-1, 0):] {
		row.Stack = append(row.Stack, name(symbol))
	}
	e.input(s.Next, name, row)
}

func (e *Expression) input(next int, name func(int) string, row *draw.Step) {
	end := min(next+draw.Window(len(e.Tokens)), len(e.Tokens))
	row.Input, row.InputOmitted = row.Input[:0], len(e.Tokens)-end
	for i := next; i < end; i++ {
		row.Input = append(row.Input, name(i))
	}
}

// text writes a view that is one line, or the member key.
func (e *Expression) text(key, text string) {
	if e.JSON != nil {
		e.JSON.Key(key).String(text)
		return
	}
	const screenLines = 10
	if most := e.Page.Width * screenLines; most > 0 && len(text) > 2*most {
		text = e.Page.Head(text, most/2) + e.Page.Tail(text, most/2)
	}
	e.Page.Line(draw.Clean(text))
}

// around joins the text before and after a place of interest, keeping what is
// nearest to that place if the whole is wider than room.
func (e *Expression) around(before, after string, room int) string {
	if e.Page.Width > 0 {
		before = e.Page.Tail(before, max(room/2, room-draw.Width(after)-1))
		after = e.Page.Head(after, room-draw.Width(before)-1)
	}
	return strings.TrimSpace(before + " " + after)
}

// joined returns the two parts of a window as text, with marks for what is omitted.
func (e *Expression) joined(row draw.Step) (stack, input string) {
	stack, input = strings.Join(row.Stack, " "), strings.Join(row.Input, " ")
	if row.StackOmitted > 0 {
		stack = e.Page.Ellipsis() + " " + stack
	}
	if row.InputOmitted > 0 {
		input += " " + e.Page.Ellipsis()
	}
	return stack, input
}
