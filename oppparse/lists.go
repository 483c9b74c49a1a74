package oppparse

import "opcalc/lexer"

// IndexMayMultiply reports whether node i, an Index whose left side has turned out to be a single
// value, can be taken as a product. It cannot where an implied product would have been refused or
// grouped otherwise, as in "1/(a)[b]" and "(a)[b]^2".
func (t *Tree) IndexMayMultiply(i int) bool {
	at := t.Nodes[i].Token
	for t.parentOp(i) == Neg || t.parentOp(i) == Pos {
		i = int(t.Nodes[i].Parent)
	}
	op := t.parentOp(i)
	level, product := t.Language.Operator(op).Level, t.Language.Operator(Implied).Level
	if level < product || op.sharesFactor() {
		return true
	}
	operator := t.Nodes[t.Nodes[i].Parent].Token
	return level == product && operator > at || t.isSetApart(min(at, operator), max(at, operator))
}

// isSetApart reports whether two tokens stand at different depths of brackets.
func (t *Tree) isSetApart(from, to int32) bool {
	depth := 0
	for _, token := range t.Tokens[from:to] {
		switch token.Kind {
		case lexer.Open:
			depth++
		case lexer.Close:
			depth--
		}
	}
	return depth != 0
}

// list returns the layout of the List at node i. A lone element keeps its comma.
func (p Printer) list(t *Tree, i int) Layout {
	separator := p.call("").Between
	if t.ChildCount(i) == 1 && !t.Nodes[i-1].Op.inRange() {
		return Layout{Before: "[", After: separator[:1] + "]"}
	}
	return Layout{Before: "[", Between: separator, After: "]"}
}

// index returns the layout of the Index at node i. Whether "(a)[b]" is read as one depends on the
// session, so portable text calls the built-in that does the same.
func (p Printer) index(t *Tree, i int) Layout {
	switch {
	case p.Portable:
		return p.call("__element")
	case t.Nodes[t.Left(i)].Op == Operand && t.Tokens[t.Nodes[i].Token-1].Kind == lexer.Close:
		return Layout{Before: "(", Between: ")[", After: "]", needsBrackets: true}
	}
	return Layout{Between: "[", After: "]", needsBrackets: true}
}

// isListed reports whether node i is a range that is all of a list. Brackets of its own would
// hide it from the lexer.
func (t *Tree) isListed(i int) bool { return t.Nodes[i].Op.inRange() && t.parentOp(i) == List }
