package query

import (
	"fmt"
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/csv/cell"
)

// visitName gives a name the first meaning that it has: a local, what a planned statement
// has assigned, a user's variable, or a column. After "qty = sum(qty)" the name still
// means the column inside an aggregate.
func (w *walk) visitName(i int) *lexer.Error {
	j, name, at := w.job, w.tree.Text(i), w.tree.Token(i).Span
	if slices.Contains(w.parameters, name) || w.isRangeVariable(i) {
		w.usages[i].locals = []string{name}
		return nil
	}
	if w.namesTarget(i) {
		return nil
	}
	ofRow, ofGroup, columns := j.names[perRow][name], j.names[perGroup][name], j.columnsNamed(name)
	if w.isClause && len(columns) > 0 {
		ofRow = nil
	}
	if j.isUsersVariable(name) {
		w.variables = append(w.variables, name)
	}
	switch {
	case ofGroup != nil && (!w.inAggregate[i] || ofRow == nil && len(columns) == 0):
		w.input(i, name, perGroup, ofGroup)
	case ofRow != nil:
		w.input(i, name, perRow, ofRow)
	case len(columns) == 0:
	case j.isUsersVariable(name):
		w.warn(lexer.Warning{
			Span: at, Topic: "hidden",
			Message: fmt.Sprintf("'%s' is your variable here, not the column of that name", lexer.Excerpt(name)),
			Hint:    fmt.Sprintf("for the column write col(%d), or give the variable another name", columns[0]+1),
		})
	case len(columns) > 1:
		return &lexer.Error{Span: at, Kind: lexer.NameError, Message: sharedName(name, columns)}
	default:
		j.use(columns[0], true)
		w.readColumn(i, at, columns[0])
		w.warnIfLikeUnit(i, columns[0])
	}
	return nil
}

// readColumn makes node i, which is spelled as at a span, stand for a column. One that is only
// counted may hold anything, so its cells are not read as values.
func (w *walk) readColumn(i int, spelling lexer.Span, column int) {
	parent := int(w.tree.Nodes[i].Parent)
	if parent >= 0 && onlyCounts(w.aggregateAt(parent)) {
		w.usages[i].level = perRow
		w.countedColumns[parent] = column
		return
	}
	use := cellUse{column: column, asText: w.readsAsText(i, column), asDate: w.readsDigitsAsDate(i, column)}
	if use.asText || use.asDate {
		// One formula may read a column both ways, so this way needs a name of its own. That takes in
		// a byte of the operator or the bracket that is sure to stand beside it.
		if spelling.Start > 0 {
			spelling.Start--
		} else {
			spelling.End++
		}
		w.named[i] = spelling
	}
	w.input(i, spelling.In(w.tree.Source), perRow, w.job.cell(use))
}

// readsAsText reports whether the column at node i is compared with text, or given to contains.
// Where it goes on to something that may be either, its first cells decide.
func (w *walk) readsAsText(i, column int) bool {
	t, env := w.tree, w.job.calculator.State.Env
	parent := int(t.Nodes[i].Parent)
	if parent < 0 {
		return false
	}
	holdsText := w.job.cursor.cells.Holds(column) == cell.Text
	name := functionAt(t, parent)
	switch op := t.Nodes[parent].Op; {
	case op == oppparse.Equal || op == oppparse.NotEqual:
		other := t.Left(parent)
		if other == i {
			other = t.Right(parent)
		}
		if value := w.constantAt(other); value != nil {
			_, isText := value.Text()
			return isText
		}
		return holdsText
	case env.HasFunction(name):
		return holdsText
	case strings.EqualFold(name, "if"):
		return holdsText && i != t.Children(parent)[0]
	}
	return strings.EqualFold(name, "contains")
}

