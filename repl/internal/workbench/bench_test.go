package workbench

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"opcalc/lexer"
	"opcalc/repl/internal/draw"
)

// A session is a bench with a page, and one file, whatever its name.
type session struct {
	t     *testing.T
	bench Bench
	page  draw.Page
	ctx   context.Context
	json  bool
	file  string

	warnings []lexer.Warning // of the last command
}

func newSession(t *testing.T, page draw.Page) *session {
	return &session{t: t, page: page, ctx: t.Context()}
}

func newJSONSession(t *testing.T) *session { return &session{t: t, ctx: t.Context(), json: true} }

func (s *session) run(args string) (string, error) {
	var out strings.Builder
	s.page.Out = bufio.NewWriter(&out)
	view, warnings, err := s.bench.Run(s.ctx, args, func(path string) (string, string, error) {
		if s.file == "" {
			return path, "", fs.ErrNotExist
		}
		return path, s.file, nil
	})
	s.warnings = warnings
	if view != nil && s.json {
		s.page.Record(func(j *draw.JSON) { view.JSON(s.ctx, j) })
	} else if view != nil {
		view.Text(s.ctx, &s.page)
	}
	s.page.Out.Flush()
	return out.String(), err
}

// must returns the output of the last of some commands, none of which may fail.
func (s *session) must(commands ...string) (out string) {
	s.t.Helper()
	for _, args := range commands {
		var err error
		out, err = s.run(args)
		if err != nil {
			s.t.Fatalf("%s: %v", args, err)
		}
	}
	return out
}

func (s *session) load(text string) {
	s.t.Helper()
	s.file = text
	s.must("load g")
}

func TestUsagesRun(t *testing.T) {
	for _, usage := range Usages() {
		s := newSession(t, draw.Page{Width: 80})
		s.file = "S -> a"
		if s.must("example expr", strings.TrimPrefix(usage.Example, ":grammar ")) == "" {
			t.Errorf("%s prints nothing", usage.Example)
		}
	}
}

func TestComplete(t *testing.T) {
	for words, want := range map[string]string{
		"": "[load rules example show sentences check sets first follow table conflicts states items " +
			"prefix trace walk relations derive ambiguity rewrite] false",
		"load":        "[] true",
		"load a":      "[] false",
		"table":       "[op rd ll1 lr0 slr lalr lr1] false",
		"states":      "[lr0 slr lalr lr1] false",
		"states lalr": "[dot] false",
		"trace op":    "[dot] false",
		"sets":        "[steps] false",
		"derive":      "[leftmost rightmost dot] false",
		"rewrite":     "[left-recursion left-factor operator] false",
		"nonsense":    "[] false",
	} {
		if got := fmt.Sprint(Complete(strings.Fields(words))); got != want {
			t.Errorf("%q: got %s, want %s", words, got, want)
		}
	}
	if candidates, _ := Complete([]string{"example"}); !slices.Contains(candidates, "expr") {
		t.Errorf("the examples are %v", candidates)
	}
}

