package workbench

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/analysis"
)

// A lookahead is the least k for which a grammar is LL(k), or LR(k), by its rules alone.
type lookahead struct {
	class  string // "LL" or "LR"
	k      int    // the least k that is not ruled out
	found  bool   // The grammar is in the class for that k.
	remark string
}

// leastLookaheads starts from what the tables have shown, and searches only beyond that.
func (c *call) leastLookaheads(verdicts []verdict) []lookahead {
	byKey := map[string]verdict{}
	for _, v := range verdicts {
		byKey[v.key] = v
	}
	clean := func(key string) bool { return byKey[key].member && byKey[key].settled == 0 }
	// A table can have conflicts in useless rules, which no parse would meet.
	reduced := len(slices.Concat(c.g.Useless())) == 0

	ll := lookahead{class: "LL", k: 1, found: clean("ll1")}
	if !ll.found && reduced && c.g.LeftRecursion() != nil {
		ll.k = analysis.MaxLookahead + 1
	}
	c.search(&ll, analysis.IsLL, byKey["ll1"], reduced)

	lr := lookahead{class: "LR", k: 1, found: clean("lalr1") || clean("lr1")}
	if clean("lr0") {
		lr.k, lr.found = 0, true
	}
	c.search(&lr, analysis.IsLR, byKey["lr1"], reduced)
	if byKey["lr1"].member && !clean("lr1") {
		lr.remark = "without declared precedence"
	}
	return []lookahead{ll, lr}
}

type classTest func(ctx context.Context, g *grammar.Grammar, k int) (bool, error)

// search raises k until the grammar is in the class, or a test is too costly. table is the
// verdict of the table for k = 1.
func (c *call) search(l *lookahead, isMember classTest, table verdict, reduced bool) {
	if l.found {
		return
	}
	hasConflicts := table.limit == nil
	if hasConflicts && reduced {
		l.k = max(l.k, 2)
	}
	for ; l.k <= analysis.MaxLookahead; l.k++ {
		member, err := isMember(c.ctx, c.g, l.k)
		if member || err != nil {
			l.found = member
			break
		}
	}
	if l.found && l.k == 1 && hasConflicts {
		l.remark = "once the useless rules are dropped"
	}
}

func (l lookahead) row() []string {
	var answer string
	switch {
	case l.found:
		answer = strconv.Itoa(l.k)
	case l.k > analysis.MaxLookahead:
		answer = fmt.Sprintf("none up to %d", analysis.MaxLookahead)
	default:
		answer = fmt.Sprintf("unknown: k = %d is too costly to test", l.k)
	}
	if l.remark != "" {
		answer += " (" + l.remark + ")"
	}
	return []string{"least k for " + l.class + "(k)", answer}
}
