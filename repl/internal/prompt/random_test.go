//go:build unix

package prompt_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestRandomKeys(t *testing.T) {
	t.Parallel()
	keys := strings.Split("1|23|+|(|)|[|]| |as|sq|x|:|\\|π|２|\u0301|\xff", "|")
	keys = append(keys, "\x1b", "\x1b[", "\x1bb", "\x1bf", "\x1bd", "\x1b[1;5D", backTab)
	keys = append(keys, up, up, down, left, right, home, end, del, backspace, "\r", "\t", ctrl('R'),
		bracketed("4\t5\n6"), strings.Repeat("7+", 40))
	for letter := byte('@'); letter <= '_'; letter++ {
		// These could end the program, or drop the keys before them untried.
		if !strings.ContainsRune(`CD\`, rune(letter)) {
			keys = append(keys, ctrl(letter))
		}
	}
	for name, s := range map[string]setup{"opcalc": {}, "fixture": fixtureSetup(t, withPreview)} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(1, uint64(len(name))))
			c := start(t, s)
			for round := range 40 {
				c.resize(1+random.IntN(50), 1+random.IntN(12))
				for range 100 {
					c.send(keys[random.IntN(len(keys))])
				}
				c.resize(80, 24)
				mark := fmt.Sprintf("round %d", round)
				c.send(ctrl('G') + end + ctrl('U') + mark)
				c.see(mark + "‸")
				c.send(ctrl('C'))
				c.expect("> ‸")
			}
			c.send(ctrl('D'))
			c.expectExit(0)
		})
	}
}
