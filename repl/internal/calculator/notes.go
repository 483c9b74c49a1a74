package calculator

import (
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
)

// The notes here tell a person at the prompt what a line has done that they may not expect.

// noteOnHiding returns a note for each name of a built-in to which a statement, which is yet
// to run, is the first to give a meaning of the user's.
func (c *Calculator) noteOnHiding(a *answer.Answer) (notes []string) {
	env := c.State.Env
	note := func(name, what string) {
		notes = append(notes, name+" now hides the built-in "+what+"; :unset "+name+" brings that back")
	}
	if startsDefinition(a.Tokens) {
		name := a.Tokens[0].In(a.Source())
		builtin, _ := eval.FindBuiltin(name)
		if builtin.Parameters != "" && !env.HasFunction(name) {
			note(name, "function")
		}
		return notes
	}
	for i, token := range a.Tokens {
		name := token.In(a.Source())
		if !isAssigned(a.Tokens, i) || env.HasVariable(name) {
			continue
		}
		builtin, isBuiltin := eval.FindBuiltin(name)
		switch {
		case isBuiltin && slices.Contains([]string{eval.Today, "tomorrow", "yesterday"}, builtin.Name):
			note(name, "date")
		case isBuiltin && builtin.Parameters == "" && builtin.Name != eval.Ans:
			note(name, "constant")
		}
	}
	return notes
}

// noteOnHiddenUnit returns a note if a statement, which is yet to run, has a variable where the
// unit of that name would be written, as in "3 h" or "60 km/h". Most letters are units, so a
// note at each assignment would be noise.
func (c *Calculator) noteOnHiddenUnit(a *answer.Answer) []string {
	if startsDefinition(a.Tokens) {
		return nil // its parameters are not the variables
	}
	env := c.State.Env
	for i := 2; i < len(a.Tokens); i++ {
		before, operator, token := a.Tokens[i-2], a.Tokens[i-1], a.Tokens[i]
		name := token.In(a.Source())
		if token.Kind != lexer.Name || !env.HasVariable(name) || !env.IsUnit(name) {
			continue
		}
		op := oppparse.Terminal(operator)
		implied := op == oppparse.Implied || op == oppparse.Measure
		afterNumber := implied && before.Kind == lexer.Number && before.End < token.Start
		inCompound := !implied && token.Start-before.End == 1 && isUnit(env, before.In(a.Source()))
		if afterNumber || inCompound {
			return []string{name + " is your variable here, not the unit; :unset " + name + " brings that back"}
		}
	}
	return nil
}

// isUnit reports whether word is a unit or a scale that no variable hides.
func isUnit(env *eval.Env, word string) bool { return env.IsUnit(word) && !env.HasVariable(word) }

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
