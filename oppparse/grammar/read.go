package grammar

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A reader gathers the rules and declarations of a text, with the line of each.
type reader struct {
	productions []production
	ruleLines   []int
	levels      []Level
	levelLines  []int
	tally       tally
	isLeft      map[string]bool
}

// Read returns the grammar that text holds: lines such as "E -> E + T | T", and
// precedence declarations as in yacc. Its error is an *Error with a Line.
func Read(text string) (*Grammar, error) {
	r := reader{isLeft: map[string]bool{}}
	if err := r.read(text); err != nil {
		return nil, err
	}
	return build(r.productions, r.levels), nil
}

func (r *reader) read(text string) *Error {
	lines, err := scan(text)
	if err != nil {
		return err
	}
	for _, l := range lines {
		if err := r.line(l); err != nil {
			return err.onLine(l.number)
		}
	}
	if len(r.productions) == 0 {
		return &Error{Line: 1, Message: "there are no rules", Hint: ruleHint}
	}
	if err := r.dropEndMarkers(); err != nil {
		return err
	}
	if err := r.checkIntent(lines); err != nil {
		return err
	}
	r.unifySpellings()
	return r.checkDeclarations()
}

const ruleHint = "a rule looks like E -> E + T | T"

func (r *reader) line(l line) *Error {
	first := l.words[0]
	switch at := slices.Index(l.words, arrow); {
	case isDirective(first) || first == "%%":
		return r.declaration(l)
	case first == bar && len(r.productions) == 0:
		return &Error{Message: "a line that starts with | continues a rule, but no rule comes before it"}
	case first == bar:
		return r.alternatives(r.productions[len(r.productions)-1].left, l.words[1:], l.number)
	case at < 0:
		return &Error{Message: "this line has no arrow", Hint: ruleHint + "; a line that continues one starts with |"}
	case at == 0:
		return &Error{Message: "the rule has no left side", Hint: "a line that continues a rule starts with |"}
	case at > 1:
		return &Error{Message: "the left side must be one symbol", Hint: ruleHint}
	case isQuoted(first) || first == endName || isEmptyString(first, true):
		return faultf("", "%s cannot be a left side", first)
	}
	r.isLeft[first] = true
	return r.alternatives(first, l.words[2:], l.number)
}

// isDirective tells %left and its kin from operators such as % and %=.
func isDirective(word string) bool {
	name, ok := strings.CutPrefix(word, "%")
	initial, _ := utf8.DecodeRuneInString(name)
	return ok && unicode.IsLetter(initial)
}

func (r *reader) alternatives(left string, words []string, line int) *Error {
	for {
		end := slices.Index(words, bar)
		if end < 0 {
			return r.alternative(left, words, line)
		}
		if err := r.alternative(left, words[:end], line); err != nil {
			return err
		}
		words = words[end+1:]
	}
}

func (r *reader) alternative(left string, words []string, line int) *Error {
	p := production{left: left}
	if at := slices.Index(words, "%prec"); at >= 0 {
		if at != len(words)-2 {
			return &Error{Message: "%prec takes one name and ends its alternative", Hint: "for example E -> - E %prec UMINUS"}
		}
		words, p.prec = words[:at], words[at+1]
	}
	for _, word := range words {
		switch {
		case word == arrow:
			return &Error{Message: "an arrow stands inside a right side", Hint: "give each rule a line of its own, or write '->' for a terminal"}
		case isEmptyString(word, len(words) == 1):
		case isDirective(word):
			return faultf("put it in quotes if it is a terminal", "%s cannot stand in a rule", word)
		default:
			p.right = append(p.right, word)
		}
	}
	r.productions, r.ruleLines = append(r.productions, p), append(r.ruleLines, line)
	return r.tally.add(p)
}

func (r *reader) declaration(l line) *Error {
	keyword, names := l.words[0], l.words[1:]
	switch keyword {
	case "%left", "%right", "%nonassoc":
	case "%token", "%%":
		return nil // yacc needs these; here they add nothing
	case "%start":
		return faultf("the left side of the first rule is the start symbol", "there is no %s", keyword)
	default:
		return faultf("the declarations are %left, %right and %nonassoc", "unknown declaration %s", keyword)
	}
	if len(names) == 0 {
		return faultf("for example "+keyword+" + -", "%s names no terminal", keyword)
	}
	for _, name := range names {
		if name == bar || name == arrow || name == endName || isEmptyString(name, false) || isDirective(name) {
			return faultf("put it in quotes if it is a terminal", "%s cannot have a precedence", name)
		}
	}
	r.levels, r.levelLines = append(r.levels, Level{keyword, names}), append(r.levelLines, l.number)
	return nil
}

// dropEndMarkers accepts the S -> E $ of books that augment a grammar by hand. Every
// method supplies that $ itself, so dropping it changes nothing.
func (r *reader) dropEndMarkers() *Error {
	start := r.productions[0].left
	recursive := slices.ContainsFunc(r.productions, func(p production) bool { return slices.Contains(p.right, start) })
	for i := range r.productions {
		p := &r.productions[i]
		at := slices.Index(p.right, endName)
		if at < 0 {
			continue
		}
		if recursive || p.left != start || at != len(p.right)-1 {
			return &Error{Line: r.ruleLines[i], Message: "$ marks the end of the input, which cannot come here",
				Hint: "leave it out, or write '$' for a terminal"}
		}
		p.right = p.right[:at]
	}
	return nil
}

// unifySpellings makes '+', "+" and + one name: the bare one if that is used.
func (r *reader) unifySpellings() {
	var uses []*string
	for i := range r.productions {
		p := &r.productions[i]
		for k := range p.right {
			uses = append(uses, &p.right[k])
		}
		if p.prec != "" {
			uses = append(uses, &p.prec)
		}
	}
	for _, level := range r.levels {
		for k := range level.Names {
			uses = append(uses, &level.Names[k])
		}
	}
	// A quoted 'a' stays a terminal even where a is a nonterminal.
	uses = slices.DeleteFunc(uses, func(name *string) bool { return r.isLeft[*name] })
	spelling := map[string]string{}
	for _, name := range uses {
		if text := unquote(*name); spelling[text] == "" || text == *name {
			spelling[text] = *name
		}
	}
	for _, name := range uses {
		*name = spelling[unquote(*name)]
	}
}

func (r *reader) checkDeclarations() *Error {
	declared := map[string]bool{}
	for i, level := range r.levels {
		for _, name := range level.Names {
			if r.isLeft[name] {
				return faultf("only terminals have a precedence", "%s is a nonterminal", name).onLine(r.levelLines[i])
			}
			if declared[name] {
				return faultf("", "%s is given a precedence twice", name).onLine(r.levelLines[i])
			}
			declared[name] = true
		}
	}
	for i, p := range r.productions {
		if p.prec != "" && !declared[p.prec] {
			return faultf("declare it in a %left, %right or %nonassoc line", "%s has no precedence", p.prec).onLine(r.ruleLines[i])
		}
	}
	return nil
}
