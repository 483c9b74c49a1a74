package machine

import (
	"slices"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
	"opcalc/lexer"
)

// maxCallDepth bounds recursion, and with it the Go stack.
const maxCallDepth = 10_000

// maxOperands bounds the stack, which a recursive function of many arguments could
// otherwise fill.
const maxOperands = 8_000_000

// A callee is one of the user's functions as one machine runs it.
type callee struct {
	*names.Function
	body *routine
}

// calleeOf returns f with the instructions that m has for it so far.
func (m *Machine) calleeOf(f *names.Function) *callee {
	if c := m.callees[f.Name]; c != nil && c.Function == f {
		return c
	}
	if m.callees == nil {
		m.callees = map[string]*callee{}
	}
	m.callees[f.Name] = &callee{f, prepare(f.Definition, f.Definition.Body(), f.Parameters)}
	return m.callees[f.Name]
}

// call replaces the count arguments of a user's function with its result. While the
// body runs, they are its locals.
func (m *Machine) call(f *callee, count int) error {
	base := len(m.stack) - count
	switch {
	case m.watch != nil && slices.ContainsFunc(m.stack[base:], value.IsUnknown):
		return m.missing(count, nil)
	case m.depth == maxCallDepth:
		return fault.Limit("calls nest deeper", maxCallDepth, "a recursive function needs an if(...) that ends it")
	case len(m.stack) > maxOperands:
		return fault.Limit("more values are waiting", maxOperands, "")
	}
	if err := m.Values.Poll(len(f.body.code)); err != nil {
		return err
	}
	m.depth++
	if count > 1 {
		m.checkArgumentShares(f.Function, m.stack[base:])
	}
	m.bindLocals(base)
	failure := m.run(frame{f.body, base})
	m.depth--
	if failure != nil {
		// The caret will be under the call, so the hint says where it led.
		if failure.Hint == "" && m.Values.Ctx.Err() == nil {
			failure.Hint = "this happened in " + lexer.Excerpt(strings.TrimSpace(f.Definition.Source))
		}
		return failure
	}
	m.keepTop(count + 1)
	return nil
}

// callBuiltin replaces the count arguments of a built-in of some kind of value with its result.
func (m *Machine) callBuiltin(f *value.Function, count int) error {
	base := len(m.stack) - count
	if slices.ContainsFunc(m.stack[base:], value.IsUnknown) || m.withoutI && f.Name == value.ImaginaryUnit {
		return m.missing(count, nil)
	}
	m.bindLocals(base)
	result, err := m.Values.Call(f, m.stack[base:])
	m.replace(count, result)
	return err
}
