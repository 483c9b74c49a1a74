package workbench

func (c *call) table() (report, error) { return c.parseTable(true) }

func (c *call) conflicts() (report, error) { return c.parseTable(false) }

func (c *call) parseTable(withCells bool) (report, error) {
	m, err := chooseLast(c, "method", methods())
	if err != nil {
		return nil, err
	}
	p, err := m.build(c.ctx, c.g)
	if err != nil {
		return nil, err
	}
	if err := p.FindInputs(c.ctx); err != nil {
		return nil, err
	}
	found := parseTable{m, p, p.conflicts(), withCells}
	found.conflicts.examples, err = findCounterexamples(c.ctx, c.g, p)
	return found, err
}

// A parseTable is the report of a method's conflicts, after its cells if those are wanted.
type parseTable struct {
	method    method
	parser    parser
	conflicts conflicts
	withCells bool
}

// caution says what is wrong with a grammar in spite of a table without conflicts, or is "".
func (t parseTable) caution(n notation) string {
	p, ok := t.parser.(predictiveParser)
	if !ok || len(p.Conflicts) > 0 {
		return ""
	}
	if chain := n.g.LeftRecursion(); chain != nil {
		return "That is " + n.uselessRecursion(chain) + "."
	}
	return ""
}

func (t parseTable) text(s sheet) {
	if !t.withCells {
		s.noteUnreachable()
	}
	hasTable := t.method.word != descentWord
	switch {
	case t.withCells && hasTable:
		t.parser.text(s)
		s.Line("")
	case t.withCells:
		t.parser.text(s)
	case !hasTable:
		s.Prose("Recursive descent has no table, and so no conflicts: it backtracks instead.")
	}
	if hasTable {
		t.conflicts.text(s)
	}
	if caution := t.caution(s.notation); caution != "" {
		s.Prose(caution)
	}
}

func (t parseTable) json(r record) {
	r.Key("method").String(t.method.word)
	r.noteUnreachable()
	if t.withCells {
		t.parser.json(r)
	}
	t.conflicts.json(r)
	if caution := t.caution(r.notation); caution != "" {
		r.Key("remark").String(caution)
	}
}
