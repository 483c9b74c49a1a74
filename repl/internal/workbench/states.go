package workbench

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
	"opcalc/repl/internal/draw"
)

func (c *call) states() error {
	m, err := choose(c, "LR method", lrMethods())
	if err != nil {
		return err
	}
	dot := strings.EqualFold(c.peek(), "dot")
	if dot {
		c.word()
	}
	if err := c.done(); err != nil {
		return err
	}
	p, err := newLRParser(c.sheet, m.lr)
	if err != nil {
		return err
	}
	a := newAutomaton(p)
	if err := a.checkSize(); err != nil {
		return err
	}
	if dot {
		graph := a.graph()
		return c.answer(func() { c.Line(graph) }, func(j *draw.JSON) { j.Key("dot").String(graph) }, nil)
	}
	return c.answer(a.list, func(j *draw.JSON) {
		j.Key("method").String(m.word)
		j.Key("states").Array(func() { a.each(func(state int) { j.Object(func() { a.record(j, state) }) }) })
	}, nil)
}

// An automaton shows the item sets of an LR table.
type automaton struct {
	lrParser
	conflicted map[int][]string // the lookaheads of unsettled conflicts, by state
}

func newAutomaton(p lrParser) automaton {
	a := automaton{p, map[int][]string{}}
	for _, c := range p.table.Conflicts {
		if c.Settled == "" {
			a.conflicted[c.State] = append(a.conflicted[c.State], p.g.Name(c.Next))
		}
	}
	return a
}

func (a automaton) each(visit func(state int)) {
	for state := 0; state < a.table.States() && !a.Stopped(); state++ {
		visit(state)
	}
}

// checkSize refuses a listing that is far larger than the automaton: every item repeats
// its rule and its lookaheads.
func (a automaton) checkSize() error {
	const most = 5000000
	symbols := 0
	for state := 0; state < a.table.States() && !a.Stopped(); state++ {
		items, _ := a.table.Items(state)
		for _, it := range items {
			symbols += 2 + len(it.Rule.Right) + len(it.Lookahead)
		}
		if symbols > most {
			return &grammar.Error{Limit: true, Message: fmt.Sprintf("the item sets pass the limit of %d symbols", most)}
		}
	}
	return nil
}

// hasLookaheads is false for the methods whose states are sets of LR(0) items.
func (a automaton) hasLookaheads() bool { return a.method == lr.LALR || a.method == lr.LR1 }

func (a automaton) heading(state int) string {
	var notes []string
	if !a.hasLookaheads() && a.table.Inadequate(state) {
		notes = append(notes, "inadequate")
	}
	if lookaheads := a.conflicted[state]; lookaheads != nil {
		notes = append(notes, "conflict on "+strings.Join(lookaheads, " "))
	}
	if notes == nil {
		return "State " + strconv.Itoa(state)
	}
	return fmt.Sprintf("State %d: %s", state, strings.Join(notes, "; "))
}

func (a automaton) lookaheads(it lr.Item) string {
	if !a.hasLookaheads() {
		return ""
	}
	return "[ " + a.words(it.Lookahead) + " ]"
}

func (a automaton) list() {
	var inadequate []string
	a.each(func(state int) {
		a.Prose(a.Paint(draw.Bold, a.heading(state)))
		items, kernel := a.table.Items(state)
		var rows [][]string
		for i, it := range items {
			lead := "  "
			if i >= kernel {
				lead = "    "
			}
			rows = append(rows, []string{lead + a.item(it), a.lookaheads(it)})
		}
		a.Table(nil, rows)
		a.listEdges(state)
		a.Line("")
		if a.table.Inadequate(state) {
			inadequate = append(inadequate, strconv.Itoa(state))
		}
	})
	summary := counted(a.table.States(), "state") + ". The items that closure adds are indented"
	if a.hasLookaheads() {
		a.Prose(summary + "; lookaheads are in [ ].")
		return
	}
	if a.Prose(summary + "."); inadequate != nil {
		a.Prose("Inadequate (a complete item beside another, or beside a shift): " + strings.Join(inadequate, ", ") + ".")
	}
}

// listEdges fills lines with transitions, and never breaks one.
func (a automaton) listEdges(state int) {
	const lead = "  goto"
	line := lead
	for _, edge := range a.table.Edges(state) {
		text := fmt.Sprintf("  %d on %s", edge.To, a.g.Name(edge.Symbol))
		if line != lead && draw.Width(line+text) > a.Room() {
			a.Line(line)
			line = lead
		}
		line += text
	}
	if line != lead {
		a.Line(line)
	}
}

func (a automaton) record(j *draw.JSON, state int) {
	items, kernel := a.table.Items(state)
	j.Key("items").Array(func() {
		for i, it := range items {
			j.Object(func() {
				j.Key("item").String(a.item(it))
				j.Key("rule").Int(it.Rule.Number)
				j.Key("dot").Int(it.Dot)
				if j.Key("kernel").Bool(i < kernel); a.hasLookaheads() {
					j.Key("lookahead").Strings(a.names(it.Lookahead))
				}
			})
		}
	})
	a.recordEdges(j.Key("transitions"), a.table.Edges(state))
	j.Key("inadequate").Bool(a.table.Inadequate(state))
	j.Key("conflicts").Strings(a.conflicted[state])
}

// graph returns the automaton in the language of Graphviz. The accepting state has a
// double border, and a state with a conflict a red one.
func (a automaton) graph() string {
	var b strings.Builder
	b.WriteString("digraph states {\n  rankdir=LR;\n  node [shape=box, fontname=monospace];\n  edge [fontname=monospace];\n")
	a.each(func(state int) {
		items, _ := a.table.Items(state)
		lines, style := []string{a.heading(state)}, ""
		for _, it := range items {
			lines = append(lines, strings.TrimSpace(a.item(it)+"  "+a.lookaheads(it)))
		}
		if slices.ContainsFunc(items, func(it lr.Item) bool { return it.Rule.Number == 0 && it.Dot > 0 }) {
			style += ", peripheries=2"
		}
		if a.conflicted[state] != nil {
			style += ", color=red"
		}
		fmt.Fprintf(&b, "  s%d [label=%s%s];\n", state, a.DotLabel(lines...), style)
		for _, edge := range a.table.Edges(state) {
			fmt.Fprintf(&b, "  s%d -> s%d [label=%s];\n", state, edge.To, a.DotLabel(a.g.Name(edge.Symbol)))
		}
	})
	return b.String() + "}"
}
