package query

import (
	"context"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/draw"
)

// The limits on groups. The second is on the cells that name them, all together.
const (
	maxGroups     = 1_000_000
	maxGroupBytes = 256 << 20
)

// A groupKey is one of the things that make a group: a column as it stands, or an expression.
type groupKey struct {
	label     string
	column    int       // or -1
	value     *variable // of the expression, or nil
	statement *statement
}

// appendKey appends the key of the current row's group: its texts, each after its length. Spaces
// round a cell do not count, and nor does the way in which an accent is encoded.
func (c *cursor) appendKey(ctx context.Context, key []byte, by []groupKey) ([]byte, error) {
	for i := range by {
		part := &by[i]
		if part.value == nil {
			text := composed(c.cells.Text(c.row, part.column))
			key = append(binary.AppendUvarint(key, uint64(len(text))), text...)
			continue
		}
		err := c.need(ctx, part.value)
		if err != nil {
			return nil, err
		}
		c.room = c.room[:0]
		if part.value.value != nil {
			c.room, err = c.appendValue(ctx, c.room, part.value.value)
		}
		if err != nil {
			return nil, part.statement.failure(err, nil, c.inLine())
		}
		key = append(binary.AppendUvarint(key, uint64(len(c.room))), c.room...)
	}
	return key, nil
}

// composed gives each accent in text one encoding.
func composed(text string) string {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return norm.NFC.String(text)
		}
	}
	return text
}

// textsOf returns the texts in a key.
func textsOf(key string) (texts []string) {
	for key != "" {
		length, size := binary.Uvarint([]byte(key[:min(len(key), binary.MaxVarintLen32)]))
		key = key[size:]
		texts = append(texts, key[:length])
		key = key[length:]
	}
	return texts
}

// foldedKey returns key without letter case, and without points at the end of its texts.
func foldedKey(key string) string {
	var folded []byte
	for _, text := range textsOf(key) {
		text = strings.TrimRight(strings.ToLower(norm.NFKC.String(text)), ".")
		folded = append(binary.AppendUvarint(folded, uint64(len(text))), text...)
	}
	return string(folded)
}

// groups are the groups of a table, numbered in their order of appearance, with the state of
// each aggregate in each. Without --by all the rows are group 0. There may be a million, so
// a group is no more than its place in these slices.
type groups struct {
	keys   []string
	counts []int // a run of countsEach for each group, of which the first is its number of rows
	totals [][]eval.Accumulator

	countsEach int
	start      []eval.Accumulator // the totals of a new group
	byKey      map[string]int32
	// byFoldedKey has only the groups whose folded key is not their key.
	byFoldedKey map[string]int32
	bytes       int // in the keys
}

// newGroups gives each of the aggregates its slot.
func newGroups(aggregates []*aggregate) *groups {
	g := &groups{countsEach: 1, byKey: map[string]int32{}, byFoldedKey: map[string]int32{}}
	for _, a := range aggregates {
		if a.counts {
			a.slot = g.countsEach
			g.countsEach++
		} else {
			a.slot = len(g.start)
			g.start = append(g.start, a.start)
		}
	}
	return g
}

func (g *groups) rows(group int) *int { return &g.counts[group*g.countsEach] }

func (g *groups) count(group int, a *aggregate) *int { return &g.counts[group*g.countsEach+a.slot] }

func (g *groups) total(group int, a *aggregate) *eval.Accumulator { return &g.totals[group][a.slot] }

func (g *groups) isFull() bool { return len(g.keys) == maxGroups || g.bytes > maxGroupBytes }

// add starts the group of a new key, and returns its number.
func (g *groups) add(key, folded string) int {
	group := len(g.keys)
	g.keys, g.bytes = append(g.keys, key), g.bytes+len(key)
	g.counts = append(g.counts, make([]int, g.countsEach)...)
	g.totals = append(g.totals, slices.Clone(g.start))
	g.byKey[key] = int32(group)
	if folded != key {
		g.byFoldedKey[folded] = int32(group)
	}
	return group
}

// alike returns a group that is spelled almost like a new one, and reports whether there is any.
func (g *groups) alike(folded string) (group int32, found bool) {
	if group, found = g.byKey[folded]; !found {
		group, found = g.byFoldedKey[folded]
	}
	return group, found
}

// findGroup returns the group of a key, which it starts if that is new. To refuse a group or to
// doubt one it needs the row, and without that it returns errNotShared.
func (j *Job) findGroup(key []byte, row *record.Row) (int, error) {
	g := j.groups
	if group, found := g.byKey[string(key)]; found {
		return int(group), nil
	}
	kept := string(key)
	folded := foldedKey(kept)
	other, isAlike := g.alike(folded)
	isDoubtful := isAlike && !j.doubts.Has("group")
	isRefused := g.isFull() || j.memory.grow(len(key)+accumulatorSize*len(g.start))
	if row == nil && (isRefused || isDoubtful) {
		return 0, errNotShared
	}
	column := max(j.by[0].column, 0)
	switch {
	case g.isFull():
		fault := row.Fault(column, fmt.Sprintf("there are more groups than the limit of %s, or of %d MiB for their names",
			draw.Count(maxGroups), maxGroupBytes>>20), "")
		fault.Kind = lexer.LimitError
		return 0, fault
	case isRefused:
		return 0, tooMuchMemory(row.Place(column))
	case isDoubtful:
		j.doubts.Add(record.Doubt{
			Place: row.Place(column), Topic: "group",
			Message: fmt.Sprintf("%s and %s are two groups, though they are spelled almost alike",
				keyLabel(g.keys[other]), keyLabel(kept)),
			Hint: "if they are one, spell them alike in the file",
		})
	}
	return g.add(kept, folded), nil
}

func keyLabel(key string) string { return "'" + lexer.Excerpt(strings.Join(textsOf(key), ", ")) + "'" }

// inGroup ends a message about a group's value.
func (j *Job) inGroup(group int) string {
	if len(j.by) == 0 {
		return ""
	}
	return ", in the group " + keyLabel(j.groups.keys[group])
}

// evaluateGroup gives the aggregates and the formulas over them their values for a group.
// It returns an aggregate that has had too few values to have one, if there is any.
func (j *Job) evaluateGroup(ctx context.Context, group int) (lacking *aggregate, err error) {
	for _, a := range j.aggregates {
		if err := j.finish(ctx, a, group); err != nil {
			return nil, a.statement.failure(err, &a.at, j.inGroup(group))
		}
		if a.value == nil && lacking == nil {
			lacking = a
		}
	}
	for _, v := range j.formulas[perGroup] {
		f := v.source.(*formula)
		if v.value, err = f.readGroup(ctx); err != nil {
			return nil, f.statement.failure(err, f.within, j.inGroup(group))
		}
	}
	return lacking, ctx.Err()
}
