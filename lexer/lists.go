package lexer

import (
	"slices"
	"strings"
)

// A square bracket has four jobs. This file tells them apart:
//
//	[1 + 2] * 3        it groups, as a round one does
//	f[2]               it holds the arguments of a call
//	[1, 2]   [5,]  []  it is a list's, and so is that of [1..5] and of [k^2 for k = 1..4]
//	v[1]   sort(v)[1]  it holds an index, and the terminal Index stands before it

// listNames is what Names know of lists, if they have a method Lists that returns it. Without that
// no name is one.
type listNames = interface {
	// HoldsList reports whether name is a variable whose value is a list.
	HoldsList(name string) bool
	// MayGiveList reports whether a call of the function is known to have to do with lists.
	MayGiveList(function string) bool
	// TakesRange reports whether the function works on a range itself, as sum does.
	TakesRange(function string) bool
}

// listNames returns what the Names of l know of lists, or nil.
func (l *Lexer) listNames() listNames {
	if names, knowsLists := l.Names.(interface{ Lists() listNames }); knowsLists {
		return names.Lists()
	}
	return nil
}

// ofList is the Op of a bracket that is a list's.
const ofList = 1

// indexForm marks a token for MayIndex. No number has it.
const indexForm numeralForm = 255

// IsListBracket reports whether t opens or closes a list.
func (t Token) IsListBracket() bool { return t.Op == ofList && (t.Kind == Open || t.Kind == Close) }

// MayIndex reports whether t is a Call or an Implied product with a square bracket that clings.
// It would have been an Index, had a list been known to stand before the bracket.
func (t Token) MayIndex() bool { return t.form == indexForm }

// isIndexed reports whether the name that ends at offset end is followed by an index, and not by
// arguments. A name that the statement binds may be a list at any time.
func (l *Lexer) isIndexed(end int) bool {
	if !strings.HasPrefix(l.src[end:], "[") || l.vocabulary.symbol(l.src[end:]) != nil {
		return false
	}
	name := l.src[l.pos:end]
	switch lists := l.listNames(); {
	case lists == nil:
		return false
	case lists.HoldsList(name):
		return true
	}
	isOwn := !l.isKnownFunction(name) && l.ownScope().names[name]
	if len(l.tokens) == 0 {
		l.scopeKnown = false // the name may start a definition, whose parameters are still to come
	}
	return isOwn
}

func (l *Lexer) isKnownFunction(name string) bool {
	const mostNeeded = 5 // no built-in needs more arguments
	for count := 1; count <= mostNeeded && l.Names != nil; count++ {
		if l.Names.Accepts(name, count) {
			return true
		}
	}
	return l.isFunction(name)
}

// beforeSquare prepares for the "[" at the position.
func (l *Lexer) beforeSquare() {
	l.hasSquare = true
	switch {
	case l.spaceBefore():
	case l.prev == Name:
		l.emit(Index, 0, 0)
	case l.prev == Call:
		l.tokens[len(l.tokens)-1].form = indexForm
	}
}

// mayBeLaterList reports whether the call whose bracket is b may turn out to be an index. The
// body of a function finds its names when it is called.
func (l *Lexer) mayBeLaterList(b *bracket) bool {
	return l.tokens[b.open-1].MayIndex() && l.ownScope().defines && !l.isKnownFunction(l.text(b.open-1))
}

// closeSquare finishes the square bracket b, which is no call's and has just been closed.
func (l *Lexer) closeSquare(b *bracket) {
	closing := len(l.tokens) - 1
	if closing == b.open+1 {
		l.tokens[b.open].Op = ofList
	}
	l.tokens[closing].Op = l.tokens[b.open].Op
	if l.tokens[closing].IsListBracket() {
		l.checker().checkList(b)
	}
}

