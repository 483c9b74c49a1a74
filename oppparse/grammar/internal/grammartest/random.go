package grammartest

import (
	"math/rand/v2"
	"strings"

	"opcalc/oppparse/grammar"
)

// A Shape bounds a random grammar, whose symbols are single letters.
type Shape struct {
	Nonterminals, Terminals, Alternatives, Length int
	Operator                                      bool // no empty rule and no adjacent nonterminals
}

// Random returns the text of a grammar.
func (s Shape) Random(r *rand.Rand) string {
	nonterminals := "SABCDEFG"[:1+r.IntN(s.Nonterminals)]
	var text strings.Builder
	for _, left := range nonterminals {
		for range 1 + r.IntN(s.Alternatives) {
			text.WriteString(string(left) + " ->")
			length := r.IntN(s.Length + 1)
			if s.Operator {
				length = 1 + r.IntN(s.Length)
			}
			terminal := true
			for range length {
				needsTerminal := s.Operator && !terminal
				terminal = needsTerminal || r.IntN(2) == 0
				letters := nonterminals
				if terminal {
					letters = "abcdefgh"[:s.Terminals]
				}
				text.WriteString(" " + string(letters[r.IntN(len(letters))]))
			}
			text.WriteString("\n")
		}
	}
	return text.String()
}

// Language returns the sentences up to a length of a grammar whose terminals are single
// letters. It solves the rules as equations between sets of strings, by iteration.
func Language(g *grammar.Grammar, longest int) map[string]bool {
	derived := make([]map[string]bool, len(g.Symbols()))
	byLength := make([][][]string, len(g.Symbols()))
	add := func(s grammar.Symbol, text string) {
		derived[s][text] = true
		byLength[s][len(text)] = append(byLength[s][len(text)], text)
	}
	for _, s := range g.Symbols() {
		derived[s] = map[string]bool{}
		byLength[s] = make([][]string, longest+1)
		if g.IsTerminal(s) {
			add(s, g.Name(s))
		}
	}
	for grew := true; grew; {
		grew = false
		for _, rule := range g.Rules() {
			texts := map[string]bool{"": true}
			for _, s := range rule.Right {
				texts = extend(texts, byLength[s])
			}
			for text := range texts {
				if !derived[rule.Left][text] {
					add(rule.Left, text)
					grew = true
				}
			}
		}
	}
	return derived[g.Start()]
}

// extend returns each head followed by each tail, where that is no longer than a tail may be.
func extend(heads map[string]bool, tailsByLength [][]string) map[string]bool {
	joined := map[string]bool{}
	for head := range heads {
		for _, tails := range tailsByLength[:len(tailsByLength)-len(head)] {
			for _, tail := range tails {
				joined[head+tail] = true
			}
		}
	}
	return joined
}
