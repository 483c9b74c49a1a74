package query

import (
	"fmt"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
)

func onlyCounts(function string) bool { return function == countName || function == distinctName }

// aggregateAt returns the usual name of the function at node i if the call can run down
// the rows, and otherwise "". A call on a range runs along that instead.
func (w *walk) aggregateAt(i int) string {
	t := w.tree
	if t.Nodes[i].Op != oppparse.Call || w.job.calculator.State.Env.HasFunction(t.Text(i)) {
		return ""
	}
	name := strings.ToLower(t.Text(i))
	switch {
	case t.First(i) == i && name == countName:
		return name
	case t.First(i) == i || t.First(i-1) != t.First(i) || t.Nodes[i-1].Op == oppparse.For:
		return "" // it has no argument, several, or a range
	case name == countName || name == distinctName || name == runningName:
		return name
	}
	if _, ok := eval.NewAccumulator(name); !ok {
		return ""
	}
	builtin, _ := eval.FindBuiltin(name)
	return builtin.Name
}

// visitAggregate plans the call at node i as an aggregate over the rows. One whose arguments
// use no column stays an ordinary call, if the language has the function.
func (w *walk) visitAggregate(i int) *lexer.Error {
	t, u, at, function := w.tree, w.usages[i], w.tree.Span(i), w.aggregateAt(i)
	hasArgument := t.First(i) < i
	switch {
	case hasArgument && u.level == fixed && function != runningName && function != distinctName:
		if function == countName && t.Token(i-1).Kind == lexer.Number {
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
	if function == countName && hasArgument && givesTruth(t, i-1) {
		w.warn(lexer.Warning{
			Span: at, Topic: "count",
			Message: "count counts every row in which its argument has a value, even 0",
			Hint:    "to count the rows in which it holds, write sum in place of count",
		})
	}
	a := w.newAggregate(i, function)
	if function == runningName {
		a.source, a.isRunning = runningTotal{w.job, a}, true
		w.nameCall(i, perRow, &a.variable)
	} else {
		w.nameCall(i, perGroup, &a.variable)
	}
	return nil
}

// newAggregate adds the call at node i to the statement's aggregates.
func (w *walk) newAggregate(i int, function string) *aggregate {
	t, at := w.tree, w.tree.Span(i)
	a := &aggregate{
		statement: w.statement, at: at, text: at.In(t.Source),
		function: function, counts: onlyCounts(function), counted: -1,
	}
	if w.call != nil {
		a.at = *w.call
	}
	if function == distinctName {
		a.seen = map[string]struct{}{}
	}
	if start, ok := eval.NewAccumulator(function); ok {
		a.start = start // and otherwise it is a sum
	}
	if column, ok := w.countedColumns[i]; ok {
		a.counted = column
	} else if t.First(i) < i {
		w.arguments = append(w.arguments, pendingFormula{a, w.subtree(i - 1), w.call})
	}
	w.aggregates = append(w.aggregates, a)
	return a
}
