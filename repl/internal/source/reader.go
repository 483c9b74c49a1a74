// Package source reads the lines of a script as people save them: in UTF-8, UTF-16
// or Windows-1252, with any line ends.
package source

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

// MaxLine is the most bytes that a line may have, continued lines included.
const MaxLine = 64 << 20

// ErrTooLong comes with the start of a line that is longer than MaxLine. Reading
// can go on with the next line.
var ErrTooLong = errors.New("the line is longer than the limit of " + strconv.Itoa(MaxLine>>20) + " MiB")

// ErrTooSlow comes with the two ends of a line that has taken longer to read than the Reader's
// TimeLimit. Reading can go on with the next line.
var ErrTooSlow = fmt.Errorf("reading a line: %w", context.DeadlineExceeded)

// timedLine is the length from which the reading of a line is timed.
const timedLine = 1 << 20

// The first read is small, for the sake of one-line scripts.
const firstBlock, largestBlock = 1 << 12, 1 << 16

// A Reader hands out lines without copying them: they are slices of the blocks
// that it reads. Its memory does not grow with the length of the input.
type Reader struct {
	// BeforeWait, if not nil, is called before each read, which may block.
	BeforeWait func()
	// NeverWaits says that a read cannot block, as that of a file on a disk cannot.
	NeverWaits bool
	// TimeLimit, if not nil, gives the time allowed for taking in a long line, or 0 for any.
	// The time spent waiting for input does not count.
	TimeLimit func() time.Duration

	in             io.Reader
	buffer         []byte        // nil until the encoding is known
	err            error         // that ended the input
	declared       bool          // the input says it is Unicode
	block          string        // what is left of the last read
	simple         bool          // the whole lines of block end in LF or CRLF
	isUTF8         bool          // they need no decoding
	strayCR        bool          // a carriage return alone ends no line of block
	afterCR        bool          // a line feed that comes next ends no line
	end, endBefore lineEnd       // of the last line, and of the one before it
	waited         time.Duration // in all reads so far
	skipping       bool          // the rest of the line is to be dropped
}

// A lineEnd is one of the ways in which a line can end.
type lineEnd uint8

const (
	endsInLF lineEnd = iota
	endsInCRLF
	endsInCR
)

// EndBefore returns the line end that came before the last line from Line. That line's own end
// may not be known yet, since a line feed can still follow a carriage return.
func (r *Reader) EndBefore() string { return [...]string{"\n", "\r\n", "\r"}[r.endBefore] }

// NewReader returns a Reader of in.
func NewReader(in io.Reader) *Reader { return &Reader{in: in} }

// Fork returns a Reader that decodes as r does, and whose input is a text from Lines.
func (r *Reader) Fork(lines string) *Reader {
	return &Reader{block: lines, declared: r.declared, simple: true, isUTF8: utf8.ValidString(lines), err: io.EOF}
}

// Line returns the next line as UTF-8, without its end, or io.EOF.
func (r *Reader) Line() (string, error) {
	r.endBefore, r.end = r.end, endsInLF
	if r.simple && !r.skipping && !r.afterCR {
		if end := strings.IndexByte(r.block, '\n'); end >= 0 {
			line := strings.TrimSuffix(r.block[:end], "\r")
			if len(line) < end {
				r.end = endsInCRLF
			}
			r.block = r.block[end+1:]
			if !r.isUTF8 {
				line = r.decode([]string{line})
			}
			return line, nil
		}
	}
	pieces, size := make([]string, 0, 2), 0
	var clock lineClock
	for {
		if r.block == "" && !r.fill() {
			if size > 0 && r.err == io.EOF {
				return r.decode(pieces), clock.err
			}
			r.block = strings.Join(pieces, "") // for Unused
			return "", r.err
		}
		piece, ended := r.cut()
		if r.skipping {
			r.skipping = !ended
			continue
		}
		pieces, size = append(pieces, piece), size+len(piece)
		if size > MaxLine {
			r.skipping = !ended
			return r.decode(pieces[:min(len(pieces), 4)]), ErrTooLong
		}
		if size > timedLine && clock.isLate(r) {
			pieces = append(pieces[:1], piece) // the last says whether the line goes on
		}
		if ended {
			return r.decode(pieces), clock.err
		}
	}
}

// A lineClock times the reading of one long line.
type lineClock struct {
	start  time.Time
	waited time.Duration // by the Reader, before start
	err    error         // ErrTooSlow, once the time is up
}

// isLate reports whether the time is up. Its first call starts the clock.
func (c *lineClock) isLate(r *Reader) bool {
	if r.TimeLimit == nil || r.TimeLimit() == 0 {
		return false
	}
	if c.start.IsZero() {
		c.start, c.waited = time.Now(), r.waited
	}
	if time.Since(c.start)-(r.waited-c.waited) > r.TimeLimit() {
		c.err = ErrTooSlow
	}
	return c.err != nil
}

