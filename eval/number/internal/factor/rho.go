package factor

import (
	"context"
	"math/big"

	"opcalc/eval/number/internal/bigmath"
)

// rho returns a proper divisor of the modulus by Pollard's rho method, or nil. It gives up
// after the steps that find a prime of about eight digits, beyond which curves are faster.
func rho(ctx context.Context, m *modulus) *big.Int {
	// A walk fails if it closes its cycle for all primes at once. Another seldom does.
	const walks = 20
	for increment := 1; increment <= walks; increment++ {
		divisor := rhoWalk(ctx, m, m.residueOf(increment))
		if divisor == nil || m.isProper(divisor) {
			return divisor
		}
		if m.n.IsUint64() && m.n.ProbablyPrime(0) {
			break
		}
	}
	return nil
}

// rhoWalk iterates x² + increment until it repeats modulo some prime, which it notices as
// Brent does: by comparing each value with the one at the last power of two. It returns the
// divisor that this shows, which may be the whole modulus, or nil if it gave up.
func rhoWalk(ctx context.Context, m *modulus, increment residue) *big.Int {
	const steps = 1 << 14
	const batch = 32 // differences are multiplied up, since a gcd costs many products
	x, anchor := m.residueOf(2), m.residueOf(2)
	product := m.residueOf(1)
	var differences [batch]residue
	for i := range differences {
		differences[i] = m.zero()
	}
	for step := 1; step <= steps; step++ {
		m.mul(x, x, x)
		m.add(x, x, increment)
		difference := differences[(step-1)%batch]
		m.sub(difference, x, anchor)
		m.mul(product, product, difference)
		if step&(step-1) == 0 {
			copy(anchor, x)
		}
		if step%batch != 0 {
			continue
		}
		bigmath.Poll(ctx)
		if m.gcd(product).BitLen() == 1 {
			continue
		}
		for _, difference := range differences {
			divisor := m.gcd(difference)
			if divisor.BitLen() > 1 {
				return divisor
			}
		}
	}
	return nil
}
