package grammar_test

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
)

func TestRead(t *testing.T) {
	for text, want := range map[string]string{
		"E → a | b\nF ::= c\nG --> d":                "E -> a | b\nF -> c\nG -> d",
		"E->E + T|T\nT::=id":                         "E -> E + T | T\nT -> id",
		"S -> ε | eps | | %empty | '' | λ | epsilon": "S -> eps | eps | eps | eps | eps | eps | eps",
		"S ->":                 "S -> eps",
		"E -> λ x . E | a ε b": "E -> λ x . E | a b",
		"S -> a\n  | b\n\n  | c | d\nA -> e\nS -> A":    "S -> a | b | c | d | A\nA -> e",
		"# one\n// two\nS -> a # the first\n/* x\ny */": "S -> a",
		"S -> /* empty */ | a // a ## a":                "S -> eps | a // a",
		`S -> '|' "->" '#' '$' 'eps' "'" '"' 'end if'`: `S -> '|' "->" '#' '$' ` +
			`'eps' "'" '"' 'end if'`,
		`S -> '+' + "+" | "*" '*'`: `S -> + + + | "*" "*"`,
		"S -> S 'S' | a":           "S -> S 'S' | a",
		"E -> T E’\nE′ -> ‘+’ E'' | E || T\nE'' -> %": "E -> T E'\nE' -> '+' E'' | E || T\n" +
			"E'' -> %",
		"<if stmt> ::= if <a b> | x < y > z\n<a b> ::= a": "<if stmt> -> if <a b> | x < y > z\n" +
			"<a b> -> a",
		"S -> E $\nE -> id":          "S -> E\nE -> id",
		"%token id\n%%\nS -> id\r\n": "S -> id",
		"S -> IF E ELSE | True | if-stmt\nE -> stmt\nL -> a\nT -> a\nstmt -> a": "S -> IF E ELSE | True | " +
			"if-stmt\nE -> stmt\nL -> a\nT -> a\nstmt -> a",
	} {
		Equal(t, text, Text(Read(t, text)), want)
	}
}

// The first release wrote this file, as the result of a rewrite.
func TestReleasedFileReadsTheSame(t *testing.T) {
	text, err := os.ReadFile("testdata/released.grammar")
	if err != nil {
		t.Fatal(err)
	}
	Equal(t, "written again", FileText(Read(t, string(text)))+"\n", string(text))
}

func TestSymbolsAreInOrderOfAppearance(t *testing.T) {
	g := Read(t, Expr)
	Equal(t, "terminals", Words(g, g.Terminals()), "+ * ( ) id $")
	Equal(t, "nonterminals", Words(g, g.Nonterminals()), "E T F")
	Equal(t, "new start", g.Name(g.Augmenting().Left), "E'")
	g = Read(t, ExprLL1)
	Equal(t, "new start where E' is taken", g.Name(g.Augmenting().Left), "E''")
}

func numbered(count int, format string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

func TestReadErrors(t *testing.T) {
	for text, want := range map[string]string{
		"# nothing":                   "1: there are no rules",
		"S -> a\n\nS = b":             "3: this line has no arrow",
		"S -> a\n-> b":                "2: the rule has no left side",
		"a S -> b":                    "1: the left side must be one symbol",
		"'a' -> b":                    "1: 'a' cannot be a left side",
		"eps -> b":                    "1: eps cannot be a left side",
		"| a":                         "1: a line that starts with |",
		"S -> a A -> b":               "1: an arrow stands inside",
		"S -> 'a":                     "1: the quote ' is not closed",
		"S -> a\n/* b":                "2: this /* comment is never closed",
		"S -> a\x1b[2J":               "1: the character U+001B",
		"S -> \xff":                   "1: the character U+FFFD",
		"S -> a $ b":                  "1: $ marks the end",
		"S -> a S $ | b":              "1: $ marks the end",
		"S -> A\nA -> a $":            "2: $ marks the end",
		"S -> a S a | #":              "1: this # could be a terminal",
		"S -> A # A\nA -> a":          "1: this # could be a terminal",
		"S -> a // the only rule":     "1: this // could be a terminal",
		"S -> a //note":               "1: this // could be a terminal",
		"%lefty +\nS -> a":            "1: unknown declaration %lefty",
		"%left\nS -> a":               "1: %left names no terminal",
		"%left |\nS -> a":             "1: | cannot have a precedence",
		"S -> a\n%left S":             "2: S is a nonterminal",
		"%left +\n%right '+'\nS -> a": "2: + is given a precedence twice",
		"S -> a %prec X":              "1: X has no precedence",
		"%left X\nS -> a %prec X b":   "2: %prec takes one name",
		"S -> a %left":                "1: %left cannot stand in a rule",
	} {
		_, err := grammar.Read(text)
		e, ok := errors.AsType[*grammar.Error](err)
		if !ok || e.Limit || !strings.HasPrefix(fmt.Sprintf("%d: %s", e.Line, e.Message), want) {
			t.Errorf("%q: got %#v, want %q", text, err, want)
		}
	}
}

func TestReadLimits(t *testing.T) {
	for limit, text := range map[string]string{
		"3000 different symbols":  numbered(3000, "S -> t%d\n"),
		"10000 rules":             strings.Repeat("S -> a\n", 10001),
		"100 symbols in one rule": "S ->" + strings.Repeat(" a", 101),
		"30000 symbols on its":    strings.Repeat("S -> a a a a a a a a a a\n", 3001),
		"300000 bytes in its":     numbered(4000, "S -> S%099d\n"),
		"100 bytes in a name":     "S -> " + strings.Repeat("a", 101),
		"120000 words":            "%left" + numbered(120000, " t%d"),
	} {
		_, err := grammar.Read(text)
		Limit(t, err, limit)
	}
}

func TestUseless(t *testing.T) {
	// A is unreachable only once B is gone.
	g := Read(t, "S -> A B | a\nA -> b\nB -> B c")
	unproductive, unreachable := g.Useless()
	Equal(t, "unproductive", Words(g, unproductive), "B")
	Equal(t, "unreachable", Words(g, unreachable), "b c A")
}
