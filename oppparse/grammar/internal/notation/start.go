package notation

import (
	"slices"
	"strings"
)

// warnOfOtherStart warns if the first rule cannot reach a nonterminal that is as likely to be
// the start symbol. Standards often begin with their smallest parts.
func (g *Grammar) warnOfOtherStart() {
	uses := g.useGraph()
	first := slices.Index(uses.names, g.Start)
	fromFirst, firstCount := uses.reach(first)
	unproductive := g.Unproductive()
	best, bestCount := -1, 0
	for other, name := range uses.names {
		if fromFirst[other] || unproductive[name] {
			continue
		}
		_, count := uses.reach(other)
		isLikely := count > firstCount || isStartName(name) || count == firstCount && !isStartName(g.Start)
		if isLikely && count > bestCount {
			best, bestCount = other, count
		}
	}
	if best < 0 {
		return
	}
	name := uses.names[best]
	hint := "add %start " + name + " if that is the start symbol, or else %start " + g.Start
	if g.HasNoDeclarations {
		hint = "this file has no place for %start, so put a rule of the start symbol first"
	}
	g.Warn(uses.lines[first], "the first rule makes "+g.Start+" the start symbol, but it cannot reach "+name, hint)
}

// isStartName reports whether a name is one that writers keep for the start symbol.
func isStartName(name string) bool {
	_, text, _ := Unbracket(name)
	return text == "S" || slices.Contains([]string{"start", "goal", "program"}, strings.ToLower(text))
}

// A useGraph says which nonterminals the rules of each use. They are numbered as they are defined.
type useGraph struct {
	names []string
	lines []int // of the first rule of each
	used  [][]int
}

func (g *Grammar) useGraph() useGraph {
	var graph useGraph
	number := map[string]int{}
	for _, rule := range g.Rules {
		if _, isNumbered := number[rule.Left]; !isNumbered {
			number[rule.Left] = len(graph.names)
			graph.names = append(graph.names, rule.Left)
			graph.lines = append(graph.lines, rule.Line)
		}
	}
	graph.used = make([][]int, len(graph.names))
	add := func(left string, names []string) {
		for _, name := range names {
			if right, isNonterminal := number[name]; isNonterminal {
				graph.used[number[left]] = append(graph.used[number[left]], right)
			}
		}
	}
	for _, rule := range g.Rules {
		add(rule.Left, rule.Right)
	}
	for _, left := range graph.names {
		add(left, g.Mentions[left])
	}
	return graph
}

// reach marks and counts the nonterminals that one leads to, itself included.
func (graph useGraph) reach(from int) (reached []bool, count int) {
	reached = make([]bool, len(graph.names))
	reached[from] = true
	found := []int{from}
	for i := 0; i < len(found); i++ {
		for _, next := range graph.used[found[i]] {
			if !reached[next] {
				reached[next] = true
				found = append(found, next)
			}
		}
	}
	return reached, len(found)
}
