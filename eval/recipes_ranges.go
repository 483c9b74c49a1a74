package eval

import (
	"cmp"
	"slices"
	"strings"

	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// This file saves a real whose recipe is a range. The range is written out again, but with
// names of its own for every variable and function that it froze, since those of the session
// may have changed. Loading it freezes them anew, and then they are removed.

// recipeOf returns the range that v keeps, and the operation on it, or nil.
func recipeOf(v number.Value) (*recipe, number.Op) {
	f, op := v.Function()
	r, _ := f.(*recipe)
	return r, op
}

// body returns the scope of the body of r.
func (r *recipe) body() scope { return scope{r.tree, r.Body, r.locals} }

// bounds returns the ends and the step of r, and the locals of the routine that encloses it.
func (r *recipe) bounds() []operand {
	return append([]operand{r.from, r.to, r.grid.step}, r.values[:len(r.used)]...)
}

// inputs returns every value that r has frozen.
func (r *recipe) inputs() []number.Value {
	var values []number.Value
	for _, x := range r.bounds() {
		values = append(values, x.value)
	}
	scopes, _ := r.env.reach(r.body())
	for _, s := range scopes {
		for i := range s.globals() {
			values = append(values, r.variable(s.tree.Text(i)).value)
		}
	}
	return values
}

// variable returns what a name that is not local held when r was frozen.
func (r *recipe) variable(name string) variable {
	if b := builtinNamed(name); b != nil && b.Name == Ans && r.env.cell(name) == nil {
		name = Ans
	}
	return r.env.load(name)
}

// A rangeWriter writes one recipe, whose inputs have their texts.
type rangeWriter struct {
	*recipeWriter
	recipe               *recipe
	variables, functions map[string]string // the new name of each
	rounds               bool              // the recipe calls round, so the mode matters
	err                  error
}

// writeRange adds the statements that compute op on r, and returns the name of the result.
func (w *recipeWriter) writeRange(r *recipe, op number.Op) (string, error) {
	rw := rangeWriter{recipeWriter: w, recipe: r, variables: map[string]string{}, functions: map[string]string{}}
	rw.writeFunctions()
	outer := map[string]string{}
	for slot, used := range r.used {
		if used {
			outer[r.locals[slot]] = rw.name(r.values[slot])
		}
	}
	delete(outer, r.name())
	variable := rw.local(r.name())
	body, from, to := scope{r.tree, r.Body, []string{r.name()}}, r.from, r.to
	if op == number.Solve && from.kind != nil {
		// The root is a plain number, so the variable gets its unit where it is used.
		body.locals, outer[r.name()] = nil, "("+rw.ofKind(variable, from)+")"
		from.kind, to.kind = nil, nil
	}
	text := rw.print(body, outer) + " for " + variable + " = " + rw.name(from) + ".." + rw.name(to)
	if op != number.Solve {
		text += " step " + rw.name(r.grid.step)
	}
	text = rw.builtin(op.Describe().Names[0]) + "(" + text + ")"

	settings, name := &r.env.Numbers.Settings, w.newName()
	if rw.rounds {
		w.statements = append(w.statements, ":rounding "+settings.Rounding.String())
	}
	if settings.Degrees {
		w.statements = append(w.statements, ":angle deg", name+" = "+text, ":angle rad")
	} else {
		w.statements = append(w.statements, name+" = "+text)
	}
	return name, rw.err
}

func (w *rangeWriter) writeFunctions() {
	env := w.recipe.env
	_, functions := env.reach(w.recipe.body())
	for _, name := range functions {
		w.functions[name] = w.newName()
	}
	for _, name := range functions {
		f := env.functions[name]
		if f == nil {
			continue // Its definition failed, so the recipe never calls it.
		}
		var parameters []string
		for _, parameter := range f.Parameters {
			parameters = append(parameters, w.local(parameter))
		}
		body := w.print(scope{f.Definition, f.Definition.Body(), f.Parameters}, nil)
		w.statements = append(w.statements, w.functions[name]+"("+strings.Join(parameters, ", ")+") = "+body)
	}
}

// name assigns x to a new name, so that the body does not compute it for each value.
func (w *rangeWriter) name(x operand) string {
	name := w.newName()
	w.statements = append(w.statements, name+" = "+w.ofKind(w.texts[x.value], x))
	return name
}

// ofKind returns an expression for the number that digits give, with the kind of x.
func (w *rangeWriter) ofKind(digits string, x operand) string {
	text, err := w.withKind(digits, x)
	if err != nil {
		w.err = err
	}
	return text
}

// local returns a name for a parameter or a variable that is neither an operator nor a built-in.
func (w *rangeWriter) local(name string) string { return ownPrefix + "at_" + name }

func (w *rangeWriter) builtin(name string) string {
	text, err := w.builtinCall(name, nil)
	if err != nil {
		w.err = err
	}
	return text
}

// print writes s with the new names. Those of outer are the locals of an enclosing routine.
func (w *rangeWriter) print(s scope, outer map[string]string) string {
	t, first := s.tree, s.tree.First(s.root)
	globals := slices.Sorted(s.globals())
	// The printer takes a tree, so this makes one in which each node has a token of its own.
	renamed := &oppparse.Tree{Language: t.Language}
	var source strings.Builder
	for i := first; i <= s.root; i++ {
		node, token, text := t.Nodes[i], t.Token(i), t.Text(i)
		_, isGlobal := slices.BinarySearch(globals, i)
		switch called := calledAt(t, i); {
		case called != "":
			node.Op, token.Kind, text = oppparse.Call, lexer.Call, w.function(called)
		case isGlobal && outer[text] != "":
			text = outer[text]
		case isGlobal:
			text = w.global(text)
		case token.Kind == lexer.Name:
			text = w.local(text)
		}
		token.Start = int32(source.Len())
		source.WriteString(text)
		token.End = int32(source.Len())
		node.Token, node.First, node.Parent = int32(i-first), node.First-int32(first), node.Parent-int32(first)
		if i == s.root {
			node.Parent = -1
		}
		renamed.Tokens, renamed.Nodes = append(renamed.Tokens, token), append(renamed.Nodes, node)
	}
	renamed.Source = source.String()
	return oppparse.Printer{Portable: true}.Print(renamed)
}

func (w *rangeWriter) function(name string) string {
	b := builtinNamed(name)
	if w.functions[name] != "" || b == nil {
		return cmp.Or(w.functions[name], name)
	}
	w.rounds = w.rounds || b.op == number.Round
	return w.builtin(b.Name)
}

// global returns the name to write for one that is not local. A word that is no variable,
// constant, unit or date, such as the name of a form, stays as it is.
func (w *rangeWriter) global(name string) string {
	if v := w.recipe.variable(name); v.state == set {
		if w.variables[name] == "" {
			w.variables[name] = w.name(v.operand)
		}
		return w.variables[name]
	}
	if b := builtinNamed(name); b != nil && b.Parameters == "" {
		return w.builtin(b.Name)
	}
	switch env := w.recipe.env; {
	case strings.EqualFold(name, Today):
		return w.name(env.today())
	case env.IsUnit(name) && lexer.IsName(name) && !slices.Contains(formNames(), name):
		return w.builtin(strings.TrimPrefix(name, ownPrefix))
	}
	return name
}
