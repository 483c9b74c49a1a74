package repl

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/oppparse"
)

// everyOperation returns an expression in x and y for each spelling of each row of the
// tables of operators and of functions.
func everyOperation() (expressions []string) {
	language := oppparse.Standard()
	for _, op := range language.Operators() {
		operator := language.Operator(op)
		for spelling := range strings.FieldsSeq(operator.Spellings) {
			switch {
			case operator.Fixity == oppparse.Prefix:
				expressions = append(expressions, spelling+" x")
			case operator.Fixity == oppparse.Postfix:
				expressions = append(expressions, "x"+spelling, "y + x"+spelling)
			case operator.Fixity.Infix():
				expressions = append(expressions, "x "+spelling+" y")
			}
		}
	}
	aliases := map[string][]string{}
	for _, op := range number.Ops() {
		if names := op.Describe().Names; len(names) > 0 {
			aliases[names[0]] = names[1:]
		}
	}
	for _, builtin := range eval.Builtins() {
		for _, name := range append([]string{builtin.Name}, aliases[builtin.Name]...) {
			expressions = append(expressions, callsOf(name, builtin.Parameters)...)
		}
	}
	return append(expressions, "x y", "x⁴", "x⁻²")
}

// callsOf returns a use of a built-in with as many arguments as its parameters list, and with fewer.
func callsOf(name, parameters string) (calls []string) {
	if parameters == "" {
		return []string{"x * " + name}
	}
	arguments := "x"
	for range strings.Count(parameters, ",") + 1 {
		calls = append(calls, name+"("+arguments+")")
		arguments += ", y"
	}
	return calls
}

// operandKinds make whole numbers and fractions, so that each function has some in its domain.
var operandKinds = [...]func(*rand.Rand) string{
	func(r *rand.Rand) string { return fmt.Sprint(1 + r.IntN(6)) },
	func(r *rand.Rand) string { return fmt.Sprintf("0.%d", 1+r.IntN(9)) },
}

func TestEveryOperationOnSharedLines(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(3, 24))
	for _, expression := range everyOperation() {
		var script strings.Builder
		fmt.Fprintf(&script, "f(x, y) = %s\n", expression)
		for _, operand := range operandKinds {
			for range 12 {
				fmt.Fprintf(&script, "f(%s, %s)\n", operand(r), operand(r))
			}
		}
		script.WriteString("x = 3; y = 2\n" + strings.Repeat(expression+"\n", 12))
		want := transcript(t, Config{}, noSharing, strings.NewReader(script.String()))
		if got := transcript(t, Config{}, eagerSharing, strings.NewReader(script.String())); got != want {
			t.Errorf("%s gave\n%s\nand in order\n%s", expression, got, want)
		}
	}
}

func TestEveryOperationOnSharedRows(t *testing.T) {
	t.Parallel()
	// The first rows settle the layout, and are never shared, so most of them are left out. The rest
	// fill more than one batch.
	const sampled, shared = 500, 300
	csv := CSV{Where: []string{fmt.Sprint("n > ", sampled-5)}}
	how := eagerSharing
	how.PartSize = 3600
	r := rand.New(rand.NewPCG(4, 24))
	for _, operand := range operandKinds {
		var table strings.Builder
		table.WriteString("n,x,y\n")
		for n := range sampled + shared {
			fmt.Fprintf(&table, "%d,%s,%s\n", n, operand(r), operand(r))
		}
		for _, expression := range everyOperation() {
			// An operator alone is computed a column at a time. A function is rounded, since a
			// helper keeps only numbers in machine words.
			script := "sum(" + expression + ")"
			if strings.Contains(expression, "(") {
				script = "sum(round(" + expression + ", 6))"
			}
			want := csvTranscript(t, noSharing, csv, strings.NewReader(table.String()), script)
			if got := csvTranscript(t, how, csv, strings.NewReader(table.String()), script); got != want {
				t.Errorf("%s gave\n%s\nand on one core\n%s", script, got, want)
			}
		}
	}
}
