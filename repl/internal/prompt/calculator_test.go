//go:build unix

package prompt_test

import (
	"strings"
	"testing"
)

// These tests cover what the calculator itself does differently at a prompt.

func TestResultsSayWhetherTheyAreExact(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.see(":help")
	c.see(":trace")
	c.enter("1/8", "= 0.125")
	c.enter("* 16", "= 2  (0.125 * 16)")
	c.enter(":precision 3", "precision set to 3")
	c.enter("/3", "≈ 0.667  = 2/3  (2 /3)")
	c.enter("-1", "= -1")
	c.send("1 + \\\r")
	c.expect(`> 1 + \`, ". ‸")
	c.send("2\r")
	c.expect(". 2", "= 3", "> ‸")

	c = start(t, setup{env: []string{"LANG=C"}})
	c.enter("1e40/3", "~ 3."+strings.Repeat("3", 11)+"e39")
}

func TestAFaultAtThePromptLosesNothing(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.enter("x = 5; 7", "x = 5", "= 7")
	c.enter("x = 1/0; x", "error: division by zero", "  x = 1/0; x", "       ^",
		"  x keeps its old value", "  the rest of the line was not run")
	c.enter("x + ans", "= 12")
	c.send("f(n) = if(n, f(n-1) + f(n-1), 1)\r(x = 6) + f(99)\r")
	c.see("f(99)\n")
	c.interrupt()
	c.enter("x + ans", "= 17")
	c.send("quit\r")
	c.expectExit(0)
}

func TestTheTapeAtATerminal(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.enter("$12.50 + $3.20", "= $15.70")
	c.send("(_1 +\r")
	c.expect("> (_1 +", ". ‸")
	c.send("4.30)\r")
	c.expect(". 4.30)", "= $20.00", "> ‸")
	c.send(":angle deg\rsqrt(")
	c.expect("angle set to deg", "deg> sqrt(‸")
	c.send(ctrl('C') + "clear\r")
	c.until("an empty screen", func(s *screen) bool { return s.text() == "deg> ‸" })
}

func TestALongResultShowsItsEnds(t *testing.T) {
	t.Parallel()
	c := start(t, setup{width: 40})
	c.enter("10^999 + 7", "= 10000000000000…00000000000007", "  1,000 digits; :full prints them all")
	c.send(":full\r")
	c.expect(strings.Repeat("0", 40), strings.Repeat("0", 39)+"7", "> ‸")
}

func TestInitFileSaveAndLoad(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	writeFile(t, dir, "config/opcalc/init.calc", "vat = 19%\noops\n:places 2\n")
	c := start(t, setup{home: dir})
	c.see("init.calc:2:1:")
	c.enter("r = sqrt(2); 100 * vat", "r ≈ 1.41", "= 19.00")
	c.enter(":save work.calc", "saved to work.calc")
	c.enter(":reset")
	c.send(":load wo\t")
	c.expect("> :load work.calc‸")
	c.send("\r")
	c.enter(":places 40", "places set to 40")
	c.enter("r", "≈ 1.4142135623730950488016887242096980785697  = sqrt(2)")

	c = start(t, setup{home: dir, command: []string{program, "--places", "1"}})
	c.enter("vat", "≈ 0.2  = 0.19")
}

func TestGrammarFlagOutranksInitFile(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	writeFile(t, dir, "config/opcalc/init.calc", ":grammar rules S -> x\n")
	c := start(t, setup{home: dir, command: []string{program, "--grammar", "balanced"}})
	c.see("The grammar from the command line stays loaded.")
	c.enter(":grammar show", "S → a S b | ε")

	c = start(t, setup{home: dir})
	c.enter(":grammar show", "S → x")
}

func TestArgumentsOfCommandsComplete(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	writeFile(t, dir, "my notes/expr.grammar", "")
	c := start(t, setup{home: dir})
	for _, test := range [][2]string{
		{":format s", ":format sci"},
		{":rounding half-e", ":rounding half-even"},
		{":dec", ":decimal-mark "},
		{":help powm", ":help powmod"},
		{":tree 2hyp", ":tree 2hypot("},
		{":parens fort", ":parens fortran"},
		{":infixl @ ab", ":infixl @ above"},
		{":load my", ":load my notes/"},
		{":grammar load ~/my notes/e", ":grammar load ~/my notes/expr.grammar"},
		{":grammar table la", ":grammar table lalr"},
	} {
		c.send(test[0] + "\t")
		c.expect("> " + test[1] + "‸")
		c.send(ctrl('C'))
		c.expect("> ‸")
	}
}

func TestBracketsAndBadCharactersAreMarked(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send("(1 ? (x))")
	c.expect("> (1 ? (x))‸")
	written := func(want string) {
		c.until(want, func(*screen) bool { return strings.Contains(string(c.output), want) })
	}
	const marked, invalid, plain = "\x1b[1;4m", "\x1b[1;7;31m", "\x1b[0m"
	written(invalid + "?" + plain + " (x)" + marked + ")")
	c.send(left)
	written(marked + "(" + plain + "x" + marked + ")" + plain + ")")
}
