package workbench

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/walk"
)

func (c *call) walk() (report, error) {
	m, err := choose(c, "method", traceMethods())
	if err != nil {
		return nil, err
	}
	p, err := c.parse(m)
	if err != nil {
		return nil, err
	}
	return walkable{p}, c.rejection(p)
}

// A walkable is a parse that the user wants to step through. As a report it is the trace.
type walkable struct{ parse }

// newView returns the view of a report about g, which is a walk.View if the report is walkable.
func newView(found report, g *grammar.Grammar) draw.View {
	if w, ok := found.(walkable); ok {
		return walkView{view{found, g}, w.parse}
	}
	if _, ok := found.(loaded); ok {
		return receipt{view{found, g}}
	}
	return view{found, g}
}

// A receipt is the view of a grammar that has just been loaded.
type receipt struct{ view }

// IsReceipt reports whether a view only tells a person how a grammar was read. It writes nothing
// in a pipe, and so is not for export.
func IsReceipt(v draw.View) bool {
	_, ok := v.(receipt)
	return ok
}

type walkView struct {
	view
	parse parse
}

// Walk adds to the rows of the trace the cell and the forest of each.
func (v walkView) Walk(ctx context.Context, page *draw.Page) *walk.Walk {
	p, n := v.parse, notation{v.g, page.ASCII}
	table, cellOf := p.consulted(n)
	w := &walk.Walk{Table: table}
	w.Forest = func(index int) walk.Forest { return p.forestBefore(n, index) }
	for row := range p.rows(n).Steps {
		if ctx.Err() != nil {
			return nil
		}
		w.Steps = append(w.Steps, walk.Step{Step: row, Cell: cellOf(p.Steps[len(w.Steps)])})
	}
	if p.Fault != nil {
		w.Fault = p.Fault.Message
	}
	return w
}

// A cellFinder returns the cell that a step consults, or nil if there is none.
type cellFinder func(grammar.Step) *walk.Cell

// consulted returns the table of the method. In the tables that have a column for
// each terminal, a terminal's Symbol is the index of its column.
func (p parse) consulted(n notation) (walk.Table, cellFinder) {
	inRow := func(row int, step grammar.Step) *walk.Cell {
		if row < 0 {
			return nil
		}
		return &walk.Cell{Row: row, Column: int(p.tokens[step.Next].Symbol)}
	}
	switch parser := p.parser.(type) {
	case operatorParser:
		table := walk.RelationTable(parser.relations(n))
		return table, func(step grammar.Step) *walk.Cell {
			row := slices.Index(table.Rows, step.Stack.Label)
			if row < 0 { // no two nonterminals are adjacent, so the next is a terminal
				row = slices.Index(table.Rows, step.Stack.Below.Label)
			}
			return inRow(row, step)
		}
	case lrParser:
		table := tableOf(n, make([]string, parser.States()), n.g.Symbols(), parser.entries)
		for state := range table.Rows {
			table.Rows[state] = strconv.Itoa(state)
		}
		table.Legend = "Row: state. sN: shift and enter state N. rN: reduce by rule N. N alone: goto."
		return table, func(step grammar.Step) *walk.Cell {
			return inRow(slices.Index(table.Rows, step.Stack.Label), step)
		}
	case predictiveParser:
		table := tableOf(n, n.names(n.g.Nonterminals()), n.g.Terminals(), parser.cells(ruleNumber))
		table.Legend = "Row: top of the stack. Column: next input. A cell has the number of a rule."
		return table, func(step grammar.Step) *walk.Cell {
			return inRow(slices.Index(table.Rows, step.Stack.Label), step)
		}
	}
	return ruleList(n)
}

func tableOf(n notation, rows []string, columns []grammar.Symbol, at cells) walk.Table {
	return walk.Table{
		Rows: rows, Columns: n.names(columns),
		At: func(row, column int) string { return strings.Join(at(row, columns[column]), "/") },
	}
}

