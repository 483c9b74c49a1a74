package repl

import (
	"bufio"
	"context"
	"slices"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/workbench"
)

// A topic is a page of help that is not about one name.
type topic struct {
	name string
	show func(*Session, *draw.Page)
}

func topics() []topic {
	return []topic{
		{"functions", (*Session).helpFunctions}, {"operators", (*Session).helpOperators}, {"commands", (*Session).helpCommands},
		{"numbers", func(_ *Session, p *draw.Page) { p.Table(nil, numbersHelp) }},
		{"keys", func(_ *Session, p *draw.Page) { p.Table(nil, keysHelp) }},
	}
}

var numbersHelp = [][]string{
	{"Writing", "12  1.5  .5  1e-3  1_000  1,234.56  $9.99  0xff  0b101  0o17"},
	{"Exact", "+ - * / and whole powers never round: 0.1 + 0.2 is 0.3, and 1/3*3 is 1."},
	{"Rounded", "Any other result is the true value, rounded once. Raise :precision and ask again for more right digits."},
	{"Equal", "Two reals count as equal once they agree to 1,000 places beyond the digits shown and the smallest number met."},
	{"Refused", "What has two readings is an error that shows both: 1,234  1/2x  7%-3."},
}

var keysHelp = [][]string{
	{"Tab", "complete a name, command, value or file"},
	{"Up Down", "earlier lines; Ctrl-R searches them"},
	{"Home End", "start or end of the line; also Ctrl-A and Ctrl-E"},
	{"Ctrl-arrow", "a word to the left or right"},
	{"Ctrl-W U K", "cut the word before, all before or all after; Ctrl-Y pastes it"},
	{"Ctrl-L", "clear the screen"},
	{"Ctrl-C", "clear the line, or stop a calculation"},
	{"Ctrl-D", "leave"},
}

func (s *Session) help(c call) *lexer.Error {
	page := s.page
	var text strings.Builder
	if c.json != nil {
		page.Out = bufio.NewWriter(&text)
	}
	name := strings.TrimSpace(c.arguments)
	if !s.helpOn(&page, name) {
		hint := eval.DidYouMean(name, s.topicNames())
		if hint == "" {
			hint = "try :help functions, :help operators or :help commands"
		}
		return s.nameFault(c.arguments, "there is no help on '"+lexer.Excerpt(name)+"'", hint)
	}
	if c.json != nil {
		page.Out.Flush()
		c.json.Key("help").String(text.String())
	}
	return nil
}

func (s *Session) topicNames() (names []string) {
	for _, t := range topics() {
		names = append(names, t.name)
	}
	for _, b := range eval.Builtins() {
		names = append(names, b.Name)
	}
	for _, command := range commands() {
		names = append(names, command.Name)
	}
	for _, op := range s.parser.Language.Operators() {
		if name := s.parser.Language.Operator(op).Name; lexer.IsName(name) {
			names = append(names, name)
		}
	}
	return names
}

// helpOn shows everything that goes by name, and reports whether there is anything.
func (s *Session) helpOn(p *draw.Page, name string) (found bool) {
	if name == "" {
		helpOverview(p)
		return true
	}
	name = strings.TrimSuffix(strings.TrimSuffix(name, "()"), "(")
	entry := func(heading string, lines ...string) {
		if found {
			p.Line("")
		}
		found = true
		p.Prose(p.Paint(draw.Bold, draw.Clean(heading)))
		for _, line := range lines {
			p.Hang("  ", line)
		}
	}
	if i := slices.IndexFunc(topics(), func(t topic) bool { return t.name == name }); i >= 0 {
		topics()[i].show(s, p)
		return true
	}
	for _, f := range s.env.Functions() {
		if f.Name == name {
			entry(strings.TrimSpace(f.Definition.Source), "a function of your own")
		}
	}
	if b, ok := eval.FindBuiltin(name); ok {
		entry(b.Signature(), b.Summary)
		showExample(p, b.Example, true)
	}
	for _, op := range s.parser.Language.Find(name) {
		o := s.parser.Language.Operator(op)
		entry(o.Usage(), o.Summary)
		if spellings := strings.Fields(o.Spellings); len(spellings) > 1 && !p.ASCII {
			p.Hang("  ", "also written "+strings.Join(spellings[1:], " "))
		}
		showExample(p, o.Example, true)
	}
	if command := findCommand(strings.ToLower(strings.TrimLeft(name, ":-"))); command != nil {
		entry(command.Usage(), command.Summary)
		if setting := findSetting(command.Name); setting != nil {
			p.Hang("  ", "takes "+setting.allowed()+"; now "+setting.get(s))
		}
		if command.completes == grammarArgument {
			helpGrammar(p)
		}
		showExample(p, command.example, command.completes != fileArgument && command.section != grammarsSection && command.Name != "help")
	}
	return found
}

