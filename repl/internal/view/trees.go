package view

import (
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

func (e *Expression) tree(t draw.Tree, dot bool) {
	switch {
	case dot && e.JSON != nil:
		e.JSON.Key("dot").String(e.Page.Dot(t))
	case dot:
		e.Page.Line(e.Page.Dot(t))
	case e.JSON != nil:
		e.JSON.Key("tree").Tree(e.Ctx, t)
	default:
		e.Page.Tree(e.Ctx, t)
	}
}

// Tree shows the syntax tree.
func (e *Expression) Tree() *lexer.Error { return e.syntaxTree(false) }

// TreeDot writes the syntax tree for Graphviz.
func (e *Expression) TreeDot() *lexer.Error { return e.syntaxTree(true) }

func (e *Expression) syntaxTree(dot bool) *lexer.Error {
	tree, err := e.parse()
	if err != nil {
		return err
	}
	drawing := make(draw.Tree, 0, len(tree.Nodes))
	for i, node := range tree.Nodes {
		label := e.symbol(int(node.Token))
		if node.Op == oppparse.Call {
			label += "()"
		}
		drawing.Add(label, tree.Children(i)...)
	}
	e.tree(drawing, dot)
	return nil
}

// Derive shows the rightmost derivation, which is the parser's reductions read
// backwards, and its parse tree.
func (e *Expression) Derive() *lexer.Error { return e.derive(false) }

// DeriveDot writes the parse tree for Graphviz.
func (e *Expression) DeriveDot() *lexer.Error { return e.derive(true) }

func (e *Expression) derive(dot bool) *lexer.Error {
	var (
		drawing draw.Tree
		stack   []int      // the nodes of the symbols on the parser's stack
		forms   [][]string // each sentential form, and the rule that led to it
	)
	_, err := e.Parser.Trace(e.Source, e.Tokens, func(s oppparse.Step) {
		switch s.Action {
		case oppparse.Shift:
			stack = append(stack, drawing.Add(e.symbol(s.Next)))
		case oppparse.Reduce:
			start := len(stack) - len(s.Handle)
			stack = append(stack[:start], drawing.Add("E", slices.Clone(stack[start:])...))
			if !dot && e.Ctx.Err() == nil {
				forms = append(forms, []string{e.sententialForm(s), e.spell(s.Rule())})
			}
		}
	})
	if err != nil {
		return err
	}
	if !dot {
		slices.Reverse(forms)
		e.derivation(forms)
	}
	e.tree(drawing, dot)
	return nil
}

func (e *Expression) sententialForm(s oppparse.Step) string {
	const ruleRoom = 20
	var row draw.Step
	e.window(s, e.symbol, &row)
	if row.StackOmitted == 0 {
		row.Stack = row.Stack[1:]
	}
	if row.InputOmitted == 0 {
		row.Input = row.Input[:len(row.Input)-1]
	}
	before, after := e.joined(row)
	if e.JSON != nil {
		return strings.TrimSpace(before + " " + after)
	}
	return draw.Clean(e.around(before, after, max(e.Page.Width-ruleRoom, ruleRoom)))
}

func (e *Expression) derivation(forms [][]string) {
	if e.JSON != nil {
		e.JSON.Key("derivation").Array(func() {
			for _, form := range forms {
				e.JSON.Object(func() {
					e.JSON.Key("form").String(form[0])
					e.JSON.Key("rule").String(form[1])
				})
			}
		})
		return
	}
	for _, form := range forms {
		form[0], form[1] = e.Page.Pick("⇒ ", "=> ")+form[0], e.Page.Rule(form[1])
	}
	e.Page.Line("E")
	e.Page.Table(nil, e.Page.Ends(forms))
	e.Page.Line("")
}
