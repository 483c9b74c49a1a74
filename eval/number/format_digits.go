package number

import (
	"bytes"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// digits is a number in decimal: ±0.text × 10^point. Zero has no text; any other
// text starts with a nonzero digit.
type digits struct {
	negative bool
	text     []byte
	point    int64
	more     bool // the value goes on, beyond the text
}

// keep returns how many digits are shown of a number with the given point. With
// Places it can be negative.
func (s *Settings) keep(point int64) int64 {
	if s.Places == NoPlaces {
		return int64(s.Precision)
	}
	return s.leading(point) + int64(s.Places)
}

// leading returns how many digits stand before the decimal mark, if the format
// fixes the exponent; otherwise point.
func (s *Settings) leading(point int64) int64 {
	switch s.Format {
	case Scientific:
		return 1
	case Engineering:
		return ((point-1)%3+3)%3 + 1
	}
	return point
}

// needed returns a count of digits that is enough for a number whose point is at most the given one.
func (c *Context) needed(point int64) int64 {
	if c.Places == NoPlaces {
		return int64(c.Precision)
	}
	c.checkDigits(float64(c.leading(point) - 3))
	return max(c.keep(point), 0) + 2
}

// round cuts d to keep digits, in place, and drops trailing zeros. If d.more is
// set, d has more than keep digits. Afterwards d.more tells whether d has changed.
func (d *digits) round(keep int64, mode Rounding) {
	d.text = trimZeros(d.text)
	if int64(len(d.text)) <= keep && !d.more || len(d.text) == 0 {
		return
	}
	for int64(len(d.text)) <= keep {
		d.text = append(d.text, '0')
	}
	first, rest := byte('0'), true
	if keep >= 0 {
		first = d.text[keep]
		rest = d.more || int64(len(d.text)) > keep+1 || first != '0' && first != '5'
	}
	d.text, d.more = d.text[:max(keep, 0)], true
	odd := keep > 0 && d.text[keep-1]&1 == 1
	if !mode.awayFromZero(d.negative, odd, first >= '5', rest) {
		d.text = trimZeros(d.text)
		return
	}
	// Adding a unit turns trailing nines into zeros, which are dropped.
	d.text = bytes.TrimRight(d.text, "9")
	if len(d.text) > 0 {
		d.text[len(d.text)-1]++
	} else {
		d.text = append(d.text, '1')
		d.point += 1 - min(keep, 0)
	}
}

func trimZeros(text []byte) []byte {
	for len(text) > 0 && text[len(text)-1] == '0' {
		text = text[:len(text)-1]
	}
	return text
}

// exactDigits returns all the digits of a decimal, or more than are shown of a fraction.
func (c *Context) exactDigits(v Value) digits {
	if v.node != nil {
		r := v.ratio()
		return c.ratioDigits(r, c.needed(int64(math.Floor(r.log10()))+2))
	}
	d := digits{negative: v.num < 0, text: c.scratch[:0], point: int64(v.exp), more: v.den != 0}
	whole, rest := magnitude(v.num), uint64(0)
	if d.more {
		whole, rest = whole/v.den, whole%v.den
	}
	if whole != 0 {
		d.text = bigmath.AppendUint(d.text, whole)
		d.point += int64(len(d.text))
	}
	// This is long division, a word of digits at a time.
	for d.more && (len(d.text) == 0 || int64(len(d.text)) <= c.needed(d.point)) {
		hi, lo := bits.Mul64(rest, bigmath.PaddedScale)
		whole, rest = bits.Div64(hi, lo, v.den)
		if len(d.text) > 0 {
			d.text = bigmath.AppendPadded(d.text, whole, bigmath.PaddedDigits)
			continue
		}
		d.point -= bigmath.PaddedDigits
		if whole != 0 {
			d.text = bigmath.AppendUint(d.text, whole)
			d.point += int64(len(d.text))
		}
	}
	c.scratch = d.text
	return d
}

// ratioDigits returns all the digits of a decimal, or more than count of a fraction.
func (c *Context) ratioDigits(r ratio, count int64) digits {
	d := digits{negative: r.coef.Sign() < 0, more: !r.decimal()}
	if d.more {
		scale := max(count+3+int64(float64(r.den.BitLen()-r.coef.BitLen())*log10Of2), 0)
		r.coef, _ = bigmath.QuoRem(c.ctx, c.timesPow10(r.coef, scale), r.den)
		r.exp -= scale
	}
	d.text = bigmath.AppendDecimal(c.ctx, nil, r.coef)
	d.point = r.exp + int64(len(d.text))
	return d
}

// realDigits returns the true value of n, rounded once.
//
// The ball is narrowed to a thousandth of the last digit shown. Then it mostly holds no
// point at which any rounding changes, and the digits of its midpoint will do.
//
// On the way n may be proved to have an exact value, which the caller should then show.
func (c *Context) realDigits(n *node) digits {
	const (
		accuracy = 3 // digits beyond the last one shown, to which the ball is narrowed
		spare    = 8 // digits beyond the last one shown, to which it is written
	)
	var point, count int64
	enough := func(b ball.Ball) bool {
		point = int64(math.Floor(float64(b.Top())*log10Of2)) + 1
		if b.RadiusTop() > b.Top()-8 {
			return false
		}
		count = c.needed(point)
		return b.RadiusTop() < b.Top()-bitsFor(count+accuracy)-2
	}
	if c.roundsToZero(n) || c.sign(Value{node: n}) == 0 {
		return digits{more: true}
	}
	c.refine(n, max(bitsFor(c.needed(0))+36, basePrec), enough)

	scale := count + spare - point
	calc := c.calc(bitsFor(count+spare) + 8)
	text, slackBits := calc.AppendScaled(c.scratch[:0], n.ball, scale)
	c.scratch = text
	d := digits{n.ball.Sign() < 0, text, int64(len(text)) - scale, true}
	keep := c.keep(d.point)
	if !d.roundsAlikeWithin(slackBits, keep) {
		return c.borderDigits(n, calc, scale)
	}
	d.round(keep, c.Rounding)
	return d
}

// roundsAlikeWithin reports whether, within 2^slackBits units of the last digit of d, there
// is plainly no number of keep digits and none halfway between two such. Every number there
// then has the same point as d, and rounds as d does in every mode.
func (d digits) roundsAlikeWithin(slackBits, keep int64) bool {
	dropped := int64(len(d.text)) - keep
	if keep < 1 || dropped < 1 || dropped >= int64(len(powersOfTen)) || slackBits > 60 {
		return false
	}
	var tail int64
	for _, digit := range d.text[keep:] {
		tail = 10*tail + int64(digit-'0')
	}
	halfUnit, slack := powersOfTen[dropped]/2, int64(1)<<slackBits
	tail %= halfUnit
	return slack < tail && tail+slack < halfUnit
}

// borderDigits is realDigits for a narrow ball that may hold a point at which the rounding
// changes. It writes both ends, times 10^scale. Rounding is monotonic, so if they round alike,
// so does the value. Otherwise the ball holds exactly one such point, a short decimal, and
// comparing the value with it settles the matter.
func (c *Context) borderDigits(n *node, calc ball.Calc, scale int64) digits {
	lo, hi := calc.Scale10(n.ball.Abs(), scale).Bounds()
	end := func(x *big.Int, buffer []byte) digits {
		text := bigmath.AppendDecimal(c.ctx, buffer, x)
		return digits{n.ball.Sign() < 0, text, int64(len(text)) - scale, false}
	}
	near := end(lo, c.scratch[:0])
	far := end(hi, near.text[len(near.text):])
	c.scratch = near.text
	edge := far
	edge.text = slices.Clone(far.text[:max(c.keep(far.point), 0)+1])
	shown := edge.text[:len(edge.text)-1]
	if len(shown) > 0 && (near.point < far.point || !bytes.HasPrefix(near.text, shown)) {
		// The ball holds a number that has no more digits than are shown.
		c.proveEqual(Value{node: n}, c.digitsValue(digits{far.negative, shown, far.point, false}))
	}
	near.round(c.keep(near.point), c.Rounding)
	far.round(c.keep(far.point), c.Rounding)
	if !near.equal(far) {
		switch c.cmp(Value{node: n}, c.digitsValue(edge)) * n.ball.Sign() {
		case 0:
			near = edge
			near.round(c.keep(near.point), c.Rounding)
		case 1:
			near = far
		}
	}
	near.more = true
	return near
}

// roundsToZero reports whether n is shown as zero whatever its sign is, because it is
// far below the last of a fixed number of places. Then nothing needs to be assumed.
func (c *Context) roundsToZero(n *node) bool {
	directed := c.Rounding == Up || c.Rounding == ToFloor || c.Rounding == ToCeiling
	if c.Places == NoPlaces || c.Format == Scientific || c.Format == Engineering || directed {
		return false
	}
	tiny := func(b ball.Ball) bool { return b.Top() < -bitsFor(int64(c.Places)+1) }
	c.refine(n, basePrec, func(b ball.Ball) bool { return b.Sign() != 0 || tiny(b) })
	return tiny(n.ball)
}

func (d digits) equal(e digits) bool {
	return bytes.Equal(d.text, e.text) && (d.point == e.point || len(d.text) == 0)
}

func (c *Context) digitsValue(d digits) Value {
	text := trimZeros(d.text)
	coef := bigmath.Parse(c.ctx, string(text), 10)
	if d.negative {
		coef.Neg(coef)
	}
	return ratio{coef, d.point - int64(len(text)), bigOne}.value()
}
