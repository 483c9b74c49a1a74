package state

import (
	"fmt"
	"slices"

	"opcalc/oppparse"
)

// FixityCommands names the command that declares each kind of operator.
var FixityCommands = [...]string{
	oppparse.InfixLeft: "infixl", oppparse.InfixRight: "infixr", oppparse.InfixNone: "infix",
	oppparse.Prefix: "prefix", oppparse.Postfix: "postfixop",
}

// Placements is in the order of the constants of oppparse.Placement.
var Placements = []string{"like", "above", "below"}

// Declared returns the user's operators, in the order of their declaration.
func (s *State) Declared() []oppparse.Declaration { return s.declared }

// Declare adds an operator to the language.
func (s *State) Declare(d oppparse.Declaration) error {
	language, err := s.Parser.Language.Declare(d)
	if err != nil {
		return err
	}
	s.setLanguage(language)
	s.declared = append(s.declared, d)
	return nil
}

// Undeclare removes the declared operator with a symbol, and reports whether there
// was one. Functions that use it keep their meaning.
func (s *State) Undeclare(symbol string) (bool, error) {
	hasSymbol := func(d oppparse.Declaration) bool { return d.Symbol == symbol }
	rest := slices.DeleteFunc(slices.Clone(s.declared), hasSymbol)
	if len(rest) == len(s.declared) {
		return false, nil
	}
	language := oppparse.Standard()
	for _, d := range rest {
		var err error
		language, err = language.Declare(d)
		if err != nil {
			return true, fmt.Errorf("the operator '%s' takes its level from this one", d.Symbol)
		}
	}
	s.setLanguage(language)
	s.declared = rest
	return true, nil
}

// Operands returns how many operands an operator takes.
func Operands(fixity oppparse.Fixity) int {
	if fixity.Infix() {
		return 2
	}
	return 1
}

// Declaration returns the command that declares d.
func Declaration(d oppparse.Declaration) string {
	return fmt.Sprintf(":%s %s %s %s %s",
		FixityCommands[d.Fixity], d.Symbol, Placements[d.Placement], d.Anchor, d.Function)
}
