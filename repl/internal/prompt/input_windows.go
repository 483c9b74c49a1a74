package prompt

import (
	"os"
	"time"
	"unicode/utf16"
	"unsafe"

	"golang.org/x/sys/windows"
)

var readConsoleInput = windows.NewLazySystemDLL("kernel32.dll").NewProc("ReadConsoleInputW")

// An inputRecord is Windows' INPUT_RECORD, laid out as for a key event.
type inputRecord struct {
	kind      uint16
	_         uint16
	down      int32
	repeats   uint16
	_         [2]uint16
	character uint16
	_         uint32
}

// An input is the byteSource of a Windows console. It reads key events itself,
// because os.File takes Ctrl-Z on a console for the end of the input.
type input struct {
	console windows.Handle
	units   []uint16 // the first half of a surrogate pair, while the second is awaited
	text    []byte   // decoded and not yet read
	err     error
}

func newInput(in *os.File) *input { return &input{console: windows.Handle(in.Fd())} }

// ready takes events until one gives a character, since the console also
// signals key releases and changes of focus.
func (in *input) ready(timeout time.Duration) bool {
	deadline := time.Now().Add(timeout)
	for len(in.text) == 0 && in.err == nil {
		wait := uint32(windows.INFINITE)
		if timeout != forever {
			wait = uint32(max(time.Until(deadline), 0).Milliseconds())
		}
		event, err := windows.WaitForSingleObject(in.console, wait)
		switch {
		case err != nil:
			in.err = err
		case event != windows.WAIT_OBJECT_0:
			return false
		default:
			in.err = in.takeEvent()
		}
	}
	return true
}

func (in *input) takeEvent() error {
	var record inputRecord
	var count uint32
	ok, _, err := readConsoleInput.Call(uintptr(in.console),
		uintptr(unsafe.Pointer(&record)), 1, uintptr(unsafe.Pointer(&count)))
	if ok == 0 {
		return err
	}
	if record.kind != windows.KEY_EVENT || record.down == 0 || record.character == 0 {
		return nil
	}
	in.units = append(in.units, record.character)
	if len(in.units) == 1 && utf16.IsSurrogate(rune(record.character)) {
		return nil
	}
	for range max(record.repeats, 1) {
		in.text = append(in.text, string(utf16.Decode(in.units))...)
	}
	in.units = nil
	return nil
}

func (in *input) Read(p []byte) (int, error) {
	in.ready(forever)
	if len(in.text) == 0 {
		return 0, in.err
	}
	n := copy(p, in.text)
	in.text = in.text[n:]
	return n, nil
}
