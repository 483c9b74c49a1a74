package command

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/export"
	"opcalc/repl/internal/state"
	"opcalc/repl/internal/view"
)

// A viewer is one of the views of an expression.
type viewer func(*view.Expression, context.Context) (draw.View, *lexer.Error)

// viewing returns the row of a command that shows one view of its argument.
func viewing(name, summary, example string, show viewer) Command {
	run := func(c *call, s *state.State) (draw.View, *lexer.Error) { return c.view(s, c.arguments, show) }
	return Command{Name: name, Arguments: "EXPR", Summary: summary, Example: ":" + name + " " + example,
		Takes: Expression, run: with(theState, run)}
}

// or adds a word that, before the expression, asks for another view.
func (row Command) or(word string, other viewer) Command {
	usual := row.run
	row.Arguments, row.Words = "["+word+"] EXPR", []string{word}
	row.run = func(c *call, scope Scope) (draw.View, *lexer.Error) {
		if first, rest := CutWord(c.arguments); first == word && uncommented(rest) != "" {
			return c.view(scope.State, rest, other)
		}
		return usual(c, scope)
	}
	return row
}

// view shows the expression text, which is an end of the line.
func (c *call) view(s *state.State, text string, show viewer) (draw.View, *lexer.Error) {
	tokens, next, fault := s.Lexer.Statement(text)
	// Lexing comes first, since a $ can be a currency sign or an operator of the user's.
	if bare := withoutEndMarkers(text); fault != nil && bare != text {
		text = bare
		tokens, next, fault = s.Lexer.Statement(text)
	}
	var shown draw.View
	switch {
	case fault != nil:
	case len(tokens) == 1:
		return nil, c.usage(text)
	case uncommented(text[next:]) != "":
		return nil, c.fault(text[next-1:], ":"+c.command.Name+" takes one expression",
			"a command takes its whole line")
	default:
		c.warn(text, s.Lexer.Warnings())
		expression := view.Of(s, text, tokens)
		expression.Admit = func(late []lexer.Warning) bool { return c.admit(s.Warnings, text, late) }
		shown, fault = show(expression, c.ctx)
		c.warn(text, expression.Warnings)
	}
	if fault != nil {
		fault.Span = c.shifted(text, fault.Span)
	}
	return c.exported(shown, s), fault
}

// exported returns a view in the format that the setting "export" asks for.
func (c *call) exported(shown draw.View, s *state.State) draw.View {
	return export.View(shown, s.Export, strings.TrimSpace(c.line))
}

// withoutEndMarkers blanks the $ that books write after a sentence, or at both its ends. One
// that touches a digit is left to be a currency sign.
func withoutEndMarkers(text string) string {
	const marker = '$'
	sentence := uncommented(text)
	last := len(sentence) - 1
	if last < 1 || sentence[last] != marker || !strings.HasPrefix(text, sentence) {
		return text
	}
	bare := []byte(text)
	if !unicode.IsDigit(rune(sentence[last-1])) {
		bare[last] = ' '
	}
	if sentence[0] == marker && !unicode.IsDigit(rune(sentence[1])) {
		bare[0] = ' '
	}
	return string(bare)
}

// admit applies the policy to warnings that a view of text finds while it is rendered, which is
// after the calculator has seen the answer. It reports whether the value may be shown.
func (c *call) admit(policy state.WarningPolicy, text string, warnings []lexer.Warning) bool {
	if policy == state.WarningsShown {
		c.warn(text, warnings)
	}
	if policy != state.WarningsFail || len(warnings) == 0 {
		return true
	}
	first := warnings[0]
	first.Span = c.shifted(text, first.Span)
	c.answer.Refuse(first, lexer.MathError)
	return false
}

func showTable(c *call, s *state.State) (draw.View, *lexer.Error) {
	switch uncommented(c.arguments) {
	case "":
		return c.exported(view.Of(s, "", nil).TextbookTable(), s), nil
	case "all":
		return c.exported(view.Of(s, "", nil).WholeTable(), s), nil
	}
	list := uncommented(c.arguments)
	example := expressionWith(s.Parser.Language, list)
	shown, fault := c.view(s, c.arguments, (*view.Expression).Table)
	if example == "" {
		return shown, fault
	}
	hint := "write :table " + example + ", or :table alone for the textbook's operators"
	if fault != nil {
		fault.Hint = hint
	} else if strings.ContainsAny(list, "+-%") {
		c.warn(c.arguments, []lexer.Warning{{Span: lexer.Span{End: int32(len(list))}, Topic: "table", Hint: hint,
			Message: ":table reads an expression, so without operands + and - are signs and % is percent"}})
	}
	return shown, fault
}

// expressionWith turns a bare list of terminals, such as "+ - * /", into an expression that
// has its infix operators. For any other text it returns "".
func expressionWith(language *oppparse.Language, list string) string {
	const operands, longestList = "abcdefghij", 80
	isInfix := func(op oppparse.Op) bool { return language.Operator(op).Fixity.Infix() }
	words := strings.FieldsFunc(list, func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
	if len(list) > longestList {
		return ""
	}
	if len(words) == 1 && len(language.Find(list)) == 0 {
		words = strings.Split(list, "")
	}
	expression, count := operands[:1], 0
	for _, word := range words {
		switch {
		case slices.ContainsFunc(language.Find(word), isInfix):
			count++
			expression += " " + word + " " + string(operands[count%len(operands)])
		case !slices.Contains([]string{"(", ")", "$", "id", "neg"}, word):
			return ""
		}
	}
	// In "id + id" and "- id" the word is an operand, and the text means what it says.
	if count == 0 || slices.Contains(words, "id") && !slices.Contains(words, "$") {
		return ""
	}
	return expression
}

func trace(c *call, s *state.State) (draw.View, *lexer.Error) {
	if state.SetBool(&s.Tracing, uncommented(c.arguments), state.OffOn) {
		c.confirm(state.BoolName(s.Tracing, state.OffOn))
		return nil, nil
	}
	return c.view(s, c.arguments, (*view.Expression).Trace)
}
