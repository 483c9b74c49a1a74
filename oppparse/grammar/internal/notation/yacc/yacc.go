// Package yacc reads the grammar in a file for yacc or bison, and passes over its code.
// The rules and their numbers are those that bison would report.
package yacc

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
)

// Matches reports whether a text that is not in the plain notation is meant for yacc: it has
// a prologue, or a colon and no arrow after its first left side.
func Matches(source string) bool {
	s := scanner{rest: source}
	var previous token
	for {
		t, err := s.next()
		switch {
		case t.kind == code && previous.kind != identifier, t.isAmong(declarations) && !notation.IsKeyword(t.text):
			return true
		case t.is(":") && !strings.HasPrefix(s.rest, ":") && !strings.HasPrefix(s.rest, "="):
			if previous.kind == identifier || previous.kind == reference {
				return !startsPlainRule(s.rest)
			}
		case err != nil, t.kind == endOfText:
			return false
		case t.is("=") || notation.ArrowLength(t.text+s.rest[:min(len(s.rest), len("-->"))]) > 0:
			return false
		}
		previous = t
	}
}

// startsPlainRule reports whether a word and an arrow come next, as after the label of
// "P: S -> a".
func startsPlainRule(source string) bool {
	source = strings.TrimLeft(source, " \t")
	afterName := strings.TrimLeft(strings.TrimLeftFunc(source, notation.IsWordy), " \t")
	return !notation.IsQuoted(source) && notation.ArrowLength(afterName) > 0
}

// A reader gathers rules and levels in terms of keys (see symbols.go). Names are given at
// the end, since a declaration may follow the rules that it concerns.
type reader struct {
	g      *notation.Grammar // It has only warnings and %expect until the names are given.
	tokens []token
	symbols
	rules         []notation.Rule
	levels        []notation.Level
	starts        []token
	firstLeft     string
	midRules      int
	noDefaultPrec bool
	hasDivider    bool
}

// Read returns the grammar of a file. The declarations and the %% after them may be absent.
func Read(source string) (*notation.Grammar, error) {
	tokens, err := scan(source)
	if err != nil {
		return nil, err
	}
	r := reader{g: &notation.Grammar{}, tokens: tokens, symbols: newSymbols()}
	for r.peek().kind != endOfText {
		t := r.peek()
		switch {
		case r.atRule():
			err = r.readRule()
		case t.kind == directive:
			err = r.readDeclaration()
		case t.kind == divider:
			r.hasDivider = true
			r.take()
		case t.kind == code, t.is(";"):
			r.take()
		default:
			err = unexpected(t, "a rule looks like expr : expr '+' term | term ;")
		}
		if err != nil {
			return nil, err
		}
	}
	return r.grammar()
}

func (r *reader) peek() token { return r.tokens[0] }

// take returns the next token and moves past it, unless it is the last.
func (r *reader) take() token {
	t := r.tokens[0]
	if t.kind != endOfText {
		r.tokens = r.tokens[1:]
	}
	return t
}

// atRule reports whether a left side and its colon come next.
func (r *reader) atRule() bool {
	if r.peek().kind != identifier {
		return false
	}
	if r.tokens[1].kind == reference {
		return r.tokens[2].is(":")
	}
	return r.tokens[1].is(":")
}

func unexpected(t token, hint string) error {
	if err := notation.CheckName(t.line, t.text); err != nil {
		return err
	}
	return notation.Fault(t.line, "unexpected "+t.text, hint)
}

// readDeclaration takes a directive with its arguments. Only a few change the grammar.
func (r *reader) readDeclaration() error {
	keyword := r.take()
	var arguments []token
	for t := r.peek(); !r.atRule() && !t.is(";"); t = r.peek() {
		if t.kind == directive || t.kind == divider || t.kind == endOfText {
			break
		}
		if t.is("|") && r.firstLeft != "" {
			return unknownInRule(keyword)
		}
		arguments = append(arguments, r.take())
	}
	if !keyword.isAmong(declarations) {
		return r.passOver(keyword)
	}
	// Tags, numbers and the _( ) round a translated alias say nothing about the grammar.
	isTranslation := slices.ContainsFunc(arguments, func(t token) bool { return t.is("(") })
	named := slices.DeleteFunc(slices.Clone(arguments), func(t token) bool {
		return !t.isSymbol() || isTranslation && t.text == "_"
	})
	switch name := strings.ReplaceAll(keyword.text, "_", "-"); name {
	case "%token", "%term":
		r.declareTokens(arguments, named)
	case "%left", "%right", "%nonassoc", "%precedence":
		return r.declareLevel(keyword, arguments, named)
	case "%binary":
		keyword.text = "%nonassoc"
		return r.declareLevel(keyword, arguments, named)
	case "%start":
		r.starts = append(r.starts, named...)
	case "%expect", "%expect-rr":
		r.expect(name, arguments)
	case "%no-default-prec":
		r.noDefaultPrec = true
	case "%default-prec":
		r.noDefaultPrec = false
	}
	return nil
}

