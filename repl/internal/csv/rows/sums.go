package rows

import (
	"slices"

	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// fewestTerms is how many amounts other than zero must make up a sum before it is more
// likely a total than chance.
const fewestTerms = 3

// sums add up each column of amounts or times, only to notice a row that repeats them. They are
// checksums, and never reach a result.
type sums struct {
	columns []columnSum
	terms   int // the rows so far that have an amount other than zero
	// Adding up every column would slow a long file down. So past the sample only those that are
	// computed with go on, and a match there is hardly ever chance.
	wanted   []int
	isNarrow bool
	isPart   bool // the sums are of a part of the file, so they match nothing
}

type columnSum struct {
	index int
	mark  byte
	sum   uint64
	terms int // that are not zero
	// last is the amount in the latest row, if that has one.
	last    uint64
	hasLast bool
	plain   cell.Plain // the latest row's cell
}

func newSums(s *sample, separator byte) (all sums) {
	for i, column := range s.columns {
		if !column.holdsAmounts() && !column.holdsTimes() {
			continue
		}
		mark := byte('.')
		if column.withComma > column.withPoint || column.withPoint == 0 && separator == ';' {
			mark = ','
		}
		all.columns = append(all.columns, columnSum{index: i, mark: mark})
	}
	return all
}

// ComputesWith records that the cells of a column will be read as numbers.
func (r *Reader) ComputesWith(column int) { r.sums.wanted = append(r.sums.wanted, column) }

// Plain returns where a Part keeps a column's cell of the row that it last handed out, so that the
// digits need not be read twice. It returns nil unless the sums read that column with this decimal mark.
func (r *Reader) Plain(column int, mark byte) *cell.Plain {
	at, found := slices.BinarySearchFunc(r.sums.columns, column, func(c columnSum, index int) int { return c.index - index })
	if !found || r.sums.columns[at].mark != mark {
		return nil
	}
	return &r.sums.columns[at].plain
}

// narrow keeps only the wanted columns, if there are any.
func (s *sums) narrow() {
	isWanted := make(map[int]bool, len(s.wanted))
	for _, index := range s.wanted {
		isWanted[index] = true
	}
	kept := slices.DeleteFunc(slices.Clone(s.columns), func(c columnSum) bool { return !isWanted[c.index] })
	if len(kept) > 0 {
		s.columns = kept
	}
	s.isNarrow = true
}

func (s *sums) clear() {
	s.terms = 0
	for i, c := range s.columns {
		s.columns[i] = columnSum{index: c.index, mark: c.mark}
	}
}

// add takes in the amounts of row, and reports whether they are the sums of those before.
func (s *sums) add(row *record.Row) bool {
	hasTerm := false
	for i := range s.columns {
		c := &s.columns[i]
		text := row.Field(c.index)
		plain := cell.ReadPlain(text, c.mark)
		amount, hasAmount := plain.Checksum()
		if !hasAmount {
			amount, hasAmount = cell.Checksum(text, c.mark)
		}
		c.last, c.hasLast, c.plain = amount, hasAmount, plain
		if amount != 0 {
			c.sum += amount
			c.terms++
			hasTerm = true
		}
	}
	if hasTerm {
		s.terms++
	}
	return !s.isPart && s.endInTotal()
}

// areRepeatedBy reports whether the amounts of row, which is not taken in, are the sums of at
// least two rows. That is enough for a row whose label hints at a total.
func (s *sums) areRepeatedBy(row *record.Row) bool {
	trial := *s
	trial.columns = slices.Clone(s.columns)
	trial.add(row)
	return trial.termsOfTotal() >= 2
}

// endInTotal reports whether each amount of the latest row is the sum of enough of those above it.
func (s *sums) endInTotal() bool { return s.termsOfTotal() >= fewestTerms }

// termsOfTotal returns of how many amounts other than zero the latest row is the sum, or 0 if it is none.
func (s *sums) termsOfTotal() int {
	terms, ownRow := 0, 0
	for i := range s.columns {
		c := &s.columns[i]
		if !c.hasLast {
			continue
		}
		if c.sum-c.last != c.last {
			return 0
		}
		terms += c.terms
		if c.last != 0 {
			terms, ownRow = terms-1, 1
		}
	}
	return min(terms, s.terms-ownRow)
}

// fork returns sums of the same columns for a part of the file.
func (s *sums) fork() sums {
	part := sums{columns: slices.Clone(s.columns), isNarrow: true, isPart: true}
	part.clear()
	return part
}

// followedBy returns the sums of the rows of s and then those of a part.
func (s *sums) followedBy(part *sums) sums {
	both := *s
	both.columns = slices.Clone(part.columns)
	both.terms += part.terms
	for i, c := range s.columns {
		both.columns[i].sum += c.sum
		both.columns[i].terms += c.terms
	}
	return both
}
