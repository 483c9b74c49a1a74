package yacc

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"opcalc/oppparse/grammar/internal/notation"
)

// symbols knows which spellings are one symbol. A key is an identifier, or the first quote
// of a literal and then its value, so that '\n' and '\012' have one key, and 'a' and a two.
type symbols struct {
	isToken    map[string]bool
	aliasOf    map[string]string // the key of a token, by the key of its alias
	endOfInput string
}

func newSymbols() symbols {
	return symbols{
		isToken:    map[string]bool{"error": true, "YYEOF": true, "YYUNDEF": true},
		aliasOf:    map[string]string{"YYerror": "error"},
		endOfInput: "YYEOF",
	}
}

func (s symbols) alias(key, alias string) {
	if s.aliasOf[alias] == "" {
		s.aliasOf[alias] = key
	}
}

func keyOf(t token) string {
	if t.kind == identifier {
		return t.text
	}
	return t.text[:1] + unescape(notation.Unquote(t.text))
}

// unescape returns the value of a literal. An escape that C does not have stays as it is.
func unescape(literal string) string {
	var value strings.Builder
	for literal != "" {
		c, size := utf8.DecodeRuneInString(literal)
		if c == '\\' && len(literal) > 1 {
			c, size = escape(literal)
		}
		value.WriteRune(c)
		literal = literal[size:]
	}
	return value.String()
}

// escape returns the character for the escape that starts text, and the length of that escape.
func escape(text string) (c rune, size int) {
	const letters, meanings = `abfnrtv\'"?`, "\a\b\f\n\r\t\v\\'\"?"
	const hexadecimal = "0123456789abcdefABCDEF"
	if i := strings.IndexByte(letters, text[1]); i >= 0 {
		return rune(meanings[i]), 2
	}
	start, digits, base, most := 2, hexadecimal, 16, 8
	switch text[1] {
	case 'u':
		most = 4
	case 'x', 'U':
	default:
		start, digits, base, most = 1, "01234567", 8, 3
	}
	end := min(len(text)-len(strings.TrimLeft(text[start:], digits)), start+most)
	code, err := strconv.ParseInt(text[start:end], base, 32)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return '\\', 1
	}
	return rune(code), end
}

// visible spells the control characters of a value as C does.
func visible(value string) string {
	var spelled strings.Builder
	for _, c := range value {
		switch {
		case c == 0:
			spelled.WriteString(`\0`)
		case unicode.IsControl(c):
			spelled.WriteString(notation.Unquote(strconv.QuoteRune(c)))
		default:
			spelled.WriteRune(c)
		}
	}
	return spelled.String()
}

// A namer gives each key a name of its own. The plain notation takes a, 'a' and "a" for one
// terminal, so a literal whose text is taken keeps its quotes as part of its text.
type namer struct {
	symbols
	isLeft map[string]bool
	names  map[string]string // by key
	taken  map[string]bool   // the texts of the terminals
}

func (n *namer) name(key string) string {
	if token := n.aliasOf[key]; token != "" {
		key = token
	}
	if n.names[key] != "" {
		return n.names[key]
	}
	name := notation.Terminal(key)
	switch {
	case n.isLeft[key]:
		name = notation.Nonterminal(key)
	case notation.IsQuoted(key):
		value := visible(key[1:])
		for value == "" || n.taken[notation.Unquote(notation.Quote(value))] {
			value = key[:1] + value + key[:1]
		}
		name = notation.Quote(value)
		n.taken[notation.Unquote(name)] = true
	}
	n.names[key] = name
	return name
}

func (n *namer) nameAll(keys []string) (names []string) {
	for _, key := range keys {
		names = append(names, n.name(key))
	}
	return names
}

func (r *reader) newNamer() *namer {
	n := &namer{r.symbols, map[string]bool{}, map[string]string{}, maps.Clone(r.isToken)}
	for _, rule := range r.rules {
		n.isLeft[rule.Left] = true
	}
	for _, rule := range r.rules {
		for _, key := range rule.Right {
			n.taken[key] = n.taken[key] || !n.isLeft[key]
		}
	}
	maps.DeleteFunc(n.taken, func(key string, _ bool) bool { return notation.IsQuoted(key) })
	return n
}

