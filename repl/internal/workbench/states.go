package workbench

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
	"opcalc/repl/internal/draw"
)

func (c *call) states() (report, error) {
	m, err := choose(c, "LR method", lrMethods())
	if err != nil {
		return nil, err
	}
	dot := c.option(dotOption)
	if err := c.done(); err != nil {
		return nil, err
	}
	a, err := newAutomaton(c.ctx, c.g, m)
	if err != nil {
		return nil, err
	}
	if dot {
		return graph(a.graph), nil
	}
	return a, nil
}

// An automaton is the report of the item sets of an LR method.
type automaton struct {
	lrParser
	word       string           // the method, as a command names it
	conflicted map[int][]string // the lookaheads of unsettled conflicts, by state
}

// newAutomaton builds the states of one of the lrMethods.
func newAutomaton(ctx context.Context, g *grammar.Grammar, m method) (automaton, error) {
	p, err := m.build(ctx, g)
	if err != nil {
		return automaton{}, err
	}
	a := automaton{p.(lrParser), m.word, map[int][]string{}}
	for _, c := range a.Conflicts {
		if c.Settled == "" {
			a.conflicted[c.State] = append(a.conflicted[c.State], g.Name(c.Next))
		}
	}
	return a, a.checkSize(ctx)
}

// all yields the numbers of the states, until ctx is done.
func (a automaton) all(ctx context.Context) iter.Seq[int] {
	return func(yield func(int) bool) {
		for state := range a.States() {
			if ctx.Err() != nil || !yield(state) {
				return
			}
		}
	}
}

// checkSize refuses a listing that is far larger than the automaton, as one can be
// because every item repeats its rule and its lookaheads.
func (a automaton) checkSize(ctx context.Context) error {
	const maxSymbols = 5000000
	symbols := 0
	for state := range a.all(ctx) {
		items, _ := a.Items(state)
		for _, it := range items {
			symbols += 2 + len(it.Rule.Right) + len(it.Lookahead)
		}
		if symbols > maxSymbols {
			message := fmt.Sprintf("the item sets pass the limit of %d symbols", maxSymbols)
			return &grammar.Error{Limit: true, Message: message}
		}
	}
	return nil
}

// hasLookaheads is false for the methods whose states are sets of LR(0) items.
func (a automaton) hasLookaheads() bool { return a.method == lr.LALR || a.method == lr.LR1 }

// notes says what is amiss in a state.
func (a automaton) notes(state int) (notes []string) {
	if !a.hasLookaheads() && a.Inadequate(state) {
		notes = append(notes, "inadequate")
	}
	if lookaheads := a.conflicted[state]; lookaheads != nil {
		notes = append(notes, "conflict on "+strings.Join(lookaheads, " "))
	}
	return notes
}

func (a automaton) heading(state int) string {
	notes := a.notes(state)
	if notes == nil {
		return "State " + strconv.Itoa(state)
	}
	return fmt.Sprintf("State %d: %s", state, strings.Join(notes, "; "))
}

func (a automaton) lookaheads(n notation, it lr.Item) string {
	if !a.hasLookaheads() {
		return ""
	}
	return "[ " + n.words(it.Lookahead) + " ]"
}

// lookaheads spells those of an item. In an export they have a column, and need no brackets.
func (s sheet) lookaheads(terminals []grammar.Symbol) string {
	if s.Exports() {
		return s.words(terminals)
	}
	return "[ " + s.words(terminals) + " ]"
}

// tabulate writes all the states as one table, with a row for each item.
func (a automaton) tabulate(s sheet) {
	header := []string{"state", "item", "from", "goto"}
	if a.hasLookaheads() {
		header = append(header, "lookaheads")
	}
	var rows [][]string
	for state := range a.all(s.ctx) {
		items, kernel := a.Items(state)
		for i, it := range items {
			from, move := "closure", ""
			if i < kernel {
				from = "kernel"
			}
			if it.Dot < len(it.Rule.Right) {
				to, _ := a.Goto(state, it.Rule.Right[it.Dot])
				move = fmt.Sprintf("%d on %s", to, s.name(it.Rule.Right[it.Dot]))
			}
			row := []string{strconv.Itoa(state), s.item(it.Rule, it.Dot), from, move, s.words(it.Lookahead)}
			rows = append(rows, row[:len(header)])
		}
	}
	s.Table(header, rows)
	for state := range a.all(s.ctx) {
		if a.notes(state) != nil {
			s.Prose(a.heading(state))
		}
	}
}

