package prompt

import (
	"io"
	"strings"
	"sync"
	"time"
)

const (
	// spoolDelay is how long output is held back while it still fits the screen.
	spoolDelay = 250 * time.Millisecond
	// spoolLimit bounds the bytes held. Longer output goes straight to the screen.
	spoolLimit = 32 << 20
)

// A spool holds an evaluation's output back until it is known whether that fits
// the screen. The output of slow work is shown as it comes for as long as it fits.
type spool struct {
	out, errOut io.Writer
	screen      size
	timer       *time.Timer

	mu       sync.Mutex
	pieces   []piece
	shown    int      // how many of pieces have been written
	bytes    int      // the length of all pieces
	end      position // where the results end, counted no further than the screen's height
	inCode   bool     // the results end inside an SGR code
	slow     bool     // spoolDelay has passed
	overflow bool     // spoolLimit was passed, and nothing is held any more
	stopped  bool
}

// A piece is the text of one write.
type piece struct {
	text    string
	message bool // it is for errOut
}

func startSpool(out, errOut io.Writer, screen size) *spool {
	s := &spool{out: out, errOut: errOut, screen: screen}
	s.timer = time.AfterFunc(spoolDelay, func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.slow = true
		if !s.stopped && !s.tall() {
			s.flush()
		}
	})
	return s
}

func (s *spool) results() io.Writer  { return s.writer(false) }
func (s *spool) messages() io.Writer { return s.writer(true) }

func (s *spool) writer(message bool) io.Writer {
	return writerFunc(func(b []byte) (int, error) {
		s.mu.Lock()
		defer s.mu.Unlock()
		text := string(b)
		s.pieces = append(s.pieces, piece{text, message})
		s.bytes += len(text)
		if !message {
			s.measure(text)
		}
		s.overflow = s.bytes > spoolLimit
		if s.overflow || s.slow && !s.tall() {
			s.flush()
		}
		if s.overflow {
			s.pieces, s.shown = nil, 0
		}
		return len(b), nil
	})
}

// measure moves end past text, as the terminal would wrap it.
func (s *spool) measure(text string) {
	for _, r := range text {
		switch {
		case s.end.row >= s.screen.height:
			return
		case s.inCode || r == keyEscape:
			s.inCode = r != 'm'
		case r == '\n':
			s.end = position{row: s.end.row + 1}
		case s.end.column+runeWidth(r) > s.screen.width:
			s.end = position{s.end.row + 1, runeWidth(r)}
		default:
			s.end.column += runeWidth(r)
		}
	}
}

// stop ends the spool's own writing. The methods below are for use after it, or
// with mu held.
func (s *spool) stop() {
	s.timer.Stop()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.stopped = true
}

// tall reports whether the results are all held, and would not fit above a prompt.
func (s *spool) tall() bool { return s.end.row >= s.screen.height && !s.overflow }

// flush writes what has not been shown. It drops errors, as terminal.write does.
func (s *spool) flush() {
	for _, p := range s.pieces[s.shown:] {
		w := s.out
		if p.message {
			w = s.errOut
		}
		_, _ = io.WriteString(w, p.text)
	}
	s.shown = len(s.pieces)
}

// contents returns all the results, and the messages that have not been shown.
func (s *spool) contents() (results, messages string) {
	var out, errOut strings.Builder
	for i, p := range s.pieces {
		if !p.message {
			out.WriteString(p.text)
		} else if i >= s.shown {
			errOut.WriteString(p.text)
		}
	}
	return out.String(), errOut.String()
}
