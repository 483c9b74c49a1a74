package workbench

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"opcalc/repl/internal/draw"
)

// The expected values in this file are those of Aho, Sethi and Ullman, and of the courses
// that teach from their book, or are worked by hand.

// A reply holds the members of any subcommand's record that these tests look at.
type reply struct {
	Count      json.RawMessage
	Derivation []struct {
		Form   string
		Handle []string
	}
	Second *reply
	Steps  []struct {
		Action, Rule           string
		Matched, Rules, Adds   []string
		DeadEnds               []string `json:"dead_ends"`
		Alternatives           []string
		Set, Nonterminal, From string
		Pass                   int
	}
	Items []struct {
		Item    string
		Epsilon []int
	}
	Pushdown        []struct{ Action string }
	States          json.RawMessage
	Viable          bool
	Ambiguous       *bool
	Sentence, Lines []string
	Why             string
	Lookahead       map[string]int
	Reasons         map[string]string
}

// open returns a session with an example loaded, or with some rules.
func open(s *session, grammar string) *session {
	s.t.Helper()
	if strings.Contains(grammar, "->") {
		s.load(grammar)
	} else {
		s.must("example " + grammar)
	}
	return s
}

func ask(t *testing.T, grammar, args string) reply {
	t.Helper()
	var r reply
	out := open(newJSONSession(t), grammar).must(args)
	if err := json.Unmarshal([]byte(out), &r); err != nil {
		t.Fatalf("%s: %v in %s", args, err, out)
	}
	return r
}

func same[T any](t *testing.T, what string, got T, want string) {
	t.Helper()
	if fmt.Sprint(got) != want {
		t.Errorf("%s:\n got %v\nwant %s", what, got, want)
	}
}

func TestDerivations(t *testing.T) {
	r := ask(t, "expr", "derive id * id")
	same(t, "count", string(r.Count), "1")
	same(t, "rightmost", r.Derivation, "[{T [T]} {T * F [T * F]} {T * id [id]} {F * id [F]} {id * id [id]}]")
	same(t, "leftmost", ask(t, "expr", "derive leftmost id*id").Derivation,
		"[{T [T]} {T * F [T * F]} {F * F [F]} {id * F [id]} {id * id [id]}]")
	same(t, "empty", ask(t, "balanced", "derive").Derivation, "[{eps []}]")

	r = ask(t, "ambiguous", "derive id+id*id+id")
	same(t, "count", string(r.Count), "5")
	if fmt.Sprint(r.Derivation) == fmt.Sprint(r.Second.Derivation) {
		t.Errorf("both derivations are %v", r.Derivation)
	}
	same(t, "a cycle", string(ask(t, "S -> S S | a | eps", "derive a").Count), `"infinite"`)
}

func TestAmbiguity(t *testing.T) {
	for _, c := range []struct{ grammar, want string }{
		{"ambiguous", "true id + id + id"},
		{"precedence", "true id + id + id"},
		{"dangling-else", "true if b then if b then a else a"},
		{"S -> A | B\nA -> eps\nB -> eps", "true "},
		{"expr", "false the grammar is LALR(1)"},
		{"not-lalr", "false the grammar is LR(1),"},
		{"S -> A x y | B x z\nA -> a\nB -> a", "false the grammar is LR(2)"},
		{"S -> a S | a S | b", "false the grammar is LR(1) but for its useless and repeated rules"},
		{"S -> A x x x y | B x x x z\nA -> a\nB -> a", "false the language is finite"},
		{"S -> S S", "false the language is empty"},
		{"S -> a S a | a", "unknown no sentence of up to 200 terminals"},
	} {
		r, got := ask(t, c.grammar, "ambiguity"), "unknown"
		if r.Ambiguous != nil {
			got = fmt.Sprint(*r.Ambiguous)
		}
		got += " " + strings.Join(r.Sentence, " ") + r.Why
		if !strings.HasPrefix(got, c.want) {
			t.Errorf("%s: got %s, want %s", c.grammar, got, c.want)
		}
	}
}

