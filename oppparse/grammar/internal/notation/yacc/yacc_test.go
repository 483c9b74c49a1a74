package yacc_test

import (
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
)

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
	CheckReadings(t, File("g.y"), []Reading{
		{bisonFile, `input -> eps | input line ## line -> exp '\n' | IF $@1 line $@2 | error '\n' ## $@1 -> eps ## ` +
			`$@2 -> eps ## exp -> NUM | exp PLUS exp | '-' exp | LATE "'" '\'`, ""},
		{"e : e '+' t | t ;\nt : id ;", "e -> e '+' t | t ## t -> id", ""},
		{"%%\ns : {} A = { x } ;", "s -> $@1 A ## $@1 -> eps", ""},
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

func TestSlips(t *testing.T) {
	CheckReadings(t, File("g.y"), []Reading{
		{"%%\ns: %emtpy | 'b' s ;", "2: %emtpy cannot stand in a rule", ""},
		{"s: 'a' %perc X ;", "1: %perc cannot stand in a rule", ""},
		{"%%\ns: 'a' %type | 'b' ;", "2: %type cannot stand in a rule", ""},
		{"%lefft '+'\n%%\ns: s '+' s | 'a' ;", "s -> s '+' s | 'a'", "1: the unknown directive %lefft is passed over"},
		{"%pure_parser\n%name-prefix=\"x\"\n%%\ns: 'a' ;", "s -> 'a'", ""},
		{"%%\nsum: sum '+' trem | term ;\nterm: NUM | error ;", "sum -> sum '+' trem | term ## term -> NUM | error",
			"2: trem has no rule"},
		{"%%\nE: E '+' F | ID | x ;", "E -> E '+' F | ID | x", "2: F has no rule"},
		{"%%\nSum: Trem | NUM ;", "Sum -> Trem | NUM", "2: Trem has no rule"},
		{"%%\ns: l ;\nl: /* any letter */ ;", "s -> l ## l -> eps", "3: the rule for l has only a comment"},
		{"%%\ns: m l ;\nl: /* none yet */ | 'a' ;\nm: /* a marker */ { f(); } ;",
			"s -> m l ## l -> eps | 'a' ## m -> eps", ""},
		{"%%\nb: 'b' ;\ns: 'a' b ;", "b -> 'b' ## s -> 'a' b", "%start s"},
		{"%left PLSU\n%token PLUS\n%%\ne: e PLUS e | 'a' ;", "e -> e PLUS e | 'a'", "1: no rule uses PLSU"},
	})
}

func TestEscapesAreThoseOfC(t *testing.T) {
	CheckReadings(t, File("g.y"), []Reading{
		{`s: '\n' '\12' '\012' '\xa' '\x0A' '\u000a' ;`, `s -> '\n' '\n' '\n' '\n' '\n' '\n'`, ""},
		{`s: '\?' '?' '\101' '\0' '\7' '\a' '\"' '\q' ;`, `s -> '?' '?' 'A' '\0' '\a' '\a' '"' '\q'`, ""},
		{`s: "\1011" ;`, `s -> 'A1'`, ""},
	})
}

func TestExpectedConflictsAreKept(t *testing.T) {
	g := Read(t, "%expect 2\n%expect-rr 1\n%%\ns: 'a' ;")
	saved, _, err := grammar.ReadLine(g.Line())
	Equal(t, "error", err, nil)
	for _, g := range []*grammar.Grammar{g, saved} {
		shiftReduce, reduceReduce, declared := g.Expected()
		Equal(t, "declared", declared, true)
		Equal(t, "counts", [2]int{shiftReduce, reduceReduce}, [2]int{2, 1})
	}
}
