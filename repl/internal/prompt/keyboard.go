package prompt

import (
	"errors"
	"io"
	"slices"
	"strings"
	"sync"
	"syscall"
	"time"

	"github.com/chzyer/readline"
)

// readAheadDelay is how long the program may be busy before the keyboard reads
// ahead in search of a Ctrl-C. It is a variable for the sake of the tests.
var readAheadDelay = 300 * time.Millisecond

// positionPatience is how long a terminal is given to say where its cursor is.
var positionPatience = 500 * time.Millisecond

// A keyboard queues the keys of a terminal. It reads only when it is asked for
// a key, so that the rest stay with the terminal for a pager or the shell.
// During slow work it reads ahead without limit instead, so that Ctrl-C is seen
// however much was pasted before it.
type keyboard struct {
	tty *terminal

	mu      sync.Mutex
	changed sync.Cond // is broadcast at each change of the fields below
	queue   []key
	redraw  bool      // a keyRedraw is due once the queue is empty
	report  *position // the latest answer to askPosition
	err     error     // why no more keys will come

	asked     bool      // pop is waiting for a key
	readAhead bool      // keys are wanted whether asked for or not
	more      bool      // the terminal had further input when the last key was read
	busySince time.Time // when input last came after a pause

	cancel     func() // stops the running evaluation; nil if there is none
	interrupts int    // how many keys in queue are Ctrl-C
}

func newKeyboard(tty *terminal) *keyboard {
	k := &keyboard{tty: tty, busySince: time.Now()}
	k.changed.L = &k.mu
	return k
}

// update makes a change under the lock, and wakes whoever waits for one.
func (k *keyboard) update(change func()) {
	k.mu.Lock()
	defer k.mu.Unlock()
	change()
	k.changed.Broadcast()
}

// listen fills the queue until the input ends or the keyboard is closed.
func (k *keyboard) listen() {
	source := newInput(k.tty.in)
	in := &decoder{in: source, special: k.tty.modes.specialKeys()}
	for k.awaitDemand() {
		source.ready(forever)
		if !k.wanted() { // the demand ended during that wait
			continue
		}
		keys, err := in.batch()
		k.push(k.handleJobKeys(keys)...)
		if err != nil {
			k.end(err)
		}
	}
}

// awaitDemand waits until keys are wanted, and returns false if they never will be.
func (k *keyboard) awaitDemand() bool {
	k.mu.Lock()
	defer k.mu.Unlock()
	for k.err == nil && !k.asked && !k.readAhead {
		k.changed.Wait()
	}
	return k.err == nil
}

func (k *keyboard) wanted() bool {
	k.mu.Lock()
	defer k.mu.Unlock()
	return k.err == nil && (k.asked || k.readAhead)
}

// handleJobKeys acts on Ctrl-Z and Ctrl-\ during an evaluation, when nothing is
// taking keys from the queue. It returns the keys that are left.
func (k *keyboard) handleJobKeys(keys []key) []key {
	k.mu.Lock()
	evaluating := k.cancel != nil
	k.mu.Unlock()
	if !evaluating {
		return keys
	}
	for i, next := range keys {
		switch next.code {
		case readline.CharCtrlZ:
			k.tty.suspend()
			keys[i] = key{}
		case keyQuit:
			k.tty.exit(syscall.SIGQUIT)
		}
	}
	return keys
}

func (k *keyboard) close() { k.end(io.EOF) }

func (k *keyboard) end(err error) {
	if errors.Is(err, syscall.EIO) { // how a hang-up looks to a reader
		err = io.EOF
	}
	k.update(func() {
		k.err = err
		k.deliverInterrupt()
	})
}

// push adds keys to the end of the queue.
func (k *keyboard) push(keys ...key) {
	k.update(func() {
		if len(k.queue) == 0 && !k.more {
			k.busySince = time.Now()
		}
		for _, next := range keys {
			k.asked = false
			k.redraw = k.redraw || next.code == keyPosition && k.more // the last key has put its draw off
			k.more = next.more
			if next.code == keyPosition {
				k.report = &next.at
				continue
			}
			if next.code == readline.CharInterrupt {
				k.interrupts++
			}
			k.queue = append(k.queue, next)
		}
		k.deliverInterrupt()
	})
}

