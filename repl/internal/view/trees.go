package view

import (
	"context"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// Tree shows the syntax tree.
func (e *Expression) Tree(context.Context) (draw.View, *lexer.Error) {
	tree, fault := e.parse()
	if fault != nil {
		return nil, fault
	}
	return e.view(
		func(ctx context.Context, s sheet) { s.page.Tree(ctx, s.syntaxTree(tree)) },
		func(ctx context.Context, s sheet, j *draw.JSON) { j.Key("tree").Tree(ctx, s.syntaxTree(tree)) },
	), nil
}

// TreeDot writes the syntax tree for Graphviz.
func (e *Expression) TreeDot(context.Context) (draw.View, *lexer.Error) {
	tree, fault := e.parse()
	if fault != nil {
		return nil, fault
	}
	return e.graph(func(s sheet) draw.Tree { return s.syntaxTree(tree) }), nil
}

// graph returns a view of a tree in the language of Graphviz.
func (e *Expression) graph(tree func(sheet) draw.Tree) draw.View {
	return e.view(
		func(_ context.Context, s sheet) { s.page.Line(s.page.Dot(tree(s))) },
		func(_ context.Context, s sheet, j *draw.JSON) { j.Key("dot").String(s.page.Dot(tree(s))) })
}

// listLabel is that of a list in a syntax tree.
const listLabel = "[]"

func (s sheet) syntaxTree(tree *oppparse.Tree) draw.Tree {
	drawing := make(draw.Tree, 0, len(tree.Nodes))
	for i, node := range tree.Nodes {
		label := s.symbol(int(node.Token))
		if node.Op == oppparse.Call {
			label += "()"
		} else if node.Op == oppparse.List {
			label = listLabel
		}
		drawing.Add(label, tree.Children(i)...)
	}
	return drawing
}

// Derive shows the rightmost derivation, which is the parser's reductions read
// backwards, and its parse tree.
func (e *Expression) Derive(context.Context) (draw.View, *lexer.Error) {
	if _, fault := e.parse(); fault != nil {
		return nil, fault
	}
	return e.view(listDerivation, recordDerivation), nil
}

// DeriveDot writes the parse tree for Graphviz.
func (e *Expression) DeriveDot(context.Context) (draw.View, *lexer.Error) {
	if _, fault := e.parse(); fault != nil {
		return nil, fault
	}
	return e.graph(sheet.parseTree), nil
}

func listDerivation(ctx context.Context, s sheet) {
	const ruleRoom = 20
	var rows [][]string
	for _, form := range s.derivation(ctx) {
		text := s.page.Around(form.before, form.after, max(s.page.Width-ruleRoom, ruleRoom))
		rows = append(rows, []string{s.page.Pick("⇒ ", "=> ") + draw.Clean(text), s.page.Rule(form.rule)})
	}
	if s.page.Exports() {
		rows = slices.Insert(rows, 0, []string{"E", ""})
	} else {
		s.page.Line("E")
	}
	s.page.List([]string{"rightmost form", "rule"}, s.page.Ends(rows))
	s.page.Line("")
	s.page.Tree(ctx, s.parseTree())
}

func recordDerivation(ctx context.Context, s sheet, j *draw.JSON) {
	j.Key("derivation").Array(func() {
		for _, form := range s.derivation(ctx) {
			j.Object(func() {
				j.Key("form").String(strings.TrimSpace(form.before + " " + form.after))
				j.Key("rule").String(form.rule)
			})
		}
	})
	j.Key("tree").Tree(ctx, s.parseTree())
}

// parseTree returns the tree that has a node E for each reduction.
func (s sheet) parseTree() draw.Tree {
	var drawing draw.Tree
	var stack []int // the nodes of the symbols on the parser's stack
	s.Parser.Trace(s.Source, s.Tokens, func(step oppparse.Step) {
		switch step.Action {
		case oppparse.Shift:
			stack = append(stack, drawing.Add(s.symbol(step.Next)))
		case oppparse.Reduce:
			start := len(stack) - len(step.Handle)
			stack = append(stack[:start], drawing.Add("E", slices.Clone(stack[start:])...))
		}
	})
	return drawing
}

// A sententialForm is one line of a derivation, cut where the rule that led to it ends.
type sententialForm struct{ before, after, rule string }

func (s sheet) derivation(ctx context.Context) []sententialForm {
	var forms []sententialForm
	s.Parser.Trace(s.Source, s.Tokens, func(step oppparse.Step) {
		if step.Action != oppparse.Reduce || ctx.Err() != nil {
			return
		}
		var row draw.Step
		s.window(step, s.symbol, &row)
		// The two end markers are no part of the form.
		if row.StackOmitted == 0 {
			row.Stack = row.Stack[1:]
		}
		if row.InputOmitted == 0 {
			row.Input = row.Input[:len(row.Input)-1]
		}
		before, after := s.joined(row)
		forms = append(forms, sententialForm{before, after, s.spell(step.Rule())})
	})
	slices.Reverse(forms)
	return forms
}
