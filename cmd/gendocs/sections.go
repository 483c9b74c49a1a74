package main

import (
	"strconv"
	"strings"

	"opcalc/cmd/internal/cli"
	"opcalc/eval"
	"opcalc/oppparse"
	"opcalc/repl"
)

// A section is a table that both the reference and the man page have.
type section struct {
	title, lead string
	entries     []entry
}

// An entry is one row of a section. Its example may be empty.
type entry struct{ usage, summary, example string }

func sections() []section {
	return []section{flagSection(), operatorSection(), builtinSection(), commandSection()}
}

func flagSection() section {
	flags := section{
		title: "Flags",
		lead:  "Those from --precision to --export are also settings, as in :precision 50.",
	}
	for _, f := range cli.Flags() {
		summary := f.Summary
		if words := f.Words(); words != "" {
			summary += ": " + words
		}
		flags.entries = append(flags.entries, entry{usage: f.Usage(), summary: summary})
	}
	return flags
}

// groupings say how two infix operators of one level group.
var groupings = map[oppparse.Fixity]string{
	oppparse.InfixLeft: ", groups to the left", oppparse.InfixRight: ", groups to the right",
	oppparse.InfixNone: ", does not chain",
}

func operatorSection() section {
	operators := section{
		title: "Operators",
		lead:  "They are listed from the loosest to the tightest. Those of one level bind alike.",
	}
	language := oppparse.Standard()
	for _, op := range language.Operators() {
		o := language.Operator(op)
		summary := o.Summary
		if _, others, ok := strings.Cut(o.Spellings, " "); ok {
			summary += "; also " + others
		}
		summary += " (level " + strconv.Itoa(o.Level) + groupings[o.Fixity] + ")"
		operators.entries = append(operators.entries, entry{o.Usage(), summary, o.Example})
	}
	return operators
}

func builtinSection() section {
	builtins := section{title: "Constants and functions", lead: "These names work in any letter case, except for i."}
	for _, b := range eval.Builtins() {
		builtins.entries = append(builtins.entries, entry{b.Signature(), b.Summary, b.Example})
	}
	return builtins
}

func commandSection() section {
	commands := section{title: "Commands", lead: "A command takes a whole line, at the prompt or in a script."}
	for _, c := range append(repl.Commands(), repl.GrammarCommands()...) {
		commands.entries = append(commands.entries, entry{usage: c.Usage(), summary: c.Summary})
	}
	return commands
}
