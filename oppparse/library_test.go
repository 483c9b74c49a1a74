package oppparse_test

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"

	"opcalc/lexer"
	"opcalc/oppparse"
)

func TestParseReturnsTreesToKeep(t *testing.T) {
	cases := [][2]string{
		{"a + b * c", "(a + (b * c))"},
		{"f(x, y) = 2x! - y", "f(x, y) = ((2 * (x!)) - y)"},
		{"g() + 1_000.5; # done", "(g() + 1000.5)"},
		{"not 1 mod 2\n", "(not (1 mod 2))"},
	}
	var trees []*oppparse.Tree
	for _, c := range cases {
		tree, err := oppparse.Parse(c[0])
		if err != nil {
			t.Fatalf("%q: %v", c[0], err)
		}
		trees = append(trees, tree)
	}
	for i, c := range cases {
		if trees[i].String() != c[1] {
			t.Errorf("%q: got %s, want %s", c[0], trees[i], c[1])
		}
	}
}

func TestParseErrorsHaveAPlaceAndNameNoFlag(t *testing.T) {
	for _, c := range []struct{ text, at, message string }{
		{"", "", "no expression"},
		{"1; 23", "23", "second statement"},
		{"1,234", "1,234", "ambiguous"},
		{"1,5", "1,5", "decimal mark set to comma"},
		{"12,34,56", "12,34,56", "any decimal mark"},
		{"max(1; 2)", ";", "inside the brackets"},
		{"max(1,5, 2)", "1,5", "ambiguous comma"},
		{"1, 5", ",", "outside the arguments"},
	} {
		_, err := oppparse.Parse(c.text)
		fault, ok := errors.AsType[*lexer.Error](err)
		if !ok || fault.In(c.text) != c.at || !strings.Contains(fault.Message, c.message) ||
			strings.Contains(fault.Message+fault.Hint, "--") {
			t.Errorf("%q: got %#v", c.text, err)
		}
	}
}

func TestZeroValuesWork(t *testing.T) {
	var (
		language oppparse.Language
		parser   oppparse.Parser
		tree     oppparse.Tree
	)
	if language.Relation(oppparse.Add, oppparse.Mul) != oppparse.Yields || len(language.Find("-")) != 2 {
		t.Error("the zero Language is not the standard one")
	}
	_, err := parser.Parse("", nil)
	if err == nil || !strings.Contains(err.Message, "no expression") {
		t.Errorf("parsing no tokens gave %v", err)
	}
	if tree.Clone().String() != "" || (oppparse.Step{}).Why() != "" {
		t.Error("the zero Tree or Step is not empty")
	}
}

func TestAStoppedErrorKeepsItsCause(t *testing.T) {
	other := &lexer.Error{Kind: lexer.NameError, Message: "interrupted takes 1 argument"}
	for _, cause := range []error{context.Canceled, context.DeadlineExceeded} {
		if !errors.Is(lexer.Stopped(cause), cause) || errors.Is(other, cause) {
			t.Errorf("errors.Is is wrong about %v", cause)
		}
	}
}

func TestTheWordsOfAnErrorAreNotItsCause(t *testing.T) {
	for _, message := range []string{"calls of EOF nest too deeply", "interrupted is too long"} {
		fault := &lexer.Error{Kind: lexer.LimitError, Message: message}
		if errors.Is(fault, io.EOF) || errors.Is(fault, context.Canceled) {
			t.Errorf("errors.Is finds a cause in %q", message)
		}
	}
}

func TestAStatementThatBreaksOffSaysSo(t *testing.T) {
	for text, want := range map[string]bool{"1 +": true, "(1": true, "max(1, 2": true, "(1 +)": false, "1)": false} {
		if _, err := oppparse.Parse(text); err == nil || errors.Is(err, io.ErrUnexpectedEOF) != want {
			t.Errorf("%s gave %v", text, err)
		}
	}
}

// Programs may write these without keys, so none of the types may gain a field.
func TestLiteralsWithoutKeysKeepTheirMeaning(t *testing.T) {
	type (
		spelling lexer.Spelling
		operator oppparse.Operator
		node     oppparse.Node
		tree     oppparse.Tree
	)
	s := spelling{"+", lexer.Infix, 1, false, true}
	o := operator{"+", "+", 1, oppparse.InfixLeft, "summary", "example", "function"}
	r := tree{nil, "1", nil, []oppparse.Node{oppparse.Node(node{oppparse.Operand, 0, 0, -1})}}
	if !s.Factor || o.Function != "function" || r.Nodes[0].Parent != -1 {
		t.Error("a field has moved")
	}
}
