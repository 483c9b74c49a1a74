package oppparse

import (
	"slices"

	"opcalc/lexer"
	"opcalc/oppparse/internal/shift"
)

// A builder checks each handle against the productions, and makes its node:
//
//	E -> id | ( E ) | fn ( ) | fn ( E , ... E ) | E infix E | prefix E | E postfix
//	   | [ ] | [ E , ] | [ E , ... E ] | [ E ]
//
// The left side of an assignment must be a name, or for "=" a call of names. The lexer
// makes "[ E ]" a list only if E is a range.
type builder struct {
	Tree
	definition int  // the first node that defines a function, or -1
	hasRange   bool // a node is part of a range, so checkRanges has work to do
}

// Reduce implements shift.Reducer. The table lets nothing follow an operand but
// an operator or a closing sign, so only missing operands need looking for.
func (b *builder) Reduce(handle []shift.Item, last shift.Operand) shift.Operand {
	head := handle[0]
	op, self := Op(head.Terminal), int32(len(b.Nodes))
	first := self
	switch op {
	case Operand:
	case Open:
		if len(handle) != 2 { // there are commas between the brackets
			return shift.None
		}
		return handle[1].Left
	case List:
		elements := elementEnds(handle)
		if missingArgument(elements) >= 0 || b.rangeAmongElements(handle) >= 0 {
			return shift.None
		}
		for _, item := range elements {
			first = b.adopt(item.Left, first)
		}
	case Call:
		arguments := argumentEnds(handle)
		if len(arguments) == 1 && arguments[0].Left == shift.None {
			break
		}
		if missingArgument(arguments) >= 0 || b.argumentCouldGoOn(int(arguments[0].Pos)) {
			return shift.None
		}
		for _, item := range arguments {
			first = b.adopt(item.Left, first)
		}
	default:
		fixity := b.Language.operators[op].Fixity
		lacksLeft := fixity != Prefix && head.Left == shift.None
		lacksRight := fixity != Postfix && last == shift.None
		if lacksLeft || lacksRight || op.Assigns() && b.checkTarget(op, int(head.Left)) != nil {
			return shift.None
		}
		b.hasRange = b.hasRange || fixity == InfixNone && op.inRange()
		if fixity != Prefix {
			first = b.adopt(head.Left, first)
		}
		if fixity != Postfix {
			first = b.adopt(last, first)
		}
	}
	b.Nodes = append(b.Nodes, Node{Op: op, Token: head.Pos, First: first, Parent: -1})
	if op == Assign && b.definition < 0 && b.Defines(int(self)) {
		b.definition = int(self)
	}
	return shift.Operand(self)
}

// adopt makes child a child of the next node, whose subtree so far starts at first.
func (b *builder) adopt(child shift.Operand, first int32) int32 {
	b.Nodes[child].Parent = int32(len(b.Nodes))
	return min(first, b.Nodes[child].First)
}

// argumentEnds returns the items of a call's handle that follow its name and its "(".
// Each is a "," or the ")", and has an argument on its left.
func argumentEnds(handle []shift.Item) []shift.Item { return handle[2:] }

// elementEnds is argumentEnds for a list. It leaves out the "]" of "[ ]" and of "[ E , ]".
func elementEnds(handle []shift.Item) []shift.Item {
	if last := len(handle) - 1; handle[last].Left == shift.None {
		return handle[1:last]
	}
	return handle[1:]
}

// rangeAmongElements returns the node of a range in a list that has commas, or -1.
func (b *builder) rangeAmongElements(handle []shift.Item) int {
	for _, item := range elementEnds(handle) {
		if len(handle) > 2 && b.Nodes[item.Left].Op.inRange() {
			return int(item.Left)
		}
	}
	return -1
}

// missingArgument returns the index of the first "," or ")" with nothing before it, or -1.
func missingArgument(items []shift.Item) int {
	return slices.IndexFunc(items, func(item shift.Item) bool { return item.Left == shift.None })
}

// checkTarget checks that node can stand on the left of the assignment op.
func (b *builder) checkTarget(op Op, node int) *lexer.Error {
	token := b.Token(node)
	switch {
	case token.Kind == lexer.Name:
		return nil
	case token.Kind == lexer.Index:
		return syntaxError(token, "an element of a list cannot be assigned",
			"make a new list, as in v = [if(k == 2, 5, v[k]) for k = 1..count(v)]")
	case op != Assign:
		return syntaxError(token, "the left side of '"+builtIn[op].Name+"' must be a variable", "")
	case token.Kind != lexer.Call:
		return syntaxError(token, "the left side of '=' must be a name", b.equationHint(node))
	}
	seen := map[string]bool{}
	for _, parameter := range b.Children(node) {
		name := b.Text(parameter)
		if b.Token(parameter).Kind != lexer.Name {
			return syntaxError(b.Token(parameter), "a function's parameter must be a name",
				"define with f(x) = x^2; compare with ==")
		}
		if seen[name] {
			return syntaxError(b.Token(parameter), "the parameter '"+lexer.Excerpt(name)+"' appears twice", "")
		}
		seen[name] = true
	}
	return nil
}
