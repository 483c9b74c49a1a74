package value

import (
	"bytes"
	"slices"

	"opcalc/eval/internal/fault"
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
	b := ListBuilder{elements: elements[:0]}
	for _, x := range elements {
		if err := b.Add(x); err != nil {
			return Value{}, err
		}
	}
	return b.List(), nil
}

// A ListBuilder makes a list of elements that are computed one by one, and refuses the first
// that passes a limit. The zero ListBuilder has no elements.
type ListBuilder struct {
	elements []Value
	meter    Meter
}

// Add appends an element.
func (b *ListBuilder) Add(x Value) error {
	b.elements = append(b.elements, x)
	return b.meter.Add(x)
}

// List returns the list, which is unknown if any element is. The builder is of no more use.
func (b *ListBuilder) List() Value {
	if slices.ContainsFunc(b.elements, IsUnknown) {
		return Unknown()
	}
	return newList(b.elements, b.meter.extent)
}

func newList(elements []Value, e extent) Value {
	return Value{kind: &list{elements, e, slices.ContainsFunc(elements, isTemporary)}}
}

func isTemporary(x Value) bool {
	if l, isList := x.kind.(*list); isList {
		return l.hasTemporary
	}
	_, is := x.kind.(temporary)
	return is
}

// CountSingles returns how many single values x is: 1, or all those in a list or a table.
func CountSingles(x Value) (count int) {
	elements, isList := Elements(x)
	switch table := TableOf(x); {
	case isList:
		for _, element := range elements {
			count += CountSingles(element)
		}
	case table != nil:
		for _, row := range table.Rows {
			count += CountSingles(row.Value)
		}
	default:
		count = 1
	}
	return count
}

// First returns x, or if that is a list its first single value. It serves a check for which one
// element can stand for all. An empty list gives itself.
func First(x Value) Value {
	for {
		elements, _ := Elements(x)
		if len(elements) == 0 {
			return x
		}
		x = elements[0]
	}
}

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
	changed := make([]Value, len(l.elements))
	for i, x := range l.elements {
		changed[i] = change(x)
	}
	return newList(changed, l.extent)
}

// show writes the list on one line, so that it reads back. For that an element has no commas
// between its thousands, and a date or an instant has its "@".
func (l *list) show(c *Context, dst []byte, _ Value) (Shown, error) {
	settings, separator := c.Numbers.Settings, "; "
	defer func() { c.Numbers.Settings = settings }()
	if !settings.DecimalComma {
		c.Numbers.Group, separator = false, ", "
	}
	all := Shown{Text: append(dst, '['), Exact: true}
	elements := make([]Shown, len(l.elements))
	for i, x := range l.elements {
		if i > 0 {
			all.Text = append(all.Text, separator...)
		}
		element, err := c.showElement(x)
		if err != nil {
			return Shown{}, err
		}
		elements[i] = element
		all.Text = append(all.Text, element.Typed()...)
		all.Exact, all.InForm = all.Exact && element.Exact, all.InForm || element.InForm
		if err := CheckDigits(len(all.Text) - len(dst)); err != nil {
			return Shown{}, err
		}
	}
	if len(l.elements) == 1 {
		all.Text = append(all.Text, separator[0])
	}
	all.Text, all.Members = append(all.Text, ']'), []Member{{Name: "elements", Elements: elements}}
	return all, nil
}

func (c *Context) showElement(x Value) (Shown, error) {
	if err := c.Poll(1); err != nil {
		return Shown{}, err
	}
	shown, err := c.Show(nil, x)
	if err == nil && bytes.IndexByte(shown.Typed(), '\n') >= 0 {
		err = fault.Math("a list prints on one line, and this form takes several",
			"for a table of them, write (x to bits) for x = [1, 2]")
	}
	if _, isInstant := x.Stored().kind.(instant); isInstant || isDate(x.Stored()) {
		shown.other = &spellings{typed: "@" + string(shown.Text)}
	}
	shown.Assumed = c.Numbers.Assumed
	shown.Exact = shown.Exact && !shown.Assumed
	return shown, err
}

// Elements returns the elements of a list as they were shown, or nil for any other value.
func (s Shown) Elements() []Shown {
	if len(s.Members) == 0 {
		return nil
	}
	return s.Members[0].Elements
}

func (l *list) save(s Saver, _ Value) string {
	parts := make([]string, len(l.elements))
	for i, x := range l.elements {
		parts[i] = Save(s, x)
	}
	return SaveCall(s, "list", parts...)
}
