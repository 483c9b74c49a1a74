package value

import (
	"slices"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/number"
)

// A list is the kind of a value that has elements, which may be lists in turn. It computes
// element by element, so no other kind meets one. For that it ranks above the wrappers too:
// a unit, a percent sign or a style belongs to each element, and never to the list.
type list struct {
	elements []Value
	extent
	hasTemporary bool // an element, however deep, is a percentage or has a style
}

const listRank rank = 920

// List returns the list of elements, and keeps the slice. It fails if that passes a limit.
func List(elements []Value) (Value, error) {
	b := ListBuilder{list: list{elements: elements[:0]}}
	for _, x := range elements {
		if err := b.Add(x); err != nil {
			return Value{}, err
		}
	}
	return b.List(), nil
}

// A ListBuilder makes a list of elements that are computed one by one, and refuses the first
// that passes a limit. The zero ListBuilder has no elements.
type ListBuilder struct{ list list }

// Add appends an element.
func (b *ListBuilder) Add(x Value) error {
	b.list.elements = append(b.list.elements, x)
	b.list.hasTemporary = b.list.hasTemporary || x.Stored().kind != x.kind
	return b.list.extent.add(x)
}

// List returns the list. The builder is of no more use.
func (b *ListBuilder) List() Value { return Value{kind: new(b.list)} }

// Elements returns the elements of x, and reports whether it is a list. The caller does not
// change the slice.
func Elements(x Value) ([]Value, bool) {
	l, is := x.kind.(*list)
	if !is {
		return nil, false
	}
	return l.elements, true
}

// IsList reports whether x is a list.
func IsList(x Value) bool {
	_, is := x.kind.(*list)
	return is
}

func (*list) rank() rank { return listRank }

func (*list) noun() string { return "list" }

func (l *list) contents() []Value { return l.elements }

func (l *list) stored() Kind {
	if !l.hasTemporary {
		return l
	}
	return l.rewrapped(Value.Stored).kind
}

// rewrapped returns l with a wrapper put on each element, or taken off. That changes no extent.
func (l *list) rewrapped(change func(Value) Value) Value {
	changed := &list{elements: make([]Value, len(l.elements)), extent: l.extent}
	for i, x := range l.elements {
		x = change(x)
		changed.elements[i] = x
		changed.hasTemporary = changed.hasTemporary || x.Stored().kind != x.kind
	}
	return Value{kind: changed}
}

func (*list) apply(c *Context, op number.Op, args []Value) (Value, error) {
	return c.applyToEach(op, slices.Clone(args))
}

func (c *Context) applyToEach(op number.Op, args []Value) (Value, error) {
	return c.Each(args, func(singles []Value) (Value, error) { return c.Apply(op, singles) })
}

// Each returns f of args, if none is a list. Otherwise it returns the list of its results for
// their first elements, their second, and so on. A single value goes with every element. So f
// never meets a list. It may overwrite the slice that it is given, which may be args.
func (c *Context) Each(args []Value, f func(singles []Value) (Value, error)) (Value, error) {
	first := slices.IndexFunc(args, IsList)
	if first < 0 {
		return f(args)
	}
	leading, _ := Elements(args[first])
	for _, x := range args[first:] {
		if elements, is := Elements(x); is && len(elements) != len(leading) {
			return Value{}, fault.Math("the lists differ in length", "")
		}
	}
	results := ListBuilder{list{elements: make([]Value, 0, len(leading))}}
	column := make([]Value, len(args))
	for k := range leading {
		for i, x := range args {
			if elements, is := Elements(x); is {
				x = elements[k]
			}
			column[i] = x
		}
		if err := c.Poll(len(args)); err != nil {
			return Value{}, err
		}
		result, err := c.Each(column, f)
		if err == nil {
			err = results.Add(result)
		}
		if err != nil {
			return Value{}, err
		}
	}
	return results.List(), nil
}

func (l *list) show(c *Context, dst []byte, _ Value) (Shown, error) {
	all := Shown{Text: append(dst, '['), Exact: true}
	for i, x := range l.elements {
		if i > 0 {
			all.Text = append(all.Text, ", "...)
		}
		shown, err := c.Show(all.Text, x)
		if err != nil {
			return Shown{}, err
		}
		all.Text, all.Exact = shown.Text, all.Exact && shown.Exact
	}
	if len(l.elements) == 1 {
		all.Text = append(all.Text, ',')
	}
	all.Text = append(all.Text, ']')
	return all, nil
}

func (l *list) save(s Saver, _ Value) string {
	parts := make([]string, len(l.elements))
	for i, x := range l.elements {
		parts[i] = Save(s, x)
	}
	if len(parts) == 1 {
		return "[" + parts[0] + ",]"
	}
	return "[" + strings.Join(parts, ", ") + "]"
}
