package calculator

import (
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/command"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/tape"
)

// RunTyped is RunLine for an entry at the prompt, where results go on the tape. A statement
// that fails there changes nothing, and ends the line.
func (c *Calculator) RunTyped(ctx context.Context, line *source.Line) {
	if name, arguments, ok := command.Split(line.Text, c.State); ok {
		if found := command.Find(name); found != nil && found.Takes == command.Expression {
			recalled := c.recall(arguments)
			defer c.release(recalled)
		}
		c.runCommand(ctx, answer.Statement{Line: line, Origin: answer.Typed}, name, arguments)
		return
	}
	var from string
	line.Text, from = c.goOn(line.Text)
	for start := 0; start < len(line.Text) && (start == 0 || ctx.Err() == nil); {
		a := &answer.Answer{Statement: answer.Statement{Line: line, Start: start, Origin: answer.Typed}}
		var length int
		a.Tokens, length, a.Fault = c.State.Lexer.Statement(a.Source())
		start += length
		if a.Fault == nil && len(a.Tokens) == 1 {
			continue
		}
		c.runTypedStatement(ctx, a, from, line.Text[start:])
		if a.Fault != nil {
			return
		}
		from = ""
	}
}

// runTypedStatement runs a lexed statement. from is the name that goOn has put before it, or
// "", and rest is the line after it.
func (c *Calculator) runTypedStatement(ctx context.Context, a *answer.Answer, from, rest string) {
	recalled := c.recall(a.Text())
	a.Tape = &answer.TapeLine{}
	if from != "" {
		a.Tape.From = c.spellOut(ctx, a, from)
	}
	hiding := c.noteOnHiding(a)
	unjoined := c.noteOnPlus(a)
	var tree *oppparse.Tree
	if a.Fault == nil {
		tree = c.execute(c.StartClock(ctx), a, a.Source())
	}
	if a.Fault == nil {
		c.addToTape(a, tree)
		a.Notes = append(append(a.Notes, hiding...), unjoined...)
		recalled = c.keepRecalled(a, recalled)
	} else {
		c.noteWhatWasSpared(a, rest)
	}
	c.release(recalled)
	c.write(c.StartClock(ctx), a)
}

func (c *Calculator) addToTape(a *answer.Answer, tree *oppparse.Tree) {
	if a.Kind == answer.Definition {
		return
	}
	env, t := c.State.Env, &c.State.Tape
	a.Tape.Money = t.MoneyIn(env, tree, a.Currency)
	for i, token := range a.Tokens {
		// The money of an assignment inside the statement is not followed.
		if isAssigned(a.Tokens, i) {
			t.SetMoney(token.In(a.Source()), tape.Money{})
		}
	}
	if a.Kind == answer.Assignment {
		a.Tape.Name = a.Result.Name
		t.AddAssignment(a.Result.Name, a.Tape.Money)
		return
	}
	input := a.Tape.From
	if input == "" {
		input = a.Text()
	}
	last, _ := env.Variable(eval.Ans)
	entry := tape.Entry{Input: input, Result: last, Money: a.Tape.Money}
	if _, isTable := a.Result.Table(); !isTable {
		entry.Result = *a.Result // with its form, as in "200 to hex"
	}
	a.Tape.Name = t.AddResult(env, entry)
}

// noteOnHiding returns a note if a statement, which is yet to run, is the first to give the
// name of a built-in a meaning of the user's.
func (c *Calculator) noteOnHiding(a *answer.Answer) []string {
	name := a.Tokens[0].In(a.Source())
	builtin, ok := eval.FindBuiltin(name)
	isFunction := builtin.Parameters != ""
	what := ""
	switch {
	case !ok || builtin.Name == eval.Ans:
		return nil
	case isFunction && startsDefinition(a.Tokens) && !c.State.Env.HasFunction(name):
		what = "function"
	case !isFunction && isAssigned(a.Tokens, 0) && !c.State.Env.HasVariable(name):
		what = "constant"
	default:
		return nil
	}
	return []string{name + " now hides the built-in " + what + "; :unset " + name + " brings that back"}
}

// noteOnPlus returns a note for a line such as +350. It is a positive number, as -80 is a
// negative one, but whoever types that plus most likely meant to add.
func (c *Calculator) noteOnPlus(a *answer.Answer) []string {
	_, hasLast := c.State.Tape.Last(c.State.Env)
	if !hasLast || a.Start > 0 || oppparse.Terminal(a.Tokens[0]) != oppparse.Pos {
		return nil
	}
	operand := strings.TrimSpace(a.Source()[a.Tokens[0].End:a.Span().End])
	const note = "this + is a sign; to add to the last result, put a space after it: + "
	return []string{note + lexer.Excerpt(operand)}
}

// noteWhatWasSpared tells the user what a failed statement has left alone. rest is the line
// after that statement.
func (c *Calculator) noteWhatWasSpared(a *answer.Answer, rest string) {
	name := a.Tokens[0].In(a.Source())
	if isAssigned(a.Tokens, 0) && c.State.HasVariable(name) {
		a.Notes = append(a.Notes, lexer.Excerpt(name)+" keeps its old value")
	} else if env := c.State.Env; isAssigned(a.Tokens, 0) && env.IsUnit(name) {
		// After a failed "k = ...", the k of "2k" must not turn into a thousand.
		env.Invalidate(name, false)
	}
	if place := a.Fault.In(a.Source()); a.Fault.Kind == lexer.NameError && isResultName(place) {
		a.Fault.Hint = ":tape lists the results"
	}
	if tokens, _, _ := c.State.NewLexer().Statement(rest); len(tokens) > 1 {
		a.Notes = append(a.Notes, "the rest of the line was not run")
	}
}
