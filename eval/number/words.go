package number

// Word returns v if it is held as a plain integer of at most 62 bits, so that the
// sum or difference of two cannot overflow. It is a shortcut for inner loops, small
// enough to be inlined: it may report false for an integer such as 1e3, and the
// caller must then fall back on Apply.
func (v Value) Word() (n int64, ok bool) {
	const limit = 1 << 62
	return v.num, v.node == nil && v.den|uint64(v.exp) == 0 && uint64(v.num+limit-1) < 2*limit-1
}
