// Package command is the lines that start with a colon. One table, in table.go, is behind
// running them, completion, help and the manual. A command writes nothing: it returns a
// view, a fault or both.
package command

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"unicode"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
	"opcalc/repl/internal/walk"
)

// A Command is one row of the table.
type Command struct {
	Name      string
	Arguments string // as help shows them; "" if it refuses any
	Summary   string
	Example   string   // lines to type, which help runs in a new session
	Words     []string // that may follow the name
	Takes     ArgumentKind

	section section
	run     runner
}

// An ArgumentKind says how a command's arguments are completed and painted, besides its Words.
type ArgumentKind uint8

// The kinds of argument.
const (
	WordsOnly ArgumentKind = iota
	Expression
	File
	Topic
	UnitName
	OwnName
	OperatorDeclaration
	GrammarSubcommand
)

// Usage returns the command with its arguments.
func (c *Command) Usage() string { return strings.TrimSpace(":" + c.Name + " " + c.Arguments) }

// A Host does for commands what only the drivers can.
type Host interface {
	// Load runs a script in the session. The error is one of reading.
	Load(path string) error
	// ReadText returns the content of a small file.
	ReadText(path string) (string, error)
	// Room returns the width that a picture should take, in columns.
	Room() int
	// CanWalk reports whether the user could step through a walk after this line.
	CanWalk() bool
	// Walk lets the user do so.
	Walk(w *walk.Walk)
	// Quit ends the session.
	Quit()
	// Demonstrate types lines at the prompt of a new session, and shows them with the answers.
	Demonstrate(p *draw.Page, lines []string)
}

// A Scope is all that commands can reach. The table hands each the part that it needs.
type Scope struct {
	State *state.State
	Host  Host
}

// A runner runs a command on its part of the scope.
type runner func(*call, Scope) (draw.View, *lexer.Error)

// with makes a runner of a command that needs only one part of the scope.
func with[T any](part func(Scope) T, run func(*call, T) (draw.View, *lexer.Error)) runner {
	return func(c *call, scope Scope) (draw.View, *lexer.Error) { return run(c, part(scope)) }
}

// These are the parts of the scope that a row of the table can ask for.

func theEnv(scope Scope) *eval.Env      { return scope.State.Env }
func theState(scope Scope) *state.State { return scope.State }
func theHost(scope Scope) Host          { return scope.Host }

// aliases are the other names of commands.
var aliases = [...][2]string{{"q", "quit"}, {"exit", "quit"}, {"h", "help"}}

// Find returns the command of that name, or nil.
func Find(name string) *Command {
	for _, alias := range aliases {
		if name == alias[0] {
			name = alias[1]
		}
	}
	all := All()
	if i := slices.IndexFunc(all, func(c Command) bool { return c.Name == name }); i >= 0 {
		return &all[i]
	}
	return nil
}

// Split returns the parts of a line that is a command. "help", "quit" and "exit" need no
// colon, unless the user has taken those names.
func Split(line string, s *state.State) (name, arguments string, ok bool) {
	line = strings.TrimLeftFunc(line, unicode.IsSpace)
	if rest, ok := strings.CutPrefix(line, ":"); ok {
		end := nameLength(rest)
		return strings.ToLower(rest[:end]), strings.TrimLeftFunc(rest[end:], unicode.IsSpace), true
	}
	name = line[:min(len(line), len("help"))]
	if name != "help" && name != "quit" && name != "exit" {
		return "", "", false
	}
	word, arguments := CutWord(line)
	complete := uncommented(arguments) == "" || name == "help" && isTopic(arguments)
	return name, arguments, word == name && complete && !s.HasVariable(name)
}

// nameLength returns the length of the command's name at the start of text.
func nameLength(text string) int {
	end := strings.IndexFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && r != '-' })
	if end < 0 {
		end = len(text)
	}
	// In ":tree-x" the hyphen starts the expression.
	if word, _, cut := strings.Cut(text[:end], "-"); cut && Find(word) != nil {
		return len(word)
	}
	if strings.HasPrefix(text[end:], "!") && Find(strings.ToLower(text[:end+1])) != nil {
		return end + 1
	}
	return end
}

// isTopic reports whether what follows a bare "help" is one word, and not an assignment to help.
func isTopic(arguments string) bool {
	assignment := strings.HasPrefix(arguments, "=") && arguments != "="
	return !assignment && !strings.ContainsFunc(uncommented(arguments), unicode.IsSpace)
}

// Run runs the command that Split found on the line of a, and fills in the rest of a.
func Run(ctx context.Context, scope Scope, name, arguments string, a *answer.Answer) {
	a.Kind = answer.Command
	c := &call{ctx: ctx, command: Find(name), line: a.Line.Text, arguments: arguments, answer: a}
	a.At = c.spanOf(arguments)
	switch {
	case c.command == nil:
		a.Fault = unknownCommand(c, name)
	case c.command.Arguments == "" && uncommented(arguments) != "":
		a.Fault = c.fault(arguments, ":"+name+" takes no argument", "")
	default:
		a.View, a.Fault = c.command.run(c, scope)
	}
}

func unknownCommand(c *call, name string) *lexer.Error {
	var names []string
	for _, command := range All() {
		names = append(names, ":"+command.Name)
	}
	hint := cmp.Or(foreignCommand(name), eval.DidYouMean(":"+name, names), ":help lists the commands")
	whole := strings.TrimLeftFunc(c.line, unicode.IsSpace)
	return c.nameFault(whole, "unknown command ':"+lexer.Excerpt(name)+"'", hint)
}

// foreignCommand says how a setting or a command of other calculators is written here, or returns "".
func foreignCommand(name string) string {
	ours := map[string]string{
		"scale": ":places N", "fix": ":places N", "decimals": ":places N", "digits": ":precision N",
		"deg": ":angle deg", "degrees": ":angle deg", "rad": ":angle rad", "radians": ":angle rad",
		"hex": ":format hex", "bin": ":format bin", "oct": ":format oct", "sci": ":format sci",
		"ls": ":vars", "list": ":vars", "set": "the setting itself, as in :precision 50",
	}[strings.ToLower(name)]
	if ours == "" {
		return ""
	}
	return "write " + ours
}