// Lines returns some whole lines as one text, with their ends, which are LF or CRLF. It is
// at most size bytes long, and is not decoded from Windows-1252. It is empty if the next line is
// one for Line to read, or if the Reader would have to wait for it and may not.
func (r *Reader) Lines(size int, mayWait bool) string {
	for r.simple && !r.skipping && !r.afterCR {
		end := strings.LastIndexByte(r.block[:min(size, len(r.block))], '\n') + 1
		// A carriage return may have ended a line, which must be answered before any wait.
		mayRead := r.NeverWaits || mayWait && !strings.HasSuffix(r.block, "\r")
		if end > 0 || len(r.block) >= size || r.err != nil || !mayRead {
			text := r.block[:end]
			r.block = r.block[end:]
			return text
		}
		r.read()
	}
	return ""
}

// Unread puts back what the latest calls of Lines have returned.
func (r *Reader) Unread(lines string) {
	r.block = lines + r.block
	r.isUTF8 = r.isUTF8 && utf8.ValidString(lines)
}

// Unused returns what has been read but not yet handed out.
func (r *Reader) Unused() string { return r.block }

// cut takes from the block up to the end of a line, or all of it.
func (r *Reader) cut() (piece string, ended bool) {
	if r.afterCR && r.skipLF() {
		r.endBefore = endsInCRLF
	}
	end := r.findEnd()
	if end < 0 {
		piece, r.block = r.block, ""
		return piece, false
	}
	endedAtCR := r.block[end] == '\r'
	piece, r.afterCR, r.block = r.block[:end], endedAtCR, r.block[end+1:]
	piece, hadCR := strings.CutSuffix(piece, "\r")
	switch {
	case hadCR, r.afterCR && r.block != "" && r.skipLF():
		r.end = endsInCRLF
	case endedAtCR:
		r.end = endsInCR
	}
	return piece, true
}

// skipLF drops the line feed that follows a carriage return, and reports whether there was one.
func (r *Reader) skipLF() (found bool) {
	r.block, found = strings.CutPrefix(r.block, "\n")
	r.afterCR = false
	return found
}

// findEnd returns the offset in the block of the first byte that ends a line, or -1.
func (r *Reader) findEnd() int {
	// In a simple block a carriage return comes before a line feed, or else last.
	if r.strayCR || r.simple && !strings.HasSuffix(r.block, "\r") {
		return strings.IndexByte(r.block, '\n')
	}
	return strings.IndexAny(r.block, "\r\n")
}

// hasLoneCR reports whether a carriage return in text is followed by something other than a line feed.
func hasLoneCR(text string) bool {
	for {
		i := strings.IndexByte(text, '\r')
		if i < 0 || i+1 == len(text) {
			return false
		}
		if text[i+1] != '\n' {
			return true
		}
		text = text[i+len("\r\n"):]
	}
}

// joinedByPlus reports whether text is what "paste -sd+" makes of a file with CRLF
// line ends: every carriage return without a line feed is followed by a plus. Ending
// lines there would print the terms in place of their total, so they stay in the
// line, and are reported.
func joinedByPlus(text string) bool {
	joints := strings.Count(text, "\r+")
	return joints > 0 && joints+strings.Count(text, "\r\n") == strings.Count(text, "\r")
}

func (r *Reader) decode(pieces []string) string {
	line := strings.Join(pieces, "")
	if r.declared || utf8.ValidString(line) {
		return line
	}
	return fromLegacy(line)
}

// fill reads a block, and reports whether there was one.
func (r *Reader) fill() bool {
	for r.block == "" && r.err == nil {
		r.read()
	}
	return r.block != ""
}

// read reads once, and adds what it gets to the block.
func (r *Reader) read() {
	start := time.Now()
	if r.BeforeWait != nil {
		r.BeforeWait()
	}
	if r.buffer == nil {
		r.buffer = make([]byte, firstBlock)
		r.in, r.declared, r.err = sniff(r.in)
		return
	}
	var n int
	n, r.err = r.in.Read(r.buffer)
	r.waited += time.Since(start)
	var block strings.Builder // which copies once, where + would do so twice
	block.Grow(len(r.block) + n)
	block.WriteString(r.block)
	block.Write(r.buffer[:n])
	r.block = block.String()
	lines := r.block[:strings.LastIndexByte(r.block, '\n')+1]
	r.simple, r.isUTF8 = !hasLoneCR(r.block), utf8.ValidString(lines)
	whole := r.block
	if n >= firstBlock { // it may have been cut anywhere
		whole = strings.TrimSuffix(whole, "\r")
	}
	r.strayCR = !r.simple && joinedByPlus(whole)
	if n == len(r.buffer) && n < largestBlock {
		r.buffer = make([]byte, largestBlock)
	}
}
