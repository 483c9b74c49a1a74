package workbench

import (
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
	"opcalc/repl/internal/draw"
)

func (c *call) trace() (report, error) {
	m, err := choose(c, "method", traceMethods())
	if err != nil {
		return nil, err
	}
	p, err := c.parse(m, dotOption)
	switch {
	case err != nil:
		return nil, err
	case !p.has(dotOption):
		return p, c.rejection(p)
	case p.Fault != nil:
		return nil, c.rejection(p)
	}
	return treeGraph(p.Tree), nil
}

// A parse is the run of a method on a sentence. As a report it is the steps, and then the
// tree if the sentence was accepted.
type parse struct {
	*grammar.Trace
	sentence
	method method
	parser parser // nil for plain shift/reduce

	// Only plain shift/reduce has these.
	forest *analysis.Forest
	others []analysis.Others // for each step
}

// parse runs one of the traceMethods on the rest of the arguments, which may have options.
// A rejected sentence is no error here.
func (c *call) parse(m method, options ...string) (parse, error) {
	p := parse{method: m}
	var err error
	if m.word != guessing.word {
		p.parser, err = m.build(c.ctx, c.g)
		if err != nil {
			return p, err
		}
	}
	p.sentence, err = c.sentence(options...)
	if err != nil {
		return p, err
	}
	if p.parser == nil {
		return c.guess(p.sentence)
	}
	p.Trace, err = p.parser.Trace(c.ctx, p.tokens)
	return p, err
}

// rejection returns the error of a sentence that was not accepted, or nil.
func (c *call) rejection(p parse) error {
	if p.Fault == nil {
		return nil
	}
	fault := c.refusal(p.Fault)
	if fault.Hint == "" && p.method.word == operatorWord && p.parser.conflicts().settled != nil {
		fault.Hint = "precedence can cost this method good sentences, " +
			"as with a - that is both prefix and infix"
	}
	return fault
}

func (p parse) text(s sheet) {
	s.Trace(s.ctx, p.rows(s.notation))
	if p.Fault != nil {
		return
	}
	s.Line("")
	s.Tree(s.ctx, s.tree(p.Tree))
	p.remark(s)
}

// remark forestalls wrong conclusions from an accepted sentence.
func (p parse) remark(s sheet) {
	if p.parser == nil {
		if len(p.forest.Trees) > 1 {
			s.paragraph("The sentence has " + treeCount(p.forest.Count) + ". This run builds one.")
		}
		return
	}
	if list := p.parser.conflicts(); list.open != nil {
		s.paragraph("The table has " + list.summary + "; this input meets none.")
	}
	if unit := p.firstUnitRule(s.g); unit != nil && p.method.word == operatorWord {
		s.paragraph("A rule such as " + s.rule(unit) + " has no terminal, so it takes no step of its own.")
	}
}

func (p parse) json(r record) {
	r.Key("method").String(p.method.word)
	r.Trace(r.ctx, p.rows(r.notation))
	r.Key("accepted").Bool(p.Fault == nil)
	if p.Fault == nil {
		r.Key("tree").Tree(r.ctx, r.tree(p.Tree))
	}
}

// window returns how many symbols of the stack and of the input a row shows.
func (p parse) window() int {
	// Backtracking makes long traces of short inputs, so the steps count too.
	const stepsPerToken = 10
	return draw.Window(max(len(p.tokens), len(p.Steps)/stepsPerToken))
}

// rows returns the steps in the form that package draw lays out.
func (p parse) rows(n notation) draw.Trace {
	input := make([]string, len(p.tokens))
	for i, token := range p.tokens {
		input[i] = n.name(token.Symbol)
	}
	steps := func(yield func(draw.Step) bool) {
		for i, step := range p.Steps {
			row := p.row(n, step, input)
			if p.others != nil {
				n.explainMoves(&row, p.others[i])
			}
			if !yield(row) {
				return
			}
		}
	}
	_, hasStates := p.parser.(lrParser)
	return draw.Trace{
		Steps:     steps,
		Relations: p.method.word == operatorWord,
		Matched:   p.method.word == predictiveWord,
		States:    hasStates,
	}
}

func (p parse) row(n notation, step grammar.Step, input []string) draw.Step {
	stack := topLabels(step.Stack, p.window())
	end := min(step.Next+p.window(), len(input))
	row := draw.Step{
		Stack:        stack,
		StackOmitted: step.Stack.Depth - len(stack),
		Handle:       step.Handle,
		Relation:     step.Relation,
		Input:        input[step.Next:end],
		InputOmitted: len(input) - end,
		Action:       string(step.Action),
		Why:          step.Why,
	}
	if p.method.word == predictiveWord {
		row.MatchedOmitted = max(step.Next-p.window(), 0)
		row.Matched = input[row.MatchedOmitted:step.Next]
	}
	if step.Rule != nil {
		row.Rule = n.name(step.Rule.Left) + " -> " + n.form(step.Rule.Right)
	}
	return row
}

// topLabels returns at most count labels from the top of a stack, with the top last.
func topLabels(stack *grammar.Stack, count int) []string {
	labels := make([]string, 0, min(count, stack.Depth))
	for ; stack != nil && len(labels) < count; stack = stack.Below {
		labels = append(labels, stack.Label)
	}
	slices.Reverse(labels)
	return labels
}

// firstUnitRule returns a rule in the tree whose right side is one nonterminal, or nil.
func (p parse) firstUnitRule(g *grammar.Grammar) *grammar.Rule {
	for _, node := range p.Tree {
		if len(node.Children) != 1 {
			continue
		}
		child := p.Tree[node.Children[0]].Symbol
		if !g.IsTerminal(child) {
			return &grammar.Rule{Left: node.Symbol, Right: []grammar.Symbol{child}}
		}
	}
	return nil
}
