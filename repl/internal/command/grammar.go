package command

import (
	"errors"

	"opcalc/lexer"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
	"opcalc/repl/internal/workbench"
)

// runGrammar hands the arguments of :grammar to the workbench.
func runGrammar(c *call, scope Scope) (draw.View, *lexer.Error) {
	read := func(argument string) (path, text string, err error) {
		path = fileName(argument)
		text, err = scope.Host.ReadText(path)
		return path, text, err
	}
	bench := workbench.Bench{Grammar: scope.State.Grammar, Offered: (*workbench.File)(scope.State.OfferedGrammar)}
	scope.State.OfferedGrammar = nil
	shown, warnings, err := bench.Run(c.ctx, c.arguments, read)
	if !workbench.IsReceipt(shown) {
		shown = c.exported(shown, scope.State)
	}
	shown = c.offerWalk(shown, scope.Host)
	c.warn(c.arguments, warnings)
	// A command that is about to fail for its warnings must leave the loaded grammar as it was.
	if len(warnings) == 0 || scope.State.Warnings != state.WarningsFail {
		scope.State.Grammar = bench.Grammar
	}
	if err == nil {
		return shown, nil
	}
	if c.ctx.Err() != nil {
		return nil, c.failure(c.ctx.Err())
	}
	fault, ok := errors.AsType[*workbench.Error](err)
	if !ok {
		return shown, c.nameFault(c.arguments, err.Error(), "")
	}
	span := c.spanOf(c.arguments[min(fault.Offset, len(c.arguments)):])
	return shown, &lexer.Error{Span: span, Kind: lexer.ErrorKind(fault.Kind), Message: fault.Message, Hint: fault.Hint}
}

// GrammarForms returns the subcommands of :grammar, for help and the manual.
func GrammarForms() []Command {
	var forms []Command
	for _, usage := range workbench.Usages() {
		forms = append(forms, Command{Name: "grammar", Arguments: usage.Syntax, Summary: usage.Summary})
	}
	return forms
}
