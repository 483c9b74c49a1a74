package oppparse

import (
	"context"
	"math"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse/internal/shift"
)

// maxPending bounds the parser's stack, and with it the evaluator's.
const maxPending = 4_000_000

// A Parser turns statements into trees. It reuses its memory, so parsing a
// statement that is no longer than an earlier one allocates nothing. The zero Parser
// is ready for use.
type Parser struct {
	Language *Language // Standard, if it is nil

	machine shift.Machine
	input   []shift.Terminal
	builder builder
	ctx     context.Context // nil unless the parser is under Guard
}

// Terminal returns the terminal that the parser sees for a token.
func Terminal(t lexer.Token) Op {
	if t.Kind == lexer.Number {
		return Operand // its Op is its currency sign
	}
	return Op(t.Op) + terminalOfKind[t.Kind]
}

// terminalOfKind is 0 for the kinds of token that carry their own Op. A list's
// bracket carries 1, which makes it the terminal after that of a plain one. The table has a place
// for every Kind, which spares Terminal a bounds check.
var terminalOfKind = [math.MaxUint8 + 1]Op{
	lexer.Name: Operand, lexer.Bad: Operand, lexer.Call: Call,
	lexer.Open: Open, lexer.Close: Close, lexer.Comma: Comma, lexer.Implied: Implied,
	lexer.Measure: Measure, lexer.Per: Per, lexer.Mixed: Mixed, lexer.Index: Index,
}

// Parse returns the tree of one statement in the standard language. The tree is the
// caller's to keep. Any error is a *lexer.Error.
//
// Parse knows no names. So it needs brackets round the argument of every call, and takes a
// unit for a variable. For "sqrt 16" or "5 ft 11 in", give a Parser the tokens of a Lexer
// whose Names are an eval.Env.
func Parse(text string) (*Tree, error) {
	var l lexer.Lexer
	text = strings.TrimRight(text, "\r\n")
	tokens, next, fault := l.Statement(text)
	if fault != nil {
		return nil, fault
	}
	var p Parser
	tree, fault := p.Parse(text, tokens)
	if fault != nil {
		return nil, fault
	}
	var rest lexer.Lexer
	for next < len(text) {
		more, size, _ := rest.Statement(text[next:])
		if more[0].Kind != lexer.End {
			at := lexer.Span{Start: more[0].Start + int32(next), End: more[0].End + int32(next)}
			return nil, &lexer.Error{Span: at, Kind: lexer.SyntaxError,
				Message: "a second statement starts here"}
		}
		next += size
	}
	return tree, nil
}

// Parse returns the tree of a statement, valid until the next call. The tokens
// are those that a lexer with the Language's Vocabulary read from src. For a single
// statement, the function Parse is simpler.
func (p *Parser) Parse(src string, tokens []lexer.Token) (*Tree, *lexer.Error) {
	return p.parse(src, tokens, nil)
}

// parse runs the shift/reduce loop, under watch unless that is nil. Then it checks what no
// single handle can show: where ranges and definitions stand.
func (p *Parser) parse(src string, tokens []lexer.Token, watch func(shift.Step)) (*Tree, *lexer.Error) {
	if len(tokens) == 0 {
		tokens = []lexer.Token{{Kind: lexer.End}}
	}
	b := &p.builder
	if cap(p.input) < len(tokens) {
		size := max(len(tokens)+len(tokens)/8, 128) // less would share cache lines with another Parser
		p.input, b.Nodes = make([]shift.Terminal, size), make([]Node, size)
	}
	input := p.input[:len(tokens)]
	for i := range tokens {
		input[i] = shift.Terminal(Terminal(tokens[i]))
	}
	b.Language, b.Source, b.Tokens = p.Language.orStandard(), src, tokens
	b.Nodes, b.definition, b.hasRange = b.Nodes[:0], -1, false
	p.machine.MaxDepth = maxPending
	var reducer shift.Reducer = b
	if p.ctx != nil {
		reducer = guardedBuilder{b, p.ctx}
	}
	last := p.machine.Run(&b.Language.table, input, reducer, watch)
	if last.Action != shift.Accept {
		if p.ctx != nil && p.ctx.Err() != nil {
			return nil, stoppedAt(p.ctx, tokens[last.Pos].Span)
		}
		return nil, b.explain(*last)
	}
	if b.hasRange {
		fault := b.checkRanges()
		if fault != nil {
			return nil, fault
		}
	}
	if b.definition >= 0 && b.definition != b.Root() {
		return nil, syntaxError(b.Token(b.definition),
			"a function definition must be a statement of its own", "")
	}
	if tokens[0].Start > 0 && strings.Contains(src[:tokens[0].Start], "=") {
		return b.checkFormula()
	}
	return &b.Tree, nil
}
