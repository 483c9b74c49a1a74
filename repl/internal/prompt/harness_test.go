//go:build unix

package prompt_test

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// patience bounds every wait. It is only ever used up by a failing test.
const patience = 30 * time.Second

const (
	up, down, right, left = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"
	home, end, del        = "\x1b[H", "\x1b[F", "\x1b[3~"
	backspace, undo       = "\x7f", "\x1f"
)

func ctrl(letter byte) string { return string(letter & 0x1f) }

func bracketed(text string) string { return "\x1b[200~" + text + "\x1b[201~" }

// A setup describes a terminal and what runs on it. The zero value is the
// calculator on an 80 by 24 xterm, in a new home directory.
type setup struct {
	width, height int
	noSize        bool     // the terminal reports 0 by 0
	rewraps       bool     // it rewraps its text when resized
	mute          bool     // it does not say where its cursor is
	home          string   // also the working directory
	env           []string // overrides
	command       []string
}

// shellSetup runs a script of sh, in which "$0" is the program of s.
func shellSetup(s setup, script string) setup {
	if s.command == nil {
		s.command = []string{program}
	}
	s.command = []string{"sh", "-c", script, s.command[0]}
	s.env = append(s.env, "PATH=/usr/bin:/bin", "PAGER=")
	return s
}

// fixtureSetup runs the fixture in the given mode.
func fixtureSetup(t *testing.T, mode string) setup {
	self, err := os.Executable()
	must(t, err)
	env := []string{fixtureVariable + "=" + mode, "GORACE=halt_on_error=1 atexit_sleep_ms=0"}
	env = append(env, "GOCOVERDIR="+t.TempDir()) // or under -cover it would complain on the screen
	return setup{command: []string{self}, env: env}
}

// A console is a program on a pseudo-terminal, as its user sees it.
type console struct {
	t      *testing.T
	home   string
	cmd    *exec.Cmd
	pty    *os.File
	cooked term.State    // the terminal's modes before the program ran
	exited chan struct{} // closed once the program has ended and all its output is in

	mu      sync.Mutex
	screen  *screen
	output  []byte
	changed chan struct{}
}

// start launches a program and waits for its first prompt.
func start(t *testing.T, s setup) *console {
	t.Helper()
	c := launch(t, s)
	c.expect("> ‸")
	return c
}

func launch(t *testing.T, s setup) *console {
	t.Helper()
	must(t, dependOnSources())
	if s.home == "" {
		s.home = t.TempDir()
	}
	if s.command == nil {
		s.command = []string{program}
	}
	master, slave, err := pty.Open()
	must(t, err)
	defer slave.Close()
	c := &console{
		t: t, home: s.home, pty: master, cmd: exec.Command(s.command[0], s.command[1:]...),
		screen: newScreen(cmp.Or(s.width, 80), cmp.Or(s.height, 24)),
		exited: make(chan struct{}), changed: make(chan struct{}, 1),
	}
	if !s.noSize {
		c.resize(c.screen.width, c.screen.height)
	}
	c.screen.rewraps = s.rewraps
	c.cooked = c.modes()
	c.cmd.Dir = s.home
	c.cmd.Env = append([]string{
		"TERM=xterm", "LANG=C.UTF-8", "HOME=" + s.home,
		"XDG_STATE_HOME=" + filepath.Join(s.home, "state"),
		"XDG_CONFIG_HOME=" + filepath.Join(s.home, "config"),
	}, s.env...)
	c.cmd.Stdin, c.cmd.Stdout, c.cmd.Stderr = slave, slave, slave
	c.cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	must(t, c.cmd.Start())
	go c.watch(s.mute)
	t.Cleanup(func() {
		_ = c.cmd.Process.Kill() // it may have ended already
		c.wait()
		master.Close()
		if len(c.screen.unknown) > 0 {
			t.Errorf("stray control codes reached the terminal: %q", c.screen.unknown)
		}
	})
	return c
}

// watch plays the terminal until the program ends.
func (c *console) watch(mute bool) {
	defer close(c.exited)
	buf := make([]byte, 1<<16)
	for {
		n, err := c.pty.Read(buf)
		if err != nil {
			_ = c.cmd.Wait() // wait reports the status
			return
		}
		c.mu.Lock()
		c.output = append(c.output, buf[:n]...)
		c.screen.write(buf[:n])
		replies := c.screen.replies
		c.screen.replies = ""
		c.mu.Unlock()
		if replies != "" && !mute {
			_, _ = c.pty.WriteString(replies) // the program may have ended
		}
		select {
		case c.changed <- struct{}{}:
		default:
		}
	}
}

// send types keys, in one write.
func (c *console) send(keys string) {
	c.t.Helper()
	_, err := c.pty.WriteString(keys)
	must(c.t, err)
}

// until waits for ok to hold of the screen.
func (c *console) until(what string, ok func(*screen) bool) {
	c.t.Helper()
	deadline := time.After(patience)
	for over := false; ; {
		c.mu.Lock()
		done := ok(c.screen)
		c.mu.Unlock()
		if done {
			return
		}
		if over {
			text := c.text()
			c.t.Fatalf("wanted %s, but the screen ends:\n%s", what, text[max(len(text)-3000, 0):])
		}
		select {
		case <-c.changed:
		case <-c.exited:
			over = true
		case <-deadline:
			over = true
		}
	}
}

