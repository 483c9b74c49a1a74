package workbench

import (
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/repl/internal/draw"
)

func (c *call) show() (report, error) {
	if err := c.done(); err != nil {
		return nil, err
	}
	return listing{}, nil
}

// A listing is the grammar itself, under a remark that may be empty. Its text is a
// grammar file, and loading that gives the rules the same numbers.
type listing struct{ remark string }

func (l listing) text(s sheet) {
	s.comment(l.remark)
	for _, declaration := range s.g.Declarations() {
		s.Line(declaration)
	}
	s.listAlternatives(s.g.WrittenRules())
	if s.Exports() {
		var rows [][]string
		for _, rule := range s.g.WrittenRules() {
			rows = append(rows, []string{ruleNumber(rule), s.name(rule.Left), s.form(rule.Right), rule.Prec})
		}
		s.Data([]string{"number", "left", "right", "%prec"}, rows)
	}
}

func (l listing) json(r record) {
	r.Key("start").String(r.name(r.g.Start()))
	r.symbols("terminals", writtenTerminals(r.g))
	r.symbols("nonterminals", r.g.Nonterminals())
	r.rules()
	if first := r.g.WrittenRules()[0]; first.Number == 0 {
		r.Key("augmenting").String(r.name(first.Left))
	}
	objects(r, "precedence", r.g.Levels(), func(level grammar.Level) {
		r.Key("associativity").String(strings.TrimPrefix(level.Keyword, "%"))
		r.Key("terminals").Strings(level.Names)
	})
	if l.remark != "" {
		r.Key("remark").String(l.remark)
	}
}

// comment writes text as the comment lines of a grammar file.
func (s sheet) comment(text string) {
	const lead = "#"
	line := lead
	for word := range strings.FieldsSeq(text) {
		if line != lead && s.tooWide(line+" "+word) {
			s.Line(s.Paint(draw.Faint, line))
			line = lead
		}
		line += " " + word
	}
	if line != lead {
		s.Line(s.Paint(draw.Faint, line))
	}
}

func (s sheet) tooWide(line string) bool { return s.atTerminal() && draw.Width(line) > s.Width }

// listAlternatives puts neighbouring rules of one nonterminal on a line while they fit.
func (s sheet) listAlternatives(rules []*grammar.Rule) {
	line := ""
	for i, rule := range rules {
		lead := s.name(rule.Left) + " " + s.arrow()
		right := s.form(rule.Right)
		if rule.Prec != "" {
			right += " %prec " + rule.Prec
		}
		switch {
		case i == 0 || rules[i-1].Left != rule.Left:
			line = lead + " " + right
		case s.tooWide(line + " | " + right):
			s.Line(line)
			line = strings.Repeat(" ", draw.Width(lead)-1) + "| " + right
		default:
			line += " | " + right
		}
		if i+1 == len(rules) || rules[i+1].Left != rule.Left {
			s.Line(line)
		}
	}
}

// listNumbered writes the key to the rule numbers in a table.
func (s sheet) listNumbered() {
	var rows [][]string
	for _, rule := range s.g.WrittenRules() {
		rows = append(rows, []string{"(" + ruleNumber(rule) + ")", s.rule(rule)})
	}
	s.List([]string{"number", "rule"}, rows)
}

func ruleNumber(rule *grammar.Rule) string { return strconv.Itoa(rule.Number) }

// rules writes the member "rules".
func (r record) rules() {
	objects(r, "rules", r.g.Rules(), func(rule *grammar.Rule) {
		r.Key("left").String(r.name(rule.Left))
		r.symbols("right", rule.Right)
		if rule.Prec != "" {
			r.Key("prec").String(rule.Prec)
		}
	})
}
