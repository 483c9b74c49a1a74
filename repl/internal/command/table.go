package command

import (
	"slices"
	"sync"

	"opcalc/oppparse"
	"opcalc/repl/internal/state"
	"opcalc/repl/internal/view"
)

// A section is a group of commands in the help.
type section string

// The sections, in order.
const (
	sessionSection   section = "Session"
	settingsSection  section = "Settings"
	parseSection     section = "Seeing the parse"
	operatorsSection section = "Your own operators"
	grammarsSection  section = "Your own grammars"
)

// The table is filled on first use: the commands refer to it, and most runs never need it.
var (
	table     []Command
	tableOnce sync.Once
)

// All returns the table of commands, which the caller must not change.
func All() []Command {
	tableOnce.Do(func() {
		table = slices.Concat(
			in(sessionSection, sessionCommands()),
			in(settingsSection, settingCommands()),
			in(parseSection, parseCommands()),
			in(operatorsSection, operatorCommands()),
			in(grammarsSection, grammarCommands()))
	})
	return table
}

func in(heading section, list []Command) []Command {
	for i := range list {
		list[i].section = heading
	}
	return list
}

func sessionCommands() []Command {
	return []Command{
		{Name: "help", Arguments: "[TOPIC]", Summary: "help, or help on a function, operator or command",
			Example: ":help sqrt", Takes: Topic, run: help},
		{Name: "vars", Summary: "list the variables",
			Example: "rate = 4.5%\n:vars", run: with(theEnv, listVariables)},
		{Name: "funcs", Summary: "list your functions and operators",
			Example: "f(x) = x^2 + 1\n:funcs", run: with(theState, listFunctions)},
		{Name: "units", Arguments: "[KIND|UNIT]", Summary: "list the units, or define those of one kind",
			Example: ":units speed", Takes: UnitName, run: with(theEnv, listUnits)},
		{Name: "unit", Arguments: "NAME [= QUANTITY]", Summary: "declare a unit, or a rate of exchange",
			Example: ":unit USD = 0.92 EUR\n100 USD to EUR", Takes: UnitName, run: with(theState, declareUnit)},
		{Name: "unset", Arguments: "NAME...", Summary: "remove variables, functions, units and operators",
			Example: "e = 5\n:unset e\ne", Takes: OwnName, run: with(theState, unset)},
		{Name: "reset", Summary: "start afresh, with the settings of the command line",
			Example: "x = 1\n:reset\n:vars", run: with(theState, reset)},
		{Name: "full", Summary: "print the last result with all its digits",
			Example: "2^100\n:full", run: with(theState, full)},
		{Name: "tape", Summary: "list the results at the prompt; _3 is the third",
			Example: "$12.50 + $3.20\n* 2\n_1 + _2\n:tape", run: with(theState, listTape)},
		{Name: "total", Summary: "add up the results since the last :total",
			Example: "$12.50\n$3.20\n:total", run: with(theState, total)},
		{Name: "preview", Arguments: "[on|off]", Summary: "show a line's value while it is typed (default on)",
			Example: ":preview off", Words: state.OffOn, run: with(theState, switchPreview)},
		{Name: "plot", Arguments: "[svg] EXPR[, EXPR...] for x = A..B", Summary: "draw curves, or write them as SVG",
			Example: ":plot sin(x)/x for x = -20..20", Words: []string{"svg"}, Takes: Expression, run: plot},
		{Name: "save", Arguments: "FILE", Summary: "write a script that restores the session to every digit",
			Example: ":save work.calc", Takes: File, run: with(theState, save)},
		{Name: "save!", Arguments: "FILE", Summary: "the same, even over a file that is not a saved session",
			Example: ":save! notes.txt", Takes: File, run: with(theState, overwrite)},
		{Name: "load", Arguments: "FILE", Summary: "run a script in this session",
			Example: ":load work.calc", Takes: File, run: with(theHost, load)},
		{Name: "quit", Summary: "leave; also quit, exit and Ctrl-D",
			Example: ":quit", run: with(theHost, quit)},
	}
}

func settingCommands() []Command {
	list := []Command{
		{Name: "settings", Summary: "list the settings", Example: ":settings", run: with(theState, listSettings)},
	}
	for _, setting := range state.Settings() {
		arguments := "[" + setting.Value + "]"
		if setting.IsSwitch() {
			arguments = "[on|off]"
		}
		list = append(list, Command{Name: setting.Name, Arguments: arguments, Summary: setting.Summary,
			Example: ":" + setting.Name + " " + setting.Example, Words: setting.Choices,
			run: with(theState, changeSetting)})
	}
	return list
}

func parseCommands() []Command {
	type expr = view.Expression
	return []Command{
		{Name: "table", Arguments: "[all|EXPR]", Summary: "the precedence relations that the parser consults",
			Example: ":table a + b * c", Words: []string{"all"}, Takes: Expression, run: with(theState, showTable)},
		{Name: "trace", Arguments: "EXPR|on|off", Summary: "each shift and reduction, and why",
			Example: ":trace 1 + 2 * 3", Words: state.OffOn, Takes: Expression, run: with(theState, trace)},
		{Name: "walk", Arguments: "EXPR", Summary: "step through the parse with the arrow keys",
			Example: ":walk 1 + 2 * 3", Takes: Expression, run: walkExpression},
		viewing("tokens", "the tokens, and what made a sign unary or binary", "2 - -x", (*expr).Lexing),
		viewing("relations", "terminals and relations, a line per reduction", "a + b * c", (*expr).Relations),
		viewing("pops", "the trace with terminals alone, and the tree that its pops build", "a + b * c", (*expr).Pops),
		viewing("tree", "the syntax tree, drawn or for Graphviz", "a + b * c", (*expr).Tree).
			or("dot", (*expr).TreeDot),
		viewing("derive", "the rightmost derivation and its parse tree", "a + b * c", (*expr).Derive).
			or("dot", (*expr).DeriveDot),
		viewing("postfix", "the expression in postfix order", "a + b * c", (*expr).Postfix),
		viewing("parens", "fully bracketed, or padded as FORTRAN did", "-2^2 + 1", (*expr).Parens).
			or("fortran", (*expr).Fortran),
		viewing("steps", "the evaluation, an operation a line", "1 + 2 * 3", (*expr).Steps),
		viewing("climb", "the same parse by precedence climbing", "a + b * c", (*expr).Climb),
	}
}

func operatorCommands() []Command {
	return []Command{
		declaring(oppparse.InfixLeft, "declare an operator that groups to the left",
			"par(a, b) = a*b/(a + b)\n:infixl || like * par\n6 || 3 + 1"),
		declaring(oppparse.InfixRight, "declare an operator that groups to the right",
			"tower(a, n) = if(n, a^tower(a, n - 1), 1)\n:infixr ^^ above ^ tower\n2^^4"),
		declaring(oppparse.InfixNone, "declare an operator that does not chain",
			":infix choose above * comb\n5 choose 2"),
		declaring(oppparse.Prefix, "declare an operator before its operand",
			":prefix @ like - abs\n@-3"),
		declaring(oppparse.Postfix, "declare an operator after its operand",
			"thousands(x) = 1000x\n:postfixop k like ! thousands\n2.5k"),
	}
}

func grammarCommands() []Command {
	return []Command{
		{Name: "grammar", Arguments: "SUBCOMMAND", Summary: "check and trace a grammar by each textbook method",
			Example: ":grammar example expr\n:grammar check", Takes: GrammarSubcommand, run: runGrammar},
	}
}
