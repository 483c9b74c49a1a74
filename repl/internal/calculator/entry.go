package calculator

import (
	"context"
	"slices"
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
		toPercent := tokens[2].UnitWord(text) == "percent" // "to %" would parse, as a percentage of a variable
		goesOn = spaced && hasLast && !s.Env.HasVariable(word) && (toPercent || !c.parses(entry))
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
	text := string(value.ForPeople())
	if !value.Exact {
		text = "≈" + text
	}
	if _, isText := last.Text(); isText {
		return string(value.Typed()) + strings.TrimPrefix(a.Text(), from)
	}
	if isDate(text) {
		return "@" + text + strings.TrimPrefix(a.Text(), from) // or it would read as a subtraction
	}
	// Brackets keep -3 ^ 2 from looking like what it is not.
	op := oppparse.Terminal(a.Tokens[1])
	loose := op == oppparse.Add || op == oppparse.Sub || op == oppparse.To
	if !loose && strings.ContainsAny(string(value.Text), "-/ ") {
		text = "(" + text + ")"
	}
	return text + strings.TrimPrefix(a.Text(), from)
}

func isDate(text string) bool {
	_, err := time.Parse(time.DateOnly, text)
	return err == nil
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
	completes := func(ending string) bool { return c.parses(statement + ending) }
	if !slices.ContainsFunc(endingsOf(statement, tokens), completes) {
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

// endingsOf returns the least that could complete a statement: an operand if one is due, and
// the brackets that are still open. A range that has been begun needs more than that, so there
// is an ending for each point at which one can break off. There is none if nothing is due.
func endingsOf(statement string, tokens []lexer.Token) []string {
	if len(tokens) == 1 {
		return nil
	}
	open := openBrackets(tokens, len(statement))
	// The lexer drops a last "=", as in "2 + 2 =", but inside brackets that is an operator.
	endsInEquals := len(open) > 0 && strings.HasSuffix(strings.TrimSpace(statement), "=")
	operand := ""
	if endsInEquals || !tokens[len(tokens)-2].Kind.EndsOperand() {
		operand = " x"
	}
	var closing strings.Builder
	for _, bracket := range slices.Backward(open) {
		switch tokens[bracket].In(statement) {
		case "[":
			closing.WriteByte(']')
		case "{":
			closing.WriteByte('}')
		default:
			closing.WriteByte(')')
		}
	}
	if operand == "" && closing.Len() == 0 {
		return nil
	}
	endings := []string{operand + closing.String()}
	isFor := func(token lexer.Token) bool { return oppparse.Terminal(token) == oppparse.For }
	if !slices.ContainsFunc(tokens, isFor) {
		return endings
	}
	// The missing part of a range may belong inside any of the open brackets.
	const deepest = 8
	for depth := range min(closing.Len(), deepest) + 1 {
		inner, outer := closing.String()[:depth], closing.String()[depth:]
		endings = append(endings, operand+inner+" .. 1"+outer, operand+inner+" = 1..1"+outer)
	}
	return endings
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
