package eval

import (
	"context"
	"strings"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// Evaluate runs one or more statements in a new Env, and returns the value of the
// last. See [Env.Evaluate].
func Evaluate(ctx context.Context, text string) (number.Value, error) {
	return New().Evaluate(ctx, text)
}

// Evaluate runs the statements in text, which end at a ";" or a line end, and returns
// the value of the last. That of a definition is 0. Each expression becomes Ans, and
// what is assigned or defined stays in e. It reports no warnings, but afterwards
// e.Numbers.Assumed says whether the value rests on something unproven.
//
// It stops at the first statement that fails, which changes nothing. The error is
// then a *lexer.Error whose span counts from the start of text. If ctx has ended,
// errors.Is finds the context's error in it.
//
// A last value that is a quantity, a date or a table is an error too, since one number
// would tell only part of it. That statement has run all the same.
func (e *Env) Evaluate(ctx context.Context, text string) (number.Value, error) {
	const longestText = 1<<31 - 1 // spans are int32
	if len(text) > longestText {
		return number.Value{}, limitError("the text has more bytes", longestText, "")
	}
	language := oppparse.Standard()
	scanner := lexer.Lexer{Vocabulary: language.Vocabulary(), Names: e}
	if e.Numbers.DecimalComma {
		scanner.Mark = lexer.MarkComma
	}
	parser := oppparse.Parser{Language: language}
	release := parser.Guard(ctx, &scanner)
	defer release()

	var last *Result
	var lastPlace lexer.Span
	text, offset := cutByteOrderMark(text)
	for line := range strings.Lines(joinLines(text)) {
		statements := strings.TrimRight(line, "\r\n")
		for start := 0; start < len(statements); {
			source := statements[start:]
			tokens, length, fault := scanner.Statement(source)
			if fault == nil && len(tokens) > 1 {
				last, fault = e.runTokens(ctx, &parser, source, tokens)
				lastPlace.Start = int32(offset+start) + tokens[0].Start
				lastPlace.End = int32(offset+start) + tokens[len(tokens)-2].End
			}
			if fault != nil {
				fault.Start += int32(offset + start)
				fault.End += int32(offset + start)
				return number.Value{}, fault
			}
			start += length
		}
		offset += len(line)
	}
	if last == nil {
		return number.Value{}, noExpression()
	}
	if fault := checkIsNumber(last); fault != nil {
		return number.Value{}, Locate(fault, lastPlace)
	}
	return last.Value, nil
}

func noExpression() *lexer.Error {
	return &lexer.Error{Kind: lexer.SyntaxError, Message: "there is no expression"}
}

// checkIsNumber returns an error unless r.Value is the whole of r.
func checkIsNumber(r *Result) *lexer.Error {
	const cannotHold = ", which a number.Value cannot hold"
	if _, isTable := r.Table(); isTable {
		return mathError("the result is a table"+cannotHold, "put the range in a function such as sum or max")
	}
	x := r.operand().stored()
	if x.kind == nil {
		return nil
	}
	hint := "subtract another, and divide by a unit, as in (x - today) / (1 day)"
	if isReading(x) {
		hint = "write (x to K) / (1 K)"
	} else if unit := unitOf(x); unit != nil {
		hint = "to drop the unit, divide by (1 " + unit.String() + ")"
	}
	return mathError("the result is "+describe(x)+cannotHold, hint)
}

// cutByteOrderMark returns text without the mark that may start a file, and the bytes cut.
func cutByteOrderMark(text string) (rest string, length int) {
	rest = strings.TrimPrefix(text, "\uFEFF")
	return rest, len(text) - len(rest)
}

// joinLines turns each backslash that ends a line, and that line end, into as many
// spaces, so that every offset stays as it was. One within a comment joins nothing.
func joinLines(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var joined strings.Builder
	for line := range strings.Lines(text) {
		content := strings.TrimRight(line, "\r\n")
		kept, continues := strings.CutSuffix(strings.TrimRight(content, " \t"), `\`)
		if continues && content != line && !strings.Contains(kept, "#") {
			line = kept + strings.Repeat(" ", len(line)-len(kept))
		}
		joined.WriteString(line)
	}
	return joined.String()
}

func (e *Env) runTokens(
	ctx context.Context, parser *oppparse.Parser, source string, tokens []lexer.Token,
) (*Result, *lexer.Error) {
	if err := ctx.Err(); err != nil {
		return nil, Locate(err, tokens[0].Span)
	}
	tree, fault := parser.Parse(source, tokens)
	if fault != nil {
		return nil, fault
	}
	result, fault := e.Run(ctx, tree)
	if fault == nil && result.Name == "" {
		e.SetAns(result)
	}
	return result, fault
}
