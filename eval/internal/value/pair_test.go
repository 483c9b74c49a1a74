package value

import "opcalc/eval/number"

// A pair is a kind that exists only in the tests. It is added as the guide says, holds two
// values of any kinds, and can do nothing with them.
type pair struct{ parts []Value }

func init() {
	declare(Function{Name: "pair", Parameters: "a, b", Least: 2, Most: 2,
		Call: func(_ *Context, args []Value) (Value, error) {
			return Value{kind: &pair{[]Value{args[0], args[1]}}}, nil
		}})
}

func (*pair) rank() rank { return 690 }

func (*pair) noun() string { return "pair" }

func (p *pair) contents() []Value { return p.parts }

func (*pair) apply(_ *Context, op number.Op, args []Value) (Value, error) {
	return Value{}, needsPlainNumbers(op, args)
}

func (p *pair) show(c *Context, dst []byte, _ Value) (Shown, error) {
	first, err := c.Show(append(dst, '<'), p.parts[0])
	if err != nil {
		return Shown{}, err
	}
	second, err := c.Show(append(first.Text, '|'), p.parts[1])
	return Shown{Text: append(second.Text, '>'), Exact: first.Exact && second.Exact}, err
}

func (p *pair) save(s Saver, _ Value) string {
	return SaveCall(s, "pair", Save(s, p.parts[0]), Save(s, p.parts[1]))
}
