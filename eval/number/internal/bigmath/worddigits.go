package bigmath

import (
	"encoding/binary"
	"math/bits"
)

// These functions write eight digits at a time, which is about three times as fast as
// strconv. They may overwrite the spare capacity of dst beyond what they append.

const (
	// PaddedDigits is the most digits that AppendPadded writes.
	PaddedDigits = 16
	// PaddedScale is 10^PaddedDigits.
	PaddedScale = 1e16

	asciiZeros = 0x30303030_30303030
)

// AppendUint appends the digits of n.
func AppendUint(dst []byte, n uint64) []byte {
	if n >= 1e8 {
		return appendLast(AppendUint(dst, n/1e8), eightDigits(n%1e8), 8)
	}
	const lastDigit = 1 << 56 // It is written even if it is zero.
	digits := eightDigits(n)
	return appendLast(dst, digits, 8-bits.TrailingZeros64(digits|lastDigit)/8)
}

// AppendPadded appends n as exactly count digits, with zeros in front. n is below
// 10^count, and count is from 1 to PaddedDigits.
func AppendPadded(dst []byte, n uint64, count int) []byte {
	if count > 8 {
		dst = appendLast(dst, eightDigits(n/1e8), count-8)
		n, count = n%1e8, 8
	}
	return appendLast(dst, eightDigits(n), count)
}

// appendLast appends the last count of eight digits.
func appendLast(dst []byte, digits uint64, count int) []byte {
	text := (digits | asciiZeros) >> (uint(64-8*count) & 63)
	return binary.LittleEndian.AppendUint64(dst, text)[:len(dst)+count]
}

// eightDigits returns the digits of n < 10^8, one to a byte, the first in the lowest. It
// halves the groups of digits three times, and one product divides all the groups in the
// word: 10486/2^20 serves for 1/100 below 10,000, and 103/2^10 for 1/10 below 100.
func eightDigits(n uint64) uint64 {
	fours := n/1e4 | n%1e4<<32
	hundreds := fours * 10486 >> 20 & 0x0000007f_0000007f
	twos := hundreds | (fours-100*hundreds)<<16
	tens := twos * 103 >> 10 & 0x000f_000f_000f_000f
	return tens | (twos-10*tens)<<8
}
