//go:build unix

package prompt

import (
	"os"
	"os/signal"
	"time"

	"golang.org/x/sys/unix"
)

// notifyRedraw relays the signals after which the screen may be out of date.
func notifyRedraw(signals chan<- os.Signal) { signal.Notify(signals, unix.SIGWINCH, unix.SIGCONT) }

// isResume reports whether sig says that the process was stopped and goes on.
func isResume(sig os.Signal) bool { return sig == unix.SIGCONT }

// reclaim sets the raw mode again, since a shell resets it when the process is
// stopped from outside. It reports whether the terminal is ours to draw on.
func (t *terminal) reclaim() bool {
	if t.inBackground() {
		return false
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if !t.raw {
		return false
	}
	err := t.takeOver()
	return err == nil
}

// suspend stops the job as Ctrl-Z does, and returns true once it is back in the
// foreground. With no shell to bring it back it returns false at once.
func (t *terminal) suspend() bool {
	group, err := t.foregroundGroup()
	session, _ := unix.Getsid(0)
	if err != nil || group == session {
		return false
	}
	t.release()
	_ = unix.Kill(0, unix.SIGTSTP) // signalling one's own group cannot fail
	// The stop can land a moment after Kill returns, hence a pause before the
	// first look. Polling, unlike waiting for SIGCONT, also ends if the stop was
	// ignored, and outlasts a spell in the background.
	const pause = 100 * time.Millisecond
	time.Sleep(pause)
	for t.inBackground() {
		time.Sleep(pause)
	}
	return t.acquire() == nil
}

func (t *terminal) inBackground() bool {
	group, err := t.foregroundGroup()
	own, _ := unix.Getpgid(0)
	return err == nil && group != own
}

func (t *terminal) foregroundGroup() (int, error) {
	return unix.IoctlGetInt(t.modes.fd, unix.TIOCGPGRP)
}
