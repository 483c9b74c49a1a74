package cell

// A Plain is a cell that has only digits, with at most a decimal mark among them, as most amounts
// do. Its value is Digits·10^-Decimals. For any other cell IsPlain is false.
type Plain struct {
	Digits   int64
	Decimals int32
	IsPlain  bool
}

// ReadPlain returns text as a Plain, if it is one and is short enough for a machine word. The
// decimal mark is 0 while it is not known.
func ReadPlain(text string, mark byte) Plain {
	var digits int64
	last := len(text) - 1
	markAt := last
	for i := range len(text) {
		if digit := text[i] - '0'; digit <= 9 {
			digits = digits*10 + int64(digit)
		} else if text[i] == mark && mark != 0 && markAt == last && 0 < i && i < last {
			markAt = i
		} else {
			return Plain{}
		}
	}
	return Plain{digits, int32(last - markAt), uint(last) < longestNumeral}
}