// checkList looks for a second reading of the list whose bracket b has just been closed.
func (l checker) checkList(b *bracket) {
	c, at := &b.commas, span(int(l.tokens[b.open].Start), l.pos)
	hasDecimals := strings.Contains(c.joined.In(l.src), ".")
	switch {
	case b.open > 0 && l.tokens[b.open-1].Kind == Index:
		l.fail(at, "an index is one number", "for a row and a column write A[1][2]; for several elements write v[[1, 2]]")
	case b.open > 1 && l.tokens[b.open-1].Kind == Implied && l.tokens[b.open-2].IsListBracket():
		l.fail(at, "missing comma or operator between two lists", "for a matrix write [[1, 2], [3, 4]]; for a product write '*'")
	case c.count > 0 && c.grouping == c.count && (c.count == 1 || hasDecimals):
		written := Excerpt(c.thousands.In(l.src))
		l.fail(c.thousands, "ambiguous comma: "+written+" could be one number or a list",
			"for one number write "+strings.ReplaceAll(written, ",", "")+
				"; for a list write "+strings.ReplaceAll(written, ",", ", "))
	default:
		l.checkCommas(b)
	}
}

// A squareReader settles the jobs that depend on the whole of a statement.
type squareReader struct {
	*Lexer
	lists     listNames       // or nil
	givesList map[string]bool // the answers of MayGiveList, each of which takes a look at bodies
	partners  []int32         // for each bracket the index of the other of its pair, or 0
}

// readSquares is a last step of a statement that has a square bracket.
func (l *Lexer) readSquares() {
	if l.err != nil {
		return
	}
	r := squareReader{Lexer: l, lists: l.listNames(), givesList: map[string]bool{}, partners: make([]int32, len(l.tokens))}
	withRange := slices.DeleteFunc(r.pairBrackets(), r.isMereRange)
	r.findIndexes(len(withRange) > 0 || r.showsList())
	for _, open := range withRange {
		l.tokens[open].Op, l.tokens[r.partners[open]].Op = ofList, ofList
	}
	r.checkLoneElements()
}

func (r *squareReader) isSquare(i int) bool { return r.tokens[i].Kind == Open && r.text(i) == "[" }

// pairBrackets fills partners. It returns the square brackets that hold a range, and are
// no call's.
func (r *squareReader) pairBrackets() (withRange []int) {
	type pending struct {
		open     int
		hasRange bool
	}
	var stack []pending
	for i, token := range r.tokens {
		top := len(stack) - 1
		switch {
		case token.Kind == Open:
			stack = append(stack, pending{open: i})
		case top < 0:
		case r.vocabulary.spells(token, rangeDots, "for", "step"):
			stack[top].hasRange = true
		case token.Kind == Close:
			open := stack[top].open
			r.partners[open], r.partners[i] = int32(i), int32(open)
			isFree := open == 0 || r.tokens[open-1].Kind != Call
			if stack[top].hasRange && isFree && r.isSquare(open) {
				withRange = append(withRange, open)
			}
			stack = stack[:top]
		}
	}
	return withRange
}

// spells reports whether token is the infix operator that has one of the spellings.
func (v *Vocabulary) spells(token Token, spellings ...string) bool {
	return token.Kind == Infix && slices.ContainsFunc(spellings, func(text string) bool {
		e := v.spelled(text)
		return e != nil && e.infix == token.Op
	})
}

// isMereRange reports whether the bracket at token open only groups its "for". That is so
// where a range can stand without one: alone, as a table, or alone in a call such as sum.
func (r *squareReader) isMereRange(open int) bool {
	closing, hasFor := int(r.partners[open]), false
	for i := open + 1; i < closing; i++ {
		hasFor = hasFor || r.vocabulary.spells(r.tokens[i], "for")
		if r.tokens[i].Kind == Open {
			i = int(r.partners[i])
		}
	}
	if !hasFor || r.tokens[open].IsListBracket() {
		return false
	}
	for open > 0 && r.tokens[open-1].Kind == Open && int(r.partners[open-1]) == closing+1 {
		open, closing = open-1, closing+1
	}
	if open == 0 || r.tokens[open-1].Kind != Call {
		return open == 0 && r.tokens[closing+1].Kind == End
	}
	function := r.text(open - 1)
	if r.lists == nil || r.lists.TakesRange(function) {
		return true
	}
	return !r.isKnownFunction(function) && !r.ownScope().defines
}

