package query

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A binder finds what one statement, and the functions that it calls, take from the file.
// Each such thing becomes an input of the statement's formulas.
type binder struct {
	ctx       context.Context
	job       *Job
	statement *statement
	warnings  []lexer.Warning

	isClause bool // a column then outranks a new one of its name

	inputs      [levels]map[string]*variable
	ofFunctions []string // the inputs that the bodies of functions read
	functions   map[functionUse]*usage
	env         *eval.Env // a copy in which those functions read inputs; nil until it is needed
	aggregates  []*aggregate
	arguments   []pendingFormula
	variables   []string    // the user's own that the statement or those functions read
	assigned    string      // a user's variable that one of those functions assigns, or ""
	call        *lexer.Span // the statement's call that has led into a function, if one has
}

// A functionUse is a user's function as it is met inside an aggregate, or outside any.
type functionUse struct {
	name        string
	inAggregate bool
}

// A usage is what a subtree depends on.
type usage struct {
	level  level
	locals []string // the parameters and the variables of outer ranges that it reads
	// aggregatesLocal says that it has an aggregate of a parameter, which would take just
	// one value and not run down the rows.
	aggregatesLocal bool
	isRunning       bool // it uses a running total
}

// A pendingFormula is an aggregate's argument, which is made once all its inputs are known.
type pendingFormula struct {
	aggregate *aggregate
	argument  subtree
	within    *lexer.Span
}

// A walk is the binding of one tree.
type walk struct {
	*binder
	tree        *oppparse.Tree
	parameters  []string
	usages      []usage
	scopes      []int              // see rangeScopes
	inAggregate []bool             // for each node, whether it may be evaluated for each row
	named       map[int]lexer.Span // see subtree
	// countedColumns has the column of each count or distinct whose argument is a column as it stands.
	countedColumns map[int]int
}

func newBinder(ctx context.Context, j *Job, s *statement) *binder {
	return &binder{
		ctx: ctx, job: j, statement: s, functions: map[functionUse]*usage{},
		inputs: [levels]map[string]*variable{perRow: {}, perGroup: {}},
	}
}

// environment returns the statement's own copy of the session's names and settings.
func (b *binder) environment() *eval.Env {
	if b.env == nil {
		b.env = b.job.calculator.State.Env.Clone()
	}
	return b.env
}

func (w *walk) subtree(root int) subtree { return subtree{w.tree, root, w.named} }

// walk goes through the subtree at root, and makes inputs of what it takes from the file.
func (b *binder) walk(t *oppparse.Tree, root int, parameters []string, inAggregate bool) (*walk, *lexer.Error) {
	w := &walk{
		binder: b, tree: t, parameters: parameters, named: map[int]lexer.Span{}, countedColumns: map[int]int{},
		usages: make([]usage, root+1), scopes: rangeScopes(t, root), inAggregate: make([]bool, root+1),
	}
	w.inAggregate[root] = inAggregate
	for i := root - 1; i >= t.First(root); i-- {
		parent := int(t.Nodes[i].Parent)
		w.inAggregate[i] = w.inAggregate[parent] || w.aggregateAt(parent) != ""
	}
	for i := t.First(root); i <= root; i++ {
		if fault := w.visit(i); fault != nil {
			return nil, fault
		}
	}
	return w, nil
}

// visit finds the usage of node i from those of its children, which have been visited.
func (w *walk) visit(i int) *lexer.Error {
	t := w.tree
	if t.Nodes[i].Op == oppparse.Operand {
		if t.Token(i).Kind != lexer.Name {
			return nil
		}
		return w.visitName(i)
	}
	for _, child := range t.Children(i) {
		if fault := w.include(i, w.usages[child]); fault != nil {
			return fault
		}
	}
	if u := w.usages[i]; u.level == fixed && len(u.locals) == 0 && !t.Nodes[i].Op.Assigns() {
		w.warnOfQuotedHeading(i)
	}
	if w.call != nil && t.Nodes[i].Op.Assigns() && w.namesUsersVariable(t.Left(i)) {
		w.assigned = t.Text(t.Left(i))
	}
	if t.Nodes[i].Op == oppparse.For {
		w.usages[i].locals = slices.DeleteFunc(w.usages[i].locals, func(local string) bool {
			return local == t.Text(t.Range(i).Name)
		})
	}
	switch name := functionAt(t, i); {
	case w.job.calculator.State.Env.HasFunction(name):
		return w.visitFunction(i, name)
	case w.aggregateAt(i) != "":
		return w.visitAggregate(i)
	case strings.EqualFold(name, "col"):
		return w.visitColumnCall(i)
	case strings.EqualFold(name, "row") && t.ChildCount(i) == 0:
		w.nameCall(i, perRow, w.job.addFormula(perRow, &rowNumber{}))
	default:
		return refuseCall(t, i)
	}
	return nil
}

// include adds to what node i depends on.
func (w *walk) include(i int, part usage) *lexer.Error {
	u := &w.usages[i]
	if u.level != fixed && part.level != fixed && u.level != part.level {
		return syntaxError(w.tree.Token(i).Span, "this joins a value of each row with one that needs all the rows",
			"the file is read once: put the column in an aggregate too, "+
				"or find the total first and write it as a number")
	}
	u.level = max(u.level, part.level)
	u.isRunning = u.isRunning || part.isRunning
	u.aggregatesLocal = u.aggregatesLocal || part.aggregatesLocal
	for _, local := range part.locals {
		if !slices.Contains(u.locals, local) {
			u.locals = append(u.locals, local)
		}
	}
	return nil
}

