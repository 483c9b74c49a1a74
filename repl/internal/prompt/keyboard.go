package prompt

import (
	"errors"
	"io"
	"strings"
	"sync"
	"syscall"

	"github.com/chzyer/readline"
)

// A keyboard reads the terminal all the time and queues the keys without
// limit, so that Ctrl-C is seen at once however much was pasted before it.
type keyboard struct {
	tty *terminal

	mu      sync.Mutex
	arrived sync.Cond
	queue   []key
	err     error  // why no more keys will come
	cancel  func() // stops the running evaluation; nil if there is none

	interrupts int // how many keys in queue are Ctrl-C
}

func newKeyboard(tty *terminal) *keyboard {
	k := &keyboard{tty: tty}
	k.arrived.L = &k.mu
	return k
}

// listen fills the queue until the input ends.
func (k *keyboard) listen() {
	for in := newDecoder(k.tty.in); ; {
		next, err := in.next()
		switch {
		case err != nil:
			k.end(err)
			return
		case next.code == readline.CharCtrlZ:
			// Suspending here leaves no read pending, which would stop the job
			// again whenever it ran in the background.
			if k.tty.suspend() {
				k.push(key{code: keyResumed})
			}
		case next.code == keyQuit && k.evaluating():
			k.tty.exit(syscall.SIGQUIT)
		case next.code != keyNone:
			k.push(next)
		}
	}
}

func (k *keyboard) end(err error) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if errors.Is(err, syscall.EIO) { // how a hang-up looks to a reader
		err = io.EOF
	}
	k.err = err
	k.deliverInterrupt()
	k.arrived.Signal()
}

func (k *keyboard) push(next key) {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.queue = append(k.queue, next)
	if next.code == readline.CharInterrupt {
		k.interrupts++
		k.deliverInterrupt()
	}
	k.arrived.Signal()
}

// pop waits for a key. Adjacent runs of text come as one, so a long paste
// costs few edits.
func (k *keyboard) pop() (key, error) {
	k.mu.Lock()
	defer k.mu.Unlock()
	for len(k.queue) == 0 {
		if k.err != nil {
			return key{}, k.err
		}
		k.arrived.Wait()
	}
	if k.queue[0].code != keyText {
		return k.shift(), nil
	}
	var text strings.Builder
	for len(k.queue) > 0 && k.queue[0].code == keyText {
		text.WriteString(k.shift().text)
	}
	return key{code: keyText, text: text.String()}, nil
}

// idle reports whether pop would have to wait.
func (k *keyboard) idle() bool {
	k.mu.Lock()
	defer k.mu.Unlock()
	return len(k.queue) == 0
}

func (k *keyboard) evaluating() bool {
	k.mu.Lock()
	defer k.mu.Unlock()
	return k.cancel != nil
}

// interruptWith makes Ctrl-C call cancel until done is called. A Ctrl-C that
// is already waiting counts.
func (k *keyboard) interruptWith(cancel func()) (done func()) {
	set := func(cancel func()) {
		k.mu.Lock()
		defer k.mu.Unlock()
		k.cancel = cancel
		k.deliverInterrupt()
	}
	set(cancel)
	return func() { set(nil) }
}

// deliverInterrupt spends a waiting Ctrl-C on the running evaluation, and
// drops all that was typed before it. The end of the input cancels too, as
// nobody is left who could. The caller holds mu.
func (k *keyboard) deliverInterrupt() {
	switch {
	case k.cancel == nil:
	case k.interrupts > 0:
		k.cancel()
		for k.shift().code != readline.CharInterrupt {
		}
	case k.err != nil:
		k.cancel()
	}
}

// shift removes the first key. The caller holds mu.
func (k *keyboard) shift() key {
	first := k.queue[0]
	k.queue = k.queue[1:]
	if first.code == readline.CharInterrupt {
		k.interrupts--
	}
	return first
}
