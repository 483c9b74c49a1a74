package rows

import "opcalc/repl/internal/csv/record"

// LinesRead returns the number of the last line that has been taken from the input.
func (r *Reader) LinesRead() int { return r.splitter.LinesRead() }

// Lines takes some whole lines from the input, for a Part to read. It takes none while r holds
// rows that it has read ahead. Once the lines have been dealt with, Skip must count them.
func (r *Reader) Lines(size int, mayWait bool) string {
	if len(r.ahead) > 0 || r.aheadError != nil {
		return ""
	}
	return r.splitter.Lines(size, mayWait)
}

// NeverWaits reports whether the input is such that a read cannot block.
func (r *Reader) NeverWaits() bool { return r.splitter.NeverWaits() }

// Unread puts back what the latest calls of Lines have returned.
func (r *Reader) Unread(lines string) { r.splitter.Unread(lines) }

// Skip counts so many lines from Lines as read.
func (r *Reader) Skip(lines int) { r.splitter.Skip(lines) }

// Fork returns a copy of r that stays as it is, and has no rows of its own. Any goroutine
// may take a Part of it.
func (r *Reader) Fork() *Reader {
	if !r.sums.isNarrow {
		r.sums.narrow()
	}
	return r.Part(0, "")
}

// Part returns a Reader whose rows are those of a text from Lines, which has so many lines before it.
func (r *Reader) Part(linesBefore int, text string) *Reader {
	part := *r
	part.splitter, part.sums = r.splitter.Fork(linesBefore, text), r.sums.fork()
	part.buffer, part.ahead, part.headerLine = record.Row{}, nil, 0
	// The line before may be blank. A note that this would set apart ends the part, and is read again.
	part.blankLine = linesBefore
	return &part
}

// CanJoin reports whether the rows of a Part, which has been read to its end, are the ones that r
// would hand out next. They are not if one of them needed later rows to be understood, or shows
// something that bears on later ones. Then they have to be read again in their turn.
func (r *Reader) CanJoin(part *Reader) bool {
	lookedPastItsEnd := part.aheadError != nil
	both := r.sums.followedBy(&part.sums)
	return !lookedPastItsEnd && part.headerLine == 0 && len(part.Doubts) == len(r.Doubts) && !both.endInTotal()
}

// Join takes the rows of a Part that CanJoin as read.
func (r *Reader) Join(part *Reader) {
	r.sums = r.sums.followedBy(&part.sums)
	r.blankLine, r.lastLabel = part.blankLine, part.lastLabel
}
