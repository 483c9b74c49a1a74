package ranges

import "opcalc/eval/internal/value"

// Tabulate returns the table of a range that stands alone, whose body was written as expression.
func (r *Range) Tabulate(expression string) (value.Value, error) {
	g, err := r.grid(value.MaxKept)
	if err != nil {
		return value.Value{}, err
	}
	if g.count == 0 {
		return value.Value{}, r.emptyRange()
	}
	table := &value.Table{Variable: r.Variable, Expression: expression, Rows: make([]value.Row, g.count)}
	r.Body.Context().kept = min(g.count, shortRange)
	term := metered(r.terms(g))
	for k := range g.count {
		row := &table.Rows[k]
		row.At, row.Value, err = term(k)
		if err != nil {
			return value.Value{}, err
		}
	}
	return value.Tabled(table), nil
}
