package ebnf

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
)

// A lowering turns expressions into plain rules, with a helper nonterminal for each option,
// repetition and inner choice. Equal helpers are shared, since two would be in conflict.
type lowering struct {
	g           *notation.Grammar
	definitions map[string][]*expression // by the name of the left side
	taken       map[string]bool          // the names that a helper must not take
	helpers     map[string]string        // their names, by their suffix and alternatives
	pending     []notation.Rule          // of the helpers, to follow the rule at hand
	owner       string                   // the left side of the rule at hand
	steps       int
	err         error // once it is set, results mean nothing
}

// lower adds the definitions to g as plain rules. Those of the nonterminals that it invents
// for a definition follow that definition's own.
func lower(g *notation.Grammar, definitions []definition) error {
	l := &lowering{
		g:           g,
		definitions: map[string][]*expression{},
		taken:       map[string]bool{},
		helpers:     map[string]string{},
	}
	for _, d := range definitions {
		left := nameOf(d.left)
		l.definitions[left] = append(l.definitions[left], d.expression)
		l.taken[left] = true
		for _, t := range d.right {
			l.taken[t.text] = true
		}
	}
	for _, d := range definitions {
		l.owner = nameOf(d.left)
		l.pending = nil
		rules := rulesOf(l.owner, l.alternatives(d.expression), d.line)
		if l.err != nil {
			return l.err
		}
		for _, rule := range append(rules, l.pending...) {
			if err := g.Add(rule); err != nil {
				return err
			}
		}
	}
	return nil
}

func rulesOf(left string, alternatives [][]string, line int) (rules []notation.Rule) {
	for _, right := range alternatives {
		rules = append(rules, notation.Rule{Left: left, Right: right, Line: line})
	}
	return rules
}

// stopped counts a step, and reports whether there is an error. Counts and exceptions let a
// short text ask for any amount of work.
func (l *lowering) stopped(e *expression) bool {
	const maxSteps = 1000000
	l.steps++
	if l.steps > maxSteps && l.err == nil {
		l.err = notation.TooLarge(e.line, maxSteps, "steps to spell out its EBNF")
	}
	return l.err != nil
}

// alternatives returns the right sides that together derive what e does.
func (l *lowering) alternatives(e *expression) [][]string {
	switch {
	case l.stopped(e):
		return nil
	case e.form == choice:
		var all [][]string
		for _, part := range e.parts {
			all = append(all, l.alternatives(part)...)
		}
		return all
	case e.form == sequence && len(e.parts) == 1:
		return l.alternatives(e.parts[0])
	case e.form == option:
		return append(withoutEmpty(l.alternatives(e.parts[0])), nil)
	case e.form == exception:
		return l.excepted(e)
	}
	return [][]string{l.symbols(e)}
}

func withoutEmpty(alternatives [][]string) [][]string {
	return slices.DeleteFunc(alternatives, func(right []string) bool { return len(right) == 0 })
}

// symbols returns one right side that derives what e does.
func (l *lowering) symbols(e *expression) []string {
	if l.stopped(e) {
		return nil
	}
	switch e.form {
	case symbol:
		return []string{e.name}
	case sequence:
		var right []string
		for _, part := range e.parts {
			right = append(right, l.symbols(part)...)
			if len(right) > notation.MaxRuleLength {
				l.err = notation.RuleTooLong(e.line)
				return nil
			}
		}
		return right
	case option:
		return []string{l.helper("opt", withoutEmpty(l.alternatives(e.parts[0])), e.line)}
	case repetition:
		return []string{l.helper("rep", withoutEmpty(l.alternatives(e.parts[0])), e.line)}
	case oneOrMore:
		// x+ is x x*, which a top-down parser can take as it is.
		once := l.group(l.alternatives(e.parts[0]), e.line)
		return append(slices.Clip(once), l.helper("rep", withoutEmpty([][]string{once}), e.line))
	}
	return l.group(l.alternatives(e), e.line)
}

// group returns one right side for some alternatives.
func (l *lowering) group(alternatives [][]string, line int) []string {
	if len(alternatives) == 1 {
		return alternatives[0]
	}
	return []string{l.helper("alt", alternatives, line)}
}

// helper returns the nonterminal for a choice (alt), an option (opt) or a repetition (rep)
// of some alternatives. A repetition is right recursive, which suits every method.
func (l *lowering) helper(suffix string, alternatives [][]string, line int) string {
	texts := []string{suffix}
	for _, right := range alternatives {
		texts = append(texts, strings.Join(right, "\t"))
	}
	key := strings.Join(texts, "\n")
	if l.helpers[key] != "" || l.err != nil {
		return l.helpers[key]
	}
	base := l.owner
	if len(alternatives) == 1 && len(alternatives[0]) == 1 && l.definitions[alternatives[0][0]] != nil {
		base = alternatives[0][0]
	}
	name := l.newName(base, suffix)
	l.helpers[key] = name
	if suffix == "rep" {
		for i, right := range alternatives {
			alternatives[i] = append(slices.Clip(right), name)
		}
	}
	if suffix != "alt" {
		alternatives = append(alternatives, nil)
	}
	l.pending = append(l.pending, rulesOf(name, alternatives, line)...)
	l.err = notation.CheckSize(line, len(l.g.Rules)+len(l.pending), 0)
	if l.err == nil {
		l.err = notation.CheckName(line, name)
	}
	return name
}

// newName returns a name such as term_rep, term_rep2 or <term_rep> that is not taken.
func (l *lowering) newName(base, suffix string) string {
	opening, stem, closing := notation.Unbracket(base)
	for n := 1; ; n++ {
		name := opening + stem + "_" + suffix
		if n > 1 {
			name += strconv.Itoa(n)
		}
		name += closing
		if !l.taken[name] {
			l.taken[name] = true
			return name
		}
	}
}

// excepted returns the alternatives that an exception leaves.
func (l *lowering) excepted(e *expression) (alternatives [][]string) {
	terminals, ok := l.terminals(e, 0)
	for _, terminal := range terminals {
		alternatives = append(alternatives, []string{terminal})
	}
	switch {
	case l.err != nil:
	case !ok:
		l.err = notation.Fault(e.line,
			"an exception can be read only between short lists of terminals in quotes",
			"others need not be context-free; write out what is left, or write '-' for a terminal")
	case len(terminals) == 0:
		l.err = notation.Fault(e.line, "this exception leaves nothing", "")
	}
	return alternatives
}

// terminals returns the terminals among which e is a choice, if it is no more than that.
func (l *lowering) terminals(e *expression, depth int) (terminals []string, ok bool) {
	parts := e.parts
	switch {
	case l.stopped(e) || depth > maxDepth:
		return nil, false
	case e.form == symbol && l.definitions[e.name] == nil:
		return []string{e.name}, notation.IsQuoted(e.name) && !e.isClass
	case e.form == symbol:
		parts = l.definitions[e.name]
	case e.form == exception:
		kept, keptOK := l.terminals(parts[0], depth+1)
		excepted, exceptedOK := l.terminals(parts[1], depth+1)
		slices.Sort(excepted)
		isExcepted := func(terminal string) bool {
			_, found := slices.BinarySearch(excepted, terminal)
			return found
		}
		return slices.DeleteFunc(kept, isExcepted), keptOK && exceptedOK
	case e.form != choice && (e.form != sequence || len(parts) != 1):
		return nil, false
	}
	for _, part := range parts {
		more, ok := l.terminals(part, depth+1)
		if !ok {
			return nil, false
		}
		terminals = append(terminals, more...)
	}
	return terminals, true
}
