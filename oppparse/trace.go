package oppparse

import (
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse/internal/shift"
)

// An Action is what the parser does in one Step.
type Action string

// A trace ends with its only Accept or Fail.
const (
	Shift  Action = "shift"
	Reduce Action = "reduce"
	Accept Action = "accept"
	Fail   Action = "error"
)

// Nonterminal stands among token indexes for the grammar's one nonterminal, E.
const Nonterminal = -1

// A Step is the parser's state just before an action. Its slices are valid only
// until the next step.
type Step struct {
	Action   Action
	Relation Relation
	// Stack holds, above the opening $, indexes of tokens and Nonterminal.
	Stack []int
	// Handle is the top of Stack that is reduced, or fails to be.
	Handle []int
	// Next is the index of the lookahead.
	Next int

	top    Op
	tokens []lexer.Token
	lang   *Language
}

// Trace is Parse with an observer, which sees every step of the same loop.
func (p *Parser) Trace(src string, tokens []lexer.Token, watch func(Step)) (*Tree, *lexer.Error) {
	var stack []int
	return p.parse(src, tokens, func(s shift.Step) {
		step := Step{
			Action:   actionOf(s.Action),
			Relation: Relation(s.Relation),
			Stack:    stack,
			Handle:   handleOf(s, stack),
			Next:     s.Pos,
			top:      Op(s.Stack[len(s.Stack)-1].Terminal),
			tokens:   p.builder.Tokens,
			lang:     p.builder.Language,
		}
		watch(step)
		if step.Action == Shift {
			stack = append(stack, s.Pos)
		} else {
			stack = append(stack[:len(stack)-len(step.Handle)], Nonterminal)
		}
	})
}

func actionOf(action shift.Action) Action {
	switch action {
	case shift.Shift:
		return Shift
	case shift.Reduce:
		return Reduce
	case shift.Accept:
		return Accept
	}
	return Fail
}

// handleOf returns the part of stack that the step s reduces or fails to, or nil if it
// tries no reduction. That is everything above the terminal beneath the handle.
func handleOf(s shift.Step, stack []int) []int {
	if s.Action != shift.Reduce && s.Action != shift.BadHandle {
		return nil
	}
	beneath := int(s.Stack[s.Handle-1].Pos)
	start := len(stack) - 1
	for start > 0 && (stack[start-1] > beneath || stack[start-1] == Nonterminal) {
		start--
	}
	return stack[start:]
}

// Rule returns the production of a Reduce, as in "E -> E + E", and otherwise "".
func (s Step) Rule() string {
	if s.Action != Reduce {
		return ""
	}
	var rule strings.Builder
	rule.WriteString("E ->")
	for _, symbol := range s.Handle {
		name := "E"
		if symbol != Nonterminal {
			name = s.lang.operators[Terminal(s.tokens[symbol])].Name
		}
		rule.WriteString(" " + name)
	}
	return rule.String()
}

// Why gives the reason for the action in a few words, or "" for the zero Step.
func (s Step) Why() string {
	if s.lang == nil {
		return ""
	}
	next := Terminal(s.tokens[s.Next])
	a, b := s.lang.operators[s.top], s.lang.operators[next]
	switch {
	case s.Action == Accept:
		return "only one E is left"
	case s.Action == Fail && s.Relation == Blank:
		return "blank cell: " + a.Name + " then " + b.Name
	case s.Action == Fail && s.Relation == Takes:
		return "no rule fits the handle"
	case s.Action == Fail:
		return "the stack is full"
	case a.Fixity != 0 && b.Fixity != 0 && a.Fixity != Postfix && b.Fixity != Prefix:
		return whyBetweenOperators(a, b, s.Action)
	case s.Action == Shift:
		return s.whyShift(next, b)
	case s.top == Operand:
		return "an operand is an E"
	case s.top == Close || s.top == CloseList:
		return "the brackets are closed"
	case a.Fixity == Postfix:
		return a.Name + " has its operand"
	case next == End:
		return "the input has ended"
	case next == Comma:
		return ", ends the " + s.item()
	case next == CloseList:
		return "] ends the last element"
	}
	return ") ends what is inside"
}

func whyBetweenOperators(a, b Operator, action Action) string {
	switch {
	case a.Level > b.Level:
		return a.Name + " binds tighter than " + b.Name
	case a.Level < b.Level:
		return b.Name + " binds tighter than " + a.Name
	}
	side := " to the left"
	if action == Shift {
		side = " to the right"
	}
	if a.Name == b.Name {
		return a.Name + " groups" + side
	}
	return a.Name + " and " + b.Name + " group" + side
}

// item returns the word for what a comma separates, in the innermost bracket that is open.
func (s Step) item() string {
	for _, symbol := range slices.Backward(s.Stack) {
		if symbol == Nonterminal || s.tokens[symbol].Kind != lexer.Open {
			continue
		}
		if s.tokens[symbol].IsListBracket() {
			return "element"
		}
		break
	}
	return "argument"
}

func (s Step) whyShift(next Op, b Operator) string {
	top := s.top
	switch {
	case next == Operand:
		return "operands are shifted"
	case next == Call:
		return "a call starts"
	case top == Call:
		return "( opens the arguments"
	case next == Open:
		return "( opens a group"
	case next == Close:
		return ") matches ("
	case next == Comma:
		return ", separates " + s.item() + "s"
	case next == List:
		return "[ opens a list"
	case next == CloseList:
		return "] matches ["
	case b.Fixity == Prefix:
		return b.Name + " starts an operand"
	case top == Open || top == List || top == Comma:
		return "no operator waits after " + builtIn[top].Name
	}
	return "no operator is waiting"
}
