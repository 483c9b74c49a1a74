package workbench

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"opcalc/repl/internal/draw"
)

const longNames = "expression -> term expression_tail\nexpression_tail -> + term expression_tail | eps\n" +
	"term -> factor term_tail\nterm_tail -> * factor term_tail | eps\nfactor -> ( expression ) | identifier"

// squeezed returns a text with single spaces, and none at the ends of its lines.
func squeezed(text string) (result string) {
	for line := range strings.Lines(text) {
		result += strings.Join(strings.Fields(line), " ") + "\n"
	}
	return result
}

func TestAnswersStartWith(t *testing.T) {
	const (
		expr      = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"
		leftOver  = "%start B\nB -> b\nS -> a B c"
		unreached = "Unreachable from the start symbol B, and so in no sentence: the rules of S\n"
	)
	for _, c := range []struct{ text, args, want string }{
		{expr, "sentences 4", "id\n( id )\nid + id\nid * id\n"},
		{"S -> S S | a | eps", "sentences 3", "eps\na\na a\n"},
		{expr, "follow T", "FOLLOW(T) + * ) $\n"},
		{expr, "derive E + F", "This is a right sentential form. Its handle is F, by T -> F.\n"},
		{expr, "derive $ T*id $", "This is a right sentential form. Its handle is id, by F -> id.\n"},
		{"E -> E + E | id", "derive E + E + E",
			"This is a right sentential form. Its handle is E + E, by E -> E + E.\n\n" +
				"rightmost form handle rule\nE\n=> E + E E + E E -> E + E\n=> E + E + E E + E E -> E + E\n"},
		{expr, "derive id + T", "This is a sentential form, but no rightmost derivation gives it"},
		{expr, "derive leftmost id + T", "This is a left sentential form."},
		{expr, "derive E", "This is the start symbol"},
		{"S -> C C\nC -> c C | d", "prefix lr1 c", "c is a viable prefix, with 3 valid LR(1) items:\n" +
			"C -> c . C [ c d ]\nC -> . c C [ c d ]\nC -> . d [ c d ]\n"},
		{"S -> C C\nC -> c C | d", "prefix LR(1) C c",
			"C c is a viable prefix, with 3 valid LR(1) items:\nC -> c . C [ $ ]\n"},
		{"S -> lr1 a", "prefix lr1", "lr1 is a viable prefix, with 1 valid item:"},
		{leftOver, "check", unreached},
		{leftOver, "ambiguity", unreached},
		{leftOver, "conflicts lalr", unreached},
	} {
		s := newSession(t, draw.Page{ASCII: true})
		s.load(c.text)
		if got := squeezed(s.must(c.args)); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s on %q: got\n%s\nwant\n%s", c.args, c.text, got, c.want)
		}
	}
}

func TestMembersOfSentencesFormsAndConflicts(t *testing.T) {
	const danglingElse = "S -> i S | i S e S | a"
	const nested = `"sentence":["i","i","a","e","a"],"trees":[{`
	for _, c := range []struct{ text, args, want string }{
		{"S -> a S b | eps", "sentences 2", `{"sentences":[[],["a","b"]],"complete":false}`},
		{"S -> a | b", "sentences 2", `{"sentences":[["a"],["b"]],"complete":true}`},
		{"S -> S a", "sentences", `{"sentences":[],"complete":true}`},
		{"S -> a S b | eps", "follow S", `{"nonterminal":"S","follow":["b","$"]}`},
		{"S -> a S b | eps", "derive a S b",
			`"tree":{"label":"S","children":[{"label":"a"},{"label":"S"},{"label":"b"}]},` +
				`"in_order":true,"handle":["a","S","b"]}`},
		{"S -> a", "prefix lr1", `"dot":0,"lookahead":["$"]}`},
		{danglingElse, "conflicts lalr", nested},
		{danglingElse, "table slr", nested},
		{danglingElse, "conflicts ll1", nested},
		{danglingElse, "conflicts op", nested},
		{"S -> i S T | a\nT -> e S | eps", "conflicts ll1", nested},
		{"S -> L = R | R\nL -> * R | id\nR -> L", "conflicts slr", `"input":["id","="]}`},
		{"%expect 1\n%%\ns: 'i' s | 'i' s 'e' s | 'a' ;", "conflicts lalr",
			`"expect":"%expect 1 accounts for the conflicts"`},
		{"%expect 1\n" + danglingElse, "check", "in 1 state (%expect 1 accounts for the conflicts):"},
		{"%expect 2\n" + danglingElse, "conflicts lalr", `"expect":"%expect 2 does not match the conflicts"`},
	} {
		s := newJSONSession(t)
		s.load(c.text)
		if got := s.must(c.args); !strings.Contains(got, c.want) {
			t.Errorf("%s on %q lacks\n%s\nin\n%s", c.args, c.text, c.want, got)
		}
	}
}

