package workbench

func (c *call) table() (report, error) {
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
	return parseTable{m, p}, nil
}

// A parseTable is the table of a method, and then its conflicts.
type parseTable struct {
	method method
	parser parser
}

func (t parseTable) text(s sheet) {
	t.parser.text(s)
	if t.method.word != descentWord {
		s.Line("")
		t.parser.conflicts().text(s)
	}
}

func (t parseTable) json(r record) {
	r.Key("method").String(t.method.word)
	t.parser.json(r)
	t.parser.conflicts().json(r)
}
