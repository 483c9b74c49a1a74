package repl

import (
	"slices"
	"sync"

	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/view"
)

// A Command is a line that starts with a colon.
type Command struct {
	Name      string
	Arguments string // as help shows them
	Summary   string

	example    string // lines to type
	section    section
	run        func(*Session, call) *lexer.Error
	words      []string // that may follow the name
	completes  argumentKind
	ownRecords bool // under JSON it writes its own
}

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

// An argumentKind says what a command's arguments complete to, besides its words.
type argumentKind uint8

const (
	noArgument argumentKind = iota
	expressionArgument
	fileArgument
	topicArgument
	nameArgument
	operatorArgument
	grammarArgument
)

// commandList is filled on first use: the commands refer to it, and most runs never need it.
var (
	commandList  []Command
	commandsOnce sync.Once
)

func commands() []Command {
	commandsOnce.Do(func() {
		commandList = slices.Concat(sessionCommands(), settingCommands(), parseCommands(), operatorCommands(), grammarCommands())
	})
	return commandList
}

// Commands returns the one table behind running, completion, help and the manual.
func Commands() []Command { return slices.Clone(commands()) }

func findCommand(name string) *Command {
	switch name {
	case "q", "exit":
		name = "quit"
	case "h":
		name = "help"
	}
	all := commands()
	if i := slices.IndexFunc(all, func(c Command) bool { return c.Name == name }); i >= 0 {
		return &all[i]
	}
	return nil
}

func in(heading section, list ...Command) []Command {
	for i := range list {
		list[i].section = heading
	}
	return list
}

func sessionCommands() []Command {
	return in(sessionSection,
		Command{Name: "help", Arguments: "[TOPIC]", Summary: "help, or help on a function, operator or command", example: ":help sqrt",
			run: (*Session).help, completes: topicArgument},
		Command{Name: "vars", Summary: "list the variables", example: "rate = 4.5%\n:vars", run: (*Session).listVariables},
		Command{Name: "funcs", Summary: "list your functions and operators", example: "f(x) = x^2 + 1\n:funcs", run: (*Session).listFunctions},
		Command{Name: "unset", Arguments: "NAME...", Summary: "remove variables, functions and operators", example: "e = 5\n:unset e\ne",
			run: (*Session).unset, completes: nameArgument},
		Command{Name: "reset", Summary: "start afresh, with the settings of the command line", example: "x = 1\n:reset\n:vars",
			run: func(s *Session, _ call) *lexer.Error { s.reset(); return nil }},
		Command{Name: "full", Summary: "print the last result whole, however long", example: "2^100\n:full", run: (*Session).full},
		Command{Name: "save", Arguments: "FILE", Summary: "write a script that restores the session to every digit", example: ":save work.calc",
			run: (*Session).save, completes: fileArgument},
		Command{Name: "load", Arguments: "FILE", Summary: "run a script in this session", example: ":load work.calc",
			run: (*Session).load, completes: fileArgument, ownRecords: true},
		Command{Name: "quit", Summary: "leave; also quit, exit and Ctrl-D", example: ":quit",
			run: func(s *Session, _ call) *lexer.Error { s.ended = true; return nil }},
	)
}

func settingCommands() []Command {
	list := []Command{{Name: "settings", Summary: "list the settings", example: ":settings", run: (*Session).listSettings}}
	for _, setting := range settings {
		arguments := "[" + setting.Value + "]"
		if setting.isSwitch() {
			arguments = "[on|off]"
		}
		list = append(list, Command{Name: setting.Name, Arguments: arguments, Summary: setting.Summary,
			example: ":" + setting.Name + " " + setting.example, run: (*Session).setting, words: setting.Choices})
	}
	return in(settingsSection, list...)
}

func parseCommands() []Command {
	plain := func(name, summary, example string, show viewer) Command {
		return Command{Name: name, Arguments: "EXPR", Summary: summary, example: ":" + name + " " + example, completes: expressionArgument,
			run: func(s *Session, c call) *lexer.Error { return s.view(c, c.arguments, show) }}
	}
	// variant is plain with a word that, before the expression, asks for another view.
	variant := func(name, summary, example string, show viewer, word string, other viewer) Command {
		command := plain(name, summary, example, show)
		command.Arguments, command.words = "["+word+"] EXPR", []string{word}
		command.run = func(s *Session, c call) *lexer.Error {
			if first, rest := cutWord(c.arguments); first == word && uncommented(rest) != "" {
				return s.view(c, rest, other)
			}
			return s.view(c, c.arguments, show)
		}
		return command
	}
	return in(parseSection,
		Command{Name: "table", Arguments: "[all|EXPR]", Summary: "the precedence relations that the parser consults", example: ":table a + b * c",
			run: (*Session).table, words: []string{"all"}, completes: expressionArgument},
		Command{Name: "trace", Arguments: "EXPR|on|off", Summary: "each shift and reduction, and why", example: ":trace 1 + 2 * 3",
			run: (*Session).trace, words: onOff, completes: expressionArgument},
		plain("tokens", "the tokens, and what made a sign unary or binary", "2 - -x", (*view.Expression).Lexing),
		plain("relations", "terminals and relations, a line per reduction", "a + b * c", (*view.Expression).Relations),
		variant("tree", "the syntax tree, drawn or for Graphviz", "a + b * c", (*view.Expression).Tree, "dot", (*view.Expression).TreeDot),
		variant("derive", "the rightmost derivation and its parse tree", "a + b * c", (*view.Expression).Derive, "dot", (*view.Expression).DeriveDot),
		plain("postfix", "the expression in postfix order", "a + b * c", (*view.Expression).Postfix),
		variant("parens", "fully bracketed, or padded as FORTRAN did", "-2^2 + 1", (*view.Expression).Parens, "fortran", (*view.Expression).Fortran),
		plain("steps", "the evaluation, an operation a line", "1 + 2 * 3", (*view.Expression).Steps),
		plain("climb", "the same parse by precedence climbing", "a + b * c", (*view.Expression).Climb),
	)
}

func operatorCommands() []Command {
	declaring := func(fixity oppparse.Fixity, summary, example string) Command {
		return Command{Name: fixityCommands[fixity], Arguments: "SYMBOL like|above|below OP FUNCTION", Summary: summary, example: example,
			run: func(s *Session, c call) *lexer.Error { return s.declare(c, fixity) }, completes: operatorArgument}
	}
	return in(operatorsSection,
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
	)
}

func grammarCommands() []Command {
	return in(grammarsSection, Command{Name: "grammar", Arguments: "SUBCOMMAND", Summary: "check and trace a grammar by each textbook method",
		example: ":grammar example expr\n:grammar check", run: (*Session).runGrammar, completes: grammarArgument})
}
