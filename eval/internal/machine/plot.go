package machine

import (
	"context"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/ranges"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// maxCurves is the most expressions in one plot.
const maxCurves = 6

// A Plot is the curves of some expressions, with those and their variable as they were written.
type Plot struct {
	ranges.Plot
	Variable    string
	Expressions []string
}

// Plot follows the arguments of the call at the root of t, whatever its name, over the range
// with which the last of them ends. No variable changes.
func (m *Machine) Plot(ctx context.Context, t *oppparse.Tree, canvas number.Canvas) (Plot, error) {
	m.Begin(ctx)
	c := newClause(t, t.Root()-1, nil)
	roots := t.Children(t.Root())
	roots[len(roots)-1] = c.Body
	if len(roots) > maxCurves {
		return Plot{}, fault.Limit("the plot has more curves", maxCurves, "")
	}
	frozen, err := m.freeze(names.Scope{Tree: t, Root: t.Root()})
	if err != nil {
		return Plot{}, err
	}
	r, err := c.bind(frozen, nil, false).makeRange()
	if err != nil {
		return Plot{}, err
	}
	if c.From < 0 {
		return Plot{}, fault.At(fault.Syntax("a plot needs a range, as in for x = 0..10", ""), r.Places.Ends)
	}
	if r.Infinities != [2]int{} {
		return Plot{}, fault.At(infiniteEnd(), r.Places.Ends)
	}
	p := Plot{Variable: c.variable()}
	var bodies []ranges.Body
	for _, root := range roots {
		curve := c.bind(frozen, nil, false)
		curve.body = c.routine(root, len(c.locals))
		bodies = append(bodies, curve)
		p.Expressions = append(p.Expressions, t.Span(root).In(t.Source))
	}
	p.Plot, err = r.Plot(bodies, canvas)
	m.Warnings = frozen.Warnings
	if a := frozen.Values.Numbers.Assumption; a != nil {
		m.Warnings.AddUnproven(lexer.Span{}, a)
	}
	return p, err
}
