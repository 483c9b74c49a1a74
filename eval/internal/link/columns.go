package link

// ColumnServices are the shortcuts for many short decimals at once, as the rows of a file bring
// them. O stands for number.Op. Each passes over the rows that are skipped.
type ColumnServices[V, O any] interface {
	// Sweep gives results the outcome of a binary op in each row, up to the first that needs more
	// than machine words, and returns how many rows that is. An operand of one value is a constant.
	Sweep(op O, results, left, right []V, skipped []bool) int
	// Total returns the exact sum of values. It declines, by reporting false, unless that and
	// each of them is a decimal in machine words.
	Total(values []V, skipped []bool) (V, bool)
}

// Columns returns the services of package number for columns.
func Columns[V, O any]() ColumnServices[V, O] { return provided.(ColumnServices[V, O]) }
