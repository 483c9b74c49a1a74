// Package jflap reads the grammars that JFLAP saves as .jff files.
package jflap

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

// Matches reports whether a text is XML. A rule of BNF may start with <structure> too.
func Matches(text string) bool {
	text = strings.TrimSpace(text)
	rest, isStructure := strings.CutPrefix(text, "<structure>")
	isStructure = isStructure && strings.HasPrefix(strings.TrimSpace(rest), "<")
	followsComment := strings.HasPrefix(text, "<!--") && strings.HasSuffix(text, "</structure>")
	return isStructure || followsComment || strings.HasPrefix(text, "<?xml ")
}

// Read returns the grammar of a file. In JFLAP every character is a symbol, and the capitals
// are the nonterminals.
func Read(text string) (*notation.Grammar, error) {
	g := &notation.Grammar{HasNoDeclarations: true}
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text has been decoded already, whatever its declaration says.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for {
		token, err := decoder.Token()
		if err == io.EOF {
			break
		}
		line, _ := decoder.InputPos()
		if element, ok := token.(xml.StartElement); ok {
			err = readElement(g, decoder, element, line)
		}
		if _, ok := errors.AsType[*notation.Error](err); ok {
			return nil, err
		}
		if err != nil {
			line, _ = decoder.InputPos()
			return nil, notation.Fault(line, "the XML is broken here", "save the grammar again in JFLAP")
		}
	}
	g.WarnOfUndefined(isVariable)
	return g, g.Finish()
}

func readElement(g *notation.Grammar, decoder *xml.Decoder, element xml.StartElement, line int) error {
	switch element.Name.Local {
	case "type":
		var kind string
		if err := decoder.DecodeElement(&kind, &element); err != nil {
			return err
		}
		if strings.TrimSpace(kind) != "grammar" {
			return notation.Fault(line, "this JFLAP file holds something other than a grammar",
				"JFLAP's Convert menu turns an automaton into one")
		}
	case "production":
		var production struct {
			Left  string `xml:"left"`
			Right string `xml:"right"`
		}
		if err := decoder.DecodeElement(&production, &element); err != nil {
			return err
		}
		return addRule(g, strings.TrimSpace(production.Left), strings.TrimSpace(production.Right), line)
	}
	return nil
}

func addRule(g *notation.Grammar, left, right string, line int) error {
	if !isVariable(left) {
		return notation.Fault(line, "the left side must be one capital letter",
			"the grammar must be context-free")
	}
	if right == "λ" || right == "ε" {
		right = ""
	}
	if utf8.RuneCountInString(right) > notation.MaxRuleLength {
		return notation.RuleTooLong(line)
	}
	rule := notation.Rule{Left: left, Line: line}
	for _, c := range right {
		if c == ' ' || c == '|' {
			name := notation.Quote(string(c))
			g.Warn(line, name+" is read as a terminal, as it is in JFLAP",
				"take "+name+" out of the rule unless you mean that; each alternative has a row of its own")
		}
		rule.Right = append(rule.Right, notation.Terminal(string(c)))
	}
	return g.Add(rule)
}

func isVariable(name string) bool {
	c, size := utf8.DecodeRuneInString(name)
	return size == len(name) && unicode.IsUpper(c) && !notation.IsEmptyString(name, true)
}