// readsDigitsAsDate reports whether the column at node i has dates such as 20260131, and stands
// where only a date can: in a function of the calendar, or in a comparison with a date.
func (w *walk) readsDigitsAsDate(i, column int) bool {
	t, parent := w.tree, int(w.tree.Nodes[i].Parent)
	if parent < 0 {
		return false
	}
	name := functionAt(t, parent)
	needsDate := slices.Contains(strings.Fields("year month day weekday"), strings.ToLower(name)) &&
		!w.job.calculator.State.Env.HasFunction(name)
	comparisons := []oppparse.Op{oppparse.Equal, oppparse.NotEqual, oppparse.Less, oppparse.LessEqual,
		oppparse.Greater, oppparse.GreaterEqual}
	if slices.Contains(comparisons, t.Nodes[parent].Op) {
		needsDate = slices.ContainsFunc(t.Children(parent), func(child int) bool {
			return t.Nodes[child].Op == oppparse.Operand && strings.HasPrefix(t.Text(child), "@")
		})
	}
	return needsDate && w.job.cursor.cells.HoldsDigitDates(column)
}

// constantAt returns the value of node i if it is a literal or a variable of the user's, or else nil.
func (w *walk) constantAt(i int) *eval.Result {
	t := w.tree
	if t.Nodes[i].Op != oppparse.Operand {
		return nil
	}
	isLocal := slices.Contains(w.parameters, t.Text(i)) || w.isRangeVariable(i)
	if t.Token(i).Kind == lexer.Name && (isLocal || !w.job.isUsersVariable(t.Text(i))) {
		return nil
	}
	value, _ := w.environment().Run(w.ctx, subtree{tree: t, root: i}.extract())
	return value
}

// warnOfQuotedHeading warns if node i, which uses no column, is given a heading in quotes, as
// SQL would have a column written.
func (w *walk) warnOfQuotedHeading(i int) {
	t := w.tree
	for _, child := range t.Children(i) {
		if t.Nodes[child].Op != oppparse.Operand || !t.Token(child).IsText() {
			continue
		}
		heading := strings.Trim(t.Text(child), `"`)
		if columns := w.job.columns.Find(heading); len(columns) > 0 {
			w.warn(lexer.Warning{
				Span: t.Token(child).Span, Topic: "heading",
				Message: lexer.Excerpt(t.Text(child)) + " was read as text, not as the column of that heading",
				Hint:    w.job.spellingOf(columns[0]),
			})
		}
	}
}

// namesUsersVariable reports whether node i, which has been visited, is such a name and no local.
func (w *walk) namesUsersVariable(i int) bool {
	return len(w.usages[i].locals) == 0 && w.job.isUsersVariable(w.tree.Text(i))
}

// namesTarget reports whether the name at node i says what a "to" converts to, as in
// "to time" or "to km/h". No column can do that.
func (w *walk) namesTarget(i int) bool {
	t, part := w.tree, i
	if w.job.calculator.State.Env.IsUnit(t.Text(i)) {
		part = compoundOf(t, i)
	}
	parent := int(t.Nodes[part].Parent)
	return parent >= 0 && t.Nodes[parent].Op == oppparse.To && part == t.Right(parent)
}

// warnIfLikeUnit warns of a column that stands just where the unit of that name would, as
// in "km * 1 km" or "60 mi/h". A product such as "2m" is plain enough.
func (w *walk) warnIfLikeUnit(i, column int) {
	t, env := w.tree, w.job.calculator.State.Env
	name, parent := t.Text(i), int(t.Nodes[i].Parent)
	if parent != i+1 || !env.IsUnit(name) {
		return
	}
	var likeUnit bool
	switch t.Nodes[parent].Op {
	case oppparse.Implied:
		likeUnit = t.Text(t.Left(parent)) == "1" || t.Source[t.Token(i).Start-1] == ' '
	case oppparse.Div:
		left := t.Left(parent)
		likeUnit = t.Nodes[left].Op == oppparse.Implied && env.IsUnit(t.Text(left-1)) && !w.job.hasName(t.Text(left-1))
	}
	if likeUnit {
		w.warn(lexer.Warning{
			Span: t.Token(i).Span, Topic: "hidden unit",
			Message: fmt.Sprintf("'%s' is the column here, not the unit of that name", name),
			Hint:    fmt.Sprintf("for the unit write __%s, and for the column col(%d)", name, column+1),
		})
	}
}

func (w *walk) isRangeVariable(i int) bool {
	for scope := w.scopes[i]; scope >= 0; scope = w.scopes[scope] {
		if w.tree.Text(w.tree.Range(scope).Name) == w.tree.Text(i) {
			return true
		}
	}
	return false
}