func TestPlainShiftReduce(t *testing.T) {
	r := ask(t, "balanced", "trace sr a a b b")
	var actions []string
	for i, step := range r.Steps {
		actions = append(actions, strings.TrimSpace(step.Action+" "+step.Rule))
		if len(step.DeadEnds) == 0 || len(step.Alternatives) > 0 {
			t.Errorf("step %d has the dead ends %q and the alternatives %q", i, step.DeadEnds, step.Alternatives)
		}
	}
	same(t, "actions", strings.Join(actions, ", "),
		"shift, shift, reduce S -> eps, shift, reduce S -> a S b, shift, reduce S -> a S b, accept")
	same(t, "first step", r.Steps[0].DeadEnds, "[reduce S -> eps]")
	same(t, "third step", r.Steps[2].DeadEnds, "[shift]")

	for _, method := range []string{"sr", "slr", "clr"} {
		counts := map[string]int{}
		for _, step := range ask(t, "expr", "trace "+method+" ( id + id ) * id").Steps {
			counts[step.Action]++
		}
		same(t, method, counts, "map[accept:1 reduce:11 shift:7]")
	}
}

func TestItemAutomata(t *testing.T) {
	r := ask(t, "balanced", "items")
	same(t, "items", r.Items, "[{S' -> . S [2 6]} {S' -> S . []} {S -> . a S b []} {S -> a . S b [2 6]} "+
		"{S -> a S . b []} {S -> a S b . []} {S -> . []}]")
	same(t, "states", string(r.States), "[[0,2,6],[1],[3,2,6],[4],[5]]")
	counts := map[string]int{}
	for _, transition := range r.Pushdown {
		counts[transition.Action]++
	}
	same(t, "pushdown", counts, "map[expand:4 reduce:4 shift:2]")
}

func TestViablePrefixes(t *testing.T) {
	for _, prefix := range []string{"E +", "E+", "$ E +"} {
		r := ask(t, "expr", "prefix "+prefix)
		same(t, prefix, fmt.Sprint(r.Viable, r.Items),
			"true [{E -> E + . T []} {T -> . T * F []} {T -> . F []} {F -> . ( E ) []} {F -> . id []}]")
	}
	r := ask(t, "expr", "prefix E *")
	same(t, "E *", fmt.Sprint(r.Viable, r.Items), "false []")
}

func TestLeastLookaheads(t *testing.T) {
	for grammar, want := range map[string]string{
		"S -> A x y | B x z\nA -> a\nB -> a": "map[ll:3 lr:2]",
		"expr":                               "map[lr:1]",
		"expr-ll1":                           "map[ll:1 lr:1]",
		"factor":                             "map[ll:2 lr:0]",
		"not-lalr":                           "map[ll:3 lr:1]",
		"precedence":                         "map[]",
		"palindromes":                        "map[]",
		"S -> a | b S\nU -> c | c":           "map[ll:1 lr:0]",
	} {
		same(t, grammar, ask(t, grammar, "check").Lookahead, want)
	}
}

func TestSteps(t *testing.T) {
	r := ask(t, "indirect", "rewrite left-recursion steps")
	same(t, "middle step", r.Steps[0].Rules, "[A -> A c | A a d | b d | eps]")
	same(t, "last step", r.Steps[1].Rules, "[A -> b d A' | A' A' -> c A' | a d A' | eps]")
	same(t, "factoring", ask(t, "factor", "rewrite left-factor steps").Steps[0].Rules, "[A -> a A' A' -> b | c]")

	var working []string
	for _, step := range ask(t, "leading", "sets steps").Steps {
		if step.Nonterminal == "E" && step.Set != "follow" {
			working = append(working, fmt.Sprintf("%s %d %v %s", step.Set, step.Pass, step.Adds, step.From))
		}
	}
	same(t, "working", strings.Join(working, "; "), "first 3 [a b c d] FIRST(T); "+
		"leading 1 [+] ; leading 2 [*] LEADING(T); leading 3 [a b c d] LEADING(T); "+
		"trailing 1 [+] ; trailing 2 [*] TRAILING(T); trailing 3 [a b c d] TRAILING(T)")
}

