package workbench

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode"

	"opcalc/repl/internal/draw"
)

func TestText(t *testing.T) {
	for _, c := range []struct{ example, args, want string }{
		{"expr", "rewrite left-recursion",
			"E -> T E'\nE' -> + T E' | eps\nT -> F T'\nT' -> * F T' | eps\nF -> ( E ) | id\n"},
		{"expr", "rewrite left-factor", "# Unchanged"},
		{"expr", "states lr0", "State 9: inadequate; conflict on *\nE -> E + T .\nT -> T . * F\ngoto 7 on *\n"},
		{"expr", "states slr", "beside a shift): 1, 2, 9.\n"},
		{"expr", "states lr1", "\n22 states."},
		{"expr", "check", "LR(0) states 12\nLR(1) states 22\n"},
		{"expr", "sets", "LEADING(T) * ( id\n"},
		{"expr", "trace lr0 id", "this input meets none"},
		{"expr", "trace op id", "A rule such as T -> F has no terminal"},
		{"expr-ll1", "sets", "FIRST(T') * eps\n"},
		{"expr-ll1", "table ll1", "T' T' -> eps T' -> * F T' T' -> eps T' -> eps\n"},
		{"operators", "table op", "f 2 2 4 4 4 6 0 6 0\ng 1 1 3 3 5 5 5 0 0\n"},
		{"ambiguous", "table slr", "4 shift/reduce conflicts in 2 states:"},
		{"ambiguous", "table op",
			"row +, column *: shift/reduce\n< E -> E + E * is in LEADING(E)\n> E -> E * E + is in TRAILING(E)\n"},
		{"precedence", "table lalr", "state 7 on * shift * binds tighter than +\n"},
		{"precedence", "check", "SLR(1) yes only because declared precedence settles 4 conflicts\n"},
		{"adjacent", "check", "operator grammar no E -> E A E has adjacent nonterminals\n"},
		{"assignment", "table slr", "s6 S -> L . = R\nr5 R -> L . = is in FOLLOW(R)\nshortest input: id . =\n"},
		{"assignment", "states lalr", "State 2\nS -> L . = R [ $ ]\nR -> L . [ $ ]\n"},
		{"assignment", "states slr dot",
			`s2 [label="State 2: inadequate; conflict on =\lS -> L . = R\lR -> L .\l", color=red];`},
		{"not-lalr", "table lalr", "2 reduce/reduce conflicts in 1 state:"},
		{"balanced", "trace ll1", "S\n|\neps\n"},
		{"backtrack", "trace rd c a d", "$ d b d $ backtrack b does not match d\n"},
	} {
		got := ""
		for line := range strings.Lines(newSession(t, draw.Page{ASCII: true}).must("example "+c.example, c.args)) {
			got += strings.Join(strings.Fields(line), " ") + "\n"
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s on %s lacks\n%s\nin\n%s", c.args, c.example, c.want, got)
		}
	}
}

func TestJSON(t *testing.T) {
	for _, c := range []struct{ text, args, want string }{
		{"E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id", "check",
			`{"operator":true,"op":true,"rd":false,"ll1":false,"lr0":false,` +
				`"slr1":true,"lalr1":true,"lr1":true,"states":{"lr0":12,"lr1":22},`},
		{"S -> L = R | R\nL -> * R | id\nR -> L", "check",
			`"slr1":false,"lalr1":true,"lr1":true,"states":{"lr0":10,"lr1":14}`},
		{"%left +\nE -> E + E | id", "check", `"settled":{"op":1,"slr1":1,"lalr1":1,"lr1":1}`},
		{"S -> S a | a", "check", `"lr0":"but not in books that count the accepting state"`},
		{"S -> a | B\nB -> B\nC -> a", "check", `"unproductive":["B"],"unreachable":["C"]}`},
		{"S -> a S b | eps", "sets", `{"nullable":["S"],"first":{"S":["a"]},"follow":{"S":["b","$"]}}`},
		{"S -> a S b | eps", "table ll1", `"table":{"S":{"a":["1"],"b":["2"],"$":["2"]}},"conflicts":[]`},
		{"S -> a", "table lr0", `"action":[{"a":["s2"]},{"$":["acc"]},{"a":["r1"],"$":["r1"]}],"goto":[{"S":1},{},{}]`},
		{"S -> a", "table op", `"terminals":["a","$"],"relations":{"a":{"$":">"},"$":{"a":"<"}}`},
		{"S -> a | a b", "table ll1", `{"row":"S","column":"a","kind":"FIRST/FIRST",` +
			`"entries":[{"entry":"1","from":"S -> a"},{"entry":"2","from":"S -> a b"}],"input":["a"]}`},
		{"S -> eps", "trace slr", `"action":"reduce","rule":"S -> eps"`},
		{"S -> eps", "trace rd", `"accepted":true,"tree":{"label":"S","children":[{"label":"eps"}]}}`},
		{"S -> a", "trace op a a", `"accepted":false}`},
	} {
		s := newJSONSession(t)
		s.load(c.text)
		if got, _ := s.run(c.args); !strings.Contains(got, c.want) {
			t.Errorf("%s on %q lacks\n%s\nin\n%s", c.args, c.text, c.want, got)
		}
	}
}

