package workbench

import (
	"errors"
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
	"opcalc/repl/internal/draw"
)

// A verdict says whether the grammar is in one class.
type verdict struct {
	key, title string
	member     bool
	unknown    bool // a limit was met
	settled    int  // the conflicts that only declared precedence removes
	states     int  // of an LR method
	why        string
	instance   []string // of a conflict, to follow why
}

func (c *call) check() error {
	if err := c.done(); err != nil {
		return err
	}
	offence := c.offence()
	verdicts := []verdict{{key: "operator", title: "operator grammar", member: offence == "", why: offence}}
	var fault *Error
	for _, m := range methods() {
		v := verdict{key: m.key, title: m.title}
		if fault != nil {
			// Only LR methods meet a limit, and each takes more work than the one before.
			v.why, v.unknown = fault.Message, true
			verdicts = append(verdicts, v)
			continue
		}
		p, err := m.build(c.sheet)
		e, refused := errors.AsType[*grammar.Error](err)
		switch {
		case err == nil:
			c.judge(&v, p)
		case !refused:
			return err
		case m.word == operatorWord:
			v.why = "it needs an operator grammar"
		default:
			if v.why, v.unknown = e.Message, e.Limit; e.Limit {
				fault = c.refusal(e)
			}
		}
		verdicts = append(verdicts, v)
	}
	return c.answer(func() { c.listVerdicts(verdicts) }, func(j *draw.JSON) { c.recordVerdicts(j, verdicts) }, fault)
}

func (s sheet) judge(v *verdict, p parser) {
	list := p.conflicts()
	v.member, v.settled = len(list.open) == 0, len(list.settled)
	if !v.member {
		v.why, v.instance = list.summary+":", list.describe(list.open[0]).brief()
		if len(list.open) > 1 {
			v.why = list.summary + ", such as"
		}
	} else if v.settled > 0 {
		v.why = "only because declared precedence settles " + counted(v.settled, "conflict")
	}
	if p, ok := p.(lrParser); ok {
		v.states = p.table.States()
		if accepting, _ := p.table.Goto(0, s.g.Start()); p.method == lr.LR0 && v.member && p.table.Inadequate(accepting) {
			v.why = "but not in books that count the accepting state"
		}
	}
}

// stateCounts returns the verdicts of the methods whose automata differ, if they were built.
func stateCounts(verdicts []verdict) []verdict {
	return slices.DeleteFunc(slices.Clone(verdicts), func(v verdict) bool { return v.states == 0 || v.key != "lr0" && v.key != "lr1" })
}

func (s sheet) listVerdicts(verdicts []verdict) {
	var rows [][]string
	for _, v := range verdicts {
		answer := "no"
		if v.unknown {
			answer = "unknown"
		} else if v.member {
			answer = "yes"
		}
		rows = append(rows, []string{v.title, answer, v.why})
		lines := v.instance
		if joined := strings.Join(lines, " "); lines != nil && draw.Width(joined) <= s.Room()-len("operator precedence  yes  ") {
			lines = []string{joined}
		}
		for _, line := range lines {
			rows = append(rows, []string{"", "", line})
		}
	}
	s.Table(nil, rows)
	rows = [][]string{{"nonterminals", s.words(s.g.Nonterminals())}, {"terminals", s.set(s.names(s.g.Terminals()[:s.g.End()]))}}
	for _, v := range stateCounts(verdicts) {
		rows = append(rows, []string{v.title + " states", draw.Count(v.states)})
	}
	unproductive, unreachable := s.g.Useless()
	if unproductive != nil {
		rows = append(rows, []string{"useless: unproductive", s.words(unproductive)})
	}
	if unreachable != nil {
		rows = append(rows, []string{"useless: unreachable", s.words(unreachable)})
	}
	if unproductive == nil && unreachable == nil {
		rows = append(rows, []string{"useless symbols", s.set(nil)})
	}
	s.Line("")
	s.Table(nil, rows)
	if slices.Contains(unproductive, s.g.Start()) {
		s.paragraph("The start symbol derives no sentence, so the language is empty.")
	}
}

func (s sheet) recordVerdicts(j *draw.JSON, verdicts []verdict) {
	for _, v := range verdicts {
		if !v.unknown {
			j.Key(v.key).Bool(v.member)
		}
	}
	j.Key("states").Object(func() {
		for _, v := range stateCounts(verdicts) {
			j.Key(v.key).Int(v.states)
		}
	})
	j.Key("reasons").Object(func() {
		for _, v := range verdicts {
			if v.why != "" {
				j.Key(v.key).String(strings.Join(append([]string{v.why}, v.instance...), " "))
			}
		}
	})
	j.Key("settled").Object(func() {
		for _, v := range verdicts {
			if v.settled > 0 {
				j.Key(v.key).Int(v.settled)
			}
		}
	})
	unproductive, unreachable := s.g.Useless()
	j.Key("unproductive").Strings(s.names(unproductive))
	j.Key("unreachable").Strings(s.names(unreachable))
}
