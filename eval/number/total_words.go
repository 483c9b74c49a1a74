package number

import (
	"math/bits"

	"opcalc/eval/internal/shortcut"
)

// A Formula is the term of a series, where that is plain arithmetic on short exact numbers.
// Most long series have such terms, and it computes them several times as fast as Apply can:
// it works on fractions of machine words, and never brings them to lowest terms. Where that
// overflows or has no result, the term is left to the Evaluator of the series.
//
// It is built in postfix order. The zero Formula is empty, and a nil one computes nothing.
//
// Deprecated: It connects this package to eval. For sums, roots and plots, give eval the text of a range.
type Formula struct {
	steps []termStep
	stack []wordFraction
	depth int // of the stack after the steps so far
}

type termStep struct {
	kind     termStepKind
	rule     wordRule
	constant wordFraction
}

type termStepKind uint8

const (
	pushIndex termStepKind = iota
	pushFraction
	changeTop  // by the rule, which ignores its second operand
	combineTop // by the rule
)

// A wordRule applies an operation to fractions of machine words. It reports false where
// the result does not fit, or where the exact rule has none.
type wordRule func(x, y wordFraction) (wordFraction, bool)

// A wordFraction is num/den, with a positive den. Neither is the least int64.
type wordFraction struct{ num, den int64 }

func (f *Formula) add(step termStep, growth int) {
	f.steps = append(f.steps, step)
	f.depth += growth
	if f.depth > len(f.stack) {
		f.stack = append(f.stack, wordFraction{})
	}
}

// Index adds the index of the term as an operand.
func (f *Formula) Index() { f.add(termStep{kind: pushIndex}, 1) }

// Constant adds v as an operand, and reports whether a Formula can hold it.
func (f *Formula) Constant(v Value) bool {
	num, den, ok := v.lowestTerms()
	if ok {
		f.add(termStep{kind: pushFraction, constant: wordFraction{num, den}}, 1)
	}
	return ok
}

// Apply adds an operation on the last operands, and reports whether a Formula can do it.
func (f *Formula) Apply(op Op) bool {
	operands, _ := op.Arity()
	switch {
	case op >= opCount || op.entry().words == nil || f.depth < operands:
		return false
	case operands == 1:
		f.add(termStep{kind: changeTop, rule: op.entry().words}, 0)
	default:
		f.add(termStep{kind: combineTop, rule: op.entry().words}, -1)
	}
	return true
}

// at returns the term at an index, if it can.
func (f *Formula) at(index int64) (wordFraction, bool) {
	if f == nil || f.depth != 1 || shortcut.SeriesTerms.Off() {
		return wordFraction{}, false
	}
	stack, top := f.stack, -1
	for i := range f.steps {
		switch step := &f.steps[i]; step.kind {
		case pushIndex:
			top++
			stack[top] = wordFraction{index, 1}
		case pushFraction:
			top++
			stack[top] = step.constant
		case changeTop:
			z, ok := step.rule(stack[top], wordFraction{})
			if !ok {
				return z, false
			}
			stack[top] = z
		case combineTop:
			z, ok := step.rule(stack[top-1], stack[top])
			if !ok {
				return z, false
			}
			top--
			stack[top] = z
		}
	}
	return stack[0], true
}

func (x wordFraction) negated(wordFraction) (wordFraction, bool) {
	return wordFraction{-x.num, x.den}, true
}

func (x wordFraction) minus(y wordFraction) (wordFraction, bool) {
	return x.plus(wordFraction{-y.num, y.den})
}

func (x wordFraction) over(y wordFraction) (wordFraction, bool) {
	z, ok := x.times(y.inverse())
	return z, ok && y.num != 0
}

func (x wordFraction) plus(y wordFraction) (wordFraction, bool) {
	if x.den == y.den {
		sum, fits := plus(x.num, y.num)
		return wordFraction{sum, x.den}, fits
	}
	a, aFits := times(x.num, uint64(y.den))
	b, bFits := times(y.num, uint64(x.den))
	sum, sumFits := plus(a, b)
	den, denFits := times(x.den, uint64(y.den))
	return wordFraction{sum, den}, aFits && bFits && sumFits && denFits
}

func (x wordFraction) times(y wordFraction) (wordFraction, bool) {
	num, numFits := times(x.num, magnitude(y.num))
	if y.num < 0 {
		num = -num
	}
	den, denFits := times(x.den, uint64(y.den))
	return wordFraction{num, den}, numFits && denFits
}

// inverse returns 1/x, for an x that is not zero.
func (x wordFraction) inverse() wordFraction {
	if x.num < 0 {
		return wordFraction{-x.den, -x.num}
	}
	return wordFraction{x.den, x.num}
}

// power takes only an exponent that is plainly whole.
func (x wordFraction) power(y wordFraction) (wordFraction, bool) {
	switch {
	case y.den != 1 || x.num == 0 && y.num < 0:
		return x, false
	case y.num == 0 || x == wordFraction{-1, 1} && y.num%2 == 0:
		return wordFraction{1, 1}, true
	case x == wordFraction{-1, 1}:
		return x, true
	case y.num < 0:
		x = x.inverse()
	}
	n := magnitude(y.num)
	z, ok := x, true
	for bit := bits.Len64(n) - 2; ok && bit >= 0; bit-- {
		z, ok = z.times(z)
		if ok && n>>bit&1 == 1 {
			z, ok = z.times(x)
		}
	}
	return z, ok
}
