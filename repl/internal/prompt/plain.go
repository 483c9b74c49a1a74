package prompt

import (
	"io"
	"strings"

	"github.com/chzyer/readline"
)

// A plainReader reads lines on a dumb terminal, with the editing that the
// kernel would offer but without its limit on a line's length.
type plainReader struct {
	tty  *terminal
	keys *keyboard
}

// remember does nothing, as there is no recall here.
func (p *plainReader) remember(string) {}

// readLine reads one line, which can be edited only at its end. It returns errAbandoned at
// Ctrl-C, and io.EOF at Ctrl-D on an empty line.
func (p *plainReader) readLine(prompt, _ string) (string, error) {
	var line []rune
	insert := func(text string) {
		line = append(line, []rune(text)...)
		p.echo(strings.Map(visible, text))
	}
	eraseFrom := func(from int) {
		p.echo(strings.Repeat("\b \b", textWidth(string(line[from:]))))
		line = line[:from]
	}
	p.tty.write(prompt)
	for {
		next, err := p.keys.pop()
		if err == nil && next.code == readline.CharDelete && len(line) == 0 {
			err = io.EOF
		}
		if err != nil {
			p.tty.write("\n")
			return "", err
		}
		switch next.code {
		case keyText, keyPasted:
			insert(next.text)
		case readline.CharTab:
			insert(" ")
		case readline.CharBackspace, readline.CharCtrlH:
			eraseFrom(max(len(line)-1, 0))
		case readline.CharCtrlW:
			eraseFrom(previousWordStart(line, len(line)))
		case readline.CharCtrlU:
			eraseFrom(0)
		case readline.CharCtrlZ:
			if p.tty.suspend() {
				p.keys.pushBack(key{code: keyResumed})
			}
		case keyResumed:
			p.tty.write("\r" + prompt)
			p.echo(strings.Map(visible, string(line)))
		case readline.CharEnter:
			if len(line) == 0 && next.more { // most likely half of a CR LF
				continue
			}
			p.echo("\n")
			return p.keys.firstLine(string(line)), nil
		case readline.CharInterrupt:
			p.tty.write("^C\n")
			return "", errAbandoned
		}
	}
}

// echo shows typed text, unless the terminal does that for itself.
func (p *plainReader) echo(s string) {
	if p.tty.modes.echoes() {
		p.tty.write(s)
	}
}
