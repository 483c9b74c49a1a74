//go:build unix

package prompt_test

import (
	"os"
	"testing"
)

func TestTheHistoryAndInitFileOfTheFirstReleaseStillOpen(t *testing.T) {
	t.Parallel()
	home := t.TempDir()
	for name, place := range map[string]string{"history": "state/opcalc/", "init.calc": "config/opcalc/"} {
		content, err := os.ReadFile("../../testdata/release/" + name)
		must(t, err)
		writeFile(t, home, place+name, string(content))
	}
	c := start(t, setup{home: home})
	c.send(up + up + up + up + up + up)
	c.expect("> größe = √16 × 2‸")
	c.send(down + "\r")
	c.see("= 2390.00")
}
