package query

import (
	"context"
	"encoding/binary"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/csv/cell"
	"opcalc/repl/internal/draw"
)

// writeGroups writes a row for each group. With no aggregate to show, it counts their rows.
func (j *Job) writeGroups(ctx context.Context) error {
	t := &table{format: j.format(), member: "groups", recordRow: recordGroup}
	if err := j.tallyRows(ctx); err != nil {
		return err
	}
	shown := j.statementsAt(perGroup)
	for _, key := range j.by {
		t.textHeadings = append(t.textHeadings, key.label)
	}
	for _, s := range shown {
		t.valueHeadings = append(t.valueHeadings, s.label())
	}
	if len(shown) == 0 {
		t.valueHeadings = []string{"count()"}
	}
	values, err := j.showGroups(ctx, shown)
	if err != nil {
		return err
	}
	t.rows = func(yield func(tableRow) bool) {
		unread := *values
		row := tableRow{values: make([]value, len(t.valueHeadings))}
		for _, key := range j.groups.keys {
			row.texts = j.keyTexts(key, t.format)
			for i := range row.values {
				row.values[i] = unread.take()
			}
			if !yield(row) {
				return
			}
		}
	}
	return j.writeTable(ctx, t)
}

// keyTexts returns the texts of a key. A number that an expression has made gets the file's decimal mark.
func (j *Job) keyTexts(key string, f format) []string {
	texts := textsOf(key)
	for i, text := range texts {
		if j.by[i].value != nil && f.decimalComma && cell.Read(text).WithPoint == strings.TrimPrefix(text, "-") {
			texts[i] = swapMarks.Replace(text)
		}
	}
	return texts
}

// showGroups finds the values of all the groups before any is written, since one may fail. It
// lets go of the totals as it goes.
func (j *Job) showGroups(ctx context.Context, statements []*statement) (*valueList, error) {
	var values valueList
	j.groups.byKey, j.groups.byFoldedKey = nil, nil
	for group := range j.groups.keys {
		if len(statements) == 0 {
			values.add(countValue(*j.groups.rows(group)), true)
			continue
		}
		lacking, err := j.evaluateGroup(ctx, group)
		if err != nil {
			return nil, err
		}
		for _, s := range statements {
			v, err := s.show(ctx, nil)
			if err != nil {
				return nil, s.failure(err, nil, j.inGroup(group))
			}
			if !v.isFilled && !lacking.isWarnedOf {
				lacking.isWarnedOf = true
				lacking.statement.warn(lexer.Warning{Span: lacking.at, Topic: "few",
					Message: lacking.tooFewValues() + j.inGroup(group) + ", so its cell is empty"})
			}
			values.add(v, !v.isFilled || s.value.value.IsPlain() && !v.Assumed)
		}
		j.groups.totals[group] = nil
	}
	return &values, nil
}

// A valueList holds millions of values in little more than the bytes of their texts.
type valueList struct {
	// packed has a byte of flags for each value, and for a plain number its length and its text.
	packed []byte
	others []value
}

// The flags of a packed value.
const (
	packedOther = 1 << iota
	packedFilled
	packedExact
	packedComma
)

func flagIf(holds bool, flag byte) byte {
	if holds {
		return flag
	}
	return 0
}

// add appends v. If that is blank or a plain number, its text is copied.
func (l *valueList) add(v value, isPlain bool) {
	if !isPlain {
		l.packed, l.others = append(l.packed, packedOther), append(l.others, v)
		return
	}
	flags := flagIf(v.isFilled, packedFilled) | flagIf(v.Exact, packedExact) | flagIf(v.decimalComma, packedComma)
	l.packed = append(binary.AppendUvarint(append(l.packed, flags), uint64(len(v.Text))), v.Text...)
}

// take removes the first value, and returns it.
func (l *valueList) take() (v value) {
	flags, rest := l.packed[0], l.packed[1:]
	if flags == packedOther {
		v, l.packed, l.others = l.others[0], rest, l.others[1:]
		return v
	}
	length, size := binary.Uvarint(rest)
	rest = rest[size:]
	l.packed = rest[length:]
	return value{
		Shown:    eval.Shown{Text: rest[:length], Exact: flags&packedExact != 0},
		isFilled: flags&packedFilled != 0, decimalComma: flags&packedComma != 0,
	}
}

// recordGroup writes the cells that make a group, and then its values.
func recordGroup(j *draw.JSON, t *table, row tableRow) {
	j.Key("by").Object(func() {
		for i, heading := range t.textHeadings {
			j.Key(heading).String(row.texts[i])
		}
	})
	j.Key("values").Object(func() { recordValues(j, t.valueHeadings, row.values) })
}
