package workbench

import (
	"context"

	"opcalc/oppparse/grammar"
)

// A rewrite gives a grammar of the same language, and a remark if it has one.
type rewrite struct {
	word  string
	apply func(context.Context, *grammar.Grammar) (*grammar.Grammar, string, error)
}

func (r rewrite) name() string { return r.word }

func rewrites() []rewrite {
	return []rewrite{{"left-recursion", removeLeftRecursion}, {"left-factor", leftFactor}}
}

func removeLeftRecursion(ctx context.Context, g *grammar.Grammar) (*grammar.Grammar, string, error) {
	result, cleaned, err := g.WithoutLeftRecursion(ctx)
	remark := ""
	if result == g {
		remark = "Unchanged: there is no left recursion."
	} else if cleaned {
		remark = "The usual method fails on this grammar, " +
			"so any empty rules, cycles and unproductive symbols were removed first."
	}
	return result, remark, err
}

func leftFactor(ctx context.Context, g *grammar.Grammar) (*grammar.Grammar, string, error) {
	result, err := g.LeftFactored(ctx)
	if result == g {
		return g, "Unchanged: no two alternatives start with the same symbol.", nil
	}
	return result, "", err
}

func (c *call) rewrite() (report, error) {
	r, err := chooseLast(c, "rewrite", rewrites())
	if err != nil {
		return nil, err
	}
	rewritten, remark, err := r.apply(c.ctx, c.g)
	if err != nil {
		return nil, err
	}
	c.g = rewritten
	return listing{remark: remark}, nil
}
