package repl

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/draw"
)

// A Setting is given as --NAME VALUE, or in a session as :NAME VALUE.
type Setting struct {
	Name    string
	Value   string   // what it takes, as help shows it; "" for a switch
	Choices []string // the words that it takes
	Summary string

	example string // a value
	get     func(*Session) string
	set     func(*Session, string) (ok bool)
	// takes describes the values other than Choices.
	takes string
}

const off = "off"

// maxMaxDigits is as long as an integer can be and still be printed.
const maxMaxDigits = 100_000_000

// settings lists precision before places, since the later of the two wins.
var settings = [...]Setting{
	{
		Name: "precision", Value: "N", Summary: "significant digits shown (default 34)", example: "50",
		takes: "a whole number from 1 to 1,000,000",
		get:   func(s *Session) string { return strconv.Itoa(s.env.Numbers.Precision) },
		set: func(s *Session, value string) bool {
			ok := setCount(&s.env.Numbers.Precision, value, 1, number.MaxPrecision)
			if ok {
				s.env.Numbers.Places = number.NoPlaces
			}
			return ok
		},
	},
	{
		Name: "places", Value: "N", Choices: []string{off}, Summary: "show exactly N decimals instead", example: "2",
		takes: "a whole number from 0 to 1,000,000",
		get: func(s *Session) string {
			if s.env.Numbers.Places == number.NoPlaces {
				return off
			}
			return strconv.Itoa(s.env.Numbers.Places)
		},
		set: func(s *Session, value string) bool {
			if value == off {
				s.env.Numbers.Places = number.NoPlaces
			}
			return value == off || setCount(&s.env.Numbers.Places, value, 0, number.MaxPrecision)
		},
	},
	{
		Name: "rounding", Value: "MODE", Choices: roundings, Summary: "for display and round (default half-up)", example: "half-even",
		get: func(s *Session) string { return roundings[s.env.Numbers.Rounding] },
		set: func(s *Session, value string) bool { return setChoice(&s.env.Numbers.Rounding, value, roundings) },
	},
	{
		Name: "format", Value: "FORM", Choices: formats, Summary: "how results are written (default auto)", example: "sci",
		get: func(s *Session) string { return formats[s.env.Numbers.Format] },
		set: func(s *Session, value string) bool { return setChoice(&s.env.Numbers.Format, value, formats) },
	},
	{
		Name: "group", Choices: onOff, Summary: "group thousands in results", example: "on",
		get: func(s *Session) string { return getFlag(s.env.Numbers.Group, onOff) },
		set: func(s *Session, value string) bool { return setFlag(&s.env.Numbers.Group, value, onOff) },
	},
	{
		Name: "decimal-mark", Value: "MARK", Choices: marks, Summary: "in input and results (default auto: 1,234 is refused)", example: "comma",
		get: func(s *Session) string { return marks[s.lexer.Mark] },
		set: func(s *Session, value string) bool {
			ok := setChoice(&s.lexer.Mark, value, marks)
			s.env.Numbers.DecimalComma = s.lexer.Mark == lexer.MarkComma
			return ok
		},
	},
	{
		Name: "angle", Value: "UNIT", Choices: angles, Summary: "of trigonometric functions (default rad)", example: "deg",
		get: func(s *Session) string { return getFlag(s.env.Numbers.Degrees, angles) },
		set: func(s *Session, value string) bool { return setFlag(&s.env.Numbers.Degrees, value, angles) },
	},
	{
		Name: "max-digits", Value: "N", Summary: "longest exact integer (default 10,000,000)", example: "1000",
		takes: "a whole number from 1 to 100,000,000",
		get:   func(s *Session) string { return strconv.Itoa(s.env.Numbers.MaxDigits) },
		set:   func(s *Session, value string) bool { return setCount(&s.env.Numbers.MaxDigits, value, 1, maxMaxDigits) },
	},
	{
		Name: "timeout", Value: "TIME", Choices: []string{off}, Summary: "time allowed for each statement (default off)", example: "5s",
		takes: "a time such as 5s, 250ms or 2m",
		get: func(s *Session) string {
			if s.timeout == 0 {
				return off
			}
			return strings.Replace(s.timeout.String(), "µ", "u", 1)
		},
		set: setTimeout,
	},
}

// Each list is in the order of the constants, or of false and true, that it names.
var (
	roundings = []string{"half-up", "half-even", "down", "up", "floor", "ceiling"}
	formats   = []string{"auto", "plain", "sci", "eng", "exact", "hex", "bin", "oct"}
	marks     = []string{"auto", "point", "comma"}
	angles    = []string{"rad", "deg"}
	onOff     = []string{off, "on"}
)

// Settings returns the settings, in the order in which flags are to be applied.
func Settings() []Setting { return slices.Clone(settings[:]) }

func findSetting(name string) *Setting {
	for i := range settings {
		if settings[i].Name == name {
			return &settings[i]
		}
	}
	return nil
}

// isSwitch reports whether the setting, given without a value, is "on".
func (s *Setting) isSwitch() bool { return s.Value == "" }

// allowed describes the values of the setting.
func (s *Setting) allowed() string {
	values := s.Choices
	if s.takes != "" {
		values = append([]string{s.takes}, values...)
	}
	return draw.OneOf(values)
}

func (s *Setting) refusal(value string) string {
	return fmt.Sprintf("%s takes %s, not '%s'", s.Name, s.allowed(), draw.Clean(lexer.Excerpt(value)))
}

func setCount(count *int, value string, least, most int) bool {
	n, err := strconv.Atoi(strings.NewReplacer("_", "", ",", "").Replace(value))
	if err != nil || n < least || n > most || strings.Contains(value, ",") && value != draw.Count(n) {
		return false
	}
	*count = n
	return true
}

func setChoice[T ~uint8](choice *T, value string, names []string) bool {
	i := slices.Index(names, strings.ToLower(value))
	if i >= 0 {
		*choice = T(i)
	}
	return i >= 0
}

func getFlag(flag bool, names []string) string {
	if flag {
		return names[1]
	}
	return names[0]
}

func setFlag(flag *bool, value string, names []string) bool {
	var choice uint8
	ok := setChoice(&choice, value, names)
	if ok {
		*flag = choice == 1
	}
	return ok
}

// setTimeout takes a bare number as seconds, and 0 as no limit.
func setTimeout(s *Session, value string) bool {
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
	s.timeout = d
	return true
}
