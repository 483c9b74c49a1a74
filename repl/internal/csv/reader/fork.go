package reader

import (
	"slices"
	"strings"
)

// LinesRead returns the number of the last line that has been taken from the input.
func (f *File) LinesRead() int { return f.splitter.line }

// Lines takes some whole lines from the input, for a Part to read. It takes none while f holds
// rows that it has read ahead. Once the lines have been dealt with, Skip must count them.
func (f *File) Lines(size int, mayWait bool) string {
	s := &f.splitter
	if len(f.ahead) > 0 || f.aheadError != nil || len(s.queued) > 0 || s.failure != nil {
		return ""
	}
	text := s.input.Lines(size, mayWait)
	end := likelyRowEnd(text)
	if end < len(text) {
		s.input.Unread(text[end:])
	}
	return text[:end]
}

// likelyRowEnd returns the end of the last line of text that leaves no quote open. A stray
// quote misleads it, which is harmless: a Part whose lines end inside a field finds a fault.
func likelyRowEnd(text string) int {
	quotes := strings.Count(text, `"`)
	end := len(text)
	for quotes%2 == 1 {
		lineStart := strings.LastIndexByte(text[:end-len("\n")], '\n') + 1
		quotes -= strings.Count(text[lineStart:end], `"`)
		end = lineStart
	}
	if end == 0 {
		return len(text)
	}
	return end
}

// NeverWaits reports whether the input is such that a read cannot block.
func (f *File) NeverWaits() bool { return f.splitter.input.NeverWaits }

// Unread puts back what the latest calls of Lines have returned.
func (f *File) Unread(lines string) { f.splitter.input.Unread(lines) }

// Skip counts so many lines from Lines as read.
func (f *File) Skip(lines int) { f.splitter.line += lines }

// Fork returns a copy of f that stays as it is, and has no rows of its own. Any goroutine
// may take a Part of it.
func (f *File) Fork() *File {
	fork := *f
	fork.Columns = slices.Clone(f.Columns)
	for i := range fork.Columns {
		fork.Columns[i].patterns = f.Columns[i].patterns.Clone()
	}
	fork.splitter = splitter{input: f.splitter.input.Fork(""), separator: f.Separator}
	fork.row, fork.ahead, fork.doubts = Row{}, nil, slices.Clone(f.doubts)
	return &fork
}

// Part returns a File whose rows are those of a text from Lines, which has so many lines before it.
func (f *File) Part(linesBefore int, text string) *File {
	part := f.Fork()
	part.splitter.input, part.splitter.line = f.splitter.input.Fork(text), linesBefore
	return part
}

// IsIndependent reports whether the rows of a Part of f needed no later ones to be understood, and
// have shown nothing that bears on later ones. If not, they have to be read again in their turn.
func (f *File) IsIndependent(part *File) bool {
	sameWitnesses := func(a, b Column) bool { return a.unit.line == b.unit.line && a.bare.line == b.bare.line }
	lookedPastItsEnd := part.aheadError != nil
	return !lookedPastItsEnd && len(part.doubts) == len(f.doubts) && part.mark == f.mark &&
		slices.EqualFunc(part.Columns, f.Columns, sameWitnesses)
}
