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

// A lexicon finds terminals by their text, with or without quotes.
type lexicon struct {
	symbols map[string]Symbol
	lengths []int    // of the keys of symbols
	phrases []string // the keys that hold a space
}

func (g *Grammar) lexicon() lexicon {
	l := lexicon{symbols: map[string]Symbol{}}
	add := func(key string, s Symbol) {
		l.symbols[key] = s
		l.lengths = append(l.lengths, len(key))
		if strings.Contains(key, " ") {
			l.phrases = append(l.phrases, key)
		}
	}
	// Where two terminals share a key, an alias yields to a name, and a name in quotes to
	// the terminal whose very text that is.
	for _, alias := range g.aliases {
		s := Symbol(slices.Index(g.names, alias.Name))
		add(alias.Text, s)
		add(`"`+alias.Text+`"`, s)
	}
	for _, s := range g.symbols[:g.end] {
		text := notation.Unquote(g.names[s])
		add("'"+text+"'", s)
		add(`"`+text+`"`, s)
	}
	for _, s := range g.symbols[:g.end] {
		add(notation.Unquote(g.names[s]), s)
	}
	slices.Sort(l.lengths)
	l.lengths = slices.Compact(l.lengths)
	return l
}

// Tokens returns the terminals of a sentence, and End after them. Spaces may be left
// out where that leaves one reading, as in id+id. Unless they are terminals, a last
// $, a comment from # on, and the spellings of the empty string are passed over.
func (g *Grammar) Tokens(sentence string) ([]Token, error) {
	if len(sentence) > maxSentence {
		return nil, tooLong(maxSentence, "bytes")
	}
	l := g.lexicon()
	_, hasEnd := l.symbols[notation.End]
	var tokens []Token
	end := 0
	for {
		rest := strings.TrimLeftFunc(sentence[end:], unicode.IsSpace)
		word := l.firstWord(rest)
		at := len(sentence) - len(rest)
		if !hasEnd && isOver(rest[len(word):]) {
			word = strings.TrimSuffix(word, notation.End)
		}
		found, err := l.split(word, at)
		switch {
		case word == "" || err != nil && isOver(word):
			return append(tokens, Token{g.end, end}), nil
		case err != nil && !notation.IsEmptyString(word, true) && !notation.ResemblesEmptyString(word):
			return nil, g.explain(err, word)
		}
		tokens = append(tokens, found...)
		end = at + len(word)
		if len(tokens) > maxTokens {
			return nil, tooLong(maxTokens, "tokens")
		}
	}
}

func tooLong(limit int, unit string) *Error {
	return &Error{Limit: true, Message: fmt.Sprintf("the sentence passes the limit of %d %s", limit, unit)}
}

// isOver reports whether nothing but a comment is left of a sentence.
func isOver(rest string) bool {
	rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
	return rest == "" || rest[0] == '#'
}

// firstWord returns text up to the first space that is not inside a terminal.
func (l lexicon) firstWord(text string) string {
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

// split returns the terminals that make up a word, which is at offset in its sentence.
func (l lexicon) split(word string, offset int) ([]Token, *Error) {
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
			Message: lexer.Excerpt(firstRun(word[farthest:])) + " is not a terminal of the grammar",
		}
	case several:
		return nil, &Error{
			Offset:  offset,
			Message: lexer.Excerpt(word) + " splits into terminals in more than one way",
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
func (g *Grammar) explain(err *Error, word string) *Error {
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
