package grammar_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
)

// A reading is a text, and what must come of it: the rules, with " ## " between
// nonterminals, or "LINE: the start of an error". Each of the doubts, which are apart by
// " && ", must be in one warning, spelled "LINE: message; hint", and there may be no others.
type reading struct{ text, want, doubts string }

type readFunc func(text string) (*grammar.Grammar, []grammar.Warning, error)

func file(name string) readFunc {
	return func(text string) (*grammar.Grammar, []grammar.Warning, error) { return grammar.ReadFile(name, text) }
}

func checkReadings(t *testing.T, read readFunc, readings []reading) {
	t.Helper()
	for _, c := range readings {
		g, warnings, err := read(c.text)
		if e, ok := errors.AsType[*grammar.Error](err); ok {
			got := fmt.Sprintf("%d: %s; %s", e.Line, e.Message, e.Hint)
			if !strings.HasPrefix(got, c.want) {
				t.Errorf("%s:\n got %s\nwant %s", c.text, got, c.want)
			}
			continue
		}
		Equal(t, c.text, strings.ReplaceAll(Text(g), "\n", " ## "), c.want)
		var got []string
		for _, w := range warnings {
			got = append(got, fmt.Sprintf("%d: %s; %s", w.Line, w.Message, w.Hint))
		}
		doubts := slices.DeleteFunc(strings.Split(c.doubts, " && "), func(s string) bool { return s == "" })
		if !slices.EqualFunc(got, doubts, strings.Contains) {
			t.Errorf("%s:\n got warnings %q\nwant %q", c.text, got, doubts)
		}
		checkWriting(t, g)
	}
}

