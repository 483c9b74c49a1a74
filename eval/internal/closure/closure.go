// Package closure writes the body of a range, with all that it has frozen, as text that means
// the same in any session. A saved session keeps a long sum or a root as that text, and two
// of them are proved equal by it. Text that is read and written again comes out unchanged.
package closure

import (
	"fmt"
	"slices"
	"strings"

	"opcalc/eval/internal/forms"
	"opcalc/eval/internal/names"
	"opcalc/eval/internal/value"
	"opcalc/eval/number"
	"opcalc/lexer"
	"opcalc/oppparse"
)

// A Closure is the body of a range, and what its names meant when it ran.
type Closure struct {
	Values *value.Context
	Names  *names.Table // frozen
	Body   names.Scope  // whose only local is the variable of the range
	// Outer has the values of the parameters and variables of whatever encloses the range.
	Outer map[string]value.Value
}

// A Namer gives the names that stand in the text for those of the user, which may have
// changed their meanings since.
type Namer interface {
	value.Saver
	// NewName returns a name that is not in use.
	NewName() string
	// Hold returns a new name that holds x.
	Hold(x value.Value) string
}

// A Text is a Closure written out.
type Text struct {
	Definitions []string // of the functions that the body calls
	Body        string
	Variable    string
	Rounds      bool // it calls round, so the rounding mode matters
	// MayReadClock says that it calls a function whose result may depend on the date.
	MayReadClock bool
}

// Write returns the text of c. The variable is a plain number in it, which is put on the
// given axis where it is used.
func (c *Closure) Write(namer Namer, axis value.Axis) (Text, error) {
	w := writer{Closure: c, namer: namer, functions: map[string]string{}, held: map[holding]string{}}
	_, functions := c.Names.Reach(c.Body)
	for _, name := range functions {
		w.functions[name] = namer.NewName()
	}
	for _, name := range functions {
		// A function whose definition failed is never called, or there would be no recipe.
		if f := c.Names.Function(name); f != nil {
			w.define(f)
		}
	}
	locals := localNames{}
	w.text.Variable = locals.of(c.Body.Locals[0])
	variable := value.Save(variableSaver{namer, w.text.Variable}, axis.At(number.Value{}))
	w.text.Body = w.print(c.Body, locals, "("+variable+")")
	return w.text, w.err
}

// A variableSaver writes a name in place of the real of a value.
type variableSaver struct {
	value.Saver
	name string
}

func (s variableSaver) Real(number.Value) string { return s.name }

// localNames number the parameters and the variables of ranges in one scope, so that none
// is an operator or a built-in.
type localNames map[string]string

func (l localNames) of(name string) string {
	if l[name] == "" {
		l[name] = fmt.Sprint(value.OwnPrefix, "at_", len(l)+1)
	}
	return l[name]
}

// A holding is a name whose value is written once. An outer local may hide a variable.
type holding struct {
	name    string
	isOuter bool
}

type writer struct {
	*Closure
	namer     Namer
	functions map[string]string // the new name of each
	held      map[holding]string
	text      Text
	err       error
}

func (w *writer) define(f *names.Function) {
	locals := localNames{}
	var parameters []string
	for _, parameter := range f.Parameters {
		parameters = append(parameters, locals.of(parameter))
	}
	head := w.functions[f.Name] + "(" + strings.Join(parameters, ", ") + ")"
	w.text.Definitions = append(w.text.Definitions, head+" = "+w.print(f.Scope(), locals, ""))
}

// print writes s with the new names. For the body of the range, variable is what to write for
// its variable, and for that of a function it is "".
func (w *writer) print(s names.Scope, locals localNames, variable string) string {
	t, first := s.Tree, s.Tree.First(s.Root)
	free := slices.Sorted(names.Free(t, s.Root))
	lists := w.lateLists(s)
	renamed := treeBuilder{tree: oppparse.Tree{Language: t.Language}}
	for i := first; i <= s.Root; i++ {
		for _, name := range slices.Backward(lists[i]) {
			renamed.add(oppparse.Operand, lexer.Token{Kind: lexer.Name}, w.global(name, name, false), 0)
		}
		op, token, text, children := t.Nodes[i].Op, t.Token(i), t.Text(i), t.ChildCount(i)
		_, isFree := slices.BinarySearch(free, i)
		switch called := names.CalledAt(t, i); {
		case w.Names.IndexedAt(t, i) != "":
			token, text, children = lexer.Token{Kind: lexer.Call}, value.OwnPrefix+"element", 2
		case forms.NamesForm(t, i):
			// The name of a form keeps its meaning, whatever else has that name.
		case called != "":
			op, token.Kind, text = oppparse.Call, lexer.Call, w.function(called)
		case token.IsInstant():
			// It may depend on the day, and on the computer's zone.
			x, err := w.Values.ParseInstant(token.Numeral(t.Source))
			if err == nil {
				token, text = lexer.Token{Kind: lexer.Name}, w.hold(holding{name: text}, x)
			}
		case isFree && w.isUnknown(s, i):
			text = locals.of(text)
		case isFree && !slices.Contains(s.Locals, text):
			text = w.global(text, w.Names.UnitWordAt(t, i), variable != "")
		case isFree && variable != "":
			text = variable
		case token.Kind == lexer.Name:
			text = locals.of(text)
		}
		if token.Kind == lexer.Name && text != t.Text(i) {
			token = lexer.Token{Kind: lexer.Name} // the new name is read as it stands
		}
		if op == oppparse.Mul && !w.joinsUnits(s, i, free) {
			renamed.addSpace()
		}
		renamed.add(op, token, text, children)
	}
	return settled(portable.Print(renamed.finish()))
}

