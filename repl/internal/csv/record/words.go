package record

import "math/bits"

const (
	wordSize = 8
	eachByte = 0x0101010101010101 // times a byte, it gives a word of eight of them
	lowBits  = 0x7f * eachByte
)

// splitUnquoted cuts a row that has no quotes, and reports false for any other. It looks at eight
// bytes at a time, since a loop over single ones mispredicts the end of nearly every field.
func (r *Row) splitUnquoted() bool {
	text, fields, start := r.Text, r.Fields, 0
	if len(text) < wordSize {
		return false
	}
	separators := uint64(r.Separator) * eachByte
	for at := 0; at < len(text); at += wordSize {
		// The last word overlaps the one before it, and is shifted to drop what they share.
		from := min(at, len(text)-wordSize)
		word := wordAt(text[from:])
		if zeroBytes(word^('"'*eachByte)) != 0 {
			return false
		}
		for found := zeroBytes(word^separators) >> (8 * uint(at-from)); found != 0; found &= found - 1 {
			end := at + bits.TrailingZeros64(found)/8
			fields, start = append(fields, text[start:end]), end+1
		}
	}
	r.Fields = append(fields, text[start:])
	return true
}

// wordAt returns the first eight bytes of text, the first lowest. The compiler makes it one load.
func wordAt(text string) uint64 {
	_ = text[wordSize-1]
	return uint64(text[0]) | uint64(text[1])<<8 | uint64(text[2])<<16 | uint64(text[3])<<24 |
		uint64(text[4])<<32 | uint64(text[5])<<40 | uint64(text[6])<<48 | uint64(text[7])<<56
}

// zeroBytes returns a word with the top bit set of just those bytes that are zero in word.
func zeroBytes(word uint64) uint64 { return ^(((word & lowBits) + lowBits) | word | lowBits) }
