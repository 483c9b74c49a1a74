package calculator

import (
	"context"
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/command"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/state"
)

// Preview returns the line to show beneath an entry that is being typed, or "". Inside a call
// that is the function's signature. Otherwise it is the value that Enter would give, if that
// is found before ctx ends, and then the warning that it would draw, or else the bracketing where
// the lexer had a choice. The entry runs in a copy of the state, so nothing changes. page
// gives the spelling and the width.
func (c *Calculator) Preview(ctx context.Context, page *draw.Page, entry string, cursor int) string {
	const longestEntry = 4 << 10
	_, _, isCommand := command.Split(entry, c.State)
	if isCommand || c.State.NoPreview || len(entry) > longestEntry {
		return ""
	}
	if signature := c.signatureAt(entry, cursor); signature != "" {
		return draw.Clean(signature)
	}
	w := &previewWriter{state: c.State.Scratch(), page: page}
	// More digits than fit on the line would only take longer.
	numbers := &w.state.Env.Numbers
	numbers.Precision = min(numbers.Precision, page.Room()/2)
	scratch := Calculator{State: w.state, Writer: w}
	scratch.RunTyped(ctx, &source.Line{Text: entry})
	if w.unfinished {
		return ""
	}
	return draw.Clean(w.line)
}

// signatureAt describes the innermost function whose brackets are open at the cursor.
func (c *Calculator) signatureAt(entry string, cursor int) string {
	start, tokens := c.statementAt(entry, cursor)
	for _, bracket := range slices.Backward(openBrackets(tokens, cursor-start)) {
		if bracket == 0 || tokens[bracket-1].Kind != lexer.Call {
			continue
		}
		name := tokens[bracket-1].In(entry[start:])
		for _, f := range c.State.Env.Functions() {
			if f.Name == name {
				return strings.TrimSpace(f.Definition.Source)
			}
		}
		if b, ok := eval.FindBuiltin(name); ok && b.Parameters != "" {
			return b.Signature() + ": " + b.Summary
		}
		return ""
	}
	return ""
}

// A previewWriter keeps one line about the last statement of an entry.
type previewWriter struct {
	state *state.State
	page  *draw.Page
	value *eval.Shown

	line       string
	unfinished bool // the line is about a statement that is not the last
}

func (w *previewWriter) Prepare(ctx context.Context, env *eval.Env, a *answer.Answer) error {
	shown, err := env.Show(ctx, nil, a.Result)
	if err == nil {
		w.value = &shown
	}
	return err
}

func (w *previewWriter) Write(_ context.Context, a *answer.Answer) error {
	var parts []string
	if w.value != nil && a.Fault == nil && !a.Withheld {
		parts = w.valueParts(a)
	}
	if len(a.Warnings) > 0 && a.Fault == nil {
		parts = append(parts, "warning: "+a.Warnings[0].Message)
	} else if bracketed := w.asRead(a); bracketed != "" {
		parts = append(parts, "read as "+bracketed)
	} else if a.Tape.From != "" && len(parts) > 0 {
		parts = append(parts, a.Tape.Origin(w.page))
	}
	w.value, w.line = nil, strings.Join(parts, "  ")
	rest, _, _ := strings.Cut(a.Source()[a.Span().End:], "#")
	w.unfinished = strings.Trim(rest, ";= \t") != ""
	return nil
}

// valueParts returns nothing for a value that only repeats what is typed, or has several lines.
func (w *previewWriter) valueParts(a *answer.Answer) []string {
	text := string(w.value.ForPeople())
	written := a.Text()
	if a.Kind == answer.Assignment && oppparse.Terminal(a.Tokens[1]) == oppparse.Assign {
		written = strings.TrimSpace(a.Source()[a.Tokens[1].End:a.Span().End])
	}
	if text == written || strings.Contains(text, "\n") {
		return nil
	}
	text = w.page.Abridge(text, w.page.Room()*2/3)
	return []string{w.page.Equals(w.value.Exact) + " " + text}
}

// asRead returns a statement fully bracketed, if the lexer had a choice in it.
func (w *previewWriter) asRead(a *answer.Answer) string {
	if !w.hadChoice(a) || a.Fault != nil && a.Fault.Kind == lexer.SyntaxError {
		return ""
	}
	tree, fault := w.state.Parser.Parse(a.Source(), a.Tokens)
	if fault != nil {
		return ""
	}
	return oppparse.Printer{Mark: w.state.Lexer.Mark}.Print(tree)
}

// hadChoice reports whether a statement has a percent sign, a call without brackets or an
// implied product. A number with its unit is no product to the one who types it.
func (w *previewWriter) hadChoice(a *answer.Answer) bool {
	for i, token := range a.Tokens {
		switch op := oppparse.Terminal(token); {
		case op == oppparse.Percent || op == oppparse.Modulo:
			return true
		case token.Kind == lexer.Open && token.Start == token.End:
			return true
		case op == oppparse.Implied:
			mayBeParameter := a.Kind == answer.Definition
			next := a.Tokens[i+1]
			if next.UnitWord(a.Source()) == "" && (mayBeParameter || !isUnit(w.state.Env, next.In(a.Source()))) {
				return true
			}
		}
	}
	return false
}

func (w *previewWriter) Closing() *answer.Answer { return nil }

func (w *previewWriter) Finish() {}
