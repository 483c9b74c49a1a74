package files

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"opcalc/repl/internal/source"
)

// Open opens a file to read. If regularOnly is set it refuses a pipe or a device, since
// waiting for one cannot be interrupted.
func Open(path string, regularOnly bool) (*os.File, fs.FileInfo, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, nil, Error("read", path, err)
	}
	if regularOnly && !info.Mode().IsRegular() && !info.IsDir() {
		return nil, nil, Error("read", path, errors.New("it is not a regular file"))
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, Error("read", path, err)
	}
	return file, info, nil
}

// ReadText returns a small file, such as a grammar, decoded as scripts are.
func ReadText(file *os.File) (string, error) {
	const largestMiB = 4
	limited := &io.LimitedReader{R: file, N: largestMiB<<20 + 1}
	reader := source.NewReader(limited)
	var text strings.Builder
	for {
		line, err := reader.Line()
		switch {
		case limited.N == 0:
			return "", Error("read", file.Name(), fmt.Errorf("it is larger than the limit of %d MiB", largestMiB))
		case err == io.EOF:
			return text.String(), nil
		case err != nil:
			return "", Error("read", file.Name(), err)
		}
		text.WriteString(line + "\n")
	}
}

// HoldsOtherThan reports whether path is a regular file that has content, and whose first
// lines are not those of start. The encoding and the line ends do not matter. A file that
// cannot be read may hold anything, so it is reported too.
func HoldsOtherThan(path, start string) bool {
	const enough = 1 << 10
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() == 0 {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return true
	}
	defer file.Close()
	reader := source.NewReader(io.LimitReader(file, enough))
	for want := range strings.Lines(start) {
		line, err := reader.Line()
		if err != nil || line+"\n" != want {
			return true
		}
	}
	return false
}
