package calculator

import (
	"context"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
	"opcalc/repl/internal/draw"
)

// A Planner is a driver that has values of its own for statements, as the rows of a file are.
type Planner interface {
	// Run stands in for Env.Run, and may add to the answer's warnings. If it returns
	// neither a result nor a fault, it has kept the statement and will answer it later.
	Run(ctx context.Context, a *answer.Answer, tree *oppparse.Tree) (*eval.Result, *lexer.Error)
	// Explain may give a better hint to the fault of an answer, at whatever stage that arose.
	Explain(a *answer.Answer)
}

// plan gives a statement to the Planner, whose warnings can fail it as any others can.
func (c *Calculator) plan(ctx context.Context, a *answer.Answer, tree *oppparse.Tree) (*eval.Result, *lexer.Error) {
	result, fault := c.Planner.Run(ctx, a, tree)
	if fault == nil && c.refuseWarnings(a, lexer.SyntaxError) {
		return nil, a.Fault
	}
	if result == nil && fault == nil && a.View != nil {
		// The statement's trace need not wait for its value.
		c.write(ctx, &answer.Answer{Statement: a.Statement, Kind: answer.Command, View: a.View})
	}
	return result, fault
}

// Show writes something that a driver has made, as the answer to a statement or a line.
func (c *Calculator) Show(ctx context.Context, about answer.Statement, view draw.View) {
	c.current = answer.Answer{Statement: about, Kind: answer.Command, View: view}
	c.write(ctx, &c.current)
}
