package prompt

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/chzyer/readline"
)

// A terminal sends the bytes of one key together, so a pause ends the key.
const (
	escapePause   = 100 * time.Millisecond // tells the Esc key from the start of a sequence
	sequencePause = 500 * time.Millisecond // tells Alt-[ and Alt-O from a sequence on a slow link
	forever       = time.Duration(-1)
)

// The sequences around a bracketed paste, without their Escape.
const (
	pasteStart = "[200~"
	pasteEnd   = "[201~"
)

// longLine is the length past which a line must be a paste, and is read in blocks.
const longLine = 256

// A byteSource is the input of a terminal.
type byteSource interface {
	io.Reader
	// ready waits for at most timeout, and reports whether Read would return at once.
	ready(timeout time.Duration) bool
}

// A decoder turns a terminal's bytes into keys. It takes one byte at a time, as
// shells do, so that what follows an Enter is still there for the next program.
type decoder struct {
	in      byteSource
	special map[byte]rune // the keys that stty has set, with the keys that they stand for
	unread  []byte        // taken from in, and not yet decoded
	err     error         // why in has no more

	lineLength int  // the bytes taken since the last Enter
	pasting    bool // inside the marks of a bracketed paste
	lineEnded  bool // the last thing pasted was a line end
}

// batch waits for a key. It returns that key, any text that came with it, and
// whatever else had to be taken from the source to decode those.
func (d *decoder) batch() ([]key, error) {
	var keys []key
	for {
		first, ok := d.peek(0, forever)
		if !ok {
			return keys, d.err
		}
		next := d.decode(first)
		next.more = d.waiting()
		keys = append(keys, next)
		if len(d.unread) == 0 && !(next.more && (next.isText() || d.pasting)) {
			return keys, nil
		}
	}
}

// peek returns unread[i], unless the source ends or pauses for timeout before that.
func (d *decoder) peek(i int, timeout time.Duration) (byte, bool) {
	for i >= len(d.unread) {
		if d.err != nil || !d.in.ready(timeout) {
			return 0, false
		}
		size := 1
		if d.lineLength > longLine {
			size = 4096
		}
		block := make([]byte, size)
		n, err := d.in.Read(block)
		d.unread = append(d.unread, block[:n]...)
		d.lineLength += n
		d.err = err
	}
	return d.unread[i], true
}

func (d *decoder) take(n int) string {
	taken := string(d.unread[:n])
	d.unread = d.unread[n:]
	return taken
}

// waiting reports whether there is input to decode at once.
func (d *decoder) waiting() bool { return len(d.unread) > 0 || d.in.ready(0) }

// decode takes one key, whose first byte is given, from the unread bytes.
func (d *decoder) decode(first byte) key {
	if d.pasting {
		return d.pasted(first)
	}
	if code, ok := d.special[first]; ok {
		d.take(1)
		return key{code: code}
	}
	r := d.takeRune()
	switch {
	case r == '\r' || r == '\n':
		d.lineLength = 0
		return key{code: readline.CharEnter}
	case r == keyEscape:
		return d.escape()
	case r == '\t':
		return key{code: r, beforeText: d.textFollows()}
	case r < utf8.RuneSelf && unicode.IsControl(r):
		return key{code: r}
	}
	return key{code: keyText, text: sanitize(string(r)) + d.takePlainRun()}
}

// pasted is decode inside a bracketed paste, where nothing acts as a key.
func (d *decoder) pasted(first byte) key {
	r := d.takeRune()
	lineEnded := d.lineEnded
	d.lineEnded = r == '\r' || r == '\n'
	interrupt := r == readline.CharInterrupt || d.special[first] == readline.CharInterrupt
	switch {
	case d.lineEnded && lineEnded: // the second half of CR LF, or an empty line
		return key{code: keyPasted}
	case d.lineEnded:
		return key{code: keyPasted, text: "\n"}
	case interrupt && !d.waiting(): // the way out of a paste whose end mark was lost
		d.pasting = false
		return key{code: readline.CharInterrupt}
	case r == keyEscape:
		sequence := d.takeSequence(forever)
		if sequence == pasteEnd {
			d.pasting = false
			return key{}
		}
		return key{code: keyPasted, text: sanitize(string(r) + sequence)}
	}
	return key{code: keyPasted, text: sanitize(string(r)) + d.takePlainRun()}
}

// takeRune takes a character, of which at least one byte is unread.
func (d *decoder) takeRune() rune {
	for !utf8.FullRune(d.unread) {
		_, ok := d.peek(len(d.unread), sequencePause)
		if !ok {
			break
		}
	}
	r, size := utf8.DecodeRune(d.unread)
	d.take(size)
	return r
}

// takePlainRun takes the ordinary ASCII text that has been read already.
func (d *decoder) takePlainRun() string {
	end := slices.IndexFunc(d.unread, func(b byte) bool { return !printable(b) || d.special[b] != keyNone })
	if end < 0 {
		end = len(d.unread)
	}
	return d.take(end)
}

func printable(b byte) bool { return ' ' <= b && b <= '~' }

// textFollows reports whether text or Enter has arrived behind a run of tabs.
func (d *decoder) textFollows() bool {
	for i := len(d.unread) - len(bytes.TrimLeft(d.unread, "\t")); ; i++ {
		b, ok := d.peek(i, 0)
		if b != '\t' {
			return ok && (printable(b) || b >= utf8.RuneSelf || b == '\r' || b == '\n')
		}
	}
}

// escape decodes what follows an Escape byte: a sequence, a key with Alt held
// down, or nothing, which makes it the Esc key.
func (d *decoder) escape() key {
	next, ok := d.peek(0, escapePause)
	alt := false
	if ok && rune(next) == keyEscape { // some terminals send Alt-Left as Escape and then Left
		after, _ := d.peek(1, escapePause)
		if !opensSequence(after) {
			return key{code: keyEscape}
		}
		d.take(1)
		alt = true
	}
	sequence := ""
	if ok {
		sequence = d.takeSequence(sequencePause)
	}
	switch {
	case sequence == pasteStart:
		d.pasting, d.lineEnded = true, false
		return key{}
	case sequence != "":
		return sequenceKey(sequence, alt)
	case !ok, next < ' ' && next != readline.CharCtrlH: // Esc must not swallow Enter or Ctrl-C
		return key{code: keyEscape}
	}
	return altKey(d.takeRune())
}

func opensSequence(b byte) bool { return b == '[' || b == 'O' }

// takeSequence takes the rest of an escape sequence, or returns "" if none
// starts here. A pause or a byte that cannot belong to it ends it early.
func (d *decoder) takeSequence(pause time.Duration) string {
	first, _ := d.peek(0, pause)
	if !opensSequence(first) {
		return ""
	}
	var sequence strings.Builder
	sequence.WriteString(d.take(1))
	for {
		b, ok := d.peek(0, pause)
		if !ok || !printable(b) {
			return sequence.String()
		}
		sequence.WriteString(d.take(1))
		// Bytes from "@" up are final, but "[[" opens a function key on the Linux
		// console. "$" ends a shifted key in rxvt.
		if b >= '@' && sequence.String() != "[[" || b == '$' {
			return sequence.String()
		}
	}
}
