package tape

import (
	"cmp"
	"context"

	"opcalc/eval"
	"opcalc/lexer"
)

// A Tally is the total of the results since the last :total. It is kept in every session, in case
// that command comes, so it must cost a long script next to nothing. Short numbers are added as
// they come, and other results wait. The zero Tally is empty.
type Tally struct {
	waiting  []eval.Result
	sum      eval.Result // of the short numbers that came after those
	hasSum   bool
	isFull   bool           // too many have waited, so there is no total
	isStale  bool           // the total has failed, and the results are kept only until another comes
	failures int            // statements that have no result in it
	warning  *lexer.Warning // the first that adding has drawn, as of two currencies
}

// mostWaiting bounds the memory of a Tally, and the time that it can add to a script.
const mostWaiting = 1000

// Add takes one more result.
func (t *Tally) Add(ctx context.Context, env *eval.Env, r *eval.Result) {
	if t.isStale {
		*t = Tally{}
	}
	if t.isFull {
		return
	}
	if r.IsPlain() && r.Value.IsSmall() && t.accumulate(ctx, env, &t.sum, r) == nil {
		t.hasSum = true
		if !t.sum.Value.IsSmall() {
			t.setSumAside()
		}
		return
	}
	t.setSumAside()
	t.wait(*r)
}

func (t *Tally) accumulate(ctx context.Context, env *eval.Env, sum, r *eval.Result) error {
	earlier := len(r.Warnings())
	err := env.Accumulate(ctx, sum, r)
	if drawn := r.Warnings()[earlier:]; len(drawn) > 0 && t.warning == nil {
		t.warning = &drawn[0]
	}
	return err
}

func (t *Tally) setSumAside() {
	if t.hasSum {
		t.wait(t.sum)
		t.sum, t.hasSum = eval.Result{}, false
	}
}

func (t *Tally) wait(r eval.Result) {
	if len(t.waiting) == mostWaiting {
		t.giveUp()
	}
	if !t.isFull {
		t.waiting = append(t.waiting, r)
	}
}

// giveUp drops all that t holds, since too many results have come for there to be a total.
func (t *Tally) giveUp() { *t = Tally{isFull: true} }

// AddFailure notes a statement that has failed.
func (t *Tally) AddFailure() {
	if !t.isStale {
		t.failures++
	}
}

// IsEmpty reports whether the next result will be the first.
func (t *Tally) IsEmpty() bool { return t.isStale || !t.hasSum && len(t.waiting) == 0 }

// NoteStep notes that the last result went on from the one before it, as "* 2" does.
// Both count, though the user may mean the first only as a step.
func (t *Tally) NoteStep() {
	t.warning = cmp.Or(t.warning, &lexer.Warning{
		Topic:   "total",
		Message: "the total counts both a result and the line that went on from it",
		Hint:    "to count only the second, put the whole sum on one line",
	})
}

// Fork returns a Tally for lines that are run ahead of their turn.
func (t *Tally) Fork() Tally { return Tally{isFull: t.isFull} }

// Join moves what a fork has taken to t.
func (t *Tally) Join(ctx context.Context, env *eval.Env, fork *Tally) {
	for i := range fork.waiting {
		t.Add(ctx, env, &fork.waiting[i])
	}
	if fork.hasSum {
		t.Add(ctx, env, &fork.sum)
	}
	if fork.isFull {
		t.giveUp()
	}
	t.warning = cmp.Or(t.warning, fork.warning)
	*fork = t.Fork()
}

// Take returns the total, and starts afresh. Its warnings have no place yet. If the results
// cannot be added, it may be tried again before the next one, as after giving a rate of exchange.
func (t *Tally) Take(ctx context.Context, env *eval.Env) (total *eval.Result, warnings []lexer.Warning, err error) {
	t.setSumAside()
	taken := *t
	*t = Tally{}
	if taken.isFull {
		return nil, nil, &lexer.Error{Kind: lexer.LimitError,
			Message: "the total has more quantities, reals and long numbers than the limit of " + lexer.Grouped(mostWaiting),
			Hint:    "--sum totals a script of any length"}
	}
	total = new(eval.Result)
	for i := range taken.waiting {
		if err := taken.accumulate(ctx, env, total, &taken.waiting[i]); err != nil {
			*t = taken
			t.isStale = true
			return nil, nil, err
		}
	}
	if taken.warning != nil {
		warnings = append(warnings, *taken.warning)
	}
	if taken.failures > 0 {
		message := "the total lacks " + lexer.Grouped(taken.failures) + " of the statements, which failed"
		warnings = append(warnings, lexer.Warning{Topic: "total", Message: message})
	}
	return total, warnings, nil
}
