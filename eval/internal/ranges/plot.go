package ranges

import (
	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// A Plot is the curves of some bodies, with the units in which they are drawn.
type Plot struct {
	number.Plot
	AcrossUnit units.Unit
	UpUnits    []units.Unit // for each curve
}

// Plot follows some bodies between the ends of r. They share its Context, and one vertical scale.
func (r *Range) Plot(bodies []Body, canvas number.Canvas) (Plot, error) {
	c := r.values()
	canvas.Progress = takeProgress(c)
	within, err := r.interval(aPlot)
	if err != nil {
		return Plot{}, err
	}
	if !value.TakesStyles(r.From) {
		return Plot{}, fault.Math(aPlot+" cannot run along "+value.Describe(r.From),
			"let the variable count days or hours from a start, as in :plot 100*1.01^n for n = 0..30")
	}
	p := Plot{AcrossUnit: within.axis.Unit(), UpUnits: make([]units.Unit, len(bodies))}
	var scale verticalScale
	var curves []number.Evaluator
	for i, body := range bodies {
		isDrawn := false
		curves = append(curves, func(x number.Value) (number.Value, error) {
			y, failure := amongReals(body, within.axis.At(x))
			if failure != nil {
				return x, forSearch(failure)
			}
			height, unit, err := scale.height(c, y)
			switch {
			case err != nil || y.IsZero(): // A bare 0 lies on every axis.
			case !isDrawn:
				p.UpUnits[i], isDrawn = unit, true
			case !unit.Equals(p.UpUnits[i]):
				return height, fault.Math("a curve must keep to one sort of quantity, but this one turns into "+
					value.Describe(y), "")
			}
			return height, err
		})
	}
	p.Plot, err = c.Numbers.Plot(c.Ctx, curves, within.from, within.to, canvas)
	return p, err
}

const aPlot = "a plot"

// checkDrawable refuses a value that is not shown by its number, as a date is not, since the
// axes are labelled with numbers.
func checkDrawable(x value.Value) error {
	if value.TakesStyles(x) {
		return nil
	}
	return fault.Math(aPlot+" cannot take "+value.Describe(x), value.PlainHint(x))
}

// A verticalScale holds the axis on which a plot draws each sort of quantity, which is that of
// the first that it has met. So 1 km is drawn above 500 m.
type verticalScale []value.Axis

// height returns where y lies on the axis for its sort, and the unit of that axis.
func (s *verticalScale) height(c *value.Context, y value.Value) (number.Value, units.Unit, error) {
	own, height, err := value.Coordinate(y, aPlot)
	if err == nil {
		err = checkDrawable(y)
	}
	if err != nil || own.Unit() == nil {
		return height, nil, err
	}
	for _, axis := range *s {
		if value.Converts(own.Unit(), axis.Unit()) {
			height, err = axis.Position(c, y)
			return height, axis.Unit(), err
		}
	}
	*s = append(*s, own)
	return height, own.Unit(), nil
}
