package grammar

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"opcalc/lexer"
	"opcalc/oppparse/grammar/internal/notation"
)

const (
	maxTokens   = 10000
	maxSentence = 100000 // bytes
)

// A Token is a terminal of a sentence, and its byte offset there.
type Token struct {
	Symbol Symbol
	Offset int
}

// A lexicon finds symbols by their text.
type lexicon struct {
	g       *Grammar
	noun    string // what a message calls the symbols
	symbols map[string]Symbol
	lengths []int    // of the keys of symbols, sorted
	phrases []string // the keys that hold a space
}

// lexicon returns the terminals, each with and without quotes.
func (g *Grammar) lexicon(noun string) *lexicon {
	l := &lexicon{g: g, noun: noun, symbols: map[string]Symbol{}}
	// Where two terminals share a key, an alias yields to a name, and a name in quotes to
	// the terminal whose very text that is.
	for _, alias := range g.aliases {
		s := Symbol(slices.Index(g.names, alias.Name))
		l.add(alias.Text, s)
		l.add(`"`+alias.Text+`"`, s)
	}
	for _, s := range g.symbols[:g.end] {
		text := notation.Unquote(g.names[s])
		l.add("'"+text+"'", s)
		l.add(`"`+text+`"`, s)
	}
	for _, s := range g.symbols[:g.end] {
		l.add(notation.Unquote(g.names[s]), s)
	}
	return l
}

func (l *lexicon) add(key string, s Symbol) {
	l.symbols[key] = s
	at, found := slices.BinarySearch(l.lengths, len(key))
	if !found {
		l.lengths = slices.Insert(l.lengths, at, len(key))
	}
	if strings.Contains(key, " ") {
		l.phrases = append(l.phrases, key)
	}
}

func (l *lexicon) has(key string) bool {
	_, ok := l.symbols[key]
	return ok
}

// otherEndName is the end marker of some books. Before other text it starts a comment.
const otherEndName = "#"

// Tokens returns the terminals of a sentence, and End after them. Spaces may be left out
// where that leaves one reading, as in id+id. Unless they are terminals, these are passed
// over: a $ or # at the end or at both ends, a comment from # on, and the spellings of the
// empty string.
func (g *Grammar) Tokens(sentence string) ([]Token, error) {
	l := g.lexicon("terminal")
	trimmed := strings.TrimSpace(sentence)
	for _, marker := range [...]string{notation.End, otherEndName} {
		inner, opens := strings.CutPrefix(trimmed, marker)
		if !opens || !strings.HasSuffix(inner, marker) || l.startsWith(marker) {
			continue
		}
		// What is not a sentence between two # is a comment.
		tokens, err := l.read(strings.Replace(sentence, marker, " ", 1))
		if err == nil || marker == notation.End {
			return tokens, err
		}
	}
	return l.read(sentence)
}

// startsWith reports whether any symbol starts with a text.
func (l *lexicon) startsWith(text string) bool {
	for key := range l.symbols {
		if strings.HasPrefix(key, text) {
			return true
		}
	}
	return false
}

// Form returns the symbols of a text that may hold nonterminals too, and is otherwise read
// as by Tokens. It has End only where the text has a $, or ends with a #.
func (g *Grammar) Form(text string) ([]Symbol, error) {
	l := g.lexicon("symbol")
	for _, a := range g.Nonterminals() {
		// Slides have E′ and E’, which a grammar's reader has made E'.
		for _, prime := range [...]string{"′", "’", "'"} {
			l.add(strings.ReplaceAll(g.names[a], "'", prime), a)
		}
	}
	if !l.has(notation.End) {
		l.add(notation.End, g.end)
	}
	_, comment, _ := strings.Cut(text, otherEndName)
	if strings.TrimSpace(comment) == "" && !l.has(otherEndName) {
		l.add(otherEndName, g.end)
	}
	tokens, err := l.read(text)
	if err != nil {
		return nil, err
	}
	var symbols []Symbol
	for _, token := range tokens[:len(tokens)-1] {
		symbols = append(symbols, token.Symbol)
	}
	return symbols, nil
}

