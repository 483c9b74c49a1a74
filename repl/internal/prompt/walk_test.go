//go:build unix

package prompt_test

import "testing"

func TestWalkAtThePrompt(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send(":walk 1+2*3\r")
	c.see("step 1 of 11")
	c.send(right + "     " + left)
	c.see("step 6 of 11")
	c.see("* binds tighter than +")
	c.see("[⋖]")
	c.resize(40, 12)
	c.see("Right, Left: step")
	c.see("[⋖]")
	c.send(end)
	c.see("action  accept")
	c.send("q")
	c.expect("> :walk 1+2*3", "> ‸")

	c.send(":grammar example expr\r:grammar walk slr id id\r" + end)
	c.see("[5, id] is blank")
	c.send("\x1b")
	c.expect("> ‸")
	c.see("> :grammar walk slr id id\nerror: expected")
}

func TestWalkFromTheCommandLine(t *testing.T) {
	t.Parallel()
	c := launch(t, setup{command: []string{program, ":walk 1+2*3"}})
	c.see("step 1 of 11")
	c.send(end)
	c.see("step 11 of 11")
	c.send("q")
	c.expectExit(0)
	c.expectScreen("‸")
}

func TestWalkPrintsTheTraceWhereItCannotDraw(t *testing.T) {
	t.Parallel()
	c := start(t, setup{env: []string{"TERM=dumb"}})
	c.send(":walk 1+2\r")
	c.see("only one E is left\n= 3\n> ‸")

	c = start(t, setup{})
	writeFile(t, c.home, "a.calc", ":walk 1+2\n")
	c.send(":load a.calc\r")
	c.see("only one E is left\n= 3\n")

	c = launch(t, shellSetup(setup{}, `"$0" ':walk 1+2' </dev/null`))
	c.expectExit(0)
	c.see("only one E is left\n= 3\n")
}
