package closure

import (
	"slices"
	"testing"

	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/oppparse"
)

// signatureOf returns the signature of a body in x, where a is 2, b is 3 and f doubles.
func signatureOf(t *testing.T, body string) Signature {
	t.Helper()
	definition, _ := oppparse.Parse("f(y) = y + y")
	tree, err := oppparse.Parse(body)
	if err != nil {
		t.Fatal(err)
	}
	var table names.Table
	table.Define(definition)
	table.Store("a", names.Variable{Value: value.Int(2), State: names.Set})
	table.Store("b", names.Variable{Value: value.Int(3), State: names.Set})
	c := Closure{
		Values: &value.Context{Numbers: &number.Context{}}, Names: &table,
		Body: names.Scope{Tree: tree, Root: tree.Root(), Locals: []string{"x"}},
	}
	return c.Signature(value.Axis{})
}

func TestSignaturesAreTheSameJustForTheSameFunction(t *testing.T) {
	for _, c := range []struct {
		one, other string
		areSame    bool
	}{
		{"f(x)*a", "(f((x))) * a", true},
		{"x⁻² + SIN(x)", "x^(-2) + __sin(x)", true},
		{"sum(j*x for j = 1..3)", "sum(k*x for k = 1..3)", true},
		{"x + a", "x + b", false},
		{"a + b*a", "a + b*b", false},
		{"x to u8", "x to i8", false},
		{"sum(j*x for j = 1..3)", "sum(x*x for x = 1..3)", false},
		{"$2 * x", "€2 * x", false},
	} {
		one, other := signatureOf(t, c.one), signatureOf(t, c.other)
		if areSame := one.Text == other.Text && slices.Equal(one.Reals, other.Reals); areSame != c.areSame {
			t.Errorf("%s and %s: got %+v and %+v", c.one, c.other, one, other)
		}
	}
}
