package ebnf_test

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
)

func TestEBNF(t *testing.T) {
	const list = "l -> 'a' l_rep ## l_rep -> ',' 'a' l_rep | eps"
	CheckReadings(t, File("g.EBNF"), []Reading{
		{`(* a list *) l = "a", { ",", "a" } ;`, list, ""},
		{`l = "a" { "," "a" } .`, list, ""},
		{`l = 'a', (: ',', 'a' :).`, list, ""},
		{"[1] l ::= 'a' (',' 'a')* /* note */ [WFC: none]", list, ""},
		{"l ::= 'a'\n ( ',' 'a' ) *", list, ""},
		{"l : 'a' (',' 'a')* ;", list, ""},
		{"l ::= x+ x? (x | 'b') x*\nx ::= 'a'",
			"l -> x x_rep x_opt l_alt x_rep ## x_rep -> x x_rep | eps ## " +
				"x_opt -> x | eps ## l_alt -> x | 'b' ## x -> 'a'", ""},
		{"signed number = [ sign ], 2 * digit;\nsign = '+' / '-'; digit = '0' | ... | '2';",
			"<signed number> -> sign_opt digit digit ## sign_opt -> sign | eps ## " +
				"sign -> '+' | '-' ## digit -> '0' | '1' | '2'", ""},
		{`s = {"a"}-, ? any letter ? | ;`, "s -> 'a' s_rep 'any letter' | eps ## s_rep -> 'a' s_rep | eps", ""},
		{`s = d - "1"; d = "0" … "2";`, "s -> '0' | '2' ## d -> '0' | '1' | '2'", ""},
		{"n ::= [+-]? [0-1_]+ | #x41 [eE]",
			"n -> n_opt n_alt n_rep | 'A' n_alt2 ## n_opt -> '+' | '-' | eps ## " +
				"n_alt -> '0' | '1' | '_' ## n_rep -> n_alt n_rep | eps ## n_alt2 -> 'e' | 'E'", ""},
		{`s ::= '"' [^"]`, `s -> '"' '[^"]'`, "is read as one terminal"},
		{"s ::= [else-part] 'x'\nelse-part ::= 'e'",
			"s -> else-part_opt 'x' ## else-part_opt -> else-part | eps ## else-part -> 'e'", ""},
		{"<s> ::= <t> { (+ | -) <t> } | <t> * <t>\n<t> ::= [-] n",
			"<s> -> <t> <s_rep> | <t> * <t> ## <s_alt> -> + | - ## " +
				"<s_rep> -> <s_alt> <t> <s_rep> | eps ## <t> -> <t_opt> n ## <t_opt> -> - | eps", ""},
		{"E -> T E'\nE' -> [ '+' E ]\nT -> id", "E -> T E' ## E' -> '+' E | eps ## T -> id", ""},
		{"%start b\n%left '+'\na = 'x'; b = a;", "b -> a ## a -> 'x'", "2: no rule uses '+'"},
		{"n = l { l } .\nl = /* any letter */ .", "n -> l l_rep ## l_rep -> l l_rep | eps ## l -> eps",
			"2: the rule for l has only a comment"},
		{"%token l\nn = l 'x' .", "n -> l 'x'", ""},
		{"n = 'x', e; e = (* empty *);", "n -> 'x' e ## e -> eps", ""},
		{"digit = '0' .\nfile = digit '.' .", "digit -> '0' ## file -> digit '.'", "%start file"},
		{"<s> ::= a <s> | <empty>", "<s> -> a <s> | <empty>", "and not as ε"},
		{"s ::= {a}+ {b}*", "s -> a s_rep s_rep2 ## s_rep -> a s_rep | eps ## s_rep2 -> b s_rep2 | eps", ""},
		{"s ::= ( s ) | f ( ) | ( n )?", "s -> ( s ) | f ( ) | n | eps", "1: these ( ) are read as terminals"},
		{"s ::= ( s ) | ( 'a' 'b' )", "s -> ( s ) | 'a' 'b'", "1: these ( ) are read as terminals"},
		{"s ::= ( s ) 'a' | '(' ')'", "s -> s 'a' | '(' ')'", ""},
		{"<e> ::= <e> || n | ++ n | n ** n | n --", "<e> -> <e> || n | ++ n | n ** n | n --", ""},
		{"s = 'a', nmber, NAME;", "s -> 'a' nmber NAME", "nmber has no rule"},
		{"s = 'a';\nt = ( 'b' ;", "2: this ( is not closed by a )", ""},
		{"s = 'a' ];", "1: this ] closes nothing", ""},
		{"s = 'a', , 'b';", "1: a comma must stand between two items", ""},
		{"s = 'a' @ 'b';", "1: unexpected @", ""},
		{"s = 'a' x = 'b';", "1: this = does not follow the left side", ""},
		{"s = 'a;", "1: the quote ' is not closed", ""},
		{"s = 'a';\n(* note", "2: this (* comment is never closed", ""},
		{"s ::= 'a'* - 'aa'", "1: an exception can be read only", ""},
		{"s ::= [z-a0-9]", "1: a range of characters runs backwards", ""},
		{"'a' | 'b'", "1: this is not the start of a rule", ""},
	})
	CheckReadings(t, File("g.txt"), []Reading{
		{"%ebnf\nl ::= 'a' { ',' 'a' }", list, ""},
		{`l = "a", { ",", "a" };`, list, ""},
		{"l ::= 'a' (',' 'a')*", list, ""},
		{"l ::= 'a' {',' 'a'}", list, ""},
		{"l ::= 'a' ( ',' 'a' )*", list, ""},
		{"l → \"a\" ( \",\" \"a\" )* ;", list, ""},
		{"l : 'a' (',' 'a')* ;", list, ""},
		{"l : 'a' {x} | l + 'a' ;", "1: unexpected +", ""},
		{"R -> R '|' R | ( R )* | a", "R -> R '|' R | ( R )* | a", "%ebnf"},
		{"%token )*\nS -> 'a' ( S )*", "S -> 'a' ( S )*", ""},
		{"l = 'a', { 'b' ;", "1: this { is not closed", ""},
		{"E -> E '|'E | E* | a", "E -> E '|' E | E * | a", "%ebnf"},
		{"l = a\n  { b }", "2: this line has no arrow; a rule looks like E -> E + T | T; " +
			"a line that continues one starts with |; if this is EBNF", ""},
	})
}

