package command

import (
	"errors"
	"strings"
	"unicode"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

// declareUnit runs ":unit NAME" and ":unit NAME = QUANTITY".
func declareUnit(c *call, s *state.State) (draw.View, *lexer.Error) {
	name, size, hasSize := strings.Cut(uncommented(c.arguments), "=")
	name, size = strings.TrimSpace(name), strings.TrimSpace(size)
	if name == "" || hasSize && size == "" || strings.ContainsFunc(name, unicode.IsSpace) {
		return nil, c.usage(c.arguments)
	}
	if tokens, _, _ := s.NewLexer().Statement("(1) " + name + " + 1"); isOperator(tokens[3]) {
		return nil, c.nameFault(c.arguments, "'"+lexer.Excerpt(name)+"' is an operator, so it cannot be a unit", "")
	}
	_, atSize, _ := strings.Cut(c.arguments, "=")
	atSize = strings.TrimLeftFunc(atSize, unicode.IsSpace)
	warnings, err := s.Env.DeclareUnit(c.ctx, name, size)
	if fault, isPlaced := errors.AsType[*lexer.Error](err); isPlaced && fault.Span != (lexer.Span{}) {
		fault.Span = c.shifted(atSize, fault.Span)
		return nil, fault
	} else if err != nil {
		return nil, c.failure(err)
	}
	c.warn(atSize, warnings)
	c.noteOnUnit(s.Env, name)
	return nil, nil
}

func isOperator(token lexer.Token) bool {
	return token.Kind == lexer.Infix || token.Kind == lexer.Postfix
}

// noteOnUnit tells the user at the prompt what keeps a new unit from being used.
func (c *call) noteOnUnit(env *eval.Env, name string) {
	for _, u := range env.OwnUnits() {
		if u.Symbols[0] == name && u.Lacks != "" {
			c.note(name + " can be used once you declare " + u.Lacks + ", which is no unit yet")
		}
	}
	if env.HasVariable(name) {
		c.note("your variable " + name + " hides this unit")
	}
}

// unitDeclarations returns the commands that declare the user's units again.
func unitDeclarations(env *eval.Env) (commands []string) {
	for _, u := range env.OwnUnits() {
		commands = append(commands, strings.TrimSuffix(":unit "+u.Symbols[0]+" = "+u.Definition, " = "))
	}
	return commands
}

// ownUnitNames returns the names of the user's units.
func ownUnitNames(env *eval.Env) (names []string) {
	for _, u := range env.OwnUnits() {
		names = append(names, u.Symbols[0])
	}
	return names
}
