package query

import (
	"fmt"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/layout"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/csv/rows"
)

// A Table is one or more files with the same headings, whose rows follow each other.
type Table struct {
	files   []*rows.Reader
	columns *layout.Columns
}

// Add appends a file whose layout has been found. It refuses one whose headings are not those of the first.
func (t *Table) Add(splitter *record.Splitter, own *layout.Layout, dropTotals layout.Choice) error {
	first := own
	if len(t.files) == 0 {
		t.columns = own.Columns
	} else {
		first = t.files[0].Layout
	}
	if difference := differenceOf(own, first); difference != "" {
		return fmt.Errorf("the headings of %s differ from those of %s: %s", own.File, first.File, difference)
	}
	t.columns = t.columns.Widened(own.Columns)
	t.files = append(t.files, rows.New(splitter, own, first, dropTotals))
	return nil
}

// header returns that of the first file, or nil.
func (t *Table) header() *record.Row { return t.files[0].Layout.Header }

// differenceOf says how the columns of a file differ from those of the first, or returns "". Files
// without a header are matched by position.
func differenceOf(own, first *layout.Layout) string {
	switch {
	case own.Header == nil && first.Header == nil && own.Columns.InUse == first.Columns.InUse:
		return ""
	case own.Header == nil && first.Header == nil:
		return fmt.Sprintf("neither has a header, and they have %d and %d columns",
			own.Columns.InUse, first.Columns.InUse)
	case own.Header == nil || first.Header == nil:
		return "a header was found in only one of them; see --header and --skip"
	}
	wanted, found := layout.Headings(first.Header), layout.Headings(own.Header)
	if _, ok := layout.Match(wanted, found); ok {
		return ""
	}
	var differences []string
	if lacking := missingFrom(found, wanted); lacking != "" {
		differences = append(differences, "it lacks "+lacking)
	}
	if extra := missingFrom(wanted, found); extra != "" {
		differences = append(differences, "it has "+extra)
	}
	return strings.Join(differences, ", and ")
}

// missingFrom lists the first few of wanted that headings do not have, or not as often.
func missingFrom(headings, wanted []string) string {
	const mostListed = 5
	left := map[string]int{}
	for _, heading := range headings {
		left[layout.Folded(heading)]++
	}
	var missing []string
	for _, heading := range wanted {
		left[layout.Folded(heading)]--
		if left[layout.Folded(heading)] < 0 {
			missing = append(missing, "'"+lexer.Excerpt(heading)+"'")
		}
	}
	if len(missing) > mostListed {
		missing = slices.Concat(missing[:mostListed], []string{"..."})
	}
	return strings.Join(missing, ", ")
}
