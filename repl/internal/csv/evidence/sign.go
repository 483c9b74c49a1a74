package evidence

import (
	"fmt"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// Some banks write every amount without a sign, and CR or DR in a column beside it.

// A marker is the first cell that held CR or DR.
type marker struct {
	place  record.Place // its Line is 0 if there has been none
	column int
	text   string
}

func isMarker(field string) bool {
	text := strings.TrimSuffix(cell.Trim(field), ".")
	return len(text) == len("CR") && (strings.EqualFold(text, "CR") || strings.EqualFold(text, "DR"))
}

// findMarkerColumns picks the columns to watch: those without a heading, and those in whose first
// rows other cells do not outnumber the markers. So the CR of Costa Rica is none.
func (c *Cells) findMarkerColumns() {
	lead := make([]int, len(c.columns)) // of the other cells over the markers
	for _, row := range c.file.Sample() {
		for i, field := range row.Fields[:min(len(row.Fields), len(lead))] {
			if isMarker(field) {
				lead[i]--
			} else if cell.Trim(field) != "" {
				lead[i]++
			}
		}
	}
	c.markers = nil
	for i := range lead {
		if lead[i] <= 0 || c.file.Layout.Header != nil && c.layout.All[i].Heading == "" {
			c.markers = append(c.markers, i)
		}
	}
}

// Watch looks for CR or DR in a row that is computed with.
func (c *Cells) Watch(row *record.Row) {
	for _, i := range c.markers {
		if i < len(row.Fields) && row.Fields[i] != "" && isMarker(row.Fields[i]) {
			if c.marker.place.Line == 0 {
				c.marker = marker{row.Place(i), i, cell.Trim(row.Fields[i])}
				c.learned++
			}
			return
		}
	}
}

// DoubtSigns records a doubt if the rows have held CR or DR beside amounts that are never negative.
// There is none if the statements use the column of those markers.
func (c *Cells) DoubtSigns(isUsed func(column int) bool) {
	if c.marker.place.Line == 0 || isUsed(c.marker.column) {
		return
	}
	for i, column := range c.columns {
		hasAmounts := column.bare.line > 0 || column.unit.line > 0
		if !hasAmounts || column.signed || namesItsSide(c.layout.All[i].Name) {
			continue
		}
		amount, markers := c.layout.Spelling(i), c.layout.Spelling(c.marker.column)
		c.Doubts.Add(record.Doubt{
			Place: c.marker.place, Topic: "sign",
			Message: fmt.Sprintf("line %d has '%s' in column %s; the signs may be there, since %s is never negative",
				c.marker.place.Line, c.marker.text, lexer.Excerpt(c.layout.Label(c.marker.column)),
				lexer.Excerpt(c.layout.Label(i))),
			Hint: fmt.Sprintf(`to take those rows as negative, write if(%s == "%s", -%s, %s)`,
				markers, c.marker.text, amount, amount),
		})
		return
	}
}

// namesItsSide reports whether the name of a column says which way its amounts go.
func namesItsSide(name string) bool {
	sides := strings.Fields("debit debits credit credits withdrawal withdrawals deposit deposits")
	found := slices.DeleteFunc(strings.Split(name, "_"), func(word string) bool { return !slices.Contains(sides, word) })
	return len(found) == 1
}
