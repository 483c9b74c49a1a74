package names

import (
	"slices"
	"strings"
	"sync"

	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// If is the built-in that evaluates only one of its branches, and takes IfArguments.
const (
	If          = "if"
	IfArguments = 3
)

// A Builtin is a function or constant that every session has.
type Builtin struct {
	Name       string
	Parameters string // as help shows them; "" for a constant
	Summary    string
	Example    string

	// Apart from ans and if, a built-in is a Function of some kind of value, or else an Op.
	Function *value.Function
	Op       number.Op

	aliases    []string
	isInternal bool // it is found only with value.OwnPrefix, and is not listed
}

// IsConstant reports whether b is written without brackets.
func (b *Builtin) IsConstant() bool { return b.Parameters == "" }

// Arity returns the least and the most arguments that b takes; most is -1 if there is no limit.
func (b *Builtin) Arity() (least, most int) {
	switch {
	case b.Function != nil:
		return b.Function.Least, b.Function.Most
	case b.Name == If:
		return IfArguments, IfArguments
	}
	return b.Op.Arity()
}

// everyBuiltin is the one list behind evaluation, completion, help and the manual. A new
// one is a row of the table in package number, or a value.Function.
var everyBuiltin = sync.OnceValue(func() []Builtin {
	ops, functions := number.Ops(), value.Functions()
	all := make([]Builtin, 0, len(ops)+len(functions))
	all = append(all, Builtin{Name: Ans, aliases: []string{"_"},
		Summary: "the last result; also written _", Example: "6*7; ans + 1"})
	for _, op := range ops {
		if d := op.Describe(); len(d.Names) > 0 {
			all = append(all, Builtin{Name: d.Names[0], Parameters: d.Parameters, Summary: d.Summary,
				Example: d.Example, Op: op, aliases: d.Names[1:], isInternal: d.Internal})
		}
	}
	for i, f := range functions {
		all = append(all, Builtin{Name: f.Name, Parameters: f.Parameters, Summary: f.Summary,
			Example: f.Example, Function: &functions[i], isInternal: f.Internal})
	}
	return append(all, Builtin{
		Name: If, Parameters: "c, a, b", Example: "f(n) = if(n < 2, 1, n*f(n-1)); f(5)",
		Summary: "a if c is not 0, else b; evaluates only that one",
	})
})

// Builtins returns the constants and then the functions. The caller does not change the slice.
var Builtins = sync.OnceValue(func() []Builtin {
	listed := slices.DeleteFunc(slices.Clone(everyBuiltin()), func(b Builtin) bool { return b.isInternal })
	slices.SortStableFunc(listed, func(a, b Builtin) int {
		return min(len(a.Parameters), 1) - min(len(b.Parameters), 1)
	})
	return listed
})

// builtinIndex finds a built-in by each of its names.
var builtinIndex = sync.OnceValue(func() map[string]*Builtin {
	all := everyBuiltin()
	index := make(map[string]*Builtin, len(all))
	for i := range all {
		b := &all[i]
		if b.isInternal {
			index[value.OwnPrefix+b.Name] = b
			continue
		}
		index[b.Name] = b
		for _, alias := range b.aliases {
			index[alias] = b
		}
	}
	return index
})

// FindBuiltin returns the built-in of that name, or nil. Nearly all are known in any letter
// case, and all with value.OwnPrefix.
func FindBuiltin(name string) *Builtin {
	lower := strings.ToLower(name)
	b := builtinIndex()[lower]
	if b == nil {
		b = builtinIndex()[strings.TrimPrefix(lower, value.OwnPrefix)]
	}
	if b != nil && b.Function != nil && b.Function.OwnCase && lower != name {
		return nil
	}
	return b
}
