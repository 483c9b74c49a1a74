package workbench

import "opcalc/oppparse/grammar"

// An example is a built-in grammar, with why it is worth a look.
type example struct{ word, why, text string }

func (e example) name() string { return e.word }

func examples() []example {
	const ambiguous = "E -> E + E | E * E | ( E ) | id"
	return []example{
		{"expr", "The book's expressions: SLR(1), but left recursive.",
			"E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"},
		{"expr-ll1", "The same language without left recursion: LL(1).",
			"E -> T E'\nE' -> + T E' | eps\nT -> F T'\nT' -> * F T' | eps\nF -> ( E ) | id"},
		{"ambiguous", "Two trees for id + id * id, so every table has conflicts.", ambiguous},
		{"precedence", "The ambiguous grammar, settled by two %left lines.", "%left +\n%left *\n" + ambiguous},
		{"operators", "Gives the book's operator-precedence table.",
			"%left + -\n%left * /\n%right ^\nE -> E + E | E - E | E * E | E / E | E ^ E | id | ( E )"},
		{"unary-minus", "%prec gives - two levels: fine for LR, too much for op.",
			"%left -\n%left *\n%right UMINUS\nE -> E - E | E * E | - E %prec UMINUS | id"},
		{"leading", "Small enough to work out LEADING and TRAILING by hand.",
			"E -> E + T | T\nT -> T * V | V\nV -> a | b | c | d"},
		{"adjacent", "No operator grammar: nonterminals stand side by side.",
			"E -> E A E | ( E ) | - E | id\nA -> + | - | * | / | ^"},
		{"backtrack", "Recursive descent must back up once on c a d.", "S -> c A d\nA -> a b | a"},
		{"factor", "Not LL(1) until it is left factored.", "A -> a b | a c"},
		{"indirect", "Left recursion that passes through two nonterminals.", "S -> A a | b\nA -> A c | S d | eps"},
		{"dangling-else", "Which if owns the else? Left factoring does not help.",
			"S -> if E then S | if E then S else S | a\nE -> b"},
		{"lists", "LR(0): no state needs lookahead.", "S -> ( L ) | x\nL -> S | L , S"},
		{"balanced", "As many b as a: an LR parser reduces by an empty rule.", "S -> a S b | eps"},
		{"assignment", "LALR(1) but not SLR(1): FOLLOW is too coarse.",
			"S -> L = R | R\nL -> * R | id\nR -> L"},
		{"not-lalr", "LR(1) but not LALR(1): merging states makes a conflict.",
			"S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c"},
		{"palindromes", "Unambiguous, yet not LR(1): only backtracking parses it.", "S -> a S a | b S b | eps"},
	}
}

func (c *call) example() (report, error) {
	if c.peek() == "" {
		return catalogue(examples()), nil
	}
	e, err := chooseLast(c, "example", examples())
	if err != nil {
		return nil, err
	}
	c.g, err = grammar.Read(e.text)
	if err != nil {
		return nil, err
	}
	return listing{remark: e.why}, nil
}

// A catalogue is the report of the examples that there are.
type catalogue []example

func (list catalogue) text(s sheet) {
	var rows [][]string
	for _, e := range list {
		rows = append(rows, []string{e.word, e.why})
	}
	s.List([]string{"example", "remark"}, rows)
}

func (list catalogue) json(r record) {
	objects(r, "examples", list, func(e example) {
		r.Key("name").String(e.word)
		r.Key("remark").String(e.why)
	})
}
