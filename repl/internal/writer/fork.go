package writer

import (
	"context"
	"errors"
	"io"

	"opcalc/eval"
	"opcalc/repl/internal/answer"
)

// Fork implements answer.Forker.
func (w *Text) Fork() (answer.Writer, answer.Join) {
	held, join := w.out.fork()
	return isolate(*NewText(held)), join
}

// Fork implements answer.Forker.
func (w *JSON) Fork() (answer.Writer, answer.Join) {
	held, join := w.out.fork()
	return NewJSON(held), join
}

// Fork implements answer.Forker. A subtotal is taken only where the order of the additions
// cannot matter, which is among plain decimals of a moderate size.
func (w *Total) Fork() (answer.Writer, answer.Join) {
	nowhere := NewOutput(w.out.Page, io.Discard, io.Discard)
	part := isolate(*NewTotal(nowhere, NewText(nowhere)))
	return part, func(ctx context.Context, env *eval.Env) bool {
		if part.count == 0 {
			return true
		}
		sameCurrency := w.currency == 0 || part.currency == 0 || w.currency == part.currency
		if !sameCurrency || !isAmount(&w.sum) || !isAmount(&part.sum) {
			return false
		}
		sum := w.sum
		err := env.Accumulate(ctx, &sum, &part.sum)
		if err != nil || !isAmount(&sum) {
			return false
		}
		w.sum, w.count, w.currency = sum, w.count+part.count, max(w.currency, part.currency)
		part.sum, part.count = eval.Result{}, 0
		return true
	}
}

// isAmount reports whether r is a plain decimal that is far from every limit on exact results.
func isAmount(r *eval.Result) bool {
	const mostDigits = 1000
	d, isDecimal := r.Value.Decimal()
	exponent := max(d.Exponent(), -d.Exponent())
	return isDecimal && r.IsPlain() && exponent < mostDigits && d.NumDigits() < mostDigits
}

// fork returns an Output that holds what is written to it, until join passes that on to o.
func (o *Output) fork() (*Output, answer.Join) {
	text := new(heldText)
	held := NewOutput(o.Page, text, io.Discard)
	return held, func(context.Context, *eval.Env) bool {
		held.Flush()
		if held.err != nil {
			return false
		}
		o.Page.Out.Write(*text)
		*text = (*text)[:0]
		return true
	}
}

// heldText is the output of a fork. It is bounded, so that long results are not piled up.
type heldText []byte

func (t *heldText) Write(p []byte) (int, error) {
	const most = 1 << 20
	if len(*t)+len(p) > most {
		return 0, errors.New("too much output is held")
	}
	*t = append(*t, p...)
	return len(p), nil
}

// isolate returns a copy of value that shares no cache line with another object. The forks of a
// writer are made one after another, and their cores would otherwise contend for those lines.
func isolate[T any](value T) *T {
	const cacheLine = 64
	padded := &struct {
		_     [cacheLine]byte
		value T
		_     [cacheLine]byte
	}{value: value}
	return &padded.value
}
