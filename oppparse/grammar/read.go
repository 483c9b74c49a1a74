package grammar

import (
	"errors"
	"path"
	"slices"
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
	"opcalc/oppparse/grammar/internal/notation/ebnf"
	"opcalc/oppparse/grammar/internal/notation/foreign"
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
// The extension .ebnf says that the text is EBNF. ABNF, ANTLR, lark, lemon and ocamlyacc are
// refused by name, and their extensions help to know them.
func ReadFile(name, text string) (*Grammar, []Warning, error) {
	if strings.EqualFold(path.Ext(name), ".ebnf") {
		read, err := readNamedEBNF(text)
		return result(name, text, read, err)
	}
	read, err := readAnyNotation(text, plain.Read)
	return result(name, text, read, err)
}

// ReadLine is ReadFile for rules and declarations on one line, apart by semicolons, as in
// "E -> E + T | T; T -> id". A comma before a new left side also ends a rule.
func ReadLine(text string) (*Grammar, []Warning, error) {
	read, err := readAnyNotation(text, plain.ReadTyped)
	return result("", text, read, err)
}

// A plainReader reads the plain notation, as a file has it or as it is typed.
type plainReader func(text string) (plain.Reading, error)

// readAnyNotation gives the plain notation the first turn, so that no other reader can
// change the meaning of a text that is well formed in it.
func readAnyNotation(text string, readPlain plainReader) (*notation.Grammar, error) {
	asPlain, err := readPlain(text)
	if err != nil {
		return readOtherNotation(text, readPlain, err)
	}
	if asPlain.RunTogether && asPlain.Spelling == "" {
		asEBNF, evidence, err := ebnf.Read(text)
		if err == nil && evidence == ebnf.OnlySigns {
			return asEBNF, nil
		}
	}
	return asPlain.Grammar, nil
}

// readOtherNotation reads a text that the plain notation has refused with plainErr. That
// error stands unless the text shows that it is meant for another reader.
func readOtherNotation(text string, readPlain plainReader, plainErr error) (*notation.Grammar, error) {
	switch {
	case ebnf.IsDeclared(text):
		asEBNF, _, err := ebnf.Read(text)
		return asEBNF, err
	case jflap.Matches(text):
		return jflap.Read(text)
	case yacc.Matches(text):
		return readRulesWithColons(text)
	}
	asEBNF, evidence, err := ebnf.Read(text)
	if evidence == ebnf.Equations || evidence >= ebnf.Signs && err == nil {
		return asEBNF, err
	}
	if !plain.HasArrow(text) {
		var asEquations plain.Reading
		asEquations, plainErr = readPlain(plain.FromEquations(text))
		if plainErr == nil {
			return asEquations.Grammar, nil
		}
	}
	if err == nil && strings.ContainsAny(text, "{[") {
		return nil, withHint(plainErr, "if this is EBNF, add a line %ebnf")
	}
	return nil, plainErr
}

// withHint adds to the hint of a reader's error, which may be nil.
func withHint(err error, hint string) error {
	fault, ok := errors.AsType[*notation.Error](err)
	if ok {
		fault.Hint = strings.TrimPrefix(fault.Hint+"; "+hint, "; ")
	}
	return err
}

// readRulesWithColons reads a file for yacc, or else EBNF such as list : item (',' item)* ;.
func readRulesWithColons(text string) (*notation.Grammar, error) {
	asYacc, yaccErr := yacc.Read(text)
	if yaccErr == nil {
		return asYacc, nil
	}
	asEBNF, evidence, err := ebnf.Read(text)
	if err == nil && evidence == ebnf.OnlySigns {
		return asEBNF, nil
	}
	return nil, yaccErr
}

// readNamedEBNF reads a file whose name says that it is EBNF. A file in the plain notation
// may have such a name too. If it shows no sign of EBNF it therefore always opens, and its
// name does not change its meaning in silence.
func readNamedEBNF(text string) (*notation.Grammar, error) {
	asEBNF, _, err := ebnf.Read(text)
	asPlain, plainErr := plain.Read(text)
	if plainErr != nil || asPlain.RunTogether {
		return asEBNF, err
	}
	if asPlain.LikeEBNF {
		return asEBNF, withHint(err, "if this is not EBNF, take .ebnf off the file's name")
	}
	const hint = "add a line %ebnf if the file is EBNF, or else take .ebnf off its name"
	fault, refused := errors.AsType[*notation.Error](err)
	if refused {
		asPlain.Warn(fault.Line, "the file is read in the plain notation, since as EBNF "+fault.Message, hint)
		return asPlain.Grammar, nil
	}
	for i, rule := range asPlain.Rules {
		if i == len(asEBNF.Rules) || !sameSymbols(rule, asEBNF.Rules[i]) {
			asEBNF.Warn(rule.Line, "this rule is read as EBNF only because of the file's name", hint)
			return asEBNF, nil
		}
	}
	return asPlain.Grammar, nil
}

// sameSymbols reports whether two rules differ at most in their quotes.
func sameSymbols(a, b notation.Rule) bool {
	sameText := func(x, y string) bool { return notation.Unquote(x) == notation.Unquote(y) }
	return a.Left == b.Left && slices.EqualFunc(a.Right, b.Right, sameText)
}

// result turns what a reader returns into this package's types, unless the text is in a
// notation that has no reader.
func result(name, text string, read *notation.Grammar, err error) (*Grammar, []Warning, error) {
	if refusal := foreign.Refuse(name, text, err == nil); refusal != nil {
		err = refusal
	}
	if err != nil {
		return nil, nil, exported(err)
	}
	var warnings []Warning
	for _, w := range read.Warnings {
		warnings = append(warnings, Warning(w))
	}
	return build(read), warnings, nil
}
