package calculator

import (
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/source"
)

// longLine is the size in bytes from which merely reading a statement takes a noticeable time.
const longLine = 1 << 20

// runLongStatement lexes and executes the first statement of a long text under one clock, and
// returns its length.
func (c *Calculator) runLongStatement(ctx context.Context, a *answer.Answer, text string) (length int) {
	s := c.State
	ctx = c.StartClock(ctx)
	release := s.Parser.Guard(ctx, &s.Lexer)
	defer release()
	head, isSum := c.splitLongSum(text)
	if isSum {
		c.executeInPieces(ctx, a, text, head)
		return len(text)
	}
	a.Tokens, length, a.Fault = s.Lexer.Statement(text)
	if a.Fault == nil && len(a.Tokens) > 1 {
		c.execute(ctx, a, text)
	}
	return length
}

// The tokens and the tree of a statement can take thirty times the memory of its text. But sums
// group from the left, so "x = 1 + 2 + 3 + 4" can be run as "sofar = 1 + 2" and then
// "x = (sofar) + 3 + 4", with the same operations in the same order.

// sofar names the value of the pieces that have been run.
const sofar = "__sum_so_far"

// splitLongSum reports whether text can be run in pieces, and returns the "x =" that it starts
// with, if any. The rest must be plain arithmetic, in which nothing binds more loosely than a
// sum, and no token depends on an earlier term.
func (c *Calculator) splitLongSum(text string) (head string, ok bool) {
	const alphabet = "0123456789.eE+-*/^() \t"
	const longestHead = 100
	s := c.State
	if c.Planner != nil || s.Tracing || s.Parser.Language != oppparse.Standard() || s.Env.HasVariable(sofar) {
		return "", false
	}
	head = text[:strings.IndexByte(text[:longestHead], '=')+1]
	if head != "" {
		tokens, _, fault := s.Lexer.Statement(head)
		if fault != nil || len(tokens) != 3 || !isAssigned(tokens, 0) {
			return "", false
		}
	}
	sum := text[len(head):]
	isPlain := strings.TrimLeft(sum, alphabet) == "" && !strings.Contains(sum, "..")
	return head, isPlain && firstPiece(sum) < len(sum)
}

// executeInPieces is execute for a statement that splitLongSum has accepted.
func (c *Calculator) executeInPieces(ctx context.Context, a *answer.Answer, text, head string) {
	defer c.State.Env.Unset(sofar)
	// The answer needs only the tokens that say what it assigns, and where it ends.
	a.Tokens, _, _ = c.State.NewLexer().Statement(head)
	a.Tokens[len(a.Tokens)-1].Span = lexer.Span{Start: int32(len(text)), End: int32(len(text))}
	runner, target, carried := &Calculator{State: c.State, Writer: unwritten{}}, sofar+" =", ""
	for start := len(head); start < len(text) && a.Fault == nil; {
		end := start + firstPiece(text[start:])
		if end == len(text) {
			runner, target = c, head
		}
		line := &source.Line{Text: target + carried + text[start:end]}
		piece := &answer.Answer{Statement: answer.Statement{Line: line}}
		piece.Tokens, _, piece.Fault = c.State.Lexer.Statement(line.Text)
		if piece.Fault == nil {
			runner.execute(ctx, piece, line.Text)
		}
		takeOver(a, piece, int32(start-len(target)-len(carried)))
		start, carried = end, "("+sofar+")"
	}
}

// firstPiece returns the length of some 32 KiB of whole terms at the start of plain arithmetic,
// or of all of it if no sign of a sum follows those.
func firstPiece(text string) int {
	const least = 32 << 10
	if len(text) <= least {
		return len(text)
	}
	depth := strings.Count(text[:least], "(") - strings.Count(text[:least], ")")
	for i := least; i < len(text); i++ {
		switch text[i] {
		case '(':
			depth++
		case ')':
			depth--
		}
		endsOperand := text[i] == ')' || '0' <= text[i] && text[i] <= '9'
		if depth == 0 && endsOperand && startsTerm(text[i+1:]) {
			return i + 1
		}
	}
	return len(text)
}

// startsTerm reports whether rest, which follows an operand, starts with the sign of a sum. A
// minus without a space does not count, since it may be part of a date.
func startsTerm(rest string) bool {
	return strings.HasPrefix(rest, "+") || strings.HasPrefix(rest, " +") || strings.HasPrefix(rest, " -")
}

// takeOver makes the outcome of a piece that of the whole statement, in which it lies at offset.
func takeOver(whole, piece *answer.Answer, offset int32) {
	move := func(s lexer.Span) lexer.Span {
		return lexer.Span{Start: max(s.Start+offset, 0), End: max(s.End+offset, 0)}
	}
	whole.Kind, whole.Result, whole.Withheld = piece.Kind, piece.Result, piece.Withheld
	whole.Fault, whole.Notes = piece.Fault, piece.Notes
	if piece.Fault != nil {
		piece.Fault.Span = move(piece.Fault.Span)
	}
	for _, w := range piece.Warnings {
		w.Span = move(w.Span)
		whole.Warnings = append(whole.Warnings, w)
	}
}

// unwritten is the writer of the values on the way to a result, which need no digits.
type unwritten struct{ answer.Writer }

func (unwritten) Prepare(context.Context, *eval.Env, *answer.Answer) error { return nil }
