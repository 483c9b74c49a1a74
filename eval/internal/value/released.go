package value

import "opcalc/eval/number"

// The released types eval.Result and eval.Step have a number as a public field, and the
// kind beside it. These two functions serve them, and nothing else may use them.

// Split takes x apart. The number is 0 unless the kind has just one real.
func Split(x *Value) (number.Value, Kind) { return x.number, x.kind }

// Join is the reverse of Split.
func Join(n number.Value, kind Kind) Value { return Value{n, kind} }
