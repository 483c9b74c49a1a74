package state

import (
	"opcalc/eval"
	"opcalc/eval/number"
)

// briefDigits is how many digits a short answer shows of a result that must be rounded anyway.
const briefDigits = 12

// A briefChoice is the value of the setting "brief".
type briefChoice uint8

const (
	briefAtPrompt briefChoice = iota // the user has not set it
	briefOff
	briefOn
)

func (s *State) isBrief() bool { return s.brief == briefOn || s.brief == briefAtPrompt && s.atPrompt }

func setBrief(s *State, value string) bool {
	var on bool
	if !SetBool(&on, value, OffOn) {
		return false
	}
	s.brief = briefOff
	if on {
		s.brief = briefOn
	}
	return true
}

// AtPrompt reports whether a person reads the results.
func (s *State) AtPrompt() bool { return s.atPrompt }

// SetAtPrompt says whether a person reads the results. That lasts through Reset.
func (s *State) SetAtPrompt(atPrompt bool) {
	s.atPrompt = atPrompt
	s.applyDisplay()
}

// applyDisplay makes the Env show values as the settings ask. It is called whenever one has changed.
func (s *State) applyDisplay() {
	s.Env.Display = eval.Display{Short: s.isBrief(), Signs: s.isBrief() || s.atPrompt}
	if s.isBrief() && !s.hasPrecision && s.Env.Numbers.Places == number.NoPlaces {
		s.Env.Display.Digits = briefDigits
	}
}

// ShowInFull calls show while results are shown with all their digits.
func (s *State) ShowInFull(show func()) {
	s.Env.Display = eval.Display{Signs: s.Env.Display.Signs}
	defer s.applyDisplay()
	show()
}