// findIndexes looks at each square bracket that clings to a closing one, as in "sort(v)[1]" and
// "(a + b)[2]". Only the value before it can tell an index from a factor. So it becomes an Index,
// which multiplies a single value, wherever a list may stand there. But a power or a postfix
// sign belongs to a factor alone, so "(x + 1)[x + 2]^2" stays a product unless a list is in sight:
// the statement shows one, or what stands before the bracket has a call that may give one.
func (r *squareReader) findIndexes(showsList bool) {
	lastSign := -1 // the last token that is such a call, or the bracket of an index after one
	for i := 0; i+1 < len(r.tokens); i++ {
		if r.mayGiveList(i) {
			lastSign = i
		}
		if !r.joinsSquare(i) {
			continue
		}
		start := int(r.partners[i-1])
		if start > 0 && r.tokens[start-1].Kind == Call {
			start--
		}
		switch token, after := &r.tokens[i], r.tokens[r.partners[i+1]+1]; {
		case r.tokens[i+1].IsListBracket():
			token.form = indexForm
		case showsList || lastSign >= start:
			token.Kind, lastSign = Index, i+1
		case (lastSign >= 0 || r.ownScope().defines) && !r.mayBindTightly(after):
			token.Kind = Index
		default:
			token.form = indexForm
		}
	}
}

// joinsSquare reports whether token i is the product between a closing bracket and a pair of
// square ones that clings to it.
func (r *squareReader) joinsSquare(i int) bool {
	return r.tokens[i].Kind == Implied && r.tokens[i-1].Kind == Close && r.tokens[i-1].End == r.tokens[i+1].Start &&
		r.isSquare(i+1) && r.partners[i+1] != 0
}

// mayBindTightly reports whether token may be an operator that binds tighter than a product.
func (r *squareReader) mayBindTightly(token Token) bool {
	return token.Kind == Postfix || token.Kind == Infix && !r.vocabulary.spells(token,
		"+", "-", "*", "/", "//", "%", "mod", "==", "!=", "<", "<=", ">", ">=", "and", "or", "to", "for", rangeDots)
}

// showsList reports whether the statement has a list in it, an index, or a variable that is a list.
func (r *squareReader) showsList() bool {
	for i, token := range r.tokens {
		if token.IsListBracket() || token.Kind == Index || token.Kind == Name && r.lists != nil && r.lists.HoldsList(r.text(i)) {
			return true
		}
	}
	return false
}

// mayGiveList reports whether token i calls a function that may give a list.
func (r *squareReader) mayGiveList(i int) bool {
	if r.tokens[i].Kind != Call || r.lists == nil {
		return false
	}
	function := r.text(i)
	if _, isAsked := r.givesList[function]; !isAsked {
		r.givesList[function] = r.lists.MayGiveList(function)
	}
	return r.givesList[function] || r.mayBeLaterList(&bracket{open: i + 1})
}

// checkLoneElements warns of "[[1, 2]]" and "[[1], [2]]". Other programs take them for matrices of
// one row and of one column, but here a bracket without a comma only groups.
func (r *squareReader) checkLoneElements() {
	for open, token := range r.tokens {
		closing := int(r.partners[open])
		if !r.isSquare(open) || token.IsListBracket() || closing == 0 {
			continue
		}
		var before Token
		if open > 0 {
			before = r.tokens[open-1]
		}
		isRow := r.tokens[open+1].IsListBracket() && int(r.partners[open+1]) == closing-1
		startsColumn := before.IsListBracket() && r.tokens[closing+1].Kind == Comma && r.isSquare(closing+2)
		if (isRow || startsColumn) && before.Kind != Call && before.Kind != Index {
			r.warn(token.Span, "brackets", "this bracket only groups, since it has no comma of its own",
				"for a matrix of one row write [[1, 2],]; for one of one column write [[1,], [2,]]")
		}
	}
}
