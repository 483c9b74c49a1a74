package repl_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"opcalc/repl"
)

func grammarFile(t testing.TB, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// grammarSession runs some steps on a new session, and returns what it wrote.
func grammarSession(t *testing.T, config repl.Config, steps func(*repl.Session) error) (out, messages string) {
	t.Helper()
	var stdout, stderr strings.Builder
	config.Out, config.Err = &stdout, &stderr
	s := repl.New(config)
	if err := steps(s); err != nil {
		stderr.WriteString(err.Error())
	}
	if err := s.Finish(t.Context()); err != nil {
		t.Fatal(err)
	}
	return stdout.String(), stderr.String()
}

func TestRunGrammar(t *testing.T) {
	for _, c := range []struct{ source, subcommand, out, message string }{
		{"balanced", "show", "S → a S b | ε\n", ""},
		{"balanced", "", "", ""},
		{grammarFile(t, `it's "a" #1`, "S → aSb / Λ"), "show", "S → a S b | ε\n", ""},
		{grammarFile(t, "g.ebnf", "s ::= ( a | b )"), "show", "s → a | b\n", ""},
		{grammarFile(t, "g", "\nA → ab | ac"), "show", "A → ab | ac\n", "g:2: ab is read as one terminal"},
		{grammarFile(t, "g", "S -> a\nb"), "show", "", "g:2: this line has no arrow"},
		{"balanced", "chek", "", "there is no subcommand 'chek'"},
		{"nothing", "show", "", "nor is it an example"},
	} {
		out, message := grammarSession(t, repl.Config{}, func(s *repl.Session) error {
			return s.RunGrammar(t.Context(), c.source, c.subcommand)
		})
		if out != c.out || !strings.Contains(message, c.message) || c.message == "" && message != "" {
			t.Errorf("%s %s: got %q and %q, want %q and %q", c.source, c.subcommand, out, message, c.out, c.message)
		}
	}
}

func TestRunGrammarWritesOneRecord(t *testing.T) {
	out, _ := grammarSession(t, repl.Config{JSON: true}, func(s *repl.Session) error {
		return s.RunGrammar(t.Context(), grammarFile(t, "g", "A → ab | ac"), "check")
	})
	if strings.Count(out, "\n") != 1 || !strings.Contains(out, `"ll1":true`) || !strings.Contains(out, `"warnings":[`) {
		t.Errorf("got %s", out)
	}
}

func TestSaveKeepsTheGrammar(t *testing.T) {
	for text, want := range map[string]string{
		"S -> id = E ;\nE -> E , E | '#' | \\": "S → id = E ;\nE → E , E | '#' | \\\n",
		"%augmented\nS -> A\nA -> ab | ac":     "%augmented\nS → A\nA → ab | ac\n",
		"%token ;\nS -> a ;\nT -> b ;":         "%spelling words\n%token ;\nS → a ;\nT → b ;\n",

		"%left '+'\n%%\ne : {} 'n' | e '+' e": "%start e\n%left '+'\n$@1 → ε\ne → $@1 'n' | e '+' e\n",
	} {
		saved := grammarFile(t, "saved.calc", "")
		grammarSession(t, repl.Config{}, func(s *repl.Session) error {
			script := ":grammar load " + grammarFile(t, "g", text) + "\n:save " + saved
			return s.Run(t.Context(), "first", strings.NewReader(script))
		})
		out, message := grammarSession(t, repl.Config{}, func(s *repl.Session) error {
			return s.Run(t.Context(), "second", strings.NewReader(":load "+saved+"\n:grammar show"))
		})
		if out != want || message != "" {
			t.Errorf("%s: got %q and %q, want %q", text, out, message, want)
		}
	}
}

// queryLanguage returns a yacc file with the size and the shape of PostgreSQL's grammar.
// Most of its keywords may also be names, so that many states have hundreds of items,
// and expressions with declared precedence stand in hundreds of statements.
func queryLanguage() string {
	const keywords, unreserved, operators, statements, clauses = 500, 380, 30, 300, 380
	r := rand.New(rand.NewPCG(1, 1))
	var b strings.Builder
	each := func(count int, format string) {
		for i := range count {
			fmt.Fprintf(&b, format, i)
		}
	}
	b.WriteString("%token ID NUM")
	each(keywords, " K%d")
	each(operators, "\n%%left OP%d")
	b.WriteString("\n%%\nscript: statement | script ';' statement ;\nstatement: %empty")
	each(statements, " | statement%d")
	b.WriteString(" ;\nname: ID | word ;\nword: '*'")
	each(unreserved, " | K%d")
	b.WriteString(" ;\nlist: expr | list ',' expr ;\nexpr: name | NUM | name '(' list ')' | '(' expr ')'")
	each(operators, " | expr OP%d expr")
	b.WriteString(" ;\n")
	reserved := func() string { return fmt.Sprint(" K", unreserved+r.IntN(keywords-unreserved)) }
	operand := func() string {
		return []string{" name", " name", " expr", " NUM", " NUM", " ID", " ID", " '(' list ')'"}[r.IntN(8)]
	}
	for i := range statements {
		fmt.Fprintf(&b, "statement%d:", i)
		for k, separator := range []string{" |", " |", " |", " ;\n"} {
			fmt.Fprintf(&b, " K%d K%d%s%s clause%d { $$ = node($3); }%s",
				i, k, operand(), reserved(), (4*i+k)%clauses, separator)
		}
	}
	for i := range clauses {
		fmt.Fprintf(&b, "clause%d: %%empty | K%[1]d | K%d%s ;\n", i, i+1, operand())
	}
	return b.String()
}

// BenchmarkLargeGrammar sets loading a grammar and printing its LALR(1) table beside bison's
// making a parser of the same file.
func BenchmarkLargeGrammar(b *testing.B) {
	path := grammarFile(b, "query.y", queryLanguage())
	for name, json := range map[string]bool{"text": false, "json": true} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				s := repl.New(repl.Config{Out: io.Discard, Err: os.Stderr, JSON: json})
				if err := s.RunGrammar(b.Context(), path, "table lalr"); err != nil || s.Failed() {
					b.Fatal("the table was not made: ", err)
				}
			}
		})
	}
	b.Run("bison", func(b *testing.B) {
		bison, err := exec.LookPath("bison")
		if err != nil {
			b.Skip(err)
		}
		for b.Loop() {
			out, err := exec.Command(bison, "-o", path+".c", path).CombinedOutput()
			if err != nil {
				b.Fatalf("%v\n%s", err, out)
			}
		}
	})
}
