package workbench

import (
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
	"opcalc/repl/internal/draw"
)

// guessing is plain shift/reduce, which has no table to build and can only be traced.
var guessing = method{word: "sr"}

// guess runs that method on a sentence.
func (c *call) guess(s sentence) (parse, error) {
	forest, err := analysis.Parse(c.ctx, c.g, s.symbols())
	if err != nil {
		return parse{}, err
	}
	trace, others, err := forest.ShiftReduce()
	if err != nil {
		return parse{}, err
	}
	if forest.Trees == nil {
		trace.Fault = noSentence(c.g, forest, s)
	}
	return parse{Trace: trace, sentence: s, method: guessing, forest: forest, others: others}, nil
}

// explainMoves tells a row of the other moves that its step had.
func (n notation) explainMoves(row *draw.Step, others analysis.Others) {
	deadEnds, open := n.moves(others.DeadEnds), n.moves(others.Open)
	var parts []string
	if len(deadEnds) == 1 {
		parts = append(parts, "dead end: "+deadEnds[0])
	} else if len(deadEnds) > 1 {
		parts = append(parts, "dead ends: "+firstMoves(deadEnds))
	}
	if open != nil {
		parts = append(parts, "for another tree: "+firstMoves(open))
	}
	if parts == nil && row.Action == "error" {
		parts = []string{"no move is possible"}
	} else if parts == nil {
		parts = []string{"no other move"}
	}
	row.Why = strings.Join(parts, "; ")
	row.Members = func(j *draw.JSON) {
		j.Key("dead_ends").Strings(deadEnds)
		j.Key("alternatives").Strings(open)
	}
}

func (n notation) moves(moves []*grammar.Rule) []string {
	var texts []string
	for _, rule := range moves {
		if rule == nil {
			texts = append(texts, "shift")
		} else {
			texts = append(texts, "reduce "+n.rule(rule))
		}
	}
	return texts
}

// firstMoves lists some moves, and counts the rest of a long list.
func firstMoves(moves []string) string {
	const listed = 6
	if len(moves) <= listed {
		return strings.Join(moves, ", ")
	}
	return strings.Join(moves[:listed], ", ") + " and " + draw.Count(len(moves)-listed) + " more"
}