// randomExpression returns one expression over a, b and c, in EBNF and as a regular expression.
func randomExpression(r *rand.Rand, depth int) (ebnf, regular string) {
	if depth == 0 {
		leaves := [][2]string{{"'a'", "a"}, {`"b"`, "b"}, {"#x63", "c"}, {"[a-b]", "[ab]"}, {"([a-c] - 'b')", "[ac]"}}
		leaf := leaves[r.IntN(len(leaves))]
		return leaf[0], leaf[1]
	}
	forms := [][2]string{
		{"(X Y)", "(XY)"}, {"(X | Y)", "(X|Y)"}, {"(X | )", "(X|)"}, {"X*", "(X)*"}, {"X+", "(X)+"}, {"X?", "(X)?"},
		{"[ X | Y ]", "(X|Y)?"}, {"({ X | Y })", "(X|Y)*"}, {"({ X Y })", "(XY)*"},
	}
	form := forms[r.IntN(len(forms))]
	x, regularX := randomExpression(r, r.IntN(depth))
	y, regularY := randomExpression(r, depth-1)
	return strings.NewReplacer("X", x, "Y", y).Replace(form[0]),
		strings.NewReplacer("X", regularX, "Y", regularY).Replace(form[1])
}

func TestEBNFKeepsTheLanguage(t *testing.T) {
	const longest = 4
	sentences := []string{""}
	for i := 0; len(sentences[i]) < longest; i++ {
		sentences = append(sentences, sentences[i]+"a", sentences[i]+"b", sentences[i]+"c")
	}
	r := rand.New(rand.NewPCG(2, 2))
	for range 300 {
		ebnf, regular := randomExpression(r, 4)
		// Language wants terminals without quotes.
		rules := strings.ReplaceAll(Text(Read(t, "%ebnf\ns ::= "+ebnf)), "'", "")
		language := Language(Read(t, rules), longest)
		pattern := regexp.MustCompile("^(" + regular + ")$")
		for _, sentence := range sentences {
			if language[sentence] != pattern.MatchString(sentence) {
				t.Fatalf("%s becomes\n%s\nwhich is wrong about %q", ebnf, rules, sentence)
			}
		}
	}
}

func TestEBNFLimits(t *testing.T) {
	for limit, text := range map[string]string{
		"100 levels of brackets":  "s = " + strings.Repeat("(", 101) + "'a'",
		"100 symbols in one rule": "s = 60 * (60 * 'a');",
		"120000 characters":       "s ::= " + strings.Repeat("[#x20-#x7E] ", 2000),
		"1000000 steps":           "s = " + strings.Repeat("90 * (", 9) + strings.Repeat(")", 9) + ", 'a';",
	} {
		_, _, err := grammar.ReadFile("g.ebnf", text)
		Limit(t, err, limit)
	}
}

func TestAnOperatorInAnEquationIsNoRepetition(t *testing.T) {
	CheckReadings(t, File("g.txt"), []Reading{
		{"E = E + T | T\nT = 'id' | ( E )", "E -> E + T | T ## T -> 'id' | ( E )", ""},
		{"E = T * E | T\nT = 'n'", "E -> T * E | T ## T -> 'n'", ""},
		{"S = A + B\nA = 'a'\nB = 'b'", "S -> A A_rep B ## A_rep -> A A_rep | eps ## A -> 'a' ## B -> 'b'",
			"1: + is read as a sign"},
		{`s = 2 * "a", "b"`, "s -> 'a' 'a' 'b'", ""},
	})
}

func TestAnOptionAfterAColonIsNoLabel(t *testing.T) {
	CheckReadings(t, File("g.txt"), []Reading{
		{`s: "(" ["a" "b"] ")"`, "s -> '(' s_opt ')' ## s_opt -> 'a' 'b' | eps", ""},
		{"%%\ns: A [B C] ;", "2: unexpected [", ""},
		{"%%\ns[sum]: A[left] B [ right ] ;", "s -> A B", ""},
	})
}
