package oppparse_test

import (
	"slices"
	"strings"
	"testing"

	"opcalc/lexer"
	"opcalc/oppparse"
)

func parse(l *oppparse.Language, src string, watch func(oppparse.Step)) (*oppparse.Tree, *lexer.Error) {
	lex, parser := lexer.Lexer{Vocabulary: l.Vocabulary()}, oppparse.Parser{Language: l}
	tokens, _, err := lex.Statement(src)
	if err != nil {
		return nil, err
	}
	if watch == nil {
		return parser.Parse(src, tokens)
	}
	return parser.Trace(src, tokens, watch)
}

// lisp writes the subtree of node i in prefix form.
func lisp(t *oppparse.Tree, i int) string {
	text := t.Language.Operator(t.Nodes[i].Op).Name
	if t.Nodes[i].Op == oppparse.Operand {
		return t.Text(i)
	}
	for _, child := range t.Children(i) {
		text += " " + lisp(t, child)
	}
	return "[" + text + "]"
}

// The table is that of Aho, Sethi and Ullman, with a dot for a blank cell.
func TestTextbookTable(t *testing.T) {
	ops := []oppparse.Op{oppparse.Add, oppparse.Sub, oppparse.Mul, oppparse.Div, oppparse.Pow,
		oppparse.Operand, oppparse.Open, oppparse.Close, oppparse.End}
	want := []string{">><<<<<>>", ">><<<<<>>", ">>>><<<>>", ">>>><<<>>", ">>>><<<>>", ">>>>>..>>",
		"<<<<<<<=.", ">>>>>..>>", "<<<<<<<.."}
	l := oppparse.Standard()
	for i, top := range ops {
		for j, next := range ops {
			got := l.Relation(top, next).String()
			if got != strings.Trim(want[i][j:j+1], ".") {
				t.Errorf("%s then %s: got %q", l.Operator(top).Name, l.Operator(next).Name, got)
			}
		}
	}
	if l.Relation(oppparse.Neg, oppparse.Mul) != oppparse.Takes ||
		l.Relation(oppparse.Neg, oppparse.Pow) != oppparse.Yields ||
		l.Relation(oppparse.Pow, oppparse.Neg) != oppparse.Yields {
		t.Error("wrong relations for unary minus")
	}
}

func TestTextbookTrace(t *testing.T) {
	var shifts int
	var rules []string
	_, err := parse(oppparse.Standard(), "a + b * (c + d) - a", func(s oppparse.Step) {
		switch s.Action {
		case oppparse.Shift:
			shifts++
		case oppparse.Reduce:
			rules = append(rules, strings.TrimPrefix(s.Rule(), "E -> "))
		}
	})
	if want := []string{"id", "id", "id", "id", "E + E", "( E )", "E * E", "E + E", "id",
		"E - E"}; err != nil || shifts != 11 || !slices.Equal(rules, want) {
		t.Errorf("got %d shifts, %q, %v", shifts, rules, err)
	}
}

func TestFaultsAreInAUsersWords(t *testing.T) {
	for _, c := range []struct {
		src    string
		offset int32
		want   string
	}{
		{"", 0, "no expression"},
		{"1 +", 3, "missing operand after '+'"},
		{"1 + * 2", 4, "missing operand before '*'"},
		{"1 * / 2", 4, "missing operand after '*'"},
		{"(-)", 2, "missing operand after '-'"},
		{"! 3", 0, "missing operand before '!'"},
		{"1 and and 2", 6, "missing operand after 'and'"},
		{"1 < < 2", 4, "missing operand after '<'"},
		{"()", 1, "brackets are empty"},
		{"1 2", 2, "missing operator between '1' and '2'"},
		{"(1) 2", 4, "missing operator between ')' and '2'"},
		{"3! x", 3, "missing operator"},
		{"1 ~ 2", 2, "missing operator"},
		{"2 * (1 + f(2, 3)", 4, "unclosed '('"},
		{"f(2, 3", 1, "unclosed '('"},
		{"1 + 2)", 5, "unmatched ')'"},
		{"a, b", 1, "outside the arguments"},
		{"(a, b)", 2, "outside the arguments"},
		{"f(a, )", 5, "missing argument before ')'"},
		{"f(, a)", 2, "missing argument before ','"},
		{"1 < 2 <= 3", 6, "'<' and '<=' cannot be chained"},
		{"4!!", 2, "double factorial"},
		{"x² ³", 4, "superscripts"},
		{"1 + 6/2(1+2) - 4", 7, "(6/2)*(1+2) or 6/(2*(1+2))"},
		{"2^3x", 3, "(2^3)*x or 2^(3*x)"},
		{"1/-2x^2", 4, "(1/-2)*x^2 or 1/(-2*x^2)"},
		{"√2x", 4, "(√2)*x or √(2*x)"},
		{"2 = 3", 0, "must be a name"},
		{"a + b = 3", 2, "must be a name"},
		{"f(x) += 1", 0, "must be a variable"},
		{"f(2) = 1", 2, "parameter must be a name"},
		{"f(x, x) = 1", 5, "appears twice"},
		{"g(f(x) = 1)", 7, "statement of its own"},
	} {
		if _, err := parse(oppparse.Standard(), c.src, nil); err == nil || err.Start != c.offset ||
			!strings.Contains(err.Message, c.want) {
			t.Errorf("%q: got %+v; want %q at %d", c.src, err, c.want, c.offset)
		}
	}
}

