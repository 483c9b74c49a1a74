package number

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"strconv"

	"opcalc/eval/internal/shortcut"
	"opcalc/eval/number/internal/bigmath"
)

// bases describes the formats Hex, Binary and Octal, in that order.
var bases = [...]struct {
	prefix string
	radix  int
}{{"0x", 16}, {"0b", 2}, {"0o", 8}}

// smallestPlain is the least point that Auto writes without an exponent: that of 1e-12.
const smallestPlain = -11

// Append appends v as the Settings say, and reports whether the text is known to
// be the whole value. The text is ASCII.
func (c *Context) Append(ctx context.Context, dst []byte, v Value) (out []byte, exact bool, err error) {
	if c.writesAsItIs(v) {
		return c.appendAsItIs(dst, v), true, nil
	}
	return c.appendAny(ctx, dst, v)
}

// writesAsItIs reports whether v is a decimal in a machine word that the settings neither round,
// pad, group nor give an exponent. Nearly every result of a script of amounts is one.
func (c *Context) writesAsItIs(v Value) bool {
	isShort := v.node == nil && v.den == 0 && smallestPlain <= v.exp && v.exp <= 0
	isUsual := c.Format == Auto && c.Places == NoPlaces && !c.Group && c.Precision >= len(powersOfTen)
	return isShort && isUsual && !shortcut.WordArithmetic.Off()
}

// appendAsItIs is a shortcut for appendAny, where writesAsItIs holds.
func (c *Context) appendAsItIs(dst []byte, v Value) []byte {
	if v.num < 0 {
		dst = append(dst, '-')
	}
	size, unit := magnitude(v.num), uint64(powersOfTen[-v.exp])
	dst = bigmath.AppendUint(dst, size/unit)
	if size%unit == 0 {
		return dst
	}
	mark, _ := c.marks()
	return trimZeros(bigmath.AppendPadded(append(dst, mark), size%unit, int(-v.exp)))
}

// marks returns the decimal mark and the separator of thousands.
func (s *Settings) marks() (mark, separator byte) {
	if s.DecimalComma {
		return ',', '.'
	}
	return '.', ','
}

func (c *Context) appendAny(ctx context.Context, dst []byte, v Value) (out []byte, exact bool, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	if !v.exact() && c.normalFormComesFirst(v.node) {
		v = c.exactIfProved(v)
	}
	if c.Format >= Hex {
		if n, ok := c.shownInteger(v); ok {
			return c.appendBased(dst, n), v.provedExact().exact(), nil
		}
	}
	if c.Format == Exact && v.exact() {
		return c.appendExact(dst, v), true, nil
	}
	var d digits
	if !v.exact() {
		d = c.realDigits(v.node)
		v = c.withinLimits(v)
	}
	inFull := false
	scaled := c.Format == Scientific || c.Format == Engineering // an exponent is written
	if v.exact() {
		d = c.exactDigits(v)
		inFull = v.whole() && d.point <= int64(c.MaxDigits) && !scaled
		if !inFull {
			d.round(c.keep(d.point), c.Rounding)
		}
	}
	if len(d.text) == 0 {
		d.negative, d.point = false, 1
	} else if exponent := d.point - 1; max(exponent, -exponent) > maxExponent {
		failRange(exponent > 0)
	}
	leading := c.leading(d.point)
	extreme := d.point < smallestPlain || d.point > int64(c.Precision)
	if extreme && !scaled && !inFull && c.Format != Plain && c.Places == NoPlaces {
		scaled, leading = true, 1
	}
	return c.appendDigits(dst, d, leading, scaled, c.Places), !d.more, nil
}

// normalFormComesFirst reports whether to look for an exact value of n before computing its
// digits. Mostly the digits come first, and quickly show that it is no short decimal.
// But an exact value may be shown in another way, or the digits may be costly.
func (c *Context) normalFormComesFirst(n *node) bool {
	const manyDigits = 1000
	if !(Value{node: n}).mayBeRational() {
		return n.replaced()
	}
	return c.Format >= Exact || !accurate(n.ball) ||
		n.ball.Top() >= bitsFor(int64(c.Precision)) || max(c.Precision, c.Places) > manyDigits
}

// appendDigits writes d with leading digits before the mark, padded to the places,
// and then its exponent if it is scaled.
func (c *Context) appendDigits(dst []byte, d digits, leading int64, scaled bool, places int) []byte {
	if size := max(leading, -leading); size > fractionDigits {
		c.checkDigits(float64(size))
		dst = withRoom(dst, size+size/3+int64(len(d.text)+places))
	}
	mark, separator := c.marks()
	if d.negative {
		dst = append(dst, '-')
	}
	cut := min(max(leading, 0), int64(len(d.text)))
	switch {
	case leading <= 0:
		dst = append(dst, '0')
	case c.Group:
		dst = appendGrouped(c.ctx, dst, d.text[:cut], leading-cut, separator)
	default:
		dst = c.appendZeros(append(dst, d.text[:cut]...), leading-cut)
	}
	if decimals := d.text[cut:]; len(decimals) > 0 || places > 0 {
		start := len(dst) + 1
		dst = append(dst, mark)
		dst = c.appendZeros(dst, -leading)
		dst = append(dst, decimals...)
		dst = c.appendZeros(dst, int64(places-(len(dst)-start)))
	}
	if scaled {
		dst = strconv.AppendInt(append(dst, 'e'), d.point-leading, 10)
	}
	return dst
}

