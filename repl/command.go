package repl

import (
	"strings"
	"unicode"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/draw"
)

// A call is one use of a command.
type call struct {
	name      string
	arguments string // the end of the line
	json      *draw.JSON
}

// splitCommand returns the parts of a line that is a command. "help", "quit" and
// "exit" need no colon, unless the user has taken those names.
func (s *Session) splitCommand(line string) (name, arguments string, ok bool) {
	line = strings.TrimLeftFunc(line, unicode.IsSpace)
	if rest, ok := strings.CutPrefix(line, ":"); ok {
		end := strings.IndexFunc(rest, func(r rune) bool { return !unicode.IsLetter(r) && r != '-' })
		if end < 0 {
			end = len(rest)
		}
		// In ":tree-x" the hyphen starts the expression.
		if word, _, cut := strings.Cut(rest[:end], "-"); cut && findCommand(word) != nil {
			end = len(word)
		}
		return strings.ToLower(rest[:end]), strings.TrimLeftFunc(rest[end:], unicode.IsSpace), true
	}
	if !strings.HasPrefix(line, "help") && !strings.HasPrefix(line, "quit") && !strings.HasPrefix(line, "exit") {
		return "", "", false
	}
	name, arguments = cutWord(line)
	topic := name == "help" && !strings.ContainsFunc(uncommented(arguments), unicode.IsSpace) && (arguments == "=" || !strings.HasPrefix(arguments, "="))
	ok = findCommand(name) != nil && (uncommented(arguments) == "" || topic) && !s.hasVariable(name)
	return name, arguments, ok
}

func (s *Session) hasVariable(name string) bool {
	_, ok := s.env.Variable(name)
	return ok
}

func (s *Session) runCommand(name, arguments string) {
	s.startClock()
	st := &statement{source: s.line.Text}
	command := findCommand(name)
	run := func(j *draw.JSON) *lexer.Error {
		c := call{name, arguments, j}
		if command == nil {
			return s.unknownCommand(c)
		}
		if command.Arguments == "" && uncommented(arguments) != "" {
			return s.fault(arguments, ":"+name+" takes no argument", "")
		}
		err := command.run(s, c)
		if err == nil && s.clock.Err() != nil && s.output.err == nil && !command.ownRecords {
			err = eval.Locate(s.clock.Err(), s.spanOf(arguments))
		}
		return err
	}
	if s.config.JSON && (command == nil || !command.ownRecords) {
		s.record(st, run)
	} else if err := run(nil); err != nil {
		s.report(st, err)
	}
}

// spanOf returns the place of the first word of rest, which is an end of the line.
func (s *Session) spanOf(rest string) lexer.Span {
	word, _ := cutWord(rest)
	start := len(s.line.Text) - len(rest)
	return lexer.Span{Start: int32(start), End: int32(start + len(word))}
}

// fault returns a syntax error at the first word of rest.
func (s *Session) fault(rest, message, hint string) *lexer.Error {
	return &lexer.Error{Span: s.spanOf(rest), Kind: lexer.SyntaxError, Message: message, Hint: hint}
}

// nameFault is fault for a name, of a variable or a file, that leads nowhere.
func (s *Session) nameFault(rest, message, hint string) *lexer.Error {
	err := s.fault(rest, message, hint)
	err.Kind = lexer.NameError
	return err
}

// usage is the fault of a command that lacks arguments.
func (s *Session) usage(c call, rest string) *lexer.Error {
	command := findCommand(c.name)
	example, _, _ := strings.Cut(command.example[strings.Index(command.example, ":"+command.Name):], "\n")
	return s.fault(rest, "expected "+command.Usage(), "for example "+example)
}

func (s *Session) unknownCommand(c call) *lexer.Error {
	var names []string
	for _, command := range commands() {
		names = append(names, ":"+command.Name)
	}
	hint := eval.DidYouMean(":"+c.name, names)
	if hint == "" {
		hint = ":help lists the commands"
	}
	return s.nameFault(strings.TrimLeftFunc(s.line.Text, unicode.IsSpace), "unknown command ':"+lexer.Excerpt(c.name)+"'", hint)
}

// uncommented drops from a command's arguments a comment that starts a word.
func uncommented(arguments string) string {
	for i := range len(arguments) {
		if arguments[i] == '#' && (i == 0 || arguments[i-1] == ' ' || arguments[i-1] == '\t') {
			return strings.TrimSpace(arguments[:i])
		}
	}
	return strings.TrimSpace(arguments)
}

// cutWord splits off the first word of text, and the space after it.
func cutWord(text string) (word, rest string) {
	text = strings.TrimLeftFunc(text, unicode.IsSpace)
	end := strings.IndexFunc(text, unicode.IsSpace)
	if end < 0 {
		return text, ""
	}
	return text[:end], strings.TrimLeftFunc(text[end:], unicode.IsSpace)
}
