package repl

import (
	"slices"

	"opcalc/repl/internal/command"
	"opcalc/repl/internal/state"
)

// A Setting is given as --NAME VALUE, or in a session as :NAME VALUE.
type Setting struct {
	Name    string
	Value   string   // what it takes, as help shows it; "" for a switch
	Choices []string // the words that it takes
	Summary string
}

// Settings returns the settings, in the order in which flags are to be applied.
func Settings() []Setting {
	var list []Setting
	for _, s := range state.Settings() {
		list = append(list, Setting{s.Name, s.Value, slices.Clone(s.Choices), s.Summary})
	}
	return list
}

// A Command is a line that starts with a colon.
type Command struct {
	Name      string
	Arguments string // as help shows them
	Summary   string
}

// Usage returns the command with its arguments.
func (c Command) Usage() string {
	return (&command.Command{Name: c.Name, Arguments: c.Arguments}).Usage()
}

// Commands returns the commands, in the order of the help.
func Commands() []Command { return describe(command.All()) }

// GrammarCommands returns the forms of :grammar.
func GrammarCommands() []Command { return describe(command.GrammarForms()) }

func describe(commands []command.Command) []Command {
	var list []Command
	for _, c := range commands {
		list = append(list, Command{c.Name, c.Arguments, c.Summary})
	}
	return list
}
