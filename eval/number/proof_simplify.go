package number

import (
	"context"
	"math/big"
	"slices"

	"opcalc/eval/number/internal/ball"
	"opcalc/eval/number/internal/bigmath"
)

// This file replaces a real by something that is proved equal to it: an exact value, or
// a recipe that is easier to evaluate. The recipe as it was written stays, for saving.

// replace records that x equals v, which does not depend on x.
func (c *Context) replace(x *node, v Value) {
	if v.stale(basePrec) {
		c.evaluate(v.node, basePrec)
	}
	// Once x has new inputs it must be computed from them, so that cannot be interrupted.
	steady := Context{ctx: context.WithoutCancel(c.ctx)}
	x.proofs().equal = []Value{v}
	x.height = v.heightAbove()
	steady.compute(x, basePrec)
}

func (n *node) replaced() bool { return n.proof != nil && n.proof.equal != nil }

// provedExact returns the exact value that v has been proved to have, or else v.
func (v Value) provedExact() Value {
	if v.node != nil && v.node.replaced() && v.node.proof.equal[0].exact() {
		return v.node.proof.equal[0]
	}
	return v
}

// simplify replaces x by its normal form, if that is easier to evaluate.
func (c *Context) simplify(x *node) {
	x.proofs()
	c.newNormalizer(markSteps).adopt(x)
}

// adopt replaces x by its normal form if that is exact, or is accurate where the recipe
// cancels. It also cuts short the tall recipes at the top of x, among which is the variable
// of a loop, so that a chain of decisions does not look at the whole chain each time.
func (n *normalizer) adopt(x *node) {
	const mostCuts = 16
	for _, step := range slices.Backward(topOf(x, mostCuts, (*node).tall)) {
		if step.replaced() {
			continue
		}
		v := Value{node: step}
		f := n.normalize(v)
		var simpler Value
		if !n.attempt(ruleSteps, func() { simpler = n.value(f) }) {
			continue
		}
		shorter := v.node.tall() && simpler.heightAbove() < tallHeight/2
		if simpler.exact() || accurate(simpler.baseBall(n.c)) && (shorter || !accurate(v.node.ball)) {
			if !dependsOn(simpler, v.node) {
				n.c.replace(v.node, simpler)
			}
		}
	}
}

// topOf lists x and the reals beneath it that accept takes, the nearest first, up to a count.
func topOf(x *node, most int, accept func(*node) bool) []*node {
	steps := []*node{x}
	for i := 0; i < len(steps); i++ {
		for _, v := range steps[i].inputs() {
			if len(steps) < most && !v.exact() && accept(v.node) && !slices.Contains(steps, v.node) {
				steps = append(steps, v.node)
			}
		}
	}
	return steps
}

// dependsOn reports whether evaluating v needs x.
func dependsOn(v Value, x *node) bool {
	seen := map[*node]bool{}
	for step := range postorder(v, (*node).inputs, func(step *node) bool { return seen[step] }) {
		seen[step] = true
	}
	return seen[x]
}

// Rational returns v as an exact value, if it is one or is readily proved to equal one,
// as sqrt(2)^2/3 is. If it reports false, v may still be rational.
func (c *Context) Rational(ctx context.Context, v Value) (exact Value, ok bool, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	exact = c.exactIfProved(v)
	return exact, exact.exact(), nil
}

// exactIfProved returns the exact value of v if it can readily prove one, and otherwise v.
// It asks the normal form, and then tries the simplest fraction in the ball.
func (c *Context) exactIfProved(v Value) Value {
	if v.mayBeRational() {
		c.simplify(v.node)
		if guess, ok := c.simpleFraction(v.node.ball); ok {
			c.proveEqual(v, guess)
		}
		v.node.proofs().inexact = true
	}
	return c.withinLimits(v)
}

// withinLimits is provedExact, but leaves a value that is too long to be kept exact.
func (c *Context) withinLimits(v Value) Value {
	z := v.provedExact()
	if z != v && z.length() > bitsFor(c.lengthLimit(z.whole())) {
		return v
	}
	return z
}

// mayBeRational reports whether it is worth looking for an exact value of v. The exact
// rules have already done so for one function of exact numbers, and a long chain would
// be searched anew at each of its steps.
func (v Value) mayBeRational() bool {
	if v.provedExact().exact() || v.node.tall() || v.node.proof != nil && v.node.proof.inexact {
		return false
	}
	return slices.ContainsFunc(v.node.args, func(arg Value) bool { return !arg.exact() })
}

// proveEqual replaces v by an exact guess, if it can readily prove that they are equal.
func (c *Context) proveEqual(v, guess Value) {
	if v.provedExact().exact() || v.node.tall() {
		return
	}
	n := c.newNormalizer(markSteps)
	difference := c.node(Sub, v, guess)
	f := n.normalize(Value{node: difference})
	sign, proved := n.polynomialSign(f.num)
	if proved && sign == 0 || !proved && (c.quicklyZero(c.question(difference, forMark)) || n.separatedZero(f)) {
		c.replace(v.node, guess)
	}
}

// simpleFraction returns a fraction in or near b whose terms are far shorter than
// chance would have them, if the continued fraction of the midpoint shows one.
func (c *Context) simpleFraction(b ball.Ball) (Value, bool) {
	const places, longest = 128, 48 // in bits
	if !b.Known() || b.Top() > places || b.RadiusTop() > -2*longest {
		return zero, b.Known() && b.Sign() == 0
	}
	num, den := b.Shift(places).Nearest(), new(big.Int).Lsh(bigOne, places)
	p, q, oldP, oldQ := big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)
	for q.BitLen() < longest {
		whole, rest := new(big.Int).DivMod(num, den, new(big.Int))
		p, oldP = new(big.Int).Add(new(big.Int).Mul(whole, p), oldP), p
		q, oldQ = new(big.Int).Add(new(big.Int).Mul(whole, q), oldQ), q
		num, den = den, rest
		if rest.Sign() == 0 || num.BitLen()-rest.BitLen() > longest/2 {
			return c.div(fromBig(p), fromBig(q)), true
		}
	}
	return zero, false
}
