package bigmath

import (
	"context"
	"math/bits"
	"slices"
	"sync"
)

// A long product is a product of polynomials, whose coefficients are the limbs of the
// factors. They are evaluated at the roots of unity of two fields, multiplied value by
// value, and interpolated. A factor of several products is evaluated only once.

// convolutionBits is the size of the coefficients, of either sign, that the two fields determine.
const convolutionBits = 122

// A polynomial holds coefficients or values, in each of the fields.
type polynomial struct {
	residues [2][]uint64
	filled   int // the coefficients that were set
}

// set takes coefficients that are below 2^62.
func (a *polynomial) set(limbs []uint64) {
	a.filled = len(limbs)
	for _, residues := range a.residues {
		copy(residues, limbs)
	}
}

// A workspace is the memory for products of one length. It is reused, since fresh memory
// costs about as much as the transform that fills it.
type workspace struct {
	ctx         context.Context
	length      int // of the products, rounded up to a multiple of 4 and of size/32
	size        int // of the transforms, a power of two
	polynomials []polynomial
	room        []uint64
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// newWorkspace returns room for count polynomials, whose products have up to length coefficients.
func newWorkspace(ctx context.Context, length, count int) *workspace {
	w := workspaces.Get().(*workspace)
	w.ctx, w.size = ctx, max(1<<bits.Len(uint(length-1)), 4)
	step := max(w.size/32, 4)
	w.length = (length + step - 1) / step * step
	each := len(fields) * w.size
	if len(w.room) < count*each {
		w.room = make([]uint64, count*each)
	}
	for room := range slices.Chunk(w.room[:count*each], each) {
		w.polynomials = append(w.polynomials, polynomial{residues: [2][]uint64{room[:w.size], room[w.size:]}})
	}
	return w
}

// release ends the use of w and of its polynomials.
func (w *workspace) release() {
	clear(w.polynomials)
	w.ctx, w.polynomials = nil, w.polynomials[:0]
	const mostKept = 1 << 19 // A longer room would raise the peak of memory more than it saves time.
	if len(w.room) <= mostKept {
		workspaces.Put(w)
	}
}

// A fieldWork is the half of the work of a workspace that is done in one field.
type fieldWork struct {
	transform
	field        int
	length, size int
	scale        uint64 // undoes the R of two Montgomery products, and the size that backward brings
}

// inBothFields calls work for each field, perhaps at the same time.
func (w *workspace) inBothFields(work func(fieldWork)) {
	const parallelValues = 1 << 12
	in := func(i int) {
		f := &fields[i]
		scale := f.timesR(f.timesR(f.p - (f.p-1)/uint64(w.size)))
		work(fieldWork{f.transform(w.ctx, w.length), i, w.length, w.size, scale})
	}
	Both(w.length*len(w.polynomials) >= parallelValues, func() { in(0) }, func() { in(1) })
}

// values returns the values of an evaluated polynomial. They are the same at any greater size.
func (f *fieldWork) values(a *polynomial) []uint64 { return a.residues[f.field][:f.length] }

// evaluate replaces coefficients by values, in [0, 4p).
func (f *fieldWork) evaluate(polynomials ...polynomial) {
	for _, a := range polynomials {
		residues := a.residues[f.field]
		clear(residues[a.filled:])
		f.forwardPart(residues, 0, a.filled, f.length)
	}
}

// multiply sets the values of z to those of x·y, ready for interpolate.
func (f *fieldWork) multiply(z, x, y *polynomial) {
	p, inverse, scale := f.p, f.inverse, f.scale
	out, others := f.values(z), f.values(y)
	for i, v := range f.values(x) {
		v = fold(v, 2*p)
		out[i] = montgomery(montgomery(fold(others[i], 2*p), v, v*inverse, p), scale, scale*inverse, p)
	}
}

// negate changes the sign of the values of a.
func (f *fieldWork) negate(a *polynomial) {
	values := f.values(a)
	for i, v := range values {
		values[i] = 2*f.p - fold(v, 2*f.p)
	}
}

// applyMatrix sets the values of x and y to those of m[0]·x + m[1]·y and m[2]·x + m[3]·y,
// ready for interpolate.
func (f *fieldWork) applyMatrix(m []polynomial, x, y *polynomial) {
	p, inverse, scale := f.p, f.inverse, f.scale
	a, b, c, d := f.values(&m[0]), f.values(&m[1]), f.values(&m[2]), f.values(&m[3])
	xs, ys := f.values(x), f.values(y)
	for i := range xs {
		u := fold(montgomery(xs[i], scale, scale*inverse, p), p)
		v := fold(montgomery(ys[i], scale, scale*inverse, p), p)
		ui, vi := u*inverse, v*inverse
		xs[i] = fold(montgomery(a[i], u, ui, p)+montgomery(b[i], v, vi, p), 2*p)
		ys[i] = fold(montgomery(c[i], u, ui, p)+montgomery(d[i], v, vi, p), 2*p)
	}
}

// interpolate replaces the values of a product by its coefficients, in [0, 2p).
func (f *fieldWork) interpolate(a *polynomial) {
	residues := a.residues[f.field]
	clear(residues[f.length:])
	f.backwardPart(residues, 0, f.length)
}

// crtFactor is R/prime0 modulo prime1.
const crtFactor = 0x1a7b95f239611a7c

// coefficients joins the residues of an interpolated polynomial, by the Chinese remainder
// theorem, into the high and low words of numbers in two's complement.
func (w *workspace) coefficients(a *polynomial) (hi, lo []uint64) {
	lo, hi = a.residues[0][:w.length], a.residues[1][:w.length]
	factorInverse := crtFactor * fields[1].inverse
	for i, r := range lo {
		r = fold(r, prime0)
		quotient := fold(montgomery(hi[i]-r+2*prime1, crtFactor, factorInverse, prime1), prime1)
		// A quotient in the upper half of its range stands for a negative one.
		negative := uint64(int64(prime1/2-quotient) >> 63)
		h, l := bits.Mul64(quotient-negative&prime1, prime0)
		l, carry := bits.Add64(l, r, 0)
		hi[i], lo[i] = h+carry-negative&prime0, l
	}
	return hi, lo
}
