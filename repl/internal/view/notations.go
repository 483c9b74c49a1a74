package view

import (
	"strconv"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// Parens shows the expression with brackets round every operation.
func (e *Expression) Parens() *lexer.Error {
	tree, err := e.parse()
	if err == nil {
		e.text("parens", e.printer(tree).String())
	}
	return err
}

// Postfix shows the expression in the order of its reductions. A call of other than
// one argument says how many it takes, as in max/3.
func (e *Expression) Postfix() *lexer.Error {
	tree, err := e.parse()
	if err != nil {
		return err
	}
	words := make([]string, len(tree.Nodes))
	for i, node := range tree.Nodes {
		switch node.Op {
		case oppparse.Operand:
			words[i] = e.spell(e.printer(tree).form(i).open)
		case oppparse.Call:
			if words[i] = tree.Text(i); len(tree.Children(i)) != 1 {
				words[i] += "/" + strconv.Itoa(len(tree.Children(i)))
			}
		default:
			words[i] = e.name(node.Op)
		}
	}
	e.text("postfix", strings.Join(words, " "))
	return nil
}

// Fortran shows the trick of the first FORTRAN compiler, which had no table: pad
// each operator with brackets, the looser the more, and the brackets then group the
// operands by precedence. A sign goes outside the padding before its operand.
func (e *Expression) Fortran() *lexer.Error {
	if _, err := e.parse(); err != nil {
		return err
	}
	const whole = 3
	var b strings.Builder
	pending := whole // opening brackets that wait for the next operand
	for i, token := range e.Tokens {
		op := oppparse.Terminal(token)
		text, closing, opening := e.symbol(i), 0, 0
		switch op {
		case oppparse.Neg, oppparse.Pos:
			b.WriteString(e.Parser.Language.Operator(op).Spellings[:1])
			continue
		case oppparse.Operand, oppparse.Call:
			text = token.In(e.Source)
		case oppparse.Open:
			opening = whole
		case oppparse.Close:
			closing = whole
		case oppparse.End:
			text, closing = "", whole
		case oppparse.Comma:
			text, closing, opening = token.In(e.Source), whole, whole
		case oppparse.Add, oppparse.Sub:
			closing, opening = whole, whole
		case oppparse.Implied:
			text, closing, opening = "*", 2, 2
		case oppparse.Mul, oppparse.Div:
			closing, opening = 2, 2
		case oppparse.Pow:
			closing, opening = 1, 1
		default:
			return &lexer.Error{Span: token.Span, Kind: lexer.SyntaxError,
				Message: "FORTRAN's padding covers only + - * / ^, brackets and calls", Hint: "plain :parens takes every operator"}
		}
		if op == oppparse.Close && e.Tokens[i-1].Kind == lexer.Open {
			pending, closing = 0, 0
		}
		b.WriteString(strings.Repeat("(", pending) + strings.Repeat(")", closing) + text)
		pending = opening
	}
	e.text("parens", b.String())
	return nil
}
