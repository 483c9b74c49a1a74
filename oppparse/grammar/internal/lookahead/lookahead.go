// Package lookahead computes FIRST and FOLLOW, which top-down and LR methods share.
package lookahead

import (
	"context"

	"opcalc/oppparse/grammar"
	"opcalc/oppparse/grammar/internal/bitset"
	"opcalc/oppparse/grammar/internal/record"
)

// Sets holds FIRST, without the empty string, and FOLLOW of each symbol.
type Sets struct {
	First, Follow []bitset.Set
	g             *grammar.Grammar
}

// New returns the sets of g.
func New(ctx context.Context, g *grammar.Grammar) (*Sets, error) {
	if err := record.CheckGrammar(g); err != nil {
		return nil, err
	}
	s := &Sets{First: bitset.Table(g), Follow: bitset.Table(g), g: g}
	if err := s.findFirst(ctx); err != nil {
		return nil, err
	}
	if err := s.findFollow(ctx); err != nil {
		return nil, err
	}
	return s, nil
}

func (s *Sets) findFirst(ctx context.Context) error {
	for _, t := range s.g.Terminals() {
		s.First[t].Add(t)
	}
	var flows []bitset.Flow
	for _, rule := range s.g.Rules() {
		for _, x := range rule.Right {
			flows = append(flows, bitset.Flow{From: s.First[x], To: s.First[rule.Left]})
			if !s.g.Nullable(x) {
				break
			}
		}
	}
	return bitset.Spread(ctx, flows)
}

// findFollow needs the FIRST sets.
func (s *Sets) findFollow(ctx context.Context) error {
	s.Follow[s.g.Start()].Add(s.g.End())
	var flows []bitset.Flow
	for _, rule := range s.g.Rules() {
		for i, x := range rule.Right {
			first, nullable := s.Of(rule.Right[i+1:])
			s.Follow[x].Merge(first)
			if nullable {
				flows = append(flows, bitset.Flow{From: s.Follow[rule.Left], To: s.Follow[x]})
			}
		}
	}
	return bitset.Spread(ctx, flows)
}

// Of returns FIRST of a string of symbols, and whether it derives the empty string.
func (s *Sets) Of(symbols []grammar.Symbol) (first bitset.Set, nullable bool) {
	first = bitset.New(len(s.g.Terminals()))
	for _, x := range symbols {
		first.Merge(s.First[x])
		if !s.g.Nullable(x) {
			return first, false
		}
	}
	return first, true
}
