package workbench

import (
	"errors"
	"slices"
	"strings"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
	"opcalc/oppparse/grammar/opprec"
	"opcalc/repl/internal/draw"
)

// A verdict says whether the grammar is in one class.
type verdict struct {
	key, title string
	member     bool
	limit      *grammar.Error // the limit that left the answer unknown, or nil
	settled    int            // the conflicts that only declared precedence removes
	states     int            // of an LR(0) or LR(1) automaton
	why        reason
	// canonical is what an LALR(1) table proves of the LR(1) table, or nil.
	canonical *verdict
}

// A reason spells the grounds of a verdict, in parts that lines may divide. It may be nil.
type reason func(notation) []string

func because(text string) reason {
	return func(notation) []string { return []string{text} }
}

func (c *call) check() (report, error) {
	if err := c.done(); err != nil {
		return nil, err
	}
	verdicts, err := c.verdicts()
	if err != nil {
		return nil, err
	}
	found := classes{verdicts, c.leastLookaheads(verdicts)}
	unknown := slices.IndexFunc(verdicts, func(v verdict) bool { return v.limit != nil })
	switch {
	case unknown < 0:
	case unknown == len(verdicts)-1:
		// The grammars of real languages often have too many LR(1) states. That is no fault.
		c.doubt("whether the grammar is LR(1) is unknown, since "+verdicts[unknown].limit.Message, "")
	default:
		return found, verdicts[unknown].limit
	}
	return found, nil
}

// verdicts judges the grammar for every class, with LR(1) last.
func (c *call) verdicts() ([]verdict, error) {
	verdicts := []verdict{operatorVerdict(c.g)}
	var limit *grammar.Error
	for _, m := range methods() {
		// Only LR methods meet a limit, and each takes more work than the one before.
		v := verdict{limit: limit}
		if limit == nil {
			var err error
			v, err = c.judge(m)
			if err != nil {
				return nil, err
			}
		}
		previous := verdicts[len(verdicts)-1]
		if v.limit != nil && previous.canonical != nil {
			v = *previous.canonical
		}
		v.key, v.title = m.key, m.title
		if v.limit != nil {
			limit = v.limit
			v.why = because(limit.Message)
		}
		verdicts = append(verdicts, v)
	}
	return verdicts, nil
}

func operatorVerdict(g *grammar.Grammar) verdict {
	v := verdict{key: "operator", title: "operator grammar", member: opprec.Offender(g) == nil}
	if !v.member {
		v.why = func(n notation) []string { return []string{n.offence()} }
	}
	return v
}

// judge tries a method on the grammar. Its only error is that of the context.
func (c *call) judge(m method) (verdict, error) {
	p, err := m.build(c.ctx, c.g)
	refusal, refused := errors.AsType[*grammar.Error](err)
	switch {
	case err == nil:
		return judgeTable(p), nil
	case !refused:
		return verdict{}, err
	case refusal.Limit:
		return verdict{limit: refusal}, nil
	case m.word == operatorWord:
		return verdict{why: because("it needs an operator grammar")}, nil
	}
	// The one other method that refuses a grammar is recursive descent.
	chain := c.g.LeftRecursion()
	return verdict{why: func(n notation) []string { return []string{n.endlessDescent(chain)} }}, nil
}

// judgeTable says whether the grammar is in the class of the parser's method, with the reason
// or the reservation.
func judgeTable(p parser) verdict {
	list := p.conflicts()
	v := verdict{member: list.open == nil, settled: len(list.settled)}
	if !v.member {
		v.why = list.firstOpen
	} else if v.settled > 0 {
		v.why = because("only because declared precedence settles " + counted(v.settled, "conflict"))
	}
	if table, ok := p.(predictiveParser); ok && v.member {
		if chain := table.g.LeftRecursion(); chain != nil {
			v.why = func(n notation) []string { return []string{n.uselessRecursion(chain)} }
		}
	}
	automaton, isLR := p.(lrParser)
	if isLR && (automaton.method == lr.LR0 || automaton.method == lr.LR1) {
		v.states = automaton.States()
	}
	if isLR && automaton.method == lr.LR0 && v.member && automaton.acceptsByLookahead() {
		v.why = because("but not in books that count the accepting state")
	}
	if isLR && automaton.method == lr.LALR {
		v.canonical = automaton.canonicalVerdict(v)
	}
	return v
}

