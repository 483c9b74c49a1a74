package oppparse_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"opcalc/lexer"
	"opcalc/oppparse"
)

// levels states the language afresh, from loosest to tightest, for a recursive
// descent parser that shares nothing with the table. The operators of a range stand in
// only one arrangement, which ranges_test.go tries.
var levels = []struct{ kind, names string }{
	{"right", "= += -= *= /="}, {"left", "to"},
	{"left", "or"}, {"left", "and"}, {"prefix", "not"}, {"none", "== != < <= > >="},
	{"left", "|"}, {"left", "xor"}, {"left", "&"}, {"left", "<< >>"}, {"left", "+ -"},
	{"left", "* / // % mod of off imp"},
	{"left", "mix"}, {"left", "unit per"},
	{"prefix", "neg pos ~ √"}, {"right", "^"}, {"postfix", "! pct ° ² ³ sup"},
}

func levelOf(name string) int {
	return slices.IndexFunc(levels, func(l struct {
		kind,
		names string
	}) bool {
		return slices.Contains(strings.Fields(l.names), name)
	})
}

func kindOf(name string) string {
	if level := levelOf(name); level >= 0 {
		return levels[level].kind
	}
	return ""
}

func isRaised(name string) bool { return name == "²" || name == "³" || name == "sup" }

type reference struct {
	rest []string
	bad  bool
}

func (r *reference) take() string {
	next := r.rest[0]
	if next == "$" {
		r.bad = true
	} else {
		r.rest = r.rest[1:]
	}
	return next
}

func (r *reference) expect(name string) { r.bad = r.take() != name || r.bad }

func (r *reference) expression(level int) string {
	if level == len(levels) {
		return r.operand()
	}
	left, kind := r.expression(level+1), levels[level].kind
	for previous := ""; kind != "prefix" && levelOf(r.rest[0]) == level; {
		op := r.take()
		switch kind {
		case "postfix":
			r.bad = r.bad || op == "!" && previous == "!" || isRaised(op) && isRaised(previous)
			left = "[" + op + " " + left + "]"
		case "right":
			r.bad = r.bad || level == 0 && left != "x"
			left = "[" + op + " " + left + " " + r.rightOf(op, level) + "]"
		default:
			r.bad = r.bad || kind == "none" && previous != ""
			left = "[" + op + " " + left + " " + r.rightOf(op, level+1) + "]"
		}
		previous = op
	}
	return left
}

// rightOf parses the operand after op. An implied product may follow it only if
// the product has the same value whichever of the two is done first.
func (r *reference) rightOf(op string, level int) string {
	operand := r.expression(level)
	r.bad = r.bad || r.rest[0] == "imp" && !slices.Contains([]string{"*", "of", "off", "imp", "neg", "pos"}, op)
	return operand
}

func (r *reference) operand() string {
	next := r.take()
	switch {
	case next == "x" || next == "1":
		return next
	case kindOf(next) == "prefix":
		return "[" + next + " " + r.rightOf(next, levelOf(next)+1) + "]"
	case next == "(":
		defer r.expect(")")
		return r.expression(0)
	case next == "fn":
		r.expect("(")
		call := "[fn"
		for more := r.rest[0] != ")"; more && !r.bad; {
			call += " " + r.expression(0)
			more = r.rest[0] == ","
			if more {
				r.take()
			}
		}
		r.expect(")")
		return call + "]"
	}
	r.bad = true
	return ""
}

// randomTerminals returns a string of terminals that is well formed, give or take
// the rules on chains and assignments, and then perhaps damages it.
func randomTerminals(r *rand.Rand) []string {
	var all []string
	for _, level := range levels {
		all = append(all, strings.Fields(level.names)...)
	}
	var build func(depth int) []string
	build = func(depth int) []string {
		if depth == 0 {
			return []string{[]string{"x", "1"}[r.IntN(2)]}
		}
		a, b := build(r.IntN(depth)), build(depth-1)
		op := all[r.IntN(len(all))]
		switch {
		case r.IntN(8) == 0:
			return slices.Concat([]string{"("}, b, []string{")"})
		case r.IntN(8) == 0:
			return slices.Concat([]string{"fn", "("}, a, []string{","}, b, []string{")"})
		case kindOf(op) == "prefix":
			return append([]string{op}, b...)
		case kindOf(op) == "postfix":
			return append(b, op)
		default:
			return slices.Concat(a, []string{op}, b)
		}
	}
	words := build(r.IntN(6))
	all = append(all, "x", "1", "fn", "(", "(", ")", ")", ",")
	for range max(r.IntN(5)-2, 0) {
		at := r.IntN(len(words) + 1)
		if at < len(words) && r.IntN(2) == 0 {
			words = slices.Delete(words, at, at+1)
		} else {
			words = slices.Insert(words, at, all[r.IntN(len(all))])
		}
	}
	return words
}

func tokensOf(l *oppparse.Language, words []string) (src string, tokens []lexer.Token) {
	kinds := map[string]lexer.Kind{"x": lexer.Name, "1": lexer.Number, "fn": lexer.Call, "(": lexer.Open,
		")": lexer.Close, ",": lexer.Comma, "$": lexer.End}
	operators := l.Operators()
	for _, word := range words {
		token := lexer.Token{Span: lexer.Span{Start: int32(len(src)), End: int32(len(src) + len(word))}}
		var fixed bool
		token.Kind, fixed = kinds[word]
		if !fixed {
			token.Kind = lexer.Infix
			for _, op := range operators {
				if l.Operator(op).Name == word {
					token.Op = uint16(op)
				}
			}
		}
		src, tokens = src+word+" ", append(tokens, token)
	}
	return src, tokens
}

func TestParserAgreesWithRecursiveDescent(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	p := oppparse.Parser{Language: oppparse.Standard()}
	accepted := 0
	const runs = 10_000
	for range runs {
		words := append(randomTerminals(r), "$")
		src, tokens := tokensOf(p.Language, words)
		if strings.Contains(src, "fn") && strings.Contains(src, ") = ") {
			continue // perhaps a definition, which the reference does not know
		}
		ref := reference{rest: words}
		want := ref.expression(0)
		tree, err := p.Parse(src, tokens)
		switch ok := !ref.bad && len(ref.rest) == 1; {
		case ok != (err == nil):
			t.Fatalf("%s: the reference accepts: %v; the parser says: %v", src, ok, err)
		case ok && lisp(tree, tree.Root()) != want:
			t.Fatalf("%s: got %s, want %s", src, lisp(tree, tree.Root()), want)
		case ok:
			accepted++
		}
	}
	if accepted < runs/4 || accepted > runs*3/4 {
		t.Errorf("%d of %d strings were accepted, which tests one side too little", accepted, runs)
	}
}
