//go:build bison

package lr_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
	"opcalc/oppparse/grammar/lr"
)

// A census counts as bison does: a cell with a shift and n reductions is one shift/reduce
// conflict and n-1 reduce/reduce conflicts.
type census struct{ states, shiftReduce, reduceReduce int }

func ours(table *lr.Table) census {
	c := census{states: table.States() + 1} // bison has a state for shifting $
	for _, conflict := range table.Conflicts {
		entries := table.At(conflict.State, conflict.Next)
		if len(entries) > 1 && entries[0].Action != grammar.Reduce {
			c.shiftReduce, entries = c.shiftReduce+1, entries[1:]
		}
		c.reduceReduce += max(len(entries)-1, 0)
	}
	return c
}

func yacc(g *grammar.Grammar) string {
	text := "%token a b c d\n"
	for _, level := range g.Levels() {
		text += level.Keyword + " " + strings.Join(level.Names, " ") + "\n"
	}
	text += "%%\n"
	for _, rule := range g.Rules() {
		text += g.Name(rule.Left) + ": " + Words(g, rule.Right) + ";\n"
	}
	return text
}

// bisons runs bison on the text of a file. It must keep the states that precedence makes
// unreachable, as the textbook does.
func bisons(t *testing.T, text, kind string) census {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "g.y"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	command := exec.Command("bison", "-Flr.type="+kind, "-Flr.keep-unreachable-state=true", "-Wnone",
		"--report=state", "--report-file=report", "g.y")
	if strings.Contains(text, "api.header.include") {
		command.Args = append(command.Args, "--header") // bison refuses that setting without this
	}
	command.Dir, command.Env = dir, append(os.Environ(), "LC_ALL=C")
	warnings, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, warnings)
	}
	report, err := os.ReadFile(filepath.Join(dir, "report"))
	if err != nil {
		t.Fatal(err)
	}
	count := func(kind string) (total int) {
		pattern := regexp.MustCompile(`(?m)^State \d+ conflicts:.*?(\d+) ` + kind)
		for _, match := range pattern.FindAllSubmatch(report, -1) {
			n, _ := strconv.Atoi(string(match[1]))
			total += n
		}
		return total
	}
	states := regexp.MustCompile(`(?m)^State \d+$`).FindAll(report, -1)
	return census{len(states), count("shift/reduce"), count("reduce/reduce")}
}

// TestFilesAgainstBison takes the yacc files that $YACC_FILES lists, as $PATH lists folders.
func TestFilesAgainstBison(t *testing.T) {
	paths := filepath.SplitList(os.Getenv("YACC_FILES"))
	if len(paths) == 0 {
		t.Skip("YACC_FILES is not set")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		Equal(t, path, ours(tableOf(t, Read(t, string(text)), lr.LALR)), bisons(t, string(text), "lalr"))
	}
}

// Bison drops useless rules before it starts, so the grammars have none.
func TestAgainstBison(t *testing.T) {
	const grammars = 500
	r := rand.New(rand.NewPCG(5, 5))
	seen := map[string]int{}
	for seen["grammars"] < grammars {
		text := Shape{Nonterminals: 6, Terminals: 4, Alternatives: 3, Length: 4}.Random(r)
		if r.IntN(3) == 0 {
			for _, i := range r.Perm(4)[:3] {
				text += fmt.Sprintf("%s %c\n", []string{"%left", "%right", "%nonassoc"}[r.IntN(3)], 'a'+i)
			}
		}
		g := Read(t, text)
		if unproductive, unreachable := g.Useless(); unproductive != nil || unreachable != nil || len(g.Rules()) < 4 {
			continue
		}
		lalr, lr1 := ours(tableOf(t, g, lr.LALR)), ours(tableOf(t, g, lr.LR1))
		Equal(t, "LALR(1) of\n"+text, lalr, bisons(t, yacc(g), "lalr"))
		Equal(t, "LR(1) of\n"+text, lr1, bisons(t, yacc(g), "canonical-lr"))
		for what, holds := range map[string]bool{
			"grammars": true, "with empty rules": strings.Contains(text, "->\n"), "with precedence": g.Levels() != nil,
			"with conflicts":         lalr.shiftReduce+lalr.reduceReduce > 0,
			"with more LR(1) states": lr1.states > lalr.states,
		} {
			if holds {
				seen[what]++
			}
		}
	}
	t.Log(seen)
}
