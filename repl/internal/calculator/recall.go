package calculator

import (
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/tape"
)

// A result such as _3 is a variable only while a typed statement that names it is running.
// So it is never listed or saved, no script sees it, and the user's own _3 always comes first.

// isResultName reports whether word is an underscore and digits.
func isResultName(word string) bool {
	digits, ok := strings.CutPrefix(word, "_")
	return ok && digits != "" && strings.Trim(digits, "0123456789") == ""
}

// recall makes variables of the results that text names, and returns their names.
func (c *Calculator) recall(text string) (names []string) {
	if !strings.Contains(text, "_") {
		return nil
	}
	s := c.State
	outsideName := func(r rune) bool { return !lexer.IsName("_" + string(r)) }
	for word := range strings.FieldsFuncSeq(text, outsideName) {
		entry, ok := s.Tape.Find(word)
		if ok && !tape.IsTaken(s.Env, word) {
			s.Env.SetResult(word, &entry.Result)
			names = append(names, word)
		}
	}
	return names
}

// keepRecalled lets the recalled results stay that a statement has made the user's own, and
// returns the others. Those are the ones that it assigns, and those that a new function
// uses, which will need them when it is called or saved.
func (c *Calculator) keepRecalled(a *answer.Answer, names []string) (others []string) {
	for _, name := range names {
		assigned, parameter := false, false
		inHead := a.Kind == answer.Definition
		for i, token := range a.Tokens {
			inHead = inHead && token.Kind != lexer.Close
			if token.In(a.Source()) == name {
				assigned = assigned || isAssigned(a.Tokens, i)
				parameter = parameter || inHead
			}
		}
		switch {
		case a.Kind == answer.Definition && !parameter:
			a.Notes = append(a.Notes, name+" is now a variable, since "+lexer.Excerpt(a.Result.Name)+" uses it")
		case !assigned && !c.State.Env.HasFunction(name):
			others = append(others, name)
		}
	}
	return others
}

// release removes the variables that recall has made.
func (c *Calculator) release(names []string) {
	for _, name := range names {
		c.State.Env.Unset(name)
	}
}
