package state

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/draw"
)

// A Setting is given as --NAME VALUE, or in a session as :NAME VALUE.
type Setting struct {
	Name    string
	Value   string   // what it takes, as help shows it; "" for a switch
	Choices []string // the words that it takes
	Summary string
	Example string // a value

	// plain lists the values under which text means what it usually does. Any other shows in
	// the prompt. It is nil for a setting that changes no meaning.
	plain []string
	// isUnset, if not nil, reports whether a saved session leaves the setting out.
	isUnset func(*State) bool
	takes   string // describes the values other than Choices
	get     func(*State) string
	set     func(*State, string) (ok bool) // it changes nothing unless it reports true
}

// Settings returns the settings, in the order in which flags are to be applied.
func Settings() []Setting { return settings[:] }

// FindSetting returns the setting of that name, or nil.
func FindSetting(name string) *Setting {
	for i := range settings {
		if settings[i].Name == name {
			return &settings[i]
		}
	}
	return nil
}

// Get returns the value of the setting, spelled as Set takes it.
func (s *Setting) Get(state *State) string { return s.get(state) }

// Set changes the setting, or says what it takes.
func (s *Setting) Set(state *State, value string) error {
	if !s.set(state, value) {
		return fmt.Errorf("%s takes %s, not '%s'", s.Name, s.Allowed(), draw.Clean(lexer.Excerpt(value)))
	}
	state.applyDisplay()
	return nil
}

// Modes returns the values of the settings that now change the meaning of what is typed.
func (s *State) Modes() []string {
	var modes []string
	for _, setting := range settings {
		if value := setting.get(s); setting.plain != nil && !slices.Contains(setting.plain, value) {
			modes = append(modes, value)
		}
	}
	return modes
}

// IsSaved reports whether a saved session states the setting.
func (s *Setting) IsSaved(state *State) bool { return s.isUnset == nil || !s.isUnset(state) }

// IsSwitch reports whether the setting, given without a value, is "on".
func (s *Setting) IsSwitch() bool { return s.Value == "" }

// Allowed describes the values of the setting.
func (s *Setting) Allowed() string {
	values := s.Choices
	if s.takes != "" {
		values = append([]string{s.takes}, values...)
	}
	return draw.OneOf(values)
}

// setCount takes a whole number within bounds. Commas must be in their right places.
func setCount(count *int, value string, least, most int) bool {
	n, err := strconv.Atoi(strings.NewReplacer("_", "", ",", "").Replace(value))
	if err != nil || n < least || n > most || strings.Contains(value, ",") && value != draw.Count(n) {
		return false
	}
	*count = n
	return true
}

// SetChoice sets choice to the index of value among names, and reports whether it is there.
func SetChoice[T ~uint8](choice *T, value string, names []string) bool {
	i := slices.Index(names, strings.ToLower(value))
	if i >= 0 {
		*choice = T(i)
	}
	return i >= 0
}

// BoolName returns the one of two names, for false and for true, that stands for b.
func BoolName(b bool, names []string) string {
	if b {
		return names[1]
	}
	return names[0]
}

// SetBool is SetChoice for two names, those of false and of true.
func SetBool(b *bool, value string, names []string) bool {
	var choice uint8
	ok := SetChoice(&choice, value, names)
	if ok {
		*b = choice == 1
	}
	return ok
}