func TestErrors(t *testing.T) {
	s := newSession(t, draw.Page{})
	if _, err := s.run("check"); fmt.Sprint(err) != "no grammar is loaded" {
		t.Errorf("check without a grammar: %v", err)
	}
	rules := s.must("example expr", "show")
	s.file = "S -> a\nS b"
	for args, want := range map[string]string{
		"":           "syntax at 0: the subcommand is missing",
		"chekc":      "name at 0: there is no subcommand 'chekc' (did you mean check?)",
		"check  all": "syntax at 7: unexpected 'all'",
		"table": "syntax at 5: the method is missing (use op, " +
			"rd, ll1, lr0, slr, lalr or lr1)",
		"table earley":          "name at 6: there is no method 'earley'",
		"states op":             "name at 7: there is no LR method 'op'",
		"states slr png":        "syntax at 11: unexpected 'png'",
		"example nothing":       "name at 8: there is no example 'nothing'",
		"example lists too":     "syntax at 14: unexpected 'too'",
		"rewrite left-factor x": "syntax at 20: unexpected 'x'",
		"load # comment":        "syntax at 5: the file name is missing",
		"load g.txt":            "syntax at 5: g.txt:2: this line has no arrow",
		"table sr":              "name at 6: there is no method 'sr'",
		"derive id + * id": "syntax at 12: this is no sentence: " +
			"* cannot come here (what can come here: ( id)",
		"trace sr ( id":      "syntax at 13: this is no sentence: the input ends too soon",
		"derive leftmots id": "name at 7: leftmots is not a terminal",
		"prefix E + X":       "name at 11: X is not a symbol of the grammar",
		"ambiguity dot":      "name at 10: there are no trees to draw (the grammar is LALR(1)",
		"sets steps x":       "syntax at 11: unexpected 'x'",
		"trace rd id":        "syntax at 6: left recursion would never end: E -> E + T",
		"trace slr id + x": "name at 15: " +
			"x is not a terminal of the grammar (the terminals are + * ( ) id)",
		"trace SLR(1) id + * id":                 "syntax at 18: expected '(' or 'id', but found '*'",
		"trace op " + strings.Repeat("(", 10001): "limit at 9: the sentence passes the limit of 10000 tokens",
	} {
		_, err := s.run(args)
		e, ok := errors.AsType[*Error](err)
		if !ok || !strings.HasPrefix(fmt.Sprintf("%s at %d: %s (%s)", e.Kind, e.Offset, e.Message, e.Hint), want) {
			t.Errorf("%.40q: got %#v, want %s", args, err, want)
		}
	}
	s.file = ""
	if _, err := s.run("load g"); err != fs.ErrNotExist {
		t.Errorf("a missing file: %v", err)
	}
	if got := s.must("show # after all those"); got != rules {
		t.Errorf("errors changed the grammar to\n%s", got)
	}
}

func TestLoadIsQuietInAPipe(t *testing.T) {
	const shown = "Loaded 2 rules, with 1 nonterminal and 2 terminals.\n\nS → a S b | ε\n\n" +
		"nonterminals  S\nterminals     a b\nsentences     ε\n" +
		"              a b\n              a a b b\n              a a a b b b\n              …\n"
	for width, want := range map[int]string{0: "", 80: shown} {
		s := newSession(t, draw.Page{Width: width})
		s.file = "S -> a S b | eps"
		if got := s.must("load g"); got != want {
			t.Errorf("width %d: got %q, want %q", width, got, want)
		}
	}
}

func TestShownGrammarsLoadAgain(t *testing.T) {
	texts := []string{"S -> '|' A | \"#\"\nA -> eps\nS -> " + strings.Repeat("a long alternative | ", 9)}
	for _, e := range examples() {
		texts = append(texts, e.text)
	}
	for _, text := range texts {
		for _, page := range []draw.Page{{Width: 40}, {ASCII: true}} {
			s, records := newSession(t, page), newJSONSession(t)
			s.load(text)
			records.load(text)
			want := records.must("show")
			records.load(s.must("show"))
			if records.must("show") != want {
				t.Errorf("%q reads back differently from\n%s", text, records.file)
			}
		}
	}
}

func TestCancelling(t *testing.T) {
	s := newSession(t, draw.Page{})
	rules := s.must("example expr", "show")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	s.ctx = ctx
	for _, args := range []string{
		"check", "sets steps", "table lr1", "states lalr dot", "trace op id", "trace sr id", "derive id",
		"ambiguity", "items", "prefix E", "rewrite left-recursion steps",
	} {
		if out, err := s.run(args); err != context.Canceled || out != "" {
			t.Errorf("%s: got %v after %q", args, err, out)
		}
	}
	s.ctx = t.Context()
	if s.must("show") != rules {
		t.Error("a cancelled rewrite changed the grammar")
	}
}