// Usage returns the command with its arguments.
func (c Command) Usage() string { return strings.TrimSpace(":" + c.Name + " " + c.Arguments) }

// showExample writes lines to type and, if run is set, what a new session answers.
func showExample(p *draw.Page, example string, run bool) {
	if example == "" {
		return
	}
	p.Line("")
	fresh := newOnScreen(Config{ASCII: p.ASCII, Color: p.Color}, p.Room(), 24)
	for line := range strings.SplitSeq(example, "\n") {
		if p.Line("> " + line); run {
			fresh.turn(context.Background(), p.Out, p.Out, func() { fresh.enter(line) })
		}
	}
}

func helpOverview(p *draw.Page) {
	names := func(sections ...section) string {
		var list []string
		for _, command := range commands() {
			if slices.Contains(sections, command.section) {
				list = append(list, ":"+command.Name)
			}
		}
		return strings.Join(list, " ")
	}
	var pages []string
	for _, t := range topics() {
		pages = append(pages, t.name)
	}
	rows := [][]string{
		{"Calculate", "2^10   sqrt(2)   200 + 10%   x = 3; 2x"},
		{"Define", "f(x) = x^2 + 1"},
		{"Results", p.Equals(true) + " is exact, " + p.Equals(false) + " is rounded; ans is the last one"},
		{"Session", names(sessionSection)},
		{"Settings", names(settingsSection)},
		{"Parsing", names(parseSection, grammarsSection)},
		{"Operators", names(operatorsSection)},
		{"More", ":help NAME, for any function, operator or command; or :help " + strings.Join(pages, ", ")},
	}
	for _, row := range rows {
		row[0] = p.Paint(draw.Bold, row[0])
	}
	narrow := *p
	narrow.Width = p.Room()
	narrow.Table(nil, rows)
}

func (s *Session) helpFunctions(p *draw.Page) {
	var rows [][]string
	for _, b := range eval.Builtins() {
		rows = append(rows, []string{b.Signature(), b.Summary})
	}
	p.Table(nil, rows)
}

func (s *Session) helpOperators(p *draw.Page) {
	var rows [][]string
	var last oppparse.Operator
	for _, op := range s.parser.Language.Operators() {
		o := s.parser.Language.Operator(op)
		if o.Level != last.Level || o.Fixity != last.Fixity {
			rows = append(rows, []string{o.Fixity.String(), ""})
		}
		rows[len(rows)-1][1] += draw.Clean(o.Usage()) + "   "
		last = o
	}
	p.Table([]string{"groups", "from loosest to tightest"}, rows)
}

func (s *Session) helpCommands(p *draw.Page) {
	var heading section
	var rows [][]string
	for i, command := range commands() {
		if command.section != heading {
			heading, rows = command.section, nil
			p.Line(p.Paint(draw.Bold, string(heading)))
		}
		rows = append(rows, []string{"  " + command.Usage(), command.Summary})
		if i+1 == len(commands()) || commands()[i+1].section != heading {
			p.Table(nil, rows)
		}
	}
}

func helpGrammar(p *draw.Page) {
	var rows [][]string
	for _, command := range GrammarCommands() {
		rows = append(rows, []string{"  " + command.Arguments, command.Summary})
	}
	p.Line("")
	p.Table(nil, rows)
}

// GrammarCommands returns the forms of :grammar.
func GrammarCommands() (forms []Command) {
	for _, usage := range workbench.Usages() {
		forms = append(forms, Command{Name: "grammar", Arguments: usage.Syntax, Summary: usage.Summary, example: usage.Example, section: grammarsSection})
	}
	return forms
}
