// Package record collects a parser's steps into a trace, and ends a run that is
// cancelled or goes on too long.
package record

import (
	"context"
	"fmt"
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/notation"
)

// MaxSteps bounds a trace, and the rules of its derivation.
const MaxSteps = 100000

// A Run is a trace in the making.
type Run struct {
	ctx    context.Context
	g      *grammar.Grammar
	tokens []grammar.Token
	steps  []grammar.Step
}

// CheckGrammar returns an error for a grammar that was never read, as that of a zero table was not.
func CheckGrammar(g *grammar.Grammar) error {
	if g == nil || len(g.Rules()) == 0 {
		return &grammar.Error{Message: "the grammar has no rules"}
	}
	return nil
}

// CheckInput returns an error unless g has rules, and tokens end with its $.
func CheckInput(g *grammar.Grammar, tokens []grammar.Token) error {
	if err := CheckGrammar(g); err != nil {
		return err
	}
	if len(tokens) == 0 || tokens[len(tokens)-1].Symbol != g.End() {
		return &grammar.Error{Message: "the tokens do not end with $"}
	}
	return nil
}

// Start begins a run on tokens, which end with $.
func Start(ctx context.Context, g *grammar.Grammar, tokens []grammar.Token) *Run {
	return &Run{ctx: ctx, g: g, tokens: tokens}
}

// Push returns the stack with label on top of below, which may be nil.
func Push(below *grammar.Stack, label string) *grammar.Stack {
	if below == nil {
		return &grammar.Stack{Label: label, Depth: 1}
	}
	return &grammar.Stack{Label: label, Depth: below.Depth + 1, Below: below}
}

// Pop returns the stack without its top n labels.
func Pop(stack *grammar.Stack, n int) *grammar.Stack {
	for range n {
		stack = stack.Below
	}
	return stack
}

// TooLong returns the error of a run that passes MaxSteps.
func TooLong() error {
	return Limit(MaxSteps, "steps")
}

// Limit returns the error of a run that needs more than limit of something.
func Limit(limit int, what string) error {
	return &grammar.Error{Limit: true, Message: fmt.Sprintf("the parse passes the limit of %d %s", limit, what)}
}

// Add records a step that is not the last. After an error the parser must stop.
func (r *Run) Add(step grammar.Step) error {
	r.steps = append(r.steps, step)
	if len(r.steps) >= MaxSteps {
		return TooLong()
	}
	return r.ctx.Err()
}

// Fail ends the run with a step that is an error, found at the token with index at.
func (r *Run) Fail(step grammar.Step, at int, message, hint string) *grammar.Trace {
	step.Action = grammar.Fail
	fault := &grammar.Error{Message: message, Hint: hint, Offset: r.tokens[at].Offset}
	return &grammar.Trace{Steps: append(r.steps, step), Fault: fault}
}

// Unexpected is Fail for a token that is none of the terminals for which fits holds.
func (r *Run) Unexpected(step grammar.Step, at int, fits func(grammar.Symbol) bool) *grammar.Trace {
	const listed = 12
	var expected []string
	for _, t := range r.g.Terminals() {
		if fits(t) {
			expected = append(expected, r.describe(t))
		}
	}
	found := r.describe(r.tokens[at].Symbol)
	if len(expected) == 0 {
		return r.Fail(step, at, "nothing can come here, not even "+found, "")
	}
	if len(expected) > listed {
		expected = append(expected[:listed-1], fmt.Sprintf("one of %d others", len(expected)-listed+1))
	}
	return r.Fail(step, at, "expected "+notation.Join(expected, "or")+", but found "+found, "")
}

// describe names a terminal for a message, in quotes unless it has its own.
func (r *Run) describe(t grammar.Symbol) string {
	name := r.g.Name(t)
	switch {
	case t == r.g.End():
		return "the end of the input"
	case name[0] == '\'' || name[0] == '"':
		return name
	}
	return "'" + name + "'"
}

// An Order says which nonterminal each rule of a derivation replaces.
type Order bool

// Top-down parsers find the leftmost derivation, and LR parsers the rightmost.
const (
	Leftmost  Order = false
	Rightmost Order = true
)

// Accept ends the run with a last step, and the tree of a derivation.
func (r *Run) Accept(step grammar.Step, derivation []*grammar.Rule, order Order) *grammar.Trace {
	// Read backwards, a derivation gives every subtree before its parent.
	var tree []grammar.Node
	var roots []int // of the subtrees that wait for a parent
	for _, rule := range slices.Backward(derivation) {
		children := make([]int, len(rule.Right))
		for i := range children {
			if order == Rightmost {
				i = len(children) - 1 - i
			}
			if r.g.IsTerminal(rule.Right[i]) {
				children[i] = len(tree)
				tree = append(tree, grammar.Node{Symbol: rule.Right[i]})
			} else {
				children[i] = roots[len(roots)-1]
				roots = roots[:len(roots)-1]
			}
		}
		roots = append(roots, len(tree))
		tree = append(tree, grammar.Node{Symbol: rule.Left, Children: children})
	}
	step.Action = grammar.Accept
	return &grammar.Trace{Steps: append(r.steps, step), Tree: tree}
}
