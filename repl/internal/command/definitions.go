package command

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

func listFunctions(c *call, s *state.State) (draw.View, *lexer.Error) {
	var functions, operators []string
	for _, f := range s.Env.Functions() {
		functions = append(functions, strings.TrimSpace(f.Definition.Source))
	}
	for _, d := range s.Declared() {
		operators = append(operators, state.Declaration(d))
	}
	if len(functions)+len(operators) == 0 {
		c.note("no functions yet; define one with f(x) = x^2")
	}
	return draw.Renderings{
		AsText: lines(slices.Concat(functions, operators)),
		AsJSON: func(_ context.Context, j *draw.JSON) {
			j.Key("functions").Strings(functions)
			j.Key("operators").Strings(operators)
		},
	}, nil
}

// unset removes every name that it can, and reports the first that it cannot.
func unset(c *call, s *state.State) (draw.View, *lexer.Error) {
	if uncommented(c.arguments) == "" {
		return nil, c.usage(c.arguments)
	}
	var fault *lexer.Error
	for rest := c.arguments; rest != "" && rest[0] != '#'; {
		name, next := CutWord(rest)
		wasOperator, refusal := s.Undeclare(name)
		wasName := s.Env.Unset(name)
		wasUnit, err := s.Env.RemoveUnit(name)
		refusal = cmp.Or(refusal, err)
		if !wasName && !wasOperator && !wasUnit {
			refusal = errors.New("you have no variable, function, unit or operator '" + lexer.Excerpt(name) + "'")
		}
		if refusal != nil && fault == nil {
			fault = c.nameFault(rest, refusal.Error(), "")
		}
		rest = next
	}
	return nil, fault
}

// declaring returns the row of the command that declares one kind of operator.
func declaring(fixity oppparse.Fixity, summary, example string) Command {
	run := func(c *call, s *state.State) (draw.View, *lexer.Error) { return nil, declare(c, s, fixity) }
	return Command{Name: state.FixityCommands[fixity], Arguments: "SYMBOL like|above|below OP FUNCTION",
		Summary: summary, Example: example, Takes: OperatorDeclaration, run: with(theState, run)}
}

// declare adds the operator that the arguments describe, as in "|| like * par".
func declare(c *call, s *state.State, fixity oppparse.Fixity) *lexer.Error {
	symbol, atPlacement := CutWord(c.arguments)
	placement, atAnchor := CutWord(atPlacement)
	anchor, atFunction := CutWord(atAnchor)
	function, rest := CutWord(atFunction)
	d := oppparse.Declaration{Fixity: fixity, Symbol: symbol, Anchor: anchor, Function: function}
	placed := state.SetChoice(&d.Placement, placement, state.Placements)
	switch {
	case !placed:
		return c.usage(atPlacement)
	case function == "" || uncommented(rest) != "":
		return c.usage(rest)
	case slices.Contains(s.Declared(), d):
		return nil // a saved session may be loaded twice
	case isReserved(symbol) || s.HasVariable(symbol):
		return c.nameFault(c.arguments, "the name '"+lexer.Excerpt(symbol)+"' is already in use", "")
	case len(s.Parser.Language.Find(anchor)) == 0:
		return c.nameFault(atAnchor, "there is no operator '"+lexer.Excerpt(anchor)+"' to take a level from",
			":help operators lists them")
	}
	if fault := s.Env.CheckCall(function, state.Operands(fixity)); fault != nil {
		fault.Span = c.spanOf(atFunction)
		return fault
	}
	if err := s.Declare(d); err != nil {
		return c.fault(c.arguments, err.Error(), "")
	}
	return nil
}

// reservedNames are the built-ins that no operator may be named after. The list never grows:
// a script that declares an operator must keep working when a new built-in takes its name.
const reservedNames = `ans pi e tau phi abs sign floor ceil trunc frac round rem min max sum avg
	median stdev gcd lcm comb perm powmod isprime sqrt cbrt root hypot exp ln log log2 log10
	sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh gamma if _ π`

// isReserved ignores letter case and the two underscores that reach a hidden built-in.
func isReserved(symbol string) bool {
	return slices.Contains(strings.Fields(reservedNames), strings.ToLower(strings.TrimPrefix(symbol, "__")))
}
