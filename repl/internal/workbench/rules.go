package workbench

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"opcalc/lexer"
	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
)

func (c *call) load() error {
	argument := c.rest()
	if c.peek() == "" {
		return c.fault(syntaxError, "the file name is missing", "for example :grammar load expr.grammar")
	}
	text, err := c.read(argument)
	if err != nil {
		return err
	}
	c.g, err = grammar.Read(text)
	if e, ok := errors.AsType[*grammar.Error](err); ok {
		e.Message = fmt.Sprintf("%s:%d: %s", fileLabel(argument), e.Line, e.Message)
		return e
	}
	return c.answer(func() {
		if c.Width > 0 {
			c.Prose(fmt.Sprintf("Loaded %s, with %s and %s.", counted(len(c.g.Rules()), "rule"),
				counted(len(c.g.Nonterminals()), "nonterminal"), counted(len(c.g.Terminals())-1, "terminal")))
		}
	}, c.recordRules, nil)
}

// fileLabel returns the file of a load command without its quotes or a comment.
func fileLabel(argument string) string {
	const longest = 4096
	if quote := argument[:1]; quote == `"` || quote == "'" {
		argument, _, _ = strings.Cut(argument[1:], quote)
	} else {
		argument, _, _ = strings.Cut(strings.ReplaceAll(argument, "\t", " "), " #")
	}
	if len(argument) > longest {
		return lexer.Excerpt(argument)
	}
	return strings.TrimSpace(argument)
}

func (c *call) show() error {
	if err := c.done(); err != nil {
		return err
	}
	return c.showRules("")
}

// showRules writes the grammar under a remark, which may be empty. The text is a grammar
// file, and loading it gives the rules the same numbers.
func (c *call) showRules(remark string) error {
	return c.answer(func() {
		c.comment(remark)
		for _, level := range c.g.Levels() {
			c.Line(level.Keyword + " " + strings.Join(level.Names, " "))
		}
		c.listAlternatives()
	}, func(j *draw.JSON) {
		if c.recordRules(j); remark != "" {
			j.Key("remark").String(remark)
		}
	}, nil)
}

func (s sheet) comment(text string) {
	line := "#"
	for word := range strings.FieldsSeq(text) {
		if s.Width > 0 && line != "#" && draw.Width(line+" "+word) > s.Width {
			s.Line(s.Paint(draw.Faint, line))
			line = "#"
		}
		line += " " + word
	}
	if text != "" {
		s.Line(s.Paint(draw.Faint, line))
	}
}

// listAlternatives puts neighbouring rules of one nonterminal on a line while they fit.
func (s sheet) listAlternatives() {
	rules, line := s.g.Rules(), ""
	for i, rule := range rules {
		text, lead := s.right(rule), s.g.Name(rule.Left)+" "+s.arrow()
		if rule.Prec != "" {
			text += " %prec " + rule.Prec
		}
		switch {
		case i == 0 || rules[i-1].Left != rule.Left:
			line = lead + " " + text
		case s.Width > 0 && draw.Width(line+" | "+text) > s.Width:
			s.Line(line)
			line = strings.Repeat(" ", draw.Width(lead)-1) + "| " + text
		default:
			line += " | " + text
		}
		if i+1 == len(rules) || rules[i+1].Left != rule.Left {
			s.Line(line)
		}
	}
}

// listNumbered writes the key to the rule numbers in a table.
func (s sheet) listNumbered(rules []*grammar.Rule) {
	var rows [][]string
	for _, rule := range rules {
		rows = append(rows, []string{"(" + strconv.Itoa(rule.Number) + ")", s.rule(rule)})
	}
	s.Table(nil, rows)
}

func (s sheet) recordRules(j *draw.JSON) {
	j.Key("start").String(s.g.Name(s.g.Start()))
	j.Key("terminals").Strings(s.names(s.g.Terminals()[:s.g.End()]))
	j.Key("nonterminals").Strings(s.names(s.g.Nonterminals()))
	s.recordRuleList(j)
	j.Key("precedence").Array(func() {
		for _, level := range s.g.Levels() {
			j.Object(func() {
				j.Key("associativity").String(level.Keyword[1:])
				j.Key("terminals").Strings(level.Names)
			})
		}
	})
}

func (s sheet) recordRuleList(j *draw.JSON) {
	j.Key("rules").Array(func() {
		for _, rule := range s.g.Rules() {
			j.Object(func() {
				j.Key("left").String(s.g.Name(rule.Left))
				j.Key("right").Strings(s.names(rule.Right))
				if rule.Prec != "" {
					j.Key("prec").String(rule.Prec)
				}
			})
		}
	})
}
