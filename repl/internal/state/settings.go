package state

import (
	"strconv"
	"strings"
	"time"

	"opcalc/eval/number"
	"opcalc/lexer"
)

const off = "off"

// maxMaxDigits is as long as an integer can be and still be printed.
const maxMaxDigits = 100_000_000

// Each list is in the order of the constants, or of false and true, that it names.
var (
	roundings = []string{
		number.HalfUp.String(), number.HalfEven.String(), number.Down.String(),
		number.Up.String(), number.ToFloor.String(), number.ToCeiling.String(),
	}
	formats  = []string{"auto", "plain", "sci", "eng", "exact", "hex", "bin", "oct"}
	marks    = []string{"auto", "point", "comma"}
	angles   = []string{"rad", "deg"}
	exports  = []string{off, "markdown", "latex", "html", "csv"}
	policies = []string{"on", off, "error"}

	// OffOn names the two positions of a switch.
	OffOn = []string{off, "on"}
)

// settings is the one table of settings. Each row becomes a flag, a command and a line
// of a saved session. Precision stands before places, since the later of the two wins.
var settings = [...]Setting{
	{
		Name: "precision", Value: "N", Example: "50",
		Summary: "significant digits shown (default 34)",
		takes:   "a whole number from 1 to " + lexer.Grouped(number.MaxPrecision),
		get:     func(s *State) string { return strconv.Itoa(s.Env.Numbers.Precision) },
		set:     setPrecision,
		isUnset: func(s *State) bool { return !s.hasPrecision },
	},
	{
		Name: "places", Value: "N", Choices: []string{off}, Example: "2",
		Summary: "show exactly N decimals instead",
		takes:   "a whole number from 0 to " + lexer.Grouped(number.MaxPrecision),
		get:     getPlaces,
		set:     setPlaces,
	},
	{
		Name: "brief", Choices: OffOn, Example: "on",
		Summary: "short answers: 12 digits, cents, named units (default at the prompt)",
		get:     func(s *State) string { return BoolName(s.isBrief(), OffOn) },
		set:     setBrief,
		isUnset: func(s *State) bool { return s.brief == briefAtPrompt },
	},
	{
		Name: "rounding", Value: "MODE", Choices: roundings, Example: "half-even",
		Summary: "for display and round (default half-up)",
		plain:   []string{"half-up"},
		get:     func(s *State) string { return roundings[s.Env.Numbers.Rounding] },
		set:     func(s *State, v string) bool { return SetChoice(&s.Env.Numbers.Rounding, v, roundings) },
	},
	{
		Name: "format", Value: "FORM", Choices: formats, Example: "sci",
		Summary: "how results are written (default auto)",
		get:     func(s *State) string { return formats[s.Env.Numbers.Format] },
		set:     func(s *State, v string) bool { return SetChoice(&s.Env.Numbers.Format, v, formats) },
	},
	{
		Name: "group", Choices: OffOn, Example: "on",
		Summary: "group thousands in results",
		get:     func(s *State) string { return BoolName(s.Env.Numbers.Group, OffOn) },
		set:     func(s *State, v string) bool { return SetBool(&s.Env.Numbers.Group, v, OffOn) },
	},
	{
		Name: "decimal-mark", Value: "MARK", Choices: marks, Example: "comma",
		Summary: "in input and results (default auto: 1,234 is refused)",
		plain:   []string{"auto", "point"},
		get:     func(s *State) string { return marks[s.Lexer.Mark] },
		set:     setMark,
	},
	{
		Name: "angle", Value: "UNIT", Choices: angles, Example: "deg",
		Summary: "of trigonometric functions (default rad)",
		plain:   []string{"rad"},
		get:     func(s *State) string { return BoolName(s.Env.Numbers.Degrees, angles) },
		set:     func(s *State, v string) bool { return SetBool(&s.Env.Numbers.Degrees, v, angles) },
	},
	{
		Name: "complex", Choices: OffOn, Example: "on",
		Summary: "give sqrt(-4) and the like a complex value",
		isUnset: func(s *State) bool { return !s.Env.Numbers.Complex },
		get:     func(s *State) string { return BoolName(s.Env.Numbers.Complex, OffOn) },
		set:     func(s *State, v string) bool { return SetBool(&s.Env.Numbers.Complex, v, OffOn) },
	},
	{
		Name: "max-digits", Value: "N", Example: "1000",
		Summary: "longest exact integer (default 10,000,000)",
		takes:   "a whole number from 1 to " + lexer.Grouped(maxMaxDigits),
		get:     func(s *State) string { return strconv.Itoa(s.Env.Numbers.MaxDigits) },
		set:     func(s *State, v string) bool { return setCount(&s.Env.Numbers.MaxDigits, v, 1, maxMaxDigits) },
	},
	{
		Name: "timeout", Value: "TIME", Choices: []string{off}, Example: "5s",
		Summary: "time allowed for each statement (default off)",
		takes:   "a time such as 5s, 250ms or 2m",
		get:     getTimeout,
		set:     setTimeout,
	},
	{
		Name: "warnings", Value: "MODE", Choices: policies, Example: "error",
		Summary: "on doubtful input and unproven results (default on)",
		get:     func(s *State) string { return policies[s.Warnings] },
		set:     func(s *State, v string) bool { return SetChoice(&s.Warnings, v, policies) },
	},
	{
		Name: "export", Value: "FORM", Choices: exports, Example: "markdown",
		Summary: "write parse tables, traces and trees for a document",
		get:     func(s *State) string { return exports[s.Export] },
		set:     func(s *State, v string) bool { return SetChoice(&s.Export, v, exports) },
	},
}

func setPrecision(s *State, value string) bool {
	ok := setCount(&s.Env.Numbers.Precision, value, 1, number.MaxPrecision)
	if ok {
		s.Env.Numbers.Places, s.hasPrecision = number.NoPlaces, true
	}
	return ok
}

func getPlaces(s *State) string {
	if s.Env.Numbers.Places == number.NoPlaces {
		return off
	}
	return strconv.Itoa(s.Env.Numbers.Places)
}

func setPlaces(s *State, value string) bool {
	if value == off {
		s.Env.Numbers.Places = number.NoPlaces
		return true
	}
	return setCount(&s.Env.Numbers.Places, value, 0, number.MaxPrecision)
}

func setMark(s *State, value string) bool {
	ok := SetChoice(&s.Lexer.Mark, value, marks)
	s.Env.Numbers.DecimalComma = s.Lexer.Mark == lexer.MarkComma
	return ok
}

func getTimeout(s *State) string {
	if s.Timeout == 0 {
		return off
	}
	return strings.Replace(s.Timeout.String(), "µ", "u", 1)
}

// setTimeout takes a bare number as seconds, and 0 as no limit.
func setTimeout(s *State, value string) bool {
	if value == off {
		value = "0"
	}
	if strings.Trim(value, "0123456789.") == "" {
		value += "s"
	}
	d, err := time.ParseDuration(value)
	if err != nil || d < 0 {
		return false
	}
	s.Timeout = d
	return true
}

// NameCommands rewrites the flag of each setting that a message mentions as its command, for a
// person at the prompt.
func NameCommands(message string) string {
	for _, setting := range Settings() {
		flag, command := "--"+setting.Name, ":"+setting.Name
		message = strings.ReplaceAll(message, flag+", or "+command, command) // as a hint offers a switch
		message = strings.ReplaceAll(message, flag, command)
	}
	return message
}
