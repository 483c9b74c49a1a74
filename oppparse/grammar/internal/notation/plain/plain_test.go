package plain_test

import (
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
)

const g0 = "E -> E + T | T ## T -> T * F | F ## F -> ( E ) | id"

func TestSlides(t *testing.T) {
	CheckReadings(t, File(""), []Reading{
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
	CheckReadings(t, File(""), []Reading{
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
	CheckReadings(t, File(""), []Reading{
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
	CheckReadings(t, File(""), []Reading{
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
	CheckReadings(t, grammar.ReadLine, []Reading{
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
