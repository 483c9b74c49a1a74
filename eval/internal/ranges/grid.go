package ranges

import (
	"cmp"
	"sort"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// A grid is the values from + k·step, for k from 0 to count-1. Each is computed in that
// way, and exactly, so no error builds up and the last one is not missed. Or it is the elements of a list.
type grid struct {
	from, step value.Value
	count      int64
	elements   []value.Value // nil unless they are the values
}

// grid returns the values of the variable. It fails if there are more than most.
func (r *Range) grid(most int64) (grid, error) {
	if r.HasNoEnds {
		return r.elementGrid()
	}
	step, err := r.step()
	if err != nil {
		return grid{}, err
	}
	g := grid{from: r.From, step: step}
	g.count, err = r.countSteps(g, most)
	if err != nil {
		return g, fault.At(err, r.Places.Ends)
	}
	return g, nil
}

// countSteps returns how many values of g do not pass the last end.
func (r *Range) countSteps(g grid, most int64) (int64, error) {
	for _, x := range [...]value.Value{r.From, r.To, g.step} {
		if _, err := value.AxisOf(x, "a range"); err != nil {
			return 0, err
		}
	}
	c := r.chain()
	// The bitwise operation writes out a number such as 1e3, so that it is a word. Like any
	// operation on whole numbers, it also makes a solve or a plot try each of them in turn.
	whole := func(x value.Value) value.Value { return c.Do(number.BitOr, c.Do(number.Floor, x), value.Int(0)) }
	steps := c.Do(number.Div, c.Do(number.Sub, r.To, g.from), g.step).Stored()
	if c.Err == nil && (!value.IsNumber(steps) || value.IsInstant(g.from)) {
		steps, c.Err = r.wholeSteps(g, most)
	}
	if steps.Varies() {
		steps = whole(steps)
	}
	switch {
	case c.Holds(number.GreaterEqual, steps, value.Int(most)):
		return 0, fault.Limit("the range has more values", int(most), "")
	case c.Holds(number.GreaterEqual, steps, value.Int(0)):
		steps = whole(steps)
		last, _ := steps.Word()
		return last + 1, c.Err
	}
	return 0, c.Err
}

// step returns the step of r. A temperature such as 10 degC can only be meant as a difference there.
func (r *Range) step() (value.Value, error) {
	if !r.HasStep {
		return value.Int(1), nil
	}
	step, c := value.AsDifference(r.Step), r.chain()
	if sign := c.Do(number.Sign, step); c.Err == nil && sign.IsZero() {
		return step, fault.At(fault.Math("the step of a range cannot be 0", ""), r.Places.Step)
	}
	return step, nil
}

// wrongStep is the fault of a step that cannot be added to the first end.
func (r *Range) wrongStep() error {
	hint := "for example d for d = 1 km..5 km step 500 m"
	if !value.TakesStyles(r.From) {
		hint = "for example d for d = @2026-01-01..@2026-01-31 step 1 day"
	}
	if !r.HasStep {
		return fault.Math("a range of quantities, times or dates needs a step", hint)
	}
	return fault.Math("the step must be the same kind of thing as the distance between the ends", hint)
}

// wholeSteps returns how many steps, up to most, do not pass the end, where that is not a
// quotient: a month is no number of days, nor a day one of hours. It is negative if the steps lead away.
func (r *Range) wholeSteps(g grid, most int64) (steps value.Value, err error) {
	values := r.values()
	values.Quietly(func() {
		c, passes := r.chain(), number.Greater
		if c.Holds(number.Less, c.Do(number.Add, g.from, g.step), g.from) {
			passes = number.Less
		}
		if value.IsClockChange(c.Err) {
			err = c.Err
			return
		}
		if c.Err != nil {
			err = r.wrongStep()
			return
		}
		first := sort.Search(int(most)+1, func(k int) bool {
			x, err := g.at(values, int64(k))
			if value.IsClockChange(err) {
				// The range must fail at that value if it comes so far, and not end before it.
				x, err = g.at(values, int64(k-1))
				return err == nil && (c.Holds(passes, x, r.To) || c.Holds(number.Equal, x, r.To))
			}
			return err != nil || c.Holds(passes, x, r.To)
		})
		steps, err = value.Int(int64(first)-1), cmp.Or(c.Err, values.Ctx.Err())
	})
	return steps, err
}

// at returns value k of the grid.
func (g *grid) at(values *value.Context, k int64) (value.Value, error) {
	if g.elements != nil {
		return g.elements[k], nil
	}
	from, wholeStart := g.from.Word()
	step, wholeStep := g.step.Word()
	if wholeStart && wholeStep && step == int64(int32(step)) {
		return value.Int(from + k*step), nil
	}
	if k == 0 {
		return g.from, nil
	}
	c := value.Chain{Context: values}
	x := c.Do(number.Add, g.from, c.Do(number.Mul, value.Int(k), g.step))
	return x, c.Err
}

// emptyRange is the fault of a range without values, where some are needed.
func (r *Range) emptyRange() error {
	return fault.At(fault.Math("the range has no values", r.directionHint()), r.Places.Ends)
}

func (r *Range) directionHint() string {
	if r.HasNoEnds {
		return "the list is empty"
	}
	if !r.HasStep {
		return "to count down, add step -1"
	}
	return "the step leads away from the last end"
}

// warnIfBackwards is called for an empty range. One such as 1..n is often meant to be empty
// at times, but one such as 10..1, whose ends are written out, never is.
func (r *Range) warnIfBackwards(g grid) {
	// A range such as 1..0 is the usual way to write an empty one.
	c := r.chain()
	if r.HasLiteralEnds && !r.HasNoEnds && c.Holds(number.NotEqual, c.Do(number.Add, r.To, g.step), g.from) {
		r.values().Warn(lexer.Warning{
			Span: r.Places.Ends, Topic: "empty range",
			Message: "the range has no values", Hint: r.directionHint(),
		})
	}
}

// A termFunc gives the variable and the body at an index of a grid.
type termFunc func(k int64) (x, y value.Value, err error)

// terms returns the termFunc of g. It reports the progress, if the context asks for that.
func (r *Range) terms(g grid) termFunc {
	values := r.values()
	report := takeProgress(values)
	return func(k int64) (x, y value.Value, err error) {
		if report != nil {
			report(float64(k) / float64(g.count))
		}
		x, err = g.at(values, k)
		if err != nil {
			return x, y, err
		}
		y, failure := r.Body.At(x)
		if failure != nil {
			return x, y, r.locate(failure, x)
		}
		return x, y, nil
	}
}
