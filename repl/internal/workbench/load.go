package workbench

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
)

func (c *call) load() (report, error) {
	argument := c.rest()
	if c.peek() == "" {
		return nil, c.fault(syntaxError, "the file name is missing", "for example :grammar load expr.grammar")
	}
	path, text, err := c.read(argument)
	if err != nil {
		return nil, err
	}
	if err := c.readFile(path, text); err != nil {
		return nil, err
	}
	return loaded{}, nil
}

// readFile makes the text of a file the grammar. Its error and warnings name their lines.
func (c *call) readFile(name, text string) error {
	place := func(line int) string { return fmt.Sprintf("%s:%d: ", name, line) }
	g, warnings, err := grammar.ReadFile(name, text)
	if e, ok := errors.AsType[*grammar.Error](err); ok {
		e.Message = place(e.Line) + e.Message + quotedLine(text, e.Line)
		return e
	}
	for _, w := range warnings {
		c.doubt(place(w.Line)+w.Message, w.Hint)
	}
	c.g = g
	return nil
}

// quotedLine returns the end of a message that shows a line of a file, or "" if that is blank.
func quotedLine(text string, number int) string {
	const longest = 100
	for line := range strings.Lines(text) {
		number--
		if line = strings.TrimSpace(line); number == 0 && line != "" {
			return "; the line is: " + (&draw.Page{ASCII: true}).Head(line, longest)
		}
	}
	return ""
}

// startsWithRule reports whether the arguments are rules without the word "rules" before them.
func (c *call) startsWithRule() bool {
	text := c.rest()
	first := c.peek()
	if _, isSubcommand := find(subcommands(), first); isSubcommand {
		// A nonterminal may be called items, and a grammar may have the terminal ->.
		second, _, _ := strings.Cut(strings.TrimSpace(text[len(first):]), " ")
		return slices.Contains(usualArrows(), second) && !c.isSymbol(second)
	}
	if _, _, err := grammar.ReadLine(text); err == nil {
		return true
	}
	hasArrow := slices.ContainsFunc(usualArrows(), func(arrow string) bool { return strings.Contains(text, arrow) })
	_, afterFirst, _ := strings.Cut(text, " ")
	return hasArrow || strings.HasPrefix(text, "%") || strings.HasPrefix(afterFirst, "=")
}

func usualArrows() []string { return []string{"->", "-->", "→", "⟶", "::=", `\to`} }

// isSymbol reports whether a word can be read as symbols of the loaded grammar.
func (c *call) isSymbol(word string) bool {
	if c.g == nil {
		return false
	}
	_, err := c.g.Form(word)
	return err == nil
}

// doubt adds a warning about the grammar, at the arguments from the caret on.
func (c *call) doubt(message, hint string) {
	span := lexer.Span{Start: int32(c.start), End: int32(len(c.args))}
	c.warnings = append(c.warnings, lexer.Warning{Span: span, Topic: "grammar", Message: message, Hint: hint})
}

func (c *call) typedRules() (report, error) {
	text := c.rest()
	if c.peek() == "" {
		return nil, c.fault(syntaxError, "the rules are missing",
			"for example :grammar rules E -> E+T | T; T -> id")
	}
	g, warnings, err := grammar.ReadLine(text)
	if err != nil {
		return nil, err
	}
	for _, w := range warnings {
		c.doubt(w.Message, strings.Replace(w.Hint, "add a line %ebnf", "start with %ebnf;", 1))
	}
	c.g = g
	return loaded{}, nil
}

// ExampleText returns the rules of the built-in grammar with a name, if there is one.
func ExampleText(name string) (text string, ok bool) {
	e, ok := find(examples(), name)
	return e.text, ok
}

// loaded shows a person how a grammar has been read. It leaves a pipe empty, so that the
// next command's output can go to another program.
type loaded struct{}

func (loaded) text(s sheet) {
	// A large grammar would push its own summary and warnings off the screen.
	const mostRules, mostSymbols = 60, 60
	if !s.atTerminal() {
		return
	}
	s.Prose(fmt.Sprintf("Loaded %s, with %s and %s.",
		counted(len(s.g.Rules()), "rule"),
		counted(len(s.g.Nonterminals()), "nonterminal"),
		counted(len(writtenTerminals(s.g)), "terminal")))
	s.Line("")
	rules := s.g.WrittenRules()
	if len(rules) <= mostRules {
		listing{}.text(s)
	} else {
		s.listAlternatives(rules[:mostRules/4])
		s.Line(s.Paint(draw.Faint, s.Ellipsis()+" :grammar show prints all the rules"))
	}
	some := func(symbols []grammar.Symbol) string {
		if len(symbols) > mostSymbols {
			return s.words(symbols[:mostSymbols/2]) + " " + s.Ellipsis()
		}
		return s.set(s.names(symbols))
	}
	s.Line("")
	s.Table(nil, append([][]string{
		{"nonterminals", some(s.g.Nonterminals())},
		{"terminals", some(writtenTerminals(s.g))},
	}, s.sampleSentences()...))
}

func (loaded) json(r record) { listing{}.json(r) }