func TestRulesNeedNoSubcommand(t *testing.T) {
	for args, want := range map[string]string{
		"E → E+n | n":            "E -> E + n | n\n",
		"S->aSb|eps":             "S -> a S b | eps\n",
		"E = E + n | n":          "E -> E + n | n\n",
		"%left +; E -> E+E | n":  "%left +\nE -> E + E | n\n",
		"items -> items x | eps": "items -> items x | eps\n",
	} {
		if got := newSession(t, draw.Page{ASCII: true}).must(args, "show"); got != want {
			t.Errorf("%s: got %q, want %q", args, got, want)
		}
	}
	s := newSession(t, draw.Page{ASCII: true})
	if got := s.must("S -> '->' a", "first -> a"); got != "FIRST('->' a)  '->'\n" {
		t.Errorf("a terminal that is an arrow gives %q", got)
	}
}

func TestFaultsOfReading(t *testing.T) {
	s := newSession(t, draw.Page{})
	s.must("example expr")
	s.file = "S -> a\n  S b\t\nS -> c"
	for args, want := range map[string]string{
		"load g":         "5: g:2: this line has no arrow; the line is: S b",
		"S -> a T -> b":  "0: an arrow stands inside a right side",
		"trce slr id":    "0: there is no subcommand 'trce'",
		"sentences 0":    "10: the number of sentences is from 1 to 10,000",
		"follow +":       "7: FOLLOW is a set of one nonterminal",
		"derive E + + T": "11: this is no sentential form: + cannot come here",
		"derive E + x":   "11: x is not a symbol of the grammar",
	} {
		_, err := s.run(args)
		if e, ok := errors.AsType[*Error](err); !ok || fmt.Sprintf("%d: %s", e.Offset, e.Message) != want {
			t.Errorf("%s: got %#v, want %s", args, err, want)
		}
	}
}

func TestTracesKeepTheirStacksAt80Columns(t *testing.T) {
	for _, c := range []struct{ text, args, bottom string }{
		{"E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id", "trace slr id * ( id + id * id )", "0 "},
		{longNames, "trace ll1 ( identifier + identifier ) * identifier", "$ "},
		{longNames, "trace ll1 identifier + ( identifier * ( identifier ) )", "$ "},
		{longNames, "trace slr ( identifier + identifier ) * identifier", "0 "},
	} {
		s, records := newSession(t, draw.Page{Width: 80}), newJSONSession(t)
		s.load(c.text)
		records.load(c.text)
		trace, _, _ := strings.Cut(s.must(c.args), "\n\n")
		stacks := 0
		for line := range strings.Lines(trace) {
			if strings.HasPrefix(line, c.bottom) {
				stacks++
			}
			if draw.Width(strings.TrimSuffix(line, "\n")) > 80 {
				t.Errorf("%s: this is too wide: %s", c.args, line)
			}
		}
		if regexp.MustCompile(`\pL…|…\pL`).MatchString(trace) {
			t.Errorf("%s cuts a name:\n%s", c.args, trace)
		}
		if steps := strings.Count(records.must(c.args), `"action"`); stacks != steps {
			t.Errorf("%s shows the bottom of %d stacks in %d:\n%s", c.args, stacks, steps, trace)
		}
	}
}

func TestGotoThatIsSplitOffHasNoEmptyRows(t *testing.T) {
	s := newSession(t, draw.Page{Width: 80})
	s.load(longNames)
	_, table, _ := strings.Cut(squeezed(s.must("table slr")), "GOTO\n")
	const want = "state expression expression_tail term term_tail factor\n0 1 2 3\n2 6\n3 8\n4 10 2 3\n7 11 3\n"
	if !strings.HasPrefix(table, want) {
		t.Errorf("got\n%s\nwant\n%s", table, want)
	}
}
