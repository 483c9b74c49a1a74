package oppparse_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"opcalc/lexer"
	"opcalc/oppparse"
)

func TestGuardStopsAtAWrongStart(t *testing.T) {
	operators := strings.Repeat("+*", 500_000)
	for _, c := range []struct {
		text string
		next int
	}{{"1 2" + operators, 3 + len(operators)}, {"1 2" + operators + "; 3", 4 + len(operators)}} {
		var l lexer.Lexer
		var p oppparse.Parser
		p.Guard(t.Context(), &l)
		tokens, next, fault := l.Statement(c.text)
		if fault == nil || fault.Message != "missing operator between '1' and '2'" {
			t.Fatal("the fault is", fault)
		}
		if next != c.next || len(tokens) > 100_000 {
			t.Errorf("%d tokens were kept, and the next statement is at %d", len(tokens), next)
		}
	}
}

// Wherever its first tokens end, a statement must not be blamed for what is yet to come.
func TestGuardPassesAnUnfinishedStart(t *testing.T) {
	const term = "-max(2 3/4, (5)!) * 2pi + "
	for shift := range 14 {
		text := "(" + strings.Repeat("-", shift) + strings.Repeat(term, 12_000) + "1)"
		var l lexer.Lexer
		var p oppparse.Parser
		p.Guard(t.Context(), &l)
		tokens, _, fault := l.Statement(text)
		if fault == nil {
			_, fault = p.Parse(text, tokens)
		}
		if fault != nil {
			t.Error(shift, fault)
		}
	}
}

func TestGuardEndsWithItsContext(t *testing.T) {
	text := strings.Repeat("1+", 100_000) + "1"
	var l lexer.Lexer
	var p oppparse.Parser
	ctx, cancel := context.WithCancel(t.Context())
	release := p.Guard(ctx, &l)
	tokens, _, _ := l.Statement(text)
	cancel()
	if _, fault := p.Parse(text, tokens); !errors.Is(fault, context.Canceled) {
		t.Error("the parser gave", fault)
	}
	if _, _, fault := l.Statement(text); !errors.Is(fault, context.Canceled) {
		t.Error("the lexer gave", fault)
	}
	release()
	tokens, _, _ = l.Statement(text)
	if _, fault := p.Parse(text, tokens); fault != nil {
		t.Error("after the release:", fault)
	}
}
