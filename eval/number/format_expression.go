package number

import (
	"context"
	"slices"
	"strings"

	"opcalc/eval/number/internal/bigmath"
)

// ExactForm returns an ASCII expression for the whole value of v, such as "2*sqrt(2)",
// "pi/4" or "1/3", that reads back under the same settings. That is the normal form, or
// the recipe as it was written if that is plainer, as ln(6) is than ln(2) + ln(3). It
// reports false if both are long, or if they cannot be written.
func (c *Context) ExactForm(ctx context.Context, v Value) (text string, ok bool, err error) {
	return services{}.ExactForm(ctx, c, v, func(string) bool { return false })
}

func (services) ExactForm(
	ctx context.Context, c *Context, v Value, taken func(name string) bool,
) (text string, ok bool, err error) {
	defer bigmath.Catch(&err)
	c.begin(ctx)
	v = c.exactIfProved(v)
	n := c.newNormalizer(decisionSteps)
	f := n.normalize(v)
	leastWeight := 0
	try := func(value func() Value) {
		w := expressionWriter{n: n, settings: c.Settings, taken: taken}
		n.attempt(decisionSteps, func() {
			written := w.write(value()).text
			if !ok || w.weight < leastWeight {
				text, ok, leastWeight = written, true, w.weight
			}
		})
	}
	try(func() Value { return n.value(f) })
	try(func() Value { return v })
	return text, ok, nil
}

// A expressionWriter writes a recipe with the brackets that it needs. It gives up on what is
// too long, or cannot be written.
type expressionWriter struct {
	n        *normalizer
	settings Settings
	taken    func(name string) bool // reports whether the user has given a name another meaning
	weight   int                    // grows with each operation that a reader has to think about
}

// A phrase is a piece of an expression, and how tightly it holds together.
type phrase struct {
	text    string
	binding binding
}

type binding uint8

const (
	bindsAsSum binding = iota
	bindsAsProduct
	bindsAsSign
	bindsAsPower
	bindsAsOperand
)

// within returns the text of p for a place that needs at least the given binding.
func (p phrase) within(needed binding) string {
	if p.binding < needed {
		return "(" + p.text + ")"
	}
	return p.text
}

// write returns the text of v with how tightly it binds, and adds to the weight by which two
// texts for one value are compared.
func (w *expressionWriter) write(v Value) phrase {
	if v.exact() {
		return w.number(v)
	}
	const mostOperations = 200
	w.n.spend(decisionSteps / mostOperations)
	x := v.node
	if angle, ok := w.angleInDegrees(x); ok {
		w.weight += functionWeight
		return w.call(angle.op, angle.args...)
	}
	switch x.op {
	case Add, Sub:
		w.weight++
		return w.infix(x, " "+x.op.entry().symbol+" ", bindsAsSum)
	case Mul, Div:
		return w.infix(x, x.op.entry().symbol, bindsAsProduct)
	case Neg:
		return phrase{"-" + w.write(x.args[0]).within(bindsAsPower), bindsAsSign}
	case Pow, powerNearZero:
		w.weight++
		return w.power(x.args[0], x.args[1])
	case FromDegrees:
		w.weight++
		return phrase{w.write(x.args[0]).within(bindsAsProduct) + w.timesDegree(), bindsAsProduct}
	case Pi, Sqrt:
		w.weight++
		if x.op == Sqrt && !w.isFree(Sqrt) {
			return w.power(x.args[0], half)
		}
		return w.call(x.op, x.args...)
	default:
		return w.function(x)
	}
}

const functionWeight = 3

// angleInDegrees returns the inverse function that x converts from radians, if the text will be
// read in degrees. The call alone then has the value of x.
func (w *expressionWriter) angleInDegrees(x *node) (*node, bool) {
	if !w.settings.Degrees || x.op != Div || !slices.ContainsFunc(inverseTrig, x.args[0].made) {
		return nil, false
	}
	return x.args[0].node, x.args[1].made(FromDegrees) && x.args[1].node.args[0] == one
}

