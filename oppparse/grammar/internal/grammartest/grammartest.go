// Package grammartest has what the tests of the parsing methods share: the textbook's
// grammars, random ones, and a judge of sentences that uses none of the methods.
package grammartest

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
)

// Grammars of Aho, Sethi and Ullman.
const (
	Expr         = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"
	ExprLL1      = "E -> T E'\nE' -> + T E' | eps\nT -> F T'\nT' -> * F T' | eps\nF -> ( E ) | id"
	Ambiguous    = "E -> E + E | E * E | ( E ) | id"
	Assignment   = "S -> L = R | R\nL -> * R | id\nR -> L"
	DanglingElse = "S -> i E t S S' | a\nS' -> e S | eps\nE -> b"
)

// Read returns the grammar of a text that must hold one.
func Read(t testing.TB, text string) *grammar.Grammar {
	t.Helper()
	g, err := grammar.Read(text)
	if err != nil {
		t.Fatalf("reading %q: %v", text, err)
	}
	return g
}

// Tokens returns the tokens of a sentence that must consist of terminals.
func Tokens(t testing.TB, g *grammar.Grammar, sentence string) []grammar.Token {
	t.Helper()
	tokens, err := g.Tokens(sentence)
	if err != nil {
		t.Fatalf("reading %q: %v", sentence, err)
	}
	return tokens
}

// Symbol returns the symbol with a name, or -1.
func Symbol(g *grammar.Grammar, name string) grammar.Symbol {
	named := func(s grammar.Symbol) bool { return g.Name(s) == name }
	return grammar.Symbol(slices.IndexFunc(g.Symbols(), named))
}

// Words returns the names of symbols, with spaces between.
func Words(g *grammar.Grammar, symbols []grammar.Symbol) string {
	var names []string
	for _, s := range symbols {
		names = append(names, g.Name(s))
	}
	return strings.Join(names, " ")
}

func right(g *grammar.Grammar, rule *grammar.Rule) string {
	if len(rule.Right) == 0 {
		return "eps"
	}
	return Words(g, rule.Right)
}

// Text returns the rules of g, a line for each nonterminal.
func Text(g *grammar.Grammar) string {
	var lines []string
	for _, a := range g.Nonterminals() {
		var rights []string
		for _, rule := range g.Alternatives(a) {
			rights = append(rights, right(g, rule))
		}
		lines = append(lines, g.Name(a)+" -> "+strings.Join(rights, " | "))
	}
	return strings.Join(lines, "\n")
}

// Actions returns for each step its rule's right side, or else its action.
func Actions(g *grammar.Grammar, trace *grammar.Trace) string {
	var actions []string
	for _, step := range trace.Steps {
		if step.Rule != nil {
			actions = append(actions, right(g, step.Rule))
		} else {
			actions = append(actions, string(step.Action))
		}
	}
	return strings.Join(actions, ", ")
}

// Outcome returns the message of a rejection, or else the tree, with brackets round each
// node that has several children.
func Outcome(g *grammar.Grammar, trace *grammar.Trace) string {
	if trace.Fault != nil {
		return trace.Fault.Message
	}
	texts := make([]string, len(trace.Tree))
	for i, node := range trace.Tree {
		var parts []string
		for _, child := range node.Children {
			parts = append(parts, texts[child])
		}
		texts[i] = strings.Join(parts, " ")
		if len(parts) > 1 {
			texts[i] = "[" + texts[i] + "]"
		} else if g.IsTerminal(node.Symbol) {
			texts[i] = g.Name(node.Symbol)
		}
	}
	return texts[len(texts)-1]
}

// Equal reports a difference between got and want.
func Equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}

// Limit requires err to be a limit whose message mentions something.
func Limit(t testing.TB, err error, mention string) {
	t.Helper()
	e, ok := errors.AsType[*grammar.Error](err)
	if !ok || !e.Limit || !strings.Contains(e.Message, mention) {
		t.Errorf("got %v, want the limit of %s", err, mention)
	}
}
