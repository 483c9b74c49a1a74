package layout

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/record"
)

// A Column is one column of a table.
type Column struct {
	Heading string // as the header has it, trimmed; "" if there is none
	Name    string // by which statements know it; "" if they have only col(N)
}

// Columns are those of a table.
type Columns struct {
	All []Column
	// InUse is how many of them have a heading or a cell in the first rows. The rest come from
	// trailing separators, though a later row may still have a cell there.
	InUse int

	headed int // how many there are up to the last heading
	byName map[string][]int
}

func newColumns(headings []string, inUse int) *Columns {
	c := &Columns{All: make([]Column, len(headings)), InUse: inUse, byName: map[string][]int{}}
	for i, heading := range headings {
		name := NameOf(heading)
		c.All[i] = Column{heading, name}
		if heading != "" {
			c.headed = i + 1
		}
		if name != "" {
			c.byName[name] = append(c.byName[name], i)
		}
	}
	return c
}

// Widened returns c with the columns without a heading that other has past those of c.
func (c *Columns) Widened(other *Columns) *Columns {
	wider := *c
	wider.All = slices.Concat(c.All, make([]Column, max(len(other.All)-len(c.All), 0)))
	wider.InUse = max(c.InUse, other.InUse)
	return &wider
}

// Headings returns the cells of a header, up to the last one that is filled.
func Headings(header *record.Row) []string {
	headings := make([]string, header.Extent())
	for i := range headings {
		heading := header.Fields[i]
		// A file that was joined to another keeps its byte-order mark, which hides the first quote.
		if unmarked, isMarked := strings.CutPrefix(heading, "\uFEFF"); isMarked {
			heading = record.Unquote(unmarked)
		}
		headings[i] = cell.Trim(heading)
	}
	return headings
}

// Match reports whether two headers have the same headings, in any order and letter case. If
// the order differs, it returns where in other each of wanted stands.
func Match(wanted, other []string) (order []int, ok bool) {
	if len(wanted) != len(other) {
		return nil, false
	}
	places := map[string][]int{}
	for i, heading := range other {
		places[Folded(heading)] = append(places[Folded(heading)], i)
	}
	for _, heading := range wanted {
		left := places[Folded(heading)]
		if len(left) == 0 {
			return nil, false
		}
		order = append(order, left[0])
		places[Folded(heading)] = left[1:]
	}
	if slices.IsSorted(order) {
		return nil, true
	}
	return order, true
}

// Folded returns the form in which two headings are compared.
func Folded(heading string) string { return norm.NFKC.String(strings.ToLower(heading)) }

// NameOf spells a heading as a name: in lower case, with one underscore for each run of
// spaces and signs inside it, and one before a first digit.
func NameOf(heading string) string {
	words := strings.FieldsFunc(Folded(heading), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsMark(r) && (r < '0' || r > '9')
	})
	name := strings.Join(words, "_")
	if name != "" && !lexer.IsName(name) {
		return "_" + name
	}
	return name
}

// Find returns the indexes of the columns that a name or a heading stands for. Among
// "Price" and "Price %", which have one name, the one that is spelled out is meant.
func (c *Columns) Find(spelling string) []int {
	indexes := c.byName[NameOf(spelling)]
	if len(indexes) < 2 {
		return indexes
	}
	spelledOut := slices.DeleteFunc(slices.Clone(indexes), func(i int) bool {
		return !strings.EqualFold(strings.ReplaceAll(c.All[i].Heading, " ", "_"), strings.ReplaceAll(spelling, " ", "_"))
	})
	if len(spelledOut) == 1 {
		return spelledOut
	}
	return indexes
}

// Label returns the words by which messages and summaries know the column at index.
func (c *Columns) Label(index int) string {
	if heading := c.All[index].Heading; heading != "" {
		return heading
	}
	return fmt.Sprintf("col(%d)", index+1)
}

// Spelling returns how a statement can write the column at index.
func (c *Columns) Spelling(index int) string {
	if name := c.All[index].Name; len(c.byName[name]) == 1 {
		return lexer.Excerpt(name)
	}
	return fmt.Sprintf("col(%d)", index+1)
}

// Describe starts a message about a cell with its line and column.
func (c *Columns) Describe(row *record.Row, index int) string {
	return fmt.Sprintf("line %d, column %s", row.Place(index).Line, lexer.Excerpt(c.Label(index)))
}
