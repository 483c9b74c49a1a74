package main

import (
	"context"
	"fmt"
	"strings"
	"unicode"

	"opcalc/cmd/internal/cli"
	"opcalc/repl"
)

// roffEscapes are the ASCII characters that roff would act on or print as others.
var roffEscapes = map[rune]string{'\\': `\e`, '-': `\-`, '\'': `\(aq`, '^': `\(ha`, '~': `\(ti`}

// roff escapes text for a line of a man page.
func roff(text string) string {
	var b strings.Builder
	for _, r := range text {
		escape, special := roffEscapes[r]
		switch {
		case special:
			b.WriteString(escape)
		case r > unicode.MaxASCII:
			fmt.Fprintf(&b, `\[u%04X]`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

// keySection returns the program's own help on keys, in which two spaces or more
// part the keys from their meaning.
func keySection() section {
	var help strings.Builder
	session := repl.New(repl.Config{Out: &help, Err: &help})
	_ = session.Run(context.Background(), "", strings.NewReader(":help keys")) // a string can always be read
	_ = session.Finish(context.Background())                                   // and a Builder written
	keys := section{
		title: "Keys",
		lead:  "These work at the prompt, as do the erase, kill and interrupt keys that stty has set.",
	}
	for line := range strings.Lines(help.String()) {
		usage, summary, _ := strings.Cut(line, "  ")
		keys.entries = append(keys.entries, entry{usage: usage, summary: strings.TrimSpace(summary)})
	}
	return keys
}

// environment is a section that only the man page has.
var environment = section{
	title: "Files and environment",
	lead:  "Scripts read and write neither file.",
	entries: []entry{
		{
			usage:   "$XDG_CONFIG_HOME/opcalc/init.calc",
			summary: "runs before the first prompt; the default base is ~/.config",
		},
		{
			usage:   "$XDG_STATE_HOME/opcalc/history",
			summary: "lines entered at the prompt; the default base is ~/.local/state",
		},
		{usage: "PAGER", summary: "shows tall output at the prompt; the default is less"},
		{usage: "NO_COLOR, TERM=dumb", summary: "turn colour off"},
		{usage: "LC_ALL, LC_CTYPE, LANG", summary: "a locale that is not UTF-8 acts as --ascii"},
	},
}

func manPage() string {
	var b strings.Builder
	fmt.Fprintf(&b, ".\\\" %s\n", notice)
	b.WriteString(".TH OPCALC 1 \"\" opcalc \"User Commands\"\n.ad l\n")
	fmt.Fprintf(&b, ".SH NAME\nopcalc \\- %s\n", cli.Tagline)
	fmt.Fprintf(&b, ".SH SYNOPSIS\n%s\n", roff(cli.Synopsis))
	fmt.Fprintf(&b, ".SH DESCRIPTION\n%s\n", roff(cli.Description))
	for _, s := range append(sections(), keySection(), environment) {
		writeManSection(&b, s)
	}
	fmt.Fprintf(&b, ".SH EXIT STATUS\n%s\n", roff(cli.ExitStatus))
	fmt.Fprintf(&b, ".SH EXAMPLES\n.nf\n%s\n.fi\n", roff(strings.Join(cli.Examples[:], "\n")))
	return b.String()
}

func writeManSection(b *strings.Builder, s section) {
	fmt.Fprintf(b, ".SH %s\n%s\n", strings.ToUpper(s.title), roff(s.lead))
	for _, e := range s.entries {
		fmt.Fprintf(b, ".TP\n\\fB%s\\fR\n%s\n", roff(e.usage), roff(e.summary))
		if e.example != "" {
			fmt.Fprintf(b, ".br\nExample: %s\n", roff(e.example))
		}
	}
}
