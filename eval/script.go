package eval

import (
	"context"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A script is one run of the statements in a text. Its spans count from the start of that.
type script struct {
	env     *Env
	scanner lexer.Lexer
	parser  oppparse.Parser

	start    int32      // of the statement that is running, or ran last
	place    lexer.Span // of its tokens
	last     *Result
	warnings []lexer.Warning
}

// run runs the statements as far as the first that fails. It is a fault if there is none.
func (s *script) run(ctx context.Context, text string) *lexer.Error {
	const longestText = 1<<31 - 1 // spans are int32
	if len(text) > longestText {
		return fault.Limit("the text has more bytes", longestText, "")
	}
	language := oppparse.Standard()
	s.scanner = lexer.Lexer{Vocabulary: language.Vocabulary(), Names: s.env, Mark: s.env.decimalMark()}
	s.parser = oppparse.Parser{Language: language}
	release := s.parser.Guard(ctx, &s.scanner)
	defer release()

	text, offset := cutByteOrderMark(text)
	for line := range strings.Lines(joinLines(text)) {
		statements := strings.TrimRight(line, "\r\n")
		for at := 0; at < len(statements); {
			start, source := int32(offset+at), statements[at:]
			tokens, length, failure := s.scanner.Statement(source)
			if failure == nil && len(tokens) > 1 {
				s.start = start
				failure = s.runTokens(ctx, source, tokens)
			}
			if failure != nil {
				failure.Span = shifted(failure.Span, start)
				return failure
			}
			at += length
		}
		offset += len(line)
	}
	if s.last == nil {
		return noExpression()
	}
	return nil
}

func (e *Env) decimalMark() lexer.DecimalMark {
	if e.Numbers.DecimalComma {
		return lexer.MarkComma
	}
	return lexer.MarkUnset
}

func (s *script) runTokens(ctx context.Context, source string, tokens []lexer.Token) *lexer.Error {
	if err := ctx.Err(); err != nil {
		return fault.At(err, tokens[0].Span)
	}
	tree, failure := s.parser.Parse(source, tokens)
	if failure != nil {
		return failure
	}
	s.last, failure = s.env.Run(ctx, tree)
	if failure != nil {
		return failure
	}
	if s.last.Name == "" {
		s.env.SetAns(s.last)
	}
	s.place = shifted(lexer.Span{Start: tokens[0].Start, End: tokens[len(tokens)-2].End}, s.start)
	s.warn(s.scanner.Warnings())
	s.warn(s.last.Warnings())
	return nil
}

// warn keeps warnings of the last statement. One without a span stands under all of it.
func (s *script) warn(warnings []lexer.Warning) {
	for _, w := range warnings {
		if w.Span == (lexer.Span{}) {
			w.Span = s.place
		} else {
			w.Span = shifted(w.Span, s.start)
		}
		s.warnings = append(s.warnings, w)
	}
}

func shifted(s lexer.Span, by int32) lexer.Span {
	return lexer.Span{Start: s.Start + by, End: s.End + by}
}

// cutByteOrderMark returns text without the mark that may start a file, and the bytes cut.
func cutByteOrderMark(text string) (rest string, length int) {
	rest = strings.TrimPrefix(text, "\uFEFF")
	return rest, len(text) - len(rest)
}

// joinLines turns each backslash that ends a line, and that line end, into as many
// spaces, so that every offset stays as it was. One within a comment or a text joins nothing.
func joinLines(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	var joined strings.Builder
	for line := range strings.Lines(text) {
		content := strings.TrimRight(line, "\r\n")
		kept, continues := strings.CutSuffix(strings.TrimRight(content, " \t"), `\`)
		code, endsInText := lexer.Uncommented(kept)
		if continues && content != line && code == kept && !endsInText {
			line = kept + strings.Repeat(" ", len(line)-len(kept))
		}
		joined.WriteString(line)
	}
	return joined.String()
}
