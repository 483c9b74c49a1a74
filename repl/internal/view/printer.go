package view

import (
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
