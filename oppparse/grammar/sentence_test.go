package grammar_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
)

func TestTokens(t *testing.T) {
	for _, c := range []struct{ grammar, sentence, want string }{
		{Expr, "id + id", "id@0 +@3 id@5 $@7"},
		{Expr, " (id)*id ", "(@1 id@2 )@4 *@5 id@6 $@8"},
		{Expr, "id '+' id $ # done", "id@0 +@3 id@7 $@9"},
		{Expr, "id$", "id@0 $@2"},
		{Expr, "id+id#", "id@0 +@2 id@3 $@5"},
		{Expr, "id #", "id@0 $@2"},
		{Expr, "id# # done", "id@0 $@2"},
		{Expr, "$ id $", "id@2 $@4"},
		{Expr, "#id#", "id@1 $@3"},
		{Expr, "# a comment #", "$@0"},
		{Expr, "$ id", "0: $ is not a terminal of the grammar"},
		{"S -> a '#'", "a#$", "a@0 '#'@1 $@2"},
		{"S -> a '#'", "a $ #", "2: $ is not a terminal of the grammar"},
		{"S -> a '$'", "a$#", "a@0 '$'@1 $@2"},
		{Expr, "", "$@0"},
		{Expr, "eps", "$@3"},
		{"S -> '|' '$' '#' 'end if'", "| $ # end if", "'|'@0 '$'@2 '#'@4 'end if'@6 $@12"},
		{"S -> a | b | ab", "ab", "ab@0 $@2"},
		{"S -> a | b | ab", "a aba", "2: aba splits into terminals in more than one way"},
		{Expr, "id + x", "5: x is not a terminal of the grammar"},
		{Expr, "id+num*id", "3: num is not a terminal of the grammar"},
		{Expr, "idx", "0: idx is not a terminal of the grammar"},
		{Expr, "id $ id", "3: $ is not a terminal of the grammar"},
		{Expr, "E", "0: E is not a terminal of the grammar"},
	} {
		g := Read(t, c.grammar)
		tokens, err := g.Tokens(c.sentence)
		var got []string
		for _, token := range tokens {
			got = append(got, fmt.Sprintf("%s@%d", g.Name(token.Symbol), token.Offset))
		}
		if e, ok := errors.AsType[*grammar.Error](err); ok {
			got = append(got, fmt.Sprintf("%d: %s", e.Offset, e.Message))
		}
		Equal(t, c.sentence, strings.Join(got, " "), c.want)
	}
}

func TestForm(t *testing.T) {
	for _, c := range []struct{ grammar, text, want string }{
		{Expr, "E+(T", "E + ( T"},
		{ExprLL1, "TE' # a comment", "T E'"},
		{ExprLL1, "T' $", "T' $"},
		{ExprLL1, "T'#", "T' $"},
		{Expr, "eps", ""},
		{Expr, "", ""},
		{Expr, "E + X", "X is not a symbol of the grammar"},
	} {
		g := Read(t, c.grammar)
		symbols, err := g.Form(c.text)
		got := Words(g, symbols)
		if err != nil {
			got = err.Error()
		}
		Equal(t, c.text, got, c.want)
	}
}

func TestSentenceLimits(t *testing.T) {
	g := Read(t, Expr)
	_, err := g.Tokens(strings.Repeat("+", 10001))
	Limit(t, err, "10000 tokens")
	_, err = g.Tokens(strings.Repeat("x", 100001))
	Limit(t, err, "100000 bytes")
}
