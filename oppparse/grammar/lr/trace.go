package lr

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/record"
)

// Trace runs the parser on tokens, which end with $. Its stack has states and symbols in
// turn.
func (t *Table) Trace(ctx context.Context, tokens []grammar.Token) (*grammar.Trace, error) {
	if err := record.CheckInput(t.g, tokens); err != nil {
		return nil, err
	}
	run := record.Start(ctx, t.g, tokens)
	states := []int{0}
	shown := record.Push(nil, "0") // the stack as a trace shows it
	push := func(s grammar.Symbol, state int) {
		states = append(states, state)
		shown = record.Push(shown, t.g.Name(s))
		shown = record.Push(shown, strconv.Itoa(state))
	}
	var reductions []*grammar.Rule
	for at := 0; ; {
		state, next := states[len(states)-1], tokens[at].Symbol
		step := grammar.Step{Stack: shown, Next: at}
		entries := t.At(state, next)
		if len(entries) != 1 {
			return t.reject(run, step, state, next), nil
		}
		e := entries[0]
		step.Action = e.Action
		step.Rule = e.Rule
		step.Why = t.cellName(state, next) + " is " + e.String()
		switch e.Action {
		case grammar.Accept:
			slices.Reverse(reductions)
			return run.Accept(step, reductions, record.Rightmost), nil
		case grammar.Shift:
			push(next, e.State)
			at++
		case grammar.Reduce:
			reductions = append(reductions, e.Rule)
			step.Handle = 2 * len(e.Rule.Right) // each symbol has a state above it
			shown = record.Pop(shown, step.Handle)
			states = states[:len(states)-len(e.Rule.Right)]
			to, _ := t.Goto(states[len(states)-1], e.Rule.Left)
			push(e.Rule.Left, to)
			step.Why += "; goto " + strconv.Itoa(to)
		}
		if err := run.Add(step); err != nil {
			return nil, err
		}
	}
}

func (t *Table) cellName(state int, next grammar.Symbol) string {
	return fmt.Sprintf("[%d, %s]", state, t.g.Name(next))
}

// reject ends a run at a cell that has no entry, or several.
func (t *Table) reject(run *record.Run, step grammar.Step, state int, next grammar.Symbol) *grammar.Trace {
	entries, why := t.settle(t.Candidates(state, next), next)
	name := t.cellName(state, next)
	if len(entries) == 0 {
		step.Why = name + " is blank"
		trace := run.Unexpected(step, step.Next, func(s grammar.Symbol) bool { return len(t.At(state, s)) > 0 })
		trace.Fault.Hint = why
		return trace
	}
	step.Why = name + " is " + entries[0].String() + "/" + entries[1].String()
	if len(entries) > 2 {
		step.Why += "/..."
	}
	hint := ""
	if t.method == LR0 {
		hint = "the other LR methods use lookahead, which may settle it"
	} else if entries[0].Action == grammar.Shift {
		hint = "%left and %right lines can settle a shift/reduce conflict"
	}
	return run.Fail(step, step.Next, "the grammar is not "+string(t.method)+": the cell "+step.Why, hint)
}