// pushBack makes keys, of which none is Ctrl-C, the next that pop returns.
func (k *keyboard) pushBack(keys ...key) {
	k.update(func() { k.queue = slices.Concat(keys, k.queue) })
}

// firstLine returns the first line of text, which Enter has just ended. If a
// paste has put more lines in it, they are queued as though typed next. So each
// is shown above its own answer, and Ctrl-C drops those that have not yet run.
func (k *keyboard) firstLine(text string) string {
	lines := strings.FieldsFunc(text, func(r rune) bool { return r == '\n' })
	if len(lines) == 0 {
		return ""
	}
	var keys []key
	for _, line := range lines[1:] {
		keys = append(keys, key{code: keyPasted, text: line}, key{code: readline.CharEnter})
	}
	if keys != nil {
		k.pushBack(keys...)
	}
	return lines[0]
}

// requestRedraw makes pop return a keyRedraw when it has no key.
func (k *keyboard) requestRedraw() { k.update(func() { k.redraw = true }) }

// pop waits for a key. Adjacent runs of text come as one, so a long paste
// costs few edits.
func (k *keyboard) pop() (key, error) {
	k.mu.Lock()
	defer k.mu.Unlock()
	for len(k.queue) == 0 {
		if k.err != nil {
			return key{}, k.err
		}
		if k.redraw {
			k.redraw = false
			return key{code: keyRedraw}, nil
		}
		k.asked = true
		k.changed.Broadcast()
		k.changed.Wait()
	}
	k.asked = false
	code := k.queue[0].code
	if !k.queue[0].isText() {
		return k.shift(), nil
	}
	var text strings.Builder
	for len(k.queue) > 0 && k.queue[0].code == code {
		text.WriteString(k.shift().text)
	}
	return key{code: code, text: text.String()}, nil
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

// idle reports whether all the input that is known of has been used.
func (k *keyboard) idle() bool {
	k.mu.Lock()
	defer k.mu.Unlock()
	return len(k.queue) == 0 && !k.more
}

// unusedText returns the start of the text that is still queued, on one line.
func (k *keyboard) unusedText() string {
	k.mu.Lock()
	defer k.mu.Unlock()
	var text strings.Builder
	for _, next := range k.queue {
		text.WriteString(next.text)
		if next.code == readline.CharEnter {
			text.WriteByte(' ')
		}
	}
	const widest = 200
	return strings.Map(visible, head(strings.Join(strings.Fields(text.String()), " "), widest))
}

// cursorPosition asks the terminal where its cursor is. Keys that arrive before
// the answer stay queued. It returns false if no answer comes.
func (k *keyboard) cursorPosition() (position, bool) {
	k.update(func() { k.report, k.readAhead = nil, true })
	k.tty.write(askPosition)
	late := false
	timer := time.AfterFunc(positionPatience, func() {
		k.update(func() { late = true })
	})
	defer timer.Stop()

	k.mu.Lock()
	defer k.mu.Unlock()
	for k.report == nil && k.err == nil && !late {
		k.changed.Wait()
	}
	k.readAhead = false
	if k.report == nil {
		return position{}, false
	}
	return *k.report, true
}

// interruptWith makes Ctrl-C call cancel until done is called. A Ctrl-C that
// is already queued counts. The delay before reading ahead runs from the last
// pause in the input, so that a paste of many quick lines can be stopped too.
func (k *keyboard) interruptWith(cancel func()) (done func()) {
	var delay time.Duration
	k.update(func() {
		k.cancel = cancel
		k.deliverInterrupt()
		delay = readAheadDelay - time.Since(k.busySince)
	})
	running := true
	timer := time.AfterFunc(delay, func() {
		k.update(func() { k.readAhead = k.readAhead || running })
	})
	return func() {
		timer.Stop()
		k.update(func() { running, k.readAhead, k.cancel = false, false, nil })
	}
}

// deliverInterrupt spends a waiting Ctrl-C on the running evaluation, and
// drops all that was typed before it. The end of the input cancels too, as
// nobody is left who could. The caller holds mu.
func (k *keyboard) deliverInterrupt() {
	switch {
	case k.cancel == nil:
	case k.interrupts > 0:
		k.cancel()
		for k.queue[0].code != readline.CharInterrupt {
			k.shift()
		}
		k.shift()
	case k.err != nil:
		k.cancel()
	}
}
