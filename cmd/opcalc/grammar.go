package main

import (
	"context"
	"errors"
	"strings"

	"opcalc/cmd/internal/cli"
	"opcalc/repl"
)

// runGrammar loads the grammar of --grammar, and runs the arguments as its subcommand. If
// there are none and the grammar loads, the run is not done: scripts or the prompt follow.
func runGrammar(session *repl.Session, command cli.Command) (status int, done bool) {
	if command.Files != nil && command.Expression != nil {
		return complain(statusUsage, errors.New("--grammar takes a subcommand or -f, but not both"), ""), true
	}
	// What follows a bare load catches signals in its own way.
	ctx, finished := context.Background(), func() {}
	if command.Expression != nil {
		ctx, finished = interruptible()
	}
	defer finished()
	subcommand := strings.TrimPrefix(strings.Join(command.Expression, " "), ":grammar ")
	if err := session.RunGrammar(ctx, command.Values[cli.Grammar], subcommand); err != nil {
		return complain(statusUsage, err, ""), true
	}
	if session.Failed() {
		return written(statusFailed, session.Finish(ctx)), true
	}
	if command.Expression != nil {
		return written(0, session.Finish(ctx)), true
	}
	return 0, false
}
