package query

import (
	"context"
	"slices"

	"opcalc/eval"
	"opcalc/eval/number"
)

// This file is the driver's side of a helper: it adds what a part has come to into the groups.

// Deliver implements share.Helper. Once it has begun to add terms, it fails only with a fault
// that ends the pass.
func (h *helper) Deliver(ctx context.Context) bool {
	t, j := h.tally, h.tally.job
	if !t.file.CanJoin(h.part) || !h.findGroups() || !h.admitCurrencies() {
		return false
	}
	t.file.Join(h.part)
	j.cursor.position += h.read
	j.kept += len(h.lines)
	if t.fault = h.addTerms(ctx); t.fault == nil {
		t.fault = t.scan.look(ctx, h.part.LinesRead()-1)
	}
	return t.fault == nil
}

// findGroups turns h.groups into the job's own numbers, and reports whether it could. The groups
// that it starts are the ones that the driver would start in reading the part again.
func (h *helper) findGroups() bool {
	numbers := make([]int32, len(h.keys))
	for i, key := range h.keys {
		group, err := h.tally.job.findGroup([]byte(key), nil)
		if err != nil {
			return false
		}
		numbers[i] = int32(group)
	}
	for row, index := range h.groups {
		h.groups[row] = numbers[index]
	}
	return true
}

func (h *helper) groupOf(row int) int {
	if len(h.groups) == 0 {
		return 0
	}
	return int(h.groups[row])
}

// admitCurrencies reports whether each row is in the currency of its group. What it records of a
// group is what the driver would record in reading the part again.
func (h *helper) admitCurrencies() bool {
	for i, currencies := range h.currencies {
		for row, currency := range currencies {
			if !h.checks[i].admits(h.groupOf(row), currency) {
				return false
			}
		}
	}
	return true
}

// addTerms adds each row of the part to its group. It takes one aggregate at a time, and returns
// the fault that the earliest row has.
func (h *helper) addTerms(ctx context.Context) (fault error) {
	j, rows := h.tally.job, len(h.lines)
	if len(j.by) == 0 {
		*j.groups.rows(0) += rows
	}
	for _, group := range h.groups {
		*j.groups.rows(int(group))++
	}
	for i, a := range j.aggregates {
		if row, err := h.addColumn(ctx, a, h.terms[i].Values[:rows], h.terms[i].Blank[:rows]); err != nil {
			rows, fault = row, a.statement.failure(err, &a.at, inLine(h.file.Layout.File, h.lines[row]))
		}
	}
	return fault
}

// addColumn gives an aggregate its terms. With an error it returns the row that has it.
func (h *helper) addColumn(ctx context.Context, a *aggregate, values []number.Value, blank []bool) (int, error) {
	groups, env := h.tally.job.groups, a.statement.env
	var term eval.Result
	// An exact sum is the same in any order, so it can take the whole part as one term.
	if first := slices.Index(blank, false); first >= 0 && a.function == sumName && len(h.groups) == 0 {
		column := eval.Column{Values: values, Blank: blank}
		if subtotal, ok := column.Total(); ok {
			a.blanks += countTrue(blank)
			term.Value = subtotal
			return first, groups.total(0, a).Add(ctx, env, &term)
		}
	}
	for row := range values {
		switch {
		case blank[row]:
			a.blanks++
		case a.counts:
			*groups.count(h.groupOf(row), a)++
		default:
			term.Value = values[row]
			if err := groups.total(h.groupOf(row), a).Add(ctx, env, &term); err != nil {
				return row, err
			}
		}
	}
	return 0, nil
}

func countTrue(flags []bool) (count int) {
	for _, flag := range flags {
		if flag {
			count++
		}
	}
	return count
}
