package source

import (
	"bytes"
	"errors"
	"io"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const (
	markUTF8    = "\xef\xbb\xbf"
	markUTF16LE = "\xff\xfe"
	markUTF16BE = "\xfe\xff"
)

// sniff looks at the start of the input, and returns a reader of its text and
// whether that is declared to be Unicode. It waits for a second byte only where the
// first could begin a byte-order mark, so a coprocess is never stalled.
func sniff(r io.Reader) (text io.Reader, declared bool, err error) {
	head := make([]byte, firstBlock)
	n, err := io.ReadAtLeast(r, head, 1)
	for err == nil && n < len(markUTF8) && head[0] >= markUTF8[0] {
		var more int
		more, err = r.Read(head[n:])
		n += more
	}
	if err != nil && err != io.EOF {
		return nil, false, err
	}
	head, text = head[:n], bytes.NewReader(head[:n])
	if err == nil {
		text = io.MultiReader(text, r)
	}
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case starts(markUTF16LE+"\x00\x00") || starts("\x00\x00"+markUTF16BE):
		return nil, false, errors.New("it is UTF-32 text; save it as UTF-8")
	case starts(markUTF16LE) || starts(markUTF16BE):
		return unicode.UTF16(unicode.BigEndian, unicode.ExpectBOM).NewDecoder().Reader(text), true, nil
	case starts(markUTF8):
		_, err = io.CopyN(io.Discard, text, int64(len(markUTF8)))
		return text, true, err
	case looksLikeUTF16(head):
		return nil, false, errors.New(
			"it looks like UTF-16 without a byte-order mark; save it with one, or as UTF-8")
	}
	return text, false, nil
}

// looksLikeUTF16 reports whether every other one of the first four bytes is zero, as
// in two ASCII characters of 16 bits each.
func looksLikeUTF16(head []byte) bool {
	if len(head) < 4 {
		return false
	}
	zero := func(i int) bool { return head[i] == 0 }
	return zero(0) == zero(2) && zero(1) == zero(3) && zero(0) != zero(1)
}

// fromLegacy decodes a line that is not UTF-8.
func fromLegacy(line string) string {
	text := make([]rune, len(line))
	for i := range text {
		text[i] = charmap.Windows1252.DecodeByte(line[i])
	}
	return string(text)
}
