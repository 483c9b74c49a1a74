package workbench

import (
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
)

func (c *call) prefix() (report, error) {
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
	return prefix{symbols, length, items}, nil
}

// A prefix is the report of whether a string of symbols can be an LR parser's stack.
type prefix struct {
	symbols []grammar.Symbol
	length  int             // of the longest start of symbols that is viable
	items   []analysis.Item // valid for that start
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
	s.Prose(s.form(p.symbols) + " is a viable prefix, with " + counted(len(p.items), "valid item") + ":")
	for _, it := range p.items {
		s.Hang(gap, s.item(it.Rule, it.Dot))
	}
}

func (p prefix) json(r record) {
	r.symbols("symbols", p.symbols)
	r.Key("viable").Bool(p.viable())
	if !p.viable() {
		r.Key("items").Strings(nil)
		r.Key("why").String(p.why(r.notation))
		return
	}
	objects(r, "items", p.items, func(it analysis.Item) { r.itemMembers(it.Rule, it.Dot) })
}
