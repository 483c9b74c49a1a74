package workbench

import (
	"fmt"
	"strconv"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
)

func (c *call) items() (report, error) {
	dot := c.option(dotOption)
	if err := c.done(); err != nil {
		return nil, err
	}
	items, err := analysis.NewItemAutomaton(c.g)
	if err != nil {
		return nil, err
	}
	found := itemAutomata{ItemAutomaton: items}
	if dot {
		return graph(found.graph), nil
	}
	found.subsets, err = newAutomaton(c.ctx, c.g, lrMethods()[0])
	if err != nil {
		return nil, err
	}
	return found, nil
}

// itemAutomata is the report of the automata that are made of items: the nondeterministic
// one, the pushdown automaton, and the LR(0) states that the subset construction gives.
type itemAutomata struct {
	*analysis.ItemAutomaton
	subsets automaton
}

// The items of the augmenting rule are where the automata start and end.
const (
	startItem     = 0
	acceptingItem = 1
)

func (a itemAutomata) spell(n notation, item int) string {
	return n.item(a.Items[item].Rule, a.Items[item].Dot)
}

// gathered returns the numbers of the items in an LR(0) state.
func (a itemAutomata) gathered(state int) []int {
	items, _ := a.subsets.Items(state)
	var numbers []int
	for _, it := range items {
		numbers = append(numbers, a.Number(analysis.Item{Rule: it.Rule, Dot: it.Dot}))
	}
	return numbers
}

func joinNumbers(numbers []int) string {
	texts := make([]string, len(numbers))
	for i, number := range numbers {
		texts[i] = strconv.Itoa(number)
	}
	return strings.Join(texts, " ")
}

func (a itemAutomata) text(s sheet) {
	a.listMoves(s)
	s.Line("")
	a.listPushdown(s)
	s.Line("")
	s.heading("The subset construction gives " + counted(a.subsets.States(), "LR(0) state") + ".")
	var rows [][]string
	for state := range a.subsets.all(s.ctx) {
		rows = append(rows, []string{strconv.Itoa(state), joinNumbers(a.gathered(state))})
	}
	s.Table([]string{"state", "items"}, rows)
}

func (a itemAutomata) listMoves(s sheet) {
	s.heading(fmt.Sprintf("The item automaton has %s as its states. It starts in %d.",
		counted(len(a.Items), "item"), startItem))
	var rows [][]string
	for i, it := range a.Items {
		moves := ""
		if !it.Complete() {
			moves = fmt.Sprintf("%s to %d", s.name(it.Next()), i+1)
		}
		if targets := a.EmptyMoves(i); targets != nil {
			moves += "; " + s.empty() + " to " + joinNumbers(targets)
		}
		rows = append(rows, []string{strconv.Itoa(i), a.spell(s.notation, i), moves})
	}
	s.columns([]string{"", "item", "moves"}, rows)
}

func (a itemAutomata) listPushdown(s sheet) {
	stack := func(items ...int) string {
		var texts []string
		for _, item := range items {
			texts = append(texts, "["+a.spell(s.notation, item)+"]")
		}
		return strings.Join(texts, " ")
	}
	s.heading("The item pushdown automaton keeps items on its stack.")
	s.Prose("It starts with " + stack(startItem) + ", and accepts with " + stack(acceptingItem) + ".")
	var rows [][]string
	for _, t := range a.Pushdown() {
		if s.ctx.Err() != nil {
			return
		}
		move := string(t.Action)
		if t.Action == grammar.Shift {
			move += " " + s.name(a.Items[t.Old[0]].Next())
		}
		rows = append(rows, []string{move, stack(t.Old...), stack(t.New...)})
	}
	s.columns([]string{"move", "top of the stack", "becomes"}, rows)
}

func (a itemAutomata) json(r record) {
	r.Key("items").Array(func() {
		for i, it := range a.Items {
			r.Object(func() {
				r.itemMembers(it.Rule, it.Dot)
				if !it.Complete() {
					r.Key("on").String(r.name(it.Next()))
					r.Key("to").Int(i + 1)
				}
				r.Key("epsilon")
				r.numbers(a.EmptyMoves(i))
			})
		}
	})
	objects(r, "pushdown", a.Pushdown(), func(t analysis.Transition) {
		r.Key("action").String(string(t.Action))
		r.Key("top")
		r.numbers(t.Old)
		if t.Action == grammar.Shift {
			r.Key("input").String(r.name(a.Items[t.Old[0]].Next()))
		}
		r.Key("becomes")
		r.numbers(t.New)
	})
	r.Key("states").Array(func() {
		for state := range a.subsets.all(r.ctx) {
			r.numbers(a.gathered(state))
		}
	})
}

func (r record) numbers(numbers []int) {
	r.Array(func() {
		for _, number := range numbers {
			r.Int(number)
		}
	})
}

// graph returns the item automaton for Graphviz. Complete items have a double border, and
// ε-moves are dashed.
func (a itemAutomata) graph(s sheet) string {
	var b strings.Builder
	b.WriteString(automatonPreamble("items"))
	for i, it := range a.Items {
		label := s.DotLabel(strconv.Itoa(i) + ": " + a.spell(s.notation, i))
		if it.Complete() {
			fmt.Fprintf(&b, "  s%d [label=%s, peripheries=2];\n", i, label)
			continue
		}
		fmt.Fprintf(&b, "  s%d [label=%s];\n", i, label)
		fmt.Fprintf(&b, "  s%d -> s%d [label=%s];\n", i, i+1, s.DotLabel(s.name(it.Next())))
		for _, target := range a.EmptyMoves(i) {
			fmt.Fprintf(&b, "  s%d -> s%d [label=%s, style=dashed];\n", i, target, s.DotLabel(s.empty()))
		}
	}
	return b.String() + "}"
}
