package ebnf

import (
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
)

type form int

const (
	symbol     form = iota
	sequence        // of any number of parts
	choice          // among its parts
	option          // of its one part
	repetition      // of its one part, perhaps no times
	oneOrMore       // of its one part
	exception       // its first part, but for its second
)

// An expression is a right side of EBNF, or a part of one.
type expression struct {
	form    form
	name    string // of a symbol
	isClass bool   // the symbol stands for characters that are too many to list
	parts   []*expression
	line    int
}

func wrap(f form, part *expression) *expression {
	return &expression{form: f, parts: []*expression{part}, line: part.line}
}

// maxDepth bounds how deep brackets and signs may nest.
const maxDepth = 100

const ellipses = "... .. …"

// A parser makes expressions of the tokens of right sides, by recursive descent.
type parser struct {
	g *notation.Grammar
	style
	isLeft     map[string]bool
	commasJoin bool // a comma is ISO's concatenation, and no terminal
	// attachedSigns is set once a sign has been met that touches its item, as in x* or {x}.
	attachedSigns bool
	// quotesFreely is set once a terminal is in quotes that the plain notation would not need.
	quotesFreely bool
	doubtsSigns  bool // a warning has said that a sign may be meant otherwise

	listed int // the characters of all classes so far

	tokens []token // what is left of the right side
	last   token   // that was taken
	depth  int
}

func (p *parser) peek(ahead int) token {
	if ahead >= len(p.tokens) {
		return token{line: p.last.line}
	}
	return p.tokens[ahead]
}

func (p *parser) take() token {
	p.last = p.tokens[0]
	p.tokens = p.tokens[1:]
	return p.last
}

func (p *parser) rightSide(d definition) (*expression, error) {
	p.tokens = d.right
	p.last = token{line: d.line}
	e, err := p.choice()
	if err == nil && len(p.tokens) > 0 {
		t := p.peek(0)
		return nil, notation.Fault(t.line, "this "+t.text+" closes nothing", notation.QuoteHint)
	}
	return e, err
}

// choice reads one or more alternatives, with a bar between each two.
func (p *parser) choice() (*expression, error) {
	e := &expression{form: choice, line: p.peek(0).line}
	for {
		leavesOut := len(e.parts) > 0 && p.peek(0).is(ellipses) && p.peek(1).is("|")
		if leavesOut {
			p.take()
			p.take()
		}
		alternative, err := p.sequence()
		if err == nil && leavesOut {
			// In "a" | ... | "z" the first and the last alternative become one range.
			last := len(e.parts) - 1
			alternative, err = p.between(e.parts[last], alternative)
			e.parts = e.parts[:last]
		}
		if err != nil {
			return nil, err
		}
		e.parts = append(e.parts, alternative)
		if !p.peek(0).is("| ∣") {
			return e, nil
		}
		p.take()
	}
}

// between returns the choice among the characters from one terminal to another.
func (p *parser) between(from, to *expression) (*expression, error) {
	low, lowOK := from.character()
	high, highOK := to.character()
	if !lowOK || !highOK {
		return nil, notation.Fault(from.line, "an ellipsis must stand between two single characters",
			notation.QuoteHint)
	}
	return p.characters([]span{{low, high}}, "["+string(low)+"-"+string(high)+"]", from.line)
}

func (p *parser) sequence() (*expression, error) {
	e := &expression{form: sequence, line: p.peek(0).line}
	for p.peek(0).kind != none && !p.peek(0).is("| ∣ ) ] }") {
		if p.commasJoin && p.peek(0).is(",") {
			comma := p.take()
			if len(e.parts) == 0 || !p.peek(0).startsItem() {
				return nil, notation.Fault(comma.line, "a comma must stand between two items",
					notation.QuoteHint)
			}
		}
		part, err := p.term()
		if err != nil {
			return nil, err
		}
		e.parts = append(e.parts, part)
	}
	return e, nil
}