// canonicalVerdict answers for LR(1) from an LALR(1) table, for when the LR(1) automaton is too
// large to build. Merging states loses no conflict and adds only reduce/reduce ones, so it
// returns nil if those are all that is open.
func (p lrParser) canonicalVerdict(lalr verdict) *verdict {
	const unbuilt = "; its own automaton is too large to build"
	unproductive, _ := p.g.Useless()
	for _, c := range p.Conflicts {
		entries := p.At(c.State, c.Next)
		if c.Settled == "" && kindOf(entries) == shiftReduce && unproductive == nil {
			return &verdict{why: because("it shares the shift/reduce conflicts of LALR(1)" + unbuilt)}
		}
		// Here %nonassoc may hide a conflict that a state with fewer lookaheads would have.
		if len(entries) == 0 && len(p.Candidates(c.State, c.Next)) > 2 {
			lalr.member = false
		}
	}
	if !lalr.member {
		return nil
	}
	return &verdict{member: true, settled: lalr.settled, why: because("as LALR(1) is" + unbuilt)}
}

// acceptsByLookahead reports whether the accepting state has another move as well.
func (p lrParser) acceptsByLookahead() bool {
	accepting, _ := p.Goto(0, p.g.Augmenting().Right[0])
	return p.Inadequate(accepting)
}

// firstOpen is the reason that counts the open conflicts and shows one.
func (list conflicts) firstOpen(n notation) []string {
	lead := list.summary
	if list.expectation != "" {
		lead += " (" + list.expectation + ")"
	}
	if len(list.open) > 1 {
		lead += ", such as"
	} else {
		lead += ":"
	}
	return append([]string{lead}, list.describe(n, list.open[0]).brief()...)
}

// classes is the report of check.
type classes struct {
	verdicts   []verdict
	lookaheads []lookahead
}

func (c classes) text(s sheet) {
	s.noteUnreachable()
	var rows [][]string
	for _, v := range c.verdicts {
		rows = append(rows, v.rows(s)...)
	}
	s.List([]string{"class", "answer", "why"}, rows)
	s.Line("")
	c.listFacts(s)
}

// rows gives the instance of a conflict one row if it fits, and else a row for each part.
func (v verdict) rows(s sheet) [][]string {
	const indent = len("operator precedence  yes  ")
	answer := "no"
	if v.limit != nil {
		answer = "unknown"
	} else if v.member {
		answer = "yes"
	}
	if v.why == nil {
		return [][]string{{v.title, answer, ""}}
	}
	parts := v.why(s.notation)
	if s.Exports() {
		return [][]string{{v.title, answer, strings.Join(parts, " ")}}
	}
	rows := [][]string{{v.title, answer, parts[0]}}
	instance := parts[1:]
	if joined := strings.Join(instance, " "); joined != "" && indent+draw.Width(joined) <= s.Room() {
		instance = []string{joined}
	}
	for _, line := range instance {
		rows = append(rows, []string{"", "", line})
	}
	return rows
}

// listFacts writes what stands beside the verdicts: the symbols, the counts of states, the
// lookaheads, and what is useless.
func (c classes) listFacts(s sheet) {
	rows := [][]string{
		{"nonterminals", s.words(s.g.Nonterminals())},
		{"terminals", s.set(s.names(writtenTerminals(s.g)))},
	}
	for _, v := range c.verdicts {
		if v.states > 0 {
			rows = append(rows, []string{v.title + " states", draw.Count(v.states)})
		}
	}
	for _, l := range c.lookaheads {
		rows = append(rows, l.row())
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
	s.List([]string{"fact", "value"}, rows)
	if slices.Contains(unproductive, s.g.Start()) {
		s.paragraph("The start symbol derives no sentence, so the language is empty.")
	}
}

func (c classes) json(r record) {
	for _, v := range c.verdicts {
		if v.limit == nil {
			r.Key(v.key).Bool(v.member)
		}
	}
	c.counts(r, "states", func(v verdict) int { return v.states })
	r.Key("lookahead").Object(func() {
		for _, l := range c.lookaheads {
			if l.found {
				r.Key(strings.ToLower(l.class)).Int(l.k)
			}
		}
	})
	r.Key("reasons").Object(func() {
		for _, v := range c.verdicts {
			if v.why != nil {
				r.Key(v.key).String(strings.Join(v.why(r.notation), " "))
			}
		}
	})
	c.counts(r, "settled", func(v verdict) int { return v.settled })
	unproductive, unreachable := r.g.Useless()
	r.symbols("unproductive", unproductive)
	r.symbols("unreachable", unreachable)
}

// counts writes an object with a member for each class whose count is not 0.
func (c classes) counts(r record, key string, count func(verdict) int) {
	r.Key(key).Object(func() {
		for _, v := range c.verdicts {
			if count(v) > 0 {
				r.Key(v.key).Int(count(v))
			}
		}
	})
}
