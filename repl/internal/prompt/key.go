package prompt

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/chzyer/readline"
)

// A key is a keystroke, a run of text, or an event that must keep its place
// among them.
type key struct {
	code rune     // a control character, a readline.Meta code, or a constant below
	text string   // for keyText and keyPasted; only the latter may hold "\n"
	at   position // for keyPosition, from the top left corner of the screen

	more       bool // further input had already arrived when this was read
	beforeText bool // for Tab: that input starts with text or Enter, after any more tabs
}

// These are the control characters for which readline has no name.
const (
	keyNone   rune = 0 // Ctrl-Space, or a sequence that is bound to nothing
	keyEscape rune = readline.CharEsc
	keyQuit   rune = 0x1c // Ctrl-\
	keyUndo   rune = 0x1f // Ctrl-_
)

// These lie above Unicode, clear of characters and of readline's codes.
const (
	keyText   rune = unicode.MaxRune + 1 + iota
	keyPasted      // text from between the marks of a bracketed paste
	keyDelete
	keyBackTab  // Shift-Tab
	keyPosition // the terminal's answer to askPosition
	keyRedraw   // the terminal changed size, or a preview is ready
	keyResumed  // a shell has used the screen since the last draw
)

func (k key) isText() bool { return k.code == keyText || k.code == keyPasted }

// altKey returns the meaning of r with Alt held down.
func altKey(r rune) key {
	switch unicode.ToLower(r) {
	case 'b':
		return key{code: readline.MetaBackward}
	case 'f':
		return key{code: readline.MetaForward}
	case 'd':
		return key{code: readline.MetaDelete}
	case readline.CharBackspace, readline.CharCtrlH:
		return key{code: readline.CharCtrlW}
	}
	return key{}
}

// keypad has what the numeric keypad's keys stand for, by the last byte of the
// sequences that they send in application mode.
var keypad = map[byte]string{
	'p': "0", 'q': "1", 'r': "2", 's': "3", 't': "4", 'u': "5", 'v': "6", 'w': "7", 'x': "8", 'y': "9",
	'j': "*", 'k': "+", 'l': ",", 'm': "-", 'n': ".", 'o': "/", 'X': "=",
}

// sequenceKey returns the meaning of an escape sequence, given without its
// Escape. It knows the spellings of xterm, tmux, screen, rxvt and the Linux
// console. alt says that a second Escape came first.
func sequenceKey(sequence string, alt bool) key {
	if len(sequence) < len("[A") {
		return altKey(rune(sequence[0]))
	}
	introducer, final := sequence[0], sequence[len(sequence)-1]
	first, second, _ := strings.Cut(sequence[1:len(sequence)-1], ";")
	switch {
	case introducer == 'O' && keypad[final] != "":
		return key{code: keyText, text: keypad[final]}
	case introducer == 'O' && final == 'M':
		return key{code: readline.CharEnter}
	case first == "[": // a function key on the Linux console
		return key{}
	case final == 'R' && second != "":
		row, _ := strconv.Atoi(first)
		column, _ := strconv.Atoi(second)
		return key{code: keyPosition, at: position{row - 1, column - 1}}
	case final == '~':
		return key{code: numberedKey(first, alt || widens(second))}
	case second == "": // older terminals give the modifiers alone
		second = first
	}
	return key{code: letteredKey(final, alt || widens(second), introducer)}
}

// widens reports whether a sequence's modifiers make its key act on words. They
// do unless they are none (1) or Shift alone (2).
func widens(modifiers string) bool { return modifiers != "" && modifiers != "1" && modifiers != "2" }

// numberedKey returns the key that sends a number and "~".
func numberedKey(number string, byWord bool) rune {
	switch {
	case number == "1", number == "7":
		return readline.CharLineStart
	case number == "4", number == "8":
		return readline.CharLineEnd
	case number == "3" && byWord:
		return readline.MetaDelete
	case number == "3":
		return keyDelete
	}
	return keyNone
}

// letteredKey returns the key whose sequence ends in a letter.
func letteredKey(final byte, byWord bool, introducer byte) rune {
	if final == 'c' || final == 'd' { // rxvt's Right and Left, with Ctrl after "O" and else with Shift
		byWord = introducer == 'O'
		final -= 'a' - 'A'
	}
	switch {
	case final == 'A':
		return readline.CharPrev
	case final == 'B':
		return readline.CharNext
	case final == 'C' && byWord:
		return readline.MetaForward
	case final == 'C':
		return readline.CharForward
	case final == 'D' && byWord:
		return readline.MetaBackward
	case final == 'D':
		return readline.CharBackward
	case final == 'H':
		return readline.CharLineStart
	case final == 'F':
		return readline.CharLineEnd
	case final == 'Z':
		return keyBackTab
	}
	return keyNone
}