// read returns the symbols of a text, and End after them.
func (l *lexicon) read(text string) ([]Token, error) {
	if len(text) > maxSentence {
		return nil, tooLong(maxSentence, "bytes")
	}
	var tokens []Token
	end := 0
	for {
		rest := strings.TrimLeftFunc(text[end:], unicode.IsSpace)
		at := len(text) - len(rest)
		word := l.firstWord(rest)
		if l.isOver(rest[len(word):]) {
			word = l.withoutEndMarker(word)
		}
		found, err := l.split(word, at)
		switch {
		case word == "" || err != nil && strings.HasPrefix(word, otherEndName):
			return append(tokens, Token{l.g.end, end}), nil
		case err != nil && !notation.IsEmptyString(word, true) && !notation.ResemblesEmptyString(word):
			return nil, l.explain(err, word)
		}
		tokens = append(tokens, found...)
		end = at + len(word)
		if len(tokens) > maxTokens {
			return nil, tooLong(maxTokens, "tokens")
		}
	}
}

// withoutEndMarker takes a $ or # off the last word of a text, unless that belongs to a symbol.
func (l *lexicon) withoutEndMarker(word string) string {
	if _, err := l.split(word, 0); err == nil {
		return word
	}
	for _, marker := range [...]string{notation.End, otherEndName} {
		bare, ok := strings.CutSuffix(word, marker)
		if ok && !l.has(marker) {
			return bare
		}
	}
	return word
}

func tooLong(limit int, unit string) *Error {
	return &Error{Limit: true, Message: fmt.Sprintf("the sentence passes the limit of %d %s", limit, unit)}
}

// isOver reports whether nothing but a comment is left of a sentence.
func (l *lexicon) isOver(rest string) bool {
	word := l.firstWord(strings.TrimLeftFunc(rest, unicode.IsSpace))
	if !strings.HasPrefix(word, otherEndName) {
		return word == ""
	}
	_, err := l.split(word, 0)
	return err != nil
}

// firstWord returns text up to the first space that is not inside a terminal.
func (l *lexicon) firstWord(text string) string {
	start := 0
	for _, phrase := range l.phrases {
		if strings.HasPrefix(text, phrase) {
			start = max(start, len(phrase))
		}
	}
	if size := strings.IndexFunc(text[start:], unicode.IsSpace); size >= 0 {
		return text[:start+size]
	}
	return text
}

// split returns the symbols that make up a word, which is at offset in its sentence.
func (l *lexicon) split(word string, offset int) ([]Token, *Error) {
	if s, ok := l.symbols[word]; ok {
		return []Token{{s, offset}}, nil
	}
	// For each prefix: in how many ways it splits, counting to two, and where the
	// last terminal of one of them starts.
	const several = 2
	ways := make([]int, len(word)+1)
	from := make([]int, len(word)+1)
	ways[0] = 1
	farthest := 0
	for at := range len(word) {
		if ways[at] == 0 {
			continue
		}
		farthest = at
		for _, n := range l.lengths {
			if at+n > len(word) {
				break
			}
			if _, ok := l.symbols[word[at:at+n]]; ok {
				ways[at+n] = min(ways[at+n]+ways[at], several)
				from[at+n] = at
			}
		}
	}
	switch ways[len(word)] {
	case 0:
		// A word of letters alone is reported whole: idx is unknown, not its x.
		if !strings.ContainsFunc(word, func(r rune) bool { return !notation.IsWordy(r) }) {
			farthest = 0
		}
		return nil, &Error{
			Offset:  offset + farthest,
			Message: lexer.Excerpt(firstRun(word[farthest:])) + " is not a " + l.noun + " of the grammar",
		}
	case several:
		return nil, &Error{
			Offset:  offset,
			Message: lexer.Excerpt(word) + " splits into " + l.noun + "s in more than one way",
			Hint:    "put spaces between them",
		}
	}
	var tokens []Token
	for end := len(word); end > 0; end = from[end] {
		tokens = append(tokens, Token{l.symbols[word[from[end]:end]], offset + from[end]})
	}
	slices.Reverse(tokens)
	return tokens, nil
}

// firstRun returns the letters and digits that start text, or all of it if none do.
func firstRun(text string) string {
	if end := strings.IndexFunc(text, func(r rune) bool { return !notation.IsWordy(r) }); end > 0 {
		return text[:end]
	}
	return text
}

// explain gives a hint to an error about an unknown word.
func (l *lexicon) explain(err *Error, word string) *Error {
	g := l.g
	const listed = 20
	switch {
	case err.Hint != "":
	case word == notation.End:
		err.Hint = "$ marks the end of the input, so nothing may follow it"
	case slices.Contains(g.names[g.Start():len(g.symbols)], word):
		err.Hint = "it is a nonterminal, and a sentence has only terminals"
	case g.end > listed:
		err.Hint = "the terminals are " + strings.Join(g.names[:listed], " ") + " ..."
	case g.end > 0:
		err.Hint = "the terminals are " + strings.Join(g.names[:g.end], " ")
	}
	return err
}
