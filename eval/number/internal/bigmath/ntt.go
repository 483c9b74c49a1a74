package bigmath

import (
	"context"
	"math/bits"
	"slices"
	"sync"
)

// A field is the integers modulo a prime p below 2^62 for which 2^32 divides p-1.
// Products are Montgomery's, with R = 2^64, and values are left unreduced in
// [0, 2p) or [0, 4p) between steps, after Harvey.
type field struct {
	p, inverse uint64 // inverse is 1/p mod R
	generator  uint64 // any non-square

	mu sync.Mutex
	// roots[k] splits x^2h - roots[k]^2 into the factors of blocks 2k and 2k+1, at
	// every level of every size, so one table serves all. They are times R.
	roots, inverseRoots []uint64
}

const prime0, prime1 = 0x3fffffee00000001, 0x3fffffb400000001

var fields = [2]field{
	{p: prime0, inverse: 0xc000001200000001, generator: 3},
	{p: prime1, inverse: 0xc000004c00000001, generator: 17},
}

// montgomery returns a·w/R mod p, in (0, 2p), given wi = w·inverse and a·w < p·R.
func montgomery(a, w, wi, p uint64) uint64 {
	hi, _ := bits.Mul64(a, w)
	correction, _ := bits.Mul64(a*wi, p)
	return hi - correction + p
}

// fold returns a mod m, for a below 2m.
func fold(a, m uint64) uint64 { return min(a, a-m) }

func (f *field) times(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	return bits.Rem64(hi, lo, f.p)
}

func (f *field) timesR(a uint64) uint64 { return bits.Rem64(a, 0, f.p) }

func (f *field) power(a, n uint64) uint64 {
	result := uint64(1)
	for ; n > 0; n, a = n>>1, f.times(a, a) {
		if n&1 == 1 {
			result = f.times(result, a)
		}
	}
	return result
}

func (f *field) reciprocal(a uint64) uint64 { return f.power(a, f.p-2) }

// A transform is a field with enough roots for one length.
type transform struct {
	ctx                 context.Context
	p, inverse          uint64
	roots, inverseRoots []uint64
}

// transform serves for the first length values of a transform of any size.
func (f *field) transform(ctx context.Context, length int) transform {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.roots == nil {
		f.roots, f.inverseRoots = []uint64{f.timesR(1)}, []uint64{f.timesR(1)}
	}
	if count := 1 << bits.Len(uint(length/2-1)); len(f.roots) < count {
		f.roots = slices.Grow(f.roots, count-len(f.roots))
		f.inverseRoots = slices.Grow(f.inverseRoots, count-len(f.roots))
	}
	for len(f.roots) < length/2 {
		Poll(ctx)
		root := f.power(f.generator, (f.p-1)/uint64(4*len(f.roots)))
		f.roots = f.doubled(f.roots, root)
		f.inverseRoots = f.doubled(f.inverseRoots, f.reciprocal(root))
	}
	return transform{ctx, f.p, f.inverse, f.roots, f.inverseRoots}
}

// doubled returns table followed by its multiples by root.
func (f *field) doubled(table []uint64, root uint64) []uint64 {
	w := f.timesR(root)
	for _, a := range table {
		table = append(table, fold(montgomery(a, w, w*f.inverse, f.p), f.p))
	}
	return table
}

// cacheBlock is the largest block that is transformed level by level.
const cacheBlock = 1 << 12

// forward transforms block k, whose length is a power of two. Values are in [0, 4p).
func (t *transform) forward(a []uint64, k int) {
	if len(a) > cacheBlock || bits.TrailingZeros(uint(len(a)))%2 == 1 {
		Poll(t.ctx)
		half := len(a) / 2
		split(a[:half], a[half:], t.roots[k], t.inverse, t.p)
		t.forward(a[:half], 2*k)
		t.forward(a[half:], 2*k+1)
		return
	}
	for size := len(a); size > 4; size, k = size/4, k*4 {
		for i, block := 0, k; i < len(a); i, block = i+size, block+1 {
			half, quarter := size/2, size/4
			lo, hi := a[i:i+half], a[i+half:i+size]
			split(lo, hi, t.roots[block], t.inverse, t.p)
			split(lo[:quarter], lo[quarter:], t.roots[2*block], t.inverse, t.p)
			split(hi[:quarter], hi[quarter:], t.roots[2*block+1], t.inverse, t.p)
		}
	}
	splitFours(a, t.roots[k:], t.roots[2*k:], t.inverse, t.p)
}

// split does one level of butterflies: each pair x, y becomes x + w·y and x - w·y.
func split(lo, hi []uint64, w, inverse, p uint64) {
	wi := w * inverse
	hi = hi[:len(lo)]
	for i, x := range lo {
		x = fold(x, 2*p)
		y := montgomery(hi[i], w, wi, p)
		lo[i], hi[i] = x+y, x-y+2*p
	}
}

