package value

import "opcalc/eval/number"

// A Shown is a value as text.
type Shown struct {
	Text    []byte // what a script prints, without a final line end
	Exact   bool   // Text is known to be the whole value
	Assumed bool   // the value or its digits rest on something unproven
	Unit    string // of a quantity, whose Text ends with a space and the unit
	Remark  string // for a prompt to put beside Text, such as a date's weekday
	InForm  bool   // Text is in a form, such as hex, that the value does not keep
	IsText  bool   // the value is a text, whatever that spells
	// Members are what JSON says of the value besides its text, its unit and its exactness.
	Members []Member

	number []byte // Text before a unit was added, or nil
	other  *spellings
}

// spellings are the other ways to write a value whose Text does not suit every reader.
type spellings struct {
	typed     string
	forPeople string
}

// Typed returns the value as it stands within a statement: Text, or for a text its literal.
func (s Shown) Typed() []byte {
	if s.other == nil || s.other.typed == "" {
		return s.Text
	}
	return []byte(s.other.typed)
}

// ForPeople returns the value as a prompt shows it, which differs from Text for an instant.
func (s Shown) ForPeople() []byte {
	if s.other == nil || s.other.forPeople == "" {
		return s.Text
	}
	return []byte(s.other.forPeople)
}

// A Member is a member of a JSON object. Its value is an array if Elements is not nil.
type Member struct {
	Name     string
	Text     string
	Elements []Shown
}

// Value returns Text without its unit.
func (s Shown) Value() []byte {
	if s.number == nil {
		return s.Text
	}
	return s.number
}

// Show appends the text of a value of any kind to dst.
func (c *Context) Show(dst []byte, x Value) (Shown, error) {
	if x.kind != nil {
		return x.kind.show(c, dst, x)
	}
	return c.ShowNumber(dst, x.number)
}

// ShowNumber appends the digits of n, in the style that is in force. Every kind writes its
// numbers through it.
func (c *Context) ShowNumber(dst []byte, n number.Value) (Shown, error) {
	write := c.style
	if write == nil {
		text, exact, err := c.appendDigits(dst, n)
		return Shown{Text: text, Exact: exact}, err
	}
	// The writer may change the settings, and may call ShowNumber for the usual digits.
	settings := c.Numbers.Settings
	c.style = nil
	shown, err := write(c, dst, n)
	c.style, c.Numbers.Settings = write, settings
	return shown, err
}
