// Package foreign knows the notations that opcalc has no reader for: ABNF, ANTLR, lark, lemon
// and ocamlyacc. Each looks enough like one that has a reader to be taken for another grammar,
// so it is refused by name.
package foreign

import (
	"slices"

	"opcalc/oppparse/grammar/internal/notation"
)

// A dialect is one foreign notation.
type dialect struct {
	name, extension string
	definer         string // stands between the sides of its rules
	rewriting       string // says how to get a text that can be read

	// misread returns a line that only this notation has, and that a reader here could take for
	// something else, or 0. named says that the file has the extension.
	misread func(t text, named bool) int
	// shows returns a line that is typical of the notation, or 0. It may be nil.
	shows func(t text) int
}

func dialects() []dialect {
	return []dialect{{
		name: "ABNF", extension: ".abnf", definer: "=", misread: abnfLine, shows: abnfMark,
		rewriting: `rewrite it as EBNF: { x } for *x, x { x } for 1*x, | for / and =/, "A" for %x41, ` +
			"and (* *) round comments",
	}, {
		name: "ANTLR", extension: ".g4", definer: ":", misread: antlrLine,
		rewriting: "keep the parser rules under a line %ebnf; take out the grammar line, the lexer rules, " +
			"EOF, labels and actions",
	}, {
		name: "lark", extension: ".lark", definer: ":", misread: larkLine, shows: larkMark,
		rewriting: "keep the rules under a line %ebnf; take out %import, %ignore, the rules of terminals, " +
			"each -> alias, and the ? or ! before a left side",
	}, {
		name: "lemon", extension: ".lemon", definer: "::=", misread: lemonLine, shows: lemonDirective,
		rewriting: "write each rule as expr -> expr PLUS term, with no labels, actions or full stop; " +
			"[NAME] becomes %prec NAME, and %left loses its full stop",
	}, {
		name: "ocamlyacc", extension: ".mly", definer: ":", misread: ocamlBar, shows: ocamlLine,
		rewriting: "rewrite it for yacc: take out each | that follows a colon, write /* */ round comments, " +
			"and keep one %start",
	}}
}

// Refuse returns an error if the text of a file is in a foreign notation, and otherwise nil.
// wasRead says that a reader has accepted it. Such a text is refused only for what that reader
// would have misread, and never for the file's name alone.
func Refuse(name, source string, wasRead bool) error {
	t := newText(name, source)
	all := dialects()
	isNamed := func(d dialect) bool { return t.extension == d.extension }
	// Some signs are common to several notations, so the one that the name suggests goes first.
	if i := slices.IndexFunc(all, isNamed); i > 0 {
		all[0], all[i] = all[i], all[0]
	}
	for _, d := range all {
		line := d.misread(t, isNamed(d))
		if line == 0 && !wasRead && d.shows != nil {
			line = d.shows(t)
		}
		if line == 0 && !wasRead && isNamed(d) && t.definer == d.definer {
			line = t.firstRule
		}
		if line > 0 {
			return notation.Fault(line, "this is "+d.name+" notation, which opcalc does not read", d.rewriting)
		}
	}
	return nil
}
