package calculator

import (
	"context"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/command"
	"opcalc/repl/internal/source"
)

// At the prompt an entry may lack its start, which the last value then supplies, or its end,
// for which the prompt asks.

// goOn puts the name of the last value shown before an entry that starts with an infix
// operator. It returns the entry to run and that name, or else the entry as it is and "".
func (c *Calculator) goOn(entry string) (text, from string) {
	s := c.State
	last, hasLast := s.Tape.Last(s.Env)
	from = eval.Ans
	if hasLast {
		from = last.Name
	}
	text = from + " " + strings.TrimLeftFunc(entry, unicode.IsSpace)
	tokens, _, _ := s.NewLexer().Statement(text)
	// The lexer may be reading a sign as it would in "x -3", or a % as percent, so the
	// operator is looked up by its spelling.
	if len(tokens) < 3 || !c.spellsInfix(tokens[1].In(text)) {
		return entry, ""
	}
	next, _ := utf8.DecodeRuneInString(text[tokens[1].End:])
	spaced := unicode.IsSpace(next)
	own, _, _ := s.NewLexer().Statement(entry)
	var goesOn bool
	switch op := oppparse.Terminal(own[0]); {
	case op == oppparse.Neg || op == oppparse.Pos:
		goesOn = spaced && hasLast // -80 is a negative number
	case own[0].Kind == lexer.Infix:
		goesOn = true
	case own[0].Kind == lexer.Name || own[0].Kind == lexer.Call:
		// A word such as "to" or "mod", unless it has a meaning of its own here.
		word := own[0].In(entry)
		goesOn = spaced && hasLast && !s.Env.HasVariable(word) && !c.parses(entry)
	}
	if !goesOn {
		return entry, ""
	}
	return text, from
}

// spellsInfix reports whether text is an infix operator other than an assignment or a part of a range.
func (c *Calculator) spellsInfix(text string) bool {
	tokens, _, _ := c.State.NewLexer().Statement("ans " + text + " ans")
	op := oppparse.Terminal(tokens[1])
	inRange := op == oppparse.For || op == oppparse.StepBy || op == oppparse.Through
	return text != "" && tokens[1].Kind == lexer.Infix && !op.Assigns() && !inRange
}

// parses reports whether the first statement of text is well formed.
func (c *Calculator) parses(text string) bool {
	tokens, _, fault := c.State.NewLexer().Statement(text)
	if fault == nil {
		parser := oppparse.Parser{Language: c.State.Parser.Language}
		_, fault = parser.Parse(text, tokens)
	}
	return fault == nil
}

// spellOut returns a statement that goOn has completed, with the value in place of the name
// from. A value that is long, or slow to write, keeps its name.
func (c *Calculator) spellOut(ctx context.Context, a *answer.Answer, from string) string {
	const digits, longest, patience = 10, 24, 200 * time.Millisecond
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	env := c.State.Env
	last, ok := env.Variable(from)
	if !ok {
		return a.Text()
	}
	value, err := env.Show(ctx, nil, &last)
	if err == nil && (!value.Exact || len(value.Text) > longest) {
		settings := env.Numbers.Settings
		env.Numbers.Precision, env.Numbers.Places = min(settings.Precision, digits), number.NoPlaces
		value, err = env.Show(ctx, nil, &last)
		env.Numbers.Settings = settings
	}
	if err != nil || len(value.Text) > longest {
		return a.Text()
	}
	text := string(c.State.Tape.MoneyOf(env, from).Write(value, env.Numbers.Settings))
	if !value.Exact {
		text = "≈" + text
	}
	// Brackets keep -3 ^ 2 from looking like what it is not.
	op := oppparse.Terminal(a.Tokens[1])
	if op != oppparse.Add && op != oppparse.Sub && strings.ContainsAny(string(value.Text), "-/ ") {
		text = "(" + text + ")"
	}
	return text + strings.TrimPrefix(a.Text(), from)
}

// Continue reports whether an entry needs another line, and returns the text that the line
// is to follow. One does after a backslash, and also where it has an open bracket or ends in
// an operator, unless it is a command or is wrong already.
func (c *Calculator) Continue(entry string) (sofar string, more bool) {
	if sofar, more := source.Continued(entry); more {
		return sofar, true
	}
	if _, _, isCommand := command.Split(entry, c.State); isCommand || len(entry) > source.MaxLine {
		return entry, false
	}
	text, _ := c.goOn(entry)
	start, tokens := c.statementAt(text, len(text))
	statement := text[start : start+int(tokens[len(tokens)-1].End)]
	ending := endingOf(statement, tokens)
	if ending == "" || !c.parses(statement+ending) {
		return entry, false
	}
	// A comment at the end would swallow the next line.
	comment := text[start+len(statement):]
	return strings.TrimSuffix(entry, comment) + " ", true
}

// statementAt returns the start and the tokens of the statement in which an offset lies.
func (c *Calculator) statementAt(text string, offset int) (start int, tokens []lexer.Token) {
	l := c.State.NewLexer()
	for {
		tokens, length, _ := l.Statement(text[start:])
		if start+length >= len(text) || start+length > offset {
			return start, tokens
		}
		start += length
	}
}

// endingOf returns the least that could complete a statement: an operand if one is due, and
// the brackets that are still open.
func endingOf(statement string, tokens []lexer.Token) string {
	if len(tokens) == 1 {
		return ""
	}
	var ending strings.Builder
	if !tokens[len(tokens)-2].Kind.EndsOperand() {
		ending.WriteString(" ans")
	}
	open := openBrackets(tokens, len(statement))
	for i := len(open) - 1; i >= 0; i-- {
		switch tokens[open[i]].In(statement) {
		case "[":
			ending.WriteByte(']')
		case "{":
			ending.WriteByte('}')
		default:
			ending.WriteByte(')')
		}
	}
	return ending.String()
}

// openBrackets returns the indexes of the brackets that are open at an offset, outermost first.
func openBrackets(tokens []lexer.Token, offset int) (open []int) {
	for i, token := range tokens {
		switch {
		case int(token.End) > offset:
			return open
		case token.Kind == lexer.Open:
			open = append(open, i)
		case token.Kind == lexer.Close && len(open) > 0:
			open = open[:len(open)-1]
		}
	}
	return open
}