func (r *reader) declareTokens(arguments, named []token) {
	for i, t := range named {
		if t.kind == text && i > 0 && named[i-1].kind != text {
			r.alias(keyOf(named[i-1]), keyOf(t))
		} else {
			r.isToken[keyOf(t)] = true
		}
	}
	for i, t := range arguments {
		if t.kind == number && t.text == "0" && i > 0 && arguments[i-1].isSymbol() {
			r.endOfInput = keyOf(arguments[i-1])
		}
	}
}

func (r *reader) declareLevel(keyword token, arguments, named []token) error {
	for _, t := range arguments {
		if t.kind == punctuation && !t.is(",") {
			return unexpected(t, notation.QuoteHint)
		}
	}
	if len(named) == 0 {
		return notation.Fault(keyword.line, keyword.text+" names no terminal", "")
	}
	level := notation.Level{Keyword: keyword.text, Line: keyword.line}
	for _, t := range named {
		r.isToken[keyOf(t)] = true
		level.Names = append(level.Names, keyOf(t))
	}
	r.levels = append(r.levels, level)
	return nil
}

// readRule takes a left side and its alternatives. The semicolon after them is optional,
// and a bar may follow it.
func (r *reader) readRule() error {
	left := r.take()
	if r.peek().kind == reference {
		r.take()
	}
	if err := notation.CheckName(left.line, left.text); err != nil {
		return err
	}
	if r.firstLeft == "" {
		r.firstLeft = left.text
	}
	for {
		separator := r.take()
		if separator.is(":") && r.atEndOfAlternative() && !r.peek().is("|") {
			r.g.NoteCommentBody(left.line, left.text, r.peek().comment)
		}
		if err := r.readAlternative(notation.Rule{Left: left.text, Line: separator.line}); err != nil {
			return err
		}
		for r.peek().is(";") {
			r.take()
		}
		if !r.peek().is("|") {
			return nil
		}
	}
}

// readAlternative reads one right side for rule, and adds the result. As in yacc, an action
// that is not last becomes a nonterminal of its own.
func (r *reader) readAlternative(rule notation.Rule) error {
	afterAction := false
	for !r.atEndOfAlternative() {
		t := r.take()
		if afterAction && (t.isSymbol() || t.kind == code) {
			rule.Right = append(rule.Right, r.midRule(t.line))
			afterAction = false
		}
		switch {
		case t.isSymbol():
			rule.Right = append(rule.Right, keyOf(t))
		case t.kind == code:
			afterAction = true
		case t.kind == directive && !t.isAmong(inRules):
			return unknownInRule(t)
		case t.kind == directive && t.text == "%prec":
			if !r.peek().isSymbol() || rule.Prec != "" {
				return notation.Fault(t.line, "an alternative may have one %prec, with a terminal after it", "")
			}
			rule.Prec = keyOf(r.take())
			r.isToken[rule.Prec] = true
		case t.kind == directive && t.text != "%empty":
			r.take() // the argument of %dprec, %merge or %expect
		case t.kind == directive, t.kind == reference:
		case (t.kind == tag || t.is("=")) && r.peek().kind == code:
			// A mid-rule action may have a type, and old files write = before any action.
		default:
			return unexpected(t, notation.QuoteHint)
		}
	}
	r.rules = append(r.rules, rule)
	return nil
}

func (r *reader) atEndOfAlternative() bool {
	t := r.peek()
	if t.kind == directive {
		return t.isAmong(declarations) && !t.isAmong(inRules)
	}
	return t.is("|") || t.is(";") || t.kind == divider || t.kind == endOfText || r.atRule()
}

const midRulePrefix = "$@"

// midRule returns the nonterminal that stands for an action in the middle of a rule. The
// parser runs the action when it reduces by that nonterminal's empty rule.
func (r *reader) midRule(line int) string {
	r.midRules++
	name := midRulePrefix + strconv.Itoa(r.midRules)
	r.rules = append(r.rules, notation.Rule{Left: name, Line: line})
	return name
}
