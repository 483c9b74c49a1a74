package eval

import (
	"cmp"
	"sort"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// maxKept is the most values that a range may have if they must all be kept in memory.
const maxKept = 1_000_000

// A grid is the values from + k·step, for k from 0 to count-1. Each is computed in that
// way, and exactly, so no error builds up and the last one is not missed.
type grid struct {
	from, step operand
	count      int64
}

// chain applies operations one after another, and keeps the first error.
type chain struct {
	env *Env
	err error
}

func (c *chain) do(op number.Op, args ...operand) (result operand) {
	if c.err == nil {
		result, c.err = c.env.compute(op, args)
	}
	return result
}

// holds reports whether a comparison is true, and that nothing has failed.
func (c *chain) holds(op number.Op, x, y operand) bool {
	outcome := c.do(op, x, y)
	return c.err == nil && outcome.value != number.Value{}
}

func integer(n int64) operand { return plain(number.Int(n)) }

// grid returns the values of the variable, and the end that they do not pass. It fails
// if there are more than most.
func (l *loop) grid(most int64) (g grid, to operand, err error) {
	g.from, to, err = l.ends()
	if err != nil {
		return g, to, err
	}
	g.step = integer(1)
	ends := int(l.tree.Nodes[l.To].Parent)
	c := chain{env: l.env}
	if l.Step >= 0 {
		g.step, err = l.givenStep()
		if err != nil {
			return g, to, err
		}
	}
	steps := c.do(number.Div, c.do(number.Sub, to, g.from), g.step).stored()
	if c.err == nil && steps.kind != nil {
		steps, err = l.wholeSteps(g, to, most)
		if err != nil {
			return g, to, l.at(ends, err)
		}
	}
	if steps.value.Varies() {
		// Like any operation on whole numbers, this one makes a solve or a plot try each in turn.
		steps = c.do(number.BitOr, c.do(number.Floor, steps), integer(0))
	}
	switch {
	case c.holds(number.GreaterEqual, steps, integer(most)):
		return g, to, l.at(ends, limitError("the range has more values", int(most), ""))
	case c.holds(number.GreaterEqual, steps, integer(0)):
		// The bitwise operation writes out a number such as 1e3, so that it is a word.
		last, _ := c.do(number.BitOr, c.do(number.Floor, steps), integer(0)).value.Word()
		g.count = last + 1
	}
	if c.err != nil {
		return g, to, l.at(ends, c.err)
	}
	return g, to, nil
}

// givenStep returns the step that the range names. A temperature such as 10 degC can only be
// meant as a difference there.
func (l *loop) givenStep() (operand, error) {
	step, err := l.outside(l.Step)
	if err == nil && isReading(step) {
		step, err = measured(step.value, unitOf(step).Differences())
	}
	if err != nil {
		return step, err
	}
	c := chain{env: l.env}
	if sign := c.do(number.Sign, step); c.err == nil && sign.value == (number.Value{}) {
		return step, l.at(l.Step, mathError("the step of a range cannot be 0", ""))
	}
	return step, nil
}

// wrongStep is the fault of a step that cannot be added to the first end.
func (l *loop) wrongStep(from operand) error {
	hint := "for example d for d = 1 km..5 km step 500 m"
	if isDate(from) {
		hint = "for example d for d = @2026-01-01..@2026-01-31 step 1 day"
	}
	if l.Step < 0 {
		return mathError("a range of quantities, times or dates needs a step", hint)
	}
	return mathError("the step must be the same kind of thing as the distance between the ends", hint)
}

// wholeSteps returns how many steps, up to most, do not pass the end, where that is not a
// quotient: a month is no number of days. It is negative if the steps lead away.
func (l *loop) wholeSteps(g grid, to operand, most int64) (operand, error) {
	e := l.env
	// The values that are tried are not those of the range, so they warn of nothing.
	warnings := e.result.warnings
	defer func() { e.result.warnings = warnings }()
	c, passes := chain{env: e}, number.Greater
	if c.holds(number.Less, c.do(number.Add, g.from, g.step), g.from) {
		passes = number.Less
	}
	if c.err != nil {
		return operand{}, l.wrongStep(g.from)
	}
	first := sort.Search(int(most)+1, func(k int) bool {
		x, err := g.at(e, int64(k))
		return err != nil || c.holds(passes, x, to)
	})
	return integer(int64(first) - 1), cmp.Or(c.err, e.ctx.Err())
}

// at returns value k of the grid.
func (g *grid) at(e *Env, k int64) (operand, error) {
	from, wholeStart := g.from.word()
	step, wholeStep := g.step.word()
	if wholeStart && wholeStep && step == int64(int32(step)) {
		return integer(from + k*step), nil
	}
	if k == 0 {
		return g.from, nil
	}
	c := chain{env: e}
	x := c.do(number.Add, g.from, c.do(number.Mul, integer(k), g.step))
	return x, c.err
}

// emptyRange is the fault of a range without values, where some are needed.
func (l *loop) emptyRange() error {
	return l.at(int(l.tree.Nodes[l.To].Parent), mathError("the range has no values", l.directionHint()))
}

func (l *loop) directionHint() string {
	if l.Step < 0 {
		return "to count down, add step -1"
	}
	return "the step leads away from the last end"
}

// warnIfBackwards is called for an empty range. One such as 1..n is often meant to be empty
// at times, but one such as 10..1, whose ends are written out, never is.
func (l *loop) warnIfBackwards(g grid, to operand) {
	t := l.tree
	ends := int(t.Nodes[l.To].Parent)
	for i := t.First(ends); i < ends; i++ {
		if t.Token(i).Kind == lexer.Name || t.Nodes[i].Op == oppparse.Call {
			return
		}
	}
	// A range such as 1..0 is the usual way to write an empty one.
	c := chain{env: l.env}
	if c.holds(number.NotEqual, c.do(number.Add, to, g.step), g.from) {
		l.env.warn(lexer.Warning{
			Span: t.Token(ends).Span, Topic: "empty range",
			Message: "the range has no values", Hint: l.directionHint(),
		})
	}
}

// terms returns a function that gives the variable and the body at each index of g. It
// reports the progress, if the context asks for that.
func (l *loop) terms(g grid) func(k int64) (x, y operand, err error) {
	e := l.env
	body := l.routine(l.Body, len(l.locals))
	report := e.takeProgress()
	return func(k int64) (x, y operand, err error) {
		if report != nil {
			report(float64(k) / float64(g.count))
		}
		x, err = g.at(e, k)
		if err != nil {
			return x, y, err
		}
		y, fault := l.inside(body, x)
		if fault != nil {
			return x, y, l.locate(fault, x)
		}
		return x, y, nil
	}
}
