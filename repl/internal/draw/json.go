package draw

import (
	"bufio"
	"fmt"
	"math/big"
	"strconv"
	"unicode/utf16"
)

// JSON streams one value, so that a long trace is never held in memory and a
// deep tree needs no recursion. Members keep their order, and the text is pure
// ASCII, so that nothing in it can act on a terminal.
type JSON struct {
	page  *Page
	out   *bufio.Writer
	comma bool // the next value or key follows a sibling
}

// Record writes one line that holds an object, with the members that fill writes.
func (p *Page) Record(fill func(*JSON)) {
	j := &JSON{page: p, out: p.Out}
	j.Object(func() { fill(j) })
	p.Out.WriteByte('\n')
}

// Page returns the page that the record is on. It gives the spelling of text that
// goes into a string, such as a graph; nothing is to be written on it directly.
func (j *JSON) Page() *Page { return j.page }

func (j *JSON) begin() {
	if j.comma {
		j.out.WriteByte(',')
	}
	j.comma = true
}

func (j *JSON) open(bracket byte) {
	j.begin()
	j.out.WriteByte(bracket)
	j.comma = false
}

func (j *JSON) close(bracket byte) {
	j.out.WriteByte(bracket)
	j.comma = true
}

// Object writes an object with the members that fill writes.
func (j *JSON) Object(fill func()) {
	j.open('{')
	fill()
	j.close('}')
}

// Array writes an array of the values that fill writes.
func (j *JSON) Array(fill func()) {
	j.open('[')
	fill()
	j.close(']')
}

// Key starts a member. Its value is to be written next.
func (j *JSON) Key(name string) *JSON {
	j.String(name)
	j.out.WriteByte(':')
	j.comma = false
	return j
}

// String writes a string.
func (j *JSON) String(s string) {
	j.begin()
	j.out.WriteByte('"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			j.out.WriteByte('\\')
			j.out.WriteByte(byte(r))
		case r >= ' ' && r <= '~':
			j.out.WriteByte(byte(r))
		default:
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(j.out, `\u%04x`, unit)
			}
		}
	}
	j.out.WriteByte('"')
}

// Strings writes an array of strings.
func (j *JSON) Strings(values []string) {
	j.Array(func() {
		for _, s := range values {
			j.String(s)
		}
	})
}

// Int writes a number.
func (j *JSON) Int(n int) {
	j.begin()
	j.out.WriteString(strconv.Itoa(n))
}

// BigInt writes a whole number of any size.
func (j *JSON) BigInt(n *big.Int) {
	j.begin()
	j.out.WriteString(n.String())
}

// Bool writes true or false.
func (j *JSON) Bool(b bool) {
	j.begin()
	j.out.WriteString(strconv.FormatBool(b))
}
