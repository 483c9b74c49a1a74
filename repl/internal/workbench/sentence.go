package workbench

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"opcalc/oppparse/grammar"
)

const (
	dotOption       = "dot"
	stepsOption     = "steps"
	leftmostOption  = "leftmost"
	rightmostOption = "rightmost"
)

// A sentence is a string of symbols from the arguments, with the options given beside it.
type sentence struct {
	tokens  []grammar.Token // The last is the end marker.
	options []string
}

func (s sentence) has(option string) bool { return slices.Contains(s.options, option) }

// symbols returns the sentence without its end marker.
func (s sentence) symbols() []grammar.Symbol {
	var symbols []grammar.Symbol
	for _, token := range s.tokens[:len(s.tokens)-1] {
		symbols = append(symbols, token.Symbol)
	}
	return symbols
}

// sentence takes the rest of the arguments as terminals. Some options may stand before or
// after them. A grammar may have a terminal called dot, so a word is taken for an option only
// if the arguments are no sentence with it.
func (c *call) sentence(options ...string) (sentence, error) {
	return c.symbolsWithOptions(c.g.Tokens, options)
}

func (c *call) symbolsWithOptions(read func(string) ([]grammar.Token, error), options []string) (sentence, error) {
	var s sentence
	for {
		tokens, err := read(c.rest())
		if err == nil {
			s.tokens = tokens
			return s, nil
		}
		option := c.optionAtEitherEnd(options)
		if option == "" || s.has(option) {
			return s, c.unknownSymbol(err)
		}
		s.options = append(s.options, option)
	}
}

// optionAtEitherEnd takes the first or else the last of the remaining words, if it is one of
// the options. It returns that option, or "".
func (c *call) optionAtEitherEnd(options []string) string {
	for _, option := range options {
		if c.option(option) {
			return option
		}
	}
	words := strings.Fields(c.args[c.end:])
	for _, option := range options {
		if len(words) > 0 && strings.EqualFold(words[len(words)-1], option) {
			c.args = strings.TrimSuffix(strings.TrimRightFunc(c.args, unicode.IsSpace), words[len(words)-1])
			return option
		}
	}
	return ""
}

// form takes the rest of the arguments as terminals and nonterminals.
func (c *call) form() ([]grammar.Symbol, error) {
	symbols, err := c.g.Form(c.rest())
	return symbols, c.unknownSymbol(err)
}

// unknownSymbol gives an error in reading symbols its kind, and leaves a limit or nil be.
func (c *call) unknownSymbol(err error) error {
	e, refused := errors.AsType[*grammar.Error](err)
	if !refused || e.Limit {
		return err
	}
	fault := c.refusal(e)
	fault.Kind = nameError
	return fault
}
