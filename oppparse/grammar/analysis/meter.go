// Package analysis answers the questions about a grammar that need no parse table, and so
// can be asked of any grammar at all: its parse trees, its ambiguity, its viable prefixes
// and the lookahead that it needs.
//
// Declared precedence plays no part here. Every search ends when its context is done, or
// at a limit, which is reported as a *grammar.Error.
package analysis

import (
	"context"
	"fmt"

	"opcalc/oppparse/grammar"
)

// A meter bounds the time and memory of one search. Its error is sticky, so that an inner
// loop need only stop, and the search can report the cause once.
type meter struct {
	ctx    context.Context
	search string // names the search in a message
	limit  int
	spent  int
	err    error
}

// spend counts units of work, and reports whether the search may go on.
func (m *meter) spend(work int) bool {
	m.spent += work
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	if m.err == nil && m.spent > m.limit {
		m.err = tooLarge(m.search, m.limit, "units of work")
	}
	return m.err == nil
}

func tooLarge(what string, limit int, unit string) error {
	return &grammar.Error{Limit: true, Message: fmt.Sprintf("%s passes the limit of %d %s", what, limit, unit)}
}
