package workbench

import (
	"errors"
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
)

func (c *call) trace() error {
	m, err := choose(c, "method", methods())
	if err != nil {
		return err
	}
	p, err := m.build(c.sheet)
	if err != nil {
		return err
	}
	tokens, err := c.g.Tokens(c.rest())
	if e, ok := errors.AsType[*grammar.Error](err); ok {
		fault := c.refusal(e)
		if !e.Limit {
			fault.Kind = nameError
		}
		return fault
	}
	run, err := p.run(tokens)
	if err != nil {
		return err
	}
	var fault *Error
	if run.Fault != nil {
		fault = c.refusal(run.Fault)
		if fault.Hint == "" && m.word == operatorWord && len(p.conflicts().settled) > 0 {
			fault.Hint = "precedence can cost this method good sentences, as with a - that is both prefix and infix"
		}
	}
	steps := c.steps(run, tokens)
	steps.Relations = m.word == operatorWord
	return c.answer(func() {
		if c.Trace(c.Ctx, steps); fault == nil {
			c.Line("")
			c.Tree(c.Ctx, c.tree(run))
			c.remarkOn(m, p, run)
		}
	}, func(j *draw.JSON) {
		j.Key("method").String(m.word)
		j.Trace(c.Ctx, steps)
		if j.Key("accepted").Bool(fault == nil); fault == nil {
			j.Key("tree").Tree(c.Ctx, c.tree(run))
		}
	}, fault)
}

func (s sheet) steps(run *grammar.Trace, tokens []grammar.Token) draw.Trace {
	// Backtracking makes long traces of short inputs, so the steps count too.
	const stepsPerToken = 10
	window := draw.Window(max(len(tokens), len(run.Steps)/stepsPerToken))
	input := make([]string, len(tokens))
	for i, token := range tokens {
		input[i] = s.g.Name(token.Symbol)
	}
	return draw.Trace{Steps: func(yield func(draw.Step) bool) {
		var stack []string
		for _, step := range run.Steps {
			stack = stack[:0]
			for top := step.Stack; top != nil && len(stack) < window; top = top.Below {
				stack = append(stack, top.Label)
			}
			slices.Reverse(stack)
			end := min(step.Next+window, len(input))
			row := draw.Step{Stack: stack, StackOmitted: step.Stack.Depth - len(stack), Handle: step.Handle, Relation: step.Relation,
				Input: input[step.Next:end], InputOmitted: len(input) - end, Action: string(step.Action), Why: step.Why}
			if step.Rule != nil {
				row.Rule = s.g.Name(step.Rule.Left) + " -> " + s.right(step.Rule)
			}
			if !yield(row) {
				return
			}
		}
	}}
}

// tree gives each nonterminal that derives the empty string a leaf that says so.
func (s sheet) tree(run *grammar.Trace) (tree draw.Tree) {
	drawn := make([]int, len(run.Tree))
	for i, node := range run.Tree {
		var children []int
		for _, child := range node.Children {
			children = append(children, drawn[child])
		}
		if children == nil && !s.g.IsTerminal(node.Symbol) {
			children = []int{tree.Add(s.empty())}
		}
		drawn[i] = tree.Add(s.g.Name(node.Symbol), children...)
	}
	return tree
}

// remarkOn forestalls two wrong conclusions from an accepted sentence.
func (s sheet) remarkOn(m method, p parser, run *grammar.Trace) {
	if list := p.conflicts(); len(list.open) > 0 {
		s.paragraph("The table has " + list.summary + "; this input meets none.")
	}
	if m.word != operatorWord {
		return
	}
	for _, node := range run.Tree {
		if len(node.Children) == 1 && !s.g.IsTerminal(run.Tree[node.Children[0]].Symbol) {
			rule := &grammar.Rule{Left: node.Symbol, Right: []grammar.Symbol{run.Tree[node.Children[0]].Symbol}}
			s.paragraph("A rule such as " + s.rule(rule) + " has no terminal, so it takes no step of its own.")
			return
		}
	}
}
