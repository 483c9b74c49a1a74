// Package machine turns a tree into a value. It runs the nodes in their postfix order, on a
// stack. What an operation does is for package value to say, and what a name means for package names.
package machine

import (
	"context"
	"errors"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/ranges"
	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A Machine decodes each node of a tree into an instruction, and carries that out. A
// statement's instructions are used once and dropped, and a prepared routine keeps its own.
// Only calls and ranges recurse, and calls to a fixed depth. It is ready once Attach is called.
type Machine struct {
	Values   value.Context
	Names    names.Table
	Warnings fault.Warnings // of the last statement
	// SolvedFor is the unknown that the last statement found for itself in an equation, or "".
	SolvedFor string
	// IsFork says that statements may not assign or define.
	IsFork bool

	stack     []value.Value
	statement routine
	callees   map[string]*callee
	depth     int // of calls

	watch        func(node int, x value.Value) // see Steps
	withoutUnits bool                          // units are unknown names; see Steps
	withoutI     bool                          // so is the imaginary unit
	ranges       *ranges.Context               // nil unless the names are frozen; see freeze

	assumed       *number.Assumption // that the statement rests on
	assumedAt     lexer.Span         // the operation or the variable that brought it in
	outermostCall lexer.Span         // the call in the statement that led to where the machine is
}

// ErrForkChanged is the error of a statement that assigns or defines in a fork.
var ErrForkChanged = errors.New("a fork cannot assign or define")

// Attach makes numbers do the arithmetic of m, which must not be copied afterwards.
func (m *Machine) Attach(numbers *number.Context) { m.Values.Numbers, m.Values.Host = numbers, m }

// Warn implements value.Host. Within a call the span of a warning lies in another text, so it
// moves to the call. One without a span goes under the statement's last operation.
func (m *Machine) Warn(w lexer.Warning) {
	switch t := m.statement.tree; {
	case m.depth > 0:
		w.Span = m.outermostCall
	case w.Span == lexer.Span{} && t != nil:
		w.Span = t.Token(t.Root()).Span
	}
	m.Warnings.Add(w)
}

// IsTaken implements value.Host.
func (m *Machine) IsTaken(name string) bool { return m.Names.IsTaken(name) }

// Units implements value.Host.
func (m *Machine) Units() *units.Set { return m.Names.Units() }

// Begin starts a statement: the stack is empty, and nothing is assumed, warned of or waiting
// to be undone.
func (m *Machine) Begin(ctx context.Context) {
	m.Values.Begin(ctx)
	m.stack, m.depth = m.stack[:0], 0
	m.Values.Numbers.Assumed, m.Values.Numbers.Assumption = false, nil
	m.Warnings, m.assumed, m.SolvedFor = fault.Warnings{}, nil, ""
	m.statement.tree, m.statement.ranges, m.statement.lasting = nil, nil, nil
	m.Names.Commit()
}

// oldSavedMark ends the line of an unproven variable in a session saved by the first
// release. Its equality can be proved, so the text itself has to carry the mark.
const oldSavedMark = " * ((√2)^2 == 2)  # not proven exact"

// oldAssumption is the least that the first release checked before it took values to be equal.
var oldAssumption = number.Assumption{Claim: "two values are equal", Places: 1000}

// Evaluate returns the value of a statement that is no definition. The value is valid until
// the machine next runs. If there is a fault, no variable has changed.
func (m *Machine) Evaluate(ctx context.Context, t *oppparse.Tree) (*value.Value, *lexer.Error) {
	m.Begin(ctx)
	m.statement.tree, m.statement.root = t, t.Root()
	if strings.HasSuffix(t.Source, oldSavedMark) {
		m.Values.Numbers.Assume(&oldAssumption)
	}
	m.statement.findRanges()
	if failure := m.run(frame{routine: &m.statement}); failure != nil {
		m.Names.Undo()
		m.Values.OfferComplex(failure)
		return nil, fault.After(failure, m.Values.Numbers.Assumption)
	}
	if m.assumed != nil {
		m.Warnings.AddUnproven(m.assumedAt, m.assumed)
	}
	m.dropPercentage()
	if !m.top().IsPlain() {
		m.Values.CheckResult(value.First(*m.top()))
	}
	return m.top(), nil
}

// noteAssumption records that any assumption which is new was made at node i.
func (m *Machine) noteAssumption(t *oppparse.Tree, i int) {
	if a := m.Values.Numbers.Assumption; a != m.assumed {
		m.assumed, m.assumedAt = a, t.Token(i).Span
	}
}
