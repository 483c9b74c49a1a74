package workbench

import (
	"strings"

	"opcalc/repl/internal/draw"
)

// A Usage describes one subcommand, for help and the manual.
type Usage struct{ Syntax, Summary, Example string }

// A subcommand is one form of :grammar.
type subcommand struct {
	syntax, summary string
	example         string // the arguments after the subcommand's name
	run             func(*call) (report, error)
	words           [][]string // the choices for each word that follows, if they are fixed
	loads           bool       // It needs no loaded grammar.
	readsFile       bool
}

func (s subcommand) name() string {
	name, _, _ := strings.Cut(s.syntax, " ")
	return name
}

func subcommands() []subcommand {
	return []subcommand{{
		syntax:    "load FILE",
		summary:   "load a file of rules such as E -> E + T | T, or of EBNF, yacc or JFLAP",
		example:   "expr.grammar",
		run:       (*call).load,
		loads:     true,
		readsFile: true,
	}, {
		syntax:  "rules RULES",
		summary: "load rules that are typed in, with ; between them; the word rules may be left out",
		example: "E -> E+T | T; T -> id",
		run:     (*call).typedRules,
		loads:   true,
	}, {
		syntax:  "example [NAME]",
		summary: "list the built-in grammars, or load one",
		example: "expr",
		run:     (*call).example,
		words:   [][]string{names(examples())},
		loads:   true,
	}, {
		syntax:  "show",
		summary: "print the rules",
		run:     (*call).show,
	}, {
		syntax:  "sentences [N]",
		summary: "list the shortest sentences, to see that the grammar was read as you meant",
		example: "5",
		run:     (*call).sentences,
	}, {
		syntax:  "check",
		summary: "say which classes the grammar is in, and why not the others; find useless symbols",
		run:     (*call).check,
	}, {
		syntax:  "sets [steps]",
		summary: "show nullable, FIRST, FOLLOW, LEADING and TRAILING, or work them out pass by pass",
		run:     (*call).sets,
		words:   [][]string{{stepsOption}},
	}, {
		syntax:  "first SYMBOLS",
		summary: "show FIRST of a string of symbols",
		example: "T * F",
		run:     (*call).first,
	}, {
		syntax:  "follow NONTERMINAL",
		summary: "show FOLLOW of a nonterminal",
		example: "E",
		run:     (*call).follow,
	}, {
		syntax:  "table METHOD",
		summary: "show a parse table and its conflicts; METHOD is " + draw.OneOf(names(methods())),
		example: "slr",
		run:     (*call).table,
		words:   [][]string{names(methods())},
	}, {
		syntax:  "conflicts METHOD",
		summary: "show the conflicts without the table, and two trees for those that come from ambiguity",
		example: "lr0",
		run:     (*call).conflicts,
		words:   [][]string{names(methods())},
	}, {
		syntax:  "states METHOD [dot]",
		summary: "show the item sets of an LR method, or write them for Graphviz",
		example: "lalr",
		run:     (*call).states,
		words:   [][]string{names(lrMethods()), {dotOption}},
	}, {
		syntax:  "items [dot]",
		summary: "show the item automaton, the item pushdown automaton, and the items of each LR(0) state",
		run:     (*call).items,
		words:   [][]string{{dotOption}},
	}, {
		syntax:  "prefix [lr1] SYMBOLS",
		summary: "say whether the symbols are a viable prefix, and show its valid LR(0) or LR(1) items",
		example: "E +",
		run:     (*call).prefix,
		words:   [][]string{{canonicalWord}},
	}, {
		syntax: "trace METHOD [dot] TOKENS",
		summary: "show a parse step by step, and then its tree; " +
			"METHOD may also be sr, plain shift/reduce with its dead ends",
		example: "slr id + id * id",
		run:     (*call).trace,
		words:   [][]string{names(traceMethods()), {dotOption}},
	}, {
		syntax:  "walk METHOD TOKENS",
		summary: "step through a parse with the arrow keys",
		example: "slr id + id * id",
		run:     (*call).walk,
		words:   [][]string{names(traceMethods())},
	}, {
		syntax:  "relations TOKENS",
		summary: "show the terminals with their precedence relations, a line per reduction",
		example: "id + id * id",
		run:     (*call).relations,
	}, {
		syntax:  "derive [leftmost] [dot] SYMBOLS",
		summary: "show the derivation, handles and tree of a sentence or a sentential form; count the trees",
		example: "id * id",
		run:     (*call).derive,
		words:   [][]string{{leftmostOption, rightmostOption, dotOption}, {dotOption}},
	}, {
		syntax:  "ambiguity [dot]",
		summary: "find a shortest sentence with two trees, or say why there is none",
		run:     (*call).ambiguity,
		words:   [][]string{{dotOption}},
	}, {
		syntax:  "rewrite KIND [steps]",
		summary: "transform the loaded grammar and print it; KIND is " + draw.OneOf(names(rewrites())),
		example: "left-recursion",
		run:     (*call).rewrite,
		words:   [][]string{names(rewrites()), {stepsOption}},
	}}
}

// Usages describes the subcommands. Each Example but load's works on the example expr.
func Usages() []Usage {
	var usages []Usage
	for _, s := range subcommands() {
		example := strings.TrimSpace(":grammar " + s.name() + " " + s.example)
		usages = append(usages, Usage{s.syntax, s.summary, example})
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
	if len(words) <= len(s.words) {
		candidates = s.words[len(words)-1]
	}
	return candidates, s.readsFile && len(words) == 1
}
