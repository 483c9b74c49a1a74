package query

import (
	"context"
	"encoding/binary"
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

	"opcalc/eval"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/csv/reader"
	"opcalc/repl/internal/draw"
)

// The limits on groups. The second is on the cells that name them, all together.
const (
	maxGroups     = 1_000_000
	maxGroupBytes = 256 << 20
)

// A group is the rows that have the same cells in the columns of --by.
type group struct {
	cells   []string
	rows    int
	running []running // for each aggregate of the plan
}

// running is an aggregate's state within one group.
type running struct {
	eval.Accumulator
	counted int // by count, which needs nothing else
}

// A grouping holds the groups in their order of appearance.
type grouping struct {
	job    *Job
	groups []*group
	byKey  map[string]*group
	alike  map[string]*group // by the key without letter case and punctuation at its end
	bytes  int
}

func (j *Job) newGroup(cells []string) *group {
	g := &group{cells: cells, running: make([]running, len(j.aggregates))}
	for i, a := range j.aggregates {
		g.running[i].Accumulator = a.start
	}
	return g
}

func newGrouping(j *Job) *grouping {
	return &grouping{job: j, byKey: map[string]*group{}, alike: map[string]*group{}}
}

// appendKey appends the key of a row's group: its cells in the columns by, each after its
// length. Spaces round a cell do not count, and nor does the way in which an accent is encoded.
func appendKey(key []byte, row *reader.Row, by []int) []byte {
	for _, column := range by {
		text := norm.NFC.String(cell.Trim(row.Field(column)))
		key = binary.AppendUvarint(key, uint64(len(text)))
		key = append(key, text...)
	}
	return key
}

// cellsOf returns the cells in a key.
func cellsOf(key []byte) (cells []string) {
	for len(key) > 0 {
		length, size := binary.Uvarint(key)
		key = key[size:]
		cells = append(cells, string(key[:length]))
		key = key[length:]
	}
	return cells
}

// find returns the group of a key. The row is only for placing a message, so it needs no fields.
func (gs *grouping) find(key []byte, row *reader.Row) (*group, error) {
	if g := gs.byKey[string(key)]; g != nil {
		return g, nil
	}
	return gs.add(key, row)
}

// add starts the group of a new key. It raises a doubt if another group is spelled almost alike.
func (gs *grouping) add(key []byte, row *reader.Row) (*group, error) {
	j := gs.job
	gs.bytes += len(key)
	if len(gs.groups) == maxGroups || gs.bytes > maxGroupBytes {
		message := fmt.Sprintf("there are more groups than the limit of %s, or of %d MiB for their names",
			draw.Count(maxGroups), maxGroupBytes>>20)
		fault := row.Fault(j.by[0], message, "")
		fault.Kind = lexer.LimitError
		return nil, fault
	}
	cells := cellsOf(key)
	folded := make([]string, len(cells))
	for i, text := range cells {
		folded[i] = strings.TrimRight(strings.ToLower(norm.NFKC.String(text)), ".")
	}
	g := j.newGroup(cells)
	gs.groups = append(gs.groups, g)
	gs.byKey[string(key)] = g
	likeness := strings.Join(folded, "\x00")
	if other := gs.alike[likeness]; other != nil {
		j.file.Doubt(reader.Doubt{
			Place: row.Place(j.by[0]), Topic: "group",
			Message: fmt.Sprintf("%s and %s are two groups, though they are spelled almost alike",
				other.label(), g.label()),
			Hint: "if they are one, spell them alike in the file",
		})
	}
	gs.alike[likeness] = g
	return g, nil
}

func (g *group) label() string { return "'" + lexer.Excerpt(strings.Join(g.cells, ", ")) + "'" }

// where ends a message about a group's value.
func (g *group) where() string {
	if g.cells == nil {
		return ""
	}
	return ", in the group " + g.label()
}

// warnOfBlanks gives one warning for all the empty cells that aggregates have left out.
func (j *Job) warnOfBlanks() {
	var first *aggregate
	var parts []string
	for _, a := range j.aggregates {
		if a.blanks == 0 {
			continue
		}
		if first == nil {
			first = a
		}
		parts = append(parts, fmt.Sprintf("%s out of %s", rowsWord(a.blanks), lexer.Excerpt(a.text)))
	}
	if first == nil {
		return
	}
	first.statement.warn(lexer.Warning{
		Span: first.at, Topic: "empty",
		Message: "empty cells have left " + strings.Join(parts, ", and "),
		Hint:    fmt.Sprintf("the first is in %s of %s", first.firstBlank, j.options.Name),
	})
}

func rowsWord(count int) string {
	if count == 1 {
		return "1 row"
	}
	return draw.Count(count) + " rows"
}

// evaluateGroup gives the aggregates and the formulas over them their values for a group.
// It returns an aggregate that has had too few values to have one, if there is any.
func (j *Job) evaluateGroup(ctx context.Context, g *group) (starved *aggregate, err error) {
	for i, a := range j.aggregates {
		if a.counts {
			a.value = &eval.Result{Value: number.Int(int64(g.running[i].counted))}
			continue
		}
		a.value, err = g.running[i].Result(ctx, a.statement.env)
		if err != nil {
			return nil, a.statement.failure(err, &a.at, g.where())
		}
		if a.value == nil && starved == nil {
			starved = a
		}
	}
	for _, f := range j.formulas[perGroup] {
		if err := f.evaluate(ctx); err != nil {
			return nil, f.statement.failure(err, f.within, g.where())
		}
	}
	return starved, ctx.Err()
}

func (a *aggregate) tooFewValues() string { return lexer.Excerpt(a.text) + " has too few values" }
