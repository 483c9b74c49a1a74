package foreign

import (
	"cmp"
	"slices"
	"strings"
)

// abnfLine finds a sign of ABNF in rules that have none of EBNF. The two share =, quotes,
// brackets and /, so a text that has no more than those means the same in both.
func abnfLine(t text, named bool) int {
	if t.definer != "=" {
		return 0
	}
	isEBNF := func(line string) bool {
		rule, comment, hasSemicolon := strings.Cut(line, ";")
		// In ABNF a semicolon starts a comment, which is neither empty nor likely to be a rule.
		ruleFollows := !named && definerOf(strings.TrimSpace(comment)) != ""
		isTerminator := hasSemicolon && rule != "" && (comment == "" || ruleFollows)
		return strings.ContainsAny(rule, "{',") || strings.HasSuffix(rule, ".") || isTerminator
	}
	if t.find(isEBNF) > 0 {
		return 0
	}
	return t.find(func(line string) bool {
		rule, _, _ := strings.Cut(line, ";")
		_, afterName := cutName(rule)
		words := strings.FieldsFunc(rule, func(r rune) bool { return strings.ContainsRune(" \t=/|[", r) })
		return strings.HasPrefix(strings.TrimSpace(afterName), "=/") ||
			slices.ContainsFunc(words, func(word string) bool { return isABNFItem(word, named || t.hasDoubleQuotes) })
	})
}

// isABNFItem reports whether a word is like %x41 or 1*item. Without other evidence *item and
// 2item are none, since a plain rule may have those terminals.
func isABNFItem(word string, isLikely bool) bool {
	word = strings.TrimLeft(word, "(")
	if code, isCode := strings.CutPrefix(word, "%"); isCode && len(code) > 1 {
		return strings.Contains("xdbsi", code[:1]) && strings.Contains(`0123456789ABCDEF"`, code[1:2])
	}
	item := strings.TrimLeft(word, "0123456789*")
	count := word[:len(word)-len(item)]
	isItem := startsWithLetter(item) || strings.HasPrefix(item, "(") || strings.HasPrefix(item, `"`)
	if !isLikely {
		return isItem && len(item) > 1 && strings.HasPrefix(count, "1*") || count != "" && isCoreRule(item)
	}
	return count != "" && isItem || count == "*" && item == ""
}

// isCoreRule reports whether a name is one of those that every ABNF grammar may use.
func isCoreRule(item string) bool {
	name, _ := cutName(item)
	return slices.Contains([]string{"ALPHA", "DIGIT", "HEXDIG", "VCHAR", "WSP", "OCTET"}, name)
}

// antlrLine finds the header of a grammar for ANTLR, or a rule for its lexer.
func antlrLine(t text, _ bool) int { return cmp.Or(antlrHeader(t), antlrLexerRule(t)) }

// antlrHeader finds the line "grammar Name;" before the rules.
func antlrHeader(t text) int {
	line := t.find(func(line string) bool {
		header, _, isClosed := strings.Cut(line, ";")
		words := strings.Fields(strings.TrimPrefix(strings.TrimPrefix(header, "lexer "), "parser "))
		return isClosed && len(words) == 2 && words[0] == "grammar" && startsWithLetter(words[1])
	})
	if t.definer != "" && t.firstRule < line {
		return 0
	}
	return line
}

func antlrLexerRule(t text) int {
	if t.definer != ":" || t.has("%%") {
		return 0
	}
	return t.find(func(line string) bool {
		_, command, _ := strings.Cut(strings.ReplaceAll(line, " ", ""), "->")
		rule, isFragment := strings.CutPrefix(line, "fragment ")
		isFragment = isFragment && startsWithLetter(rule) && definerOf(rule) == ":"
		return isFragment || command == "skip;" || strings.HasPrefix(command, "channel(")
	})
}

// larkLine finds what a reader here would take for something else: lark's directives, a terminal
// that is a /pattern/, or the option [x], which for yacc is a label.
func larkLine(t text, named bool) int {
	if t.definer != ":" || t.has("%%") || t.has("%ebnf") {
		return 0
	}
	mayHaveOptions := named && !t.has(";")
	return cmp.Or(t.directive("import", "ignore", "declare"), t.find(func(line string) bool {
		left, right, _ := strings.Cut(line, ":")
		pattern, opens := strings.CutPrefix(strings.TrimSpace(right), "/")
		isPattern := opens && left == strings.ToUpper(left) && strings.Contains(pattern, "/") && pattern[0] != ' '
		return isPattern || mayHaveOptions && strings.Contains(line, " [")
	}))
}

