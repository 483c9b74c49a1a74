package oppparse

import (
	"cmp"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse/internal/shift"
)

// This file refuses what people group in two ways, and shows both bracketings.

// ambiguousProduct is the fault of an implied product that follows an operator such as "/".
func (b *builder) ambiguousProduct(s shift.Step) *lexer.Error {
	start := int(s.Stack[len(s.Stack)-2].Pos) + 1
	operator := int(s.Stack[len(s.Stack)-1].Pos)
	end := b.runEnd(s.Pos+1, func(op Op) bool { return op == Implied || b.bindsTighter(op, Implied) })
	lead := lexer.Excerpt(b.Source[b.Tokens[start].Start:b.Tokens[operator+1].Start])
	middle, factor := b.text(operator+1, s.Pos), b.text(s.Pos+1, end)
	hint := "write the one you mean"
	if operator > 0 {
		hint = cmp.Or(b.raisedFunctionHint(operator, s.Pos), hint)
	}
	return syntaxError(b.Tokens[s.Pos], "ambiguous product: it could be ("+lead+middle+")*"+factor+
		" or "+lead+"("+middle+"*"+factor+")", hint)
}

// argumentCouldGoOn reports whether the token closing ends a call without brackets, and
// the operator after it could be meant as part of the argument. That is so for all that
// bind tighter than "+", as in "sin 2x", and for any that clings, as in "ln 1+x".
func (b *builder) argumentCouldGoOn(closing int) bool {
	if !b.isUnwrittenClose(closing) {
		return false
	}
	next := b.Tokens[closing+1]
	op := Terminal(next)
	clings := (op == Add || op == Sub) && next.Start == b.Tokens[closing].End
	return clings || next.Kind != lexer.Prefix && b.bindsTighter(op, Add)
}

// ambiguousCall is the fault of the call from token function to token closing, whose
// argument could go on.
func (b *builder) ambiguousCall(function, closing int) *lexer.Error {
	next := b.Tokens[closing+1]
	end := b.runEnd(closing+2, func(op Op) bool { return b.bindsTighter(op, Add) })
	name, argument := b.text(function, function+1), b.text(function+1, closing)
	rest := lexer.Excerpt(b.Source[b.Tokens[closing].End:b.Tokens[end-1].End])
	outside := rest
	if next.Start == next.End {
		outside = "*" + b.text(closing+1, end)
	}
	return syntaxError(next, "ambiguous call: it could be "+name+"("+argument+")"+outside+
		" or "+name+"("+argument+rest+")", "write the one you mean")
}

func (b *builder) bindsTighter(op, than Op) bool {
	return b.Language.operators[op].Level > b.Language.operators[than].Level
}

// runEnd returns the first token from start on that ends the enclosing brackets, or is an
// infix operator outside inner brackets of which goesOn is false.
func (b *builder) runEnd(start int, goesOn func(Op) bool) int {
	depth := 0
	for end := start; ; end++ {
		op := Terminal(b.Tokens[end])
		stops := closes(op) || b.Language.operators[op].Fixity.Infix() && !goesOn(op)
		switch {
		case op == End || depth == 0 && stops:
			return end
		case op == Open || op == List:
			depth++
		case op == Close || op == CloseList:
			depth--
		}
	}
}

// checkFormula returns the tree of a statement that starts with "=", unless spreadsheets
// read it otherwise: to them -2^2 is 4, 2^3^2 is 64, and the first argument of ATAN2 is x.
func (b *builder) checkFormula() (*Tree, *lexer.Error) {
	depths := make([]int, len(b.Tokens)) // of the brackets round each token
	depth := 0
	for i, token := range b.Tokens {
		switch token.Kind {
		case lexer.Open:
			depth++
		case lexer.Close:
			depth--
		}
		depths[i] = depth
	}
	for i, node := range b.Nodes {
		if node.Op == Call && strings.EqualFold(b.Text(i), "atan2") {
			return nil, syntaxError(b.Token(i),
				"ambiguous formula: a spreadsheet's ATAN2 takes its arguments the other way round",
				"leave out the first =, and write atan2(y, x)")
		}
		if node.Op != Pow || node.Parent < 0 {
			continue
		}
		parent := b.Nodes[node.Parent]
		if depths[parent.Token] != depths[node.Token] {
			continue
		}
		const message = "ambiguous formula: a spreadsheet groups this power otherwise"
		switch parent.Op {
		case Neg:
			return nil, syntaxError(b.Token(i), message, "write (-a)^b as a spreadsheet has it, or -(a^b)")
		case Pow:
			return nil, syntaxError(b.Token(i), message, "write (a^b)^c as a spreadsheet has it, or a^(b^c)")
		}
	}
	return &b.Tree, nil
}