// grammar gives names to what has been read.
func (r *reader) grammar() (*notation.Grammar, error) {
	g := r.g
	n := r.newNamer()
	for _, level := range r.levels {
		level.Names = n.nameAll(level.Names)
		if err := checkNames(level.Line, level.Names...); err != nil {
			return nil, err
		}
		g.Levels = append(g.Levels, level)
	}
	for _, rule := range r.rules {
		if err := r.add(g, n, rule); err != nil {
			return nil, err
		}
	}
	if len(r.starts) == 0 && len(r.rules) > 0 {
		g.Start = n.name(r.firstLeft) // The first rule may be that of an action within it.
	}
	for _, start := range r.starts {
		name := n.name(keyOf(start))
		if err := checkNames(start.line, name); err != nil {
			return nil, err
		}
		if err := g.DeclareStart(start.line, name); err != nil {
			return nil, err
		}
	}
	for _, key := range slices.Sorted(maps.Keys(r.isToken)) {
		g.DeclareToken(n.name(key))
	}
	for _, key := range slices.Sorted(maps.Keys(r.aliasOf)) {
		alias := notation.Alias{Name: n.name(key), Text: notation.Unquote(notation.Quote(visible(key[1:])))}
		canBeWritten := alias.Text != "" && notation.CheckName(0, "'"+alias.Text+"'") == nil
		if notation.IsQuoted(key) && !notation.IsQuoted(alias.Name) && canBeWritten {
			g.Aliases = append(g.Aliases, alias)
		}
	}
	r.warnOfUndefined(g)
	dropUnproductive(g)
	return g, g.Finish()
}

// add gives names to the symbols of a rule, and adds it to g.
func (r *reader) add(g *notation.Grammar, n *namer, rule notation.Rule) error {
	if err := checkNames(rule.Line, rule.Left); err != nil {
		return err
	}
	if r.isToken[rule.Left] || rule.Left == "YYerror" {
		return notation.Fault(rule.Line, rule.Left+" is a token, so it cannot have a rule", "")
	}
	rule.Left = n.name(rule.Left)
	rule.Right = n.nameAll(rule.Right)
	switch {
	case rule.Prec != "":
		rule.Prec = n.name(rule.Prec)
	case r.noDefaultPrec && len(rule.Right) > 0:
		rule.Prec = "$none" // a token without a level, which no identifier can spell
		g.DeclareToken(rule.Prec)
	}
	if err := checkNames(rule.Line, append([]string{rule.Prec}, rule.Right...)...); err != nil {
		return err
	}
	if end := n.name(r.endOfInput); slices.Contains(rule.Right, end) {
		g.Warn(rule.Line, end+" is the end of the input for bison, but is read as a terminal like any other",
			"end each sentence with it, or take it out of the rules")
	}
	return g.Add(rule)
}

func checkNames(line int, names ...string) error {
	for _, name := range names {
		if err := notation.CheckName(line, name); err != nil {
			return err
		}
	}
	return nil
}

// dropUnproductive leaves out the rules that derive no sentence, as bison does before it
// makes its states. If that would leave nothing, the rules stay for check to explain.
func dropUnproductive(g *notation.Grammar) {
	unproductive := g.Unproductive()
	if len(unproductive) == 0 || unproductive[g.Start] {
		return
	}
	first := slices.IndexFunc(g.Rules, func(rule notation.Rule) bool { return unproductive[rule.Left] })
	names := notation.List(slices.Sorted(maps.Keys(unproductive)))
	g.Warn(g.Rules[first].Line, "the rules with "+names+" derive no sentence, and are left out as bison does",
		"add an alternative that ends the recursion")
	g.Rules = slices.DeleteFunc(g.Rules, func(rule notation.Rule) bool {
		return slices.ContainsFunc(rule.Right, func(name string) bool { return unproductive[name] })
	})
}
