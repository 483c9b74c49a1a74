// Package save writes the variables of a session as statements that give them their values
// again, to every digit. Loading those and saving again gives the same statements.
package save

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"opcalc/eval/internal/fault"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/ranges"
	"opcalc/eval/internal/units"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
)

// Variables returns the statements for the variables of table, and the names that they use for
// parts, which the script is to remove. They need the units of table declared. They end with one statement for each variable.
func Variables(ctx context.Context, table *names.Table) (statements, temporaries []string, err error) {
	w := writer{table: table, units: table.Units(), uses: map[number.Value]int{}, texts: map[number.Value]string{}}
	w.numbers.Settings = number.Defaults()
	// With few digits allowed, long runs of zeros are written as exponents.
	w.numbers.Format, w.numbers.MaxDigits = number.Exact, 40
	variables := table.VariableNames()
	var order []number.Value
	for _, name := range variables {
		for _, n := range value.Reals(nil, table.Load(name).Value) {
			order = w.visit(order, n)
		}
	}
	for _, n := range order {
		w.write(ctx, n)
		if err := cmp.Or(w.err, ctx.Err()); err != nil {
			return nil, nil, err
		}
	}
	w.useUnits(table.Units())
	for _, name := range variables {
		w.assign(name, w.variable(table.Load(name)))
	}
	if w.err != nil {
		return nil, nil, w.err
	}
	return w.statements, w.temporaries, nil
}

// A writer is the closure.Namer of a saved session. It keeps its first error.
type writer struct {
	table       *names.Table
	units       *units.Set // that are declared where the next statement stands
	numbers     number.Context
	uses        map[number.Value]int
	texts       map[number.Value]string
	statements  []string
	temporaries []string
	lastName    int
	err         error
}

func (w *writer) fail(err error) { w.err = cmp.Or(w.err, err) }

func (w *writer) assign(name, expression string) {
	w.statements = append(w.statements, name+" = "+expression)
}

// variable returns an expression for all that v holds.
func (w *writer) variable(v names.Variable) string {
	var saver value.Saver = w
	if v.Assumed {
		saver = unprovenSaver{w, v.Assumption}
	}
	text := value.Save(saver, v.Value)
	if v.IsShare {
		return value.SavePercentage(w, text)
	}
	return text
}

// An unprovenSaver writes reals that rest on an assumption, or on one that needs no warning
// if that is nil.
type unprovenSaver struct {
	*writer
	assumption *number.Assumption
}

func (s unprovenSaver) Real(n number.Value) string {
	var places int64
	if s.assumption != nil {
		places = s.assumption.Places
	}
	return value.SaveCall(s, "unproven", s.writer.Real(n), fmt.Sprint(places))
}

// visit appends root and the reals beneath it that are new, each after its operands, and
// counts their uses.
func (w *writer) visit(order []number.Value, root number.Value) []number.Value {
	type entry struct {
		value    number.Value
		expanded bool
	}
	for stack := []entry{{root, false}}; len(stack) > 0; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if top.expanded {
			order = append(order, top.value)
			continue
		}
		w.uses[top.value]++
		if w.uses[top.value] == 1 {
			stack = append(stack, entry{top.value, true})
			_, operands, _ := top.value.Recipe()
			if r, _ := ranges.RecipeOf(top.value); r != nil {
				operands = inputs(r)
			} else if call := value.CallRecipeOf(top.value); call != nil {
				operands = call.Inputs()
			}
			for _, operand := range operands {
				stack = append(stack, entry{operand, false})
			}
		}
	}
	return order
}

// write finds the text of n, whose operands have theirs. A part that is long or shared gets a name.
func (w *writer) write(ctx context.Context, n number.Value) {
	const shortText, longText = 20, 200
	if r, op := ranges.RecipeOf(n); r != nil {
		w.texts[n] = w.writeRange(r, op)
		return
	}
	op, operands, isReal := n.Recipe()
	var text string
	if call := value.CallRecipeOf(n); call != nil {
		text = call.Save(w)
	} else if isReal {
		text = w.operation(op, operands)
	} else {
		digits, _, err := w.numbers.Append(ctx, nil, n)
		w.fail(err)
		text = string(digits)
	}
	if isReal && len(text) > longText || w.uses[n] > 1 && len(text) > shortText {
		name := w.NewName()
		w.assign(name, text)
		text = name
	}
	w.texts[n] = text
}

func (w *writer) operation(op number.Op, operands []number.Value) string {
	switch spelling := op.Describe(); {
	case spelling.Symbol == "" && len(operands) == 0:
		return w.Word(spelling.Names[0])
	case spelling.Symbol == "":
		var arguments []string
		for _, operand := range operands {
			arguments = append(arguments, w.texts[operand])
		}
		return value.SaveCall(w, spelling.Names[0], arguments...)
	case len(operands) == 2:
		return w.operand(operands[0]) + " " + spelling.Symbol + " " + w.operand(operands[1])
	case spelling.Postfix:
		return w.operand(operands[0]) + spelling.Symbol
	default:
		return spelling.Symbol + w.operand(operands[0])
	}
}

// operand returns the text of n, in brackets unless it is a number, a name or a call.
func (w *writer) operand(n number.Value) string {
	text := w.texts[n]
	op, _, isReal := n.Recipe()
	if isReal && op.Describe().Symbol == "" || !strings.ContainsAny(text, " -/°") {
		return text
	}
	return "(" + text + ")"
}

func (w *writer) Real(n number.Value) string {
	if w.texts[n] == "" {
		w.fail(fault.Math("a value holds a number that its kind does not list, so it cannot be saved", ""))
	}
	return w.texts[n]
}

func (w *writer) Word(name string) string {
	name = value.OwnPrefix + name
	if w.table.IsTaken(name) {
		w.fail(fault.Name("'"+name+"' must keep its built-in meaning for the session to be saved",
			"remove yours with :unset "+name))
	}
	return name
}

func (w *writer) NewName() string {
	for {
		w.lastName++
		if name := fmt.Sprint(value.OwnPrefix, "part", w.lastName); !w.table.IsTaken(name) {
			w.temporaries = append(w.temporaries, name)
			return name
		}
	}
}

func (w *writer) Hold(x value.Value) string {
	name := w.NewName()
	w.assign(name, value.Save(w, x))
	return name
}
