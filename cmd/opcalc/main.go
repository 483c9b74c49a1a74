// Command opcalc is a terminal calculator in which every printed digit is right.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"strings"
	"syscall"

	"opcalc/cmd/internal/cli"
	"opcalc/repl"
)

// The exit statuses other than success.
const (
	statusFailed = 1
	statusUsage  = 2
)

func main() {
	growStack()
	// A closed pipe then shows as a failed write, and ends the run quietly.
	signal.Ignore(syscall.SIGPIPE)
	os.Exit(run(os.Args[1:]))
}

// growStack has the stack grow while it holds next to nothing. To move a stack the runtime reads
// the tables of every function on it, and touching their pages is a twentieth of a short run.
//
//go:noinline
func growStack() {
	var frame [6 << 10]byte
	runtime.KeepAlive(&frame)
}

func run(args []string) int {
	command, err := cli.Parse(args)
	if err == nil {
		err = checkCSVFlags(command)
	}
	switch {
	case err != nil:
		return complain(statusUsage, err, "\nTry 'opcalc --help'.")
	case command.Has(cli.Help):
		_, err = io.WriteString(os.Stdout, cli.HelpText())
		return written(0, err)
	case command.Has(cli.Version):
		_, err = fmt.Println("opcalc", version())
		return written(0, err)
	}
	config := configure(command)
	session := repl.New(config)
	if err := applySettings(session, command); err != nil {
		return complain(statusUsage, fmt.Errorf("--%w", err), "")
	}
	if command.Has(cli.Grammar) {
		status, done := runGrammar(session, command)
		if done {
			return status
		}
	}
	if command.Files == nil && command.Expression == nil && !command.Has(cli.CSV) {
		if config.Width > 0 && !config.Sum && repl.TerminalWidth(os.Stdin) > 0 {
			if err := session.Prompt(os.Stdin, os.Stdout); err != nil {
				return complain(statusFailed, err, "")
			}
			return 0
		}
		command.Files = []string{"-"}
	}
	return runScripts(session, command)
}

func applySettings(session *repl.Session, command cli.Command) error {
	if len(command.Values) == 0 {
		return nil // and the list of settings is not built
	}
	for _, setting := range repl.Settings() {
		if !command.Has(setting.Name) {
			continue
		}
		if err := session.Set(setting.Name, command.Values[setting.Name]); err != nil {
			return err
		}
	}
	return nil
}

func runScripts(session *repl.Session, command cli.Command) int {
	ctx, finished := interruptible()
	defer finished()
	// A read of a CSV file has a status line of its own.
	if repl.TerminalWidth(os.Stderr) > 0 && !command.Has(cli.CSV) {
		ctx = session.WithProgress(ctx, os.Stderr)
	}
	statements := func() error { return runStatements(ctx, session, command) }
	var err error
	if command.Has(cli.CSV) {
		err = session.RunCSV(ctx, csvOf(command), statements)
	} else {
		err = statements()
	}
	if err != nil {
		return complain(statusUsage, err, "")
	}
	err = session.Finish(ctx)
	if !session.Failed() {
		return written(0, err)
	}
	if i := slices.IndexFunc(command.Expression, isFile); i >= 0 && !command.Has(cli.JSON) {
		const advice = "run a script with -f, and quote an expression that has a * in it"
		fmt.Fprintf(os.Stderr, "opcalc: %q is a file: %s\n", command.Expression[i], advice)
	}
	return written(statusFailed, err)
}

// runStatements runs the files in order, and then the arguments.
func runStatements(ctx context.Context, session *repl.Session, command cli.Command) error {
	for _, path := range command.Files {
		var err error
		if path == "-" {
			err = session.Run(ctx, "<stdin>", os.Stdin)
		} else {
			err = session.RunFile(ctx, path)
		}
		if err != nil {
			return err
		}
	}
	if command.Expression == nil {
		return nil
	}
	script := strings.NewReader(strings.Join(command.Expression, " "))
	return session.RunAtTerminal(ctx, "<args>", script, os.Stdin, os.Stdout)
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// written returns status, unless the output could not be written.
func written(status int, err error) int {
	if err == nil || closedPipe(err) {
		return status
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	return complain(statusFailed, fmt.Errorf("cannot write the output: %w", err), "")
}

func closedPipe(err error) bool {
	const brokenPipe, noData = 109, 232 // Windows has codes of its own
	windowsCode := errors.Is(err, syscall.Errno(brokenPipe)) || errors.Is(err, syscall.Errno(noData))
	return errors.Is(err, syscall.EPIPE) || runtime.GOOS == "windows" && windowsCode
}

func complain(status int, err error, advice string) int {
	fmt.Fprintf(os.Stderr, "opcalc: %v%s\n", err, advice)
	return status
}
