package workbench

import (
	"fmt"

	"opcalc/oppparse/grammar/analysis"
	"opcalc/oppparse/grammar/lr"
	"opcalc/repl/internal/draw"
)

func (c *call) ambiguity() (report, error) {
	dot := c.option(dotOption)
	if err := c.done(); err != nil {
		return nil, err
	}
	found, err := c.judgeAmbiguity()
	if err != nil {
		return nil, err
	}
	if dot && !found.Ambiguous {
		return nil, c.fault(nameError, "there are no trees to draw", found.why())
	}
	if dot {
		return treeGraph(found.forest.Trees...), nil
	}
	return found, nil
}

// An ambiguity is the report of whether some sentence has two trees.
type ambiguity struct {
	analysis.Finding
	class  string           // of deterministic grammars, if the grammar is in one
	forest *analysis.Forest // of the ambiguous sentence
	empty  bool             // The language has no sentence at all.
}

func (c *call) judgeAmbiguity() (ambiguity, error) {
	nothing, err := analysis.Parse(c.ctx, c.g, nil)
	if err == nil && nothing.Trees == nil && nothing.Expected == nil {
		return ambiguity{empty: true}, nil
	}
	if class := c.deterministicClass(); class != "" {
		return ambiguity{class: class}, nil
	}
	var found ambiguity
	found.Finding, err = analysis.Ambiguity(c.ctx, c.g)
	if err == nil && found.Ambiguous {
		found.forest, err = analysis.Parse(c.ctx, c.g, found.Sentence)
	}
	return found, err
}

// deterministicClass names an LR class that the grammar is in without the help of precedence,
// or is "". A test that meets its limit just proves nothing.
func (c *call) deterministicClass() string {
	for _, m := range [...]lr.Method{lr.LALR, lr.LR1} {
		table, err := lr.NewTable(c.ctx, c.g, m)
		if err == nil && len(table.Conflicts) == 0 {
			return string(m)
		}
	}
	for k := 1; k <= analysis.MaxLookahead; k++ {
		deterministic, err := analysis.HasDeterministicParser(c.ctx, c.g, k)
		if err != nil {
			break
		}
		if deterministic && k == 1 {
			return "LR(1) but for its useless and repeated rules"
		}
		if deterministic {
			return fmt.Sprintf("LR(%d)", k)
		}
	}
	return ""
}

func (a ambiguity) settled() bool { return a.Ambiguous || a.empty || a.class != "" || a.Exhausted }

// why gives the grounds of an answer that has no sentence to show.
func (a ambiguity) why() string {
	switch {
	case a.empty:
		return "the language is empty"
	case a.class != "":
		return "the grammar is " + a.class + ", so a parser never has a choice"
	case a.Exhausted:
		return "the language is finite, and each of its sentences has one tree"
	}
	limit := draw.Count(analysis.MaxAmbiguityWork) + " units of work"
	if a.Cleared == analysis.MaxSentence {
		limit = "that length"
	}
	if a.Cleared < 0 {
		return "the search met its limit of " + limit + " before it had tried any sentence"
	}
	return "no sentence of up to " + counted(a.Cleared, "terminal") +
		" has two trees, and there the search met its limit of " + limit
}

func (a ambiguity) text(s sheet) {
	s.noteUnreachable()
	switch {
	case a.Ambiguous:
		s.Prose("Ambiguous. This shortest example has " + treeCount(a.forest.Count) + ":")
		s.Hang(gap, s.form(a.Sentence))
		s.Line("")
		s.trees(a.forest.Trees)
		s.Data([]string{"ambiguous sentence", "trees"}, [][]string{{s.form(a.Sentence), treeCount(a.forest.Count)}})
	case a.settled():
		s.Prose("Unambiguous: " + a.why() + ".")
	default:
		s.Prose("Unknown: " + a.why() + ". No method can settle ambiguity for every grammar.")
	}
}

func (a ambiguity) json(r record) {
	r.noteUnreachable()
	if a.settled() {
		r.Key("ambiguous").Bool(a.Ambiguous)
	} else if a.Cleared >= 0 {
		r.Key("searched").Int(a.Cleared)
	}
	if !a.Ambiguous {
		r.Key("why").String(a.why())
		return
	}
	r.symbols("sentence", a.Sentence)
	r.count(a.forest.Count)
	r.Key("trees").Array(func() {
		for _, tree := range a.forest.Trees {
			r.Tree(r.ctx, r.tree(tree))
		}
	})
}