var inverseTrig = []Op{Asin, Acos, Atan, Atan2}

// infix writes an operator that groups to the left.
func (w *expressionWriter) infix(x *node, symbol string, level binding) phrase {
	left, right := w.write(x.args[0]), w.write(x.args[1])
	if strings.HasPrefix(right.text, "-") {
		return phrase{left.within(level) + symbol + "(" + right.text + ")", level}
	}
	return phrase{left.within(level) + symbol + right.within(level+1), level}
}

func (w *expressionWriter) power(base, exponent Value) phrase {
	if p, q, ok := exponent.lowestTerms(); ok && p == 1 && q == 3 && w.isFree(Cbrt) {
		return w.call(Cbrt, base)
	}
	text := w.write(base).within(bindsAsOperand) + "^" + w.write(exponent).within(bindsAsOperand)
	return phrase{text, bindsAsPower}
}

// function writes a call. A recipe has its angles in radians, and the text will be read
// in the unit of the settings.
func (w *expressionWriter) function(x *node) phrase {
	w.weight += functionWeight
	switch {
	case x.op == Exp && x.args[0] == one && w.isFree(E):
		return w.call(E)
	case x.op == Exp && !w.isFree(Exp) && w.isFree(E):
		return phrase{w.name(E) + "^" + w.write(x.args[0]).within(bindsAsOperand), bindsAsPower}
	case w.settings.Degrees && slices.Contains([]Op{Sin, Cos, Tan}, x.op):
		n := w.n
		return w.call(x.op, n.value(n.div(n.normalize(x.args[0]), n.piTimes(1, halfTurn))))
	case w.settings.Degrees && slices.Contains(inverseTrig, x.op):
		w.weight++
		return phrase{w.call(x.op, x.args...).text + w.timesDegree(), bindsAsProduct}
	default:
		return w.call(x.op, x.args...)
	}
}

// timesDegree returns the text that turns degrees into radians.
func (w *expressionWriter) timesDegree() string { return "*" + w.name(Pi) + "/180" }

// isFree reports whether the usual name of op still means it.
func (w *expressionWriter) isFree(op Op) bool { return !w.taken(op.Describe().Names[0]) }

// name returns the first spelling of op that is not taken. The last resort is the one that
// saved sessions use.
func (w *expressionWriter) name(op Op) string {
	names := op.Describe().Names
	if len(names) == 0 || op.entry().opaque {
		giveUp()
	}
	names = append(names, "__"+names[0])
	free := slices.IndexFunc(names, func(name string) bool { return !w.taken(name) })
	if free < 0 {
		giveUp()
	}
	return names[free]
}

func (w *expressionWriter) call(op Op, args ...Value) phrase {
	name := w.name(op)
	if len(args) == 0 {
		return phrase{name, bindsAsOperand}
	}
	texts := make([]string, len(args))
	for i, arg := range args {
		texts[i] = w.write(arg).text
	}
	separator := ", "
	if w.settings.DecimalComma {
		separator = "; "
	}
	return phrase{name + "(" + strings.Join(texts, separator) + ")", bindsAsOperand}
}

// number writes a short fraction as one, and anything else as the format Exact does.
func (w *expressionWriter) number(v Value) phrase {
	const longestZeros = 40
	numbers := Context{ctx: w.n.c.ctx, Settings: Defaults()}
	numbers.DecimalComma, numbers.MaxDigits = w.settings.DecimalComma, longestZeros
	var text []byte
	if p, q, ok := v.lowestTerms(); ok && 1 < q && q <= plainDenominator {
		text = numbers.appendExact(append(numbers.appendExact(nil, Int(p)), '/'), Int(q))
	} else {
		text = numbers.appendExact(nil, v)
	}
	switch {
	case slices.Contains(text, '/'):
		return phrase{string(text), bindsAsProduct}
	case text[0] == '-':
		return phrase{string(text), bindsAsSign}
	default:
		return phrase{string(text), bindsAsOperand}
	}
}
