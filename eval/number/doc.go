// Package number is the calculator's arithmetic: numbers whose every printed digit is right.
//
// Make a [Value] with [Int], [Scaled], [FromDecimal] or [Context.Parse]. Compute with
// [Context.Apply], order two values with [Context.Compare], and total many with [Running].
// Read a result with [Value.String], [Value.Float64] or [Value.Decimal], or with
// [Context.Append] under [Settings] of your choice. The zero [Context] has the default settings.
//
//	var c number.Context
//	root, err := c.Apply(ctx, number.Sqrt, []number.Value{number.Int(2)})
//	fmt.Println(root) // 1.414213562373095048801688724209698
//
// A value is exact, as a decimal or a fraction, for as long as that is possible
// and not too long. Otherwise it is a real: the recipe that made it is kept, and
// is evaluated with a proven error bound at whatever precision a use needs. So
// what is printed is the true value, rounded once.
//
// For expressions as text, and for units, dates, sums over ranges, roots and integrals, use
// Calculate in package eval. The deprecated names here connect this package to that one.
package number