func TestDepthCostsNoRecursion(t *testing.T) {
	const n = 100_000
	for _, src := range []string{strings.Repeat("(", n) + "1" + strings.Repeat(")^1", n),
		strings.Repeat("1^-", n/2+n/3) + "1"} {
		if tree, err := parse(oppparse.Standard(), src, nil); err != nil || len(tree.Nodes) < 2*n {
			t.Errorf("%.9s: %v", src, err)
		}
	}
}

func TestDeclare(t *testing.T) {
	l := oppparse.Standard()
	for _, d := range []oppparse.Declaration{
		{"||", oppparse.InfixLeft, oppparse.Like, "*", "f"},
		{"@", oppparse.InfixRight, oppparse.Above, "+", "f"},
		{"vs", oppparse.InfixNone, oppparse.Below, "+", "f"},
		{"¬", oppparse.Prefix, oppparse.Like, "-", "f"},
		{"‰", oppparse.Postfix, oppparse.Like, "%", "f"},
	} {
		var err error
		l, err = l.Declare(d)
		if err != nil {
			t.Fatal(err)
		}
	}
	for src, want := range map[string]string{
		"a || b * c + d":      "[+ [* [|| a b] c] d]",
		"a + b @ c @ d * e":   "[+ a [@ b [@ c [* d e]]]]",
		"a << b vs c + d | e": "[| [<< a [vs b [+ c d]]] e]",
		"¬a * b^c‰":           "[* [¬ a] [^ b [‰ c]]]",
		"a vs b vs c":         "cannot be chained",
		"1 || 2x":             "ambiguous",
	} {
		tree, err := parse(l, src, nil)
		if err != nil && !strings.Contains(err.Message, want) || err == nil && lisp(tree, tree.Root()) != want {
			t.Errorf("%s: got %v, %v", src, tree, err)
		}
	}
	for want, d := range map[string]oppparse.Declaration{
		"'||' is already in use":  {"||", oppparse.InfixLeft, oppparse.Like, "+", "f"},
		"'MOD' is already in use": {"MOD", oppparse.InfixLeft, oppparse.Like, "+", "f"},
		"'id' is already in use":  {"id", oppparse.Prefix, oppparse.Like, "-", "f"},
		"mixed associativity":     {"?", oppparse.InfixRight, oppparse.Like, "+", "f"},
		"no operator '??'":        {"?", oppparse.InfixLeft, oppparse.Like, "??", "f"},
		"cannot be an operator":   {"+1", oppparse.InfixLeft, oppparse.Like, "+", "f"},
	} {
		if _, err := l.Declare(d); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v", d, err)
		}
	}
	if got := oppparse.Standard().Operator(oppparse.Mul).Level; got != l.Operator(oppparse.Mul).Level-2 {
		t.Errorf("declaring changed the standard language: level %d", got)
	}
}

// FuzzParse checks that every input gives a well-formed tree or a fault with a place.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"f(x, y) = -x^2! + y% of 2(3)", "1/2x(3,)", "a = b += (1 < 2 < 3",
		"√√2²³ not ) ,"} {
		f.Add(seed)
	}
	l := oppparse.Standard()
	f.Fuzz(func(t *testing.T, src string) {
		tree, err := parse(l, src, func(s oppparse.Step) {
			if s.Why() == "" || (s.Rule() != "") != (s.Action == oppparse.Reduce) {
				t.Fatalf("%q: step %+v", src, s)
			}
		})
		if err != nil {
			if err.Message == "" || err.Start > err.End || int(err.End) > len(src) {
				t.Fatalf("%q: %+v", src, err)
			}
			return
		}
		for i, node := range tree.Nodes[:tree.Root()] {
			if !slices.Contains(tree.Children(int(node.Parent)), i) {
				t.Fatalf("%q: node %d is no child of its parent", src, i)
			}
		}
	})
}
