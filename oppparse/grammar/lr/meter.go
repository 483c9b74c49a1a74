package lr

import (
	"context"
	"fmt"

	"opcalc/oppparse/grammar"
)

// A meter bounds the time and memory that go into one table.
type meter struct {
	ctx   context.Context
	spent int
}

const (
	maxStates = 30000
	// maxWork is in units of one item looked at. Whatever is kept costs in proportion
	// to its size.
	maxWork      = 150000000
	cellCost     = 5
	kernelCost   = 4
	conflictCost = 40
)

// spend counts work, and returns an error once there has been too much or the context is done.
func (m *meter) spend(work int) error {
	m.spent += work
	if m.spent > maxWork {
		return tooLarge(maxWork, "units of work")
	}
	return m.ctx.Err()
}

func tooLarge(limit int, what string) error {
	message := fmt.Sprintf("the automaton passes the limit of %d %s", limit, what)
	return &grammar.Error{Limit: true, Message: message}
}
