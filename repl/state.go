package repl

import (
	"errors"
	"strings"

	"opcalc/eval"
	"opcalc/lexer"
	"opcalc/repl/internal/draw"
)

// The commands that list or change what the session holds.

func (s *Session) setting(c call) *lexer.Error {
	setting, value := findSetting(c.name), uncommented(c.arguments)
	if value == "" && setting.isSwitch() {
		value = onOff[1]
	}
	switch {
	case value != "" && !setting.set(s, value):
		return s.fault(c.arguments, setting.refusal(value), "")
	case c.json != nil:
		c.json.Key("settings").Object(func() { c.json.Key(c.name).String(setting.get(s)) })
	case value == "":
		s.page.Line(setting.get(s))
	}
	return nil
}

func (s *Session) listSettings(c call) *lexer.Error {
	var rows [][]string
	for _, setting := range settings {
		rows = append(rows, []string{setting.Name, setting.get(s)})
	}
	if c.json == nil {
		s.page.Table(nil, rows)
		return nil
	}
	c.json.Key("settings").Object(func() {
		for _, row := range rows {
			c.json.Key(row[0]).String(row[1])
		}
	})
	return nil
}

func (s *Session) listVariables(c call) *lexer.Error {
	variables := s.env.Variables()
	each := func(write func(name string, text []byte, exact bool, err error)) {
		for _, v := range variables {
			if text, exact, err := s.format(nil, &v); s.clock.Err() == nil {
				write(v.Name, text, exact, err)
			}
		}
	}
	if c.json != nil {
		c.json.Key("variables").Array(func() {
			each(func(name string, text []byte, exact bool, err error) {
				c.json.Object(func() {
					if c.json.Key("name").String(name); err == nil {
						writeValue(c.json, text, exact)
					}
				})
			})
		})
		return nil
	}
	if len(variables) == 0 && s.screen != nil {
		s.page.Prose("no variables yet; set one with x = 2")
	}
	each(func(name string, text []byte, exact bool, err error) {
		if err != nil {
			s.page.Prose(draw.Clean(name) + " cannot be shown: " + err.Error())
			return
		}
		shown, _ := s.shortened(text)
		s.page.Line(draw.Clean(name) + " " + s.page.Equals(exact || s.screen == nil) + " " + shown)
	})
	return nil
}

func (s *Session) listFunctions(c call) *lexer.Error {
	var functions, operators []string
	for _, f := range s.env.Functions() {
		functions = append(functions, strings.TrimSpace(f.Definition.Source))
	}
	for _, d := range s.declared {
		operators = append(operators, declaration(d))
	}
	if c.json != nil {
		c.json.Key("functions").Strings(functions)
		c.json.Key("operators").Strings(operators)
		return nil
	}
	if len(functions)+len(operators) == 0 && s.screen != nil {
		s.page.Prose("no functions yet; define one with f(x) = x^2")
	}
	for _, line := range append(functions, operators...) {
		s.page.Line(draw.Clean(line))
	}
	return nil
}

func (s *Session) unset(c call) (err *lexer.Error) {
	if uncommented(c.arguments) == "" {
		return s.usage(c, c.arguments)
	}
	for rest := c.arguments; rest != "" && rest[0] != '#'; {
		name, next := cutWord(rest)
		operator, refusal := s.undeclare(name)
		if found := s.env.Unset(name) || operator; !found {
			refusal = errors.New("you have no variable, function or operator '" + lexer.Excerpt(name) + "'")
		}
		if refusal != nil && err == nil {
			err = s.nameFault(rest, refusal.Error(), "")
		}
		rest = next
	}
	return err
}

func (s *Session) full(c call) *lexer.Error {
	last, ok := s.env.Variable(eval.Ans)
	if !ok {
		return s.nameFault(c.arguments, "there is no last result", "")
	}
	text, exact, err := s.format(nil, &last)
	switch {
	case err != nil:
		return eval.Locate(err, s.spanOf(c.arguments))
	case c.json != nil:
		writeValue(c.json, text, exact)
	default:
		s.page.Out.Write(append(text, '\n'))
	}
	return nil
}
