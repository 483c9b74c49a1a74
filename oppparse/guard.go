package oppparse

import (
	"context"

	"opcalc/lexer"
	"opcalc/oppparse/internal/shift"
)

// unsettled is how many of the latest tokens a lexer may yet change, and more.
const unsettled = 16

// Guard prepares p, and the lexer that feeds it, for statements of millions of tokens. Until
// release is called, both stop soon after ctx ends, with a fault made by lexer.Stopped. And l
// stops reading a statement whose start p has found to be wrong.
//
// Deprecated: It only connects this package to eval and repl. eval.Calculate takes a context.
func (p *Parser) Guard(ctx context.Context, l *lexer.Lexer) (release func()) {
	p.ctx = ctx
	// The start is tried twice: at the first check, and once it is long enough to overflow the stack.
	trials := []int{0, 2*maxPending + unsettled}
	l.Check = func(src string, at lexer.Span, tokens []lexer.Token) *lexer.Error {
		if ctx.Err() != nil {
			return stoppedAt(ctx, at)
		}
		// Late in a statement there is too little reading left to spare.
		if len(trials) == 0 || len(tokens) <= trials[0] || int(at.Start) > len(src)/2 {
			return nil
		}
		trials = trials[1:]
		return p.faultOfStart(src, tokens)
	}
	return func() { p.ctx, l.Check = nil, nil }
}

// faultOfStart returns the fault of every statement that starts with these tokens, if there is one.
func (p *Parser) faultOfStart(src string, tokens []lexer.Token) *lexer.Error {
	_, fault := p.Parse(src, tokens)
	if p.machine.Position() >= len(tokens)-unsettled {
		return nil
	}
	return fault
}

func stoppedAt(ctx context.Context, at lexer.Span) *lexer.Error {
	fault := lexer.Stopped(ctx.Err())
	fault.Span = at
	return fault
}

// A guardedBuilder is a builder that takes no more handles once a context has ended.
type guardedBuilder struct {
	*builder
	ctx context.Context
}

func (g guardedBuilder) Reduce(handle []shift.Item, last shift.Operand) shift.Operand {
	const pollEvery = 1 << 12 // nodes
	if len(g.Nodes)%pollEvery == 0 && g.ctx.Err() != nil {
		return shift.None
	}
	return g.builder.Reduce(handle, last)
}
