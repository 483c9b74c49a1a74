package prompt

import (
	"fmt"
	"os"
	"strings"

	"github.com/chzyer/readline"
)

// Slides are a series of screenfuls that the user steps through.
type Slides interface {
	// Len returns how many there are, which is at least one.
	Len() int
	// Draw returns the rows of one slide for a screen of the given size. They may
	// hold SGR codes. Whatever does not fit is cut off.
	Draw(index, width, height int) []string
}

// CanShowSlides reports whether in and out are a terminal that can move its cursor.
func CanShowSlides(in, out *os.File) bool {
	return IsTerminal(in) && IsTerminal(out) && !isDumb()
}

// ShowSlides lets the user step through slides when no prompt is open. It needs
// a terminal for which [CanShowSlides] is true.
func ShowSlides(in, out *os.File, styling Styling, slides Slides) error {
	return withTerminal(in, out, styling, func(tty *terminal, keys *keyboard) error {
		present(slides, tty, keys)
		return nil
	})
}

// present shows slides on the alternate screen until the user leaves or the
// input ends, and then brings back what was on the screen.
func present(slides Slides, tty *terminal, keys *keyboard) {
	tty.setFullScreen(true)
	defer tty.setFullScreen(false)
	index := 0
	drawSlide(slides, index, tty)
	for {
		next, err := keys.pop()
		if err != nil {
			return
		}
		code := next.code
		if code == keyText { // letters are keys here, to be taken one at a time
			runes := []rune(next.text)
			code = runes[0]
			if len(runes) > 1 {
				keys.pushBack(key{code: keyText, text: string(runes[1:])})
			}
		}
		switch code {
		case readline.CharForward, readline.CharNext, readline.CharEnter, ' ':
			index = min(index+1, slides.Len()-1)
		case readline.CharBackward, readline.CharPrev, readline.CharBackspace, readline.CharCtrlH:
			index = max(index-1, 0)
		case readline.CharLineStart:
			index = 0
		case readline.CharLineEnd:
			index = slides.Len() - 1
		case readline.CharCtrlZ:
			tty.suspend()
		case 'q', 'Q', keyEscape, readline.CharInterrupt, readline.CharDelete:
			return
		}
		if keys.idle() {
			drawSlide(slides, index, tty)
		}
	}
}

// drawSlide covers the whole screen in one write, without clearing it first,
// which would flicker.
func drawSlide(slides Slides, index int, tty *terminal) {
	screen := tty.size()
	rows := slides.Draw(index, screen.width, screen.height)
	var out strings.Builder
	for i := range screen.height {
		var cells []cell
		if i < len(rows) {
			cells = parseStyles(rows[i])
		}
		width := cellsWidth(cells)
		for width > screen.width {
			width -= runeWidth(cells[len(cells)-1].r)
			cells = cells[:len(cells)-1]
		}
		fmt.Fprintf(&out, moveToRow, i+1)
		out.WriteString(tty.styling.render(cells))
		if width < screen.width { // erasing in a full row would take its last character
			out.WriteString(eraseRight)
		}
	}
	tty.write(out.String())
}
