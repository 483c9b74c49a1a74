package eval

import (
	"opcalc/eval/internal/forms"
	"opcalc/eval/internal/names"
)

// This file lists what every session has, for help and completion.

// A Builtin is a function or constant that every session has.
type Builtin struct {
	Name       string
	Parameters string // as help shows them; "" for a constant
	Summary    string
	Example    string
}

func describeBuiltin(b *names.Builtin) Builtin {
	return Builtin{b.Name, b.Parameters, b.Summary, b.Example}
}

// Builtins returns the constants and then the functions.
func Builtins() []Builtin {
	var all []Builtin
	for _, b := range names.Builtins() {
		all = append(all, describeBuiltin(&b))
	}
	return all
}

// FindBuiltin returns the built-in of that name, in any letter case.
func FindBuiltin(name string) (Builtin, bool) {
	if b := names.FindBuiltin(name); b != nil {
		return describeBuiltin(b), true
	}
	return Builtin{}, false
}

// Signature returns the name, with its parameters if it is a function.
func (b Builtin) Signature() string {
	if b.Parameters == "" {
		return b.Name
	}
	return b.Name + "(" + b.Parameters + ")"
}

// A Form is a target of "to" that is not a unit, such as hex or u8.
type Form struct {
	Name    string
	Usage   string // as it is written after "to", such as "N places"
	Summary string
	Example string
}

// Forms returns the forms, in the order in which help lists them.
func Forms() []Form {
	var all []Form
	for _, f := range forms.All() {
		all = append(all, Form{Name: f.Name, Usage: f.Usage(), Summary: f.Summary, Example: f.Example})
	}
	return all
}
