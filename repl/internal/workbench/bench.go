// Package workbench is the :grammar command. It loads a grammar, and shows
// what the methods of oppparse/grammar make of it.
//
// A subcommand reads its arguments from a call and returns a report, which can later be
// rendered as text or as JSON. The table in subcommands.go lists them all.
package workbench

import (
	"context"

	"opcalc/lexer"
	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
)

// A Bench is what :grammar works on. The zero value has no grammar.
type Bench struct {
	Grammar *grammar.Grammar // the loaded grammar, or nil
	// Offered is a file that Run loads before its subcommand, which may then be left out.
	// That is how one answer comes to carry the faults and warnings of both.
	Offered *File
}

// A File is the text of a grammar, with the name that messages give it.
type File struct{ Name, Text string }

// A FileReader returns the file that an argument names: its path, and its text with "\n"
// line ends.
type FileReader func(argument string) (path, text string, err error)

// Run does ":grammar ARGS".
//
// The error is an *Error, read's own, or that of ctx; after one, the loaded grammar is as
// it was. A view can come with an error, as the steps of a rejected sentence do. The
// places of warnings and errors are counted from the start of args.
func (b *Bench) Run(ctx context.Context, args string, read FileReader) (draw.View, []lexer.Warning, error) {
	c := &call{ctx: ctx, g: b.Grammar, args: args, read: read}
	found, err := c.run(b.Offered)
	if ctx.Err() != nil {
		return nil, nil, ctx.Err()
	}
	if err == nil {
		b.Grammar = c.g
	}
	if found == nil {
		return nil, c.warnings, c.located(err)
	}
	return newView(found, c.g), c.warnings, c.located(err)
}

func (c *call) run(offered *File) (report, error) {
	if offered != nil {
		if err := c.readFile(offered.Name, offered.Text); err != nil {
			return nil, err
		}
		if c.peek() == "" {
			return loaded{}, nil
		}
	}
	if c.startsWithRule() {
		return c.typedRules()
	}
	s, err := choose(c, "subcommand", subcommands())
	if err != nil {
		return nil, err
	}
	if c.g == nil && !s.loads {
		hint := "use :grammar load FILE, or try :grammar example expr"
		return nil, c.fault(nameError, "no grammar is loaded", hint)
	}
	return s.run(c)
}
