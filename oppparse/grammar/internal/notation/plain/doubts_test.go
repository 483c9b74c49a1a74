package plain_test

import (
	"testing"

	"opcalc/oppparse/grammar"
	. "opcalc/oppparse/grammar/internal/grammartest"
)

func TestTerminalsThatLookLikeNotation(t *testing.T) {
	checks := []Reading{
		{"S → a S b | ^", "S -> a S b | ^", "1: ^ is read as a terminal, and not as ε"},
		{"S → aSb | @", "S -> a S b | @", "@ is read as a terminal, and not as ε"},
		{"<s> ::= a <s> | <empty>", "<s> -> a <s> | <empty>", "<empty> is read as a terminal, and not as ε"},
		{"<s> ::= a <s> | <empty>\n<empty> ::=", "<s> -> a <s> | <empty> ## <empty> -> eps", ""},
		{"E → E O E | id\nO → + | ^", "E -> E O E | id ## O -> + | ^", ""},
		{"%token ^\nS → a S | ^", "S -> a S | ^", ""},
		{"S → a S | '^'", "S -> a S | '^'", ""},
		{"S → 0 S 1 | 01", "S -> 0 S 1 | 01", "01 is read as one terminal, though each of its characters is one too; " +
			"write 0 1 for several, or '01' for one"},
		{"S → a S b | ab", "S -> a S b | ab", "write a b for several"},
		{"S → ( S ) S | ()", "S -> ( S ) S | ()", "write ( ) for several"},
		{"S → 0 S 1 | '01'", "S -> 0 S 1 | '01'", ""},
		{"S → a < a | a = a | a <= a", "S -> a < a | a = a | a <= a", ""},
		{"s → if e s [else s] | x", "s -> if e s [ else s ] | x", "the [ of [else is not read as EBNF"},
		{"s → x {and s}", "s -> x { and s }", "the { of {and is not read as EBNF"},
		{"%ebnf\ns → if e s [ else s ] | x", "s -> if e s s_opt | x ## s_opt -> else s | eps", ""},
		{"E → E [ E ] | id", "E -> E [ E ] | id", ""},
		{"E → id[E] | E + id", "E -> id [ E ] | E + id", ""},
		{"S → [S]S | ε", "S -> [ S ] S | eps", ""},
		{"A → Aα1 | Aα2 | β_1", "A -> A α1 | A α2 | β_1", ""},
		{"E → id₁+E | id₂", "E -> id₁ + E | id₂", ""},
		{"%spelling letters\nS → aSb | e", "S -> a S b | e", "e is read as a terminal"},
		{"S → a1S | 0", "S -> a 1 S | 0", ""},
	}
	CheckReadings(t, File(""), checks)
}

func TestRulesThatSayNothing(t *testing.T) {
	CheckReadings(t, File(""), []Reading{
		{"%left PLSU\nE -> E PLUS E | id", "E -> E PLUS E | id", "1: no rule uses PLSU"},
		{"%left +, -\nE -> E + E | E - E | id", "E -> E + E | E - E | id", "1: no rule uses +,"},
		{"%left '+' U\nE -> E + E | - E %prec U | id", "E -> E + E | - E | id", ""},
		{"S -> L\nL -> /* any letter */", "S -> L ## L -> eps", "2: the rule for L has only a comment"},
		{"S -> L\nL ->\n  /* any letter */", "S -> L ## L -> eps", "2: the rule for L has only a comment"},
		{"S -> L\nL -> # any letter but null", "S -> L ## L -> eps", "2: the rule for L has only a comment"},
		{"S -> L\nL -> /* empty */", "S -> L ## L -> eps", ""},
		{"S -> L\nL -> eps # a marker", "S -> L ## L -> eps", ""},
	})
}

