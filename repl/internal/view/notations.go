package view

import (
	"context"
	"strconv"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// Parens shows the expression with brackets round every operation.
func (e *Expression) Parens(context.Context) (draw.View, *lexer.Error) {
	tree, fault := e.parse()
	if fault != nil {
		return nil, fault
	}
	return e.line("parens", func(sheet) string { return e.printer().Print(tree) }), nil
}

// Postfix shows the expression in the order of its reductions.
func (e *Expression) Postfix(context.Context) (draw.View, *lexer.Error) {
	tree, fault := e.parse()
	if fault != nil {
		return nil, fault
	}
	return e.line("postfix", func(s sheet) string { return s.postfix(tree) }), nil
}

// postfix says of a call of other than one argument how many it takes, as in max/3.
func (s sheet) postfix(tree *oppparse.Tree) string {
	words := make([]string, len(tree.Nodes))
	for i, node := range tree.Nodes {
		switch node.Op {
		case oppparse.Operand:
			words[i] = s.spell(s.printer().Layout(tree, i).Before)
		case oppparse.Call:
			words[i] = tree.Text(i)
			if count := tree.ChildCount(i); count != 1 {
				words[i] += "/" + strconv.Itoa(count)
			}
		case oppparse.List:
			words[i] = listLabel + "/" + strconv.Itoa(tree.ChildCount(i))
		default:
			words[i] = s.symbol(int(node.Token))
		}
	}
	return strings.Join(words, " ")
}

// wholePadding is the number of brackets round the loosest operators.
const wholePadding = 3

// A padding is how many brackets close before a terminal, and open after it.
type padding struct{ closing, opening int }

// paddingOf reports false for a terminal that FORTRAN did not have.
func paddingOf(op oppparse.Op) (padding, bool) {
	switch op {
	case oppparse.Operand, oppparse.Call, oppparse.Neg, oppparse.Pos:
		return padding{}, true
	case oppparse.Open:
		return padding{opening: wholePadding}, true
	case oppparse.Close, oppparse.End:
		return padding{closing: wholePadding}, true
	case oppparse.Comma, oppparse.Add, oppparse.Sub:
		return padding{wholePadding, wholePadding}, true
	case oppparse.Mul, oppparse.Div, oppparse.Implied:
		return padding{2, 2}, true
	case oppparse.Pow:
		return padding{1, 1}, true
	}
	return padding{}, false
}

// Fortran shows the trick of the first FORTRAN compiler, which had no table: pad
// each operator with brackets, the looser the more, and the brackets then group the
// operands by precedence. A sign goes outside the padding before its operand.
func (e *Expression) Fortran(context.Context) (draw.View, *lexer.Error) {
	if _, fault := e.parse(); fault != nil {
		return nil, fault
	}
	for _, token := range e.Tokens {
		if _, ok := paddingOf(oppparse.Terminal(token)); !ok {
			return nil, &lexer.Error{Span: token.Span, Kind: lexer.SyntaxError,
				Message: "FORTRAN's padding covers only + - * / ^, brackets and calls",
				Hint:    "plain :parens takes every operator"}
		}
	}
	return e.line("parens", sheet.padded), nil
}

// padded returns the expression as FORTRAN rewrote it, with more brackets round each operator
// the more loosely it binds.
func (s sheet) padded() string {
	var b strings.Builder
	pending := wholePadding // opening brackets that wait for the next operand
	for i, token := range s.Tokens {
		op := oppparse.Terminal(token)
		text := s.symbol(i)
		switch op {
		case oppparse.Neg, oppparse.Pos:
			b.WriteString(s.Parser.Language.Operator(op).Spellings[:1])
			continue
		case oppparse.Operand, oppparse.Call, oppparse.Comma:
			text = token.In(s.Source)
		case oppparse.End:
			text = ""
		case oppparse.Implied:
			text = "*"
		}
		pad, _ := paddingOf(op)
		if op == oppparse.Close && s.Tokens[i-1].Kind == lexer.Open {
			pending, pad.closing = 0, 0
		}
		b.WriteString(strings.Repeat("(", pending) + strings.Repeat(")", pad.closing) + text)
		pending = pad.opening
	}
	return b.String()
}
