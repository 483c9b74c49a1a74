package query

import (
	"fmt"
	"slices"

	"opcalc/lexer"
	"opcalc/oppparse"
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
		j.file.Use(columns[0], true)
		w.readColumn(i, name, columns[0])
		w.warnIfLikeUnit(i, columns[0])
	}
	return nil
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
