package hint

import (
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// LinearSystem says how to solve for several unknowns.
const LinearSystem = "for a linear system, give its coefficients, as in linsolve([[1, 1], [1, -1]], [3, 1])"

// Calculus says how to write a function of calculus, given its name here or in another program.
func Calculus(name string) string {
	switch name = strings.ToLower(name); name {
	case "integral", "integrate", "nintegrate", "intnum", "quad", "fnint", "antiderivative":
		return "write integral(x^2 for x = 0..1); it gives a number, and there are no symbolic answers"
	case "derivative", "diff", "differentiate", "deriv", "derivnum", "nderiv":
		return "write derivative(x^3 for x = 2); it gives a number, and there are no symbolic answers"
	case "solve", "fsolve", "nsolve", "findroot", "fzero", "polroots", "roots":
		return "write solve(2x + 3 = 7), or solve(cos(x) = x for x = 0..1)"
	case "maximize", "minimize", "argmax", "argmin":
		return "write " + name + "(x*(1 - x) for x = 0..1)"
	case "maximise", "minimise", "fmax", "fmin":
		return "write " + strings.TrimPrefix(name, "f")[:3] + "imize(x*(1 - x) for x = 0..1)"
	case "limit", "lim":
		return "there are no limits; try a value near the place, which may be as near as 1e-1000"
	case "nsum", "suminf", "sumnum":
		return "there are no infinite sums; write a finite one, as in sum(1/k^2 for k = 1..1000000)"
	case "simplify", "expand":
		return "there are no symbolic answers; for a short form of a number, write x to exact"
	}
	return ""
}

// RangeCall explains the call at node i, which has a name without a value in it, if that is how another
// program writes a range: integrate(f, 0, 1), diff(f, x) or sum(f, k, 1, 10).
func RangeCall(t *oppparse.Tree, i int) string {
	name, arguments := strings.ToLower(t.Text(i)), t.Children(i)
	isName := func(node int) bool { return t.Token(node).Kind == lexer.Name }
	isEquation := func(node int) bool { return t.Nodes[node].Op == oppparse.Equal }
	switch {
	case name == "int" && len(arguments) > 1:
		return Calculus("integral")
	case name == "d" && len(arguments) == 2:
		return Calculus("derivative")
	case name == "solve" && len(arguments) > 1 && isEquation(arguments[1]):
		return "solve takes one equation; " + LinearSystem
	case name == "solve" && len(arguments) > 1 && isName(arguments[1]):
		return "name the unknown after 'for', as in solve(2x + 3 = 7 for x)"
	case name == "sum" || name == "product" || name == "prod":
		if len(arguments) != 4 || !slices.ContainsFunc(arguments[:2], isName) {
			return ""
		}
		if name == "prod" {
			name = "product"
		}
		return "for a range, write " + name + "(k^2 for k = 1..10)"
	}
	return Calculus(name)
}