func TestFirstRuleThatIsNoStart(t *testing.T) {
	CheckReadings(t, File(""), []Reading{
		{"B → b\nS → a B c", "B -> b ## S -> a B c", "1: the first rule makes B the start symbol, " +
			"but it cannot reach S; add %start S"},
		{"x → 0\nd → a\nl → d l | d\np → l", "x -> 0 ## d -> a ## l -> d l | d ## p -> l", "cannot reach p"},
		{"T → n | ( P )\nP → p\nS → s", "T -> n | ( P ) ## P -> p ## S -> s", "cannot reach S"},
		{"%start S\nB → b\nS → a B c", "S -> a B c ## B -> b", ""},
		{"%start B\nB → b\nS → a B c", "B -> b ## S -> a B c", ""},
		// What is left over in an exercise on useless symbols is no start.
		{"S → a\nC → c", "S -> a ## C -> c", ""},
		{"E → T\nT → a\nC → c", "E -> T ## T -> a ## C -> c", ""},
		{"E → a\nC → E C", "E -> a ## C -> E C", ""},
	})
}

func TestSlashesBesideEmptyRules(t *testing.T) {
	const want = "S -> A a A b | B b B a ## A -> eps ## B -> eps"
	CheckReadings(t, File(""), []Reading{
		{"S → AaAb / BbBa\nA → ε\nB → ε", want, ""},
		{"%spelling letters\nS → AaAb / BbBa\nA → ε\nB → ε", want, ""},
		{"%spelling letters\nS → ab / ba\nS → c", "S -> a b | b a | c", ""},
		{"S → aA / Aa\nA → a | ε", "S -> a A / A a ## A -> a | eps", "1: / is read as a terminal"},
		{"E → E / T\nE → T\nT → ε", "E -> E / T | T ## T -> eps", ""},
	})
}

func TestLaTeX(t *testing.T) {
	const want = "S -> a S b | eps"
	CheckReadings(t, File(""), []Reading{
		{`S \to a S b \mid \epsilon`, want, ""},
		{`$S\rightarrow aSb\mid\varepsilon$`, want, ""},
		{`S → aSb \mid \epsilon`, want, ""},
		{`S -> a S b | \epsilon`, want, ""},
		{"\\begin{align*}\nE &\\to E+T \\\\\n &\\mid T \\\\\nT &\\to \\{E\\} \\mid \\mathbf{int}\n\\end{align*}",
			"E -> E + T | T ## T -> { E } | int", ""},
		{`\text{Sum} \to \text{Sum}+\text{one} \mid 1`, "Sum -> Sum + one | 1", ""},
		{`E \to E \times E \mid a`, `E -> E \times E | a`, `1: the LaTeX command \times is read as a terminal`},
		// In these the commands are what the grammar describes.
		{`G -> \alpha G | \epsilon`, `G -> \alpha G | \epsilon`, `\epsilon is read as a terminal`},
		{`S -> x \mid S | x`, `S -> x \mid S | x`, `\mid is read as a terminal`},
		{"%token \\mid\nS -> x \\mid x", `S -> x \mid x`, ""},
		{`S -> '\epsilon'`, `S -> '\epsilon'`, ""},
	})
}

func TestEquationsAndNumberedLines(t *testing.T) {
	CheckReadings(t, File(""), []Reading{
		{"E = E + T | T\nT = T * F | F\nF = ( E ) | id", g0, ""},
		{"1. E=E+T\n2.  |T\n3. T=T*F|F\n4. F=(E)|id", g0, ""},
		{"S = id = E\n | E == E\nE = n", "S -> id = E | E == E ## E -> n", ""},
		{"S = a |\n  id = a", "S -> a | id = a", ""},
		{"l = a { b }", "l -> a { b }", "%ebnf"},
		{"l = a ( b | c )", "l -> a ( b | c )", "%ebnf"},
		{"E = E + T\nT id", "2: this line has no arrow", ""},
		{"0 E → E + T\n1 | T\n2 T → T * F\n3 → F\n4 F → ( E )\n5 ∣ id", g0, "resembles |"},
		{"D → 0 |\n 1 | 2", "D -> 0 | 1 | 2", ""},
		{"1. D → 0 |\n 1 | 2", "D -> 0 | 1 | 2", ""},
	})
	CheckReadings(t, grammar.ReadLine, []Reading{
		{"E = E+T | T; T = T*F | F;F=(E)|id", g0, ""},
		{`E \to E+T \mid T; T \to T*F \mid F; F \to (E) \mid id`, g0, ""},
	})
}
