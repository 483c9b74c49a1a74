package query

import (
	"context"
	"fmt"
	"slices"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/answer"
)

// A level says how often something has a new value.
type level uint8

const (
	fixed    level = iota // it uses no column
	perRow                // as qty * price does
	perGroup              // as sum(qty) does; without --by all the rows are one group
	levels
)

// A variable holds the value that something has for the current row or group.
type variable struct {
	value *eval.Result // nil if it is blank
}

// A plan is the work to be done for each row and for each group, in order.
type plan struct {
	cells      []*cellInput
	rowNumber  *variable // nil unless row() is used
	formulas   [levels][]*formula
	aggregates []*aggregate
	// names are those that planned statements have assigned, ans among them.
	names [levels]map[string]*variable
}

func newPlan() plan {
	return plan{names: [levels]map[string]*variable{perRow: {}, perGroup: {}}}
}

// A cellInput is a column whose cells are read as numbers.
type cellInput struct {
	variable
	column int
	result eval.Result // what value points to
}

// A formula is a part of a statement, with the variables that it reads.
type formula struct {
	variable
	*eval.Formula
	statement *statement
	inputs    []*variable
	values    []*eval.Result // room for the values of inputs
	// within is the call that a fault is placed at, if the formula is part of a function's body.
	within *lexer.Span
}

// An aggregate is one call that runs down the rows. Its running values are in each group.
type aggregate struct {
	variable
	statement *statement
	at        lexer.Span
	text      string // of the call
	counts    bool   // it is a count, and not the function of an Accumulator

	start    eval.Accumulator // of no values; not used by count
	argument *variable        // nil for count(), and for the count of a column as it stands
	counted  int              // that column, or -1

	blanks     int    // rows that were left out
	firstBlank string // where the first of them is
}

// term returns the value of the argument in the current row, or nil if there is no argument.
func (a *aggregate) term() *eval.Result {
	if a.argument == nil {
		return nil
	}
	return a.argument.value
}

const countName = "count"

// forget ends the meaning that planned statements gave a name; "" stands for ans.
func (p *plan) forget(name string) {
	for _, name := range spellings(name) {
		delete(p.names[perRow], name)
		delete(p.names[perGroup], name)
	}
}

func spellings(name string) []string {
	if name == "" || name == eval.Ans || name == "_" {
		return []string{eval.Ans, "_"}
	}
	return []string{name}
}

// cell returns the variable that holds the cell of a column.
func (p *plan) cell(column int) *variable {
	i := slices.IndexFunc(p.cells, func(c *cellInput) bool { return c.column == column })
	if i < 0 {
		i = len(p.cells)
		p.cells = append(p.cells, &cellInput{column: column})
	}
	return &p.cells[i].variable
}

// planStatement reports false for a statement that can run at once.
func (j *Job) planStatement(ctx context.Context, a *answer.Answer, tree *oppparse.Tree) (bool, *lexer.Error) {
	root := tree.Root()
	s := &statement{Statement: a.Statement, at: tree.Token(root).Span}
	body := root
	if op := tree.Nodes[root].Op; op.Assigns() {
		s.name = tree.Text(tree.Left(root))
		if op == oppparse.Assign {
			body = tree.Right(root)
		}
	}
	b := newBinder(ctx, j, s)
	bound, fault := b.bind(tree, body, nil, false)
	a.Warnings = append(a.Warnings, b.warnings...)
	switch {
	case fault != nil:
		return false, fault
	case bound.level == fixed:
		s.level = j.levelOfConstant(s.name)
	default:
		s.level = bound.level
	}
	if s.level == fixed {
		return false, nil
	}
	if tree.Nodes[root].Op == oppparse.For {
		return false, syntaxError(s.at, "a range's table cannot be printed with the results of a file",
			"put the range in sum, max or the like")
	}
	if fault := j.checkAssignments(tree, s.name); fault != nil {
		return false, fault
	}
	if b.assigned != "" {
		a.Warnings = append(a.Warnings, lexer.Warning{
			Span: s.Span(), Topic: "assigned",
			Message: fmt.Sprintf("a function here assigns '%s', but later statements will see its old value",
				lexer.Excerpt(b.assigned)),
			Hint: "to carry something out of the rows, use an aggregate such as sum(...)",
		})
	}
	s.env = b.environment()
	s.value = b.finish(bound.tree, s.level)
	s.keep(a)
	j.statements = append(j.statements, s)
	if s.level == perRow || s.name == "" {
		j.forget(s.name)
	}
	for _, name := range spellings(s.name) {
		j.names[s.level][name] = s.value
	}
	return true, nil
}

// levelOfConstant says when a statement that uses no column is run, by the name that it
// assigns. An expression waits if an earlier statement does, so that the answers keep their
// order, and so does a new value for a name whose old one is waiting to be shown.
func (j *Job) levelOfConstant(name string) level {
	switch {
	case name == "" && len(j.statements) > 0, j.names[perGroup][name] != nil:
		return perGroup
	case j.names[perRow][name] != nil:
		return perRow
	}
	return fixed
}

// keep copies what the statement needs of an answer whose memory will be used again.
func (s *statement) keep(a *answer.Answer) {
	s.Line = a.Line.Clone()
	s.Tokens = slices.Clone(a.Tokens)
	s.warnings = slices.Clone(a.Warnings)
}

// checkAssignments refuses those that would seem to carry a value from row to row.
func (j *Job) checkAssignments(tree *oppparse.Tree, name string) *lexer.Error {
	for i, node := range tree.Nodes {
		switch {
		case !node.Op.Assigns() || bindsRange(tree, i):
		case i != tree.Root():
			return syntaxError(tree.Token(i).Span, "with columns, an assignment must be a statement of its own", "")
		case node.Op != oppparse.Assign && (!j.hasName(name) || j.isUsersVariable(name)):
			return syntaxError(tree.Token(i).Span, "a variable keeps no value from one row to the next",
				"for a total, write "+lexer.Excerpt(name)+" = sum(...)")
		}
	}
	return nil
}

// isUsersVariable reports whether name was last assigned by a statement that ran at once.
func (j *Job) isUsersVariable(name string) bool {
	return j.names[perRow][name] == nil && j.names[perGroup][name] == nil && j.calculator.State.Env.HasVariable(name)
}

func syntaxError(at lexer.Span, message, hint string) *lexer.Error {
	return &lexer.Error{Span: at, Kind: lexer.SyntaxError, Message: message, Hint: hint}
}
