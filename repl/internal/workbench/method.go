package workbench

import (
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
	"opcalc/repl/internal/draw"
)

// A method is one way to parse.
type method struct {
	word  string // in a command
	key   string // in the JSON of check
	title string
	lr    lr.Method // or ""
	build func(sheet) (parser, error)
}

func (m method) name() string { return m.word }

// A parser is a method made ready for one grammar.
type parser interface {
	run([]grammar.Token) (*grammar.Trace, error)
	conflicts() conflicts
	findInputs() error // for the conflicts
	drawTable()
	recordTable(*draw.JSON)
}

const operatorWord, descentWord = "op", "rd"

func methods() []method {
	return slices.Concat([]method{
		{word: operatorWord, key: "op", title: "operator precedence", build: newOperatorParser},
		{word: descentWord, key: "rd", title: "recursive descent", build: newDescentParser},
		{word: "ll1", key: "ll1", title: "LL(1)", build: newPredictiveParser},
	}, lrMethods())
}

func lrMethods() []method {
	with := func(word, key string, m lr.Method) method {
		return method{word, key, string(m), m, func(s sheet) (parser, error) { return newLRParser(s, m) }}
	}
	return []method{with("lr0", "lr0", lr.LR0), with("slr", "slr1", lr.SLR), with("lalr", "lalr1", lr.LALR), with("lr1", "lr1", lr.LR1)}
}

func (c *call) table() error {
	m, err := chooseLast(c, "method", methods())
	if err != nil {
		return err
	}
	p, err := m.build(c.sheet)
	if err == nil {
		err = p.findInputs()
	}
	if err != nil {
		return err
	}
	return c.answer(func() {
		if p.drawTable(); m.word != descentWord {
			c.listConflicts(p.conflicts())
		}
	}, func(j *draw.JSON) {
		j.Key("method").String(m.word)
		p.recordTable(j)
		c.recordConflicts(j, p.conflicts())
	}, nil)
}