// term takes an item with any exception, range or count.
func (p *parser) term() (*expression, error) {
	count, err := strconv.Atoi(p.peek(0).text)
	if err == nil && p.isISO() && p.peek(0).kind == name && p.peek(1).is("*") && p.peek(2).startsItem() {
		return p.counted(count)
	}
	e, err := p.factor()
	if err != nil || !p.hasQuotes || !p.peek(0).is("- "+ellipses) {
		return e, err
	}
	switch {
	case p.peek(0).is("-") && e.form == repetition && !p.peek(1).startsItem():
		// ISO writes {x}- for a repetition that is not empty.
		p.take()
		return wrap(oneOrMore, e.parts[0]), nil
	case !p.peek(1).startsItem() || !p.last.endsItem() && !p.last.is("* + ?"):
		return e, nil
	}
	operator := p.take()
	second, err := p.factor()
	if err != nil {
		return nil, err
	}
	if operator.is("-") {
		return &expression{form: exception, parts: []*expression{e, second}, line: operator.line}, nil
	}
	return p.between(e, second)
}

// counted takes ISO's 3 * x.
func (p *parser) counted(count int) (*expression, error) {
	line := p.take().line
	p.take()
	if count > notation.MaxRuleLength {
		return nil, notation.RuleTooLong(line)
	}
	e, err := p.factor()
	return &expression{form: sequence, parts: slices.Repeat([]*expression{e}, count), line: line}, err
}

// factor takes an item and the signs that follow it.
func (p *parser) factor() (*expression, error) {
	first := p.peek(0)
	e, err := p.item()
	if err != nil {
		return nil, err
	}
	signs := 0
	for first.startsItem() && p.atPostfixSign() {
		e = wrap(map[string]form{"*": repetition, "+": oneOrMore, "?": option}[p.take().text], e)
		signs++
		if p.depth+signs > maxDepth {
			return nil, tooDeep(first.line)
		}
	}
	if first.is("(") && signs == 0 && p.isIdleGroup(e) {
		return p.betweenParentheses(e.parts[0], first.line), nil
	}
	return e, nil
}

// isIdleGroup reports whether the parentheses round a choice are likely terminals, as in
// factor -> ( sum ). Those who quote their terminals do group a sequence just to be clear,
// but not a lone nonterminal.
func (p *parser) isIdleGroup(e *expression) bool {
	if len(e.parts) > 1 || p.isISO() || p.quotesParenthesis {
		return false
	}
	items := e.parts[0].parts
	return !p.hasQuotes || len(items) == 1 && p.isLeft[items[0].name]
}

// betweenParentheses puts the terminals ( and ) round a sequence.
func (p *parser) betweenParentheses(inside *expression, line int) *expression {
	p.g.Warn(line, "these ( ) are read as terminals, since as a group they would change nothing",
		"write '(' and ')' for terminals, or leave them out")
	opening := &expression{form: symbol, name: "(", line: line}
	closing := &expression{form: symbol, name: ")", line: line}
	return &expression{form: sequence, parts: []*expression{opening, inside, closing}, line: line}
}

// doubt warns that a sign may be meant otherwise than it is read.
func (p *parser) doubt(t token, reading string) {
	p.doubtsSigns = true
	p.g.Warn(t.line, t.text+" is read as "+reading,
		"put terminals in quotes, and write a sign of EBNF directly after its item")
}

func tooDeep(line int) error { return notation.TooLarge(line, maxDepth, "levels of brackets") }

// atPostfixSign reports whether a * + or ? comes next that is no terminal. In a file
// without quotes it may be either, and the spaces round it decide.
func (p *parser) atPostfixSign() bool {
	t, next := p.peek(0), p.peek(1)
	if !t.is("* + ?") || p.g.Tokens[t.text] && t.spaced {
		return false
	}
	switch {
	case p.isISO() && isInfix(t, next):
		p.doubt(t, "a sign of EBNF, though it stands between two items")
	case p.isISO():
	case !t.spaced && next.startsItem() && !next.spaced:
		p.doubt(t, "a sign of EBNF, though it stands between two items")
	case !t.spaced:
		p.attachedSigns = true
	case next.startsItem():
		return false
	case !p.hasQuotes:
		p.doubt(t, "a sign of EBNF, though a space comes before it")
	}
	return true
}

