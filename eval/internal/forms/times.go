package forms

import (
	"slices"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// timeForms are the targets for times and instants. They give another value, and not a style.
func timeForms() []Form {
	return []Form{
		{Name: "time", Example: "5000 s to time", convert: onValue((*value.Context).AsClock), isForTimes: true,
			Summary: "a length of time as hours, minutes and seconds; an instant's time of day"},
		{Name: "date", Example: "1700000000 to date", convert: onValue((*value.Context).AsDate), isForTimes: true,
			Summary: "a Unix time as an instant; an instant's date"},
		{Name: "unix", Example: "2023-11-14T22:13:20Z to unix", convert: onValue((*value.Context).AsUnix), isForTimes: true,
			Summary: "an instant as seconds since 1970 began in UTC"},
		{Name: "UTC", Example: "2026-07-01T12:00+02:00 to UTC", convert: toUTC, isForTimes: true,
			Summary: `an instant in UTC; any other zone is in quotes, as in to "Asia/Tokyo"`},
		{Name: "local", Example: "2026-07-01T12:00Z to local", isForTimes: true,
			convert: onValue((*value.Context).InLocalZone), Summary: "an instant in the computer's time zone"},
	}
}

func onValue(convert func(*value.Context, value.Value) (value.Value, error)) converter {
	return func(c *value.Context, x, _ value.Value) (value.Value, error) { return convert(c, x) }
}

func toUTC(c *value.Context, x, _ value.Value) (value.Value, error) { return c.InZone(x, "UTC") }

// IsForTimes reports whether the subtree at target is a zone, a form for times or a unit of time.
func IsForTimes(t *oppparse.Tree, target int, table *names.Table) bool {
	if form, _ := findForm(t, target); form != nil {
		return form.isForTimes
	}
	if t.Token(target).Kind != lexer.Name {
		return t.Token(target).IsText()
	}
	_, isText := value.TextOf(table.Load(t.Text(target)).Value)
	var unit units.Unit
	if atom := table.FindUnit(t.Text(target)); atom != nil {
		unit = units.Of(atom)
	}
	one, _ := value.WithUnit(number.Int(1), unit)
	return isText || value.IsTime(one)
}

// toZone converts x if the subtree at target is text, which then names a zone, and reports whether
// it is. Only for a time does it look at what a name of the user's, or a call, stands for.
func (s *Site) toZone(x value.Value, target int) (_ value.Value, isZone bool, err error) {
	t := s.Tree
	token, word := t.Token(target), t.Text(target)
	isOwn := token.Kind == lexer.Name && (slices.Contains(s.Locals, word) || s.Names.HasVariable(word))
	form, _ := findForm(t, target)
	switch {
	case token.IsText():
	case !value.IsTime(x):
		return x, false, nil
	case isOwn && (form == nil || form.isForTimes && value.IsInstant(x)):
	case token.Kind == lexer.Call && form == nil && value.IsInstant(x):
	case form == nil:
		err = s.checkTargetOfTime(target)
		return x, err != nil, err
	default:
		return x, false, nil
	}
	zone, err := s.Evaluate(target)
	name, isText := value.TextOf(zone)
	switch {
	case err != nil && form == nil, value.IsUnknown(zone):
		return zone, true, err
	case !isText:
		return x, false, nil
	}
	x, err = s.Values.InZone(x, name)
	if err != nil && fault.Of(err).Kind == lexer.NameError {
		err = fault.At(err, t.Span(target))
	}
	return x, true, err
}

// checkTargetOfTime refuses the target of a time if it is a zone without its quotes, or a second
// time, as in "9am to 5pm".
func (s *Site) checkTargetOfTime(target int) error {
	t := s.Tree
	token, text := t.Token(target), t.Span(target).In(t.Source)
	var advice string
	switch first := t.First(target); {
	case token.IsTime() || token.IsDate() || token.IsInstant(),
		target == first+2 && t.Token(first).Kind == lexer.Number && t.Text(first+1) == "pm":
		advice = "for the time between the two, subtract the first from the second"
	case IsForTimes(t, target, s.Names):
	case !s.Names.IsUnit(text) || text == strings.ToUpper(text): // PT is the petatesla too
		advice = value.BareZoneHint(text)
	}
	if advice == "" {
		return nil
	}
	return s.refuseTarget(target, advice)
}
