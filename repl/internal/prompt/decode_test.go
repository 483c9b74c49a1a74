package prompt

import (
	"io"
	"strings"
	"testing"
	"time"

	"github.com/chzyer/readline"
)

// A script is a byteSource whose input has pauses, without any real waiting. A
// "…" is a pause that outlasts every timeout, and a "·" is shorter than all.
type script struct{ rest string }

func (s *script) ready(timeout time.Duration) bool {
	switch {
	case timeout == forever:
		s.rest = strings.TrimLeft(s.rest, "…·")
	case timeout > 0:
		s.rest = strings.TrimLeft(s.rest, "·")
	}
	return !strings.HasPrefix(s.rest, "…") && !strings.HasPrefix(s.rest, "·")
}

func (s *script) Read(p []byte) (int, error) {
	if s.rest == "" {
		return 0, io.EOF
	}
	n := copy(p[:1], s.rest)
	s.rest = s.rest[n:]
	return n, nil
}

var keyNames = map[rune]string{
	keyEscape: "<Esc>", keyDelete: "<Delete>", keyBackTab: "<BackTab>", keyPosition: "<Position>",
	readline.CharEnter: "<Enter>", readline.CharInterrupt: "<Interrupt>",
	readline.CharBackward: "<Left>", readline.CharForward: "<Right>", readline.CharLineStart: "<Home>",
	readline.MetaBackward: "<WordLeft>", readline.MetaForward: "<WordRight>", readline.MetaDelete: "<CutWord>",
}

func TestDecoding(t *testing.T) {
	for _, test := range []struct{ name, input, want string }{
		{"a lone Esc", "1\x1b…b", "1<Esc>b"},
		{"Esc twice", "\x1b\x1b…2", "<Esc><Esc>2"},
		{"Esc before a control key", "\x1b\r\x1b\x03", "<Esc><Enter><Esc><Interrupt>"},
		{"Alt keys", "\x1bb\x1bF\x1bd", "<WordLeft><WordRight><CutWord>"},
		{"unbound Alt keys", "1\x1bx\x1b5\x1bπ\x1b-2", "12"},
		{"Alt-[ and Alt-O", "\x1b[…12\x1bO…p", "12p"},
		{"Alt as a second Escape", "\x1b\x1b[D\x1b\x1bOC\x1b\x1b[3~", "<WordLeft><WordRight><CutWord>"},
		{"modifiers", "\x1b[1;2D\x1b[1;6D\x1b[5C\x1bO5D", "<Left><WordLeft><WordRight><WordLeft>"},
		{"Home with a modifier", "\x1b[1;3H", "<Home>"},
		{"rxvt", "\x1bOd\x1b[c\x1b[3$1", "<WordLeft><Right>1"},
		{"the keypad's digits", "\x1bOp\x1bOq\x1bOr\x1bOs\x1bOt\x1bOu\x1bOv\x1bOw\x1bOx\x1bOy", "0123456789"},
		{"the keypad's signs", "\x1bOj\x1bOk\x1bOl\x1bOm\x1bOn\x1bOo\x1bOX\x1bO2k\x1bOM", "*+,-./=+<Enter>"},
		{"function keys", "\x1bOP\x1b[[A\x1b[15;2~\x1b[E", ""},
		{"Shift-Tab and a position", "\x1b[Z\x1b[5;9R", "<BackTab><Position>"},
		{"split between reads", "\x1b·[·1·;5·C\x1b[3·~\xcf·\x80", "<WordRight><Delete>π"},
		{"half a character", "\xcf…1", "\ufffd1"},
		{"a control character of two bytes", "1\u00852", "1\ufffd2"},
		{"a paste", "\x1b[200~1\t2\r\n3\r\x1b[201~\r", "1 2\n3\n<Enter>"},
		{"a paste with pauses", "\x1b[200~1…\r…2\x1b…[20…1~\r", "1\n2<Enter>"},
		{"Esc and then a paste", "\x1b\x1b[200~1\r\x1b[201~", "1\n"},
	} {
		d := &decoder{in: &script{test.input}}
		var got strings.Builder
		for d.err == nil {
			keys, _ := d.batch()
			for _, k := range keys {
				got.WriteString(k.text + keyNames[k.code])
			}
		}
		if got.String() != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got.String(), test.want)
		}
	}
}
