package workbench

import (
	"context"
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
)

// A method is one way to parse.
type method struct {
	word  string // in a command
	key   string // in the JSON of check
	title string
	build func(context.Context, *grammar.Grammar) (parser, error)
}

func (m method) name() string { return m.word }

// A parser is a method made ready for one grammar. As a report, it is the method's table.
type parser interface {
	report
	Trace(context.Context, []grammar.Token) (*grammar.Trace, error)
	// FindInputs searches for the inputs that the conflicts are shown with.
	FindInputs(context.Context) error
	conflicts() conflicts
}

const (
	operatorWord   = "op"
	descentWord    = "rd"
	predictiveWord = "ll1"
	canonicalWord  = "lr1"
)

func methods() []method {
	return slices.Concat([]method{
		{operatorWord, "op", "operator precedence", newOperatorParser},
		{descentWord, "rd", "recursive descent", newDescentParser},
		{predictiveWord, "ll1", "LL(1)", newPredictiveParser},
	}, lrMethods())
}

// traceMethods returns the methods that can run on a sentence.
func traceMethods() []method { return append(methods(), guessing) }

// lrMethods returns the methods whose parser is an lrParser, from the weakest.
func lrMethods() []method {
	return []method{
		lrMethod("lr0", "lr0", lr.LR0),
		lrMethod("slr", "slr1", lr.SLR),
		lrMethod("lalr", "lalr1", lr.LALR),
		lrMethod(canonicalWord, "lr1", lr.LR1),
	}
}

func lrMethod(word, key string, m lr.Method) method {
	build := func(ctx context.Context, g *grammar.Grammar) (parser, error) {
		table, err := lr.NewTable(ctx, g, m)
		return lrParser{table, g, m}, err
	}
	return method{word, key, string(m), build}
}
