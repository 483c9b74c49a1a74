package view

import (
	"strconv"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// A printer writes a tree as text that reads back as the same operations.
type printer struct {
	*oppparse.Tree
	mark    lexer.DecimalMark
	asCalls bool // declared operators become calls of their functions
}

func (e *Expression) printer(t *oppparse.Tree) printer { return printer{Tree: t, mark: e.Mark} }

// A form is what stands before, between and after the children of a node.
type form struct {
	open, between, close string
	bracketed            bool // it needs brackets to be an operand
}

func (p printer) form(i int) form {
	op := p.Nodes[i].Op
	o := p.Language.Operator(op)
	comma := ", "
	if p.mark == lexer.MarkComma {
		comma = "; "
	}
	switch {
	case p.Token(i).Kind == lexer.Number:
		return form{open: numeral(p.Token(i), p.Source, p.mark)}
	case op == oppparse.Operand:
		return form{open: p.Text(i)}
	case op == oppparse.Call:
		return form{p.Text(i) + "(", comma, ")", false}
	case o.Function != "" && p.asCalls:
		return form{o.Function + "(", comma, ")", false}
	case op == oppparse.Implied:
		o = p.Language.Operator(oppparse.Mul)
	}
	sign, _, _ := strings.Cut(o.Spellings, " ")
	space := ""
	if lexer.IsName(sign) {
		space = " "
	}
	switch o.Fixity {
	case oppparse.Prefix:
		return form{open: sign + space, bracketed: true}
	case oppparse.Postfix:
		return form{close: space + sign, bracketed: true}
	}
	return form{between: " " + sign + " ", bracketed: true}
}

// String puts brackets round every operation.
func (p printer) String() string {
	var b strings.Builder
	type visit struct {
		node int
		text string // written as it is, if node is negative
	}
	for stack := []visit{{node: p.Root()}}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if v.node < 0 {
			b.WriteString(v.text)
			continue
		}
		f := p.form(v.node)
		if f.bracketed && !p.Defines(v.node) {
			f.open, f.close = "("+f.open, f.close+")"
		}
		b.WriteString(f.open)
		after := f.close
		for child := v.node - 1; child > p.Before(v.node); child = p.Before(child) {
			stack, after = append(stack, visit{-1, after}, visit{node: child}), f.between
		}
		if p.Before(v.node) == v.node-1 {
			b.WriteString(f.close)
		}
	}
	return b.String()
}

// Canonical returns a tree as text that means the same in any session whose decimal
// mark is the point: fully bracketed, and with built-in operators only.
func Canonical(t *oppparse.Tree) string { return printer{Tree: t, asCalls: true}.String() }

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
