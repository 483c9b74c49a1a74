package main

import (
	"cmp"
	"os"
	"runtime/debug"
	"strings"

	"opcalc/cmd/internal/cli"
	"opcalc/repl"
)

// configure joins the flags with what the environment says about the terminal.
func configure(command cli.Command) repl.Config {
	width := repl.TerminalWidth(os.Stdout)
	colored := func(terminal bool) bool {
		when := command.Values[cli.Color]
		capable := terminal && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
		return when == "always" || when != "never" && capable
	}
	locale := strings.ToLower(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG"), "utf-8"))
	unicode := strings.Contains(locale, "utf-8") || strings.Contains(locale, "utf8")
	return repl.Config{
		Out: os.Stdout, Err: os.Stderr, Width: width,
		JSON: command.Has(cli.JSON), Sum: command.Has(cli.Sum), FailFast: command.Has(cli.FailFast),
		ASCII: command.Has(cli.ASCII) || !unicode,
		Color: colored(width > 0), ErrColor: colored(repl.TerminalWidth(os.Stderr) > 0),
		Marks: command.Values[cli.Color] != "never",
	}
}

// version reads what the Go toolchain recorded: a tag, or else a pseudo-version that
// names the commit. A build without version control has neither.
func version() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return "(unknown)"
	}
	return cmp.Or(info.Main.Version, "(devel)") + " " + info.GoVersion
}
