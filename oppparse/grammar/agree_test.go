package grammar_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
	"opcalc/oppparse/grammar/lr"
	"opcalc/oppparse/grammar/opprec"
	"opcalc/oppparse/grammar/topdown"
)

type tracer func(context.Context, []grammar.Token) (*grammar.Trace, error)

// parsers returns the methods that accept g, by name.
func parsers(t *testing.T, g *grammar.Grammar) map[string]tracer {
	found := map[string]tracer{}
	if table, err := opprec.NewTable(t.Context(), g); err == nil && len(table.Conflicts) == 0 {
		found["op"] = table.Trace
	}
	if g.LeftRecursion() == nil {
		found["rd"] = func(ctx context.Context, tokens []grammar.Token) (*grammar.Trace, error) {
			return topdown.Descend(ctx, g, tokens)
		}
	}
	if table, err := topdown.NewTable(t.Context(), g); err == nil && len(table.Conflicts) == 0 {
		found["LL(1)"] = table.Trace
	}
	for _, method := range []lr.Method{lr.LR0, lr.SLR, lr.LALR, lr.LR1} {
		if table, err := lr.NewTable(t.Context(), g, method); err == nil && len(table.Conflicts) == 0 {
			found[string(method)] = table.Trace
		}
	}
	return found
}

// inputs returns every string of terminals up to a length.
func inputs(g *grammar.Grammar, longest int) []string {
	all := []string{""}
	for i := 0; i < len(all) && len(all[i]) < longest; i++ {
		for _, s := range g.Terminals()[:g.End()] {
			all = append(all, all[i]+g.Name(s))
		}
	}
	return all
}

// yield returns the leaves beneath a node, with ? for a node that no rule allows.
func yield(g *grammar.Grammar, tree []grammar.Node, at int) string {
	node, text := tree[at], ""
	if g.IsTerminal(node.Symbol) {
		return g.Name(node.Symbol)
	}
	var right []grammar.Symbol
	for _, child := range node.Children {
		right, text = append(right, tree[child].Symbol), text+yield(g, tree, child)
	}
	fits := func(rule *grammar.Rule) bool { return slices.Equal(rule.Right, right) }
	if !slices.ContainsFunc(g.Alternatives(node.Symbol), fits) {
		return "?"
	}
	return text
}

// reduced returns a random grammar that has no useless symbol.
func reduced(t *testing.T, r *rand.Rand, shape Shape) *grammar.Grammar {
	for {
		g := Read(t, shape.Random(r))
		if unproductive, unreachable := g.Useless(); unproductive == nil && unreachable == nil && len(g.Rules()) > 2 {
			return g
		}
	}
}

func TestMethodsAgree(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	// Each method gets its share, though some accept few random grammars.
	wanted := map[string]int{"op": 60, "rd": 60, "LL(1)": 60, "LR(0)": 60, "SLR(1)": 150, "LALR(1)": 150, "LR(1)": 150}
	for i := 0; len(wanted) > 0; i++ {
		if i == 20000 {
			t.Fatalf("too few grammars for %v", wanted)
		}
		g := reduced(t, r, Shape{Nonterminals: 4, Terminals: 3, Alternatives: 3, Length: 3, Operator: i%3 == 0})
		methods := parsers(t, g)
		for _, pair := range [][2]string{{"LR(0)", "SLR(1)"}, {"SLR(1)", "LALR(1)"},
			{"LALR(1)", "LR(1)"}, {"LL(1)", "LR(1)"}, {"LL(1)", "rd"}} {
			if methods[pair[0]] != nil && methods[pair[1]] == nil {
				t.Fatalf("%s\nis %s but not %s", Text(g), pair[0], pair[1])
			}
		}
		useful := false
		for name := range methods {
			useful = useful || wanted[name] > 0
			wanted[name]--
			if wanted[name] <= 0 {
				delete(wanted, name)
			}
		}
		if useful {
			checkSentences(t, g, methods)
		}
	}
}

func checkSentences(t *testing.T, g *grammar.Grammar, methods map[string]tracer) {
	const longest = 4
	language := Language(g, longest)
	for _, input := range inputs(g, longest) {
		tokens := Tokens(t, g, input)
		for name, parse := range methods {
			trace, err := parse(t.Context(), tokens)
			if err != nil || (trace.Fault == nil) != language[input] {
				t.Fatalf("%s\n%s is wrong about %q: %v", Text(g), name, input, err)
			}
			root := len(trace.Tree) - 1
			if language[input] && (trace.Tree[root].Symbol != g.Start() || yield(g, trace.Tree, root) != input) {
				t.Fatalf("%s\n%s has a wrong tree for %q", Text(g), name, input)
			}
		}
	}
}

// The shortest example is as long as the shortest input, of all there are, that stops the
// parser at a conflict.
func TestLRExamplesAreShortest(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	for i := range 60 {
		g := reduced(t, r, Shape{Nonterminals: 3, Terminals: 2, Alternatives: 3, Length: 3, Operator: i%5 > 0})
		table, err := lr.NewTable(t.Context(), g, []lr.Method{lr.SLR, lr.LALR, lr.LR1}[i%3])
		if err == nil {
			err = table.FindInputs(t.Context())
		}
		if err != nil {
			t.Fatal(err)
		}
		const none = 6
		claimed, met := none, none
		for _, c := range table.Conflicts {
			if c.Input != nil {
				claimed = min(claimed, len(c.Input))
			}
		}
		for _, input := range inputs(g, none-1) {
			trace, err := table.Trace(t.Context(), Tokens(t, g, input))
			if err == nil && trace.Fault != nil && strings.HasPrefix(trace.Fault.Message, "the grammar is not") {
				met = min(met, trace.Steps[len(trace.Steps)-1].Next+1)
			}
		}
		Equal(t, Text(g), claimed, met)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	g, recursive := Read(t, "S -> a S | b"), Read(t, Expr)
	errs := map[string]error{}
	for name, parse := range parsers(t, g) {
		_, errs[name] = parse(ctx, Tokens(t, g, "a b"))
	}
	Equal(t, "parsers", len(errs), 7)
	_, errs["op table"] = opprec.NewTable(ctx, g)
	_, errs["LL(1) table"] = topdown.NewTable(ctx, g)
	_, errs["LR table"] = lr.NewTable(ctx, g, lr.LALR)
	_, errs["factoring"] = recursive.LeftFactored(ctx)
	_, _, errs["left recursion"] = recursive.WithoutLeftRecursion(ctx)
	for name, err := range errs {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