// larkMark finds a left side such as ?expr, or an alias after an alternative.
func larkMark(t text) int {
	if t.definer != ":" || t.has("%%") {
		return 0
	}
	return t.find(func(line string) bool {
		_, alias, _ := strings.Cut(line, " -> ")
		name, afterAlias := cutName(alias)
		isMarked := definerOf(line) == ":" && strings.ContainsAny(line[:1], "?!")
		return isMarked || strings.Contains(line, `""`) && name != "" && afterAlias == ""
	})
}

// lemonLine finds a rule that ends in a full stop and has a label, an action or a [PRECEDENCE],
// or a precedence that ends in a full stop.
func lemonLine(t text, _ bool) int {
	if t.definer != "::=" || t.has("%ebnf") {
		return 0
	}
	return t.find(func(line string) bool {
		name, rest := cutName(strings.TrimPrefix(line, "%"))
		if strings.HasPrefix(line, "%") {
			names, hasStop := strings.CutSuffix(rest, ".")
			isLevel := name == "left" || name == "right" || name == "nonassoc"
			return isLevel && hasStop && names == strings.ToUpper(names) && endsInName(names)
		}
		rule, after, hasStop := strings.Cut(rest, ".")
		after = strings.TrimSpace(after)
		if !startsWithLetter(name) || !hasStop || definerOf(line) != "::=" || !hasOnlyNames(rule) {
			return false
		}
		return strings.HasPrefix(rest, "(") || strings.HasPrefix(after, "{") || strings.HasPrefix(after, "[")
	})
}

func endsInName(text string) bool {
	words := strings.Fields(text)
	return len(words) > 0 && startsWithLetter(words[len(words)-1]) && !strings.HasSuffix(text, " ")
}

// hasOnlyNames reports whether a rule has nothing but ::= and names, which may have labels.
func hasOnlyNames(rule string) bool {
	for word := range strings.FieldsSeq(strings.Replace(rule, "::=", " ", 1)) {
		_, label := cutName(word)
		if label != "" && (label[0] != '(' || !strings.HasSuffix(label, ")")) {
			return false
		}
	}
	return true
}

func lemonDirective(t text) int {
	if t.definer != "::=" {
		return 0
	}
	return t.directive("token_type", "token_prefix", "include", "name", "start_symbol", "syntax_error",
		"extra_argument", "fallback", "type")
}

// ocamlBar finds a bar before the first alternative, which OCaml allows and for yacc ends an
// empty one. The actions tell the two apart: OCaml's have no $$, and end in no semicolon.
func ocamlBar(t text, named bool) int {
	hasOCamlActions := t.has("{") && !t.has("$$") && t.directive("union") == 0
	if t.definer != ":" && !t.has("%%") || !hasOCamlActions {
		return 0
	}
	joined := strings.Join(strings.Fields(strings.Join(t.lines, " ")), "")
	hasTypes := strings.Contains(joined, "%type<") || strings.Contains(joined, "%start<")
	hasTypedStart := hasTypes && t.directive("start") > 0
	if !named && (!hasTypedStart || strings.Contains(joined, ";}")) {
		return 0
	}
	afterColon := false
	return t.find(func(line string) bool {
		line = strings.ReplaceAll(line, " ", "")
		found := afterColon && strings.HasPrefix(line, "|") || definerOf(line) == ":" && strings.Contains(line, ":|")
		afterColon = strings.HasSuffix(line, ":") || afterColon && line == ""
		return found
	})
}

// ocamlLine finds a comment or a directive of OCaml's in a file that is laid out as yacc's are.
func ocamlLine(t text) int {
	if !t.has("%%") || t.has("$$") {
		return 0
	}
	return t.find(func(line string) bool {
		return strings.HasPrefix(line, "%inline") || strings.HasPrefix(line, "%start <") ||
			strings.HasPrefix(line, "open ") || strings.Contains(line, "(* ") && strings.Contains(line, " *)")
	})
}
