package prompt

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// A pager is the user's program for reading long output.
type pager struct {
	command string // as a shell would take it
	isLess  bool   // it can be told to show colours
}

// findPager returns $PAGER, or less if that is unset and less is installed. It
// returns nil if there is none, which the user asks for with "" or "cat".
func findPager() *pager {
	command, set := os.LookupEnv("PAGER")
	if !set {
		if _, err := exec.LookPath("less"); err == nil {
			command = "less"
		}
	}
	words := strings.Fields(command)
	if len(words) == 0 || command == "cat" {
		return nil
	}
	return &pager{command: command, isLess: filepath.Base(words[0]) == "less"}
}

// show lends the terminal to the pager for the results in held. The messages
// come afterwards, where they stay in sight. If the pager fails, the results are
// printed instead, so they are never lost.
func (p *pager) show(tty *terminal, held *spool, errOut io.Writer) {
	results, messages := held.contents()
	command := p.process(results)
	command.Stdout, command.Stderr = tty.out, errOut
	err := tty.lend(command.Run)
	if err != nil && !interrupted(err) {
		tty.write(results)
		fmt.Fprintf(errOut, "warning: the pager %q failed: %v\n", p.command, err)
	}
	fmt.Fprint(errOut, messages)
}

// process returns a run of the pager on text.
func (p *pager) process(text string) *exec.Cmd {
	command := exec.Command("/bin/sh", "-c", p.command)
	if runtime.GOOS == "windows" {
		command = exec.Command("cmd", "/c", p.command)
	}
	if p.isLess {
		// R shows colours. F and X leave the last page on the screen.
		options, set := os.LookupEnv("LESS")
		if !set {
			options = "-FX"
		}
		command.Env = append(os.Environ(), "LESS=-R "+options)
	} else {
		text = withoutStyles(text)
	}
	command.Stdin = strings.NewReader(text)
	return command
}

// interrupted reports whether a signal, such as the user's Ctrl-C, ended a
// process. A shell passes that on as a status above 128.
func interrupted(err error) bool {
	exit, ok := errors.AsType[*exec.ExitError](err)
	return ok && (!exit.Exited() || exit.ExitCode() > 128)
}
