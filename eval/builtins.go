package eval

import (
	"slices"
	"strings"
	"sync"

	"opcalc/eval/number"
)

// A Builtin is a function or constant that every session has.
type Builtin struct {
	Name       string
	Parameters string // as help shows them; "" for a constant
	Summary    string
	Example    string

	op number.Op // which also gives the arity; not used by ans and if
}

// builtins is the one list behind evaluation, completion, help and the manual. All but
// two of them are the named operations of package number; a new one is added there.
var builtins = sync.OnceValue(listBuiltins)

func listBuiltins() []Builtin {
	ops := number.Ops()
	all := make([]Builtin, 0, len(ops))
	all = append(all, Builtin{Name: Ans, Summary: "the last result; also written _", Example: "6*7; ans + 1"})
	for _, op := range ops {
		if d := op.Describe(); len(d.Names) > 0 && !d.Internal {
			all = append(all, Builtin{d.Names[0], d.Parameters, d.Summary, d.Example, op})
		}
	}
	// The constants come first, although some operators before them are functions too.
	slices.SortStableFunc(all, func(a, b Builtin) int {
		return min(len(a.Parameters), 1) - min(len(b.Parameters), 1)
	})
	return append(all, Builtin{
		Name: ifName, Parameters: "c, a, b", Example: "f(n) = if(n < 2, 1, n*f(n-1)); f(5)",
		Summary: "a if c is not 0, else b; evaluates only that one",
	})
}

// builtinIndex finds a built-in by each of its names, aliases included. One that is
// internal to saved sessions is found only with ownPrefix.
var builtinIndex = sync.OnceValue(func() map[string]*Builtin {
	all := builtins()
	index := make(map[string]*Builtin, len(all))
	for i := range all {
		for _, name := range all[i].names() {
			index[name] = &all[i]
		}
	}
	for _, op := range number.Ops() {
		if d := op.Describe(); d.Internal {
			index[ownPrefix+d.Names[0]] = &Builtin{d.Names[0], d.Parameters, d.Summary, d.Example, op}
		}
	}
	return index
})

// names returns the name of b, and then its aliases.
func (b Builtin) names() []string {
	switch b.Name {
	case Ans:
		return []string{Ans, "_"}
	case ifName:
		return []string{ifName}
	default:
		return b.op.Describe().Names
	}
}

// ownPrefix gives each built-in a second name that users do not take by chance.
// Saved recipes use it, to mean the same in whatever session loads them.
const ownPrefix = "__"

func builtinNamed(name string) *Builtin {
	name = strings.ToLower(name)
	if b := builtinIndex()[name]; b != nil {
		return b
	}
	return builtinIndex()[strings.TrimPrefix(name, ownPrefix)]
}

// Builtins returns the constants and then the functions.
func Builtins() []Builtin { return slices.Clone(builtins()) }

// FindBuiltin returns the built-in of that name, in any letter case.
func FindBuiltin(name string) (Builtin, bool) {
	if b := builtinNamed(name); b != nil {
		return *b, true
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
