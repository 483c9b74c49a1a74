package eval

import (
	"context"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/forms"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// A Result is the outcome of a statement, or the content of a variable.
type Result struct {
	Name    string // that was assigned or defined; "" for an expression
	Defined bool   // Name is a function, and there is no Value
	// Value is the whole result only if that is a plain number. An [Answer] has the parts of other kinds.
	Value   number.Value
	Assumed bool // see number.Context.Assumed
	// SolvedFor is the unknown that solve found for itself, as in solve(2x + 3 = 7), or "".
	SolvedFor string

	kind       value.Kind
	hasTerms   bool               // it is a total, and something has been added to it
	assumption *number.Assumption // nil unless Assumed comes with a warning
	warnings   fault.Warnings
	// tableText counts the bytes shown so far in a pass over a table, if this is a cell of one.
	tableText *int
}

func resultOf(x value.Value, assumed bool, a *number.Assumption) Result {
	r := Result{Assumed: assumed, assumption: a}
	r.setValue(x)
	return r
}

func (r *Result) value() value.Value { return value.Join(r.Value, r.kind) }

func (r *Result) setValue(x value.Value) { r.Value, r.kind = value.Split(&x) }

// storeIn gives a variable the value of r.
func (r *Result) storeIn(c *names.Cell) {
	c.Assumed, c.Assumption, c.IsShare, c.State = r.Assumed, r.assumption, false, names.Set
	if r.kind == nil {
		c.Value.SetPlain(r.Value)
	} else {
		c.Value = r.value().Stored()
	}
}

// IsPlain reports whether Value is all there is to r: it has no unit or form, and rests on
// nothing unproven. A currency sign does not count.
func (r *Result) IsPlain() bool {
	return !r.Assumed && (r.kind == nil || value.IsNumber(r.value()))
}

// Warnings returns what the statement drew while it was evaluated and shown. The
// spans count from the start of the statement.
func (r *Result) Warnings() []lexer.Warning { return r.warnings.All() }

// A Shown is a Result as text. Its fields are these:
//
//	Text    []byte // what a script prints, without a final line end
//	Exact   bool   // Text is known to be the whole value
//	Assumed bool   // the value or its digits rest on something unproven
//	Unit    string // of a quantity, whose Text ends with a space and the unit
//	Remark  string // for a prompt to put beside Text, such as a date's weekday
//	InForm  bool   // Text is in a form, such as hex, that the value does not keep
//	Members        // what JSON says besides, each with a Name and a Text or Elements
//
// Its method Value returns Text without its unit, Typed puts a text in its quotes, and
// ForPeople writes an instant as the prompt does.
type Shown = value.Shown

// Show writes a result of any kind under the settings, and appends the text to dst.
// It may add to the warnings of r.
func (e *Env) Show(ctx context.Context, dst []byte, r *Result) (shown Shown, err error) {
	assumed, assumption := e.Numbers.Assumed, e.Numbers.Assumption
	e.Numbers.Assumed, e.Numbers.Assumption = r.Assumed, r.assumption
	if r.kind == nil && e.Display.Digits == 0 {
		// A Shown is large, and passing it up from package value would slow every line down.
		shown.Text, shown.Exact, err = e.Numbers.Append(ctx, dst, r.Value)
	} else {
		shown, err = e.values(ctx).Show(dst, r.value())
	}
	if r.tableText != nil && err == nil {
		*r.tableText += len(shown.Text) - len(dst)
		err = value.CheckDigits(*r.tableText)
	}
	shown.Assumed = e.Numbers.Assumed
	shown.Exact = shown.Exact && !shown.Assumed
	if err != nil && e.Numbers.Assumption != nil {
		err = fault.After(err, e.Numbers.Assumption)
	} else if e.Numbers.Assumption != nil {
		r.warnings.AddUnproven(lexer.Span{}, e.Numbers.Assumption)
	}
	e.Numbers.Assumed, e.Numbers.Assumption = assumed, assumption
	return shown, err
}

// Formula returns what "to exact" would show for r, such as "2*sqrt(2)", for a prompt to put
// beside rounded digits; for a decimal that ends, it returns all the digits. It returns "" if
// there is no such text, if r is no plain number or has been given a form, or if ctx ends first.
//
// Deprecated: It serves the prompt. Calculate "ans to exact" instead.
func (e *Env) Formula(ctx context.Context, r *Result) string {
	if r.kind != nil || r.Assumed {
		return ""
	}
	numbers := number.Context{Settings: e.Numbers.Settings}
	if _, isDecimal := r.Value.Decimal(); isDecimal {
		numbers.Format = number.Exact
		digits, _, _ := numbers.Append(ctx, nil, r.Value)
		return string(digits)
	}
	text, _, err := forms.ExactText(&value.Context{Numbers: &numbers, Ctx: ctx, Host: &e.machine}, r.Value)
	if err != nil || numbers.Assumed {
		return ""
	}
	return text
}
