package view

import (
	"context"
	"slices"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/walk"
)

// Walk is Trace as a walk.View, which a terminal can show a step at a time.
func (e *Expression) Walk(ctx context.Context) (draw.View, *lexer.Error) {
	trace, fault := e.Trace(ctx)
	return walkable{trace, e}, fault
}

// A walkable is the trace of an expression, which can also be walked through.
type walkable struct {
	draw.View
	expression *Expression
}

// Walk keeps the steps that a trace observes. Its table has the terminals of the expression.
func (v walkable) Walk(ctx context.Context, p *draw.Page) *walk.Walk {
	s := sheet{v.expression, p, p.ASCII}
	if len(s.Tokens) > walk.MaxSteps {
		return nil
	}
	terminals := s.usedTerminals()
	relations := s.relationsOf(terminals)
	var steps []walk.Step
	_, fault := s.Parser.Trace(s.Source, s.Tokens, func(observed oppparse.Step) {
		if len(steps) > walk.MaxSteps || ctx.Err() != nil {
			return
		}
		var step walk.Step
		s.describe(observed, &step.Step)
		step.Cell = &walk.Cell{
			Row:    slices.Index(terminals, s.topmostTerminal(observed)),
			Column: slices.Index(terminals, oppparse.Terminal(s.Tokens[observed.Next])),
		}
		steps = append(steps, step)
	})
	if len(steps) > walk.MaxSteps || ctx.Err() != nil {
		return nil
	}
	w := &walk.Walk{
		Steps:  steps,
		Table:  walk.RelationTable(relations),
		Forest: func(index int) walk.Forest { return forestBefore(steps, index) },
	}
	if fault != nil {
		w.Fault = fault.Message
	}
	return w
}

func (s sheet) topmostTerminal(step oppparse.Step) oppparse.Op {
	for _, symbol := range slices.Backward(step.Stack) {
		if symbol != oppparse.Nonterminal {
			return oppparse.Terminal(s.Tokens[symbol])
		}
	}
	return oppparse.End
}

// forestBefore replays the steps that come before steps[index].
func forestBefore(steps []walk.Step, index int) walk.Forest {
	forest := walk.Forest{Handle: steps[index].Handle}
	for _, step := range steps[:index] {
		if step.Action == string(oppparse.Shift) {
			forest.Shift(step.Input[0])
		} else {
			forest.Reduce("E", step.Handle)
		}
	}
	return forest
}
