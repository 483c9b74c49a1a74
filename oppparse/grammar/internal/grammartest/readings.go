package grammartest

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
)

// A Reading is a text, and what must come of it: the rules, with " ## " between
// nonterminals, or "LINE: the start of an error". Each of the doubts, which are apart by
// " && ", must be in one warning, spelled "LINE: message; hint", and there may be no others.
type Reading [3]string

// A ReadFunc reads a grammar in some notation.
type ReadFunc func(text string) (*grammar.Grammar, []grammar.Warning, error)

// File returns the reader of a file with a name.
func File(name string) ReadFunc {
	return func(text string) (*grammar.Grammar, []grammar.Warning, error) { return grammar.ReadFile(name, text) }
}

// CheckReadings requires each of the readings, and that its grammar can be written and read again.
func CheckReadings(t *testing.T, read ReadFunc, readings []Reading) {
	t.Helper()
	for _, reading := range readings {
		text, want, wantDoubts := reading[0], reading[1], reading[2]
		g, warnings, err := read(text)
		if e, ok := errors.AsType[*grammar.Error](err); ok {
			got := fmt.Sprintf("%d: %s; %s", e.Line, e.Message, e.Hint)
			if !strings.HasPrefix(got, want) {
				t.Errorf("%s:\n got %s\nwant %s", text, got, want)
			}
			continue
		}
		Equal(t, text, strings.ReplaceAll(Text(g), "\n", " ## "), want)
		var got []string
		for _, w := range warnings {
			got = append(got, fmt.Sprintf("%d: %s; %s", w.Line, w.Message, w.Hint))
		}
		doubts := slices.DeleteFunc(strings.Split(wantDoubts, " && "), func(s string) bool { return s == "" })
		if !slices.EqualFunc(got, doubts, strings.Contains) {
			t.Errorf("%s:\n got warnings %q\nwant %q", text, got, doubts)
		}
		CheckWriting(t, g)
	}
}

// FileText returns g as a file, as :grammar show writes it.
func FileText(g *grammar.Grammar) string {
	lines := g.Declarations()
	rules := g.WrittenRules()
	for i, rule := range rules {
		right := Words(g, rule.Right)
		if right == "" {
			right = "ε"
		}
		if rule.Prec != "" {
			right += " %prec " + rule.Prec
		}
		if i > 0 && rules[i-1].Left == rule.Left {
			lines[len(lines)-1] += " | " + right
		} else {
			lines = append(lines, g.Name(rule.Left)+" → "+right)
		}
	}
	return strings.Join(lines, "\n")
}

// CheckWriting requires that g comes back from its file and from its line.
func CheckWriting(t *testing.T, g *grammar.Grammar) {
	t.Helper()
	want := FileText(g)
	Equal(t, "the file, read again", FileText(Read(t, want)), want)
	again, _, err := grammar.ReadLine(g.Line())
	if err != nil {
		t.Fatalf("%s: %v", g.Line(), err)
	}
	Equal(t, g.Line(), FileText(again), want)
}
