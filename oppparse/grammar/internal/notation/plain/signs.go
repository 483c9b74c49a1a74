package plain

import (
	"slices"
	"strings"

	"opcalc/oppparse/grammar/internal/notation"
)

const ebnfHint = "add a line %ebnf to read the rules as EBNF, or put terminals in quotes"

// warnOfEBNF warns of brackets and stars that were read as terminals, but may be EBNF.
func (r *reader) warnOfEBNF() {
	isBNF := r.isBNF()
	quotesSigns := r.quotesSigns()
	s := r.newSplitter(r.Rules)
	for _, st := range r.statements {
		var symbols []string
		for _, w := range st.words {
			pieces := []string{w.text}
			if !r.isWhole(w.text) {
				pieces = s.pieces(w.text)
			}
			symbols = append(symbols, pieces...)
			if sign := r.postfixSign(pieces); sign != "" {
				const reading = " is not read as EBNF, but as a terminal or part of one"
				r.Warn(w.line, "the "+sign+" of "+w.text+reading, ebnfHint)
			}
		}
		if !r.warnOfBrackets(st.line, symbols, isBNF || quotesSigns) && !r.byLetters {
			r.warnOfClingingBrackets(st)
		}
		at := slices.IndexFunc(symbols, isPostfixSign)
		if quotesSigns && at > 0 && !r.declared[symbols[at]] {
			r.Warn(st.line, symbols[at]+" is read as a terminal", ebnfHint)
		}
	}
}

// isBNF reports whether some arrow is spelled ::=, or some nonterminal is like <term>.
func (r *reader) isBNF() bool {
	return slices.ContainsFunc(r.lines, func(l notation.Line) bool { return l.BNF }) || r.anyLeft(isBracketed)
}

func (r *reader) isLikeEBNF() bool {
	suggestsEBNF := func(w notation.Warning) bool { return w.Hint == ebnfHint }
	return r.isBNF() || r.quotesSigns() || slices.ContainsFunc(r.Warnings, suggestsEBNF)
}

// repeatsGroup reports whether a terminal is like the )* of ( ',' item )*.
func (r *reader) repeatsGroup() bool {
	return slices.ContainsFunc([]string{")*", ")+", ")?"}, func(w string) bool {
		return r.Uses(w) && !r.isWhole(w)
	})
}

// warnOfBrackets looks at the first pair of each kind among the symbols of a statement.
// Brackets are common terminals, so it warns only in a style of file that often has EBNF,
// or of a pair that holds a bar or looks like T { + T }. It reports whether it has.
func (r *reader) warnOfBrackets(line int, symbols []string, styleOfEBNF bool) bool {
	for _, pair := range []string{"{}", "[]", "()"} {
		opening, closing := pair[:1], pair[1:]
		from := slices.Index(symbols, opening)
		length := slices.Index(symbols[from+1:], closing)
		if from < 0 || length <= 0 || r.declared[opening] {
			continue
		}
		inside := symbols[from+1:][:length]
		holdsBar := slices.Contains(inside, notation.Bar)
		repeatsItem := pair == "{}" && from > 0 && length > 1 && symbols[from-1] == inside[length-1]
		doubtful := styleOfEBNF || holdsBar || repeatsItem
		if pair == "()" {
			doubtful = styleOfEBNF && holdsBar
		}
		if doubtful {
			r.Warn(line, opening+" and "+closing+" are read as terminals", ebnfHint)
			return true
		}
	}
	return false
}

// warnOfClingingBrackets warns of brackets that are set apart from their neighbours but touch
// the words inside them, as in stmt [else stmt]. A terminal would have spaces on both sides.
func (r *reader) warnOfClingingBrackets(st statement) {
	for _, pair := range []string{"[]", "{}"} {
		opening, closing := pair[:1], pair[1:]
		closes := func(w word) bool {
			hasName := strings.ContainsFunc(w.text, notation.IsNamePart)
			return strings.HasSuffix(w.text, closing) && hasName && !r.isWhole(w.text)
		}
		from := slices.IndexFunc(st.words, func(w word) bool {
			return strings.HasPrefix(w.text, opening) && len(w.text) > 1 && w.text != pair && !r.isWhole(w.text)
		})
		if from < 0 || r.declared[opening] {
			continue
		}
		if slices.ContainsFunc(st.words[from:], closes) {
			r.Warn(st.words[from].line, "the "+opening+" of "+st.words[from].text+" is not read as EBNF",
				"write "+opening+" x "+closing+" with spaces for terminals; for EBNF, also add a line %ebnf")
		}
	}
}

func isPostfixSign(symbol string) bool { return symbol == "*" || symbol == "+" || symbol == "?" }

// postfixSign returns the sign that ends a word such as item* or )+, or "". After one
// letter it is more likely a terminal, as in the postfix notation SS+.
func (r *reader) postfixSign(pieces []string) string {
	last := len(pieces) - 1
	if last < 1 || !isPostfixSign(pieces[last]) || r.declared[pieces[last]] {
		return ""
	}
	item := pieces[last-1]
	isName := notation.IsWord(item) && !r.byLetters || r.isLeft[item] && !isLetterName(item)
	if isName || item == ")" || item == "]" {
		return pieces[last]
	}
	return ""
}

// quotesSigns reports whether the writer puts punctuation in quotes where nothing forces
// that, so that punctuation without quotes is likely meant otherwise.
func (r *reader) quotesSigns() bool {
	for _, rule := range r.Rules {
		for _, w := range rule.Right {
			text := notation.Unquote(w)
			if text != w && !notation.IsWord(text) && notation.Terminal(text) == text {
				return true
			}
		}
	}
	return false
}
