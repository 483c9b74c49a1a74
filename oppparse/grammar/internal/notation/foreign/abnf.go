package foreign

import (
	"slices"
	"strings"
)

// abnfLine finds a sign of ABNF in rules that have none of EBNF. The two share =, quotes,
// brackets and /, so a text that has no more than those means the same in both.
func abnfLine(t text, named bool) int {
	if t.definer != "=" || t.has("%ebnf") || t.hasPunctuationOfEBNF(named) {
		return 0
	}
	// A bar is no part of ABNF, though the older RFCs have it.
	hasBar := t.has("|")
	isLikely := named || t.hasDoubleQuotes || t.has(" / ") && !hasBar
	mayBeISO := !named && (t.extension == ".ebnf" || hasBar)
	return t.findInABNF(func(rule string) bool {
		isSign := func(word string) bool { return isABNFItem(word, isLikely) && !(mayBeISO && isISOCount(word)) }
		// Without quotes the plain reader would take brackets and slashes for terminals.
		needsEBNF := !t.hasDoubleQuotes && strings.ContainsAny(rule, "/([")
		return addsAlternatives(rule) || slices.ContainsFunc(abnfWords(rule), isSign) ||
			named && !hasBar && (needsEBNF || hasStarBeforeItem(rule))
	})
}

// abnfMark finds a sign that nothing but ABNF has, whatever else the text may hold.
func abnfMark(t text) int {
	if t.definer != "=" || t.has("%ebnf") {
		return 0
	}
	isSure := func(word string) bool { return isABNFItem(word, false) }
	return t.findInABNF(func(rule string) bool {
		return addsAlternatives(rule) || slices.ContainsFunc(abnfWords(rule), isSure)
	})
}

// findInABNF is find for lines in which a semicolon starts a comment.
func (t text) findInABNF(holds func(rule string) bool) int {
	return t.find(func(line string) bool {
		rule, _, _ := strings.Cut(line, ";")
		return holds(rule)
	})
}

// hasPunctuationOfEBNF reports whether some rule has a sign or a terminator that ABNF lacks.
func (t text) hasPunctuationOfEBNF(namedABNF bool) bool {
	return t.find(func(line string) bool {
		rule, comment, hasSemicolon := strings.Cut(line, ";")
		comment = strings.TrimSpace(comment)
		// In ABNF a semicolon starts a comment, which is not likely to be empty, a rule or in (* *).
		ruleFollows := !namedABNF && definerOf(comment) != ""
		isTerminator := hasSemicolon && rule != "" && (comment == "" || ruleFollows || strings.HasPrefix(comment, "(*"))
		if startsWithLetter(rule) {
			rule, _, _ = strings.Cut(rule, " <") // ABNF describes in <prose, which may hold anything>.
		}
		return strings.ContainsAny(rule, "{',") || strings.HasSuffix(rule, ".") || isTerminator
	}) > 0
}

func abnfWords(rule string) []string {
	return strings.FieldsFunc(rule, func(r rune) bool { return strings.ContainsRune(" \t=/|", r) })
}

// addsAlternatives reports whether a rule is written with =/.
func addsAlternatives(rule string) bool {
	_, afterName := cutName(rule)
	return strings.HasPrefix(strings.TrimSpace(afterName), "=/")
}

// isABNFItem reports whether a word is like %x41, 1*item or HTTP's 1#item. Without other evidence
// *item and 2item are none, since a plain rule may have those terminals.
func isABNFItem(word string, isLikely bool) bool {
	word = strings.TrimLeft(word, "([")
	if code, isCode := strings.CutPrefix(word, "%"); isCode && len(code) > 1 {
		return strings.Contains("xdbsi", code[:1]) && strings.Contains(`0123456789ABCDEF"`, code[1:2])
	}
	item := strings.TrimLeft(strings.Replace(word, "1#", "1*", 1), "0123456789*")
	count := word[:len(word)-len(item)]
	if count == "" || !startsItem(item) {
		return false
	}
	isOneOrMore := strings.HasPrefix(count, "1*") || count == "1#"
	return isLikely || isOneOrMore && len(item) > 1 || isCoreRule(item)
}

// isISOCount reports whether a word is like 3*item, which in ISO's EBNF is three of the item.
// Nobody writes that for one.
func isISOCount(word string) bool {
	word = strings.TrimLeft(word, "([")
	afterDigits := strings.TrimLeft(word, "0123456789")
	item, hasStar := strings.CutPrefix(afterDigits, "*")
	return hasStar && startsItem(item) && afterDigits != word && !strings.HasPrefix(word, "1*")
}

// hasStarBeforeItem reports whether a * leans on what follows it no less than on what precedes it.
func hasStarBeforeItem(rule string) bool {
	parts := strings.Split(rule, "*")
	for i, after := range parts[1:] {
		if startsItem(after) || strings.HasSuffix(parts[i], " ") && startsItem(strings.TrimSpace(after)) {
			return true
		}
	}
	return false
}

func startsItem(text string) bool {
	return startsWithLetter(text) || strings.IndexAny(text, `(["`) == 0
}

// isCoreRule reports whether a name is one of those that every ABNF grammar may use.
func isCoreRule(item string) bool {
	name, _ := cutName(item)
	return slices.Contains([]string{"ALPHA", "DIGIT", "HEXDIG", "VCHAR", "WSP", "OCTET"}, name)
}
