package eval

import (
	"cmp"
	"context"
	"iter"
	"slices"
	"time"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
)

// An Answer is the outcome of a text. It is the caller's to keep: nothing that happens to an Env
// later changes it. A real caches its digits, though, so the numbers that its methods return
// belong to one goroutine with the Env that made them.
type Answer struct {
	// Kind names the kind of the value, such as "number", "quantity", "complex number", "date", "instant",
	// "text", "list" or "table". It is "" after a definition, which has no value.
	Kind    string
	Exact   bool // the text is known to be the whole value
	Assumed bool // the value or its digits rest on something unproven
	// Warnings say where the text may not mean what its writer meant. They are those of all its
	// statements, and their spans count from its start.
	Warnings []lexer.Warning

	text     string
	value    value.Value
	rows     []Answer // of a table: each value of its variable, and then that of its expression
	elements []Answer // of a list
}

// String returns the answer as a script prints it, without a final line end.
func (a Answer) String() string { return a.text }

// Number returns the value if it is a plain number. For any other the error names the kind.
func (a Answer) Number() (number.Value, error) {
	if a.Kind == "" {
		return number.Value{}, fault.Math("a definition has no value", "")
	}
	return numberOf(a.value)
}

// numberOf returns x if a number.Value can hold the whole of it.
func numberOf(x value.Value) (number.Value, error) {
	const cannotHold = ", which a number.Value cannot hold"
	if value.TableOf(x) != nil {
		return number.Value{}, fault.Math("the result is a table"+cannotHold,
			"put the range in a function such as sum or max")
	}
	n, err := x.Number("the caller")
	if err != nil {
		return n, fault.Math("the result is "+value.Describe(x)+cannotHold, value.PlainHint(x))
	}
	return n, nil
}

// Quantity returns the number and the unit of a quantity, and reports whether the answer is one.
// A time such as 1:30 is a quantity of hours.
func (a Answer) Quantity() (amount number.Value, unit string, ok bool) {
	axis, amount, err := value.Coordinate(a.value, "the caller")
	if err != nil || a.Kind != "quantity" {
		return number.Value{}, "", false
	}
	return amount, axis.Unit().String(), true
}

// Complex returns the real and the imaginary part of a complex number, with their unit or "", and
// reports whether the answer is one. A number or a quantity is one too, whose imaginary part is 0.
func (a Answer) Complex() (re, im number.Value, unit string, ok bool) {
	rePart, imPart := value.Parts(a.value)
	axis, re, reErr := value.Coordinate(rePart, "the caller")
	_, im, imErr := value.Coordinate(imPart, "the caller")
	if reErr != nil || imErr != nil || a.Kind == "" || !axis.IsPlain() && axis.Unit() == nil {
		return number.Value{}, number.Value{}, "", false
	}
	return re, im, axis.Unit().String(), true
}

// Money returns the number of an amount or a price, its currency, and the unit that it has
// besides: 25, "$" and "h^-1" for $25/h. It reports whether the answer is money.
func (a Answer) Money() (amount number.Value, currency, unit string, ok bool) {
	if a.Kind != "money" {
		return number.Value{}, "", "", false
	}
	_, amount, _ = value.Coordinate(a.value, "the caller")
	currency, unit, ok = value.MoneyOf(a.value)
	return amount, currency, unit, ok
}

// Date returns the start of a date in UTC, and reports whether the answer is one.
func (a Answer) Date() (time.Time, bool) {
	if a.Kind != "date" {
		return time.Time{}, false
	}
	return value.Midnight(a.value)
}

// Rows yields the value of a table's variable and that of its expression, row by row. For any
// other answer it yields nothing.
func (a Answer) Rows() iter.Seq2[Answer, Answer] {
	return func(yield func(at, value Answer) bool) {
		for row := range slices.Chunk(a.rows, 2) {
			if !yield(row[0], row[1]) {
				return
			}
		}
	}
}

// Elements returns the elements of a list, each with the text that it has there. Those of a matrix
// are its rows. For any other answer it returns nil.
func (a Answer) Elements() []Answer { return slices.Clone(a.elements) }

// shownAnswer returns x, which has been shown, as an Answer without rows.
func shownAnswer(x value.Value, shown Shown) Answer {
	a := Answer{Kind: x.Noun(), Exact: shown.Exact, Assumed: shown.Assumed, text: string(shown.Text), value: x}
	elements, _ := value.Elements(x)
	for i, element := range elements {
		a.elements = append(a.elements, shownAnswer(element, shown.Elements()[i]))
	}
	return a
}

// answer returns r as an Answer, without its warnings. It may add to those of r.
func (e *Env) answer(ctx context.Context, r *Result) (Answer, error) {
	shown, err := e.Show(ctx, nil, r)
	if err != nil {
		return Answer{}, err
	}
	a := shownAnswer(r.value(), shown)
	table, isTable := r.Table()
	if !isTable {
		return a, nil
	}
	for at, y := range table.Rows {
		for _, cell := range [...]*Result{at, y} {
			part, err := e.answer(ctx, cell)
			if err := cmp.Or(err, ctx.Err()); err != nil {
				return Answer{}, err
			}
			a.rows = append(a.rows, part)
		}
	}
	return a, nil
}
