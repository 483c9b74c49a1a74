package number

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

// arityOf reads the arity from parameters as help shows them.
func arityOf(parameters string) (least, most int) {
	if parameters == "" {
		return 0, 0
	}
	most = strings.Count(parameters, ",") + 1
	if strings.HasSuffix(parameters, "...") {
		return most - 1, unlimited
	}
	required, _, _ := strings.Cut(parameters, "[")
	return strings.Count(required, ",") + 1, most
}

func TestEveryOperationIsComplete(t *testing.T) {
	taken := map[string]bool{}
	for _, op := range Ops() {
		o, d := op.entry(), op.Describe()
		complain := func(problem string) { t.Errorf("operation %d (%s%s) %s", op, o.names, o.symbol, problem) }
		if o.exact.apply == nil {
			complain("has no exact rule")
		}
		if (o.ball != nil) == o.composed {
			complain("needs either a ball rule or composed: true")
		}
		hasRules := o.expand != nil || o.interval != nil && (o.slope != nil || o.internal)
		if !hasRules && o.exact.most != 0 && !o.opaque && op != unproven && op != powerNearZero {
			complain("needs an expansion, or an interval rule and a slope rule, or calculus would refuse it")
		}
		if o.names == "" && o.symbol == "" {
			complain("needs names or a symbol")
		}
		if len(d.Names) == 0 {
			continue
		}
		if o.summary == "" || !strings.Contains(o.example, d.Names[0]) {
			complain("needs a summary, and an example that uses it")
		}
		if least, most := arityOf(o.parameters); !o.opaque && (least != o.exact.least || most != o.exact.most) {
			complain("has parameters that its exact rule does not take")
		}
		for _, name := range d.Names {
			if taken[name] || name != strings.ToLower(name) {
				complain("has a name that is taken, or not in lower case: " + name)
			}
			taken[name] = true
		}
	}
}

// An operation that says it is composed, but makes a recipe of itself, panics here.
func TestEveryOperationHasAResult(t *testing.T) {
	c := newContext()
	samples := []Value{Int(3), c.sqrt(half), c.sqrt(Int(3))}
	for _, op := range Ops() {
		least, _ := op.Arity()
		answered := false
		for _, x := range samples {
			_, err := c.Apply(t.Context(), op, slices.Repeat([]Value{x}, least))
			answered = answered || err == nil
		}
		if !answered && !op.entry().opaque {
			t.Errorf("%+v refused every sample", op.Describe())
		}
	}
}

func TestWrongCallsAreErrors(t *testing.T) {
	for op, count := range map[Op]int{Add: 1, Sin: 2, Pi: 1, Variance: 1, Round: 3, opCount: 0} {
		_, err := newContext().Apply(t.Context(), op, make([]Value, count))
		if err == nil || !strings.Contains(err.Error(), "no such operation") {
			t.Errorf("operation %d on %d operands: got %v", op, count, err)
		}
	}
}

func TestZeroSettingsTakeTheirDefaults(t *testing.T) {
	for want, settings := range map[string]Settings{
		"0.6666666666666666666666666666666667": {},
		"0.66667":                              {Precision: 5},
		"0.6666666666666666666666666666666666": {MaxDigits: 50, Rounding: Down},
		"0.66":                                 {Places: 2, Rounding: Down},
	} {
		c := Context{Settings: settings}
		x, _ := c.Apply(t.Context(), Div, []Value{two, Int(3)})
		if text, _, err := c.Append(t.Context(), nil, x); err != nil || string(text) != want {
			t.Errorf("%+v: got %s, %v; want %s", settings, text, err, want)
		}
	}
}

func TestTheLimitOnDigitsCanBeTold(t *testing.T) {
	c := newContext()
	_, tooLong := c.Apply(t.Context(), BitAnd, []Value{{num: 1, exp: 1e8}, one})
	_, tooLarge := c.Apply(t.Context(), Factorial, []Value{Int(1e10)})
	if !errors.Is(tooLong, ErrTooManyDigits) || errors.Is(tooLarge, ErrTooManyDigits) {
		t.Errorf("got %v and %v", tooLong, tooLarge)
	}
}
