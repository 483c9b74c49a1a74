package foreign

import (
	"cmp"
	"slices"
	"strings"
)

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

// larkLine finds what a reader here would take for something else: lark's directives, a /pattern/,
// a "word"i in any case, or the option [x], which for yacc is a label.
func larkLine(t text, named bool) int {
	if t.definer != ":" || t.has("%%") || t.has("%ebnf") {
		return 0
	}
	hasTerminators := t.has(";")
	// An option that holds more than a name is no label, so it is read rightly.
	isOption := func(word string) bool {
		inside, opens := strings.CutPrefix(word, "[")
		name, rest := cutName(inside)
		return opens && rest == "]" && (named || t.defined[name])
	}
	return cmp.Or(t.directive("import", "ignore", "declare"), t.find(func(line string) bool {
		words := strings.Fields(line)
		isLark := func(word string) bool { return isPattern(word) || isOption(word) || word == `""i` }
		return definesPattern(line) || !hasTerminators && slices.ContainsFunc(words, isLark)
	}))
}

// definesPattern reports whether a line is like NAME: /a pattern/.
func definesPattern(line string) bool {
	left, right, _ := strings.Cut(line, ":")
	pattern, opens := strings.CutPrefix(strings.TrimSpace(right), "/")
	return opens && left == strings.ToUpper(left) && strings.Contains(pattern, "/") && pattern[0] != ' '
}

func isPattern(word string) bool {
	return len(word) > len("//") && strings.HasPrefix(word, "/") && strings.HasSuffix(word, "/")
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
func lemonLine(t text, named bool) int {
	if t.definer != "::=" || t.has("%ebnf") {
		return 0
	}
	return t.find(func(line string) bool {
		if strings.HasPrefix(line, "%") {
			return isLemonLevel(line, named)
		}
		return definerOf(line) == "::=" && t.isLemonRule(line, named)
	})
}

// isLemonLevel reports whether a directive is like "%left PLUS.". A full stop that stands apart
// could be a terminal.
func isLemonLevel(line string, named bool) bool {
	directive, rest := cutName(strings.TrimPrefix(line, "%"))
	names, hasStop := strings.CutSuffix(rest, ".")
	words := strings.Fields(names)
	isLevel := directive == "left" || directive == "right" || directive == "nonassoc"
	hasTokens := len(words) > 0 && startsWithLetter(words[len(words)-1]) && names == strings.ToUpper(names)
	return isLevel && hasStop && hasTokens && (named || !strings.HasSuffix(names, " "))
}

func (t text) isLemonRule(line string, named bool) bool {
	rule, after, hasStop := strings.Cut(line, ".")
	after = strings.TrimSpace(after)
	isAnnotated := strings.HasPrefix(after, "{") || strings.HasPrefix(after, "[")
	labels, hasOnlyNames := labelsOf(rule)
	if !hasStop || !hasOnlyNames || !startsWithLetter(rule) || after != "" && !isAnnotated {
		return false
	}
	// In a plain rule the brackets of f(E) hold a symbol, and a full stop that stands apart is one.
	isLabel := func(label string) bool { return named || len(label) == 1 && !t.defined[label] }
	clings := !strings.HasSuffix(rule, " ")
	// For lemon, A|B is a choice of one token, and not of whole alternatives.
	hasTokenChoice := named && clings && strings.Contains(rule, "|") && !strings.Contains(rule, " |")
	_, afterLeft := cutName(rule)
	return strings.HasPrefix(afterLeft, "(") || hasTokenChoice ||
		(clings || named) && (isAnnotated || slices.ContainsFunc(labels, isLabel))
}

// labelsOf returns the labels in a rule, and reports whether it has nothing but ::= and names.
func labelsOf(rule string) (labels []string, hasOnlyNames bool) {
	for word := range strings.FieldsSeq(strings.NewReplacer("::=", " ", "|", " ").Replace(rule)) {
		_, rest := cutName(word)
		if rest == "" {
			continue
		}
		if rest[0] != '(' || !strings.HasSuffix(rest, ")") {
			return nil, false
		}
		labels = append(labels, rest[1:len(rest)-1])
	}
	return labels, true
}

func lemonDirective(t text) int {
	if t.definer != "::=" {
		return 0
	}
	return t.directive("token_type", "token_prefix", "include", "name", "start_symbol", "syntax_error",
		"extra_argument", "fallback", "type")
}

// ocamlBar finds a bar before the first alternative, which OCaml allows and for yacc ends an
// empty one.
func ocamlBar(t text, named bool) int {
	if t.definer != ":" && !t.has("%%") || !t.isLikeOCaml(named) {
		return 0
	}
	afterColon := false
	return t.find(func(line string) bool {
		line = strings.Join(strings.Fields(line), "")
		found := afterColon && strings.HasPrefix(line, "|") || definerOf(line) == ":" && strings.Contains(line, ":|")
		afterColon = strings.HasSuffix(line, ":") || afterColon && line == ""
		return found
	})
}

// isLikeOCaml reports whether a file is for ocamlyacc and not for yacc. A file for yacc may have
// any one or two of the signs, so it takes three.
func (t text) isLikeOCaml(named bool) bool {
	if !t.has("{") || t.has("$$") || t.directive("union") > 0 {
		return false
	}
	packed := strings.Join(strings.Fields(strings.Join(t.lines, " ")), "")
	hasTypes := strings.Contains(packed, "%type<") || strings.Contains(packed, "%start<")
	_, rules, isDivided := strings.Cut(packed, "%%")
	if !isDivided {
		rules = packed
	}
	rules, _, _ = strings.Cut(rules, "%%")
	allHaveActions, someHaveValues := surveyActions(rules)
	signs := []bool{named, hasTypes && t.directive("start") > 0, allHaveActions, someHaveValues}
	return len(slices.DeleteFunc(signs, func(holds bool) bool { return !holds })) >= 3
}

// surveyActions looks at rules that have no spaces. In OCaml's, every alternative ends in an action,
// and that is a value where C's is a statement.
func surveyActions(rules string) (allHaveActions, someHaveValues bool) {
	allHaveActions = true
	depth, previous := 0, ':'
	for _, r := range rules + ";" {
		switch {
		case r == '{':
			depth++
		case r == '}':
			depth--
			someHaveValues = someHaveValues || depth == 0 && !strings.ContainsRune(";{}", previous)
		case depth == 0 && (r == '|' || r == ';') && !strings.ContainsRune(":;}", previous):
			allHaveActions = false
		}
		previous = r
	}
	return allHaveActions, someHaveValues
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
