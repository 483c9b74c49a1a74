package save

import (
	"strconv"

	"opcalc/eval/internal/closure"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/ranges"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// This file saves a real whose recipe is a range. The range is written out again, but with
// names of its own for every variable and function that it froze, since those of the session
// may have changed. Loading it freezes them anew, and then they are removed.

// A closedBody is a ranges.Body that can be written out, as all of the machine's can.
type closedBody interface{ Closure() *closure.Closure }

// inputs returns every real that r has frozen.
func inputs(r *ranges.Recipe) []number.Value {
	var reals []number.Value
	for _, bound := range r.Bounds {
		reals = value.Reals(reals, bound)
	}
	reals = append(reals, number.Int(0), number.Int(1)) // for the axis of the result
	_, frozen, _ := r.Body.Signature(r.Axis)
	return append(reals, frozen...)
}

// writeRange adds the statements that compute op on r, and returns the name of the result.
// The inputs of r have their texts.
func (w *writer) writeRange(r *ranges.Recipe, op number.Op) string {
	body := r.Body.(closedBody).Closure()
	w.useUnits(body.Names.Units())
	text, err := body.Write(w, r.Axis)
	w.fail(err)
	w.statements = append(w.statements, text.Definitions...)
	clause := text.Body + " for " + text.Variable + " = " + w.end(r, 0) + ".." + w.end(r, 1)
	if len(r.Bounds) > 2 {
		clause += " step " + w.Hold(r.Bounds[2])
	}
	call := value.SaveCall(w, op.Describe().Names[0], clause)
	if r.Place > 0 {
		call += "[" + strconv.Itoa(r.Place) + "]"
	}
	if axis := r.ResultAxis(); !axis.IsPlain() {
		// The real is the position of the result on its axis.
		origin, unit := w.Hold(axis.At(number.Int(0))), w.Hold(axis.At(number.Int(1)))
		call = "(" + call + " - " + origin + ")/(" + unit + " - " + origin + ")"
	}

	settings, name := body.Values.Numbers.Settings, w.NewName()
	if text.Rounds {
		w.statements = append(w.statements, ":rounding "+settings.Rounding.String())
	}
	if settings.Complex {
		w.statements = append(w.statements, ":complex on")
		defer func() { w.statements = append(w.statements, ":complex off") }()
	}
	if settings.Degrees {
		w.statements = append(w.statements, ":angle deg", name+" = "+call, ":angle rad")
	} else {
		w.assign(name, call)
	}
	return name
}

// end returns the text of the first or the last end of r.
func (w *writer) end(r *ranges.Recipe, which int) string {
	switch r.Infinities[which] {
	case -1:
		return "-" + w.Word(names.Infinity)
	case 1:
		return w.Word(names.Infinity)
	}
	return w.Hold(r.Bounds[which])
}