func (a automaton) text(s sheet) {
	if s.Exports() {
		a.tabulate(s)
		return
	}
	var inadequate []string
	for state := range a.all(s.ctx) {
		s.heading(a.heading(state))
		a.listItems(s, state)
		a.listEdges(s, state)
		s.Line("")
		if a.Inadequate(state) {
			inadequate = append(inadequate, strconv.Itoa(state))
		}
	}
	summary := counted(a.States(), "state") + ". The items that closure adds are indented"
	if a.hasLookaheads() {
		s.Prose(summary + "; lookaheads are in [ ].")
		return
	}
	s.Prose(summary + ".")
	if inadequate != nil {
		s.Prose("Inadequate (a complete item beside another, or beside a shift): " +
			strings.Join(inadequate, ", ") + ".")
	}
}

func (a automaton) listItems(s sheet, state int) {
	items, kernel := a.Items(state)
	var rows [][]string
	for i, it := range items {
		indent := "  "
		if i >= kernel {
			indent = "    "
		}
		rows = append(rows, []string{indent + s.item(it.Rule, it.Dot), a.lookaheads(s.notation, it)})
	}
	s.Table(nil, rows)
}

// listEdges fills lines with transitions, and never breaks one.
func (a automaton) listEdges(s sheet, state int) {
	const lead = "  goto"
	line := lead
	for _, edge := range a.Edges(state) {
		text := fmt.Sprintf("  %d on %s", edge.To, s.name(edge.Symbol))
		if line != lead && draw.Width(line+text) > s.Room() {
			s.Line(line)
			line = lead
		}
		line += text
	}
	if line != lead {
		s.Line(line)
	}
}

func (a automaton) json(r record) {
	r.Key("method").String(a.word)
	r.Key("states").Array(func() {
		for state := range a.all(r.ctx) {
			r.Object(func() { a.stateMembers(r, state) })
		}
	})
}

func (a automaton) stateMembers(r record, state int) {
	items, kernel := a.Items(state)
	r.Key("items").Array(func() {
		for i, it := range items {
			r.Object(func() {
				r.itemMembers(it.Rule, it.Dot)
				r.Key("kernel").Bool(i < kernel)
				if a.hasLookaheads() {
					r.symbols("lookahead", it.Lookahead)
				}
			})
		}
	})
	r.Key("transitions")
	r.edges(a.Edges(state))
	r.Key("inadequate").Bool(a.Inadequate(state))
	r.Key("conflicts").Strings(a.conflicted[state])
}

func (r record) itemMembers(rule *grammar.Rule, dot int) {
	r.Key("item").String(r.item(rule, dot))
	r.Key("rule").Int(rule.Number)
	r.Key("dot").Int(dot)
}

// automatonPreamble opens the graph of an automaton, with an arrow into its start state, s0.
func automatonPreamble(name string) string {
	return "digraph " + name + ` {
  rankdir=LR;
  node [shape=box, fontname=monospace];
  edge [fontname=monospace];
  start [shape=none, label="", width=0, height=0];
  start -> s0;
`
}

// graph returns the automaton in the language of Graphviz. The accepting state has a
// double border, and a state with a conflict a red one.
func (a automaton) graph(s sheet) string {
	var b strings.Builder
	b.WriteString(automatonPreamble("states"))
	for state := range a.all(s.ctx) {
		items, _ := a.Items(state)
		lines := []string{a.heading(state)}
		for _, it := range items {
			lines = append(lines, strings.TrimSpace(s.item(it.Rule, it.Dot)+"  "+a.lookaheads(s.notation, it)))
		}
		style := ""
		if slices.ContainsFunc(items, accepts) {
			style += ", peripheries=2"
		}
		if a.conflicted[state] != nil {
			style += ", color=red"
		}
		fmt.Fprintf(&b, "  s%d [label=%s%s];\n", state, s.DotLabel(lines...), style)
		for _, edge := range a.Edges(state) {
			fmt.Fprintf(&b, "  s%d -> s%d [label=%s];\n", state, edge.To, s.DotLabel(s.name(edge.Symbol)))
		}
	}
	return b.String() + "}"
}
