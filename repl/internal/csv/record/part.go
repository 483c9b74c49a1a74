package record

import "strings"

// Lines takes some whole lines from the input, for a Fork to split. It takes none while s
// holds lines that it has read ahead. Once the lines have been dealt with, Skip must count them.
func (s *Splitter) Lines(size int, mayWait bool) string {
	if len(s.queued) > 0 || s.failure != nil {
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
// quote misleads it, which is harmless: a Fork whose lines end inside a field finds a fault.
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

// Unread puts back what the latest calls of Lines have returned.
func (s *Splitter) Unread(lines string) { s.input.Unread(lines) }

// Skip counts so many lines from Lines as read.
func (s *Splitter) Skip(lines int) { s.line += lines }

// NeverWaits reports whether the input is such that a read cannot block.
func (s *Splitter) NeverWaits() bool { return s.input.NeverWaits }

// Fork returns a Splitter of a text from Lines, which has so many lines before it.
func (s *Splitter) Fork(linesBefore int, text string) Splitter {
	return Splitter{Separator: s.Separator, file: s.file, input: s.input.Fork(text), line: linesBefore}
}
