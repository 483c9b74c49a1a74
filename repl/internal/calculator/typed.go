package calculator

import (
	"context"
	"slices"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/command"
	"opcalc/repl/internal/source"
	"opcalc/repl/internal/tape"
)

// RunTyped is RunLine for an entry at the prompt, where results go on the tape. A statement
// that fails there changes nothing, and ends the line.
func (c *Calculator) RunTyped(ctx context.Context, line *source.Line) {
	if name, arguments, ok := command.Split(line.Text, c.State); ok {
		if found := command.Find(name); found != nil && found.Takes == command.Expression {
			recalled := c.recall(arguments)
			defer c.release(recalled)
		}
		c.runCommand(ctx, answer.Statement{Line: line, Origin: answer.Typed}, name, arguments)
		return
	}
	var from string
	line.Text, from = c.goOn(line.Text)
	for start := 0; start < len(line.Text) && (start == 0 || ctx.Err() == nil); {
		a := &answer.Answer{Statement: answer.Statement{Line: line, Start: start, Origin: answer.Typed}}
		var length int
		a.Tokens, length, a.Fault = c.State.Lexer.Statement(a.Source())
		start += length
		if a.Fault == nil && len(a.Tokens) == 1 {
			continue
		}
		c.runTypedStatement(ctx, a, from, line.Text[start:])
		if a.Fault != nil {
			return
		}
		from = ""
	}
}

// runTypedStatement runs a lexed statement. from is the name that goOn has put before it, or
// "", and rest is the line after it.
func (c *Calculator) runTypedStatement(ctx context.Context, a *answer.Answer, from, rest string) {
	recalled := c.recall(a.Text())
	a.Tape = &answer.TapeLine{}
	if from != "" {
		a.Tape.From = c.spellOut(ctx, a, from)
	}
	notes := slices.Concat(c.noteOnHiding(a), c.noteOnPlus(a))
	hiddenUnit := c.noteOnHiddenUnit(a)
	goesOnFromCounted := c.isCounted(from)
	if a.Fault == nil {
		c.execute(c.StartClock(ctx), a, a.Source())
	}
	if a.Fault == nil {
		c.addToTape(a)
		if goesOnFromCounted {
			c.State.Tally.NoteStep()
		}
		if a.Result != nil && a.Result.SolvedFor != "" {
			notes = append(notes, "solved for "+lexer.Excerpt(a.Result.SolvedFor))
		}
		a.Notes = append(a.Notes, notes...)
		recalled = c.keepRecalled(a, recalled)
	} else {
		c.noteWhatWasSpared(a, rest)
	}
	if len(a.Warnings) == 0 { // or a warning has said it
		a.Notes = append(a.Notes, hiddenUnit...)
	}
	c.release(recalled)
	c.write(c.StartClock(ctx), a)
}

// isCounted reports whether last, the name of the last value shown, is that of a result
// which the next :total will count.
func (c *Calculator) isCounted(last string) bool {
	return last == eval.Ans && c.State.Tally != nil && !c.State.Tally.IsEmpty()
}

// addToTape puts a result or an assignment on the tape, and gives the answer its name there.
func (c *Calculator) addToTape(a *answer.Answer) {
	if a.Kind == answer.Definition {
		return
	}
	env, t := c.State.Env, &c.State.Tape
	if a.Kind == answer.Assignment {
		a.Tape.Name = a.Result.Name
		t.AddAssignment(a.Result.Name)
		return
	}
	input := a.Tape.From
	if input == "" {
		input = a.Text()
	}
	last, _ := env.Variable(eval.Ans)
	entry := tape.Entry{Input: input, Result: last}
	if _, isTable := a.Result.Table(); !isTable {
		entry.Result = *a.Result // with its form, as in "200 to hex"
	}
	a.Tape.Name = t.AddResult(env, entry)
}