// isInfix reports whether a token is a + or a * that is spaced like an operator before the next.
func isInfix(t, next token) bool {
	return t.is("* +") && t.spaced && next.spaced && next.startsItem() && !next.startsLine
}

// item reads one name, literal, class of characters or bracketed part.
func (p *parser) item() (*expression, error) {
	t := p.take()
	switch {
	case t.kind == name:
		return p.named(t)
	case t.kind == literal && t.text == "":
		return &expression{form: sequence, line: t.line}, nil
	case t.kind == literal:
		p.quotesFreely = p.quotesFreely || notation.Terminal(t.text) == t.text
		return newSymbol(notation.Quote(t.text), t.line)
	case t.kind == class:
		p.attachedSigns = true
		p.quotesFreely = p.quotesFreely || hasRange(t.text)
		if len(t.text) > 2 && notation.IsWord(t.text) && strings.Trim(t.text, "0123456789") != "" {
			p.g.Warn(t.line, "["+t.text+"] is read as a class of characters",
				"write [ x ] with spaces, or x?, for an option; write 'a' | 'b' for characters")
		}
		return p.characters(spansOf(strings.TrimPrefix(t.text, "^")), "["+t.text+"]", t.line)
	case t.is("( [ {"):
		return p.bracketed(t)
	case notation.IsEmptyString(t.text, true):
		return &expression{form: sequence, line: t.line}, nil
	case p.isISO():
		return nil, notation.Fault(t.line, "unexpected "+t.text, notation.QuoteHint)
	case p.hasQuotes && !p.g.Tokens[t.text]:
		p.doubt(t, "a terminal, though it is not in quotes")
	}
	return newSymbol(notation.Terminal(t.text), t.line)
}

func newSymbol(name string, line int) (*expression, error) {
	return &expression{form: symbol, name: name, line: line}, notation.CheckName(line, name)
}

// named takes the rest of a name. ISO lets one have spaces, as in "signed number", so the
// longest run of words that has a rule is one name, and so is any run between commas.
func (p *parser) named(first token) (*expression, error) {
	const longest = 10
	words := []string{first.text}
	count := 1
	for ahead := 0; p.peek(ahead).kind == name && len(words) < longest; ahead++ {
		words = append(words, p.peek(ahead).text)
		if p.isLeft[strings.Join(words, " ")] {
			count = len(words)
		}
	}
	isDefined := func(word string) bool { return p.isLeft[word] }
	if count == 1 && p.commasJoin && !slices.ContainsFunc(words, isDefined) {
		count = len(words)
	}
	for range count - 1 {
		p.take()
	}
	text := strings.Join(words[:count], " ")
	isEmpty := notation.IsEmptyString(text, true) || notation.ResemblesEmptyString(text)
	if isEmpty && !p.isLeft[text] {
		return &expression{form: sequence, line: first.line}, nil
	}
	return newSymbol(nameOf(text), first.line)
}

// bracketed reads what follows an opening bracket: a group in ( ), an option in [ ], or a
// repetition in { }.
func (p *parser) bracketed(opening token) (*expression, error) {
	p.attachedSigns = p.attachedSigns || !opening.is("(") && !p.peek(0).spaced
	p.depth++
	if p.depth > maxDepth {
		return nil, tooDeep(opening.line)
	}
	e, err := p.choice()
	if err != nil {
		return nil, err
	}
	p.depth--
	closing := map[string]string{"(": ")", "[": "]", "{": "}"}[opening.text]
	if !p.peek(0).is(closing) {
		return nil, notation.Fault(opening.line, "this "+opening.text+" is not closed by a "+closing,
			notation.QuoteHint)
	}
	p.take()
	switch opening.text {
	case "[":
		return wrap(option, e), nil
	case "{":
		if p.peek(0).is("+") && !p.peek(0).spaced {
			// Some books write {x}+ for one or more.
			p.take()
			return wrap(oneOrMore, e), nil
		}
		if p.peek(0).is("*") && !p.peek(0).spaced {
			p.take()
		}
		return wrap(repetition, e), nil
	}
	return e, nil
}
