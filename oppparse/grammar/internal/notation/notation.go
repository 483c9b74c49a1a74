// Package notation holds what the readers of grammars share: the grammar that each of
// them gives, the spelling of symbols, the declarations and the limits. The readers are
// the packages beneath it.
package notation

import "fmt"

// A Rule is a production in terms of names. A name is spelled as the plain notation would
// spell it, so that any grammar can be written out and read again.
type Rule struct {
	Left  string
	Right []string
	Prec  string // the name after %prec, or ""
	Line  int
}

// A Level is one precedence declaration.
type Level struct {
	Keyword string
	Names   []string
	Line    int
}

// An Alias is another text that may stand for a terminal in a sentence.
type Alias struct{ Name, Text string }

// Conflicts counts those of an LALR(1) table by their kind.
type Conflicts struct{ ShiftReduce, ReduceReduce int }

// A Grammar is what a reader makes of a text. The zero value is ready for Add and Declare,
// and Finish completes it.
type Grammar struct {
	Rules      []Rule
	Levels     []Level
	Start      string
	Augmenting string // the left side of the rule that %augmented set apart, or ""
	Aliases    []Alias
	Tokens     map[string]bool // the names that %token declares
	Spelling   Spelling
	Expected   *Conflicts // what %expect declares, or nil
	Warnings   []Warning
	// Mentions has the names that the text of each nonterminal uses, where its rules may not.
	Mentions map[string][]string
	// HasNoDeclarations says that the notation has none, so that no hint may ask for one.
	HasNoDeclarations bool

	names         map[string]bool // on either side of a rule
	size          int             // of all right sides
	startLine     int             // of %start, or 0
	augmentedLine int
	described     []Rule // those that have only a comment
}

// Add appends a rule, or reports that the grammar has grown too large.
func (g *Grammar) Add(rule Rule) error {
	g.Rules = append(g.Rules, rule)
	return g.checkLimits(rule)
}

// Uses reports whether a rule that was added has the name on either side.
func (g *Grammar) Uses(name string) bool { return g.names[name] }

// Nonterminals returns the set of the left sides.
func (g *Grammar) Nonterminals() map[string]bool {
	lefts := map[string]bool{}
	for _, rule := range g.Rules {
		lefts[rule.Left] = true
	}
	return lefts
}

// Unproductive returns the set of the nonterminals that derive no string of terminals.
func (g *Grammar) Unproductive() map[string]bool {
	unproductive := g.Nonterminals()
	waiting := make([]int, len(g.Rules)) // how many of a rule's symbols are still in that set
	users := map[string][]int{}
	var ready []int
	for i, rule := range g.Rules {
		for _, name := range rule.Right {
			if unproductive[name] {
				waiting[i]++
				users[name] = append(users[name], i)
			}
		}
		if waiting[i] == 0 {
			ready = append(ready, i)
		}
	}
	for ; len(ready) > 0; ready = ready[1:] {
		left := g.Rules[ready[0]].Left
		delete(unproductive, left)
		for _, i := range users[left] {
			waiting[i]--
			if waiting[i] == 0 {
				ready = append(ready, i)
			}
		}
		delete(users, left)
	}
	return unproductive
}

// A Warning says that a text was read in one way and may have been meant in another. Its
// Hint says how to settle that.
type Warning struct {
	Line          int
	Message, Hint string
}

// Warn adds a warning. Only the first with each hint is kept: a doubt that recurs on every
// line is settled once for all of them.
func (g *Grammar) Warn(line int, message, hint string) {
	const most = 20
	for _, w := range g.Warnings {
		if w.Hint == hint {
			return
		}
	}
	if len(g.Warnings) < most {
		g.Warnings = append(g.Warnings, Warning{line, message, hint})
	}
}

// An Error says why a text was refused. The readers return no other errors.
type Error struct {
	Line          int
	Message, Hint string
	Limit         bool
}

func (e *Error) Error() string { return fmt.Sprintf("%d: %s", e.Line, e.Message) }

// Fault returns an error on a line. The hint may be empty.
func Fault(line int, message, hint string) error {
	return &Error{Line: line, Message: message, Hint: hint}
}