// everything returns each form of the command, with a sentence to trace.
func everything(sentence string) []string {
	commands := []string{"example", "show", "check", "sets", "sets steps", "items", "items dot", "sentences"}
	const leads = "derive,derive leftmost,derive dot,trace sr,first,follow,prefix,prefix lr1,relations"
	for lead := range strings.SplitSeq(leads, ",") {
		commands = append(commands, lead, lead+" "+sentence)
	}
	for _, m := range methods() {
		commands = append(commands, "table "+m.word, "conflicts "+m.word, "trace "+m.word+" "+sentence, "trace "+m.word)
	}
	for _, m := range lrMethods() {
		commands = append(commands, "states "+m.word, "states "+m.word+" dot")
	}
	for _, r := range rewrites() {
		commands = append(commands, "rewrite "+r.word+" steps")
	}
	return append(commands, "check")
}

func TestEveryFormOnEveryExample(t *testing.T) {
	odd := []example{{text: "S -> S"}, {text: "S -> eps"}, {text: "S -> a | A b\nA -> A | A A\nB -> b | b"}}
	for _, e := range append(examples(), odd...) {
		text, records := newSession(t, draw.Page{Width: 80, ASCII: true}), newJSONSession(t)
		text.load(e.text)
		records.load(e.text)
		g := text.bench.Grammar
		for _, args := range everything(g.Name(g.Terminals()[max(g.End()-1, 0)])) {
			out, textErr := text.run(args)
			for line := range strings.Lines(out) {
				tooWide := len(line) > 81 && !strings.Contains(args, " dot")
				if tooWide || strings.ContainsFunc(line, func(r rune) bool { return r > unicode.MaxASCII }) {
					t.Errorf("%s on %q is too wide, or not ASCII: %s", args, e.text, line)
				}
			}
			out, err := records.run(args)
			if (err == nil || out != "") && (!json.Valid([]byte(out)) || strings.Count(out, "\n") != 1) {
				t.Errorf("%s on %q does not give one record: %q, %v", args, e.text, out, err)
			}
			if fmt.Sprint(err) != fmt.Sprint(textErr) {
				t.Errorf("%s on %q: %v in JSON, but %v in text", args, e.text, err, textErr)
			}
		}
	}
}

