package machine

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"opcalc/eval/internal/forms"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// decodeInstant decodes the literal of an instant. It is no constant, since one such as
// 9:00 "Asia/Tokyo" is today's, and a function keeps its instructions from day to day.
func decodeInstant(numeral string, in *instruction) {
	in.action, in.count = callBuiltin, 0
	in.builtin = &value.Function{
		Call: func(c *value.Context, _ []value.Value) (value.Value, error) { return c.ParseInstant(numeral) },
	}
}

// decodeHourWord decodes the name at node i if it is the "pm" of a whole hour, and reports whether
// it did. The lexer leaves "am" to it too, in the body of a function, where that may be a variable.
func (m *Machine) decodeHourWord(r *routine, i int, in *instruction) bool {
	t := r.tree
	word, isSaved := strings.CutPrefix(t.Text(i), value.OwnPrefix)
	if !slices.Contains([]string{"am", "pm", "AM", "PM"}, word) || m.withoutUnits || !followsHour(t, i) {
		return false
	}
	if unit := m.Names.FindUnit(t.Text(i)); unit != nil && !units.Of(unit).Equals(units.Of(units.Find("pm"))) {
		return false // it is a unit of the user's
	}
	reading, product := value.AsTimeOfDay, i+1
	if word == "pm" {
		if m.startsCompound(r, product) {
			return false
		}
		reading = m.readingOfPM(t, product)
	}
	place := t.Span(product)
	if isSaved {
		place = lexer.Span{}
	}
	in.action, in.constant = pushConstant, value.HourWord(strings.EqualFold(word, "pm"), reading, place)
	return true
}

// followsHour reports whether node i is the unit of a number from 1 to 12, written as a whole one.
func followsHour(t *oppparse.Tree, i int) bool {
	const lastHour = 12
	if int(t.Nodes[i].Parent) != i+1 || t.Nodes[i+1].Op != oppparse.Implied && t.Nodes[i+1].Op != oppparse.Measure {
		return false
	}
	hour, err := strconv.Atoi(t.Text(i - 1))
	return IsPlainNumber(t.Token(i-1)) && err == nil && 1 <= hour && hour <= lastHour
}

// readingOfPM says how to read the "5 pm" at node i, by what takes it.
func (m *Machine) readingOfPM(t *oppparse.Tree, i int) value.PMReading {
	parent := int(t.Nodes[i].Parent)
	if parent < 0 {
		return value.AsPicometres
	}
	var isTime bool
	switch op := t.Nodes[parent].Op; {
	case m.joinsLikeThings(t, parent):
		return value.ByOperands
	case op == oppparse.To:
		isTime = forms.IsForTimes(t, t.Right(parent), &m.Names)
	case op == oppparse.Through:
		isTime = slices.ContainsFunc(t.Children(parent), func(end int) bool {
			return t.Token(end).IsTime() || value.IsTime(m.Names.Load(t.Text(end)).Value)
		})
	default:
		// Among the arguments of a function a length may well stand beside 1:30, but hardly beside 9am.
		isTime = slices.ContainsFunc(t.Children(parent), func(other int) bool {
			return t.Token(other).IsTime() && strings.HasSuffix(t.Token(other).Numeral(t.Source), "m")
		})
	}
	if isTime {
		return value.AsTimeOfDay
	}
	return value.AsPicometres
}

// joinsLikeThings reports whether the operation at node i takes operands of one dimension only.
func (m *Machine) joinsLikeThings(t *oppparse.Tree, i int) bool {
	var op number.Op
	switch node := t.Nodes[i].Op; {
	case node == oppparse.Call:
		b := names.FindBuiltin(t.Text(i))
		if b == nil || b.Function != nil || b.Name == names.If || m.Names.HasFunction(t.Text(i)) {
			return false
		}
		op = b.Op
	case isBinary(node):
		op = meanings[node].op
	default:
		return node.Assigns() && node != oppparse.Assign
	}
	return slices.Contains([]number.Op{
		number.Add, number.Sub, number.Equal, number.NotEqual, number.Less, number.LessEqual,
		number.Greater, number.GreaterEqual, number.Min, number.Max, number.Sum, number.Avg, number.Median,
	}, op)
}

// calendarHint explains the unknown name at node i, if it is a zone after a time, as in "9am EST",
// or a month, as in "25 Dec".
func calendarHint(t *oppparse.Tree, i int) string {
	if i > 0 && (t.Token(i-1).IsTime() || t.Token(i-1).IsInstant()) {
		rest := t.Source[t.Token(i).Start:]
		word, _, _ := strings.Cut(rest, " ") // the whole of Asia/Tokyo
		return cmp.Or(value.BareZoneHint(word), value.BareZoneHint(t.Text(i)))
	}
	if i == 0 || !IsPlainNumber(t.Token(i-1)) || t.Nodes[i].Parent < 0 {
		return ""
	}
	op := t.Nodes[t.Nodes[i].Parent].Op
	for _, layout := range []string{"Jan", "January"} {
		if _, err := time.Parse(layout, t.Text(i)); err == nil && (op == oppparse.Implied || op == oppparse.Sub) {
			return "write a date with spaces and a year, as in 25 Dec 2026"
		}
	}
	return ""
}
