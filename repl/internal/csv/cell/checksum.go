package cell

import "strings"

// checksumDecimals is how many decimals of an amount its Checksum takes in.
const checksumDecimals = 12

var checksumScales = [checksumDecimals + 1]uint64{1e12, 1e11, 1e10, 1e9, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1}

// Checksum returns the amount in text times 10^12, modulo 2^64, or false if text has none. That
// of a time is in seconds. The checksums of some amounts add up to that of their total. It is
// quick because it checks nothing: for a text that is no well-formed number it means nothing.
func Checksum(text string, mark byte) (sum uint64, ok bool) {
	const longestCurrency = len("USD") // more letters before the digits are a label, as in "Total 2026"
	decimals, letters, negative := -1, 0, false
	colons, beforeColon := 0, uint64(0) // the second is in units of the part that follows
	for i := range len(text) {
		switch b := text[i]; {
		case b-'0' <= 9:
			ok = true
			if decimals < 0 {
				sum = sum*10 + uint64(b-'0')
			} else if decimals < checksumDecimals {
				sum = sum*10 + uint64(b-'0')
				decimals++
			}
		case b == mark && (ok || letters == 0) && decimals < 0:
			decimals = 0
		case b == ':' && ok:
			colons, beforeColon, sum = colons+1, 60*(beforeColon+sum), 0
		case b == '-' || b == '(' || strings.HasPrefix(text[i:], "−"):
			negative = true
		case !ok && IsAlphanumeric(b):
			letters++
		}
	}
	if letters > longestCurrency {
		return 0, false
	}
	sum = beforeColon*checksumScales[0] + sum*checksumScales[max(decimals, 0)]
	if colons == 1 {
		sum *= 60 // a time of two parts has hours and minutes
	}
	if negative {
		sum = -sum
	}
	return sum, ok
}

// Checksum is a shortcut for the function of that name. It reports false if p cannot give it.
func (p Plain) Checksum() (sum uint64, ok bool) {
	if !p.IsPlain || p.Decimals > checksumDecimals {
		return 0, false
	}
	return uint64(p.Digits) * checksumScales[p.Decimals], true
}