// expect waits for the screen to end with exactly these rows, where ‸ is the cursor.
func (c *console) expect(rows ...string) {
	c.t.Helper()
	want := "\n" + strings.Join(rows, "\n")
	c.until("the last rows to be"+want+"\n", func(s *screen) bool {
		return strings.HasSuffix("\n"+s.text(), want)
	})
}

// expectScreen is expect for all of the screen and the scrollback.
func (c *console) expectScreen(rows ...string) {
	c.t.Helper()
	want := strings.Join(rows, "\n")
	c.until("the screen to be\n"+want+"\n", func(s *screen) bool { return s.text() == want })
}

// expectNote waits for the faint row beneath the line, which is "" if there is none.
func (c *console) expectNote(want string) {
	c.t.Helper()
	c.until(fmt.Sprintf("the note %q", want), func(s *screen) bool { return s.note() == want })
}

// see waits for text to be anywhere on the screen or in the scrollback.
func (c *console) see(text string) {
	c.t.Helper()
	c.until(fmt.Sprintf("%q", text), func(s *screen) bool { return strings.Contains(s.text(), text) })
}

// absent checks that text is neither on the screen nor in the scrollback.
func (c *console) absent(text string) {
	c.t.Helper()
	if all := c.text(); strings.Contains(all, text) {
		c.t.Errorf("did not want %q on the screen:\n%s", text, all)
	}
}

// enter types a line and expects exactly these rows of answer, then a prompt.
func (c *console) enter(line string, answer ...string) {
	c.t.Helper()
	c.send(line)
	c.enterTyped(line, answer...)
}

// enterTyped is enter for a line that has been typed already.
func (c *console) enterTyped(line string, answer ...string) {
	c.t.Helper()
	c.send("\r")
	c.expect(append(append([]string{"> " + line}, answer...), "> ‸")...)
}

func (c *console) text() string {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.screen.text()
}

// written returns every byte that the program has sent to the terminal.
func (c *console) written() string {
	c.mu.Lock()
	defer c.mu.Unlock()
	return string(c.output)
}

func (c *console) resize(width, height int) {
	c.t.Helper()
	c.mu.Lock()
	defer c.mu.Unlock()
	c.screen.resize(width, height)
	must(c.t, pty.Setsize(c.pty, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}))
}

func (c *console) modes() term.State {
	c.t.Helper()
	state, err := term.GetState(int(c.pty.Fd()))
	must(c.t, err)
	return *state
}

func (c *console) signal(sig os.Signal) {
	c.t.Helper()
	must(c.t, c.cmd.Process.Signal(sig))
}

// wait returns the program's exit status.
func (c *console) wait() int {
	c.t.Helper()
	select {
	case <-c.exited:
	case <-time.After(patience):
		c.t.Fatalf("the program is still running:\n%s", c.text())
	}
	return c.cmd.ProcessState.ExitCode()
}

// expectExit waits for the program to end with status and the terminal restored.
func (c *console) expectExit(status int) {
	c.t.Helper()
	if got := c.wait(); got != status {
		c.t.Errorf("exit status %d, want %d:\n%s", got, status, c.text())
	}
	c.expectRestored()
}

func (c *console) expectRestored() {
	c.t.Helper()
	c.until("bracketed paste off", func(s *screen) bool { return !s.pasteMode })
	if got := c.modes(); got != c.cooked {
		c.t.Errorf("terminal modes are %v, want %v", got, c.cooked)
	}
}

// startEndless begins an evaluation that only Ctrl-C ends, with more typed behind it.
func (c *console) startEndless(more string) {
	c.t.Helper()
	c.send("f(n) = if(n < 1, 1, f(n-1) + f(n-1))\rf(99)\r" + more)
	c.see("> f(99)\n")
}

// interrupt presses Ctrl-C and waits for the evaluation to give way to a prompt.
func (c *console) interrupt() {
	c.t.Helper()
	c.send(ctrl('C'))
	c.see("interrupted")
	c.expect("> ‸")
}

// makeGate creates the named pipe at which the fixture waits, and returns what lets it pass.
func (c *console) makeGate() (open func()) {
	gate := filepath.Join(c.home, "gate")
	must(c.t, unix.Mkfifo(gate, 0o600))
	return func() { must(c.t, os.WriteFile(gate, nil, 0)) }
}

// awaitFile waits for the program to create a file in its home.
func (c *console) awaitFile(name string) {
	c.t.Helper()
	deadline := time.Now().Add(patience)
	for {
		_, err := os.Stat(filepath.Join(c.home, name))
		if err == nil || time.Now().After(deadline) {
			must(c.t, err)
			return
		}
		time.Sleep(time.Millisecond)
	}
}

func (c *console) expectFile(name, want string) {
	c.t.Helper()
	got, err := os.ReadFile(filepath.Join(c.home, name))
	must(c.t, err)
	if string(got) != want {
		c.t.Errorf("%s holds %q, want %q", name, got, want)
	}
}

// writeFile creates a file, and the directories above it, under dir.
func writeFile(t *testing.T, dir, name, content string) {
	t.Helper()
	path := filepath.Join(dir, name)
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, []byte(content), 0o644))
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
