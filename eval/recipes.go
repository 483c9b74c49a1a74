package eval

import (
	"context"
	"fmt"
	"strings"

	"opcalc/eval/number"
)

// WriteVariables returns statements that give every variable its value again, to
// every digit, when they are run with angles in radians and a decimal point. A real
// is written as its recipe. Parts of it that are shared or deeply nested get names
// of their own, which are returned so that the script can remove them. The statements end
// with one for each variable. A long sum or a root that was found under another angle or
// rounding setting has the commands for that setting among the statements before those.
func (e *Env) WriteVariables(ctx context.Context) (statements, temporaries []string, err error) {
	w := recipeWriter{env: e, uses: map[number.Value]int{}, texts: map[number.Value]string{}}
	w.numbers.Settings = number.Defaults()
	// With few digits allowed, long runs of zeros are written as exponents.
	w.numbers.Format, w.numbers.MaxDigits = number.Exact, 40
	variables := e.Variables()
	var order []number.Value
	for _, v := range variables {
		order = w.visit(order, v.Value)
	}
	for _, v := range order {
		if err := w.write(ctx, v); err != nil {
			return nil, nil, err
		}
	}
	for _, v := range variables {
		text := w.texts[v.Value]
		if v.Assumed {
			text, err = w.unproven(text, v.assumption)
			if err != nil {
				return nil, nil, err
			}
		}
		text, err = w.withKind(text, v.operand())
		if err != nil {
			return nil, nil, err
		}
		if e.load(v.Name).isShare {
			text = "(100 * (" + text + "))%"
		}
		w.statements = append(w.statements, v.Name+" = "+text)
	}
	return w.statements, w.temporaries, nil
}

// withKind returns an expression for x, given one for its number.
func (w *recipeWriter) withKind(digits string, x operand) (string, error) {
	if x.kind == nil {
		return digits, nil
	}
	k, ok := x.kind.(savedKind)
	if !ok {
		return "", mathError("a value of this kind cannot be saved", "")
	}
	isSeparator := func(r rune) bool { return strings.ContainsRune(" */^()", r) }
	for word := range strings.FieldsFuncSeq(k.saved(x.value, ""), isSeparator) {
		if name, isOwn := strings.CutPrefix(word, ownPrefix); isOwn && w.taken(word) {
			return w.builtinCall(name, nil) // which fails, and says why
		}
	}
	return k.saved(x.value, "("+digits+")"), nil
}

// unproven returns an expression for the value of text that rests on an assumption like
// a, or on one that needs no warning if a is nil.
func (w *recipeWriter) unproven(text string, a *number.Assumption) (string, error) {
	var places int64
	if a != nil {
		places = a.Places
	}
	return w.builtinCall("unproven", []string{text, fmt.Sprint(places)})
}

type recipeWriter struct {
	env         *Env
	numbers     number.Context
	uses        map[number.Value]int
	texts       map[number.Value]string
	statements  []string
	temporaries []string
	lastName    int
}

// visit appends root and the values beneath it that are new, each after its
// operands, and counts their uses.
func (w *recipeWriter) visit(order []number.Value, root number.Value) []number.Value {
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
			if r, _ := recipeOf(top.value); r != nil {
				operands = r.inputs()
			}
			for _, operand := range operands {
				stack = append(stack, entry{operand, false})
			}
		}
	}
	return order
}

// write finds the text of v, whose operands have theirs.
func (w *recipeWriter) write(ctx context.Context, v number.Value) (err error) {
	const shortText, longText = 20, 200
	if r, op := recipeOf(v); r != nil {
		w.texts[v], err = w.writeRange(r, op)
		return err
	}
	op, operands, real := v.Recipe()
	var text string
	switch spelling := op.Describe(); {
	case !real:
		var digits []byte
		digits, _, err = w.numbers.Append(ctx, nil, v)
		text = string(digits)
	case spelling.Symbol == "":
		var arguments []string
		for _, operand := range operands {
			arguments = append(arguments, w.texts[operand])
		}
		text, err = w.builtinCall(spelling.Names[0], arguments)
	case len(operands) == 2:
		text = w.operand(operands[0]) + " " + spelling.Symbol + " " + w.operand(operands[1])
	case spelling.Postfix:
		text = w.operand(operands[0]) + spelling.Symbol
	default:
		text = spelling.Symbol + w.operand(operands[0])
	}
	if err != nil {
		return err
	}
	if real && len(text) > longText || w.uses[v] > 1 && len(text) > shortText {
		name := w.newName()
		w.statements = append(w.statements, name+" = "+text)
		text = name
	}
	w.texts[v] = text
	return ctx.Err()
}

// operand returns the text of v, in brackets unless it is a number, a name or a call.
func (w *recipeWriter) operand(v number.Value) string {
	text := w.texts[v]
	op, _, real := v.Recipe()
	if real && op.Describe().Symbol == "" || !strings.ContainsAny(text, " -/°") {
		return text
	}
	return "(" + text + ")"
}

func (w *recipeWriter) builtinCall(name string, arguments []string) (string, error) {
	name = ownPrefix + name
	if w.taken(name) {
		return "", nameError("'"+name+"' must keep its built-in meaning for the session to be saved",
			"remove yours with :unset "+name)
	}
	if len(arguments) == 0 {
		return name, nil
	}
	return name + "(" + strings.Join(arguments, ", ") + ")", nil
}

func (w *recipeWriter) taken(name string) bool {
	_, function := w.env.functions[name]
	return function || w.env.load(name).state != unset
}

func (w *recipeWriter) newName() string {
	for {
		w.lastName++
		if name := fmt.Sprint(ownPrefix, "part", w.lastName); !w.taken(name) {
			w.temporaries = append(w.temporaries, name)
			return name
		}
	}
}