// splitFours does the last two levels at once, where loops would cost the most.
func splitFours(a, outer, inner []uint64, inverse, p uint64) {
	for i := range len(a) / 4 {
		v, w := (*[4]uint64)(a[4*i:]), outer[i]
		x0, x1 := fold(v[0], 2*p), fold(v[1], 2*p)
		y0, y1 := montgomery(v[2], w, w*inverse, p), montgomery(v[3], w, w*inverse, p)
		w = inner[2*i]
		x, y := fold(x0+y0, 2*p), montgomery(x1+y1, w, w*inverse, p)
		v[0], v[1] = x+y, x-y+2*p
		w = inner[2*i+1]
		x, y = fold(x0-y0+2*p, 2*p), montgomery(x1-y1+2*p, w, w*inverse, p)
		v[2], v[3] = x+y, x-y+2*p
	}
}

// backward undoes forward, but for a factor of len(a). Values are in [0, 2p).
func (t *transform) backward(a []uint64, k int) {
	if len(a) > cacheBlock || bits.TrailingZeros(uint(len(a)))%2 == 1 {
		Poll(t.ctx)
		half := len(a) / 2
		t.backward(a[:half], 2*k)
		t.backward(a[half:], 2*k+1)
		merge(a[:half], a[half:], t.inverseRoots[k], t.inverse, t.p)
		return
	}
	k *= len(a) / 4
	mergeFours(a, t.inverseRoots[k:], t.inverseRoots[2*k:], t.inverse, t.p)
	for size := 16; size <= len(a); size *= 4 {
		k /= 4
		for i, block := 0, k; i < len(a); i, block = i+size, block+1 {
			half, quarter := size/2, size/4
			lo, hi := a[i:i+half], a[i+half:i+size]
			merge(lo[:quarter], lo[quarter:], t.inverseRoots[2*block], t.inverse, t.p)
			merge(hi[:quarter], hi[quarter:], t.inverseRoots[2*block+1], t.inverse, t.p)
			merge(lo, hi, t.inverseRoots[block], t.inverse, t.p)
		}
	}
}

// merge undoes split, but for a factor of 2, given the inverse of its w.
func merge(lo, hi []uint64, w, inverse, p uint64) {
	wi := w * inverse
	hi = hi[:len(lo)]
	for i, x := range lo {
		y := hi[i]
		lo[i], hi[i] = fold(x+y, 2*p), montgomery(x-y+2*p, w, wi, p)
	}
}

// mergeFours undoes splitFours, but for a factor of 4.
func mergeFours(a, outer, inner []uint64, inverse, p uint64) {
	for i := range len(a) / 4 {
		v, w := (*[4]uint64)(a[4*i:]), inner[2*i]
		x0, x1 := fold(v[0]+v[1], 2*p), montgomery(v[0]-v[1]+2*p, w, w*inverse, p)
		w = inner[2*i+1]
		y0, y1 := fold(v[2]+v[3], 2*p), montgomery(v[2]-v[3]+2*p, w, w*inverse, p)
		w = outer[i]
		v[0], v[2] = fold(x0+y0, 2*p), montgomery(x0-y0+2*p, w, w*inverse, p)
		v[1], v[3] = fold(x1+y1, 2*p), montgomery(x1-y1+2*p, w, w*inverse, p)
	}
}

// A product with n coefficients is fixed by n of its values, so the rest of a power of
// two need not be computed (van der Hoeven's truncated transform). The counts of values
// below are multiples of 4.

// forwardPart is forward for the first wanted values only. The coefficients from filled
// on are zero.
func (t *transform) forwardPart(a []uint64, k, filled, wanted int) {
	if wanted == len(a) && filled >= len(a) || len(a) == 4 {
		t.forward(a, k)
		return
	}
	Poll(t.ctx)
	half := len(a) / 2
	lo, hi := a[:half], a[half:]
	paired := max(filled-half, 0)
	split(lo[:paired], hi, t.roots[k], t.inverse, t.p)
	filled = min(filled, half)
	if wanted > half {
		copy(hi[paired:], lo[paired:filled])
		t.forwardPart(hi, 2*k+1, filled, wanted-half)
	}
	t.forwardPart(lo, 2*k, filled, min(wanted, half))
}

// backwardPart is backward for a block in which only the first known entries are values.
// The others are already coefficients, times len(a). Only the first known are of use afterwards.
func (t *transform) backwardPart(a []uint64, k, known int) {
	switch known {
	case 0:
		return
	case len(a):
		t.backward(a, k)
		return
	}
	half, p := len(a)/2, t.p
	lo, hi := a[:half], a[half:]
	w := t.roots[k]
	wi := w * t.inverse
	// Coefficients x and y of this block are x + w·y in its low half, and x - w·y in its high half.
	if known >= half {
		t.backward(lo, 2*k)
		paired := known - half
		for i := paired; i < half; i++ {
			difference := fold(lo[i]-montgomery(hi[i], w, wi, p)+2*p, 2*p)
			lo[i], hi[i] = fold(lo[i]+difference, 2*p), difference
		}
		t.backwardPart(hi, 2*k+1, paired)
		merge(lo[:paired], hi, t.inverseRoots[k], t.inverse, p)
		return
	}
	for i := known; i < half; i++ {
		sum := fold(lo[i]+montgomery(hi[i], w, wi, p), 2*p)
		lo[i] = (sum + sum&1*p) / 2
	}
	t.backwardPart(lo, 2*k, known)
	for i := range known {
		lo[i] = fold(fold(2*lo[i], 2*p)-montgomery(hi[i], w, wi, p)+2*p, 2*p)
	}
}
