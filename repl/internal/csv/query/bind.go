package query

import (
	"context"
	"fmt"
	"maps"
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

	inputs     [levels]map[string]*variable
	functions  map[functionUse]*usage
	env        *eval.Env // a copy in which those functions read inputs; nil until it is needed
	aggregates []*aggregate
	arguments  []pendingFormula
	assigned   string      // a user's variable that one of those functions assigns, or ""
	call       *lexer.Span // the statement's call that has led into a function, if one has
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
}

// A boundTree is a subtree whose inputs have become names.
type boundTree struct {
	usage
	tree *oppparse.Tree
}

// A pendingFormula is an aggregate's argument, which is made once all its inputs are known.
type pendingFormula struct {
	aggregate *aggregate
	tree      *oppparse.Tree
	within    *lexer.Span
}

// A walk is the binding of one tree.
type walk struct {
	*binder
	tree        *oppparse.Tree
	parameters  []string
	usages      []usage
	scopes      []int        // see rangeScopes
	inAggregate []bool       // for each node, whether it may be evaluated for each row
	named       map[int]bool // the calls that have become inputs
	// countedColumns has the column of each count whose argument is a column as it stands.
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

// bind goes through the subtree at root, and returns it with its inputs as names.
func (b *binder) bind(t *oppparse.Tree, root int, parameters []string, inAggregate bool) (boundTree, *lexer.Error) {
	w, fault := b.walk(t, root, parameters, inAggregate)
	if fault != nil {
		return boundTree{}, fault
	}
	return boundTree{w.usages[root], extract(t, root, w.named)}, nil
}

func (b *binder) walk(t *oppparse.Tree, root int, parameters []string, inAggregate bool) (*walk, *lexer.Error) {
	w := &walk{
		binder: b, tree: t, parameters: parameters, named: map[int]bool{}, countedColumns: map[int]int{},
		usages: make([]usage, root+1), scopes: rangeScopes(t, root), inAggregate: make([]bool, root+1),
	}
	w.inAggregate[root] = inAggregate
	for i := root - 1; i >= t.First(root); i-- {
		parent := int(t.Nodes[i].Parent)
		w.inAggregate[i] = w.inAggregate[parent] || i == parent-1 && w.aggregateAt(parent) != ""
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
		if t.Token(i).Kind == lexer.Number {
			return nil
		}
		return w.visitName(i)
	}
	for _, child := range t.Children(i) {
		if fault := w.include(i, w.usages[child]); fault != nil {
			return fault
		}
	}
	if w.call != nil && t.Nodes[i].Op.Assigns() && w.namesUsersVariable(t.Left(i)) {
		w.assigned = t.Text(t.Left(i))
	}
	if t.Nodes[i].Op == oppparse.For {
		w.usages[i].locals = slices.DeleteFunc(w.usages[i].locals, func(local string) bool {
			return local == t.Text(t.Range(i).Name)
		})
	}
	name := t.Language.Operator(t.Nodes[i].Op).Function
	if t.Nodes[i].Op == oppparse.Call {
		name = t.Text(i)
	}
	switch {
	case w.job.calculator.State.Env.HasFunction(name):
		return w.visitFunction(i, name)
	case w.aggregateAt(i) != "":
		return w.visitAggregate(i)
	case strings.EqualFold(name, "col"):
		return w.visitColumnCall(i)
	case strings.EqualFold(name, "row") && t.ChildCount(i) == 0:
		if w.job.rowNumber == nil {
			w.job.rowNumber = &variable{}
		}
		w.nameCall(i, perRow, w.job.rowNumber)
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
	u.aggregatesLocal = u.aggregatesLocal || part.aggregatesLocal
	for _, local := range part.locals {
		if !slices.Contains(u.locals, local) {
			u.locals = append(u.locals, local)
		}
	}
	return nil
}

func (w *walk) input(i int, name string, l level, v *variable) {
	w.usages[i].level = l
	w.inputs[l][name] = v
}

// nameCall turns the call at node i into an input.
func (w *walk) nameCall(i int, l level, v *variable) {
	w.named[i] = true
	w.usages[i] = usage{}
	w.input(i, w.tree.Span(i).In(w.tree.Source), l, v)
}

// readColumn makes node i stand for a column. One that is only counted may hold any text,
// so its cells are not read as numbers.
func (w *walk) readColumn(i int, name string, column int) {
	parent := int(w.tree.Nodes[i].Parent)
	if parent < 0 || w.aggregateAt(parent) != countName {
		w.job.file.UseNumbers(column)
		w.input(i, name, perRow, w.job.cell(column))
		return
	}
	w.usages[i].level = perRow
	w.countedColumns[parent] = column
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
	at, width := w.tree.Span(i), len(w.job.file.Columns)
	refusal := &lexer.Error{Span: at, Kind: lexer.NameError, Hint: w.job.columnsHint(""),
		Message: fmt.Sprintf("col takes one fixed whole number from 1 to %d", width)}
	if w.tree.ChildCount(i) != 1 || w.usages[i].level != fixed || len(w.usages[i].locals) > 0 {
		return refusal
	}
	result, fault := w.environment().Run(w.ctx, extract(w.tree, i-1, nil))
	if fault != nil {
		return fault
	}
	shown, err := eval.New().Show(w.ctx, nil, result)
	position, notWhole := strconv.Atoi(string(shown.Text))
	if err != nil || notWhole != nil || !shown.Exact || position < 1 || position > width {
		return refusal
	}
	w.job.file.Use(position-1, false)
	w.named[i] = true
	w.readColumn(i, at.In(w.tree.Source), position-1)
	return nil
}

// aggregateAt returns the usual name of the function at node i if the call can run down
// the rows, and otherwise "". A call on a range runs along that instead.
func (w *walk) aggregateAt(i int) string {
	t := w.tree
	if t.Nodes[i].Op != oppparse.Call || w.job.calculator.State.Env.HasFunction(t.Text(i)) {
		return ""
	}
	arguments := t.ChildCount(i)
	if arguments > 1 || arguments == 1 && t.Nodes[i-1].Op == oppparse.For {
		return ""
	}
	if strings.EqualFold(t.Text(i), countName) {
		return countName
	}
	if _, ok := eval.NewAccumulator(t.Text(i)); !ok || arguments == 0 {
		return ""
	}
	builtin, _ := eval.FindBuiltin(t.Text(i))
	return builtin.Name
}

// visitAggregate plans the call at node i as an aggregate over the rows. One whose arguments
// use no column stays an ordinary call.
func (w *walk) visitAggregate(i int) *lexer.Error {
	t, u, at := w.tree, w.usages[i], w.tree.Span(i)
	hasArgument := t.ChildCount(i) > 0
	switch {
	case hasArgument && u.level == fixed:
		if w.aggregateAt(i) == countName && t.Token(i-1).Kind == lexer.Number {
			w.warn(lexer.Warning{Span: at, Topic: "count", Message: "this counts one number, not the rows",
				Hint: "to count the rows, write count()"})
		}
		w.usages[i].aggregatesLocal = u.aggregatesLocal || len(u.locals) > 0
		return nil
	case u.level == perGroup:
		return syntaxError(at, "an aggregate cannot run over another one, since the file is read once", "")
	case len(u.locals) > 0:
		return syntaxError(at,
			fmt.Sprintf("an aggregate of the rows cannot use '%s', which is local here", u.locals[0]),
			"write the aggregate out in a statement of its own")
	}
	a := &aggregate{statement: w.statement, at: at, text: at.In(t.Source), counted: -1}
	a.counts = w.aggregateAt(i) == countName
	if w.call != nil {
		a.at = *w.call
	}
	a.start, _ = eval.NewAccumulator(w.aggregateAt(i))
	if column, ok := w.countedColumns[i]; ok {
		a.counted = column
	} else if hasArgument {
		w.arguments = append(w.arguments, pendingFormula{a, extract(t, i-1, w.named), w.call})
	}
	if a.counts && hasArgument && givesTruth(t, i-1) {
		w.warn(lexer.Warning{
			Span: at, Topic: "count",
			Message: "count counts every row in which its argument has a value, even 0",
			Hint:    "to count the rows in which it holds, write sum in place of count",
		})
	}
	w.aggregates = append(w.aggregates, a)
	w.nameCall(i, perGroup, &a.variable)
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
		_, fault = b.environment().Run(b.ctx, extract(t, t.Root(), w.named))
	}
	return *found, fault
}

// finish adds the statement's work to the plan, and returns the variable that gets its value.
func (b *binder) finish(t *oppparse.Tree, l level) *variable {
	for _, argument := range b.arguments {
		argument.aggregate.argument = b.formula(argument.tree, perRow, argument.within)
	}
	b.job.aggregates = append(b.job.aggregates, b.aggregates...)
	return b.formula(t, l, nil)
}

// formula returns the variable that gets the value of t. For a bare input that is its own.
func (b *binder) formula(t *oppparse.Tree, l level, within *lexer.Span) *variable {
	if input := b.inputs[l][t.Text(t.Root())]; input != nil && len(t.Nodes) == 1 {
		return input
	}
	names := slices.Sorted(maps.Keys(b.inputs[l]))
	f := &formula{Formula: b.environment().Prepare(t, names...), statement: b.statement, within: within}
	for _, name := range names {
		f.inputs = append(f.inputs, b.inputs[l][name])
	}
	f.values = make([]*eval.Result, len(names))
	b.job.formulas[l] = append(b.job.formulas[l], f)
	return &f.variable
}
