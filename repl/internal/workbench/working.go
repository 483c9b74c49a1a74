package workbench

import (
	"fmt"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar/analysis"
)

// A working is the report of how the sets come about, and then of the sets.
type working struct {
	additions []analysis.Addition
	result    families
}

func (w working) text(s sheet) {
	w.list(s, analysis.Nullable)
	for _, f := range w.result {
		w.list(s, f.title)
	}
	w.result.text(s)
}

// list writes the passes of one family.
func (w working) list(s sheet, family analysis.Family) {
	header := []string{"pass", "set", "gains", "by the rule"}
	var rows [][]string
	lastPass := 0
	for _, a := range w.additions {
		if a.Family != family {
			continue
		}
		lastPass = a.Pass
		set, gains := s.setName(family, a.Of), s.words(a.Members)
		if family == analysis.Nullable {
			set, gains = string(family), s.name(a.Of)
		}
		grounds := "it is the start symbol"
		if a.Rule != nil {
			grounds = s.rule(a.Rule)
		}
		if a.Source != "" {
			grounds += gap + "from " + s.setName(a.Source, a.SourceOf)
		}
		rows = append(rows, []string{strconv.Itoa(a.Pass), set, gains, grounds})
	}
	s.heading(string(family))
	if rows != nil {
		s.columns(header, rows)
	}
	s.Prose(fmt.Sprintf("Pass %d adds nothing.", lastPass+1))
	if family == analysis.First && nullable(s.g) != nil {
		s.Prose("FIRST of each nullable nonterminal has " + s.empty() + " as well.")
	}
	s.Line("")
}

func (w working) json(r record) {
	objects(r, "steps", w.additions, func(a analysis.Addition) {
		r.Key("set").String(strings.ToLower(string(a.Family)))
		r.Key("pass").Int(a.Pass)
		r.Key("nonterminal").String(r.name(a.Of))
		if a.Family != analysis.Nullable {
			r.symbols("adds", a.Members)
		}
		if a.Rule != nil {
			r.Key("rule").String(r.rule(a.Rule))
		}
		if a.Source != "" {
			r.Key("from").String(r.setName(a.Source, a.SourceOf))
		}
	})
	w.result.json(r)
}
