//go:build unix

package prompt_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

const historyFile = "state/opcalc/history"

func startWithHistory(t *testing.T, content string) *console {
	t.Helper()
	dir := t.TempDir()
	writeFile(t, dir, historyFile, content)
	return start(t, setup{home: dir})
}

func (c *console) expectHistory(want string) {
	c.t.Helper()
	c.expectFile(historyFile, want)
}

func (c *console) expectMode(name string, want os.FileMode) {
	c.t.Helper()
	info, err := os.Stat(filepath.Join(c.home, name))
	must(c.t, err)
	if got := info.Mode().Perm(); got != want {
		c.t.Errorf("%s has mode %o, want %o", name, got, want)
	}
}

func TestRecallAndSearch(t *testing.T) {
	t.Parallel()
	search := ctrl('R')
	for _, test := range []struct{ name, keys, want string }{
		{"Up and Down", up + up + up + down, "> 30+40‸"},
		{"Up stops at the oldest", strings.Repeat(up, 5) + "!", "> 10+20!‸"},
		{"Down returns to the draft", "7" + home + up + down + "!", "> 7!‸"},
		{"Up searches by prefix", "1" + up, "> 10+20‸"},
		{"a prefix that no entry has", "20" + up + "!", "> 20!‸"},
		{"the prefix is left of the cursor", "3x" + left + up, "> 30+40‸"},
		{"the prefix stays", "31\r32\r31\r4\r3" + up + up + up + up + up + down, "> 31‸"},
		{"Down returns to the prefix", "1x" + left + up + down, "> 1‸x"},
		{"an edit sets a new prefix", up + up + ctrl('U') + "5" + up, "> 5+20‸"},
		{"an emptied line starts from the newest", up + up + ctrl('U') + up, "> 5+20‸"},
		{"Up goes on from a match", search + "30" + up, "> 10+20‸"},
		{"undoing a recall", "1" + up + undo, "> 1‸"},
		{"Esc keeps the match", search + "30\x1b", "> ‸30+40"},
		{"Esc after no match", "7" + search + "30x\x1b", "> 7‸"},
		{"undoing a search", "7" + search + "30" + end + undo, "> 7‸"},
		{"search", search + "20", "search '20': 5+‸20"},
		{"search again", search + "20" + search, "search '20': 10+‸20"},
		{"search forward", search + "+" + search + search + ctrl('S') + ctrl('S'), "search '+': 30+‸40"},
		{"no match", search + "20x", "no match '20x': 5+‸20"},
		{"Backspace in a search", search + "20x" + backspace, "search '20': 5+‸20"},
		{"editing a match", search + "30" + end + "+1", "> 30+40+1‸"},
		{"Ctrl-G gives up", "7" + search + "20" + search + ctrl('G') + "!", "> 7!‸"},
		{"an edited match is kept", search + "30" + ctrl('K') + "9" + ctrl('C') + up + up, "> 30+40‸"},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			c := startWithHistory(t, "10+20\n30+40\n5+20\n")
			c.send(test.keys)
			c.expect(test.want)
		})
	}
}

func TestEnterRunsTheMatch(t *testing.T) {
	t.Parallel()
	c := startWithHistory(t, "10+20\n5\n")
	c.send(ctrl('R') + "10\r" + up + up)
	c.expect("> 10+20", "= 30", "> 5‸")
	c.expectHistory("10+20\n5\n10+20\n")
}

func TestEnterAfterAFailedSearchRunsNothing(t *testing.T) {
	t.Parallel()
	c := startWithHistory(t, "10+20\n")
	c.send("7" + ctrl('R') + "10x\r+1\r")
	c.expect("> 7+1", "= 8", "> ‸")
	c.expectHistory("10+20\n7+1\n")
}

// The release wrote this file. It kept "exit", and each half of a continued line.
func TestHistoryOfTheReleaseOpensWhole(t *testing.T) {
	t.Parallel()
	stored, err := os.ReadFile("testdata/released-history")
	must(t, err)
	c := startWithHistory(t, string(stored))
	for _, entry := range []string{"exit", "(1+2", ":precision 50", "2", `1 + \`, "√2 × π # café", "x = 5"} {
		c.send(up)
		c.expect("> " + entry + "‸")
	}
	c.send(ctrl('C'))
	c.enter("1", "= 1")
	c.expectHistory(string(stored) + "1\n")
}

func TestQuittingStaysOutOfTheHistory(t *testing.T) {
	t.Parallel()
	for _, word := range []string{"exit", "quit", " :quit "} {
		c := start(t, setup{})
		c.send("1\r" + word + "\r")
		c.expectExit(0)
		c.expectHistory("1\n")
	}
}

func TestNoHomeWarnsOnce(t *testing.T) {
	t.Parallel()
	c := start(t, setup{env: []string{"HOME=", "XDG_STATE_HOME="}})
	c.enter("1", "warning: history is not being saved: neither HOME nor XDG_STATE_HOME is set", "= 1")
	c.enter("2", "= 2")
}

func TestCtrlCInASearchOfNoHistory(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send(ctrl('R') + ctrl('C'))
	c.expect("> ^C", "> ‸")
	c.enter("1+2", "= 3")
}

func TestHistoryIsPrivateAndSurvivesACrash(t *testing.T) {
	t.Parallel()
	c := start(t, setup{})
	c.send("1+2\r1+2\r  \r")
	c.enter("3+4", "= 7")
	c.signal(syscall.SIGKILL)
	c.wait()
	c.expectHistory("1+2\n3+4\n")
	c.expectMode(historyFile, 0o600)
	c.expectMode(filepath.Dir(historyFile), 0o700)

	c = start(t, setup{home: c.home})
	c.send(up + up)
	c.expect("> 1+2‸")
}

func TestHistoryFileIsMended(t *testing.T) {
	t.Parallel()
	c := startWithHistory(t, "no line end")
	c.enter("1+2", "= 3")
	c.expectHistory("no line end\n1+2\n")
	c.expectMode(historyFile, 0o600)
}

func TestTwoInstancesShareTheHistory(t *testing.T) {
	t.Parallel()
	a := start(t, setup{})
	b := start(t, setup{home: a.home})
	a.enter("1", "= 1")
	b.enter("2", "= 2")
	a.enter("3", "= 3")
	for _, c := range []*console{a, b} {
		c.send(ctrl('D'))
		c.expectExit(0)
	}
	a.expectHistory("1\n2\n3\n")
}

func TestUnwritableHistoryWarnsOnce(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	writeFile(t, dir, "state/opcalc", "a file where the directory belongs")
	c := start(t, setup{home: dir})
	c.send("1\r")
	c.see("warning: history is not being saved")
	c.enter("2", "= 2")
	c.send(up + up)
	c.expect("> 1‸")
}

func TestControlCharactersInTheHistory(t *testing.T) {
	t.Parallel()
	c := startWithHistory(t, "1\x1b[2J\x00\u009b\t\xff2\r\n")
	c.send(up)
	c.expect("> 1\ufffd[2J\ufffd\ufffd \ufffd2‸")
}

func TestOnlyTheEndOfAHugeHistoryIsLoaded(t *testing.T) {
	t.Parallel()
	var content strings.Builder
	content.WriteString("oldest\n")
	for i := range 300_000 {
		fmt.Fprintln(&content, i)
	}
	c := startWithHistory(t, content.String())
	c.send(ctrl('R') + "290000")
	c.expect("search '290000': ‸290000")
	c.send(ctrl('G') + ctrl('R') + "oldest")
	c.expect("no match 'oldest': ‸")
}
