package repl

import (
	"fmt"
	"slices"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
)

var fixityCommands = [...]string{
	oppparse.InfixLeft: "infixl", oppparse.InfixRight: "infixr", oppparse.InfixNone: "infix",
	oppparse.Prefix: "prefix", oppparse.Postfix: "postfixop",
}

// placements is in the order of the constants of oppparse.Placement.
var placements = []string{"like", "above", "below"}

func (s *Session) declare(c call, fixity oppparse.Fixity) *lexer.Error {
	d := oppparse.Declaration{Fixity: fixity}
	var placement, atPlacement, atAnchor, atFunction, rest string
	d.Symbol, atPlacement = cutWord(c.arguments)
	placement, atAnchor = cutWord(atPlacement)
	d.Anchor, atFunction = cutWord(atAnchor)
	d.Function, rest = cutWord(atFunction)
	_, builtIn := eval.FindBuiltin(d.Symbol)
	switch {
	case !setChoice(&d.Placement, placement, placements):
		return s.usage(c, atPlacement)
	case d.Function == "" || uncommented(rest) != "":
		return s.usage(c, rest)
	case slices.Contains(s.declared, d):
		return nil // a saved session may be loaded twice
	case builtIn || s.hasVariable(d.Symbol):
		return s.nameFault(c.arguments, "the name '"+lexer.Excerpt(d.Symbol)+"' is already in use", "")
	case len(s.parser.Language.Find(d.Anchor)) == 0:
		return s.nameFault(atAnchor, "there is no operator '"+lexer.Excerpt(d.Anchor)+"' to take a level from", ":help operators lists them")
	}
	if err := s.env.CheckCall(d.Function, operands(fixity)); err != nil {
		err.Span = s.spanOf(atFunction)
		return err
	}
	language, err := s.parser.Language.Declare(d)
	if err != nil {
		return s.fault(c.arguments, err.Error(), "")
	}
	s.setLanguage(language)
	s.declared = append(s.declared, d)
	return nil
}

// undeclare removes the declared operator with a symbol, and reports whether there
// was one. Functions that use it keep their meaning.
func (s *Session) undeclare(symbol string) (bool, error) {
	rest := slices.DeleteFunc(slices.Clone(s.declared), func(d oppparse.Declaration) bool { return d.Symbol == symbol })
	if len(rest) == len(s.declared) {
		return false, nil
	}
	language := oppparse.Standard()
	for _, d := range rest {
		var err error
		if language, err = language.Declare(d); err != nil {
			return true, fmt.Errorf("the operator '%s' takes its level from this one", d.Symbol)
		}
	}
	s.setLanguage(language)
	s.declared = rest
	return true, nil
}

func operands(fixity oppparse.Fixity) int {
	if fixity.Infix() {
		return 2
	}
	return 1
}

// declaration returns the command that declares d.
func declaration(d oppparse.Declaration) string {
	return fmt.Sprintf(":%s %s %s %s %s", fixityCommands[d.Fixity], d.Symbol, placements[d.Placement], d.Anchor, d.Function)
}
