package closure

import (
	"fmt"
	"strings"

	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// A Signature is all that decides what function a Closure is: its text and its settings, with
// the reals that it has frozen set apart, since equal ones need not be written alike.
type Signature struct {
	Text  string
	Reals []number.Value
	// IsWhole is false if the function may depend on more, as on the date.
	IsWhole bool
}

// Signature returns the signature of c, for a variable on the given axis.
func (c *Closure) Signature(axis value.Axis) Signature {
	var s signer
	text, err := c.Write(&s, axis)
	lines := append(s.held, text.Definitions...)
	lines = append(lines, text.Body, fmt.Sprint(c.Values.Numbers.Degrees))
	for _, key := range c.Names.Units().Keys() {
		lines = append(lines, key+" = "+c.Names.Units().Text(key))
	}
	if text.Rounds {
		lines = append(lines, c.Values.Numbers.Rounding.String())
	}
	return Signature{strings.Join(lines, "\n"), s.reals, err == nil && !text.MayReadClock}
}

// A signer is the Namer of a Signature.
type signer struct {
	names int
	held  []string
	reals []number.Value
}

func (s *signer) NewName() string {
	s.names++
	return fmt.Sprint(value.OwnPrefix, "part", s.names)
}

func (s *signer) Hold(x value.Value) string {
	s.held = append(s.held, value.Save(s, x))
	return s.NewName()
}

func (s *signer) Real(n number.Value) string {
	s.reals = append(s.reals, n)
	return "real"
}

func (*signer) Word(name string) string { return value.OwnPrefix + name }
