package grammar

import (
	"errors"
	"path"
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
	"opcalc/oppparse/grammar/internal/notation/ebnf"
	"opcalc/oppparse/grammar/internal/notation/jflap"
	"opcalc/oppparse/grammar/internal/notation/plain"
	"opcalc/oppparse/grammar/internal/notation/yacc"
)

// A Warning says that a grammar's text was read in one way, and may have been meant in another.
type Warning struct {
	Line    int    // from 1
	Message string // says how it was read
	Hint    string // says how to settle the doubt
}

// Read returns the grammar that text holds: lines such as "E -> E + T | T", EBNF, a file
// for yacc or bison, or one saved by JFLAP. Its error is an *Error with a Line.
func Read(text string) (*Grammar, error) {
	g, _, err := ReadFile("", text)
	return g, err
}

// ReadFile is Read for the text of a file, and also returns the doubts about its reading.
// Of the file's name only the extension .ebnf matters, which says that the text is EBNF.
func ReadFile(name, text string) (*Grammar, []Warning, error) {
	if strings.EqualFold(path.Ext(name), ".ebnf") {
		read, _, err := ebnf.Read(text)
		return result(read, err)
	}
	return result(readAnyNotation(text, plain.Read))
}

// ReadLine is ReadFile for rules and declarations on one line, apart by semicolons, as in
// "E -> E + T | T; T -> id". A comma before a new left side also ends a rule.
func ReadLine(text string) (*Grammar, []Warning, error) {
	return result(readAnyNotation(text, plain.ReadTyped))
}

// A plainReader is plain.Read or plain.ReadTyped.
type plainReader func(text string) (g *notation.Grammar, runTogether bool, err error)

// readAnyNotation gives the plain notation the first turn, so that no other reader can
// change the meaning of a text that is well formed in it.
func readAnyNotation(text string, readPlain plainReader) (*notation.Grammar, error) {
	asPlain, runTogether, plainErr := readPlain(text)
	switch {
	case plainErr == nil && (!runTogether || asPlain.Spelling != ""):
		return asPlain, nil
	case plainErr != nil && ebnf.IsDeclared(text):
		asEBNF, _, err := ebnf.Read(text)
		return asEBNF, err
	case plainErr != nil && jflap.Matches(text):
		return jflap.Read(text)
	case plainErr != nil && yacc.Matches(text):
		return yacc.Read(text)
	}
	asEBNF, evidence, err := ebnf.Read(text)
	switch {
	case plainErr == nil && err == nil && evidence == ebnf.OnlySigns:
		return asEBNF, nil
	case plainErr == nil:
		return asPlain, nil
	case evidence == ebnf.Equations, evidence >= ebnf.Signs && err == nil:
		return asEBNF, err
	}
	fault, ok := errors.AsType[*notation.Error](plainErr)
	if ok && err == nil && strings.ContainsAny(text, "{[") {
		fault.Hint = strings.TrimPrefix(fault.Hint+"; if this is EBNF, add a line %ebnf", "; ")
	}
	return nil, plainErr
}

// result turns what a reader returns into this package's types.
func result(read *notation.Grammar, err error) (*Grammar, []Warning, error) {
	if err != nil {
		return nil, nil, exported(err)
	}
	var warnings []Warning
	for _, w := range read.Warnings {
		warnings = append(warnings, Warning(w))
	}
	return build(read), warnings, nil
}