// isUnknown reports whether the free name at node i is one that a solve without a "for" finds for itself.
// It must have no value in the session that reads it either.
func (w *writer) isUnknown(s names.Scope, i int) bool {
	t, name := s.Tree, s.Tree.Text(i)
	_, isOuter := w.Outer[name]
	b := names.FindBuiltin(name)
	hasMeaning := isOuter && t == w.Body.Tree || slices.Contains(s.Locals, name) || w.Names.HasVariable(name) ||
		b != nil && b.IsConstant() || w.Names.IsUnit(name) || names.SpellsInfinity(name)
	for node := i; !hasMeaning && node != s.Root; {
		node = int(t.Nodes[node].Parent)
		if t.Nodes[node].Op == oppparse.Call && names.SolvesWithoutFor(t, node) {
			return true
		}
	}
	return false
}

// lateLists finds each "v[k]" in s that was read as a call, since v became a list only later. It
// returns the names of the lists by the node at which their index starts, the innermost first.
func (w *writer) lateLists(s names.Scope) map[int][]string {
	t, lists := s.Tree, map[int][]string{}
	for i := t.First(s.Root); i <= s.Root; i++ {
		if name := w.Names.IndexedAt(t, i); name != "" {
			lists[t.First(i)] = append(lists[t.First(i)], name)
		}
	}
	return lists
}

// joinsUnits reports whether the "*" at node i may be that of "N*m". Spaces round any other
// mean nothing. free has the nodes of the names that no inner range binds.
func (w *writer) joinsUnits(s names.Scope, i int, free []int) bool {
	t := s.Tree
	word := t.Text(t.First(t.Right(i)))
	_, isOuter := w.Outer[word]
	isOwn := isOuter && s.Tree == w.Body.Tree || slices.Contains(s.Locals, word) || w.Names.HasVariable(word)
	_, isFree := slices.BinarySearch(free, t.First(t.Right(i)))
	return t.Clings(i) && isFree && !isOwn && w.Names.IsUnit(word)
}

var portable = oppparse.Printer{Portable: true}

// settled returns text as it is printed once it has been read back. The first printing spells
// some things in more words than they had, as it does a superscript, and a second changes nothing.
func settled(text string) string {
	language := oppparse.Standard()
	scanner := lexer.Lexer{Vocabulary: language.Vocabulary(), Mark: lexer.MarkPoint}
	tokens, _, failure := scanner.Statement(text)
	if failure != nil {
		return text
	}
	parser := oppparse.Parser{Language: language}
	tree, failure := parser.Parse(text, tokens)
	if failure != nil {
		return text
	}
	return portable.Print(tree)
}

func (w *writer) function(name string) string {
	if w.functions[name] != "" {
		return w.functions[name]
	}
	b := names.FindBuiltin(name)
	if b == nil {
		return name
	}
	w.text.Rounds = w.text.Rounds || b.Op == number.Round
	w.text.MayReadClock = w.text.MayReadClock || b.Function != nil && b.Function.ReadsClock
	return w.namer.Word(b.Name)
}

// global returns the name to write for one that is not local. unitWord is what it stands
// for as a unit. A word that has no meaning stays as it is.
func (w *writer) global(name, unitWord string, seesOuter bool) string {
	if x, isOuter := w.Outer[name]; isOuter && seesOuter {
		return w.hold(holding{name, true}, x)
	}
	if v := w.Names.Read(name); v.State == names.Set {
		return w.hold(holding{name: name}, v.Value)
	}
	switch b := names.FindBuiltin(name); {
	case b != nil && b.IsConstant() && b.Function != nil && b.Function.ReadsClock:
		x, err := b.Function.Call(w.Values, nil)
		if err != nil {
			w.err = err
		}
		return w.hold(holding{name: name}, x)
	case b != nil && b.IsConstant():
		return w.namer.Word(b.Name)
	case names.SpellsInfinity(name):
		return w.namer.Word(names.Infinity)
	case w.Names.IsUnit(unitWord) && lexer.IsName(unitWord):
		return w.namer.Word(w.Names.SavedWord(unitWord))
	}
	return name
}

// hold gives a value a name, so that the body does not compute it each time that it runs.
func (w *writer) hold(key holding, x value.Value) string {
	if w.held[key] == "" {
		w.held[key] = w.namer.Hold(x)
	}
	return w.held[key]
}
