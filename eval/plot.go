package eval

import (
	"context"

	"opcalc/eval/internal/units"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// maxCurves is the most expressions in one plot.
const maxCurves = 6

// A Plot is the curves of some expressions.
type Plot struct {
	number.Plot
	// The variable and the expressions are as they were written, with the unit of their axis.
	Variable    string
	Expressions []string
	Warnings    []lexer.Warning
}

// Plot follows the arguments of the call at the root of t, whatever its name, over the
// range with which the last of them ends. No variable changes.
func (e *Env) Plot(ctx context.Context, t *oppparse.Tree, canvas number.Canvas) (Plot, *lexer.Error) {
	root := t.Root()
	if root < 1 || t.Nodes[root].Op != oppparse.Call || t.Nodes[root-1].Op != oppparse.For {
		return Plot{}, &lexer.Error{Kind: lexer.SyntaxError, Message: "a plot needs a range"}
	}
	e.begin(ctx)
	p, err := e.plot(t, canvas)
	if err != nil {
		return Plot{}, placed(err, t.Token(root-1).Span)
	}
	return p, nil
}

// plot does the work of Plot. The curves run in a frozen copy of the names, and share one
// upright scale.
func (e *Env) plot(t *oppparse.Tree, canvas number.Canvas) (Plot, error) {
	node := t.Root() - 1
	bodies := t.Children(t.Root())
	bodies[len(bodies)-1] = t.Range(node).Body
	if len(bodies) > maxCurves {
		return Plot{}, limitError("the plot has more curves", maxCurves, "")
	}
	c := newClause(t, node, nil)
	frozen, err := e.freeze(t, t.Root(), nil)
	if err != nil {
		return Plot{}, err
	}
	l := c.bind(frozen, nil)
	canvas.Progress = frozen.takeProgress()
	from, to, err := l.interval("a plot")
	if err != nil {
		return Plot{}, err
	}
	if isDate(from) {
		return Plot{}, mathError("a plot cannot run over dates", "")
	}
	p := Plot{Variable: caption(c.name(), unitOf(from))}
	var upright scale
	drawnIn := make([]units.Unit, len(bodies))
	var curves []number.Evaluator
	for i, body := range bodies {
		r := c.routine(body, len(c.locals))
		curves = append(curves, func(x number.Value) (number.Value, error) {
			y, fault := l.inside(r, operand{x, from.kind})
			if fault != nil {
				return x, forSearch(fault)
			}
			v, unit, err := upright.measure(frozen, y.stored())
			if unit != nil {
				drawnIn[i] = unit
			}
			return v, err
		})
	}
	p.Plot, err = frozen.Numbers.Plot(frozen.ctx, curves, from.value, to.value, canvas)
	for i, body := range bodies {
		p.Expressions = append(p.Expressions, caption(t.Span(body).In(t.Source), drawnIn[i]))
	}
	if a := frozen.Numbers.Assumption; a != nil {
		frozen.result.warnUnproven(a)
	}
	p.Warnings = frozen.result.Warnings()
	return p, err
}

// A scale holds the unit in which a plot draws each kind of quantity, which is the first that
// it has met. So 1 km is drawn above 500 m.
type scale []units.Unit

// measure returns x in the unit for its kind, and that unit.
func (s *scale) measure(e *Env, x operand) (number.Value, units.Unit, error) {
	own := unitOf(x)
	if len(own) == 0 {
		return x.value, nil, nil
	}
	for _, unit := range *s {
		if unit.Dimension() == own.Dimension() && checkScales(own, unit) == nil {
			converted, err := e.convertToUnit(x, unit)
			return converted.value, unit, err
		}
	}
	*s = append(*s, own)
	return x.value, own, nil
}

// caption returns the words by which a plot names something that it draws in a unit.
func caption(text string, unit units.Unit) string {
	if len(unit) == 0 {
		return text
	}
	return text + " [" + unit.String() + "]"
}
