package lr_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
	"opcalc/oppparse/grammar/lr"
)

func counterexamples(t *testing.T, g *grammar.Grammar, method lr.Method) (*lr.Table, []*lr.Counterexample) {
	t.Helper()
	table, err := lr.NewTable(t.Context(), g, method)
	if err != nil {
		t.Fatal(err)
	}
	examples, err := table.Counterexamples(t.Context(), table.Conflicts[:min(len(table.Conflicts), 4)])
	if err != nil {
		t.Fatal(err)
	}
	return table, examples
}

// The first three are the examples of bison 3.8.2, with shortest strings for its nonterminals.
func TestCounterexamples(t *testing.T) {
	for text, want := range map[string][]string{
		"S -> if E then S | if E then S else S | a\nE -> b": {"if b then if b then a else a"},
		Ambiguous:                                {"id + id + id", "id + id * id", "id * id + id", "id * id * id"},
		"S -> ( T )\nT -> A | B\nA -> a\nB -> a": {"( a )"},
		"S -> S | a":                             {"a"},
		"S -> a | a":                             {"none"},
		"S -> a S a | b S b | eps":               {"none", "none"},
		"S -> A x y | B x z\nA -> a\nB -> a":     {"none"},
	} {
		g := Read(t, text)
		_, examples := counterexamples(t, g, lr.LALR)
		var got []string
		for _, example := range examples {
			if example == nil {
				got = append(got, "none")
			} else {
				got = append(got, Words(g, example.Sentence))
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s:\n got %q\nwant %q", text, got, want)
		}
	}
}

// isTreeOf reports whether the nodes derive the sentence from the start symbol by the rules.
func isTreeOf(g *grammar.Grammar, nodes []grammar.Node, sentence []grammar.Symbol) bool {
	var leaves []grammar.Symbol
	for _, node := range nodes {
		var right []grammar.Symbol
		for _, child := range node.Children {
			right = append(right, nodes[child].Symbol)
		}
		fits := func(rule *grammar.Rule) bool { return slices.Equal(rule.Right, right) }
		if g.IsTerminal(node.Symbol) {
			leaves = append(leaves, node.Symbol)
		} else if !slices.ContainsFunc(g.Alternatives(node.Symbol), fits) {
			return false
		}
	}
	return nodes[len(nodes)-1].Symbol == g.Start() && slices.Equal(leaves, sentence)
}

// parting replays two trees as an LR parser's moves, and returns the cell at which they part.
func parting(g *grammar.Grammar, table *lr.Table, example *lr.Counterexample) (state int, next grammar.Symbol) {
	a, b := example.Trees[0], example.Trees[1]
	stack, read := []int{0}, 0
	for i := 0; i < min(len(a), len(b)) && reflect.DeepEqual(a[i], b[i]); i++ {
		stack = stack[:len(stack)-len(a[i].Children)]
		to, _ := table.Goto(stack[len(stack)-1], a[i].Symbol)
		stack = append(stack, to)
		if g.IsTerminal(a[i].Symbol) {
			read++
		}
	}
	return stack[len(stack)-1], append(example.Sentence, g.End())[read]
}

func TestCounterexamplesAreTwoTreesThatPartAtTheirConflict(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	found := 0
	for i := range 60 {
		g := Read(t, Shape{Nonterminals: 3, Terminals: 3, Alternatives: 3, Length: 3}.Random(r))
		table, examples := counterexamples(t, g, []lr.Method{lr.SLR, lr.LALR, lr.LR1}[i%3])
		for k, e := range examples {
			if e == nil {
				continue
			}
			found++
			state, next := parting(g, table, e)
			if !isTreeOf(g, e.Trees[0], e.Sentence) || !isTreeOf(g, e.Trees[1], e.Sentence) ||
				reflect.DeepEqual(e.Trees[0], e.Trees[1]) ||
				state != table.Conflicts[k].State || next != table.Conflicts[k].Next {
				t.Fatalf("%s\nconflict %d has the false counterexample %+v", Text(g), k, e)
			}
		}
	}
	if found < 30 {
		t.Errorf("only %d counterexamples were found", found)
	}
}
