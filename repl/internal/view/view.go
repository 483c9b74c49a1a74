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
	"opcalc/repl/internal/state"
)

// An Expression is a lexed statement. Each of its views is a method that returns what
// is to be shown, the fault in the statement, or both. A view reads Tokens and uses
// Parser when it is rendered, so that must happen before the next statement is read.
type Expression struct {
	Env    *eval.Env
	Parser *oppparse.Parser
	Mark   lexer.DecimalMark
	Source string
	Tokens []lexer.Token
	// AtPrompt says that the reader can give a command but no flag.
	AtPrompt bool

	// Warnings holds the first warning on each topic that the values drew, once a view has been made.
	Warnings []lexer.Warning
	// Admit takes the warnings of a value that Trace finds only while it is rendered, and
	// reports whether that value may be shown.
	Admit func([]lexer.Warning) bool
}

// Of returns a statement that has been lexed in a session, ready for the views of it.
func Of(s *state.State, source string, tokens []lexer.Token) *Expression {
	return &Expression{
		Env: s.Env, Parser: &s.Parser, Mark: s.Lexer.Mark, Source: source, Tokens: tokens, AtPrompt: s.AtPrompt(),
	}
}

func (e *Expression) parse() (*oppparse.Tree, *lexer.Error) {
	return e.Parser.Parse(e.Source, e.Tokens)
}

func (e *Expression) printer() oppparse.Printer { return oppparse.Printer{Mark: e.Mark} }

// A sheet is an expression together with the spelling of one rendering.
type sheet struct {
	*Expression
	page  *draw.Page
	ascii bool // terminals that are not ASCII go by their names
}

// view joins the two renderings of a view, and gives each its sheet.
func (e *Expression) view(
	text func(context.Context, sheet),
	json func(context.Context, sheet, *draw.JSON),
) draw.View {
	return draw.Renderings{
		AsText: func(ctx context.Context, p *draw.Page) { text(ctx, sheet{e, p, p.ASCII}) },
		AsJSON: func(ctx context.Context, j *draw.JSON) { json(ctx, sheet{e, j.Page(), false}, j) },
	}
}

// line returns a view that is one line of text, or the member key.
func (e *Expression) line(key string, content func(sheet) string) draw.View {
	return e.view(
		func(_ context.Context, s sheet) { s.writeLine(content(s)) },
		func(_ context.Context, s sheet, j *draw.JSON) { j.Key(key).String(content(s)) })
}

// asciiNames pairs each terminal that is not ASCII with its name.
var asciiNames = [...][2]string{{"√", "sqrt"}, {"°", "deg"}, {"²", "sq"}, {"³", "cube"}, {"π", "pi"}}

// spell gives the terminals that are not ASCII a name on a sheet that must be.
func (s sheet) spell(text string) string {
	if !s.ascii {
		return text
	}
	for _, pair := range asciiNames {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return text
}

func (s sheet) name(op oppparse.Op) string {
	return s.spell(s.Parser.Language.Operator(op).Name)
}

// terminal returns the name of the terminal of token i, or E.
func (s sheet) terminal(i int) string {
	if i == oppparse.Nonterminal {
		return "E"
	}
	return s.name(oppparse.Terminal(s.Tokens[i]))
}

// symbol is terminal, but with numbers and names as they were written.
func (s sheet) symbol(i int) string {
	if i != oppparse.Nonterminal {
		token := s.Tokens[i]
		switch {
		case token.Kind == lexer.Number:
			return s.page.Brief(s.printer().Numeral(token, s.Source))
		case oppparse.Terminal(token) == oppparse.Superscript:
			return "^" + s.page.Brief(token.Numeral(s.Source))
		case token.Kind == lexer.Name || token.Kind == lexer.Call:
			return s.spell(s.page.Brief(token.In(s.Source)))
		}
	}
	return s.terminal(i)
}

// window returns the top of a step's stack and the start of its input, each named
// by name, in the fields of a draw.Step.
func (s sheet) window(step oppparse.Step, name func(int) string, row *draw.Step) {
	size := draw.Window(len(s.Tokens))
	row.Stack, row.StackOmitted = row.Stack[:0], max(len(step.Stack)+1-size, 0)
	if row.StackOmitted == 0 {
		row.Stack = append(row.Stack, "$")
	}
	for _, symbol := range step.Stack[max(row.StackOmitted-1, 0):] {
		row.Stack = append(row.Stack, name(symbol))
	}
	s.input(step.Next, name, row)
}

func (s sheet) input(next int, name func(int) string, row *draw.Step) {
	end := min(next+draw.Window(len(s.Tokens)), len(s.Tokens))
	row.Input, row.InputOmitted = row.Input[:0], len(s.Tokens)-end
	for i := next; i < end; i++ {
		row.Input = append(row.Input, name(i))
	}
}

// writeLine writes one line. On a terminal, a very long one loses its middle.
func (s sheet) writeLine(text string) {
	const screenLines = 10
	if most := s.page.Width * screenLines; most > 0 && len(text) > 2*most {
		text = s.page.Head(text, most/2) + s.page.Tail(text, most/2)
	}
	s.page.Line(draw.Clean(text))
}

// joined returns the two parts of a window as text, with marks for what is omitted.
func (s sheet) joined(row draw.Step) (stack, input string) {
	stack, input = strings.Join(row.Stack, " "), strings.Join(row.Input, " ")
	if row.StackOmitted > 0 {
		stack = s.page.Ellipsis() + " " + stack
	}
	if row.InputOmitted > 0 {
		input += " " + s.page.Ellipsis()
	}
	return stack, input
}
