//go:build unix

package prompt_test

import "testing"

func TestContinuedLinesAreOneEntry(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send("[a\rb\rc]\r")
	c.expect("> [a", ". b", ". c]", `got "[a b c]" of 7`, "> ‸")
	c.expectFile("history", "[a b c]\n")
	c.send(up)
	c.expect("> [a b c]‸")
}

func TestCtrlCDropsAContinuedEntry(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send("[a\rb" + ctrl('C') + "c\r")
	c.expect("> [a", ". b^C", "> c", `got "c" of 1`, "> ‸")
	c.expectFile("history", "c\n")
}

func TestAnEmptyLineEndsAContinuedEntry(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send("[a\r")
	c.expect(". ‸")
	c.send("\r")
	c.expect("> [a", ".", `got "[a " of 3`, "> ‸")
}

func TestAPasteCanHoldContinuedEntries(t *testing.T) {
	t.Parallel()
	for _, paste := range []string{bracketed("[a\r\nb]\r\nc\r\n") + "\r", "[a\r\nb]\r\nc\r"} {
		c := start(t, fixtureSetup(t, "on"))
		c.send(paste)
		c.expect("> [a", ". b]", `got "[a b]" of 5`, "> c", `got "c" of 1`, "> ‸")
	}
}

func TestAFurtherLineIsPaintedAsPartOfItsEntry(t *testing.T) {
	t.Parallel()
	c := start(t, fixtureSetup(t, "on"))
	c.send("[π\rbcd" + left)
	c.until("bc in colour", func(s *screen) bool { return s.styled(0) == "bc" })
}
