package workbench

import (
	"fmt"
	"slices"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/lr"
	"opcalc/repl/internal/draw"
)

// unreachable returns the nonterminals whose rules are in no derivation from the start symbol,
// though they derive sentences of their own.
func unreachable(g *grammar.Grammar) []grammar.Symbol {
	_, symbols := g.Useless()
	return slices.DeleteFunc(symbols, g.IsTerminal)
}

// noteUnreachable goes before a verdict, which may well be about less than the user thinks.
func (s sheet) noteUnreachable() {
	const listed = 8
	symbols := unreachable(s.g)
	if len(symbols) == 0 {
		return
	}
	names := s.words(symbols[:min(len(symbols), listed)])
	if len(symbols) > listed {
		names += " and " + draw.Count(len(symbols)-listed) + " more"
	}
	s.Prose(s.Paint(draw.Caution, "Unreachable") + " from the start symbol " + s.name(s.g.Start()) +
		", and so in no sentence: the rules of " + names)
	s.Line("")
}

// noteUnreachable writes the member "unreachable", if there is any such nonterminal.
func (r record) noteUnreachable() {
	if len(unreachable(r.g)) > 0 {
		_, symbols := r.g.Useless()
		r.symbols("unreachable", symbols)
	}
}

// expectation says whether %expect accounts for the open conflicts, or is "" if it has no bearing.
// As in bison it speaks of the LALR(1) table, and the counts must be the same.
func (p lrParser) expectation(shiftReduces, reduceReduces int) string {
	wantShifts, wantReduces, declared := p.g.Expected()
	if !declared || p.method != lr.LALR || wantShifts+wantReduces+shiftReduces+reduceReduces == 0 {
		return ""
	}
	declaration := fmt.Sprintf("%%expect %d", wantShifts)
	if wantReduces > 0 {
		declaration += fmt.Sprintf(" with %%expect-rr %d", wantReduces)
	}
	if wantShifts == shiftReduces && wantReduces == reduceReduces {
		return declaration + " accounts for the conflicts"
	}
	return declaration + " does not match the conflicts"
}
