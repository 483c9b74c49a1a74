package prompt

import (
	"bufio"
	"bytes"
	"io"
	"strings"
	"unicode"

	"github.com/chzyer/readline"
)

// A key is a keystroke, a run of text, or an event that must keep its place
// among them.
type key struct {
	code rune   // a control character, a readline.Meta code, or a constant below
	text string // for keyText; it holds no control characters
}

const (
	keyNone   rune = 0 // Ctrl-Space, or a sequence that is bound to nothing
	keyEscape rune = readline.CharEsc
	keyQuit   rune = 0x1c // Ctrl-\
)

// These lie above Unicode, clear of characters and of readline's codes.
const (
	keyText rune = unicode.MaxRune + 1 + iota
	keyDelete
	keyRedraw  // the terminal changed size
	keyResumed // a shell has used the screen since the last draw
)

// pasteBurst is more bytes than a typist gets into one read.
const pasteBurst = 256

// A decoder turns a terminal's bytes into keys. It has no timeouts, so a
// sequence means the same however it is split between reads.
type decoder struct {
	in      *bufio.Reader
	burst   int  // the size of the latest read
	pasting bool // inside the marks of a bracketed paste
	afterCR bool
}

func newDecoder(in io.Reader) *decoder { return &decoder{in: bufio.NewReader(in)} }

func (d *decoder) next() (key, error) {
	if d.in.Buffered() == 0 {
		if _, err := d.in.Peek(1); err != nil {
			return key{}, err
		}
		d.burst = d.in.Buffered()
	}
	r, _, err := d.in.ReadRune()
	if err != nil {
		return key{}, err
	}
	afterCR := d.afterCR
	d.afterCR = r == '\r'
	switch {
	case r == '\n' && afterCR:
		return key{}, nil
	case r == '\r' || r == '\n':
		return key{code: readline.CharEnter}, nil
	case r == keyEscape:
		return d.escape()
	case r == readline.CharInterrupt && d.in.Buffered() == 0:
		d.pasting = false // the way out of a paste whose end mark was lost
		return key{code: r}, nil
	case d.pasting, !unicode.IsControl(r), r == '\t' && d.tabIsPasted():
		return textKey(string(r) + d.plainRun()), nil
	}
	return key{code: r}, nil
}

func textKey(s string) key { return key{code: keyText, text: sanitize(s)} }

// unread returns the bytes that have arrived and are not yet decoded.
func (d *decoder) unread() []byte {
	b, _ := d.in.Peek(d.in.Buffered())
	return b
}

// plainRun consumes the printable ASCII that has already arrived.
func (d *decoder) plainRun() string {
	b := d.unread()
	if end := bytes.IndexFunc(b, func(r rune) bool { return r < ' ' || r > '~' }); end >= 0 {
		b = b[:end]
	}
	run := string(b)
	_, _ = d.in.Discard(len(run))
	return run
}

// tabIsPasted tells an unbracketed paste from the Tab key: a typist waits to
// see the completion, so no text arrives together with the key.
func (d *decoder) tabIsPasted() bool {
	rest := bytes.TrimLeft(d.unread(), "\t")
	return d.burst >= pasteBurst || len(rest) > 0 && (rest[0] >= ' ' || rest[0] == '\r' || rest[0] == '\n')
}

// escape decodes what follows an Escape byte.
func (d *decoder) escape() (key, error) {
	sequence, err := d.sequence()
	switch {
	case sequence == "[200~" || sequence == "[201~":
		d.pasting = sequence == "[200~"
		return key{}, err
	case d.pasting:
		return textKey(string(keyEscape) + sequence), err
	}
	return key{code: sequenceCode(sequence)}, err
}

// sequence reads the rest of an escape sequence. A byte that cannot belong to
// it is left unread, so a stray Escape swallows neither a digit nor Ctrl-C.
func (d *decoder) sequence() (string, error) {
	first, err := d.in.ReadByte()
	if err != nil {
		return "", err
	}
	if strings.IndexByte("bfd\b\x7f", first) >= 0 {
		return string(first), nil
	}
	if first != '[' && first != 'O' {
		return "", d.in.UnreadByte()
	}
	sequence := []byte{first}
	for {
		b, err := d.in.ReadByte()
		if err != nil {
			return "", err
		}
		if b < ' ' || b > '~' {
			return string(sequence), d.in.UnreadByte()
		}
		sequence = append(sequence, b)
		// "[[" opens a function key on the Linux console; "$" ends a shifted key in rxvt.
		if b >= '@' && string(sequence) != "[[" || b == '$' {
			return string(sequence), nil
		}
	}
}

// sequenceCode knows the spellings of xterm, tmux, screen, rxvt and the Linux console.
func sequenceCode(sequence string) rune {
	switch sequence {
	case "[A", "OA":
		return readline.CharPrev
	case "[B", "OB":
		return readline.CharNext
	case "[C", "OC", "[1;2C":
		return readline.CharForward
	case "[D", "OD", "[1;2D":
		return readline.CharBackward
	case "[H", "OH", "[1~", "[7~", "[1;2H", "[1;5H":
		return readline.CharLineStart
	case "[F", "OF", "[4~", "[8~", "[1;2F", "[1;5F":
		return readline.CharLineEnd
	case "f", "[1;5C", "[1;3C", "[1;9C", "[5C", "Oc":
		return readline.MetaForward
	case "b", "[1;5D", "[1;3D", "[1;9D", "[5D", "Od":
		return readline.MetaBackward
	case "d", "[3;5~", "[3;3~":
		return readline.MetaDelete
	case "\b", "\x7f":
		return readline.CharCtrlW
	case "[3~":
		return keyDelete
	case "OM":
		return readline.CharEnter
	}
	return keyNone
}