// ruleList stands in for the table of a method that has none. The rule in use is its cell.
func ruleList(n notation) (walk.Table, cellFinder) {
	rules := n.g.Rules()
	table := walk.Table{
		Columns: []string{"rule"},
		At:      func(row, _ int) string { return n.rule(rules[row]) },
		Legend:  "This method has no table. It searches among the rules.",
	}
	rowOf := map[*grammar.Rule]int{}
	for row, rule := range rules {
		table.Rows = append(table.Rows, ruleNumber(rule))
		rowOf[rule] = row
	}
	return table, func(step grammar.Step) *walk.Cell {
		if row, ok := rowOf[step.Rule]; ok {
			return &walk.Cell{Row: row}
		}
		return nil
	}
}

// forestBefore replays the steps that come before p.Steps[index].
func (p parse) forestBefore(n notation, index int) walk.Forest {
	switch {
	case p.Steps[index].Action == grammar.Accept:
		// This tree also has the rules that operator precedence applies without a step.
		tree := n.tree(p.Tree)
		return walk.Forest{Nodes: tree, Roots: []int{len(tree) - 1}}
	case p.method.word == descentWord, p.method.word == predictiveWord:
		return predictedTree(n, survivingSteps(p.Steps[:index+1]))
	}
	var forest walk.Forest
	for _, step := range p.Steps[:index] {
		switch {
		case step.Action == grammar.Shift:
			forest.Shift(n.name(p.tokens[step.Next].Symbol))
		case len(step.Rule.Right) == 0:
			forest.Shift(n.empty())
			forest.Reduce(n.name(step.Rule.Left), 1)
		default:
			forest.Reduce(n.name(step.Rule.Left), len(step.Rule.Right))
		}
	}
	forest.Handle = p.Steps[index].Handle
	if rule := p.Steps[index].Rule; rule != nil { // an LR parser's Handle counts the states too
		forest.Handle = len(rule.Right)
	}
	return forest
}

// survivingSteps returns the steps of a top-down run that lead to the last one, without
// that and without those that backtracking has taken back. After a backtrack the parser
// has the very stack that it had at the step which it now does differently.
func survivingSteps(steps []grammar.Step) []grammar.Step {
	var kept []grammar.Step
	for i, step := range steps[:len(steps)-1] {
		kept = append(kept, step)
		if step.Action != grammar.Backtrack {
			continue
		}
		last := len(kept) - 1
		for kept[last].Action != grammar.Expand || kept[last].Stack != steps[i+1].Stack {
			last--
		}
		kept = kept[:last]
	}
	return kept
}

// predictedTree grows a tree from the start symbol by steps that expand and match.
func predictedTree(n notation, steps []grammar.Step) walk.Forest {
	const root = 0
	nodes := []draw.Node{{Label: n.name(n.g.Start())}}
	parents := []int{root}
	add := func(label string, parent int) int {
		nodes = append(nodes, draw.Node{Label: label})
		parents = append(parents, parent)
		nodes[parent].Children = append(nodes[parent].Children, len(nodes)-1)
		return len(nodes) - 1
	}
	stack := []int{root} // the nodes of the symbols on the parser's stack
	for _, step := range steps {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if step.Action != grammar.Expand {
			continue
		}
		if len(step.Rule.Right) == 0 {
			add(n.empty(), top)
		}
		for _, symbol := range step.Rule.Right {
			stack = append(stack, add(n.name(symbol), top))
		}
		slices.Reverse(stack[len(stack)-len(step.Rule.Right):])
	}
	forest := walk.Forest{Nodes: nodes, Roots: []int{root}}
	if len(stack) > 0 {
		for node := stack[len(stack)-1]; node != root; node = parents[node] {
			forest.Path = append(forest.Path, node)
		}
		forest.Path = append(forest.Path, root)
		slices.Reverse(forest.Path)
	}
	return forest
}