func TestPredictiveTraceEndsWithAllMatched(t *testing.T) {
	steps := ask(t, "S -> A S'\nS' -> A S' | eps\nA -> a", "trace ll1 a a").Steps
	same(t, "first", steps[0].Matched, "[]")
	same(t, "last", steps[len(steps)-1].Matched, "[a a]")
}

func TestTextOfTheMethods(t *testing.T) {
	for _, c := range []struct{ grammar, args, want string }{
		{"expr", "relations id + id * id", "$ < id > + < id > * < id > $\n$ < + < id > * < id > $\n"},
		{"expr", "relations (id)#", "$ < ( = ) > $\n$ $\n"},
		{"expr-ll1", "first T' E'", "FIRST(T' E')  + * eps\n"},
		{"expr-ll1", "first T'E'$", "FIRST(T' E' $)  + * $\n"},
		{"expr-ll1", "first E' ) id", "FIRST(E' ) id)  + )\n"},
		{"expr-ll1", "trace ll1 id", "matched  stack"},
		{"adjacent", "rewrite operator", "E -> E + E | E - E | E * E | E / E | E ^ E | ( E ) | - E | id\n"},
		{"balanced", "rewrite operator", "# No operator grammar derives the empty string"},
		{"ambiguous", "conflicts slr", "4 shift/reduce conflicts in 2 states:\n\nstate 7"},
		{"expr", "table slr", "       ACTION                    GOTO\nstate  +"},
		{"operators", "table op", "accept\n"},
		{"expr", "states CLR(1)", "\n22 states."},
		{"expr", "states lr0 dot", "start -> s0;"},
		{"expr", "items dot", "start -> s0;"},
		{"expr", "trace slr ((id+id)*id+id)*(id+id)", "0 ( 4 ( 4 E 8 + 6 id 5 "},
		{"S -> a | B\nB -> B b", "check", "only because no sentence can use its left recursion: B -> B b"},
		{"precedence", "check", "none up to 3 (without declared precedence)\n"},
		{"S -> b S | a\nU -> c | c", "check", "LL(k)     1 (once the useless rules are dropped)\n"},
		{"S -> S a", "table ll1", "No conflicts.\nThat is only because no sentence can use its left recursion"},
	} {
		got := open(newSession(t, draw.Page{ASCII: true}), c.grammar).must(c.args)
		if !strings.Contains(got, c.want) {
			t.Errorf("%s on %s lacks\n%s\nin\n%s", c.args, c.grammar, c.want, got)
		}
	}
}

func TestTwoTreesStandSideBySide(t *testing.T) {
	for _, width := range []int{80, 40} {
		out := open(newSession(t, draw.Page{Width: width}), "dangling-else").must("ambiguity")
		_, trees, _ := strings.Cut(out, "\n\n")
		roots, _, _ := strings.Cut(trees, "\n")
		same(t, fmt.Sprint("the roots at width ", width), strings.Fields(roots), "[S S]")
	}
}

func TestATerminalOutranksAnOption(t *testing.T) {
	s := open(newJSONSession(t), "S -> dot x | x | leftmost")
	for args, want := range map[string]string{
		"trace slr dot x":          `{"method":"slr","steps"`,
		"trace slr DOT dot x":      `{"dot":"digraph`,
		"trace slr x Dot":          `{"dot":"digraph`,
		"derive leftmost":          `{"count":1,"order":"rightmost"`,
		"derive LEFTMOST leftmost": `{"count":1,"order":"leftmost"`,
	} {
		if got := s.must(args); !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, want %s", args, got, want)
		}
	}
}