// Each example is what its remark claims.
func TestClassesOfTheExamples(t *testing.T) {
	for name, want := range map[string]string{
		"expr-ll1":      "rd ll1 slr1 lalr1 lr1",
		"ambiguous":     "",
		"precedence":    "op slr1 lalr1 lr1",
		"unary-minus":   "slr1 lalr1 lr1",
		"dangling-else": "rd",
		"lists":         "op lr0 slr1 lalr1 lr1",
		"assignment":    "op rd lalr1 lr1",
		"not-lalr":      "op rd lr1",
		"palindromes":   "rd",
	} {
		var record map[string]json.RawMessage
		out := newJSONSession(t).must("example "+name, "check")
		if err := json.Unmarshal([]byte(out), &record); err != nil {
			t.Fatal(err)
		}
		var classes []string
		for _, m := range methods() {
			if string(record[m.key]) == "true" {
				classes = append(classes, m.key)
			}
		}
		if got := strings.Join(classes, " "); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func manyOperators(count int) string {
	text := "E -> id"
	for i := range count {
		text += fmt.Sprintf(" | E o%d E", i)
	}
	return text
}

func TestOnlyTheFirstConflictsAreListed(t *testing.T) {
	for want, s := range map[string]*session{
		"... and 21 more.":       newSession(t, draw.Page{ASCII: true}),
		`"conflicts_omitted":21`: newJSONSession(t),
	} {
		s.load(manyOperators(11))
		if !strings.Contains(s.must("table lalr"), want) {
			t.Errorf("of 121 conflicts, the table does not say %s", want)
		}
	}
}

func TestCheckAnswersWhatItCanPastALimit(t *testing.T) {
	s := newJSONSession(t)
	// A state must remember which of the letters it has seen, so there are too many.
	const letters = 14
	text := ""
	for i := range letters {
		text += fmt.Sprintf("S -> A%d\nA%[1]d -> end", i)
		for k := range letters - 1 {
			text += fmt.Sprintf(" | a%d A%d", (i+k+1)%letters, i)
		}
		text += "\n"
	}
	s.load(text)
	out, err := s.run("check")
	if e, ok := errors.AsType[*Error](err); !ok || e.Kind != "limit" ||
		!strings.HasPrefix(out, `{"operator":true,"op":true,"rd":true,"ll1":false,"states":{},`) {
		t.Errorf("got %v after %.200s", err, out)
	}
}

func TestCheckAnswersForLR1FromLALR(t *testing.T) {
	// Each of many lookaheads gets its own copy of a long chain of LR(1) states.
	text := "A ->" + strings.Repeat(" a", 90) + "\n"
	for i := range 350 {
		text = fmt.Sprintf("S -> x%d A y%[1]d\n", i) + text
	}
	for more, want := range map[string]string{
		"":                           `"lalr1":true,"lr1":true,`,
		"A -> A + A":                 `"lalr1":false,"lr1":false,`,
		"A -> B | C\nB -> b\nC -> b": `"lalr1":false,"states"`,
	} {
		s := newJSONSession(t)
		s.load(text + more)
		out := s.must("check")
		if !strings.Contains(out, want) || (s.warnings == nil) != strings.Contains(want, `"lr1"`) {
			t.Errorf("with %q: got %.200s with the warnings %v", more, out, s.warnings)
		}
	}
}

// The counts are those of bison 3.8.2.
func TestConflictsAreCountedAsBisonCounts(t *testing.T) {
	for rules, want := range map[string]string{
		"S -> A x | B x | C x | x": "1 shift/reduce conflict and 2 reduce/reduce conflicts in 1 state:",
		"S -> A x | B x | C x":     "2 reduce/reduce conflicts in 1 state:",
	} {
		s := newSession(t, draw.Page{Width: 80})
		s.load(rules + "\nA -> eps\nB -> eps\nC -> eps")
		out := s.must("conflicts lalr")
		if !strings.HasPrefix(out, want) {
			t.Errorf("%s: got %s", rules, out)
		}
	}
}

func TestTypesetPrimesNameNonterminals(t *testing.T) {
	s := newJSONSession(t)
	s.load("E → aE′\nE′ → bE′ | ε")
	for _, name := range []string{"E'", "E′", "E’"} {
		out := s.must("first " + name + "a")
		if !strings.Contains(out, `"first":["a","b"]`) {
			t.Errorf("FIRST(%s a) is %s", name, out)
		}
	}
}

func TestLongTracesShowAWindow(t *testing.T) {
	s := newJSONSession(t)
	out := s.must("example balanced", "trace lalr "+strings.Repeat("a", 2000)+strings.Repeat("b", 2000))
	if !strings.Contains(out, `"stack_omitted"`) || len(out) > 400*6000 {
		t.Errorf("a trace of 6,000 steps takes %d bytes", len(out))
	}
}