// pollDigits is how many digits are written between two polls.
const pollDigits = 1 << 20

// withRoom returns dst with room for a long number of so many bytes, and for what ends it.
// Growing by appends would copy it many times, and slices.Grow would touch all of it unpolled.
func withRoom(dst []byte, size int64) []byte {
	const ending = 64
	if int64(cap(dst)-len(dst)) >= size {
		return dst
	}
	return append(make([]byte, 0, 2*int64(len(dst))+size+ending), dst...)
}

// appendZeros is inlined, so a count of none costs no call.
func (c *Context) appendZeros(dst []byte, count int64) []byte {
	if count <= 0 {
		return dst
	}
	return c.appendSomeZeros(dst, count)
}

func (c *Context) appendSomeZeros(dst []byte, count int64) []byte {
	for i := range count {
		if i%pollDigits == pollDigits-1 {
			bigmath.Poll(c.ctx)
		}
		dst = append(dst, '0')
	}
	return dst
}

// appendGrouped writes text and then zeros, with a separator between thousands.
func appendGrouped(ctx context.Context, dst, text []byte, zeros int64, separator byte) []byte {
	total := len(text) + int(zeros)
	for i := range total {
		if i%pollDigits == pollDigits-1 {
			bigmath.Poll(ctx)
		}
		if i > 0 && (total-i)%3 == 0 {
			dst = append(dst, separator)
		}
		if i < len(text) {
			dst = append(dst, text[i])
		} else {
			dst = append(dst, '0')
		}
	}
	return dst
}

// withCommas writes a limit for a message, as in 1,000,000.
func withCommas(n int64) string {
	return string(appendGrouped(context.Background(), nil, strconv.AppendInt(nil, n, 10), 0, ','))
}

// appendExact writes a decimal whole, or a fraction in lowest terms. A power of ten
// that is too long to write out becomes an exponent.
func (c *Context) appendExact(dst []byte, v Value) []byte {
	r := v.ratio()
	if r.decimal() {
		d := c.exactDigits(v)
		d.text = trimZeros(d.text)
		if len(d.text) == 0 {
			d.point = 1
		}
		if d.point < -fractionDigits || d.point > int64(max(c.MaxDigits, len(d.text))) {
			return c.appendDigits(dst, d, 1, true, NoPlaces)
		}
		return c.appendDigits(dst, d, d.point, false, NoPlaces)
	}
	num, den := ratio{r.coef, r.exp, bigOne}, ratio{r.den, 0, bigOne}
	if -fractionDigits <= r.exp && r.exp < 0 {
		power := bigmath.Pow10(c.ctx, -r.exp)
		g := c.gcd(r.coef, power, noLimit)
		num = ratio{c.over(r.coef, g), 0, bigOne}
		den.coef = c.times(r.den, c.over(power, g))
	}
	dst = c.appendExact(dst, num.value())
	dst = append(dst, '/')
	return c.appendExact(dst, den.value())
}

// shownInteger returns v if it is an integer that can be shown in full. A real
// counts if all its digits are among those that would be shown.
func (c *Context) shownInteger(v Value) (*big.Int, bool) {
	if !v.exact() && (v.node.ball.Sign() == 0 || v.node.ball.Top() <= bitsFor(int64(c.Precision))) {
		return c.floor(v)
	}
	if !v.whole() || v != zero && math.Floor(v.ratio().log10()) >= float64(c.MaxDigits) {
		return nil, false
	}
	return c.bigInt(v, ""), true
}

// appendBased writes n in the base of the format. A long one is written in pieces, which
// are whole numbers of words and of digits, with a poll before each.
func (c *Context) appendBased(dst []byte, n *big.Int) []byte {
	const pieceWords = 3 << 12
	base := bases[c.Format-Hex]
	digitBits := bits.TrailingZeros(uint(base.radix))
	words := n.Bits()
	if len(words) > pieceWords {
		dst = withRoom(dst, int64(n.BitLen()/digitBits))
	}
	if n.Sign() < 0 {
		dst = append(dst, '-')
	}
	dst = append(dst, base.prefix...)
	cut := max(len(words)-1, 0) / pieceWords * pieceWords
	var piece big.Int
	dst = piece.SetBits(words[cut:]).Append(dst, base.radix)
	var text []byte
	for ; cut > 0; cut -= pieceWords {
		bigmath.Poll(c.ctx)
		text = piece.SetBits(words[cut-pieceWords:cut]).Append(text[:0], base.radix)
		dst = c.appendZeros(dst, int64(pieceWords*bits.UintSize/digitBits-len(text)))
		dst = append(dst, text...)
	}
	return dst
}
