package calculator

import (
	"cmp"
	"context"
	"slices"
	"time"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/command"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/state"
)

// Complete returns where the word at the end of before starts, and what it could become. After
// "to" that is only what the value can be converted to. Each candidate is tried in a copy of the
// state, so the list is right for every kind of value. If the value is unknown or slow, all stay.
func (c *Calculator) Complete(before string) (start int, candidates []string) {
	const patience = 500 * time.Millisecond
	start, candidates = command.Complete(c.State, before)
	left, target, found := c.conversionAtEnd(before[:start])
	if !found || len(candidates) == 0 {
		return start, candidates
	}
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	t, ok := c.newTrial(ctx, left)
	if !ok {
		return start, candidates
	}
	fitting := t.fitting(ctx, target, candidates, "")
	if len(fitting) == 0 && target == "" {
		fitting = t.fitting(ctx, target, candidates, "/s") // the start of a rate, as in "60 mph to kilom"
	}
	// In the middle of a compound, as in "to kg*m", more may follow that makes it fit.
	if ctx.Err() != nil || len(fitting) == 0 && target != "" {
		return start, candidates
	}
	return start, fitting
}

// conversionAtEnd reports whether text ends within the target of a "to". left is the statements
// that give the value to convert, and target is as much of the target as text has.
func (c *Calculator) conversionAtEnd(text string) (left, target string, found bool) {
	if _, _, isCommand := command.Split(text, c.State); isCommand {
		return "", "", false
	}
	const standIn = "metre" // for the word being typed, without which "to" is no operator
	entry, _ := c.goOn(text + standIn)
	start, tokens := c.statementAt(entry, len(entry))
	to := len(tokens) - 1
	for to >= 0 && oppparse.Terminal(tokens[to]) != oppparse.To {
		if tokens[to].Kind == lexer.Close || tokens[to].Kind == lexer.Comma {
			return "", "", false
		}
		to--
	}
	if to < 0 || int(tokens[to].End) > len(entry)-len(standIn)-start {
		return "", "", false
	}
	statement := entry[start : len(entry)-len(standIn)]
	left = entry[:start] + statement[argumentStart(tokens[:to]):tokens[to].Start]
	return left, statement[min(int(tokens[to+1].Start), len(statement)):], true
}

// argumentStart returns the offset after the last comma or opening bracket that tokens leave
// open, or 0 if there is none.
func argumentStart(tokens []lexer.Token) int32 {
	depth := 0
	for _, token := range slices.Backward(tokens) {
		switch {
		case depth == 0 && (token.Kind == lexer.Open || token.Kind == lexer.Comma):
			return token.End
		case token.Kind == lexer.Open:
			depth--
		case token.Kind == lexer.Close:
			depth++
		}
	}
	return 0
}

// A trial converts one value again and again, in a calculator of its own that prints nothing.
type trial struct{ scratch Calculator }

// trialValue is the variable that holds the value of a trial.
const trialValue = "__trial"

// newTrial returns a trial of the value that an entry gives, and reports whether it gives one.
func (c *Calculator) newTrial(ctx context.Context, entry string) (*trial, bool) {
	t := &trial{Calculator{State: c.State.Scratch(), Writer: silentWriter{}}}
	s := t.scratch.State
	s.Warnings = state.WarningsHidden
	t.scratch.RunTyped(ctx, &source.Line{Text: entry})
	last, hasLast := s.Tape.Last(s.Env)
	if t.scratch.failed || !hasLast {
		return nil, false
	}
	t.scratch.RunTyped(ctx, &source.Line{Text: trialValue + " = " + last.Name})
	return t, !t.scratch.failed
}

// fitting returns the words that make a target of the value when they stand between lead and tail.
func (t *trial) fitting(ctx context.Context, lead string, words []string, tail string) (fit []string) {
	targets := map[string]string{} // of the forms that take a number
	for _, form := range eval.Forms() {
		if form.Usage != form.Name {
			targets[form.Name] = form.Name + "(2)"
		}
	}
	for _, word := range words {
		t.scratch.failed = false
		line := source.Line{Text: trialValue + " to " + lead + cmp.Or(targets[word], word) + tail}
		t.scratch.RunLine(ctx, &line, answer.Typed)
		if !t.scratch.failed {
			fit = append(fit, word)
		}
	}
	return fit
}

// A silentWriter takes every answer, and shows none.
type silentWriter struct{}

func (silentWriter) Prepare(context.Context, *eval.Env, *answer.Answer) error { return nil }
func (silentWriter) Write(context.Context, *answer.Answer) error              { return nil }
func (silentWriter) Closing() *answer.Answer                                  { return nil }
func (silentWriter) Finish()                                                  {}
