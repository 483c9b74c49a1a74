package workbench

import (
	"context"
	"iter"
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
)

func (c *call) relations() (report, error) {
	m, _ := find(methods(), operatorWord)
	p, err := c.parse(m)
	if err != nil {
		return nil, err
	}
	return relations{p, p.parser.(operatorParser)}, c.rejection(p)
}

// relations is the report of the terminals that are left of a sentence, with the relation
// between each two: before every reduction, and at the end.
type relations struct {
	parse parse
	table operatorParser
}

// lines yields the two halves of each line, which are the stack and the input.
func (rel relations) lines(ctx context.Context, n notation) iter.Seq2[string, string] {
	terminals := map[string]grammar.Symbol{}
	for _, t := range n.g.Terminals() {
		terminals[n.name(t)] = t
	}
	isNonterminal := func(label string) bool {
		_, isTerminal := terminals[label]
		return !isTerminal
	}
	return func(yield func(stack, input string) bool) {
		for step := range rel.parse.rows(n).Steps {
			if step.Action == string(grammar.Shift) {
				continue
			}
			step.Stack = slices.DeleteFunc(step.Stack, isNonterminal)
			if ctx.Err() != nil || !yield(rel.line(n, step, terminals)) {
				return
			}
		}
	}
}

// line spells a step whose stack has only terminals.
func (rel relations) line(n notation, step draw.Step, terminals map[string]grammar.Symbol) (stack, input string) {
	words := slices.Concat(step.Stack, step.Input)
	if step.Action != string(grammar.Accept) {
		for i := len(words) - 1; i > 0; i-- {
			words[i] = n.relation(rel.table.At(terminals[words[i-1]], terminals[words[i]])) + " " + words[i]
		}
	}
	stack, input = strings.Join(words[:len(step.Stack)], " "), strings.Join(words[len(step.Stack):], " ")
	if step.StackOmitted > 0 {
		stack = n.ellipsis() + " " + stack
	}
	if step.InputOmitted > 0 {
		input += " " + n.ellipsis()
	}
	return stack, input
}

func (rel relations) text(s sheet) {
	var rows [][]string
	for stack, input := range rel.lines(s.ctx, s.notation) {
		rows = append(rows, []string{s.Around(stack, input, s.Width)})
	}
	s.List([]string{"terminals and relations"}, s.Ends(rows))
}

func (rel relations) json(r record) {
	r.Key("lines").Array(func() {
		for stack, input := range rel.lines(r.ctx, r.notation) {
			r.String(stack + " " + input)
		}
	})
}
