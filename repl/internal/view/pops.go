package view

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
)

// Pops shows the parser's steps as they are with terminals alone on the stack, and then how
// the pops, in order, build the syntax tree on a second stack.
func (e *Expression) Pops(context.Context) (draw.View, *lexer.Error) {
	_, fault := e.parse()
	text := func(ctx context.Context, s sheet) {
		s.page.Trace(ctx, s.pushesAndPops())
		if fault == nil {
			s.listBuilding(ctx)
		}
	}
	json := func(ctx context.Context, s sheet, j *draw.JSON) {
		j.Trace(ctx, s.pushesAndPops())
		if fault == nil {
			s.recordBuilding(ctx, j)
		}
	}
	return e.view(text, json), fault
}

// terminalSteps runs the parser, and visits each step with the terminals on its stack. A
// reduction is visited once for each terminal of its handle; popped counts those gone before.
func (s sheet) terminalSteps(visit func(step oppparse.Step, terminals []int, popped int)) *oppparse.Tree {
	var terminals []int
	tree, _ := s.Parser.Trace(s.Source, s.Tokens, func(step oppparse.Step) {
		if step.Action != oppparse.Reduce {
			visit(step, terminals, 0)
			if step.Action == oppparse.Shift {
				terminals = append(terminals, step.Next)
			}
			return
		}
		popped := 0
		for _, symbol := range step.Handle {
			if symbol != oppparse.Nonterminal {
				visit(step, terminals, popped)
				terminals = terminals[:len(terminals)-1]
				popped++
			}
		}
	})
	return tree
}

// pushesAndPops returns the trace with terminals alone, in which a reduction is one pop for
// each terminal of its handle.
func (s sheet) pushesAndPops() draw.Trace {
	steps := func(yield func(draw.Step) bool) {
		var row draw.Step
		wanted := true
		s.terminalSteps(func(step oppparse.Step, terminals []int, popped int) {
			if !wanted {
				return
			}
			s.window(oppparse.Step{Stack: terminals, Next: step.Next}, s.symbol, &row)
			row.Relation, row.Why = step.Relation.String(), s.spell(step.Why())
			row.Action, row.Symbol = string(step.Action), ""
			switch step.Action {
			case oppparse.Shift:
				row.Action, row.Symbol = "push", s.symbol(step.Next)
			case oppparse.Reduce:
				top := terminals[len(terminals)-1]
				row.Action, row.Symbol = "pop", s.symbol(top)
				if popped > 0 {
					row.Relation, row.Why = "=", "it is in the same handle"
				} else if oppparse.Terminal(s.Tokens[top]) == oppparse.Operand {
					row.Why = "an operand is popped at once"
				}
			case oppparse.Accept:
				row.Why = "only the end markers are left"
			}
			wanted = yield(row)
		})
	}
	return draw.Trace{Relations: true, Steps: steps}
}

// A pop is what one popped terminal does to the stack of trees.
type pop struct {
	symbol  string
	effect  string
	trees   []string // the top of the stack afterwards, each fully bracketed
	omitted int      // trees beneath those
}

// building returns the pops of a well-formed expression, and its tree. The nodes of a tree
// are in the order of their terminals' pops. Brackets and commas have no node.
func (s sheet) building() (iter.Seq[pop], *oppparse.Tree) {
	var popped []int
	tree := s.terminalSteps(func(step oppparse.Step, terminals []int, _ int) {
		if step.Action == oppparse.Reduce {
			popped = append(popped, terminals[len(terminals)-1])
		}
	})
	pops := func(yield func(pop) bool) {
		var trees []string
		node := 0
		for _, token := range popped {
			p := pop{symbol: s.symbol(token), effect: "nothing"}
			if node < len(tree.Nodes) && int(tree.Nodes[node].Token) == token {
				count := tree.ChildCount(node)
				below := len(trees) - count
				trees = append(trees[:below], s.bracketed(tree, node, trees[below:]))
				p.effect = effectOfJoining(count)
				node++
			}
			p.omitted = max(len(trees)-draw.Window(len(s.Tokens)), 0)
			p.trees = trees[p.omitted:]
			if !yield(p) {
				return
			}
		}
	}
	return pops, tree
}

func effectOfJoining(children int) string {
	switch children {
	case 0:
		return "a leaf"
	case 1:
		return "a node over 1 tree"
	}
	return fmt.Sprintf("a node over %d trees", children)
}

// bracketed spells a node, given its children. A long text loses its middle, which keeps
// the listing linear in size. An export of a short expression has it whole.
func (s sheet) bracketed(tree *oppparse.Tree, node int, children []string) string {
	layout := s.printer().BracketedLayout(tree, node)
	text := layout.Before + strings.Join(children, layout.Between) + layout.After
	if len(s.Tokens) > draw.Window(len(s.Tokens)) {
		return lexer.Excerpt(s.spell(text))
	}
	return s.page.Brief(s.spell(text))
}

func (s sheet) listBuilding(ctx context.Context) {
	pops, tree := s.building()
	var rows [][]string
	for p := range pops {
		if ctx.Err() != nil {
			return
		}
		trees := p.trees
		if p.omitted > 0 {
			trees = slices.Concat([]string{s.page.Ellipsis()}, trees)
		}
		rows = append(rows, []string{draw.Clean(p.symbol), p.effect, draw.Clean(strings.Join(trees, "  "))})
	}
	s.page.Line("")
	s.page.Table([]string{"pop", "makes", "stack of trees"}, s.page.Ends(rows))
	s.page.Line("")
	s.page.Tree(ctx, s.syntaxTree(tree))
}

func (s sheet) recordBuilding(ctx context.Context, j *draw.JSON) {
	pops, tree := s.building()
	j.Key("pops").Array(func() {
		for p := range pops {
			if ctx.Err() != nil {
				return
			}
			j.Object(func() {
				j.Key("symbol").String(p.symbol)
				j.Key("trees").Strings(p.trees)
				if p.omitted > 0 {
					j.Key("trees_omitted").Int(p.omitted)
				}
			})
		}
	})
	j.Key("tree").Tree(ctx, s.syntaxTree(tree))
}
