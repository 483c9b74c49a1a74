// Package cli defines the command line: one table of flags, from which come the
// parser, --help, the man page and the shell completions.
package cli

import (
	"fmt"
	"strings"

	"opcalc/repl"
)

// A Flag is one option.
type Flag struct {
	Name    string
	Short   string // one letter, or ""
	Value   string // what it takes, as help shows it; "" if nothing
	Choices []string
	Summary string
	Setting bool // it is passed on to the session
}

// The flags that are not settings.
const (
	File      = "file"
	Grammar   = "grammar"
	CSV       = "csv"
	By        = "by"
	Where     = "where"
	Missing   = "missing"
	Empty     = "empty"
	DateOrder = "date-order"
	Separator = "separator"
	Skip      = "skip"
	Header    = "header"
	Totals    = "totals"
	Verbatim  = "verbatim"
	JSON      = "json"
	Sum       = "sum"
	FailFast  = "fail-fast"
	ASCII     = "ascii"
	Color     = "color"
	Help      = "help"
	Version   = "version"
)

// Flags returns every flag.
func Flags() []Flag {
	flags := []Flag{{Name: File, Short: "f", Value: "FILE",
		Summary: "run a script first; - is standard input; may be repeated"}}
	for _, s := range repl.Settings() {
		flag := Flag{Name: s.Name, Value: s.Value, Choices: s.Choices, Summary: s.Summary, Setting: true}
		if s.Name == "precision" {
			flag.Short = "p"
		}
		flags = append(flags, flag)
	}
	return append(flags,
		Flag{Name: CSV, Value: "FILE", Summary: "use the columns of a CSV file; - is standard input; may be repeated"},
		Flag{Name: Where, Value: "CONDITION", Summary: "keep only its rows that meet this; may be repeated"},
		Flag{Name: By, Value: "COLUMN", Summary: "answer for each value of a column or an expression; may be repeated"},
		Flag{Name: Missing, Value: "TEXT", Summary: "a cell that means no value, such as NA; may be repeated"},
		Flag{Name: Empty, Value: "ACTION", Choices: []string{"skip", "zero"},
			Summary: "for its empty cells (default skip)"},
		Flag{Name: DateOrder, Value: "ORDER", Choices: []string{"dmy", "mdy"},
			Summary: "of day and month in its dates"},
		Flag{Name: Separator, Value: "SIGN", Summary: "its separator: comma, semicolon, tab, bar or none"},
		Flag{Name: Skip, Value: "N", Summary: "how many lines stand above its table"},
		Flag{Name: Header, Value: "ANSWER", Choices: []string{"yes", "no"},
			Summary: "whether its table has a header"},
		Flag{Name: Totals, Value: "ACTION", Choices: []string{"drop", "keep"},
			Summary: "for its rows that are totals"},
		Flag{Name: Verbatim, Summary: "write its cells unchanged, even those that are formulas"},
		Flag{Name: Grammar, Value: "FILE",
			Summary: "load a grammar or an example; the arguments are a subcommand of :grammar"},
		Flag{Name: JSON, Summary: "answer each statement with one line of JSON"},
		Flag{Name: Sum, Summary: "print only the total of all results"},
		Flag{Name: FailFast, Summary: "stop at the first error"},
		Flag{Name: ASCII, Summary: "draw tables and trees with ASCII only"},
		Flag{Name: Color, Value: "WHEN", Choices: []string{"auto", "always", "never"},
			Summary: "use colour (default auto)"},
		Flag{Name: Help, Short: "h", Summary: "show this help"},
		Flag{Name: Version, Summary: "show the version"},
	)
}

// Usage returns the flag's spellings with its value, as in "-p, --precision N".
func (f Flag) Usage() string {
	usage := strings.TrimSpace("--" + f.Name + " " + f.Value)
	if f.Short != "" {
		return "-" + f.Short + ", " + usage
	}
	return usage
}

// Words lists the values of a flag that takes one of several words, and is otherwise "".
func (f Flag) Words() string {
	if f.Value == "" || len(f.Choices) < 2 {
		return ""
	}
	return strings.Join(f.Choices, ", ")
}

// The parts of the help that are not flags.
const (
	Synopsis    = "opcalc [FLAG]... [EXPRESSION]..."
	Tagline     = "a calculator that shows how it read you, and whose every digit is right"
	Description = "Runs the files given with -f, and then the other arguments, joined with spaces.\n" +
		"With neither, it opens a prompt on a terminal, or else runs standard input.\n" +
		"An argument such as -2^2 or -pi is an expression; -- ends the flags."
	ExitStatus = "0 on success, 1 if any statement failed, 2 for bad usage or an unreadable file."
)

// Examples are shell commands.
var Examples = [...]string{
	"opcalc '2^10'",
	"opcalc -p 50 'sqrt(2)'",
	"opcalc ':trace 1 + 2 * 3'",
	"opcalc --sum --places 2 < amounts.txt",
	"opcalc --csv orders.csv --by region 'sum(qty * price)'",
	"opcalc --grammar parser.y check",
}

// HelpText returns the output of --help.
func HelpText() string {
	const column = 23
	var b strings.Builder
	fmt.Fprintf(&b, "opcalc: %s\n\nUsage: %s\n\n%s\n\nFlags:\n", Tagline, Synopsis, Description)
	for _, f := range Flags() {
		fmt.Fprintf(&b, "  %-*s%s\n", column-2, f.Usage(), f.Summary)
		if words := f.Words(); words != "" {
			fmt.Fprintf(&b, "%*s%s: %s\n", column, "", f.Value, words)
		}
	}
	fmt.Fprintf(&b, "\nExamples:\n  %s\n", strings.Join(Examples[:], "\n  "))
	fmt.Fprintf(&b, "\nExit status:\n%s\n\nFor the language, run: opcalc :help\n", ExitStatus)
	return b.String()
}

// A Command line is what the arguments ask for.
type Command struct {
	Values     map[string]string // by flag name; "on" for a flag that takes no value
	Files      []string
	Repeated   map[string][]string // all the values of each flag, in order
	Expression []string
}

// Has reports whether the flag was given.
func (c Command) Has(name string) bool { return c.Values[name] != "" }
