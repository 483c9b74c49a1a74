package value

import (
	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/link"
	"opcalc/eval/number"
)

// MaxKept is the most values that may be kept together: in a list, a table or a median.
const MaxKept = 1_000_000

// maxListDepth bounds how deep lists nest, and with it every recursion over one.
const maxListDepth = 32

// An extent measures values that are kept together. A list among them counts for all that it holds,
// as often as it occurs, so the extent bounds the work of going through them too.
type extent struct {
	count  int // of single values
	digits int // beyond what fits in machine words
	depth  int // of the deepest list among them
}

// A Meter holds values that are kept together to the limits on their count and their size. The
// zero Meter has met none.
type Meter struct {
	extent
	digitsOf func(number.Value) int // nil until a value needs it
}

func listServices() link.ListServices[*number.Context, number.Value] {
	return link.Lists[*number.Context, number.Value]()
}

// Add takes in one more value, and fails if a limit is then passed.
func (m *Meter) Add(x Value) error {
	if l, isList := x.kind.(*list); isList {
		m.count += max(l.count, 1)
		m.digits += l.digits + link.StepDigits
		m.depth = max(m.depth, l.depth+1)
	} else {
		m.count++
		m.addDigits(x)
	}
	switch {
	case m.count > MaxKept:
		return fault.Limit("more values would be kept", MaxKept, "")
	case m.depth >= maxListDepth:
		return fault.Limit("lists nest deeper", maxListDepth, "")
	}
	return CheckDigits(m.digits)
}

func (m *Meter) addDigits(x Value) {
	if holder, is := x.Stored().kind.(container); is {
		for _, part := range holder.contents() {
			m.addDigits(part)
		}
	}
	if x.number.IsSmall() {
		return
	}
	if m.digitsOf == nil {
		m.digitsOf = listServices().DigitCounter()
	}
	m.digits += m.digitsOf(x.number)
}

// CheckDigits fails if values that are kept together, or their text, have too many digits.
func CheckDigits(digits int) error {
	if digits > link.MaxKeptDigits {
		return fault.Limit("the values together have more digits", link.MaxKeptDigits,
			"a list, a table and a median keep all their values; a sum or a maximum over a range keeps none")
	}
	return nil
}
