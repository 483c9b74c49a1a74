package eval

import (
	"cmp"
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

	kind       kind
	hasTerms   bool               // it is a total, and something has been added to it
	assumption *number.Assumption // nil unless Assumed comes with a warning
	warnings   *[]lexer.Warning   // a pointer, so that Results can be compared with ==
}

func (r *Result) operand() operand { return operand{r.Value, r.kind} }

// IsPlain reports whether Value is all there is to r: it has no unit or form, and rests on
// nothing unproven.
func (r *Result) IsPlain() bool { return r.kind == nil && !r.Assumed }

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
	Text    []byte // what a script prints; ASCII, without a final line end
	Exact   bool   // Text is known to be the whole value
	Assumed bool   // the value or its digits rest on something unproven
	Unit    string // of a quantity, whose Text ends with a space and the unit
	Remark  string // for a prompt to put beside Text, such as a date's weekday
	InForm  bool   // Text is in a form, such as hex, that the value does not keep

	number []byte // Text before a unit was added, or nil
}

// Value returns Text without its unit.
func (s Shown) Value() []byte {
	if s.number == nil {
		return s.Text
	}
	return s.number
}

// Show writes a result of any kind under the settings, and appends the text to dst.
// It may add to the warnings of r.
func (e *Env) Show(ctx context.Context, dst []byte, r *Result) (shown Shown, err error) {
	assumed, assumption := e.Numbers.Assumed, e.Numbers.Assumption
	e.Numbers.Assumed, e.Numbers.Assumption = r.Assumed, r.assumption
	if r.kind == nil {
		// A Shown is large, and passing it up through show would slow every line down.
		shown.Text, shown.Exact, err = e.Numbers.Append(ctx, dst, r.Value)
	} else {
		e.ctx = ctx
		shown, err = r.kind.show(e, dst, r.Value)
	}
	shown.Assumed = e.Numbers.Assumed
	shown.Exact = shown.Exact && !shown.Assumed
	if err != nil && e.Numbers.Assumption != nil {
		err = e.withAssumption(err)
	} else if e.Numbers.Assumption != nil {
		r.warnUnproven(e.Numbers.Assumption)
	}
	e.Numbers.Assumed, e.Numbers.Assumption = assumed, assumption
	return shown, err
}

// Accumulate adds r to a running total, which starts as the zero Result. If that
// fails, the total is as it was.
func (e *Env) Accumulate(ctx context.Context, total, r *Result) error {
	if total.kind != nil || r.kind != nil || r.Assumed {
		return e.accumulateAny(ctx, total, r)
	}
	// A column of plain amounts needs no stack.
	if total.Value.AddAmount(&r.Value) {
		total.hasTerms = true
		return nil
	}
	e.pair[0], e.pair[1] = total.Value, r.Value
	sum, err := e.Numbers.Apply(ctx, number.Add, e.pair[:])
	if err == nil {
		total.Value, total.hasTerms = sum, true
	}
	return err
}

// accumulateAny is Accumulate for results of any kind.
func (e *Env) accumulateAny(ctx context.Context, total, r *Result) error {
	if table, ok := r.Table(); ok {
		return e.accumulateRows(ctx, total, table)
	}
	e.ctx = ctx
	e.stack = append(e.stack[:0], operand{})
	sum := e.top()
	sum.value, sum.kind = total.Value, total.kind
	term := operand{r.Value, r.kind}
	if r.kind != nil {
		term.kind = r.kind.stored()
	}
	if !total.hasTerms && term.kind != nil {
		*sum = term // an empty total has no unit yet
	} else if err := e.applyWith(number.Add, &term); err != nil {
		return err
	}
	total.hasTerms = true
	total.Value, total.kind = e.top().value, e.top().kind
	if r.Assumed {
		total.Assumed = true
		total.assumption = cmp.Or(total.assumption, r.assumption)
	}
	return nil
}
