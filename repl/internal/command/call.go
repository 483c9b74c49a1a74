package command

import (
	"context"
	"strings"
	"unicode"

	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/files"
)

// A call is one use of a command. It is what every command gets: its arguments, its time
// limit, and the means to place a fault or to add to the answer.
type call struct {
	ctx       context.Context
	command   *Command
	line      string
	arguments string // the end of line
	answer    *answer.Answer
}

// note adds an aside that only the prompt shows.
func (c *call) note(text string) { c.answer.Notes = append(c.answer.Notes, text) }

// confirm tells the user at the prompt the new value of what the command sets.
func (c *call) confirm(value string) { c.note(c.command.Name + " set to " + value) }

// warn adds warnings whose spans count from the start of rest, which is an end of the line.
func (c *call) warn(rest string, warnings []lexer.Warning) {
	for _, w := range warnings {
		w.Span = c.shifted(rest, w.Span)
		c.answer.Warnings = append(c.answer.Warnings, w)
	}
}

// shifted turns a span in rest, which is an end of the line, into one in the line.
func (c *call) shifted(rest string, span lexer.Span) lexer.Span {
	start := int32(len(c.line) - len(rest))
	return lexer.Span{Start: start + span.Start, End: start + span.End}
}

// spanOf returns the place of the first word of rest, which is an end of the line.
func (c *call) spanOf(rest string) lexer.Span {
	word, _ := CutWord(rest)
	return c.shifted(rest, lexer.Span{End: int32(len(word))})
}

// fault returns a syntax error at the first word of rest.
func (c *call) fault(rest, message, hint string) *lexer.Error {
	return &lexer.Error{Span: c.spanOf(rest), Kind: lexer.SyntaxError, Message: message, Hint: hint}
}

// nameFault is fault for a name, of a variable or a file, that leads nowhere.
func (c *call) nameFault(rest, message, hint string) *lexer.Error {
	return &lexer.Error{Span: c.spanOf(rest), Kind: lexer.NameError, Message: message, Hint: hint}
}

// failure places an error of the evaluator, or of the time limit, at the arguments.
func (c *call) failure(err error) *lexer.Error { return answer.Locate(err, c.answer.At) }

// usage is the fault of a command whose arguments go wrong, or run out, at rest.
func (c *call) usage(rest string) *lexer.Error {
	hint := ""
	for line := range strings.SplitSeq(c.command.Example, "\n") {
		if hint == "" && strings.HasPrefix(line, ":"+c.command.Name) {
			hint = "for example " + line
		}
	}
	return c.fault(rest, "expected "+c.command.Usage(), hint)
}

// lines returns a text rendering that writes users' text as it is, a line each.
func lines(texts []string) func(context.Context, *draw.Page) {
	return func(_ context.Context, p *draw.Page) {
		for _, text := range texts {
			p.Line(draw.Clean(text))
		}
	}
}

// uncommented drops from a command's arguments a comment that starts a word.
func uncommented(arguments string) string {
	for i := range len(arguments) {
		if arguments[i] == '#' && (i == 0 || arguments[i-1] == ' ' || arguments[i-1] == '\t') {
			return strings.TrimSpace(arguments[:i])
		}
	}
	return strings.TrimSpace(arguments)
}

// CutWord splits off the first word of text, and the space after it.
func CutWord(text string) (word, rest string) {
	text = strings.TrimLeftFunc(text, unicode.IsSpace)
	end := strings.IndexFunc(text, unicode.IsSpace)
	if end < 0 {
		return text, ""
	}
	return text[:end], strings.TrimLeftFunc(text[end:], unicode.IsSpace)
}

// fileName returns the path that an argument names. It may be in quotes, start with ~,
// and be followed by a comment.
func fileName(argument string) string {
	if strings.HasPrefix(argument, `"`) || strings.HasPrefix(argument, "'") {
		inside, rest, closed := strings.Cut(argument[1:], argument[:1])
		if closed && uncommented(rest) == "" {
			return files.Expand(inside)
		}
	}
	return files.Expand(uncommented(argument))
}
