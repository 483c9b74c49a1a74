package eval

import (
	"bytes"
	"context"
	"slices"

	"opcalc/eval/number"
	"opcalc/lexer"
)

// A Result is the outcome of a statement, or the content of a variable.
type Result struct {
	Name    string // that was assigned or defined; "" for an expression
	Defined bool   // Name is a function, and there is no Value
	Value   number.Value
	Assumed bool // see number.Context.Assumed

	warnings *[]lexer.Warning // a pointer, so that Results can be compared with ==
}

// Warnings returns what the statement drew while it was evaluated and shown. The
// spans count from the start of the statement.
func (r *Result) Warnings() []lexer.Warning {
	if r.warnings == nil {
		return nil
	}
	return *r.warnings
}

// warn adds a warning, unless one on its topic already stands at its place, as it
// would in a loop or a recursion.
func (r *Result) warn(w lexer.Warning) {
	same := func(old lexer.Warning) bool { return old.Topic == w.Topic && old.Span == w.Span }
	if slices.ContainsFunc(r.Warnings(), same) {
		return
	}
	all := append(slices.Clip(r.Warnings()), w)
	r.warnings = &all
}

// A Shown is a Result as text.
type Shown struct {
	Text   []byte // what a script prints; ASCII, without a final line end
	Exact  bool   // Text is known to be the whole value
	Unit   string // of a quantity, whose Text ends with a space and the unit
	Remark string // for a prompt to put beside Text, such as a date's weekday
}

// Value returns Text without its unit.
func (s Shown) Value() []byte {
	if s.Unit == "" {
		return s.Text
	}
	return bytes.TrimSuffix(s.Text, []byte(" "+s.Unit))
}

// Show writes a result of any kind under the settings, and appends the text to dst.
// It may add to the warnings of r.
func (e *Env) Show(ctx context.Context, dst []byte, r *Result) (Shown, error) {
	text, exact, err := e.Numbers.Append(ctx, dst, r.Value)
	return Shown{Text: text, Exact: exact && !r.Assumed}, err
}

// Accumulate adds r to a running total, which starts as the zero Result.
func (e *Env) Accumulate(ctx context.Context, total, r *Result) error {
	e.values = append(e.values[:0], total.Value, r.Value)
	sum, err := e.Numbers.Apply(ctx, number.Add, e.values)
	if err != nil {
		return err
	}
	total.Value = sum
	total.Assumed = total.Assumed || r.Assumed
	return nil
}
