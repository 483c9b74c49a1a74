// Package tape is the running tape of the prompt: its numbered results, and the value that a
// leading operator goes on from. Scripts have only the tally behind :total.
package tape

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"opcalc/eval"
)

// An Entry is one result.
type Entry struct {
	Name   string // such as "_3"
	Input  string
	Result eval.Result
}

// A Tape is what the prompt has shown so far. The zero value is empty.
type Tape struct {
	entries []Entry
	number  int    // of the last entry
	last    string // the variable that was shown last; "" for ans
}

// Entries returns the results, oldest first.
func (t *Tape) Entries() []Entry { return t.entries }

// AddResult numbers a result, and returns its name. It skips the numbers whose names the user
// has taken, so that the name shown always recalls the value beside it.
func (t *Tape) AddResult(env *eval.Env, entry Entry) string {
	name := ""
	for name == "" || IsTaken(env, name) {
		t.number++
		name = "_" + strconv.Itoa(t.number)
	}
	entry.Name = name
	t.entries = append(t.entries, entry)
	t.AddAssignment(eval.Ans)
	return name
}

// IsTaken reports whether the user has a variable or a function of that name.
func IsTaken(env *eval.Env, name string) bool { return env.HasVariable(name) || env.HasFunction(name) }

// AddAssignment notes that the new value of a variable has been shown.
func (t *Tape) AddAssignment(name string) { t.last = canonical(name) }

// canonical gives the two names of the last result one spelling.
func canonical(name string) string {
	if name == "_" {
		return eval.Ans
	}
	return name
}

// Last returns the variable whose value was shown last, and otherwise ans. It reports false
// if that has no value either.
func (t *Tape) Last(env *eval.Env) (eval.Result, bool) {
	if result, ok := env.Variable(t.last); ok {
		return result, true
	}
	return env.Variable(eval.Ans)
}

// ForgetVariables is for when a script has run, which may have changed any of them.
func (t *Tape) ForgetVariables() { t.last = "" }

// Find returns the entry of that name.
func (t *Tape) Find(name string) (Entry, bool) {
	// The names rise as numbers do, which is by their length and then by their text.
	i, found := slices.BinarySearchFunc(t.entries, name, func(e Entry, name string) int {
		return cmp.Or(len(e.Name)-len(name), strings.Compare(e.Name, name))
	})
	if !found {
		return Entry{}, false
	}
	return t.entries[i], true
}

// Clone returns a tape that can be added to without changing t.
func (t *Tape) Clone() Tape {
	return Tape{slices.Clip(t.entries), t.number, t.last}
}
