package eval

import (
	"slices"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A variable holds a percentage as a plain number, but remembers that it was given one.
// This file has the places where that matters.

// checkShare warns if node i, a variable that was given a percentage, is added to an
// amount or taken from it, as in "80 + tip". That amount is on top of the stack.
func (e *Env) checkShare(t *oppparse.Tree, i int) {
	const mostWarnings = 100 // in one statement
	sum := int(t.Nodes[i].Parent)
	if sum != i+1 || len(e.result.Warnings()) >= mostWarnings {
		return
	}
	var sign string
	switch t.Nodes[sum].Op {
	case oppparse.Add, oppparse.AddAssign:
		sign = "+"
	case oppparse.Sub, oppparse.SubAssign:
		sign = "-"
	default:
		return
	}
	// A routine that is only the name has nothing of its own on the stack.
	if len(e.stack) == 0 || isPercentage(*e.top()) || isUnknown(*e.top()) || !e.isAmount(e.top().value) {
		return
	}
	name := lexer.Excerpt(t.Text(i))
	e.warn(lexer.Warning{
		Span: t.Token(i).Span, Topic: "share",
		Message: "'" + name + "' was read as a plain number, and not as a percentage of the left side",
		Hint: "for the percentage multiply by (1 " + sign + " " + name + "); for the plain number write " +
			sign + " 1*" + name,
	})
}

// checkArgumentShares is checkShare for a call such as total(80, 15%), where the body of f
// adds the parameter that gets a percentage to one that gets an amount.
func (e *Env) checkArgumentShares(f *function, arguments []operand) {
	if !slices.ContainsFunc(arguments, isPercentage) {
		return
	}
	t := f.Definition
	for i := range freeNames(t, t.Body()) {
		share := slices.Index(f.Parameters, t.Text(i))
		if share < 0 || !isPercentage(arguments[share]) || t.Token(t.Before(i)).Kind != lexer.Name {
			continue
		}
		amount := slices.Index(f.Parameters, t.Text(t.Before(i)))
		if amount >= 0 {
			e.push(arguments[amount])
			e.checkShare(t, i)
			e.drop()
		}
	}
}

// isAmount reports whether v is exact and at least 2 in size. A smaller number is more
// likely a rate or a growth factor, as in "1 + rate", and a real is no sum of money.
func (e *Env) isAmount(v number.Value) bool {
	const least = 2
	_, _, isReal := v.Recipe()
	if isReal || v == number.Int(1) {
		return false
	}
	holds := func(op number.Op, bound int64) bool {
		truth, err := e.Numbers.Apply(e.ctx, op, []number.Value{v, number.Int(bound)})
		return err == nil && truth != number.Value{}
	}
	return holds(number.GreaterEqual, least) || holds(number.LessEqual, -least)
}

// takeOff carries out the "off" at node i. Its left side must be a percentage, since
// "5 off 20" is more likely meant as 15 than as -80.
func (e *Env) takeOff(f frame, i int) error {
	sides := e.stack[len(e.stack)-2:]
	share, whole := sides[0], sides[1]
	if !isPercentage(share) && !isUnknown(share) && !e.namesShare(f, f.tree.Left(i)) {
		return mathError("the left side of 'off' must be a percentage",
			"write 20% off 80; for an amount, subtract")
	}
	sides[0], sides[1] = withoutPercentage(whole), asPercentage(withoutPercentage(share))
	return e.apply(number.Sub, 2)
}

// namesShare reports whether node i is a variable that was given a percentage.
func (e *Env) namesShare(f frame, i int) bool {
	name := f.tree.Text(i)
	return f.tree.Token(i).Kind == lexer.Name && f.slot(name) < 0 && e.load(name).isShare
}
