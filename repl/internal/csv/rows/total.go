package rows

import (
	"fmt"
	"slices"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/record"
)

const totalsHint = "settle it with --totals drop or --totals keep"

// mostDoubts keeps a file from filling the memory with them.
const mostDoubts = 1000

// A labelledRow is a row with the label of a total.
type labelledRow struct {
	text string
	line int
}

// leavesOutTotal decides on a row that may be labelled as a total, and says what it did.
func (r *Reader) leavesOutTotal(row *record.Row) bool {
	found := r.labels.find(row)
	if found.likelihood == possible && r.sample.hasUnusualGap(row) {
		found.likelihood = certain
	}
	if found.likelihood == qualified {
		if _, isLast := r.footBelow(); isLast && r.sums.areRepeatedBy(row) {
			found.likelihood = certain
		}
	}
	drop := r.dropTotals == layout.Yes
	switch {
	case found.likelihood == noTotal:
		return false
	case found.likelihood == certain && drop:
		return true
	case found.likelihood == qualified:
		r.doubtLabel(row, found, "subtotal", "but was counted as a row of data; it may be a total",
			"if it is one, leave it out with --where; --totals keep says that it is data")
		return false
	}
	// In a run of rows with one label, that is the name of a category.
	text := cell.Trim(row.Fields[found.field])
	continuesRun := r.lastLabel == labelledRow{text, row.Line - 1}
	below, isLast := r.footBelow()
	switch {
	case isLast && drop:
		r.dropFoot()
		return true
	case isLast && found.likelihood == certain && !continuesRun:
		outcome := "so it was left out as a total"
		if below > 0 {
			outcome += ", with all that follows it"
		}
		r.doubtLabel(row, found, "total", outcome, totalsHint)
		r.dropFoot()
		return true
	case isLast && !continuesRun || found.likelihood == certain:
		r.doubtLabel(row, found, "subtotal", "but was counted as a row of data; it may be a total", totalsHint)
	}
	r.lastLabel = labelledRow{text, row.Line}
	return false
}

func (r *Reader) doubtLabel(row *record.Row, l label, topic, outcome, hint string) {
	if r.Doubts.Has(topic) {
		return
	}
	text := lexer.Excerpt(cell.Trim(row.Fields[l.field]))
	r.Doubts.Add(record.Doubt{
		Place: row.Place(l.field), Topic: topic, Hint: hint,
		Message: fmt.Sprintf("line %d is labelled '%s', %s", row.Line, text, outcome),
	})
}

// isAboutOthers reports whether the label of row says that it sums up other rows.
func (r *Reader) isAboutOthers(row *record.Row) bool {
	found := r.labels.find(row).likelihood
	return found == certain || found == summary || found == possible && r.sample.hasUnusualGap(row)
}

// leavesOutSum decides on a row whose amounts are the sums of those above it. If it is the last,
// and has no date where the others have one, it may be a total whatever its label.
func (r *Reader) leavesOutSum(row *record.Row) bool {
	for i, column := range r.sample.columns {
		if column.holdsDates() && !column.holdsTimes() && cell.Read(row.Field(i)).Kind == cell.Date {
			return false
		}
	}
	if _, isLast := r.footBelow(); !isLast {
		return false
	}
	drop := r.dropTotals == layout.Yes
	outcome, hint := "but was counted as a row of data; it may be a total", totalsHint
	if drop {
		outcome, hint = "so it was left out as a total", "if it is data, give --totals keep"
	}
	// A warning that its label has drawn would now say the same, or be untrue.
	r.Doubts = slices.DeleteFunc(slices.Clone(r.Doubts), func(d record.Doubt) bool { return d.Line == row.Line })
	_, index := firstCell(row)
	// Each of several joined files may end in such a row, and each is named.
	if len(r.Doubts) < mostDoubts {
		r.Doubts = append(r.Doubts, record.Doubt{Place: row.Place(index), Topic: "sum", Hint: hint,
			Message: fmt.Sprintf("line %d is the sum of the rows above it, %s", row.Line, outcome)})
	}
	return drop
}