func (w *walk) input(i int, name string, l level, v *variable) {
	w.usages[i].level, w.usages[i].isRunning = l, v.isRunning
	w.inputs[l][name] = v
	if w.call != nil {
		w.ofFunctions = append(w.ofFunctions, name)
	}
}

// nameCall turns the call at node i into an input.
func (w *walk) nameCall(i int, l level, v *variable) {
	w.named[i] = w.tree.Span(i)
	w.usages[i] = usage{}
	w.input(i, w.tree.Span(i).In(w.tree.Source), l, v)
}

func (w *walk) warn(warning lexer.Warning) {
	if w.call != nil {
		warning.Span = *w.call
	}
	if !slices.ContainsFunc(w.warnings, func(old lexer.Warning) bool { return old.Message == warning.Message }) {
		w.warnings = append(w.warnings, warning)
	}
}

// visitColumnCall deals with col(N), whose N must be known before the rows are read.
func (w *walk) visitColumnCall(i int) *lexer.Error {
	at, width := w.tree.Span(i), len(w.job.columns.All)
	refusal := &lexer.Error{Span: at, Kind: lexer.NameError, Hint: w.job.columnsHint(""),
		Message: fmt.Sprintf("col takes one fixed whole number from 1 to %d", w.job.columns.InUse)}
	if w.tree.ChildCount(i) != 1 || w.usages[i].level != fixed || len(w.usages[i].locals) > 0 {
		return refusal
	}
	result, fault := w.environment().Run(w.ctx, w.subtree(i-1).extract())
	if fault != nil {
		return fault
	}
	shown, err := eval.New().Show(w.ctx, nil, result)
	position, notWhole := strconv.Atoi(string(shown.Text))
	if err != nil || notWhole != nil || !shown.Exact || position < 1 || position > width {
		return refusal
	}
	w.job.use(position-1, false)
	w.named[i] = at
	w.readColumn(i, at, position-1)
	return nil
}

// visitFunction adds what the body of a user's function takes from the file.
func (w *walk) visitFunction(i int, name string) *lexer.Error {
	at := w.tree.Token(i).Span
	if w.call == nil {
		w.call = &at
		defer func() { w.call = nil }()
	}
	body, fault := w.bindFunction(functionUse{name, w.inAggregate[i]})
	if fault != nil {
		fault.Span = at
		return fault
	}
	if body.aggregatesLocal && w.usages[i].level == perRow {
		return syntaxError(at, fmt.Sprintf("the aggregates in %s would get one row at a time, not the column", name),
			"write them out in the statement, or use the column's name inside the function")
	}
	body.locals = nil
	body.aggregatesLocal = body.aggregatesLocal && len(w.usages[i].locals) > 0
	return w.include(i, body)
}

// bindFunction goes through a function's body once, and defines it anew with its inputs as names.
func (b *binder) bindFunction(use functionUse) (usage, *lexer.Error) {
	if known := b.functions[use]; known != nil {
		return *known, nil
	}
	found := &usage{}
	b.functions[use] = found
	functions := b.job.calculator.State.Env.Functions()
	index := slices.IndexFunc(functions, func(f eval.Function) bool { return f.Name == use.name })
	if index < 0 {
		return usage{}, nil // its definition failed, which the call will report
	}
	f := functions[index]
	t := f.Definition
	w, fault := b.walk(t, t.Body(), f.Parameters, use.inAggregate)
	if fault != nil {
		return usage{}, fault
	}
	*found = w.usages[t.Body()]
	if len(w.named) > 0 {
		_, fault = b.environment().Run(b.ctx, w.subtree(t.Root()).extract())
	}
	return *found, fault
}

// finish adds the statement's work to the plan, and returns the variable that gets the value of whole.
func (b *binder) finish(whole subtree, l level) *variable {
	for _, pending := range b.arguments {
		pending.aggregate.argument = b.formula(pending.argument, perRow, pending.within)
	}
	for _, a := range b.aggregates {
		if a.function == runningName {
			b.job.runningTotals = append(b.job.runningTotals, a)
			b.job.formulas[perRow] = append(b.job.formulas[perRow], &a.variable)
		} else {
			b.job.aggregates = append(b.job.aggregates, a)
		}
	}
	return b.formula(whole, l, nil)
}

// formula returns the variable that gets the value of a subtree. For a bare input that is its own.
func (b *binder) formula(s subtree, l level, within *lexer.Span) *variable {
	if input := b.inputs[l][s.bareName()]; input != nil {
		return input
	}
	t := s.extract()
	names := b.inputsOf(t, l)
	f := &formula{Formula: b.environment().Prepare(t, names...), statement: b.statement, within: within}
	f.SetNow(b.job.now)
	for _, name := range names {
		f.inputs = append(f.inputs, b.inputs[l][name])
	}
	f.values = make([]*eval.Result, len(names))
	f.cacheBy = b.repeatingColumn(f.inputs)
	return b.job.addFormula(l, f)
}

// repeatingColumn returns the column of text or dates that is all of inputs, or -1. It is also -1
// if the statement calls a function of the user's, which may assign.
func (b *binder) repeatingColumn(inputs []*variable) int {
	if len(inputs) != 1 || len(b.functions) > 0 {
		return -1
	}
	switch source := inputs[0].source.(type) {
	case *cellText:
		return source.column
	case *cellValue:
		if source.holdsDates(b.job.cursor.cells) {
			return source.column
		}
	}
	return -1
}

// inputsOf returns the names of the inputs that t may read, itself or through the user's functions.
func (b *binder) inputsOf(t *oppparse.Tree, l level) []string {
	names := slices.Clone(b.ofFunctions)
	for i, node := range t.Nodes {
		if node.Op == oppparse.Operand {
			names = append(names, t.Text(i))
		}
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return b.inputs[l][name] == nil })
}
