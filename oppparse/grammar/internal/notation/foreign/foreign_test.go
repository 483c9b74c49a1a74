package foreign_test

import (
	"testing"

	. "opcalc/oppparse/grammar/internal/grammartest"
)

func TestKnownByContent(t *testing.T) {
	for _, name := range []string{"", "g.txt", "g.ebnf", "g.y"} {
		CheckReadings(t, File(name), []Reading{
			{"list = item *(\",\" item)\nitem = \"a\"", "1: this is ABNF notation", ""},
			{"; numbers, as they're written\nn = 1*DIGIT ; one or more", "2: this is ABNF notation", ""},
			{"a = \"x\"\na =/ \"y\"", "2: this is ABNF notation", ""},
			{"a = b / c\nb = %x41-5A", "2: this is ABNF notation", ""},
			{"year = 4DIGIT", "1: this is ABNF notation", ""},
			{"w = *letter \".\"", "1: this is ABNF notation", ""},
			{"list\n  = \"(\" *item \")\"", "2: this is ABNF notation", ""},
			{"uri = \"/\" *pchar\npchar = <pchar, see [RFC3986]>", "1: this is ABNF notation", ""},
			{"list = 1#item", "1: this is ABNF notation", ""},
			{"list = *item\nitem = a / b", "1: this is ABNF notation", ""},
			{"date = year \"-\" month ;\nmonth = 2DIGIT ; 01-12", "2: this is ABNF notation", ""},
			{"start: \"a\" [b]\nb: \"b\"", "1: this is lark notation", ""},
			{"start: word+\nword: /[a-z]+/", "2: this is lark notation", ""},
			{"s ::= e(A).\ne ::= NUM.", "1: this is lemon notation", ""},
			{"e ::= e PLUS|MINUS e. [PLUS]\ne ::= NUM.", "1: this is lemon notation", ""},
			{"/* Sums: a sample */\ngrammar Sum;\nsum : NUM ('+' NUM)* EOF ;", "2: this is ANTLR notation", ""},
			{"parser grammar P;\ns\n  : A\n  ;", "1: this is ANTLR notation", ""},
			{"s : A+ ;\nWS : [ \\t]+ -> skip ;", "2: this is ANTLR notation", ""},
			{"start: \"a\" [b]\n%import common.WS\n%ignore WS", "2: this is lark notation", ""},
			{"?sum: atom\n | sum \"+\" atom -> add", "1: this is lark notation", ""},
			{"start: WORD+\nWORD: /[a-z]+/", "2: this is lark notation", ""},
			{"expr(A) ::= expr(B) PLUS NUM. { A = B; }", "1: this is lemon notation", ""},
			{"%left PLUS.\ne ::= e PLUS e.\ne ::= NUM.", "1: this is lemon notation", ""},
			{"e ::= MINUS e. [NOT]\ne ::= NUM.", "1: this is lemon notation", ""},
			{"%token_type {int}\ne ::= NUM.", "1: this is lemon notation", ""},
			{"%token N\n%start s\n%type <int> s\n%%\ns:\n | N { 1 }\n | s N { $1 }", "6: this is ocamlyacc", ""},
			{"%token N\n%%\n(* a sum *)\ns: N { 1 }", "3: this is ocamlyacc notation", ""},
		})
	}
}

func TestKnownByName(t *testing.T) {
	for name, reading := range map[string]Reading{
		"g.abnf":  {"a = *b", "1: this is ABNF notation", ""},
		"h.abnf":  {"a = \"x\" ; the letter\nb = a", "1: this is ABNF notation", ""},
		"i.abnf":  {"a = b [c]\nb = x / y", "1: this is ABNF notation", ""},
		"j.abnf":  {`a = "("*b")"`, "1: this is ABNF notation", ""},
		"h.lemon": {"s ::= s e.\ne ::= A|B C.", "2: this is lemon notation", ""},
		"g.g4":    {"s : a=A ~B ;", "1: this is ANTLR notation", ""},
		"g.lark":  {"start: \"a\" [b]", "1: this is lark notation", ""},
		"g.lemon": {"%foo x\ne ::= N.", "2: this is lemon notation", ""},
		"g.MLY":   {"%%\ns: | N { 1 } | s N { $1 }", "2: this is ocamlyacc notation", ""},
	} {
		CheckReadings(t, File(name), []Reading{reading})
	}
}

func TestWhatIsReadRightlyIsReadUnderAnyName(t *testing.T) {
	for _, name := range []string{"g", "g.abnf", "g.g4", "g.lark", "g.lemon", "g.mly"} {
		CheckReadings(t, File(name), []Reading{
			{"S -> a S b | *p | 1*x", "S -> a S b | *p | 1*x", ""},
			{"S -> a\nS b", "2: this line has no arrow", ""},
			{`s = "a" / "b"`, "s -> 'a' | 'b'", ""},
			{`s = 2*"a";`, "s -> 'a' 'a'", ""},
			{`s = 2 * "a", "b"`, "s -> 'a' 'a' 'b'", ""},
			{`s = "a"* "b"`, "s -> s_rep 'b' ## s_rep -> 'a' s_rep | eps", ""},
			{"s : 'a' 'b'? ;", "s -> 'a' s_opt ## s_opt -> 'b' | eps", ""},
			{"e ::= e PLUS N.\ne ::= N.", "e -> e PLUS N | N", ""},
			{"%token N\n%start s\n%type <n> s\n%%\ns: | s N { $$ = $1; } ;", "s -> eps | s N", ""},
			{"%token N\n%%\ns: | s N ;", "s -> eps | s N", ""},
			{"%ebnf\ns = 2*\"a\"", "s -> 'a' 'a'", ""},
			{`s = 2*"a" | "b" ; (* two *)`, "s -> 'a' 'a' | 'b'", ""},
			{"E = E * T | T\nT = ( E ) | id", "E -> E * T | T ## T -> ( E ) | id", ""},
			{"%token N\n%%\ns: /* empty */\n | s e { f($2); } ;\ne: N ;", "s -> eps | s e ## e -> N", ""},
			{"grammar -> grammar rule; | rule;", "grammar -> grammar rule; | rule;", ""},
		})
	}
}

func TestWhatOnlyResemblesAnotherNotationIsRead(t *testing.T) {
	CheckReadings(t, File("g.ebnf"), []Reading{{`s = 2*"a"`, "s -> 'a' 'a'", ""}})
	CheckReadings(t, File("g.y"), []Reading{
		{"%token N\n%start s\n%type <n> e\n%%\ns: | s e { fmt.Println($2) } ;\ne: N ;", "s -> eps | s e ## e -> N", ""},
		{"%token { }\nB ::= id . { B } | x", "B -> id . { B } | x", ""},
		{"S ::= f(E).\nE ::= x.", "S -> f ( E ) ## E -> x", ""},
	})
}
