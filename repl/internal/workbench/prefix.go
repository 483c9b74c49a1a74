package workbench

import (
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
)

func (c *call) prefix() (report, error) {
	canonical := c.prefixOption()
	symbols, err := c.form()
	if err != nil {
		return nil, err
	}
	// A viable prefix is a stack, and a stack is often written with the end marker beneath it.
	if len(symbols) > 0 && symbols[0] == c.g.End() {
		symbols = symbols[1:]
	}
	length, items, err := analysis.ValidItems(c.ctx, c.g, symbols)
	if err != nil {
		return nil, err
	}
	found := prefix{symbols: symbols, length: length, items: items}
	if canonical && found.viable() {
		found.lookaheads, err = analysis.Lookaheads(c.ctx, c.g, symbols, items)
	}
	if err != nil {
		return nil, err
	}
	return found.withoutIdleItems(), nil
}

// prefixOption takes a first word lr0 or lr1 that is no symbol, and reports whether it is lr1.
func (c *call) prefixOption() bool {
	m, _ := find(lrMethods(), c.peek())
	if m.word != canonicalWord && m.word != "lr0" || c.isSymbol(c.peek()) {
		return false
	}
	c.word()
	return m.word == canonicalWord
}

// A prefix is the report of whether a string of symbols can be an LR parser's stack.
type prefix struct {
	symbols []grammar.Symbol
	length  int             // of the longest start of symbols that is viable
	items   []analysis.Item // valid for that start

	lookaheads [][]grammar.Symbol // of each item, if they are LR(1) items
}

// withoutIdleItems drops the items that have no lookahead, and so are no LR(1) items.
func (p prefix) withoutIdleItems() prefix {
	for i, set := range slices.Backward(p.lookaheads) {
		if set == nil {
			p.items, p.lookaheads = slices.Delete(p.items, i, i+1), slices.Delete(p.lookaheads, i, i+1)
		}
	}
	return p
}

func (p prefix) viable() bool { return p.length == len(p.symbols) }

// next returns the symbols that could follow the viable part.
func (p prefix) next() []grammar.Symbol {
	var symbols []grammar.Symbol
	for _, it := range p.items {
		if !it.Complete() {
			symbols = append(symbols, it.Next())
		}
	}
	slices.Sort(symbols)
	return slices.Compact(symbols)
}

func (p prefix) why(n notation) string {
	start := n.words(p.symbols[:p.length])
	switch next := p.next(); {
	case next == nil:
		return "nothing can follow " + start + " until it is reduced"
	case p.length == 0:
		return "one can start only with: " + n.words(next)
	default:
		return start + " can go on only with: " + n.words(next)
	}
}

func (p prefix) text(s sheet) {
	if !p.viable() {
		s.Prose(s.words(p.symbols) + " is not a viable prefix; " + p.why(s.notation))
		return
	}
	header, noun := []string{"item"}, "valid item"
	if p.lookaheads != nil {
		header, noun = append(header, "lookaheads"), "valid LR(1) item"
	}
	s.Prose(s.form(p.symbols) + " is a viable prefix, with " + counted(len(p.items), noun) + ":")
	var rows [][]string
	for i, it := range p.items {
		row := []string{gap + s.item(it.Rule, it.Dot)}
		if p.lookaheads != nil {
			row = append(row, s.lookaheads(p.lookaheads[i]))
		}
		rows = append(rows, row)
	}
	s.List(header, rows)
}

func (p prefix) json(r record) {
	r.symbols("symbols", p.symbols)
	r.Key("viable").Bool(p.viable())
	if !p.viable() {
		r.Key("items").Strings(nil)
		r.Key("why").String(p.why(r.notation))
		return
	}
	r.Key("items").Array(func() {
		for i, it := range p.items {
			r.Object(func() {
				r.itemMembers(it.Rule, it.Dot)
				if p.lookaheads != nil {
					r.symbols("lookahead", p.lookaheads[i])
				}
			})
		}
	})
}