// fileText returns g as a file, as :grammar show writes it.
func fileText(g *grammar.Grammar) string {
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

// checkWriting requires that g comes back from its file and from its line.
func checkWriting(t *testing.T, g *grammar.Grammar) {
	t.Helper()
	want := fileText(g)
	Equal(t, "the file, read again", fileText(Read(t, want)), want)
	again, _, err := grammar.ReadLine(g.Line())
	if err != nil {
		t.Fatalf("%s: %v", g.Line(), err)
	}
	Equal(t, g.Line(), fileText(again), want)
}

const g0 = "E -> E + T | T ## T -> T * F | F ## F -> ( E ) | id"

func TestSlides(t *testing.T) {
	checkReadings(t, file(""), []reading{
		{"E → E+T | T\nT → T*F | F\nF → (E) | id", g0, ""},
		{"E → E + T | T\nT → T * F | F\nF → (E) | id", g0, ""},
		{"1. E → E+T\n2. E → T\n(3) T → T*F\n4) T → F\n5 F → (E)\n6: F → id", g0, ""},
		{"E => E+T | T\nT=>T*F | F\nF => (E) | id", g0, ""},
		{"𝐸 → 𝐸+𝑇 ∣ 𝑇\n𝑇 → 𝑇∗𝐹 ∣ 𝐹\n𝐹 → (𝐸) ∣ 𝑖𝑑", g0, ""},
		{"E →\n E + T |\n T\nT → T * F\n ∣ F\nF → ( E ) ∣ id", g0, "4: a sign that resembles | is read as |"},
		{"E → TE’\nE’ → +TE’ | 𝜀\nT → num", "E -> T E' ## E' -> + T E' | eps ## T -> num", ""},
		{"E → TE'\nE' → + TE' | ϵ\nT → ( E ) | id", "E -> T E' ## E' -> + T E' | eps ## T -> ( E ) | id", ""},
		{"S → iEtSS' | a\nS' → eS | Λ\nE → b", "S -> i E t S S' | a ## S' -> e S | eps ## E -> b", ""},
		{"S → cAd\nA → ab | a", "S -> c A d ## A -> a b | a", ""},
		{"S → SS+ | SS* | a", "S -> S S + | S S * | a", ""},
		{"S → A1A2\nA1 → aA1 | a\nA2 → b", "S -> A1 A2 ## A1 -> a A1 | a ## A2 -> b", ""},
		{"S → E$\nE → E-1 | 0", "S -> E ## E -> E - 1 | 0", ""},
		{"S → aS#b | abc", "S -> a S '#' b | a b c", ""},
		{"S → AB, A → a, B → b", "S -> A B ## A -> a ## B -> b", ""},
		{"%token if then\nS → ifEthenS | a\nE → b", "S -> if E then S | a ## E -> b", ""},
		{"%left <=\nE → E<=E | id", "E -> E <= E | id", ""},
		{"S -> a S b | aS", "S -> a S b | a S", ""},
		{"S -> if (E) S | x:=E; | print();\nE -> E<=E | E-1",
			"S -> if ( E ) S | x := E ; | print ( ) ; ## E -> E <= E | E - 1", ""},
		{"s -> if-stmt (e) | e-e\ne -> x", "s -> if-stmt ( e ) | e - e ## e -> x", ""},
		{"<e> ::= <e>+<t> | <t>\n<t> ::= <t><t> | a b", "<e> -> <e> + <t> | <t> ## <t> -> <t> <t> | a b", ""},
		{"S -> '('S')' | S'+'S | a", "S -> '(' S ')' | S '+' S | a", ""},
		{"%spelling letters\nA → ab | a c", "A -> a b | a c", ""},
		{"%spelling words\nA → ab | aAb | (int)", "A -> ab | aAb | ( int )", ""},
		{"%spelling runes\nA → a", "1: %spelling takes letters or words", ""},
		{"%spelling words\n%spelling letters\nA → a", "2: the spelling is declared in two ways", ""},
		{"R → R'|'R | (R) | a", "R -> R '|' R | ( R ) | a", ""},
		{"S -> S'|'a'\nS' -> b", "S -> S' | 'a' ## S' -> b", ""},
		{"⟨noun phrase⟩ → ⟨article⟩⟨noun⟩ | it\n⟨article⟩ → a big\n⟨noun⟩ → cat",
			"⟨noun phrase⟩ -> ⟨article⟩ ⟨noun⟩ | it ## ⟨article⟩ -> a big ## ⟨noun⟩ -> cat", ""},
		{"P: S → a", "1: the left side must be one symbol", ""},
		{"S → aS | #S", "1: this # could be a terminal", ""},
		// These symbols have a use of their own.
		{"T -> Λ x . T | Λ", "T -> Λ x . T | Λ", ""},
		{"S -> Λ\nΛ -> a", "S -> Λ ## Λ -> a", ""},
		{"E -> E => E | x := E | id", "E -> E => E | x := E | id", ""},
		{"E -> E ∣ E\nE -> id", "E -> E ∣ E | id", "1: a sign that resembles | is read as a terminal"},
		{"E -> ∣ E ∣ | id", "E -> ∣ E ∣ | id", "1: a sign that resembles | is read as a terminal"},
	})
}

func TestSlashes(t *testing.T) {
	checkReadings(t, file(""), []reading{
		{"S → aSb / Λ", "S -> a S b | eps", ""},
		{"S → aSb/ε", "S -> a S b | eps", ""},
		{"S → aSb/ab", "S -> a S b | a b", ""},
		{"S → aA / b\nA → c", "S -> a A | b ## A -> c", ""},
		{"E → E + T / T\nT → T * F / F\nF → ( E ) / id", g0, ""},
		{"E → E/E / id", "E -> E / E | id", ""},
		{"S → a b\n / c", "S -> a b | c", ""},
		{"E → E / T\nE → T\nT → id", "E -> E / T | T ## T -> id", ""},
		{"E → E/T\nE → T\nT → id", "E -> E / T | T ## T -> id", ""},
		{"E → E+T\nE → E / T\nE → T\nT → id", "E -> E + T | E / T | T ## T -> id", ""},
		{"E → E / E | id", "E -> E / E | id", ""},
		{"S → n / n", "S -> n / n", "1: / is read as a terminal; write | between"},
		{"T → T * n / T / n / n", "T -> T * n / T / n / n", "1: / is read as a terminal"},
		{"S → λ //\nS → λ /=", "S -> λ // | λ /=", ""},
		{"S → n '/' n", "S -> n '/' n", ""},
	})
}

func TestTerminators(t *testing.T) {
	checkReadings(t, file(""), []reading{
		{"S -> a B .\nB -> b | .", "S -> a B ## B -> b | eps", ""},
		{"S -> a B\n   c | 'd'.\nB -> (* B *).", "S -> a B c | 'd' ## B -> (* B *)", ""},
		{"S -> a B. B -> b.\nB -> #epsilon .", "S -> a B ## B -> b | eps", ""},
		{"S -> x ; S | e ;.\nS -> .", "S -> x ; S | e ; | eps", ""},
		{"S -> ' U.\nU -> '.", `S -> "'" U ## U -> "'"`, "1: a quote that stands alone"},
		{"S -> a B ;\nB -> b\n  | c\n  ;", "S -> a B ## B -> b | c",
			"1: the ; that ends every rule is dropped; write ';' in quotes"},
		{"S → aSb,\nS → λ.", "S -> a S b | eps", "1: the , after each rule is dropped"},
		{"A -> A b | c.", "A -> A b | c", "1: the . that ends the rule is dropped"},
		// These marks are terminals.
		{"S -> id = E ;\nE -> id", "S -> id = E ; ## E -> id", ""},
		{"S -> a ; | b ;\nS -> c ;", "S -> a ; | b ; | c ;", ""},
		{"S -> a ';'\nS -> b ';'", "S -> a ';' | b ';'", ""},
		{"%token ;\nS -> a ;\nT -> b ;", "S -> a ; ## T -> b ;", ""},
		{"P -> begin end .", "P -> begin end .", ""},
		{"A -> A b | c .", "A -> A b | c .", "1: the . that ends the only rule"},
		{"S -> A .\nA -> a . b .", "S -> A . ## A -> a . b .", "2: every . is read as a terminal"},
		{"S -> A .\nA -> a\nA -> b .", "S -> A . ## A -> a | b .", "2: every . is read as a terminal"},
		{"S -> a\n b\nS -> c .", "2: this line has no arrow", ""},
	})
}

func TestDoubts(t *testing.T) {
	checkReadings(t, file(""), []reading{
		{"A → ab | ac", "A -> ab | ac", "1: ab is read as one terminal; add %spelling letters"},
		{"Colour → red | green", "Colour -> red | green", ""},
		{"S → AB\nA → a A | a\nB → b", "S -> AB ## A -> a A | a ## B -> b", "1: AB is read as one terminal"},
		{"S → aSb | ( S )", "S -> aSb | ( S )", "aSb is read as one terminal"},
		{"S → S + S | (id)", "S -> S + S | (id)", "(id) is read as one terminal"},
		{"E → E+E | int", "E -> E + E | i n t", "1: int is read as several terminals; declare a word with %token"},
		{"S → iSd | id", "S -> i S d | id", "id is read as one terminal"},
		{"S → aSb | e", "S -> a S b | e", "e is read as a terminal; write eps"},
		{"S → aSb | d | e", "S -> a S b | d | e", ""},
		{"S → aS | bB", "S -> a S | b B", "B has no rule"},
		{"<s> ::= <t> { + <t> }\n<t> ::= n", "<s> -> <t> { + <t> } ## <t> -> n",
			"1: { and } are read as terminals; add a line %ebnf"},
		{"<s> ::= n\n<s> ::= [-]<s>", "<s> -> n | [ - ] <s>", "2: [ and ] are read as terminals"},
		{"<s> → if <s> [ else <s> ] | n", "<s> -> if <s> [ else <s> ] | n", "1: [ and ] are read as terminals"},
		{"<s> ::= '{' <s> '}' | n", "<s> -> '{' <s> '}' | n", ""},
		{"B -> { B } | [ B ] | ( B | )", "B -> { B } | [ B ] | ( B | )", ""},
		{"E -> T { + T }\nT -> n", "E -> T { + T } ## T -> n", "%ebnf"},
		{"s -> 'a' ( ',' 'a' ) *", "s -> 'a' ( ',' 'a' ) *", "%ebnf"},
		{"list -> ( item* )\nitem -> a", "list -> ( item * ) ## item -> a", "1: the * of item* is not read as EBNF"},
		{"D -> 0 | 1 | ... | 9", "D -> 0 | 1 | ... | 9", "1: ... is read as it stands"},
		{"<l> ::= x\n | x , <lst>", "<l> -> x | x , <lst>",
			"2: <lst> has no rule, so it is read as a terminal; give it a rule, or declare it with %token <lst>"},
		{"%token <id>\n<l> ::= <id>", "<l> -> <id>", ""},
		{"<e> ::= <e>+<id> | <num>", "<e> -> <e> + <id> | <num>", "1: <id> and <num> have no rules"},
		{"T → L<T> | a\nL → b", "T -> L < T > | a ## L -> b", ""},
		{"S -> a | b\nS -> 'a'", "S -> a | b | a", "2: the rule S -> a is repeated"},
	})
}

func TestTypedRules(t *testing.T) {
	checkReadings(t, grammar.ReadLine, []reading{
		{"E → E+T | T; T → T*F | F; F → (E) | id", g0, ""},
		{"E->E+T|T;T->T*F|F,F->(E)|id", g0, ""},
		{"E -> E + T | T , T -> T * F | F ; F -> ( E ) | id # sums", g0, ""},
		{"S->0S1|01", "S -> 0 S 1 | 0 1", ""},
		{"S → AB, S → A, A → a, B → a", "S -> A B | A ## A -> a ## B -> a", ""},
		{"S → (L) | a, L → L,S | S", "S -> ( L ) | a ## L -> L , S | S", ""},
		{"S -> ; A -> a", "S -> eps ## A -> a", ""},
		{"S -> id = E ; ; E -> id", "S -> id = E ; ## E -> id", "a ; that no rule follows"},
		{"S -> id = E ';'; E -> id", "S -> id = E ';' ## E -> id", ""},
		{"S -> a b; T c", "S -> a b; T c", "a ; that no rule follows"},
		{"S -> a; S -> b;", "S -> a | b", "the last ; is read as the end of the rule"},
		{"%left +;%left *; E -> E+E | E*E | id; %spelling letters", "E -> E + E | E * E | id", ""},
		{"%augmented;S -> E; E -> a", "E -> a", ""},
		{`%ebnf; s -> a {b}; t -> c`, "s -> a s_rep ## s_rep -> b s_rep | eps ## t -> c", ""},
		{`s = "a", ["b"];`, "s -> 'a' s_opt ## s_opt -> 'b' | eps", ""},
		{"S -> a A -> b", "1: an arrow stands inside a right side", ""},
		{"", "1: there are no rules", ""},
	})
}

func TestStartAndAugmented(t *testing.T) {
	checkReadings(t, file(""), []reading{
		{"%start B\nA -> a\nB -> A", "B -> A ## A -> a", ""},
		{"%augmented\nS -> E #\n" + Expr, g0, ""},
		{"%augmented\nS -> E$\nE -> a", "E -> a", ""},
		{"%start X\nA -> a", "1: the start symbol X has no rule", ""},
		{"%augmented\n" + Expr, "2: the right side of the augmenting rule must be one other nonterminal", ""},
		{"%augmented\nS -> E\nE -> ( S ) | a", "3: S belongs to the augmenting rule alone", ""},
	})
	g := Read(t, "%augmented\nS -> E\n"+Expr)
	Equal(t, "the augmenting left side", g.Name(g.Augmenting().Left), "S")
	rewritten, _, err := g.WithoutLeftRecursion(t.Context())
	Equal(t, "error", err, nil)
	Equal(t, "once rewritten", strings.HasPrefix(fileText(rewritten), "%augmented\nS → E\nE → T E'\n"), true)
}

func TestEBNF(t *testing.T) {
	const list = "l -> 'a' l_rep ## l_rep -> ',' 'a' l_rep | eps"
	checkReadings(t, file("g.EBNF"), []reading{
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
		{"%start b\n%left '+'\na = 'x'; b = a;", "b -> a ## a -> 'x'", ""},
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
	checkReadings(t, file("g.txt"), []reading{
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
		{"l = a { b }",
			"1: this line has no arrow; a rule looks like E -> E + T | T; " +
				"a line that continues one starts with |; if this is EBNF", ""},
	})
}

func TestPlainFileNamedEBNF(t *testing.T) {
	checkReadings(t, file("g.ebnf"), []reading{
		{Expr, g0, ""},
		{"S -> ( S ) S | \"a\" | eps", `S -> ( S ) S | "a" | eps`, ""},
		{"S -> a\nS -> ( S ]", "S -> a | ( S ]",
			"2: the file is read in the plain notation, since as EBNF this ( is not"},
		{"S -> a\nS -> a [ S ]", "S -> a | a S_opt ## S_opt -> S | eps", "2: this rule is read as EBNF only because"},
		// These show that they are EBNF.
		{"%ebnf\nS -> a [ S ]", "S -> a S_opt ## S_opt -> S | eps", ""},
		{"S -> a { , a }", "S -> a S_rep ## S_rep -> , a S_rep | eps", ""},
		{"S ::= ( a | b",
			"1: this ( is not closed by a ); put it in quotes if it is a terminal; if this is not EBNF", ""},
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

const bisonFile = `/* A "%%" in a comment */
%{
static const char *marks = "%} %%"; // %}
%}
%require "3.2"
%define api.value.type {union { int n; }}
%code requires { struct s { char c['}']; }; }
%token <n> NUM 300 "number" PLUS _("plus")
%token <std::pair<int, int>> IF
%type <n> exp
%left PLUS '-'
%precedence NEG
%destructor { free($$); } <*>
%start input
%%
line: exp '\n' { printf("}%d\n", $1); }
    | IF <n>{ /* } */ } line { a(); } { b(); }
    | error '\012' %dprec 1 %merge <f>
    ;
%token LATE;
input: %empty ; | input line
exp[r]: "number"
   | exp[a] "plus" exp[b] { $r = $a + $b + 1'000; }
   | '-' exp { $$ = -$2; } %prec NEG
   | LATE '\'' '\\'
%%
int main(void) { ' return yyparse(); `

func TestYacc(t *testing.T) {
	checkReadings(t, file("g.y"), []reading{
		{bisonFile, `input -> eps | input line ## line -> exp '\n' | IF $@1 line $@2 | error '\n' ## $@1 -> eps ## ` +
			`$@2 -> eps ## exp -> NUM | exp PLUS exp | '-' exp | LATE "'" '\'`, ""},
		{"e : e '+' t | t ;\nt : id ;", "e -> e '+' t | t ## t -> id", ""},
		{"%%\ns : {} a = { x } ;", "s -> $@1 a ## $@1 -> eps", ""},
		{"%token a eps\n%%\ns : a 'a' \"a\" eps epsilon; epsilon: ;",
			`s -> a "'a'" '"a"' 'eps' <epsilon> ## <epsilon> -> eps`, ""},
		{"%token A\n%%\ns : A %prec A | s.t; s.t: A;", "s -> A | s.t ## s.t -> A", ""},
		{"%no-default-prec\n%left '+'\n%%\ns : s '+' s | ;", "s -> s '+' s | eps", ""},
		{"%token A\n%%\ns : A\n | b ;", "s -> A | b", "4: b has no rule"},
		{"%%\ns : 'a' | 'b' t ;\nt : t 'c' ;", "s -> 'a'", "3: the rules with t derive no sentence"},
		{"%token END 0\n%%\ns : 'a' END ;", "s -> 'a' END", "3: END is the end of the input for bison"},
		{"%%\ns : 'a'\n { if (x) { ;", "3: this { is never closed", ""},
		{"%{\nint x;\n%%\ns : ;", "1: this %{ is never closed", ""},
		{"%%\ns : 'a ;", "2: this quote is never closed", ""},
		{"e\u0301 : 'a' ;", "e\u0301 -> 'a'", ""},
		{"e : e + t ;", "1: unexpected +; put it in quotes", ""},
		{"%token A\n%%\nA : ;", "3: A is a token", ""},
		{"%start a b\n%%\na : ; b : ;", "1: there are two start symbols", ""},
		{"%union { int n; }\n%%\n", "1: there are no rules", ""},
		{"%%\ns : 'a' %prec ;", "2: an alternative may have one %prec", ""},
		// The plain notation may have these lines too.
		{"%token id\n%%\nS -> id : id", "S -> id : id", ""},
	})
	g := Read(t, bisonFile)
	Equal(t, "the first rule", g.Name(g.Rules()[0].Left), "line")
	Equal(t, "the second rule", g.Name(g.Rules()[1].Left), "$@1")
	saved, _, _ := grammar.ReadLine(g.Line())
	for _, g := range []*grammar.Grammar{g, saved} {
		var symbols []grammar.Symbol
		for _, token := range Tokens(t, g, `NUM plus "number" \n`) {
			symbols = append(symbols, token.Symbol)
		}
		Equal(t, "a sentence with aliases", Words(g, symbols), `NUM PLUS NUM '\n' $`)
	}
}

func TestJFLAP(t *testing.T) {
	jff := func(body string) string {
		return "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><!--Created with JFLAP.--><structure>&#13;\n" +
			body + "</structure>"
	}
	rule := func(left, right string) string {
		return "<production><left>" + left + "</left><right>" + right + "</right></production>\n"
	}
	checkReadings(t, file("g.jff"), []reading{
		{jff("<type>grammar</type>" + rule("S", "aSb") + "<production><left>S</left><right/></production>"),
			"S -> a S b | eps", ""},
		{jff(rule("S", "id&lt;#'$")), `S -> i d < '#' "'" '$'`, ""},
		{"<structure>" + rule("S", "aB") + "</structure>", "S -> a B", "B has no rule"},
		{jff(rule("S", "a|b")), "S -> a '|' b", "'|' is read as a terminal"},
		{jff(rule("S", "a") + rule("aS", "b")), "3: the left side must be one capital letter", ""},
		{jff("<type>fa</type>"), "2: this JFLAP file holds something other than a grammar", ""},
		{jff("\n<production>"), "3: the XML is broken", ""},
		{"<structure> ::= <a> <a>\n<a> ::= x", "<structure> -> <a> <a> ## <a> -> x", ""},
	})
}
