package repl

import (
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/command"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/state"
)

var tokenInks = map[lexer.Kind]draw.Ink{
	lexer.Number: draw.Literal, lexer.Call: draw.Function, lexer.Bad: draw.Invalid,
	lexer.Infix: draw.Operator, lexer.Prefix: draw.Operator, lexer.Postfix: draw.Operator,
	lexer.Measure: draw.Operator, lexer.Per: draw.Operator,
}

// paint colours a line that is being typed, as the calculator's own lexer reads it under
// the present settings. cursor is a byte offset, or negative.
func paint(s *state.State, line string, cursor int) string {
	var b strings.Builder
	start := 0
	if name, arguments, ok := command.Split(line, s); ok {
		start = len(line) - len(arguments)
		found := command.Find(name)
		if found == nil {
			return line
		}
		b.WriteString(draw.Bold.On(line[:start]))
		if found.Takes != command.Expression {
			return b.String() + arguments
		}
		if word, rest := command.CutWord(arguments); slices.Contains(found.Words, word) {
			b.WriteString(draw.Bold.On(word))
			start = len(line) - len(rest)
			b.WriteString(arguments[len(word) : len(arguments)-len(rest)])
		}
	}
	body, _ := source.Continued(line)
	for start < len(body) {
		tokens, next, _ := s.Lexer.Statement(body[start:])
		paintStatement(&b, body[start:start+next], tokens, cursor-start)
		start += next
	}
	return b.String() + line[start:]
}

func paintStatement(b *strings.Builder, text string, tokens []lexer.Token, cursor int) {
	inks := bracketInks(tokens, cursor)
	end := 0
	for i, token := range tokens {
		ink, marked := inks[i]
		if !marked {
			ink = tokenInks[token.Kind]
		}
		b.WriteString(text[end:token.Start] + ink.On(token.In(text)))
		end = int(token.End)
	}
	rest, comment, commented := strings.Cut(text[end:], "#")
	b.WriteString(rest)
	if commented {
		b.WriteString(draw.Faint.On("#" + comment))
	}
}

// bracketInks marks each ")" that closes nothing, and the pair of brackets that has
// one just before the cursor or else under it.
func bracketInks(tokens []lexer.Token, cursor int) map[int]draw.Ink {
	inks := map[int]draw.Ink{}
	var open, before, under []int
	for i, token := range tokens {
		switch {
		case token.Kind == lexer.Open:
			open = append(open, i)
		case token.Kind == lexer.Close && len(open) == 0:
			inks[i] = draw.Invalid
		case token.Kind == lexer.Close:
			pair := []int{open[len(open)-1], i}
			open = open[:len(open)-1]
			for _, bracket := range pair {
				if int(tokens[bracket].End) == cursor {
					before = pair
				} else if int(tokens[bracket].Start) == cursor {
					under = pair
				}
			}
		}
	}
	if before == nil {
		before = under
	}
	for _, bracket := range before {
		inks[bracket] = draw.Marked
	}
	return inks
}
