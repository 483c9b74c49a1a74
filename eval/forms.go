package eval

import "opcalc/eval/number"

// A form is a target of "to" that is not a unit.
type form struct {
	name    string
	count   countPlace
	summary string
	// convert returns x in this form. count is the number that goes with the name, if any.
	convert func(e *Env, x, count operand) (operand, error)
}

// A countPlace says where a form's number stands.
type countPlace uint8

const (
	noCount     countPlace = iota
	countBefore            // 5 places
	countAfter             // base 36
)

// usage returns the form as it is written after "to".
func (f *form) usage() string {
	return [...]string{noCount: f.name, countBefore: "N " + f.name, countAfter: f.name + " N"}[f.count]
}

// forms is the one list behind conversion, completion and help.
var forms = []form{
	{name: "hex", summary: "an integer in base 16", convert: inFormat(number.Hex)},
}

func inFormat(format number.Format) func(*Env, operand, operand) (operand, error) {
	return func(_ *Env, x, _ operand) (operand, error) {
		return styled(x, style{adjust: func(s *number.Settings) { s.Format = format }}), nil
	}
}
