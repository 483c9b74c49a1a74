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
// the rows, and otherwise "". A call on a range or a list runs along that instead.
func (w *walk) aggregateAt(i int) string {
	t := w.tree
	if t.Nodes[i].Op != oppparse.Call || w.job.calculator.State.Env.HasFunction(t.Text(i)) {
		return ""
	}
	name, arguments := strings.ToLower(t.Text(i)), argumentCount(t, i)
	switch {
	case arguments == 0 && name == countName:
		return name
	case arguments == 0 || isSequence(t, firstArgument(t, i)):
		return ""
	case arguments == 2 && name == percentileName:
		return name
	case arguments > 1:
		return ""
	case name == countName || name == distinctName || name == runningName:
		return name
	}
	if _, ok := eval.NewAccumulator(name); !ok {
		return ""
	}
	builtin, _ := eval.FindBuiltin(name)
	return builtin.Name
}

// argumentCount counts the arguments of a call as far as three, so that a long one costs no more.
func argumentCount(t *oppparse.Tree, call int) (count int) {
	for child := call - 1; child >= t.First(call) && count < 3; child = t.Before(child) {
		count++
	}
	return count
}

// firstArgument returns that of a call with one or two.
func firstArgument(t *oppparse.Tree, call int) int {
	if t.First(call-1) > t.First(call) {
		return t.Before(call - 1)
	}
	return call - 1
}

func isSequence(t *oppparse.Tree, node int) bool {
	op := t.Nodes[node].Op
	return op == oppparse.For || op == oppparse.List || op == oppparse.Through || op == oppparse.StepBy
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
	if function == percentileName {
		if fault := w.startPercentile(a, i-1); fault != nil {
			return fault
		}
	}
	if function == runningName {
		a.source, a.isRunning = runningTotal{w.job, a}, true
		w.nameCall(i, perRow, &a.variable)
	} else {
		w.nameCall(i, perGroup, &a.variable)
	}
	return nil
}

// startPercentile gives a percentile the p at a node. It tries that out, so that a wrong one is
// refused before any row is read.
func (w *walk) startPercentile(a *aggregate, node int) *lexer.Error {
	at, env := w.tree.Span(node), w.environment()
	if w.usages[node].level != fixed {
		return syntaxError(at, "the p of a percentile of the rows cannot use a column", "for example percentile(x, 90%)")
	}
	p, fault := env.Run(w.ctx, w.subtree(node).extract())
	if fault != nil {
		return fault
	}
	a.start = eval.NewPercentile(p)
	trial := a.start
	err := trial.Add(w.ctx, env, &eval.Result{})
	if err == nil {
		_, err = trial.Result(w.ctx, env)
	}
	if err != nil {
		return eval.Locate(err, at)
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
		w.arguments = append(w.arguments, pendingFormula{a, w.subtree(firstArgument(t, i)), w.call})
	}
	w.aggregates = append(w.aggregates, a)
	return a
}
