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

// A plan is the work to be done for each row and for each group.
type plan struct {
	cells         []*variable // that the statements read
	cellOf        map[cellUse]*variable
	formulas      [levels][]*variable // in order; those of each row include row() and running totals
	aggregates    []*aggregate
	runningTotals []*aggregate
	// names are those that planned statements have assigned, ans among them.
	names [levels]map[string]*variable

	filter condition
	by     []groupKey
	// eachRowNeeds is what the statements evaluate for a row that is kept.
	eachRowNeeds []*variable
}

// A cellUse is a column, and the way in which its cells are read.
type cellUse struct {
	column int
	asDate bool // though it holds numbers
	asText bool
}

func newPlan() plan {
	return plan{cellOf: map[cellUse]*variable{}, names: [levels]map[string]*variable{perRow: {}, perGroup: {}}}
}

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

// addFormula returns a new variable that gets its value for each row or for each group.
func (p *plan) addFormula(l level, s source) *variable {
	v := &variable{source: s}
	p.formulas[l] = append(p.formulas[l], v)
	return v
}

// cell returns the variable that holds the cell of a column.
func (j *Job) cell(use cellUse) *variable {
	if known := j.cellOf[use]; known != nil {
		return known
	}
	j.heeded[use.column] = true
	v := &variable{source: &cellText{column: use.column}}
	if use.asDate {
		v.source = &cellValue{column: use.column, isDate: true}
	} else if !use.asText {
		v.source = &cellValue{column: use.column, emptyIsZero: j.options.EmptyIsZero}
		j.cursor.cells.ComputesWith(use.column)
	}
	j.cells, j.cellOf[use] = append(j.cells, v), v
	return v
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
	w, fault := b.walk(tree, body, nil, false)
	a.Warnings = append(a.Warnings, b.warnings...)
	switch {
	case fault != nil:
		return false, fault
	case w.usages[body].level == fixed:
		s.level = j.levelOfConstant(s.name)
	default:
		s.level = w.usages[body].level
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
	if s.level == perRow && j.isUsersVariable(s.name) && slices.Contains(b.variables, s.name) {
		a.Warnings = append(a.Warnings, lexer.Warning{
			Span: s.Span(), Topic: "carry",
			Message: fmt.Sprintf("'%s' does not carry over: each row starts again from its value before the rows",
				lexer.Excerpt(s.name)),
			Hint: runningHint(s.name),
		})
	}
	s.env = b.environment()
	s.value = b.finish(w.subtree(body), s.level)
	s.value.isRunning = w.usages[body].isRunning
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
				"for a total, write "+lexer.Excerpt(name)+" = sum(...); "+runningHint(name))
		}
	}
	return nil
}

func runningHint(name string) string {
	return "for the total so far, write " + lexer.Excerpt(name) + " = running(...), and add any opening balance to that"
}

// isUsersVariable reports whether name was last assigned by a statement that ran at once.
func (j *Job) isUsersVariable(name string) bool {
	return j.names[perRow][name] == nil && j.names[perGroup][name] == nil && j.calculator.State.Env.HasVariable(name)
}

func syntaxError(at lexer.Span, message, hint string) *lexer.Error {
	return &lexer.Error{Span: at, Kind: lexer.SyntaxError, Message: message, Hint: hint}
}
