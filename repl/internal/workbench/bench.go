// Package workbench is the :grammar command. It holds the loaded grammar, and shows
// what the methods of oppparse/grammar make of it, as text or as JSON.
package workbench

import (
	"context"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
)

// A Bench holds the loaded grammar. The zero value has none.
type Bench struct{ g *grammar.Grammar }

// A subcommand is one form of :grammar.
type subcommand struct {
	Usage
	run      func(*call) error
	words    func() [][]string // the choices for each word that follows, if they are fixed
	loads    bool              // it needs no loaded grammar
	readFile bool
}

// A Usage describes one subcommand, for help and the manual.
type Usage struct{ Syntax, Summary, Example string }

func (s subcommand) name() string {
	name, _, _ := strings.Cut(s.Syntax, " ")
	return name
}

func subcommands() []subcommand {
	anyMethod := func() [][]string { return [][]string{names(methods())} }
	return []subcommand{
		{Usage: Usage{"load FILE", "load a grammar from a file of rules such as E -> E + T | T", ":grammar load expr.grammar"},
			run: (*call).load, loads: true, readFile: true},
		{Usage: Usage{"example [NAME]", "list the built-in grammars, or load one", ":grammar example expr"},
			run: (*call).example, loads: true, words: func() [][]string { return [][]string{names(examples())} }},
		{Usage: Usage{"show", "print the rules", ":grammar show"}, run: (*call).show},
		{Usage: Usage{"check", "say which classes the grammar is in, and why not the others; find useless symbols", ":grammar check"},
			run: (*call).check},
		{Usage: Usage{"sets", "show nullable, FIRST, FOLLOW, LEADING and TRAILING", ":grammar sets"}, run: (*call).sets},
		{Usage: Usage{"table METHOD", "show a parse table and its conflicts; METHOD is " + draw.OneOf(names(methods())), ":grammar table slr"},
			run: (*call).table, words: anyMethod},
		{Usage: Usage{"states METHOD [dot]", "show the item sets of an LR method, or write them for Graphviz", ":grammar states lalr"},
			run: (*call).states, words: func() [][]string { return [][]string{names(lrMethods()), {"dot"}} }},
		{Usage: Usage{"trace METHOD TOKENS", "show a parse step by step, and then its tree", ":grammar trace slr id + id * id"},
			run: (*call).trace, words: anyMethod},
		{Usage: Usage{"rewrite " + strings.Join(names(rewrites()), "|"), "transform the loaded grammar and print it", ":grammar rewrite left-recursion"},
			run: (*call).rewrite, words: func() [][]string { return [][]string{names(rewrites())} }},
	}
}

// Usages describes the subcommands. Each Example but load's works on the example expr.
func Usages() (usages []Usage) {
	for _, s := range subcommands() {
		usages = append(usages, s.Usage)
	}
	return usages
}

// Complete returns the words that may follow the whole words given after ":grammar";
// file reports that a file name comes next.
func Complete(words []string) (candidates []string, file bool) {
	if len(words) == 0 {
		return names(subcommands()), false
	}
	s, _ := find(subcommands(), words[0])
	if s.words != nil && len(words) <= len(s.words()) {
		candidates = s.words()[len(words)-1]
	}
	return candidates, s.readFile && len(words) == 1
}

// Run does ":grammar ARGS". read returns the text of a file, with "\n" line ends. The
// error is an *Error, read's own, or that of ctx; after one, the loaded grammar is
// as it was. The view, which may be nil or come with an error, is made for page, and
// for its JSON rendering if asJSON is set.
func (b *Bench) Run(ctx context.Context, page *draw.Page, asJSON bool, args string,
	read func(path string) (string, error)) (draw.View, error) {
	c := &call{sheet: sheet{page, ctx, asJSON, b.g}, args: args, read: read}
	s, err := choose(c, "subcommand", subcommands())
	if err != nil {
		return nil, err
	}
	if c.g == nil && !s.loads {
		return nil, c.fault(nameError, "no grammar is loaded", "use :grammar load FILE, or try :grammar example expr")
	}
	err = s.run(c)
	if c.Stopped() {
		return nil, ctx.Err()
	}
	if err == nil {
		b.g = c.g
	}
	return c.view, c.located(err)
}
