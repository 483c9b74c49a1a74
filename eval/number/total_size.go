package number

import (
	"math"

	"opcalc/eval/internal/link"
)

var _ link.ListServices[*Context, Value] = services{}

// A digitCounter estimates the memory of values that are kept together.
type digitCounter struct {
	seen    map[*node]struct{} // lately, since to remember all would take as much memory again
	pending []Value
}

func (services) DigitCounter() func(Value) int { return new(digitCounter).count }

// count returns the digits of a long exact value, or those in the recipe of a real. It looks at
// only the last steps of a long recipe, since a loop would otherwise take quadratic time.
func (d *digitCounter) count(v Value) (digits int) {
	const mostSteps, stepsOfLongRecipe, mostSeen = 64, 256, 1 << 14
	if d.seen == nil || len(d.seen) > mostSeen {
		d.seen = map[*node]struct{}{}
	}
	d.pending = append(d.pending[:0], v)
	steps := 0
	for next := 0; next < len(d.pending); next++ {
		x := d.pending[next]
		if _, isSeen := d.seen[x.node]; isSeen || x.node == nil {
			continue
		}
		if steps == mostSteps {
			steps = stepsOfLongRecipe
			break
		}
		d.seen[x.node] = struct{}{}
		steps++
		digits += x.ownDigits()
		d.pending = append(d.pending, x.node.args[:min(len(x.node.args), mostSteps)]...)
	}
	return digits + steps*link.StepDigits
}

// ownDigits returns the digits of a long exact value, or those of the best ball of a real beyond
// its first.
func (v Value) ownDigits() int {
	var bits int64
	switch {
	case v.node == nil:
	case v.node.long == nil:
		bits = max(v.node.prec-basePrec, 0)
	case v.node.long.den == nil:
		bits = v.length()
	default:
		bits = v.length() + int64(v.node.long.den.BitLen())
	}
	return int(float64(bits) * log10Of2)
}

// add adds x to the values of a median, unless they would then take too much memory.
func (k *keptValues) add(x Value) {
	k.values = append(k.values, x)
	if x.node != nil {
		k.digits += x.ownDigits() + link.StepDigits
	}
	if k.digits > link.MaxKeptDigits {
		failLimit("the values together have more digits than the limit of " + withCommas(link.MaxKeptDigits))
	}
}

func (services) LeastSize(v Value) float64 {
	switch {
	case v == zero || v.Varies():
		return math.Inf(-1)
	case v.exact():
		return v.ratio().log10() / log10Of2
	case v.node.ball.Sign() == 0:
		return math.Inf(-1)
	}
	least, _ := v.node.ball.Log2Range()
	return least
}
