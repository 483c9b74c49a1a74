package command

import (
	"bufio"
	"context"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/oppparse"
	"opcalc/repl/internal/draw"
	"opcalc/repl/internal/state"
)

// A helpEntry writes the help on one meaning of a name.
type helpEntry func(*draw.Page)

// A helpPage is the view of :help. Its JSON is the same text, as one string.
type helpPage []helpEntry

func (h helpPage) Text(_ context.Context, p *draw.Page) {
	for i, entry := range h {
		if i > 0 {
			p.Line("")
		}
		entry(p)
	}
}

func (h helpPage) JSON(ctx context.Context, j *draw.JSON) {
	var text strings.Builder
	page := *j.Page()
	page.Out = bufio.NewWriter(&text)
	h.Text(ctx, &page)
	page.Out.Flush()
	j.Key("help").String(text.String())
}

func help(c *call, scope Scope) (draw.View, *lexer.Error) {
	name := strings.TrimSpace(c.arguments)
	if page := helpOn(scope, name); page != nil {
		return page, nil
	}
	hint := eval.DidYouMean(name, topicNames(scope.State))
	if hint == "" {
		hint = ":help lists the commands and topics"
	}
	return nil, c.nameFault(c.arguments, "there is no help on '"+lexer.Excerpt(name)+"'", hint)
}

func topicNames(s *state.State) (names []string) {
	for _, t := range topics() {
		names = append(names, t.name)
	}
	for _, b := range eval.Builtins() {
		names = append(names, b.Name)
	}
	for _, form := range eval.Forms() {
		names = append(names, form.Name)
	}
	for _, command := range All() {
		names = append(names, command.Name)
	}
	for _, op := range s.Parser.Language.Operators() {
		if name := s.Parser.Language.Operator(op).Name; lexer.IsName(name) {
			names = append(names, name)
		}
	}
	return names
}

// helpOn returns an entry for everything that goes by name, or nil if nothing does. A unit,
// whose entry is long, has one only if its name means nothing else.
func helpOn(scope Scope, name string) helpPage {
	if name == "" {
		return helpPage{helpOverview}
	}
	s := scope.State
	name = strings.TrimSuffix(strings.TrimSuffix(name, "()"), "(")
	var page helpPage
	for _, t := range topics() {
		if t.goesBy(name) {
			page = append(page, func(p *draw.Page) {
				t.show(s, p)
				demonstrate(p, scope.Host, t.example)
			})
		}
	}
	for _, f := range s.Env.Functions() {
		if f.Name == name {
			page = append(page, func(p *draw.Page) {
				heading(p, strings.TrimSpace(f.Definition.Source), "a function of your own")
			})
		}
	}
	if b, ok := eval.FindBuiltin(name); ok {
		page = append(page, func(p *draw.Page) {
			heading(p, b.Signature(), b.Summary)
			demonstrate(p, scope.Host, b.Example)
		})
	}
	for _, op := range s.Parser.Language.Find(name) {
		o := s.Parser.Language.Operator(op)
		page = append(page, func(p *draw.Page) {
			heading(p, o.Usage(), o.Summary)
			if spellings := strings.Fields(o.Spellings); len(spellings) > 1 && !p.ASCII {
				p.Hang("  ", "also written "+strings.Join(spellings[1:], " "))
			}
			demonstrate(p, scope.Host, o.Example)
		})
		if op == oppparse.To {
			page = append(page, helpForms)
		}
	}
	for _, form := range eval.Forms() {
		if strings.EqualFold(form.Name, name) {
			page = append(page, func(p *draw.Page) {
				heading(p, "x to "+form.Usage, form.Summary)
				demonstrate(p, scope.Host, form.Example)
			})
		}
	}
	if command := Find(strings.ToLower(strings.TrimLeft(name, ":-"))); command != nil {
		page = append(page, func(p *draw.Page) { helpCommand(p, scope, command) })
	}
	if page != nil {
		return page
	}
	if units := eval.Units(name); len(units) > 0 {
		return helpPage{func(p *draw.Page) { unitList{units, true}.Text(context.Background(), p) }}
	}
	return nil
}

// helpForms lists the forms. Those with one summary, such as u8 and u16, share a row.
func helpForms(p *draw.Page) {
	var rows [][]string
	for _, form := range eval.Forms() {
		last := len(rows) - 1
		if last >= 0 && rows[last][1] == form.Summary {
			rows[last][0] += " " + form.Usage
		} else {
			rows = append(rows, []string{form.Usage, form.Summary})
		}
	}
	p.Table([]string{"form", "the result is"}, rows)
}

func heading(p *draw.Page, title, summary string) {
	p.Prose(p.Paint(draw.Bold, draw.Clean(title)))
	p.Hang("  ", summary)
}

func helpCommand(p *draw.Page, scope Scope, command *Command) {
	heading(p, command.Usage(), command.Summary)
	if setting := state.FindSetting(command.Name); setting != nil {
		p.Hang("  ", "takes "+setting.Allowed()+"; now "+setting.Get(scope.State))
	}
	switch command.Takes {
	case GrammarSubcommand:
		helpGrammar(p)
		quote(p, command.Example)
	case File, Topic:
		// Running these would touch the user's files, or show another page of help.
		quote(p, command.Example)
	default:
		demonstrate(p, scope.Host, command.Example)
	}
}

// demonstrate writes the lines of an example, each with what a new session answers.
func demonstrate(p *draw.Page, host Host, example string) {
	if example != "" {
		p.Line("")
		host.Demonstrate(p, strings.Split(example, "\n"))
	}
}

// quote writes the lines of an example without running them.
func quote(p *draw.Page, example string) {
	p.Line("")
	for line := range strings.SplitSeq(example, "\n") {
		p.Line("> " + line)
	}
}
