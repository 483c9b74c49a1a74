package shift

// A Relation is one cell of a precedence table.
type Relation uint8

// The relations between the topmost terminal on the stack and the lookahead.
const (
	Blank  Relation = iota // the two terminals never meet in a sentence
	Yields                 // ⋖
	Same                   // ≐
	Takes                  // ⋗
)

// A Terminal numbers a row and a column of a Table.
type Terminal uint16

// End is the terminal $, which marks both ends of the input.
const End Terminal = 0

// A Table holds the relation between every two terminals.
type Table struct {
	size  int
	cells []Relation
}

// NewTable returns a blank table for the terminals below size.
func NewTable(size int) Table {
	return Table{size, make([]Relation, size*size)}
}

// At returns the relation between top, on the stack, and next, in the input.
func (t *Table) At(top, next Terminal) Relation { return t.cells[int(top)*t.size+int(next)] }

// Set fills one cell.
func (t *Table) Set(top, next Terminal, r Relation) { t.cells[int(top)*t.size+int(next)] = r }
